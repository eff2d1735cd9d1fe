"""Finding the years, the amounts and the zones in a demand table, with years down the side or across the top."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from itertools import repeat

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from .choosing import (
    COLUMN,
    ROW,
    SHEET,
    chosen_rows,
    find_column,
    folded,
    is_numeric,
    listed,
    other_sheets,
    row_names,
    without_flags,
)
from .demand_units import (
    AMOUNT_COLUMNS,
    PER_HEAD,
    PLAIN_COLUMNS,
    UNIT,
    UNIT_COLUMNS,
    kind_and_factor,
    land_per_head_in,
    numbers_in,
    settled_unit,
    stated_units,
    states_unit,
    units_in_labels,
)
from .numerals import EMPTY, readings, year_of_date
from .table import Header, Table, find_table, key
from .units import measure_of

YEAR_COLUMNS = (
    "year",
    "years",
    "yr",
    "time_period",
    "ref_date",
    "date",
    "time",
    "jahr",
    "année",
    "annee",
    "año",
    "ano",
    "anno",
    "jaar",
    "rok",
    "år",
    "год",
    "年",
    "年份",
    "年度",
    "연도",
)
_ZONE = ("zone", "zones", "zone_name", "district", "name", "region")
_VALUE = ("obs_value", "value")
"""What a table with one number in each row calls that. Its other columns say what the number is."""
_YEAR_IN_HEADER = re.compile(r"(?<!\d)(?:1[5-9]|2[0-4])\d\d(?!\d)")


@dataclass(frozen=True)
class DemandOptions:
    """The tool's parameters that say how to read a demand table."""

    land_per_head: float | None = None
    unit: str = "auto"
    totals: str = "auto"
    encoding: str | None = None
    household_size: float | None = None
    sheet: str | None = None
    row: str | None = None
    column: str | None = None

    @property
    def stated_unit(self) -> str | None:
        return None if self.unit == "auto" else self.unit


@dataclass
class Entries:
    """One item of each list for each row of `table`."""

    table: Table
    years: list[int]
    amounts: list[float]
    """In km², cells, people or homes."""
    kind: str
    """One of area_km2, cells, population and homes."""
    new: bool
    label: str
    """The amount, as a message names it."""
    zones: list[list[str]]
    """Each way in which the table names the rows' places, such as by name and by code. The best comes first."""
    per_head: list[float] | None = None
    """In m²."""
    across: bool = False


def read_entries(path: str, options: DemandOptions, feedback: Feedback) -> Entries:
    """The years and amounts in the sheet, rows and column that the `options` choose."""
    tests = (
        lambda columns, _: _has_year(columns) and any(measure_of(column).understood for column in columns),
        _heads_years,
        lambda columns, _: len(_year_columns(columns)) > 1 and not _has_year(columns[1:]),
        lambda columns, _: _has_year(columns),
    )
    header = Header("names year, or lists years,", tests, choose_sheet=f"name it in {SHEET}")
    table = find_table(path, header, feedback, options.encoding, options.sheet)
    if options.sheet and table.separator:
        feedback.warn(f"{table.name} is no workbook, so {SHEET} does not apply to it.")
    down = any(test(table.columns, table.rows[:3]) for test in tests[:2])
    return (_down if down or len(_year_columns(table.columns)) < 2 else _across)(table, options, feedback)


def _heads_years(columns: list[str], below: list[list[str]]) -> bool:
    """Whether a column of years has years below it, and the columns beside it have names."""
    for k in (k for k, column in enumerate(columns) if column in YEAR_COLUMNS):
        years = [row[k] for row in below if len(row) > k and row[k]]
        named = all(map(any, zip(columns[k : k + 2], [not cell for cell in below[0][k : k + 2]])))
        if years and named and all(_YEAR_IN_HEADER.fullmatch(year_of_date(cell) or cell) for cell in years):
            return len(columns) > k + 1 or k > 0
    return False


def _has_year(columns: list[str]) -> bool:
    return any(column in YEAR_COLUMNS for column in columns)


def _year_columns(columns: list[str]) -> dict[int, int]:
    found = {k: set(_YEAR_IN_HEADER.findall(column)) for k, column in enumerate(columns)}
    return {k: int(years.pop()) for k, years in found.items() if len(years) == 1}


