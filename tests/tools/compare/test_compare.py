"""Each figure against a case that can be worked by hand. A cell is a hectare."""

from pathlib import Path

import numpy as np
import pytest
import rasterio
from affine import Affine
from maps import NORTH, WEST, block, command, raster, read, read_rows, said, vector

import urban_growth
from urban_growth import UserError
from urban_growth.core.analysis.land import scenarios
from urban_growth.core.grid import Grid
from urban_growth.core.io.outputs import run_tags

HECTARE = 0.01


def cells(*blocks, dtype="float32"):
    values = np.zeros((40, 50), dtype)
    for top, left, bottom, right, value in blocks:
        values[top:bottom, left:right] = value
    return values


URBAN = cells((10, 0, 30, 20, 1), (19, 9, 21, 11, 0)) > 0
HOLE, RIM, FAR = (19, 9, 21, 11), (10, 20, 30, 22), (0, 40, 5, 50)
BASE = cells((*HOLE, 1), (*RIM, 0.5), (*FAR, 0.1))  # 4 + 20 + 5 hectares
BELT = cells((*HOLE, 1), (*FAR, 0.4))  # 4 + 0 + 20
PROTECTED = cells((*RIM, run_tags.EXCLUDED), dtype="uint8")


def ours(path, values, name=None, year=2040, urban=URBAN, setting=0):
    raster(path, np.where(urban, -9999, values).astype("float32"), nodata=-9999)
    with rasterio.open(path, "r+") as dataset:
        dataset.update_tags(URBAN_GROWTH_OUTPUT="PROBABILITY", URBAN_GROWTH_YEAR=year, **run_tags.name_tags(name))
        dataset.update_tags(ns=run_tags.DOMAIN, **run_tags.setting_tags(urban * run_tags.URBAN | setting))
    return path


@pytest.fixture
def pair(work):
    return [ours("a.tif", BASE, "Trend"), ours("b.tif", BELT, "Belt", setting=PROTECTED)]


def compare(probabilities, **arguments):
    """The returned values, and a function that gives a column of the table, in hectares, by name."""
    done = urban_growth.compare(probabilities=probabilities, table="table.csv", **arguments)
    rows = read_rows("table.csv")

    def column(scenario, topic, name="new_km2"):
        unit = HECTARE if name.endswith("km2") else 1
        chosen = [row for row in rows if (row["scenario"], row["topic"]) == (scenario, topic)]
        return {row["name"]: round(float(row[name]) / unit, 2) if row[name] else None for row in chosen}

    return done, column


def test_totals_forms_and_displacement(pair, log):
    done, column = compare(pair, feedback=log)
    assert log.warnings == [] and done["baseline_km2"] == pytest.approx(29 * HECTARE, rel=1e-4)
    expected = {"new": 24, "baseline": 29, "difference": -5, "gained": 15, "lost": 20, "displaced": 15}
    assert {name: column("Belt", "total", f"{name}_km2")["All land"] for name in expected} == expected
    assert column("Trend", "form") == column("Belt", "form", "baseline_km2") == {"Infill": 4, "Edge": 20, "Leapfrog": 5}
    assert column("Belt", "form", "share_pct") == {"Infill": 16.67, "Edge": 0, "Leapfrog": 83.33}
    assert column("Belt", "change", "lost_km2") == {"Newly protected": 20} and column("Trend", "change") == {}
    near = sum(np.hypot(10 - row, k - 21) <= 20 for row in range(5) for k in range(40, 50))
    went = {name: area for name, area in column("Belt", "distance", "displaced_km2").items() if area}
    assert near == 1 and went == {"1 to 2 km": 0.3, "2 to 5 km": 14.7}
    assert "Belt builds 0.24 km², which is 0.05 km² less than the baseline. It moves 0.15 km²" in done["summary"]
    assert "Growth on the newly protected land falls from 0.20 to 0 km²." in done["summary"]


def test_more_growth_is_not_displaced_growth(pair):
    _, column = compare([pair[0], ours("c.tif", cells((*HOLE, 1), (*RIM, 0.25), (*FAR, 0.9)), "Fast")])
    assert column("Fast", "form", "gained_km2")["Leapfrog"] == 40
    assert column("Fast", "form", "displaced_km2") == {"Infill": 0, "Edge": 0, "Leapfrog": 10}


def test_a_deep_extension_is_edge_growth_and_a_new_town_is_not(pair):
    deep = ours("c.tif", cells((10, 20, 12, 35, 0.5), (35, 40, 40, 50, 1), (28, 20, 30, 30, 0.1)), "Deep")
    assert compare([pair[0], deep])[1]("Deep", "form") == {"Infill": 0, "Edge": 15.4, "Leapfrog": 51.6}
    assert compare([pair[0], deep], edge_distance=500)[1]("Deep", "form")["Edge"] == 16
    assert compare(pair, infill_radius=100)[1]("Trend", "form")["Infill"] == 4


