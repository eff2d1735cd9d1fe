"""A forecast under a planner's levers. It is the baseline's odds reweighted, so other land keeps its order.

The period is cut into stages, at each year in which a lever starts. In a stage, a cell's odds rise by its odds in the
baseline, times its levers, times one number for its zone, which is chosen so that the demand so far is expected.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq

from ..analysis.runs.timing import at_pace, road_openings
from ..arrays import Array
from ..landscape import Landscape
from ..models.allocation import ZONES, Allocator
from ..models.protocol import Plan
from .levers import Lever

_WIDEST = 100.0
"""The limit of the logarithm of a stage's number, at which every cell that can be built is."""


@dataclass(frozen=True, eq=False)
class Growth:
    """A float32 map of `probability`, and the likeliest `cells` with the `years` in which they are built."""

    probability: Array
    cells: Array
    years: Array
    plan: Plan
    """The demand, raised where committed land is more or comes sooner."""


def unchanged_growth(allocator: Allocator, chance: Array, ranks: Array) -> Growth:
    """`chance` and `ranks` follow the allocator's cells, here and in `steered_growth`."""
    plan, likeliest = allocator.plan, allocator.in_order(-ranks)
    steps = at_pace(likeliest.ends, road_openings(allocator.land, likeliest.cells, plan.years))
    return Growth(allocator.as_map(chance), likeliest.cells, plan.start_year + 1 + steps, plan)


def steered_growth(
    allocator: Allocator, chance: Array, ranks: Array, levers: Sequence[Lever], due: Array, land: Landscape
) -> Growth:
    """`due` maps the year by which each committed cell is built, and `land` has the scenario's roads."""
    plan = allocator.plan
    committed, committed_steps, fixed = _commit(allocator, due, allocator.as_map(chance))
    # What is left for other land, which must leave room for committed land that is still to come.
    quotas = np.maximum(np.minimum.accumulate((allocator.quotas - fixed)[:, ::-1], axis=1)[:, ::-1], 0)
    base = np.clip(chance.astype(np.float64), 1e-30, 1 - 1e-7)
    base /= 1 - base
    odds, steps = np.zeros(len(base)), np.full(len(base), -1, np.int32)
    factors = (due == 0).astype(np.float64).ravel()
    starts = [max(lever.since - plan.years[0], 0) for lever in levers]
    firsts = sorted({0, *(step for step in starts if step < plan.steps)})
    built = []
    for first, end in zip(firsts, [*firsts[1:], plan.steps]):
        for lever in (lever for lever, step in zip(levers, starts) if step == first):
            factors[lever.cells] *= lever.factors
        for zone, quota in zip(allocator.zones, quotas):
            gain = base[zone] * factors[allocator.cells[zone]]
            odds[zone] = _raised(odds[zone], gain, quota[end - 1])
            done = np.count_nonzero(steps[zone] >= 0)
            free = zone.start + np.flatnonzero((gain > 0) & (steps[zone] < 0))
            chosen = _likeliest(free, odds, ranks, quota[end - 1] - done)
            steps[chosen] = np.searchsorted(quota, done + np.arange(len(chosen)), "right")
            built.append(chosen)
    order = np.concatenate(built)
    order = order[np.argsort(steps[order], kind="stable")]
    cells = allocator.cells[order]
    earliest = road_openings(land, cells, plan.years) * (factors[cells] > 0)  # land that will close cannot wait
    dates = np.r_[committed_steps, at_pace(np.cumsum(np.bincount(steps[order], minlength=plan.steps)), earliest)]
    probability = allocator.as_map(odds / (1 + odds))
    probability.ravel()[committed] = 1
    quotas = quotas + fixed
    plan = replace(plan, quota=quotas.sum(axis=0), zone_quota=None if plan.zone_quota is None else quotas)
    return Growth(probability, np.r_[committed, cells], plan.years[0] + dates, plan)


def _commit(allocator: Allocator, due: Array, chance: Array) -> tuple[Array, Array, Array]:
    """The committed cells, the step of each, and for each zone how many stand at the end of each step.

    They are built first, at the demand's pace, and sooner where that would miss their year.
    """
    plan, cells = allocator.plan, np.flatnonzero(due).astype(np.int32)
    cells = cells[np.lexsort((-chance.ravel()[cells], due.ravel()[cells]))]
    steps = np.clip(due.ravel()[cells].astype(np.int64) - plan.years[0], 0, plan.steps - 1)
    zones = np.zeros(len(cells), int) if plan.zone_quota is None else allocator.land.layers[ZONES].ravel()[cells]
    standing = np.zeros_like(allocator.quotas)
    for zone in np.unique(zones):
        own, quota = np.flatnonzero(zones == zone), allocator.quotas[zone]
        pace = quota if len(own) <= quota[-1] else np.arange(1, plan.steps + 1) * len(own) // plan.steps
        steps[own] = np.minimum(steps[own], np.searchsorted(pace, np.arange(len(own)), "right"))
        standing[zone] = np.cumsum(np.bincount(steps[own], minlength=plan.steps))
    return cells, steps, standing


def _raised(odds: Array, gain: Array, amount: int) -> Array:
    """The `odds` plus the multiple of `gain` at which `amount` cells are expected, or as many as can be."""
    room = 1 / (1 + odds)
    wanted = amount - float((odds * room).sum())
    if wanted < 1e-4 or not gain.any():
        return odds
    relative = gain * room

    def excess(logarithm: float) -> float:
        rise = relative * np.exp(logarithm)
        return float(np.log(room @ (rise / (1 + rise)) / wanted + 1e-300))

    least = float(np.log(wanted / (room @ relative))) - 1e-6  # as no cell's chance rises faster than its odds
    most = max(least, _WIDEST)
    return odds + gain * np.exp(brentq(excess, least, most, xtol=1e-8) if excess(most) > 0 else most)


def _likeliest(places: Array, odds: Array, ranks: Array, count: int) -> Array:
    """So many of the `places`, by falling odds and then by rank."""
    if count <= 0:
        return places[:0]
    if count < len(places):
        places = places[odds[places] >= np.partition(odds[places], -count)[-count]]
    return places[np.lexsort((ranks[places], -odds[places]))[:count]]
