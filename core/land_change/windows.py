"""Counting the cells of every class in square windows, at a cost that does not grow with the window."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..compute.jit import kernel, lean_kernel
from ..compute.randomness import u64

NONE = 255
"""In a map of class numbers, a cell that has no class."""


def window_counts(maps: Sequence[Array], radii: Sequence[int], classes: int, cells: Array) -> Array:
    """uint16: for each map and radius, how many cells of each class lie in the square round each of the `cells`.

    The maps hold class numbers or NONE, and `cells` rise. The result's axes are window, cell and class.
    """
    counts = np.empty((len(radii), len(cells), classes), np.uint16)
    for cover, radius, out in zip(maps, radii, counts):
        _count(cover, radius, cells.astype(np.int32, copy=False), out)
    return counts


@kernel
def _count(cover: Array, radius: int, cells: Array, out: Array) -> None:
    """Each column's counts follow the window down the map, and their running sum along a row gives every window."""
    (rows, columns), classes = cover.shape, out.shape[1]
    down = np.zeros((columns + 2 * radius + 1) * classes, np.uint16)
    along, span = np.zeros_like(down), (2 * radius + 1) * classes
    top = bottom = k = 0
    while k < len(cells):
        row = cells[k] // columns
        while top < min(row - radius, bottom):
            _add(cover[top], down[(radius + 1) * classes :], classes, -1)
            top += 1
        top = max(top, row - radius)
        bottom = max(bottom, top)
        while bottom < min(row + radius + 1, rows):
            _add(cover[bottom], down[(radius + 1) * classes :], classes, 1)
            bottom += 1
        for i in range(len(down) - classes):  # it may overflow, but its differences are right
            along[u64(i + classes)] = along[i] + down[u64(i + classes)]
        while k < len(cells) and cells[k] < (row + 1) * columns:
            left = (cells[k] - row * columns) * classes
            for c in range(classes):
                out[k, c] = along[u64(left + span + c)] - along[u64(left + c)]
            k += 1


@lean_kernel
def _add(line: Array, down: Array, classes: int, step: int) -> None:
    for column in range(len(line)):
        if line[column] != NONE:
            down[u64(column * classes + line[column])] += step
