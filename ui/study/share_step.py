"""The step Share: a print layout, its PDF, and an animation."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingException, QgsProject
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import Qt

from ..resources import tr
from ..sharing.layout import MOST_MAPS, export_pdf, make_layout
from .parameters import current_runs, for_baseline, is_current
from .printing import comparison_of, default_title, maps_of, statement_of
from .record import FinishedRun
from .session import Session
from .showing import show
from .widgets import Note, Step, button, combo, field, label, quietly, row

_KEY = Qt.ItemDataRole.UserRole


class ShareStep(Step):
    key = "share"

    def __init__(self, session: Session, iface: Any, animate: Callable[[Any], None]) -> None:
        super().__init__(session)
        self._iface, self._animate = iface, animate
        self._runs: list[tuple[str, FinishedRun]] = []
        self.intro, self.note, self.title = label(), Note(), widgets.QLineEdit()
        self.list = widgets.QListWidget(accessibleName=tr("The runs to print"))
        self.list.setFixedHeight(5 * self.fontMetrics().height() + 8)
        self.view, self.animated = combo(), combo()
        self.view.addItem(tr("Chance of being built"), "probability")
        self.view.addItem(tr("Most likely new land"), "result")
        self.open = button(tr("Open as a Layout"), self._open, tr("Add a print layout to the project, to edit"))
        self.pdf = button(tr("Export a PDF…"), self._export)
        self.film = button(tr("Export an Animation…"), self._film)
        self.lay_out(
            [
                *(label(tr("A page to print"), bold=True), self.intro, self.note, self.list),
                *(field(tr("Title"), self.title), field(tr("Maps show"), self.view), row(self.open, self.pdf)),
                *(label(), label(tr("Growth year by year"), bold=True)),
                label(tr("The animation is framed as the map is now.")),
                *(field(tr("Run"), self.animated), self.film),
            ],
            [],
        )
        self.title.textEdited.connect(self._set_title)
        self.list.itemChanged.connect(lambda _: self.refresh())

    def _ticks(self) -> dict[str, bool]:
        items = map(self.list.item, range(self.list.count()))
        return {item.data(_KEY): item.checkState() == Qt.CheckState.Checked for item in items}

    def _ticked(self) -> list[tuple[str, FinishedRun]]:
        return [(name, outcome) for name, outcome in self._runs if self._ticks()[outcome.folder]]

    def refresh(self) -> None:
        study = self.session.study
        runs = current_runs(study)
        if runs != self._runs:
            ticks, self._runs = self._ticks(), runs
            with quietly(self.list):
                self.list.clear()
                self.animated.clear()
                for place, (name, outcome) in enumerate(runs):
                    item, ticked = (
                        widgets.QListWidgetItem(name, self.list),
                        ticks.get(outcome.folder, place < MOST_MAPS),
                    )
                    item.setData(_KEY, outcome.folder)
                    item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
                    self.animated.addItem(name)
        text = tr("Tick up to {} runs. The page has their maps, a legend, a scale bar and how far to trust them.")
        self.intro.setText(
            text.format(MOST_MAPS) if runs else tr("There is nothing to share until a forecast has run.")
        )
        notes = []
        if runs and not is_current(study.baseline, for_baseline, study):
            notes.append(tr("The data or the settings have changed since this forecast. Run it again."))
        if runs and len(runs) <= len(study.scenarios):
            notes.append(tr("Scenarios that are out of date or have not been run are left out."))
        if len(self._ticked()) > 1 and not comparison_of(study, self._ticked()):
            notes.append(tr("To print how the runs differ, press Compare in the step Scenarios and tick every run."))
        self.note.display(notes)
        if self.title.text() != study.title:
            self.title.setText(study.title)
        self.title.setPlaceholderText(default_title(study))
        for control in (self.open, self.pdf):
            control.setEnabled(bool(self._ticked()))
        self.film.setEnabled(bool(runs))

    def _set_title(self, title: str) -> None:
        self.session.study.title = title
        self.session.edited()

    def _layout(self) -> Any:
        study, runs = self.session.study, self._ticked()
        maps = maps_of(study, runs, self.view.currentData())
        title = study.title.strip() or default_title(study)
        statement, comparison = statement_of(study, runs), comparison_of(study, runs)
        return make_layout(QgsProject.instance(), title, maps, statement, comparison=comparison)

    def _open(self) -> None:
        try:
            layout = self._layout()
        except QgsProcessingException as error:
            self.session.said.emit(str(error), True)
            return
        QgsProject.instance().layoutManager().addLayout(layout)
        self.session.said.emit(tr("The layout is under Project > Layouts."), False)
        self._iface.openLayoutDesigner(layout)

    def _export(self) -> None:
        start = str(Path(QgsProject.instance().homePath() or Path.home(), "growth.pdf"))
        path, _ = widgets.QFileDialog.getSaveFileName(self, tr("Export a PDF"), start, tr("PDF (*.pdf)"))
        if not path:
            return
        path += "" if path.lower().endswith(".pdf") else ".pdf"
        try:
            export_pdf(self._layout(), path)
        except QgsProcessingException as error:
            self.session.said.emit(str(error), True)
        else:
            self.session.said.emit(tr("The PDF is {}.").format(path), False)

    def _film(self) -> None:
        study, (name, outcome) = self.session.study, self._runs[self.animated.currentIndex()]
        years = outcome.layer("future_year") or outcome.layer("year")  # version 0.3 drew no future
        if years is None or not outcome.values["BUILT_CELLS"]:
            text = tr("{} has no year-built map with growth in it. Run it again, with an amount above 0.")
            self.session.said.emit(text.format(name), True)
            return
        show(study, next((one for one in study.scenarios if one.outcome is outcome), None))
        self._animate(years)
