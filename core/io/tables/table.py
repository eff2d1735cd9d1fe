"""The one reader of users' tables, however their spreadsheet saved them."""

from __future__ import annotations

import codecs
import csv
import io
import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.parameters import Numeric

_SEPARATORS = ("\t", ";", ",", "|", " ")
_FULL_WIDTH = {code + 0xFEE0: code for code in map(ord, "0123456789+-.,")}
_EMPTY = ("", "-", "na", "n/a", "#n/a", "nan", "null", "none")


def read_text(path: str, feedback: Feedback | None = None) -> str:
    """A text file in UTF-8, UTF-16 or UTF-32, with or without a mark, else in Windows-1252; with plain line ends."""
    data, name = Path(path).read_bytes(), Path(path).name
    encoding, errors = "utf-8", "surrogateescape"
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding, errors = "utf-32", "strict"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding, errors = "utf-16", "strict"
    elif data.count(0) > len(data) / 4:
        encoding, errors = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be", "strict"
    try:
        text = data.decode(encoding, errors).lstrip("\ufeff").rstrip("\0\x1a")
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise UserError(f"{name} is not a text file, or is cut short. Save it again as text (a table as CSV).")
    # Each byte that is not UTF-8 is read on its own, so that one stray byte spoils nothing else.
    read = re.sub("[\udc80-\udcff]", lambda byte: bytes([ord(byte[0]) & 255]).decode("cp1252", "replace"), text)
    if feedback and read != text:
        word = next(new for old, new in zip(re.split("[ \t\r\n,;]", text), re.split("[ \t\r\n,;]", read)) if old != new)
        feedback.warn(f"{name} is not UTF-8, and is read as Windows-1252. If {word!r} looks wrong, save it as UTF-8.")
    return re.sub(r"\r+\n?", "\n", read)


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

    def __len__(self) -> int:
        return len(self.rows)

    def texts(self, column: str) -> list[str]:
        if self.columns.count(column) > 1:
            raise UserError(f"{self.name} has two columns named {column}. Remove or rename one.")
        return [row[self.columns.index(column)] for row in self.rows]

    def problem(self, row: int, text: str) -> UserError:
        return UserError(f"{self.name}, line {self.lines[row]}: {text}")

    def numbers(self, column: str, whole: bool = False, counts: bool = False, blanks: bool = False) -> list[float]:
        """A column's numbers. With `blanks`, an empty cell is NaN.

        `whole` numbers must have no decimals, and `counts` seldom do. Either settles that "1,234" is over a thousand.
        """
        numbers = []
        mark = self._decimal_mark()
        for row, text in enumerate(self.texts(column)):
            tidy = _tidy(text)
            if tidy.lower() in _EMPTY and blanks:
                numbers.append(math.nan)
                continue
            readings = {sign: value for sign in ".," if (value := _number(tidy, sign)) is not None}
            if len(set(readings.values())) > 1:
                sign = mark or (("," if "." in tidy else ".") if whole or counts else None)
                if sign is None:
                    raise self.problem(
                        row,
                        f"{text} in {column} could be {readings['.']:g} or {readings[',']:g}. Write "
                        "it without a thousands mark, or with other than three decimals.",
                    )
                readings = {sign: readings[sign]}
            if not readings:
                raise self.problem(row, f"{column} is {text!r}, which is not a number. Correct or remove that row.")
            numbers.append(next(iter(readings.values())))
            if whole and not numbers[-1].is_integer():
                raise self.problem(row, f"{column} is {text}. Make it a whole number.")
        return numbers

    def _decimal_mark(self) -> str | None:
        """What the table's unambiguous numbers show. Failing those, a table with unquoted commas uses the point."""
        marks = set()
        for text in (_tidy(cell) for row in self.rows for cell in row):
            fitting = [sign for sign in ".," if _number(text, sign) is not None]
            marks.update(fitting if len(fitting) == 1 else [])
        if len(marks) == 1:
            return marks.pop()
        return (
            "." if not marks and self.separator == "," and not any("," in "".join(row) for row in self.rows) else None
        )


def _tidy(text: str) -> str:
    return re.sub(r"(?<=\d)[\s'’](?=\d{3}(?!\d))", "", text.translate(_FULL_WIDTH).lstrip("'")).replace("−", "-")


def _number(text: str, mark: str) -> float | None:
    group = "," if mark == "." else "."
    digits = rf"(?:\d*|[1-9]\d{{0,2}}(?:[{group}]\d{{2,3}})*[{group}]\d{{3}})"
    if re.search(r"\d", text.lower().split("e")[0]) and re.fullmatch(
        rf"[-+]?{digits}(?:[{mark}]\d*)?(?:[eE][-+]?\d+)?", text
    ):
        value = float(text.replace(group, "").replace(mark, "."))
        return value if math.isfinite(value) else None
    return None


def read_table(
    path: str, required: Sequence[str], aliases: dict[str, str] | None = None, feedback: Feedback | None = None
) -> Table:
    """The rows under the first line that names every `required` column; `aliases` give columns other names."""
    name, text = Path(path).name, read_text(path, feedback)
    for separator in _SEPARATORS:
        rows = _rows(name, text, separator)
        for index, (_, cells) in enumerate(rows):
            columns = [(aliases or {}).get(key(cell), key(cell)) for cell in cells]
            if set(required) <= set(columns) and sum(map(bool, columns)) > 1:
                body = [(line, row) for line, row in rows[index + 1 :] if row != cells]
                if body and (len(body[0][1]) > 1 or index + 2 == len(rows)):
                    return _table(name, columns, body, separator)
    raise UserError(f"{name} has no header that names {' and '.join(required)} and has rows below it. Add such a row.")


def _rows(name: str, text: str, separator: str) -> list[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text.replace("\xa0", " ")), delimiter=separator, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [cell.strip(" \t\u200b\ufeff") for cell in cells]) for cells in reader]
    except csv.Error as error:
        raise UserError(f"{name} cannot be read as a table ({error}). Save it again as CSV.") from None
    return [(line, cells) for line, cells in rows if any(cells) and not cells[0].startswith("#")]


def _table(name: str, columns: list[str], body: list[tuple[int, list[str]]], separator: str) -> Table:
    width = max(index for index, column in enumerate(columns) if column) + 1
    for line, cells in body:
        if any(cells[width:]):
            raise UserError(
                f"{name}, line {line}: there are more values than the header has columns. If a decimal comma or a "
                "thousands mark split a number, remove it or save the table with semicolons."
            )
    rows = [(cells + [""] * width)[:width] for _, cells in body]
    return Table(name, columns[:width], rows, [line for line, _ in body], separator)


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
