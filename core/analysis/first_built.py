"""The date from which each cell is built, from yearly maps that were classified one by one and so flicker."""

from __future__ import annotations

import numpy as np
import scipy

from ..arrays import Array, best

BUILT, OPEN, UNSEEN = 1, -1, 0
"""What a map shows of a cell. Clouds and gaps leave it unseen."""
_AROUND = 15
"""The side of the square of cells that says how likely the one in its middle is to be town."""


def first_built(votes: Array) -> Array:
    """uint8: the number of the map from which each cell is built, or the number of maps if it never is.

    `votes` is int8, with a map of BUILT, OPEN and UNSEEN for each date. A cell changes at most once, from open to
    built, at the date that the fewest maps contradict. If no change fits as well, it does not change.

    That cannot tell a change at either end of the series from one map's error. So as many of those changes are undone
    as the maps between typically have errors: in the last map those in the most open surroundings, and in the first
    map those in the most built.
    """
    count = len(votes)
    first = _best_step(votes)
    for step, lasting, wrong in ((count - 1, count, BUILT), (1, 0, OPEN)) if count > 2 else ():
        doubted = first == step
        alike = doubted | (first == lasting)
        errors = np.median([np.count_nonzero(alike & (one == wrong)) for one in votes[1:-1]])
        town = scipy.ndimage.uniform_filter(2 * (first < step).astype(np.float32) + doubted, _AROUND)
        first.ravel()[best(np.flatnonzero(doubted), -wrong * town[doubted], round(errors))] = lasting
    return first


def _best_step(votes: Array) -> Array:
    """The date for which the votes from then on add up to the most, which is the one with the fewest against it.

    Of dates that tie, it takes the first or second map, or else the latest, as changes at the ends are doubted again.
    """
    count, shape = len(votes), votes.shape[1:]
    first, lead, most = np.full(shape, count, np.uint8), np.zeros(shape, np.int8), np.zeros(shape, np.int8)
    for k in reversed(range(count)):
        lead += votes[k]
        better = (lead > most) | ((lead == most) & (most > 0) & ((k == 0) | ((k == 1) & (votes[k] == BUILT))))
        first[better] = k
        np.maximum(most, lead, out=most)
    return first
