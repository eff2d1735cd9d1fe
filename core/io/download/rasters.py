"""The raster layers, from their products' values. A missing tile is sea only if another product shows that."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import ndimage

from ...arrays import Array
from ...framework.feedback import Feedback
from ...grid import Grid
from . import catalogue as known
from .catalogue import TileSet
from .coverage import Decode, TileCoverage
from .http import Unavailable
from .store import Store

_MOST_LAND_KM2, _MOST_LAND_SHARE = 0.1, 0.05
"""What a tile of sea may hold, as the products' coasts differ."""


def _year(values: Array) -> Array:
    settled = (values >= known.WSF_YEARS[0]) & (values <= known.WSF_YEARS[-1])
    return np.where(settled | (values == 0), values, np.nan)


def _built_percent(values: Array) -> Array:
    return np.where((values >= 0) & (values <= known.GHS_CELL_M2), values / (known.GHS_CELL_M2 / 100), np.nan)


def _esri_class(values: Array) -> Array:
    return np.where(np.isin(values, list(known.ESRI_COLOURS)), values, np.nan)


def _metres(values: Array) -> Array:
    return np.where(values > known.LOWEST_GROUND, values, np.nan)


def _water(values: Array) -> Array:
    return (values == known.PERMANENT_WATER) | (values == known.OPEN_SEA)


_WITNESSES: tuple[tuple[TileSet, Decode], ...] = (
    (known.WORLDCOVER, lambda values: ~_water(values)),
    (known.COPERNICUS_DEM, lambda values: np.abs(_metres(values)) > 0.5),
)
"""The products that tell land from sea, the better first."""


