"""The toolbox's Urban Growth entry."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProcessingProvider

from .. import __version__
from ..core.framework.staging import EXTENSIONS
from ..core.tools import catalogue
from ..ui.resources import NAME, icon, icon_path
from .algorithm import ToolAlgorithm
from .custom_tools import find_custom_tools
from .install_algorithm import InstallPackages
from .workflows import Workflow, workflow_files


class Provider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self.problems: list[str] = []
        """Why each of the user's models that is missing was left out."""

    def warningMessage(self) -> str:
        return "\n".join(self.problems)

    def id(self) -> str:
        return "urbangrowth"

    def name(self) -> str:
        return NAME

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> Any:
        return icon()

    def svgIconPath(self) -> str:
        return icon_path("plugin")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return [suffix[1:] for suffix in EXTENSIONS["raster"]]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """QGIS 4 asks this instead. A format is the name of a GDAL driver."""
        return [("GTiff", extension) for extension in self.supportedOutputRasterLayerExtensions()]

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return [suffix[1:] for suffix in EXTENSIONS["vector"]]

    def supportsNonFileBasedOutput(self) -> bool:
        return False

    def loadAlgorithms(self) -> None:
        found = find_custom_tools()
        self.problems = found.problems
        for problem in self.problems:  # qgis_process prints only what is critical
            QgsMessageLog.logMessage(problem, self.name(), Qgis.MessageLevel.Critical, notifyUser=False)
        for tool in catalogue(found.tools).values():
            self.addAlgorithm(ToolAlgorithm(tool, found.fatal))
        self.addAlgorithm(InstallPackages())
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            self._add_workflows()

    def register(self) -> None:
        if QgsApplication.processingRegistry().addProvider(self):
            self._add_workflows()
            self.algorithmsLoaded.emit()

    def _add_workflows(self) -> None:
        """Only once the provider is registered, as a model looks its steps up while it loads."""
        for file in workflow_files():
            self.addAlgorithm(Workflow(file))
