"""Which land a print shows, and how long things are on the ground."""

from __future__ import annotations

import math
from typing import Any

import qgis.core as q


def round_length(most: float) -> float:
    """The longest of 1, 2, 5, 10, 20 and so on that is no longer than `most`."""
    power = 10.0 ** math.floor(math.log10(most))
    return max((step * power for step in (2, 5) if step * power <= most), default=power)


def ground_metres(project: Any, crs: Any, start: Any, end: Any) -> float | None:
    """The distance between two points; None if they are nowhere on Earth."""
    if not crs.isValid():
        return None
    ruler = q.QgsDistanceArea()
    ruler.setSourceCrs(crs, project.transformContext())
    ruler.setEllipsoid("EPSG:7030")
    try:
        metres = float(ruler.measureLine(start, end))
    except q.QgsCsException:
        return None
    return metres if 0 < metres < math.inf else None


def common_view(project: Any, layer: Any) -> tuple[Any, Any]:
    """A CRS in which a scale bar is true, and the layer's extent in it."""
    crs = _true_to_scale(project, layer.crs(), layer.extent())
    return crs, q.QgsCoordinateTransform(layer.crs(), crs, project).transformBoundingBox(layer.extent())


def _true_to_scale(project: Any, crs: Any, extent: Any) -> Any:
    """`crs`, or the UTM zone of the extent's middle if `crs` is in degrees or stretches the land, as Mercator does."""
    middle, step = extent.center(), extent.width() / 100
    metres = ground_metres(project, crs, middle, q.QgsPointXY(middle.x() + step, middle.y()))
    nominal = step * q.QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), q.QgsUnitTypes.DistanceUnit.DistanceMeters)
    if metres is None or (not crs.isGeographic() and abs(metres / nominal - 1) < 0.01):
        return crs
    place = q.QgsCoordinateTransform(crs, q.QgsCoordinateReferenceSystem("EPSG:4326"), project).transform(middle)
    zone = int((place.x() + 180) // 6) % 60 + 1
    return q.QgsCoordinateReferenceSystem(f"EPSG:{(32600 if place.y() >= 0 else 32700) + zone}")
