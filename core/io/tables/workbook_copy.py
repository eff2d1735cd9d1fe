"""A copy of a workbook in which GDAL will see what the user sees.

GDAL gives 0.05 for a cell that shows 5%, nothing for a formula that was never calculated, and the same text for the
number 1.234 and for the typed "1.234", which may be over a thousand. The copy spells these out. Making it also checks
the limits, before GDAL holds a whole sheet in memory.
"""

from __future__ import annotations

import re
import zipfile
from pathlib import Path

from .limits import MOST_COLUMNS, MOST_UNPACKED, check_bytes, check_shape

UNCALCULATED = "=formula"
_PARTS = re.compile(
    r"mimetype|content\.xml|settings\.xml|META-INF/.*|\[Content_Types\]\.xml|.*\.rels|xl/(worksheets/)?[^/]*\.xml"
)
_LONGEST_GAP = 100
_BUILT_IN_PERCENT = ("9", "10")


def _element(name: str) -> re.Pattern[str]:
    """Matches the prefix, the attributes and any content. It never looks past the next element of its name."""
    return re.compile(rf"<(\w+:|){name}(\s[^<>]*?|)(?:/>|>([^<]*(?:<(?!/?\1{name}[\s>/])[^<]*)*)</\1{name}>)")


_CELL, _ROW, _VALUE, _STYLES = map(_element, ("c", "row", "v", "cellXfs"))
_ODS_CELL, _ODS_ROW = _element("(?:covered-)?table-cell"), _element("table-row")


def copy_workbook(path: str, folder: Path) -> Path:
    name = Path(path).name
    with zipfile.ZipFile(path) as book:
        parts = [part for part in book.infolist() if _PARTS.fullmatch(part.filename)]
        check_bytes(f"Unpacked, {name}", sum(part.file_size for part in parts), MOST_UNPACKED, "Save the sheet alone.")

        def text_of(part: zipfile.ZipInfo) -> str:
            with book.open(part) as file:
                return file.read(part.file_size).decode("latin-1")  # which keeps every byte

        percent = {style for part in parts if part.filename == "xl/styles.xml" for style in _percent(text_of(part))}
        copy = folder / ("book.ods" if "content.xml" in book.namelist() else "book.xlsx")
        cells = 0
        with zipfile.ZipFile(copy, "w") as written:
            for part in parts:
                text = text_of(part)
                if part.filename == "content.xml":
                    text = _plain_ods(name, text)
                elif part.filename.startswith("xl/worksheets/") and part.filename.endswith(".xml"):
                    text, filled = _plain_xlsx(name, text, percent)
                    check_shape(name, cells=(cells := cells + filled))
                written.writestr(part.filename, text.encode("latin-1"))
    return copy


def _attribute(attributes: str, name: str) -> str:
    match = re.search(rf"""[\s:]{name}=(?:"([^"]*)"|'([^']*)')""", attributes)
    return (match[1] or match[2] or "") if match else ""


def _spelled(number: str, scale: int = 1) -> str:
    """With the 15 digits that a spreadsheet shows, and never with three decimals, which could be thousands."""
    return re.sub(r"(\.\d{3})$", r"\g<1>0", f"{float(number) * scale:.15g}")


def _percent(styles: str) -> list[str]:
    """The numbers of the cell styles that show a percentage."""
    formats = set(_BUILT_IN_PERCENT)
    for attributes in re.findall(r"<(?:\w+:)?numFmt(\s[^<>]*)>", styles):
        if "%" in re.sub(r'"[^"]*"|[\\_].', "", _attribute(attributes, "formatCode").replace("&quot;", '"')):
            formats.add(_attribute(attributes, "numFmtId"))
    listed = _STYLES.search(styles)
    each = re.findall(r"<(?:\w+:)?xf(\s[^<>]*|/?)>", listed[3] or "") if listed else []
    return [str(k) for k, attributes in enumerate(each) if _attribute(attributes, "numFmtId") in formats]


def _plain_xlsx(name: str, sheet: str, percent: set[str]) -> tuple[str, int]:
    """The sheet, and its rows times its columns. Cells that are only formatted are left out."""
    rows = width = 0
    check_shape(name, rows=sheet.count("</c></row>"))

    def cell(match: re.Match[str]) -> str:
        nonlocal width
        prefix, attributes, content = match.groups("")
        if not content.strip():
            return "" if " r=" in attributes else match[0]
        place, kind, value = _attribute(attributes, "r"), _attribute(attributes, "t"), _VALUE.search(content)
        column = 0
        for letter in place.rstrip("0123456789")[:4]:
            column = column * 26 + ord(letter) - 64
        width = max(width, column)
        number = (value[3] or "").strip() if value else ""
        if not number and kind != "str" and re.search(rf"<{prefix}f[\s>/]", content):
            shown = UNCALCULATED
        elif not number or kind not in ("", "n"):
            return match[0]
        elif _attribute(attributes, "s") in percent:
            shown = _spelled(number, 100) + "%"
        else:
            return f"<{prefix}c{attributes}><{prefix}v>{_spelled(number)}</{prefix}v></{prefix}c>"
        at = f' r="{place}"' if place else ""
        return f'<{prefix}c{at} t="str"><{prefix}v>{shown}</{prefix}v></{prefix}c>'

    def row(match: re.Match[str]) -> str:
        nonlocal rows
        prefix, attributes, content = match.groups("")
        content, count = _CELL.subn(cell, content)
        if not content.strip():
            return ""
        number = _attribute(attributes, "r")
        rows = max(rows + 1, int(number) if number.isdecimal() else 0)
        check_shape(name, rows, max(width, count * (" r=" not in content)), rows * width)
        return f"<{prefix}row{attributes}>{content}</{prefix}row>"

    return _ROW.sub(row, sheet), rows * width


def _plain_ods(name: str, content: str) -> str:
    """A row or a cell may stand for many, so they are counted as they would be once spread out."""
    rows = cells = column = width = 0
    check_shape(name, sheets=content.count("</table:table>"))

    def cell(match: re.Match[str]) -> str:
        nonlocal column, width
        prefix, attributes, inner = match.groups("")
        repeats = int(_attribute(attributes, "number-columns-repeated") or 1)
        column += repeats
        kind, number = _attribute(attributes, "value-type"), _attribute(attributes, "value")
        if kind or inner.strip():
            width = column
        if not number or kind not in ("float", "currency", "percentage"):
            return match[0]
        shown = _spelled(number, 100) + "%" if kind == "percentage" else _spelled(number)
        return (
            f'<{prefix}table-cell {prefix}number-columns-repeated="{repeats}" office:value-type="string">'
            f"<text:p>{shown}</text:p></{prefix}table-cell>"
        )

    def row(match: re.Match[str]) -> str:
        nonlocal rows, cells, column, width
        column = width = 0
        text = _ODS_CELL.sub(cell, match[0])
        prefix, repeats = match[1], max(int(_attribute(match[2], "number-rows-repeated") or 1), 1)
        if not width:  # GDAL refuses the million empty rows that end a formatted sheet
            repeats = min(repeats, _LONGEST_GAP)
            text = (
                f'<{prefix}table-row {prefix}number-rows-repeated="{repeats}"><{prefix}table-cell/></{prefix}table-row>'
            )
        rows, cells = rows + repeats, cells + repeats * min(width, MOST_COLUMNS)
        check_shape(name, rows, width, cells)
        return text

    return _ODS_ROW.sub(row, content)
