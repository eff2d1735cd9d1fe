"""A table of the values that parameters take from a given period or year on, or when a condition becomes true."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ...analysis.heights.classes import CLASSES
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.parameters import Integer, Numeric
from ...io.tables.numerals import EMPTY, readings
from ...io.tables.table import Header, Table, checked_column, find_table, key, warn_of_unused
from ...models.heights.changes import CLASS, MEASURES, Between, Schedule, ScheduledChange, Trigger
from ...models.protocol import Plan

_FIRST_YEAR = 1500
"""From this number on, a period is a calendar year."""
_TIMES = ("period", "when")
_CONDITION = re.compile(r"([^<>=≤≥!]+)(<=|>=|==|[<>=≤≥])([^<>=≤≥]+)")
_SIGNS = {"≤": "<=", "≥": ">=", "==": "="}
_RANGE = re.compile(r"(?i)([\d.,]*\d(?:\s*%)?)\s*(?:to|[-–])\s*(\d[\d.,]*(?:\s*%)?)")


def read_schedule(
    path: str, parameters: Sequence[Numeric[float]], plan: Plan, feedback: Feedback, encoding: str | None = None
) -> Schedule:
    """Each row's year in the plan, rising, with the values that it sets. An empty cell changes nothing."""
    declared = {key(parameter.name): parameter for parameter in parameters}
    tests = (
        lambda names, _: any(name in names for name in _TIMES) and not declared.keys().isdisjoint(names),
        lambda names, _: any(name in names for name in _TIMES),
    )
    header = Header("names period or when", tests, dict.fromkeys(("year", "from_period", "from_year"), "period"))
    table = find_table(path, header, feedback, encoding)
    columns = {p.name: _values(table, name, p) for name, p in declared.items() if name in table.columns}
    if not columns:
        raise UserError(f"{table.name} sets no parameter. Give it a column for any of: {', '.join(declared)}.")
    notes = _holds_notes(table)
    warn_of_unused(table, [*(("period",) if notes else _TIMES), *declared], feedback)
    for parameter in parameters:
        ends = (end for v in columns.get(parameter.name, ()) for end in (v[:2] if isinstance(v, Between) else [v]))
        if parameter.unit == "%" and any(0 < (end or 0) < 1 for end in ends):
            feedback.warn(f"In {table.name}, {key(parameter.name)} is read as percent, so 0.5 is half of one percent.")
    triggers = [None if notes else _trigger(table, row) for row in range(len(table))]
    years = _years(table, triggers, plan, feedback)
    if any(triggers):
        feedback.assume(f"A row of {table.name} with a condition acts each time that the condition becomes true.")
    if any(isinstance(value, Between) for values in columns.values() for value in values):
        feedback.assume(f"A range in {table.name} gives a random value in each period, the same for every cell.")
    return tuple(
        ScheduledChange(
            years[row], {name: v for name, values in columns.items() if (v := values[row]) is not None}, triggers[row]
        )
        for row in sorted(range(len(table)), key=years.__getitem__)
    )


def described(change: ScheduledChange) -> tuple[str, str]:
    """Its condition, and what it sets."""
    values = (
        f"{name.lower()} {value.low:g} to {value.high:g}" if isinstance(value, Between) else f"{name.lower()} {value:g}"
        for name, value in change.values.items()
    )
    return str(change.when or ""), ", ".join(values)


def _with_column(table: Table, column: str, cells: Sequence[str]) -> Table:
    index = table.columns.index(column)
    return replace(table, rows=[[*row[:index], cell, *row[index + 1 :]] for row, cell in zip(table.rows, cells)])


