"""The step Share: the brief as a layout or a PDF, and an animation."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingException, QgsProject
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import Qt, QTimer

from ..brief.assembling import default_title, make_brief
from ..brief.figures import new_land
from ..brief.trust import doubts
from ..language import km2, tr
from ..sharing.looks import base_maps
from ..sharing.pdf import export_pdf
from ..sharing.rendering import Rendering
from .comparing import compare, needs_comparing
from .parameters import current_runs, for_baseline, is_current
from .record import FinishedRun
from .session import Session, unwritable
from .showing import show
from .widgets import Note, Step, button, combo, field, label, quietly, row

_KEY = Qt.ItemDataRole.UserRole


class ShareStep(Step):
    key = "share"

    def __init__(self, session: Session, iface: Any, animate: Callable[[Any, list[str]], None]) -> None:
        super().__init__(session)
        self._iface, self._animate = iface, animate
        self._runs: list[tuple[str, FinishedRun]] = []
        self.exporting: Rendering | None = None
        self.intro, self.note, self.title = label(), Note(), widgets.QLineEdit()
        self.list = widgets.QListWidget(accessibleName=tr("The scenarios in the brief"))
        self.list.setFixedHeight(4 * self.fontMetrics().height() + 8)
        self.base, self.animated = widgets.QCheckBox(tr("Draw the maps on the project's base map")), combo()
        self.open = button(tr("Open as a Layout"), self._open, tr("Add a print layout to the project, to edit"))
        self.pdf = button(tr("Export a PDF…"), self._export)
        self.film = button(tr("Export an Animation…"), self._film)
        self.lay_out(
            [
                *(label(tr("The brief"), bold=True), self.intro, self.note, self.list),
                *(field(tr("Title"), self.title), self.base, row(self.open, self.pdf)),
                *(label(), label(tr("Growth year by year"), bold=True)),
                label(tr("The animation shows one possible future, framed as the map is now.")),
                *(field(tr("Run"), self.animated), self.film),
            ],
            [],
        )
        self.title.textEdited.connect(self._set_title)
        self.base.toggled.connect(self._set_base)
        session.replaced.connect(self.stop_exporting)
        QgsProject.instance().layerTreeRoot().visibilityChanged.connect(self._offer_base)

    def _ticks(self) -> dict[str, bool]:
        items = map(self.list.item, range(self.list.count()))
        return {item.data(_KEY): item.checkState() == Qt.CheckState.Checked for item in items}

    def refresh(self) -> None:
        study = self.session.study
        runs = current_runs(study)
        if runs != self._runs:
            ticks, self._runs = self._ticks(), runs
            self.list.clear()
            self.animated.clear()
            self.animated.addItems([name for name, _ in runs])
            for name, outcome in runs[1:]:
                item = widgets.QListWidgetItem(name, self.list)
                item.setData(_KEY, outcome.folder)
                item.setCheckState(
                    Qt.CheckState.Checked if ticks.get(outcome.folder, True) else Qt.CheckState.Unchecked
                )
        self.list.setVisible(len(runs) > 1)
        text = tr("A few pages for a council: the findings, each ticked scenario, tables, and how far to trust them.")
        self.intro.setText(text if runs else tr("There is nothing to share until a forecast has run."))
        notes = []
        if runs and not is_current(study.baseline, for_baseline, study):
            notes.append(tr("The data or the settings have changed since this forecast. Run it again."))
        if runs and len(runs) <= len(study.scenarios):
            notes.append(tr("Scenarios that are out of date or have not been run are left out."))
        self.note.display(notes)
        if self.title.text() != study.title:
            self.title.setText(study.title)
        self.title.setPlaceholderText(default_title(study))
        with quietly(self.base):
            self.base.setChecked(study.base_map)
        self._offer_base()
        for control in (self.open, self.pdf):
            control.setEnabled(bool(runs) and not self.session.busy and not self.exporting)
        self.film.setEnabled(bool(runs))

    def _offer_base(self, *_: Any) -> None:
        self.base.setEnabled(bool(base_maps()))

    def _set_title(self, title: str) -> None:
        self.session.study.title = title
        self.session.edited()

    def _set_base(self, wanted: bool) -> None:
        self.session.study.base_map = wanted
        self.session.edited()

    def _with_brief(self, use: Callable[[Any], None]) -> None:
        """Make the brief and `use` it, after comparing the runs if that has yet to be done."""

        def make() -> None:
            runs = current_runs(self.session.study)
            try:
                layout = make_brief(
                    self.session.study, [k for k, (_, run) in enumerate(runs) if self._ticks().get(run.folder)]
                )
            except QgsProcessingException as error:
                self.session.said.emit(str(error), True)
            except OSError as error:
                self.session.said.emit(unwritable(error), True)
            else:
                self.session.study.save()
                use(layout)

        if needs_comparing(self.session.study):
            compare(self.session, self.key, lambda: QTimer.singleShot(0, make))
        else:
            make()

    def _open(self) -> None:
        def use(layout: Any) -> None:
            QgsProject.instance().layoutManager().addLayout(layout)
            self.session.said.emit(tr("The layout is under Project > Layouts."), False)
            self._iface.openLayoutDesigner(layout)

        self._with_brief(use)

    def _export(self) -> None:
        start = str(Path(QgsProject.instance().homePath() or Path.home(), "brief.pdf"))
        path, _ = widgets.QFileDialog.getSaveFileName(self, tr("Export a PDF"), start, tr("PDF (*.pdf)"))
        path += "" if not path or path.lower().endswith(".pdf") else ".pdf"

        def ended(failure: str) -> None:
            self.exporting = None
            self.session.said.emit(failure or tr("The PDF is {}.").format(path), bool(failure))
            self.refresh()

        def use(layout: Any) -> None:
            self.exporting = export_pdf(layout, Path(path), ended)
            self.session.said.emit(tr("Exporting the PDF…"), False)
            self.refresh()

        if path:
            self._with_brief(use)

    def stop_exporting(self) -> None:
        if self.exporting:
            self.exporting.cancel()
            self.exporting = None

    def _film(self) -> None:
        study, (name, outcome) = self.session.study, self._runs[self.animated.currentIndex()]
        years = outcome.layer("future_year") or outcome.layer("year")  # version 0.3 drew no future
        if years is None or not outcome.values["BUILT_KM2"]:
            text = tr("{} has no year-built map with growth in it. Run it again, with an amount above 0.")
            self.session.said.emit(text.format(name), True)
            return
        show(study, next((one for one in study.scenarios if one.outcome is outcome), None))
        self.session.edited()
        note = tr("{name}: one possible future, and not a prediction. The new building expected in all is {area}.")
        self._animate(
            years, [note.format(name=name, area=km2(new_land(outcome))), *doubts(study, [(name, outcome)], True)]
        )
