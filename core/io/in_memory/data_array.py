"""An xarray DataArray as rasters. Neither xarray nor rioxarray is imported, so both stay optional."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from affine import Affine

from ...framework.errors import UserError
from .raster import Raster

_AXES = (("y", "x"), ("lat", "lon"), ("latitude", "longitude"), ("northing", "easting"))


def rasters_of(data: Any, unnamed: str) -> list[Raster]:
    """One, or one for each date of a dimension that holds times or years."""
    name = str(data.name or Path(data.encoding.get("source", "")).stem or unnamed)
    spelt = {str(dimension).lower(): dimension for dimension in data.dims}
    axes = next(([spelt[y], spelt[x]] for y, x in _AXES if y in spelt and x in spelt), None)
    others = [dimension for dimension in data.dims if dimension not in (axes or ())]
    if axes is None or sum(data.sizes[dimension] > 1 for dimension in others) > 1:
        raise UserError(
            f"{name} has the dimensions {', '.join(map(str, data.dims))}. Give it y and x, or lat and lon, and at "
            "most one more."
        )
    attributes = dict(data.attrs)
    mapping = attributes.get("grid_mapping") or data.encoding.get("grid_mapping") or "spatial_ref"
    place = data.coords[mapping].attrs if mapping in data.coords else {}
    crs = place.get("crs_wkt") or place.get("spatial_ref") or attributes.get("crs")
    transform = _transform(data, axes, place.get("GeoTransform"), name)
    values = data.transpose(..., *axes).to_numpy().reshape(-1, *(data.sizes[axis] for axis in axes))
    nodata = attributes.get("_FillValue", attributes.get("nodata"))
    scale, offset = attributes.get("scale_factor", 1), attributes.get("add_offset", 0)
    if (scale, offset) != (1, 0):  # xarray moves these out of the attributes once it has applied them
        values, nodata = np.where(values == nodata, np.nan, values * scale + offset).astype(np.float32), None
    tags = {key: str(value) for key, value in attributes.items() if key.startswith("URBAN_GROWTH_")}
    years = next((years for one in data.coords.values() if len(years := _years(one)) == len(values)), None)
    if years is None:
        return [Raster(values, transform, crs, nodata, name, tags)]
    return [Raster(band, transform, crs, nodata, f"{unnamed} {year}", tags) for band, year in zip(values, years)]


def _years(coordinate: Any) -> list[int]:
    if coordinate.dtype.kind == "M":
        return [int(year) for year in np.ravel(coordinate.dt.year)]
    dated = str(coordinate.name).lower() in ("year", "time") and coordinate.dtype.kind in "iu"
    return [int(year) for year in np.ravel(coordinate)] if dated else []


def _transform(data: Any, axes: list[str], recorded: str | None, name: str) -> Affine | None:
    """From the cells' centres. The `recorded` one is more exact, but is out of date once the array has been cut."""
    stated = Affine.from_gdal(*map(float, recorded.split())) if recorded else None
    if not all(axis in data.coords for axis in axes) or (stated and (stated.b or stated.d)):
        return stated
    edges = []
    for axis, known in zip(axes, ((stated.e, stated.f), (stated.a, stated.c)) if stated else (None, None)):
        centres = data.coords[axis].to_numpy().astype(np.float64)
        step = (centres[-1] - centres[0]) / (len(centres) - 1) if len(centres) > 1 else known[0] if known else 0
        places = np.arange(len(centres)) + 0.5
        first = centres[0] - step / 2
        if not step or np.abs(first + step * places - centres).max() > 0.05 * abs(step):
            raise UserError(f"The {axis} coordinates of {name} are not evenly spaced. Resample it to a regular grid.")
        exact = known and np.abs(known[1] + known[0] * places - centres).max() < 1e-3 * abs(step)
        edges.append(known if known and exact else (step, first))
    (height, north), (width, west) = edges
    return Affine(width, 0, west, 0, height, north)
