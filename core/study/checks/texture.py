"""What kind of map a raster is, going by its values and by how they change from cell to cell."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...framework.phrases import Phrase, joined
from ...io.raster.band import RasterBand
from ...io.raster.resampling import Resampler
from .town import Town

_MOST_CELLS = 250_000
_MOST_CLASSES = 64


class Texture:
    """A raster's values in the study area, from evenly spaced rows of the grid. Cells without data are NaN."""

    def __init__(self, raster: RasterBand, town: Town) -> None:
        resampler = Resampler(raster, town.grid)
        self.name, self._town = raster.name, town
        self._lag = max(round(1 / resampler.ratio), 1)
        """How many cells of the grid span one of the raster's."""
        self.cells = resampler.sample()
        self.cells[~town.valid] = np.nan
        self._step = math.ceil(town.grid.size / _MOST_CELLS)
        self._rows = self.cells[:: self._step]
        self.known = self._rows[~np.isnan(self._rows)]
        self.values, self._counts = np.unique(self.known, return_counts=True)
        self.low, self.high = (
            float(extreme.reduce(self.cells, None)) if len(self.known) else math.nan for extreme in (np.fmin, np.fmax)
        )

    def percentile(self, percent: float) -> float:
        return float(np.percentile(self.known, percent))

    @cached_property
    def in_town(self) -> float:
        """The median under the town, or over all the land if the town is too small to tell."""
        under = self.cells[self._town.urban]
        under = under[~np.isnan(under)]
        return float(np.median(under if self._town.tells and len(under) else self.known))

    def _changes(self, rows: Array, cells: int) -> Array:
        """The differences between values that are so many of the raster's `cells` apart in a row."""
        lag = cells * self._lag
        changes = np.abs(rows[:, lag:] - rows[:, :-lag])
        return changes[~np.isnan(changes)] if changes.size else np.zeros(0)

    @property
    def share_known(self) -> float:
        """The share of the study area in which it has a value."""
        return len(self.known) / max(int(np.count_nonzero(self._town.valid[:: self._step])), 1)

    @cached_property
    def is_classes(self) -> bool:
        """Whether it holds a few whole numbers in patches, and not a quantity that passes through each in turn."""
        if not 1 < len(self.values) <= _MOST_CLASSES or (self.values != np.rint(self.values)).any():
            return False
        ranks = np.where(np.isnan(self._rows), np.nan, np.searchsorted(self.values, self._rows))
        jumps = self._changes(ranks, 1)
        changing = jumps[jumps > 0]
        if len(changing) > len(jumps) / 2:
            return False
        return len(self.values) <= 8 or bool(len(changing) and changing.mean() > 2)

    @cached_property
    def is_surface(self) -> bool:
        """Whether it is a quantity that varies over most of the land, such as a distance or a height."""
        return (
            len(self.values) > 16 and np.sort(self._counts)[-2:].sum() < 0.7 * len(self.known) and not self.is_classes
        )

    @cached_property
    def smoothness(self) -> float:
        """How much more it changes over eight cells than over two: 1 for noise, and 4 for a plane."""
        near, far = (self._changes(self._rows, cells) for cells in (2, 8))
        return float(far.mean() / near.mean()) if len(far) and near.any() else math.nan

    @cached_property
    def is_distance(self) -> bool:
        """Whether it rises from 0 at the same rate everywhere, and in all directions."""
        lag = 4 * self._lag
        if min(self.cells.shape) <= lag or not self.is_surface or not 0 <= self.low < 0.02 * self.high:
            return False
        here = self.cells[: -lag : self._step, :-lag]
        across, down = self.cells[: -lag : self._step, lag:] - here, self.cells[lag :: self._step, :-lag] - here
        rate = np.hypot(across, down)
        if not (known := ~np.isnan(rate)).any():
            return False
        low, median, high = np.percentile(rate[known], (25, 50, 75))
        return bool(high - low < 0.25 * median and np.hypot(across[known].mean(), down[known].mean()) < 0.9 * median)

    @cached_property
    def is_count(self) -> bool:
        """Whether it has many values in the town and next to nothing on most open land, as a count of people has."""
        if not self._town.tells or len(self.values) <= 16 or self.low < 0:
            return False
        inside, around = (
            np.nan_to_num(self._rows[cells[:: self._step]]) for cells in (self._town.urban, self._town.open)
        )
        if not (len(inside) and len(around)):
            return False
        return bool(np.percentile(around, 75) < inside.mean() / 10 and around.mean() < inside.mean() / 4)

    @property
    def scaled_to(self) -> int | None:
        """The top of its range, if it has been stretched from 0 to a round number."""
        if self.is_surface and self.low >= 0 and 0.3 < self.high <= 1:
            return 1
        return int(self.high) if self.is_surface and self.low == 0 and self.high in (100, 255, 1000) else None

    def range_text(self) -> str:
        """Its values in words, to follow "holds"."""
        if not len(self.values):
            return Phrase("no data")
        if len(self.values) > 8:
            return Phrase("values from {low:,.6g} to {high:,.6g}", low=self.low, high=self.high)
        each = [Phrase("{value:g}", value=value) for value in self.values]
        return Phrase("only the values {values}", values=joined(*each, between=", "))
