"""Resampling a raster onto the working grid, a tile at a time.

Shares, means and maxima are taken over a finer lattice of nearest-neighbour samples. GDAL's own averaging uses each
cell's bounding box, which is wrong under rotation and differs between its versions. Its warper may miss by an
eighth of a cell, and knows nothing of the world's edge, so wide regions and those at the 180th meridian are sampled
exactly.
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
from ..grid.gridding import window_of
from ..grid.ground import centre, lattice, project, tear
from ..grid.locating import apply, cells_under, locator, windows_under, within
from .band import BLOCK_CELLS, RasterBand, Survey

Convert = Callable[[Array, Array], Array]
"""A function from a window's values and its no-data mask to the numbers wanted, NaN for no data."""
Method = Literal["nearest", "share", "max", "smooth"]
_WIDE = 50_000
"""The length in metres of a grid's side above which it is reprojected exactly."""


def as_numbers(values: Array, missing: Array) -> Array:
    return np.where(missing, np.float32(np.nan), values)


class Resampler:
    def __init__(self, raster: RasterBand, grid: Grid) -> None:
        self.raster, self.grid = raster, grid
        self._crs = CRS.from_wkt(grid.crs) if grid.crs else None
        self._same_crs = not (self._crs and raster.crs) or self._crs == raster.crs
        self._pixels = locator(self._crs, raster.crs, raster.affine, raster.shape)
        self._parts = self._windows(grid, 0)
        self.window: Any = next(iter(self._parts), None)
        """The part of the raster under the grid, or the larger of two; None if they do not overlap."""
        x, y = centre(grid.bounds)
        sides = []
        for way in (1, -1):  # the world's edge may lie on one side of the centre
            columns, rows = self._pixels(
                x + way * np.array([0, grid.transform[0], 0]), y + way * np.array([0, 0, grid.transform[4]])
            )
            with np.errstate(invalid="ignore"):
                moves = way * np.array([columns[1:] - columns[0], rows[1:] - rows[0]])
            sides.append(np.nan_to_num(moves, nan=1, posinf=1, neginf=1))
        steps = np.where(np.hypot(*sides[0]) > 10 * np.hypot(*sides[1]), sides[1], sides[0])
        self.ratio = float(np.hypot(*steps).max())
        """How many raster cells span one grid cell."""
        drift = np.abs(steps - np.rint(steps)).max() * max(grid.shape)
        whole = self._same_crs and drift < 0.25 and np.count_nonzero(np.rint(steps)) == 2
        self.one_to_one = bool(whole and np.abs(np.rint(steps)).max() == 1)
        """Whether the cells are the grid's own, at most shifted, flipped or turned by right angles."""
        self._sliceable = self.one_to_one and drift < 1e-4 and steps[0, 0] > 0.5 and steps[1, 1] > 0.5
        self._samples = round(self.ratio) if whole else max(math.ceil(1.5 * self.ratio), 3)
        wide = max(grid.shape[0] * grid.cell_height, grid.shape[1] * grid.cell_width) > _WIDE
        self._exact = not self._same_crs and (wide or self._at_the_edge())

    def _at_the_edge(self) -> bool:
        """Whether the grid crosses the 180th meridian, or the raster counts its longitudes on past it."""
        x, y = lattice(self.grid.bounds)
        if tear(project(x, y, self._crs, CRS.from_epsg(4326))[0]) is not None or len(self._parts) > 1:
            return True
        west, _, east, _ = self.raster.bounds
        return bool(self.raster.crs and self.raster.crs.is_geographic and max(-west, east) > 180.001)

    def places(self, columns: Array, rows: Array) -> tuple[Array, Array]:
        """The raster's columns and rows at those of the grid. Whole numbers are cells' corners."""
        a, _, c, _, e, f = self.grid.transform
        return self._pixels(c + a * columns, f + e * rows)

    def require_overlap(self) -> None:
        if self.window is None:
            raise UserError(f"{self.raster.name} does not overlap the study area. Check its CRS and extent.")

    def survey(self) -> Survey:
        self.require_overlap()
        return self.raster.survey(*self._parts)

    def _windows(self, grid: Grid, margin: int) -> list[Window]:
        return windows_under(grid.bounds, self._pixels, self.raster.shape, margin)

    def _tiles(self, span: float) -> Iterator[tuple[tuple[slice, slice], Grid]]:
        rows, columns = self.grid.shape
        cells = max(int(BLOCK_CELLS / (4 if self._exact else 1) / span**2), 1)
        width = columns if self._same_crs and self.raster.affine.b == 0 else math.isqrt(cells)
        width = min(width, cells, columns)
        height = max(cells // width, 1)
        for top in range(0, rows, height):
            for left in range(0, columns, width):
                shape = min(height, rows - top), min(width, columns - left)
                yield np.s_[top : top + height, left : left + width], window_of(self.grid, top, left, shape)

    def sample(self, convert: Convert = as_numbers, method: Method = "nearest") -> Array:
        """The raster's converted values on the grid, as float32, NaN where there is no data.

        "share" is the mean with no-data as 0. "smooth" is the mean of what data there is, or bilinear when refining.
        """
        self.require_overlap()
        refining = self.ratio < (0.7 if method == "max" else 1.5 if method == "smooth" else 0)
        samples = 1 if method == "nearest" or self.one_to_one or refining else self._samples
        bilinear = method == "smooth" and samples == 1 and not self.one_to_one
        out = np.full(self.grid.shape, np.nan, np.float32)
        with self.raster.opened() as dataset:
            for where, tile in self._tiles(max(samples, self.ratio, 1)):
                parts = [
                    (convert(*self.raster.read(dataset, window)).astype(np.float32, copy=False), window)
                    for window in self._windows(tile, 2)
                ]
                if not parts:
                    continue
                if self._sliceable:
                    self._copy(*parts[0], tile, out[where])
                elif self._exact:
                    out[where] = _reduce(self._pick(parts, tile, samples, bilinear), samples, method)
                else:
                    out[where] = _reduce(self._warp(*parts[0], tile, samples, bilinear), samples, method)
        return out

    def _pick(self, parts: list[tuple[Array, Window]], tile: Grid, samples: int, bilinear: bool) -> Array:
        """Sample the raster on a tile's finer lattice as `_warp` does, but exactly and without GDAL's warper."""
        a, _, c, _, e, f = tile.transform
        shape = tile.shape[0] * samples, tile.shape[1] * samples
        columns, rows = cells_under(Affine(a / samples, 0, c, 0, e / samples, f), shape, self._pixels)
        fine = np.full(shape, np.nan, np.float32)
        for values, window in parts:
            inside, index = within(window, columns, rows)
            found = values[index]
            if bilinear:
                places = rows[inside] - window.row_off - 0.5, columns[inside] - window.col_off - 0.5
                found = np.where(np.isnan(found), found, _bilinear(values, places))
            fine[inside] = found
        return fine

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


def _bilinear(values: Array, places: tuple[Array, Array]) -> Array:
    """Interpolate `values` at fractional rows and columns, between those of the neighbours that have data."""
    from scipy.ndimage import map_coordinates

    known = ~np.isnan(values)
    total, weight = (
        map_coordinates(plane.astype(np.float32), places, order=1, mode="nearest")
        for plane in (np.where(known, values, 0), known)
    )
    return total / np.maximum(weight, 1e-9)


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
