"""From a polygon layer or an extent to the metric grid that the data is put on."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError
from shapely.geometry import box

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.parameters import EXTENT_TEXT
from ...framework.source import Source
from ...grid import Grid
from ..grid.placing import place_layers
from ..opening import open_layer
from ..vector.layer import POLYGON, Vector
from .catalogue import DEGREES

LARGEST_KM = 200
LEAST_MARGIN_KM, MARGIN_SHARE = 3, 0.25
_CELLS = ((10, 10), (25, 20), (60, 30), (110, 50), (math.inf, 100))
"""The longest side in km for each cell size in metres, which keeps a grid under about five million cells."""
Points = tuple[Array, Array]
"""Longitudes and latitudes."""


def transformer(source: object, target: object) -> Transformer:
    return Transformer.from_crs(source, target, always_xy=True)


def lattice(west: float, south: float, east: float, north: float, count: int = 41) -> tuple[Array, Array]:
    x, y = np.meshgrid(np.linspace(west, east, count), np.linspace(south, north, count))
    return x.ravel(), y.ravel()


def near(longitudes: Array, middle: float) -> Array:
    """The same longitudes, within half a turn of `middle`."""
    return longitudes - 360 * np.round((longitudes - middle) / 360)


def extent_points(text: str, title: str, feedback: Feedback) -> Points:
    """Of an extent as QGIS writes it. In degrees, one whose xmin is east of its xmax crosses 180°."""
    advice = "Write it as xmin,xmax,ymin,ymax [EPSG:code], like 36.6,37.1,-1.5,-1.1 [EPSG:4326]."
    match = EXTENT_TEXT.fullmatch(text)
    if not match:
        raise UserError(f"{title} is {text!r}, which is not an extent. {advice}")
    west, east, south, north = map(float, match.groups()[:4])
    code = (match[5] or "").strip()
    try:
        crs = CRS.from_user_input(code or DEGREES)
        to_degrees = transformer(crs, DEGREES)
    except ProjError:
        raise UserError(f"The CRS of {title}, {code}, is not understood. {advice}") from None
    if crs.is_geographic and (max(abs(west), abs(east)) > 360 or max(abs(south), abs(north)) > 90):
        raise UserError(f"{title} is {text}, which is not in degrees. {advice}")
    if not code:
        feedback.assume(f"{title} names no CRS, and is taken as longitudes and latitudes.")
    east += 360 * (crs.is_geographic and west > 90 and east < -90)
    if west >= east or south >= north:
        raise UserError(f"{title} is {text}, whose xmin or ymin is not below its xmax or ymax. {advice}")
    return to_degrees.transform(*lattice(west, south, east, north))


def boundary_points(source: Source, feedback: Feedback) -> Points:
    """The corners of a layer's polygons."""
    layer = open_layer(source, feedback)
    place_layers([layer], None, feedback)
    parts = layer.parts(None) if isinstance(layer, Vector) and len(layer) else []
    rings = [np.asarray(shape.exterior.coords)[:, :2] for _, kind, shape in parts if kind == POLYGON]
    if not rings:
        raise UserError(f"{source.name} holds no polygon. Give the city's boundary, or an extent.")
    if layer.crs is None:
        raise UserError(f"{source.name} has no CRS, so where it lies is not known. Set the layer's CRS.")
    return transformer(layer.crs, DEGREES).transform(*np.concatenate(rings).T)


def side_for(people: float) -> int:
    """The km on a side of a square that holds a city of so many people and its growth. Large cities are denser."""
    return max(round(30 * (people / 1e6) ** 0.4), 12)


def _zone(longitude: float, latitude: float) -> CRS:
    return CRS.from_epsg((32601 if latitude >= 0 else 32701) + int((longitude + 180) % 360 // 6))


def square_points(longitude: float, latitude: float, side_km: float) -> Points:
    """Of a square around a place, which is upright in its UTM zone."""
    crs, half = _zone(longitude, latitude), 500 * side_km
    x, y = transformer(DEGREES, crs).transform(longitude, latitude)
    return transformer(crs, DEGREES).transform(*lattice(x - half, y - half, x + half, y + half))


def outline(grid: Grid) -> Any:
    """The grid's edge, as a polygon."""
    return box(*grid.bounds)


def extent_text(grid: Grid) -> str:
    """As `extent_points` reads it."""
    west, south, east, north = grid.bounds
    return f"{west:.0f},{east:.0f},{south:.0f},{north:.0f} [EPSG:{CRS(grid.crs).to_epsg()}]"


def grid_around(points: Points, name: str, cell: float | None, margin_km: float | None, feedback: Feedback) -> Grid:
    """In the UTM zone of the middle. Without a margin or a `cell` size, they are chosen by the points' extent."""
    lon, lat = points
    if not (np.isfinite(lon).all() and np.isfinite(lat).all()):
        raise UserError(f"Part of {name} is not on the Earth. Check its CRS and coordinates.")
    lon = near(lon, lon[0])
    middle, level = (lon.min() + lon.max()) / 2, (lat.min() + lat.max()) / 2
    rough = 111 * np.ptp(lon) * math.cos(math.radians(level)), 111 * np.ptp(lat)
    if max(rough) > 3 * LARGEST_KM:  # too wide for one zone to measure
        raise _too_large(name, *rough)
    if lat.min() < -80 or lat.max() > 84:
        raise UserError(f"The area of {name} lies beyond 80° S or 84° N, where there is no data. Check its CRS.")
    crs = _zone(middle, level)
    x, y = transformer(DEGREES, crs).transform(lon, lat)
    longest = max(np.ptp(x), np.ptp(y)) / 1000
    if margin_km is None:
        room = math.floor(max(LARGEST_KM - longest, 0) / 2)
        margin_km = min(max(round(MARGIN_SHARE * longest), LEAST_MARGIN_KM), room)
        feedback.assume(f"{margin_km} km of room to grow is added around {name}. Room to grow (MARGIN) sets another.")
    if longest + 2 * margin_km > LARGEST_KM + 0.5:
        raise _too_large(name, np.ptp(x) / 1000 + 2 * margin_km, np.ptp(y) / 1000 + 2 * margin_km)
    cell = cell or next(metres for most, metres in _CELLS if round(longest + 2 * margin_km) <= most)
    margin, slack = 1000 * margin_km, 1e-4  # the slack keeps round-off from adding a row
    west, south = (math.floor((one.min() - margin) / cell + slack) for one in (x, y))
    east, north = (math.ceil((one.max() + margin) / cell - slack) for one in (x, y))
    shape = max(north - south, 1), max(east - west, 1)
    return Grid(shape, (cell, 0, west * cell, 0, -cell, north * cell), crs.to_wkt(), cell, cell)


def _too_large(name: str, width: float, height: float) -> UserError:
    return UserError(
        f"The area of {name} is {width:,.0f} x {height:,.0f} km, and the limit is {LARGEST_KM} km a side, with any "
        "room to grow. Choose a smaller area."
    )


def boxes_in_degrees(grid: Grid) -> list[tuple[float, float, float, float]]:
    """West, south, east and north of the grid: two boxes if it crosses 180°."""
    lon, lat = transformer(grid.crs, DEGREES).transform(*lattice(*grid.bounds))
    lon = near(lon, lon[0])
    turns = [(max(lon.min() + turn, -180), min(lon.max() + turn, 180)) for turn in (0, -360, 360)]
    return [(west, lat.min(), east, lat.max()) for west, east in turns if west < east]
