"""Published maps are read as their producers mean them, and look-alikes are not."""

import numpy as np
import pytest
from maps import block, raster, read, said, town, vector

import urban_growth
from urban_growth import UserError
from urban_growth.core.framework.source import Source
from urban_growth.core.io.themes.recognition import named_year

pytestmark = pytest.mark.usefixtures("work")
GHSL = "GHS_BUILT_S_E{}_GLOBE_R2023A_54009_100_V1_0_R4_C19"


def cover(name, urban, land, water, nodata):
    """A town of 115 cells, 100 cells of water, and 50 of untagged no-data, among 2,000."""
    values = np.where(town(), urban, land)
    values[:2], values[-1] = water, nodata
    return raster(f"{name}.tif", values)


def cells(urban, **options):
    found = urban_growth.prepare(urban=urban, output_folder="out", **options)
    return found["urban_cells"], round(found["buildable_km2"] * 100)


@pytest.mark.parametrize(
    ("name", "codes", "year", "left"),
    [
        (GHSL.format(2015), (2000, 1999, 0, 65535), 2015, 1835),
        ("GHS_SMOD_E2020_GLOBE_R2023A_54009_1000_V2_0", (21, 13, 10, -200), 2020, 1735),
        ("GHS_BUILT_LDS1990_GLOBE_R2018A_54009_250_V2_0", (60, 5, 0, -200), 1990, 1835),
        ("WSF2019_v1_-74_40", (255, 0, 0, 0), 2019, 1885),
        ("U2018_CLC2012_V2020_20u1", (2, 12, 41, 48), 2012, 1735),
        ("CLC2018_CLC2006_V2018_20", (112, 211, 512, 999), 2006, 1735),
        ("nlcd_2001_landcover_2011_edition_2014_10_10", (22, 82, 11, 0), 2001, 1735),
        ("Annual_NLCD_H05V02_LndCov_2001_CU_C1V0", (24, 41, 11, 250), 2001, 1735),
        ("nlcd_2019_impervious_l48_20210604", (20, 19, 0, 127), 2019, 1835),
        ("Annual_NLCD_FctImp_2023_CU_C1V0", (70, 5, 0, 250), 2023, 1835),
        ("ESA_WorldCover_10m_2021_v200_N39W075_Map", (50, 40, 80, 0), 2021, 1735),
        ("18T_20220101-20230101", (7, 5, 1, 10), 2022, 1735),
        ("DynamicWorld_2020", (6, 4, 0, 1), 2020, 1785),
        ("brasil_coverage_2022", (24, 15, 33, 27), 2022, 1735),
    ],
)
def test_a_product_needs_no_options(name, codes, year, left, log):
    assert cells(cover(name, *codes), feedback=log) == (115, left)
    assert np.array_equal(read(f"out/urban_{year}.tif") == 1, town())
    assert said(log.assumptions, name, "is recognised as")
    assert not log.warnings


@pytest.mark.parametrize(
    ("name", "old", "new", "land", "years"),
    [
        ("GHS_BUILT_LDSMT_GLOBE_R2018A_3857_30_V2_0", 5, 3, 2, (1990, 2014)),
        ("GAIA_1985_2018_40_-074", 34, 9, 0, (1985, 2010)),
        ("WSFevolution_v1_-74_40", 1985, 2003, 0, (1985, 2003)),
    ],
)
def test_an_index_of_years_is_a_history(name, old, new, land, years):
    values = np.where(town(), old, land)
    values[25:28, 30:35] = new
    cells(raster(f"{name}.tif", values))
    assert [read(f"out/urban_{year}.tif").sum() for year in years] == [100, 115]


def test_the_users_values_win_and_may_be_the_products_names():
    nlcd = cover("nlcd_2019_land_cover_l48_20210604", 22, 21, 11, 0)
    assert cells(nlcd, urban_values="developed, low intensity") == (115, 1735)
    assert cells(nlcd, urban_values="22,11") == (215, 1735)
    assert cells(nlcd, urban_values="22", excluded=nlcd, excluded_values="21") == (115, 100)


