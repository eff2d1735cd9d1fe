import json
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest
from histories import grown, hills, simulated_history, villages, write_history
from maps import ROOT, raster, read, read_rows, said

import urban_growth
from urban_growth import Cancelled, Feedback, UserError

YEARS = (1990, 2000, 2010, 2020)
QUICK = {"evaluations": 60, "runs": 2}


def parameters(path="m.json"):
    return json.loads(Path(path).read_text())["parameters"]


@pytest.fixture
def maps(work):
    return write_history(grown(villages((60, 60), 6), YEARS, 120))


@pytest.mark.parametrize(("dispersion", "spread", "resistance"), [(6, 30, 80), (30, 10, 25)])
@pytest.mark.slow
def test_sleuths_coefficients_are_recovered(work, dispersion, spread, resistance):
    slope = raster("slope.tif", (20 * hills((160, 160))).astype("float32"))
    truth = {"dispersion": dispersion, "breed": 40, "spread": spread, "slope_resistance": resistance}
    urban = simulated_history(urban_growth.sleuth, villages((160, 160), 40), YEARS, slope=slope, **truth)
    urban_growth.calibrate(urban=urban, slope=slope, output="m.json")
    found = parameters()
    assert found["SPREAD"] == pytest.approx(spread, rel=0.35)
    assert found["DISPERSION"] == pytest.approx(dispersion, rel=0.5)
    assert found["SLOPE_RESISTANCE"] == pytest.approx(resistance, abs=25)
    again = urban_growth.sleuth(urban=urban[0], slope=slope, parameters="m.json", end_year=2020, runs=30)
    assert again["built_cells"] == pytest.approx(read(urban[-1]).sum() - read(urban[0]).sum(), rel=0.1)


def test_gravitys_exponent_is_recovered_and_plotted(work):
    urban = simulated_history(urban_growth.gravity, villages((150, 150), 10), YEARS, gamma=3.2, new_cells=600)
    urban_growth.calibrate(urban=urban, model="gravity", output="m.json", report="r.html", runs=1)
    assert parameters()["GAMMA"] == pytest.approx(3.2, abs=0.35)
    assert set(json.loads(Path("m.json").read_text())["calibration"]["gamma"]) == {"hazard", "paper", "free_scale"}
    assert "The distance exponent" in Path("r.html").read_text()


def test_the_report_does_not_claim_the_estimate_for_a_gamma_that_was_set(maps):
    urban_growth.calibrate(urban=maps, model="gravity", settings="GAMMA=2", report="r.html", runs=1)
    page = Path("r.html").read_text(encoding="utf-8")
    assert "none of these is used" in page and "is the one used" not in page


@pytest.mark.parametrize("dates", [3, 4])
def test_the_report_leads_with_the_share_placed_and_shows_r_squared_from_four_maps(maps, dates):
    urban_growth.calibrate(urban=maps[:dates], model="gravity", report="r.html", runs=1)
    page = Path("r.html").read_text(encoding="utf-8")
    cells = re.findall(r"<td[^>]*>([^<]*)</td>", page[page.index("Fit by year") :])
    _, observed, built, placed, merit = cells[5 * (dates - 2) :][:5]
    share = float(placed[:-1]) / 100
    assert observed == built and re.search(r'class="figures"><div><b>([^<]*)', page)[1] == placed
    assert float(merit) == pytest.approx(share / (2 - share), abs=1e-3)
    assert ("Xmean" in cells) == (dates == 4) and "given the observed amounts" in page


def test_a_users_model_is_calibrated_in_its_declared_range(work, monkeypatch):
    monkeypatch.setenv("URBAN_GROWTH_MODELS", str(ROOT / "examples"))
    found = []
    for power in (0.7, 4):
        urban = simulated_history(
            urban_growth.infill, villages((70, 70)), (2000, 2003, 2006), power=power, new_cells=900
        )
        urban_growth.calibrate(urban=urban, model="infill", output="m.json")
        found.append(parameters()["POWER"])
    assert found == pytest.approx([0.7, 4], rel=0.35)


