"""A raster file's band, read a window at a time, with every kind of no-data recognised."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from affine import Affine
from rasterio.enums import ColorInterp, MaskFlags
from rasterio.windows import Window

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.findings import Concern, Weight
from ...framework.phrases import Phrase, listed_with_and
from ...framework.source import Source
from ..grid.ground import centre, measure_cell
from ..grid.locating import MapExtent, apply, bounds_of, locator, windows_under
from . import colours, legends
from .colours import Palette
from .control_points import ControlPoints
from .datasets import BLOCK_CELLS, READ_ERRORS, blocks, open_dataset, open_source, parse_crs

__all__ = ["BLOCK_CELLS", "READ_ERRORS", "RasterBand", "Reading", "Survey", "apply", "open_dataset"]
_KEPT_VALUES = 1024
_SEVERAL_BANDS = Concern(
    "several_bands",
    Weight.WARNING,
    "{layer} has {bands} bands, and band 1 is used.",
    "For another, {way}. {picture}",
    confirmable=False,
)


@dataclass(frozen=True)
class Reading:
    """What is known about how a raster will be used."""

    colours: bool | None = None
    """Whether red, green and blue bands are a picture whose colours are classes. With None, their values decide."""
    palette: Palette | None = None
    near: MapExtent | None = None
    """The extent that will be read, if it is known."""
    band_option: str | None = None
    """What messages call the option that chooses its band, if there is one."""

    @property
    def choose_band(self) -> str:
        """The words that tell the user how to choose a band, to end a message's sentence."""
        if self.band_option:
            return Phrase("set {option} or end the path in |band=2", option=self.band_option)
        return Phrase("end the path in |band=2, or in QGIS show that band alone")


BY_BAND = Reading(colours=False)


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
            return Phrase("no data at all")
        if len(self.values) > 30:
            return Phrase("values from {low:.6g} to {high:.6g}", low=self.values[0], high=self.values[-1])
        parts = [Phrase("{value:.6g} ({count:,} cells)", value=v, count=n) for v, n in zip(self.values, self.counts)]
        if len(parts) == 1:
            return Phrase("only the value {value}", value=parts[0])
        return Phrase("the values {values}", values=listed_with_and(parts))


class _Quiet(Feedback):
    def show(self, level: str, text: str) -> None:
        """Show nothing, as what is found on opening a file again has already been said."""


