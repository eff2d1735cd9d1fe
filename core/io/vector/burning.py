"""Burning vector shapes into the working grid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from affine import Affine
from rasterio.features import rasterize

from ...arrays import Array
from ...framework.errors import UserError
from ...grid import Grid
from ..grid.gridding import window_of
from ..grid.ground import overlap
from ..raster.band import BLOCK_CELLS
from .layer import LINE, POINT, POLYGON, Part, Vector
from .rings import are_outlines, enclosed


def parts_on(vector: Vector, grid: Grid, least: int = POINT, required: bool = True) -> list[Part]:
    """The layer's parts that reach the grid, and have at least the dimension `least`."""
    if not len(vector):
        problem = "has no features near the study area. Check its CRS and extent"
        vector.feedback.warn(
            f"{vector.name} {problem if vector.windowed else 'has no features. Check its filter and selection'}."
        )
        return []
    parts = vector.parts(grid.crs)
    parts = [part for part in parts if part[1] >= least] or (insides(vector, parts) if least == POLYGON else [])
    if not parts and least > POINT:
        wanted = "polygons" if least == POLYGON else "lines"
        raise UserError(f"{vector.name} holds no {wanted}. Choose a layer of {wanted}, or a raster.")
    return reaching(vector, parts, grid, required)


def reaching(vector: Vector, parts: Sequence[Part], grid: Grid, required: bool = True) -> list[Part]:
    """Those of a layer's parts that reach the grid."""
    bounds = grid.bounds
    parts = [part for part in parts if overlap(part[2].bounds, bounds)]
    if not parts and required and not (vector.windowed or vector.filtered):
        raise UserError(f"{vector.name} does not overlap the study area. Check its CRS and extent.")
    return parts


def insides(vector: Vector, parts: Sequence[Part]) -> list[Part]:
    """Polygons from lines that stand in for them: what each feature encloses, or else what all do together."""
    lines: dict[int, list[Any]] = {}
    for index, kind, shape in parts:
        if kind == LINE:
            lines.setdefault(index, []).append(shape)
    every = [line for own in lines.values() for line in own]
    if not are_outlines(every):
        return []
    found = [(index, POLYGON, face) for index, own in lines.items() for face in enclosed(own)[0]]
    if len({index for index, _, _ in found}) < len(lines):
        found = [(min(lines), POLYGON, face) for face in enclosed(every)[0]]
    if found:
        vector.feedback.assume(f"{vector.name} holds closed lines and no polygons, so what they enclose is used.")
    return found


def burn(shapes: Sequence[Any], grid: Grid, values: Any = None, dtype: str = "uint8") -> Array:
    """Each shape's value (1 by default) on its cells, later shapes on top, and 0 elsewhere.

    A polygon takes the cells whose centres it holds; a line takes an unbroken 8-connected chain.
    """
    if not len(shapes):
        return np.zeros(grid.shape, dtype)
    pairs = zip(shapes, [1] * len(shapes) if values is None else np.asarray(values).tolist())
    return rasterize(pairs, out_shape=grid.shape, transform=Affine(*grid.transform), dtype=dtype)


def cover(polygons: Sequence[Any], grid: Grid) -> Array:
    """float32: the share of each cell that the polygons cover, from a lattice fine enough for the typical one."""
    out = np.zeros(grid.shape, np.float32)
    if not len(polygons):
        return out
    a, e = grid.transform[0], grid.transform[4]
    typical = math.sqrt(float(np.median([polygon.area for polygon in polygons])))
    samples = int(np.clip(4 * a / max(typical, 1e-9), 8, 32))
    side = max(math.isqrt(4 * BLOCK_CELLS) // samples, 1)
    boxes = np.array([polygon.bounds for polygon in polygons])
    for top in range(0, grid.shape[0], side):
        for left in range(0, grid.shape[1], side):
            view = out[top : top + side, left : left + side]
            rows, columns = view.shape
            west, south, east, north = window_of(grid, top, left, (rows, columns)).bounds
            near = (boxes[:, 0] < east) & (boxes[:, 2] > west) & (boxes[:, 1] < north) & (boxes[:, 3] > south)
            if near.any():
                fine = Grid((rows * samples, columns * samples), (a / samples, 0, west, 0, e / samples, north))
                hits = burn([polygons[k] for k in np.flatnonzero(near).tolist()], fine)
                strips = hits.reshape(rows, samples, -1).sum(axis=1, dtype=np.uint16)
                view[:] = strips.reshape(rows, columns, samples).sum(axis=2) / samples**2
    return out
