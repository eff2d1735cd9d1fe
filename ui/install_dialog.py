"""Asking for consent to install the missing packages, and showing how that goes."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ..processing.install_algorithm import terms
from .language import tr
from .running import Running


def needs(lacking: dict[str, str]) -> str:
    return tr("The tools need Python packages that QGIS lacks: {}.").format(", ".join(lacking.values()))


class InstallDialog(widgets.QDialog):
    """Nothing is downloaded until Install is pressed."""

    installed = pyqtSignal()

    def __init__(self, lacking: dict[str, str], parent: Any) -> None:
        super().__init__(parent, windowTitle=tr("Install Python Packages for Urban Growth"))
        self.running: Running | None = None
        opening = needs(lacking) if lacking else tr("No package seems to be lacking. Install checks each, and repairs.")
        plain = {"wordWrap": True, "textFormat": Qt.TextFormat.PlainText}
        self.status, self.progress = widgets.QLabel(**plain), widgets.QProgressBar(value=0)
        self.log = widgets.QPlainTextEdit(readOnly=True)
        buttons = widgets.QDialogButtonBox()
        self.install_button = buttons.addButton(tr("Install"), widgets.QDialogButtonBox.ButtonRole.ActionRole)
        self.close_button = buttons.addButton(tr("Close"), widgets.QDialogButtonBox.ButtonRole.RejectRole)
        self.install_button.clicked.connect(self._start)
        buttons.rejected.connect(self.reject)
        self._opening, column = widgets.QLabel(opening, **plain), widgets.QVBoxLayout(self)
        self.wheels = QgsFileWidget()
        self.wheels.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.wheels.lineEdit().setPlaceholderText(tr("Only without a network: a folder of wheels"))
        terms_label = widgets.QLabel(terms(), **plain)
        for widget in (self._opening, terms_label, self.wheels, self.progress, self.status, self.log, buttons):
            column.addWidget(widget)
        self.resize(640, 440)

    def _start(self) -> None:
        self.running = Running("install_packages", {"WHEELS": self.wheels.filePath()}, self._finish)
        self.running.log.said.connect(self.log.appendPlainText)
        self.running.log.stage.connect(self.status.setText)
        self.running.log.progressChanged.connect(self._advance)
        self.log.clear()
        self.install_button.setEnabled(False)
        self.close_button.setText(tr("Cancel"))
        self.running.start()

    def _advance(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _finish(self, succeeded: bool, results: dict[str, Any]) -> None:
        self.close_button.setText(tr("Close"))
        self.install_button.setEnabled(not succeeded)
        self.progress.setValue(100 * succeeded)
        if succeeded:
            self._opening.hide()
            self.status.setText(tr("The tools are ready. There is no need to restart QGIS."))
            self.installed.emit()
        elif self.running and self.running.log.isCanceled():
            self.status.setText(tr("Cancelled. Nothing was installed."))
        elif self.running:
            self.status.setText(tr("The installation failed. The log says why, and what to do."))
            self.log.appendPlainText("\n".join(self.running.log.errors))

    def reject(self) -> None:
        if self.running and self.running.active:
            self.running.cancel()
        else:
            super().reject()
