"""The project's layers, each with its role, its year, any question about it and the warnings that name it."""

from __future__ import annotations

from functools import partial
from typing import Any, NamedTuple

from qgis.PyQt import QtWidgets as widgets

from ..language import tr
from .advice import Advice, Notice, owner_of
from .proposing import ROLES, give_role, kind_of
from .session import Session
from .widgets import button, combo, label, quietly, set_number, steady


class LayerRow(NamedTuple):
    name: Any
    role: Any
    year: Any
    question: Any
    note: Advice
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

    def display(self, layers: list[Any], unused_too: bool, messages: list[Notice]) -> list[Notice]:
        """Returns the messages that name no layer."""
        study = self._session.study
        if {layer.id() for layer in layers} != set(self.rows):
            self._build(layers)
        owners = {one: owner_of(one, [key for key in self.rows if study.roles.get(key)]) for one in messages}
        for layer in layers:
            key = layer.id()
            row, role = self.rows[key], study.roles.get(key, "")
            row.name.setText(layer.name().replace("_", "_\u200b"))  # where a long one may break
            with quietly(row.role):
                row.role.setCurrentIndex(row.role.findData(role))
            set_number(row.year, study.years.get(key, 0))
            for part in (row.name, row.role):
                part.setVisible(bool(role) or unused_too or key in study.questions)
            row.year.setVisible(role == "URBAN")
            row.question.setVisible(key in study.questions)
            own = [message for message, owner in owners.items() if owner == key]
            row.note.offer(own)
            with quietly(row.confirm):
                row.confirm.setChecked(key in study.confirmed)
            row.confirm.setVisible(bool(role) and (key in study.confirmed or any(one.confirmable for one in own)))
        return [message for message, owner in owners.items() if owner is None]

    def _question(self, key: str) -> Any:
        """A button for each role that the layer may have."""
        made, roles = widgets.QWidget(), self._session.study.questions.get(key, [])
        grid = widgets.QGridLayout(made)
        grid.setContentsMargins(12, 0, 0, 6)
        grid.setSpacing(2)
        slope = "SLOPE_DEGREES" in roles
        grid.addWidget(
            label(tr("In which unit is this slope?") if slope else tr("What does this layer show?"), True), 0, 0, 1, 2
        )
        for k, role in enumerate([*roles, ""] if roles else []):
            answer = button(tr(ROLES[role][0]) if role else tr("Not used"), partial(self._give, key, role))
            grid.addWidget(answer, 1 + k // 2, k % 2)
        return made

    def _build(self, layers: list[Any]) -> None:
        for part in [part for row in self.rows.values() for part in row]:
            self._grid.removeWidget(part)
            part.hide()
            part.deleteLater()
        self.rows, study, order, before = {}, self._session.study, [*ROLES, ""], self
        ranked = sorted(
            layers,
            key=lambda one: (
                order.index(study.roles[one.id()]),
                one.id() not in study.questions,
                study.years.get(one.id(), 0),
            ),
        )
        for place, layer in enumerate(ranked):
            year = widgets.QSpinBox(maximum=9999, specialValueText=tr("Year?"), keyboardTracking=False)
            confirm = widgets.QCheckBox(tr("It is right as it is"))
            confirm.setAccessibleName(tr("Confirm {}").format(layer.name()))
            confirm.toggled.connect(partial(self._session.confirm, layer.id()))
            row = self.rows[layer.id()] = LayerRow(
                label(),
                steady(combo()),
                steady(year),
                self._question(layer.id()),
                Advice(self._session, False),
                confirm,
            )
            row.role.addItem(tr("Not used"), "")
            for role, (title, kinds) in ROLES.items():
                if kind_of(layer) in kinds:
                    row.role.addItem(tr(title), role)
            row.role.setAccessibleName(tr("Use of {}").format(layer.name()))
            year.setAccessibleName(tr("Year of {}").format(layer.name()))
            year.setToolTip(tr("The date of the map. A map of the year in which land was built needs none."))
            for column, part in enumerate(row[:3]):
                self._grid.addWidget(part, 4 * place, column)
            for below, part in enumerate(row[3:], 1):
                self._grid.addWidget(part, 4 * place + below, 0, 1, 3)
            row.role.currentIndexChanged.connect(partial(self._set_role, layer.id()))
            year.valueChanged.connect(partial(self._set_year, layer.id()))
            for control in (row.role, year, *row.question.findChildren(widgets.QPushButton), confirm):
                _follow(before, control)
                before = control

    def _set_role(self, key: str, _: int) -> None:
        self._give(key, self.rows[key].role.currentData())

    def _give(self, key: str, role: str) -> None:
        give_role(self._session.study, key, role)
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
