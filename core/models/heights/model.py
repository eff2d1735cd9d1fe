"""The building-height automaton of Benguigui, Czamanski and Roth (2008).

In each period a cell gains floors if at least two of inertia (I), its neighbours' stimulus (S) and noise (N) are on.

A landscape's `layers` may hold START_FLOORS (otherwise an urban cell is one step high), CAP, the most floors allowed,
and COVERAGE, INERTIA, INTERACTION or NOISE by name. All but the first are float32, with NaN where they set nothing.
Beside the declared parameters, the values may hold WRAP and CHANGES.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...arrays import Array, neighbour_sum
from ...framework.values import Key, Values
from ...landscape import FORBIDDEN, Landscape
from ..land_effects import land_factors
from ..land_parameters import CRITICAL_SLOPE
from ..protocol import Grower, Model, Plan, Run
from ..weighted import draw
from .parameters import (
    ACTIVE,
    CHANGES,
    COVERAGE,
    INERTIA,
    INTERACTION,
    MAX_FLOORS,
    MEAN_THRESHOLD,
    NOISE,
    RULE,
    STEP_FLOORS,
    WRAP,
)

START_FLOORS, CAP = "floors", "cap"
"""Names in a landscape's `layers`."""
PERIODS = 200
"""Enough for the paper's examples to reach their steady state."""


def _with_chance(cells: Array, percent: Array | float, rng: np.random.Generator) -> Array:
    """Keep each true cell with its own chance. Numbers are drawn for those cells alone."""
    where = np.flatnonzero(cells)
    kept = np.zeros(cells.shape, bool)
    kept.ravel()[where] = 100 * rng.random(len(where)) < (np.ravel(percent)[where] if np.ndim(percent) else percent)
    return kept


def random_start(land: Landscape, values: Values, seed: int) -> Landscape:
    """The paper's start: a building one step high on each cell, by the chance COVERAGE, where one is allowed."""
    allowed = land.valid if land.resistance is None else land.valid & (land.resistance < FORBIDDEN)
    if land.slope is not None:
        allowed = allowed & (land.slope < values[CRITICAL_SLOPE])
    covered = _with_chance(allowed, _local(land, values, COVERAGE), np.random.default_rng([seed, 0]))
    floors = covered * np.minimum(_cap(land, values), np.int16(values[STEP_FLOORS]))
    return replace(land, urban=floors > 0, layers={**land.layers, START_FLOORS: floors})


def _local(land: Landscape, values: Values, parameter: Key[float]) -> Array | float:
    """A parameter's layer where that has a value, and the parameter elsewhere."""
    layer = land.layers.get(parameter.name)
    return values[parameter] if layer is None else np.where(np.isnan(layer), np.float32(values[parameter]), layer)


def _cap(land: Landscape, values: Values) -> Array:
    """int16: the most floors allowed, as one number if there is no zoning."""
    return np.fmin(land.layers.get(CAP, np.nan), values[MAX_FLOORS]).astype(np.int16)


class _PeriodRule:
    """The rule, with the parameters and the roads of one or more periods."""

    def __init__(self, land: Landscape, values: Values, factor: Array) -> None:
        self.values, self.wrap = values, bool(values.get(WRAP))
        self.inertia, self.interaction, self.noise = (_local(land, values, p) for p in (INERTIA, INTERACTION, NOISE))
        self.cap = _cap(land, values) * (factor > 0)
        self.factor = factor
        self.hindered = bool(((factor > 0) & (factor < 1)).any())
        self.neighbours = np.maximum(neighbour_sum(land.valid.view(np.uint8), self.wrap), 1)

    def stimulus(self, floors: Array, grew: Array, inertia: Array, first: bool) -> Array:
        """S. The buildings of the start have not been seen to grow, so they stimulate nothing."""
        if self.values[RULE] == "mean_height":
            return neighbour_sum(floors, self.wrap) >= np.float32(self.values[MEAN_THRESHOLD]) * self.neighbours
        counted = np.zeros_like(grew) if first else inertia if self.values[RULE] == "fitted" else grew
        return neighbour_sum(counted.view(np.uint8), self.wrap) >= self.interaction

    def builders(self, floors: Array, grew: Array, first: bool, rng: np.random.Generator) -> tuple[Array, bool]:
        """The cells where I + S + N >= 2 below the cap, and whether any cell had a chance."""
        inertia = _with_chance(grew, self.inertia, rng)
        stimulus = self.stimulus(floors, grew, inertia, first)
        hopeful = (inertia | stimulus) & (floors < self.cap)
        chosen = hopeful & inertia & stimulus | _with_chance(hopeful & (inertia ^ stimulus), self.noise, rng)
        return _with_chance(chosen, 100 * self.factor, rng) if self.hindered else chosen, bool(hopeful.any())

    def meet_quota(self, wanted: int, chosen: Array, floors: Array, rng: np.random.Generator) -> None:
        """Make `chosen` hold `wanted` empty cells: the rule's own, then those beside a building, then any."""
        empty = (floors == 0) & (self.cap > 0)
        own, beside = chosen & empty, neighbour_sum((floors > 0).view(np.uint8), self.wrap) > 0
        chosen &= ~empty
        for candidates, weighted in ((own, False), (empty & beside, True), (empty, True)):
            cells = np.flatnonzero(candidates & ~chosen) if wanted > 0 else np.zeros(0, np.intp)
            weights = self.factor.ravel()[cells] if weighted else np.ones(len(cells))
            cells = cells[draw(weights, wanted, rng)]
            chosen.ravel()[cells] = True
            wanted -= len(cells)


