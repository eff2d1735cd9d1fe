"""The building-height automaton of Benguigui, Czamanski and Roth (2008).

In each period a cell gains floors if at least two of inertia (I), its neighbours' stimulus (S) and noise (N) are on.

A landscape's `layers` may hold START_FLOORS (otherwise an urban cell is one step high), CAP, the most floors allowed,
and COVERAGE, INERTIA, INTERACTION or NOISE by name. All but the first are float32, with NaN where they set nothing.
Beside the declared parameters, the values may hold WRAP, AT_CAP, CLASS_TALL, FOLLOW_CLASS and CHANGES.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ...analysis.heights.classes import TALL, height_class
from ...arrays import Array, neighbour_sum
from ...compute.pulse import advance
from ...framework.values import Key, Values
from ...landscape import FORBIDDEN, Landscape
from ..land_effects import land_factors
from ..land_parameters import CRITICAL_SLOPE
from ..protocol import Model, Plan, Run
from ..weighted import draw
from .changes import CityState, Timetable
from .parameters import (
    ACTIVE,
    AT_CAP,
    CLASS_TALL,
    COVERAGE,
    FOLLOW_CLASS,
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
        self.at_cap = "stop" if values[RULE] == "mean_height" else values.get(AT_CAP) or "stop"

    def stimulus(self, floors: Array, picked: Array, keen: Array, first: bool) -> Array:
        """S. The buildings of the start have not been seen to grow, so they stimulate nothing."""
        if self.values[RULE] == "mean_height":
            return neighbour_sum(floors, self.wrap) >= np.float32(self.values[MEAN_THRESHOLD]) * self.neighbours
        counted = np.zeros_like(picked) if first else keen if self.values[RULE] == "fitted" else picked
        return neighbour_sum(counted.view(np.uint8), self.wrap) >= self.interaction

    def potential(self, city: CityState, picked: Array, first: bool, rng: np.random.Generator) -> tuple[Array, bool]:
        """P, the cells where I + S + N >= 2, and whether growth is still possible. `picked` is the P before.

        If cells stop at their cap, P is exactly the cells that grow.
        """
        keen = _with_chance(picked, self.inertia, rng)
        inertia = keen & city.grew if self.at_cap == "stimulate" else keen
        stimulus = self.stimulus(city.floors, picked, keen, first)
        room = city.floors < self.cap
        hopeful = (inertia | stimulus) & (room if self.at_cap == "stop" else self.cap > 0)
        chosen = hopeful & inertia & stimulus | _with_chance(hopeful & (inertia ^ stimulus), self.noise, rng)
        alive = bool(hopeful.any() and room.any())
        return _with_chance(chosen, 100 * self.factor, rng) if self.hindered else chosen, alive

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


@dataclass(eq=False)
class HeightRun(Run):
    """Its `state` is its final floors, as int16."""

    classes: str = ""
    """With FOLLOW_CLASS, the class at the start and after each period."""
    acted: dict[int, int] = field(default_factory=dict)
    """The first year of each of the CHANGES that acted, by its place among them."""


class Heights(Model):
    series = ("mean_floors", "growing_cells")

    def start(self, values: Values) -> Array:
        """int16 on the grid: the floors before the first period."""
        known = self.land.layers.get(START_FLOORS, 0)
        guess = np.clip(_cap(self.land, values), 1, values[STEP_FLOORS])
        return (np.where(known > 0, known, guess) * self.land.urban).astype(np.int16)

    def _factors(self, values: Values, plan: Plan) -> list[Array]:
        vacant = replace(self.land, urban=np.zeros_like(self.land.urban))  # built cells can grow too
        return land_factors(vacant, values, plan.years)

    def _periods(
        self, floors: Array, timetable: Timetable, plan: Plan, factors: list[Array], seed: int
    ) -> Iterator[tuple[Array, Array]]:
        """Raise `floors`, and yield each period's growing cells and their floors before. Ends once nothing can grow.

        The rule is made anew when a parameter or the roads change, so that only one is ever held.
        """
        rng, tall = np.random.default_rng([seed, 1]), timetable.values.get(CLASS_TALL) or TALL
        grew = picked = _with_chance(floors > 0, timetable.values[ACTIVE], rng)
        last_road = max((year for year, _ in self.land.roads), default=0)
        period, built = None, 0
        for step, (year, factor) in enumerate(zip(plan.years, factors)):
            city = CityState(floors, grew, self.land.valid, tall)
            values = timetable.values_in(year, city)
            if period is None or period.values is not values or period.factor is not factor:
                period = _PeriodRule(self.land, values, factor)
            picked, alive = period.potential(city, picked, step == 0, rng)
            if plan.quota is not None:
                period.meet_quota(int(plan.quota[step]) - built, picked, floors, rng)
            grew = picked if period.at_cap == "stop" else picked & (floors < period.cap)
            cells = np.flatnonzero(grew).astype(np.int32)
            before = floors.ravel()[cells]
            floors.ravel()[cells] += np.minimum(period.cap.ravel()[cells] - before, values[STEP_FLOORS])
            built += int(np.count_nonzero(before == 0))
            advance(1 / plan.steps)
            yield cells, before
            if not (alive or year < last_road or plan.quota is not None or timetable.may_change_after(year, city)):
                return

    def grower(self, values: Values, plan: Plan) -> Callable[[int], HeightRun]:
        factors, start, valid = self._factors(values, plan), self.start(values), self.land.valid
        area, tall = max(int(np.count_nonzero(valid)), 1), values.get(CLASS_TALL) or TALL
        first_class = height_class(start, valid, tall) if values.get(FOLLOW_CLASS) else ""

        def grow(seed: int) -> HeightRun:
            floors, timetable, classes = start.copy(), Timetable(values, seed), first_class
            new, ends, series = [np.zeros(0, np.int32)], np.zeros(plan.steps, np.int64), np.zeros((plan.steps, 2))
            count, total = 0, int(floors.sum(dtype=np.int64))
            for step, (cells, before) in enumerate(self._periods(floors, timetable, plan, factors, seed)):
                new.append(cells[before == 0])
                count, total = count + len(new[-1]), total + int((floors.ravel()[cells] - before).sum(dtype=np.int64))
                ends[step:], series[step:, 0], series[step, 1] = count, total / area, len(cells)
                if classes:
                    classes += height_class(floors, valid, tall) if len(cells) else classes[-1]
            classes = classes and classes.ljust(plan.steps + 1, classes[-1])
            return HeightRun(np.concatenate(new), ends, None, series, floors, classes, timetable.acted)

        return grow

    def stages(self, values: Values, plan: Plan, seed: int, periods: Collection[int]) -> dict[int, Array]:
        """Grow the run of this seed again, for its floors after each of `periods`. Period 0 is the start."""
        floors, found = self.start(values), {}
        growth = self._periods(floors, Timetable(values, seed), plan, self._factors(values, plan), seed)
        for period in range(max(periods) + 1):
            if period:
                next(growth, None)
            if period in periods:
                found[period] = floors.copy()
        return found


def steady_period(run: Run) -> int:
    """The last period, from 1, in which something was built; 0 if nothing was."""
    growing = np.flatnonzero(np.asarray(run.series)[:, 1])
    return int(growing[-1]) + 1 if len(growing) else 0


def run_from_coverage(land: Landscape, values: Values, seed: int, periods: int = PERIODS) -> HeightRun:
    """One of the paper's runs: a random start of its own, grown to the steady state or for `periods`."""
    return Heights(random_start(land, values, seed)).grower(values, Plan(0, periods))(seed)
