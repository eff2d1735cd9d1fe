"""Plugins > Urban Growth, and what the plugin says in the message bar."""

from __future__ import annotations

from html import escape
from typing import Any, Callable

from qgis.core import Qgis, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMenu, QProgressDialog, QPushButton

from ..processing.manual import page_url
from ..processing.workflows import copy_workflows
from .first_run import load_demo
from .install_dialog import InstallDialog, needs
from .language import tr
from .readiness import Preparation, survey
from .resources import NAME, icon
from .study.record import is_saved


class Menu:
    def __init__(self, iface: Any, provider: Any) -> None:
        self._iface, self._provider = iface, provider
        self.panel: Any = None
        self.study: Any = None
        self.installer: InstallDialog | None = None
        self._offer: Any = None
        self._preparation: Preparation | None = None
        self._broken: dict[str, str] = {}
        """What the self-test in the background found lacking."""
        self._dialogs: list[Any] = []
        self._menu = QMenu(NAME, iface.mainWindow())
        self._menu.setIcon(icon())
        study = self._add("plugin", tr("Study Panel"), self.open_study)
        self._add("plugin", tr("Open the Demo Project"), self.open_demo)
        self._buttons = [
            study,
            self._add("start_here", tr("Forecast Urban Growth…"), self.open_forecast),
            self._add("play", tr("Growth Over Time"), self.open_panel),
        ]
        self._menu.addSeparator()
        self._add("workflows", tr("Copy Workflows to the Modeler"), self.copy_workflows)
        self._add("simulate", tr("Reload My Models"), self.reload_models)
        self._add("set_up", tr("Install Python Packages…"), self.open_installer)
        self._add("manual", tr("Manual"), self.open_manual)
        iface.pluginMenu().addMenu(self._menu)
        for action in self._buttons:
            iface.addToolBarIcon(action)
        iface.projectRead.connect(self._resume_study)
        self._greeting = QTimer(self._menu, singleShot=True, timeout=self._greet)
        self._greeting.start(0)  # once QGIS has started

    def _add(self, picture: str, text: str, act: Callable[[], None]) -> Any:
        action = self._menu.addAction(icon(picture), text)
        action.triggered.connect(lambda: act())
        return action

    def remove(self) -> None:
        self._greeting.stop()
        self._stop_preparing()
        self._withdraw_offer()
        if self.installer and self.installer.running:
            self.installer.running.abandon()
        self._iface.projectRead.disconnect(self._resume_study)
        if self.study:
            self.study.remove()
        if self.panel:
            self.panel.remove()
        for action in self._buttons:
            self._iface.removeToolBarIcon(action)
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        for widget in filter(None, (self.installer, self._menu)):
            widget.deleteLater()

    def _lacking(self) -> dict[str, str]:
        lacking, tested = survey()
        return lacking or ({} if tested else self._broken)

    def _greet(self) -> None:
        self._resume_study()
        lacking, tested = survey()
        self._offer_installer(lacking)
        if not lacking:
            self._report_models()
            self._preparation = None if tested else Preparation(self._menu, self._note_broken)

    def _note_broken(self, lacking: dict[str, str]) -> None:
        self._broken = lacking
        self._offer_installer(lacking)

    def _stop_preparing(self) -> None:
        if self._preparation:
            self._preparation.stop()

    def _offer_installer(self, lacking: dict[str, str]) -> None:
        if not lacking:
            return
        self._offer = self._iface.messageBar().createMessage(NAME, escape(needs(lacking)))
        button = QPushButton(tr("Install…"))
        button.clicked.connect(lambda: self.open_installer())
        self._offer.layout().addWidget(button)
        self._iface.messageBar().pushWidget(self._offer, Qgis.MessageLevel.Warning, 0)

    def _withdraw_offer(self) -> None:
        if self._offer is not None and not sip.isdeleted(self._offer):
            self._iface.messageBar().popWidget(self._offer)
        self._offer = None

    def _report_models(self) -> None:
        for problem in self._provider.problems:
            self._iface.messageBar().pushMessage(NAME, escape(problem), Qgis.MessageLevel.Warning, 0)

    def reload_models(self) -> None:
        self._provider.refreshAlgorithms()
        self._iface.messageBar().pushInfo(NAME, tr("The toolbox is up to date."))
        self._report_models()

    def open_installer(self) -> None:
        if self.installer is None or not self.installer.isVisible():
            if self.installer is not None:
                self.installer.deleteLater()
            self.installer = InstallDialog(self._lacking(), self._iface.mainWindow())
            self.installer.install_button.pressed.connect(self._stop_preparing)
            self.installer.installed.connect(self._withdraw_offer)
            self.installer.installed.connect(self.reload_models)
        self.installer.show()
        self.installer.raise_()

    def open_study(self) -> None:
        from .study.dock import StudyPanel  # as for the other panel

        if self.study is None:
            self.study = StudyPanel(self._iface, self._animate)
            self.study.dock()
        self.study.setUserVisible(True)
        self.study.tabs.setFocus()

    def _resume_study(self) -> None:
        if is_saved():
            self.open_study()

    def _animate(self, layer: Any, notes: list[str]) -> None:
        self.open_panel()
        self.panel.layers.setCurrentIndex(self.panel.layers.findData(layer.id()))
        self.panel.ask_to_export(notes)

    def open_panel(self) -> None:
        from .panel import GrowthPanel  # numpy and GDAL's bindings are loaded only if the panel is used

        if self.panel is None:
            self.panel = GrowthPanel(self._iface)
            self._iface.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, self.panel)
        self.panel.setUserVisible(True)

    def open_forecast(self, parameters: dict[str, Any] | None = None) -> None:
        from qgis import processing

        dialog = processing.createAlgorithmDialog("urbangrowth:forecast", parameters or {})
        self._dialogs = [*(one for one in self._dialogs if not sip.isdeleted(one)), dialog]  # their Python halves
        dialog.show()

    def open_demo(self) -> None:
        if self._lacking():
            self.open_installer()
            return
        if not self._iface.newProject(True):  # the user chose to keep the present one open
            return
        feedback = QgsProcessingFeedback()
        progress = QProgressDialog(tr("Making the demo region…"), tr("Cancel"), 0, 0, self._iface.mainWindow())
        progress.setWindowModality(Qt.WindowModality.ApplicationModal)
        progress.canceled.connect(feedback.cancel)
        progress.show()
        try:
            parameters = load_demo(self._iface.mapCanvas(), feedback)
        except QgsProcessingException as error:
            if not feedback.isCanceled():
                self._iface.messageBar().pushCritical(NAME, escape(str(error)))
            return
        finally:
            progress.hide()
            progress.deleteLater()
        self.open_panel()
        self.open_forecast(parameters)

    def open_manual(self) -> None:
        url = page_url("index")
        if url is None:
            text = tr("This copy of the plugin has no manual. Install the ZIP that “make plugin” builds.")
            self._iface.messageBar().pushWarning(NAME, text)
        elif not QDesktopServices.openUrl(QUrl(url)):
            text = tr("No web browser could be started. Open {} in one.")
            self._iface.messageBar().pushWarning(NAME, escape(text.format(url)))

    def copy_workflows(self) -> None:
        text = tr("Copies to edit are under Models in the Processing Toolbox. Their files are in {}.")
        self._iface.messageBar().pushSuccess(NAME, escape(text.format(copy_workflows())))
