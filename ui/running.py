"""Running one of the provider's algorithms in the background, for the menu's own dialogs."""

from __future__ import annotations

from typing import Any, Callable

import qgis.core as q
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QThread, pyqtSignal


class Log(q.QgsProcessingFeedback):
    """Its signals carry the messages from the algorithm's thread to the interface's."""

    said = pyqtSignal(str)
    stage = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []
        self.warnings: list[str] = []
        self.findings: dict[str, Any] = {}
        """The parts of each warning or error that is a finding, by its text."""

    def pushInfo(self, text: str) -> None:
        self.said.emit(text)

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)
        self.said.emit(text)

    def pushConsoleInfo(self, text: str) -> None:
        self.said.emit(text)

    def setProgressText(self, text: str) -> None:
        self.stage.emit(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.errors.append(text)


class Running:
    """Keep a reference until it has ended: the task uses the context and the log, but does not own them."""

    def __init__(self, tool: str, parameters: dict[str, Any], ended: Callable[[bool, dict[str, Any]], None]) -> None:
        self.log, self.context, self._ended = Log(), q.QgsProcessingContext(), ended
        self.context.setProject(q.QgsProject.instance())
        algorithm = q.QgsApplication.processingRegistry().algorithmById(f"urbangrowth:{tool}")
        self._task = q.QgsProcessingAlgRunnerTask(algorithm, parameters, self.context, self.log)
        self._task.executed.connect(self._finish)
        self.active = False

    def start(self) -> None:
        self.active = True
        q.QgsApplication.taskManager().addTask(self._task)

    def _finish(self, succeeded: bool, results: dict[str, Any]) -> None:
        self.active = False
        self._ended(succeeded, results)

    def cancel(self) -> None:
        if self.active:
            self._task.cancel()

    def abandon(self) -> None:
        """Cancel and wait, telling nobody. For when the plugin is unloaded."""
        self._ended = lambda succeeded, results: None
        self.cancel()
        while self.active:
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            QThread.msleep(10)