def _values(table: Table, column: str, parameter: Numeric[float]) -> list[float | Between | None]:
    """Each cell is empty, a number, or a range like "20 to 80"."""
    ends = [found.groups() if (found := _RANGE.fullmatch(cell)) else (cell, cell) for cell in table.cells(column)]
    lows, highs = (checked_column(_with_column(table, column, cells), column, parameter) for cells in zip(*ends))
    values: list[float | Between | None] = []
    for row, (low, high) in enumerate(zip(lows, highs)):
        if low is None or high is None or low == high:
            values.append(low)
        elif low < high:
            values.append(Between(low, high, isinstance(parameter, Integer)))
        else:
            raise table.problem(row, f"{column} runs from {low:g} down to {high:g}. Put the lower value first.")
    return values


def _is_empty(table: Table, row: int, column: str) -> bool:
    return column not in table.columns or table.cell(row, column).lower() in EMPTY


def _holds_notes(table: Table) -> bool:
    """Whether a column called when, beside the periods, is only the user's own words."""
    if not all(name in table.columns for name in _TIMES):
        return False
    cells = [cell for cell in table.cells("when") if cell.lower() not in EMPTY]
    return bool(cells) and not any(
        re.search("[<>=≤≥]", cell) or key(cell).startswith(tuple(MEASURES)) for cell in cells
    )


def _trigger(table: Table, row: int) -> Trigger | None:
    if _is_empty(table, row, "when"):
        return None
    text = table.cell(row, "when")
    found = _CONDITION.fullmatch(text)
    if not found or key(found[1]) not in MEASURES:
        raise table.problem(
            row, f"when is {text!r}. Write one condition like mean_floors >= 5, on any of: {', '.join(MEASURES)}."
        )
    measure, sign, limit = key(found[1]), _SIGNS.get(found[2], found[2]), found[3].strip().lower()
    if measure == CLASS:
        if limit not in CLASSES:
            raise table.problem(row, f"when is {text!r}. Compare the class with a letter from a to e.")
        return Trigger(measure, sign, limit)
    percent = measure.endswith("_percent")
    limit = limit.rstrip("% ") if percent else limit
    number = _with_column(table.only([row]), "when", [limit]).numbers("when")[0] if readings(limit) else -1
    if number < 0 or (percent and number > 100):
        allowed = "from 0 to 100" if percent else "of 0 or more"
        raise table.problem(row, f"when is {text!r}. Compare {measure} with a number {allowed}.")
    return Trigger(measure, sign, number)


def _years(table: Table, triggers: Sequence[Trigger | None], plan: Plan, feedback: Feedback) -> list[int]:
    """A row with a condition needs no period, and then counts from the start."""
    dated = [row for row, when in enumerate(triggers) if when is None or not _is_empty(table, row, "period")]
    if dated and "period" not in table.columns:
        raise table.problem(dated[0], "when is empty. Give the row a condition, or the table a period column.")
    times = dict(zip(dated, table.only(dated).years("period"))) if dated else {}
    seen = set()
    for row, when in enumerate(triggers):
        time = times.get(row, 0)
        if time < 0 or (time, when) in seen:
            what = f"the condition {when} is" if when and time >= 0 else f"the period {time} is negative or is"
            raise table.problem(row, f"{what} listed twice. Correct or remove that row.")
        seen.add((time, when))
    years = dict(zip(times, _in_plan(table, list(times.values()), plan, feedback))) if times else {}
    return [years.get(row, plan.start_year) for row in range(len(table))]


def _in_plan(table: Table, times: list[int], plan: Plan, feedback: Feedback) -> list[int]:
    calendar = min(times) >= _FIRST_YEAR and plan.start_year > 0
    if plan.start_year == 0 and min(times) >= _FIRST_YEAR > plan.steps:
        raise UserError(f"{table.name} lists years, but the run has no dates. Give Start year, or list periods from 1.")
    years = times if calendar else [plan.start_year + time for time in times]
    feedback.assume(f"Each row of {table.name} holds from its {'year' if calendar else 'period'} on.")
    if late := [str(time) for time, year in zip(times, years) if year > plan.years[-1]]:
        feedback.warn(f"The run ends before {', '.join(late)} in {table.name}, so that has no effect. Run for longer.")
    return years
