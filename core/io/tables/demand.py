"""A demand table as the new cells wanted by each of its years."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import repeat
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.findings import Concern, Weight
from ...models.protocol import Plan
from .choosing import ROW, folded
from .choosing import listed as some_of
from .demand_layout import DemandOptions, Entries, read_entries
from .table import key
from .text import CODE_PAGES

TOTALS = "Demand totals (DEMAND_TOTALS)"
CAUTION = "Caution: "
"""A row's note that holds this is passed on as a warning, so that a doubt about a downloaded table stays with it."""
_CAUTIONED = Concern("table_cautioned", Weight.WARNING, "{caution}", confirmable=False)
_EVERYWHERE = ("all", "total", "totals", "sum", "grand_total", "all_zones")


@dataclass(frozen=True)
class Demand:
    years: Array
    """Rising, from the start year."""
    cells: Array
    """New since the start, so 0 first."""
    mismatch: str | None = None
    """Both totals in words, if the table and the map disagree at the start and the user has not said what to do."""

    def quota(self, years: Sequence[int]) -> Array:
        """Straight lines between the table's years."""
        return np.floor(np.interp(years, self.years, self.cells) + 0.5).astype(np.int64)


class PeopleDemand(NamedTuple):
    """The people who are `added` by each step of a plan, to those `at_start`, who may be NaN if nothing tells."""

    added: Array
    at_start: float
    years: Array
    totals: Array
    """With `years`, the table's own rows, if they are totals."""

    def total_in(self, year: int) -> float:
        """NaN before the table's first year."""
        return float(np.interp(year, self.years, self.totals, left=np.nan)) if len(self.years) else np.nan


class _Unheard(Feedback):
    def show(self, level: str, text: str) -> None:
        """A trial reading tells the user nothing."""


