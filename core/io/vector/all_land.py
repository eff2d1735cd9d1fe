"""Telling a map of all land, such as a land-use plan, from a layer of only the land that is meant."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import scipy
from shapely.geometry import MultiPoint

from ...framework.findings import Concern, Weight
from ...grid import Grid
from .burning import burn
from .classes import ClassOptions, class_fields, describe_fields
from .layer import POLYGON, Part, Vector

_SIDE = 400
_OPEN_LAND = re.compile(
    r"\b(forests?|water|crop(land)?s?|farmland|agricultur\w+|arable|pastures?|grass(land)?)\b", re.I
)
_BUILT_LAND = re.compile(r"\b(built|urban|residential|industrial|developed|settlements?|artificial)\b", re.I)
_ALL_LAND = Concern(
    "map_of_all_land",
    Weight.SERIOUS,
    "{layer} looks like a map of all land, in several classes, and all of it is {effect}: {km2}.",
    "If only some classes are, set {field} and {values}; the value * confirms all. Likely fields: {likely}.",
    confirmable=False,
)


def ask_if_all_land(
    vector: Vector, parts: Sequence[Part], grid: Grid, options: ClassOptions, effect: str, least: float = 0
) -> None:
    """Warn of polygons of several classes that are all being used.

    They must name both built and open land, or else tile their extent and cover the share `least` of the grid.
    """
    polygons = [part for part in parts if part[1] == POLYGON]
    if len({index for index, _, _ in polygons}) < 2 or not (fields := class_fields(vector)):
        return
    likely = class_fields(vector, strict=True)
    telling = [field for field in fields if _names_all_land(field, set(vector.texts(field)))]
    if not set(telling) & set(likely):
        west, south, east, north = grid.bounds
        if sum(shape.area for _, _, shape in polygons) < least * (east - west) * (north - south):
            return
        filled, solid = _filling(polygons, grid)
        unnamed = [field for field in fields if not re.search("name|nom|district|ward", field.lower())]
        # A zoning plan leaves gaps for streets, and a district's map has a ragged edge.
        nearly = filled > (0.6 if solid else 0.8)
        # A zoning plan that was dissolved has one feature for each zone, and so no value repeats.
        zoned = any(_are_zones(vector.texts(field)) for field in fields) or (least > 0 and solid and len(vector) > 5)
        if not (
            (filled > 0.95 and unnamed) or (nearly and zoned and len(vector) > 2) or (nearly and (likely or telling))
        ):
            return
    area = sum(shape.area for _, _, shape in polygons) / abs(grid.transform[0] * grid.transform[4]) * grid.cell_km2
    advice: dict[str, Any] = {
        "field": options.field,
        "values": options.values,
        "likely": describe_fields(vector, fields),
    }
    vector.feedback.find(_ALL_LAND.of(vector.name, effect=effect, km2=area, **advice))


def _are_zones(values: Sequence[str]) -> bool:
    """Whether these are a plan's zones, such as R-1, CB or Residential, and not the names of places."""
    built = [bool(_BUILT_LAND.search(value)) for value in values]
    return (any(built) and not all(built) and len(values) > 3) or all(
        re.fullmatch(r"[A-Z]{1,4}([- ]?\d{1,2}[A-Z]?)?", value) for value in values
    )


def _names_all_land(field: str, values: set[str]) -> bool:
    if re.fullmatch(r"code_?\d{2,4}", field.lower()) and all(re.fullmatch(r"\d{3,5}|", value) for value in values):
        levels = {value[:1] for value in values}  # in CORINE and Urban Atlas, built land's codes begin with 1
        return "1" in levels and bool(levels & set("2345"))
    built = {value for value in values if _BUILT_LAND.search(value) and not re.search("non|un", value[:3], re.I)}
    return bool(built) and any(_OPEN_LAND.search(value) for value in values - built)


def _filling(polygons: Sequence[Part], grid: Grid) -> tuple[float, bool]:
    """On the grid, the share of their convex hull that the polygons fill, and whether they are one solid piece."""
    boxes = np.array([shape.bounds for _, _, shape in polygons])
    west, south = np.maximum(boxes[:, :2].min(axis=0), grid.bounds[:2])
    east, north = np.minimum(boxes[:, 2:].max(axis=0), grid.bounds[2:])
    if west >= east or south >= north:
        return 0, False
    lattice = Grid((_SIDE, _SIDE), ((east - west) / _SIDE, 0, west, 0, (south - north) / _SIDE, north))
    covered = burn([shape for _, _, shape in polygons], lattice) > 0
    if not (cells := np.count_nonzero(covered)):
        return 0, False
    hull = MultiPoint(np.argwhere(covered & ~scipy.ndimage.binary_erosion(covered)).tolist()).convex_hull
    largest = np.bincount(scipy.ndimage.label(covered)[0][covered]).max()
    solid = largest > 0.95 * np.count_nonzero(scipy.ndimage.binary_fill_holes(covered))
    return cells / (hull.area + hull.length / 2 + 1), bool(solid)
