"""Dated maps of classes. A map holds each cell's number in the list of classes, as uint8, or NONE."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..analysis.noise import spaced_years
from ..arrays import Array
from ..grid import Grid
from .windows import NONE

MOST_CLASSES = 64
_STRIP = 2**20


@dataclass(frozen=True)
class MapClass:
    """A class as outputs show it. `values` are those that stand for it in the maps that were given."""

    code: int
    name: str
    colour: str
    urban: bool = False
    values: tuple[int, ...] = ()


@dataclass(frozen=True, eq=False)
class CoverSeries:
    """Maps of the same cells, oldest first."""

    grid: Grid
    classes: tuple[MapClass, ...]
    years: tuple[int, ...]
    maps: tuple[Array, ...]

    def __len__(self) -> int:
        return len(self.years)

    def until(self, date: int) -> CoverSeries:
        """The series up to the date of this number."""
        return replace(self, years=self.years[: date + 1], maps=self.maps[: date + 1])

    @property
    def names(self) -> list[str]:
        return [one.name for one in self.classes]

    @cached_property
    def urban(self) -> Array:
        """bool, for each class."""
        return np.array([one.urban for one in self.classes])

    @cached_property
    def spaced(self) -> list[int]:
        """The numbers of the dates to learn from, which are five years or more apart if the maps allow."""
        return spaced_years(self.years)

    def earlier(self, date: int) -> tuple[Array, Array] | None:
        """The two maps before a date, as far apart as the `spaced` ones. One may stand for both; None at the first."""
        if not date:
            return None
        before = [0, 0, *(k for k in self.spaced if k < date)]
        return self.maps[before[-1]], self.maps[before[-2]]

    def cross(self, before: Array, after: Array) -> Array:
        """How many cells go from each class in one map to each in another."""
        return cross(before, after, len(self.classes))

    def cross_km2(self, before: Array, after: Array) -> Array:
        if len(self.grid.row_scales) == 1:
            return self.cross(before, after) * self.grid.row_km2[0]
        return cross(before, after, len(self.classes), self.grid.row_km2)

    def reverting(self, date: int) -> Array:
        """Of the cells that change from the date of this number to the next, those that are back at the one after."""
        first, second, third = self.maps[date : date + 3]
        return self.cross(np.where((third == first) & (second != first), first, np.uint8(NONE)), second)


def strips(shape: Sequence[int], cells: int = _STRIP) -> Iterator[slice]:
    """The rows of a grid, in strips of about so many cells."""
    rows = max(cells // shape[1], 1)
    return (slice(top, min(top + rows, shape[0])) for top in range(0, shape[0], rows))


def pair_codes(before: Array, after: Array) -> Array:
    """uint16: 256 times each cell's class in one map, plus its class in another."""
    return before.astype(np.uint16) << 8 | after


def cross(before: Array, after: Array, classes: int, row_weights: Array | None = None) -> Array:
    """The table of the cells that have a class in both maps, each counted as 1 or by the weight of its row."""
    table = np.zeros(2**16, np.int64 if row_weights is None else np.float64)
    for rows in strips(before.shape):
        weights = None if row_weights is None else np.repeat(row_weights[rows], before.shape[1])
        table += np.bincount(pair_codes(before[rows], after[rows]).ravel(), weights, len(table))
    return table.reshape(256, 256)[:classes, :classes].copy()


def looked_up(table: Array, cover: Array, outside: float) -> Array:
    """Each cell's entry in a `table` by class, and `outside` where it has no class."""
    whole = np.full(256, outside, table.dtype)
    whole[: len(table)] = table
    found = np.empty(cover.shape, table.dtype)
    for rows in strips(cover.shape):
        whole.take(cover[rows], out=found[rows], mode="clip")
    return found


def cells_of(marked: Array) -> Array:
    """The numbers of the marked cells as int32, without ever holding them all in 64 bits."""
    width = marked.shape[1]
    parts = [
        np.flatnonzero(marked[rows]).astype(np.int32) + np.int32(rows.start * width) for rows in strips(marked.shape)
    ]
    return np.concatenate(parts)


def without_diagonal(table: Array) -> Array:
    return table * ~np.eye(len(table), dtype=bool)
