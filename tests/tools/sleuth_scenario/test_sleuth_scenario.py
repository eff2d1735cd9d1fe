"""The sleuth_scenario tool, on a small generated study and on SLEUTH's own sample."""

import math
import re
import shutil
from itertools import product
from pathlib import Path

import numpy as np
import pytest
import rasterio
from maps import read, read_rows, said, town
from oracle import z_scores
from PIL import Image

import urban_growth
from urban_growth import Feedback, UserError
from urban_growth.core.framework.errors import Cancelled
from urban_growth.core.framework.staging import Staging
from urban_growth.core.io.outputs import restart_file
from urban_growth.core.tools.sleuth_scenario import sweep
from urban_growth.core.tools.sleuth_scenario.logs import STATISTICS
from urban_growth.core.tools.sleuth_scenario.maps import ScenarioMaps

NAMES = ("DIFFUSION", "BREED", "SPREAD", "SLOPE", "ROAD")
YEARS = (1990, 1995, 2000, 2005)
SETTINGS = {
    "INPUT_DIR": "../Input/town/ ",
    "OUTPUT_DIR": "../Output/",
    "WHIRLGIF_BINARY": "../whirlgif",
    "ANIMATION(YES/NO)": "yes",
    "RANDOM_SEED": 1,
    "MONTE_CARLO_ITERATIONS": "3 # few",
    **{f"CALIBRATION_{name}_{end}": 20 for name in NAMES for end in ("START", "STEP", "STOP")},
    **{f"PREDICTION_{name}_BEST_FIT": 30 for name in NAMES},
    "PREDICTION_START_DATE": 2005,
    "PREDICTION_STOP_DATE": 2015,
    "URBAN_DATA": [f"town.urban.{year}.gif" for year in YEARS],
    "ROAD_DATA": ["town.roads.1995.gif", "town.roads.2010.gif"],
    "SLOPE_DATA": "town.slope.gif",
    "EXCLUDED_DATA": "town.excluded.gif",
}
LAND_USE = {
    "LANDUSE_DATA": ["town.landuse.1990.gif", "town.landuse.2005.gif"],
    "LANDUSE_CLASS": ["10, Urban, URB, 0X8b2323 #red", "20, Fields <&>, , 255, 236, 139", "30, Forêt, , 0X6400"],
}


def picture(name, grey):
    """Its palette runs backwards, so that a cell's index is not its grey level."""
    image = Image.fromarray(255 - np.asarray(grey).astype(np.uint8))
    image.putpalette(np.repeat(np.arange(256)[::-1], 3).tolist())
    image.save(f"Input/town/town.{name}.gif", optimize=False)


