"""A job's outputs as files: rasters and vectors with their styles, tables and reports."""

from __future__ import annotations

import csv
import errno
import math
import re
import shutil
import warnings
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from affine import Affine
from rasterio.errors import NotGeoreferencedWarning
from rasterio.io import MemoryFile

from ...arrays import Array
from ...framework.job import Job
from ...grid import Grid
from ..layers.urban import RESULT_TAG, YEAR_TAG
from .qml import raster_qml, vector_qml
from .styles import Style

NODATA = {"uint8": 255, "int16": -32768, "uint16": 65535, "int32": -(2**31), "float32": -9999.0}
_OPTIONS = {"ESRI Shapefile": {"encoding": "utf-8"}, "GPKG": {"VERSION": "1.2"}}  # QGIS 3.22 warns of later versions


def masked(values: Array, keep: Array, dtype: str) -> Array:
    """`values` in a type that can be written, with no-data except on `keep`."""
    out = np.full(values.shape, NODATA[dtype], dtype)
    np.copyto(out, values, casting="unsafe", where=keep)
    return out


def write_raster(
    job: Job, name: str, title: str, grid: Grid, values: Array, style: Style, year: int | None = None, role: str = ""
) -> None:
    """Write the output `name`, if it was asked for. `values` hold their type's NODATA where they have none.

    A file in a folder has a `role` if it is to be read as one of the standard outputs.
    """
    if not job.wants(name.partition("/")[0]):
        return
    path = job.outputs.path(name, title)
    place = {"crs": grid.crs, "transform": Affine(*grid.transform)} if grid.georeferenced else {}
    # GDAL only logs a failed write, so the file is made in memory and written by Python, which raises.
    with warnings.catch_warnings(), MemoryFile() as memory:
        warnings.simplefilter("ignore", NotGeoreferencedWarning)
        with memory.open(
            driver="GTiff",
            height=grid.shape[0],
            width=grid.shape[1],
            count=1,
            dtype=values.dtype.name,
            nodata=NODATA[values.dtype.name],
            tiled=True,
            compress="deflate",
            zlevel=3,
            bigtiff="if_safer",
            **place,
        ) as dataset:
            for top in range(0, grid.shape[0], 256):
                job.feedback.check()
                strip = values[top : top + 256]
                dataset.write(strip, 1, window=((top, top + len(strip)), (0, grid.shape[1])))
            dataset.set_band_description(1, style.caption)
            dataset.update_tags(
                **job.tags(), **{RESULT_TAG: role or name}, **({} if year is None else {YEAR_TAG: year})
            )
        with open(path, "wb") as file:
            shutil.copyfileobj(memory, file)
    path.with_suffix(".qml").write_text(raster_qml(style), encoding="utf-8")


def write_vector(
    job: Job,
    name: str,
    title: str,
    crs: str | None,
    shapes: Sequence[Any],
    columns: dict[str, Any],
    style: Style,
    field: str,
    height_field: str | None = None,
) -> None:
    """Write the output `name`, if it was asked for, coloured by `field` and in 3D extruded by `height_field`."""
    if not job.wants(name.partition("/")[0]):
        return
    import geopandas
    from shapely.geometry import MultiPolygon

    path = job.outputs.path(name, title)
    shapes = [MultiPolygon([shape]) if shape.geom_type == "Polygon" else shape for shape in shapes]
    frame = geopandas.GeoDataFrame(columns, geometry=geopandas.GeoSeries(shapes, crs=crs))
    driver = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON"}[path.suffix.lower()]
    if driver == "GeoJSON" and crs:
        frame = frame.to_crs(4326)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about an empty layer, or one without a CRS
        try:
            frame.to_file(path, driver=driver, **_OPTIONS.get(driver, {}))
        except Exception as error:
            if shutil.disk_usage(path.parent).free < 10**6:
                raise OSError(errno.ENOSPC, "No space left on device") from error
            raise
    cut = 10 if driver == "ESRI Shapefile" else None
    lines = bool(shapes) and "Line" in shapes[0].geom_type
    qml = vector_qml(style, field[:cut], height_field and height_field[:cut], lines)
    path.with_suffix(".qml").write_text(qml, encoding="utf-8")


def write_table(job: Job, name: str, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """Write the output `name` as UTF-8 CSV, if it was asked for."""
    if job.wants(name.partition("/")[0]):
        with open(job.outputs.path(name), "w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows([_cell(value) for value in row] for row in [header, *rows])


def _cell(value: Any) -> Any:
    if isinstance(value, (float, np.floating)):
        return f"{value:.10g}" if math.isfinite(value) else ""
    if isinstance(value, str) and re.match(r"[=+\-@\t\r]", value) and not re.fullmatch(r"-?[\d.]+", value):
        return "'" + value  # or a spreadsheet would run it as a formula
    return value
