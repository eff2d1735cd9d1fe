"""The open project's study, and the one tool that may be running for it."""

from __future__ import annotations

import csv
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

import qgis.core as q
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.framework.errors import UserError
from ..language import tr
from ..running import Running
from . import record
from .command import shell_line
from .history import remember
from .parameters import Parameters, Table, layers_in, signature
from .record import AREAS_FILE, INDICATORS_FILE, MODEL_FILE, OWN, REPORT_FILE, TABLE_FILE, FinishedRun, PanelStudy
from .shapes import ShapeWatcher, digests

_FORECAST = {"OUTPUT": MODEL_FILE, "REPORT": REPORT_FILE}
_OUTPUTS = {
    "demo": {"OUTPUT_FOLDER": ""},
    "get_data": {"OUTPUT_FOLDER": ""},
    "prepare": {"REPORT": REPORT_FILE},
    "forecast": {
        **{name: f"{name.lower()}.tif" for name in ("PROBABILITY", "RESULT", "YEAR", "FUTURE_YEAR")},
        **_FORECAST,
    },
    "land_change": {
        **{name: f"{name.lower()}.tif" for name in ("RESULT", "FUTURE", "FUTURE_YEAR")},
        "AREAS": AREAS_FILE,
        **_FORECAST,
    },
    "compare": {"DIFFERENCES": "differences", "LIKELY": "likely.tif", "TABLE": TABLE_FILE, "REPORT": REPORT_FILE},
}