class DemandTable:
    """A row here is one year's amount, however the file lays them out."""

    def __init__(self, path: str, options: DemandOptions, feedback: Feedback) -> None:
        self._path, self._options, self._feedback = path, options, feedback
        self._entries = entries = _in_people(read_entries(path, options, feedback), options, feedback)
        self.table, self.name, self.zones = entries.table, entries.table.name, next(iter(entries.zones), None)
        for row, (year, amount) in enumerate(zip(entries.years, entries.amounts)):
            if not (0 <= amount < 1e15 and 0 <= year <= 9999):
                raise self.table.problem(row, "the year or the amount is out of range. Correct or remove that row.")
        for note in entries.table.cells("note") if entries.table.columns.count("note") == 1 else ():
            for caution in note.split(CAUTION)[1:]:
                feedback.find(_CAUTIONED.of(self.name, caution=caution.strip()))
                feedback.announce()  # or all but the first of this kind would be only a line in the log
        self.years, self._amounts = np.array(entries.years, np.int64), np.array(entries.amounts)
        self._per_head = None if options.land_per_head is None else np.full(len(self.years), options.land_per_head)
        if entries.per_head is not None:
            self._per_head = np.array(entries.per_head)
        if options.land_per_head is not None and (entries.kind != "population" or entries.per_head is not None):
            cause = "has its own column for that" if entries.kind == "population" else "does not list population"
            feedback.warn(f"Land per head (LAND_PER_HEAD) is not used, because {self.name} {cause}.")
        if options.totals != "auto" and entries.new:
            feedback.warn(f"{TOTALS} is not used, because {self.name} lists growth and not totals.")

    @property
    def counts_people(self) -> bool:
        """A table of homes does too."""
        return self._entries.kind == "population"

    @property
    def has_land_per_head(self) -> bool:
        return self._per_head is not None

    @property
    def says_how_to_read_totals(self) -> bool:
        return self._options.totals != "auto"

    def lists(self, year: int) -> bool:
        """Whether each of its places has a total for this year, or for years on both sides of it."""
        early = {zone for zone, own in zip(self.zones or repeat(""), self.years) if own <= year}
        return not self._entries.new and len(early) == len(set(self.zones or [""]))

    def is_for_one_place(self, zones: Sequence[str] = ()) -> bool:
        """Whether the table is for the whole map, though it may give that a name which is none of the `zones`."""
        names = {key(name) for name in self.zones or ()}
        if len(names) != 1 or names & set(map(key, zones)):
            return not names
        unzoned = self._entries.across and (not zones or "zone" not in self.table.columns)
        return names <= set(_EVERYWHERE) or unzoned or bool(self._options.row)

    def ask_for_row(self) -> UserError:
        """The refusal of a table of several places, where there are no zones."""
        return UserError(
            f"{self.name} gives demand by zone or place. For the whole map, set {ROW} to one of: "
            f"{some_of(self.zones or ())}. For a demand in each zone, use suitability or forecast with Demand zones. A "
            "scenario has the zones of its baseline, so run the baseline with them."
        )

    def rows_by_zone(self, names: Sequence[str]) -> tuple[dict[int, list[int]], list[int]]:
        """The rows of each index into `names`, and the rows that name none of them. A total is left out."""
        self.zones = listed = max(self._entries.zones, key=lambda one: len(set(_indices(one, names)) - {None}))
        found = _indices(listed, names)
        if self.table.guessed & set("".join(listed)):
            found = self._in_the_fitting_code_page(names) or found
        rows: dict[int, list[int]] = {}
        for row, index in enumerate(found):
            if index is not None:
                rows.setdefault(index, []).append(row)
            elif key(listed[row]) in _EVERYWHERE:
                self._feedback.assume(f"{listed[row]} in {self.name} is not a zone, and is left out.")
        return rows, [row for row, index in enumerate(found) if index is None and key(listed[row]) not in _EVERYWHERE]

    def _in_the_fitting_code_page(self, names: Sequence[str]) -> tuple[int | None, ...] | None:
        """The zones' own names show the code page for sure, if all that fit them agree on each row's zone."""
        fitting: dict[tuple[int | None, ...], str] = {}
        for page in CODE_PAGES:
            self._feedback.check()
            try:
                listed = next(
                    iter(read_entries(self._path, replace(self._options, encoding=page), _Unheard()).zones), []
                )
            except UserError:
                continue
            found = _indices(listed, names)
            if len(found) == len(self.years) and all(
                k is not None or key(one) in _EVERYWHERE for k, one in zip(found, listed)
            ):
                fitting.setdefault(found, page)
        if len(fitting) != 1:
            self.table.ask_encoding(self.zones or ())
            return None
        found, page = fitting.popitem()
        self._feedback.assume(f"{self.name} is read as {page}, in which its names are those of the zones.")
        return found

    def demand(self, start_year: int, urban_cells: int, cell_km2: float, rows: Sequence[int] | None = None) -> Demand:
        """From the table's `rows` (all by default), for a place that has `urban_cells` at the start."""
        order, kind, new = self._in_order(start_year, rows), self._entries.kind, self._entries.new
        years, amounts = self.years[order], self._amounts[order]
        future = years > start_year
        by_growth = new or (kind == "population" and years[0] <= start_year and not self._reaches_population())
        if kind == "population" and by_growth and not new:
            amounts = self._from_population(order, start_year, urban_cells * cell_km2)
        elif kind == "population":
            amounts = amounts * self._needed_per_head(start_year, int(years[0]))[order] / 1e6
        cells, mismatch = amounts / (1 if kind == "cells" else cell_km2), None
        if new:
            cells = np.cumsum(cells * self._shares_to_come(years, start_year))
        elif not by_growth and self._options.totals == "growth":
            cells = cells - self._total_at(start_year, years, cells)
        elif not by_growth:
            if self._options.totals == "auto":
                mismatch = _mismatch(start_year, years, cells, urban_cells, cell_km2)
            cells = cells - urban_cells
            if cells[-1] < -0.5 and kind != "population":
                raise UserError(
                    f"{self.name} asks for less urban land in {years[-1]} than the {urban_cells:,} cells "
                    f"({urban_cells * cell_km2:.4g} km²) at the start: {(cells[-1] + urban_cells) * cell_km2:.4g} km². "
                    f"If it lists growth, begin the header with new, as in new_{kind}. If it counts urban land "
                    f"otherwise than the map, set {TOTALS} to growth."
                )
        cells = np.r_[0, cells[future]]
        if (np.diff(cells) < -0.5).any():
            self._feedback.warn(f"The demand in {self.name} falls in some years. Nothing is built or removed then.")
        return Demand(np.r_[start_year, years[future]], np.maximum.accumulate(cells), mismatch)

    def people(self, plan: Plan, mapped: float | None, urban_km2: float, rows: Sequence[int] | None) -> PeopleDemand:
        """From the `rows` of a table of people, for a place where so many are `mapped` on so much land at the start."""
        start, order, totals = plan.start_year, self._in_order(plan.start_year, rows), self._options.totals
        years, people = self.years[order], self._amounts[order]
        self.check_reaches(int(years[-1]), plan)
        if mapped is None and self._per_head is not None and not self._entries.new:
            mapped = urban_km2 * 1e6 / max(self._per_head[order[0]], 1)
        if self._entries.new:
            at_start, added = (
                np.nan if mapped is None else mapped,
                np.cumsum(people * self._shares_to_come(years, start)),
            )
        else:
            own = totals == "growth" or (years[0] <= start and (totals == "auto" or mapped is None))
            if own:
                at_start = self._total_at(start, years, people)
            elif mapped is None:
                raise self.ask_for_start(start)
            else:
                at_start = mapped
            added = people - at_start
        path = np.interp(plan.years, np.r_[start, years[years > start]], np.r_[0, added[years > start]])
        listed = slice(0 if self._entries.new else None)
        return PeopleDemand(path, at_start, years[listed], people[listed])

    def check_reaches(self, last_year: int, plan: Plan) -> None:
        """Raise UserError if the rows of a place, which end in `last_year`, end before the plan."""
        if (end := plan.years[-1]) > last_year:
            raise UserError(f"{self.name} ends in {last_year}, before End year, {end}. Add a row, or end earlier.")

    def ask_for_start(self, start_year: int) -> UserError:
        more = self._feedback.remedy("Population (POPULATION) or ")
        return UserError(
            f"{self.name} lacks the population of {start_year}. Add that row, or give {more}Land per head."
        )

    def _in_order(self, start_year: int, rows: Sequence[int] | None) -> Array:
        """These `rows`, or all, by year. It checks them, and logs how they are read."""
        order = np.array(sorted(range(len(self.years)) if rows is None else rows, key=lambda row: self.years[row]))
        years = self.years[order]
        for twice in np.flatnonzero(np.diff(years) == 0):
            raise self.table.problem(order[twice + 1], f"the year {years[twice]} is listed twice. Keep one row.")
        if years[-1] <= start_year:
            raise UserError(f"{self.name} has no year after the start, {start_year}. Add one, or check Start year.")
        meaning = "added since the year listed before" if self._entries.new else "the total in each year"
        self._feedback.assume(
            f"In {self.name}, {self._entries.label} is read as {meaning}, with steady growth between rows."
        )
        return order

    def warn_of_mismatch(self, mismatch: str) -> None:
        self._feedback.warn(
            f"{self.name} and the map disagree at the start. {mismatch} To build only the table's own growth, set "
            f"{TOTALS} to growth. To keep its totals, set it to reach."
        )

    def _reaches_population(self) -> bool:
        """Without a land per head, the map's own is taken, and so the two totals are the same."""
        return self._options.totals == "reach" and self._per_head is not None

    def _shares_to_come(self, years: Array, start_year: int) -> Array:
        """How much of each row's growth lies after the start."""
        shares = (years > start_year).astype(float)
        first = int(shares.argmax())
        if first and years[first - 1] < start_year:
            before, after = years[first - 1], years[first]
            shares[first] = (after - start_year) / (after - before)
            self._feedback.assume(
                f"Of the growth from {before} to {after} in {self.name}, {1 - shares[first]:.0%} is taken to be on the "
                f"map of {start_year} already."
            )
        return shares

    def _total_at(self, start_year: int, years: Array, cells: Array) -> float:
        if years[0] <= start_year:
            return float(np.interp(start_year, years, cells))
        if len(years) < 2:
            raise UserError(f"{self.name} has one year, and so no growth. Add {start_year}, or set {TOTALS} to reach.")
        self._feedback.assume(
            f"{self.name} starts after {start_year}, so its first rate of growth is taken until then."
        )
        return float(cells[0] - (cells[1] - cells[0]) * (years[0] - start_year) / (years[1] - years[0]))

    def _needed_per_head(self, start_year: int, first_year: int) -> Array:
        if self._per_head is None:
            raise self.ask_for_start(start_year)
        if first_year > start_year and not self._entries.new and self._options.totals != "growth":
            self._feedback.assume(
                f"{self.name} starts after {start_year}, so all urban land is population times land per head."
            )
        return self._per_head

    def _from_population(self, order: Array, start_year: int, urban_km2: float) -> Array:
        """New km² by each row's year: the people added since the start, times the land per head."""
        years, people = self.years[order], self._amounts[order]
        at_start = float(np.interp(start_year, years, people))
        added = np.diff(np.where(years > start_year, people, at_start), prepend=at_start)
        if self._per_head is not None:
            return np.cumsum(added * self._per_head[order]) / 1e6
        self._feedback.assume(
            f"New residents take {urban_km2 * 1e6 / max(at_start, 1):,.0f} m² each, as in {start_year}."
        )
        return np.cumsum(added) * urban_km2 / max(at_start, 1)


