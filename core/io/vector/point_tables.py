"""A table as a vector layer: points from two columns of coordinates, or any shapes from a column of WKT."""

from __future__ import annotations

import math
import re
import struct
from pathlib import Path
from typing import Any

import numpy as np
from shapely import wkt

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.source import Source
from ..tables.table import Table, read_table
from ..tables.text import ask_for_encoding
from .features import Stored

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".ods")
_DEGREES = "EPSG:4326"
_NAMES = {
    "latitude": "lat latitude latitud latitudine breite breitengrad широта 纬度 緯度",
    "longitude": "lon long lng longitude longitud longitudine länge laenge längengrad долгота 经度 経度",
    "x": "x easting eastings east xcoord x_coordinate rechtswert",
    "y": "y northing northings north ycoord y_coordinate hochwert",
    "wkt": "wkt geometry geom the_geom wkt_geom shape",
}
_PREFIXES = ("", "stop_", "station_", "site_", "point_", "gps_", "geo_", "decimal", "decimal_", "coord_", "utm_")
_SUFFIXES = ("", "_dd", "_deg", "_degrees", "_decimal", "_wgs84", "_wgs_84", "_m", "_coord", "_utm", "_n", "_e")
_PAIRS = (("longitude", "latitude"), ("x", "y"))
_PART = r"(\d+(?:\.\d*)?)"
_ANGLE = re.compile(rf"([-+NSEW]?)\s*{_PART}(?:[°º:\s]+(?:{_PART}(?:['′’:\s]+(?:{_PART}[\"″”']*)?)?)?)?\s*([NSEW]?)")


def read_table_layer(source: Source, feedback: Feedback) -> tuple[Stored, bool]:
    """A table's features, and whether they come from two columns of coordinates, which may have been swapped."""
    table, found = _find_columns(source, feedback)
    if table.guessed:
        feedback.assume(
            f"{source.name} is not UTF-8, and is read as Windows-1252. If names look wrong, "
            f"{ask_for_encoding(feedback)}."
        )
    columns = {name: [row[k] or None for row in table.rows] for k, name in enumerate(table.columns) if name}
    beside = Path(source.path).with_suffix(".prj")
    crs = beside.read_text("latin-1") if beside.is_file() else None
    if found == ("wkt",):
        texts = [text or "" for text in columns.pop("wkt")]
        code = next((match[1] for text in texts if (match := re.match(r"SRID=(\d+);", text))), None)
        return Stored([_from_wkt(text) for text in texts], columns, crs or (code and f"EPSG:{code}")), False
    x, y = (np.array([_angle(text) for text in table.texts(name)]) for name in found)
    known = np.isfinite(x + y)
    degrees = known.any() and np.median(np.maximum(abs(x), abs(y))[known]) <= 360
    if degrees and found == _PAIRS[0]:
        if (abs(y[known]) > 90).mean() > 0.5 and (abs(x[known]) <= 90).mean() > 0.5:
            feedback.warn(f"The latitudes of {source.name} pass 90°, so its two columns are taken to be swapped.")
            x, y = y, x
        known &= (abs(y) <= 90) & (abs(x) <= 360) & ((x != 0) | (y != 0))  # 0, 0 is where failed look-ups land
        if not crs and not source.crs:
            feedback.assume(f"The latitudes and longitudes of {source.name} are taken as WGS 84.")
            crs = _DEGREES
    elif not degrees:
        x, y = (np.array(table.numbers(name, blanks=True)) for name in found)
        known = np.isfinite(x + y)
    return _points(source.name, table, x, y, known, columns, crs, feedback), True


def _points(
    name: str, table: Table, x: Array, y: Array, known: Array, columns: dict[str, Any], crs: Any, feedback: Feedback
) -> Stored:
    rows = np.flatnonzero(known).tolist()
    if not rows:
        raise UserError(f"No row of {name} has usable coordinates. Write them as numbers, like 48.137 and 11.575.")
    if len(rows) < len(table):
        feedback.warn(
            f"{len(table) - len(rows):,} rows of {name} have no usable coordinates and are left out. The first is "
            f"line {table.lines[int(np.argmin(known))]}."
        )
    shapes = [struct.pack("<BIdd", 1, 1, x[row], y[row]) for row in rows]
    return Stored(shapes, {field: [values[row] for row in rows] for field, values in columns.items()}, crs)


def _find_columns(source: Source, feedback: Feedback) -> tuple[Table, tuple[str, ...]]:
    problems = []
    for required in (_PAIRS[0], ("wkt",), _PAIRS[1]):
        aliases = {
            before + word + after: name
            for name in required
            for word in _NAMES[name].split()
            for before in (_PREFIXES if name != "wkt" else ("",))
            for after in (_SUFFIXES if name != "wkt" else ("",))
        }
        try:
            table = read_table(source.path, required, aliases, feedback, source.encoding, source.layer)
        except UserError as error:
            problems.append(error)
        else:
            if required != ("wkt",) or any("(" in text for text in table.texts("wkt")):
                return table, required
    for problem in problems:
        if "no header" not in str(problem):
            raise problem
    remedy = ask_for_encoding(feedback)
    hint = f" It is not UTF-8: if it has such columns, {remedy}." * any(remedy in str(one) for one in problems)
    raise UserError(
        f"{source.name} is a table without geometry. Name its columns of coordinates latitude and longitude, or x and "
        f"y, or give it a column WKT; or choose a layer of shapes.{hint}"
    )


def _angle(text: str) -> float:
    """Degrees from 48.137, 48,137, 48.137 S or 48°08'13"N; NaN from anything else."""
    match = _ANGLE.fullmatch(text.upper().strip().lstrip("'").replace(",", ".").replace("−", "-"))
    if not match:
        try:
            return float(text)
        except ValueError:
            return math.nan
    size = sum(float(part or 0) / 60**k for k, part in enumerate(match.groups()[1:4]))
    return -size if {match[1], match[5]} & {"-", "S", "W"} else size


def _from_wkt(text: str) -> bytes | None:
    """Convert WKT to WKB. Text that is not understood gives damaged WKB, so that it is counted as damaged."""
    try:
        return wkt.loads(text.rpartition(";")[2]).wkb if text else None
    except Exception:  # each version of shapely has its own classes
        return b"\1"
