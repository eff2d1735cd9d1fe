"""Each awkward kind of raster gives what the clean one gives."""

import os
from pathlib import Path

import numpy as np
import pytest
import rasterio
import rasterio.shutil
from affine import Affine
from maps import NORTH, TRANSFORM, UTM, WEST, block, raster, read, said, town, vector
from rasterio.warp import calculate_default_transform, reproject

import urban_growth
from urban_growth import UserError
from urban_growth.core.io.grid import memory
from urban_growth.core.io.raster.band import RasterBand

pytestmark = pytest.mark.usefixtures("work")


def prepared(urban, layer="urban", **options):
    urban_growth.prepare(urban=urban, output_folder="out", **options)
    return read(f"out/{layer}.tif")


def warped(path, values, crs, transform=TRANSFORM):
    bounds = rasterio.transform.array_bounds(*values.shape, transform)
    target, width, height = calculate_default_transform(UTM, crs, values.shape[1], values.shape[0], *bounds)
    target = Affine(target.a / 3, 0, target.c, 0, target.e / 3, target.f)
    out = np.zeros((height * 3, width * 3), values.dtype)
    reproject(values, out, src_transform=transform, src_crs=UTM, dst_transform=target, dst_crs=crs)
    return raster(path, out, target, crs)


T = town().astype("uint8")
SAME_PLACE = {
    "shifted": lambda: raster("b.tif", T, Affine(100, 0, WEST + 20, 0, -100, NORTH - 30)),
    "larger": lambda: raster("b.tif", np.pad(T, 3), Affine(100, 0, WEST - 300, 0, -100, NORTH + 300)),
    "south-up": lambda: raster("b.tif", T[::-1], Affine(100, 0, WEST, 0, 100, NORTH - 4000)),
    "turned": lambda: raster("b.tif", T.T, Affine(0, 100, WEST, -100, 0, NORTH)),
    "finer": lambda: raster("b.tif", T.repeat(4, 0).repeat(4, 1), Affine(25, 0, WEST, 0, -25, NORTH)),
    "not square": lambda: raster("b.tif", T.repeat(2, 1), Affine(50, 0, WEST, 0, -100, NORTH)),
    "degrees": lambda: warped("b.tif", T, "EPSG:4326"),
    "next zone": lambda: warped("b.tif", T, "EPSG:32617"),
    "no CRS": lambda: raster("b.tif", T, crs=None),
    "no georeference": lambda: raster("b.tif", T, None, None),
}


@pytest.mark.parametrize("kind", SAME_PLACE)
def test_a_layer_on_another_grid_lands_in_the_same_cells(kind):
    other = SAME_PLACE[kind]()
    assert (prepared([raster("a.tif", T), other], "urban_2010", years="2000,2010", excluded=other) == T).all()
    assert (read("out/excluded.tif") == 100 * T).all()


@pytest.mark.parametrize("kind", ["south-up", "turned"])
def test_a_flipped_first_layer_gives_the_clean_grid(kind):
    assert (prepared(SAME_PLACE[kind]()) == T).all()
    with rasterio.open("out/urban.tif") as dataset:
        assert dataset.transform == TRANSFORM


@pytest.mark.parametrize("degrees", [7, 45, 130])
def test_a_rotated_grid_keeps_its_urban_area(degrees):
    cos, sin = 100 * np.cos(np.radians(degrees)), 100 * np.sin(np.radians(degrees))
    assert np.count_nonzero(
        prepared(raster("a.tif", T, Affine(cos, sin, WEST, sin, -cos, NORTH))) == 1
    ) == pytest.approx(115, abs=2)


