"""Whose data a layer holds. The credit is kept in the file itself, so it goes wherever the layer goes."""

from __future__ import annotations

import os
import re
import sqlite3
import warnings
from collections.abc import Iterable
from contextlib import closing
from datetime import date
from pathlib import Path

import rasterio
from rasterio.errors import RasterioError

from ...framework.errors import UserError
from ...framework.source import Source
from ..tables.text import read_text
from .markup import Element

_TAG = "URBAN_GROWTH_CREDITS"
_TEXT_TABLES = (".csv", ".tsv", ".txt")
OPENING = "Credit: "
"""Marks the description of a GeoPackage's layer, or a note in a table, as one of ours."""


def credit_tags(credits: Iterable[str]) -> dict[str, str]:
    """For a raster."""
    text = "\n".join(credits)
    return {_TAG: text} if text else {}


def credit_geopackage(path: Path, credit: str) -> None:
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE gpkg_contents SET description = ?", (OPENING + credit,))


def save_metadata(layer: Path, title: str, credit: str, licence: str) -> None:
    """The file beside a layer from which QGIS fills its Metadata page."""
    root = Element("qgis", version="3.22.0")
    for tag, text in {"title": title, "abstract": credit, "rights": credit, "license": licence}.items():
        root.add(tag).content = text
    layer.with_suffix(".qmd").write_text("<!DOCTYPE qgis>\n" + root.text(), encoding="utf-8")


def credits_among(values: Iterable[object]) -> list[str]:
    """Those of the layers and tables among a job's values, each once."""
    items = [item for value in values for item in (value if isinstance(value, tuple) else (value,))]
    sources = [tile for item in items if isinstance(item, Source) for tile in item.tiles or (item,)]
    paths = dict.fromkeys(path for one in sources for path in (one.path, (one.origin or "").split("|")[0]))
    paths.update(dict.fromkeys(item for item in items if isinstance(item, str) and item.lower().endswith(_TEXT_TABLES)))
    found = [credit for path in paths if os.path.isfile(path) for credit in _credits_in(Path(path))]
    return list(dict.fromkeys([*found, *(credit for one in sources for credit in one.credits)]))


def dated_credit(credit: str) -> str:
    """The credit of a layer that was downloaded today, from which `prepared_in` can read the year."""
    return f"{credit} Prepared on {date.today()}."


def prepared_in(source: Source) -> int | None:
    """The year in which a layer was downloaded, if its credit says so."""
    found = re.search(r" Prepared on (\d{4})-", " ".join(credits_among([source])))
    return int(found[1]) if found else None


def _credits_in(path: Path) -> list[str]:
    try:
        if path.suffix.lower() in (".tif", ".tiff"):
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # about a raster without a georeference
                with rasterio.open(path) as dataset:
                    return dataset.tags().get(_TAG, "").splitlines()
        if path.suffix.lower() == ".gpkg":
            with closing(sqlite3.connect(f"{path.resolve().as_uri()}?immutable=1", uri=True)) as database:
                texts = [str(row[0]) for row in database.execute("SELECT description FROM gpkg_contents")]
            return [text.removeprefix(OPENING) for text in texts if text.startswith(OPENING)]
        if path.suffix.lower() in _TEXT_TABLES:
            return re.findall(rf'{OPENING}([^"\n]* Prepared on [\d-]+\.)', read_text(str(path)).text[:4096])
    except (RasterioError, OSError, sqlite3.Error, UserError):  # whoever reads it says what is wrong
        return []
    return []
