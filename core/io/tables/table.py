"""The one reader of users' tables, however their spreadsheet saved them."""

from __future__ import annotations

import csv
import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from pathlib import Path

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.parameters import Numeric
from .limits import check_shape
from .numerals import EMPTY, readings, tidy, year_of_date
from .sheets import Rows, is_workbook, read_sheets
from .text import ENCODING, ask_for_encoding, read_text
from .workbook_copy import UNCALCULATED

_SEPARATORS = ("\t", ";", ",", "|", " ")
_MOST_TITLE_ROWS = 200
_FOOTNOTE = re.compile(r"(?i)(data )?(sources?|notes?)\s*:|[*©]")
HeaderTest = Callable[[list[str], list[list[str]]], bool]
"""Whether a row is the header, from its columns and the first few rows below it."""
_NO_COMMENT = re.compile(r"#([A-Z/0]+[!?]|N/A|[0-9a-fA-F]{6})")
"""A spreadsheet's error, such as #REF!, or a colour."""


def key(name: str) -> str:
    """A header or a name with its case, spacing and punctuation folded: "Area (km²)" is area_km2."""
    return re.sub(r"[\W_]+", "_", unicodedata.normalize("NFKC", name).casefold()).strip("_")


@dataclass
class Table:
    name: str
    columns: list[str]
    """As `key` spells them."""
    rows: list[list[str]]
    lines: list[int]
    separator: str
    """Empty for a sheet of a workbook."""
    headers: list[str] = field(default_factory=list)
    """The columns as they were written."""
    titles: list[str] = field(default_factory=list)
    """The rows above the header, and the notes at the foot."""
    guessed: frozenset[str] = frozenset()
    """The letters that depend on a guess at the code page."""
    decimal_mark: str | None = None
    """That of a table whose publisher is known. Otherwise its own numbers must show it."""
    feedback: Feedback | None = None
    other_sheets: list[str] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.rows)

    def cells(self, column: str) -> list[str]:
        if self.columns.count(column) > 1:
            raise UserError(f"{self.name} has two columns named {column}. Remove or rename one.")
        index = self.columns.index(column)
        return [row[index] for row in self.rows]

    def cell(self, row: int, column: str) -> str:
        return self.only([row]).cells(column)[0]

    def texts(self, column: str) -> list[str]:
        """A column's cells, with a warning if their letters depend on a guess."""
        cells = self.cells(column)
        self.ask_encoding(cells)
        return cells

    def ask_encoding(self, texts: Iterable[str]) -> None:
        if self.guessed and self.feedback and (odd := next((text for text in texts if self.guessed & set(text)), None)):
            remedy = ask_for_encoding(self.feedback)
            self.feedback.warn(
                f"{self.name} is not UTF-8, and is read as Windows-1252. If {odd!r} looks wrong, {remedy}."
            )
            self.guessed = frozenset()

    def problem(self, row: int, text: str) -> UserError:
        odd = self.guessed & set(text)
        hint = f" The file is not UTF-8: if its letters look wrong, {ask_for_encoding(self.feedback)}." if odd else ""
        return UserError(f"{self.name}, line {self.lines[row]}: {text}{hint}")

    def only(self, rows: Sequence[int]) -> Table:
        return replace(self, rows=[self.rows[row] for row in rows], lines=[self.lines[row] for row in rows])

    def part(self, columns: range) -> Table:
        """These columns, with the rows that hold anything in them."""
        cut = slice(columns.start, columns.stop)
        part = replace(self, columns=self.columns[cut], headers=self.headers[cut], rows=[row[cut] for row in self.rows])
        return part.only([k for k, row in enumerate(part.rows) if any(row)])

    def numbers(self, column: str, whole: bool = False, counts: bool = False, blanks: bool = False) -> list[float]:
        """A column's numbers. With `blanks`, an empty cell is NaN.

        `whole` numbers must have no decimals, and `counts` seldom do. Either settles that "1,234" is over a thousand.
        """
        return [self._number(row, column, text, whole, counts, blanks) for row, text in enumerate(self.cells(column))]

    def years(self, column: str) -> list[int]:
        """A column's whole numbers, where a date stands for its year."""
        cells = [year_of_date(text) or text for text in self.cells(column)]
        if self.feedback and cells != self.cells(column):
            self.feedback.assume(f"Each date in {self.name} stands for its year.")
        return [int(self._number(row, column, text, True, False, False)) for row, text in enumerate(cells)]

    def _number(self, row: int, column: str, text: str, whole: bool, counts: bool, blanks: bool) -> float:
        values = readings(text)
        if not values:
            if blanks and tidy(text).lower() in EMPTY:
                return math.nan
            if text.startswith((UNCALCULATED, "of:=")):
                raise self.problem(
                    row, f"{column} is a formula with no stored result. Open the file in a spreadsheet and save it."
                )
            raise self.problem(row, f"{column} is {text!r}, which is not a number. Correct or remove that row.")
        value = next(iter(values.values()))
        if len(set(values.values())) > 1:
            sign = self.decimal_mark or self._shown_mark
            sign = sign or (("," if "." in tidy(text) else ".") if whole or counts else None)
            if sign is None:
                raise self.problem(
                    row,
                    f"{text} in {column} could be {values['.']:g} or {values[',']:g}. Write "
                    "it without a thousands mark, or with other than three decimals.",
                )
            value = values[sign]
        if whole and not value.is_integer():
            raise self.problem(row, f"{column} is {text}. Make it a whole number.")
        return value

    @cached_property
    def _shown_mark(self) -> str | None:
        """What the table's unambiguous numbers show. Failing those, a table with unquoted commas uses the point.

        A workbook's true numbers always come with a point, which says nothing of those that were typed as text.
        """
        marks = set()
        for text in {cell for row in self.rows for cell in row if "," in cell or self.separator}:
            fitting = list(readings(text))
            marks.update(fitting if len(fitting) == 1 else [])
        if len(marks) == 1:
            return marks.pop()
        return (
            "." if not marks and self.separator == "," and not any("," in "".join(row) for row in self.rows) else None
        )