@pytest.mark.parametrize("cell_size", [37, 130, 200, 450])
def test_scattered_urban_area_survives_another_cell_size_and_never_vanishes(cell_size, log):
    noise = np.random.default_rng(0).random((180, 180))
    layers = [raster("a_2000.tif", noise < 0.1), raster("a_2010.tif", noise < 0.11)]
    numbers = urban_growth.prepare(urban=layers, cell_size=cell_size, feedback=log)
    assert numbers["urban_km2"] == pytest.approx((noise < 0.11).sum() / 100, rel=0.02)
    assert log.warnings == []


def test_classes_are_not_interpolated():
    stripes = np.tile(np.array([1, 3], "uint8"), (40, 25))
    stripes[:4, :4] = 2
    assert np.count_nonzero(prepared(raster("a.tif", stripes), urban_values=2, cell_size=200) == 1) == 4


def test_a_thin_road_survives_coarsening():
    road = raster("r.tif", np.eye(400, 500, dtype="uint8"), Affine(10, 0, WEST, 0, -10, NORTH), nodata=0)
    assert (prepared(raster("a.tif", T), "roads", roads=road) == 100 * np.eye(40, 50)).all()


def test_a_slope_a_column_short_is_whole_and_a_hole_is_never_built(log):
    slope = np.full((40, 49), 5, "float32")
    assert (prepared(raster("a.tif", T), "slope", slope=raster("s.tif", slope), feedback=log) == 5).all()
    assert log.warnings == []
    slope[30:, :10] = np.nan
    assert np.count_nonzero(prepared("a.tif", "excluded", slope=raster("s.tif", slope), feedback=log)) == 100
    assert said(log.warnings, "s covers only part", "100 cells")


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:3857", "EPSG:2263", "ESRI:54009"])
def test_area_and_slope_are_true_on_the_ground(crs, log):
    plane = np.fromfunction(lambda r, c: 6 * r / 10 + 8 * c / 10, (600, 700), dtype="float32")
    dem = raster("dem.tif", plane, Affine(10, 0, WEST - 1000, 0, -10, NORTH + 1000))
    numbers = urban_growth.prepare(urban=warped("a.tif", T, crs), dem=dem, output_folder="out", feedback=log)
    assert numbers["urban_km2"] == pytest.approx(1.15, rel=0.03)
    assert np.median(read("out/slope.tif")[read("out/urban.tif") == 1]) == pytest.approx(10, rel=0.015)
    assert said(log.warnings, "strongly distorted") == (crs in ("EPSG:3857", "ESRI:54009"))
    assert said(log.assumptions, "is in degrees", "UTM zone 18N") == (crs == "EPSG:4326")


def test_area_follows_the_latitude_across_a_large_web_mercator_grid():
    from pyproj import Geod, Transformer

    urban = np.zeros((400, 400), bool)
    urban[:10, :10] = True
    numbers = urban_growth.prepare(urban=raster("a.tif", urban, Affine(1000, 0, 0, 0, -1000, 8e6), "EPSG:3857"))
    ring = Transformer.from_crs(3857, 4326, always_xy=True).transform([0, 0, 1e4, 1e4], [8e6, 7.99e6, 7.99e6, 8e6])
    assert numbers["urban_km2"] == pytest.approx(Geod(ellps="WGS84").polygon_area_perimeter(*ring)[0] / 1e6, rel=1e-3)


def test_slope_in_degrees_and_heights_in_feet():
    urban = raster("a.tif", T)
    assert prepared(urban, "slope", slope=raster("s.tif", T * 0 + 45), slope_unit="degrees") == pytest.approx(
        100, rel=1e-5
    )
    dem = raster("dem.tif", np.indices(T.shape, "float32")[0] * 10)
    assert prepared(urban, "slope", dem=dem, dem_unit="feet") == pytest.approx(3.048, rel=1e-5)


