"""From log-odds, levers and a demand to the chance of being built, and to the likeliest cells.

The period is cut into stages, at each year in which a lever starts. In a stage, a cell's odds rise by its own odds,
times its levers, times one number for its zone, which is chosen so that the demand so far is expected. So land that no
lever touches keeps its order, chances add up to the demand, and more demand raises every chance.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..analysis.runs.timing import at_pace, road_openings
from ..arrays import Array, scramble
from ..landscape import Landscape
from ..models.allocation import ZONES, Allocator, log_multiple
from ..models.protocol import Plan, Run
from .levers import Lever

_LEAST_LOGIT = -69.0
"""No cell is further than this below the likeliest, so that every open cell is built before demand goes unmet."""
_SURE = 1e15
"""The odds of a cell that is certain to be built."""
_Ties = Callable[[Array], Array]
"""Gives some places their keys, of which the lowest wins among equal odds."""


@dataclass(frozen=True, eq=False)
class BuildingPace:
    """What dates the cells of any future: each zone's `quotas`, beside the `committed` cells with their `steps`."""

    allocator: Allocator
    quotas: Array
    committed: Array
    steps: Array

    def run(self, orders: Sequence[Array], waits: Array | None = None) -> Run:
        """The run that builds each zone's cells in this order. They are given by their places in the allocator's.

        `waits` has the first step in which each of the allocator's cells may be built.
        """
        count, places = self.allocator.plan.steps, np.concatenate(orders)
        steps = np.concatenate(
            [np.searchsorted(q, np.arange(len(one)), "right") for one, q in zip(orders, self.quotas)]
        )
        places = places[np.argsort(steps, kind="stable")]
        earliest = np.zeros(len(places), int) if waits is None else waits[places]
        steps = np.r_[self.steps, at_pace(np.bincount(steps, minlength=count).cumsum(), earliest)]
        cells = np.r_[self.committed, self.allocator.cells[places]][np.argsort(steps, kind="stable")]
        return Run(cells.astype(np.int32), np.bincount(steps, minlength=count).cumsum())


def years_of(run: Run, plan: Plan) -> Array:
    """When each of a run's cells is built."""
    return np.repeat(plan.years, np.diff(run.ends, prepend=0))


@dataclass(frozen=True, eq=False)
class Growth:
    """A float32 map of `probability`, and the `likeliest` cells in the order of building."""

    probability: Array
    built: float
    """The sum of the probabilities. It is a whole number unless land runs short after some of it has closed."""
    likeliest: Run
    plan: Plan
    """The demand, raised where committed land is more or comes sooner."""
    idle: list[str]
    """The names of the levers that change nothing."""
    pace: BuildingPace
    stages: list[tuple[int, Array]]
    """For each stage, the step after its last, and the float32 log-odds by then. Those of closed land are -inf."""

    @property
    def years(self) -> Array:
        """When each of the likeliest cells is built."""
        return years_of(self.likeliest, self.plan)


def grow(
    allocator: Allocator, logits: Array, levers: Sequence[Lever], due: Array, land: Landscape, ties: Array | None = None
) -> Growth:
    """Meet the allocator's plan. `logits` follow its cells, as do the `ties`, whose lowest wins among equal odds.

    `due` maps the year by which each committed cell is built, and `land` has the scenario's roads.
    """
    plan = allocator.plan
    gain = np.exp(np.maximum(logits.astype(np.float64) - logits.max(initial=-np.inf), _LEAST_LOGIT))
    committed, committed_steps, fixed = _commit(allocator, due, gain)
    gain *= due.ravel()[allocator.cells] == 0

    def ties_of(places: Array) -> Array:
        return scramble(allocator.cells[places]) if ties is None else ties[places]

    # What is left for other land, which must leave room for committed land that is still to come.
    quotas = np.maximum(np.minimum.accumulate((allocator.quotas - fixed)[:, ::-1], axis=1)[:, ::-1], 0)
    odds, open_until, stages = np.zeros(len(gain)), np.zeros(len(gain), np.int16), []
    starts = [max(lever.since - plan.years[0], 0) for lever in levers]
    firsts = sorted({0, *(step for step in starts if step < plan.steps)})
    orders = [np.zeros(0, np.intp) for _ in quotas]
    for first, end in zip(firsts, [*firsts[1:], plan.steps]):
        if starting := [lever for lever, step in zip(levers, starts) if step == first]:
            gain *= _joint_factors(starting, due.size)[allocator.cells]
        open_until[gain > 0], left = end, gain > 0
        left[np.concatenate(orders)] = False
        for k, (zone, quota) in enumerate(zip(allocator.zones, quotas)):
            _raise(odds[zone], gain[zone], quota[end - 1])
            more = _likeliest(zone, left[zone], odds, ties_of, quota[end - 1] - len(orders[k]))
            orders[k] = np.r_[orders[k], more]
        with np.errstate(divide="ignore"):
            stages.append((end, np.log(odds * (gain > 0)).astype(np.float32)))
    chance, built = np.divide(odds, 1 + odds, out=gain), float(len(committed))
    for k, zone in enumerate(allocator.zones):
        built += (expected := round(float(chance[zone].sum()), 3))
        if round(expected) != len(orders[k]):
            orders[k] = _as_expected(zone, odds, ties_of, open_until)
    waits = road_openings(land, allocator.cells, plan.years) * (open_until == plan.steps)  # closing land cannot wait
    pace = BuildingPace(allocator, quotas, committed, committed_steps)
    probability = allocator.as_map(chance)
    probability.ravel()[committed] = 1
    idle = _idle_levers(allocator, levers, quotas, (odds > 0) & (odds < 1e9), due)
    quotas = quotas + fixed
    plan = replace(plan, quota=quotas.sum(axis=0), zone_quota=None if plan.zone_quota is None else quotas)
    amount = int(built) if built.is_integer() else built
    return Growth(probability, amount, pace.run(orders, waits), plan, idle, pace, stages)


