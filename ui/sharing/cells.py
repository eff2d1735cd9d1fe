"""A year-built map on an animation's pixels. Each is coloured by the share of it that is built, so areas are true."""

from __future__ import annotations

import base64
import math
import zlib
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal

OUTSIDE, OPEN, TOWN, FIRST_FRAME = range(4)
"""What a cell is. One that is built by a later frame has that frame's number added to FIRST_FRAME."""
_FINEST = 4


class Framing(NamedTuple):
    """A picture's size, and the west, south, east and north of what it shows in a CRS, which is WKT or empty."""

    width: int
    height: int
    bounds: tuple[float, float, float, float]
    crs: str


def _start(dataset: Any, shape: tuple[int, int]) -> Any:
    """OUTSIDE, OPEN or TOWN for each cell. A map of an earlier version does not say, so all of it is open."""
    try:
        packed = dataset.GetMetadata("URBAN_GROWTH")["URBAN_GROWTH_START"].split()[-1]
        cells = zlib.decompressobj().decompress(base64.b64decode(packed), shape[0] * shape[1])
        return np.frombuffer(cells, np.uint8).reshape(shape).copy()
    except (KeyError, IndexError, ValueError, zlib.error):
        return np.full(shape, OPEN, np.uint8)


def read_cells(path: str, crs: str, years: Sequence[int], framing: Framing, cells_a_pixel: float) -> Any:
    """uint8, by row, place in the pixel, column and place in the pixel: what lies at evenly spread points of each.

    `crs` is the file's, as the project has it. Any thread may call this.
    """
    dataset = gdal.Open(path)
    shape = dataset.RasterYSize, dataset.RasterXSize
    built, cells = np.frombuffer(dataset.ReadRaster(), np.int16).reshape(shape), _start(dataset, shape)
    cells[built > 0] = FIRST_FRAME + np.searchsorted(years, built[built > 0])
    source = gdal.GetDriverByName("MEM").Create("", shape[1], shape[0])
    source.SetGeoTransform(dataset.GetGeoTransform(can_return_null=True) or (0, 1, 0, 0, 0, -1))
    source.WriteRaster(0, 0, shape[1], shape[0], cells.tobytes())
    finer = min(math.ceil(1.5 * cells_a_pixel), _FINEST) or 1
    systems = {"srcSRS": crs, "dstSRS": framing.crs} if crs and framing.crs else {}
    size = {"width": framing.width * finer, "height": framing.height * finer}
    warped = gdal.Warp("", source, format="MEM", outputBounds=framing.bounds, **size, **systems)
    return np.frombuffer(warped.ReadRaster(), np.uint8).reshape(framing.height, finer, framing.width, finer)


def share_of(cells: Any, kind: int) -> Any:
    """float32: the share of each pixel whose points are of this kind."""
    return (cells == kind).sum(axis=(1, 3), dtype=np.uint8) / np.float32(cells.shape[1] * cells.shape[3])
