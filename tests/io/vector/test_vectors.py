import json
from pathlib import Path

import numpy as np
import pytest
from maps import at, block, raster, read, said, town, vector
from shapely.geometry import GeometryCollection, LineString, MultiLineString, MultiPolygon, Point, Polygon

import urban_growth
from urban_growth import UserError

TOWN = [block(10, 12, 20, 22), block(25, 30, 28, 35)]


@pytest.fixture(autouse=True)
def base(work):
    raster("base.tif", town())


def road(row, *height):
    return LineString([(*at(row + 0.5, 0.5), *height), (*at(row + 0.5, 49.5), *height)])


def prepared(layer, **options):
    urban_growth.prepare(**{"urban": "base.tif", "output_folder": "out", **options})
    return read(f"out/{layer}.tif")


POLYGONS = {
    "plain": lambda: vector("v.gpkg", TOWN),
    "in degrees": lambda: vector("v.geojson", TOWN, to_crs=4326),
    "multi-part": lambda: vector("v.gpkg", [MultiPolygon(TOWN)]),
    "a collection": lambda: vector("v.gpkg", [GeometryCollection(TOWN)]),
    "3D": lambda: vector("v.shp", [Polygon([(*xy, 9) for xy in shape.exterior.coords]) for shape in TOWN]),
    "with empty shapes": lambda: vector("v.gpkg", [*TOWN, None, Polygon()]),
    "overlapping parts": lambda: vector("v.gpkg", [MultiPolygon([*TOWN, block(12, 14, 15, 16)])]),
    "with a spike": lambda: vector(
        "v.gpkg", [Polygon([at(10, 12), at(10, 22), at(3, 40), at(10, 22), at(20, 22), at(20, 12)]), TOWN[1]]
    ),
    "no CRS": lambda: vector("v.shp", TOWN, crs=None),
    "an odd path": lambda: vector("zones d'été ü.shp", TOWN),
    "a chosen layer": lambda: (
        vector("v.gpkg", [road(1)], layer="a") and vector("v.gpkg", TOWN, layer="b") + "|layername=b"
    ),
}


@pytest.mark.parametrize("kind", POLYGONS)
def test_polygons_are_the_same_cells(kind):
    path = POLYGONS[kind]()
    assert (prepared("excluded", excluded=path) == 100 * town()).all()
    assert (prepared("urban", urban=path, slope="base.tif") == town()).all()


def test_curves_are_followed():
    (x, y), r = at(20, 25), 1000
    Path("c.csv").write_text(f'id,WKT\n1,"CURVEPOLYGON(CIRCULARSTRING({x - r} {y},{x + r} {y},{x - r} {y}))"\n')
    assert np.count_nonzero(prepared("excluded", excluded="c.csv")) == pytest.approx(np.pi * 100, abs=4)


def test_polygons_alone_get_a_metric_grid_with_room_to_grow(log):
    numbers = urban_growth.prepare(urban=vector("v.geojson", TOWN, to_crs=4326), feedback=log)
    assert numbers["urban_km2"] == pytest.approx(1.15, rel=0.005) and numbers["buildable_km2"] > 5
    assert said(log.assumptions, "UTM zone 18N")


def test_footprints_smaller_than_a_cell_make_it_urban():
    houses = [block(r + 0.1, c + 0.1, r + 0.3, c + 0.3) for r, c in np.argwhere(town())]
    path = vector("v.gpkg", [*houses, block(0.1, 0.1, 0.9, 0.9)])
    assert np.count_nonzero(prepared("urban", urban=path, slope="base.tif")) == 116
    assert np.count_nonzero(prepared("urban", urban=path, slope="base.tif", urban_cover=10)) == 1


@pytest.mark.parametrize("dates", [[2005, 1990], ["2005-06-01", "1990-01-31"], ["01/06/2005", "1990"]])
def test_dated_polygons_are_a_history(dates):
    path = vector("v.gpkg", TOWN, Built=dates)
    assert np.count_nonzero(prepared("urban_1990", urban=path, urban_year_field="built", cell_size=100)) == 15
    assert np.count_nonzero(read("out/urban_2005.tif")) == 115


