"""SLEUTH's statistics of an urban map, for observed maps and for any model's runs.

They are updated cell by cell as a run is replayed, so every year together costs no more than the last alone.
No-data cells count as off the grid.
"""

from __future__ import annotations

import threading
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..compute.jit import inline_kernel, lean_kernel
from ..compute.randomness import i64, u64
from ..landscape import FORBIDDEN, Landscape

NAMES = ("area", "area_km2", "edges", "clusters", "cl_size", "xmean", "ymean", "rad", "slope", "pct_urban")
"""In cells: area, edges (urban beside open land), cl_size (a cluster's mean), the centre's xmean and ymean, and rad (of
a disc of that area). slope is the urban cells' mean, and pct_urban counts roads too, of the other usable land."""
_AREA, _KM2, _EDGES, _CLUSTERS, _INTERIOR, _COLUMNS, _ROWS, _SLOPE, _LABELS = range(9)
_URBAN = 8
"""A cell's state is its count of open neighbours (of 4), plus this once urban, plus _MEMBER if off the border too."""
_MEMBER = 128


def _groups(ring: int) -> int:
    """How many separate groups a cell's member neighbours form, as far as its ring shows (bits N, NE, E, ... NW)."""
    sides = sum(ring >> k & 1 for k in (0, 2, 4, 6))
    joined = sum(ring >> k & ring >> k + 1 & ring >> (k + 2) % 8 & 1 for k in (0, 2, 4, 6))
    return max(sides - joined, min(sides, 1))


_GROUPS = np.array([_groups(ring) for ring in range(256)], np.uint8)
_FIRST_SIDE = np.array([next((k for k in range(4) if ring >> 2 * k & 1), 4) for ring in range(256)], np.uint8)


class _Replay(NamedTuple):
    state: Array
    label: Array
    """For each member cell, an entry of `parent`. A run overwrites its own cells, so this is never reset."""
    parent: Array
    """The union-find forest of clusters."""
    slope: Array
    row_km2: Array
    sides: Array
    """The offsets north, east, south and west, then 0."""


class MapStatistics:
    """Measures the maps that grow out of a landscape's urban cells."""

    def __init__(self, land: Landscape) -> None:
        self.land = land
        self._columns = columns = land.grid.shape[1]
        valid = np.pad(land.valid, 1).view(np.uint8)
        state = valid[:-2, 1:-1] + valid[2:, 1:-1] + valid[1:-1, :-2] + valid[1:-1, 2:]
        cells = np.flatnonzero(land.urban).astype(np.int32)
        self._start = _Replay(
            state.ravel(),
            np.zeros(state.size, np.int32),
            np.empty(len(cells) + 1, np.int32),
            np.zeros(0, np.float32) if land.slope is None else land.slope.astype(np.float32, copy=False).ravel(),
            land.grid.row_km2,
            np.array([-columns, 1, columns, -1, 0]),
        )
        sums = np.zeros((2, 9))
        _replay(self._start, columns, cells, np.array([len(cells)]), sums)
        self._sums = sums[1]
        usable = land.valid if land.resistance is None else land.valid & (land.resistance < FORBIDDEN)
        self._usable = int(np.count_nonzero(usable))
        self._road_cells = [int(np.count_nonzero(weight)) for _, weight in land.roads] + [0]
        self._scratch = threading.local()

    def road_cells(self, years: Sequence[int]) -> Array:
        """How many there are in each year."""
        return np.array([self._road_cells[self.land.road_index(year)] for year in years], np.float64)

    def at_start(self, year: int) -> Array:
        """The NAMES of the landscape's own map."""
        return self.of_run(np.zeros(0, np.int32), np.zeros(1, np.int64), self.road_cells([year]))[0]

    def of_run(self, cells: Array, ends: Array, road_cells: Array) -> Array:
        """A row of NAMES for each of `ends`, the rising counts of `cells` at which to measure."""
        start, scratch = self._start, self._scratch
        if not hasattr(scratch, "label"):
            scratch.label, scratch.state = start.label.copy(), np.empty_like(start.state)
        scratch.state[:] = start.state
        known = int(self._sums[_LABELS])
        parent = np.empty(known + len(cells) + 1, np.int32)
        parent[:known] = start.parent[:known]
        sums, table = np.empty((len(ends) + 1, 9)), np.empty((len(ends), len(NAMES)))
        sums[0] = self._sums
        _replay(_Replay(scratch.state, scratch.label, parent, *start[3:]), self._columns, cells, ends, sums)
        _derive(sums[1:], road_cells, self._usable, table)
        return table


