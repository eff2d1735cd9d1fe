"""Regions across the 180th meridian, and wide ones."""

import numpy as np
import pytest
import rasterio
from affine import Affine
from maps import raster, read, vector
from pyproj import Geod, Transformer
from shapely.geometry import MultiPolygon, box

import urban_growth
from urban_growth.core.io.raster.band import RasterBand

pytestmark = pytest.mark.usefixtures("work")
DEGREES, CELL, TOP = "EPSG:4326", 0.005, -16.8
LAND = np.zeros((40, 80), "uint8")
LAND[10:30, 30:60] = 1
"""From 179.8 to 180.2, with a town from 179.95 to 180.1."""


def km2(west, south, east, north):
    return (
        abs(Geod(ellps="WGS84").polygon_area_perimeter([west, east, east, west], [south, south, north, north])[0]) / 1e6
    )


def degrees(name, values, west, **options):
    return raster(name, values, Affine(CELL, 0, west, 0, -CELL, TOP), DEGREES, compress="deflate", **options)


def belt(west, fill=255):
    world = np.full((40, 72_000), fill, "uint8")
    world[:, (np.arange(80) + round((179.8 - west) / CELL)) % 72_000] = LAND
    return degrees("belt.tif", world, west, nodata=255)


def projected(crs, west, north, shape, cell):
    rows, columns = np.indices(shape) + 0.5
    lon, lat = Transformer.from_crs(crs, DEGREES, always_xy=True).transform(west + cell * columns, north - cell * rows)
    with np.errstate(invalid="ignore"):
        built = (abs(lon % 360 - 180.025) < 0.075) & (abs(lat + 16.9) < 0.05)
    return raster("p.tif", built, Affine(cell, 0, west, 0, -cell, north), crs)


def split(west, south, east, north):
    return MultiPolygon([box(west, south, 180, north), box(-180, south, east - 360, north)])


RASTERS = {
    "past 180": lambda: degrees("a.tif", LAND, 179.8),
    "before -180": lambda: degrees("a.tif", LAND, -180.2),
    "0 to 360": lambda: belt(0),
    "two ends": lambda: belt(-180),
    "two tiles": lambda: [degrees("a_east.tif", LAND[:, :40], 179.8), degrees("a_west.tif", LAND[:, 40:], -180)],
    "UTM": lambda: projected("EPSG:32760", 795_000, 8_142_000, (130, 250), 200),
}
AREAS = {
    "split": split(179.85, -16.98, 180.15, -16.82),
    "past 180": box(179.85, -16.98, 180.15, -16.82),
    "jumping": box(179.85, -16.98, -179.85, -16.82),
}


@pytest.mark.parametrize(
    ("kind", "area"), [*((kind, "split") for kind in RASTERS), *(("two ends", a) for a in AREAS if a != "split")]
)
def test_a_town_on_the_meridian_keeps_its_area(kind, area, log):
    found = urban_growth.prepare(
        urban=RASTERS[kind](),
        area=vector("area.gpkg", [AREAS[area]], DEGREES),
        excluded=vector("park.gpkg", [split(179.85, -16.98, 180.15, -16.95)], DEGREES),
        cell_size=200,
        feedback=log,
    )
    town = km2(179.95, -16.95, 180.1, -16.85)
    assert found["urban_km2"] == pytest.approx(town, rel=0.01) and not log.warnings
    assert found["buildable_km2"] == pytest.approx(km2(179.85, -16.95, 180.15, -16.82) - town, rel=0.02)


@pytest.mark.parametrize("kind", ["past 180", "two ends", "two tiles", "polygons"])
def test_without_a_study_area(kind):
    urban = RASTERS[kind]() if kind in RASTERS else vector("t.gpkg", [split(179.95, -16.95, 180.1, -16.85)], DEGREES)
    found = urban_growth.prepare(urban=urban, cell_size=200)
    assert found["urban_km2"] == pytest.approx(km2(179.95, -16.95, 180.1, -16.85), rel=0.01) and found["columns"] < 250


def test_a_projected_map_of_the_world_is_read_at_its_two_ends(monkeypatch):
    edge = 20_037_508.34
    urban = projected("EPSG:3857", -edge, -1_895_000, (26, 40_000), edge / 20_000)
    widths, plain = [], RasterBand.read
    monkeypatch.setattr(
        RasterBand, "read", lambda self, file, window: widths.append(window.width) or plain(self, file, window)
    )
    found = urban_growth.prepare(urban=urban, area=vector("area.gpkg", [AREAS["split"]], DEGREES), cell_size=200)
    cell_km2 = (edge / 2e7 * np.cos(np.radians(16.9))) ** 2
    assert found["urban_km2"] == pytest.approx(read(urban).sum() * cell_km2, rel=0.015) and max(widths) < 100


def test_a_wide_region_gets_the_cells_of_an_exact_transformer():
    noise = np.random.default_rng(1).integers(0, 2, (600, 900), "uint8")
    cells = Affine(0.01, 0, 10, 0, -0.01, 56)
    urban = np.zeros((300, 300), "uint8")
    urban[:9, :9] = 1
    urban_growth.prepare(
        urban=raster("u.tif", urban, Affine(1000, 0, 350_000, 0, -1000, 6_050_000), "EPSG:32633"),
        area=raster("noise.tif", noise, cells, DEGREES),
        output_folder="out",
    )
    with rasterio.open("out/urban.tif") as dataset:
        rows, columns = np.indices(dataset.shape) + 0.5
        place, inside = dataset.transform, dataset.read_masks(1) > 0
    to_degrees = Transformer.from_crs("EPSG:32633", DEGREES, always_xy=True)
    lon, lat = to_degrees.transform(place.c + place.a * columns, place.f + place.e * rows)
    assert (
        inside.size == 90_000
        and (inside == noise[((56 - lat) / 0.01).astype(int), ((lon - 10) / 0.01).astype(int)]).all()
    )