@pytest.mark.parametrize(
    ("dtype", "fill", "tag"),
    [
        ("uint8", 9, 9),
        ("float32", np.nan, None),
        ("float32", -3.4e38, None),
        ("float32", -3.4028235e38, -3.4e38),
        ("float32", -9999.9, -9999.9),
        ("int16", -9999, None),
        ("uint8", 255, None),
        ("int16", -1, None),
        ("uint8", 0, "mask"),
    ],
)
def test_every_kind_of_no_data(dtype, fill, tag, log):
    values = T.astype(dtype)
    values[:5] = fill
    raster("a.tif", values, nodata=None if tag == "mask" else tag)
    if tag == "mask":
        with rasterio.open("a.tif", "r+") as dataset:
            dataset.write_mask(np.indices(T.shape)[0] >= 5)
    result = prepared("a.tif", feedback=log)
    assert (result[:5] == 255).all() and (result[5:] == T[5:]).all()
    assert said(log.warnings, "fill value") == (tag is None and "int" in dtype)


def vrt(nodata):
    Path("a.vrt").write_text(
        f'<VRTDataset rasterXSize="50" rasterYSize="40"><SRS>{UTM}</SRS>'
        f"<GeoTransform>{WEST},100,0,{NORTH},0,-100</GeoTransform>"
        f'<VRTRasterBand dataType="Byte" band="1"><NoDataValue>{nodata}</NoDataValue><SimpleSource><SourceFilename '
        f'relativeToVRT="1">{raster("a.tif", T)}</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>'
    )
    return "a.vrt"


def test_a_tag_outside_the_types_range_hides_nothing_and_a_vrts_files_are_inputs():
    assert (prepared(vrt(-9999)) == T).all()
    with pytest.raises(UserError, match="also an input"):
        urban_growth.sleuth(urban="a.vrt", result="a.tif")


def test_a_tag_of_zero_erases_neither_open_nor_flat_land():
    assert (prepared(raster("a.tif", T, nodata=0)) == T).all()
    built = T * np.arange(2000, 4000, dtype="uint16").reshape(T.shape)
    built[0, :3] = 500
    assert (prepared(raster("b.tif", built, nodata=0), urban_values=">=1500") == T).all()
    numbers = urban_growth.prepare(urban="a.tif", slope=raster("s.tif", T * 4, nodata=0))
    assert numbers["buildable_km2"] == pytest.approx(18.85)


def test_a_tag_of_zero_on_land_cover_is_outside_unless_the_user_says_not():
    cover = T + 1
    cover[:5] = 0
    assert (prepared(raster("a.tif", cover, nodata=0), urban_values=2)[:5] == 255).all()
    assert (prepared("a.tif", urban_values=2, urban_nodata="open") == T).all()


def test_no_data_in_roads_and_exclusion_is_none():
    marks = raster("m.tif", np.where(np.eye(40, 50), 1, 255).astype("uint8"), nodata=255)
    assert (prepared(raster("a.tif", T), roads=marks, excluded=marks) == T).all()
    assert (read("out/roads.tif") == 100 * np.eye(40, 50)).all() and (
        read("out/excluded.tif") == read("out/roads.tif")
    ).all()


@pytest.mark.parametrize(
    ("driver", "suffix"),
    [("AAIGrid", "asc"), ("RST", "rst"), ("HFA", "img"), ("PCRaster", "map"), ("GTiff", "img"), ("GPKG", "gpkg")],
)
def test_formats(driver, suffix):
    # On Windows, GDAL's PCRaster driver takes only ASCII paths.
    folder = Path("My data" if (driver, os.name) == ("PCRaster", "nt") else "Données ü")
    folder.mkdir()
    path = f"{folder}/my city.{suffix}"
    rasterio.shutil.copy(raster("a.tif", T.astype("float32") if driver == "GPKG" else T), path, driver=driver)
    assert (prepared(path) == T).all()


def test_a_grey_gif_is_read_by_grey_level_and_a_colour_one_by_index(log):
    from PIL import Image

    picture = Image.fromarray(T)
    picture.putpalette([255, 255, 255, 0, 0, 0])
    picture.save("grey.gif")
    assert (prepared("grey.gif", feedback=log) == 1 - T).all()
    assert said(log.warnings, "no georeference")
    picture.putpalette([0, 255, 0, 255, 0, 0])
    picture.save("colour.gif")
    assert (prepared("colour.gif") == T).all()