@inline_kernel
def _root(parent: Array, label: int) -> int:
    while parent[u64(label)] != label:
        parent[u64(label)] = parent[u64(parent[u64(label)])]
        label = parent[u64(label)]
    return label


@inline_kernel
def _close(state: Array, cell: int) -> int:
    """Take an open neighbour from `cell`, and say whether that ends its being an edge."""
    value = state[u64(cell)] - np.uint8(1)
    state[u64(cell)] = value
    return int(value & 15 == _URBAN)


@inline_kernel
def _member(state: Array, cell: int) -> int:
    return int(i64(state[u64(cell)]) >> 7)


@lean_kernel
def _replay(replay: _Replay, columns: int, cells: Array, ends: Array, sums: Array) -> None:
    """Add `cells` to the map, continuing from the running totals in `sums[0]`, and fill a row at each end."""
    state, label, parent, slope, row_km2, sides = replay
    rows, per_column = len(row_km2), 1 / columns
    edges, clusters, labels = int(sums[0, _EDGES]), int(sums[0, _CLUSTERS]), int(sums[0, _LABELS])
    first = 0
    for step in range(len(ends)):
        border, row_sum, cell_sum, km2, slope_sum = 0, 0, 0, 0.0, 0.0
        batch = cells[first : ends[step]]
        for i in range(len(batch) if len(slope) else 0):
            slope_sum += slope[u64(batch[i])]
        for i in range(len(batch)):
            cell = i64(batch[i])
            row = int((cell + 0.5) * per_column)
            column = cell - row * columns
            row_sum, cell_sum, km2 = row_sum + row, cell_sum + cell, km2 + row_km2[u64(row)]
            edges += state[u64(cell)] != 0
            if row == 0 or column == 0 or row == rows - 1 or column == columns - 1:
                border += 1
                state[cell] += _URBAN
                for k, on_grid in enumerate((row > 0, column < columns - 1, row < rows - 1, column > 0)):
                    if on_grid:
                        edges -= _close(state, cell + sides[k])
                continue
            north, south = cell - columns, cell + columns
            ring = (
                _member(state, north)
                | _member(state, north + 1) << 1
                | _member(state, cell + 1) << 2
                | _member(state, south + 1) << 3
                | _member(state, south) << 4
                | _member(state, south - 1) << 5
                | _member(state, cell - 1) << 6
                | _member(state, north - 1) << 7
            )
            state[u64(cell)] += _URBAN + _MEMBER
            edges -= _close(state, north) + _close(state, south) + _close(state, cell - 1) + _close(state, cell + 1)
            # A lone cell starts a cluster; any other takes a neighbour's label. Neither needs a branch.
            groups = _GROUPS[u64(ring)]
            label[u64(cell)] = parent[u64(labels)] = labels
            own = label[u64(cell)] = label[u64(cell + sides[_FIRST_SIDE[u64(ring)]])]
            labels += groups == 0
            clusters += groups == 0
            if groups > 1:
                own = _root(parent, own)
                for k in range(1, 4):
                    other = _root(parent, label[u64(cell + sides[k] * (ring >> 2 * k & 1))])
                    clusters -= other != own
                    parent[u64(max(own, other))] = min(own, other)
                    own = min(own, other)
        before, after = sums[step], sums[step + 1]
        after[_AREA], after[_INTERIOR] = before[_AREA] + len(batch), before[_INTERIOR] + len(batch) - border
        after[_ROWS], after[_COLUMNS] = before[_ROWS] + row_sum, before[_COLUMNS] + (cell_sum - row_sum * columns)
        after[_KM2], after[_SLOPE] = before[_KM2] + km2, before[_SLOPE] + slope_sum
        after[_EDGES], after[_CLUSTERS], after[_LABELS] = edges, clusters, labels
        first = ends[step]


@lean_kernel
def _derive(sums: Array, road_cells: Array, usable: int, table: Array) -> None:
    for step in range(len(sums)):
        total, roads = sums[step], road_cells[step]
        area, cells = total[_AREA], max(total[_AREA], 1.0)
        values = (
            area,
            total[_KM2],
            total[_EDGES],
            total[_CLUSTERS],
            total[_INTERIOR] // max(total[_CLUSTERS], 1.0),
            total[_COLUMNS] / cells,
            total[_ROWS] / cells,
            np.sqrt(area / np.pi),
            total[_SLOPE] / cells,
            100 * (area + roads) / max(usable - roads, 1.0),
        )
        for k in range(len(values)):
            table[step, k] = values[k]
