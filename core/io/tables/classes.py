"""The tables that go by classes of land cover: how to merge them, their transitions, their totals and their carbon."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...land_change.amounts import ClassTotals, StatedTransition
from ...land_change.balancing import whole_rows
from ...land_change.series import MapClass
from ..raster.value_rules import ValueRule
from .choosing import folded, listed
from .demand_layout import YEAR_COLUMNS
from .demand_units import UNIT
from .numerals import readings
from .table import Header, Table, find_table, key, warn_of_unused
from .units import KM2, measure_of

_VALUES = ("values", "value", "old_code", "old", "from", "gridcode", "lucode", "codes", "code", "id")
_NAMES = ("name", "class", "class_name", "label", "new_class", "lulc_name")
_CODES = ("new_code", "new", "to", "code")
_COLOURS = ("colour", "color")
_MULTIPLES = ("multiple", "multiplier", "factor")
_POOLS = ("c_above", "c_below", "c_soil", "c_dead")
_ANY = ("*", "all", "any")


class ClassRow(NamedTuple):
    """A row of the user's table of classes: what becomes of some `values`, in the map of a `year` or in all."""

    values: str
    name: str
    code: int | None
    colour: str | None
    year: int | None

    @property
    def key(self) -> str:
        """What the rows of one class share. It is empty for a row that only gives a colour."""
        return f"name {folded(self.name)}" if self.name else "" if self.code is None else f"code {self.code}"

    def takes(self, code: int | None, name: str, year: int) -> bool:
        if self.year not in (None, year):
            return False
        if name and folded(name) in map(folded, [self.values, *re.split("[,;]", self.values)]):
            return True
        return (
            code is not None
            and _is_rule(self.values)
            and bool(ValueRule(self.values, "A class").matches(np.array(code)))
        )


def _is_rule(text: str) -> bool:
    return bool(re.fullmatch(r"[-–\d\s,;.<>=]*\d", text))


def _first(table: Table, names: Sequence[str], but: str | None = None) -> str | None:
    return next((name for name in names if name in table.columns and name != but), None)


def read_class_rows(path: str, feedback: Feedback, encoding: str | None) -> list[ClassRow]:
    """Those for a single year come first, as they win."""
    header = Header("names value, and name or colour,", [lambda columns, _: not set(_VALUES).isdisjoint(columns)])
    table = find_table(path, header, feedback, encoding)
    values = _first(table, _VALUES) or ""
    name, code, colour, year = (_first(table, names, values) for names in (_NAMES, _CODES, _COLOURS, ["year"]))
    if not (name or code or colour):
        raise UserError(
            f"{table.name} has the columns {listed(table.headers)}. Beside {values}, give it name or colour."
        )
    blank = [math.nan] * len(table)
    codes, years = (table.numbers(column, whole=True, blanks=True) if column else blank for column in (code, year))
    names = table.texts(name) if name else [""] * len(table)
    colours = [
        _colour(table, row, text) for row, text in enumerate(table.cells(colour) if colour else [""] * len(table))
    ]
    # A spreadsheet may write a code as 1.1E+01.
    spelt = [
        f"{readings(text)['.']:.0f}" if re.fullmatch(r"[\d.]+E\+\d+", text) else text for text in table.cells(values)
    ]
    rows = [
        ClassRow(
            value, own, None if math.isnan(number) else int(number), shade, None if math.isnan(when) else int(when)
        )
        for value, own, number, shade, when in zip(spelt, names, codes, colours, years)
    ]
    return sorted(rows, key=lambda row: row.year is None)


def _colour(table: Table, row: int, text: str) -> str | None:
    from PIL import ImageColor

    if not text:
        return None
    parts = re.fullmatch(r"\(?(\d+)[\s,;]+(\d+)[\s,;]+(\d+)\)?", text)
    spelt = f"rgb({','.join(parts.groups())})" if parts else re.sub(r"^(?=[0-9a-fA-F]{6}$)", "#", text.replace(" ", ""))
    try:
        return "#" + bytes(ImageColor.getrgb(spelt)[:3]).hex()
    except ValueError:
        raise table.problem(row, f"{text!r} is no colour. Write it like #2e7d3c, 46 125 60 or green.") from None


