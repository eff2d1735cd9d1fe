"""Which of the project's layers a study can use, and for what, going by their names and values."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import qgis.core as q

from ...core.framework.source import Source
from ...core.io.themes import recognition
from ...core.io.themes.role_words import named_roles
from ..language import translatable
from ..layer_tree import is_result
from .glance import Holds, glance_at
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
    "DRIVERS": (translatable("Driver"), (RASTER, LINES, POLYGONS)),
    "POPULATION": (translatable("Population"), (RASTER, POLYGONS)),
    "DENSITIES": (translatable("Planned homes a hectare"), (POLYGONS, RASTER)),
    "EXPOSURE": (translatable("Exposed land"), (POLYGONS, RASTER)),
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


_UNNAMED = {
    Holds.MASK: ["EXCLUDED", "ALLOWED", "EXPOSURE", "URBAN"],
    Holds.CLASSES: ["URBAN", "EXCLUDED"],
    Holds.YEARS: ["URBAN"],
    Holds.QUANTITY: ["DRIVERS", "DEM", "POPULATION"],
}
"""What a raster may be if its name does not say, or says something that its values do not suit."""
_SUITED = {
    "URBAN": set(Holds),
    **{role: {Holds.MASK, Holds.CLASSES} for role in ("EXCLUDED", "ROADS")},
    "EXPOSURE": set(Holds) - {Holds.YEARS},
    **{role: set(Holds) - {Holds.MASK} for role in ("DEM", "DRIVERS", "POPULATION")},
    "DENSITIES": {Holds.QUANTITY, Holds.CLASSES},
}


def _named(layer: Any) -> list[str]:
    """The roles that its names point to and that its kind allows, likeliest first. An empty one rules all out."""
    kind = kind_of(layer)
    for name in (layer.name(), _file_name(layer)):
        if roles := [role for role in named_roles(name) if not role or kind in ROLES.get(role, ROLES["SLOPE"])[1]]:
            return roles
    known = kind != LINES and any(one.urban or one.built_by for one in recognition.named_products(source_of(layer)))
    return ["URBAN"] * known


def possible_roles(layer: Any) -> list[str]:
    """One role if its name and values agree on it, or else those to ask about. The first is the likeliest."""
    named, seen = _named(layer), glance_at(layer)
    role = next(iter(named), None)
    if role in ("SLOPE", "SLOPE_PERCENT"):
        percent = role == "SLOPE_PERCENT" or (seen and 90 < seen.high < 1000)
        return ["SLOPE"] if percent else ["SLOPE", "SLOPE_DEGREES", "DRIVERS"]
    if role == "" or seen is None:
        return [role] if role else []
    if role is None:
        dated = seen.holds is Holds.YEARS or (named_year(layer) and seen.holds is not Holds.QUANTITY)
        return ["URBAN"] if dated else _UNNAMED[seen.holds]
    if seen.holds not in _SUITED.get(role, set(Holds)):
        return [role, *(other for other in _UNNAMED[seen.holds][:3] if other != role)]
    scaled = role == "DEM" and seen.low >= 0 and seen.high <= 1
    densities = role == "POPULATION" and ("DRIVERS" in named or "dens" in layer.name().lower())
    return ["DRIVERS", role] if scaled or densities else [role]


def give_role(study: PanelStudy, key: str, role: str) -> None:
    """It takes the role from any layer that had it, if only one can."""
    study.roles.update({other: "" for other in study.roles if study.roles[other] in rivals(role)})
    study.roles[key] = role
    study.questions.pop(key, None)


def _is_history(layer: Any) -> bool:
    """Whether it holds the year in which each cell was built."""
    seen = glance_at(layer)
    return bool(seen and seen.holds is Holds.YEARS)


def propose(study: PanelStudy, layers: list[Any]) -> None:
    """Give each new layer its role, or a question. Once there is a forecast, it is more likely meant for a scenario."""
    new = {layer: possible_roles(layer) for layer in layers if layer.id() not in study.roles}
    for layer in sorted(
        new, key=lambda one: (new[one] != ["DEM"], not _is_history(one))
    ):  # these win over their rivals
        roles = new[layer]
        if study.baseline and study.layers("URBAN"):
            roles = [role for role in roles if len(roles) == 1 and role in ("ZONES", "EXPOSURE")]
        if roles and (
            any(map(study.layers, rivals(roles[0])))
            or (roles[0] == "URBAN" and any(map(_is_history, study.layers("URBAN"))))
        ):
            roles = []
        study.roles[layer.id()] = roles[0] if len(roles) == 1 else ""
        study.questions.update({layer.id(): roles} if len(roles) > 1 else {})
        study.years[layer.id()] = named_year(layer)
    zones = next(iter(study.layers("ZONES")), None)
    if zones is None or study.options.get("ZONE_FIELD") not in zones.fields().names():
        study.options.pop("ZONE_FIELD", None)
        study.options.update({"ZONE_FIELD": name} if zones is not None and (name := _name_field(zones)) else {})


def _name_field(layer: Any) -> str:
    """The field of text that tells the most features apart; of several, one that is called a name. It may be none."""

    def rank(k: int) -> tuple[int, bool]:
        texts = [one for one in layer.uniqueValues(k, 500) if isinstance(one, str) and re.search(r"[^\W\d_]{2}", one)]
        return len(texts), bool(re.search(r"(?i)name|nom|nam$|名", layer.fields().at(k).name()))

    ranks = list(map(rank, range(layer.fields().count())))
    most = max(ranks, default=(0, False))[0]
    named = [k for k, (count, is_name) in enumerate(ranks) if is_name and count > most / 2]
    best = max(named or range(len(ranks)), key=lambda k: ranks[k][0], default=0)
    return str(layer.fields().at(best).name()) if most else ""


def prefer_classes(study: PanelStudy) -> None:
    """If the urban map is a history of years, which has no classes, take any dated maps of land cover instead."""
    histories = [layer for layer in study.layers("URBAN") if _is_history(layer)]
    maps = [one for one in candidates() if study.years.get(one.id()) and not study.roles.get(one.id())]
    if histories and len(maps := [one for one in maps if possible_roles(one) == ["URBAN"]]) > 1:
        study.roles.update({**{one.id(): "" for one in histories}, **{one.id(): "URBAN" for one in maps}})
