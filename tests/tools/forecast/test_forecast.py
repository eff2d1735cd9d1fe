import json
from pathlib import Path

import numpy as np
import pytest
from histories import grown, hills, villages, write_history
from maps import block, raster, read, read_rows, said, statistics, vector

import urban_growth
from urban_growth import Feedback, Landscape, UserError
from urban_growth.core.forecasting.holdout import hold_out
from urban_growth.core.landscape import History
from urban_growth.core.models.gravity.parameters import SPEC as GRAVITY

SHAPE = (110, 120)
GOOD = hills(SHAPE, 3) > 0.5
MAPS = grown(villages(SHAPE, 25), (1980, 1990, 2000, 2010, 2020), 600, pull=np.where(GOOD, 30, 1))
del MAPS[1980]  # its square villages are unlike any later map, and calibration rests on the past being like the future


@pytest.fixture(scope="module")
def fitted(tmp_path_factory):
    """A forecast of 2020 that has not seen it."""
    folder, log = tmp_path_factory.mktemp("forecast"), Feedback()
    *urban, last = write_history(MAPS, folder)
    inputs = {"urban": urban, "drivers": raster(folder / "soil.tif", GOOD), "end_year": 2020}
    names = {
        "probability": "p.tif",
        "result": "r.tif",
        "year": "y.tif",
        "statistics": "s.csv",
        "report": "r.html",
        "output": "m.json",
    }
    done = urban_growth.forecast(**inputs, **{key: folder / name for key, name in names.items()}, runs=10, feedback=log)
    return inputs, done, last, log


def test_the_standard_outputs_follow_the_trend(fitted):
    done = fitted[1]
    result, chance, year = (read(done[name]) for name in ("result", "probability", "year"))
    assert (done["built_cells"], done["low_km2"], done["high_km2"]) == pytest.approx((600, 1.5, 15.6), rel=2e-3)
    assert np.array_equal(result == 1, MAPS[2010]) and np.array_equal(chance < 0, MAPS[2010])
    assert (
        chance.clip(0).sum() == pytest.approx(600, rel=1e-3) and chance[result == 2].min() >= chance[result == 0].max()
    )
    assert np.bincount(year[result == 2])[2011:].tolist() == [60] * 10
    assert statistics(done["statistics"])[2020, "area"] == (MAPS[2010].sum() + 600, 0)


def test_it_beats_the_naive_rules_where_a_driver_is_at_work_and_says_so(fitted):
    inputs, done, last, _ = fitted
    scores = urban_growth.validate(start=inputs["urban"][-1], observed=last, simulated=done["result"])
    assert scores["figure_of_merit"] > 1.2 * scores["naive_figure_of_merit"]
    knots, logits = json.loads(Path(done["output"]).read_text())["members"][0]["adapted"]["curves"]["driver:soil"]
    assert knots == [0, 1] and 10 < np.exp(logits[1]) < 60, "the planted odds are 30"
    page = Path(done["report"]).read_text()
    assert done["verdict"] == "better" and done["lead_low"] > 0 and "The amount of growth is the larger" in page
    assert (
        page.index("expected growth")
        < page.index("<img")
        < page.index("The forecast beat the naive")
        < page.index("<h2>")
    )


@pytest.mark.slow
def test_of_the_simulation_models_the_one_that_sees_the_driver_gets_most_weight(fitted, work):
    urban_growth.forecast(**fitted[0], models="suitability,gravity,sleuth", output="m.json")
    weights = {member["model"]: member["weight"] for member in json.loads(Path("m.json").read_text())["members"]}
    assert max(weights, key=weights.get) == "suitability"


def test_given_the_amount_its_probabilities_come_true(fitted, work):
    urban_growth.forecast(**fitted[0], parameters=fitted[1]["output"], new_cells=600, probability="p.tif")
    chance = read("p.tif")
    for low, high in ((0, 0.05), (0.05, 0.2), (0.2, 0.4), (0.4, 1)):
        chosen = (chance >= low) & (chance < high)
        assert chosen.sum() > 100 and MAPS[2020][chosen].mean() == pytest.approx(chance[chosen].mean(), abs=0.06)


