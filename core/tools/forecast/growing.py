"""Growing a scenario by a model's odds, and saying what became of its changes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compute.computing import Computing
from ...forecasting.growth import Growth, grow
from ...forecasting.levers import Lever
from ...forecasting.odds import Odds, OddsModel, latest
from ...forecasting.towns import NewTowns
from ...framework.feedback import Feedback
from ...framework.phrases import Phrase
from ...framework.tool import Returns
from ...landscape import History
from ...models.allocation import Allocator
from ...models.protocol import Plan
from ...study.checks.changes import IDLE
from .declaration import ROAD_ODDS, ROAD_ODDS_FROM
from .scenario import Scenario

_NO_PULL = 1.15
"""A learned multiple of the odds under this hardly shows on a map."""
Sizing = Callable[[Callable[[Plan], Growth]], tuple[Growth, int]]
"""Given what grows any plan, it returns the growth of the right one, and that plan's total."""


class GrownScenario(NamedTuple):
    growth: Growth
    logits: Array
    """The map of the model's log-odds, without the planner's levers."""
    learned: str
    """What the model makes of new roads whose pull is not stated, and of new towns."""
    roads: Returns
    """The first of those as the numbers that a tool returns."""


def grow_scenario(
    model: OddsModel,
    plan: Plan,
    history: History,
    scenario: Scenario,
    first: Plan,
    computing: Computing,
    sizing: Sizing | None = None,
) -> GrownScenario:
    """Meet the `plan`, or the amounts that `sizing` finds in its place.

    `first` has the amounts of the study's first run. A simulation ranks the land for those, and they decide which
    growth areas fill. So another amount moves no odds, and more demand lowers no chance.
    """
    allocator, land, feedback = Allocator(scenario.fitted, plan), scenario.land, computing.feedback
    ranked_as = Plan.even(plan.start_year, plan.steps, first.total or 0)
    with feedback.stage(0, 0.8):
        odds = model.odds(allocator, ranked_as, history, scenario.unstated_roads, computing)
    with feedback.stage(0.8, 1):
        towns = _town_levers(model, odds, history, scenario, first, ranked_as, computing) if model.draws_growth else []
    on_roads, roads = _describe_new_roads(model, scenario, odds.roads, feedback)
    learned = on_roads, _describe_towns(towns, feedback)

    def grown(own: Plan) -> Growth:
        cells = allocator if own is plan else Allocator(scenario.fitted, own)
        return grow(cells, odds.logits, [*scenario.levers, *odds.roads, *towns], scenario.due, land, odds.ties)

    growth, asked = sizing(grown) if sizing else (grown(plan), plan.total or 0)
    for name in growth.idle:
        feedback.find(IDLE.of(name))
    if excess := (growth.plan.total or 0) - asked:
        feedback.warn(
            Phrase(
                "The committed land exceeds {amount} by {km2}. It is all built, which leaves nothing for other land "
                "there. State a larger amount, or check Committed land (COMMITTED).",
                amount=Phrase("the amount of growth")
                if plan.zone_quota is None
                else Phrase("the amount of growth in some zones"),
                km2=excess * land.grid.cell_km2,
            )
        )
    return GrownScenario(growth, allocator.as_map(odds.logits), " ".join(filter(None, learned)), roads)


def _town_levers(
    model: OddsModel,
    odds: Odds,
    history: History,
    scenario: Scenario,
    first: Plan,
    ranked_as: Plan,
    computing: Computing,
) -> list[Lever]:
    if not (scenario.due.any() or scenario.incentives):
        return []
    allocator = Allocator(scenario.fitted, first)
    others = [
        lever for lever in (*scenario.levers, *odds.roads) if not any(lever is one for one in scenario.incentives)
    ]

    def grown(incentives: Sequence[Lever]) -> Growth:
        return grow(allocator, odds.logits, [*others, *incentives], scenario.due, scenario.land)

    towns, land = NewTowns.of(scenario.due, scenario.incentives, grown), latest(scenario.fitted, history)
    return list(towns.levers(land, allocator.cells, lambda one, cells: model.logits(one, ranked_as, cells, computing)))


def _describe_towns(levers: Sequence[Lever], feedback: Feedback) -> str:
    """Log and return a sentence on the growth that new towns draw, if they draw any."""
    years = [lever.since for lever in levers if lever.factors.max(initial=0) >= _NO_PULL]
    if not years:
        return ""
    text = f"From {years[0]}, land that is committed, or that an incentive fills, raises the odds around it."
    feedback.assume(text)
    return text


def _describe_new_roads(
    model: OddsModel, scenario: Scenario, levers: Sequence[Lever], feedback: Feedback
) -> tuple[str, Returns]:
    """Log and return what the model makes of added roads that have no stated pull, as a sentence and as numbers."""
    if not (scenario.unstated_roads and levers):
        return "", {}
    factors = np.full(scenario.due.size, np.nan, np.float32)
    for lever in levers:
        factors[lever.cells] = np.nan_to_num(factors[lever.cells], nan=1) * lever.factors
    on_road = factors[(scenario.unstated_roads[-1][1].ravel() > 0) & ~np.isnan(factors)]
    if not len(on_road):
        return "", {}
    times, own = float(np.median(on_road)), any(member.has_learned_roads(scenario.fitted) for member in model.members)
    source, names = "Going by past growth" if own else "By the usual value", ", ".join(scenario.unstated_names)
    text = f"{source}, {names} gives the land on it {times:.1f} times the odds."
    if times < _NO_PULL:
        feedback.warn(
            Phrase(
                "{layer} gives the land on it only {times:.1f} times the odds, so it draws little or no growth. If you "
                "expect more, state Pull of new roads (ROAD_PULL).",
                layer=names,
                times=times,
            )
        )
    else:
        feedback.assume(text)
    return text, {ROAD_ODDS: times, ROAD_ODDS_FROM: "learned" if own else "assumed"}