def _joint_factors(levers: Sequence[Lever], size: int) -> Array:
    factors = np.ones(size)
    for lever in levers:
        factors[lever.cells] *= lever.factors
    return factors


def _commit(allocator: Allocator, due: Array, odds: Array) -> tuple[Array, Array, Array]:
    """The committed cells, the step of each, and for each zone how many stand at the end of each step.

    They are built first, at the demand's pace and in the order of their `odds`, and sooner if they would be late.
    """
    plan, cells = allocator.plan, np.flatnonzero(due).astype(np.int32)
    if len(cells):
        cells = cells[np.lexsort((-allocator.as_map(odds).ravel()[cells], due.ravel()[cells]))]
    steps = np.clip(due.ravel()[cells].astype(np.int64) - plan.years[0], 0, plan.steps - 1)
    zones = np.zeros(len(cells), int) if plan.zone_quota is None else allocator.land.layers[ZONES].ravel()[cells]
    standing = np.zeros_like(allocator.quotas)
    for zone in np.unique(zones):
        own, quota = np.flatnonzero(zones == zone), allocator.quotas[zone]
        pace = quota if len(own) <= quota[-1] else np.arange(1, plan.steps + 1) * len(own) // plan.steps
        steps[own] = np.minimum(steps[own], np.searchsorted(pace, np.arange(len(own)), "right"))
        standing[zone] = np.cumsum(np.bincount(steps[own], minlength=plan.steps))
    return cells, steps, standing


def _raise(odds: Array, gain: Array, amount: int) -> None:
    """Add to the `odds` the multiple of `gain` at which `amount` cells are expected, or as many as can be."""
    room = 1 / (1 + odds)
    wanted = amount - float(odds @ room)
    if wanted <= 1e-6 or not gain.any():
        return
    if wanted < room[gain > 0].sum() - 1e-6:
        odds += gain * np.exp(log_multiple(room, gain * room, wanted))
    else:  # all that is open is built, and still in its order
        odds += gain * (_SURE / gain[gain > 0].min())


def _likeliest(zone: slice, among: Array, odds: Array, ties: _Ties, count: int) -> Array:
    """So many places of a `zone`, by falling odds, from those that are marked in `among`."""
    if count <= 0:
        return np.zeros(0, np.intp)
    if count < len(own := odds[zone][among]):
        own.partition(-count)
        among = among & (odds[zone] >= own[-count])
    del own
    places = zone.start + np.flatnonzero(among)
    places = places[np.argsort(-odds[places])]
    # Only equal odds need the slow sort by two keys.
    equal = np.diff(odds[places]) == 0
    tied = np.flatnonzero(np.r_[equal, False] | np.r_[False, equal]) if len(places) else places
    places[tied] = places[tied][np.lexsort((places[tied], ties(places[tied]), -odds[places[tied]]))]
    return places[:count]


def _as_expected(zone: slice, odds: Array, ties: _Ties, open_until: Array) -> Array:
    """The likeliest places of a `zone`, with as many as are expected on the land that closes in each step.

    Where land runs short, the likeliest cells of each stage in turn may leave more or less room than is expected.
    """
    chosen, expected = [np.zeros(0, np.intp)], 0.0
    for end in np.unique(open_until[zone]):
        group = open_until[zone] == end
        own = odds[zone][group]
        expected += float((own / (1 + own)).sum())
        chosen.append(_likeliest(zone, group, odds, ties, round(expected) - sum(map(len, chosen))))
    return np.concatenate(chosen)


def _idle_levers(allocator: Allocator, levers: Sequence[Lever], quotas: Array, unsure: Array, due: Array) -> list[str]:
    """The names of the levers that cannot act. `unsure` marks the allocator's cells that may or may not be built.

    A lever needs demand in its zone after its start. Unless it closes land, it also needs some unsure land whose odds
    it changes by more than those of other such land in the zone.
    """
    acts = {lever.name: False for lever in levers if lever.name}
    if not acts:
        return []
    zone_of, is_unsure = np.full(due.size, -1, np.int32), allocator.as_map(unsure).ravel() > 0
    zone_of[allocator.cells] = np.repeat(np.arange(len(quotas)), [zone.stop - zone.start for zone in allocator.zones])
    zone_of[due.ravel() > 0] = -1
    unsure_cells = np.bincount(zone_of[is_unsure], minlength=len(quotas))
    for lever in (lever for lever in levers if lever.name):
        first = min(max(lever.since - allocator.plan.years[0], 0), allocator.plan.steps)
        wanted = np.r_[quotas[:, -1] > (quotas[:, first - 1] if first else 0), False][zone_of[lever.cells]]
        moved = wanted & is_unsure[lever.cells]
        kinds, counts = np.unique([zone_of[lever.cells[moved]], lever.factors[moved]], axis=1, return_counts=True)
        uneven = (counts < unsure_cells[kinds[0].astype(int)]).any()
        acts[lever.name] |= bool(uneven or (wanted & (lever.factors == 0)).any())
    return [name for name, acted in acts.items() if not acted]