def test_a_chosen_band(log):
    raster("a.tif", np.array([1 - T, T]))
    assert (prepared("a.tif", urban_band=2) == T).all() and (prepared("a.tif|band=2") == T).all()
    assert (prepared("a.tif", feedback=log) == 1 - T).all() and said(log.warnings, "2 bands")
    with pytest.raises(UserError, match="no band 3"):
        prepared("a.tif", urban_band=3)


@pytest.mark.parametrize("rule", ["22", "21-24", "21, 22", "21 - 24", ">=22", "> 11", "22.0", 22, [21, 22]])
def test_urban_values_on_floats_that_hold_classes(rule):
    assert (prepared(raster("a.tif", np.where(T, 22.000002, 11).astype("float32")), urban_values=rule) == T).all()


@pytest.mark.parametrize(("rule", "cells"), [(">=0.7", 115), (">0.1", 115), ("<=0.1", 1885)])
def test_a_threshold_on_a_float32_fraction(rule, cells):
    assert (
        urban_growth.prepare(urban=raster("a.tif", np.where(T, 0.7, 0.1).astype("float32")), urban_values=rule)[
            "urban_cells"
        ]
        == cells
    )


def test_a_year_built_raster_is_a_history():
    built = np.where(T, 1990, 65535).astype("uint16")
    built[0, :4], built[1, :2] = 2000, 2010
    raster("built.tif", built, nodata=65535)
    assert np.bincount(prepared("built.tif", "urban_2000").ravel()).tolist() == [1881, 119]
    assert sorted(path.stem for path in Path("out").glob("*.tif")) == ["urban_1990", "urban_2000", "urban_2010"]
    assert np.bincount(prepared("built.tif", urban_values="<=2000").ravel()).tolist() == [1881, 119]
    urban_growth.sleuth(urban="built.tif", start_year=2005, runs=1, result="r.tif")
    assert np.count_nonzero(read("r.tif") == 1) == 119


def test_dated_road_rasters_replace_and_share_one_scale():
    old, new = np.zeros((2, 40, 50), "uint8")
    old[3], new[3:5] = 2, 4
    prepared(raster("a_2000.tif", T), "roads", roads=[raster("r_2030.tif", new), raster("r_1990.tif", old)])
    assert (read("out/roads.tif") == old * 25).all() and (read("out/roads_2030.tif") == new * 25).all()


def test_the_strictest_exclusion_wins():
    graded = np.indices(T.shape)[1].astype("uint8") * 4
    resistance = prepared(
        raster("a.tif", T),
        "excluded",
        excluded=[raster("g.tif", graded), raster("c.tif", T * 11 + 3)],
        excluded_values="|14",
    )
    assert (resistance == np.where(T, 100, np.minimum(graded, 100))).all()


FAR = Affine(100, 0, WEST + 90_000, 0, -100, NORTH)
ERRORS = {
    r"c holds the values 1 \(1,885 cells\) and 2 \(115 cells\). Say which": lambda: {"urban": raster("c.tif", T + 1)},
    r"No cells of a match Urban values \(5\).* 1 \(115 cells\)": lambda: {"urban_values": 5},
    "No cells of e match Excluded values": lambda: {"excluded": raster("e.tif", T), "excluded_values": 9},
    "Urban values .* not understood": lambda: {"urban_values": "town"},
    "comma is ambiguous": lambda: {"urban_values": ">=0,5"},
    "s does not overlap": lambda: {"slope": raster("s.tif", T, FAR)},
    "s has no CRS, and its coordinates": lambda: {"slope": raster("s.tif", T, FAR, None)},
    "s is marked as WGS 84": lambda: {"slope": raster("s.tif", T, crs="EPSG:4326")},
    "s has no georeference": lambda: {"slope": raster("s.tif", T[1:], None, None)},
    "s has no data in the study area": lambda: {"slope": raster("s.tif", T * 0 + 9, nodata=9)},
    "The year of a is not known": lambda: {"urban": ["a.tif", raster("b_2000.tif", T)]},
    "both dated 2000": lambda: {"urban": ["a.tif", "a.tif"], "years": "2000,2000"},
    "lists 1 years for 2": lambda: {"urban": ["a.tif", "a.tif"], "years": 2000},
    "CRS is 'EPSG:1'": lambda: {"crs": "EPSG:1"},
    "a gives a grid of .* too large.*Set Cell size": lambda: {"cell_size": 0.01},
}


