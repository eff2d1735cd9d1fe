"""Splitting a history so that models are tested on growth that they were not fitted to."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..framework.errors import UserError
from ..landscape import FORBIDDEN, History, Landscape
from ..models.protocol import Plan
from ..models.suitability.features import landscape_at

_ENOUGH, _LEAST = 30, 4
"""New cells on each side of a split: to prefer a split in time, and to make any."""


@dataclass(frozen=True, eq=False)
class Fold:
    """One fit of each model."""

    land: Landscape
    history: History
    """With `land`, all that a model is fitted to."""
    tested: Array
    """bool: where that model's ranking is used."""


@dataclass(frozen=True, eq=False)
class Holdout:
    """A test: grow `start` by `plan`, and compare with the urban map `observed`."""

    folds: list[Fold]
    start: Landscape
    plan: Plan
    observed: Array
    description: str


def known_in(land: Landscape, year: int) -> Landscape:
    """Without the roads that are dated after `year`."""
    return replace(land, roads=tuple(network for network in land.roads if network[0] <= year))


def hold_out(land: Landscape, history: History) -> Holdout:
    """The latest interval that has enough growth, after enough to learn from; failing that, spatial blocks."""
    years, maps = history.years, history.maps
    free = land.starting_from(np.zeros_like(land.valid)).buildable()

    def gained(first: int, last: int) -> Array:
        return maps[last] & ~maps[first] & free

    splits = [
        k for k in range(1, len(history) - 1) if min(map(np.count_nonzero, (gained(0, k), gained(k, -1)))) >= _ENOUGH
    ]
    k = max(splits, default=0)
    start = landscape_at(known_in(land, years[k]), history, k)
    plan = Plan.even(years[k], years[-1] - years[k], int(np.count_nonzero(gained(k, -1))))
    if k:
        fold = Fold(start, history[: k + 1], land.valid)
        return Holdout([fold], start, plan, maps[-1], f"fitted to the maps up to {years[k]} and tested on {years[-1]}")
    black, side = _checkerboard(gained(0, -1), years)
    folds = []
    for tested in (black, ~black):
        resistance = np.where(tested, FORBIDDEN, 0 if land.resistance is None else land.resistance).astype(np.uint8)
        seen = History((years[0], years[-1]), (maps[0], np.where(tested, maps[0], maps[-1])))
        folds.append(Fold(replace(start, resistance=resistance), seen, tested))
    description = (
        f"fitted to the growth of {years[0]} to {years[-1]} in alternate blocks of "
        f"{side * land.grid.cell_size / 1000:.2g} km and tested on the other blocks"
    )
    return Holdout(folds, start, plan, maps[-1], description)


def _checkerboard(gained: Array, years: tuple[int, ...]) -> tuple[Array, int]:
    """About six blocks across the growth, or smaller ones if either colour would get little of it."""
    rows, columns = np.nonzero(gained)
    side = max(np.ptp(rows), np.ptp(columns)) // 6 + 1 if len(rows) else 0
    while side:
        black = np.count_nonzero((rows // side + columns // side) % 2)
        if min(black, len(rows) - black) >= max(_LEAST, len(rows) // 5):
            down, across = (np.arange(length) // side % 2 == 1 for length in gained.shape)
            return down[:, None] ^ across, int(side)
        side //= 2
    raise UserError(
        f"Only {len(rows)} cells become urban between {years[0]} and {years[-1]} on land that can be built on, which "
        "is too few to test a forecast. Check Urban values and Excluded land, add an earlier map, or use a smaller "
        "Cell size."
    )
