"""Resampling a raster of counts, such as people, so that its total is kept."""

from __future__ import annotations

import numpy as np
from rasterio.windows import Window

from ...analysis.land.coverage import Coverage, Rings
from ...arrays import Array
from ...grid import Grid
from .band import BLOCK_CELLS, RasterBand
from .resampling import Resampler, as_numbers

_SIDE = 64
"""The points on each side of the grid's outline."""


def counts_on(raster: RasterBand, grid: Grid) -> Array:
    """float32: what the raster counts in each of the grid's cells, and NaN where it has no data.

    A count is spread evenly over its own cell. Their sum is exactly that of the part of the raster under the grid.
    """
    resampler = Resampler(raster, grid)
    counts = resampler.sample(as_numbers, "share")
    if resampler.one_to_one:
        return counts
    counts *= _cells_in_a_cell(resampler)[:, None]
    total, found = _total_under(resampler), np.nansum(counts, dtype=np.float64)
    return counts * np.float32(total / found) if total and found else counts


def _cells_in_a_cell(resampler: Resampler) -> Array:
    """For each row of the grid, a cell's area in the raster's cells. With degrees it varies by latitude."""
    (rows, columns), found = resampler.grid.shape, []
    for column in (0, columns - 1, columns // 2):  # the world's edge may cross one of them
        corners = [
            resampler.places(column + np.full(rows, a), np.arange(rows) + b) for a, b in ((0, 0), (1, 0), (0, 1))
        ]
        (a, b), (c, d) = np.subtract(corners[1:], corners[0])
        found.append(np.abs(a * d - b * c))
    return np.median(np.nan_to_num(found, nan=resampler.ratio**2, posinf=resampler.ratio**2), axis=0).astype(np.float32)


def _total_under(resampler: Resampler) -> float | None:
    """The raster's sum within the grid's outline. None if that is torn, as at the 180th meridian."""
    raster, window, (rows, columns) = resampler.raster, resampler.window, resampler.grid.shape
    along = np.arange(4 * _SIDE + 1) / _SIDE
    across, down = (np.interp(along, range(5), corners) for corners in ([0, 1, 1, 0, 0], [0, 0, 1, 1, 0]))
    outline = np.transpose(resampler.places(columns * across, rows * down))
    if not np.abs(np.diff(outline, axis=0)).max() < 4 * resampler.ratio * max(rows, columns) / _SIDE:
        return None
    total, height = 0.0, max(BLOCK_CELLS // window.width, 1)
    with raster.opened() as dataset:
        for top in range(window.row_off, window.row_off + window.height, height):
            strip = Window(window.col_off, top, window.width, min(height, window.row_off + window.height - top))
            values, missing = raster.read(dataset, strip)
            ring = Rings(outline - (window.col_off, top), np.array([len(outline)]), np.zeros(1, int), np.zeros(1, bool))
            total += Coverage(ring, 1, values.shape).sums(np.where(missing, 0, values), np.ones(len(values)))[0]
    return total
