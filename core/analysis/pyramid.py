"""Local means at many scales for the price of about one: blur, halve, and blur again."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..compute.jit import kernel, lean_kernel
from ..compute.randomness import u64


class Pyramid:
    """Ever wider blurs of a map, beyond whose edge all is 0.

    Level k is close to a Gaussian blur of 1.2 * 2**k cells, or of 1 cell for k = 0.
    """

    def __init__(self, values: Array, levels: int, first: int = 0, corner: tuple[int, int] = (0, 0)) -> None:
        """Blur `values` at so many `levels`, keeping those from `first`. Halving is counted from the cell `corner`."""
        self._columns, self._levels = values.shape[1], {}
        self._top, self._left = (-place % 2 ** (levels - 1) for place in corner)
        coarse = np.zeros((len(values) + self._top, self._columns + self._left), np.float32)
        coarse[self._top :, self._left :] = values
        for level in range(levels):
            if level >= first:
                self._levels[level] = _blurred(coarse)
            coarse = _halved(coarse)

    def at(self, level: int, cells: Array) -> Array:
        """float32: a level's blurred values at these cell numbers."""
        values = np.empty(len(cells), np.float32)
        _interpolate(
            self._levels[level],
            0.5**level,
            cells.astype(np.int32, copy=False),
            self._columns,
            (self._top, self._left),
            values,
        )
        return values


@kernel
def _blurred(values: Array) -> Array:
    """Blur by the weights 1, 4, 6, 4, 1 each way, adding a cell all round so that any place can be interpolated."""
    rows, columns = values.shape
    out, line = np.empty((rows + 2, columns + 2), np.float32), np.zeros(columns + 6, np.float32)
    weights = np.array([1, 4, 6, 4, 1], np.float32) / np.float32(16)
    for row in range(rows + 2):
        inner = line[3:]
        inner[:] = 0
        for k in range(max(3 - row, 0), min(rows + 3 - row, 5)):
            source, weight = values[row + k - 3], weights[k]
            for i in range(columns):
                inner[i] += weight * source[i]
        target = out[row]
        for i in range(columns + 2):
            target[i] = (
                (line[i] + line[i + 4]) * weights[0]
                + (line[i + 1] + line[i + 3]) * weights[1]
                + line[i + 2] * weights[2]
            )
    return out


@kernel
def _halved(values: Array) -> Array:
    rows, columns = values.shape
    out = np.zeros(((rows + 1) // 2, (columns + 1) // 2), np.float32)
    for row in range(rows):
        source, target = values[row], out[row >> 1]
        for i in range(columns):
            target[i >> 1] += np.float32(0.25) * source[i]
    return out


@lean_kernel
def _interpolate(level: Array, scale: float, cells: Array, columns: int, margins: tuple[int, int], out: Array) -> None:
    first, top, down = -columns, 0, 0.0
    for k in range(len(cells)):
        if not first <= cells[k] < first + columns:  # cells mostly follow one another in a row
            row = cells[k] // columns
            first, y = row * columns, (row + margins[0] + 0.5) * scale + 0.5
            top, down = int(y), y - int(y)
        x = (cells[k] - first + margins[1] + 0.5) * scale + 0.5
        above, below, left, right = u64(top), u64(top + 1), u64(int(x)), u64(int(x) + 1)
        upper = level[above, left] + (x - int(x)) * (level[above, right] - level[above, left])
        lower = level[below, left] + (x - int(x)) * (level[below, right] - level[below, left])
        out[k] = upper + down * (lower - upper)
