"""Advice names only the options that the tool has and that reach the layer."""

import re
from pathlib import Path

import numpy as np
import pytest
from maps import at, raster, said, town

import urban_growth
from urban_growth import UserError

pytestmark = pytest.mark.usefixtures("work")
GROW = {"new_cells": 5, "runs": 1}


@pytest.mark.parametrize(("tool", "more", "option"), [("prepare", {}, "YEARS"), ("gravity", GROW, "START_YEAR")])
def test_a_projection_is_settled_by_the_tools_own_option(tool, more, option, log):
    built = np.where(town(), 2000 + 90 * (np.indices(town().shape)[0] > 15), 0)
    getattr(urban_growth, tool)(urban=raster("built.tif", built), feedback=log, **more)
    assert [re.findall(r"\(([A-Z_]+)\)", text) for text in log.warnings if "projections" in text] == [[option]]


def test_urban_band_is_offered_for_urban_layers_only(log):
    bands = np.stack([town(), town()])
    urban_growth.prepare(urban=raster("town_2020.tif", bands), dem=raster("hills.tif", bands), feedback=log)
    assert said(log.warnings, "town_2020 has 2 bands", "URBAN_BAND")
    assert said(log.warnings, "hills has 2 bands", "|band=2") and not said(log.warnings, "hills", "Urban band")


@pytest.mark.parametrize("table", ["x,y,名称\n{0},{1},水源\n", "WKT,名称\nPOINT ({0} {1}),水源\n"])
def test_the_encoding_reaches_a_table_of_coordinates(table, log):
    Path("wells.csv").write_bytes(table.format(*at(2.5, 2.5)).encode("gbk"))
    layers = {"urban": raster("town_2020.tif", town()), "excluded": "wells.csv", "excluded_field": "名称"}
    urban_growth.gravity(**layers, **GROW, excluded_values="水源", table_encoding="gbk", feedback=log)
    assert said(log.assumptions, "wells", "水源") and not said(log.warnings, "TABLE_ENCODING")


def test_the_encoding_is_asked_for_only_where_it_can_be_given():
    Path("wells.csv").write_bytes("经度,纬度\n-75,40\n".encode("gbk"))
    layers = {"urban": raster("town_2020.tif", town()), "excluded": "wells.csv"}
    with pytest.raises(UserError, match="TABLE_ENCODING"):
        urban_growth.gravity(**layers, **GROW)
    with pytest.raises(UserError, match="such columns, save it as UTF-8"):
        urban_growth.prepare(**layers)
