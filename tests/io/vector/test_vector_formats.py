"""Damaged shapes, closed lines, tables of points and large files."""

import json
import shutil
import struct
import warnings
from pathlib import Path

import geopandas
import numpy as np
import pytest
from maps import TRANSFORM, UTM, at, block, raster, said, town, vector
from preparing import prepared
from pyproj import Transformer
from shapely.geometry import LineString

import urban_growth
from urban_growth import UserError
from urban_growth.core.framework.source import Source
from urban_growth.core.grid import Grid
from urban_growth.core.io.opening import open_layer
from urban_growth.core.io.themes.zones import zone_labels
from urban_growth.core.io.vector import files as vector_files


@pytest.fixture(autouse=True)
def base(work):
    raster("base.tif", town())


def excluded(path, **options):
    return np.count_nonzero(prepared("excluded", excluded=path, **options))


def ring(*corners):
    return list(block(*corners).exterior.coords)


POLYGONS = [
    [ring(0, 0, 5, 5)],
    [[at(9, 9)] * 2],
    [[at(8, 8)]],
    [ring(10, 0, 12, 5), [at(11, 1)]],
    [ring(20, 0, 21, 3)[:-1]],
]


def geojson():
    features = [
        {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon", "coordinates": p}} for p in POLYGONS
    ]
    crs = {"type": "name", "properties": {"name": UTM}}
    Path("v.geojson").write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return "v.geojson"


def handover():
    def wkb(rings):
        body = b"".join(struct.pack("<I", len(one)) + np.array(one, "<f8").tobytes() for one in rings)
        return (struct.pack("<BII", 1, 3, len(rings)) + body).hex()

    Path("v.features.jsonl").write_text("\n".join(["[]", *(json.dumps([wkb(p)]) for p in POLYGONS)]))
    return "v.features.jsonl"


@pytest.mark.parametrize("write", [geojson, handover])
def test_bad_shapes_do_not_cost_the_layer(write, log):
    assert excluded(write(), feedback=log) == 25 + 10 + 3
    assert said(log.warnings, "2 of the 5 shapes", "left out")


def outline(pieces):
    corners = ring(5, 5, 15, 25)
    lines = [LineString(corners)] if pieces == 1 else [LineString(corners[:3]), LineString(corners[2:][::-1])]
    return vector("belt.gpkg", lines)


@pytest.mark.parametrize("pieces", [1, 2])
def test_closed_lines(pieces, log):
    path = outline(pieces)
    assert excluded(path, excluded_lines="inside", feedback=log) == 200
    edge = excluded(path, excluded_lines="line", feedback=log)
    assert urban_growth.prepare(urban="base.tif", area=path)["urban_km2"] == pytest.approx(0.5, rel=0.002)
    assert 55 < edge < 65 and not log.warnings
    assert excluded(path, feedback=log) == edge and said(log.warnings, "belt", "EXCLUDED_LINES")


def test_zones_take_the_inside_of_lines_that_each_close(log):
    grid = Grid((40, 50), tuple(TRANSFORM)[:6], UTM)
    closed = vector("z.gpkg", [LineString(ring(0, 0, 5, 5)), LineString(ring(0, 5, 5, 15))], name=["a", "b"])
    names, labels = zone_labels(open_layer(Source.parse(closed), log), None, grid)
    assert names == ["a", "b"] and np.bincount(labels.ravel())[1:].tolist() == [25, 50]
    with pytest.raises(UserError, match="Polygonize"):
        zone_labels(open_layer(Source.parse(outline(2)), log), None, grid)


def test_a_ring_in_a_network_is_not_a_boundary(log):
    spokes = [LineString([at(0, 15), at(20, 15)]), LineString([at(10, 0), at(10, 30)])]
    excluded(vector("v.gpkg", [LineString(ring(5, 5, 15, 25)), *spokes]), feedback=log)
    assert not log.warnings
    excluded(vector("w.gpkg", spokes), excluded_lines="inside", feedback=log)
    assert said(log.warnings, "no line of w closes")


PLACES = [at(3.5, 7.5), at(30.5, 41.5)]
DEGREES = [Transformer.from_crs(UTM, 4326, always_xy=True).transform(*place) for place in PLACES]
TABLES = {
    "plain": ("name,Latitude,Longitude", [f"a,{y:.6f},{x:.6f}" for x, y in DEGREES], ""),
    "decimal commas": ("stop_lon;stop_lat", [f"{x:.6f};{y:.6f}".replace(".", ",") for x, y in DEGREES], ""),
    "minutes": ("lat;long", [f"40°{y % 1 * 60:.4f}'N;74°{-x % 1 * 60:.4f}'W" for x, y in DEGREES], ""),
    "swapped": ("lat,lon", [f"{x:.6f},{y:.6f}" for x, y in DEGREES], "swapped"),
    "a blank row": ("id,lat,lon", ["0,,", *(f"1,{y:.6f},{x:.6f}" for x, y in DEGREES)], "1 rows"),
    "metres": ("X,Y", [f"{x},{y}" for x, y in PLACES], "no CRS"),
    "swapped metres": ("X,Y", [f"{y},{x}" for x, y in PLACES], "swapped"),
    "WKT": ("id;geom", [f"1;SRID=32618;POINT({x} {y})".replace(";S", ';"S') + '"' for x, y in PLACES], ""),
}


@pytest.mark.parametrize("kind", TABLES)
def test_points_from_columns(kind, log):
    header, rows, warning = TABLES[kind]
    Path("p.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
    assert np.argwhere(prepared("excluded", excluded="p.csv", feedback=log)).tolist() == [[3, 7], [30, 41]]
    assert said(log.warnings, warning) if warning else not log.warnings


def test_a_table_without_coordinates_is_refused():
    Path("p.csv").write_text("name,size\na,1\n")
    with pytest.raises(UserError, match="latitude and longitude"):
        excluded("p.csv")


def test_a_large_file_is_read_only_near_the_grid(monkeypatch, log):
    monkeypatch.setattr(vector_files, "LARGE_BYTES", 0)
    path = vector("v.gpkg", [block(0, 0, 5, 5), block(900, 900, 905, 905)], to_crs=4326, kind=["near", "far"])
    assert excluded(path, excluded_field="kind", excluded_values="near", feedback=log) == 25
    assert said(log.assumptions, "1 of the 1 features")


@pytest.mark.parametrize("large", [0, 10**9])
def test_an_index_that_is_out_of_date_loses_nothing(large, monkeypatch):
    monkeypatch.setattr(vector_files, "LARGE_BYTES", large)
    far = [block(900 + k, 900, 901 + k, 901) for k in range(40)]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        geopandas.GeoDataFrame(geometry=far, crs=UTM).to_file("old.shp", SPATIAL_INDEX="YES")
    vector("v.shp", [*far, block(0, 0, 5, 5)])
    shutil.copy("old.qix", "v.qix")
    assert excluded("v.shp") == 25