@pytest.mark.parametrize("model", ["dla", "unwilling_neighbour", "suitability"])
def test_every_models_file_is_taken_by_its_tool(maps, model, log):
    urban_growth.calibrate(urban=maps, model=model, output="m.json", report="r.html", evaluations=10, runs=1)
    done = getattr(urban_growth, model)(urban=maps[-1], parameters="m.json", new_cells=50, runs=2, feedback=log)
    assert done["built_cells"] == 50 and said(log.assumptions, "m.json")


@pytest.mark.slow
def test_heights_is_fitted_to_a_histogram(work):
    urban_growth.heights(size=48, coverage=25, noise=45, runs=1, floors="h.tif")
    urban_growth.calibrate(model="heights", heights="h.tif", output="m.json", report="r.html", evaluations=300, runs=1)
    scores = json.loads(Path("m.json").read_text())["calibration"]["scores"]
    assert scores["mean_floors"] == pytest.approx(read("h.tif").mean(), rel=0.15) and scores["score"] > 0.8
    urban_growth.heights(size=48, parameters="m.json", runs=1, floors="again.tif")
    assert read("again.tif").mean() == pytest.approx(read("h.tif").mean(), rel=0.3)


@pytest.mark.slow
def test_the_default_search_of_five_coefficients_matches_the_grids_in_a_tenth_of_the_trials(work):
    slope = raster("slope.tif", (20 * hills((72, 72))).astype("float32"))
    layers = {"slope": slope, "roads": raster("roads.tif", np.eye(72, dtype=bool))}
    urban = simulated_history(urban_growth.sleuth, villages((72, 72), 20), (2000, 2005, 2010), spread=35, **layers)
    grid = urban_growth.calibrate(urban=urban, search="grid", trials="t.csv", runs=2, **layers)
    evolved = urban_growth.calibrate(urban=urban, runs=2, **layers)
    assert evolved["trial_count"] <= grid["trial_count"] / 10 and evolved["score"] >= 0.95 * grid["score"]
    rows = read_rows("t.csv")
    assert {row["spread"] for row in rows if row["stage"] == "coarse"} == {"0", "25", "50", "75", "100"}
    assert list(dict.fromkeys(row["stage"] for row in rows)) == [
        "coarse",
        "fine",
        "final",
        "semi-final",
        "finalist",
        "result",
    ]


def test_the_default_objective_sees_an_overshoot_that_r_squared_does_not(data, work):
    folder = data / "demo_city/Input/demo200"
    layers = {kind: sorted(folder.glob(f"demo200.{kind}.19*")) for kind in ("urban", "roads")}
    layers.update(slope=folder / "demo200.slope.gif", excluded=folder / "demo200.excluded.gif")
    held = "DISPERSION=20, BREED=20, SPREAD=20, SLOPE_RESISTANCE=20, ROAD_GRAVITY=20, SELF_MODIFICATION=on"
    done = urban_growth.calibrate(**layers, settings=held, output="m.json")
    scores = json.loads(Path("m.json").read_text())["calibration"]["scores"]
    assert scores["pop"] > 0.99 and scores["compare"] == pytest.approx(1 / 6.4, rel=0.05) and done["score"] < 0.05
    # The forecasting coefficients are the reference's own means in the last year.
    oracle = read_rows(data.parent / "models/sleuth-oracle/runs.csv")
    for row in oracle:
        if (row["set"], row["variant"], row["year"]) == ("mixed_selfmod", "patched", "1990") and row[
            "statistic"
        ].upper() in parameters():
            assert parameters()[row["statistic"].upper()] == pytest.approx(float(row["mean"]), abs=1)
    assert parameters()["SPREAD"] > 30


@pytest.mark.parametrize("objective", ["figure_of_merit", "lee_sallee", "fractional", "osm", "product"])
def test_each_objective_is_the_score_that_is_maximised(maps, objective):
    urban_growth.calibrate(urban=maps, objective=objective, trials="t.csv", **QUICK)
    rows = read_rows("t.csv")
    finalists = [row for row in rows if row["stage"] == "finalist"]
    assert rows[-1]["spread"] == max(finalists, key=lambda row: float(row["score"]))["spread"]
    assert 0 < float(rows[-1]["score"]) <= 1
    if objective != "fractional":
        assert all(row["score"] == row[objective.replace("lee_sallee", "leesalee")] for row in rows)


