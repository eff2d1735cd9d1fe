from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from growing import built, grower, rough_land, seed_land, z_scores
from maps import town

from urban_growth.core.analysis.clusters.sizes import without_largest, zipf_binned
from urban_growth.core.analysis.fractal.form import envelope_dimension
from urban_growth.core.analysis.labelling import label
from urban_growth.core.landscape import Landscape
from urban_growth.core.models.gravity.parameters import SPEC
from urban_growth.core.models.gravity.potential import Potential
from urban_growth.core.models.land_effects import land_factor
from urban_growth.core.models.protocol import Plan


def slow_weights(land, gamma):
    """d ** -gamma between every two cells."""
    rows, columns = (index.ravel() for index in np.indices(land.grid.shape))
    distance = land.grid.distance(rows[:, None] - rows, columns[:, None] - columns)
    return np.where(distance > 0, distance, np.inf) ** -gamma * (distance > 0)


def slow_chance(land, weights, urban):
    share = (weights @ urban.ravel()) / (weights @ land.valid.ravel()) * land.valid.ravel()
    return (share / share.max()).reshape(urban.shape)


@pytest.mark.parametrize("gamma", [0, 1, 2.5, 5])
def test_the_convolutions_equal_the_sums_over_the_valid_cells(gamma):
    lands = [land for land in map(rough_land, range(12)) if land.urban.any()]
    assert len(lands) > 5
    for land in lands:
        fast = Potential(land.grid, land.valid, gamma).chance(land.urban)
        np.testing.assert_allclose(fast, slow_chance(land, slow_weights(land, gamma), land.urban), 1e-7, 1e-12)


def test_far_cells_are_summed_directly_when_asked():
    urban = np.zeros((2, 600), bool)
    urban[:, :3] = True
    land, far = Landscape.of(urban), np.array([400, 599, 1199])
    exact = slow_chance(land, slow_weights(land, 8), urban).ravel()[far]
    np.testing.assert_allclose(Potential(land.grid, land.valid, 8).chance(urban, far).ravel()[far], exact, 1e-9)


def test_iterations_follow_the_obvious_rule_on_real_land():
    random, land = np.random.default_rng(0), seed_land(13)
    land = replace(land, slope=random.uniform(0, 24, (13, 13)).astype(np.float32), valid=np.indices((13, 13))[0] > 2)
    weights, factor = slow_weights(land, 2.5), land_factor(land, SPEC.defaults, 0)

    def slow():
        urban = land.urban
        for _ in range(3):
            urban = urban | (random.random(urban.shape) < factor * slow_chance(land, weights, urban))
        return urban

    grow = grower(SPEC, land, Plan(0, 3))
    z = z_scores([built(land, grow(seed).cells) for seed in range(1500)], [slow() for _ in range(1500)])
    assert np.sqrt(np.mean(z**2)) < 1.2


def test_a_quota_on_a_blank_grid_cuts_the_papers_run_short():
    land = seed_land(61)
    whole, cut = grower(SPEC, land, Plan(0, 6))(3), grower(SPEC, land, 200)(3)
    ends = whole.ends[whole.ends <= 200]
    assert 3 <= len(ends) < 6 and len(cut.cells) == 200 and set(cut.cells) < set(whole.cells[: whole.ends[len(ends)]])
    assert all(set(cut.cells[:end]) == set(whole.cells[:end]) for end in ends)