@pytest.mark.parametrize("message", ERRORS)
def test_messages(message):
    with pytest.raises(UserError, match=message):
        urban_growth.prepare(**{"urban": raster("a.tif", T), "output_folder": "out", **ERRORS[message]()})
    assert not Path("out").exists()


@pytest.mark.parametrize("kept", [0, 0.01, 0.6])
@pytest.mark.parametrize(
    ("driver", "name"), [("GTiff", "cut.tif"), ("AAIGrid", "cut.asc"), ("HFA", "cut.img"), ("RST", "cut.rst")]
)
def test_a_truncated_raster(driver, name, kept):
    rasterio.shutil.copy(raster("a.tif", np.tile(T, (8, 8))), name, driver=driver)
    Path(name).write_bytes(Path(name).read_bytes()[: int(Path(name).stat().st_size * kept)])
    with pytest.raises(UserError, match=r"cut .*truncated"):
        urban_growth.prepare(urban=name)


def test_the_suggested_cell_size_fits(monkeypatch):
    monkeypatch.setattr(memory, "available_bytes", lambda: 20_000)
    with pytest.raises(UserError, match="too large") as refusal:
        urban_growth.prepare(urban=raster("a.tif", T))
    size = float(str(refusal.value).split(" to ")[-1].split()[0])
    assert urban_growth.prepare(urban="a.tif", cell_size=size)["urban_km2"] == pytest.approx(1.15, rel=0.05)


def test_a_tool_without_a_cell_size_does_not_suggest_one(monkeypatch):
    zones = vector("zones.gpkg", [block(0, 0, 5, 5)])
    monkeypatch.setattr(memory, "available_bytes", lambda: 20_000)
    with pytest.raises(UserError, match=r"too large.*resample it"):
        urban_growth.zones(zones=zones, probability=raster("a.tif", T / 2))


def test_only_the_study_area_of_a_huge_raster_is_read(monkeypatch):
    huge = Path(vrt(255)).read_text().replace('"50"', '"900000"').replace('"40"', '"9000"')
    rectangle = 'xOff="0" yOff="0" xSize="50" ySize="40"/>'
    Path("a.vrt").write_text(
        huge.replace("</SimpleSource>", f"<SrcRect {rectangle}<DstRect {rectangle}</SimpleSource>")
    )
    cells, original = [], RasterBand.read
    monkeypatch.setattr(RasterBand, "read", lambda self, d, w: cells.append(w.width * w.height) or original(self, d, w))
    assert (prepared("a.vrt", area=vector("area.gpkg", [block(5, 5, 30, 40)], to_crs=4326)) == T[5:30, 5:40]).all()
    assert max(cells) <= (25 + 4) * (35 + 4)  # a margin of two cells


def test_a_study_area_that_spans_most_of_a_raster_keeps_its_grid(work):
    urban = raster("town_2000.tif", town())
    for area, shape in ((block(1, 1, 39, 49), (40, 50)), (block(5, 5, 30, 40), (25, 35))):
        done = urban_growth.prepare(urban=urban, area=vector("area.gpkg", [area]))
        assert (done["rows"], done["columns"]) == shape
