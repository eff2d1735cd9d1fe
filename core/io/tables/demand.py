"""A demand table as the new cells wanted by each of its years."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from .table import Table, read_table

_AMOUNTS = ("area_km2", "cells", "new_area_km2", "new_cells", "population")
_ALIASES = {
    **dict.fromkeys(("area", "km2", "urban_area", "urban_area_km2", "urban_km2", "total_area_km2"), "area_km2"),
    **dict.fromkeys(("new_area", "new_km2"), "new_area_km2"),
    **dict.fromkeys(("urban_cells", "total_cells"), "cells"),
    "pop": "population",
    "land_per_head_m2": "land_per_head",
}


@dataclass(frozen=True)
class Demand:
    years: Array
    """Rising, from the start year."""
    cells: Array
    """New since the start, so 0 first."""

    def quota(self, years: Sequence[int]) -> Array:
        """Straight lines between the table's years."""
        return np.floor(np.interp(years, self.years, self.cells) + 0.5).astype(np.int64)


class DemandTable:
    def __init__(self, path: str, land_per_head: float | None, feedback: Feedback) -> None:
        self.table: Table = read_table(path, ["year"], _ALIASES, feedback)
        self.name, self._feedback = self.table.name, feedback
        found = [column for column in _AMOUNTS if column in self.table.columns]
        if len(found) != 1:
            raise UserError(
                f"{self.name} has the columns {', '.join(self.table.columns)}. Beside year, give it exactly one of: "
                f"{', '.join(_AMOUNTS)}."
            )
        self._kind = found[0]
        self.years = np.array(self.table.numbers("year", whole=True), np.int64)
        self._amounts = np.array(
            self.table.numbers(self._kind, whole=self._kind.endswith("cells"), counts=self._kind == "population")
        )
        self._per_head = None if land_per_head is None else np.full(len(self.years), land_per_head)
        if "land_per_head" in self.table.columns:
            self._per_head = np.array(self.table.numbers("land_per_head"))
        self.zones = self.table.texts("zone") if "zone" in self.table.columns else None
        for row in np.flatnonzero((self._amounts < 0) | (self.years < 0) | (self.years > 9999)):
            raise self.table.problem(int(row), f"the year or {self._kind} is out of range. Correct or remove that row.")

    def demand(self, start_year: int, urban_cells: int, cell_km2: float, rows: Sequence[int] | None = None) -> Demand:
        """From the table's `rows` (all by default), for a place that has `urban_cells` at the start."""
        order = np.array(sorted(range(len(self.years)) if rows is None else rows, key=lambda row: self.years[row]))
        years, amounts = self.years[order], self._amounts[order]
        for repeat in np.flatnonzero(np.diff(years) == 0):
            raise self.table.problem(order[repeat + 1], f"the year {years[repeat]} is listed twice. Keep one row.")
        future = years > start_year
        if not future.any():
            raise UserError(f"{self.name} has no year after the start, {start_year}. Add one, or check Start year.")
        if self._kind == "population":
            cells = self._from_population(order, start_year, urban_cells * cell_km2) / cell_km2
        else:
            cells = amounts / (cell_km2 if self._kind.endswith("km2") else 1)
            cells = np.cumsum(cells * future) if self._kind.startswith("new") else cells - urban_cells
        cells = np.r_[0, cells[future]]
        if cells[-1] < -0.5 and self._kind != "population":
            raise UserError(
                f"{self.name} asks for less urban land in {years[-1]} than the {urban_cells:,} cells "
                f"({urban_cells * cell_km2:.4g} km²) at the start. If it lists growth, name the column "
                f"new_{self._kind}."
            )
        if (np.diff(cells) < -0.5).any():
            self._feedback.warn(f"The demand in {self.name} falls in some years. Nothing is built or removed then.")
        meaning = "added since the row before" if self._kind.startswith("new") else "the total in each year"
        self._feedback.assume(f"In {self.name}, {self._kind} is read as {meaning}, with steady growth between rows.")
        return Demand(np.r_[start_year, years[future]], np.maximum.accumulate(cells))

    def _from_population(self, order: Array, start_year: int, urban_km2: float) -> Array:
        """New km² by each row's year: the people added since the start, times the land per head."""
        years, people = self.years[order], self._amounts[order]
        if years[0] > start_year:
            if self._per_head is None:
                raise UserError(
                    f"{self.name} lacks the population of {start_year}. Add that row, or give Land per head."
                )
            self._feedback.assume(
                f"{self.name} starts after {start_year}, so all urban land is population times land per head."
            )
            return people * self._per_head[order] / 1e6 - urban_km2
        at_start = float(np.interp(start_year, years, people))
        added = np.diff(np.where(years > start_year, people, at_start), prepend=at_start)
        if self._per_head is not None:
            return np.cumsum(added * self._per_head[order]) / 1e6
        self._feedback.assume(
            f"New residents take {urban_km2 * 1e6 / max(at_start, 1):,.0f} m² each, as in {start_year}."
        )
        return np.cumsum(added) * urban_km2 / max(at_start, 1)