def test_a_scenario_reruns_without_refitting(fitted, work, monkeypatch):
    inputs, done = fitted[:2]
    monkeypatch.delattr("urban_growth.core.forecasting.evidence.fit_members")
    again = urban_growth.forecast(
        **inputs, parameters=done["output"], probability="same.tif", workers=1, report="r.html"
    )
    assert (
        np.array_equal(read("same.tif"), read(done["probability"]))
        and again["figure_of_merit"] == done["figure_of_merit"]
    )
    belt = vector("belt.gpkg", [block(0, 0, 110, 60)])
    urban_growth.forecast(**inputs, parameters=done["output"], excluded=belt, probability="belt.tif")
    chance = read("belt.tif").clip(0)
    assert not chance[:, :60].any() and chance.sum() == pytest.approx(600, rel=1e-3)


def test_it_says_so_when_nothing_beats_the_naive_rules(work, log):
    from urban_growth.core.analysis.scores.naive import local_density

    maps = {1990: villages((60, 60))}
    for year in (2000, 2010):
        before = maps[year - 10]
        maps[year] = before | (local_density(before) >= 17)
    done = urban_growth.forecast(
        urban=write_history(maps), models="gravity", output="m.json", report="r.html", feedback=log
    )
    assert done["naive_figure_of_merit"] == 1 and done["verdict"] != "better" and done["lead_high"] >= done["lead_low"]
    assert said(log.warnings, "The best naive rule (local density) placed 100.0%")
    assert "beat the naive" not in Path("r.html").read_text()
    assert urban_growth.forecast(urban=write_history(maps), parameters="m.json")["built_cells"] == done["built_cells"]


def test_with_two_dates_no_fold_sees_the_growth_that_it_is_tested_on(work):
    history = History((1990, 2000), (MAPS[1990], MAPS[2000]))
    first, second = hold_out(lambda year: (Landscape.of(MAPS[year]), history[:1]), np.ones(SHAPE, bool), history).folds
    assert np.array_equal(first.tested, ~second.tested)
    for fold in (first, second):
        assert np.array_equal(fold.history.maps[1][fold.tested], MAPS[1990][fold.tested])
        assert np.array_equal(fold.land.urban, MAPS[1990]) and not fold.land.buildable()[fold.tested].any()
    urban_growth.forecast(urban=write_history(MAPS), start_year=2000, end_year=2005, runs=2, report="r.html")
    assert "alternate blocks" in Path("r.html").read_text()


def test_too_little_history_is_explained(work):
    later = MAPS[1990].copy()
    later[0, :3] = True
    with pytest.raises(UserError, match="Only 3 cells become urban"):
        urban_growth.forecast(urban=write_history({1990: MAPS[1990], 2000: later}))


NAMESAKE = """
from urban_growth import WeightedModel


class Namesake(WeightedModel):
    name = "namesake"
    title = {title!r}

    def weights(self, urban, values, year):
        return 1.0 * ~urban
"""


@pytest.mark.parametrize("title", [GRAVITY.title, "Local density", "Forecast"])
def test_a_users_model_may_have_anothers_title(work, monkeypatch, title):
    monkeypatch.setenv("URBAN_GROWTH_MODELS", str(work))
    urban, found = write_history(grown(villages((50, 50), 6), (1990, 2000, 2010), 120)), []
    for own in ("Unique", title):
        (work / "namesake.py").write_text(NAMESAKE.format(title=own))
        done = urban_growth.forecast(urban=urban, models="gravity,namesake", output="m.json", probability="p.tif")
        file = json.loads(Path("m.json").read_text())
        found.append((done, file["members"], [*file["skill"]["figures"].values()]))
    assert found[0] == found[1]
    urban_growth.hindcast(urban=urban, models="gravity,namesake", runs=2, table="t.csv")
    names = [row["prediction"] for row in read_rows("t.csv")]
    assert len(names) == 6 and (f"{title} (namesake)" in names)