@dataclass(frozen=True)
class Header:
    """How to know a table's header, from its cells as `key` and `aliases` spell them."""

    wanted: str
    """For a message, as in "names year"."""
    tests: Sequence[HeaderTest]
    """From the best to the least that will do. A later one is tried only if no row passes those before it."""
    aliases: dict[str, str] = field(default_factory=dict)
    choose_sheet: str = "move it to the front or save it alone"
    """How the user gets another sheet than the first that fits."""

    def columns(self, cells: list[str]) -> list[str]:
        """A header of SDMX, such as "TIME_PERIOD: Time period", goes by its code."""
        return [
            self.aliases.get(name, name) for name in (key(re.sub(r"^([A-Z_]{3,}): .*", r"\1", cell)) for cell in cells)
        ]


def read_table(
    path: str,
    required: Sequence[str],
    aliases: dict[str, str] | None = None,
    feedback: Feedback | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Table:
    """The rows under the first line that names every `required` column; `aliases` give columns other names."""
    header = Header(
        f"names {' and '.join(required)}", [lambda columns, _: set(required) <= set(columns)], aliases or {}
    )
    return find_table(path, header, feedback, encoding, sheet)


def find_table(
    path: str, header: Header, feedback: Feedback | None = None, encoding: str | None = None, sheet: str | None = None
) -> Table:
    """From a text file, or from a workbook's `sheet`, which is by default the first that has such a header."""
    name, guessed = Path(path).name, frozenset[str]()
    if is_workbook(path):
        if encoding and feedback:
            feedback.warn(f"{name} is a workbook, so {ENCODING} does not apply to it.")
        if table := _from_sheets(name, read_sheets(path), header, sheet, feedback):
            return replace(table, feedback=feedback)
    else:
        text, guessed = read_text(path, feedback, encoding)
        for test in header.tests:
            for separator in _SEPARATORS:
                if table := _below_header(name, _filled(_split(name, text, separator)), header, test, separator):
                    return replace(table, guessed=guessed, feedback=feedback)
        if text.lstrip().startswith("<"):
            raise UserError(f"{name} is a web page or XML. Open it in a spreadsheet, and save it as .xlsx or CSV.")
    hint = f" If it has one, {ask_for_encoding(feedback)}." if guessed else ""
    raise UserError(f"{name} has no header that {header.wanted} and has rows below it. Add such a row.{hint}")


def _from_sheets(
    name: str, sheets: dict[str, Rows], header: Header, chosen: str | None, feedback: Feedback | None
) -> Table | None:
    if chosen is not None and chosen not in sheets:
        wanted, chosen = chosen, next((sheet for sheet in sheets if key(sheet) == key(chosen)), None)
        if chosen is None:
            raise UserError(f"{name} has no sheet {wanted}. Choose from {', '.join(sheets)}.")
    for test in header.tests:
        fitting = [
            sheet
            for sheet, rows in sheets.items()
            if chosen in (None, sheet) and next(_headers(_top(_filled(rows)), header, test), None) is not None
        ]
        if fitting and (table := _below_header(name, _filled(sheets[fitting[0]]), header, test, "")):
            if feedback and len(fitting) > 1:
                feedback.warn(
                    f"{name} has such a table on the sheets {', '.join(fitting)}. The first, {fitting[0]}, is read. "
                    f"To use another, {header.choose_sheet}."
                )
            elif feedback and len(sheets) > 1:
                feedback.assume(f"The sheet {fitting[0]} of {name} is read.")
            return replace(table, other_sheets=[sheet for sheet in sheets if sheet != fitting[0]])
    if len(sheets) > 1:
        where = f"The sheet {chosen} of {name} has no" if chosen else f"No sheet of {name} has a"
        raise UserError(
            f"{where} header that {header.wanted} and has rows below it. Its sheets are {', '.join(sheets)}."
        )
    return None


def _split(name: str, text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    def lines() -> Iterator[str]:
        for match in re.finditer(r"[^\n]*\n|[^\n]+", text):
            if (columns := match[0].count(separator)) > 100_000:
                check_shape(name, columns=columns)
            yield match[0].replace("\xa0", " ")

    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True)
    try:
        for cells in reader:
            yield reader.line_num, cells
    except csv.Error as error:
        raise UserError(f"{name} cannot be read as a table ({error}). Save it again as CSV.") from None


def _filled(rows: Iterable[tuple[int, list[str]]]) -> Iterator[tuple[int, list[str]]]:
    """The rows that are neither empty nor comments, trimmed."""
    for line, row in rows:
        if any(row):
            cells = [cell.replace("\xa0", " ").strip(" \t\n\u200b\ufeff") for cell in row]
            if any(cells) and (not cells[0].startswith("#") or _NO_COMMENT.fullmatch(cells[0])):
                yield line, cells


def _top(rows: Iterator[tuple[int, list[str]]]) -> Rows:
    return list(islice(rows, _MOST_TITLE_ROWS + 2))


def _headers(top: Rows, header: Header, test: HeaderTest) -> Iterator[int]:
    """The places of those of the `top` rows that pass the test, and have rows below them."""
    for index, (_, cells) in enumerate(top[:-1]):
        columns = header.columns(cells)
        if sum(map(bool, columns)) > 1 and test(columns, [row for _, row in top[index + 1 : index + 4]]):
            yield index


def _below_header(
    name: str, rows: Iterator[tuple[int, list[str]]], header: Header, test: HeaderTest, separator: str
) -> Table | None:
    top = _top(rows)
    for index in _headers(top, header, test):
        cells = top[index][1]
        body = [(line, row) for line, row in top[index + 1 :] if row != cells]
        if body and (len(body[0][1]) > 1 or index + 2 == len(top)):
            columns = header.columns(cells)
            width = max(k for k, column in enumerate(columns) if column) + 1
            check_shape(name, columns=width)
            titles = [",".join(filter(None, row)) for _, row in top[:index]]
            table = Table(name, columns[:width], [], [], separator, cells[:width], titles)
            _fill(table, body)
            _fill(table, (row for row in rows if row[1] != cells))
            while len(table) > 1 and _is_footnote(table.rows[-1]):
                table.titles.append(",".join(filter(None, table.rows[-1])))
                del table.rows[-1], table.lines[-1]
            return table
    return None


def _is_footnote(cells: list[str]) -> bool:
    return bool(_FOOTNOTE.match(next(filter(None, cells), ""))) and not any(map(readings, cells))


def _fill(table: Table, rows: Iterable[tuple[int, list[str]]]) -> None:
    """Beside a table in a workbook may stand anything. In a text file, a value too many means that one was split."""
    width = len(table.columns)
    for line, cells in rows:
        if table.separator and any(cells[width:]) and not _is_footnote(cells):
            raise UserError(
                f"{table.name}, line {line}: there are more values than the header has columns. If a decimal comma or "
                "a thousands mark split a number, remove it or save the table with semicolons."
            )
        if any(cells[:width]):
            table.rows.append((cells + [""] * width)[:width])
            table.lines.append(line)
            check_shape(table.name, cells=len(table.rows) * width)


def checked_column(table: Table, column: str, parameter: Numeric) -> list[float | None]:
    """A column's values as the parameter takes them, and None for each empty cell."""
    if parameter.unit == "%":
        table = replace(table, rows=[[cell.rstrip("% ") for cell in row] for row in table.rows])
    values = []
    for row, number in enumerate(table.numbers(column, blanks=True)):
        try:
            values.append(None if math.isnan(number) else parameter.check(number))
        except UserError as error:
            raise table.problem(row, str(error)) from None
    return values


def warn_of_unused(table: Table, known: Sequence[str], feedback: Feedback) -> None:
    """A misspelt column would otherwise be a setting that silently does nothing."""
    if unused := [column for column in table.columns if column and column not in (*known, "note", "notes")]:
        feedback.warn(f"{table.name} has columns that are not used: {', '.join(unused)}. It takes {', '.join(known)}.")
