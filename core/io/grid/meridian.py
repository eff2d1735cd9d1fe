"""Layers in degrees that the 180th meridian splits in two, and whose extent therefore seems to span the world."""

from __future__ import annotations

from typing import Any

import numpy as np
from rasterio.windows import Window

from ..raster.band import RasterBand
from ..raster.datasets import blocks
from ..vector.layer import Vector
from .ground import Bounds

_TALLEST = 30
"""The most degrees of latitude that a split layer spans. One that spans more is taken to be as wide as it seems."""
_WIDEST = 60


def _seems_split(layer: RasterBand | Vector) -> bool:
    if not (layer.crs and layer.crs.is_geographic):
        return False
    west, south, east, north = layer.bounds
    return bool(east - west > 360 - _WIDEST and north - south < _TALLEST)


def rejoin(vector: Vector) -> None:
    """If all of a layer lies near the meridian, count its western longitudes on from 180."""
    if vector.header or not _seems_split(vector):
        return
    shapes = vector.frame.geometry
    joined = type(shapes)([_eastward(shape) for shape in shapes], index=shapes.index, crs=shapes.crs)
    west, _, east, _ = joined.total_bounds
    if 0 < east - west < _WIDEST:  # a belt from -180 to 180 would have no width
        vector.frame = vector.frame.set_geometry(joined.rename(shapes.name))
        vector.feedback.assume(f"{vector.name} is taken to lie across the 180th meridian, and not around the world.")


def _eastward(shape: Any) -> Any:
    import shapely.ops

    if hasattr(shapely, "transform"):  # from shapely 2
        return shapely.transform(shape, lambda points: points + (points[:, :1] < 0) * [360, 0])
    return shapely.ops.transform(lambda x, y, z=None: (np.where(np.less(x, 0), np.add(x, 360), x), y), shape)


def occupied_bounds(raster: RasterBand) -> Bounds:
    """A raster's bounds, or for a belt round the world with data only near its ends, that part's, passing 180°."""
    west, south, east, north = raster.bounds
    cells = raster.affine
    if not _seems_split(raster) or east - west < 359 or cells.b or cells.a < 0:
        return west, south, east, north
    rows, columns = raster.shape
    known, marked = np.zeros(columns, bool), np.zeros(columns, bool)
    with raster.opened() as dataset:
        for block in blocks(Window(0, 0, columns, rows)):
            values, missing = raster.read(dataset, block)
            known |= ~missing.all(axis=0)
            marked |= (~missing & (values != 0)).any(axis=0)
    for used, margin in ((known, 0.0), (marked, 0.25)):  # an untagged 0 does not show where the open land ends
        edges = west + cells.a * np.flatnonzero(used)
        edges[edges < west + 180] += 360
        if len(edges) and np.ptp(edges) < _WIDEST:
            pad = margin * max(np.ptp(edges), north - south)
            raster.feedback.assume(f"Only the part of {raster.name} that holds data, at its two ends, is used.")
            return edges.min() - pad, south, edges.max() + cells.a + pad, north
    return west, south, east, north
