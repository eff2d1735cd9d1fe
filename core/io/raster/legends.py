"""What a raster's file, and the files beside it, call its values and its bands."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from html import unescape
from pathlib import Path
from typing import Any

import rasterio.shutil
from rasterio.io import MemoryFile

_LARGEST_STYLE = 20_000_000
_NAME_FIELDS = ("class_?name", "label", "name", "class", "cover", "desc", "legend", "categ", "type", "")
"""What a table's column of names is called, the likeliest first."""
_NOT_NAMES = re.compile(r"colou?r|hex|rgb|red$|green$|blue$|alpha|opacity", re.IGNORECASE)
_DAYS = {"day": 1, "hour": 1 / 24, "minute": 1 / 1440, "second": 1 / 86_400}
_YEAR_DAYS = {"360_day": 360, "365_day": 365, "noleap": 365, "366_day": 366, "all_leap": 366}


def class_names(dataset: Any, band: int, path: str) -> dict[float, str]:
    """Each value's name, from the first to give one: a QGIS style, GDAL's record, a .vat.dbf, netCDF's flags."""
    names: dict[float, str] = {}
    for found in (_flags(dataset.tags(band)), _vat(path), _recorded(dataset, band), _style(path)):
        names.update(worded(found))
    return names


def worded(names: Mapping[float, str]) -> dict[float, str]:
    """The class names, without those that are blank or only repeat their value, as those of a new QGIS style do."""
    return {value: name.strip() for value, name in names.items() if name.strip() and _number(name) != value}


def _number(text: Any) -> float | None:
    try:
        return float(str(text).replace(",", "."))
    except ValueError:
        return None


def _elements(text: str, tag: str) -> list[tuple[dict[str, str], str]]:
    """The attributes and the content of each element with a tag. No entity that a file defines is expanded."""
    found = re.findall(rf"""<{tag}((?:\s+[\w:.-]+=(?:"[^"]*"|'[^']*'))*)\s*(?:/>|>(.*?)</{tag}>)""", text, re.DOTALL)
    return [
        ({key: unescape(value) for key, _, value in re.findall(r"""([\w:.-]+)=(["'])(.*?)\2""", head)}, content)
        for head, content in found
    ]


def _beside(path: str, ending: str) -> Path | None:
    candidates = (Path(stem + end) for stem in (path, path.rpartition(".")[0]) for end in (ending, ending.upper()))
    return next((file for file in candidates if Path(path).exists() and file.is_file()), None)


def style_colours(path: str) -> dict[float, str]:
    """Each value's #rrggbb in the QGIS style beside a raster, or else in an ArcGIS colour map."""
    lines = file.read_text("latin-1").splitlines()[:10_000] if (file := _beside(path, ".clr")) else []
    rows = [found.groups() for line in lines if (found := re.match(r"\s*(-?\d+)" + r"\s+(\d+)" * 3, line))]
    colours = {float(code): "#" + bytes(min(int(part), 255) for part in parts).hex() for code, *parts in rows}
    styled = {value: colour.lower() for value, colour in _style(path, "color").items()}
    return {**colours, **{value: colour for value, colour in styled.items() if re.fullmatch("#[0-9a-f]{6}", colour)}}


def _style(path: str, attribute: str = "label") -> dict[float, str]:
    file = _beside(path, ".qml")
    if file is None or file.stat().st_size > _LARGEST_STYLE:
        return {}
    text = file.read_text(encoding="utf-8", errors="replace")
    entries = _elements(text, "paletteEntry")
    for shader, content in _elements(text, "colorrampshader"):
        if shader.get("colorRampType") == "EXACT":  # the labels of other ramps stand for ranges
            entries += _elements(content, "item")
    pairs = ((_number(entry.get("value")), entry.get(attribute, "")) for entry, _ in entries)
    return {value: label for value, label in pairs if value is not None}


def _recorded(dataset: Any, band: int) -> dict[float, str]:
    """Names from GDAL's categories and attribute table. rasterio shows neither, but GDAL writes both into a VRT."""
    with MemoryFile(ext=".vrt") as file:
        rasterio.shutil.copy(dataset, file.name, driver="VRT")
        text = bytes(file.getbuffer()).decode("utf-8", "replace")
    own = "".join(content for head, content in _elements(text, "VRTRasterBand") if head.get("band") == str(band))
    names = {float(code): unescape(name) for code, (_, name) in enumerate(_elements(own, "Category"))}
    for head, table in _elements(own, "GDALRasterAttributeTable"):
        fields = [
            {tag: "".join(text for _, text in _elements(field, tag)) for tag in ("Name", "Usage")}
            for _, field in _elements(table, "FieldDefn")
        ]
        rows = [[unescape(cell) for _, cell in _elements(row, "F")] for _, row in _elements(table, "Row")]
        # GDAL's usage 2 marks the name, and 5 the value.
        titles = [{"2": "class_name", "5": "value"}.get(field["Usage"], field["Name"]) for field in fields]
        if not {"3", "4"} & {field["Usage"] for field in fields} or "value" in titles:  # or its rows are ranges
            first, step = _number(head.get("Row0Min")) or 0, _number(head.get("BinSize")) or 1
            names.update(worded(_from_table(titles, rows, [first + step * k for k in range(len(rows))])))
    return names


