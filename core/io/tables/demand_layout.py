"""Finding the years, the amounts and the zones in a demand table, with years down the side or across the top."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from .numerals import readings, year_of_date
from .table import Header, Table, find_table, key
from .units import KM2, NamedUnit, measure_of

UNIT = "Demand unit (DEMAND_UNIT)"
_AMOUNTS = ("area_km2", "cells", "new_area_km2", "new_cells", "population")
_PLAIN = (
    *_AMOUNTS,
    "area",
    "km2",
    "urban_area",
    "urban_area_km2",
    "urban_km2",
    "total_area_km2",
    "new_area",
    "new_km2",
    "urban_cells",
    "total_cells",
    "pop",
)
"""A column with one of these names is the amount, whatever else the table has."""
_YEAR = (
    "year",
    "years",
    "yr",
    "date",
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
_UNIT_COLUMNS = ("unit", "units")
_PER_HEAD = re.compile(r"(?:land|area)_per_(?:head|capita|person)_?(.*)")
_YEAR_IN_HEADER = re.compile(r"(?<!\d)(?:1[5-9]|2[0-4])\d\d(?!\d)")


@dataclass
class Entries:
    """One item of each list for each row of `table`."""

    table: Table
    years: list[int]
    amounts: list[float]
    """In km², cells or people."""
    kind: str
    """One of area_km2, cells and population."""
    new: bool
    label: str
    """The amount, as a message names it."""
    zones: list[str] | None
    per_head: list[float] | None = None
    """In m²."""
    across: bool = False


def read_entries(path: str, unit: str | None, encoding: str | None, feedback: Feedback) -> Entries:
    """`unit` is the user's, if given."""
    tests = (
        lambda columns: _has_year(columns) and any(measure_of(column).understood for column in columns),
        lambda columns: len(_year_columns(columns)) > 1 and not _has_year(columns[1:]),
        _has_year,
    )
    table = find_table(path, Header("names year, or lists years,", tests), feedback, encoding)
    across = len(_year_columns(table.columns)) > 1 and not tests[0](table.columns)
    if across and table.columns[0] in _YEAR and all(re.fullmatch(r"\d{4}", row[0]) for row in table.rows):
        across = False  # the headers only name editions, as in "projection of 2019"
    return _across(table, unit, feedback) if across else _down(table, unit, feedback)


def _has_year(columns: list[str]) -> bool:
    return any(column in _YEAR for column in columns)


def _year_columns(columns: list[str]) -> dict[int, int]:
    found = {k: set(_YEAR_IN_HEADER.findall(column)) for k, column in enumerate(columns)}
    return {k: int(years.pop()) for k, years in found.items() if len(years) == 1}


def _down(table: Table, unit: str | None, feedback: Feedback) -> Entries:
    year = next(column for column in _YEAR if column in table.columns)
    second, first = [""] * len(table.columns), table.rows[0]
    if len(table) > 1 and not any(map(readings, first)) and any(_states_unit(cell) for cell in first):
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
    k = _amount_column(table, headers, year, unit)
    table.ask_encoding([] if measure_of(headers[k]).understood else [headers[k]])
    measure = _settled(table, headers[k], [headers[k], *_stated_units(table)], unit, feedback)
    years = table.years(year)
    zone = "zone" if "zone" in table.columns else None
    if zone is None and len(set(years)) < len(years):
        zone = next(
            (name for name in ("zones", "zone_name", "district", "name", "region") if name in table.columns), None
        )
    kind, factor = _kind(measure)
    amounts = [value * factor for value in _numbers(table, table.columns[k], measure)]
    zones = table.cells(zone) if zone else None
    return Entries(table, years, amounts, kind, measure.new, headers[k], zones, _per_head(table))


