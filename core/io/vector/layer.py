"""A vector layer's geometries, repaired, and the attributes asked for."""

from __future__ import annotations

import copy
import math
import re
from collections.abc import Callable
from functools import cached_property
from typing import Any, Optional

import numpy as np
from pyproj import CRS

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.source import Source
from ...grid import Grid
from ..grid.ground import Bounds, project_bounds
from ..tables.table import key
from .features import HANDOVER_SUFFIX
from .mending import LINE, POINT, POLYGON, split

__all__ = ["HANDOVER_SUFFIX", "LINE", "POINT", "POLYGON", "Part", "Vector"]

Part = tuple[int, int, Any]
"""A single point, line or polygon of a layer: its feature's number, its dimension and its geometry."""
TAG_FIELDS = ("other_tags", "all_tags", "tags")
"""Where OpenStreetMap's layers keep the tags that have no field of their own."""


class Vector:
    """A vector layer, whose features are read when they are first needed.

    `read` gives them, for a window in the file's CRS or for None. `crs` may be None until `placing` has settled it.
    """

    def __init__(self, source: Source, feedback: Feedback, read: Callable[[Optional[Bounds]], Any]) -> None:  # noqa: UP045
        self.source, self.name, self.feedback, self.read = source, source.name, feedback, read
        self.header: tuple[Any, Bounds] | None = None
        """The CRS and extent that a large file states, if only the features near the grid will be needed."""
        self.windowed = False
        """Whether `frame` holds only the features near the grid."""
        self.filtered = False
        """Whether `frame` holds only the features of some classes."""

    @cached_property
    def frame(self) -> Any:
        return self.read(None)

    @cached_property
    def crs(self) -> Any:
        stated = self.source.crs or (self.header[0] if self.header else self.frame.crs)
        crs = CRS.from_user_input(stated) if stated else None
        return None if (crs and not (crs.is_projected or crs.is_geographic)) or _undefined(crs) else crs

    def __len__(self) -> int:
        """The number of features, or 1 for a large layer that has not been read."""
        return 1 if self.header and "frame" not in vars(self) else len(self.frame)

    @property
    def bounds(self) -> Bounds:
        west, south, east, north = self.header[1] if self.header else self.frame.total_bounds
        return west, south, east, north

    def near(self, grid: Grid) -> Vector:
        """A layer with at least the features that reach the grid. Of a large file, no others are read."""
        if not self.header or not self.crs or not grid.crs or "frame" in vars(self):
            return self
        box = project_bounds(grid.bounds, CRS.from_user_input(grid.crs), self.crs)
        if box is None or box[0] >= box[2] or (self.crs.is_geographic and max(-box[0], box[2], self.bounds[2]) > 180):
            return self
        pad = 0.1 * max(box[2] - box[0], box[3] - box[1])
        part = copy.copy(self)
        part.frame, part.header = self.read((box[0] - pad, box[1] - pad, box[2] + pad, box[3] + pad)), None
        part.windowed = True
        return part

    def only(self, chosen: Array) -> Vector:
        """The features that a mask chooses."""
        if chosen.all():
            return self
        part = copy.copy(self)
        part.crs, part.frame, part.header = self.crs, self.frame[chosen].reset_index(drop=True), None
        part.filtered = True
        return part

    def shapes(self, crs: str | None) -> list[Any]:
        """Each feature's valid geometry in `crs`."""
        geometry = self.frame.geometry
        if crs and self.crs and self.crs != CRS.from_user_input(crs):
            longest = 0.005 if self.crs.is_geographic else 500
            dense = [_densify(shape, longest) if shape.length > longest else shape for shape in geometry]
            geometry = type(geometry)(dense, crs=self.crs).to_crs(crs)
        shapes = list(geometry)
        placed = np.isfinite(geometry.bounds.to_numpy()).all(axis=1)
        for index in np.flatnonzero(~placed):  # on the far side of the globe, where this projection has no place
            shapes[index] = type(shapes[index])()
        broken = np.flatnonzero(placed & ~geometry.is_valid.to_numpy())
        for index in broken:
            shapes[index] = _repair(shapes[index])
        if len(broken):
            self.feedback.assume(f"{len(broken):,} invalid shapes of {self.name} were repaired.")
        return shapes

    def parts(self, crs: str | None) -> list[tuple[int, int, Any]]:
        """Feature number, dimension and geometry of each single part, less the slivers that repair splits off."""
        found = []
        for index, (shape, original) in enumerate(zip(self.shapes(crs), self.frame.geometry)):
            least = POLYGON if original.geom_type.endswith("Polygon") else POINT
            found += [(index, kind, part) for kind, part in split(shape) if kind >= least]
        return found

    @property
    def fields(self) -> list[str]:
        return [str(column) for column in self.frame.columns if column != self.frame.geometry.name]

    def find(self, name: str) -> str | None:
        """The layer's spelling of a field's name, or None. A tag of OpenStreetMap becomes a field when it is sought."""
        fields = self.fields
        for fold in (str, str.casefold, key):
            if found := [field for field in fields if fold(field) == fold(name.strip())]:
                return found[0]
        tag = name.strip().lower()
        pattern = re.compile(rf"""["']{re.escape(tag)}["']\s*(?:=>|:)\s*(["'])(.*?)(?<!\\)\1""")
        for field in (field for field in fields if field.lower() in TAG_FIELDS):
            matches = [pattern.search(str(tags)) for tags in self.frame[field].tolist()]
            if any(matches):
                self.frame[tag] = [re.sub(r"\\(.)", r"\1", match[2]) if match else None for match in matches]
                return tag
        return None

    def field(self, name: str) -> str:
        """The layer's spelling of a field's name, as from `find`, but a UserError if it has no such field."""
        if (found := self.find(name)) is None:
            fields = ", ".join(self.fields) or "it has none"
            raise UserError(f"{self.name} has no field {name}. Choose from its fields: {fields}.")
        return found

    def texts(self, name: str) -> list[str]:
        """A field's values as a user would write them, and "" where it is empty."""
        field = self.field(name)
        column = self.frame[field]
        values = list(column.to_numpy()) if column.dtype == np.float32 else column.tolist()  # 0.2 stays 0.2
        return ["" if empty else _text(value) for value, empty in zip(values, column.isna().tolist())]

    def numbers(self, name: str, years: bool = False) -> Array:
        """A field as floats, NaN where it is empty. With `years`, a date gives its year."""
        numbers = []
        for value in self.texts(name):
            text = value
            date = re.match(r"(\d{4})[-/]\d\d?[-/]\d|\d\d?[./]\d\d?[./](\d{4})$", text) if years else None
            text = (date[1] or date[2]) if date else re.sub(r"^(\d+),(\d\d?)$", r"\1.\2", text)
            try:
                numbers.append(float(text) if text else math.nan)
            except ValueError:
                raise UserError(
                    f"The field {name} of {self.name} holds {value!r}, which is not a number. Choose a numeric "
                    "field, or make one with the field calculator."
                ) from None
        return np.array(numbers, np.float64)