class Heights(Model):
    """A run's `state` is its final floors, as int16."""

    series = ("mean_floors", "growing_cells")

    def start(self, values: Values) -> Array:
        """int16 on the grid: the floors before the first period."""
        known = self.land.layers.get(START_FLOORS, 0)
        guess = np.clip(_cap(self.land, values), 1, values[STEP_FLOORS])
        return (np.where(known > 0, known, guess) * self.land.urban).astype(np.int16)

    def _periods(self, values: Values, plan: Plan, factors: list[Array]) -> Iterator[_PeriodRule]:
        """One for each step, made anew when a parameter or the roads change, so that only one is ever held."""
        changes, period = list(values.get(CHANGES) or ()), None
        for year, factor in zip(plan.years, factors):
            while changes and changes[0][0] <= year:
                values = values.updated(changes.pop(0)[1])
            if period is None or period.values is not values or period.factor is not factor:
                period = _PeriodRule(self.land, values, factor)
            yield period

    def grower(self, values: Values, plan: Plan) -> Grower:
        vacant = replace(self.land, urban=np.zeros_like(self.land.urban))  # built cells can grow too
        factors, start = land_factors(vacant, values, plan.years), self.start(values)
        last_change = max((year for year, _ in (*(values.get(CHANGES) or ()), *self.land.roads)), default=0)
        area = max(int(np.count_nonzero(self.land.valid)), 1)

        def grow(seed: int) -> Run:
            rng, floors = np.random.default_rng([seed, 1]), start.copy()
            grew = _with_chance(floors > 0, values[ACTIVE], rng)
            new, ends, series = [np.zeros(0, np.int32)], np.zeros(plan.steps, np.int64), np.zeros((plan.steps, 2))
            count, total = 0, int(floors.sum(dtype=np.int64))
            for step, period in enumerate(self._periods(values, plan, factors)):
                grew, alive = period.builders(floors, grew, step == 0, rng)
                if plan.quota is not None:
                    period.meet_quota(int(plan.quota[step]) - count, grew, floors, rng)
                cells = np.flatnonzero(grew).astype(np.int32)
                before = floors.ravel()[cells]
                gain = np.minimum(period.cap.ravel()[cells] - before, period.values[STEP_FLOORS])
                floors.ravel()[cells] += gain
                new.append(cells[before == 0])
                count, total = count + len(new[-1]), total + int(gain.sum(dtype=np.int64))
                ends[step:], series[step:, 0], series[step, 1] = count, total / area, len(cells)
                if not alive and plan.years[step] >= last_change and plan.quota is None:
                    break
            return Run(np.concatenate(new), ends, series=series, state=floors)

        return grow


def steady_period(run: Run) -> int:
    """The last period, from 1, in which something was built; 0 if nothing was."""
    growing = np.flatnonzero(np.asarray(run.series)[:, 1])
    return int(growing[-1]) + 1 if len(growing) else 0


def run_from_coverage(land: Landscape, values: Values, seed: int, periods: int = PERIODS) -> Run:
    """One of the paper's runs: a random start of its own, grown to the steady state or for `periods`."""
    return Heights(random_start(land, values, seed)).grower(values, Plan(0, periods))(seed)