def _down(table: Table, options: DemandOptions, feedback: Feedback) -> Entries:
    table, unit = _own_block(table, options.column, feedback), options.stated_unit
    # SDMX gives each column a second one of labels, which for years and values is empty.
    twice = [
        name in table.columns[:k] and not any(row[k] for row in table.rows) for k, name in enumerate(table.columns)
    ]
    table = replace(table, columns=["" if second else name for name, second in zip(table.columns, twice)])
    year = next(column for column in YEAR_COLUMNS if column in table.columns)
    second, first = [""] * len(table.columns), table.rows[0]
    if len(table) > 1 and not any(map(readings, first)) and any(states_unit(cell) for cell in first):
        second, table = first, table.only(range(1, len(table)))
    table = _without_notes(table, feedback)
    if (
        len(table) > 1
        and key(next(filter(None, table.rows[-1]))) == "total"
        and not re.search(r"\d", table.cells(year)[-1])
    ):
        feedback.assume(f"The total in line {table.lines[-1]} of {table.name} is left out.")
        table = table.only(range(len(table) - 1))
    headers = [f"{header} {below}".strip() for header, below in zip(table.headers, second)]
    k = _amount_column(table, headers, year, options)
    labels = [n for n, column in enumerate(table.columns) if n != k and column != year and not _is_about_value(column)]
    if options.row:
        table = chosen_rows(table, labels, options.row, feedback)
    table = without_flags(table, [k], feedback)
    # A published table marks a missing number, or has other columns that go on where this one ends.
    shared = options.column or options.row or table.columns[k] in _VALUE
    kept = [n for n, row in enumerate(table.rows) if row[k].lower() not in EMPTY or not (row[k] or shared)]
    if 0 < len(kept) < len(table):
        feedback.assume(f"Where {table.name} has no number, that year is skipped.")
        table = table.only(kept)
    table.ask_encoding([] if measure_of(headers[k]).understood else [headers[k]])
    said = [headers[k], *stated_units(table)] + (units_in_labels(table, labels) if table.columns[k] in _VALUE else [])
    measure = settled_unit(table, next(filter(states_unit, said), headers[k]), said, unit, feedback)
    years = table.years(year)
    worded = [n for n in labels if not is_numeric(table, n) or table.columns[n] in _ZONE]
    zones = _zones(table, worded, years) if "zone" in table.columns or len(set(years)) < len(years) else []
    kind, factor = kind_and_factor(measure)
    powers = table.numbers("unit_mult", blanks=True) if "unit_mult" in table.columns else [0] * len(table)
    if powers[0] > 0:
        feedback.assume(f"The numbers of {table.name} are multiplied by ten to the power in its column UNIT_MULT.")
    numbers = numbers_in(table, table.columns[k], measure if not powers[0] > 0 else replace(measure, scale=10))
    amounts = [value * factor * (10**power if power > 0 else 1) for value, power in zip(numbers, powers)]
    return Entries(table, years, amounts, kind, measure.new, headers[k], zones, land_per_head_in(table))


def _own_block(table: Table, column: str | None, feedback: Feedback) -> Table:
    """The table without what stands beside it, beyond an empty column, and has other rows or its own years."""
    gaps = [k for k, name in enumerate(table.columns) if not name and not any(row[k] for row in table.rows)]
    blocks = [table.part(range(a + 1, b)) for a, b in zip([-1, *gaps], [*gaps, len(table.columns)]) if b > a + 1]
    dated = [block for block in blocks if _has_year(block.columns) and len(block.columns) > 1 and len(block)]
    if not dated or (len(dated) == 1 and all(block.lines == dated[0].lines for block in blocks)):
        return table
    own = next((block for block in dated if column and folded(column) in map(folded, block.headers)), dated[0])
    feedback.assume(f"Of the tables side by side in {table.name}, that of {', '.join(own.headers)} is read.")
    return own


def _is_about_value(column: str) -> bool:
    return column in ("note", "notes", "unit_mult") or bool(re.match("obs_|conf_status", column))


def _zones(table: Table, labels: list[int], years: list[int] | None) -> list[list[str]]:
    """Each way to name the place of every row, best first. It asks for a row if no one column tells them apart."""
    if "zone" in table.columns:
        return [table.cells("zone")]
    names = row_names(table, labels, years)
    if names and "|" in names[0]:
        raise UserError(f"{table.name} has several series. Set {ROW} to one of: {listed(names)}.")
    columns = [[row[k] for row in table.rows] for k in labels]
    found = [cells for cells in columns if all(cells) and len(set(zip(years or repeat(0), cells))) == len(table)]
    return sorted(found, key=lambda cells: cells != names)


