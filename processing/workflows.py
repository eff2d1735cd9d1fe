"""The Graphical Modeler's models that come with the plugin. scripts/build_workflows.py writes their files."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

from ..ui.language import tr
from .definitions import is_extent
from .groups import WORKFLOWS, Grouped


def workflow_files() -> list[Path]:
    return sorted(Path(__file__).with_name("models").glob("*.model3"))


class Workflow(Grouped, QgsProcessingModelAlgorithm):
    """A model whose id is its file's name, and so is fit for a script."""

    group_name = WORKFLOWS

    def __init__(self, file: Path) -> None:
        super().__init__()
        self._file = file
        self.fromFile(str(file))

    def createInstance(self) -> Workflow:
        return Workflow(self._file)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        """QGIS would refuse an extent in AREA, which get_data takes."""
        checked = {name: value for name, value in parameters.items() if not (name == "AREA" and is_extent(value))}
        return super().checkParameterValues(checked, context)

    def name(self) -> str:
        return self._file.stem

    def displayName(self) -> str:
        return tr(super().displayName())


def copy_workflows() -> Path:
    """Put editable copies among the user's models, and return their folder. Earlier copies are kept as they are."""
    folder = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models")
    folder.mkdir(parents=True, exist_ok=True)
    for file in workflow_files():
        if not (folder / file.name).exists():
            shutil.copyfile(file, folder / file.name)
    QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()
    return folder
