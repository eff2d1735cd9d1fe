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
from .vector import Vector
from .vector_files import VECTOR_ONLY, open_vector

AnyLayer = Union[Raster, Vector]
_GDAL_NAME = re.compile(r"/vsi|[A-Za-z0-9_]{2,}:")


def open_layer(source: Source, feedback: Feedback, defer_band: bool = False) -> AnyLayer:
    if not os.path.exists(source.path) and not _GDAL_NAME.match(source.path):
        raise UserError(f"{source.name} was not found: there is no file {source.path}. Check the path.")
    try:
        return _open(source, feedback, defer_band)
    except CRSError:
        raise UserError(f"The CRS of {source.name} is not understood. Set the layer's CRS again.") from None


def _open(source: Source, feedback: Feedback, defer_band: bool = False) -> AnyLayer:
    cause: Exception | None = None
    if not source.path.lower().endswith(VECTOR_ONLY):
        try:
            return Raster(source, feedback, defer_band)
        except READ_ERRORS as error:
            cause = error
    return open_vector(source, feedback, cause)
