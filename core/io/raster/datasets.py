"""Opening a raster with GDAL, and finding the one that is meant in a container such as netCDF."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

import rasterio
from pyproj import CRS
from rasterio.errors import NotGeoreferencedWarning, RasterioError, RasterioIOError
from rasterio.windows import Window

from ...framework.errors import UserError
from ...framework.source import Source
from ..plain_paths import local

BLOCK_CELLS = 4_000_000
"""About how many cells are held at once, so that memory does not follow the size of the file."""
READ_ERRORS = (RasterioError, RasterioIOError)  # unrelated classes before rasterio 1.4
_COORDINATES = re.compile(r"(.*_)?(bnds|bounds)|(nav_)?(lat|lon)|latitude|longitude|time|crs|[xy]", re.IGNORECASE)


@contextmanager
def open_dataset(path: Any, *arguments: Any, **options: Any) -> Iterator[Any]:
    with warnings.catch_warnings(), rasterio.Env(GDAL_CACHEMAX=64_000_000, GTIFF_IGNORE_READ_ERRORS=False):
        warnings.simplefilter("ignore", NotGeoreferencedWarning)
        with rasterio.open(path, *arguments, **options) as dataset:
            yield dataset


@contextmanager
def open_source(source: Source) -> Iterator[Any]:
    """Open a source's raster: the file itself, or in a container the one that it names, or else the only one."""
    table = {"TABLE": source.layer} if source.layer else {}
    with open_dataset(local(source.path), **table) as dataset:
        if dataset.count:
            yield dataset
            return
        addresses = [text for key, text in dataset.tags(ns="SUBDATASETS").items() if key.endswith("_NAME")]
    inside = {address.rpartition(":")[2].strip('/"'): address for address in addresses}
    names = [name for name in inside if source.layer in (name, name.rpartition("/")[2])]
    maps = [name for name in inside if not _COORDINATES.fullmatch(name.rpartition("/")[2])]
    if not maps and not names:
        raise RasterioIOError("It holds no raster.")
    if len(names if source.layer else maps) != 1:
        problem = f"has no raster {source.layer}" if source.layer else "is a container of several rasters"
        raise UserError(
            f'{source.name} {problem}. Choose from {", ".join(maps)}, as in "{source.path}|layername={maps[0]}".'
        )
    with open_dataset(inside[(names or maps)[0]]) as dataset:
        yield dataset


@lru_cache(maxsize=256)
def parse_crs(text: str | None) -> CRS | None:
    """The CRS that a text describes. None without a text, or for a CRS that does not place anything on Earth."""
    crs = CRS.from_user_input(text) if text else None
    return crs if crs and (crs.is_projected or crs.is_geographic) else None


def blocks(window: Window, cells: int = BLOCK_CELLS) -> Iterator[Window]:
    """A window in strips of at most about so many cells."""
    rows = max(cells // window.width, 1)
    for top in range(0, window.height, rows):
        yield Window(window.col_off, window.row_off + top, window.width, min(rows, window.height - top))
