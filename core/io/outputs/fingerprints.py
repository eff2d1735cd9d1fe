"""The files that make up a layer, and fingerprints of their content that survive copying and viewing."""

from __future__ import annotations

import hashlib
import os
import sqlite3
from contextlib import closing
from pathlib import Path

from ..raster.datasets import READ_ERRORS, open_dataset
from ..vector.files import VECTOR_ONLY

_COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg"),
    ".tab": (".dat", ".map", ".id"),
    ".mif": (".mid",),
    ".csv": (".prj", ".csvt"),
}
_FOR_DISPLAY = (".aux.xml", ".ovr", ".qml", ".qmd", ".lock", "-wal", "-shm")
"""What QGIS writes beside a layer that it merely shows."""
_LEGENDS = (".qml", ".clr", ".aux.xml", ".vat.dbf")


def files_of(path: Path) -> list[Path]:
    """Those that hold the data of the file or folder at `path`. A file comes first."""
    if path.is_dir():
        found = sorted(file for file in path.rglob("*") if file.is_file())
    else:
        endings = _COMPANIONS.get(path.suffix.lower(), ())
        found = [path, *(path.with_suffix(case(ending)) for ending in endings for case in (str.lower, str.upper))]
        if not path.name.lower().endswith((*VECTOR_ONLY, ".gpkg")):
            found += _raster_files(path)
    unique: dict[str, Path] = {}
    for file in filter(Path.is_file, found):
        unique.setdefault(os.path.abspath(file).lower(), _as_spelt(file))
    kept = [file for file in unique.values() if not file.name.lower().endswith(_FOR_DISPLAY)]
    return [Path(os.path.abspath(file)) for file in kept]


def _as_spelt(file: Path) -> Path:
    """With its name as the folder has it. Windows and macOS also open it by another case, but Linux would not."""
    if not file.with_name(file.name.swapcase()).is_file():
        return file
    names = os.listdir(file.parent)
    alike = (name for name in names if name.lower() == file.name.lower())
    return file if file.name in names else file.with_name(next(alike, file.name))


def legends_of(path: Path) -> list[Path]:
    """The files beside a layer that may name its classes."""
    found = (Path(f"{stem}{ending}") for stem in (path, path.with_suffix("")) for ending in _LEGENDS)
    return [file for file in dict.fromkeys(found) if file.is_file()]


def _raster_files(path: Path) -> list[Path]:
    try:
        with open_dataset(path) as dataset:
            return [Path(file) for file in dataset.files]
    except READ_ERRORS:  # it is not a raster
        return []


def fingerprint(path: Path, layer: str | None = None) -> str:
    """Of a GeoPackage, only the rows of its layers count, or those of `layer`."""
    digest = hashlib.sha256()
    if tables := tables_of(path):
        try:
            with closing(_connect(path)) as database:
                for table in [name for name in tables if name.lower() == (layer or name).lower()]:
                    digest.update(repr((table, tables[table])).encode())
                    quoted = table.replace('"', '""')
                    for row in database.execute(f'SELECT * FROM "{quoted}" ORDER BY 1'):  # nosec B608
                        for value in row:
                            digest.update(value if isinstance(value, bytes) else f"{value!r},".encode())
            return digest.hexdigest()[:20]
        except sqlite3.Error:
            digest = hashlib.sha256()
    with open(path, "rb") as file:
        while block := file.read(1 << 22):
            digest.update(block)
    return digest.hexdigest()[:20]


def tables_of(path: Path) -> dict[str, int]:
    """A GeoPackage's layers, each with the number of its CRS. Of any other file, none."""
    if path.suffix.lower() != ".gpkg":
        return {}
    try:
        with closing(_connect(path)) as database:
            query = "SELECT table_name, srs_id FROM gpkg_contents WHERE data_type != 'attributes' ORDER BY 1"
            return dict(database.execute(query))
    except sqlite3.Error:
        return {}


def _connect(path: Path) -> sqlite3.Connection:
    """While QGIS has it open, saved edits may still be in its log."""
    mode = "mode=ro" if Path(f"{path}-wal").exists() else "immutable=1"
    return sqlite3.connect(f"{path.resolve().as_uri()}?{mode}", uri=True)
