"""What one scenario changes: drawn on the map, or picked from the project's layers."""

from __future__ import annotations

from itertools import count
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import Qt

from ..brief.sentences import road_pull
from ..language import tr
from .change_kinds import KINDS
from .chart import areas_of
from .drawing import Pencil, keep_as_layer
from .proposing import POLYGONS, RASTER, candidates, kind_of
from .record import PanelScenario, layer_of
from .session import Session, unwritable
from .showing import drawn, remove_layers, show
from .widgets import button, column_of, combo, field, label, quietly, row, say, set_number


class ChangeEditor(widgets.QWidget):
    def __init__(self, session: Session, canvas: Any) -> None:
        super().__init__()
        self._session, self._canvas = session, canvas
        self._scenario: PanelScenario | None = None
        self._drawing = ""
        self.pencil = Pencil(canvas)
        self.name, self.kind = widgets.QLineEdit(), combo()
        for parameter, kind in KINDS.items():
            self.kind.addItem(tr(kind.title), parameter)
        self.hint = label()
        self.amount = widgets.QDoubleSpinBox(maximum=1e6, suffix=tr(" km²"), keyboardTracking=False)
        self.amount.setSpecialValueText(tr("As the baseline"))
        self.amount.setToolTip(tr("Type how much this scenario builds in all, or 0 for the baseline's amount."))
        self.draw = button(tr("Draw on the Map"), self._draw)
        self.pick = widgets.QPushButton(tr("Pick a Layer"))
        self.pick.setMenu(widgets.QMenu(self.pick))
        self.list = widgets.QListWidget(accessibleName=tr("This scenario's changes"))
        self.list.setFixedHeight(3 * self.fontMetrics().height() + 8)
        self.drop = button(tr("Remove"), self._drop, tr("Remove the chosen change from this scenario"))
        self.pull = widgets.QDoubleSpinBox(maximum=1000, decimals=1, prefix="\u00d7 ", keyboardTracking=False)
        self.pull.setSpecialValueText(tr("Left to the model"))
        self.pull.setToolTip(tr("How many times a new road multiplies the odds of being built beside it."))
        self.strength = widgets.QDoubleSpinBox(minimum=0.1, maximum=1000, decimals=1, keyboardTracking=False)
        self.strength.setPrefix(self.pull.prefix())
        self.strength.setToolTip(tr("How many times the odds of being built are multiplied in a growth area."))
        self._pull = field(tr("Pull of new roads"), self.pull)
        self._strength = field(tr("Pull of growth areas"), self.strength)
        self._changes = row(self.list, self.drop)
        self.year = widgets.QSpinBox(maximum=9999, specialValueText=tr("From the start"), keyboardTracking=False)
        self.year.setToolTip(tr("The year in which the chosen change opens or applies, or by which it is built."))
        self._year, self.pulled = field(tr("Its year"), self.year), label()
        column = column_of(self)
        for part in (
            *(field(tr("Name"), self.name), field(tr("New urban area"), self.amount)),
            *(field(tr("Add a change"), self.kind), self.hint, row(self.draw, self.pick)),
            *(self._changes, self._year, self._pull, self.pulled, self._strength),
        ):
            column.addWidget(part)
        self.name.editingFinished.connect(self._rename)
        self.pick.menu().aboutToShow.connect(self._offer_layers)
        self.pick.menu().triggered.connect(lambda action: self._add(action.data(), self.kind.currentData()))
        self.pull.valueChanged.connect(self._set_pulls)
        self.strength.valueChanged.connect(self._set_pulls)
        self.list.currentRowChanged.connect(self._show_year)
        self.year.valueChanged.connect(self._set_year)
        self.pencil.drawn.connect(self._keep)
        self.amount.valueChanged.connect(self._set_amount)
        self.kind.currentIndexChanged.connect(self._choose_kind)
        self.pencil.deactivated.connect(self._explain)
        self._explain()

    def _explain(self) -> None:
        self.hint.setText(tr(KINDS[self.kind.currentData()].meaning))

    def _choose_kind(self, _: int) -> None:
        self.pencil.end()
        self._explain()

    def display(self, scenario: PanelScenario | None) -> None:
        if scenario is not self._scenario:
            self.pencil.end()
            self.name.setModified(False)
        self._scenario = scenario
        self.setVisible(scenario is not None)
        if scenario is None:
            return
        if not self.name.isModified():
            self.name.setText(scenario.name)
        chosen = self.list.currentRow()
        with quietly(self.list):
            self.list.clear()
            for key, parameter in scenario.changes.items():
                title, name = tr(KINDS[parameter].title), layer_of(key).name() if layer_of(key) else tr("(removed)")
                titled = tr("{title}: {meaning}").format(title=title, meaning=name)
                item = widgets.QListWidgetItem(name if name.startswith(title) else titled, self.list)
                item.setData(Qt.ItemDataRole.UserRole, key)
            self.list.setCurrentRow(min(max(chosen, 0), self.list.count() - 1))
        for part in (self._changes, self._year):
            part.setVisible(bool(scenario.changes))
        self._show_year()
        say(
            self.pulled,
            "" if scenario.road_pull or "ROADS" not in scenario.changes.values() else road_pull(scenario.outcome),
        )
        self._pull.setVisible("ROADS" in scenario.changes.values())
        self._strength.setVisible("INCENTIVES" in scenario.changes.values())
        set_number(self.pull, scenario.road_pull)
        set_number(self.strength, scenario.strength)
        set_number(self.amount, scenario.new_km2)

    def _chosen_change(self) -> str:
        return str(self.list.currentItem().data(Qt.ItemDataRole.UserRole)) if self.list.currentItem() else ""

    def _show_year(self, *_: Any) -> None:
        """The year after the start is the first that can be chosen, and the start itself stands for none."""
        past = areas_of(self._session.study.baseline, "PAST_KM2")
        with quietly(self.year):
            self.year.setMinimum(past[-1][0] if past else 0)
        set_number(
            self.year,
            max(self._scenario.years.get(self._chosen_change(), 0) if self._scenario else 0, self.year.minimum()),
        )

    def _set_year(self, year: int) -> None:
        if self._scenario:
            self._scenario.years[self._chosen_change()] = 0 if year == self.year.minimum() else year
            self._session.edited()

    def _rename(self) -> None:
        if self._scenario and self.name.isModified():
            self.name.setModified(False)
            self._scenario.name = self.name.text().strip() or self._scenario.name
            self._session.edited()

    def _set_pulls(self) -> None:
        if self._scenario:
            self._scenario.road_pull, self._scenario.strength = self.pull.value(), self.strength.value()
            self._session.edited()

    def _set_amount(self, km2: float) -> None:
        if self._scenario:
            self._scenario.new_km2 = km2
            self._session.edited()

    def _offer_layers(self) -> None:
        menu, roles = self.pick.menu(), self._session.study.roles
        menu.clear()
        sketches = {key: layer_of(key) for one in self._session.study.scenarios for key in drawn(one)}
        for layer in (*candidates(), *sketches.values()):
            if kind_of(layer) in (KINDS[self.kind.currentData()].shape, RASTER) and roles.get(layer.id()) in (
                None,
                "",
                "EXPOSURE",
            ):
                menu.addAction(layer.name().replace("&", "&&")).setData(layer.id())
        if menu.isEmpty():
            menu.addAction(tr("The project has no unused layer of this kind")).setEnabled(False)

    def _add(self, key: str, parameter: str) -> None:
        if self._scenario:
            self._scenario.changes[key] = parameter
            self._session.study.questions.pop(key, None)
            show(self._session.study, self._scenario)
            self._session.edited()
            self.list.setCurrentRow(list(self._scenario.changes).index(key))

    def _drop(self) -> None:
        if self._scenario and self.list.currentItem():
            key = self._chosen_change()
            own = key in drawn(self._scenario)
            del self._scenario.changes[key]
            if own and not any(key in one.changes for one in self._session.study.scenarios):
                remove_layers([key])
            self._session.edited()

    def _draw(self) -> None:
        self._drawing = self.kind.currentData()
        kind = KINDS[self._drawing]
        self.pencil.begin(kind.shape == POLYGONS, kind.colour)
        self.hint.setText(tr("Click each corner, then right-click to finish. Esc gives up."))

    def _keep(self, shape: Any) -> None:
        title, colour = KINDS[self._drawing].title, KINDS[self._drawing].colour
        names = (f"{tr(title)} {k}" for k in count(1))
        name = next(name for name in names if not QgsProject.instance().mapLayersByName(name))
        try:
            layer = keep_as_layer(shape, self._canvas.mapSettings().destinationCrs(), name, colour)
        except OSError as error:
            self._session.said.emit(unwritable(error), True)
            return
        self._add(layer.id(), self._drawing)
        self.draw.setFocus()
