"""Floors on the grid from a height raster or from footprints, and the layers that set a parameter cell by cell."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from affine import Affine

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.source import Source
from ...grid import Grid
from ...io.opening import AnyLayer
from ...io.outputs.shapes import outlines
from ...io.raster.band import RasterBand, apply
from ...io.raster.resampling import Resampler, as_numbers
from ...io.raster.value_rules import drop_fills
from ...io.tables.table import key
from ...io.themes.urban import output_of
from ...io.vector.burning import burn, parts_on
from ...io.vector.layer import LINE, POLYGON, Vector
from ..common.region import JobRegion
from .inputs import FLOOR_HEIGHT, HEIGHT_FIELD, HEIGHT_NODATA, HEIGHT_UNIT, HEIGHTS, ByCell

MOST_FLOORS = 300
_FLOOR_FIELDS = ("floors", "floor", "num_floors", "storeys", "stories", "levels", "building_levels")
_METRE_FIELDS = ("height_m", "height")
_METRES = {"metres": 1.0, "feet": 0.3048}


@dataclass(frozen=True)
class HeightOptions:
    """How to read a layer of heights. `floor_height` is in metres."""

    field: str | None
    unit: str
    floor_height: float
    nodata: str

    @classmethod
    def of(cls, job: Job) -> HeightOptions:
        return cls(job[HEIGHT_FIELD], job[HEIGHT_UNIT], job[FLOOR_HEIGHT], job[HEIGHT_NODATA])

    def in_floors(self, values: Array, unit: str) -> Array:
        return values * _METRES[unit] / self.floor_height if unit in _METRES else values


@dataclass(frozen=True, eq=False)
class Footprints:
    """Buildings as shapely polygons, from low to tall, and the floors of each."""

    shapes: list[Any]
    floors: Array
    homes: Array
    """For each shape, the number of the cell that holds a point inside it."""
    owners: Array
    """int32 on the grid: 1 + the index of the cell's tallest shape, or 0."""

    def gains(self, added: Array) -> Array:
        """Each shape's share of the floors `added` to cells: the mean over those where it is the tallest."""
        owners, size = self.owners.ravel(), len(self.shapes) + 1
        cells, total = np.bincount(owners, minlength=size)[1:], np.bincount(owners, added.ravel(), size)[1:]
        return np.where(cells > 0, np.floor(total / np.maximum(cells, 1) + 0.5), added.ravel()[self.homes])


@dataclass(frozen=True, eq=False)
class HeightMap:
    """Building heights on a grid, with their footprints if the layer holds polygons."""

    name: str
    grid: Grid
    floors: Array
    """int16, 0 where empty or not valid."""
    valid: Array
    footprints: Footprints | None = None
    converted: bool = False
    """Whether the layer holds metres or feet."""


def height_region(job: Job, bytes_per_cell: float, *sources: Source) -> JobRegion:
    """The grid of HEIGHTS. Footprints get no margin, which would only swell the share of empty cells."""
    return JobRegion(job, bytes_per_cell, HEIGHTS, margin=0, sources=sources)


def read_heights(region: JobRegion, options: HeightOptions) -> HeightMap:
    """The region's first layer of HEIGHTS."""
    layer, grid = region.opened(HEIGHTS)[0], region.grid
    found = (
        _from_raster(layer, grid, options) if isinstance(layer, RasterBand) else _from_footprints(layer, grid, options)
    )
    valid = found.valid & region.area
    if not valid.any():
        raise UserError(f"{layer.name} has no data in the study area. Check its extent and no-data value.")
    if not found.floors[valid].any():
        raise UserError(f"{layer.name} has no building in the study area. Check the layer and Height unit.")
    return replace(found, floors=found.floors * valid, valid=valid)


def _unit(layer: AnyLayer, options: HeightOptions, values: Array, hint: str | None) -> str:
    """`hint` is what the layer itself suggests."""
    unit = options.unit if options.unit != "auto" else hint
    if unit is None and (np.abs(values - np.rint(values)) > 1e-3).any():
        unit = "metres"
        layer.feedback.warn(
            f"{layer.name} holds fractions, so it is read as metres. If that is wrong, set Height unit."
        )
    scale = f", at {options.floor_height:g} m a floor" if unit in _METRES else ""
    layer.feedback.assume(f"The values of {layer.name} are read as {unit or 'floors'}{scale}. Height unit sets that.")
    return unit or "floors"