def test_infill_is_as_counted_cell_by_cell():
    random, grid = np.random.default_rng(0), Grid((15, 17), (30, 0, 0, 0, -50, 0), None, 30, 50)
    mapped = random.random(grid.shape) < 0.9
    urban, (rows, columns) = mapped & (random.random(grid.shape) < 0.5), np.indices(grid.shape)
    discs = (np.hypot((rows - row) * 50, (columns - k) * 30) <= 130 for row, k in np.ndindex(grid.shape))
    expected = [2 * urban[disc].sum() >= mapped[disc].sum() for disc in discs]
    assert scenarios.infill_land(urban, mapped, 130, grid).ravel().tolist() == expected


def test_zones_land_cover_and_exposure(pair, log):
    shapes = [block(0, 0, 40, 20.5), block(0, 45, 40, 50), block(90, 0, 99, 9)]
    fine = np.where(np.arange(100) < 43, 1, 2) * np.ones((80, 1), "uint8")  # parts at column 21.5
    fine[:, 98:] = 0
    cover = raster("cover.tif", fine, Affine(50, 0, WEST, 0, -50, NORTH), nodata=0)
    Path("other").mkdir()
    done, column = compare(
        pair,
        zones=vector("zones.gpkg", shapes, name=["West", "East", "Away"]),
        land_cover={"path": cover, "name": "cover", "class_names": [(1, "Farmland")]},
        exposure=[
            vector("flood.gpkg", [block(10, 20, 20, 22), block(15, 20, 22.5, 22)], to_crs=4326),
            raster("other/flood.tif", cells((0, 40, 1, 50, 0.2), (1, 40, 3, 50, 1.5))),
        ],
        exposure_values=">=1",
        feedback=log,
    )
    assert column("Trend", "zone") == {"West": 9, "East": 2.5, "Away": None} and said(log.warnings, "no data", "Away")
    assert column("Belt", "zone", "difference_km2") == {"West": -5, "East": 7.5, "Away": None}
    assert said([done["summary"]], "growth rises most in East (+0.0", "and falls most in West (−0.05 km²).")
    assert column("Trend", "outside_zones") == {"Outside every zone": 17.5}
    assert column("Trend", "land_cover") == {"Farmland": 19, "Class 2": 9.5, "No data": 0.5}
    assert column("Trend", "exposure") == {"flood (1)": 12.5, "flood (2)": 2}
    assert column("Belt", "exposure", "displaced_km2") == {"flood (1)": 0, "flood (2)": 6}


def test_an_exposure_raster_of_many_values_is_questioned(pair, log):
    depth = raster("depth.tif", cells((0, 40, 1, 50, 0.2), (1, 40, 3, 50, 1.5)))
    assert compare(pair, exposure=depth, feedback=log)[1]("Trend", "exposure") == {"depth": 3}
    assert said(log.warnings, "depth", "above 0", "EXPOSURE_VALUES")


def test_areas_are_those_on_the_ground(work):
    sixty_north = {"transform": Affine(200, 0, 0, 0, -200, 8_403_738), "crs": "EPSG:3857"}
    done, _ = compare([raster(f"{k}.tif", cells((0, 0, 40, 50, k / 4)), **sixty_north) for k in (1, 2)])
    assert done["baseline_km2"] == pytest.approx(2000 * 0.25 * 0.01, rel=0.005)  # a cell of 200 units is 100 m there


def test_the_maps(pair):
    third = ours("c.tif", cells((*HOLE, 0.5), (*FAR, 0.6)), "../Probability")
    done, _ = compare([*pair, third], differences="maps", likely="likely.tif")
    files = sorted(Path("maps").glob("*.tif"))
    assert [file.name for file in files] == ["difference_1_belt.tif", "difference_2_probability.tif"]
    assert np.allclose(read(files[0]), np.where(URBAN, -9999, BELT - BASE)) and files[0].with_suffix(".qml").exists()
    assert np.array_equal(read("likely.tif"), np.where(URBAN, 255, cells((*HOLE, 1), (*RIM, 2), (*FAR, 2))))
    assert done["likely_km2"] == pytest.approx(4 * HECTARE, rel=1e-4)
    assert compare(pair, likely_from=10)[0]["likely_km2"] == pytest.approx(54 * HECTARE, rel=1e-4)
    for output in (files[1], "likely.tif"):
        with pytest.raises(UserError, match="give a simulation's PROBABILITY"):
            compare([pair[0], output])


def test_plain_rasters_need_the_start_for_their_form(work, log):
    plain = [raster("a.tif", BASE), raster("b.tif", BELT)]
    _, column = compare(plain, edge_distance=300, report="r.html", feedback=log)
    assert column("b", "total") == {"All land": 24} and column("b", "form") == {}
    assert said(log.warnings, "EDGE_DISTANCE", "no effect") and said(log.assumptions, "leapfrog", "left out", "URBAN")
    assert "do not record which land was urban" in Path("r.html").read_text(encoding="utf-8")
    assert compare(plain, urban=raster("start.tif", URBAN))[1]("b", "form") == {"Infill": 4, "Edge": 0, "Leapfrog": 20}


