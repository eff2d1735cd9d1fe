"""SLEUTH's statistics of an urban map, for observed maps and for any model's runs.

They are updated cell by cell as a run is replayed, so every year together costs no more than the last alone.
No-data cells count as off the grid.
"""

from __future__ import annotations

import threading
from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...compute.jit import inline_kernel, lean_kernel
from ...landscape import FORBIDDEN, Landscape
from .replay import CHUNK, Replay, label_cells, tell_neighbours

NAMES = ("area", "area_km2", "edges", "clusters", "cl_size", "xmean", "ymean", "rad", "slope", "pct_urban")
"""The statistics, in the order of a table's columns. In cells: area, edges (urban beside open land), cl_size (a
cluster's mean), the centre's xmean and ymean, and rad (of a disc of that area). slope is the urban cells' mean, and
pct_urban counts roads too, of the other usable land."""
_AREA, _KM2, _EDGES, _CLUSTERS, _INTERIOR, _COLUMNS, _ROWS, _SLOPE, _LABELS = range(9)


class MapStatistics:
    """Measures the maps that grow out of a landscape's urban cells."""

    def __init__(self, land: Landscape) -> None:
        self.land = land
        cells = np.flatnonzero(land.urban).astype(np.int32)
        slope = np.zeros(land.grid.shape, np.float32) if land.slope is None else land.slope
        row_km2 = land.grid.row_km2
        self._row_km2 = row_km2[: 1 if np.ptp(row_km2) == 0 else None].copy()
        self._start = Replay.empty(land.valid, slope.astype(np.float32, copy=False).ravel(), len(cells))
        self._sums = np.zeros(9)
        _measure(self._start, self._row_km2, cells, np.array([len(cells)]), self._sums, np.zeros(1), 1, _table(1))
        usable = land.valid if land.resistance is None else land.valid & (land.resistance < FORBIDDEN)
        self._usable = int(np.count_nonzero(usable))
        self._road_cells = [int(np.count_nonzero(weight)) for _, weight in land.roads] + [0]
        self._scratch = threading.local()

    def road_cells(self, years: Sequence[int]) -> Array:
        """The number of road cells in each of the years."""
        return np.array([self._road_cells[self.land.road_index(year)] for year in years], np.float64)

    def at_start(self, year: int) -> Array:
        """The statistics in NAMES of the landscape's own map, before any growth."""
        return self.of_run(np.zeros(0, np.int32), np.zeros(1, np.int64), self.road_cells([year]))[0]

    def of_run(self, cells: Array, ends: Array, road_cells: Array) -> Array:
        """A run's statistics: a row of NAMES for each of `ends`, the rising counts of `cells` at which to measure."""
        start, scratch, known = self._start, self._scratch, int(self._sums[_LABELS])
        if not hasattr(scratch, "replay") or len(scratch.replay.parent) < known + len(cells):
            scratch.replay = start.copy(known + 2 * len(cells))
        replay, table = scratch.replay, _table(len(ends))
        replay.state[:], replay.parent[:known] = start.state, start.parent[:known]
        _measure(replay, self._row_km2, cells, ends, self._sums.copy(), road_cells, self._usable, table)
        return table


def _table(rows: int) -> Array:
    return np.empty((rows, len(NAMES)))


@inline_kernel
def _add_places(columns: int, row_km2: Array, cells: Array, sums: Array) -> None:
    """Add the cells' count, km², rows and columns to `sums`. `row_km2` has one entry if every row has the same."""
    row_sum, cell_sum, km2, per_column = 0, 0, 0.0, 1 / columns
    for i in range(len(cells)):
        row_sum += int(np.int32((cells[i] + 0.5) * per_column))
        cell_sum += cells[i]
    for i in range(len(cells) if len(row_km2) > 1 else 0):
        km2 += row_km2[np.uint32((cells[i] + 0.5) * per_column)]
    sums[_AREA] += len(cells)
    sums[_KM2] = sums[_KM2] + km2 if len(row_km2) > 1 else sums[_AREA] * row_km2[0]
    sums[_ROWS] += row_sum
    sums[_COLUMNS] += cell_sum - row_sum * columns


@lean_kernel
def _measure(
    replay: Replay,
    row_km2: Array,
    cells: Array,
    ends: Array,
    sums: Array,
    road_cells: Array,
    usable: int,
    table: Array,
) -> None:
    """Add `cells` to the map and to the running `sums`, and fill a row of `table` at each of `ends`."""
    first = 0
    for step in range(len(ends)):
        _add_places(replay.columns, row_km2, cells[first : ends[step]], sums)
        while first < ends[step]:
            count = min(ends[step] - first, CHUNK)
            enclosed, border = tell_neighbours(replay, cells[first:], count)
            begun, merged, slope = label_cells(replay, cells[first:], count, int(sums[_LABELS]))
            sums[_SLOPE] += slope
            sums[_EDGES] += count - enclosed
            sums[_INTERIOR] += count - border
            sums[_CLUSTERS] += begun - merged
            sums[_LABELS] += begun
            first += count
        area, roads = sums[_AREA], road_cells[step]
        values = (
            area,
            sums[_KM2],
            sums[_EDGES],
            sums[_CLUSTERS],
            np.floor(sums[_INTERIOR] / max(sums[_CLUSTERS], 1.0)),
            sums[_COLUMNS] / max(area, 1.0),
            sums[_ROWS] / max(area, 1.0),
            np.sqrt(area / np.pi),
            sums[_SLOPE] / max(area, 1.0),
            100 * (area + roads) / max(usable - roads, 1.0),
        )
        for k in range(len(values)):
            table[step, k] = values[k]
