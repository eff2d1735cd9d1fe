"""How large a table or a JSON file may be. Each limit is checked before the work that it bounds."""

from __future__ import annotations

import re

from ...framework.errors import UserError

MB = 2**20
MOST_BYTES = 50 * MB
MOST_UNPACKED = 100 * MB
MOST_ROWS = 500_000
MOST_COLUMNS = 1_000
MOST_CELLS = 5_000_000
MOST_SHEETS = 200
MOST_NESTING = 50
_SHORTEN = "Keep only the rows and columns that are needed."


def check_bytes(name: str, size: int, most: int = MOST_BYTES, remedy: str = "Check that it is the right file.") -> None:
    if size > most:
        raise UserError(f"{name} is larger than the limit of {most // MB:,} MB. {remedy}")


def check_shape(name: str, rows: int = 0, columns: int = 0, cells: int = 0, sheets: int = 0) -> None:
    for count, most, what in (
        (rows, MOST_ROWS, "rows"),
        (columns, MOST_COLUMNS, "columns"),
        (cells, MOST_CELLS, "cells"),
        (sheets, MOST_SHEETS, "sheets"),
    ):
        if count > most:
            raise UserError(f"{name} has more {what} than the limit of {most:,}. {_SHORTEN}")


def check_nesting(name: str, text: str, remedy: str) -> None:
    """Of JSON, whose parser takes a level of the stack for each bracket."""
    if text.count("[") + text.count("{") <= MOST_NESTING:
        return
    depth = 0
    outside_strings = "".join(text.replace("\\\\", "").replace('\\"', "").split('"')[::2])
    for bracket in re.sub(r"[^][{}]+", "", outside_strings):
        depth += 1 if bracket in "[{" else -1
        if depth > MOST_NESTING:
            raise UserError(f"{name} nests brackets deeper than the limit of {MOST_NESTING}. {remedy}")