class RasterBand:
    """One band of a raster file: where it lies, what its values are called, and which of them are no data.

    `crs` and `transform` may be None until `placing` has settled them. With `defer_band`, nothing is said about which
    band is used until the caller calls `announce_band`.
    """

    def __init__(
        self, source: Source, feedback: Feedback, defer_band: bool = False, reading: Reading = BY_BAND
    ) -> None:
        self.source, self.name, self.feedback = source, source.name, feedback
        self.band = source.band or 1
        self.fill_values: list[float] = []
        """Untagged values that have been judged to be no data."""
        self._near, self._palette = reading.near, reading.palette or Palette()
        self._choose_band = reading.choose_band
        self._colour_names: dict[float, str] = {}
        with open_source(source) as dataset:
            self._check_band(dataset)
            self.shape: tuple[int, int] = dataset.shape
            self.files: list[str] = dataset.files
            self.tags: dict[str, str] = dataset.tags()
            self.unit: str = dataset.units[self.band - 1] or ""
            self._place(dataset)
            self.nodata_tag: float | None = dataset.nodatavals[self.band - 1] if source.use_nodata_tag else None
            flags = dataset.mask_flag_enums[self.band - 1]
            self._masked = MaskFlags.per_dataset in flags and MaskFlags.nodata not in flags
            self._masked_by_alpha = MaskFlags.alpha in flags
            self._scale = dataset.scales[self.band - 1], dataset.offsets[self.band - 1]
            self._stored = dataset.dtypes[self.band - 1]
            self._greys = self._grey_levels(dataset)
            self.band_names: list[str] = list(source.band_names) or legends.band_names(dataset)
            """The name of every band of the file: its date on a time axis, or else its description, or else empty."""
            self.band_count: int = sum(kind != ColorInterp.alpha for kind in dataset.colorinterp)
            """How many maps the file holds. A true alpha band is none, and a picture's three channels are one."""
            self.false_alpha = self.is_picture = self._looks_coloured = False
            if colours.may_be_picture(dataset) or (dataset.count == 4 and self.band_count == 3):
                with self._reading():
                    self._judge_bands(dataset, reading.colours)
        if not defer_band:
            self.announce_band()

    def _place(self, dataset: Any) -> None:
        plain = dataset.transform.is_identity or dataset.transform.is_degenerate
        self.transform: Any = None if plain else dataset.transform
        self.control_points: ControlPoints | None = None
        """Its control points, if they bend it, so that `transform` is merely near. A `Mosaic` straightens it."""
        own = dataset.crs
        if plain and dataset.gcps[0]:
            points, own = ControlPoints(dataset.gcps[0], self.name), dataset.gcps[1]
            self.transform, self.control_points = points.affine, points if points.curved else None
            text = f"{self.name} is placed by its {len(dataset.gcps[0])} ground control points."
            if points.miss > 2:
                self.feedback.warn(
                    f"{text} They disagree by up to {points.miss:.1f} cells. Check them, or warp it in QGIS first."
                )
            else:
                self.feedback.assume(text)
        self.crs = parse_crs(self.source.crs or (own.to_wkt() if own else None))
        if self.crs is None and not plain and "degrees_east" in self.tags.values():  # netCDF's longitudes
            self.crs = parse_crs("EPSG:4326")
            self.feedback.assume(f"{self.name} is in longitude and latitude, which are taken as WGS 84.")

    def _wanted(self) -> list[Window]:
        """The windows of the raster that are likely to be read."""
        whole = [Window(0, 0, self.shape[1], self.shape[0])]
        if self._near is None or self.crs is None or self.transform is None:
            return whole
        bounds, crs = self._near
        return windows_under(bounds, locator(crs, self.crs, self.affine, self.shape), self.shape, 2) or whole

    def _judge_bands(self, dataset: Any, as_colours: bool | None) -> None:
        cells = colours.glimpse(dataset, self._wanted()[0])
        tagged = dataset.count == 4 and dataset.colorinterp[3] == ColorInterp.alpha
        if tagged and not as_colours and (self.band == 4 or colours.alpha_is_data(cells, self.band_names)):
            self.distrust_alpha()
        elif self.source.band is None and colours.may_be_picture(dataset):
            self._looks_coloured = self.band_count == 3 and colours.is_picture(dataset, cells, self.band_names)
            self.is_picture = self._looks_coloured if as_colours is None else as_colours
        if self.is_picture:
            self.band_count, self.band_names, self._stored, self._scale = 1, [""], "uint16", (1, 0)
            self._picture_nodata, self.nodata_tag = self.nodata_tag, None
            for block in (block for window in self._wanted() for block in blocks(window, BLOCK_CELLS // 4)):
                self.read(dataset, block)
            self.feedback.assume(f"{self.name} is a colour picture, so each of its colours is a class.")

    def distrust_alpha(self) -> None:
        """Take the band that is tagged as alpha for data, so that it masks nothing."""
        self.false_alpha, self.band_count = True, len(self.band_names)
        self._masked &= not self._masked_by_alpha
        self.feedback.assume(f"Band 4 of {self.name} is tagged as transparency but holds data, so it masks nothing.")

    @cached_property
    def class_names(self) -> dict[float, str]:
        """What the file, or QGIS, calls each value. In a picture whose colours are its classes, that is #rrggbb."""
        if self.is_picture:
            return self._colour_names
        with self.opened() as dataset:
            own = legends.class_names(dataset, self.band, self.source.path)
        return {**self._colour_names, **own, **legends.worded(dict(self.source.class_names))}

    @property
    def dtype(self) -> Any:
        """The type of the values that `read` gives."""
        return np.dtype(self._stored if self._scale == (1, 0) else np.float32)

    def with_band(self, band: int, name: str | None = None) -> RasterBand:
        """Another band of the same layer, in the same place. Nothing is said about the choice."""
        source = replace(self.source, band=band, name=name or self.name)
        other = RasterBand(source, _Quiet(), True, replace(BY_BAND, near=self._near))
        if self.false_alpha:
            other.distrust_alpha()
        other.crs, other.transform, other.feedback = self.crs, self.transform, self.feedback
        return other

    def _check_band(self, dataset: Any) -> None:
        if not 1 <= self.band <= dataset.count:
            raise UserError(f"{self.name} has no band {self.band}. Choose a band from 1 to {dataset.count}.")

    def announce_band(self) -> None:
        """Say which of several bands is used, as a warning if the user did not choose it."""
        if self.tags.get("URBAN_GROWTH_OUTPUT") == "CLASS_CHANCES":
            return  # it is compared whole, and refused as anything else
        if self.source.band is None and self.band_count > 1:
            picture = Phrase("It looks like a colour picture: to choose classes by colour, give values like #dc1414.")
            advice: dict[str, Any] = {"way": self._choose_band, "picture": picture if self._looks_coloured else ""}
            self.feedback.find(_SEVERAL_BANDS.of(self.name, bands=len(self.band_names), **advice))
        elif len(self.band_names) > 1:
            self.feedback.assume(f"Band {self.band} of {self.name} is used.")

    def _grey_levels(self, dataset: Any) -> Array | None:
        """The grey of each palette index, if a picture uses only greys. In a GIS format, the index is the class."""
        if dataset.driver not in ("GIF", "PNG", "BMP") or dataset.colorinterp[self.band - 1] != ColorInterp.palette:
            return None
        table = dataset.colormap(self.band)
        palette = np.array([table.get(index, (0, 0, 0))[:3] for index in range(256)], np.uint8)
        with self._reading():
            indices = np.flatnonzero(np.bincount(dataset.read(self.band).ravel(), minlength=256))
        used = palette[indices]
        if (used == used[:, :1]).all():
            if self.nodata_tag is not None and 0 <= self.nodata_tag < 256:
                self.nodata_tag = float(palette[int(self.nodata_tag), 0])
            return palette[:, 0]
        self._colour_names = {float(index): "#" + bytes(colour).hex() for index, colour in zip(indices, used)}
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
        return bounds_of(self.affine, self.shape)

    @property
    def cell_m2(self) -> float:
        """The area on the ground of the cell at the raster's middle."""
        t = self.affine
        return measure_cell(self.crs, *centre(self.bounds), (t.a, t.d), (t.b, t.e))[3]

    @contextmanager
    def opened(self) -> Iterator[Any]:
        with self._reading(), open_source(self.source) as dataset:
            yield dataset

    def read(self, dataset: Any, window: Window) -> tuple[Array, Array]:
        """The values in a window, and where they are no data."""
        self.feedback.check()
        if self.is_picture:
            return self._read_colours(dataset, window)
        values = dataset.read(self.band, window=window)
        if self._greys is not None:
            values = self._greys[values]
        missing = dataset.read_masks(self.band, window=window) == 0 if self._masked else np.zeros(values.shape, bool)
        if values.dtype.kind == "f":
            missing |= ~(np.abs(values) < 1e30)  # NaN, infinity, and every spelling of -3.4e38
        if self.nodata_tag is not None and abs(self.nodata_tag) < 1e30:
            # Compared as GDAL's own mask is not: a tag outside the type's range must match nothing.
            missing |= values == (values.dtype.type if values.dtype.kind == "f" else np.float64)(self.nodata_tag)
        if self._scale != (1, 0):
            values = (np.where(missing, 0, values) * self._scale[0] + self._scale[1]).astype(np.float32)
        for low, high in self.source.nodata:
            if values.dtype.kind == "f":
                low, high = (values.dtype.type(np.clip(limit, -1e30, 1e30)) for limit in (low, high))
            missing |= (values >= low) & (values <= high)
        for fill in self.fill_values:
            missing |= values == fill
        return values, missing

    def _read_colours(self, dataset: Any, window: Window) -> tuple[Array, Array]:
        channels = dataset.read((1, 2, 3), window=window)
        missing = np.zeros(channels.shape[1:], bool)
        if dataset.colorinterp[-1] == ColorInterp.alpha:
            missing |= dataset.read(dataset.count, window=window) == 0
        elif self._masked:
            missing |= dataset.read_masks(1, window=window) == 0
        tagged = [] if self._picture_nodata is None else [(self._picture_nodata, self._picture_nodata)]
        for low, high in (*tagged, *self.source.nodata):  # in one channel alone, the value is part of a colour
            missing |= ((channels >= low) & (channels <= high)).all(axis=0)
        codes = self._palette.classify(channels, missing, self._colour_names, self.name, self._choose_band)
        return codes, missing | np.isin(codes, self.fill_values)

    def survey(self, *windows: Window) -> Survey:
        values, counts, missing_cells = np.zeros(0), np.zeros(0), 0
        with self.opened() as dataset:
            for strip in (strip for window in windows for strip in blocks(window, BLOCK_CELLS)):
                block, missing = self.read(dataset, strip)
                missing_cells += int(np.count_nonzero(missing))
                found, found_counts = _distinct(block[~missing])
                values, where = np.unique(np.concatenate([values, _ends(found)]), return_inverse=True)
                counts = _ends(np.bincount(where, np.concatenate([counts, _ends(found_counts)])))
                values = _ends(values)
        return Survey(values, counts.astype(np.int64), missing_cells)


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