def test_the_first_cell_of_a_quota_is_drawn_by_its_chance_and_factor():
    land = Landscape.of(town((30, 36)))
    land = replace(land, resistance=np.where(np.indices((30, 36))[0] < 15, 80, 0).astype(np.uint8))
    weight = slow_chance(land, slow_weights(land, 2.5), land.urban) * land_factor(land, SPEC.defaults, 0)
    grow = grower(SPEC, land, 1)
    counts = np.bincount([grow(seed).cells[0] // 36 for seed in range(4000)], minlength=30)
    expected = 4000 * weight.sum(axis=1) / weight.sum()
    assert ((counts - expected) ** 2 / expected).sum() < 59  # chi-squared with 29 degrees of freedom, at 0.1%


@pytest.mark.parametrize("seed", range(25))
def test_a_quota_is_met_or_all_the_land_is_built(seed):
    land = rough_land(seed)
    allowed = land_factor(land, SPEC.defaults, 0).ravel() > 0
    plan = Plan.even(0, 4, [0, 7, 150, 5000][seed % 4])
    run = grower(SPEC, land, plan, GAMMA=[0, 2.5, 8][seed % 3])(seed)
    assert (run.ends == np.minimum(plan.quota, allowed.sum() * land.urban.any())).all()
    assert allowed[run.cells].all() and len(set(run.cells)) == run.ends[-1]


@pytest.fixture
def convolutions(monkeypatch):
    calls, real = [], Potential.weighted_sum
    monkeypatch.setattr(Potential, "weighted_sum", lambda *arguments: calls.append(1) or real(*arguments))
    return calls


def test_growth_within_one_iteration_shares_its_convolutions(convolutions):
    model = SPEC.load()(Landscape.of(town()))
    for seed in range(4):
        model.grower(SPEC.defaults.updated({"ROAD_ATTRACTION": seed}), Plan.even(0, 20, 30))(seed)
    assert len(convolutions) == 2  # the denominator and the first numerator


def test_a_wide_green_belt_does_not_stall_growth(convolutions):
    urban, resistance = np.zeros((20, 400), bool), np.full((20, 400), 100, np.uint8)
    urban[:, :20], resistance[:, 300:] = True, 99
    run = grower(SPEC, replace(Landscape.of(urban), resistance=resistance), 1000, GAMMA=8)(1)
    assert len(run.cells) == 1000 and len(convolutions) < 60


@pytest.mark.parametrize(("plan", "iterations"), [(Plan.even(2000, 10, 400), None), (Plan(2000, 10), 2)])
def test_a_future_road_draws_growth_only_from_its_year(plan, iterations):
    land, road = Landscape.of(town((40, 60)), 100), np.zeros((40, 60), np.uint8)
    road[:, 50] = 100
    values = {"GAMMA": 1, "ROAD_ATTRACTION": 1000, "ROAD_REACH": 100, "ITERATIONS": iterations}
    runs = map(grower(SPEC, replace(land, roads=((2006, road),)), plan, **values), range(20))
    before, after = zip(*(np.split(abs(run.cells % 60 - 50) <= 3, [run.ends[4]]) for run in runs))
    assert np.concatenate(before).mean() < 0.2 and np.concatenate(after).mean() > 0.4


def test_growers_in_several_threads_do_not_disturb_each_other():
    model = SPEC.load()(Landscape.of(town()))

    def cells(task):
        return model.grower(SPEC.defaults.updated({"GAMMA": 2 + task % 3}), Plan.even(0, 5, 600))(task).cells.tolist()

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(cells, range(24))) == list(map(cells, range(24)))


@pytest.mark.slow
def test_the_papers_shares_cluster_sizes_and_envelope():
    """Tolerances are three standard errors of 6 runs, or the specification's."""
    land = seed_land(630)
    runs = list(map(grower(SPEC, land, Plan(0, 16)), range(6)))
    maps = [[built(land, run.cells[: run.ends[step - 1]]) for run in runs] for step in (6, 11, 16)]
    assert (abs(np.mean(maps, axis=(1, 2, 3)) - (0.004, 0.078, 0.573)) < (0.0013, 0.019, 0.076)).all()
    zipf = [zipf_binned(np.concatenate([without_largest(label(m).sizes) for m in step])).value for step in maps]
    assert zipf == pytest.approx([2.56, 2.35, 2.16], abs=0.12) and zipf[0] > zipf[1] > zipf[2]
    envelopes = [np.mean([envelope_dimension(urban).value for urban in step]) for step in maps[1:]]
    assert envelopes == pytest.approx([1.25, 1.25], abs=0.08)
