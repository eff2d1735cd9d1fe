"""YEAR keeps the runs' pace, and a cell waits for the road that serves it."""

import numpy as np
import pytest
from histories import grown, villages, write_history
from maps import at, raster, read, statistics, town, vector
from shapely.geometry import LineString

import urban_growth
from urban_growth.core.analysis.runs.timing import at_pace


@pytest.mark.parametrize(
    ("tool", "more"), [("sleuth", {"spread": 30}), ("gravity", {"new_cells": 90}), ("dla", {"new_cells": 90})]
)
def test_as_many_cells_stand_each_year_as_in_the_mean_run(tool, more, work):
    urban = raster("town_2018.tif", town())
    getattr(urban_growth, tool)(urban=urban, end_year=2040, runs=30, **more, year="y.tif", statistics="s.csv")
    years, table = read("y.tif"), statistics("s.csv")
    for year in range(2019, 2041):
        assert np.count_nonzero((years > 0) & (years <= year)) == pytest.approx(table[year, "area"][0] - 115, abs=0.5)
    near = np.zeros(years.shape, bool)
    near[9:21, 11:23] = True
    assert years[near & (years > 0)].mean() < years[~near & (years > 0)].mean() or tool == "dla"


def test_a_waiting_cell_lets_later_ones_go_ahead():
    ends = np.array([2, 4, 6])
    assert at_pace(ends, np.zeros(6, int)).tolist() == [0, 0, 1, 1, 2, 2]
    assert at_pace(ends, np.array([2, 0, 1, 0, 0, 0])).tolist() == [2, 0, 1, 0, 1, 2]
    assert at_pace(ends, np.array([2, 2, 2, 2, 2, 0])).tolist() == [2, 2, 2, 2, 2, 0]


@pytest.mark.parametrize("tool", ["forecast", "gravity"])
def test_cells_along_a_new_road_wait_for_it(tool, work):
    shape, start = (60, 90), np.zeros((60, 90), bool)
    start[:, :50] = villages((60, 50), 8)
    pull = np.where(np.abs(np.arange(60) - 20) <= 1, 300, 1)[:, None] * np.ones(shape)
    urban = write_history(grown(start, (2000, 2010, 2020), 90, pull=pull))
    lines = [LineString([at(20.5, 0), at(20.5, 90)]), LineString([at(45.5, 0), at(45.5, 90)])]
    roads = {"roads": vector("roads.gpkg", lines, opened=[1990, 2030]), "road_year_field": "opened"}
    more = {"urban": urban} if tool == "forecast" else {"urban": urban[-1], "road_attraction": 100, "road_reach": 60}
    getattr(urban_growth, tool)(**more, **roads, end_year=2040, new_cells=600, year="y.tif")
    years = read("y.tif")
    on_road = years[45][years[45] > 0]
    assert len(on_road) > 15 and np.mean(on_road >= 2030) >= (1 if tool == "forecast" else 0.8)
    assert np.bincount(years[years > 0])[2021:].tolist() == [30] * 20
