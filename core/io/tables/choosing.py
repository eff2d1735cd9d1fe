"""The part of a published table that is meant: the user's row and column, and the choices if there are several."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from .numerals import EMPTY, readings, unflagged
from .table import Table, key

ROW, COLUMN, SHEET = "Demand row (DEMAND_ROW)", "Demand column (DEMAND_COLUMN)", "Demand sheet (DEMAND_SHEET)"
_MOST_LISTED = 30


def listed(names: Sequence[str]) -> str:
    """The distinct names, or the first thirty, for a message. Semicolons part them, as names may hold commas."""
    distinct = list(dict.fromkeys(filter(None, names)))
    return "; ".join(distinct[:_MOST_LISTED]) + f" and {len(distinct) - _MOST_LISTED:,} more" * (
        len(distinct) > _MOST_LISTED
    )


def folded(name: str) -> str:
    """A name as `key` spells it, without Latin accents."""
    return key(re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFD", name)))


def other_sheets(table: Table) -> str:
    """A further sentence for a refusal, if the table may be on another sheet."""
    return f" {SHEET} chooses another sheet: {listed(table.other_sheets)}." if table.other_sheets else ""


def find_column(table: Table, headers: Sequence[str], wanted: str, among: Sequence[int]) -> int:
    """Which of the columns `among` has the header that is `wanted`, or else one that holds those words."""
    for fits in (str.__eq__, _same, _holds):
        found = [k for k in among if fits(headers[k], wanted) or fits(table.headers[k], wanted)]
        if len(found) == 1:
            return found[0]
        if found:
            raise UserError(
                f"{table.name} has several columns called {wanted}: {'; '.join(headers[k] for k in found)}. Give one "
                f"whole name in {COLUMN}, or rename them."
            )
    table.ask_encoding(table.headers)
    raise UserError(
        f"{table.name} has no column {wanted}. Set {COLUMN} to one of: {listed([headers[k] for k in among])}."
        f"{other_sheets(table)}"
    )


def chosen_rows(table: Table, labels: Sequence[int], wanted: str, feedback: Feedback) -> Table:
    """The rows that have each of the names that are `wanted`, with | between them, in one of the columns `labels`."""
    for name in filter(None, map(str.strip, wanted.split("|"))):
        for fits in (str.__eq__, _same, _among, _holds):
            cells = {cell for k in labels for cell in {row[k] for row in table.rows} if fits(cell, name)}
            if cells:
                break
        else:
            table.ask_encoding(row[k] for row in table.rows for k in labels)
            names = row_names(table, labels)
            near = [one for one in names if folded(name)[:4] in folded(one)]
            choices = f"Set {ROW} to one of: {listed(near + names)}." if names else f"Leave {ROW} empty."
            raise UserError(f"{table.name} has no row {name}. {choices}{other_sheets(table)}")
        table = table.only([index for index, row in enumerate(table.rows) if any(row[k] in cells for k in labels)])
        feedback.assume(f"Of {table.name}, only what it lists for {listed(sorted(cells))} is read.")
    return table


def row_names(table: Table, labels: Sequence[int], years: Sequence[int] | None = None) -> list[str]:
    """A name for each row that `chosen_rows` takes, from as few of the columns `labels` as tell the rows apart.

    Rows of different `years` need not be told apart.
    """
    distinct = {k: {row[k] for row in table.rows} for k in labels}
    worded = {k: sum(len(cell) for cell in cells if not readings(cell)) / len(cells) for k, cells in distinct.items()}
    words = [k for k in labels if worded[k] > 0]
    used: list[int] = []

    def told_apart(columns: Sequence[int]) -> int:
        return len({(years and years[n], *(row[k] for k in columns)) for n, row in enumerate(table.rows)})

    for columns in (words, labels):
        while more := [k for k in columns if told_apart([*used, k]) > told_apart(used)]:
            used.append(max(more, key=lambda k: (told_apart([*used, k]), worded[k] > 3, -k)))
    return ["|".join(row[k] for k in sorted(used or words[:1])) for row in table.rows if used or words]


def without_flags(table: Table, columns: Sequence[int], feedback: Feedback) -> Table:
    """The table without the marks that follow the numbers in these columns."""
    rows = [[unflagged(cell) if k in columns else cell for k, cell in enumerate(row)] for row in table.rows]
    changed = (cell for row, plain in zip(table.rows, rows) for cell, bare in zip(row, plain) if cell != bare)
    if example := next(changed, None):
        feedback.assume(f"In {table.name}, the mark after a number, as in {example!r}, is a footnote and is ignored.")
    return replace(table, rows=rows)


def is_numeric(table: Table, column: int) -> bool:
    """Whether most of a column's first cells that hold anything are numbers."""
    cells = [cell for row in table.rows[:1000] if (cell := unflagged(row[column])).lower() not in EMPTY]
    return sum(bool(readings(cell)) for cell in cells) > len(cells) / 2


def _same(cell: str, name: str) -> bool:
    return folded(cell) == folded(name) != ""


def _among(cell: str, name: str) -> bool:
    """As "XX" is in Eurostat's "JAN,XX", and "Cairo" in the UN's "Al-Qahirah (Cairo)"."""
    return any(_same(part, name) for part in re.split(r"[,()]", cell))


def _holds(cell: str, name: str) -> bool:
    return bool(folded(name)) and f"_{folded(name)}_" in f"_{folded(cell)}_"
