"""A table of the values that parameters take from a given period or year on."""

from __future__ import annotations

from collections.abc import Sequence

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.parameters import Numeric
from ...io.tables.table import Header, Table, checked_column, find_table, key, warn_of_unused
from ...models.heights.parameters import Schedule
from ...models.protocol import Plan

_FIRST_YEAR = 1500
"""From this number on, a period is a calendar year."""


def read_schedule(
    path: str, parameters: Sequence[Numeric[float]], plan: Plan, feedback: Feedback, encoding: str | None = None
) -> Schedule:
    """Each row's year in the plan, rising, with the values that it sets. An empty cell changes nothing."""
    declared = {key(parameter.name): parameter for parameter in parameters}
    tests = (lambda names: "period" in names and not declared.keys().isdisjoint(names), {"period"}.issubset)
    header = Header("names period", tests, dict.fromkeys(("year", "from_period", "from_year"), "period"))
    table = find_table(path, header, feedback, encoding)
    columns = {p.name: checked_column(table, name, p) for name, p in declared.items() if name in table.columns}
    if not columns:
        raise UserError(f"{table.name} sets no parameter. Give it a column for any of: {', '.join(declared)}.")
    warn_of_unused(table, ["period", *declared], feedback)
    for parameter in parameters:
        if parameter.unit == "%" and any(0 < (value or 0) < 1 for value in columns.get(parameter.name, ())):
            feedback.warn(f"In {table.name}, {key(parameter.name)} is read as percent, so 0.5 is half of one percent.")
    years = _years(table, plan, feedback)
    rows = sorted(range(len(table)), key=years.__getitem__)
    return tuple(
        (years[row], {name: value for name, values in columns.items() if (value := values[row]) is not None})
        for row in rows
    )


def _years(table: Table, plan: Plan, feedback: Feedback) -> list[int]:
    times = table.years("period")
    first = {time: row for row, time in reversed(list(enumerate(times)))}
    for row, time in enumerate(times):
        if time < 0 or first[time] != row:
            raise table.problem(row, f"the period {time} is negative or is listed twice. Correct or remove that row.")
    calendar = min(times) >= _FIRST_YEAR and plan.start_year > 0
    if plan.start_year == 0 and min(times) >= _FIRST_YEAR > plan.steps:
        raise UserError(f"{table.name} lists years, but the run has no dates. Give Start year, or list periods from 1.")
    years = times if calendar else [plan.start_year + time for time in times]
    feedback.assume(f"Each row of {table.name} holds from its {'year' if calendar else 'period'} on.")
    if late := [str(time) for time, year in zip(times, years) if year > plan.years[-1]]:
        feedback.warn(f"The run ends before {', '.join(late)} in {table.name}, so that has no effect. Run for longer.")
    return years