class Session(QObject):
    changed = pyqtSignal()
    """The study, the project's layers or whether a tool is running."""
    replaced = pyqtSignal()
    """Another project, and so another study."""
    said = pyqtSignal(str, bool)
    """A message, and whether it tells of a failure."""
    progressed = pyqtSignal(float)
    led = pyqtSignal(str)
    """The user wants to go to one of the controls that a message offered."""

    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.study = PanelStudy()
        self.failure = ""
        """Why the latest run failed."""
        self.failure_findings: dict[str, Any] = {}
        """As a finished run's `findings`."""
        self._shapes = ShapeWatcher(self._notice)
        self._running: Running | None = None
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self.changed)
        project = q.QgsProject.instance()
        self._links = [
            (project.cleared, self.reload),
            (project.readProject, self.reload),
            (project.fileNameChanged, self._notice),
            (project.layersAdded, self._notice),
            (project.layersRemoved, self._notice),
            (project.layerTreeRoot().nameChanged, self._notice),
        ]
        for signal, slot in self._links:
            signal.connect(slot)

    @property
    def busy(self) -> bool:
        return self._running is not None

    def _notice(self, *_: Any) -> None:
        self._shapes.watch(q.QgsProject.instance().mapLayers().values())
        self._soon.start()

    def reload(self, *_: Any) -> None:
        """A run for the project that was closed is cancelled, and nothing of it reaches the next."""
        self.cancel()
        study = record.load()
        self.study, self.failure = study or PanelStudy(), ""
        self._notice()
        for run in filter(None, (self.study.baseline, *(one.outcome for one in self.study.scenarios))):
            run.shapes = run.shapes or digests(layers_in(run.given()))  # version 0.3 kept none
        self.replaced.emit()
        unread = tr("This project's study is damaged or from a later version. Any change here starts a new one.")
        self.said.emit("" if study else unread, study is None)

    def edited(self) -> None:
        if self.failure and not self.failure_findings:  # a finding stays, as more of its controls may be needed
            self.said.emit("", False)
        self.failure = ""
        self.study.save()
        self.changed.emit()

    def confirm(self, key: str, right: bool) -> None:
        """Say whether the layer with this id is right as it is, whatever the checks find."""
        self.study.confirmed = sorted({*self.study.confirmed, key} if right else {*self.study.confirmed} - {key})
        self.edited()

    def cancel(self) -> None:
        if self._running:
            self._running.cancel()

    def close(self) -> None:
        self._soon.stop()
        self._shapes.close()
        for signal, slot in self._links:
            signal.disconnect(slot)
        self.blockSignals(True)
        if self._running:
            self._running.abandon()

    def run(
        self, tool: str, doing: str, make: Callable[[], Parameters], keep: Callable[[FinishedRun], None], step: str
    ) -> None:
        """Run a tool in the background on what `make` returns. If it ends well, load its layers and call `keep`."""
        if self.busy:
            return
        try:
            stated, folder = make(), record.new_path(tool)
            folder.mkdir()
            tables = {name: _written(one, folder) for name, one in stated.items() if isinstance(one, dict)}
        except UserError as error:
            self._fail(str(error))
            return
        except OSError as error:
            self._fail(unwritable(error))
            return
        study, project = self.study, q.QgsProject.instance()
        given, shapes, files = {**stated, **tables}, digests(layers_in(stated)), dict(_OUTPUTS[tool])
        if tool == "forecast" and "BASELINE" in given and layers_in(given):
            files["CHANGES"] = "changes.tif"
        if tool == "compare" and study.baseline and "NEW_PEOPLE" in study.baseline.values:
            files["INDICATORS"] = INDICATORS_FILE
        parameters = dict(given)
        for name, file in files.items():
            path = str(folder / file)
            parameters[name] = q.QgsProcessingOutputLayerDefinition(path, project) if file.endswith(".tif") else path
        algorithm = q.QgsApplication.processingRegistry().algorithmById(f"urbangrowth:{tool}")

        def ended(succeeded: bool, results: dict[str, Any]) -> None:
            self._running = None
            if self.study is study and succeeded:
                values = {k: v for k, v in results.items() if k not in files and isinstance(v, (int, float, str))}
                layers = _load(algorithm, running, own="OUTPUT_FOLDER" not in files)
                self.said.emit("", False)
                keep(FinishedRun(str(folder), signature(stated), values, log.warnings, layers, log.findings, shapes))
                study.save()
            elif self.study is study and running.log.isCanceled():
                self.said.emit(tr("Cancelled."), False)
            elif self.study is study:
                self._fail(_cause(log.errors), log.findings)
            if not succeeded:
                shutil.rmtree(folder, ignore_errors=True)
            self.changed.emit()

        running = Running(tool, parameters, ended)
        log = running.log
        if log.errors:  # a layer could not be handed over, so the task would never start
            shutil.rmtree(folder, ignore_errors=True)
            self._fail(_cause(running.log.errors))
            return
        python = remember(algorithm, parameters, running.context)
        apart = {name: Path(f"{folder}-command", file) for name, file in files.items()}  # not over the study's files
        study.commands[step] = shell_line(tool, given, apart) or python
        running.log.progressChanged.connect(self.progressed)
        self._running = running
        running.start()
        self.progressed.emit(0)
        self.said.emit(doing, False)
        self.edited()

    def _fail(self, message: str, findings: dict[str, Any] | None = None) -> None:
        self.failure, self.failure_findings = message, findings or {}
        self.said.emit(message, True)
        self.changed.emit()


def _written(table: Table, folder: Path) -> str:
    with open(folder / table["file"], "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(table["rows"])
    return str(folder / table["file"])


def unwritable(error: OSError) -> str:
    text = tr("The study's files cannot be written ({}). Save the project in a folder that you can write to.")
    return text.format(error)


def _cause(errors: Sequence[str]) -> str:
    """The last line, as some versions of QGIS put a traceback before it."""
    text = errors[0].strip() if errors else tr("The tool stopped without saying why. Try it from the toolbox.")
    return text.rpartition("QgsProcessingException: ")[2]


def _load(algorithm: Any, running: Running, own: bool) -> dict[str, str]:
    from processing.gui.Postprocessing import handleAlgorithmResults

    project = q.QgsProject.instance()
    before = set(project.mapLayers())
    handleAlgorithmResults(algorithm, running.context, running.log)
    layers = [layer for key, layer in project.mapLayers().items() if key not in before]
    for layer in layers if own else ():
        layer.setCustomProperty(OWN, "result")
    return {Path(layer.source().split("|")[0]).stem: layer.id() for layer in layers}