def find_classes(text: str, classes: Sequence[MapClass]) -> Array:
    """bool: the classes that a cell names: by name, by code, by a value that was merged into one, as urban, or as *."""
    names, codes = [folded(one.name) for one in classes], np.array([one.code for one in classes])
    if text.strip().lower() in _ANY and folded(text) not in names:
        return np.ones(len(classes), bool)
    for spelt in (text, re.sub(r"^(?i:class|type)[ _]?(?=\d+$)", "", text), re.sub(r"^\d+\W+(?=\D)", "", text)):
        if folded(spelt) in names:
            return np.array(names) == folded(spelt)
        if _is_rule(spelt):
            rule = ValueRule(spelt, "A class")
            own = rule.matches(codes)
            return own if own.any() else np.array([rule.matches(np.array(one.values)).any() for one in classes])
    if folded(text) == "urban":
        return np.array([one.urban for one in classes])
    parts = (
        [find_classes(part.strip(), classes) for part in re.split("[,;|]", text)] if re.search("[,;|]", text) else []
    )
    return np.any(parts, axis=0) if parts and all(one.any() for one in parts) else np.zeros(len(classes), bool)


def _unknown(table: Table, row: int, text: str, classes: Sequence[MapClass]) -> UserError:
    names = [str(one.code) if one.name == f"Class {one.code}" else f"{one.code} {one.name}" for one in classes]
    return table.problem(row, f"the maps have no class {text!r}. Their classes are: {'; '.join(names)}.")


def _cells_per_unit(table: Table, headers: Sequence[str], stated: str | None, cell_km2: float) -> float | None:
    """How many cells 1 stands for, going by some `headers`, the table's titles or the `stated` unit."""
    said = [measure_of(text) for text in headers]
    titled = [measure_of(part) for title in table.titles for part in re.split(r"(?i)[][(),:;]|\bin\b", title)]
    units = {one.unit for one in said if one.unit} or {one.unit for one in titled if one.understood and one.unit}
    if len(units | ({stated} if stated else set())) > 1 or {"population", "homes"} & {*units, stated}:
        raise UserError(f"{table.name} must give cells or one unit of area, but has {listed([*units, stated or ''])}.")
    unit, scale = stated or next(iter(units), None), max(one.scale for one in said)
    return None if unit is None else scale * (1 if unit == "cells" else KM2[unit] / cell_km2)


class TransitionTable:
    """The user's rows of `from`, `to`, and an amount or a multiple."""

    def __init__(self, path: str, feedback: Feedback, encoding: str | None) -> None:
        aliases = {"from_class": "from", "origin": "from", "to_class": "to", "target": "to", "destination": "to"}
        header = Header(
            "names from and to, above a row for each transition,",
            [lambda columns, _: {"from", "to"} <= set(columns)],
            aliases,
        )
        self._table, self._feedback = find_table(path, header, feedback, encoding), feedback
        self.name = self._table.name
        table = self._table
        self._multiple = _first(table, _MULTIPLES)
        self._amounts = [
            k for k, text in enumerate(table.headers) if measure_of(text).understood and measure_of(text).unit
        ]
        if not (self._multiple or self._amounts):
            raise UserError(
                f"{table.name} has the columns {listed(table.headers)}. Beside from and to, give it one of cells, an "
                "area such as area_km2, or multiple."
            )
        known = [
            "from",
            "to",
            "from_name",
            "to_name",
            *(table.columns[k] for k in self._amounts),
            self._multiple or "multiple",
        ]
        warn_of_unused(table, known, feedback)

    def new_codes(self, classes: Sequence[MapClass]) -> list[int]:
        """The codes of classes that are in no map, and that a row gives land to."""
        rows = zip(self._table.cells("to"), self._sizes(1))
        return sorted({int(to) for to, size in rows if size and to.isdecimal() and not find_classes(to, classes).any()})

    def _sizes(self, cell_km2: float) -> list[float | None]:
        """Each row's cells, from the first of its amounts that is filled."""
        table, sizes = self._table, np.full(len(self._table), np.nan)
        for k in self._amounts:
            cells = measure_of(table.headers[k]).unit == "cells"
            factor = _cells_per_unit(table, [table.headers[k]], None, cell_km2) or 1
            sizes = np.where(
                np.isnan(sizes), factor * np.array(table.numbers(table.columns[k], counts=cells, blanks=True)), sizes
            )
        return [None if math.isnan(size) else size for size in sizes.tolist()]

    def stated(self, classes: Sequence[MapClass], cell_km2: float) -> list[tuple[StatedTransition, str]]:
        """Each row, and what it says in words. Where rows overlap, that of fewer transitions counts."""
        table, found = self._table, list[tuple[StatedTransition, str]]()
        multiples = [math.nan] * len(table)
        if self._multiple:
            texts = table.cells(self._multiple)
            for row in (row for row, text in enumerate(texts) if text.endswith("%")):
                raise table.problem(row, f"{texts[row]} may be more or less. Write a multiple, like 0.3 for 70% less.")
            multiples = table.numbers(self._multiple, blanks=True)
        for row, (size, multiple) in enumerate(zip(self._sizes(cell_km2), multiples)):
            if (size is None) == math.isnan(multiple) or min(size or 0, np.nan_to_num(multiple)) < 0:
                raise table.problem(row, "give either an amount or a multiple, which is 0 or more.")
            ends = [table.cell(row, column) for column in ("from", "to")]
            origins, targets = (find_classes(text, classes) for text in ends)
            for text in (text for text, mask in zip(ends, (origins, targets)) if not mask.any()):
                if size or not text.isdecimal():
                    raise _unknown(table, row, text, classes)
                self._feedback.assume(f"The maps have no class {text}, so its rows in {table.name} are skipped.")
            if (entries := np.outer(origins, targets) & ~np.eye(len(classes), dtype=bool)).any():
                words = [_in_words(mask, classes) for mask in (origins, targets)]
                stated = StatedTransition(entries, size, None if size is not None else multiple)
                if any((one.entries == entries).all() for one, _ in found):
                    raise table.problem(row, f"{' to '.join(words)} has a row already. Keep one.")
                found.append((stated, " to ".join(words)))
            elif origins.any() and targets.any():
                say = self._feedback.assume if size is not None or multiple == 1 else self._feedback.warn
                say(f"Land that stays is what the transitions leave, so rows for that in {table.name} are skipped.")
        taken = np.zeros((len(classes),) * 2, bool)
        for one, _ in reversed(sorted(found, key=lambda pair: -pair[0].entries.sum())):  # noqa: C413  # the later wins
            one.entries[taken] = False
            taken |= one.entries
        return [pair for pair in found if pair[0].entries.any()]


