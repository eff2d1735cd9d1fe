"""The modeler's models that come with the plugin."""

import csv
import json
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from maps import ROOT, read

import urban_growth

pytestmark = pytest.mark.qgis
RELEASED = ROOT / "tests" / "released"


def rows(path):
    with open(path, encoding="utf-8") as file:
        return list(csv.DictReader(file))


@pytest.fixture
def nothing_idle(qgis, monkeypatch):
    """Fails the test if a step is given something that cannot apply."""
    attempt = qgis.attempt

    def checked(*names, **parameters):
        done = attempt(*names, **parameters)
        assert re.findall(r".*(?:no effect|leave this output out).*", done.stdout + done.stderr) == []
        return done

    monkeypatch.setattr(qgis, "attempt", checked)


@pytest.fixture
def land(demo):
    return {
        "DEM": demo / "dem.tif",
        "ROADS": demo / "roads.gpkg",
        "EXCLUDED": [demo / "parks.gpkg", demo / "river.gpkg"],
        "CELL_SIZE": 120,
    }


def test_calibrate_simulate_validate(qgis, demo, land, work, nothing_idle):
    maps = [demo / f"urban_{year}.tif" for year in (1990, 2000, 2010, 2020)]
    outputs = {"calibrate:Model": "model.json", "simulate:Simulated": "p.tif", "validate:Scores": "scores.csv"}
    qgis.run(
        "calibrate_simulate_validate",
        URBAN=maps[:3],
        START=maps[2],
        OBSERVED=maps[3],
        END_YEAR=2020,
        EVALUATIONS=60,
        RUNS=10,
        **land,
        **{name: work / file for name, file in outputs.items()},
    )
    assert json.loads((work / "model.json").read_text())["calibration"]["years"] == [1990, 2000, 2010]
    inputs = {name.lower(): value for name, value in land.items()}
    urban_growth.sleuth(
        urban=maps[2], end_year=2020, parameters="model.json", runs=10, probability="by_hand.tif", **inputs
    )
    assert np.array_equal(read("p.tif"), read("by_hand.tif"))
    merit = {row["prediction"]: float(row["figure_of_merit"]) for row in rows("scores.csv")}
    assert merit["Simulated"] > 10 * merit["Random allocation"]


def test_the_first_releases_calibration_chain_still_runs(qgis, demo, land, work):
    maps = [demo / f"urban_{year}.tif" for year in (2000, 2010, 2020)]
    outputs = {"calibrate:Model": "model.json", "simulate:Simulated": "p.tif", "validate:Scores": "scores.csv"}
    qgis.run(
        RELEASED / "calibrate_simulate_validate.model3",
        URBAN=maps[:2],
        START=maps[1],
        OBSERVED=maps[2],
        END_YEAR=2020,
        EVALUATIONS=10,
        RUNS=2,
        **{**land, "CELL_SIZE": 240},
        **{name: work / file for name, file in outputs.items()},
    )
    merit = {row["prediction"]: float(row["figure_of_merit"]) for row in rows("scores.csv")}
    assert merit["Simulated"] > merit["Random allocation"]


def test_a_baseline_two_scenarios_and_their_comparison(qgis, demo, land, work, nothing_idle):
    outputs = {"baseline:Baseline": "0.tif", "first:First": "1.tif", "second:Second": "2.tif"}
    outputs.update({"compare:Table": "t.csv", "compare:Differences": "maps", "compare:Report": "r.html"})
    belt = demo / "green_belt.gpkg"
    qgis.run(
        "compare_scenarios",
        URBAN=[demo / f"urban_{year}.tif" for year in (2000, 2010, 2020)],
        END_YEAR=2040,
        FIRST_NAME="Green belt",
        FIRST_EXCLUDED=belt,
        SECOND_NAME="Growth area",
        SECOND_INCENTIVES=belt,
        ZONES=demo / "districts.gpkg",
        EXPOSURE=[belt, demo / "parks.gpkg"],
        **land,
        **{name: work / file for name, file in outputs.items()},
    )
    table = rows("t.csv")
    totals = {row["scenario"]: float(row["new_km2"]) for row in table if row["topic"] == "total"}
    assert list(totals) == ["Baseline", "Green belt", "Growth area"]
    assert list(totals.values()) == pytest.approx([totals["Baseline"]] * 3, abs=0.05)
    base, spared, drawn = (float(row["new_km2"]) for row in table if row["name"] == "green_belt")
    assert spared < 0.1 * base and drawn > 1.1 * base
    assert [row["name"] for row in table if row["topic"] == "change"] == ["Newly protected", "Incentive"]
    first = read("maps/difference_1_green_belt.tif")
    assert np.allclose(first[first > -2], (read("1.tif") - read("0.tif"))[first > -2], atol=2e-6)
    assert "Green belt builds" in (work / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("released", [False, True], ids=["shipped", "first release"])
def test_baseline_against_green_belt_from_its_file(qgis, demo, land, work, released, request):
    if not released:  # the first release's file names its own models, which the scenario does not need
        request.getfixturevalue("nothing_idle")
    outputs = {"baseline:Baseline": "base.tif", "scenario:Scenario": "belt.tif", "compare:Table": "zones.csv"}
    done = qgis.attempt(
        (RELEASED if released else qgis.plugin / "processing" / "models") / "green_belt_scenario.model3",
        URBAN=[demo / f"urban_{year}.tif" for year in (2000, 2010, 2020)],
        END_YEAR=2040,
        GREEN_BELT=demo / "green_belt.gpkg",
        ZONES=demo / "districts.gpkg",
        **land,
        **{name: work / file for name, file in outputs.items()},
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.count("nothing is fitted again") == 1
    assert bool(re.search(r"Testing [^.]*SLEUTH", done.stdout)) == released
    differences = {row["zone"]: float(row["diff_km2"]) for row in rows("zones.csv")}
    assert len(differences) == 5 and min(differences, key=differences.get) == "Central"
    assert sum(differences.values()) == pytest.approx(0, abs=0.05)  # the belt moves growth, and does not lessen it
    base, belt = read("base.tif"), read("belt.tif")
    assert np.count_nonzero((base > 0.25) & (belt == 0)) > 20 and not belt[base == 0].clip(0).any()


def test_land_cover_with_and_without_clearing(qgis, demo, work, nothing_idle):
    (work / "spare.csv").write_text("from,to,multiple\nForest,*,0\n")
    outputs = {"baseline:Baseline": "0.tif", "scenario:Scenario": "1.tif", "compare:Table": "t.csv"}
    qgis.run(
        "land_change_scenario",
        MAPS=[demo / f"cover_{year}.tif" for year in (2000, 2010, 2020)],
        URBAN_VALUES="Urban",
        END_YEAR=2040,
        CELL_SIZE=100,
        NAME="No clearing",
        TRANSITIONS=work / "spare.csv",
        **{name: work / file for name, file in outputs.items()},
    )
    (forest,) = (row for row in rows("t.csv") if list(row.values())[:4] == ["No clearing", "area", "All land", "4"])
    base, spared = (np.count_nonzero(read(name) == 4) / 100 for name in ("0.tif", "1.tif"))
    assert base < float(forest["start"]) < spared and float(forest["difference"]) == pytest.approx(spared - base, 1e-3)


def test_the_files_hold_no_paths():
    files = list((ROOT / "processing" / "models").glob("*.model3"))
    values = [option.get("value", "") for file in files for option in ElementTree.parse(file).iter("Option")]
    assert len(files) == 6 and [value for value in values if re.search(r"(^|\s)(/\w|[A-Z]:[\\/])", value)] == []
