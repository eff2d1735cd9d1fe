"""Diffusion-limited aggregation (Batty, Longley and Fotheringham 1989), from one seed or on a map of many towns.

Walkers wander one at a time, and stick beside built land with the chance STICKING times the cell's land factor.
Cells whose factor is 0 are barriers. So every open cell that the city can reach is built in the end, and no other.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial

import numpy as np
from scipy import ndimage

from ...arrays import Array
from ...compute.pulse import advance
from ...compute.randomness import new_stream
from ...framework.values import Values
from ...landscape import Landscape
from ..land_effects import factor_stages, land_factor
from ..land_parameters import CRITICAL_SLOPE, ROAD_ATTRACTION, SLOPE_RESISTANCE
from ..protocol import Grower, Model, Plan, Run
from .parameters import CIRCLE, STICKING
from .walk import (
    HOME,
    LAUNCH_GAP,
    MARGIN,
    MOVES_PER_RUN,
    UNREACHED,
    Cluster,
    WalkableLand,
    WalkRules,
    find_ways_home,
    grow_from_circle,
    grow_from_starts,
)

SOURCE_LAYER = "source"
"""The landscape's layer, if any, of weights for where walkers start."""
TOWNS_LAYER = "towns"
"""The same from `town_weights`. These walkers may start right beside development, and so can fill its gaps."""
_TOWN_REACH = 5
"""In cells: the standard deviation of the Gaussian over which urban land is averaged."""
_BATCH = 4096


def town_weights(urban: Array) -> Array:
    """float32: the urban share of each cell's surroundings."""
    return ndimage.gaussian_filter(urban.astype(np.float32), _TOWN_REACH, mode="constant")


@dataclass
class Releases:
    """A run's `state`: how many of its cells came from which walkers."""

    circle: int = 0
    """Released on the paper's circle."""
    unsourced: int = 0
    """Released anywhere, because no open, reachable cell had any weight in the source layer."""
    led: int = 0
    """Led to the city after wandering too long."""

    def add(self, other: Releases) -> None:
        self.circle += other.circle
        self.unsourced += other.unsourced
        self.led += other.led


class Dla(Model):
    def __init__(self, land: Landscape) -> None:
        super().__init__(land)
        self._cluster = Cluster.of(land.urban)
        self._terrain = lru_cache(1)(partial(_Terrain, land, self._cluster))

    def grower(self, values: Values, plan: Plan) -> Grower:
        quota = plan.quota
        if quota is None:
            raise ValueError("DLA has no pace of its own, so its plan needs a quota.")
        terrain, sticking = self._terrain(values[CRITICAL_SLOPE]), float(values[STICKING])
        stages = factor_stages(self.land, values, plan.years, quota)
        patience = max(100, math.ceil(10 / sticking))  # on a blank grid, under 1 walker in 20,000 runs out of it

        def grow(seed: int) -> Run:
            growth = _Growth(terrain, self._cluster.copy(), int(quota[-1]), seed, values[CIRCLE])
            stream, moves = new_stream(seed), np.array([MOVES_PER_RUN], np.int64)
            for factor, count in stages:
                growth.grow_to(WalkRules(factor, sticking, patience, stream, moves), count)
            run = Run.in_order(growth.cells[: growth.count], plan)
            run.state = growth.releases
            return run

        return grow


@dataclass(frozen=True, eq=False)
class _Pool:
    """Cells of the lattice where walkers start, if they are still `least_gap` from development when drawn."""

    cells: Array
    cumulative: Array | None
    """The running sum of their weights, or None if all are alike."""
    least_gap: int

    def draw(self, rng: np.random.Generator) -> Array:
        if self.cumulative is None:
            return self.cells[rng.integers(len(self.cells), size=_BATCH)]
        return self.cells[np.searchsorted(self.cumulative, rng.random(_BATCH) * self.cumulative[-1])]


