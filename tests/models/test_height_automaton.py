from dataclasses import replace

import numpy as np
import pytest

from urban_growth.benchmarks.papers.heights import EXAMPLES, classes, grown, profiles
from urban_growth.core.analysis.heights.classes import height_profile, histogram
from urban_growth.core.calibration.heights import distribution_loss, histogram_distance
from urban_growth.core.landscape import ALWAYS, Landscape
from urban_growth.core.models.heights.changes import ScheduledChange
from urban_growth.core.models.heights.model import Heights, random_start, run_from_coverage, steady_period
from urban_growth.core.models.heights.parameters import COVERAGE, NOISE, SPEC
from urban_growth.core.models.protocol import Plan

ALWAYS_GROWS = {"INERTIA": 100, "NOISE": 100}


def city(floors, **layers):
    return replace(Landscape.of(floors > 0), layers={"floors": floors, **layers})


def grow(land, periods=30, seed=1, plan=None, **values):
    return Heights(land).grower(SPEC.defaults.updated(values), plan or Plan(0, periods))(seed)


def cell_by_cell(floors, periods, rule, wrap, inertia, interaction, noise, random):
    """The paper's steps, written out. Inertia and noise are percentages for each cell."""
    floors, grew = floors.copy(), floors > 0
    rows, columns = floors.shape
    for period in range(periods):
        on = grew & (100 * random.random(floors.shape) < inertia)
        lucky, before, earlier = 100 * random.random(floors.shape) < noise, floors.copy(), grew.copy()
        for r, c in np.ndindex(rows, columns):
            around = [(r + i, c + j) for i in (-1, 0, 1) for j in (-1, 0, 1) if i or j]
            around = [(i % rows, j % columns) for i, j in around if wrap or (0 <= i < rows and 0 <= j < columns)]
            count = sum((on if rule == "fitted" else earlier)[cell] for cell in around) if period else 0
            stimulus = (
                np.mean([before[cell] for cell in around]) >= 8 if rule == "mean_height" else count >= interaction
            )
            grew[r, c] = int(on[r, c]) + int(stimulus) + int(lucky[r, c]) >= 2 and before[r, c] < 40
            floors[r, c] = min(before[r, c] + 5, 40) if grew[r, c] else before[r, c]
    return floors


@pytest.mark.parametrize("rule", ["fitted", "printed", "mean_height"])
@pytest.mark.parametrize("wrap", [False, True])
@pytest.mark.parametrize("interaction", [0, 2, 3])
def test_it_equals_the_written_rule_where_nothing_is_left_to_chance(rule, wrap, interaction):
    random = np.random.default_rng(interaction)
    floors = (random.choice([0, 0, 3, 12, 38, 55], (9, 13))).astype(np.int16)
    inertia, noise = (random.random((2, 9, 13)) < 0.7) * np.float32(100)
    run = grow(city(floors, INERTIA=inertia, NOISE=noise), 6, RULE=rule, WRAP=wrap, INTERACTION=interaction)
    expected = cell_by_cell(floors, 6, rule, wrap, inertia, interaction, noise, random)
    assert (run.state == expected).all() and (expected != floors).any()
    assert sorted(run.cells) == np.flatnonzero((floors == 0) & (expected > 0)).tolist()
    assert run.series[-1, 0] == pytest.approx(expected.mean())


@pytest.mark.parametrize(
    ("setting", "low", "high"), [("40/50/2/30", 2.3, 2.9), ("60/100/5/30", 4.238, 4.638), ("15/50/2/80", 3.7, 6.0)]
)
def test_published_mean_heights(setting, low, high):
    assert low < np.mean([run.state.mean() for run in grown(setting, 10)]) < high


@pytest.mark.parametrize(("setting", "letter"), EXAMPLES.items())
def test_published_classes(setting, letter):
    assert classes(grown(setting, 10))[letter] >= (8 if letter == "d" else 9)


def test_published_histogram_and_timing():
    shares = np.mean([profile.histogram[[0, 5]] for profile in profiles(grown("40/50/2/30", 10))], axis=0)
    assert shares == pytest.approx([0.569, 0.357], abs=0.04)
    assert 38 < np.mean([steady_period(run) for run in grown("15/50/2/80", 10)]) < 70


def test_an_early_change_fills_the_city_and_a_late_one_finds_it_frozen():
    early, late = (
        grown("15/50/2/80", 1, CHANGES=(ScheduledChange(at, {"INERTIA": 60, "NOISE": 100}),))[0] for at in (20, 300)
    )
    assert early.state.mean() > 39 and late.state.mean() < 10
    woken = grown("15/50/2/80", 1, CHANGES=(ScheduledChange(300, {"INTERACTION": 0}),))[0]
    assert woken.series[298, 1] == 0 and woken.state.min() == 40