class StopAt(Feedback):
    def __init__(self, share):
        super().__init__()
        self.share, self.said = share, []

    def show(self, level, text):
        self.said.append(text)

    def show_progress(self, fraction):
        self.cancelled = fraction > self.share


def test_a_cancelled_calibration_resumes_to_the_same_answer(maps, work):
    urban_growth.calibrate(urban=maps, output="whole.json", trials="whole.csv", workers=1, **QUICK)
    with pytest.raises(Cancelled):
        urban_growth.calibrate(urban=maps, output="m.json", feedback=StopAt(0.4), **QUICK)
    checkpoint = work / "m.json.checkpoint"
    assert not (work / "m.json").exists()
    checkpoint.write_bytes(checkpoint.read_bytes()[:-9])
    log = StopAt(2)
    urban_growth.calibrate(urban=maps, output="m.json", trials="t.csv", workers=2, feedback=log, **QUICK)
    assert said(log.said, "Resuming") and not checkpoint.exists()
    assert (work / "m.json").read_text() == (work / "whole.json").read_text()
    assert read_rows("t.csv") == read_rows("whole.csv")


@pytest.mark.slow
def test_a_killed_calibration_resumes_to_the_same_answer(maps, work):
    words = [sys.executable, "-m", "urban_growth", "calibrate", "--checkpoint", "c", "--output", "m.json"]
    process = subprocess.Popen([*words, *(word for path in maps for word in ("--urban", path))])
    while process.poll() is None and not ((work / "c").exists() and (work / "c").stat().st_size > 20_000):
        time.sleep(0.002)
    process.kill()
    assert process.wait() == (1 if sys.platform == "win32" else -signal.SIGKILL) and not (work / "m.json").exists()
    resumed = urban_growth.calibrate(urban=maps, checkpoint="c")
    assert resumed == urban_growth.calibrate(urban=maps)


def test_a_checkpoint_of_other_inputs_is_refused_and_kept(maps, work):
    first = urban_growth.calibrate(urban=maps, checkpoint="c", **QUICK)
    kept = (work / "c").read_bytes()
    moved = shutil.copy(maps[-1], "moved_2020.tif")
    assert urban_growth.calibrate(urban=[*maps[:-1], moved], checkpoint="c", **QUICK) == first
    changed = read(moved)
    changed[0, 0] ^= 1
    other = {"urban": [*maps[:-1], raster(moved, changed)]}
    for change in (other, {"seed": 2}, {"settings": "CRITICAL_SLOPE=9"}, {"objective": "osm"}):
        with pytest.raises(UserError, match="other layers or settings"):
            urban_growth.calibrate(**{"urban": maps, **change}, checkpoint="c", **QUICK)
    with pytest.raises(UserError, match="not a checkpoint"):
        urban_growth.calibrate(urban=maps, checkpoint=maps[0], **QUICK)
    assert (work / "c").read_bytes() == kept


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"settings": "SPEED=3"}, "names of sleuth are"),
        ({"settings": "SPREAD=10..400"}, "at most 100"),
        ({"settings": "SPREAD=1,5"}, "not a number"),
        ({"settings": "RULES=reference..published"}, "one value"),
        ({"objective": "osm", "start": 1}, "needs 4 maps"),
        ({"start": 3}, "at least 2 dates"),
        ({"years": "2020,2010,2000,1990"}, "no growth to learn"),
        ({"model": "heights"}, "HEIGHTS"),
    ],
)
def test_bad_settings_are_explained(maps, arguments, message):
    urban = maps[arguments.get("start", 0) :]
    with pytest.raises(UserError, match=message):
        urban_growth.calibrate(urban=urban, **{key: value for key, value in arguments.items() if key != "start"})


def test_a_model_file_from_another_cell_size_is_warned_of(maps, log):
    urban_growth.calibrate(urban=maps, output="m.json", settings="spread = 5..9 breed=3", **QUICK)
    assert 5 <= parameters()["SPREAD"] <= 9 and parameters()["BREED"] == 3
    urban_growth.sleuth(urban=maps[-1], parameters="m.json", cell_size=50, runs=1, feedback=log)
    assert said(log.warnings, "cells of 100 m", "50 m")
