"""The automaton's cells at the cap, its changing parameters, and its class in each period."""

from dataclasses import replace

import numpy as np
import pytest

from urban_growth.core.analysis.heights.classes import height_class, height_profile
from urban_growth.core.landscape import Landscape
from urban_growth.core.models.heights.changes import Between, ScheduledChange, Trigger
from urban_growth.core.models.heights.model import Heights, random_start
from urban_growth.core.models.heights.parameters import SPEC
from urban_growth.core.models.protocol import Plan

FLAT = np.full((6, 6), 5, np.int16)


def grow(floors, periods, seed=1, layers=(), **values):
    land = replace(Landscape.of(floors > 0), layers={"floors": floors, **dict(layers)})
    chosen = SPEC.defaults.updated({"INERTIA": 100, "NOISE": 100, **values})
    return Heights(land).grower(chosen, Plan(0, periods))(seed)


def written_out(floors, periods, rule, at_cap, inertia, noise):
    """Equations 1 to 4 with an interaction of 3, on a torus, where inertia and noise are certain or absent."""
    floors, grew, potential = floors.copy(), floors > 0, floors > 0
    for period in range(periods):
        counted = potential & inertia if rule == "fitted" else potential
        around = sum(np.roll(counted, (i, j), (0, 1)).astype(int) for i in (-1, 0, 1) for j in (-1, 0, 1) if i or j)
        own = (potential if at_cap == "stay_active" else grew) & inertia
        potential = own.astype(int) + ((around >= 3) & (period > 0)) + noise >= 2
        grew = potential & (floors < 40)
        potential = grew if at_cap == "stop" else potential
        floors[grew] = np.minimum(floors[grew] + 5, 40)
    return floors


@pytest.mark.parametrize("rule", ["fitted", "printed"])
def test_each_reading_of_the_cap_equals_its_written_rule(rule):
    random = np.random.default_rng(0)
    floors = random.choice([0, 0, 3, 33, 38, 55], (30, 30)).astype(np.int16)
    inertia, noise = random.random((2, 30, 30)) < 0.6
    layers, ends = {"INERTIA": inertia * np.float32(100), "NOISE": noise * np.float32(100)}, set()
    for at_cap in ("stop", "stimulate", "stay_active"):
        run = grow(floors, 14, layers=layers, RULE=rule, AT_CAP=at_cap, INTERACTION=3, WRAP=True)
        assert (run.state == written_out(floors, 14, rule, at_cap, inertia, noise)).all()
        ends.add(run.state.tobytes())
    assert len(ends) == 3


@pytest.mark.parametrize(
    ("when", "period"),
    [
        (Trigger("mean_floors", ">=", 15), 3),
        (Trigger("mean_floors", ">", 15), 4),
        (Trigger("tall_percent", "=", 100), 4),
        (Trigger("built_percent", ">", 99), 1),
        (Trigger("class", ">=", "c"), 2),
    ],
)
def test_a_condition_acts_in_the_period_after_it_is_met(when, period):
    run = grow(FLAT, 9, CHANGES=(ScheduledChange(0, {"MAX_FLOORS": 1}, when),))
    assert run.acted == {0: period} and (run.state == 5 * period).all()


def test_a_condition_waits_for_its_date_and_sees_growth_stop():
    assert grow(FLAT, 9, CHANGES=(ScheduledChange(6, {"NOISE": 0}, Trigger("mean_floors", ">", 0)),)).acted == {0: 6}
    revive = ScheduledChange(0, {"MAX_FLOORS": 20, "INTERACTION": 0}, Trigger("growing_percent", "=", 0))
    assert grow(FLAT, 6, MAX_FLOORS=10, CHANGES=(revive,)).series[:, 0].tolist() == [10, 10, 15, 20, 20, 20]


def test_a_condition_acts_again_each_time_that_it_becomes_true():
    bust = ScheduledChange(0, {"NOISE": 0}, Trigger("growing_percent", ">", 50))
    boom = ScheduledChange(0, {"NOISE": 100}, Trigger("growing_percent", "<", 50))
    run = grow(FLAT, 6, INERTIA=0, INTERACTION=0, CHANGES=(bust, boom))
    assert run.series[:, 0].tolist() == [5, 10, 10, 15, 15, 20] and run.acted == {0: 1, 1: 2}


def test_a_range_is_drawn_in_each_period_until_it_is_replaced():
    changes = (ScheduledChange(1, {"STEP_FLOORS": Between(1, 3, True)}), ScheduledChange(61, {"STEP_FLOORS": 4}))
    first, again, other = (
        np.diff(grow(FLAT, 70, seed, MAX_FLOORS=300, CHANGES=changes).series[:, 0], prepend=5) for seed in (1, 1, 2)
    )
    assert set(first[:60]) == {1, 2, 3} and set(first[60:]) == {4}
    assert (first == again).all() and (first != other).any()
    changes = (ScheduledChange(1, {"NOISE": Between(20, 60)}),)
    run = grow(np.ones((50, 50), np.int16), 50, INERTIA=0, INTERACTION=0, MAX_FLOORS=300, CHANGES=changes)
    shares = run.series[:, 1] / 25
    assert 17 < shares.min() < 27 and 53 < shares.max() < 63


def test_the_class_of_each_period_is_that_of_a_run_which_ends_there():
    values = SPEC.defaults.updated({"NOISE": 95, "WRAP": True, "FOLLOW_CLASS": True})
    land = random_start(Landscape.of(np.zeros((40, 40), bool)), values, 1)
    model = Heights(land)
    history, stages = model.grower(values, Plan(0, 90))(1).classes, model.stages(values, Plan(0, 90), 1, range(91))
    assert history == "".join(height_profile(floors, land.valid).height_class for floors in stages.values())
    assert set(history) >= set("acde") and (stages[0] == land.layers["floors"]).all()
    assert (stages[7] == model.grower(values, Plan(0, 7))(1).state).all()


def test_the_quick_class_sees_a_thin_line_across_a_ragged_area():
    rows, columns = np.indices((41, 41))
    disc, floors = np.hypot(rows - 20, columns - 20) <= 20, np.zeros((41, 41), np.int16)
    floors[25:30, 18:23] = 20
    for first, letter in ((2, "d"), (3, "c")):
        floors[17], floors[17, first:39] = 0, 10
        assert height_class(floors, disc) == height_profile(floors, disc).height_class == letter
