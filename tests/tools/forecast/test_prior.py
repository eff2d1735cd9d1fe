"""What other cities teach, alone and as the lead of a forecast."""

import json
from pathlib import Path

import numpy as np
import pytest
from histories import grown, hills, villages, write_history
from maps import at, raster, read, read_rows, said, vector
from shapely.geometry import LineString

import urban_growth
from urban_growth import Feedback, UserError
from urban_growth.core.analysis.distance import distance_to
from urban_growth.core.models.prior.network import OVERRIDE, SHIPPED

SHAPE = (90, 100)
MAPS = grown(villages(SHAPE, 20), (1990, 2000, 2010, 2020), 400)
WEST = np.broadcast_to(np.arange(SHAPE[1]) < 50, SHAPE)


def test_one_map_is_enough_and_is_said_to_be_untested(work, log):
    *_, start, observed = write_history(MAPS)
    outputs = {"result": "r.tif", "probability": "p.tif", "output": "m.json", "report": "r.html"}
    done = urban_growth.forecast(urban=start, new_cells=400, end_year=2020, **outputs, feedback=log)
    assert (done["verdict"], done["figure_of_merit"], done["built_cells"]) == ("untested", None, 400)
    assert said(log.warnings, "nothing could be tested", "than the best naive rule") and len(log.warnings) == 1
    assert "nothing could be tested" in Path("r.html").read_text() and read("p.tif").clip(0).sum() == pytest.approx(
        400, 1e-3
    )
    scores = urban_growth.validate(start=start, observed=observed, simulated="r.tif", table=True)
    table = scores["table"].set_index("prediction")
    assert scores["verdict"] != "worse" and table["placed_low"]["Simulated"] > table["placed"]["Random allocation"]
    again = urban_growth.forecast(urban=start, new_cells=400, end_year=2020, parameters="m.json", probability="q.tif")
    assert again["verdict"] == "untested" and np.array_equal(read("p.tif"), read("q.tif"))


def test_one_map_and_no_amount_is_asked_for_one(work):
    with pytest.raises(UserError, match=r"no past growth.*New urban area \(NEW_AREA\)"):
        urban_growth.forecast(urban=write_history(MAPS)[0])


def test_one_map_cannot_teach_a_drivers_effect(work, log):
    urban_growth.forecast(urban=write_history(MAPS)[0], drivers=raster("soil.tif", WEST), new_cells=9, feedback=log)
    assert said(log.warnings, "DRIVERS", "no effect")


@pytest.mark.parametrize("dates", [1, 3])
def test_slope_roads_and_resistance_act_on_a_forecast_that_was_fitted_without_them(dates, work):
    known = {"urban": write_history(MAPS)[-dates:], "new_cells": 400}
    base = urban_growth.forecast(**known, output="m.json", probability=True)["probability"].masked()
    beside = np.broadcast_to(np.abs(np.arange(SHAPE[1]) - 30) <= 2, SHAPE) & (distance_to(MAPS[2020]) > 1.5)
    for layers, where, sign in (
        ({"slope": raster("slope.tif", 15.0 * WEST)}, WEST, -1),
        ({"excluded": raster("costly.tif", (60 * WEST).astype("uint8"))}, WEST, -1),
        ({"roads": vector("road.gpkg", [LineString([at(0, 30.5), at(90, 30.5)])])}, beside, 1),
    ):
        chance = urban_growth.forecast(**known, **layers, parameters="m.json", probability=True)["probability"].masked()
        assert sign * np.log(chance[where].sum() / base[where].sum()) > 0.25 and chance.sum() == pytest.approx(
            400, 1e-3
        )


def test_the_prior_alone_learns_a_drivers_effect_and_is_a_choice_in_hindcast(work):
    good = hills(SHAPE, 4) > 0.5
    maps = grown(villages(SHAPE, 20), (1990, 2000, 2010), 400, pull=np.where(good, 20, 1))
    more = {"urban": write_history(maps), "models": "prior", "observed_amount": True, "output_folder": True}
    plain = urban_growth.hindcast(**more, table="t.csv")
    assert plain["best_model"] == "prior" and "Other cities" in [row["prediction"] for row in read_rows("t.csv")]
    informed = urban_growth.hindcast(**more, drivers=raster("soil_1990.tif", good))
    real = np.count_nonzero(maps[2010] & ~maps[2000] & good)
    without, given = (one["output_folder"]["prior_probability"].masked()[good].sum() for one in (plain, informed))
    assert given == pytest.approx(real, rel=0.1) != without and informed["placed"] > plain["placed"]


def test_a_model_file_keeps_its_maps_when_the_prior_changes(work, monkeypatch):
    known = {"urban": write_history(MAPS), "new_cells": 300}
    urban_growth.forecast(**known, output="m.json", probability="first.tif")
    other = json.loads(SHIPPED.read_text())
    other["two_maps"]["layers"][-1] = (-np.array(other["two_maps"]["layers"][-1])).tolist()
    Path("other.json").write_text(json.dumps(other))
    monkeypatch.setenv(OVERRIDE, "other.json")
    urban_growth.forecast(**known, parameters="m.json", probability="stored.tif")
    urban_growth.forecast(**known, probability="new.tif")
    assert np.array_equal(read("first.tif"), read("stored.tif")) and not np.array_equal(
        read("first.tif"), read("new.tif")
    )
    damaged = json.loads(Path("m.json").read_text())
    damaged["members"][0]["adapted"]["prior"]["one_map"]["layers"].pop(0)
    Path("m.json").write_text(json.dumps(damaged))
    with pytest.raises(UserError, match=r"m\.json is damaged"):
        urban_growth.forecast(**known, parameters="m.json")


def test_progress_has_no_long_gap(work):
    feedback, seen = Feedback(), [0]
    feedback.show_progress = seen.append
    urban_growth.forecast(urban=write_history(MAPS), probability="p.tif", report="r.html", feedback=feedback)
    assert seen[-1] == 1 and np.diff(seen).max() < 0.15


@pytest.mark.slow
def test_the_shipped_prior_is_small_and_is_what_training_gives(data):
    from urban_growth.benchmarks.regions import places
    from urban_growth.benchmarks.train_prior import examples, train

    trained = train(one for place in places(data).values() for one in examples(place)).as_data()
    shipped = json.loads(SHIPPED.read_text())
    assert SHIPPED.stat().st_size < 2e6
    for name, network in shipped.items():
        for mine, theirs in zip(network["layers"], trained[name]["layers"]):
            assert np.array(mine) == pytest.approx(np.array(theirs), abs=0.01)


@pytest.mark.slow
def test_roads_that_a_town_has_already_followed_do_not_count_twice(work):
    """The demo's towns grow along its roads. With the roads' whole effect at their edge, it placed 3% fewer cells."""
    urban_growth.demo(output_folder="demo")
    known = {
        "urban": [f"demo/urban_{year}.tif" for year in (1990, 2000, 2010, 2020)],
        "dem": "demo/dem.tif",
        "excluded": ["demo/parks.gpkg", "demo/river.gpkg"],
        "excluded_years": "0,0",
    }
    without, done = (
        urban_growth.forecast(**known, **more) for more in ({}, {"roads": "demo/roads.gpkg", "road_years": 0})
    )
    assert done["verdict"] != "worse" and done["figure_of_merit"] > 0.99 * without["figure_of_merit"]