def _in_people(entries: Entries, options: DemandOptions, feedback: Feedback) -> Entries:
    """The entries, with any homes as the people who live in them."""
    if entries.kind != "homes":
        return entries
    if options.household_size is None:
        way = feedback.remedy("Say how many people live in one, in Household size (HOUSEHOLD_SIZE)")
        raise UserError(f"{entries.table.name} lists homes. {way or 'Give land or people, or use forecast'}.")
    return replace(entries, kind="population", amounts=[options.household_size * one for one in entries.amounts])


def _indices(listed: Sequence[str], names: Sequence[str]) -> tuple[int | None, ...]:
    """The index among `names` of each that is `listed`.

    A name matches as it is written; or else folded; or as a code whose zeros a spreadsheet dropped; or without the
    state that follows it, as in "Lake County, Ohio", if no other that is listed has the same name.
    """
    found: dict[str, int | None] = {}
    for spell in (str, key, lambda name: key(name).lstrip("0") if name.isdecimal() else name):
        known: dict[str, int | None] = {}
        for index, name in enumerate(map(spell, names)):
            known[name] = None if name in known else index
        found.update({name: known[spell(name)] for name in set(listed) - set(found) if spell(name) in known})
    short = {name: folded(name.partition(",")[0]) for name in set(listed)}
    counts, zones = Counter(short.values()), {folded(name): index for index, name in enumerate(names)}
    taken = set(found.values())
    for name in set(listed) - set(found):
        if counts[short[name]] == 1 and len(zones) == len(names) and zones.get(short[name]) not in taken:
            found[name] = zones.get(short[name])
    return tuple(map(found.get, listed))


