"""Geometries from what a file holds, keeping whatever is sound in a damaged one."""

from __future__ import annotations

import io
import logging
import struct
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely
from shapely import geometry, wkb

from ...arrays import Array

POINT, LINE, POLYGON = 0, 1, 2
_DIMENSION = {"Point": POINT, "LineString": LINE, "LinearRing": LINE, "Polygon": POLYGON}
_SINGLE = (geometry.Point, geometry.LineString, geometry.Polygon)
_MULTIPLE = (geometry.MultiPoint, geometry.MultiLineString, geometry.MultiPolygon)

Outline = tuple[int, list[Any]]
"""A single part's dimension, and the coordinates of its point, its line or each of its rings."""


def split(shape: Any) -> Iterator[tuple[int, Any]]:
    """The dimension and geometry of each single part."""
    if hasattr(shape, "geoms"):
        for part in shape.geoms:
            yield from split(part)
    elif not shape.is_empty:
        yield _DIMENSION[shape.geom_type], shape


def build_shapes(stored: Sequence[Any]) -> tuple[list[Any], int, int]:
    """Geometries from WKB or GeoJSON mappings; how many were mended; and how many were lost, which are None."""
    logging.getLogger("shapely.geos").setLevel(logging.CRITICAL)
    shapes, mended, lost = [], 0, 0
    for one, shape in zip(stored, _plainly_sound(stored)):
        if one and shape is None:
            shape = _as_stored(one)
        if one and shape is None:
            shape = _mend(one)
            mended, lost = mended + (shape is not None), lost + (shape is None)
        shapes.append(shape)
    return shapes, mended, lost


def _plainly_sound(stored: Sequence[Any]) -> Sequence[Any]:
    """What shapely 2 can read in bulk, and None for each shape that needs a closer look."""
    if not hasattr(shapely, "from_wkb") or not all(one is None or isinstance(one, bytes) for one in stored):
        return [None] * len(stored)
    try:
        shapes = shapely.from_wkb(np.array([one or None for one in stored], object), on_invalid="ignore")
    except NotImplementedError:  # a curve
        return [None] * len(stored)
    sound = np.isfinite(shapely.length(shapes)) & (
        (shapely.get_dimensions(shapes) < POLYGON) | (shapely.area(shapes) > 0)
    )
    shapes[~sound] = None
    return shapes


def _as_stored(stored: Any) -> Any:
    try:
        shape = wkb.loads(stored) if isinstance(stored, bytes) else geometry.shape(stored)
        if shape.area > 0 or shape.is_empty:
            return shape
        flat = shape.geom_type.endswith("Polygon") and not shape.convex_hull.area > 0
        return None if flat or not np.isfinite(shape.length) else shape
    except MemoryError:
        raise
    except Exception:  # each version of shapely has its own classes
        return None


def _mend(stored: Any) -> Any:
    """Rebuild a damaged shape: close rings, and drop non-numeric vertices and rings or lines of too few points."""
    try:
        outlines = list(_wkb_outlines(io.BytesIO(stored)) if isinstance(stored, bytes) else _json_outlines(stored))
        parts = [(kind, part) for kind, rings in outlines if (part := _sound_part(kind, rings)) is not None]
    except (struct.error, ValueError, TypeError, KeyError, IndexError):
        return None
    kinds, shapes = {kind for kind, _ in parts}, [part for _, part in parts]
    if len(shapes) < 2:
        return shapes[0] if shapes else None
    return _MULTIPLE[kinds.pop()](shapes) if len(kinds) == 1 else geometry.GeometryCollection(shapes)


def _sound_part(kind: int, rings: list[Any]) -> Any:
    points = [np.array([xy[:2] for xy in ring], float).reshape(-1, 2) for ring in rings]
    points = [ring[np.isfinite(ring).all(axis=1)] for ring in points]
    enough = [len(np.unique(ring, axis=0)) > kind for ring in points]
    if not enough or not enough[0]:
        return None
    if kind != POLYGON:
        return _SINGLE[kind](points[0][0] if kind == POINT else points[0])
    polygon = geometry.Polygon(points[0], [ring for ring, keep in zip(points[1:], enough[1:]) if keep])
    return polygon if polygon.convex_hull.area > 0 else None


def _json_outlines(stored: Any) -> Iterator[Outline]:
    name = stored["type"]
    if name == "GeometryCollection":
        for part in stored["geometries"]:
            yield from _json_outlines(part)
        return
    kind = _DIMENSION[name.replace("Multi", "")]
    for part in stored["coordinates"] if name.startswith("Multi") else [stored["coordinates"]]:
        yield kind, ([[part]], [part], part)[kind]


def _wkb_outlines(data: io.BytesIO) -> Iterator[Outline]:
    """Read the bare coordinates of each part from WKB, as GEOS refuses a whole geometry for one bad ring."""
    order = "<" if data.read(1) == b"\1" else ">"

    def whole() -> int:
        return struct.unpack(order + "I", data.read(4))[0]

    def points(count: int) -> Array:
        return np.frombuffer(data.read(8 * width * count), order + "f8").reshape(count, width)

    code = whole()
    extra, kind = divmod(code & 0xFFFF, 1000)
    width = 2 + (0, 1, 1, 2)[extra] + bool(code & 0x80000000) + bool(code & 0x40000000)
    if code & 0x20000000:  # a number for the CRS
        whole()
    if kind == 1:
        yield POINT, [points(1)]
    elif kind == 2:
        yield LINE, [points(whole())]
    elif kind in (3, 17):  # a polygon or a triangle
        yield POLYGON, [points(whole()) for _ in range(whole())]
    elif kind in (4, 5, 6, 7, 15, 16):  # collections, and the surfaces of 3D buildings
        for _ in range(whole()):
            yield from _wkb_outlines(data)
    else:
        raise ValueError(f"WKB type {kind}")
