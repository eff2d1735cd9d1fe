"""The exact distance to the nearest marked cell. A forecast needs many, and this is several times as fast as SciPy's.

It is the method of Felzenszwalb and Huttenlocher (2012): down each column, and then along each row.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..compute.jit import kernel


def distance_to(mask: Array) -> Array:
    """float32, in cells. If no cell is marked, it is the grid's height plus its width."""
    if not mask.any():
        return np.full(mask.shape, sum(mask.shape), np.float32)
    return _distances(np.ascontiguousarray(mask, bool))


@kernel
def _distances(mask: Array) -> Array:
    rows, columns = mask.shape
    far, out = np.float32(rows + columns), np.empty((rows, columns), np.float32)
    for row in range(rows):
        for i in range(columns):
            out[row, i] = 0 if mask[row, i] else out[row - 1, i] + 1 if row else far
    for row in range(rows - 2, -1, -1):
        for i in range(columns):
            out[row, i] = min(out[row, i], out[row + 1, i] + 1)
    # Each column gives a parabola over the row. Those of the lower envelope are kept, each with where it starts.
    places, heights, starts = np.empty(columns), np.empty(columns), np.empty(columns)
    for row in range(rows):
        count = 0
        for i in range(columns):
            if out[row, i] < far:
                height, start = np.float64(out[row, i]) ** 2 + i * i, -1.0
                while count:
                    start = (height - heights[count - 1]) / (2 * (i - places[count - 1]))
                    if start > starts[count - 1]:
                        break
                    count -= 1
                places[count], heights[count], starts[count] = i, height, start if count else -np.inf
                count += 1
        k = 0
        for i in range(columns):
            while k + 1 < count and starts[k + 1] < i:
                k += 1
            out[row, i] = np.sqrt(heights[k] + i * (i - 2 * places[k]))
    return out
