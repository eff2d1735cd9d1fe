from pathlib import Path

import geopandas
import numpy as np
import pytest
from affine import Affine
from maps import NORTH, WEST, at, block, raster, read, read_rows, said, town, vector
from shapely.geometry import LineString, MultiPolygon, Point, Polygon, box

import urban_growth
from urban_growth import UserError
from urban_growth.core.framework.job import Job
from urban_growth.core.grid import Grid
from urban_growth.core.io.themes.zones import Zones, told_apart, zone_labels
from urban_growth.core.tools.common.parameters import ZONES
from urban_growth.core.tools.common.region import JobRegion
from urban_growth.core.tools.zones.declaration import PROBABILITY, TOOL

URBAN = town()


def chance(path, values=0.25, urban=URBAN, **options):
    return raster(path, np.where(urban, -9999, values).astype("float32"), nodata=-9999, **options)


def run(shapes, names=None, to_crs=None, **arguments):
    """The returned values, and the table's rows by name with None for an empty figure."""
    columns = {} if names is None else {"name": names}
    zones = vector("zones.gpkg", shapes, to_crs=to_crs, **columns)
    arguments.setdefault("probability", chance("chance.tif"))
    values = urban_growth.zones(zones=zones, table="table.csv", **arguments)
    rows = {row.pop("zone"): row for row in read_rows("table.csv")}
    return values, {name: {k: float(v) if v else None for k, v in row.items()} for name, row in rows.items()}


def test_a_large_region_is_reported_in_plain_numbers(work):
    transform = Affine(3000, 0, WEST, 0, -3000, NORTH)
    first, other = (chance(name, p, transform=transform) for name, p in (("a.tif", 0.9), ("b.tif", 0.1)))
    zones = vector("zones.gpkg", [box(WEST, NORTH - 200_000, WEST + 200_000, NORTH)])
    done = urban_growth.zones(zones=zones, probability=first, other=other, report="r.html")
    figures = Path("r.html").read_text(encoding="utf-8").partition('class="figures"')[2].partition("<figure")[0]
    assert done["new_km2"] > 10_000 and f"+{done['new_km2']:,.0f} km²" in figures
    assert f"{-done['difference_km2']:,.0f} km² less" in figures and "e+0" not in figures


def test_sums_equal_those_of_clipping_every_cell():
    random = np.random.default_rng(0)
    values, weights = random.random((6, 9)), random.uniform(0.5, 2, 6)
    shapes = [Polygon(random.uniform(-4, 22, (3, 2))) for _ in range(20)]
    shapes += [shape.buffer(2, 2).difference(shape) for shape in shapes[:5]]
    shapes += [box(2, 3, 8, 9), box(-1e6, -1e6, 1e6, 1e6), box(2.1, 3.1, 2.2, 3.3), box(30, 0, 40, 9)]
    shapes.append(MultiPolygon([box(0, 0, 1, 1), box(17, 17, 19, 19, ccw=False)]))
    coverage = Zones("", [], shapes, Grid((6, 9), (2, 0, 0, 0, -3, 18))).coverage()
    expected = [
        sum(
            value * weights[row] * shape.intersection(box(2 * k, 15 - 3 * row, 2 * k + 2, 18 - 3 * row)).area / 6
            for (row, k), value in np.ndenumerate(values)
        )
        for shape in shapes
    ]
    assert coverage.sums(values, weights) == pytest.approx(expected, abs=1e-7)
    assert coverage.cells == pytest.approx([shape.area / 6 for shape in shapes])


