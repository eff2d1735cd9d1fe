"""A vector layer's geometries, repaired, and the attributes asked for."""

from __future__ import annotations

import json
import logging
import math
import re
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from pyproj import CRS

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.source import Source

HANDOVER_SUFFIX = ".features.jsonl"
"""How QGIS passes a layer on: a line of field names, then a line of hex WKB and attributes for each feature."""
POINT, LINE, POLYGON = 0, 1, 2
_DIMENSION = {"Point": POINT, "LineString": LINE, "LinearRing": LINE, "Polygon": POLYGON}


class Vector:
    """`crs` may be None until `placing` has settled it."""

    def __init__(self, source: Source, feedback: Feedback, layer: str | None = None) -> None:
        self.source, self.name, self.feedback = source, source.name, feedback
        frame = read_frame(source, layer)
        if not hasattr(frame, "geometry") or (len(frame) and frame.geometry.isna().all()):
            raise UserError(f"{self.name} is a table without geometry. Choose a layer of shapes.")
        self.crs = CRS.from_user_input(source.crs) if source.crs else frame.crs
        if (self.crs and not (self.crs.is_projected or self.crs.is_geographic)) or _undefined(self.crs):
            self.crs = None
        self.frame = frame[~(frame.geometry.isna() | frame.geometry.is_empty)].reset_index(drop=True)
        if len(self.frame) < len(frame):
            feedback.assume(f"{len(frame) - len(self.frame):,} features of {self.name} have no shape and are left out.")

    def __len__(self) -> int:
        return len(self.frame)

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        west, south, east, north = self.frame.total_bounds
        return west, south, east, north

    def shapes(self, crs: str | None) -> list[Any]:
        """Each feature's valid geometry in `crs`."""
        geometry = self.frame.geometry
        if crs and self.crs and self.crs != CRS.from_user_input(crs):
            longest = 0.005 if self.crs.is_geographic else 500
            dense = [_densify(shape, longest) if shape.length > longest else shape for shape in geometry]
            geometry = type(geometry)(dense, crs=self.crs).to_crs(crs)
        logging.getLogger("shapely.geos").setLevel(logging.ERROR)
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
            found += [(index, kind, part) for kind, part in _split(shape) if kind >= least]
        return found

    def field(self, name: str) -> str:
        """The layer's spelling of a field's name."""
        fields = [str(column) for column in self.frame.columns if column != self.frame.geometry.name]
        for field in sorted(fields, key=lambda field: field != name):
            if field.casefold() == name.casefold():
                return field
        raise UserError(
            f"{self.name} has no field {name}. Choose from its fields: {', '.join(fields) or 'it has none'}."
        )

    def numbers(self, name: str, years: bool = False) -> Array:
        """A field as floats, NaN where it is empty. With `years`, a date gives its year."""
        from pandas import isna

        numbers = []
        for value in self.frame[self.field(name)]:
            text = "" if isna(value) else str(value).strip()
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


def _densify(shape: Any, longest: float) -> Any:
    """An edge is straight in its own CRS, so a long one needs more vertices to bend in another."""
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
    """Part by part, or the place where two parts overlap would become a hole."""
    from shapely.ops import unary_union
    from shapely.validation import make_valid

    return unary_union([make_valid(part) for _, part in _split(shape)])


def _undefined(crs: Any) -> bool:
    """GeoPackage's stand-ins for "no CRS"."""
    return bool(crs) and crs.name.lower().startswith("undefined")


def _split(shape: Any) -> Iterator[tuple[int, Any]]:
    if hasattr(shape, "geoms"):
        for part in shape.geoms:
            yield from _split(part)
    elif not shape.is_empty:
        yield _DIMENSION[shape.geom_type], shape


def list_layers(path: str) -> list[str]:
    """The layers of a vector file, less the tables without geometry if it has others."""
    try:
        import pyogrio
    except ImportError:
        import fiona

        kinds = {}
        for name in fiona.listlayers(path):
            with fiona.open(
                path, layer=name, encoding="ISO-8859-1" if path.lower().endswith(".shp") else None
            ) as layer:
                kinds[name] = layer.schema["geometry"] not in (None, "None")
    else:
        kinds = {str(name): kind is not None for name, kind in pyogrio.list_layers(path)}
    return [name for name, spatial in kinds.items() if spatial] or list(kinds)


def read_frame(source: Source, layer: str | None) -> Any:
    import geopandas

    if source.path.endswith(HANDOVER_SUFFIX):
        with open(source.path, encoding="utf-8") as file:
            fields, *rows = map(json.loads, file)
        geometry = geopandas.GeoSeries.from_wkb([bytes.fromhex(row[0]) or None for row in rows])
        columns = {field: [row[k] for row in rows] for k, field in enumerate(fields, 1) if field != "geometry"}
        return geopandas.GeoDataFrame(columns, geometry=geometry)
    _check_whole(source)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about dropping M values and straightening curves, which is wanted
        try:
            return geopandas.read_file(source.path, layer=layer)
        except UnicodeDecodeError:  # its .cpg file is wrong
            return geopandas.read_file(source.path, layer=layer, encoding="ISO-8859-1")


def _check_whole(source: Source) -> None:
    """GDAL reads a truncated shapefile without complaint, so compare its length with its header's."""
    path = Path(source.path)
    if path.suffix.lower() != ".shp" or not path.is_file():
        return
    for part in (path, path.with_suffix(".dbf")):
        if part.is_file():
            with open(part, "rb") as file:
                head = file.read(28)
            records, header, record = (int.from_bytes(head[a:b], "little") for a, b in ((4, 8), (8, 10), (10, 12)))
            length = 2 * int.from_bytes(head[24:28], "big") if part == path else header + records * record
            if part.stat().st_size < length:
                raise UserError(f"{source.name} is truncated: {part.name} ends early. Copy or export it again.")