def _across(table: Table, options: DemandOptions, feedback: Feedback) -> Entries:
    table, dated, unit = _without_notes(table, feedback), _year_columns(table.columns), options.stated_unit
    if any(re.search(r"\d{4} ?[-–] ?\d\d$", table.headers[k]) for k in dated):
        raise UserError(f"{table.name} has spans of years across the top. Head each column with its last year alone.")
    if list(dated) == [0, 1] and all(re.fullmatch(r"(19|20)\d[05]", row[0]) for row in table.rows):
        raise UserError(f"{table.name} has no header that names year. Add such a row.")
    labels = [k for k in range(len(table.columns)) if k not in dated and not _is_about_value(table.columns[k])]
    if options.column:
        words = {k: folded(_YEAR_IN_HEADER.sub(" ", table.headers[k])) for k in dated}
        wanted = [k for k in dated if words[k] == folded(options.column)]
        wanted = wanted or [k for k in dated if f"_{folded(options.column)}_" in f"_{words[k]}_"]
        if len(wanted) < 2:
            raise UserError(
                f"{table.name} has its years across the top, and no two of them are headed {options.column}. Leave "
                f"{COLUMN} empty, and choose among its rows in {ROW}."
            )
        dated = {k: dated[k] for k in wanted}
    if options.row:
        table = chosen_rows(table, labels, options.row, feedback)
    table = without_flags(table, list(dated), feedback)
    table = table.only([n for n, row in enumerate(table.rows) if any(row[k] for k in dated)] or range(len(table)))
    stems = {
        "" if year_of_date(table.headers[k]) else _YEAR_IN_HEADER.sub(" ", table.headers[k]).strip() for k in dated
    }
    if len({replace(measure_of(stem), understood=False) for stem in stems}) > 1 or len(set(dated.values())) < len(
        dated
    ):
        raise UserError(
            f"{table.name} lists a year twice, or different amounts, across the top. Keep one for each year, or give "
            f"the words that head those to be read in {COLUMN}: {listed(sorted(stems))}."
        )
    naming = _zones(table, labels, None)
    if not naming and len(table) > 1:
        raise UserError(
            f"{table.name} has several rows under its years. Keep one, or name each in a column called zone."
        )
    said = [min(stems), *stated_units(table), *(table.headers[k] for k in labels if states_unit(table.headers[k]))]
    said += units_in_labels(table, labels)
    label = next((text for text in said if states_unit(text)), "each number")
    try:
        measure = settled_unit(table, label, said, unit, feedback)
    except UserError as error:
        several = f" It has several rows: {ROW} chooses one of {listed(naming[0])}." if len(table) > 1 else ""
        raise UserError(f"{error}{several}") from None
    names = list(table.columns)
    for k, year in dated.items():
        names[k] = str(year)
    table = replace(table, columns=names)
    kind, factor = kind_and_factor(measure)
    found = [
        (row, year, value * factor)
        for year in dated.values()
        for row, value in enumerate(numbers_in(table, str(year), measure, blanks=True))
        if not math.isnan(value)
    ]
    if not found:
        raise UserError(f"{table.name} has no numbers under its years. Add them.")
    if len(found) < len(dated) * len(table):
        feedback.assume(f"Where {table.name} has no number, that year is skipped.")
    rows, years, amounts = map(list, zip(*found))
    zones = [[names[row] for row in rows] for names in naming]
    return Entries(table.only(rows), years, amounts, kind, measure.new, label, zones, across=True)


def _without_notes(table: Table, feedback: Feedback) -> Table:
    """Rows at the foot that hold one text and no number."""
    count = len(table)
    while count > 1 and len(cells := list(filter(None, table.rows[count - 1]))) == 1:
        if readings(cells[0]) or len(re.findall(r"[^\W\d]", cells[0])) < 3 or re.match(r"\d{4}", cells[0]):
            break
        count -= 1
        feedback.assume(f"Line {table.lines[count]} of {table.name} is read as a note.")
        table = replace(table, titles=[*table.titles, cells[0]])
    return table.only(range(count))


def _amount_column(table: Table, headers: list[str], year: str, options: DemandOptions) -> int:
    unit = options.stated_unit
    others = {
        k: measure_of(header)
        for k, (header, column) in enumerate(zip(headers, table.columns))
        if column not in ("", year, "zone", *UNIT_COLUMNS) and not PER_HEAD.fullmatch(column)
    }
    numbers = [k for k in others if is_numeric(table, k) and table.columns[k] != "unit_mult"]
    if options.column:
        return find_column(table, headers, options.column, numbers or list(others))
    if numbers and _VALUE[1] in table.columns:  # FAOSTAT's column Area names a country
        others = {k: others[k] for k in numbers}
    numeric = [k for k in numbers if not others[k].rate]
    understood = [k for k in others if others[k].understood]
    choices = (
        [k for k in understood if unit and others[k].unit == unit],
        [k for k in others if table.columns[k] in PLAIN_COLUMNS and not others[k].rate],
        [k for k in understood if others[k].unit != "homes"],
        understood,
        [k for k in others if table.columns[k] in _VALUE],
        numeric if len(numeric) == 1 and (unit or others[numeric[0]].unit or stated_units(table)) else [],
    )
    found = next(filter(None, choices), [])
    if len(found) != 1:
        table.ask_encoding(table.headers)
        if len(numbers) > 1:
            units = "" if unit or all(others[k].unit for k in numbers) else f", and say what it holds in {UNIT}"
            raise UserError(
                f"{table.name} has several columns of numbers: {listed([headers[k] for k in numbers])}. Name the one "
                f"that is the demand in {COLUMN}{units}.{other_sheets(table)}"
            )
        raise UserError(
            f"{table.name} has the columns {', '.join(filter(None, table.headers))}. Beside year, give it exactly one "
            f"of: {', '.join(AMOUNT_COLUMNS)}; or one with another unit, like area_ha; or say what its one column "
            f"of numbers is in {UNIT}.{other_sheets(table)}"
        )
    return found[0]