def test_overlapping_tiny_and_straying_zones(work, log):
    shapes = [block(0, 0, 20, 20), block(10, 10, 30, 30), block(1.2, 1.2, 1.4, 1.7), block(35, 45, 45, 55)]
    shapes.append(block(100, 100, 110, 110))
    values, rows = run(shapes, list("abcde"), urban=raster("urban.tif", URBAN), feedback=log)
    assert [row["area_km2"] for row in rows.values()] == pytest.approx([4, 4, 0.001, 1, 1])
    assert [row["mapped_km2"] for row in rows.values()] == pytest.approx([4, 4, 0.001, 0.25, 0])
    assert [row["urban_km2"] for row in rows.values()] == pytest.approx([0.8, 1, 0, 0, None])
    assert [row["new_km2"] for row in rows.values()] == pytest.approx([0.8, 0.75, 0.00025, 0.0625, None])
    assert (rows["a"]["new_pct"], rows["a"]["growth_pct"], rows["c"]["growth_pct"]) == (25, 100, None)
    assert (values["urban_km2"], values["new_km2"], values["top_zone"]) == (1, pytest.approx(6.25 / 4), "a")
    assert values["outside_km2"] == pytest.approx((20 - 1.15 - 6.25) / 4)
    assert said(log.assumptions, "overlap", "once in the totals")
    assert said(log.warnings, "partly off the map", ": d.") and said(log.warnings, "left empty: e.")


def test_without_an_urban_map_the_urban_area_is_not_guessed(work, log):
    values, rows = run([block(0, 0, 20, 20), block(12, 14, 15, 18)], feedback=log, difference="none.tif")
    assert (rows["1"]["urban_km2"], rows["1"]["open_km2"], rows["2"]["new_km2"]) == (None, pytest.approx(3.2), None)
    assert values["urban_km2"] is None and values["difference_km2"] is None and not (work / "none.tif").exists()
    assert said(log.assumptions, "urban now is not known") and said(log.warnings, "wholly urban", ": 2.")
    assert not said(log.warnings, "partly")


def test_a_simulation_is_summed_to_its_own_total(work):
    grown = urban_growth.sleuth(
        urban=raster("town_2000.tif", URBAN), end_year=2008, runs=4, probability="p.tif", result="r.tif", year="y.tif"
    )
    halves = [block(0, 0, 40, 20.5), block(0, 20.5, 40, 50)]
    values, _ = run(halves, probability="p.tif", urban="r.tif")
    assert (values["urban_km2"], values["new_km2"]) == pytest.approx((1.15, grown["built_cells"] / 100))
    with pytest.raises(UserError, match="r is a RESULT layer"):
        run(halves, probability="r.tif")
    with pytest.raises(UserError, match="y is a YEAR layer"):
        run(halves, probability="p.tif", urban="y.tif")


def test_a_green_belt_is_compared_with_its_baseline_by_zone(work):
    study = {"urban": raster("town_2000.tif", URBAN), "end_year": 2010, "new_cells": 120, "runs": 4}
    west, east = block(0, 0, 40, 17), block(0, 17, 40, 50)
    urban_growth.gravity(**study, probability="base.tif", result="r.tif")
    urban_growth.gravity(**study, excluded=vector("belt.gpkg", [west]), probability="belt.tif")
    scenarios = {"probability": "base.tif", "other": "belt.tif", "urban": "r.tif"}
    values, rows = run([west, east], ["west", "east"], **scenarios, difference="d.tif")
    moved = read("base.tif").clip(0)[:, :17].sum() / 100
    assert moved > 0.1
    for name, expected in (("west", [0.5, moved, 0, -moved]), ("east", [0.65, 1.2 - moved, 1.2, moved])):
        found = [rows[name][column] for column in ("urban_km2", "new_km2", "other_km2", "diff_km2")]
        assert found == pytest.approx(expected)
    assert (values["new_km2"], values["other_km2"], values["difference_km2"]) == pytest.approx((1.2, 1.2, 0))
    assert read("d.tif")[~URBAN] == pytest.approx((read("belt.tif") - read("base.tif"))[~URBAN])


