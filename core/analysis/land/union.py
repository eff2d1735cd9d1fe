"""The share of each cell that any of very many polygons covers, without ever joining their shapes.

The map is cut into thin level slabs. Along the middle of each, the outlines' crossings are sorted, and land is covered
wherever more outlines have been entered than left. If there are few enough corners, slabs also end at each, and the
area is then exact but where outlines cross.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import Array
from .coverage import Rings

_MOST_CROSSINGS, _MOST_CORNERS, _AT_ONCE = 6_000_000, 400_000, 400_000
_FEWEST_SLABS, _MOST_SLABS = 4, 64
"""In a row of cells."""


def covered_share(rings: Rings, shape: tuple[int, int], check: Callable[[], None]) -> Array:
    """float32 from 0 to 1, on a grid of `shape`. `check` is called often, and may raise to stop the work."""
    start, step, sign, _ = rings.sides()
    check()
    ends = np.clip(start[:, 1] + np.array([np.minimum(step[:, 1], 0), np.maximum(step[:, 1], 0)]), 0, shape[0])
    ends = ends.round(9)  # so that a corner is the same for both of its sides
    kept = ends[0] < ends[1]
    start, step, ends, turn = start[kept], step[kept], ends[:, kept], (sign * np.sign(step[:, 1]))[kept]
    breaks = _breaks(ends, shape[0])
    middles, width = (breaks[1:] + breaks[:-1]) / 2, shape[1] + 2
    parts = np.array_split(ends, ends.size // _AT_ONCE + 1, axis=1)  # a long call would put off a signal to stop
    first, last = np.hstack([np.searchsorted(middles, part) for part in parts])
    crossed = np.cumsum(np.bincount(first, minlength=len(breaks)) - np.bincount(last, minlength=len(breaks))).cumsum()
    cuts = np.unique([0, *np.searchsorted(crossed, np.arange(0, crossed[-1], _AT_ONCE)), len(middles)])
    rises = np.zeros(shape[0] * width)  # of the share, from each cell to the next
    for top, bottom in zip(cuts, cuts[1:]):
        check()
        near = np.flatnonzero((first < bottom) & (last > top))
        begin = np.maximum(first[near], top)
        count = np.minimum(last[near], bottom) - begin
        side = np.repeat(near, count)
        slab = np.arange(len(side)) + np.repeat(begin - np.cumsum(count) + count, count)
        x = np.clip(start[side, 0] + (middles[slab] - start[side, 1]) * step[side, 0] / step[side, 1], 0, shape[1])
        order = np.argsort((slab - top) * width + x)
        x, slab = x[order], slab[order]
        rise = np.diff(np.cumsum(turn[side[order]]) < 0, prepend=0) * np.diff(breaks)[slab]
        cell = middles[slab].astype(np.intp) * width + x.astype(np.intp)
        np.add.at(rises, cell, rise * (1 - x % 1))
        np.add.at(rises, cell + 1, rise * (x % 1))
    return rises.reshape(-1, width).cumsum(axis=1)[:, :-2].round(9).clip(0, 1).astype(np.float32)


def _breaks(ends: Array, rows: int) -> Array:
    """The rising places at which slabs end, for sides with these upper and lower `ends`."""
    wanted = _MOST_CROSSINGS / max(float(np.diff(ends, axis=0).sum()), 1)
    slabs = 2 ** int(np.log2(np.clip(wanted, _FEWEST_SLABS, _MOST_SLABS)))
    even = np.arange(rows * slabs + 1) / slabs
    if ends.size > _MOST_CORNERS:
        return even
    corners = np.unique(ends)
    exact = np.diff(np.searchsorted(corners, ends), axis=0).sum() <= _MOST_CROSSINGS
    return np.union1d(even, corners) if exact else even
