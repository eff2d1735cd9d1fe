"""Opening a source as whichever kind of layer it is."""

from __future__ import annotations

import os
import re
from typing import Union

from pyproj.exceptions import CRSError

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.source import Source
from .raster import READ_ERRORS, Raster
from .vector import HANDOVER_SUFFIX, Vector, list_layers

AnyLayer = Union[Raster, Vector]
_VECTOR_ONLY = (HANDOVER_SUFFIX, ".shp", ".geojson", ".json", ".gml", ".fgb", ".csv")
_GDAL_NAME = re.compile(r"/vsi|[A-Za-z0-9_]{2,}:")


def open_layer(source: Source, feedback: Feedback) -> AnyLayer:
    if not os.path.exists(source.path) and not _GDAL_NAME.match(source.path):
        raise UserError(f"{source.name} was not found: there is no file {source.path}. Check the path.")
    try:
        return _open(source, feedback)
    except CRSError:
        raise UserError(f"The CRS of {source.name} is not understood. Set the layer's CRS again.") from None


def _open(source: Source, feedback: Feedback) -> AnyLayer:
    if source.path.endswith(HANDOVER_SUFFIX):
        return Vector(source, feedback)
    cause: Exception | None = None
    if not source.path.lower().endswith(_VECTOR_ONLY):
        try:
            return Raster(source, feedback)
        except READ_ERRORS as error:
            cause = error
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
