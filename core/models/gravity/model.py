"""Distance-weighted growth (Rybski, García Cantú Ros and Kropp 2013).

An iteration builds every open cell independently, with the chance q of `Potential` times the cell's land factor.
"""

from __future__ import annotations

from functools import lru_cache, partial
from typing import Callable

import numpy as np

from ...arrays import Array
from ...compute.jit import lean_kernel
from ...compute.pulse import advance
from ...compute.randomness import STRIDE, i64, mix, new_stream, u64
from ...framework.values import Values
from ...landscape import Landscape
from ..land_effects import factor_stages, land_factors
from ..protocol import Grower, Model, Plan, Run
from .parameters import GAMMA, ITERATIONS
from .potential import Potential

LEAST_GROWTH = 0.05
"""With a quota, an iteration is expected to build at least this share of the starting city."""


class Gravity(Model):
    """Without a quota, ITERATIONS are spread over the plan's steps; by default there is one in each."""

    def __init__(self, land: Landscape) -> None:
        super().__init__(land)
        self._start = lru_cache(2)(partial(_start, land))

    def grower(self, values: Values, plan: Plan) -> Grower:
        new_city = partial(_City, self.land.urban, *self._start(float(values[GAMMA])))
        if plan.quota is None:
            total = values.get(ITERATIONS)
            iterations = np.diff(np.arange(plan.steps + 1) * (total or plan.steps) // plan.steps)
            return partial(_iterate, new_city, list(zip(land_factors(self.land, values, plan.years), iterations)))
        return partial(_meet_quota, new_city, factor_stages(self.land, values, plan.years, plan.quota), plan)


def _iterate(new_city: Callable[[int], _City], steps: list[tuple[Array, int]], seed: int) -> Run:
    city = new_city(seed)
    share = 1 / max(sum(iterations for _, iterations in steps), 1)
    ends = [city.iterate(factor.ravel(), iterations, share) for factor, iterations in steps]
    return Run(city.cells(), np.array(ends, np.int64))


def _meet_quota(new_city: Callable[[int], _City], stages: list[tuple[Array, int]], plan: Plan, seed: int) -> Run:
    city = new_city(seed)
    for factor, count in stages:
        city.grow_to(factor.ravel(), count, 1 / max(plan.total or 0, 1))
    return Run.in_order(city.cells(), plan)


def _start(land: Landscape, gamma: float) -> tuple[Potential, Array]:
    potential = Potential(land.grid, land.valid, gamma)
    return potential, potential.chance(land.urban).ravel()


class _City:
    """One run. The chances are recomputed only when an iteration that built something is followed by another."""

    def __init__(self, urban: Array, potential: Potential, chance: Array, seed: int) -> None:
        self._urban, self._potential, self._stream = urban.copy(), potential, new_stream(seed)
        self._least = max(LEAST_GROWTH * np.count_nonzero(urban), 1)
        self._built, self._count = [np.zeros(0, np.int32)], 0
        self._chance, self._count_then = chance, 0
        self._left = 1.0
        """The share of the current iteration that has not been used."""

    def cells(self) -> Array:
        return np.concatenate(self._built)

    def iterate(self, factor: Array, iterations: int, share: float) -> int:
        """The paper's rule, each iteration being a `share` of the run. Returns how many new cells now stand."""
        for _ in range(iterations):
            self._begin_iteration()
            self._build(self._draw(factor, 1.0)[0])
            advance(share)
        return self._count

    def grow_to(self, factor: Array, count: int, share: float) -> None:
        """Iterate until `count` new cells stand, stopping part of the way through an iteration, or no land is left.

        The land factor says where to build but not how fast: an iteration is scaled to build what it would without it.
        Each cell is a `share` of the run.
        """
        while self._count < count:
            if self._left <= 0:
                self._begin_iteration()
            unhindered, hindered = _expected_births(self._chance, factor, self._urban.ravel())
            if not hindered:
                return
            cells, times = self._draw(factor, self._left * max(unhindered, self._least) / hindered)
            wanted = count - self._count
            first = np.argpartition(times, wanted - 1)[:wanted] if wanted < len(cells) else np.arange(len(cells))
            self._left *= 1 - times[first].max() if wanted < len(cells) else 0
            self._build(cells[first[np.argsort(times[first])]])
            advance(share * len(first))

    def _begin_iteration(self) -> None:
        if self._count > self._count_then:
            self._chance, self._count_then = self._potential.chance(self._urban).ravel(), self._count
        self._left = 1.0

    def _draw(self, factor: Array, scale: float) -> tuple[Array, Array]:
        cells, times = np.empty(len(factor), np.int32), np.empty(len(factor))
        count = list_births(self._chance, factor, scale, self._urban.ravel(), self._stream, cells, times)
        return cells[:count].copy(), times[:count]

    def _build(self, cells: Array) -> None:
        self._urban.ravel()[cells] = True
        self._built.append(cells)
        self._count += len(cells)


@lean_kernel
def _expected_births(chance: Array, factor: Array, urban: Array) -> tuple[float, float]:
    """On the land that is left: without the land factor, and with it."""
    unhindered = hindered = 0.0
    for cell in range(len(chance)):
        if factor[cell] > 0 and not urban[cell]:
            unhindered += chance[cell]
            hindered += chance[cell] * factor[cell]
    return unhindered, hindered


@lean_kernel
def list_births(
    chance: Array, factor: Array, scale: float, urban: Array, stream: Array, cells: Array, times: Array
) -> int:
    """List the open cells whose uniform draw is below their chance, and return how many.

    A cell's time is its draw over its chance, so those before time t are an iteration with every chance times t.
    """
    count, state = 0, stream[0]
    for cell in range(len(chance)):
        state += STRIDE
        draw, limit = i64(mix(state) >> u64(11)) * 2.0**-53, scale * chance[cell] * factor[cell]
        if draw < limit and not urban[cell]:
            cells[count], times[count] = cell, draw / limit
            count += 1
    stream[0] = state
    return count
