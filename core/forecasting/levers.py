"""What a planner sets, as multiples of the odds of being built. Cells are numbered row by row."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..arrays import Array
from ..grid import Grid
from ..landscape import ALWAYS, FORBIDDEN
from ..models.land_effects import road_access

Dated = Sequence[tuple[int, Array]]
"""Maps, each with the year from which it applies."""
UNDATED = 10_000
"""In a map of the years by which committed land is built, land that has no year. Other land is 0."""


class Lever(NamedTuple):
    """From the year `since`, the odds of each of `cells` are multiplied by its `factors`. A 0 forbids growth."""

    since: int
    cells: Array
    factors: Array
    name: str = ""
    """The layers that set it, if a planner did."""

    @classmethod
    def of(cls, since: int, factors: Array, name: str) -> Lever:
        """From a map that is 1 where nothing changes."""
        cells = np.flatnonzero(factors != 1)
        return cls(since, cells, factors.ravel()[cells].astype(np.float32), name)


def exclusion_levers(resistance: Array, added: Sequence[tuple[int, Array, str]]) -> Iterator[Lever]:
    """The levers of further maps of resistance, each with its year and its name. The strictest map wins."""
    for since, own, name in sorted(added, key=lambda one: one[0]):
        cells = np.flatnonzero(own > resistance)
        before, after = (np.float32(FORBIDDEN) - one.ravel()[cells] for one in (resistance, own))
        yield Lever(since, cells, after / before, name)
        resistance = np.maximum(resistance, own)


def distance_in_metres(marked: Array, grid: Grid) -> Array:
    """To the nearest marked cell. Where a projection shears the cells, it may be a few percent too far."""
    if abs(grid.skew) > 0.02:
        scale = float(grid.distance(*grid.shape)) / 10
        return -scale * np.log(np.maximum(road_access(marked * np.uint8(100), grid, scale), 1e-30))
    return ndimage.distance_transform_edt(~marked, sampling=(grid.cell_height, grid.cell_width))


def pull_levers(opened: Dated, pull: float, reach: float, grid: Grid, name: str) -> Iterator[Lever]:
    """The odds are `pull` times as high on the marked cells, and their logarithm falls evenly to 0 at the `reach`.

    Only the nearest marked cell counts, so that a road pulls alike whether it opens at once or in stages.
    """
    marked, before = np.zeros(grid.shape, bool), np.zeros(grid.shape, np.float32)
    for since in sorted({since for since, own in opened if own.any()}):
        marked |= np.any([own for year, own in opened if year == since], axis=0)
        nearness = np.maximum(1 - distance_in_metres(marked, grid) / reach, 0).astype(np.float32)
        yield Lever.of(since, np.float32(pull) ** (nearness - before), name)
        before = nearness


def joined_networks(first: Dated, second: Dated) -> tuple[tuple[int, Array], ...]:
    """Two lists like `Landscape.roads` as one."""
    years = sorted({since for since, _ in (*first, *second)})
    standing = ([standing_in(networks, year) for networks in (first, second)] for year in years)
    return tuple((year, np.maximum(*pair)) for year, pair in zip(years, standing))


def standing_in(networks: Dated, year: int) -> Array:
    """The weights of a year's roads, or one 0 if there are none yet."""
    return next((weights for since, weights in reversed(networks) if since <= year), np.zeros((), np.uint8))


def split_networks(networks: Dated, year: int) -> tuple[tuple[tuple[int, Array], ...], Dated]:
    """The networks that stand by `year`, and for each later one the cells that it adds to those."""
    if not networks:
        return (), ()
    old = tuple(pair for pair in networks if pair[0] <= year) or ((ALWAYS, np.zeros_like(networks[0][1])),)
    return old, [(since, weights > 100 * (old[-1][1] > 0)) for since, weights in networks if since > year]