def _whole_floors(floors: Array, name: str) -> Array:
    if floors.max(initial=0) > MOST_FLOORS:
        raise UserError(
            f"{name} reaches {floors.max():,.0f} floors, which no building does. Set Height unit (HEIGHT_UNIT), and "
            "check its no-data value and that it holds heights above the ground."
        )
    return np.floor(np.maximum(floors, 0) + 0.5).astype(np.int16)


def _from_raster(raster: RasterBand, grid: Grid, options: HeightOptions) -> HeightMap:
    resampler = Resampler(raster, grid)
    survey = drop_fills(raster, resampler.survey())
    ours = output_of(raster) in ("FLOORS", "MEAN_FLOORS")
    stated = {"m": "metres", "met": "metres", "ft": "feet", "fee": "feet", "foo": "feet"}.get(raster.unit.lower()[:3])
    unit = _unit(raster, options, survey.values, "floors" if ours else stated)
    if below := int(survey.counts[survey.values < 0].sum()):
        raster.feedback.warn(f"{below:,} cells of {raster.name} are below 0, and are read as empty.")
    nodata = options.nodata
    if nodata == "auto" and survey.missing and not ours and not (survey.values <= 0).any():
        nodata = "open"
        raster.feedback.assume(f"No-data in {raster.name} is read as empty land, as the layer has no 0 for that.")

    def read(values: Array, missing: Array) -> Array:
        return np.where(missing, 0, values) if nodata == "open" else as_numbers(values, missing)

    if resampler.ratio > 1.5:
        raster.feedback.assume(f"Each cell takes the greatest height of {raster.name} within it.")
    heights = resampler.sample(read, "max" if resampler.ratio > 1.5 else "nearest")
    floors = _whole_floors(options.in_floors(np.nan_to_num(heights), unit), raster.name)
    return HeightMap(raster.name, grid, floors, ~np.isnan(heights), converted=unit in _METRES)


def _field(vector: Vector, given: str | None, usual: tuple[str, ...], title: str) -> str:
    """The first of the `given` names (separated by commas) that the layer has; by default, of the `usual` ones."""
    fields = {key(str(name)): str(name) for name in vector.frame.columns if name != vector.frame.geometry.name}
    names = [given, *given.split(",")] if given else usual
    found = next((fields[key(name)] for name in names if key(name) in fields), None)
    if found is None and not given:
        raise UserError(
            f"{vector.name} has no field named {' or '.join(usual[:2])}. Set {title} to one of its fields: "
            f"{', '.join(fields.values()) or 'it has none'}."
        )
    return found or vector.field(given or "")


def _from_footprints(vector: Vector, grid: Grid, options: HeightOptions) -> HeightMap:
    field = _field(vector, options.field, _FLOOR_FIELDS + _METRE_FIELDS, "Height field (HEIGHT_FIELD)")
    vector.feedback.assume(
        f"Heights come from the field {field} of {vector.name}; a cell takes its tallest building's."
    )
    values = vector.numbers(field)
    known = np.isfinite(values) & (values >= 0)
    if not known.any():
        raise UserError(f"The field {field} of {vector.name} is empty. Choose another Height field (HEIGHT_FIELD).")
    hint = "floors" if key(field) in _FLOOR_FIELDS else "metres" if key(field) in _METRE_FIELDS else None
    unit = _unit(vector, options, values[known], hint)
    floors = options.in_floors(np.where(known, values, 0), unit)
    floors = np.maximum(_whole_floors(floors, vector.name), floors > 0)
    if not known.all():
        floors[~known] = usual = round(float(np.median(floors[known])))
        vector.feedback.warn(
            f"{int((~known).sum()):,} buildings of {vector.name} have an empty or negative {field}, and are given the "
            f"median, {usual} floors."
        )
    if flat := int((floors == 0).sum()):
        vector.feedback.assume(f"{flat:,} features of {vector.name} have no floors, and count as empty land.")
    parts = [part for part in parts_on(vector, grid) if part[1] != LINE]
    if not parts:
        raise UserError(f"{vector.name} holds lines. Give buildings as polygons, points or a raster.")
    parts = sorted((part for part in parts if floors[part[0]]), key=lambda part: floors[part[0]])
    footprints = _placed([shape for _, _, shape in parts], floors[[index for index, _, _ in parts]], grid)
    on_grid = np.r_[np.int16(0), footprints.floors].astype(np.int16)[footprints.owners]
    drawable = all(kind == POLYGON for _, kind, _ in parts)
    everywhere = np.ones(grid.shape, bool)
    return HeightMap(vector.name, grid, on_grid, everywhere, footprints if drawable else None, unit in _METRES)


