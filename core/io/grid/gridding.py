"""Choosing the grid to work on."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from pyproj import CRS

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...grid import Grid
from ..opening import AnyLayer
from ..raster.band import RasterBand
from .ground import (
    Bounds,
    centre,
    crs_name,
    ground_scale,
    lattice,
    measure_cell,
    measured_grid,
    metric_crs,
    narrow_bounds,
    near_longitude,
    project,
    project_bounds,
    tear,
)
from .meridian import occupied_bounds

NOMINAL_CELL = 30.0
"""The cell size in metres, where nothing says how large a cell is."""
_SLACK = 1e-3
"""The share of a cell by which an extent may overhang without gaining a row or column."""
_WORTH_CUTTING = 0.8
"""The share of a raster above which a study area leaves its grid whole, so that results match it cell for cell."""


def choose_grid(
    base: AnyLayer,
    area: AnyLayer | None,
    cell_size: float | None,
    crs: CRS | None,
    feedback: Feedback,
    vector_cell: float = NOMINAL_CELL,
    margin: float = 0.25,
) -> Grid:
    """The working grid: the raster `base`'s own as far as it can be kept, cut to `area`.

    A vector `base` gets cells of `vector_cell` metres, and `margin` times its extent on each side to grow into.
    """
    if isinstance(base, RasterBand) and base.transform is None:
        size = cell_size or NOMINAL_CELL
        feedback.warn(
            f"{base.name} has no georeference, so rasters are matched cell by cell. Areas and distances take a cell "
            f"to be {size:g} m wide{feedback.remedy('; Cell size (CELL_SIZE) sets that')}."
        )
        return Grid(base.shape, (1, 0, 0, 0, -1, 0), None, size, size, georeferenced=False)
    own = occupied_bounds(base) if isinstance(base, RasterBand) and area is None else base.bounds
    target = _working_crs(base, own, area, crs, feedback)
    bounds = _extent(base, own, area, target, margin)
    scale = ground_scale(target, *centre(bounds))
    origin = 0.0, 0.0
    if isinstance(base, RasterBand):
        t = base.affine
        across, down = math.hypot(t.a, t.d), math.hypot(t.b, t.e)
        upright = min(abs(t.b) + abs(t.d), abs(t.a) + abs(t.e)) < 1e-9 * across
        if target == base.crs and upright:
            origin = base.bounds[0], base.bounds[3]
            if _size(bounds) > _WORTH_CUTTING * _size(base.bounds):
                bounds = base.bounds
            width, height = (across, down) if abs(t.a) > abs(t.b) else (down, across)
        elif target == base.crs:
            width = height = math.sqrt(abs(t.determinant))
            feedback.assume(f"{base.name} is rotated, so a north-up grid with cells of the same area is used.")
        else:
            middle = centre(narrow_bounds(bounds, target, base.crs) or base.bounds)
            metres = math.sqrt(measure_cell(base.crs, *middle, (t.a, t.d), (t.b, t.e))[3])
            width = height = float(f"{metres:.2g}") / scale
    else:
        span = math.sqrt(_size(bounds)) * scale
        width = height = max(vector_cell, round_up(span / 2500)) / scale
        if cell_size is None:
            feedback.assume(
                f"{base.name} is a vector layer, so cells of {width * scale:g} m are used. Cell size sets that."
            )
    if cell_size is not None:
        width = height = cell_size / scale
    grid = _snap(bounds, origin, width, height, _SLACK if area is None else 0.49)  # in an area, centres count
    return measured_grid(grid.shape, grid.transform, target, feedback)


def _size(bounds: Bounds) -> float:
    return (bounds[2] - bounds[0]) * (bounds[3] - bounds[1])


def round_up(value: float) -> float:
    """Round up to a number that people would choose, such as 25, 30 or 150."""
    power = 10.0 ** math.floor(math.log10(max(value, 1e-9)))
    return next(step * power for step in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10) if step * power >= value)


def _working_crs(base: AnyLayer, own: Bounds, area: AnyLayer | None, crs: CRS | None, feedback: Feedback) -> CRS | None:
    if base.crs is None:
        return None
    target = crs or base.crs
    outline = (area.bounds, area.crs) if area is not None and area.crs else (own, base.crs)
    if not target.is_geographic and _is_torn(*outline, target):
        torn, target = target, metric_crs(*outline)
        (feedback.warn if crs else feedback.assume)(
            f"The region lies across the edge of the world in {crs_name(torn)}, so the work is done in "
            f"{crs_name(target)}. CRS sets another."
        )
    elif target.is_geographic:
        target = metric_crs(*outline)
        whose = "The chosen CRS" if crs else base.name
        feedback.assume(f"{whose} is in degrees, so the work is done on a metric grid in {crs_name(target)}.")
    return target


def _is_torn(bounds: Bounds, crs: CRS, target: CRS) -> bool:
    """Whether a region falls at both ends of a world map. Vast ones do not count, as any projection distorts them."""
    if tear(project(*lattice(bounds), crs, target)[0]) is None:
        return False
    degrees = narrow_bounds(bounds, crs, CRS.from_epsg(4326))
    return degrees is not None and degrees[2] - degrees[0] < 60


def _extent(base: AnyLayer, own: Bounds, area: AnyLayer | None, crs: CRS | None, margin: float) -> Bounds:
    bounds = project_bounds(own, base.crs, crs)
    if bounds is None:
        raise UserError(f"{base.name} lies where {crs_name(crs)} is not defined. Choose a CRS made for the region.")
    if area is None:
        pad = 0 if isinstance(base, RasterBand) else margin * max(bounds[2] - bounds[0], bounds[3] - bounds[1])
        return bounds[0] - pad, bounds[1] - pad, bounds[2] + pad, bounds[3] + pad
    if isinstance(area, RasterBand):
        wanted = project_bounds(area.bounds, area.crs, crs)
    else:
        boxes = np.array([shape.bounds for shape in area.shapes(crs.to_wkt() if crs else None) if not shape.is_empty])
        wanted = (*boxes[:, :2].min(axis=0), *boxes[:, 2:].max(axis=0)) if len(boxes) else None
    if wanted and isinstance(base, RasterBand):
        seen = narrow_bounds(wanted, crs, base.crs)
        if seen and base.crs and base.crs.is_geographic:
            turn = near_longitude(centre(seen)[0], centre(own)[0]) - centre(seen)[0]
            west, east = (own[0], own[2]) if own[2] - own[0] > 359.9 else (seen[0] + turn, seen[2] + turn)
            seen = west, seen[1], east, seen[3]
        elif seen and tear(project(*lattice(wanted), crs, base.crs)[0]) is not None:
            return wanted
        if seen and all(np.less_equal(base.bounds[:2], seen[:2])) and all(np.less_equal(seen[2:], base.bounds[2:])):
            return wanted  # a world-wide raster's own extent means nothing in a local CRS
        wanted = (*np.maximum(wanted[:2], bounds[:2]), *np.minimum(wanted[2:], bounds[2:]))
    if not wanted or wanted[0] >= wanted[2] or wanted[1] >= wanted[3]:
        raise UserError(f"The study area {area.name} does not overlap {base.name}. Check both layers' CRS and extent.")
    return wanted


def _snap(bounds: Bounds, origin: tuple[float, float], width: float, height: float, slack: float) -> Grid:
    left = math.floor((bounds[0] - origin[0]) / width + slack)
    right = math.ceil((bounds[2] - origin[0]) / width - slack)
    top = math.floor((origin[1] - bounds[3]) / height + slack)
    bottom = math.ceil((origin[1] - bounds[1]) / height - slack)
    transform = (width, 0.0, origin[0] + left * width, 0.0, -height, origin[1] - top * height)
    return Grid((max(bottom - top, 1), max(right - left, 1)), tuple(map(float, transform)))


def window_of(grid: Grid, top: int, left: int, shape: tuple[int, int]) -> Grid:
    a, _, c, _, e, f = grid.transform
    return replace(grid, shape=shape, transform=(a, 0.0, c + a * left, 0.0, e, f + e * top))
