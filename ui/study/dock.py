"""The study panel's window: its four steps, over what is running."""

from __future__ import annotations

from typing import Any, Callable

from qgis.gui import QgsDockWidget
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import Qt

from ..language import locale, tr
from .advice import AMOUNT, Advice, failure_of
from .data_step import DataStep
from .forecast_step import ForecastStep
from .scenarios_step import ScenariosStep
from .session import Session
from .share_step import ShareStep
from .widgets import button, label, row, say


class StudyPanel(QgsDockWidget):
    def __init__(self, iface: Any, animate: Callable[[Any, list[str]], None]) -> None:
        """`animate` exports an animation of a year-built layer, with some notes under it."""
        super().__init__(tr("Urban Growth Study"), iface.mainWindow())
        self.setObjectName("UrbanGrowthStudy")
        self.setLocale(locale())
        self._iface, self._shut = iface, False
        self.session = session = Session(self)
        self.tabs = widgets.QTabWidget(accessibleName=tr("Steps"), usesScrollButtons=False)
        self.data = DataStep(session, iface.mapCanvas(), self._go_on)
        self.forecast = ForecastStep(session, self.data.run_check, self._go_on)
        self.scenarios = ScenariosStep(session, iface.mapCanvas(), self._go_on)
        self.share = ShareStep(session, iface, animate)
        self.steps = (self.data, self.forecast, self.scenarios, self.share)
        for step, title in zip(self.steps, (tr("&1 Data"), tr("&2 Forecast"), tr("&3 Scenarios"), tr("&4 Share"))):
            self.tabs.addTab(step, title)
        self.status, self.problem = label(), Advice(session)
        self.progress = widgets.QProgressBar(accessibleName=tr("Progress"))
        self.cancel = button(tr("Cancel"), session.cancel)
        self.copy = button(tr("Copy as Command"), self._copy, tr("Copy this step's last run as a qgis_process line"))
        self.copy.setFlat(True)
        self.setWidget(widgets.QWidget())
        column = widgets.QVBoxLayout(self.widget())
        column.setContentsMargins(4, 2, 4, 2)
        column.setSpacing(3)
        column.addWidget(self.tabs, 1)
        for part in (self.problem, self.status, row(self.progress, self.cancel, self.copy)):
            column.addWidget(part)
        session.changed.connect(self._refresh)
        session.said.connect(self._say)
        session.led.connect(self._lead)
        session.progressed.connect(self._advance)
        self.tabs.currentChanged.connect(self._turn)
        self.openedStateChanged.connect(self._set_open)
        session.reload()
        session.changed.emit()

    def dock(self) -> None:
        """On the right, as a tab over any other panel there, so that it has the window's whole height."""
        self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self, [], True)
        self.setUserVisible(True)
        self._iface.mainWindow().resizeDocks([self], [27 * self.fontMetrics().height()], Qt.Orientation.Horizontal)

    def _refresh(self) -> None:
        study, busy = self.session.study, self.session.busy
        self.tabs.setCurrentIndex(study.step)
        self._tell_steps()
        self.progress.setVisible(busy)
        self.cancel.setVisible(busy)
        self.copy.setVisible(not busy and self.tabs.currentWidget().key in study.commands)

    def _tell_steps(self) -> None:
        for step in self.steps:
            step.set_open(step is self.tabs.currentWidget() and not self._shut)

    def _set_open(self, is_open: bool) -> None:
        self._shut = not is_open
        self._tell_steps()

    def _say(self, text: str, failed: bool) -> None:
        of_a_run = failed and text == self.session.failure
        self.problem.offer(failure_of(self.session) if of_a_run else (), [text] * (failed and not of_a_run))
        say(self.status, "" if failed else text)

    def _lead(self, control: str) -> None:
        """Go to the controls that a message offered."""
        step = self.tabs.currentWidget()
        if control != AMOUNT:
            step, part = self.data, self.data.classes.rule
        elif step is self.scenarios and step.chosen():
            part = step.editor.amount
        else:
            step, part = self.forecast, self.forecast.amount.kind
        self.tabs.setCurrentWidget(step)
        part.setFocus()
        step.reveal(part)

    def _advance(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _go_on(self) -> None:
        self.tabs.setCurrentIndex(self.tabs.currentIndex() + 1)
        self.tabs.setFocus()

    def _turn(self, place: int) -> None:
        study = self.session.study
        if place == study.step:  # the study came with its step
            return
        study.step = place
        if not self.session.busy:
            self._say("", False)
        if study.commands:
            study.save()
        if self.tabs.currentWidget() is self.forecast:
            self.forecast.check_if_needed()
        self._refresh()

    def _copy(self) -> None:
        command = self.session.study.commands[self.tabs.currentWidget().key]
        widgets.QApplication.clipboard().setText(command)
        if command.startswith("qgis_process"):
            self._say(tr("The command is on the clipboard. Paste it into a terminal."), False)
        else:
            self._say(tr("A terminal cannot repeat this run. Paste the command into the Python console."), False)

    def remove(self) -> None:
        self.setEnabled(False)
        self.openedStateChanged.disconnect(self._set_open)
        self.scenarios.editor.pencil.end()
        self.scenarios.editor.pencil.deleteLater()
        self.share.stop_exporting()
        self.session.close()
        self.data.classes.remove()
        self._iface.removeDockWidget(self)
        self.deleteLater()
