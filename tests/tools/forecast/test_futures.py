"""Drawn futures: what each must meet, what they add up to, their form, and the growth that new towns draw."""

import json
from pathlib import Path

import numpy as np
import pytest
from histories import grown, villages, write_history
from maps import block, read, said, statistics, vector
from scipy import ndimage
from studies import MAPS, OPEN, SHAPE, cells, line, write_study

import urban_growth
from urban_growth import UserError
from urban_growth.core.analysis.distance import distance_to
from urban_growth.core.analysis.labelling import label
from urban_growth.core.compute.randomness import run_seed
from urban_growth.core.forecasting.field import Chances, RandomField

OUTPUTS = dict.fromkeys(("probability", "result", "year", "future", "future_year"), True)


@pytest.fixture(scope="module")
def base(tmp_path_factory):
    return write_study(tmp_path_factory.mktemp("study"))


def maps(**inputs):
    done = urban_growth.forecast(**inputs, **OUTPUTS)
    return {name: np.asarray(done[name]) for name in OUTPUTS}


@pytest.mark.parametrize("seed", range(6))
def test_a_future_meets_its_amounts_zones_exclusions_years_and_committed_land(seed, work):
    random = np.random.default_rng(seed)
    closes, due = random.integers(2023, 2038, 2).tolist()
    found = maps(
        urban=write_history(MAPS),
        end_year=2040,
        new_cells=int(random.integers(200, 900)),
        zones=vector("zones.gpkg", [block(0, 0, 60, 45), block(0, 45, 60, 90)]),
        excluded=[vector("park.gpkg", [block(0, 0, 15, 20)]), vector("belt.gpkg", [block(20, 30, 45, 60)])],
        excluded_years=f"0,{closes}",
        committed=vector("site.gpkg", [block(50, 70, 55, 76)]),
        committed_years=due,
        seed=seed,
    )
    new, years, site = found["future"] == 2, found["future_year"], cells(50, 70, 55, 76)
    assert np.array_equal(found["future"] == 1, ~OPEN) and np.array_equal(years > 0, new)
    for zone in (np.s_[:, :45], np.s_[:, 45:]):
        assert np.array_equal(np.sort(years[zone], axis=None), np.sort(found["year"][zone], axis=None))
    assert not new[cells(0, 0, 15, 20)].any() and 2020 < years[cells(20, 30, 45, 60)].max() < closes
    assert new[site].all() and years[site].max() <= due and (new != (found["result"] == 2)).sum() > 100


def test_over_many_futures_a_cell_is_built_as_often_as_its_chance_says(base):
    chance, mix = read(base["probability"]).clip(0), json.loads(Path(base["output"]).read_text())["mix"]
    field, chances = RandomField(mix, SHAPE, 1), Chances(chance)
    drawn = np.concatenate([chances.draw(field, run_seed(1, k)) for k in range(1000)])
    share = np.bincount(drawn, minlength=chance.size).reshape(SHAPE) / 1000
    assert np.abs(share - chance).max() < 0.08 and not share[chance == 0].any()
    for low, high in ((0, 0.02), (0.02, 0.1), (0.1, 0.3), (0.3, 1)):
        some = (chance > low) & (chance <= high)
        assert share[some].mean() == pytest.approx(chance[some].mean(), rel=0.06, abs=0.002)


def test_that_holds_in_small_zones_with_a_broad_field_too(base):
    chance, field = read(base["probability"]).clip(0), RandomField((0, 0, 0.1, 0.45, 0.45), SHAPE, 1)
    zones = np.indices(SHAPE)[0] // 20 * 9 + np.indices(SHAPE)[1] // 18
    chances = Chances(chance, zones, field.spreads(zones))
    drawn = np.concatenate([chances.draw(field, run_seed(1, k)) for k in range(400)])
    share = np.bincount(drawn, minlength=chance.size).reshape(SHAPE) / 400
    for some in (chance < 0.1, chance > 0.3):
        assert share[some].mean() == pytest.approx(chance[some].mean(), rel=0.1)


def test_the_seed_chooses_the_future_and_scenarios_share_their_draws(base, work):
    first, again, other = (maps(baseline=base["output"], **seed) for seed in ({}, {}, {"seed": 2}))
    new, elsewhere = first["future"] == 2, other["future"] == 2
    assert np.array_equal(first["future_year"], again["future_year"]) and (new & elsewhere).sum() < 0.7 * new.sum()
    assert np.array_equal(first["probability"], other["probability"])
    belt = maps(baseline=base["output"], excluded=vector("belt.gpkg", [block(20, 30, 35, 50)]))["future"] == 2
    assert (new & ~belt & ~cells(20, 30, 35, 50)).sum() <= 0.02 * new.sum() < (new & ~belt).sum()


@pytest.mark.parametrize("change", ["excluded", "incentives", "roads"])
def test_a_change_alters_no_future_before_its_year_and_more_demand_only_adds(base, work, change):
    layer = vector("new.gpkg", [line(45) if change == "roads" else block(20, 30, 45, 60)])
    years = {"excluded": "excluded_years", "incentives": "incentive_years", "roads": "road_years"}[change]
    before, after, more = (
        maps(baseline=base["output"], **given)["future_year"]
        for given in ({}, {change: layer, years: 2030}, {"new_cells": 700})
    )
    assert np.array_equal(before * (before < 2030) > 0, after * (after < 2030) > 0) and (before != after).any()
    assert (more[before > 0] > 0).all()


