"""Tiles become one layer, and other layers do not."""

import numpy as np
import pytest
from affine import Affine
from maps import NORTH, UTM, WEST, block, raster, read, said, town, vector
from pyproj import Transformer

import urban_growth
from urban_growth import UserError
from urban_growth.core.io.raster.band import RasterBand
from urban_growth.core.io.raster.tiles import family, shared_name

pytestmark = pytest.mark.usefixtures("work")
T = town().astype("uint8")


def tile(name, values, left, right, top=0, bottom=40, **options):
    place = Affine(100, 0, WEST + 100 * left, 0, -100, NORTH - 100 * top)
    return raster(f"{name}.tif", values[..., top:bottom, left:right], place, **options)


@pytest.mark.parametrize(
    ("pattern", "marks", "name"),
    [
        ("built_2020-0000000000-{}", ("0000000000", "0000002048"), "built_2020"),
        ("GHS_BUILT_S_E2020_R2023A_54009_100_V1_0_{}", ("R4_C19", "R4_C20"), "GHS_BUILT_S_E2020_R2023A_54009_100_V1_0"),
        ("ESA_WorldCover_10m_2021_v200_{}_Map", ("N45E009", "S03W012"), "ESA_WorldCover_10m_2021_v200_Map"),
        ("{}_20200101-20210101", ("33T", "32T"), "32T_20200101-20210101"),
        ("WSF2019_v1_{}", ("-74_10", "2_-8"), "WSF2019_v1"),
        ("town_{}_2020", ("west", "east"), "town_2020"),
    ],
)
def test_a_layer_is_named_for_what_its_tiles_share(pattern, marks, name):
    first, second = (pattern.format(mark) for mark in marks)
    assert shared_name([first, second]) == name
    assert family(first) == family(second) != family(second.replace("20", "19", 1))


@pytest.mark.parametrize("years", [None, "2000,2010", "2010,2000,2000,2010"])
@pytest.mark.parametrize("marks", [("R1_C1", "R1_C2"), ("west", "east")])
def test_overlapping_tiles_of_mixed_dates(years, marks, log):
    later = T | np.roll(T, 3, 1)
    collar = later * (np.arange(50) < 18)  # untagged, over the next tile's data
    files = [
        tile(f"b_2010_{marks[0]}", collar, 0, 22),
        tile(f"b_2000_{marks[1]}", T, 14, 50),
        tile(f"b_2000_{marks[0]}", T, 0, 22),
        tile(f"b_2010_{marks[1]}", later, 14, 50),
    ]
    urban_growth.prepare(
        urban=sorted(files) if years == "2000,2010" else files, years=years, output_folder="o", feedback=log
    )
    assert (read("o/urban_2000.tif") == T).all() and (read("o/urban_2010.tif") == later).all() and not log.warnings


def test_tiles_in_two_zones():
    to_next = Transformer.from_crs(UTM, "EPSG:32617", always_xy=True)
    x, y = to_next.transform(WEST + 3250, NORTH - 2650)
    other = np.zeros((60, 60), "uint8")
    other[25:35, 25:35] = 1
    raster("17T_map_2020.tif", other, Affine(50, 0, x - 1500, 0, -50, y + 1500), "EPSG:32617")
    files = [tile("18T_map_2020", T, 0, 25), "17T_map_2020.tif"]
    area = vector("area.gpkg", [block(0, 0, 40, 25), block(20, 25, 33, 40)])
    assert urban_growth.prepare(urban=files, area=area, crs=UTM, cell_size=100)["urban_cells"] == pytest.approx(
        125, abs=2
    )


def test_tiles_of_bands_and_of_colours():
    stack = np.array([T, T | np.roll(T, 3, 1)])
    files = [tile("s_R1_C1", stack, 0, 15), tile("s_R1_C2", stack, 15, 50)]
    urban_growth.prepare(urban=files, years="2000,2010", output_folder="o")
    assert (read("o/urban_2000.tif") == T).all() and (read("o/urban_2010.tif") == stack[1]).all()
    picture = np.array([[255, 255, 255], [200, 0, 0]], "uint8")[T].transpose(2, 0, 1)
    files = [tile("p_R1_C1", picture, 0, 10), tile("p_R1_C2", picture, 10, 50)]
    assert urban_growth.prepare(urban=files, urban_values="#c80000")["urban_km2"] == pytest.approx(1.15)


def test_a_parameter_of_one_layer_takes_tiles_but_not_two_maps(log):
    height = np.add.outer(np.arange(40), np.arange(50)).astype("float32") ** 1.5
    urban = raster("t.tif", T)
    urban_growth.prepare(urban=urban, dem=raster("whole.tif", height), output_folder="a")
    dem = [tile("N40W075", height, 0, 20), tile("N40W074", height, 20, 50)]
    urban_growth.prepare(urban=urban, dem=dem, output_folder="b", feedback=log)
    assert (read("a/slope.tif") == read("b/slope.tif")).all() and not log.warnings
    with pytest.raises(UserError, match="takes one value"):
        urban_growth.prepare(urban=urban, dem=["whole.tif", dem[0]])


def test_dates_and_themes_are_not_tiles(log):
    files = [tile("map1", T, 0, 50), tile("map2", T, 2, 48)]
    zones = [tile("zone1", T, 0, 30), tile("zone2", T, 15, 50)]
    urban_growth.prepare(urban=files, years="2000,2010", excluded=zones, feedback=log)
    assert said(log.assumptions, "2000 from map1; 2010 from map2") and not said(log.assumptions, "tiles")


def test_only_the_tiles_under_the_study_area_are_read(monkeypatch):
    files = [tile(f"b_R{r}_C{c}", T, 10 * c, 10 * c + 10, 10 * r, 10 * r + 10) for r in range(4) for c in range(5)]
    seen, plain = set(), RasterBand.read
    monkeypatch.setattr(RasterBand, "read", lambda self, *more: seen.add(self.source.path) or plain(self, *more))
    area = vector("area.gpkg", [block(13, 13, 17, 25)])
    assert urban_growth.prepare(urban=files, area=area)["urban_cells"] == 36
    assert seen == {"b_R1_C1.tif", "b_R1_C2.tif"}


def test_neighbouring_districts_are_measured_apart(log):
    urban_growth.clusters(urban=[tile("district_1", T, 0, 25), tile("district_2", T, 25, 50)], feedback=log)
    assert said(log.assumptions, "separate maps")


def test_a_measuring_tool_sees_one_map():
    files = [tile("b_2020_R1_C1", T, 0, 15), tile("b_2020_R1_C2", T, 15, 50)]
    assert urban_growth.clusters(urban=files) == urban_growth.clusters(urban=raster("b_2020.tif", T))
