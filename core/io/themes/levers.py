"""Incentives, committed land and stations, from polygons, points and rasters."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...grid import Grid
from ..opening import AnyLayer
from ..raster.band import RasterBand
from ..raster.resampling import Resampler, as_numbers
from ..raster.value_rules import drop_fills
from ..vector.burning import burn, parts_on
from ..vector.layer import POLYGON, Vector

PLAIN = -1
"""The value of a cell that a layer covers but gives no number of its own. Cells outside the layer are 0."""


def check_field(layers: Sequence[AnyLayer], field: str | None) -> None:
    """Raise UserError unless one of the vector layers has the `field`."""
    vectors = [layer for layer in layers if isinstance(layer, Vector) and len(layer)]
    if field and vectors and not any(vector.find(field) for vector in vectors):
        vectors[0].field(field)


def read_strengths(layer: AnyLayer, grid: Grid, field: str | None, limits: tuple[float, float]) -> Array:
    """Each cell's incentive as a float32 multiple of the odds, or PLAIN. Of overlapping polygons the strongest wins."""
    remedy = "Give multiples of the odds, such as 3, and use Excluded land (EXCLUDED) to forbid growth"
    if isinstance(layer, RasterBand):
        return _from_raster(layer, grid, limits, "a strength", remedy)
    values = layer.numbers(field) if field and layer.find(field) else np.full(len(layer), np.nan)
    _check(layer, values[~np.isnan(values)], limits, "a strength", remedy)
    return _from_polygons(layer, grid, np.nan_to_num(values, nan=PLAIN), 1)


def read_due_years(layer: AnyLayer, grid: Grid, field: str | None) -> Array:
    """The year in which each committed cell is due, as float32, or PLAIN. Of overlapping polygons the earliest wins."""
    limits, remedy = (1000, 9999), "Give years such as 2030, or a raster of only 0 and 1"
    if isinstance(layer, RasterBand):
        return _from_raster(layer, grid, limits, "a year", remedy)
    values = layer.numbers(field, years=True) if field and layer.find(field) else np.zeros(len(layer))
    _check(layer, values[values > 0], limits, "a year", remedy)
    return _from_polygons(layer, grid, np.where(values > 0, values, PLAIN), -1)


def read_stations(layer: Vector, grid: Grid) -> Array:
    """bool: the cells of its features. A polygon too small to hold a cell's centre marks the cell that it is in."""
    shapes = [shape for _, _, shape in parts_on(layer, grid)]
    return burn(shapes + [shape.representative_point() for shape in shapes], grid) > 0


def _from_raster(raster: RasterBand, grid: Grid, limits: tuple[float, float], kind: str, remedy: str) -> Array:
    resampler = Resampler(raster, grid)
    values = drop_fills(raster, resampler.survey()).values
    cells = np.nan_to_num(resampler.sample(as_numbers, "nearest"))
    if set(values.tolist()) <= {0, 1} or set(values.tolist()) == {0, 255}:
        return np.where(cells > 0, np.float32(PLAIN), np.float32(0))
    _check(raster, values[values != 0], limits, kind, remedy)
    raster.feedback.assume(f"Each value of {raster.name} other than 0 is read as {kind}.")
    return cells


def _from_polygons(vector: Vector, grid: Grid, values: Array, sign: int) -> Array:
    """Burn each polygon's value into the grid. The highest value times `sign` lies on top, and PLAIN at the bottom."""
    parts = parts_on(vector, grid, POLYGON)
    parts.sort(key=lambda part: (values[part[0]] != PLAIN, sign * values[part[0]]))
    return burn([shape for _, _, shape in parts], grid, [values[index] for index, _, _ in parts], "float32")


def _check(layer: AnyLayer, values: Array, limits: tuple[float, float], kind: str, remedy: str) -> None:
    low, high = limits
    if len(wrong := values[(values < low) | (values > high)]):
        raise UserError(f"{layer.name} holds {wrong[0]:g}, which is not {kind} from {low:g} to {high:g}. {remedy}.")
