"""Which of the project's layers a study can use, and for what, going by their names and kinds."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import qgis.core as q

from ...core.framework.source import Source
from ...core.io.themes import recognition
from ...core.io.themes.role_words import named_roles
from ..layer_tree import is_result
from ..resources import translatable
from .record import OWN, PanelStudy

RASTER, LINES, POLYGONS = "raster", "lines", "polygons"
ROLES = {
    "URBAN": (translatable("Urban map"), (RASTER, POLYGONS)),
    "DEM": (translatable("Elevation"), (RASTER,)),
    "SLOPE": (translatable("Slope in %"), (RASTER,)),
    "SLOPE_DEGREES": (translatable("Slope in degrees"), (RASTER,)),
    "ROADS": (translatable("Roads"), (LINES, RASTER)),
    "EXCLUDED": (translatable("Never built"), (POLYGONS, RASTER)),
    "ALLOWED": (translatable("Never built where 0"), (RASTER,)),
    "AREA": (translatable("Study area"), (POLYGONS,)),
    "ZONES": (translatable("Districts"), (POLYGONS,)),
}
_TERRAIN = ("DEM", "SLOPE", "SLOPE_DEGREES")
SINGLE = (*_TERRAIN, "AREA", "ZONES")
"""The roles that only one layer can have."""


def rivals(role: str) -> tuple[str, ...]:
    """The roles that no other layer can have while one has this."""
    return _TERRAIN if role in _TERRAIN else (role,) if role in SINGLE else ()


def kind_of(layer: Any) -> str | None:
    """RASTER, LINES or POLYGONS, as the layer is. None for points, or what no tool can read, such as a web map."""
    if isinstance(layer, q.QgsRasterLayer):
        return None if layer.providerType() in ("wms", "arcgismapserver") else RASTER
    if isinstance(layer, q.QgsVectorLayer):
        kinds = q.QgsWkbTypes.GeometryType
        return {kinds.LineGeometry: LINES, kinds.PolygonGeometry: POLYGONS}.get(layer.geometryType())
    return None


def candidates() -> list[Any]:
    nodes = q.QgsProject.instance().layerTreeRoot().findLayers()
    layers = {node.layerId(): node.layer() for node in nodes if kind_of(node.layer()) and not is_result(node)}
    return [layer for layer in layers.values() if not layer.customProperty(OWN)]


def _file_name(layer: Any) -> str:
    return Path(layer.source().split("|")[0]).stem if layer.providerType() in ("gdal", "ogr") else ""


def source_of(layer: Any) -> Source:
    """The layer's name and file, as the tools will get them."""
    return Source(layer.source(), layer.name())


def named_year(layer: Any) -> int:
    """The year that the tools read in the layer's name, or else in its file's. It is 0 if there is none."""
    return recognition.named_year(source_of(layer)) or recognition.named_year(Source("", _file_name(layer))) or 0


def _role(layer: Any) -> str:
    kind = kind_of(layer)
    for name in (layer.name(), _file_name(layer)):
        for role in named_roles(name):
            if role not in ROLES:
                return ""
            if kind in ROLES[role][1]:
                return role
    if kind != LINES and any(one.urban or one.built_by for one in recognition.named_products(source_of(layer))):
        return "URBAN"
    return "URBAN" if kind == RASTER and layer.bandCount() == 1 and named_year(layer) else ""


def propose(study: PanelStudy, layers: list[Any]) -> None:
    """Give each new layer its role. Once there is a forecast, a new layer is more likely meant for a scenario."""
    new = [layer for layer in layers if layer.id() not in study.roles]
    for layer in sorted(new, key=lambda one: _role(one) != "DEM"):  # heights win over a slope, whose unit is a guess
        role = "" if study.baseline and study.layers("URBAN") else _role(layer)
        study.roles[layer.id()] = "" if any(map(study.layers, rivals(role))) else role
        study.years[layer.id()] = named_year(layer)
