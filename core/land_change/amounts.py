"""How many cells make each transition: by past rates, by what the user states, and so as to reach totals by class.

A matrix has a row for each class at the start and a column for each at the end. Its diagonal is the land that stays.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from .balancing import balanced, whole_rows
from .series import without_diagonal

_UNSEEN = 1e-7
"""The weight of a transition that never happened. It is used only where totals cannot be reached without it."""


class Rates(NamedTuple):
    """The matrix of `counts` that was observed from the year `first` to the year `last`."""

    counts: Array
    first: int
    last: int

    @property
    def chances(self) -> Array:
        """Each row as shares. A class that had no land stays as it is."""
        sizes = self.counts.sum(axis=1, keepdims=True)
        return np.where(sizes > 0, self.counts / np.maximum(sizes, 1), np.eye(len(sizes)))

    def over(self, years: float) -> Array:
        """The chances over any number of years: a Markov chain for whole intervals, and then a part of one.

        A root of the matrix may be negative or complex. So in a part of an interval each class loses land at a steady
        yearly rate, and to the other classes in the observed proportions.
        """
        chances, (whole, part) = self.chances, divmod(years / (self.last - self.first), 1)
        staying = np.maximum(chances.diagonal(), 1e-3)
        leaving = np.where(staying < 1, (1 - staying**part) / np.maximum(1 - staying, 1e-300), 0)
        step = without_diagonal(chances) * leaving[:, None]
        return np.linalg.matrix_power(chances, int(whole)) @ (step + np.diag(1 - step.sum(axis=1)))


class StatedTransition(NamedTuple):
    """A row of the user's table. The `entries` of the matrix get so many `cells` in all, or else a `multiple`."""

    entries: Array
    cells: float | None
    multiple: float | None


class ClassTotals(NamedTuple):
    """The `cells` that the user wants, a row for each of the `years` and a column for each class; NaN for no wish."""

    years: Array
    cells: Array

    def at(self, year: int, start_year: int, start: Array) -> Array:
        """On straight lines from the cells at the `start` through the later rows."""
        found = np.full(len(start), np.nan)
        for k, column in enumerate(self.cells.T):
            if (rows := (self.years > start_year) & ~np.isnan(column)).any():
                found[k] = np.interp(year, [start_year, *self.years[rows]], [start[k], *column[rows]])
        return found


class Change(NamedTuple):
    """The whole `cells` of each transition, what is `short` of each, and how far each class is `off` its total."""

    cells: Array
    short: Array
    off: Array


