"""What the numbers of a demand table measure, as its headers, labels and titles and the user say."""

from __future__ import annotations

import re

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from .choosing import ROW
from .table import Table, key
from .units import KM2, NamedUnit, measure_of

UNIT = "Demand unit (DEMAND_UNIT)"
AMOUNT_COLUMNS = ("area_km2", "cells", "new_area_km2", "new_cells", "population")
PLAIN_COLUMNS = (
    *AMOUNT_COLUMNS,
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
UNIT_COLUMNS = ("unit", "units", "unit_measure")
_SCALE_WORD = re.compile(r"\b(?i:thousands?|millions?|lakhs?|crores?)\b(?! [A-Z][a-z])")  # not Thousand Oaks
PER_HEAD = re.compile(r"(?:land|area)_per_(?:head|capita|person)_?(.*)")


def states_unit(text: str) -> bool:
    """Whether the text names a unit, a scale such as thousands, or an increase."""
    measure = measure_of(text)
    return bool(measure.unit) or measure.scale != 1 or (measure.understood and measure.new)


def stated_units(table: Table) -> list[str]:
    """The one unit that the table's columns of units hold, or none. It refuses several."""
    units = {
        key(text): text for column in UNIT_COLUMNS if column in table.columns for text in table.cells(column) if text
    }
    if len(units) > 1:
        raise UserError(f"{table.name} mixes the units {', '.join(list(units.values())[:5])}. Choose one in {ROW}.")
    return list(units.values())


def units_in_labels(table: Table, labels: list[int]) -> list[str]:
    """What the columns that are the same in every row say of the unit, as "Population, total" does."""
    alike = [k for k in labels if table.columns[k] != "zone" and len({row[k] for row in table.rows}) == 1]
    return [table.rows[0][k] for k in alike if states_unit(table.rows[0][k]) and "code" not in table.columns[k]]


def settled_unit(table: Table, label: str, texts: list[str], unit: str | None, feedback: Feedback) -> NamedUnit:
    """What `texts` beside the numbers, the user's `unit` and, failing those, the titles say together."""
    said = [measure_of(text) for text in texts]
    units, scales = {one.unit for one in said if one.unit}, {one.scale for one in said} - {1}
    area = any(one.area and one.understood for one in said)
    if unit not in (None, "homes") or len(units) > 1:  # a column of land may be headed by its use
        units -= {"homes"}
    if len(units) > 1 or len(scales) > 1 or any(one.rate for one in said):
        raise UserError(
            f"{table.name} calls its numbers {' and '.join(filter(None, texts))}, which is not one amount of land or "
            "people. Give totals or increases in one unit, like area_ha."
        )
    stated = next(iter(units), None)
    if unit and (unit != (stated or unit) or (area and not stated and unit in ("population", "homes"))):
        raise UserError(f"{table.name} says {label}, but {UNIT} is {unit}. Correct the header, or set that to auto.")
    phrases = [phrase for title in table.titles for phrase in re.split(r"(?i)[][():;]|,(?!\d)|\bin\b", title)]
    titles = [one for one in map(measure_of, phrases) if one.understood or one.only_scale]
    spelt = (re.sub(r"(?i)\b(ha|ac)\b", " ", phrase) for phrase in phrases)  # Ha Noi is no unit
    named = [one for one in map(measure_of, spelt) if not one.rate]
    titled = next(
        filter(None, ({one.unit for one in some if one.unit} - {"population" * area} for some in (titles, named))),
        set(),
    )
    found, titled = stated or unit, titled - {"homes"} or titled
    if not found and len(titled) == 1:
        found = titled.pop()
        feedback.warn(f"Going by its title, {table.name} is in {found}. Confirm or correct that in {UNIT}.")
    elif not found and area and key(label) in PLAIN_COLUMNS:
        found = "km2"
    if not found:
        raise UserError(
            f"{table.name} does not say what its numbers are. Set {UNIT} to km2, hectares, m2, acres, square_miles, "
            "cells, population or homes."
        )
    scale, by_title = max(one.scale for one in said), ""
    if not scales and len(scales := {one.scale for one in titles if one.unit in (None, found)} - {1}) == 1:
        if {measure_of(phrase).unit for phrase in phrases} <= {None, found} or any(
            one.unit == found and one.scale != 1 for one in titles
        ):
            scale, by_title = min(scales), ", as its title says"
        else:
            feedback.warn(
                f"A title in {table.name} speaks of units of {min(scales):,.0f}, but of other amounts too, so the "
                "numbers are read as they stand. If they are scaled, say so in the header, like population (thousands)."
            )
    if scale == 1 and not scales and (word := next(filter(None, map(_SCALE_WORD.search, table.titles)), None)):
        feedback.warn(
            f"{table.name} speaks of {word[0]}, but its numbers are read as they stand. If they are scaled, say so "
            "in the header, like population (thousands)."
        )
    if (found in KM2 and found != "km2") or scale != 1:
        times, what = f"units of {scale:,.0f} " * (scale != 1), found.replace("_", " ").replace("population", "people")
        feedback.assume(f"{table.name} is read in {times}{what}{by_title}.")
    return NamedUnit(found, scale, any(one.new for one in said))


def kind_and_factor(measure: NamedUnit) -> tuple[str, float]:
    """One of area_km2, cells, population and homes, and what turns the table's numbers into it."""
    unit = measure.unit or "km2"
    return ("area_km2", KM2[unit] * measure.scale) if unit in KM2 else (unit, measure.scale)


def numbers_in(table: Table, column: str, measure: NamedUnit, blanks: bool = False) -> list[float]:
    single = measure.scale == 1
    counts = single and measure.unit in ("population", "homes", "m2", "square_feet")
    return table.numbers(column, whole=single and measure.unit == "cells", counts=counts, blanks=blanks)


def land_per_head_in(table: Table) -> list[float] | None:
    """The m² a head in each row, if a column gives them."""
    for column in table.columns:
        if match := PER_HEAD.fullmatch(column):
            unit = measure_of(match[1]).unit if match[1] else "m2"
            if unit in KM2:
                values = table.numbers(column)
                return values if unit == "m2" else [value * KM2[unit] * 1e6 for value in values]
    return None
