"""OpenStreetMap as it comes."""

import os
import tempfile
from pathlib import Path

import numpy as np
import pytest
from maps import UTM, at, block, raster, said, town, vector
from preparing import prepared
from pyproj import Transformer
from shapely.geometry import LineString

from urban_growth import UserError


@pytest.fixture(autouse=True)
def base(work):
    raster("base.tif", town())


def line(row):
    return LineString([at(row + 0.5, 0.5), at(row + 0.5, 49.5)])


def weights(**options):
    column = prepared("roads", **options)[:, 20]
    return {int(row): int(column[row]) for row in np.flatnonzero(column)}


def extract(benches=0):
    """Its nodes are numbered downwards, as an editor saves them."""
    features = [
        (line(1), {"highway": "motorway", "surface": "asphalt"}),
        (line(3), {"highway": "primary_link"}),
        (line(5), {"highway": "footway", "surface": "gravel"}),
        (line(7), {"waterway": "river"}),
        (block(10, 0, 20, 10).exterior, {"landuse": "residential"}),
        (block(10, 10, 20, 30).exterior, {"landuse": "forest", "leaf_type": "mixed"}),
        (block(30, 0, 33, 10).exterior, {"natural": "water"}),
    ]
    degrees = Transformer.from_crs(UTM, 4326, always_xy=True).transform
    nodes, ways = {}, []
    for k, (shape, tags) in enumerate(features, 1):
        refs = "".join(f'<nd ref="{nodes.setdefault(degrees(*xy), 900 - len(nodes))}"/>' for xy in shape.coords)
        ways.append(f'<way id="{k}">{refs}' + "".join(f'<tag k="{a}" v="{b}"/>' for a, b in tags.items()) + "</way>")
    rows = [f'<node id="{k}" lon="{x:.7f}" lat="{y:.7f}"/>' for (x, y), k in nodes.items()]
    rows += [f'<node id="{1000 + k}" lon="-75" lat="40"><tag k="amenity" v="bench"/></node>' for k in range(benches)]
    Path("map.osm").write_text("\n".join(['<?xml version="1.0"?>', '<osm version="0.6">', *rows, *ways, "</osm>"]))
    return "map.osm"


def test_an_extract_gives_each_parameter_its_layer(log, monkeypatch):
    path = extract()
    os.mkdir("scratch")
    monkeypatch.setattr(tempfile, "tempdir", os.path.abspath("scratch"))
    assert weights(roads=path, feedback=log) == {1: 100, 3: 60}
    assert np.count_nonzero(prepared("urban", urban=path, slope="base.tif", confirmed="base", feedback=log)) == 100
    assert said(log.assumptions, "main roads", "footway", "ROAD_VALUES") and not log.warnings
    assert np.count_nonzero(prepared("excluded", excluded=path, feedback=log)) == 30
    assert said(log.warnings, "water", "forest", "EXCLUDED_FIELD")
    assert not os.listdir("scratch") and sorted(os.listdir()) == ["base.tif", "map.osm", "out", "scratch"]


def test_tags_choose_others():
    path = extract()
    assert weights(roads=path, road_values="footway,motorway") == {1: 100, 5: 10}
    assert weights(roads=path, road_field="surface", road_values="gravel") == {5: 100}
    for field, values, count in (
        ("leaf_type", "mixed", 200),
        ("landuse,natural", "forest,water", 230),
        ("waterway", "*", 50),
    ):
        assert (
            np.count_nonzero(prepared("excluded", excluded=path, excluded_field=field, excluded_values=values)) == count
        )


def test_lines_are_read_behind_many_points():
    assert weights(roads=extract(benches=130_000)) == {1: 100, 3: 60}


def test_geofabrik(log):
    lines = vector(
        "r.shp", [line(1), line(3), line(5)], osm_id=list("123"), fclass=["trunk", "track_grade2", "tertiary"]
    )
    assert weights(roads=lines, feedback=log) == {1: 100, 5: 25}
    shapes = [block(0, 0, 5, 5), block(10, 30, 20, 40)]
    uses = vector("u.shp", shapes, osm_id=list("12"), fclass=["industrial", "forest"])
    assert np.count_nonzero(prepared("urban", urban=uses, slope="base.tif", confirmed="base", feedback=log)) == 25
    assert np.count_nonzero(prepared("excluded", excluded=uses, excluded_values="forest", feedback=log)) == 100
    green = vector("g.shp", shapes, osm_id=list("12"), fclass=["park", "forest"])
    assert np.count_nonzero(prepared("excluded", excluded=green, feedback=log)) == 125
    assert not log.warnings
    with pytest.raises(UserError, match="none of which is built land"):
        prepared("urban", urban=green)
    weights(roads=vector("w.shp", [line(1)], osm_id=["1"], fclass=["river"]), feedback=log)
    assert said(log.warnings, "river, which are not roads")


@pytest.mark.parametrize(
    "columns",
    [
        {"highway": ["A1", None]},
        {"highway": [None, None]},
        {"fclass": [1, 7]},
        {"highway": ["primary", "bypass"]},
        {"highway": ["primary", None]},
        {"highway": ["residential", "service"]},
    ],
)
def test_roads_of_ones_own_are_kept(columns, log):
    assert weights(roads=vector("r.gpkg", [line(1), line(3)], **columns), feedback=log) == {1: 100, 3: 100}
    assert not log.warnings