def _placed(shapes: list[Any], floors: Array, grid: Grid) -> Footprints:
    """`shapes` go from low to tall. One that holds no cell's centre still has its home cell."""
    numbers = np.arange(1, len(shapes) + 1, dtype=np.int32)
    x, y = np.array([shape.representative_point().coords[0][:2] for shape in shapes]).reshape(-1, 2).T
    columns, rows = (np.floor(v).astype(np.intp) for v in apply(~Affine(*grid.transform), x, y))
    homes = np.ravel_multi_index((rows, columns), grid.shape, mode="clip")
    owners = burn(shapes, grid, numbers, "int32")
    np.maximum.at(owners.ravel(), homes, numbers)
    return Footprints(shapes, floors, homes, owners)


def read_cell_values(region: JobRegion, by_cell: ByCell, field: str | None) -> Array | None:
    """The layer, if given, as float32 with NaN where it has no value. `field` is the user's choice for polygons."""
    layer, limits = region.layer(by_cell.layer), by_cell.parameter
    if layer is None:
        return None
    if isinstance(layer, RasterBand):
        values = region.surface(layer, "nearest")
    else:
        field = _field(layer, field, (key(limits.name), key(by_cell.layer.name)), by_cell.field.title)
        numbers = layer.numbers(field)
        parts = [part for part in parts_on(layer, region.grid, POLYGON) if not np.isnan(numbers[part[0]])]
        parts.sort(key=lambda part: -numbers[part[0]])  # where polygons overlap, the lowest value wins
        owners = burn([shape for _, _, shape in parts], region.grid, np.arange(len(parts)) + 1, "int32")
        values = np.r_[np.nan, numbers[[index for index, _, _ in parts]]].astype(np.float32)[owners]
    known = values[~np.isnan(values) & region.area]
    if not len(known):
        raise UserError(f"{layer.name} has no value in the study area. Check its extent and no-data value.")
    if known.min() < 0 or known.max() > (limits.maximum or np.inf):
        raise UserError(
            f"{layer.name} runs from {known.min():g} to {known.max():g}, but {limits.caption} goes from 0 to "
            f"{limits.maximum:g}. Rescale the layer, or set its no-data value."
        )
    if limits.unit == "%" and 0 < known.max() <= 1:
        layer.feedback.warn(f"{layer.name} is read as percent, but is nowhere over 1. If it holds shares, multiply it.")
    layer.feedback.assume(f"{layer.name} sets {limits.caption} on {len(known):,} cells.")
    return values


def building_shapes(start: HeightMap, floors: Array) -> tuple[list[Any], Array, Array]:
    """Polygons, and their floors at the start and now: the footprints, then patches of like cells elsewhere."""
    footprints, loose = start.footprints, floors > 0
    shapes, before, after = [], np.zeros(0), np.zeros(0)
    if footprints:
        inside = start.valid.ravel()[footprints.homes]
        shapes = [shape for shape, kept in zip(footprints.shapes, inside) if kept]
        before = footprints.floors[inside]
        after = before + footprints.gains(floors - start.floors)[inside]
        loose &= footprints.owners == 0
    base = int(floors.max()) + 1
    alike = outlines((start.floors.astype(np.int32) * base + floors) * loose, start.grid)
    patches = [(code, patch) for code, shape in alike.items() for patch in shape.geoms]
    was, now = np.divmod(np.array([code for code, _ in patches], np.int64), base)
    return shapes + [patch for _, patch in patches], np.r_[before, was].astype(int), np.r_[after, now].astype(int)
