"""A field and its values, for urban land, exclusion and roads."""

import numpy as np
import pytest
from maps import at, block, raster, read, said, town, vector
from shapely.geometry import LineString

import urban_growth
from urban_growth import UserError

STRIPS = [block(0, 0, 40, 5), block(0, 5, 40, 15), block(0, 15, 40, 30), block(0, 30, 40, 50)]
"""200, 400, 600 and 800 cells."""


@pytest.fixture(autouse=True)
def layers(work):
    raster("base.tif", town())
    vector(
        "use.gpkg",
        STRIPS,
        code=["011", "012", "021", "1.10"],
        level=[1.0, 2.0, None, 0.5],
        cover=["Built-up", "Industrial, commercial units", "Mixed forest", "Water"],
    )


def prepared(layer, **options):
    urban_growth.prepare(**{"urban": "base.tif", "output_folder": "out", **options})
    return read(f"out/{layer}.tif")


def cells(layer, **options):
    return np.count_nonzero(prepared(layer, **options))


def roads(path, **columns):
    count = len(next(iter(columns.values())))
    return vector(path, [LineString([at(2 * k + 0.5, 0.5), at(2 * k + 0.5, 49.5)]) for k in range(count)], **columns)


@pytest.mark.parametrize(
    ("field", "values", "expected"),
    [
        ("code", "011", 200),
        ("CODE", "11,21", 800),
        ("code", "11-12", 600),
        ("code", "1.10", 800),
        ("level", "1", 200),
        ("level", ">=1", 600),
        ("level", "*", 1400),
        ("cover", "built up", 200),
        ("cover", "WATER, Industrial, commercial units;mixed forest", 1800),
        ("cover,level", "Water,2", 1200),
    ],
)
def test_values_choose_polygons(field, values, expected, log):
    assert (
        cells("excluded", excluded="use.gpkg", excluded_field=field, excluded_values=values, feedback=log) == expected
    )
    options = {"urban": "use.gpkg", "slope": "base.tif", "urban_field": field, "urban_values": values}
    assert cells("urban", **options, confirmed="base", feedback=log) == expected
    assert [text for text in log.warnings if "of the town's" not in text] == []


@pytest.mark.parametrize("kind", ["urban", "excluded", "road"])
def test_what_is_missing_is_asked_for(kind, log):
    layer = {"roads" if kind == "road" else kind: "use.gpkg"}
    field, values = f"{kind}_field", f"{kind}_values"
    with pytest.raises(UserError, match=rf"{field.upper()}\). Likely fields: cover \(Built-up"):
        prepared("urban", **layer, **{values: "Water"})
    with pytest.raises(UserError, match=rf"holds Built-up.*Water.*{values.upper()}"):
        prepared("urban", **layer, **{field: "cover"})
    with pytest.raises(UserError, match=rf"No feature of use matches.*011.*{field.upper()}\) to cover"):
        prepared("urban", **layer, **{field: "code", values: "Water"})
    with pytest.raises(UserError, match=r"no field kind.*code, level, cover"):
        prepared("urban", **layer, **{field: "kind", values: "Water"})
    prepared("urban", **layer, **{field: "cover", values: "Water,Swamp"}, feedback=log)
    assert said(log.warnings, "Swamp matches nothing", "Mixed forest")


def test_polygons_that_tile_their_extent_are_asked_about(log):
    path = vector("v.gpkg", STRIPS, DN=[0, 1, 0, 1])
    prepared("urban", urban=path, feedback=log)
    prepared("urban", excluded=path, feedback=log)
    assert said(log.warnings, "URBAN_FIELD", "DN (0, 1)") and said(log.warnings, "EXCLUDED_FIELD", "DN (0, 1)")


def test_scattered_polygons_of_built_and_open_classes_are_asked_about(log):
    apart = [block(1, 1, 9, 9), block(20, 20, 30, 30)]
    prepared("urban", urban=vector("built.gpkg", apart, Code_18=["111", "121"]), feedback=log)
    assert not log.warnings
    prepared("urban", urban=vector("all.gpkg", apart, Code_18=["111", "211"]), feedback=log)
    assert said(log.warnings, "URBAN_FIELD", "Code_18 (111, 211)")


def test_outlines_are_not_asked_about(log):
    prepared("urban", urban=vector("a.gpkg", [block(1, 1, 9, 9), block(20, 20, 30, 30)], type=[1, 2]), feedback=log)
    prepared("urban", urban=vector("b.gpkg", STRIPS[:1], type=[1]), feedback=log)
    prepared("urban", urban=vector("c.gpkg", STRIPS[:2], name=["North", "South"]), feedback=log)
    prepared("urban", excluded=vector("d.gpkg", [block(1, 1, 5, 5), block(5, 1, 9, 5)], zone=[1, 2]), feedback=log)
    assert not log.warnings


def test_excluded_layers_take_a_part_each_or_one_for_each_raster(log):
    classes = np.zeros((40, 50), "uint8")
    classes[0, :3], classes[1, :7] = 11, 12
    a, park = raster("a.tif", classes), vector("park.gpkg", [block(30, 10, 32, 12)])
    assert cells("excluded", excluded=[a, park], excluded_values="11", feedback=log) == 3 + 4
    assert cells("excluded", excluded=[a, park, a], excluded_values="11|12", feedback=log) == 10 + 4
    options = {"excluded_field": "cover", "feedback": log}
    assert cells("excluded", excluded=["use.gpkg", a, park], excluded_values="Water|12|", **options) == 800 + 7 + 4
    assert cells("excluded", excluded=[park, "use.gpkg"], excluded_values="Water", **options) == 800 + 4
    assert not log.warnings and said(log.assumptions, "park has no field cover")
    with pytest.raises(UserError, match="park has no field cover"):
        prepared("excluded", excluded=[park, "use.gpkg"], excluded_values="Water|Water", **options)


def test_urban_values_of_rasters_leave_an_outline_whole(log):
    later = vector("t_2010.gpkg", [block(5, 5, 30, 40)], id=[1])
    dates = [raster("t_2000.tif", town() * 2), later]
    assert cells("urban_2010", urban=dates, urban_values="2", feedback=log) == 25 * 35
    assert not log.warnings


def test_road_values_on_lines_and_rasters():
    lines = roads("r.gpkg", rank=[1, 2, 3, 4])
    assert np.flatnonzero(prepared("roads", roads=lines, road_field="rank", road_values="2-3")[:, 9]).tolist() == [2, 4]
    classes = np.zeros((40, 50), "uint8")
    classes[1], classes[2], classes[3] = 1, 2, 4
    path = raster("r.tif", classes)
    assert prepared("roads", roads=path, road_values="1,2")[:5, 0].tolist() == [0, 100, 100, 0, 0]
    assert prepared("roads", roads=path, road_values=">=2")[:5, 0].tolist() == [0, 0, 50, 100, 0]
    with pytest.raises(UserError, match=r"No cells of r match Road values"):
        prepared("roads", roads=path, road_values="7")


def test_class_names_of_road_and_exclusion_rasters():
    classes = np.zeros((40, 50), "uint8")
    classes[1], classes[2:4] = 1, 2
    path = raster("c.tif", classes)
    names = "".join(f"<Category>{name}</Category>" for name in ("Field", "Main road", "Water"))
    with open("c.tif.aux.xml", "w") as file:
        file.write(
            f'<PAMDataset><PAMRasterBand band="1"><CategoryNames>{names}</CategoryNames></PAMRasterBand></PAMDataset>'
        )
    assert cells("roads", roads=path, road_values="main road") == 50
    assert cells("excluded", excluded=path, excluded_values="Water") == 100
