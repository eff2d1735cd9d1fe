import json
from pathlib import Path

import numpy as np
import pytest
from histories import grown, hills, villages, write_history
from maps import block, raster, read, read_rows, said, vector
from scipy import ndimage
from sklearn.ensemble import GradientBoostingRegressor

import urban_growth
from urban_growth import Landscape, Plan, UserError
from urban_growth.core.analysis.smoothing import Smoother
from urban_growth.core.forecasting.trend import split_quota, trend_of
from urban_growth.core.landscape import History
from urban_growth.core.models.suitability.allocation import Market
from urban_growth.core.models.suitability.learned import DEPTH, Learned
from urban_growth.core.models.suitability.learning import _complete

SHAPE = (70, 80)
GOOD = hills(SHAPE, 3) > 0.5


@pytest.fixture
def maps(work):
    return grown(villages(SHAPE), (2000, 2010, 2020), 250, pull=np.where(GOOD, 30, 1))


def test_the_stored_trees_score_as_scikit_learns_do():
    random = np.random.default_rng(0)
    table = random.normal(size=(1300, 3)).astype("float32")
    model = GradientBoostingRegressor(
        n_estimators=5, max_depth=DEPTH, min_samples_leaf=150, learning_rate=1, init="zero"
    )
    model.fit(table, table[:, 0] * table[:, 1])
    trees = map(np.array, zip(*(_complete(tree.tree_) for tree in model.estimators_[:, 0])))
    terms = np.array([[-1, 1, 2, 3], [0, 0, 0, 0], [0, 0, 0, 0]], float)
    learned = Learned(["slope:", "roads:", "distance:"], terms, *trees, 0, 1, np.ones((1, 2), int), {})
    again, x = Learned.from_data(json.loads(json.dumps(learned.as_data()))), table[:, 0].clip(-1, 1)
    assert again.logits(table) == pytest.approx(model.predict(table) + 2 * x + 3 * x**2, abs=1e-5)


def test_smoothing_is_a_gaussian_mean_over_the_valid_cells():
    valid = hills(SHAPE) > 0.3
    values = GOOD & valid
    for scale, mean in zip((0.7, 6), Smoother(valid, (0.7, 6)).means(values)):
        total, whole = (ndimage.gaussian_filter(one * 1.0, scale, mode="constant") for one in (values, valid))
        assert mean[valid] == pytest.approx((total / np.maximum(whole, 1e-9))[valid], abs=1e-3)


def test_the_driver_that_caused_growth_is_found_and_followed(maps):
    drivers = [raster("noise.tif", hills(SHAPE, 9).astype("float32")), raster("=soil &1.tif", GOOD)]
    done = urban_growth.suitability(
        urban=write_history(maps),
        drivers=drivers,
        end_year=2040,
        runs=20,
        result="r.tif",
        suitability="s.tif",
        importance="i.csv",
        report="r.html",
    )
    assert done["top_driver"] == "=soil &1" and read_rows("i.csv")[0]["driver"] == "'=soil &1"
    assert done["built_cells"] == 500 and GOOD[read("r.tif") == 2].mean() > 0.9
    surface = read("s.tif")
    assert surface[GOOD & ~maps[2020]].mean() > surface[~GOOD & ~maps[2020]].mean() + 0.3
    assert "<1>" not in Path("r.html").read_text()


def test_land_cover_comes_from_the_urban_rasters_and_a_later_map_gives_nothing_away(maps, log):
    covers = write_history({year: np.where(urban, 2, np.where(GOOD, 1, 3)) for year, urban in maps.items()})
    assert urban_growth.suitability(urban=covers, urban_values=2, runs=1)["top_driver"] == "Land cover"
    unrelated = raster("cover.tif", np.where(maps[2020], 2, np.where(hills(SHAPE, 9) > 0.5, 1, 3)))
    urban_growth.suitability(urban=write_history(maps), land_cover=unrelated, runs=1, importance="i.csv", feedback=log)
    assert said(log.assumptions, "built classes (2)")
    assert {row["driver"]: float(row["auc_lost"]) for row in read_rows("i.csv")}["Land cover"] < 0.02


