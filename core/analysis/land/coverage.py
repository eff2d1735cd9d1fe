"""Exact sums of a raster over polygons, with each cell counted by the share of it that a polygon covers.

By Green's theorem the integral of f over a polygon is that of F dy around its outline, where F is f summed along the
row from the left. F is linear within a cell, so once the outline is cut at every cell side, each piece adds F at its
middle times its rise. The cost follows the length of the outline, and polygons may overlap, be tiny or leave the map.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array

_ROUND_OFF = 1e-9


class Ring(NamedTuple):
    """An outline of the zone with the index `zone`, or of a hole in it."""

    zone: int
    hole: bool
    points: Array
    """Rows of (column, row), where whole numbers are cells' corners. The last repeats the first."""


class Coverage:
    """The outlines of `zones` zones, cut once along the cells of a grid of `shape`, ready to sum any raster."""

    def __init__(self, rings: Sequence[Ring], zones: int, shape: tuple[int, int]) -> None:
        self._zones = zones
        sides = [len(ring.points) - 1 for ring in rings]
        start = np.concatenate([ring.points[:-1] for ring in rings])
        step = np.concatenate([ring.points[1:] for ring in rings]) - start
        ring_of, zone = np.repeat(np.arange(len(rings)), sides), np.array([ring.zone for ring in rings])
        signed_area = np.bincount(ring_of, (start[:, 0] + step[:, 0] / 2) * step[:, 1])
        sign = np.sign(signed_area) * np.where([ring.hole for ring in rings], -1, 1)
        self.cells = np.bincount(zone, sign * signed_area, zones)
        """Each zone's whole area in cells, on the map or off it."""
        side, begin, end = _pieces(start, step, shape)
        x, y = (start[side] + step[side] * ((begin + end) / 2)[:, None]).T
        kept = (y >= 0) & (y < shape[0]) & (x > 0)
        side, x = side[kept], np.minimum(x[kept], shape[1])
        self._row, self._column = y[kept].astype(np.intp), np.minimum(x.astype(np.intp), shape[1] - 1)
        self._beyond = self._column + 1 - x
        self._rise = sign[ring_of[side]] * step[side, 1] * (end - begin)[kept]
        self._zone = zone[ring_of[side]]

    def sums(self, values: Array, row_weights: Array) -> Array:
        """For each zone, the sum of `values`, each times its row's weight and the share of its cell in the zone."""
        cell = self._row, self._column
        from_left = np.cumsum(values, axis=1, dtype=np.float64)[cell] - self._beyond * values[cell]
        sums = np.bincount(self._zone, from_left * self._rise * row_weights[self._row], self._zones)
        return np.where(np.abs(sums) < _ROUND_OFF * row_weights.max(), 0.0, sums)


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
