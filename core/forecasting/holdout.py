"""Splitting a history so that models are tested on growth that they were not fitted to."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache
from itertools import chain
from typing import Callable

import numpy as np

from ..analysis.noise import flickering, lasting_growth, starts_of_tests
from ..arrays import Array
from ..framework.errors import UserError
from ..landscape import FORBIDDEN, History, Landscape, landscape_at
from ..models.protocol import Plan

_ENOUGH, _LEAST = 30, 4
"""New cells on each side of a split: to prefer a split in time, and to make any."""
_MOST = 2_000_000
"""Of more cells than this, a sample lays out the board."""
AsOf = Callable[[int], tuple[Landscape, History]]
"""Gives a study's maps up to a year, and the landscape of the last, made of nothing that is dated later."""


class TooLittleGrowth(UserError):
    """The maps do not show enough growth to test on."""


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
    """A test: grow `start` by `plan`, and compare with the urban map `observed` on the cells that are `scored`."""

    folds: list[Fold]
    start: Landscape
    known: History
    """The maps up to the start."""
    plan: Plan
    observed: Array
    scored: Array
    description: str


def hold_out(as_of: AsOf, valid: Array, history: History) -> Holdout:
    """Choose what to test on: the latest interval with enough growth in and before it, or else blocks of the map.

    `history` and the cells that are `valid` in all of it serve only to choose the interval and to score it. Cells
    that flicker are not scored.
    """
    history = history.once_urban()
    if len(history) < 2:
        raise TooLittleGrowth(
            "Fewer than two of the maps hold urban land in the study area. Add maps, or check Urban values."
        )
    years, maps = history.years, history.maps

    @cache
    def growth(first: int, last: int) -> Array:
        return lasting_growth(history, first, last)

    def enough(k: int, free: Array) -> bool:
        return all(np.count_nonzero(growth(*dates) & free) >= _ENOUGH for dates in ((0, k), (k, last)))

    last = len(history) - 1
    for k in chain((k for k in starts_of_tests(years) if enough(k, valid)), [0]):
        land, known = as_of(years[k])
        free = land.starting_from(np.zeros_like(valid)).buildable() & valid
        if k and enough(k, free):
            break
    start, known, doubtful = landscape_at(land, known, -1), known.once_urban(), flickering(history, k, last)
    gained, scored = growth(k, last) & free, valid & land.valid & ~doubtful
    plan = Plan.even(years[k], years[-1] - years[k], int(np.count_nonzero(gained)))
    if k:
        description = f"fitted to the maps up to {years[k]} and tested on {years[-1]}"
        return Holdout([Fold(start, known, land.valid)], start, known, plan, maps[-1], scored, description)
    if not (board := checkerboard(gained)):
        raise TooLittleGrowth(
            f"Only {np.count_nonzero(gained)} cells become urban for good between {years[0]} and {years[-1]} on land "
            "that can be built on, which is too few to test a forecast. Check Urban values and Excluded land, add an "
            "earlier map, or use a smaller Cell size."
        )
    (black, side), folds = board, []
    for tested in (black, ~black):
        resistance = np.where(tested | doubtful, FORBIDDEN, 0 if land.resistance is None else land.resistance)
        seen = History((years[0], years[-1]), (start.urban, start.urban | (gained & ~tested)))
        folds.append(Fold(replace(start, resistance=resistance.astype(np.uint8)), seen, tested))
    description = (
        f"fitted to the growth of {years[0]} to {years[-1]} in alternate blocks of "
        f"{side * land.grid.cell_size / 1000:.2g} km and tested on the other blocks"
    )
    return Holdout(folds, start, known, plan, maps[-1], scored, description)


def checkerboard(gained: Array) -> tuple[Array, int] | None:
    """The black blocks of a board, and their side. None if there is too little growth to share between two colours.

    There are about six blocks across the growth, or smaller ones if either colour would get little of it.
    """
    step = int(np.count_nonzero(gained)) // _MOST | 1
    rows, columns = np.divmod(np.flatnonzero(gained.ravel()[::step]) * step, gained.shape[1])
    side = max(np.ptp(rows), np.ptp(columns)) // 6 + 1 if len(rows) else 0
    while side:
        black = np.count_nonzero((rows // side + columns // side) % 2)
        if min(black, len(rows) - black) >= max(_LEAST, len(rows) // 5):
            down, across = (np.arange(length) // side % 2 == 1 for length in gained.shape)
            return down[:, None] ^ across, int(side)
        side //= 2
    return None
