"""A run as a `qgis_process` line for this system's shell."""

from __future__ import annotations

import os
import re
import shlex
import shutil
from pathlib import Path
from typing import Any

from .parameters import Parameters
from .proposing import ROLES
from .record import layer_of

_LAYERS = (*ROLES, "INCENTIVES", "COMMITTED", "PROBABILITIES", "MAPS", "LAND_COVER")
_PROGRAMS = ("qgis_process.bin", "qgis_process-qgis-ltr.bat", "qgis_process-qgis.bat")
"""Debian 12's `qgis_process` is a wrapper that fails, and Windows names its own after the edition."""
_UNQUOTABLE = re.compile(r'["%!$`\r\n]|\\$')
"""What cmd or PowerShell acts on even between quotation marks."""


def shell_line(tool: str, given: Parameters, outputs: dict[str, Path]) -> str | None:
    """None if a layer is not simply a file, or if a text cannot be quoted for Windows."""
    pairs = []
    for name, value in {**given, **outputs}.items():
        for item in value if isinstance(value, list) else [value]:
            text = _file_of(layer_of(item)) if name in _LAYERS else str(item)
            if text is None:
                return None
            pairs.append(f"{name}={text}")
    start = [next(filter(shutil.which, _PROGRAMS), "qgis_process"), "run", f"urbangrowth:{tool}", "--"]
    if os.name != "nt":
        return shlex.join([*start, *pairs])
    return None if any(map(_UNQUOTABLE.search, pairs)) else " ".join([*start, *(f'"{pair}"' for pair in pairs)])


def _file_of(layer: Any) -> str | None:
    if layer is None or layer.providerType() not in ("gdal", "ogr"):
        return None
    return None if layer.providerType() == "ogr" and layer.isModified() else str(layer.source())