def _in_words(chosen: Array, classes: Sequence[MapClass]) -> str:
    return "any class" if chosen.all() else ", ".join(one.name for one, own in zip(classes, chosen) if own)


class TotalsTable:
    """Totals by class and year: with a column for each class, a column for each year, or a row for each total."""

    def __init__(self, path: str, unit: str | None, feedback: Feedback, encoding: str | None) -> None:
        tests = (
            lambda columns, below: any(
                k < len(below[0]) and _year(below[0][k]) for k, name in enumerate(columns) if name in YEAR_COLUMNS
            ),
            lambda columns, _: any(map(_year, columns[1:])),
        )
        self._table = table = find_table(path, Header("names year, or lists years,", tests), feedback, encoding)
        self.name, self._unit, self._feedback = table.name, unit, feedback
        self._entries: list[tuple[int, str, int, int]] = []
        """The row, the class, the year and the column of each total."""
        year, named = _first(table, YEAR_COLUMNS), _first(table, ("class", "code", "value", "lucode", "name"))
        if year and tests[0](table.columns, table.rows):
            columns = [
                k for k, name in enumerate(table.columns) if name not in ("", year, "total", "sum", "note", "notes")
            ]
            columns = [k for k in columns if table.columns[k] != named and any(readings(row[k]) for row in table.rows)]
            if named:
                columns = ([k for k in columns if measure_of(table.headers[k]).unit] or columns)[:1]
            for row, when in enumerate(table.years(year)):
                self._entries += [
                    (row, table.cell(row, named) if named else table.headers[k], when, k) for k in columns
                ]
        else:
            years = {k: _year(name) for k, name in enumerate(table.columns) if k and _year(name)}
            rows = [row for row, cells in enumerate(table.rows) if key(cells[0]) not in ("total", "sum")]
            self._entries = [(row, table.rows[row][0], when, k) for row in rows for k, when in years.items()]
        if not self._entries:
            raise UserError(f"{table.name} has no totals. Give it a column year, and a column for each class.")
        self.last_year = max(entry[2] for entry in self._entries)

    def totals(self, classes: Sequence[MapClass], cell_km2: float, cells: int) -> ClassTotals:
        """`cells` are those of the whole map, which tell the unit if every class is listed."""
        table, years = self._table, sorted({entry[2] for entry in self._entries})
        totals, headers = np.full((len(years), len(classes)), np.nan), [table.headers[0]]
        numbers = {
            k: table.numbers(table.columns[k], counts=self._unit == "cells", blanks=True) for *_, k in self._entries
        }
        for row, text, year, k in self._entries:
            bare = re.sub(r"(?i)\s*[(（][^()]*[)）]$|[ _](km2|km²|ha|cells)$", "", text)
            own = next((one for one in (find_classes(name, classes) for name in (text, bare)) if one.any()), None)
            if math.isnan(number := numbers[k][row]) or (own is None and not number):
                continue
            if own is None:
                raise _unknown(table, row, text, classes)
            if own.sum() > 1:
                way = "Give each its own total, or state all urban growth in New urban area (NEW_AREA)."
                raise table.problem(row, f"{text} is several classes. {way}")
            if number < 0 or not np.isnan(totals[years.index(year), own]).all():
                raise table.problem(row, f"give {text} one total for {year}, which is 0 or more.")
            totals[years.index(year), own] = number
            headers.append(text[len(bare) :] if text == table.headers[k] else table.headers[k])
        factor = _cells_per_unit(table, headers, self._unit, cell_km2) or self._fitting_unit(totals, cell_km2, cells)
        totals *= factor
        for year, whole in zip(years, totals.sum(axis=1).tolist()):
            stated = np.nansum(totals[years.index(year)])
            if abs(whole / cells - 1) > 0.02 or stated > 1.02 * cells:
                raise UserError(
                    f"The classes of {self.name} add up to {stated * cell_km2:,.6g} km² in {year}, and the maps cover "
                    f"{cells * cell_km2:,.6g} km². Check {UNIT}, or leave out a class, which then takes the rest."
                )
            if not math.isnan(whole):
                totals[years.index(year)] = whole_rows(totals[years.index(year)][None], np.array([cells]))[0]
            if abs(whole - cells) > len(classes):
                self._feedback.assume(
                    f"The totals of {year} in {self.name} are scaled by {cells / whole:.4f}, to fill the maps."
                )
        return ClassTotals(np.array(years), totals)

    def _fitting_unit(self, totals: Array, cell_km2: float, cells: int) -> float:
        """The cells that 1 stands for, in the unit in which a year's totals fill the maps."""
        for unit in ("cells", "km2", "hectares", "acres", "m2"):
            factor = 1 if unit == "cells" else KM2[unit] / cell_km2
            if (np.abs(totals.sum(axis=1) * factor / cells - 1) < 0.02).any():
                self._feedback.assume(f"{self.name} is read in {unit}, in which its classes fill the maps.")
                return factor
        raise UserError(f"{self.name} does not say what its numbers are. Set {UNIT} to cells, km2 or hectares.")