def _across(table: Table, unit: str | None, feedback: Feedback) -> Entries:
    table, dated = _without_notes(table, feedback), _year_columns(table.columns)
    if any(re.search(r"\d{4} ?[-–] ?\d\d$", table.headers[k]) for k in dated):
        raise UserError(f"{table.name} has spans of years across the top. Head each column with its last year alone.")
    if list(dated) == [0, 1] and all(re.fullmatch(r"(19|20)\d[05]", row[0]) for row in table.rows):
        raise UserError(f"{table.name} has no header that names year. Add such a row.")
    labels = [k for k in range(len(table.columns)) if k not in dated and table.columns[k] not in ("note", "notes")]
    stems = {
        "" if year_of_date(table.headers[k]) else _YEAR_IN_HEADER.sub(" ", table.headers[k]).strip() for k in dated
    }
    if len({replace(measure_of(stem), understood=False) for stem in stems}) > 1 or len(set(dated.values())) < len(
        dated
    ):
        raise UserError(
            f"{table.name} lists a year twice, or different amounts, across the top. Keep one for each year."
        )
    values = {k: {row[k] for row in table.rows} for k in labels}
    said = [min(stems), *_stated_units(table), *(table.headers[k] for k in labels if _states_unit(table.headers[k]))]
    said += [
        text
        for k in labels
        if len(values[k]) == 1 and table.columns[k] != "zone"
        for text in values[k]
        if _states_unit(text)
    ]
    label = next((text for text in said if _states_unit(text)), "each number")
    measure = _settled(table, label, said, unit, feedback)
    naming = [k for k in labels if table.columns[k] == "zone"] or [
        k for k in labels if len(values[k]) == len(table) and all(values[k])
    ]
    if not naming and len(table) > 1:
        raise UserError(
            f"{table.name} has several rows under its years. Keep one, or name each in a column called zone."
        )
    names = list(table.columns)
    for k, year in dated.items():
        names[k] = str(year)
    table = replace(table, columns=names)
    kind, factor = _kind(measure)
    found = [
        (row, year, value * factor)
        for year in dated.values()
        for row, value in enumerate(_numbers(table, str(year), measure, blanks=True))
        if not math.isnan(value)
    ]
    if not found:
        raise UserError(f"{table.name} has no numbers under its years. Add them.")
    if len(found) < len(dated) * len(table):
        feedback.assume(f"Where {table.name} has no number, that year is skipped.")
    rows, years, amounts = map(list, zip(*found))
    zones = [table.rows[row][naming[0]] for row in rows] if naming else None
    return Entries(table.only(rows), years, amounts, kind, measure.new, label, zones, across=True)


def _without_notes(table: Table, feedback: Feedback) -> Table:
    """Rows at the foot that hold one text and no number."""
    count = len(table)
    while count > 1 and len(cells := list(filter(None, table.rows[count - 1]))) == 1:
        if readings(cells[0]) or len(re.findall(r"[^\W\d]", cells[0])) < 3 or re.match(r"\d{4}", cells[0]):
            break
        count -= 1
        feedback.assume(f"Line {table.lines[count]} of {table.name} is read as a note.")
    return table.only(range(count))


def _states_unit(text: str) -> bool:
    measure = measure_of(text)
    return bool(measure.unit) or measure.scale != 1 or (measure.understood and measure.new)


def _stated_units(table: Table) -> list[str]:
    units = {
        key(text): text for column in _UNIT_COLUMNS if column in table.columns for text in table.cells(column) if text
    }
    if len(units) > 1:
        raise UserError(f"{table.name} mixes the units {', '.join(list(units.values())[:5])}. Keep the rows of one.")
    return list(units.values())


