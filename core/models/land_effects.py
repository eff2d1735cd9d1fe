"""How slope, roads and resistance enter the models that were published for a blank plain: as one factor per cell.

    factor = (1 - resistance / 100)
           * (1 - slope / CRITICAL_SLOPE) ** (SLOPE_RESISTANCE / 50)
           * (1 + ROAD_ATTRACTION * access) / (1 + ROAD_ATTRACTION)

The slope term is SLEUTH's. A cell's access is the largest weight / 100 * exp(-distance / ROAD_REACH) of any road.
A term whose layer is absent is 1.
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..arrays import Array
from ..compute.jit import lean_kernel
from ..framework.values import Values
from ..grid import Grid
from ..landscape import FORBIDDEN, Landscape
from .land_parameters import CRITICAL_SLOPE, ROAD_ATTRACTION, ROAD_REACH, SLOPE_RESISTANCE

_EARLIER = np.array([(0, -1), (-1, -2), (-1, -1), (-1, 0), (-1, 1), (-1, 2), (-2, -1), (-2, 1)])
"""The king's and knight's moves to cells that come earlier in reading order."""


def land_factor(land: Landscape, values: Values, year: int) -> Array:
    """float32 from 0 to 1, with the roads of `year`. It is 0 just where a cell is not buildable or is too steep."""
    factor = land.buildable().astype(np.float32)
    if land.resistance is not None:
        factor *= 1 - np.minimum(land.resistance, FORBIDDEN) / np.float32(FORBIDDEN)
    if land.slope is not None:
        flatness = np.maximum(1 - land.slope / np.float32(values[CRITICAL_SLOPE]), 0)
        factor *= (flatness > 0) * flatness ** np.float32(values[SLOPE_RESISTANCE] / 50)
    if land.roads and values[ROAD_ATTRACTION] > 0:
        attraction = np.float32(values[ROAD_ATTRACTION])
        factor *= (1 + attraction * road_access(land.roads_in(year), land.grid, values[ROAD_REACH])) / (1 + attraction)
    return factor


def land_factors(land: Landscape, values: Values, years: Iterable[int]) -> list[Array]:
    """The factor in each year. Years with the same roads share one array."""
    networks = [(land.road_index(year), year) for year in years]
    factors = {index: land_factor(land, values, year) for index, year in dict(networks).items()}
    return [factors[index] for index, _ in networks]


def factor_stages(land: Landscape, values: Values, years: range, quota: Array) -> list[tuple[Array, int]]:
    """For each spell of unchanged roads, the factor and the quota at its end."""
    last = {land.road_index(year): (year, int(cells)) for year, cells in zip(years, quota)}
    return [(land_factor(land, values, year), cells) for year, cells in last.values()]


def road_access(weights: Array, grid: Grid, reach: float) -> Array:
    """float32 from 0 to 1. Distances follow king's and knight's moves, which on square cells is at most 3% too far."""
    with np.errstate(divide="ignore"):
        remoteness = -np.log(np.arange(256, dtype=np.float32) / 100)[weights]
    lengths = (grid.distance(*_EARLIER.T) / reach).astype(np.float32)
    _sweep(remoteness, _EARLIER, lengths)
    remoteness = remoteness[::-1, ::-1].copy()
    _sweep(remoteness, _EARLIER, lengths)
    return np.exp(-remoteness[::-1, ::-1])


@lean_kernel
def _sweep(remoteness: Array, moves: Array, lengths: Array) -> None:
    """Half of a chamfer distance transform. Only the first move stays in its row, so it goes last."""
    rows, columns = remoteness.shape
    for row in range(rows):
        for k in range(len(moves) - 1, -1, -1):
            if row + moves[k, 0] >= 0:
                first, last = max(-moves[k, 1], 0), columns - max(moves[k, 1], 0)
                here, there = remoteness[row, first:], remoteness[row + moves[k, 0], first + moves[k, 1] :]
                for i in range(last - first):
                    here[i] = min(here[i], there[i] + lengths[k])
