"""The counts that the data's own README gives."""

import numpy as np
import pytest
from maps import read, said

import urban_growth


@pytest.mark.parametrize(
    ("name", "values", "cells"),
    [
        ("awkward/idrisi_1971.rst", 2, 17_112),
        ("awkward/santafe_urban.asc", 2, 44_679),
        ("awkward/cantho_1999.asc", 1, 122),
        ("awkward/rionegro_byte_nodata_9999.tif", None, 6_996),
        ("awkward/geotiff_named_img.img", "12-13", 171_965),
        ("valledupar/urban_2018.tif", None, 4_028),
        ("plum_island/landcover_1985.tif", 2, 37_122),
        ("warsaw/urban_2006.tif", None, 185_495),
    ],
)
def test_urban_cells(data, name, values, cells):
    assert urban_growth.prepare(urban=data / name, urban_values=values)["urban_cells"] == cells


def test_washington_from_one_year_built_raster(data, work, log):
    region = data / "washington"
    urban_growth.prepare(
        urban=region / "year_built.tif",
        years="2015,2020",
        area=region / "boundary.geojson",
        roads=region / "roads.gpkg",
        excluded=region / "parks.gpkg",
        output_folder="out",
        feedback=log,
    )
    before, after = read("out/urban_2015.tif"), read("out/urban_2020.tif")
    assert (np.count_nonzero(before == 0), np.count_nonzero(after != before)) == (397_373, 14_816)
    assert said(log.warnings, "strongly distorted")


def test_rajshahi_in_degrees_with_a_tag_of_zero(data, log):
    numbers = urban_growth.prepare(urban=sorted((data / "rajshahi").glob("*.tif")), urban_values=">=1500", feedback=log)
    cell_km2 = 0.08455 * 0.09230  # three arc-seconds at 24.4° north
    assert numbers["urban_km2"] == pytest.approx(6_700 * cell_km2, rel=0.005)
    assert numbers["urban_km2"] + numbers["buildable_km2"] == pytest.approx(361 * 289 * cell_km2, rel=0.005)
    assert log.warnings == []


def test_santa_fe_without_a_crs(data, work):
    layers = {name: data / f"awkward/santafe_{name}.asc" for name in ("urban", "slope", "roads", "excluded")}
    urban_growth.prepare(**layers, urban_values=2, excluded_values=0, output_folder="out")
    assert 9_368 <= np.count_nonzero(read("out/excluded.tif") == 100) <= 9_368 + 25  # 25 cells have no slope
    assert set(np.unique(read("out/roads.tif"))) == {0, 25, 50, 75, 100}


def test_can_tho_roads_in_degrees_and_an_untagged_fill(data, work, log):
    folder = data / "awkward"
    urban_growth.prepare(
        urban=folder / "cantho_1999.asc",
        urban_values=1,
        roads=folder / "cantho_roads.shp",
        output_folder="out",
        feedback=log,
    )
    assert np.count_nonzero(read("out/urban_1999.tif") == 255) == 3_735 and said(log.warnings, "-1", "fill value")
    assert np.count_nonzero(read("out/roads.tif") == 100) > 200
