"""Which cells of a raster lie under places that are given in another CRS, on either side of the 180th meridian."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, Callable, NamedTuple

import numpy as np
from affine import Affine
from pyproj import CRS
from rasterio.windows import Window

from ...arrays import Array
from .ground import Bounds, lattice, near_longitude, project, tear

ToCells = Callable[[Any, Any], tuple[Any, Any]]
"""A function from x and y to a raster's columns and rows, with fractions."""
_KNOT_SPACING = 16


class MapExtent(NamedTuple):
    bounds: Bounds
    crs: CRS

    def widened(self, share: float) -> MapExtent:
        west, south, east, north = self.bounds
        pad = share * max(east - west, north - south)
        south, north = south - pad, north + pad
        if self.crs.is_geographic:
            south, north = max(south, -90), min(north, 90)
        return MapExtent((west - pad, south, east + pad, north), self.crs)


def apply(affine: Affine, x: Any, y: Any) -> tuple[Any, Any]:
    return affine.a * x + affine.b * y + affine.c, affine.d * x + affine.e * y + affine.f


def bounds_of(affine: Affine, shape: tuple[int, int]) -> Bounds:
    x, y = apply(affine, np.array([0, 1, 0, 1]) * shape[1], np.array([0, 0, 1, 1]) * shape[0])
    return x.min(), y.min(), x.max(), y.max()


def locator(start: CRS | None, crs: CRS | None, affine: Affine, shape: tuple[int, int]) -> ToCells:
    """A function from places in the CRS `start` to the cells of a raster in `crs`, counting longitudes as it does."""
    middle = apply(affine, shape[1] / 2, shape[0] / 2)[0]

    def to_cells(x: Any, y: Any) -> tuple[Any, Any]:
        with np.errstate(invalid="ignore"):
            x, y = project(x, y, start, crs)
            return apply(~affine, near_longitude(x, middle) if crs and crs.is_geographic else x, y)

    return to_cells


def windows_under(bounds: Sequence[float], to_cells: ToCells, shape: tuple[int, int], margin: int = 0) -> list[Window]:
    """The parts of a raster under a rectangle, the largest first. There are two if the world's edge runs through it."""
    columns, rows = to_cells(*lattice(bounds))
    placed = np.isfinite(columns) & np.isfinite(rows)
    columns, rows = columns[placed], rows[placed]
    if not placed.any():
        return []
    sides, reach = [np.ones(len(columns), bool)], 0.0
    if (gap := tear(columns)) is not None:
        sides = [columns < gap, columns > gap]
        reach = sum(np.ptp(columns[side]) + np.ptp(rows[side]) for side in sides) / 8  # to the edge, between points
    windows = []
    for side in sides:
        left, top = (max(math.floor(v[side].min() - reach + 1e-3) - margin, 0) for v in (columns, rows))
        right = min(math.ceil(columns[side].max() + reach - 1e-3) + margin, shape[1])
        bottom = min(math.ceil(rows[side].max() + reach - 1e-3) + margin, shape[0])
        if right > left and bottom > top:
            windows.append(Window(left, top, right - left, bottom - top))
    return sorted(windows, key=lambda window: -window.width * window.height)


def cells_under(affine: Affine, shape: tuple[int, int], to_cells: ToCells) -> tuple[Array, Array]:
    """Where the centre of each cell of a grid falls in a raster, always in the cell that `to_cells` would give.

    Positions are interpolated between knots. Only those that come closer to a cell's edge than the interpolation can
    be trusted are transformed one by one.
    """

    def exact(columns: Array, rows: Array) -> Array:
        return np.array(to_cells(*apply(affine, columns + 0.5, rows + 0.5)))

    down, across = (np.arange(2 * (length // _KNOT_SPACING) + 3) * _KNOT_SPACING / 2 for length in shape)
    probes = exact(*np.meshgrid(across, down))
    knots = probes[:, ::2, ::2]
    doubt = math.inf
    if np.isfinite(probes).all():
        doubt = 4 * np.abs(_spread(knots, 2, (len(down) - 1, len(across) - 1)) - probes[:, :-1, :-1]).max() + 1e-7
    if doubt > 0.1:
        found = exact(*np.meshgrid(np.arange(shape[1]), np.arange(shape[0])))
    else:
        found = _spread(knots, _KNOT_SPACING, shape)
        rows, columns = np.nonzero((np.abs(found - np.rint(found)) < doubt).any(axis=0))
        if len(rows):
            found[:, rows, columns] = exact(columns, rows)
    found[~np.isfinite(found)] = -1
    return found[0], found[1]


def _spread(knots: Array, spacing: int, shape: tuple[int, int]) -> Array:
    """Bilinear interpolation of two planes of knots."""
    for axis, length in enumerate(shape, 1):
        index, rest = np.divmod(np.arange(length), spacing)
        share = (rest / spacing).reshape((-1, 1) if axis == 1 else -1)
        knots = knots.take(index, axis) + np.diff(knots, axis=axis).take(index, axis) * share
    return knots


def within(window: Window, columns: Array, rows: Array) -> tuple[Array, tuple[Array, Array]]:
    """Which positions lie in a window, and their rows and columns in it."""
    columns, rows = columns - window.col_off, rows - window.row_off
    inside = (columns >= 0) & (columns < window.width) & (rows >= 0) & (rows < window.height)
    return inside, (rows[inside].astype(np.intp), columns[inside].astype(np.intp))
