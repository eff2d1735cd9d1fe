"""The length of a walk that follows the boundary from cell to cell.

Batty, Longley and Fotheringham (1989) do not say how they measured their boundary. Of the definitions tried, this is
the nearest to their figures.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...compute.jit import lean_kernel
from .form import urban_neighbours


def boundary_walk(urban: Array) -> int:
    """The steps that it takes to visit every urban cell that has an open 8-neighbour.

    Each connected stretch of boundary is walked from its first cell in reading order. The walker steps to an unvisited
    neighbour, across a side before a corner, retraces its steps if there is none, and stops on the last new cell.
    """
    urban = np.asarray(urban, bool)
    unvisited = np.pad(urban & (urban_neighbours(urban) < 8), 1).astype(np.uint8, order="C")
    row = unvisited.shape[1]
    moves = np.array([1, row, -1, -row, row + 1, row - 1, -row - 1, -row + 1], np.int64)
    return int(_walk(unvisited.ravel(), moves, np.empty(np.count_nonzero(unvisited), np.int64)))


@lean_kernel
def _walk(unvisited: Array, moves: Array, path: Array) -> int:
    """Count the steps of `boundary_walk`. `path` holds the way back, whose steps count once they reach a new cell."""
    steps = 0
    for start in range(len(unvisited)):
        if not unvisited[start]:
            continue
        unvisited[start], path[0], depth, back = 0, start, 0, 0
        while depth >= 0:
            for move in moves:
                cell = path[depth] + move
                if unvisited[cell]:
                    unvisited[cell], path[depth + 1] = 0, cell
                    depth, steps, back = depth + 1, steps + back + 1, 0
                    break
            else:
                depth, back = depth - 1, back + 1
    return steps
