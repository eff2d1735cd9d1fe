import json

import geopandas
import numpy as np
import pytest
from maps import at, block, raster, read, read_rows, said, town, vector
from shapely.geometry import LineString, Point

import urban_growth
from urban_growth import UserError

GROWS = {"inertia": 100, "noise": 100, "runs": 1}
PAPER_SCALE = {"step_floors": 5, "max_floors": 40}


def skyline():
    floors = town().astype(np.int16) * 4
    floors[12:15, 14:17] = 22
    return floors


def test_the_blank_grid_gives_every_output_and_they_agree(work):
    rasters = {name: f"{name}.tif" for name in ("floors", "mean_floors", "exceedance", "result", "probability", "year")}
    files = {"buildings": "b.gpkg", "histogram": "h.csv", "mean_height": "m.csv", "statistics": "s.csv"}
    found = urban_growth.heights(runs=1, size=60, report="r.html", **rasters, **files)
    floors = read("floors.tif")
    assert found["height_class"] == "c" and found["mean_floors_end"] == pytest.approx(floors.mean())
    assert (read("mean_floors.tif") == floors).all() and (read("exceedance.tif") == (floors > 15)).all()
    assert ((read("result.tif") > 0) == (floors > 0)).all()
    assert [float(row["mean_share"]) for row in read_rows("h.csv")] == pytest.approx(np.bincount(floors.ravel()) / 3600)
    means = [float(row["mean_floors"]) for row in read_rows("m.csv")]
    assert means[0] == pytest.approx(2, abs=0.15) and means.index(means[-1]) == found["steady_period"]
    shapes = geopandas.read_file("b.gpkg")
    assert (shapes.area * shapes.height_m).sum() == pytest.approx(floors.sum() * 3 * 900) and shapes.is_valid.all()
    assert "Class c" in (work / "r.html").read_text(encoding="utf-8")
    assert urban_growth.height_profile(heights="floors.tif")["mean_floors"] == pytest.approx(floors.mean())


def test_results_follow_the_seed_and_not_the_workers(work):
    for name, options in {"a": {"workers": 1}, "b": {"workers": 3}, "c": {"seed": 2}}.items():
        urban_growth.heights(size=30, runs=9, exceedance=f"{name}.tif", **options)
    assert (read("a.tif") == read("b.tif")).all() and (read("a.tif") != read("c.tif")).any()


def test_an_empty_city_is_reported_and_drawn(work, log):
    found = urban_growth.heights(coverage=0, size=5, buildings="b.gpkg", floors="f.tif", report="r.html", feedback=log)
    assert found["mean_floors_end"] == 0 and said(log.warnings, "Nothing was built")


def test_zoning_exclusion_and_no_data_bind_on_a_raster(work):
    floors = skyline()
    floors[:, :3] = -1
    urban_growth.heights(
        heights=raster("h.tif", floors, nodata=-1),
        zoning=vector("z.gpkg", [block(0, 0, 20, 50), block(0, 0, 5, 50)], max_floors=[12, 0]),
        excluded=vector("x.gpkg", [block(26, 0, 30, 50)]),
        floors="f.tif",
        interaction=1,
        **GROWS,
        **PAPER_SCALE,
    )
    final = read("f.tif")
    assert (final[:, :3] == -32768).all() and not final[:5, 3:].any()
    assert (final[5:20, 3:] == np.maximum(floors[5:20, 3:], 12)).all() and (final[20:26, 3:] == 40).all()
    assert (final[26:30, 3:] == floors[26:30, 3:]).all()


def test_urban_land_without_heights_starts_one_step_high(work, log):
    extra = town()
    extra[0, 0] = True
    inputs = {"urban": raster("u.tif", extra), "floors": "f.tif", "inertia": 0, "feedback": log}
    urban_growth.heights(**inputs)
    assert (read("f.tif") == 5 * extra).all()
    urban_growth.heights(heights=raster("h.tif", skyline()), **inputs, **PAPER_SCALE)
    assert read("f.tif")[0, 0] == 5 and (read("f.tif")[1:] == skyline()[1:]).all()
    assert said(log.assumptions, "1 urban cells have no height")