class Rasters:
    """Each layer is float32 on the grid, with NaN where there is no data."""

    def __init__(self, grid: Grid, store: Store, feedback: Feedback) -> None:
        self.grid, self.store, self._feedback = grid, store, feedback
        self._coverages: dict[tuple[TileSet, int | None], TileCoverage] = {}
        self._lands: dict[TileSet, Array] = {}

    def coverage(self, product: TileSet, year: int | None = None) -> TileCoverage:
        if (product, year) not in self._coverages:
            self._coverages[product, year] = TileCoverage(product, year, self.grid, self.store, self._feedback)
        return self._coverages[product, year]

    def wsf_years(self) -> Array:
        """The year in which each cell was built, or 0."""
        return self._read(self.coverage(known.WSF), _year, np.nan)

    def ghsl_epochs(self) -> Sequence[int]:
        """A mirror may hold only some."""
        held = [year for year in known.GHS_EPOCHS if self.coverage(known.GHS_BUILT, year).found]
        if not held or not self.store.mirrored:
            return known.GHS_EPOCHS
        if lacking := [str(year) for year in known.GHS_EPOCHS if year not in held]:
            self._feedback.warn(
                f"There is no tile of {known.GHS_BUILT.credit.title} for {', '.join(lacking)} in {self.store.where}, "
                "so the history lacks those dates. Add their tiles to have them."
            )
        return held

    def ghsl_years(self, percent: float) -> Array:
        """The first epoch in which so much of each cell was built, or 0."""
        years, epochs = np.zeros(self.grid.shape, np.float32), self.ghsl_epochs()
        for index, epoch in enumerate(epochs):
            with self._feedback.stage(index / len(epochs), (index + 1) / len(epochs)):
                built = self._read(self.coverage(known.GHS_BUILT, epoch), _built_percent, np.nan)
            years[(years == 0) & (built >= np.float32(percent))] = epoch
            years[np.isnan(built)] = np.nan
        return years

    def classes(self, edition: TileSet, year: int) -> Array:
        """Esri's class at the middle of each cell, which keeps the areas of small classes."""
        return self._read(self.coverage(edition, year), _esri_class, np.nan)

    def elevation(self) -> tuple[Array, list[TileSet]]:
        """The metres, and the products that they came from."""
        coverage = self.coverage(known.COPERNICUS_DEM)
        metres = self._read(coverage, _metres, 0, smooth=True)
        products = sorted(set(coverage.products.values()), key=lambda product: product.metres)
        if known.COPERNICUS_DEM_90 in products:
            self._feedback.assume(
                f"Where {coverage.product.credit.title} has no tile, the elevation is that of "
                f"{known.COPERNICUS_DEM_90.credit.title}, whose slopes are gentler."
            )
        return metres, products

    def water(self) -> Array:
        """1 where most of the cell is water, and otherwise 0."""
        return np.rint(self._read(self.coverage(known.WORLDCOVER), _water, 1, smooth=True))

    def population(self) -> Array:
        """The people in each of the grid's cells."""
        people = self._read(self.coverage(known.GHS_POP, known.POPULATION_YEAR), lambda values: values.clip(0), 0)
        return people * np.float32(self.grid.cell_km2 * 1e6 / known.GHS_CELL_M2)

    def _read(self, coverage: TileCoverage, decode: Decode, at_sea: float, smooth: bool = False) -> Array:
        title, where = coverage.product.credit.title, self.store.where
        remedy = "Add it to the mirror" if self.store.mirrored else "Try again later, or choose another product"
        if not coverage.found:
            self._mark(coverage, coverage.absent, False)
            raise Unavailable(
                f"There is no tile of {title} for this area in {where}, which lacks {', '.join(coverage.absent)}. "
                f"{remedy}, or check that the area is on land."
            )
        sampled = coverage.sample(decode, smooth)
        for name, gap in sampled.gaps.items():
            if doubt := self._doubt(gap, coverage.product):
                self._mark(coverage, [name], False)
                fault = "is missing from" if name in coverage.absent else "covers too little of the area in"
                raise Unavailable(
                    f"{name} {fault} {where}, and cannot be taken as sea: {doubt}. {remedy}, or choose an area that "
                    "does not reach it."
                )
            self._feedback.assume(f"The area of {name} is taken as sea: it has no data, and other products agree.")
            sampled.values[gap] = at_sea
            self._mark(coverage, [name], True)
        return sampled.values

    def _mark(self, coverage: TileCoverage, names: Sequence[str], sea: bool) -> None:
        """Remember that those of these tiles that are absent are `sea`, or else see that they are asked for again."""
        for file in (one for name in names if name in coverage.absent for one in coverage.names_for(name)):
            (self.store.remember_absent if sea else self.store.forget_absent)(file)

    def _doubt(self, gap: Array, product: TileSet) -> str | None:
        """Why a gap may not be sea. Land that runs up to its edge counts, as the witness may lack that tile too."""
        unseen, agreed, consulted = ndimage.binary_dilation(gap), False, []
        for witness, decode in _WITNESSES:
            if witness is product or not unseen.any():
                continue
            try:
                land = self._land(witness, decode)
            except Unavailable as error:
                return f"{witness.credit.title} could not be read to check that ({str(error).rstrip('.')})"
            seen = unseen & (land >= 0)
            cells = np.count_nonzero(seen & (land > 0))
            if cells > min(_MOST_LAND_KM2 / self.grid.cell_km2, _MOST_LAND_SHARE * np.count_nonzero(seen)):
                return f"{witness.credit.title} shows land there"
            agreed |= bool(seen.any())
            unseen &= ~seen
            consulted.append(self.coverage(witness))
        if not agreed:
            return "no other product shows what is there"
        for coverage in consulted:
            self._mark(coverage, coverage.absent, True)
        return None

    def _land(self, witness: TileSet, decode: Decode) -> Array:
        """int8: 1 on land, 0 on water, and -1 without a tile."""
        if witness not in self._lands:
            coverage = self.coverage(witness)
            if coverage.lacking_bytes:
                self._feedback.info(
                    f"Downloading {coverage.lacking_bytes / 1e6:,.1f} MB of {witness.credit.title}, to see whether a "
                    "missing tile is sea."
                )
            with self._feedback.stage(0, 0):
                self._lands[witness] = np.nan_to_num(coverage.sample(decode).values, nan=-1).astype(np.int8)
        return self._lands[witness]
