"""Rasters and vectors with their styles, and tables, as files."""

from __future__ import annotations

import csv
import errno
import math
import re
import shutil
import sqlite3
import warnings
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np
import rasterio
from affine import Affine
from rasterio.errors import NotGeoreferencedWarning
from rasterio.io import MemoryFile

from ...arrays import Array
from ...framework.feedback import Feedback
from ...grid import Grid
from ..plain_paths import plainly_written
from .qml import raster_qml, vector_qml
from .run_tags import DOMAIN
from .styles import Style

NODATA = {"uint8": 255, "int16": -32768, "uint16": 65535, "int32": -(2**31), "float32": -9999.0}
_OPTIONS = {"ESRI Shapefile": {"encoding": "utf-8"}, "GPKG": {"VERSION": "1.2"}}  # QGIS 3.22 warns of later versions


def masked(values: Array, keep: Array, dtype: str) -> Array:
    """`values` in a type that can be written, with no-data except on `keep`."""
    out = np.full(values.shape, NODATA[dtype], dtype)
    np.copyto(out, values, casting="unsafe", where=keep)
    return out


class Bands(NamedTuple):
    """A raster of several bands, which is made a `strip` of rows at a time, so that it is never held whole."""

    names: Sequence[str]
    dtype: str
    strip: Callable[[slice], Array]


def save_raster(
    path: Path,
    grid: Grid,
    values: Array | Bands,
    style: Style,
    tags: Mapping[str, str],
    feedback: Feedback,
    record: Mapping[str, str] | None = None,
) -> None:
    """A tiled GeoTIFF, with its style beside it. `record` holds the large tags of `run_tags`."""
    place = {"crs": grid.crs, "transform": Affine(*grid.transform)} if grid.georeferenced else {}
    bands = (
        values
        if isinstance(values, Bands)
        else Bands([style.caption], values.dtype.name, lambda rows: values[None, rows])
    )
    # GDAL only logs a failed write, so the file is made in memory and written by Python, which raises.
    with warnings.catch_warnings(), rasterio.Env(GDAL_CACHEMAX=64_000_000), MemoryFile() as memory:
        warnings.simplefilter("ignore", NotGeoreferencedWarning)
        with memory.open(
            driver="GTiff",
            height=grid.shape[0],
            width=grid.shape[1],
            count=len(bands.names),
            dtype=bands.dtype,
            nodata=NODATA[bands.dtype],
            interleave="band",
            tiled=True,
            compress="deflate",
            zlevel=3 if len(bands.names) == 1 else 1,
            bigtiff="if_safer",
            **place,
        ) as dataset:
            for top in range(0, grid.shape[0], 256):
                feedback.progress(top / grid.shape[0]) if len(bands.names) > 1 else feedback.check()
                strip = bands.strip(slice(top, min(top + 256, grid.shape[0])))
                dataset.write(strip, window=((top, top + strip.shape[1]), (0, grid.shape[1])))
            for band, name in enumerate(bands.names, 1):
                dataset.set_band_description(band, name)
            dataset.update_tags(**tags)
            if record:
                dataset.update_tags(ns=DOMAIN, **record)
        with open(path, "wb") as file:
            shutil.copyfileobj(memory, file)
    path.with_suffix(".qml").write_text(raster_qml(style), encoding="utf-8")


@dataclass(frozen=True)
class Features:
    """Shapely geometries in `crs`, each with a value in every column, coloured by `field`."""

    crs: str | None
    shapes: Sequence[Any]
    columns: Mapping[str, Sequence[object] | Array]
    style: Style
    field: str
    height_field: str | None = None
    """The metres by which to extrude them in 3D."""


def save_vector(path: Path, features: Features) -> None:
    """In the format that the path's suffix names, with its style beside it."""
    import geopandas
    from shapely.geometry import MultiPolygon

    crs, height_field = features.crs, features.height_field
    shapes = [MultiPolygon([shape]) if shape.geom_type == "Polygon" else shape for shape in features.shapes]
    frame = geopandas.GeoDataFrame(dict(features.columns), geometry=geopandas.GeoSeries(shapes, crs=crs))
    driver = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON"}[path.suffix.lower()]
    if driver == "GeoJSON" and crs:
        frame = frame.to_crs(4326)
    with plainly_written(path) as plain, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about an empty layer, or one without a CRS
        try:
            frame.to_file(plain, driver=driver, **_OPTIONS.get(driver, {}))
        except Exception as error:
            if shutil.disk_usage(path.parent).free < 10**6:
                raise OSError(errno.ENOSPC, "No space left on device") from error
            raise
        if driver == "GPKG" and not crs:
            _leave_undefined(plain)
    cut = 10 if driver == "ESRI Shapefile" else None
    lines = bool(shapes) and "Line" in shapes[0].geom_type
    qml = vector_qml(features.style, features.field[:cut], height_field and height_field[:cut], lines)
    path.with_suffix(".qml").write_text(qml, encoding="utf-8")


def _leave_undefined(geopackage: str | Path) -> None:
    """GDAL writes "no CRS" as a local one, which GDAL before 3.9 takes as real, and QGIS then cannot transform."""
    with closing(sqlite3.connect(geopackage)) as database, database:
        database.execute("UPDATE gpkg_spatial_ref_sys SET definition = 'undefined' WHERE srs_name = 'Undefined SRS'")


def save_table(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """As UTF-8 CSV."""
    with open(path, "w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([_cell(value) for value in row] for row in [header, *rows])


def _cell(value: object) -> object:
    if isinstance(value, (float, np.floating)):
        return f"{value:.10g}" if math.isfinite(value) else ""
    if isinstance(value, str) and re.match(r"[=+\-@\t\r]", value) and not re.fullmatch(r"-?[\d.]+", value):
        return "'" + value  # or a spreadsheet would run it as a formula
    return value
