"""A raster onto the working grid, a tile at a time.

Shares, means and maxima are taken over a finer lattice of nearest-neighbour samples. GDAL's own averaging uses each
cell's bounding box, which is wrong under rotation and differs between its versions.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, Callable, Literal

import numpy as np
from affine import Affine
from pyproj import CRS
from rasterio.warp import Resampling, reproject
from rasterio.windows import Window

from ...arrays import Array
from ...framework.errors import UserError
from ...grid import Grid
from .gridding import window_of
from .ground import centre, lattice, project
from .raster import BLOCK_CELLS, Raster, Survey, apply

Convert = Callable[[Array, Array], Array]
"""From a window's values and its no-data mask to the numbers wanted, NaN for no data."""
Method = Literal["nearest", "share", "max", "smooth"]


def as_numbers(values: Array, missing: Array) -> Array:
    return np.where(missing, np.float32(np.nan), values)


class Resampler:
    def __init__(self, raster: Raster, grid: Grid) -> None:
        self.raster, self.grid = raster, grid
        self._crs = CRS.from_wkt(grid.crs) if grid.crs else None
        self._same_crs = not (self._crs and raster.crs) or self._crs == raster.crs
        self.window = self._window(grid, 0)
        """The part of the raster under the grid; None if they do not overlap."""
        x, y = centre(grid.bounds)
        columns, rows = self._pixels(x + np.array([0, grid.transform[0], 0]), y + np.array([0, 0, grid.transform[4]]))
        steps = np.nan_to_num([columns[1:] - columns[0], rows[1:] - rows[0]], nan=1, posinf=1, neginf=1)
        self.ratio = float(np.hypot(*steps).max())
        """How many raster cells span one grid cell."""
        drift = np.abs(steps - np.rint(steps)).max() * max(grid.shape)
        whole = self._same_crs and drift < 0.25 and np.count_nonzero(np.rint(steps)) == 2
        self.one_to_one = bool(whole and np.abs(np.rint(steps)).max() == 1)
        """Whether the cells are the grid's own, at most shifted, flipped or turned by right angles."""
        self._sliceable = self.one_to_one and drift < 1e-4 and steps[0, 0] > 0.5 and steps[1, 1] > 0.5
        self._samples = round(self.ratio) if whole else max(math.ceil(1.5 * self.ratio), 3)

    def require_overlap(self) -> None:
        if self.window is None:
            raise UserError(f"{self.raster.name} does not overlap the study area. Check its CRS and extent.")

    def survey(self) -> Survey:
        self.require_overlap()
        return self.raster.survey(self.window)

    def _pixels(self, x: Array, y: Array) -> tuple[Array, Array]:
        with np.errstate(invalid="ignore"):
            return apply(~self.raster.affine, *project(x, y, self._crs, self.raster.crs))

    def _window(self, grid: Grid, margin: int) -> Any:
        columns, rows = self._pixels(*lattice(grid.bounds))
        placed = np.isfinite(columns) & np.isfinite(rows)
        if not placed.any():
            return None
        left, top = (max(math.floor(v[placed].min() + 1e-3) - margin, 0) for v in (columns, rows))
        right = min(math.ceil(columns[placed].max() - 1e-3) + margin, self.raster.shape[1])
        bottom = min(math.ceil(rows[placed].max() - 1e-3) + margin, self.raster.shape[0])
        return Window(left, top, right - left, bottom - top) if right > left and bottom > top else None

    def _tiles(self, span: float) -> Iterator[tuple[tuple[slice, slice], Grid]]:
        rows, columns = self.grid.shape
        cells = max(int(BLOCK_CELLS / span**2), 1)
        width = columns if self._same_crs and self.raster.affine.b == 0 else math.isqrt(cells)
        width = min(width, cells, columns)
        height = max(cells // width, 1)
        for top in range(0, rows, height):
            for left in range(0, columns, width):
                shape = min(height, rows - top), min(width, columns - left)
                yield np.s_[top : top + height, left : left + width], window_of(self.grid, top, left, shape)

    def sample(self, convert: Convert = as_numbers, method: Method = "nearest") -> Array:
        """float32 on the grid, NaN where there is no data.

        "share" is the mean with no-data as 0. "smooth" is the mean of what data there is, or bilinear when refining.
        """
        self.require_overlap()
        refining = self.ratio < (0.7 if method == "max" else 1.5 if method == "smooth" else 0)
        samples = 1 if method == "nearest" or self.one_to_one or refining else self._samples
        bilinear = method == "smooth" and samples == 1 and not self.one_to_one
        out = np.full(self.grid.shape, np.nan, np.float32)
        with self.raster.opened() as dataset:
            for where, tile in self._tiles(max(samples, self.ratio, 1)):
                window = self._window(tile, 2)
                if window is None:
                    continue
                values = convert(*self.raster.read(dataset, window)).astype(np.float32, copy=False)
                if self._sliceable:
                    self._copy(values, window, tile, out[where])
                else:
                    out[where] = _reduce(self._warp(values, window, tile, samples, bilinear), samples, method)
        return out

    def _copy(self, values: Array, window: Window, tile: Grid, out: Array) -> None:
        column, row = apply(~self.raster.affine, tile.transform[2], tile.transform[5])
        left, top = math.floor(column + 0.5 + 1e-6) - window.col_off, math.floor(row + 0.5 + 1e-6) - window.row_off
        part = values[max(top, 0) : max(top + tile.shape[0], 0), max(left, 0) : max(left + tile.shape[1], 0)]
        out[max(-top, 0) :, max(-left, 0) :][: part.shape[0], : part.shape[1]] = part

    def _warp(self, values: Array, window: Window, tile: Grid, samples: int, bilinear: bool) -> Array:
        fine = np.full((tile.shape[0] * samples, tile.shape[1] * samples), np.nan, np.float32)
        t = self.raster.affine
        x, y = apply(t, window.col_off, window.row_off)
        a, _, c, _, e, f = tile.transform
        # rasterio takes a unit transform at the origin for a missing one, so shift both away from it.
        shift = 1000.0 if self._same_crs else 0.0
        reproject(
            values,
            fine,
            src_transform=Affine(t.a, t.b, x + shift, t.d, t.e, y + shift),
            dst_transform=Affine(a / samples, 0, c + shift, 0, e / samples, f + shift),
            src_crs="EPSG:3857" if self._same_crs or self.raster.crs is None else self.raster.crs.to_wkt(),
            dst_crs="EPSG:3857" if self._same_crs else self.grid.crs,
            src_nodata=np.nan,
            dst_nodata=np.nan,
            resampling=Resampling.bilinear if bilinear else Resampling.nearest,
        )
        return fine


def _reduce(fine: Array, samples: int, method: Method) -> Array:
    if samples == 1:
        return fine

    def fold(operation: Any, values: Array) -> Array:
        rows = operation.reduce(values.reshape(-1, samples, values.shape[1]), axis=1)
        return operation.reduceat(rows, np.arange(0, rows.shape[1], samples), axis=1)

    if method == "max":
        return fold(np.fmax, fine)
    known = ~np.isnan(fine)
    count, total = fold(np.add, known.astype(np.float32)), fold(np.add, np.where(known, fine, np.float32(0)))
    return np.where(count > 0, total / (samples**2 if method == "share" else np.maximum(count, 1)), np.nan)