class _Terrain:
    """What the runs share for one critical slope. Growth that stays within the circle needs little of it."""

    def __init__(self, land: Landscape, start: Cluster, critical_slope: float) -> None:
        self.land, self._start = land, start
        barriers_only = Values({CRITICAL_SLOPE.name: critical_slope, SLOPE_RESISTANCE.name: 0, ROAD_ATTRACTION.name: 0})
        self._passable = (land_factor(land, barriers_only, 0) > 0) | land.urban
        self.open_cells = int(np.count_nonzero(self._passable) - np.count_nonzero(land.urban))
        self.origin, self.room = (0, 0), 0.0
        """A lone urban cell's place on the lattice, and its distance from the nearest barrier or edge."""
        if np.count_nonzero(land.urban) == 1 and land.layers.keys().isdisjoint((SOURCE_LAYER, TOWNS_LAYER)):
            (height, width), (row, column) = land.grid.shape, np.argwhere(land.urban)[0].tolist()
            rows, columns = np.nonzero(~self._passable)
            edge = min(row + 1, column + 1, height - row, width - column)
            self.origin = row + MARGIN, column + MARGIN
            self.room = float(np.hypot(rows - row, columns - column).min(initial=edge))

    @cached_property
    def ground(self) -> WalkableLand:
        distance = ndimage.distance_transform_cdt(np.pad(self._passable, MARGIN), "chessboard")
        wall = np.minimum(distance, 255).astype(np.uint8)
        homeward = np.where(self._start.gap == 0, np.uint8(HOME), np.uint8(UNREACHED))
        find_ways_home(wall, homeward, np.empty(wall.size, np.int32))
        return WalkableLand(wall, homeward)

    @cached_property
    def first_pool(self) -> _Pool | None:
        return self.pool(self._start)

    def pool(self, cluster: Cluster) -> _Pool | None:
        """The first choice of starting cells that has any. None if nothing reachable is left."""
        reachable = self.ground.homeward < HOME
        for weights, least_gap in self._choices():
            allowed = reachable & (cluster.gap >= least_gap)
            cells = np.flatnonzero(allowed if weights is None else allowed & (weights > 0)).astype(np.int32)
            if len(cells):
                cumulative = None if weights is None else np.cumsum(weights.ravel()[cells], dtype=np.float64)
                return _Pool(cells, cumulative, least_gap)
        return None

    def _choices(self) -> Iterator[tuple[Array | None, int]]:
        if SOURCE_LAYER in self.land.layers:
            weights = np.pad(self.land.layers[SOURCE_LAYER], MARGIN)
            yield from ((weights, LAUNCH_GAP), (weights, 1))
        if TOWNS_LAYER in self.land.layers:
            yield np.pad(self.land.layers[TOWNS_LAYER], MARGIN), 1
        yield from ((None, LAUNCH_GAP), (None, 1))


class _Growth:
    """One run. Walkers come from the circle for as long as it fits, and then from all over the map."""

    def __init__(self, terrain: _Terrain, cluster: Cluster, most: int, seed: int, circle: bool) -> None:
        self._terrain, self._cluster, self._random = terrain, cluster, np.random.default_rng(seed)
        self._radius, self._room = 0.0, terrain.room if circle else 0.0
        self._pool: _Pool | None = None
        self.cells, self.count = np.empty(min(most, terrain.open_cells), np.int32), 0
        self.releases = Releases()

    def grow_to(self, rules: WalkRules, count: int) -> None:
        terrain, count = self._terrain, min(count, len(self.cells))
        while self._room and self.count < count:
            cells = self.cells[self.count : min(self.count + _BATCH, count)]
            built, self._radius = grow_from_circle(
                self._cluster, rules, terrain.origin, self._radius, self._room, cells
            )
            self.count += built
            self.releases.circle += built
            advance(built / len(self.cells))
            if built < len(cells):
                break
        while self.count < count:
            self._pool = self._pool or (terrain.pool(self._cluster) if self.count else terrain.first_pool)
            if self._pool is None:
                return
            self._release_batch(self._pool, rules, self.cells[self.count : count])

    def _release_batch(self, pool: _Pool, rules: WalkRules, cells: Array) -> None:
        starts = pool.draw(self._random)
        built, led = grow_from_starts(self._cluster, self._terrain.ground, rules, starts, pool.least_gap, cells)
        self.count += built
        self.releases.led += led
        advance(built / len(self.cells))
        if pool.cumulative is None and SOURCE_LAYER in self._terrain.land.layers:
            self.releases.unsourced += built
        if built < min(len(cells), _BATCH // 16):  # development has come near most of the pool
            self._pool = None
