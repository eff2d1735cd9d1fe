"""The rules of thumb that a model has to beat."""

from __future__ import annotations

from collections.abc import Mapping
from functools import reduce

import numpy as np

from ...arrays import Array, counted
from ..distance import distance_to

NO_CHANGE, RANDOM, NEAREST, DENSITY = "No change", "Random allocation", "Nearest to urban", "Local density"
NAIVE = (NO_CHANGE, RANDOM, NEAREST, DENSITY)
WINDOW = 9
PAST_RATE = "Past rate at each distance"
"""A rule that gives chances as well as an order, and so is the one for a map of probability to beat."""
_BANDS = (1.2, 1.7, 2.5, 3.5, 5, 7, 10, 14, 20, 30, 45, 70, 110)
"""The limits, in cells, of that rule's bands of distance from town."""


def near_distance_to(mask: Array, far: int) -> Array:
    """uint8: `distance_to`, rounded and at most `far`, which is under 12. It takes far less time and memory."""
    squares = np.where(mask, np.uint8(0), np.uint8(far * far))
    for _ in range(2):  # down the columns, and then along the rows
        before = squares.copy()
        for step in range(1, far):
            np.minimum(squares[step:], before[:-step] + np.uint8(step * step), out=squares[step:])
            np.minimum(squares[:-step], before[step:] + np.uint8(step * step), out=squares[:-step])
        squares = squares.T.copy()
    return np.rint(np.sqrt(np.arange(256))).astype(np.uint8)[squares]


def local_density(urban: Array) -> Array:
    """uint8: the urban cells in the WINDOW x WINDOW square round each cell."""
    (rows, columns), padded = urban.shape, np.pad(urban.astype(np.uint8), WINDOW // 2)
    down = reduce(np.add, (padded[k : k + rows] for k in range(WINDOW)))
    return reduce(np.add, (down[:, k : k + columns] for k in range(WINDOW)))


def naive_scores(urban: Array) -> dict[str, Array]:
    """What each rule ranks cells by, the highest first."""
    return {RANDOM: np.zeros(urban.shape, np.uint8), NEAREST: -distance_to(urban), DENSITY: local_density(urban)}


def past_rate_logits(past_distance: Array, built: Array, distance: Array) -> Array:
    """float32 log-odds for cells at each `distance` from town, from the share `built` at each `past_distance`.

    Each band counts half a built cell more, so that none is impossible. One that had no land takes the farthest's rate.
    """
    bands = _bands(past_distance)
    cells, hits = (counted(one, len(_BANDS) + 1) for one in (bands, bands[built]))
    logits = np.log((hits + 0.5) / (cells - hits + 0.5)).astype(np.float32)
    logits[cells == 0] = logits[np.flatnonzero(cells)[-1]] if cells.any() else 0
    return logits[_bands(distance)]


def _bands(distance: Array) -> Array:
    bands = np.zeros(len(distance), np.uint8)
    for limit in _BANDS:
        bands += distance > limit
    return bands


def best_naive(figures: Mapping[str, float]) -> tuple[str, float]:
    """The naive rule that builds something and has the highest figure of merit, and that figure."""
    name = max(NAIVE[1:], key=figures.__getitem__)
    return name, figures[name]


def top_share(score: Array, count: int) -> Array:
    """float32: each entry's chance of being among the `count` highest, if ties are broken at random."""
    if not 0 < count < len(score):
        return np.full(len(score), count > 0, np.float32)
    cut = np.partition(score, len(score) - count)[len(score) - count]
    share, tied = (score > cut).astype(np.float32), score == cut
    share[tied] = (count - np.count_nonzero(share)) / np.count_nonzero(tied)
    return share