def test_layers_set_parameters_in_a_study_area(work):
    noise = np.full((40, 50), np.nan, np.float32)
    noise[:20] = 0
    urban_growth.heights(
        area=raster("a.tif", np.ones((40, 50), bool)),
        coverage=100,
        coverage_layer=vector("c.gpkg", [block(0, 0, 40, 10)], share=[0]),
        coverage_field="share",
        noise_layer=raster("n.tif", noise),
        periods=1,
        floors="f.tif",
        **GROWS,
    )
    final = read("f.tif")
    assert not final[:, :10].any() and (final[:20, 10:] == 5).all() and (final[20:, 10:] == 10).all()


@pytest.mark.parametrize(
    "text", ["year;Inertia;max floors\n2023;0 %;\n2022;;12\n", "period,inertia,max_floors\n2,,12\n3,0,"]
)
def test_a_schedule_by_year_or_period(work, text):
    (work / "s.csv").write_text(text)
    heights = raster("city_2020.tif", np.full((5, 5), 5, np.int16))
    urban_growth.heights(heights=heights, end_year=2024, schedule="s.csv", mean_height="m.csv", **GROWS, **PAPER_SCALE)
    means = {int(row["year"]): float(row["mean_floors"]) for row in read_rows("m.csv")}
    assert means == {2020: 5, 2021: 10, 2022: 12, 2023: 12, 2024: 12}


def test_demand_and_a_model_file(work, log):
    (work / "m.json").write_text(json.dumps({"format": 1, "model": "heights", "parameters": {"STEP_FLOORS": 1}}))
    inputs = {"heights": raster("h.tif", skyline()), "parameters": "m.json", "runs": 2, "feedback": log}
    found = urban_growth.heights(new_area=0.5, periods=1, floors="f.tif", **inputs)
    assert (found["built_cells"], found["short_cells"]) == (50, 0) and (read("f.tif") == 1).sum() == 50
    assert urban_growth.heights(new_cells=2000, **inputs)["short_cells"] == 115
    assert said(log.warnings, "1.15 km² of 20 km²")


def test_footprints_keep_their_shapes_and_gain_their_cells_floors(work, log):
    shapes = [block(0, 0, 2, 2), block(4.1, 4.1, 4.3, 4.3), block(4.6, 4.6, 5, 5), block(0, 4, 1, 5), block(4, 0, 5, 1)]
    layer = vector("b.gpkg", shapes, Height=[9.2, 3, 30, None, 0])
    options = {"cell_size": 100, "periods": 1, "feedback": log, **GROWS, **PAPER_SCALE}
    urban_growth.heights(heights=layer, floors="f.tif", buildings="out.gpkg", **options)
    assert read("f.tif")[[0, 1, 4, 0, 4], [0, 1, 4, 4, 0]].tolist() == [8, 8, 15, 7, 0]
    found = geopandas.read_file("out.gpkg").sort_values("floors")
    assert found.floors.tolist() == [6, 7, 8, 15] and found.area.tolist() == pytest.approx([400, 1e4, 4e4, 1600])
    assert said(log.warnings, "1 buildings", "median") and said(log.assumptions, "read as metres")


@pytest.mark.parametrize(
    ("values", "options", "tallest"),
    [
        (skyline(), {}, 22),
        (skyline() * np.float32(3.04), {}, 22),
        (skyline() * 4, {"height_unit": "metres", "floor_height": 4}, 22),
        (skyline() * 10, {"height_unit": "feet"}, 22),
    ],
)
def test_height_units(work, values, options, tallest):
    found = urban_growth.height_profile(heights=raster("h.tif", values), **options)
    assert found["tallest_floors"] == tallest and found["built_share"] == pytest.approx(115 / 2000)


def test_no_data_is_empty_land_only_in_a_raster_without_zeros(work):
    layer = raster("h.tif", skyline(), nodata=0)
    assert urban_growth.height_profile(heights=layer)["built_share"] == pytest.approx(115 / 2000)
    assert urban_growth.height_profile(heights=layer, height_nodata="outside")["built_share"] == pytest.approx(1)