def _mismatch(start_year: int, years: Array, totals: Array, mapped: int, cell_km2: float) -> str | None:
    """Both totals, if they differ by over two cells, 1% of the map and 5% of the table's growth.

    Between two rows the table allows any total from the one to the other. If it begins soon after the start, it allows
    three times its first rate of growth until then.
    """
    after = int(np.searchsorted(years, start_year, "right"))
    if after:
        rows = [after - 1] if years[after - 1] == start_year else [after - 1, after]
        low, high = totals[rows].min(), totals[rows].max()
        year, total = start_year, float(np.interp(start_year, years, totals))
    elif len(years) > 1 and years[0] - start_year <= 5:
        year, total = int(years[0]), float(totals[0])
        low, high = total - 3 * abs(totals[1] - total) * (year - start_year) / (years[1] - year), total
    else:
        return None
    growth = totals[-1] - total
    if max(low - mapped, mapped - high) <= max(2, 0.01 * mapped, 0.05 * abs(growth)):
        return None
    stated, on_map, grown, built = (
        f"{cells * cell_km2:,.2f} km²" for cells in (total, mapped, growth, max(totals[-1] - mapped, 0))
    )
    return (
        f"The table has {stated} in {year} and the map {on_map}, so {built} is built by {years[-1]} where the table "
        f"grows by {grown}."
    )