def test_a_model_file_repeats_the_run_and_says_what_it_needs(maps, work):
    arguments = {"urban": write_history(maps), "new_cells": 99, "runs": 5}
    soil = raster("soil.tif", GOOD)
    urban_growth.suitability(**arguments, drivers=soil, output="m.json", probability="a.tif")
    urban_growth.suitability(**arguments, drivers=raster("b.tif", GOOD), parameters="m.json", probability="c.tif")
    assert np.array_equal(read("a.tif"), read("c.tif"))
    with pytest.raises(UserError, match="fitted with layers for: soil"):
        urban_growth.suitability(**arguments, parameters="m.json")
    for key, value in (
        ("split_features", [[999] * 15] * 60),
        ("leaves", []),
        ("patch_sizes", [[0, 1]]),
        ("terms", None),
    ):
        content = json.loads((work / "m.json").read_text())
        content["learned"][key] = value
        (work / "bad.json").write_text(json.dumps(content))
        with pytest.raises(UserError, match=r"bad\.json is damaged"):
            urban_growth.suitability(**arguments, drivers=soil, parameters="bad.json")


def test_patches_have_the_observed_sizes():
    market = Market(Landscape.of(np.zeros((400, 400))), Plan.even(0, 4, 1500))
    run = market.grower([(3, np.ones(160_000, "float32"))], np.array([[1, 3], [12, 1]]))(5)
    sizes = np.bincount(ndimage.label(market.as_map(np.isin(market.cells, run.cells)))[0].ravel())[1:]
    assert run.ends.tolist() == [375, 750, 1125, 1500] and np.isin(sizes, (1, 12)).mean() > 0.93
    assert (sizes == 12).mean() == pytest.approx(0.25, abs=0.07)


def test_all_the_land_can_be_built_however_uneven_the_weights(maps, log):
    done = urban_growth.suitability(urban=write_history(maps), new_cells=6000, runs=2, feedback=log)
    assert done["built_cells"] == (~maps[2020]).sum() == 6000 - done["short_cells"] and said(log.warnings, "short")


@pytest.mark.parametrize("tool", ["suitability", "forecast"])
def test_demand_by_zone_is_met_in_each_zone(maps, work, tool):
    zones = vector("zones.gpkg", [block(0, 0, 70, 30), block(0, 30, 70, 60)], name=["Wést", "Middle"])
    (work / "d.csv").write_text("Zone;Year;New cells\nwést;2025;10\nWést;2030;30\nMiddle;2030;200\n", encoding="cp1252")
    options = {"models": "gravity"} if tool == "forecast" else {"runs": 1}
    getattr(urban_growth, tool)(
        urban=write_history(maps), zones=zones, demand="d.csv", year="y.tif", probability="p.tif", **options
    )
    year, chance = read("y.tif"), read("p.tif").clip(0)
    parts = (slice(0, 30), slice(30, 60), slice(60, 80))
    assert [(year[:, part] > 0).sum() for part in parts] == [40, 200, 0]
    assert [chance[:, part].sum() for part in parts] == pytest.approx([40, 200, 0], rel=1e-3)
    assert np.isin(year[:, :30], range(2021, 2026)).sum() == 10


def test_a_zone_that_the_layer_lacks_is_named(maps, work):
    (work / "d.csv").write_text("zone,year,new_cells\nNowhere,2030,5\n")
    with pytest.raises(UserError, match="line 2: 'Nowhere' is not one of the zones"):
        urban_growth.suitability(urban=write_history(maps), zones=vector("z.gpkg", [block(0, 0, 9, 9)]), demand="d.csv")


def test_the_trend_is_the_recent_pace_with_its_range():
    maps = tuple(np.arange(1000)[None] < cells for cells in (1, 100, 150, 400, 700))
    assert trend_of(History((1900, 1990, 2000, 2010, 2020), maps)) == (20, 5, 30, True)


def test_a_split_quota_adds_up_and_never_falls():
    random = np.random.default_rng(0)
    for _ in range(50):
        quota, shares = np.cumsum(random.integers(0, 30, 6)), np.r_[random.dirichlet(np.full(5, 0.3)), 0]
        split = split_quota(quota, shares)
        assert np.array_equal(split.sum(axis=0), quota) and np.diff(split).min() >= 0
        assert np.abs(split[:, -1] - shares * quota[-1]).max() <= 2