def _year(text: str) -> int:
    found = re.fullmatch(r"\D*((?:19|2[01])\d\d)(?:\.0)?(?:\D\w*)?", text)
    return int(found[1]) if found else 0


def read_carbon(path: str, classes: Sequence[MapClass], feedback: Feedback, encoding: str | None) -> Array:
    """Each class's tonnes of carbon a hectare, from a table in InVEST's layout."""
    header = Header("names lucode and c_above", [lambda columns, _: not set(_POOLS).isdisjoint(columns)])
    table = find_table(path, header, feedback, encoding)
    column = _first(table, ("lucode", "code", "value", "class", "name", "lulc_name"))
    if column is None:
        raise UserError(f"{table.name} has no column lucode. Add one, with the code of each class.")
    if lacking := [pool for pool in _POOLS if pool not in table.columns]:
        feedback.assume(f"{table.name} has no {', '.join(lacking)}, so that carbon is not counted.")
    stocks = np.sum([table.numbers(pool) for pool in _POOLS if pool in table.columns], axis=0)
    found = np.full(len(classes), np.nan)
    for k, one in enumerate(classes):
        rows = [row for row, text in enumerate(table.cells(column)) if find_classes(text, classes)[k]]
        own = [row for row in rows if readings(table.cell(row, column)).get(".") == one.code] or rows
        if len(set(stocks[own].tolist())) > 1 or (stocks[own] < 0).any():
            raise table.problem(own[-1], f"give {one.name} one stock of carbon, which is 0 or more.")
        found[k] = stocks[own[0]] if own else np.nan
        if len(set(stocks[rows].tolist())) > 1:
            feedback.assume(
                f"All of {one.name}, which is merged, has the carbon of its code {one.code} in {table.name}."
            )
    if missing := [f"{one.code} ({one.name})" for one, stock in zip(classes, found) if math.isnan(stock)]:
        raise UserError(
            f"{table.name} has no row for the classes {listed(missing)}. Add them, with 0 if they hold none."
        )
    return found
