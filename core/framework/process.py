"""Setting up a process of our own: the command's, or QGIS's worker."""

from __future__ import annotations

import atexit
import gc
import os
import sys
from contextlib import suppress
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

_FOREIGN = ("PROJ_LIB", "PROJ_DATA", "GDAL_DATA", "GDAL_DRIVER_PATH")


def set_up_process() -> None:
    """A short run is mostly imports, a fifth of whose time goes on looking for garbage that is not there."""
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)
    _prefer_bundled_data()
    _load_libraries_of_osgeo4w()


def _load_libraries_of_osgeo4w() -> None:
    """Import the standard modules whose DLLs OSGeo4W keeps in its bin, which only QGIS's own start-up looks in.

    The folder is taken off the search again, as it also holds a GDAL that is not the wheels'.
    """
    folder = Path(os.environ.get("OSGEO4W_ROOT", ""), "bin")
    if sys.platform == "win32" and folder.is_absolute() and folder.is_dir():
        with os.add_dll_directory(str(folder)):
            for name in ("_sqlite3", "_ssl", "_hashlib", "_ctypes", "_lzma", "_bz2"):
                with suppress(ImportError):
                    import_module(name)


def _is_wheel(package: str, data_folder: str) -> bool:
    spec = find_spec(package)
    return bool(spec and spec.origin and (Path(spec.origin).parent / data_folder).is_dir())


def _prefer_bundled_data() -> None:
    """Drop the variables that QGIS sets for its own GDAL and PROJ, if rasterio brings its own and they would break it.

    This must come before rasterio is imported.
    """
    if not any(name in os.environ for name in _FOREIGN) or not _is_wheel("rasterio", "proj_data"):
        return
    if find_spec("pyproj") and not _is_wheel("pyproj", "proj_dir"):
        from pyproj import datadir

        datadir.set_data_dir(datadir.get_data_dir())  # QGIS's own pyproj still needs what the variables said
    for name in _FOREIGN:
        os.environ.pop(name, None)
