"""The cells of .xlsx and .ods workbooks as text, read by GDAL."""

from __future__ import annotations

import tempfile
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from ...framework.errors import UserError
from .limits import check_bytes, check_shape
from .workbook_copy import copy_workbook

Rows = list[tuple[int, list[str]]]
"""Each row's number in the file, and its cells."""
SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_AS_TEXT = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def is_workbook(path: str) -> bool:
    """Told by the content, since downloads are often named for another format."""
    with open(path, "rb") as file:
        start = file.read(4)
    if start == _OLD_EXCEL:
        raise UserError(
            f"{Path(path).name} is an old Excel workbook (.xls), or has a password. Save it as .xlsx, .ods or CSV, "
            "without a password."
        )
    return start == b"PK\x03\x04" and (path.lower().endswith(SUFFIXES) or zipfile.is_zipfile(path))


def read_sheets(path: str) -> dict[str, Rows]:
    """Every sheet that holds anything, in the workbook's order."""
    name = Path(path).name
    check_bytes(name, Path(path).stat().st_size)
    try:
        with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            sheets = {}
            for sheet, rows in _through_gdal(name, str(copy_workbook(path, Path(folder)))):
                sheets[sheet] = [(line, ["" if cell is None else str(cell) for cell in row]) for line, row in rows]
            return sheets
    except (UserError, MemoryError):
        raise
    except Exception:  # zipfile, fiona and pyogrio share no exception class
        raise UserError(
            f"{name} cannot be read as a workbook: it is damaged, empty or of another kind. Save the table again as "
            ".xlsx, .ods or CSV."
        ) from None


def _through_gdal(name: str, path: str) -> Iterator[tuple[str, Iterable[tuple[int, Iterable[object]]]]]:
    try:
        import pyogrio
    except ImportError:
        import fiona

        for driver in ("XLSX", "ODS"):
            fiona.supported_drivers.setdefault(driver, "r")
        with fiona.Env(**_AS_TEXT):
            sheets = fiona.listlayers(path)
            check_shape(name, sheets=len(sheets))
            for sheet in sheets:
                with fiona.open(path, layer=sheet, encoding="utf-8") as layer:
                    yield sheet, [(int(row["id"]), list(row["properties"].values())) for row in layer]
    else:
        before = {option: pyogrio.get_gdal_config_option(option) for option in _AS_TEXT}
        pyogrio.set_gdal_config_options(_AS_TEXT)
        try:
            sheets = [str(sheet) for sheet, _ in pyogrio.list_layers(path)]
            check_shape(name, sheets=len(sheets))
            for sheet in sheets:
                if len(pyogrio.read_info(path, layer=sheet)["fields"]):
                    _, lines, _, columns = pyogrio.raw.read(path, layer=sheet, read_geometry=False, return_fids=True)
                    yield sheet, zip(lines.tolist(), zip(*columns))
        finally:
            pyogrio.set_gdal_config_options(before)
