"""Exact sums of a raster over polygons, with each cell counted by the share of it that a polygon covers.

By Green's theorem the integral of f over a polygon is that of F dy around its outline, where F is f summed along the
row from the left. F is linear within a cell, so once the outline is cut at every cell side, each piece adds F at its
middle times its rise. The cost follows the length of the outline, and polygons may overlap, be tiny or leave the map.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compute.jit import lean_kernel

_ROUND_OFF = 1e-9


class FewCells(NamedTuple):
    """A map that is 0 on all but a few cells. Sums over it take time for those cells only."""

    numbers: Array
    """int32 and rising: row * columns + column."""
    values: Array | None = None
    """Those of the cells, if they are not all 1."""

    def running(self) -> Array:
        """The sum of the values before each cell, and at the end that of all."""
        count = len(self.numbers)
        return np.arange(count + 1.0) if self.values is None else np.r_[0, np.cumsum(self.values, dtype=np.float64)]

    def without(self, other: FewCells) -> FewCells:
        kept = np.ones(len(self.numbers), bool)
        _strike_out(self.numbers, other.numbers, kept)
        return FewCells(self.numbers[kept])


@lean_kernel
def _strike_out(cells: Array, others: Array, kept: Array) -> None:
    """Clear the entry of `kept` for each of `cells` that is among the `others`. Both rise."""
    k = other = 0
    while k < len(cells) and other < len(others):
        kept[k] = cells[k] != others[other]
        k, other = k + (cells[k] <= others[other]), other + (others[other] <= cells[k])


class Rings(NamedTuple):
    """The outlines of zones and the holes in them, with an entry for each in all but `points`."""

    points: Array
    """Rows of (column, row), ring after ring, where whole numbers are cells' corners. A ring ends on its first."""
    lengths: Array
    zones: Array
    holes: Array

    def sides(self) -> tuple[Array, Array, Array, Array]:
        """Each side's start, step, sign and zone. With the signs, outlines run one way and holes the other."""
        within = np.ones(len(self.points) - 1, bool)
        within[np.cumsum(self.lengths)[:-1] - 1] = False
        start, step = self.points[:-1][within], np.diff(self.points, axis=0)[within]
        ring = np.repeat(np.arange(len(self.lengths)), self.lengths - 1)
        sign = np.sign(np.bincount(ring, (start[:, 0] + step[:, 0] / 2) * step[:, 1])) * np.where(self.holes, -1, 1)
        return start, step, sign[ring], self.zones[ring]


class Coverage:
    """The outlines of `zones` zones, cut once along the cells of a grid of `shape`, ready to sum any raster."""

    def __init__(self, rings: Rings, zones: int, shape: tuple[int, int]) -> None:
        self._zones, self._columns = zones, shape[1]
        start, step, sign, zone = rings.sides()
        self.cells = np.bincount(zone, sign * (start[:, 0] + step[:, 0] / 2) * step[:, 1], zones)
        """Each zone's whole area in cells, on the map or off it."""
        side, begin, end = _pieces(start, step, shape)
        x, y = (start[side] + step[side] * ((begin + end) / 2)[:, None]).T
        kept = np.flatnonzero((y >= 0) & (y < shape[0]) & (x > 0) & (step[side, 1] != 0))
        kept = kept[np.lexsort((x[kept], np.floor(y[kept])))]
        side, x = side[kept], np.minimum(x[kept], shape[1])
        self._row, self._column = y[kept].astype(np.intp), np.minimum(x.astype(np.intp), shape[1] - 1)
        self._beyond = self._column + 1 - x
        self._rise, self._zone = sign[side] * step[side, 1] * (end - begin)[kept], zone[side]

    def sums(self, values: Array | FewCells, row_weights: Array) -> Array:
        """For each zone, the sum of `values`, each times its row's weight and the share of its cell in the zone."""
        cell = self._row, self._column
        if isinstance(values, FewCells):
            from_left = np.empty(len(self._row))
            _count_from_left(values.numbers, values.running(), self._columns, *cell, self._beyond, from_left)
        else:
            from_left = np.cumsum(values, axis=1, dtype=np.float64)[cell] - self._beyond * values[cell]
        sums = np.bincount(self._zone, from_left * self._rise * row_weights[self._row], self._zones)
        return np.where(np.abs(sums) < _ROUND_OFF * row_weights.max(), 0.0, sums)


@lean_kernel
def _count_from_left(
    cells: Array, running: Array, width: int, rows: Array, columns: Array, beyond: Array, out: Array
) -> None:
    """The sum of the `cells` left of each place in its row, by their `running` sum. Both are in reading order."""
    first = last = 0
    for k in range(len(rows)):
        here = rows[k] * width + columns[k]
        while last < len(cells) and cells[last] <= here:
            last += 1
        while first < last and cells[first] < rows[k] * width:
            first += 1
        out[k] = running[last] - running[first]
        if last > first and cells[last - 1] == here:
            out[k] -= beyond[k] * (running[last] - running[last - 1])


def _pieces(start: Array, step: Array, shape: tuple[int, int]) -> tuple[Array, Array, Array]:
    """Cut sides where they cross the map's rows and columns: each piece's side, and its ends as shares of that."""
    every = np.arange(len(start))
    sides, cuts = [every, every], [np.zeros(len(start)), np.ones(len(start))]
    for axis, lines in enumerate(shape[::-1]):
        origin, length = start[:, axis], step[:, axis]
        first = np.maximum(np.floor(np.minimum(origin, origin + length)) + 1, 0)
        last = np.minimum(np.ceil(np.maximum(origin, origin + length)) - 1, lines)
        count = np.maximum(last - first + 1, 0).astype(np.intp)
        side = np.repeat(every, count)
        line = first[side] + np.arange(len(side)) - (np.cumsum(count) - count)[side]
        sides.append(side)
        cuts.append((line - origin[side]) / length[side])
    side, cut = np.concatenate(sides), np.concatenate(cuts)
    order = np.lexsort((cut, side))
    side, cut = side[order], cut[order]
    same = side[1:] == side[:-1]
    return side[1:][same], cut[:-1][same], cut[1:][same]
