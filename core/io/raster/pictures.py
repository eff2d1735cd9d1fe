"""A raster as a picture: its cells as they are, and its colours."""

from __future__ import annotations

import re

from rasterio.enums import ColorInterp
from rasterio.windows import Window

from ...arrays import Array
from .band import RasterBand
from .legends import style_colours


def read_whole(raster: RasterBand) -> Array:
    """Every cell, on the raster's own grid and with no regard to no-data."""
    with raster.opened() as dataset:
        return raster.read(dataset, Window(0, 0, raster.shape[1], raster.shape[0]))[0]


def own_colours(raster: RasterBand) -> dict[int, str]:
    """Each value's #rrggbb in the raster's palette, unless they are all grey."""
    with raster.opened() as dataset:
        paletted = dataset.colorinterp[raster.band - 1] == ColorInterp.palette
        colours = dataset.colormap(raster.band) if paletted and dataset.driver not in ("GIF", "PNG", "BMP") else {}
    if all(len(set(colour[:3])) == 1 for colour in colours.values()):
        return {}
    return {code: "#" + bytes(colour[:3]).hex() for code, colour in colours.items()}


def shown_colours(raster: RasterBand) -> dict[float, str]:
    """Each value's #rrggbb as the user sees it: in QGIS, or else by a style beside the file, or else by its palette."""
    given = {value: colour for value, colour in raster.source.class_colours if re.fullmatch("#[0-9a-f]{6}", colour)}
    return {
        **{float(code): colour for code, colour in own_colours(raster).items()},
        **style_colours(raster.source.path),
        **given,
    }