@dataclass(frozen=True, eq=False)
class Amounts:
    """All that decides the amounts. `start` and `frozen` are cells by class.

    The classes that are `urban` gain what the urban forecast builds, and lose nothing unless that is stated.
    """

    rates: Rates
    start_year: int
    end_year: int
    start: Array
    frozen: Array
    urban: Array
    stated: Sequence[StatedTransition] = ()
    totals: ClassTotals | None = None
    urban_split: Array | None = field(default=None, repr=False)
    """How each class's new urban land is shared among the urban classes, if not as in the past."""

    @property
    def building(self) -> Array:
        """bool: the entries in which open land turns urban."""
        return ~self.urban[:, None] & self.urban

    @property
    def touched(self) -> Array:
        """bool: the entries that the user states, scales or forbids."""
        return np.logical_or.reduce([np.zeros_like(self.building), *(one.entries for one in self.stated)])

    @property
    def usual_urban(self) -> Array:
        """For each open class, the urban class that it turns into most."""
        return self._split().argmax(axis=1)

    def totals_in(self, year: int) -> Array:
        return (
            np.full(len(self.start), np.nan)
            if self.totals is None
            else self.totals.at(year, self.start_year, self.start)
        )

    def urban_demand(self, year: int, trend: float) -> float | None:
        """The new urban cells that the totals ask for by a year, if they do. `trend` serves the classes they omit."""
        wanted = self.totals_in(year) - self.start
        listed, gains = ~np.isnan(wanted), self._split().sum(axis=0) * self.urban
        if listed[~self.urban].all():
            return float(-wanted[~self.urban].sum())
        if not listed[self.urban].any():
            return None
        return float(wanted[listed & self.urban].sum() + trend * gains[~listed].sum() / gains.sum())

    def parted(self, built: Array) -> Amounts:
        """The amounts, with each that is stated for building and for other change at once split between the two.

        They get their usual shares, if so many cells of each class are usually `built` on.
        """
        usual = replace(self, stated=(), totals=None).change(self.end_year, built).cells + _UNSEEN * self.start[:, None]
        stated = []
        for one in self.stated:
            parts = [part for part in (one.entries & self.building, one.entries & ~self.building) if part.any()]
            if one.cells is None or len(parts) < 2:
                stated.append(one)
                continue
            sizes = whole_rows(np.array([[usual[part].sum() + _UNSEEN for part in parts]]), np.rint([one.cells]))[0]
            stated += [StatedTransition(part, int(size), None) for part, size in zip(parts, sizes)]
        return replace(self, stated=stated)

    def built_by_class(self, expected: Array, total: float | None) -> tuple[Amounts, Array]:
        """The amounts with the user's word on urban land, and how many cells of each class then turn urban.

        That many are `expected` without it. If their `total` is stated too, the other classes make up for it.
        """
        block = self._as_stated(self._split() * expected[:, None], self.end_year) * self.building
        if total is not None:
            free = (self._split() * (expected + _UNSEEN * self.start)[:, None]) * (self.building & ~self.touched)
            block = block * self.touched + free * max(total - block[self.touched].sum(), 0) / max(free.sum(), 1e-300)
        rows = block.sum(axis=1)
        split = np.where(rows[:, None] > 0, block / np.maximum(rows, 1e-300)[:, None], self._split())
        return replace(self, urban_split=split), whole_rows(rows[None], np.rint([rows.sum()]))[0]

    def change(self, year: int, built: Array) -> Change:
        """The matrix from the start to a `year`, by which so many cells of each class are `built` on."""
        rates = self.rates._replace(counts=self.rates.counts * ~self.building.T)
        shares = rates.over(year - self.start_year) * ~self.building
        unbuilt, touched = self.start - built, self.touched & ~self.building
        shares += np.diag(shares.sum(axis=1) == 0)
        wanted = without_diagonal(shares / shares.sum(axis=1, keepdims=True) * unbuilt[:, None])
        wanted = self._as_stated(wanted, year) * ~self.building
        room = np.maximum(unbuilt - self.frozen, 0)
        fixed = _within(np.rint(wanted * touched), room)
        free = _within(wanted * ~touched, room - fixed.sum(axis=1))
        left = room - fixed.sum(axis=1)
        loose = np.vstack([free + np.diag(left - free.sum(axis=1)), self._split() * built[:, None]])
        count, sizes = len(room), np.r_[left, built]
        totals = self._whole_totals(year, self.start[self.urban].sum() + built.sum() - fixed[self.building.T].sum())
        cells = fixed + np.diag(unbuilt - room)
        if np.isnan(totals).all():
            pools = whole_rows(loose, sizes)
        else:
            allowed = np.vstack([~(touched | self.building | self.building.T), self.building & ~self.touched])
            last_resort = np.where(np.r_[self.urban, np.zeros(count, bool)], 1e-5, 1)  # rebuilding the town
            prior = loose + allowed * _UNSEEN * (sizes * last_resort)[:, None]
            pools = balanced(prior, sizes, totals - cells.sum(axis=0))
        cells = (cells + pools[:count] + pools[count:]).astype(np.int64)
        short = np.rint(np.rint(wanted * touched) - fixed + (wanted * ~touched - free) * np.isnan(totals).all())
        return Change(cells, short, np.nan_to_num(cells.sum(axis=0) - totals))

    def _whole_totals(self, year: int, town: int) -> Array:
        """The totals of a year as whole cells. If all open classes have one, they fill what the `town` leaves."""
        totals = self.totals_in(year)
        for kind, cells in ((~self.urban, self.start.sum() - town), (self.urban, town)):
            listed = kind.any() and not np.isnan(totals[kind]).any()
            if listed and (not kind[self.urban].any() or abs(totals[kind].sum() - cells) < 1):
                totals[kind] = whole_rows(totals[kind][None], np.array([cells]))[0]
        return np.rint(totals)

    def _split(self) -> Array:
        """For each open class, the share of its new urban land that goes to each urban class."""
        if self.urban_split is not None:
            return self.urban_split
        gains = self.rates.counts * self.building
        weights = gains + _UNSEEN * (gains.sum(axis=0) + _UNSEEN * (self.start + 1)) * self.building
        return weights / np.maximum(weights.sum(axis=1, keepdims=True), 1e-300)

    def _as_stated(self, matrix: Array, year: int) -> Array:
        """A matrix after the user's rows, in their order. A stated amount is for the end year, and comes evenly."""
        part, usual, matrix = (year - self.start_year) / (self.end_year - self.start_year), matrix, matrix.copy()
        for entries, cells, multiple in self.stated:
            if cells is None:
                matrix[entries] *= multiple
            else:
                weights = (usual + _UNSEEN * (self.start[:, None] + _UNSEEN))[entries]
                matrix[entries] = whole_rows(weights[None], np.rint([cells * part]))[0]
        return matrix


def _within(matrix: Array, room: Array) -> Array:
    """The matrix with each row that is more than its `room` cut down to that."""
    over = matrix.sum(axis=1) > room
    return np.where(over[:, None], whole_rows(matrix, room * over), matrix)
