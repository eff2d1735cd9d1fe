from pathlib import Path

import numpy as np
import pytest
from affine import Affine
from maps import NORTH, WEST, raster, read, said, town

import urban_growth
from urban_growth import UserError


@pytest.fixture
def urban(work):
    values = town().astype("uint8")
    values[:, 45:] = 255
    return raster("town_2000.tif", values, nodata=255)


def test_dla_runs_the_paper_with_no_input(work, log):
    urban_growth.dla(order="o.tif", result="r.tif", feedback=log)
    order = read("o.tif")
    assert (np.sort(order[order >= 0]) == np.arange(10_000)).all() and ((order >= 0) == (read("r.tif") > 0)).all()
    assert said(log.assumptions, "circle") and not log.warnings
    for place in range(1, 10_000, 97):
        row, column = np.argwhere(order == place)[0]
        around = order[row - 1 : row + 2, column - 1 : column + 2]
        assert ((around >= 0) & (around < place)).any()


@pytest.mark.parametrize("amount", [{"new_cells": 30_000}, {"new_area": 0.9}, {"demand": "d.csv", "start_year": 2000}])
def test_dla_sizes_its_blank_grid_to_the_demand(work, log, amount):
    Path("d.csv").write_text("year,new_cells\n2010,20000\n")
    assert urban_growth.dla(**amount, feedback=log)["built_cells"] > 0 and not log.warnings


def test_dla_says_when_the_grid_is_too_small_for_the_circle(work, log):
    assert urban_growth.dla(size=31, new_cells=500, feedback=log)["built_cells"] == 500
    assert said(log.warnings, "launch circle", "SIZE")


def test_dla_stops_when_nothing_reachable_is_left(work, log):
    urban, fence = np.zeros((30, 30), bool), np.zeros((30, 30), bool)
    urban[2:4, 2:4] = fence[6, :7] = fence[:7, 6] = True
    layers = {"urban": raster("u.tif", urban), "excluded": raster("x.tif", fence)}
    assert urban_growth.dla(**layers, new_cells=100, feedback=log)["short_cells"] == 100 - 32
    assert said(log.warnings, "0.68 km² of 1 km²", "reached")


def test_the_order_of_several_runs_agrees_with_their_years(urban):
    urban_growth.dla(urban=urban, new_cells=200, end_year=2020, runs=20, order="o.tif", year="y.tif")
    order, year = read("o.tif"), read("y.tif")
    assert ((order == 0) == town()).all() and sorted(order[order > 0]) == list(range(1, 201))
    assert np.corrcoef(order[order > 0], year[order > 0])[0, 1] > 0.95


def test_walkers_come_from_the_source(urban, log):
    west = raster("west.tif", np.where(np.indices((40, 50))[1] < 3, 100, 0.1))
    urban_growth.dla(urban=urban, source=west, new_cells=20, probability="p.tif", feedback=log)
    assert read("p.tif")[:, :17].clip(0).sum() > 14 and not log.warnings
    point = raster("port.tif", np.pad([[1]], ((15, 24), (10, 39))))
    assert urban_growth.dla(urban=urban, source=point, new_cells=200, runs=2, feedback=log)["built_cells"] == 200
    assert said(log.warnings, "port", "released evenly")


@pytest.mark.parametrize(("values", "message"), [(town() * 5, "no value above 0"), (town() - 0.5, "0 or more")])
def test_a_bad_source_is_refused(urban, values, message):
    with pytest.raises(UserError, match=f"people.*{message}"):
        urban_growth.dla(urban=urban, source=raster("people.tif", values), new_cells=5)


def test_dla_warns_of_oblong_cells(work, log):
    urban_growth.dla(urban=raster("u.tif", town(), Affine(100, 0, WEST, 0, -60, NORTH)), new_cells=5, feedback=log)
    assert said(log.warnings, "not square")