def test_maps_side_by_side(work, log):
    points = vector("far.gpkg", [Point(at(900, 900)), Point(at(901, 901))], to_crs=4326, levels=[2, 3])
    maps = [points, raster("a&b.tif", skyline())]
    outputs = {"table": "t.csv", "histogram": "h.csv", "clusters": "c.gpkg", "report": "r.html"}
    found = urban_growth.height_profile(heights=maps, tall_floors=4, feedback=log, **outputs)
    assert [(row["map"], row["height_class"]) for row in read_rows("t.csv")] == [("far", ""), ("a&b", "c")]
    assert (found["tall_clusters"], found["percolates"]) == (2, 0) and said(log.warnings, "far", "a class needs")
    assert {r["floors"]: r["cells"] for r in read_rows("h.csv") if r["map"] == "a&b"}["22"] == "9"
    clusters = geopandas.read_file("c.gpkg")
    assert clusters.max_floors.tolist() == [22, 4] and clusters.area.tolist() == [1e6, 15e4]
    assert "a&amp;b" in (work / "r.html").read_text(encoding="utf-8")


def test_the_sweep_runs_from_low_to_tall(work):
    found = urban_growth.height_profile(sweep_steps=3, size=40, sweep_table="s.csv", report="r.html")
    letters = {(row["noise"], row["inertia"]): row["height_class"] for row in read_rows("s.csv")}
    assert len(letters) == 9 and (letters["100", "0"], letters["100", "100"]) == ("a", "e")
    assert found["sweep_classes"] == "".join(sorted(set(letters.values())))
    urban_growth.height_profile(sweep="interaction,coverage", size=12, runs=1, sweep_steps=9, sweep_table="s.csv")
    assert len(read_rows("s.csv")) == 8 * 9


@pytest.mark.parametrize(("name", "tallest", "count"), [("beersheva", 7, 375), ("suzhou", 28, 3076)])
def test_real_footprints(work, data, name, tallest, count):
    layer = data / "heights" / f"{name}_buildings.gpkg"
    found = urban_growth.height_profile(heights=layer, clusters="c.gpkg")
    assert (found["tallest_floors"], found["height_class"]) == (tallest, "a")
    urban_growth.heights(heights=layer, inertia=0, runs=1, buildings="b.gpkg")
    shapes = geopandas.read_file("b.gpkg")
    assert len(shapes) >= count and shapes.floors.max() == tallest and not shapes.added.any()


def scheduled(text):
    with open("s.csv", "w") as file:
        file.write(text)
    return {"schedule": "s.csv"}


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        (lambda: {"heights": raster("h.tif", skyline() * 30)}, "h reaches 660 floors.*Height unit"),
        (lambda: {"heights": raster("h.tif", skyline() * 0)}, "h has no building"),
        (lambda: {"heights": vector("b.gpkg", [block(0, 0, 1, 1)], tall=[1])}, "Set Height field.*tall"),
        (lambda: {"heights": vector("b.gpkg", [LineString([at(0, 0), at(3, 3)])], floors=[1])}, "b holds lines"),
        (lambda: {"noise_layer": raster("n.tif", skyline() * 5)}, "n runs from 0 to 110"),
        (lambda: {"periods": 5, "start_year": 2000, "end_year": 2010}, "Keep one"),
        (lambda: scheduled("period,noise\n1,120"), "s.csv, line 2: Noise .* is 120"),
        (lambda: scheduled("period,noise\n1,20\n1,30"), "line 3.*twice"),
        (lambda: scheduled("period,nose\n1,20"), "sets no parameter"),
        (lambda: scheduled("year,noise\n2030,20"), "Give Start year"),
    ],
)
def test_bad_input_names_its_cause(work, inputs, message):
    with pytest.raises(UserError, match=message):
        urban_growth.heights(**inputs())


@pytest.mark.parametrize(("sweep", "message"), [("noise", "Choose two"), ("noise,mean_threshold", "does not use")])
def test_a_sweep_needs_two_parameters_that_matter(sweep, message):
    with pytest.raises(UserError, match=message):
        urban_growth.height_profile(sweep=sweep)