def test_two_scenarios_are_compared_where_both_have_data(work, log):
    other, larger = np.where(np.arange(50) < 25, 0.75, 0), URBAN.copy()
    larger[0, :10] = True
    outputs = {"difference": "difference.tif", "polygons": "out.gpkg", "report": "report.html"}
    names = ["<b>Łódź</b> $x$", "=1+1"]
    values, rows = run(
        [block(0, 0, 40, 25), block(0, 25, 40, 50)],
        names,
        other=chance("b.tif", other, larger),
        feedback=log,
        **outputs,
    )
    assert list(rows) == [names[0], "'=1+1"]
    assert [row["diff_km2"] for row in rows.values()] == pytest.approx([8.9 * 0.5, -9.85 * 0.25])
    assert values["difference_km2"] == pytest.approx(values["other_km2"] - values["new_km2"])
    assert np.array_equal(read("difference.tif"), np.where(larger, -9999, other - 0.25))
    assert said(log.warnings, "10 cells", "only one")
    polygons = geopandas.read_file("out.gpkg")
    assert list(polygons["zone"]) == names and list(polygons["diff_km2"]) == pytest.approx([4.45, -2.4625])
    assert 'attr="diff_km2"' in (work / "out.qml").read_text(encoding="utf-8")
    page = (work / "report.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;Łódź" in page and page.count("<img") == 4


def test_a_finer_scenario_keeps_its_total(work):
    fine = np.zeros((80, 100), "float32")
    fine[::2, ::2] = 1
    other = chance("fine.tif", fine, URBAN.repeat(2, 0).repeat(2, 1), transform=Affine(50, 0, WEST, 0, -50, NORTH))
    assert run([block(0, 0, 40, 50)], other=other)[0]["difference_km2"] == 0


def test_land_already_urban_is_not_new(work, log):
    everywhere = raster("all.tif", np.where(URBAN, 1, 0.25).astype("float32"))
    values, _ = run([block(0, 0, 40, 50)], probability=everywhere, urban=raster("urban.tif", URBAN), feedback=log)
    assert values["new_km2"] == pytest.approx(18.85 / 4) and said(log.warnings, "115 cells", "already urban")


def test_repeated_names_stay_apart_unless_merged(work):
    shapes, names = [block(0, 0, 2, 5), block(0, 4, 2, 10), block(5, 0, 6, 1)], ["東区", "東区", None]
    areas = [{k: row["area_km2"] for k, row in run(shapes, names, merge=merge)[1].items()} for merge in (False, True)]
    assert areas == [{"東区 (1)": 0.1, "東区 (2)": 0.12, "Unnamed 3": 0.01}, {"東区": 0.2, "Unnamed 3": 0.01}]
    assert told_apart(["a", "a (1)", "a", "b"]) == ["a (2)", "a (1)", "a (3)", "b"]


def test_zones_in_degrees_on_oblong_cells(work):
    oblong = chance("oblong.tif", transform=Affine(100, 0, WEST, 0, -50, NORTH))
    values, _ = run([block(0, 0, 4, 10)], to_crs=4326, probability=oblong)
    assert values["new_km2"] == pytest.approx(0.1, rel=1e-5)


def test_labels_give_a_cell_to_its_smallest_zone(work, log):
    shapes = [block(2, 2, 4, 4), block(0, 0, 10, 10), block(20, 0, 21, 3), block(30.1, 0.1, 30.2, 0.2)]
    zones = vector("zones.gpkg", shapes, code=[7, 3, 7, None])
    job = Job(TOOL, {"ZONES": zones, "PROBABILITY": chance("p.tif")}, log)
    region = JobRegion(job, 1, base=PROBABILITY)
    names, labels = zone_labels(region.vectors(ZONES)[0], "CODE", region.grid)
    assert names == ["7", "3", "Unnamed 4"] and labels.dtype == np.int32
    assert np.bincount(labels.ravel()).tolist() == [1897, 7, 96]
    assert said(log.warnings, "overlap") and said(log.warnings, "hold no cell", "Unnamed 4")


@pytest.mark.parametrize(
    ("shapes", "value", "arguments", "message"),
    [
        ([block(0, 0, 5, 5)], 40, {}, "divide percentages by 100"),
        ([block(0, 0, 5, 5)], 0.5, {"zone_field": "ward"}, "has no field ward"),
        ([block(90, 90, 95, 95)], 0.5, {}, "does not overlap"),
        ([block(12, 14, 15, 18)], 0.5, {}, "No zone of zones holds land"),
        ([Point(at(1, 1)), LineString([at(1, 1), at(2, 2)])], 0.5, {}, "holds no polygons"),
    ],
)
def test_bad_input_is_named(work, shapes, value, arguments, message):
    with pytest.raises(UserError, match=message):
        run(shapes, probability=chance("p.tif", value), **arguments)