def test_a_renamed_layer_is_known_by_its_file():
    path = cover("U2018_CLC2012_V2020_20u1", 2, 12, 41, 48)
    assert cells(Source(path, "Land cover")) == (115, 1735)
    assert read("out/urban_2012.tif").shape == (40, 50)


@pytest.mark.parametrize("name", [GHSL.format(2010), "18T_20100101-20110101", "U2016_CLC2010_V2020_20u1"])
def test_a_mask_with_a_products_name_takes_only_its_date(name, log):
    assert cells(raster(f"{name}.tif", town()), feedback=log) == (115, 1885)
    assert read("out/urban_2010.tif").sum() == 115
    assert not log.warnings


@pytest.mark.parametrize(
    ("name", "codes"),
    [
        ("gaia_2018", (3, 2, 1, 4)),
        ("landcover_2020", (50, 40, 80, 10)),
        ("corine_2018", (1, 2, 3, 4)),
        ("clc2018_reclassified", (1, 20, 30, 40)),
        ("ESA_WorldCover_10m_2021_v200", (50, 41, 80, 10)),
        ("Annual_NLCD_LndCnf_2020_CU_C1V0", (24, 90, 95, 81)),
    ],
)
def test_a_weak_or_contradicted_match_is_not_guessed(name, codes):
    with pytest.raises(UserError, match="URBAN_VALUES"):
        cells(cover(name, *codes))


def test_a_mask_of_the_built_class_is_not_all_water():
    assert cells(raster("dynamic_world_2020.tif", town() * 6)) == (115, 1885)


def test_corines_polygons_have_a_field_for_each_year():
    shapes = [block(0, 0, 10, 10), block(0, 10, 10, 30)]
    layers = [
        vector("U2018_CLC2012_V2020_20u1.gpkg", shapes, Code_12=["112", "211"]),
        vector("U2018_CLC2018_V2020_20u1.gpkg", shapes, Code_18=["112", "121"]),
    ]
    assert cells(layers, cell_size=100)[0] == 300
    assert read("out/urban_2012.tif").sum() == 100
    assert cells(layers, cell_size=100, urban_values="112")[0] == 100


def test_a_release_is_not_a_date():
    assert named_year(Source("x.tif", "GHS_BUILT_LDSMT_GLOBE_R2018A_3857_30")) is None
    assert named_year(Source("x.tif", "g250_90_V18_5")) == 1990


def test_ghsls_2025_is_a_projection(log):
    later = town() | np.roll(town(), 1, 0)
    layers = [raster(f"{GHSL.format(year)}.tif", built * 5000) for year, built in ((2020, town()), (2025, later))]
    assert cells(layers, feedback=log, urban_values=">0")[0] == 115
    assert said(log.warnings, "2025", "YEARS")
    assert cells(layers, years="2020,2025", urban_values=">0")[0] == 130


def test_sleuths_land_cover_takes_a_products_classes(log):
    maps = []
    for year, forest in ((2020, 10), (2021, 8)):
        values = np.where(town(), 50, 40)
        values[:, :forest], values[:2], values[-1] = 10, 80, 0
        maps.append(raster(f"ESA_WorldCover_10m_{year}_v100.tif", values))
    options = {"urban": maps[1], "cover_before": maps[0], "cover_start": maps[1], "end_year": 2022, "runs": 1}
    urban_growth.sleuth(**options, land_cover=True, feedback=log)
    assert said(log.assumptions, "urban 50 Built-up; fixed 80 Permanent water bodies; free to change 10 Tree cover, 40")
    urban_growth.sleuth(**options, fixed_classes="tree cover", land_cover=True, feedback=log)
    assert said(log.assumptions, "fixed 10 Tree cover")
