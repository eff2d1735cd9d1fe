"""The plugin's name and icons."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QIcon

NAME = "Urban Growth"


def icon_path(name: str) -> str:
    return str(Path(__file__).parent / "icons" / f"{name}.svg")


def icon(name: str = "plugin") -> QIcon:
    return QIcon(icon_path(name))
