"""Slope in percent, from a slope raster or from elevation."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...grid import Grid
from ..grid.ground import unit_metres
from ..raster.band import BLOCK_CELLS, RasterBand
from ..raster.resampling import Resampler, as_numbers
from ..raster.value_rules import drop_fills

_FOOT = 0.3048


def read_slope(raster: RasterBand, grid: Grid, unit: str) -> Array:
    """Read a slope raster onto the grid as float32 percent, NaN where it is not known."""
    if raster.nodata_tag == 0:
        raster.nodata_tag = None
        raster.feedback.assume(f"The no-data value of {raster.name} is 0, which is read as flat land.")
    resampler = Resampler(raster, grid)
    drop_fills(raster, resampler.survey())
    slope = _fill_rim(resampler.sample(as_numbers, "smooth"))
    raster.feedback.assume(f"{raster.name} is read as slope in {unit}.")
    np.maximum(slope, 0, out=slope)
    return 100 * np.tan(np.radians(np.minimum(slope, np.float32(89)))) if unit == "degrees" else slope


def metres_per_unit(raster: RasterBand, unit: str) -> float:
    """The unit of a raster's heights: the user's, or with "auto" the raster's own."""
    own = raster.unit.lower().startswith(("ft", "foot", "feet", "us survey"))
    return _FOOT if unit == "feet" or (unit == "auto" and own) else 1


def slope_from_dem(raster: RasterBand, grid: Grid, unit: str) -> Array:
    resampler = Resampler(raster, grid)
    drop_fills(raster, resampler.survey(), keep=(-1, 255))
    if unit == "auto" and not raster.unit and abs(unit_metres(raster.crs) - _FOOT) < 0.001:
        raster.feedback.warn(
            f"{raster.name} has a CRS in feet, but does not say the unit of its heights. They are read as metres; "
            "set Elevation unit (DEM_UNIT) if they are feet."
        )
    metres = metres_per_unit(raster, unit)
    unit = "metres" if metres == 1 else "feet"
    raster.feedback.assume(f"Slope is derived from {raster.name}, with heights in {unit}, on the working grid.")
    height = resampler.sample(as_numbers, "smooth")
    slope = np.empty_like(height)
    rows = max(BLOCK_CELLS // 8 // grid.shape[1], 1)
    for top in range(0, grid.shape[0], rows):
        first = max(top - 1, 0)
        slope[top : top + rows] = _horn(height[first : top + rows + 1], grid, first)[top - first :][:rows]
    slope *= metres
    return _fill_rim(slope)


def _horn(height: Array, grid: Grid, first_row: int) -> Array:
    """Horn's (1981) slope, as GDAL computes it, but with one-sided differences beside edges and no-data."""
    across = _gradient(height) / np.float32(grid.cell_width)
    down = _gradient(height.T).T / np.float32(grid.cell_height)
    scale = np.sqrt(grid.row_km2[first_row : first_row + len(height), None] / grid.cell_km2)
    slope = 100 * np.sqrt((across**2 + down**2 - 2 * grid.skew * across * down) / (1 - grid.skew**2)) / scale
    return np.where(np.isnan(height), np.nan, slope)


def _gradient(height: Array) -> Array:
    """Rise per column: the mean of the six differences in each 3 x 3 window that are known, the middle two doubled."""
    rise = np.diff(np.pad(height, 1, constant_values=np.nan), axis=1)

    def window_sum(values: Array) -> Array:
        pairs = values[:, 1:] + values[:, :-1]
        return pairs[:-2] + 2 * pairs[1:-1] + pairs[2:]

    known = ~np.isnan(rise)
    return window_sum(np.where(known, rise, np.float32(0))) / np.maximum(window_sum(known.astype(np.float32)), 1)


def _fill_rim(slope: Array) -> Array:
    """Extend the data over up to two empty rows or columns at each side.

    GDAL leaves such a rim on the slopes it derives, and so does a layer cut a little short.
    """
    for side in (slope, slope[::-1], slope.T, slope.T[::-1]):
        empty = next((k for k in range(min(3, len(side))) if not np.isnan(side[k]).all()), 0)
        side[:empty] = side[empty]
    return slope