def test_the_other_rules_fill_the_grid_where_the_fitted_one_does_not():
    assert grown("15/50/2/80", 1, RULE="printed")[0].state.mean() > 39
    assert grown("40/50/2/30", 1, RULE="mean_height", MEAN_THRESHOLD=2)[0].state.min() == 40


def test_no_data_exclusion_slope_and_zoning_bind():
    floors = np.full((6, 8), 2, np.int16)
    valid, resistance, slope = floors > 0, np.zeros((6, 8), np.uint8), np.zeros((6, 8), np.float32)
    cap = np.full((6, 8), np.nan, np.float32)
    valid[:, 0], resistance[:, 1], slope[:, 2], cap[:, 3], cap[:, 4] = False, 100, 30, 9, 0
    land = replace(city(floors * valid, cap=cap), valid=valid, resistance=resistance, slope=slope)
    assert (grow(land, **ALWAYS_GROWS).state == [0, 2, 2, 9, 2, 40, 40, 40]).all()
    start = random_start(land, SPEC.defaults.having(COVERAGE, 100), 1).layers["floors"]
    assert (start == [0, 0, 0, 5, 0, 5, 5, 5]).all()


def test_a_chosen_cell_grows_by_its_land_factor():
    land = city(np.full((100, 100), 5, np.int16))
    hindered = replace(land, resistance=np.full((100, 100), 50, np.uint8), slope=np.full((100, 100), 7, np.float32))
    assert (grow(hindered, 1, **ALWAYS_GROWS).state == 10).mean() == pytest.approx(0.5 * 2 / 3, abs=0.02)
    road = np.zeros((100, 100), np.uint8)
    road[:10] = 100
    rose = grow(replace(land, roads=((ALWAYS, road),)), 1, ROAD_REACH=1, **ALWAYS_GROWS).state == 10
    assert rose[:10].all() and rose[30:].mean() == pytest.approx(1 / 3, abs=0.02)
    assert (grow(land, 1, ACTIVE=25, **ALWAYS_GROWS).state == 10).mean() == pytest.approx(0.25, abs=0.02)


@pytest.mark.parametrize("noise", [0, 100])
def test_a_quota_is_met_exactly_whether_the_rule_is_slower_or_faster(noise):
    floors = np.zeros((20, 20), np.int16)
    floors[5:12, 5:12] = 5
    run = grow(city(floors), plan=Plan.even(0, 6, 30), INERTIA=100, NOISE=noise)
    assert run.ends.tolist() == [5, 10, 15, 20, 25, 30] and np.count_nonzero(run.state) == 49 + 30
    assert not run.state[:, 18:].any()
    assert len(grow(city(floors), plan=Plan.even(0, 2, 1000), NOISE=noise).cells) == 400 - 49


def drawn(*patches, shape=(30, 30)):
    floors = np.zeros(shape, np.int16)
    for where, height in patches:
        floors[where] = height
    return floors


@pytest.mark.parametrize(
    ("letter", "floors"),
    [
        ("a", drawn((np.s_[:20], 5), (np.s_[0, :7], 40))),
        ("b", drawn((np.s_[::3, ::3], 20))),
        ("c", drawn((np.s_[2:5, 2:5], 20), (np.s_[9, 1:], 10))),
        ("d", drawn((np.s_[2:5, 20:23], 20), ((np.arange(30), np.arange(30)), 10))),
        ("e", drawn((np.s_[4:], 6))),
    ],
)
def test_classes_of_drawn_skylines(letter, floors):
    assert height_profile(floors, np.ones(floors.shape, bool)).height_class == letter
    assert height_profile(np.pad(floors, 9, constant_values=99), np.pad(floors >= 0, 9)).height_class == letter
    assert height_profile(floors * 2, floors >= 0, tall=40).height_class == letter


def test_a_ragged_area_percolates_without_touching_its_extremes():
    rows, columns = np.indices((41, 41))
    disc = np.hypot(rows - 20, columns - 20) <= 20
    assert height_profile(drawn((np.s_[17], 10), shape=(41, 41)), disc).percolates
    assert not height_profile(drawn((np.s_[2], 10), shape=(41, 41)), disc).percolates


def test_the_loss_is_in_floors_and_least_near_the_truth():
    assert histogram_distance(np.array([0, 1.0]), np.array([0, 0, 0, 0, 1.0])) == 3
    valid = np.ones((70, 70), bool)
    valid[:20, :20] = False
    land = replace(Landscape.of(np.zeros_like(valid)), valid=valid)
    observed = run_from_coverage(land, SPEC.defaults, 5).state
    loss, simulated = distribution_loss(observed, valid, SPEC.defaults, 5)
    assert loss == 0 and (simulated == histogram(observed, valid)).all()
    losses = [distribution_loss(observed, valid, SPEC.defaults.having(NOISE, noise), 6)[0] for noise in (30, 60, 80)]
    assert np.argmin(losses) == 1