def test_the_statistics_are_those_of_the_futures(base, work):
    done = urban_growth.forecast(baseline=base["output"], runs=1, future=True, statistics="s.csv")
    city = np.asarray(done["future"]) > 0
    assert statistics("s.csv")[2040, "clusters"][0] == len(label(city[1:-1, 1:-1]).sizes)


def patchy(size, seed):
    """A history that grows near its towns, by cells that are taken with a field blurred by so many cells."""
    random, urban = np.random.default_rng(seed), villages((150, 150), 25, seed)
    history = {}
    for year in (1990, 2000, 2010, 2020):
        field = ndimage.gaussian_filter(random.normal(size=urban.shape), size)
        score = np.where(urban, -np.inf, field / field.std() - 0.8 * np.log(distance_to(urban) + 1))
        history[year] = urban = urban | (score > np.sort(score, axis=None)[-900])
    return history


@pytest.mark.parametrize("size", [0, 3])
def test_futures_take_the_form_of_the_citys_own_growth(size, work):
    history = patchy(size, 1)
    real = history.pop(2020)
    found = maps(urban=write_history(history), end_year=2020, new_cells=900)
    drawn, likeliest, seen = (len(label(city).sizes) for city in (found["future"] > 0, found["result"] > 0, real))
    assert abs(np.log(drawn / seen)) < min(np.log(1.5), abs(np.log(likeliest / seen)))


def test_one_map_and_a_released_file_get_the_usual_form_and_a_damaged_mix_is_refused(work):
    urban, released = write_history(MAPS), Path(__file__).parents[2] / "released" / "forecast.json"
    for inputs in ({"urban": urban[-1], "output": "m.json"}, {"urban": urban, "parameters": released}):
        found = maps(**inputs, new_cells=300)
        assert (found["future"] == 2).sum() == 300 and not np.array_equal(found["future"], found["result"])
    Path("m.json").write_text(json.dumps({**json.loads(Path("m.json").read_text()), "mix": [1, 1]}))
    with pytest.raises(UserError, match="damaged"):
        urban_growth.forecast(baseline="m.json")


def test_the_report_shows_futures_and_sets_drawn_growth_beside_the_real(work):
    urban_growth.forecast(urban=write_history(MAPS), report="r.html")
    page = Path("r.html").read_text()
    assert "None of these is a prediction" in page and "Means over 10 drawn futures" in page
    assert f">Real</td><td>{len(label(MAPS[2020]).sizes)}</td>" in page and "Fractal dimension" in page


WIDE = {
    year: np.pad(one, ((0, 0), (0, 90))) for year, one in grown(villages((60, 60), 9), (2000, 2010, 2020), 200).items()
}
SITE = np.zeros((60, 150), bool)
SITE[25:35, 120:130] = True
AROUND, AWAY = (distance_to(SITE) <= 3) & ~SITE, (distance_to(SITE) > 25) & ~WIDE[2020]


@pytest.fixture
def wide(work):
    """A baseline with empty country in the east, and a site there."""
    return maps(urban=write_history(WIDE), end_year=2040, output="m.json"), vector(
        "site.gpkg", [block(25, 120, 35, 130)]
    )


def odds(found):
    chance = found["probability"].clip(0, 1 - 1e-7).astype(float)
    return chance / (1 - chance)


def test_a_committed_town_draws_growth_as_an_existing_one_does_from_its_year_on(wide, log):
    before, site = wide
    early, late = (maps(baseline="m.json", committed=site, committed_years=year, feedback=log) for year in (2021, 2036))
    with_town = {year: one | SITE for year, one in WIDE.items()}
    standing = maps(urban=write_history(with_town, name="with"), parameters="m.json", end_year=2040, new_cells=300)
    gained = [found["probability"][AROUND].sum() for found in (before, late, early, standing)]
    assert 20 * gained[0] < gained[1] < 0.5 * gained[2] and gained[2] == pytest.approx(gained[3], rel=0.5)
    assert not ((late["future_year"][AROUND] > 0) & (late["future_year"][AROUND] < 2036)).any()
    ratio = odds(early)[AWAY] / odds(before)[AWAY]
    assert ratio == pytest.approx(ratio.mean(), rel=1e-4) and said(log.assumptions, "From 2036, land that is committed")


def test_a_growth_area_draws_growth_only_if_it_fills(wide):
    before = wide[0]
    weak, strong = (
        maps(baseline="m.json", incentives=vector("area.gpkg", [block(*corners)]), incentive_strength=strength)
        for corners, strength in (((25, 62, 33, 70), 3), ((25, 62, 33, 70), 1000))
    )
    area = np.zeros(SITE.shape, bool)
    area[25:33, 62:70] = True
    around, away = (distance_to(area) <= 2) & ~area & ~WIDE[2020], (distance_to(area) > 25) & ~WIDE[2020]
    assert weak["probability"][area].mean() < 0.2 < 0.6 < strong["probability"][area].mean()
    weakly, strongly = (odds(one) / odds(before).clip(1e-30) for one in (weak, strong))
    assert weakly[around] == pytest.approx(weakly[away].mean(), rel=1e-3)
    assert np.median(strongly[around]) > 5 * strongly[away].mean()