def _amount_column(table: Table, headers: list[str], year: str, unit: str | None) -> int:
    others = {
        k: measure_of(header)
        for k, (header, column) in enumerate(zip(headers, table.columns))
        if column not in ("", year, "zone", *_UNIT_COLUMNS) and not _PER_HEAD.fullmatch(column)
    }
    numeric = [k for k in others if not others[k].rate and any(readings(row[k]) for row in table.rows[:100])]
    understood = [k for k in others if others[k].understood]
    choices = (
        [k for k in understood if unit and others[k].unit == unit],
        [k for k in others if table.columns[k] in _PLAIN and not others[k].rate],
        understood,
        numeric if len(numeric) == 1 and (unit or others[numeric[0]].unit or _stated_units(table)) else [],
    )
    found = next(filter(None, choices), [])
    if len(found) != 1:
        table.ask_encoding(table.headers)
        raise UserError(
            f"{table.name} has the columns {', '.join(filter(None, table.headers))}. Beside year, give it exactly one "
            f"of: {', '.join(_AMOUNTS)}; or one with another unit, like area_ha; or say what its one column of numbers "
            f"is in {UNIT}."
        )
    return found[0]


def _settled(table: Table, label: str, texts: list[str], unit: str | None, feedback: Feedback) -> NamedUnit:
    """What `texts` beside the numbers, the user's `unit` and, failing those, the titles say together."""
    said = [measure_of(text) for text in texts]
    units, scales = {one.unit for one in said if one.unit}, {one.scale for one in said} - {1}
    area = any(one.area and one.understood for one in said)
    if len(units) > 1 or len(scales) > 1 or any(one.rate for one in said):
        raise UserError(
            f"{table.name} calls its numbers {' and '.join(filter(None, texts))}, which is not one amount of land or "
            "people. Give totals or increases in one unit, like area_ha."
        )
    stated = next(iter(units), None)
    if unit and (unit != (stated or unit) or (area and not stated and unit == "population")):
        raise UserError(f"{table.name} says {label}, but {UNIT} is {unit}. Correct the header, or set that to auto.")
    phrases = [phrase for title in table.titles for phrase in re.split(r"(?i)[][(),:;]|\bin\b", title)]
    titles = [one for one in map(measure_of, phrases) if one.understood or one.only_scale]
    titled = {one.unit for one in titles if one.unit and not (area and one.unit == "population")}
    found = stated or unit
    if not found and len(titled) == 1:
        found = titled.pop()
        feedback.warn(f"Going by its title, {table.name} is in {found}. Confirm or correct that in {UNIT}.")
    elif not found and area and key(label) in _PLAIN:
        found = "km2"
    if not found:
        raise UserError(
            f"{table.name} does not say what its numbers are. Set {UNIT} to km2, hectares, m2, acres, square_miles, "
            "cells or population."
        )
    if not scales and len(scales := {one.scale for one in titles if one.unit in (None, found)} - {1}) == 1:
        feedback.warn(
            f"A title in {table.name} speaks of units of {min(scales):,.0f}, but its header does not, so the numbers "
            "are read as they stand. If they are scaled, say so in the header, like population (thousands)."
        )
    scale = max(one.scale for one in said)
    if (found in KM2 and found != "km2") or scale != 1:
        times = f"units of {scale:,.0f} " * (scale != 1)
        feedback.assume(f"{table.name} is read in {times}{found.replace('_', ' ').replace('population', 'people')}.")
    return NamedUnit(found, scale, any(one.new for one in said))


def _kind(measure: NamedUnit) -> tuple[str, float]:
    unit = measure.unit or "km2"
    return ("area_km2", KM2[unit] * measure.scale) if unit in KM2 else (unit, measure.scale)


def _numbers(table: Table, column: str, measure: NamedUnit, blanks: bool = False) -> list[float]:
    single = measure.scale == 1
    counts = single and measure.unit in ("population", "m2", "square_feet")
    return table.numbers(column, whole=single and measure.unit == "cells", counts=counts, blanks=blanks)


def _per_head(table: Table) -> list[float] | None:
    for column in table.columns:
        if match := _PER_HEAD.fullmatch(column):
            unit = measure_of(match[1]).unit if match[1] else "m2"
            if unit in KM2:
                values = table.numbers(column)
                return values if unit == "m2" else [value * KM2[unit] * 1e6 for value in values]
    return None
