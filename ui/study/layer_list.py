"""The project's layers, each with its role, its year and the warnings that name it."""

from __future__ import annotations

import re
from functools import partial
from typing import Any, NamedTuple

from qgis.PyQt import QtWidgets as widgets

from ...core.framework.findings import CONFIRMED
from ..resources import tr
from .proposing import ROLES, kind_of, rivals
from .session import Session
from .widgets import Note, combo, label, quietly, set_number, steady


class LayerRow(NamedTuple):
    name: Any
    role: Any
    year: Any
    note: Note
    confirm: Any


class LayerList(widgets.QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.rows: dict[str, LayerRow] = {}
        self._grid = widgets.QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(2)
        self._grid.setColumnStretch(0, 1)

    def display(self, layers: list[Any], unused_too: bool, warnings: list[str]) -> list[str]:
        """Returns the warnings that name no layer."""
        study = self._session.study
        if {layer.id() for layer in layers} != set(self.rows):
            self._build(layers)
        used = {layer.id(): layer.name() for layer in layers if study.roles.get(layer.id())}
        owners = {warning: _first_named(warning, used) for warning in warnings}
        for layer in layers:
            key = layer.id()
            row, role = self.rows[key], study.roles.get(key, "")
            row.name.setText(layer.name().replace("_", "_\u200b"))  # where a long one may break
            with quietly(row.role):
                row.role.setCurrentIndex(row.role.findData(role))
            set_number(row.year, study.years.get(key, 0))
            for part in (row.name, row.role):
                part.setVisible(bool(role) or unused_too)
            row.year.setVisible(role == "URBAN")
            own = [warning for warning, owner in owners.items() if owner == key]
            row.note.display(own)
            with quietly(row.confirm):
                row.confirm.setChecked(key in study.confirmed)
            row.confirm.setVisible(
                bool(role) and (key in study.confirmed or any(CONFIRMED.title in one for one in own))
            )
        return [warning for warning, owner in owners.items() if owner is None]

    def _build(self, layers: list[Any]) -> None:
        for part in [part for row in self.rows.values() for part in row]:
            self._grid.removeWidget(part)
            part.hide()
            part.deleteLater()
        self.rows, study, order, before = {}, self._session.study, [*ROLES, ""], self
        ranked = sorted(layers, key=lambda one: (order.index(study.roles[one.id()]), study.years.get(one.id(), 0)))
        for place, layer in enumerate(ranked):
            year = widgets.QSpinBox(maximum=9999, specialValueText=tr("Year?"), keyboardTracking=False)
            confirm = widgets.QCheckBox(tr("It is right as it is"))
            confirm.setAccessibleName(tr("Confirm {}").format(layer.name()))
            confirm.toggled.connect(partial(self._session.confirm, layer.id()))
            row = self.rows[layer.id()] = LayerRow(label(), steady(combo()), steady(year), Note(), confirm)
            row.role.addItem(tr("Not used"), "")
            for role, (title, kinds) in ROLES.items():
                if kind_of(layer) in kinds:
                    row.role.addItem(tr(title), role)
            row.role.setAccessibleName(tr("Use of {}").format(layer.name()))
            year.setAccessibleName(tr("Year of {}").format(layer.name()))
            year.setToolTip(tr("The date of the map. A map of the year in which land was built needs none."))
            for column, part in enumerate(row[:3]):
                self._grid.addWidget(part, 3 * place, column)
            for below, part in enumerate(row[3:], 1):
                self._grid.addWidget(part, 3 * place + below, 0, 1, 3)
            row.role.currentIndexChanged.connect(partial(self._set_role, layer.id()))
            year.valueChanged.connect(partial(self._set_year, layer.id()))
            for control in (row.role, year, confirm):
                _follow(before, control)
                before = control

    def _set_role(self, key: str, _: int) -> None:
        roles, role = self._session.study.roles, self.rows[key].role.currentData()
        roles.update({other: "" for other in roles if roles[other] in rivals(role)})
        roles[key] = role
        self._session.edited()

    def _set_year(self, key: str, year: int) -> None:
        self._session.study.years[key] = year
        self._session.edited()


def _follow(before: Any, control: Any) -> None:
    """Put a control that was made late in its place for the Tab key, which Qt does only after one that takes focus."""
    policy = before.focusPolicy()
    before.setFocusPolicy(control.focusPolicy())
    widgets.QWidget.setTabOrder(before, control)
    before.setFocusPolicy(policy)


def _first_named(message: str, names: dict[str, str]) -> str | None:
    found = {key: re.search(rf"(?<!\w){re.escape(name)}(?!\w)", message) for key, name in names.items() if name}
    places = [(match.start(), -match.end(), key) for key, match in found.items() if match]
    return min(places)[2] if places else None
