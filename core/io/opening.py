"""Opening a source as whichever kind of layer it is."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from typing import Union

from pyproj.exceptions import CRSError

from ..framework.errors import UserError
from ..framework.feedback import Feedback
from ..framework.source import ALL_LAYERS, UNOPENED, Source
from .raster.band import BY_BAND, READ_ERRORS, RasterBand, Reading
from .raster.mosaic import Mosaic, open_mosaic
from .vector.files import VECTOR_ONLY, open_vector
from .vector.joining import joined
from .vector.layer import Vector

AnyLayer = Union[RasterBand, Vector]
_GDAL_NAME = re.compile(r"/vsi|[A-Za-z0-9_]{2,}:")


def open_layer(source: Source, feedback: Feedback, defer_band: bool = False, reading: Reading = BY_BAND) -> AnyLayer:
    """Open a source as a raster or a vector layer. `defer_band` and `reading` are as for `RasterBand`."""
    if not os.path.exists(source.path) and not _GDAL_NAME.match(source.path):
        raise UserError(f"{source.name} was not found: there is no file {source.path}. Check the path.")
    if re.search(r"(?i)wsf[^/\\]*\.zarr", source.path):
        raise UserError(
            f"{source.name} is WSF Tracker's store of the whole world, whose kind of Zarr cannot be read here. Give a "
            "GeoTIFF of your city from its finest level, with WSFtracker in its name."
        )
    try:
        layer = _open(source, feedback, reading)
    except CRSError:
        raise UserError(f"The CRS of {source.name} is not understood. Set the layer's CRS again.") from None
    except UserError as error:
        if not source.origin:
            raise
        # A remedy must name the archive, and not the scratch file that came out of it.
        archive, chosen, member = source.origin.partition("|layername=")
        start = f"{archive}|layername=" + f"{member}/" * bool(chosen and not source.layer)
        raise UserError(str(error).replace(f"{source.path}|layername=", start)) from None
    if isinstance(layer, RasterBand) and not defer_band:
        layer.announce_band()
    return layer


def _open(source: Source, feedback: Feedback, reading: Reading) -> AnyLayer:
    if source.tiles and source.layer == ALL_LAYERS:
        return joined(replace(source, crs=None), [open_vector(part, feedback) for part in source.tiles])
    if source.tiles:
        return open_mosaic(source, feedback, reading)
    cause: Exception | None = None
    if source.is_raster or not (source.layer == ALL_LAYERS or source.path.lower().endswith(VECTOR_ONLY)):
        try:
            raster = RasterBand(source, feedback, True, reading)
        except READ_ERRORS as error:
            cause = error
        else:
            return Mosaic(source, [raster], feedback) if raster.control_points else raster
    if source.is_raster:
        raise UserError(f"{source.name} {UNOPENED} outside QGIS. Export it as GeoTIFF, and use that.")
    return open_vector(source, feedback, cause)
