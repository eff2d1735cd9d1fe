"""Opening a file as a vector layer."""

from __future__ import annotations

import os

from pyproj.exceptions import CRSError

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.source import Source
from .vector import HANDOVER_SUFFIX, Vector, list_layers

VECTOR_ONLY = (HANDOVER_SUFFIX, ".shp", ".geojson", ".json", ".gml", ".fgb", ".csv")
"""The endings of files that are never tried as rasters."""


def open_vector(source: Source, feedback: Feedback, cause: Exception | None = None) -> Vector:
    """`cause` is why the file did not open as a raster."""
    if source.path.endswith(HANDOVER_SUFFIX):
        return Vector(source, feedback)
    try:
        return Vector(source, feedback, _choose_layer(source))
    except (UserError, MemoryError, CRSError):
        raise
    except Exception as error:  # fiona and pyogrio share no exception class
        raise UserError(
            f"{source.name} cannot be opened as a raster or a vector: it is truncated, damaged or of another kind. "
            f"Copy it again, or export it as GeoTIFF or GeoPackage. ({cause or error})"
        ) from None


def _choose_layer(source: Source) -> str:
    names = list_layers(source.path)
    if source.layer in names or (source.layer is None and len(names) == 1):
        return source.layer or names[0]
    if not names:
        raise OSError("It holds no layer.")
    problem = f"has no layer {source.layer}" if source.layer else "holds several layers"
    raise UserError(
        f"{os.path.basename(source.path)} {problem}. Choose from {', '.join(names)}, as in "
        f'"{source.path}|layername={names[0]}".'
    )