def _text(value: Any) -> str:
    """A value as text, with no .0 on a whole number, as a field of those is read as floats if one is empty."""
    return str(int(value) if isinstance(value, (float, np.floating)) and value.is_integer() else value).strip()


def _densify(shape: Any, longest: float) -> Any:
    """Add vertices to long edges, as an edge that is straight in its own CRS needs them to bend in another."""
    if hasattr(shape, "segmentize") and shape.is_valid:  # from shapely 2
        return shape.segmentize(max(longest, shape.length / 10_000))
    if hasattr(shape, "segmentize"):  # which would repair it in its own way
        return shape
    from shapely.ops import transform

    def subdivide(x: Any, y: Any, z: Any = None) -> tuple[Array, Array]:
        pieces = np.r_[0, np.cumsum(np.clip(np.ceil(np.hypot(np.diff(x), np.diff(y)) / longest), 1, 1000))]
        return np.interp(np.arange(pieces[-1] + 1), pieces, x), np.interp(np.arange(pieces[-1] + 1), pieces, y)

    return transform(subdivide, shape)


def _repair(shape: Any) -> Any:
    """Make a shape valid. It goes part by part, or the place where two parts overlap would become a hole."""
    from shapely.ops import unary_union
    from shapely.validation import make_valid

    return unary_union([make_valid(part) for _, part in split(shape)])


def _undefined(crs: Any) -> bool:
    """Whether a CRS is one of GeoPackage's stand-ins for "no CRS"."""
    return bool(crs) and crs.name.lower().startswith("undefined")
