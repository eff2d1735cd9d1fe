"""What a forecast learns from odd, noisy and yearly maps and from the land, and what its report says of that."""

import json
from pathlib import Path

import numpy as np
import pytest
from histories import grown, hills, villages, write_history
from maps import at, raster, said, vector
from shapely.geometry import LineString

import urban_growth
from urban_growth.core.analysis.distance import distance_to

SHAPE = (100, 110)
START = villages(SHAPE, 16)
MAPS = grown(START, (1990, 2000, 2010, 2020), 350)


def forecast(maps, **more):
    """What it returns, its chances, and its report without the pictures."""
    done = urban_growth.forecast(urban=write_history(maps), probability=True, report="r.html", **more)
    return done, np.asarray(done["probability"]).clip(0), Path("r.html").read_text()


@pytest.mark.parametrize("dates", [(2010, 2020), (2000, 2010, 2020)])
def test_an_interval_of_remote_growth_does_not_flatten_or_invert_the_map(dates, work):
    remote = np.random.default_rng(0).random(SHAPE) < 0.1 * (distance_to(MAPS[2010]) > 12)
    maps = {**{year: MAPS[year] for year in dates[:-1]}, 2020: MAPS[2010] | remote}
    _, chance, _ = forecast(maps, new_cells=300)
    distance = distance_to(maps[2020])
    assert remote.sum() > 100 and chance[distance == 1].mean() > 3 * chance[distance > 5].mean()


@pytest.mark.parametrize("layer", ["land_cover", "slope"])
def test_land_that_is_never_built_on_waits_until_better_land_runs_out(layer, work):
    shunned = (hills(SHAPE, 5) > 0.62) & ~START
    maps = grown(START, (1990, 2000, 2010, 2020), 350, pull=~shunned)
    given = {
        layer: raster("land_1990.tif", 1 + shunned.astype("uint8") if layer == "land_cover" else 2 + 43.0 * shunned)
    }
    blind, aware, short = (
        forecast(maps, new_cells=cells, **more)[1][shunned].sum()
        for cells, more in ((700, {}), (700, given), (int((~shunned & ~maps[2020]).sum()) + 500, given))
    )
    assert blind > 40 and aware < 3.5 and short >= 500


def flickered(maps, seed=0):
    random = np.random.default_rng(seed)
    return {
        year: urban & (random.random(SHAPE) > 0.05) | (random.random(SHAPE) < 0.004) for year, urban in maps.items()
    }


@pytest.mark.parametrize("seed", range(3))
def test_a_town_that_only_flickers_earns_no_verdict_and_is_called_noise(seed, work):
    done, chance, page = forecast(flickered(dict.fromkeys(MAPS, MAPS[2020]), seed), new_cells=200)
    assert done["verdict"] != "better" and "mostly noise" in done["statement"] and "looks like noise" in page
    assert chance[MAPS[2020]].sum() < 0.05 * 200


def test_flicker_is_not_growth_in_the_amount(work):
    done, _, page = forecast(flickered(MAPS), end_year=2030)
    assert done["built_cells"] == pytest.approx(350, rel=0.12) and "% of the change between the maps looks like" in page
    assert "no noise can be measured" in forecast(MAPS)[2]


def test_yearly_maps_are_tested_over_five_years_and_a_far_horizon_is_named(work):
    yearly = grown(START, range(2008, 2021), 60)
    near, far = (forecast(yearly, end_year=end)[0]["statement"] for end in (2026, 2050))
    assert "up to 2015 and tested on 2020" in near and "much further" not in near
    assert "The test spanned 5 years, and this forecast reaches much further, 30 years." in far


def test_only_an_effect_that_moved_is_put_down_to_the_citys_growth(work):
    good = hills(SHAPE, 3) > 0.5
    maps = grown(START, (1990, 2000, 2010, 2020), 350, pull=np.where(good, 20, 1))
    road = vector("road_2025.gpkg", [LineString([at(0, 30.5), at(99, 30.5)])])
    page = forecast(maps, drivers=raster("soil_1990.tif", good), roads=road)[2]
    assert (
        "past growth shaped the effects of: soil_1990." in page and "did not show another: Distance to roads." in page
    )
    plain = forecast(maps)[2]
    assert not any(word in plain[plain.index("<body") :] for word in ("shaped", " learned ", " chosen "))


def test_the_past_rate_is_in_the_test_and_the_report(work):
    page = forecast(MAPS, output="m.json")[2]
    explained = json.loads(Path("m.json").read_text())["skill"]["explained"]
    assert 0.05 < explained["Past rate at each distance"] < 0.5
    assert f"past rate explained {explained['Past rate at each distance']:.1%}" in page and "Out of sample" in page


def test_a_released_files_brier_score_is_not_called_out_of_sample(work, log):
    file = Path(__file__).parents[2] / "released" / "forecast.json"
    _, chance, page = forecast(MAPS, parameters=file, feedback=log)
    assert "Out of sample" not in page and "calibrated on that same test" in page
    assert chance.sum() == pytest.approx(700, abs=0.01) and not said(log.warnings, "damaged")
