"""Named polygons, such as districts, on a grid."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from shapely.geometry import MultiPolygon
from shapely.ops import unary_union

from ...analysis.land.coverage import Coverage, Rings
from ...arrays import Array
from ...framework.errors import UserError
from ...framework.phrases import joined, listed_with_and
from ...grid import Grid
from ..grid.ground import overlap
from ..vector.burning import burn, insides
from ..vector.layer import POLYGON, Vector

ZoneLabels = tuple[list[str], Array]


@dataclass(frozen=True)
class Zones:
    """Named zones on a grid, made of the polygons of the layer that is called `layer`."""

    layer: str
    names: list[str]
    """Each zone's name. No two are the same."""
    shapes: list[Any]
    """Each zone's geometry, valid and unclipped, in the grid's CRS."""
    grid: Grid

    def coverage(self) -> Coverage:
        return Coverage(rings_of(self.shapes, self.grid), len(self.shapes), self.grid.shape)

    def dissolved(self) -> Zones:
        """One zone of all those that reach the grid."""
        near = [shape for shape in self.shapes if overlap(shape.bounds, self.grid.bounds)]
        return Zones(self.layer, ["All zones"], [unary_union(near)], self.grid)

    def labels(self) -> Array:
        """int32: 0 outside every zone, else 1 + the index of the smallest zone that holds the cell's centre."""
        order = np.argsort([-shape.area for shape in self.shapes], kind="stable")
        return burn([self.shapes[k] for k in order.tolist()], self.grid, order + 1, "int32")


def rings_of(shapes: Sequence[Any], grid: Grid) -> Rings:
    """The outlines and holes of polygons in the grid's CRS, with each shape as a zone."""
    if hasattr(shapely, "get_rings"):  # shapely 2 does it in bulk
        parts, zones = shapely.get_parts(shapes, return_index=True)
        rings, owners = shapely.get_rings(parts, return_index=True)
        points, lengths = shapely.get_coordinates(rings), shapely.get_num_coordinates(rings)
    else:
        zones, parts = zip(*((k, part) for k, shape in enumerate(shapes) for part in getattr(shape, "geoms", [shape])))
        owners, rings = zip(*((k, ring) for k, part in enumerate(parts) for ring in (part.exterior, *part.interiors)))
        each = [np.asarray(ring.coords)[:, :2] for ring in rings]
        points, lengths = np.concatenate(each), np.array([len(one) for one in each])
    (a, _, c, _, e, f), owners = grid.transform, np.asarray(owners)
    return Rings((points - (c, f)) / (a, e), lengths, np.asarray(zones)[owners], np.diff(owners, prepend=-1) == 0)


def zone_labels(layer: Vector, field: str | None, grid: Grid) -> ZoneLabels:
    """The zones' names, and an int32 raster of 1 + each cell's index among them, or 0.

    Polygons of one name are one zone. A cell has one zone only, and a zone may have no cell: both are warned of.
    """
    zones = read_zones(layer, field, grid, merge=True)
    labels = zones.labels()
    cells = np.bincount(labels.ravel(), minlength=len(zones.names) + 1)[1:]
    if not cells.any():
        raise UserError(
            f"No zone of {zones.layer} holds the centre of a cell. Use larger zones or a smaller Cell size."
        )
    if sum(shape.area for shape in zones.shapes) > (1 + 1e-9) * unary_union(zones.shapes).area:
        layer.feedback.warn(f"Zones of {zones.layer} overlap. A cell in several belongs to the smallest of them.")
    if not cells.all():
        layer.feedback.warn(
            f"These zones of {zones.layer} hold no cell, as they are off the map, smaller than a cell or hidden by "
            f"others: {some_of([name for name, count in zip(zones.names, cells) if not count])}."
        )
    return zones.names, labels


def read_zones(layer: Vector, field: str | None, grid: Grid, merge: bool) -> Zones:
    """A zone for each feature, or with `merge` for each name, in the layer's order."""
    if not len(layer):
        raise UserError(f"{layer.name} has no features. Check its filter and selection.")
    parts: dict[int, list[Any]] = defaultdict(list)
    every = layer.parts(grid.crs)
    polygons = [part for part in every if part[1] == POLYGON]
    for feature, _, part in polygons or insides(layer, every):
        parts[feature].append(part)
    if not parts or (not polygons and len(parts) < len(layer)):
        raise UserError(
            f"{layer.name} holds no polygons. Give the zones as polygons: buffer points, or turn boundary lines into "
            "polygons with QGIS's Polygonize."
        )
    if len(parts) < len(layer):
        layer.feedback.warn(f"{len(layer) - len(parts):,} features of {layer.name} have no area and are left out.")
    every_name = _names(layer, field)
    names = [every_name[feature] for feature in parts]
    if repeated := [name for name, count in Counter(names).items() if count > 1]:
        treatment = "form one zone" if merge else "stay apart, and are numbered"
        layer.feedback.assume(f"Polygons of {layer.name} that share a name ({some_of(repeated)}) {treatment}.")
    groups: dict[str, list[Any]] = defaultdict(list)
    for name, pieces in zip(names if merge else told_apart(names), parts.values()):
        groups[name] += pieces
    shapes = [unary_union(pieces) if len(pieces) > 1 else MultiPolygon(pieces) for pieces in groups.values()]
    if not any(overlap(shape.bounds, grid.bounds) for shape in shapes):
        raise UserError(f"{layer.name} does not overlap the study area. Check its CRS and extent.")
    return Zones(layer.name, list(groups), shapes, grid)


def _names(layer: Vector, field: str | None) -> list[str]:
    if field is None:
        field = next((str(column) for column in layer.frame.columns if str(column).casefold() == "name"), None)
        source = f"named by its field {field}" if field else "numbered from 1 in the layer's order"
        layer.feedback.assume(f"The zones of {layer.name} are {source}. Zone name field sets that.")
    if field is None:
        return [str(k + 1) for k in range(len(layer))]
    return [text or f"Unnamed {k}" for k, text in enumerate(layer.texts(field), 1)]


def told_apart(names: Iterable[str]) -> list[str]:
    """The names, with a number in brackets after each that is repeated."""
    counts = Counter(names := list(names))
    last: Counter[str] = Counter()
    found = []
    for name in names:
        numbered = name
        while counts[name] > 1 and numbered in counts:
            last[name] += 1
            numbered = f"{name} ({last[name]})"
        found.append(numbered)
    return found


def some_of(names: Sequence[str], most: int = 5) -> str:
    return listed_with_and(names, most) if len(names) > most else joined(*names, between=", ")