def test_another_programs_raster_beside_ours(pair, log):
    finer = np.kron(np.where(URBAN, 1, BELT), np.ones((2, 2))).astype("float32")
    _, column = compare([pair[0], raster("fine.tif", finer, Affine(50, 0, WEST, 0, -50, NORTH))], feedback=log)
    assert column("fine", "form") == {"Infill": 4, "Edge": 0, "Leapfrog": 20}
    assert len(log.warnings) == 1 and said(log.warnings, "fine has 3.96 km²", "does not count as new")


def test_runs_of_one_name_are_told_apart(pair):
    def names(*layers):
        compare(layers)
        return list(dict.fromkeys(row["scenario"] for row in read_rows("table.csv")))

    for folder in ("x", "y"):
        Path(folder).mkdir()
    assert names(pair[0], ours("c.tif", BELT, "Trend"), pair[1]) == ["Trend (a)", "Trend (c)", "Belt"]
    assert names(ours("x/p.tif", BASE), ours("y/p.tif", BELT)) == ["p (x)", "p (y)"]
    assert names(pair[0], pair[0]) == ["Trend (1)", "Trend (2)"]


def test_other_years_and_starts_are_said_first(pair, log):
    later = ours("c.tif", BELT, "Late", 2050, URBAN | (cells((*RIM, 1)) > 0))
    done, column = compare([pair[0], later], feedback=log)
    for words in ("Trend in 2040 and Late in 2050", "Late starts from another map", "0.2 km² of growth in Trend"):
        assert said(log.warnings, words) and words in done["summary"].partition("Late builds")[0]
    assert column("Trend", "total") == {"All land": 9}


def test_a_scenario_given_before_its_baseline_is_questioned(pair, log):
    for path, settings in zip(pair, ('{"NAME": "Trend"}', '{"BASELINE": "trend.json"}')):
        with rasterio.open(path, "r+") as dataset:
            dataset.update_tags(URBAN_GROWTH_PARAMETERS=settings)
    compare(pair, feedback=log)
    assert log.warnings == []
    assert compare(pair[::-1], feedback=log)[1]("Trend", "change") == {"No longer protected": 20}
    assert said(log.warnings, "Belt comes first", "If Trend is the baseline")


def test_what_cannot_be_compared_is_refused(pair):
    away = raster("away.tif", BELT, Affine(100, 0, WEST + 90_000, 0, -100, NORTH))
    empty = raster("gaps.tif", np.where(URBAN, 0.5, np.nan).astype("float32"))
    for arguments, words in (
        ({"probabilities": pair[:1]}, "two or more"),
        ({"probabilities": [pair[0], raster("percent.tif", BELT * 100)]}, "percent holds.*from 0 to 1"),
        ({"probabilities": [pair[0], away]}, "away is of another place"),
        ({"probabilities": [pair[0], empty]}, "No open cell"),
        ({"probabilities": pair, "land_cover": raster("cover.tif", BASE)}, "cover holds.*classes"),
        ({"probabilities": pair, "exposure": away}, "away does not overlap"),
    ):
        with pytest.raises(UserError, match=words):
            compare(**arguments, differences="maps")
        assert not Path("table.csv").exists() and not Path("maps").exists()


def test_the_command_keeps_names_as_text(pair):
    name = "=1+1 <b>$x^$</b>"
    layers = [ours("none.tif", 0 * BASE, "Nothing"), ours("c.tif", BELT, name, setting=PROTECTED)]
    zones = vector("zones.gpkg", [block(0, 0, 40, 50)], name=["@<i>"])
    done = command("compare", "--probabilities", *layers, "--zones", zones, "--table", "t.csv", "--report", "r.html")
    assert done.returncode == 0, done.stderr
    assert (f"'{name}", "'@<i>") in [(row["scenario"], row["name"]) for row in read_rows("t.csv")]
    page = Path("r.html").read_text(encoding="utf-8")
    assert "<b>$" not in page and "@<i>" not in page and "=1+1 &lt;b&gt;$x^$" in page.partition("<figure")[0]
    assert page.count("<figure") == 3 and "nan%" not in page


def test_one_run_is_summed_by_the_exposed_land_of_each_zone(pair):
    zones = vector("zones.gpkg", [block(0, 0, 20, 50), block(20, 0, 40, 50)], name=["North", "South"])
    flood = vector("flood.gpkg", [block(0, 20, 25, 45)])
    urban_growth.compare(probabilities=pair[:1], zones=zones, exposure=flood, table="one.csv")
    parts = [float(row["new_km2"]) for row in read_rows("one.csv") if row["topic"] == "exposure_in_zone"]
    assert parts == pytest.approx([(10 + 2.5) * HECTARE, 5 * HECTARE], rel=2e-3)
