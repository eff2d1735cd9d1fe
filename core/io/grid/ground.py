"""Coordinate systems on the ground: true distances, and a metric CRS for data in degrees."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from pyproj import CRS, Geod, Transformer

from ...framework.feedback import Feedback
from ...grid import Grid

Bounds = tuple[float, float, float, float]
_NEGLIGIBLE = 0.005
"""The scale error below which, as in UTM, nothing is corrected: users expect a 100 m cell to be one hectare."""


@lru_cache(maxsize=32)
def _transformer(source: str, target: str) -> Transformer:
    return Transformer.from_crs(source, target, always_xy=True)


def project(x: Any, y: Any, source: CRS | None, target: CRS | None) -> tuple[Any, Any]:
    """Points in another CRS; infinite where it has no place for them."""
    if source is None or target is None or source == target:
        return x, y
    x, y = _transformer(source.to_wkt(), target.to_wkt()).transform(x, y)
    return x, y


def lattice(bounds: Sequence[float], count: int = 21) -> tuple[Any, Any]:
    x, y = np.meshgrid(np.linspace(bounds[0], bounds[2], count), np.linspace(bounds[1], bounds[3], count))
    return x.ravel(), y.ravel()


def project_bounds(bounds: Sequence[float], source: CRS | None, target: CRS | None) -> Bounds | None:
    x, y = project(*lattice(bounds), source, target)
    placed = np.isfinite(x) & np.isfinite(y)
    return (x[placed].min(), y[placed].min(), x[placed].max(), y[placed].max()) if placed.any() else None


def near_longitude(longitude: Any, middle: float) -> Any:
    """A longitude shifted by whole turns to lie within 180° of `middle`."""
    return longitude - 360 * np.floor((longitude - middle + 180) / 360)


def narrow_bounds(bounds: Sequence[float], source: CRS | None, target: CRS | None) -> Bounds | None:
    """Bounds in another CRS, as by `project_bounds`, but in degrees a region across 180° runs on past 180."""
    x, y = project(*lattice(bounds), source, target)
    placed = np.isfinite(x) & np.isfinite(y)
    x, y = x[placed], y[placed]
    if not placed.any():
        return None
    if target is not None and target.is_geographic and np.ptp(x) > 180 > np.ptp(x % 360):
        x = x % 360
    return x.min(), y.min(), x.max(), y.max()


def tear(x: Any) -> float | None:
    """An x in the gap, if a projected `lattice` has fallen at the two ends of a map of the world; else None."""
    x = np.sort(x[np.isfinite(x)])
    if len(x) < 100:  # too few to tell a gap from their spacing
        return None
    widest = int(np.diff(x).argmax())
    return float(x[widest : widest + 2].mean()) if x[widest + 1] - x[widest] > (x[-1] - x[0]) / 2 else None


def overlap(a: Sequence[float], b: Sequence[float]) -> bool:
    return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]


def centre(bounds: Sequence[float]) -> tuple[float, float]:
    return (bounds[0] + bounds[2]) / 2, (bounds[1] + bounds[3]) / 2


def crs_name(crs: CRS | str | None) -> str:
    if not crs:
        return "no CRS"
    crs = CRS.from_user_input(crs)
    code = crs.to_authority(min_confidence=90)
    return f"{crs.name} ({':'.join(code)})" if code else crs.name


def metric_crs(bounds: Bounds, crs: CRS) -> CRS:
    """The UTM zone of a region, or an equal-area projection centred on one that is too wide or too near a pole."""
    degrees = CRS.from_epsg(4326)
    west, south, east, north = narrow_bounds(bounds, crs, degrees) or bounds
    longitude, latitude = centre((west, south, east, north))
    longitude = (longitude + 180) % 360 - 180
    if east - west > 6 or abs(latitude) > 80:
        laea = CRS.from_proj4(f"+proj=laea +lat_0={latitude:.2f} +lon_0={longitude:.2f} +datum=WGS84 +units=m")
        return CRS.from_wkt(laea.to_wkt().replace('"unknown"', '"Local Lambert equal-area"', 1))
    return CRS.from_epsg((32601 if latitude >= 0 else 32701) + int((longitude + 180) // 6))


def measure_cell(
    crs: CRS | None, x: float, y: float, across: Sequence[float], down: Sequence[float]
) -> tuple[float, ...]:
    """Ground width, height, skew and area of the cell at (x, y) whose sides are the vectors `across` and `down`."""
    if crs is not None and crs.geodetic_crs is not None:
        offsets = np.array([across, down]) / 2
        lon, lat = project(
            x + np.r_[-offsets[:, 0], offsets[:, 0]], y + np.r_[-offsets[:, 1], offsets[:, 1]], crs, CRS.from_epsg(4326)
        )
        bearing, _, (width, height) = Geod(ellps="WGS84").inv(lon[:2], lat[:2], lon[2:], lat[2:])
        if width > 0 and height > 0:
            angle = math.radians(bearing[0] - bearing[1])
            return width, height, math.cos(angle), width * height * abs(math.sin(angle))
    width, height = math.hypot(*across) * unit_metres(crs), math.hypot(*down) * unit_metres(crs)
    return width, height, 0.0, width * height


def unit_metres(crs: CRS | None) -> float:
    return crs.axis_info[0].unit_conversion_factor if crs is not None and crs.is_projected else 1.0


def ground_scale(crs: CRS | None, x: float, y: float) -> float:
    """Metres on the ground for one unit of a projected CRS."""
    scale = math.sqrt(measure_cell(crs, x, y, (100, 0), (0, -100))[3]) / 100
    return unit_metres(crs) if abs(scale / unit_metres(crs) - 1) < _NEGLIGIBLE else scale


def measured_grid(shape: tuple[int, int], transform: tuple[float, ...], crs: CRS | None, feedback: Feedback) -> Grid:
    """A north-up grid with its true cell size. Warns if the projection distorts it strongly."""
    a, _, west, _, e, north = transform
    wkt = crs.to_wkt() if crs else None
    x = west + a * shape[1] / 2
    cells = [measure_cell(crs, x, north + e * row, (a, 0), (0, e)) for row in np.linspace(0.5, shape[0] - 0.5, 9)]
    width, height, skew, area = cells[4]
    scales = tuple(float(cell[3] / area) for cell in cells)
    nominal = a * unit_metres(crs), -e * unit_metres(crs)
    error = max(abs(width / nominal[0] - 1), abs(height / nominal[1] - 1), abs(skew), max(scales) - min(scales))
    if error < _NEGLIGIBLE:
        return Grid(shape, transform, wkt, *nominal)
    text = (
        f"In {crs_name(crs)}, a cell here measures {width:.4g} x {height:.4g} m on the ground, with sides at "
        f"{math.degrees(math.acos(skew)):.0f}°. Areas, distances and slopes allow for that."
    )
    if error > 0.1:
        feedback.warn(
            f"The projection is strongly distorted. {text} Rules about neighbouring cells do not: for "
            "true shapes, set CRS to a local one such as UTM."
        )
    else:
        feedback.assume(text)
    if abs(area / (nominal[0] * nominal[1]) - 1) < _NEGLIGIBLE > max(scales) - min(scales):  # an equal-area projection
        fit = math.sqrt(nominal[0] * nominal[1] / area)
        return Grid(shape, transform, wkt, width * fit, height * fit, skew)
    return Grid(shape, transform, wkt, width, height, skew, scales)
