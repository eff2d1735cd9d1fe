"""A test claims no more than it shows, and never sees what is dated after its start."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from histories import grown, hills, villages, write_history
from maps import at, block, raster, read_rows, said, vector
from shapely.geometry import LineString

import urban_growth
from urban_growth.benchmarks.verdicts import verdict

SHAPE = (70, 80)
MAPS = grown(villages(SHAPE, 14), (1990, 2000, 2010, 2020), 250)
NEW = MAPS[2020] & ~MAPS[2010]


@pytest.mark.parametrize("cause", ["scatter", "density"])
def test_skill_is_not_claimed_where_there_can_be_none(cause):
    assert "better" not in {verdict(cause, seed) for seed in range(6)}


def test_a_planted_driver_is_found():
    assert {verdict("driver", seed) for seed in range(4)} == {"better"}


def later_layers(seed):
    """Every kind of input, with a part that is dated after 2010 and depends on the seed. Seed 0 shows the answer."""
    shown = NEW if seed == 0 else hills(SHAPE, seed) > 0.7
    old, new = LineString([at(35, 0), at(35, 80)]), LineString([at(0, 20 + 9 * seed), at(70, 30)])
    lines = vector("lines.gpkg", [old, new], opened=[1980, 2015], lanes=[2, 1 + 7 * seed])
    return {
        "roads": [lines, raster("streets_2020.tif", (shown * (1 + 40 * seed)).astype("uint8"))],
        "road_year_field": "opened",
        "road_weight_field": "lanes",
        "drivers": [raster("soil_1985.tif", hills(SHAPE)), raster("lights_2019.tif", shown)],
        "land_cover": raster("cover_2020.tif", (1 + shown + 2 * MAPS[1990]).astype("uint8")),
        "excluded": [
            vector("lake.gpkg", [block(0, 0, 5, 5)]),
            raster("parks_2018.tif", ~shown & (hills(SHAPE, 9) > 0.5)),
        ],
    }


def test_nothing_dated_after_the_start_changes_a_forecasts_test(work):
    found = []
    for seed in (0, 1):
        urban_growth.forecast(urban=write_history(MAPS), **later_layers(seed), output="m.json")
        found.append(json.loads(Path("m.json").read_text())["skill"])
    assert found[0] == found[1] and "unchecked" not in found[0]
    assert set(found[0]["held_back"]) == {"lines", "streets_2020", "lights_2019", "cover_2020", "parks_2018"}


def test_nothing_dated_after_the_start_changes_a_hindcast_not_even_the_last_map(work):
    found = []
    for seed in (0, 1):
        last = grown(MAPS[2010], (2010, 2020), 100 + 99 * seed, seed=seed)[2020].astype("uint8")
        last[: 9 * seed] = 255
        urban = [*write_history(MAPS)[:-1], raster("last_2020.tif", last, nodata=255)]
        models = "forecast,suitability,gravity"
        done = urban_growth.hindcast(urban=urban, **later_layers(seed), models=models, runs=3, output_folder=True)
        found.append({name: np.asarray(one).tolist() for name, one in done["output_folder"].items()})
    assert found[0] == found[1] and len(found[0]) == 6


def test_a_layer_of_the_tests_first_year_is_used_and_one_of_the_next_is_not(work):
    urban, answer = write_history(MAPS), MAPS[2020] & ~MAPS[1990]
    placed = [
        urban_growth.forecast(urban=urban, drivers=raster(f"a_{year}.tif", answer))["placed"] for year in (2010, 2011)
    ]
    assert placed[0] > 1.5 * placed[1]


def test_a_lone_road_layer_is_dated_by_its_name(work):
    figures = [
        urban_growth.forecast(urban=write_history(MAPS), **more)["figure_of_merit"]
        for more in ({}, {"roads": raster("streets_2020.tif", MAPS[2020] & ~MAPS[1990])})
    ]
    assert figures[0] == figures[1]


@pytest.mark.parametrize("tool", ["forecast", "hindcast"])
def test_an_undated_layer_is_named_and_does_not_raise_the_verdict(tool, work):
    test, more = getattr(urban_growth, tool), {"models": "suitability", "runs": 3, "urban": write_history(MAPS)}
    plain = test(**more)
    leaky = test(**more, drivers=raster("lights.tif", MAPS[2020] & ~MAPS[1990]), report="r.html")
    page = Path("r.html").read_text()
    assert leaky["verdict"] == plain["verdict"] != "better"
    assert float(re.search(r"With them it placed ([\d.]+)%", page)[1]) > 150 * plain["placed"]
    if tool == "forecast":  # a hindcast returns the figures of the maps that it writes
        assert leaky["placed"] == plain["placed"] and leaky["lead_high"] == plain["lead_high"]
    opening = page[page.index("<body") : page.index("Technical details")]
    assert f"<b>{plain['placed']:.1%}" in opening and "more right than wrong" in opening
    assert not re.search(r"AUC|Brier|igure of merit", re.sub(r'src="[^"]*"', "", opening))


def test_a_hindcast_lowers_every_models_verdict_though_no_report_is_asked_for(work, log):
    answer = raster("lights.tif", MAPS[2020] & ~MAPS[1990])
    models = {"models": "forecast,suitability", "runs": 3, "urban": write_history(MAPS), "observed_amount": True}
    done = urban_growth.hindcast(**models, drivers=answer, table="t.csv", feedback=log)
    rows = [row for row in read_rows("t.csv") if row["verdict"]]
    assert done["verdict"] != "better" and said(log.warnings, "no date", "lights") and len(rows) == 2
    assert all(float(row["lead_low"]) > 0 and row["verdict"] != "better" for row in rows)
    assert all(float(row["placed_without_undated"]) < 0.7 * float(row["placed"]) for row in rows)
    assert urban_growth.hindcast(**models, drivers=answer, driver_years=0)["verdict"] == "better"


def test_a_stored_verdict_is_the_lower_of_its_two_tests(work):
    """As version 0.3 stored them, with the test that had the undated layers first."""
    urban_growth.forecast(urban=write_history(MAPS), output="m.json")
    content = json.loads(Path("m.json").read_text())
    high, low = ({**content["skill"]["lead"], "low": end, "high": end + 0.1} for end in (0.2, -0.2))
    content["skill"].update(lead=high, unchecked={"layers": ["lights"], "figure": 0.1, "lead": low})
    Path("m.json").write_text(json.dumps(content))
    assert urban_growth.forecast(baseline="m.json")["verdict"] == "worse"


def test_validate_gives_the_interval_in_its_numbers_table_and_report(work):
    *_, start, observed = write_history(MAPS)
    nearly = raster("nearly.tif", MAPS[2020] ^ (NEW & (np.arange(SHAPE[1]) % 5 == 0)))
    done = urban_growth.validate(start=start, observed=observed, simulated=nearly, table="t.csv", report="r.html")
    assert done["placed"] == pytest.approx(2 * done["hits"] / (2 * done["hits"] + done["misses"]))
    own, *rules = read_rows("t.csv")
    best = max(float(rule["placed"]) for rule in rules)
    assert done["lead_low"] < done["placed"] - best == pytest.approx(float(own["lead"]), abs=1e-5)
    assert done["verdict"] == own["verdict"] == "better" and float(own["lead_high"]) == pytest.approx(done["lead_high"])
    assert f"interval of {100 * done['lead_low']:+.1f} to {100 * done['lead_high']:+.1f}" in Path("r.html").read_text()
    assert urban_growth.validate(start=start, observed=observed, simulated=start)["verdict"] == "worse"


def test_a_first_release_file_claims_nothing(work, log):
    file = Path(__file__).parents[2] / "released" / "forecast.json"
    done = urban_growth.forecast(urban=write_history(MAPS), parameters=file, new_cells=9, feedback=log)
    assert (done["verdict"], done["lead_low"]) == ("unclear", None) and said(log.warnings, "holds no interval")
