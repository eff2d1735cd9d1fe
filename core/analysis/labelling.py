"""Clusters of urban cells, joined by a side, by a corner, or across gaps up to a distance.

The work is done on runs, the unbroken stretches of urban cells in a row. A neighbourhood is then just the span of
columns that it reaches in each row above, so one kernel serves every rule.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..compute.jit import inline_kernel, lean_kernel
from ..compute.randomness import u64
from ..grid import Grid


class Clusters(NamedTuple):
    labels: Array
    """int32: 0 on open land, else the cluster's number, from 1 in reading order."""
    sizes: Array
    """int64: the cells in cluster 1, 2 and so on."""

    def largest(self) -> Array:
        """bool: the cells of the largest cluster, or of the first if several tie."""
        return self.labels == (int(self.sizes.argmax()) + 1 if len(self.sizes) else -1)


def label(urban: Array, connectivity: int = 4, distance: float = 0, grid: Grid | None = None) -> Clusters:
    """Join each cell to its 4 or 8 neighbours, and to all whose centres are within `distance` of its own.

    The distance is in metres on `grid`, or in cells without one.
    """
    if connectivity not in (4, 8):
        raise ValueError(f"Connectivity is 4 or 8, not {connectivity}.")
    cells = np.ascontiguousarray(urban, bool).view(np.uint8)
    first_run = np.zeros(len(cells) + 1, np.int64)
    _count_runs(cells, first_run)
    runs = int(first_run[-1])
    bounds, parent = np.empty(2 * runs + 1, np.int32), np.arange(runs, dtype=np.int32)
    _find_runs(cells, bounds)
    _join_runs(first_run, bounds, _reach(connectivity, distance, grid or Grid.blank(urban.shape)), parent)
    labels, sizes = np.zeros(cells.shape, np.int32), np.zeros(runs, np.int64)
    count = _number_runs(first_run, bounds, parent, labels, sizes)
    return Clusters(labels, sizes[:count].copy())


def _reach(connectivity: int, distance: float, grid: Grid) -> Array:
    """Rows of (rows up, least column offset, greatest column offset) that a cell is joined to."""
    corner = int(connectivity == 8)
    reach = {0: (-1, 1), 1: (-corner, corner)}
    columns = np.arange(-grid.shape[1], grid.shape[1] + 1)
    for up in range(grid.shape[0] if distance else 0):
        near = columns[grid.distance(-up, columns) <= distance * (1 + 1e-9)]
        if len(near):
            left, right = reach.get(up, (near[0], near[-1]))
            reach[up] = (min(left, near[0]), max(right, near[-1]))
    return np.array([(up, *span) for up, span in reach.items()], np.int64)


@lean_kernel
def _count_runs(cells: Array, first_run: Array) -> None:
    for row in range(len(cells)):
        line = cells[row]
        count = int(line[0] != 0)
        for column in range(len(line) - 1):
            count += (line[u64(column + 1)] != 0) & (line[u64(column)] == 0)
        first_run[row + 1] = first_run[row] + count


@lean_kernel
def _find_runs(cells: Array, bounds: Array) -> None:
    """Fill `bounds`, so that run k covers the columns from bounds[2k] up to bounds[2k + 1].

    Every column is written, and kept only at a change.
    """
    found = 0
    for row in range(len(cells)):
        line, before = cells[row], False
        for column in range(len(line)):
            here = line[u64(column)] != 0
            bounds[u64(found)] = column
            found += here != before
            before = here
        bounds[found] = len(line)
        found += before


@inline_kernel
def _unite(parent: Array, one: int, other: int) -> None:
    """Join the clusters of two runs, by Rem's union with splicing. A run's parent never comes after it."""
    while parent[u64(one)] != parent[u64(other)]:
        if parent[u64(one)] < parent[u64(other)]:
            one, other = other, one
        above = parent[u64(one)]
        parent[u64(one)] = parent[u64(other)]
        if above == one:
            break
        one = above


@lean_kernel
def _join_runs(first_run: Array, bounds: Array, reach: Array, parent: Array) -> None:
    """Unite the runs that are within `reach` of each other.

    Each pair of rows is swept once: of the runs that the last run reached, only the last need be tried again.
    """
    for row in range(len(first_run) - 1):
        for k in range(len(reach)):
            up, left, right = reach[k, 0], reach[k, 1], reach[k, 2]
            if up > row or (up == 0 and right < 2):
                continue
            other, end = first_run[row - up], first_run[row - up + 1]
            for run in range(first_run[row], first_run[row + 1]):
                low, high = bounds[u64(2 * run)] + left, bounds[u64(2 * run + 1)] + right
                while other < end and bounds[u64(2 * other + 1)] <= low:
                    other += 1
                reached = other
                while reached < end and bounds[u64(2 * reached)] < high:
                    _unite(parent, run, reached)
                    other, reached = reached, reached + 1


@lean_kernel
def _number_runs(first_run: Array, bounds: Array, parent: Array, labels: Array, sizes: Array) -> int:
    """Replace each run's parent by its cluster's number, which the parent already holds, and paint it."""
    count = 0
    for row in range(len(labels)):
        line = labels[row]
        for run in range(first_run[row], first_run[row + 1]):
            above = parent[u64(run)]
            count += above == run
            number = parent[u64(run)] = count if above == run else parent[u64(above)]
            start, end = bounds[u64(2 * run)], bounds[u64(2 * run + 1)]
            sizes[u64(number - 1)] += end - start
            for column in range(start, end):
                line[u64(column)] = number
    return count
