"""The toolbox's groups: those of the tools, and two that only QGIS has."""

from __future__ import annotations

from typing import Any

from ..core.framework.tool import GROUPS
from ..ui.language import tr, translatable
from ..ui.resources import icon, icon_path

WORKFLOWS, SET_UP = translatable("Workflows"), translatable("Set up")


class Grouped:
    """Gives an algorithm its place in the toolbox, and that group's icon."""

    group_name: str

    def group(self) -> str:
        number = (*GROUPS, WORKFLOWS, SET_UP).index(self.group_name) + 1  # the toolbox sorts by name
        return f"{number}. {tr(self.group_name)}"

    def groupId(self) -> str:
        return self.group_name.lower().replace(" ", "_")

    def icon(self) -> Any:
        return icon(self.groupId())

    def svgIconPath(self) -> str:
        return icon_path(self.groupId())
