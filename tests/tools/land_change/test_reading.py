"""The maps of land_change in each form that they may have."""

import numpy as np
import pytest
from affine import Affine
from covers import BUILT, CODES, CROPS, FOREST, MAPS, NAMES, START, WATER, moved, named, sizes, table, write_maps
from maps import TRANSFORM, raster, read_rows, said, vector
from rasterio.features import shapes
from shapely.geometry import shape

from urban_growth import Raster, UserError, land_change


def result(maps, **more):
    return np.asarray(land_change(maps=maps, end_year=2030, result=True, **more)["result"])


def polygons(year, names=None):
    found = list(shapes(MAPS[year], transform=TRANSFORM))
    values = [names[code] if names else int(code) for _, code in found]
    return vector(f"use_{year}.gpkg", [shape(one) for one, _ in found], use=values)


FORMS = {
    "bands": lambda: {"maps": raster("stack.tif", np.array(list(MAPS.values()))), "years": "2000,2010,2020"},
    "floats": lambda: {"maps": [raster(f"f_{year}.tif", one.astype("f4"), nodata=-9999) for year, one in MAPS.items()]},
    "out of order": lambda: {"maps": write_maps()[::-1]},
    "arrays": lambda: {"maps": [Raster(one, TRANSFORM, 32618, name=str(year)) for year, one in MAPS.items()]},
    "polygons": lambda: {"maps": list(map(polygons, MAPS)), "urban_field": "use", "cell_size": 100},
    "a finer first map": lambda: {
        "maps": [
            raster("fine_2000.tif", MAPS[2000].repeat(2, 0).repeat(2, 1), TRANSFORM * Affine.scale(0.5)),
            *write_maps()[1:],
        ],
        "cell_size": 100,
    },
}


@pytest.mark.parametrize("urban", [None, "50"])
@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_each_form_gives_the_same_map(work, form, urban):
    found, plain = result(**form(), urban_values=urban), result(write_maps(), urban_values=urban)
    assert sizes(found)[2:] == sizes(plain)[2:]
    # A forecast learns from the other classes of rasters alone.
    assert (found == plain).all() or (urban and form is FORMS["polygons"])


def test_polygons_with_names(work):
    maps = [polygons(year, NAMES) for year in MAPS]
    land_change(maps=maps, cell_size=100, urban_values="Built", end_year=2030, areas="a.csv")
    found = {row["name"]: int(row["cells"]) for row in read_rows("a.csv") if row["year"] == "2020"}
    assert found == dict(zip(NAMES.values(), sizes(START)))


def test_coarser_cells_keep_the_areas(work):
    land_change(maps=write_maps(), urban_values="50", cell_size=200, end_year=2030, areas="a.csv")
    found = [100 * float(row["km2"]) for row in read_rows("a.csv") if row["year"] == "2020"]
    assert found == pytest.approx(sizes(START), rel=0.04)


def test_a_table_merges_classes_and_matches_other_codes(work):
    old = np.select([MAPS[2000] == code for code in CODES], [20, 10, 3, 4]).astype("u1")
    split = np.where((START == FOREST) & (np.arange(90) < 40), 11, START).astype("u1")
    rows = 'value,name,year/20,Forest,2000/10,Crops,2000/10-11,Forest,/20,Crops,/"3,50",Built,/"4,80",Water,'
    merged = result(write_maps({2000: old, 2010: MAPS[2010], 2020: split}), classes=table("c.csv", rows))
    assert (merged == result(write_maps())).all()


def test_a_table_that_begins_with_colours(work):
    rows = "colour,name,value/#2e7d3c,Woods,1E+01/,Fields,20"
    land_change(maps=write_maps(), classes=table("c.csv", rows), end_year=2030, areas="a.csv")
    assert [row["name"] for row in read_rows("a.csv")[:2]] == ["Woods", "Fields"]


def test_a_class_that_one_date_lacks(work, log):
    first = np.where(MAPS[2010] == WATER, 90, MAPS[2010]).astype("u1")
    found = result(write_maps({2010: first, 2020: START}), feedback=log)
    assert said(log.warnings, "Only one of", "Class 80, Class 90") and set(np.unique(found)) == set(CODES)


def test_a_cloud_is_left_out(work):
    clouded = MAPS[2010].copy()
    clouded[:10, :10] = 9
    found = result(write_maps({**MAPS, 2010: clouded}), classes=table("c.csv", "value,name/9,No data"))
    assert (found[:10, :10] == 255).all() and (found == 255).sum() == 100


def test_wide_codes_are_kept(work):
    maps = [raster(f"c_{year}.tif", one.astype("i4") * 1000) for year, one in MAPS.items()]
    assert (result(maps) == 1000 * result(write_maps()).astype(int)).all()


def test_sixty_four_classes_and_no_more(work):
    stripes = (np.arange(START.size).reshape(START.shape) * 16 // START.size).astype("u1")
    maps = {year: (4 * stripes + np.searchsorted(CODES, one) + 100).astype("u1") for year, one in MAPS.items()}
    maps[2000].flat[:64] = 100 + np.arange(64)
    assert moved(result(write_maps(maps), report="r.html"), maps[2020])
    maps[2000][-1, -1] = 1
    with pytest.raises(UserError, match=r"65 classes.*CLASSES"):
        result(write_maps(maps))


def test_two_urban_classes_share_the_growth(work):
    maps = {year: np.where((one == BUILT) & (np.arange(90) < 30), 51, one).astype("u1") for year, one in MAPS.items()}
    found = moved(result(write_maps(maps), urban_values="50-51"), maps[2020])
    assert min(found[CROPS, 50], found[CROPS, 51]) > 10
    assert sum(cells for (_, gained), cells in found.items() if gained >= 50) == 140


def test_a_demand_for_one_urban_class_takes_open_land(work):
    maps = {year: one.copy() for year, one in MAPS.items()}
    for one in maps.values():
        one[:2, :2] = 51
    found = result(write_maps(maps), urban_values="50-51", demand=table("d.csv", "year,51 (cells)/2030,64"))
    assert (found == 51).sum() == 64 and (BUILT, 51) not in moved(found, maps[2020])


def test_what_is_no_series_of_classes(work):
    with pytest.raises(UserError, match=r"Land cover.*gives 1"):
        result(write_maps()[-1:])
    heights = np.random.default_rng(0).random((2, *START.shape), np.float32)
    with pytest.raises(UserError, match=r"h_2010.*whole numbers"):
        result([raster(f"h_{2010 + 10 * k}.tif", one) for k, one in enumerate(heights)])
    with pytest.raises(UserError, match=r"Town.*Built"):
        result(write_maps(), classes=named(), urban_values="Town")