def _vat(path: str) -> dict[float, str]:
    """Class names from ArcGIS's attribute table, the .vat.dbf beside the raster."""
    file = _beside(path, ".vat.dbf")
    if file is None:
        return {}
    import geopandas

    for options in ({}, {"encoding": "ISO-8859-1"}):
        try:
            table = geopandas.read_file(file, ignore_geometry=True, **options)
        except (ValueError, RuntimeError, OSError):  # fiona's and pyogrio's; a damaged table only costs the names
            continue
        rows = table.astype(object).where(table.notna(), "").astype(str).to_numpy().tolist()
        return _from_table([str(title) for title in table.columns], rows, [])
    return {}


def _from_table(titles: Sequence[str], rows: Sequence[Sequence[str]], implied: Sequence[float]) -> dict[float, str]:
    """Each value's name from an attribute table. `implied` are the rows' values if no column holds them."""
    columns = list(zip(titles, zip(*rows)))
    values = next(([*map(_number, cells)] for title, cells in columns if title.lower() == "value"), implied)
    worded_columns = [
        (title, cells)
        for title, cells in columns
        if not _NOT_NAMES.match(title) and any(cell.strip() and _number(cell) is None for cell in cells)
    ]
    for pattern in _NAME_FIELDS:
        fitting = [cells for title, cells in worded_columns if re.search(pattern, title, re.IGNORECASE)]
        if fitting:  # of several levels, such as CORINE's LABEL1 to LABEL3, the finest
            names = max(fitting, key=lambda cells: len(set(cells)))
            return {value: name for value, name in zip(values, names) if value is not None}
    return {}


def _flags(tags: Mapping[str, str]) -> dict[float, str]:
    values = [float(text) for text in re.findall(r"-?\d+(?:\.\d+)?", tags.get("flag_values", ""))]
    if tags.get("_Unsigned") == "true":
        values = [value + 256 if -128 <= value < 0 else value for value in values]
    meanings = tags.get("flag_meanings", "").split()
    return dict(zip(values, meanings)) if len(values) == len(meanings) else {}


def band_names(dataset: Any) -> list[str]:
    """Each band's date on a time axis, or else its description, or else nothing."""
    tags = dataset.tags()
    axes = re.findall(r"[^{},]+", tags.get("NETCDF_DIM_EXTRA", ""))
    names = []
    for band, description in enumerate(dataset.descriptions, 1):
        own = dataset.tags(band) if axes else {}
        dates = (_date(axis, _number(own.get(f"NETCDF_DIM_{axis}")), tags) for axis in axes)
        names.append(next(filter(None, dates), description or ""))
    return names


def _date(axis: str, step: float | None, tags: Mapping[str, str]) -> str:
    """A step on an axis as a year or a date, by the CF conventions. Empty if the axis is not time."""
    if step is None or not abs(step) < 1e15:
        return ""
    units = tags.get(f"{axis}#units", "").lower()
    since = re.match(r"\s*([a-z]+?)s? since (\d+)(?:-(\d+))?(?:-(\d+))?(?:[ t](\d+))?", units)
    if not since:
        dated = re.search("time|year|epoch|date|band", axis + units, re.IGNORECASE)
        year = step // 10_000 if step > 1e7 else step  # as in 20200101
        return str(int(year)) if dated and 1500 <= year < 2200 else ""
    unit, year, month, day, hour = since[1], int(since[2]), int(since[3] or 1), int(since[4] or 1), int(since[5] or 0)
    if unit in ("year", "month"):
        return str(int(year + (month - 1 + step * (12 if unit == "year" else 1)) // 12))
    if unit not in _DAYS:
        return ""
    days = round(step * _DAYS[unit] + hour / 24, 6)
    if length := _YEAR_DAYS.get(tags.get(f"{axis}#calendar", "").lower()):
        return str(int(year + ((month - 1) * length / 12 + day - 1 + days) // length))
    try:
        return (datetime(year, month, day) + timedelta(days)).date().isoformat()
    except (ValueError, OverflowError):
        return ""
