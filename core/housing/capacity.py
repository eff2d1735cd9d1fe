"""Building until a number of people are housed, on land whose cells each hold their own number."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..arrays import Array, counted
from ..forecasting.growth import Growth
from ..models.allocation import log_multiple

PRECISION = 1e-6
"""Sums of float32 chances that differ by no more than this share are equal."""
_FREE_ROUNDS, _ROUNDS = 4, 12


def by_zone(values: Array, zones: Array | None, count: int) -> Array:
    """The sums of a map over so many `zones`, which is a map of labels, or over all of it."""
    if zones is None:
        return np.array([values.sum(dtype=np.float64)])
    return counted(zones.ravel(), count, values.ravel())


def grow_until_housed(grow: Callable[[Array], Growth], cells: Array, holds: Array, people: Array) -> tuple[Growth, int]:
    """The least growth that is expected to house each zone's `people`, and how many cells it asked for.

    `grow` builds so many cells in each zone, `cells` is a first guess, and the map `holds` has each cell's people. A
    zone that is too small asks for as many more cells as its other people would need.
    """
    usual = float(holds[holds > 0].mean(dtype=np.float64)) if holds.any() else math.inf
    for turn in range(_ROUNDS):
        growth = grow(cells)
        allocator, needed = growth.pace.allocator, np.zeros_like(cells)
        for k, zone in enumerate(allocator.zones):
            own = allocator.cells[zone]
            needed[k] = _cells_for(
                people[k] * (1 - PRECISION / 2), growth.probability.ravel()[own], holds.ravel()[own], usual
            )
        # Where levers start in several years, an amount is found only by trial, and might swing between two.
        needed = needed if turn < _FREE_ROUNDS else np.maximum(needed, cells)
        if (needed == cells).all():
            break
        cells = needed
    return growth, int(cells.sum())


def _cells_for(people: float, chance: Array, holds: Array, usual: float) -> int:
    """The cells that are expected once the odds of every `chance` are multiplied so as to house the `people`.

    Those who do not fit take further cells, with the `usual` number in each.
    """
    if people <= 0:
        return 0
    sure, unsure = chance >= 1, (chance > 0) & (chance < 1)
    least, more = (float(holds[cells].sum(dtype=np.float64)) for cells in (sure, unsure))
    if people <= least:
        return math.ceil(np.count_nonzero(sure) * people / least)
    if people >= least + more:
        return int(np.count_nonzero(chance)) + math.ceil((people - least - more) / usual)
    odds = chance[unsure].astype(np.float64)
    odds /= 1 - odds
    odds *= np.exp(log_multiple(holds[unsure].astype(np.float64), odds, people - least))
    return int(np.count_nonzero(sure)) + math.ceil((odds / (1 + odds)).sum())
