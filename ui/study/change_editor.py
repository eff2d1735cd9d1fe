"""What one scenario changes: drawn on the map, or picked from the project's layers."""

from __future__ import annotations

from itertools import count
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import Qt

from ...core.io.outputs.styles import BLUE, DARK, GREEN, PURPLE
from ..resources import tr, translatable
from .drawing import Pencil, keep_as_layer
from .proposing import LINES, POLYGONS, RASTER, candidates, kind_of
from .record import PanelScenario, layer_of
from .session import Session, unwritable
from .showing import drawn, remove_layers, show
from .widgets import button, combo, field, label, quietly, row, set_number

_KINDS = {
    "EXCLUDED": (translatable("Protected area"), POLYGONS, GREEN),
    "ROADS": (translatable("New road"), LINES, PURPLE),
    "INCENTIVES": (translatable("Growth area"), POLYGONS, BLUE),
    "COMMITTED": (translatable("Committed land"), POLYGONS, DARK),
}
_MEANINGS = {
    "EXCLUDED": translatable("Nothing new is built in it, so its growth goes elsewhere."),
    "ROADS": translatable("It can draw growth to the land beside it."),
    "INCENTIVES": translatable("Land in it is more likely to be built."),
    "COMMITTED": translatable("Land in it is certain to be built."),
}


class ChangeEditor(widgets.QWidget):
    def __init__(self, session: Session, canvas: Any) -> None:
        super().__init__()
        self._session, self._canvas = session, canvas
        self._scenario: PanelScenario | None = None
        self._drawing = ""
        self.pencil = Pencil(canvas)
        self.name, self.kind = widgets.QLineEdit(), combo()
        for parameter, (title, _, _) in _KINDS.items():
            self.kind.addItem(tr(title), parameter)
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
        self.pull.setSpecialValueText(tr("As in the past"))
        self.pull.setToolTip(tr("How many times a new road multiplies the odds of being built beside it."))
        self.strength = widgets.QDoubleSpinBox(minimum=0.1, maximum=1000, decimals=1, keyboardTracking=False)
        self.strength.setPrefix(self.pull.prefix())
        self.strength.setToolTip(tr("How many times the odds of being built are multiplied in a growth area."))
        self._pull = field(tr("Pull of new roads"), self.pull)
        self._strength = field(tr("Pull of growth areas"), self.strength)
        self._changes = row(self.list, self.drop)
        column = widgets.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        for part in (
            *(field(tr("Name"), self.name), field(tr("New urban area"), self.amount)),
            *(field(tr("Add a change"), self.kind), self.hint, row(self.draw, self.pick)),
            *(self._changes, self._pull, self._strength),
        ):
            column.addWidget(part)
        self.name.editingFinished.connect(self._rename)
        self.pick.menu().aboutToShow.connect(self._offer_layers)
        self.pick.menu().triggered.connect(lambda action: self._add(action.data(), self.kind.currentData()))
        self.pull.valueChanged.connect(self._set_pulls)
        self.strength.valueChanged.connect(self._set_pulls)
        self.pencil.drawn.connect(self._keep)
        self.amount.valueChanged.connect(self._set_amount)
        self.kind.currentIndexChanged.connect(self._choose_kind)
        self.pencil.deactivated.connect(self._explain)
        self._explain()

    def _explain(self) -> None:
        self.hint.setText(tr(_MEANINGS[self.kind.currentData()]))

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
                title, name = tr(_KINDS[parameter][0]), layer_of(key).name() if layer_of(key) else tr("(removed)")
                item = widgets.QListWidgetItem(name if name.startswith(title) else f"{title}: {name}", self.list)
                item.setData(Qt.ItemDataRole.UserRole, key)
            self.list.setCurrentRow(min(max(chosen, 0), self.list.count() - 1))
        self._changes.setVisible(bool(scenario.changes))
        self._pull.setVisible("ROADS" in scenario.changes.values())
        self._strength.setVisible("INCENTIVES" in scenario.changes.values())
        set_number(self.pull, scenario.road_pull)
        set_number(self.strength, scenario.strength)
        set_number(self.amount, scenario.new_km2)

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
            if kind_of(layer) in (_KINDS[self.kind.currentData()][1], RASTER) and not roles.get(layer.id()):
                menu.addAction(layer.name().replace("&", "&&")).setData(layer.id())
        if menu.isEmpty():
            menu.addAction(tr("The project has no unused layer of this kind")).setEnabled(False)

    def _add(self, key: str, parameter: str) -> None:
        if self._scenario:
            self._scenario.changes[key] = parameter
            show(self._session.study, self._scenario)
            self._session.edited()

    def _drop(self) -> None:
        if self._scenario and self.list.currentItem():
            key = self.list.currentItem().data(Qt.ItemDataRole.UserRole)
            own = key in drawn(self._scenario)
            del self._scenario.changes[key]
            if own and not any(key in one.changes for one in self._session.study.scenarios):
                remove_layers([key])
            self._session.edited()

    def _draw(self) -> None:
        self._drawing = self.kind.currentData()
        _, kind, colour = _KINDS[self._drawing]
        self.pencil.begin(kind == POLYGONS, colour)
        self.hint.setText(tr("Click each corner, then right-click to finish. Esc gives up."))

    def _keep(self, shape: Any) -> None:
        title, _, colour = _KINDS[self._drawing]
        names = (f"{tr(title)} {k}" for k in count(1))
        name = next(name for name in names if not QgsProject.instance().mapLayersByName(name))
        try:
            layer = keep_as_layer(shape, self._canvas.mapSettings().destinationCrs(), name, colour)
        except OSError as error:
            self._session.said.emit(unwritable(error), True)
            return
        self._add(layer.id(), self._drawing)
        self.draw.setFocus()
