"""A raster in memory."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from affine import Affine
from numpy.typing import ArrayLike, DTypeLike
from pyproj import CRS
from pyproj.exceptions import CRSError

from ...arrays import Array
from ...framework.errors import UserError
from ..outputs.run_tags import DOMAIN, IN_DOMAIN
from ..raster.band import open_dataset


class Raster:
    """An array with its place on the map, which every tool takes wherever it takes a raster layer.

    `array` has the shape (rows, columns) or (bands, rows, columns). Its cells have no data where they equal `nodata`,
    are NaN or are masked. `transform` is an `Affine`, as in rasterio, or its six numbers a to f. `crs` is anything
    that pyproj understands. A year in `name` dates the map, as it does in a file's name.

    >>> import numpy, urban_growth
    >>> town = numpy.zeros((40, 50), bool)
    >>> town[15:25, 20:30] = True
    >>> place = (100, 0, 500_000, 0, -100, 4_500_000)
    >>> start = urban_growth.Raster(town, transform=place, crs="EPSG:32618", name="town 2020")
    >>> result = urban_growth.gravity(urban=start, new_area=0.5, end_year=2030, runs=5, result=True)["result"]
    >>> int((numpy.asarray(result) == 2).sum()), result.shape
    (50, (40, 50))
    """

    def __init__(
        self,
        array: ArrayLike,
        transform: Affine | Sequence[float] | None = None,
        crs: Any = None,
        nodata: float | None = None,
        name: str | None = None,
        tags: Mapping[str, str] | None = None,
    ) -> None:
        self.array: Array = np.asanyarray(array)
        self.nodata, self.name = nodata, name
        self.tags = dict(tags or {})
        """Those of a result say what it is and how it was made, so that another tool can take it."""
        label = name or "The Raster"
        if self.array.ndim not in (2, 3) or not self.array.size or self.array.dtype.kind not in "biuf":
            raise UserError(
                f"{label} holds {self.array.dtype} in the shape {self.array.shape}. Give numbers in rows and columns."
            )
        self.transform = None if transform is None else _affine(transform, label)
        try:
            self.crs = CRS.from_user_input(crs) if crs else None
        except CRSError:
            raise UserError(f"The CRS of {label} is not understood. Give a code such as EPSG:32618.") from None

    @property
    def shape(self) -> tuple[int, ...]:
        return self.array.shape

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> Array:
        return np.array(self.array, dtype) if copy else np.asarray(self.array, dtype)

    def masked(self) -> np.ma.MaskedArray[Any, Any]:
        """The values with no-data masked, for sums and plots."""
        return np.ma.masked_where(np.isnan(self.array) | (self.array == self.nodata), self.array)

    def __repr__(self) -> str:
        crs = self.crs.name if self.crs else "no CRS"
        return f"<Raster {json.dumps(self.name, ensure_ascii=False)}: {self.shape} {self.array.dtype}, {crs}>"


def _affine(transform: Affine | Sequence[float], label: str) -> Affine:
    numbers = tuple(transform)
    if len(numbers) not in (6, 9):
        raise UserError(f"The transform of {label} has {len(numbers)} numbers. Give an Affine, or its six numbers.")
    affine = Affine(*numbers[:6])
    if affine.is_degenerate or (affine.c == affine.e == 0 and not isinstance(transform, Affine)):
        raise UserError(
            f"The transform of {label} is not in the order (width, 0, west, 0, -height, north). If it is GDAL's, give "
            "Affine.from_gdal(*transform)."
        )
    return affine


def save(raster: Raster, path: Path) -> None:
    """As a GeoTIFF that reads back the same."""
    bands = np.ma.getdata(raster.array).reshape(-1, *raster.shape[-2:])
    hidden, nodata = np.ma.getmask(raster.array), raster.nodata
    if bands.dtype.kind == "b":
        bands = bands.astype(np.uint8)
    if hidden.any() or bands.dtype.name in ("int8", "int64", "uint64", "float16"):  # which not every GDAL can store
        exact = bands.dtype.kind == "f" or bands.itemsize <= 2 or np.abs(bands).max() < 2**24
        bands = bands.astype(np.float32 if exact and bands.dtype != np.float64 else np.float64)
        bands[np.broadcast_to(hidden, raster.shape).reshape(bands.shape)] = np.nan
    if nodata is not None and not (np.isfinite(nodata) and (bands == nodata).any()):
        nodata = None  # it marks nothing, and may not fit the type
    count, height, width = bands.shape
    place = {"crs": raster.crs.to_wkt() if raster.crs else None, "transform": raster.transform}
    with open_dataset(
        path,
        "w",
        "GTiff",
        width,
        height,
        count,
        dtype=bands.dtype.name,
        nodata=nodata,
        photometric="minisblack",
        **place,
    ) as dataset:
        dataset.write(bands.astype(bands.dtype.name, copy=False))
        for key, text in raster.tags.items():
            dataset.update_tags(ns=DOMAIN if key in IN_DOMAIN else None, **{key: text})


def load(path: Path, name: str) -> Raster:
    """One of our own outputs."""
    with open_dataset(path) as dataset:
        transform = None if dataset.transform.is_identity else dataset.transform
        tags = {**dataset.tags(), **dataset.tags(ns=DOMAIN)}
        return Raster(
            dataset.read(1 if dataset.count == 1 else None), transform, dataset.crs, dataset.nodata, name, tags
        )
