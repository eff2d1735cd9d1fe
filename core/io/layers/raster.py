"""A raster file's band, read a window at a time, with every kind of no-data recognised."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import rasterio
from affine import Affine
from pyproj import CRS
from rasterio.enums import ColorInterp, MaskFlags
from rasterio.errors import NotGeoreferencedWarning, RasterioError, RasterioIOError
from rasterio.windows import Window

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.source import Source

BLOCK_CELLS = 4_000_000
"""About how many cells are held at once, so that memory does not follow the size of the file."""
READ_ERRORS = (RasterioError, RasterioIOError)  # unrelated classes before rasterio 1.4
_KEPT_VALUES = 1024


@contextmanager
def open_dataset(path: Any, *arguments: Any, **options: Any) -> Iterator[Any]:
    with warnings.catch_warnings(), rasterio.Env(GDAL_CACHEMAX=64_000_000, GTIFF_IGNORE_READ_ERRORS=False):
        warnings.simplefilter("ignore", NotGeoreferencedWarning)
        with rasterio.open(path, *arguments, **options) as dataset:
            yield dataset


@dataclass(frozen=True)
class Survey:
    """The distinct values of a window, rising, with their counts. Of very many, the lowest and highest only."""

    values: Array
    counts: Array
    missing: int

    @property
    def continuous(self) -> bool:
        return len(self.values) > 64 or bool(np.any(np.abs(self.values - np.rint(self.values)) > 1e-4))

    def without(self, values: Any) -> Survey:
        kept = ~np.isin(self.values, values)
        return Survey(self.values[kept], self.counts[kept], self.missing + int(self.counts[~kept].sum()))

    def describe(self) -> str:
        if not len(self.values):
            return "no data at all"
        if len(self.values) > 30:
            return f"values from {self.values[0]:.6g} to {self.values[-1]:.6g}"
        parts = [f"{value:.6g} ({count:,} cells)" for value, count in zip(self.values, self.counts)]
        return (
            f"only the value {parts[0]}" if len(parts) == 1 else f"the values {', '.join(parts[:-1])} and {parts[-1]}"
        )


class Raster:
    """`crs` and `transform` may be None until `placing` has settled them.

    With `defer_band`, nothing is said about which band is used until the caller calls `announce_band`.
    """

    def __init__(self, source: Source, feedback: Feedback, defer_band: bool = False) -> None:
        self.source, self.name, self.feedback = source, source.name, feedback
        self.band = source.band or 1
        self._options = {"TABLE": source.layer} if source.layer else {}
        with open_dataset(source.path, **self._options) as dataset:
            self._check_band(dataset)
            self.band_count: int = sum(kind != ColorInterp.alpha for kind in dataset.colorinterp)
            """How many bands hold data, as a true alpha band does not."""
            self.shape: tuple[int, int] = dataset.shape
            self.files: list[str] = dataset.files
            self.tags: dict[str, str] = dataset.tags()
            self.unit: str = dataset.units[self.band - 1] or ""
            self.crs = CRS.from_user_input(source.crs or dataset.crs.to_wkt()) if source.crs or dataset.crs else None
            plain = dataset.transform.is_identity or dataset.transform.is_degenerate
            self.transform: Any = None if plain else dataset.transform
            self.nodata_tag: float | None = dataset.nodatavals[self.band - 1] if source.use_nodata_tag else None
            flags = dataset.mask_flag_enums[self.band - 1]
            self._masked = MaskFlags.per_dataset in flags and MaskFlags.nodata not in flags
            self._scale = dataset.scales[self.band - 1], dataset.offsets[self.band - 1]
            self._greys = self._grey_levels(dataset)
            self.band_names: list[str] = [name or "" for name in dataset.descriptions]
            """Of every band of the file: its description, or its date on a time axis. Empty where it has neither."""
        self.class_names: dict[float, str] = {}
        """What the file, or QGIS, calls each value. In a picture whose colours are its classes, that is #rrggbb."""
        self.fill_values: list[float] = []
        """Untagged values that have been judged to be no data."""
        if self.crs and not (self.crs.is_projected or self.crs.is_geographic):
            self.crs = None
        if not defer_band:
            self.announce_band()

    def with_band(self, band: int, name: str | None = None) -> Raster:
        """Another band of the same layer, in the same place. Nothing is said about the choice."""
        other = Raster(replace(self.source, band=band, name=name or self.name), self.feedback, defer_band=True)
        other.crs, other.transform = self.crs, self.transform
        return other

    def _check_band(self, dataset: Any) -> None:
        if not dataset.count:
            inside = "; ".join(dataset.subdatasets) or "nothing that can be read"
            raise UserError(f"{self.name} is a container of several rasters. Give one of them instead: {inside}.")
        if not 1 <= self.band <= dataset.count:
            raise UserError(f"{self.name} has no band {self.band}. Choose a band from 1 to {dataset.count}.")

    def announce_band(self) -> None:
        """Say which of several bands is used, as a warning if the user did not choose it."""
        if self.source.band is None and self.band_count > 1:
            self.feedback.warn(
                f"{self.name} has {len(self.band_names)} bands, and band 1 is used. For another, set Urban band or end the "
                "path in |band=2."
            )
        elif len(self.band_names) > 1:
            self.feedback.assume(f"Band {self.band} of {self.name} is used.")

    def _grey_levels(self, dataset: Any) -> Array | None:
        """A picture's palette, if all that it uses of it is grey. In a GIS format, the index is the class."""
        if dataset.driver not in ("GIF", "PNG", "BMP") or dataset.colorinterp[self.band - 1] != ColorInterp.palette:
            return None
        colours = dataset.colormap(self.band)
        palette = np.array([colours.get(index, (0, 0, 0))[:3] for index in range(256)], np.uint8)
        with self._reading():
            used = palette[np.bincount(dataset.read(self.band).ravel(), minlength=256) > 0]
        if (used == used[:, :1]).all():
            if self.nodata_tag is not None and 0 <= self.nodata_tag < 256:
                self.nodata_tag = float(palette[int(self.nodata_tag), 0])
            return palette[:, 0]
        self.feedback.assume(f"{self.name} is a colour picture, so its values are its palette's indices.")
        return None

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except READ_ERRORS as error:
            raise UserError(
                f"{self.name} cannot be read to its end: the file is truncated or damaged, or a file that it refers "
                f"to is missing. Copy or export it again. ({error.__cause__ or error})"
            ) from None

    @property
    def affine(self) -> Affine:
        return self.transform or Affine(1, 0, 0, 0, -1, 0)

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        x, y = apply(self.affine, np.array([0, 1, 0, 1]) * self.shape[1], np.array([0, 0, 1, 1]) * self.shape[0])
        return x.min(), y.min(), x.max(), y.max()

    @contextmanager
    def opened(self) -> Iterator[Any]:
        with self._reading(), open_dataset(self.source.path, **self._options) as dataset:
            yield dataset

    def read(self, dataset: Any, window: Window) -> tuple[Array, Array]:
        """The values in a window, and where they are no data."""
        self.feedback.check()
        values = dataset.read(self.band, window=window)
        if self._greys is not None:
            values = self._greys[values]
        missing = dataset.read_masks(self.band, window=window) == 0 if self._masked else np.zeros(values.shape, bool)
        if values.dtype.kind == "f":
            missing |= ~(np.abs(values) < 1e30)  # NaN, infinity, and every spelling of -3.4e38
        if self.nodata_tag is not None and abs(self.nodata_tag) < 1e30:
            # Compared as GDAL's own mask is not: a tag outside the type's range must match nothing.
            missing |= values == (values.dtype.type if values.dtype.kind == "f" else np.float64)(self.nodata_tag)
        for low, high in self.source.nodata:
            if values.dtype.kind == "f":
                low, high = (values.dtype.type(np.clip(limit, -1e30, 1e30)) for limit in (low, high))
            missing |= (values >= low) & (values <= high)
        if self._scale != (1, 0):
            values = (np.where(missing, 0, values) * self._scale[0] + self._scale[1]).astype(np.float32)
        for fill in self.fill_values:
            missing |= values == fill
        return values, missing

    def survey(self, window: Window) -> Survey:
        values, counts, missing_cells = np.zeros(0), np.zeros(0), 0
        rows = max(BLOCK_CELLS // window.width, 1)
        with self.opened() as dataset:
            for top in range(0, window.height, rows):
                strip = Window(window.col_off, window.row_off + top, window.width, min(rows, window.height - top))
                block, missing = self.read(dataset, strip)
                missing_cells += int(np.count_nonzero(missing))
                found, found_counts = _distinct(block[~missing])
                values, where = np.unique(np.concatenate([values, _ends(found)]), return_inverse=True)
                counts = _ends(np.bincount(where, np.concatenate([counts, _ends(found_counts)])))
                values = _ends(values)
        return Survey(values, counts.astype(np.int64), missing_cells)


def apply(affine: Affine, x: Any, y: Any) -> tuple[Any, Any]:
    return affine.a * x + affine.b * y + affine.c, affine.d * x + affine.e * y + affine.f


def _distinct(values: Array) -> tuple[Array, Array]:
    if values.dtype.kind == "u" and values.itemsize <= 2:
        counts = np.bincount(values)
        return np.flatnonzero(counts), counts[counts > 0]
    found, counts = np.unique(values, return_counts=True)
    return found, counts


def _ends(values: Array) -> Array:
    return (
        values if len(values) <= 2 * _KEPT_VALUES else np.concatenate([values[:_KEPT_VALUES], values[-_KEPT_VALUES:]])
    )