@pytest.mark.parametrize("declared", [None, "1252", "UTF-8"])
def test_road_weights_from_a_shapefile_in_a_legacy_code_page(declared):
    vector(
        "r.shp",
        [road(2, 7), MultiLineString([road(5, 1), road(6, 1)])],
        encoding="cp1252",
        größe=[1, 4],
        name=["Straße", "é"],
    )
    Path("r.cpg").write_text(declared) if declared else Path("r.cpg").unlink()
    weights = prepared("roads", roads="r.shp", road_weight_field="größe")
    assert {row: set(weights[row]) for row in np.flatnonzero(weights.any(axis=1))} == {2: {25}, 5: {100}, 6: {100}}


def test_planned_lines_add_to_the_network_in_their_year():
    options = {
        "urban": raster("t_2000.tif", town()),
        "roads": [vector("a.gpkg", [road(2)]), vector("b.gpkg", [road(9)])],
    }
    assert np.count_nonzero(prepared("roads", **options, road_years=",2030")) == 50
    assert np.count_nonzero(read("out/roads_2030.tif")) == 100
    both = vector("c.gpkg", [road(2), road(9)], opens=[None, 2040])
    assert np.count_nonzero(prepared("roads_2040", urban="t_2000.tif", roads=both, road_year_field="opens")) == 100


def test_a_lone_planned_road_is_not_there_before_its_year(log):
    prepared(
        "roads_2030",
        urban=raster("t_2000.tif", town()),
        roads=vector("a.gpkg", [road(2)]),
        road_years=2030,
        feedback=log,
    )
    assert not Path("out/roads.tif").exists() and said(log.assumptions, "dated 2030 or later")


def test_an_empty_layer_is_a_warning_unless_it_is_the_city(log):
    Path("none.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": []}))
    assert not prepared("roads", roads="none.geojson", excluded="none.geojson", feedback=log).any()
    assert said(log.warnings, "none has no features")
    with pytest.raises(UserError, match="none has no features"):
        urban_growth.prepare(urban="none.geojson")


def truncated(part):
    vector("v.shp", TOWN * 20, n=range(40))
    Path(part).write_bytes(Path(part).read_bytes()[:-200])
    return "v.shp"


ERRORS = {
    r"v.gpkg holds several layers. Choose from a, b, as in": lambda: {
        "roads": POLYGONS["a chosen layer"]().split("|")[0]
    },
    "has no layer c": lambda: {"roads": vector("v.gpkg", [road(1)]) + "|layername=c"},
    "v does not overlap": lambda: {"roads": vector("v.gpkg", [road(900)])},
    "v holds no lines": lambda: {"roads": vector("v.gpkg", [Point(at(3, 3))])},
    "v holds lines, which have no area": lambda: {"urban": vector("v.gpkg", [road(3), road(9)])},
    "v has no field lanes.*kind": lambda: {
        "roads": vector("v.gpkg", [road(1)], kind=["a"]),
        "road_weight_field": "lanes",
    },
    "kind of v holds 'main'": lambda: {
        "roads": vector("v.gpkg", [road(1)], kind=["main"]),
        "road_weight_field": "kind",
    },
    "v cannot be Slope": lambda: {"slope": vector("v.gpkg", TOWN)},
    "study area v does not overlap": lambda: {"area": vector("v.gpkg", [block(90, 90, 99, 99)])},
    "v is truncated: v.shp": lambda: {"excluded": truncated("v.shp")},
    "v is truncated: v.dbf": lambda: {"excluded": truncated("v.dbf")},
}


@pytest.mark.parametrize("message", ERRORS)
def test_messages(message):
    with pytest.raises(UserError, match=message):
        prepared("urban", **ERRORS[message]())
