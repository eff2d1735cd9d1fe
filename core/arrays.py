"""Small array helpers that models, analysis and input share."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
_PIECE = 2**20


def pieces(length: int) -> Iterator[slice]:
    """A long array in parts, for work whose temporary arrays would otherwise be several times its size."""
    return (slice(first, first + _PIECE) for first in range(0, length, _PIECE))


def counted(labels: Array, size: int, weights: Array | None = None) -> Array:
    """float64 `np.bincount` of labels under `size`, without its wide copies of both arrays."""
    sums = np.zeros(size)
    for part in pieces(len(labels)):
        sums += np.bincount(labels[part], None if weights is None else weights[part], size)
    return sums


def scramble(cells: Array) -> Array:
    """A fixed, patternless order of cell numbers, for breaking ties without favouring a part of the map."""
    x = cells.astype(np.uint64) + np.uint64(1)
    for factor in (0x9E3779B97F4A7C15, 0xBF58476D1CE4E5B9):
        x *= np.uint64(factor)
        x ^= x >> np.uint64(29)
    return x


def best(cells: Array, score: Array, count: int, tie_break: Array | None = None) -> Array:
    """The `count` of `cells` with the highest `score`, in no set order. Ties go to the lowest `tie_break`."""
    if count >= len(cells):
        return cells
    if count <= 0:
        return cells[:0]
    cut = np.partition(score, len(cells) - count)[len(cells) - count]
    above, tied = cells[score > cut], score == cut
    missing = count - len(above)
    if tie_break is None:
        chosen = cells[tied][np.argpartition(scramble(cells[tied]), missing - 1)[:missing]]
    else:
        chosen = best(cells[tied], -tie_break[tied].astype(np.float64), missing)
    return np.concatenate([above, chosen])


def neighbour_sum(values: Array, wrap: bool) -> Array:
    """Over each cell's 8 neighbours."""
    padded = np.pad(values, 1, "wrap") if wrap else np.pad(values, 1)
    columns = padded[:-2] + padded[1:-1] + padded[2:]
    return columns[:, :-2] + columns[:, 1:-1] + columns[:, 2:] - values


def edge_sides(marked: Array) -> int:
    """How many sides of cells part the marked ones from the others."""
    return int(np.count_nonzero(marked[1:] != marked[:-1]) + np.count_nonzero(marked[:, 1:] != marked[:, :-1]))


def central_seed(side: int) -> Array:
    """bool: the papers' start, one urban cell in the middle of a square."""
    urban = np.zeros((side, side), bool)
    urban[side // 2, side // 2] = True
    return urban
