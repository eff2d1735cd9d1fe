"""A landscape and its rates of change, laid out as the Deltatron kernels take them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compute.randomness import new_stream
from ...landscape import Landscape
from .bitboard import BLOCK, LISTED
from .deltatron import LIFETIME, NTH_NEIGHBOUR, PATCH_MOVES, REACH, Cover, Terrain
from .model import whole_slope
from .roads import RING_COLUMNS, RING_ROWS


class Transitions(NamedTuple):
    """What two dated maps say about change."""

    chance: Array
    """The share of each class (row) in the first map that is each class (column) in the second."""
    slope: Array
    """Each class's mean slope in the second map."""
    free: Array
    """bool: the classes that may change, and be changed into."""
    free_classes: Array
    built: Array
    """The class that each class becomes when it is built on."""


class Frame:
    """`start` is the class of each cell, and `counts` the cells of each class."""

    def __init__(self, land: Landscape, rules: Transitions, start: Array, counts: Array) -> None:
        self._shape = rows, columns = land.grid.shape
        self._width = width = -(-(columns + PATCH_MOVES) // 8) * 8
        self._first = (PATCH_MOVES + 1) * width
        self._end = self._first + rows * width
        self._classes, self._counts = self._frame(start, len(rules.free) - 1), counts
        self._free = _board(rules.free[self._classes])
        distance = np.abs(np.arange(256)[:, None] - rules.slope)
        self.terrain = Terrain(
            columns=columns,
            width=width,
            first=self._first,
            end=self._end,
            slope=self._frame(whole_slope(land), 0),
            interior=_board(self._frame(np.pad(np.ones((rows - 2, columns - 2), bool), 1), 0)),
            ring=RING_ROWS * width + RING_COLUMNS,
            nth_neighbour=((NTH_NEIGHBOUR // 3 - 1) * width + NTH_NEIGHBOUR % 3 - 1).astype(np.int32),
            chance=np.ascontiguousarray(np.rint(rules.chance.T * 2**31), np.int64),
            misfit=np.unique(distance, return_inverse=True)[1].reshape(distance.shape).astype(np.int64),
            free=-rules.free.astype(np.int64),
            free_classes=rules.free_classes.astype(np.uint64),
            built=rules.built,
        )

    def _frame(self, values: Array, outside: int) -> Array:
        framed = np.full(-(-(self._end + self._first) // 64) * 64, outside, values.dtype)
        self.inside(framed)[:] = values
        return framed

    def inside(self, framed: Array) -> Array:
        """A view of the grid's own cells."""
        return framed[self._first : self._end].reshape(-1, self._width)[:, : self._shape[1]]

    def new_cover(self, seed: int) -> Cover:
        return Cover(
            classes=self._classes.copy(),
            before=self._classes.copy(),
            free=self._free.copy(),
            changed=np.zeros((LIFETIME, len(self._free)), np.uint64),
            counts=self._counts.copy(),
            stream=new_stream(seed),
            aged=np.empty_like(self._free),
            sources=np.empty_like(self._free),
            words=np.empty(BLOCK, np.uint64),
            places=np.empty(LISTED, np.uint32),
            draws=np.empty(LISTED, np.uint64),
            reached=np.empty(2 * REACH, np.uint32),
        )


def _board(framed: Array) -> Array:
    return np.packbits(framed, bitorder="little").view("<u8")