@pytest.fixture
def study(work):
    """Write the scenario with some settings changed, and run it."""
    for folder in ("Input/town", "Scenarios", "Output"):
        Path(folder).mkdir(parents=True)
    rows, columns = np.indices(town().shape)
    for k, year in enumerate(YEARS):
        urban = town() | (rows == 20) & (columns < 9 * k) | (rows == 2) & (columns % 3 == 1) & (columns < 6 * k * k)
        picture(f"urban.{year}", 255 * urban)
        picture(f"landuse.{year}", np.where(urban, 10, np.where(columns < 10 + 8 * k, 20, 30)))
    picture("roads.1995", 0 * rows)
    picture("roads.2010", 7 * (rows % 8 == 0))
    picture("slope", rows // 5)
    picture("excluded", 200 * (columns > 44))

    def run(mode="test", folder="out", feedback=None, workers=None, encode=str.encode, **changes):
        settings = {**SETTINGS, **changes}
        listed = {key: value if isinstance(value, list) else [value] for key, value in settings.items()}
        text = "# A study\n" + "".join(f"{key}={value}\n" for key, values in listed.items() for value in values)
        Path("Scenarios/scenario.town").write_bytes(encode(text))
        return urban_growth.sleuth_scenario(
            scenario="Scenarios/scenario.town", mode=mode, output_folder=folder, workers=workers, feedback=feedback
        )

    return run


def columns_of(name, folder="out"):
    lines = (Path(folder) / name).read_text().splitlines()[name == "control_stats.log" :]
    return dict(zip(lines[0].split(), np.array([line.split() for line in lines[1:]], float).T))


def test_the_logs_have_the_layout_of_the_reference(study):
    study()
    control, average, deviation, coefficients = (
        Path("out", f"{name}.log").read_text().splitlines() for name in ("control_stats", "avg", "std_dev", "coeff")
    )
    assert control[0] == " " * 47 + "Cluster" and control[1].startswith("  Run  Product Compare     Pop   Edges")
    assert re.fullmatch(r"    0 ( [01]\.\d{5}){12} 0\.00000(   20){5}", control[2])
    assert average[0] == deviation[0] and average[0].startswith("  run year index     sng      sdg      sdc       og")
    assert re.fullmatch(r"    0 2005  3   ([ \d]{5}\.\d\d ){24}", average[3]) and len(average) == 4
    assert re.fullmatch(r"    0     2 2005( [ \d]{5}\.\d\d){5}", coefficients[-1]) and len(coefficients) == 1 + 3 * 15


def test_logs_and_maps_tell_of_the_same_runs(study):
    numbers = study(MONTE_CARLO_ITERATIONS=7, CALIBRATION_BREED_START=40, VIEW_GROWTH_TYPES="YES")
    average, deviation, coefficients = map(columns_of, ("avg.log", "std_dev.log", "coeff.log"))
    for area, name in zip(average["area"], ("probability_1995", "probability_2000", "probability")):
        assert area == pytest.approx(115 + read(f"out/{name}.tif")[~town()].sum(), abs=0.01)
    assert (
        (read("out/result.tif") == 2).sum() == (read("out/growth_type.tif") < 5).sum() == round(numbers["built_cells"])
    )
    assert not read("out/probability.tif")[:, 45:].any()
    assert average["grw_pix"] == pytest.approx(sum(average[name] for name in ("sng", "sdg", "og", "rt")), abs=0.03)
    assert coefficients["Breed"][0] == 40.4 and coefficients["Spread"][0] == 20.2
    assert average["breed"][0] > 2 * average["spread"][0] - 0.02
    used = coefficients["SlopeResist"][coefficients["Year"] == 1994]
    assert (average["slp_res"][0], deviation["slp_res"][0]) == pytest.approx((used.mean(), used.std(ddof=1)), abs=0.011)
    assert all(path.with_suffix(".qml").exists() for path in Path("out").glob("*.tif"))
    urban_growth.sleuth(urban="out/result.tif", runs=1, result="chained.tif")
    assert np.array_equal(read("chained.tif") == 1, read("out/result.tif") > 0)


def test_a_sweep_is_ordered_repeatable_and_the_same_on_any_workers(study):
    ranges = {"CALIBRATION_DIFFUSION_START": 0, "CALIBRATION_ROAD_STOP": 79, **LAND_USE}
    numbers = study("calibrate", "one", workers=1, **ranges)
    study("calibrate", "three", workers=3, **ranges)
    study(**LAND_USE)
    assert all(path.read_text() == Path("three", path.name).read_text() for path in Path("one").iterdir())
    scores, rows = columns_of("control_stats.log", "one"), read_rows("one/control_stats.csv")
    assert list(zip(scores["Diff"], scores["RG"])) == list(product((1, 20), (20, 40, 60)))
    assert all(value[0] == scores[name][3] for name, value in columns_of("control_stats.log").items() if name != "Run")
    for row in rows:
        factors = [float(row[name]) for name in list(row)[7:19]]
        assert float(row["product"]) == pytest.approx(math.prod(factors), rel=1e-6) and 0 < float(row["fmatch"]) < 1
    best = max(rows, key=lambda row: float(row["osm"]))
    assert numbers["combinations"] == 6 and numbers["best"] == ",".join(list(best.values())[1:6])


def test_two_urban_maps_give_differences_but_no_best_set(study, log):
    numbers = study("calibrate", feedback=log, URBAN_DATA=SETTINGS["URBAN_DATA"][::3], CALIBRATION_SPREAD_STOP=40)
    assert numbers["best"] is None and said(log.warnings, "2 urban maps") and said(log.warnings, "OSM is 0")
    differences = [float(row["area_fractional"]) for row in read_rows("out/control_stats.csv")]
    assert differences == pytest.approx(columns_of("avg.log")["area"] / (115 + 27 + 17) - 1, abs=1e-4)


SWEEP = {"CALIBRATION_DIFFUSION_START": 0, "CALIBRATION_SPREAD_STOP": 60, "CALIBRATION_BREED_STOP": 60, **LAND_USE}


class StopAt(Feedback):
    def __init__(self, share):
        super().__init__()
        self.share = share

    def show_progress(self, fraction):
        self.cancelled = fraction > self.share


def stopped(study, share, mode="calibrate", **changes):
    with pytest.raises(Cancelled):
        study(mode, feedback=StopAt(share), workers=1, **{**SWEEP, **changes})
    return sorted(Path("out").glob("*"))


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def test_a_sweep_that_is_cancelled_before_its_first_set_leaves_nothing(study):
    stopped(study, 0)
    assert not Path("out").exists()


@pytest.mark.parametrize("mode", ["restart", "calibrate"])
def test_a_restarted_sweep_ends_as_one_that_never_stopped(study, mode, monkeypatch):
    whole = study("calibrate", "whole", **SWEEP)
    (file,) = stopped(study, 0.3)
    first = file.read_text()
    file.write_text(first + first + first[:-40])  # as two runs at once, and then a kill, would leave it
    assert stopped(study, 0.9, "restart") == [file]
    measured, measure = [], sweep._measure
    monkeypatch.setattr(sweep, "_measure", lambda *arguments: measured.append(1) or measure(*arguments))
    assert {**study(mode, **SWEEP), "output_folder": 0} == {**whole, "output_folder": 0}
    assert contents("out") == contents("whole") and 0 < len(measured) <= 3 * 3 and whole["combinations"] == 18


def test_a_sweep_that_was_stopped_after_its_last_set_only_needs_publishing(study, monkeypatch):
    whole = study("calibrate", "whole", **SWEEP)
    with monkeypatch.context() as patch:
        patch.setattr(Staging, "publish", lambda _: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            study("calibrate", **SWEEP)
    monkeypatch.delattr(sweep, "_measure")
    assert study("restart", **SWEEP)["best"] == whole["best"] and contents("out") == contents("whole")


def test_a_restart_file_may_have_a_byte_order_mark_and_a_damaged_one_is_named(study):
    (file,) = stopped(study, 0.3)
    file.write_text(file.read_text().strip(), encoding="utf-8-sig")
    assert stopped(study, 0.3, "restart") == [file]
    file.write_bytes(file.read_bytes()[:100])
    with pytest.raises(UserError, match=f"{file.name} is damaged"):
        study("restart", **SWEEP)


def test_a_killed_sweep_has_saved_its_sets(study, monkeypatch):
    monkeypatch.setattr(restart_file, "_SECONDS_BETWEEN_LINES", -1)
    saved, feedback = [], Feedback()
    feedback.show_progress = lambda _: saved.extend(map(Path.read_text, Path("out").glob("restart-*")))
    study("calibrate", feedback=feedback, **SWEEP)
    assert {text.count('"first"') for text in saved} == set(range(1, 18))  # the bar is full before the last is scored
    assert not list(Path("out").glob("restart-*"))


@pytest.mark.parametrize("change", [{"RANDOM_SEED": 2}, {"BOOM": 1.2}, {"WRITE_AVG_FILE": "no"}, {"SLOPE_DATA": ""}])
def test_restart_needs_a_stopped_sweep_of_the_same_study(study, change, log):
    with pytest.raises(UserError, match="holds no stopped sweep"):
        study("restart", **SWEEP)
    (file,) = stopped(study, 0.5)
    with pytest.raises(UserError, match="other pictures or settings"):
        study("restart", **SWEEP, **change)
    study("calibrate", feedback=log, **change)
    assert file.exists() and said(log.warnings, file.name)


def test_prediction_follows_staged_roads_from_the_last_map_before_its_start(study, log):
    study("predict", feedback=log, PREDICTION_START_DATE=2003, MONTE_CARLO_ITERATIONS=10, BUST=1)
    average = columns_of("avg.log")
    assert said(log.warnings, "no urban map of 2003", "from 2000")
    assert average["year"].tolist() == list(range(2001, 2016)) and not average["index"].any()
    assert np.array_equal(average["rt"] > 0, average["year"] >= 2010)
    assert (read("out/result.tif") == 1).sum() == 115 + 18 + 8
    assert not Path("out/control_stats.log").exists() and Path("out/probability_2010.tif").exists()


def test_land_use_keeps_its_grey_levels_names_and_colours(study, log):
    study("predict", feedback=log, MONTE_CARLO_ITERATIONS=1, **LAND_USE)
    cover, style = read("out/land_cover.tif"), Path("out/land_cover.qml").read_text(encoding="utf-8")
    assert said(log.assumptions, "map of 2005")
    assert np.array_equal(cover == 10, read("out/result.tif") > 0) and not read("out/uncertainty.tif").any()
    assert all(word in style for word in ("#8b2323", "#ffec8b", "#006400", "Fields &lt;&amp;&gt;", "Forêt"))


def test_a_world_file_places_the_maps_and_an_earlier_stop_gives_the_same_runs(study):
    Path("Input/town/town.urban.1990.gfw").write_text("30\n0\n0\n-30\n500015\n3999985\n")
    study("predict", "short", PREDICTION_STOP_DATE=2010)
    study("predict")
    with rasterio.open("out/probability_2010.tif") as dataset:
        assert tuple(dataset.bounds) == (500_000, 3_998_800, 501_500, 4_000_000)
        assert np.array_equal(dataset.read(1), read("short/probability.tif"))


def test_fmatch_is_the_mean_over_runs(study, monkeypatch):
    runs = []
    monkeypatch.setattr(ScenarioMaps, "add", lambda maps, run, add=ScenarioMaps.add: (runs.append(run), add(maps, run)))
    study(**LAND_USE)
    observed = np.array(Image.open("Input/town/town.landuse.2005.gif").convert("L")).ravel()
    matches = [(np.array([10, 20, 30])[run.state.classes] == observed).mean() for run in runs]
    assert len(set(matches)) == 3
    assert columns_of("control_stats.log")["Fmatch"][0] == pytest.approx(np.mean(matches), abs=1e-5)


def test_the_auxiliary_keys_of_sleuth_3r(study):
    def totals(**changes):
        study("predict", MONTE_CARLO_ITERATIONS=10, PREDICTION_STOP_DATE=2012, **changes)
        return {name: values.sum() for name, values in columns_of("avg.log").items()}

    standard = totals()
    assert totals(AUX_DIFFUSION_MULT=-1, AUX_DIFFUSION_COEFF=-1, AUX_BREED_COEFF=-1) == standard
    assert totals(AUX_DIFFUSION_MULT=0.0005)["sng"] < standard["sng"] / 5
    assert totals(AUX_BREED_COEFF=0)["rt"] < standard["rt"] / 5
    assert totals(AUX_DIFFUSION_COEFF=0) != standard


def test_nothing_is_run_or_written_elsewhere_and_ignored_keys_are_named(study, work, log):
    Path("whirlgif").write_text(f"#!/bin/sh\ntouch {work}/ran\n")
    Path("whirlgif").chmod(0o755)
    before = set(work.rglob("*"))
    study("predict", feedback=log, CRITICAL_SLOP=15, WRITE_COEFF_FILE="No", BOOM=[1, 1.1])
    assert {path.name for path in set(work.rglob("*")) - before if path.parent.name != "out"} == {
        "out",
        "scenario.town",
    }
    assert said(log.assumptions, "ignored: OUTPUT_DIR, WHIRLGIF_BINARY, ANIMATION.")
    assert said(log.assumptions, "CRITICAL_SLOPE, so it is 21")
    assert said(log.warnings, "CRITICAL_SLOP is not known", "CRITICAL_SLOPE?") and said(
        log.warnings, "BOOM is set again"
    )
    assert not Path("out/coeff.log").exists()
    Path("Output/LOG_0").touch()
    with pytest.raises(UserError, match="holds results of the SLEUTH program"):
        study(folder="Output")


@pytest.mark.parametrize(
    ("changes", "guessed"),
    [
        ({"INPUT_DIR": "..\\INPUT\\Town\\", "SLOPE_DATA": "Town.Slope.GIF"}, False),
        ({"INPUT_DIR": '"../Input/town" # here'}, False),
        ({"INPUT_DIR": "C:\\My studies\\Input\\town\\"}, True),
        ({"INPUT_DIR": "/cygdrive/c/sleuth/input/town/"}, True),
        ({"INPUT_DIR": "Input/town"}, True),
        ({"URBAN_DATA": SETTINGS["URBAN_DATA"][::-1]}, False),
        ({"encode": lambda text: text.replace("\n", "\r\n").replace("=", " = ").encode("utf-16")}, False),
        ({"encode": lambda text: text.lower().encode("utf-8-sig")}, False),
    ],
)
def test_studies_as_users_have_them(study, log, changes, guessed):
    assert study("calibrate", feedback=log, **changes) == study("calibrate")
    assert said(log.warnings, "INPUT_DIR", "is used") == guessed


@pytest.mark.parametrize(
    ("mode", "changes", "words"),
    [
        ("test", {"URBAN_DATA": []}, "not a SLEUTH scenario file"),
        ("test", {"URBAN_DATA": "town.urban.1990.gif"}, "one urban map"),
        ("test", {"URBAN_DATA": ["town.urban.1990.gif"] * 2}, "already has a map of 1990"),
        ("test", {"ROAD_DATA": "town.slope.gif"}, "no year in its name"),
        ("test", {"INPUT_DIR": "../Elsewhere"}, "Set INPUT_DIR"),
        ("test", {"SLOPE_DATA": "steep.gif"}, r"line \d+: there is no steep.gif"),
        ("test", {"SLOPE_DATA": "town.small.gif"}, "5 x 4 cells"),
        ("test", {"SLOPE_DATA": "text.gif"}, "cannot be opened"),
        ("test", {"BOOM": "1,01"}, r"line \d+.*BOOM.*not a number"),
        ("test", {"BOOM 1.01 #": ""}, "no = after its key"),
        ("test", {"MONTE_CARLO_ITERATIONS": []}, "does not set MONTE_CARLO_ITERATIONS"),
        ("test", {"CALIBRATION_ROAD_START": 101}, "at most 100"),
        ("test", {**LAND_USE, "LANDUSE_DATA": "town.landuse.1990.gif"}, "Give two"),
        ("test", {**LAND_USE, "LANDUSE_CLASS": ["10,a,URB", "20,b"]}, "two or more with no tag"),
        ("test", {**LAND_USE, "LANDUSE_CLASS": ["10,a,URB", "20,b", "31,c"]}, "no LANDUSE_CLASS: 30"),
        ("test", {**LAND_USE, "LANDUSE_CLASS": "10,a,URBAN"}, "URB, EXC"),
        ("calibrate", {"CALIBRATION_ROAD_STOP": 10}, "above its STOP"),
        ("calibrate", {"CALIBRATION_ROAD_STOP": 30, "CALIBRATION_ROAD_STEP": 0}, "never reaches"),
        ("predict", {"PREDICTION_START_DATE": 1980}, "before the first urban map"),
        ("predict", {"PREDICTION_STOP_DATE": 2005}, "not after the start"),
    ],
)
def test_faults_are_explained(study, mode, changes, words):
    picture("small", np.zeros((4, 5)))
    Path("Input/town/text.gif").write_text("no picture")
    with pytest.raises(UserError, match=words):
        study(mode, **changes)
    assert not Path("out").exists()


@pytest.mark.parametrize(
    ("name", "mode", "logs"),
    [
        ("test", "test", {"control_stats": 1, "avg": 3, "std_dev": 3, "coeff": 240}),
        ("land_test", "test", {"control_stats": 1, "avg": 3, "std_dev": 3, "coeff": 240}),
        ("calibrate", "calibrate", {"control_stats": 32}),
        ("predict", "predict", {"avg": 20, "coeff": 200}),
    ],
)
def test_the_stock_scenarios_run_unchanged(data, work, log, name, mode, logs):
    scenario = data / f"demo_city/Scenarios/scenario.demo200_{name}"
    urban_growth.sleuth_scenario(scenario=scenario, mode=mode, output_folder="out", feedback=log)
    assert {path.stem: len(next(iter(columns_of(path.name).values()))) for path in work.glob("out/*.log")} == logs
    assert Path("out/land_cover.tif").exists() == (name in ("land_test", "predict"))
    assert log.warnings == []


def test_the_logs_agree_with_the_patched_reference(shared, work):
    shutil.copytree(shared / "data/demo_city/Input", "Input", copy_function=shutil.copyfile)
    text = (shared / "data/demo_city/Scenarios/scenario.demo200_test").read_text()
    Path("scenario").write_text(text.replace("ITERATIONS=4", "ITERATIONS=200").replace("../Input", "Input"))
    urban_growth.sleuth_scenario(scenario="scenario", output_folder="out")
    mean, sd = columns_of("avg.log"), columns_of("std_dev.log")
    ours = {
        (year, name): (mean[column][k], sd[column][k])
        for k, year in enumerate((1950, 1970, 1990))
        for column, name in STATISTICS.items()
        if sd[column][k] > 0.1  # or the logs' two decimals would count as a difference
    }
    scores = z_scores(shared, "demo_selfmod", ours, 200)
    assert len(scores) >= 3 * 12
    assert {key: z for key, z in scores.items() if not abs(z) < 4.5} == {}


def test_road_weights_are_shares_of_the_highest_grey_level(study):
    study("predict", folder="dim")
    picture("roads.2010", 255 * (np.indices(town().shape)[0] % 8 == 0))
    study("predict")
    assert Path("out/avg.log").read_text() == Path("dim/avg.log").read_text()
