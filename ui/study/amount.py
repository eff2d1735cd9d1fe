"""The controls for how much will be built: by the trend, or for an area, people, homes or a table of people."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt import QtWidgets as widgets

from ..language import tr, translatable
from .record import AREA, HOMES, PEOPLE, TABLE, TREND
from .session import Session
from .widgets import button, column_of, combo, field, label, quietly, row, set_number

_KINDS = {
    TREND: translatable("The trend goes on"),
    AREA: translatable("An area that I state"),
    PEOPLE: translatable("A population that I state"),
    HOMES: translatable("New homes that I state"),
    TABLE: translatable("A table of people"),
}


class AmountEditor(widgets.QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._trend_km2 = session, 1.0
        self.kind, self.file = combo(), label()
        for kind, text in _KINDS.items():
            self.kind.addItem(tr(text), kind)
        self.area = widgets.QDoubleSpinBox(maximum=1e6, suffix=tr(" km²"), keyboardTracking=False)
        self.household = widgets.QDoubleSpinBox(maximum=20, decimals=1, singleStep=0.5, keyboardTracking=False)
        self.now, self.then, self.homes = (
            widgets.QSpinBox(maximum=200_000_000, singleStep=1000, keyboardTracking=False) for _ in range(3)
        )
        self._numbers = {"people_now": self.now, "people_then": self.then, "new_homes": self.homes}
        self._numbers["household"] = self.household
        for name, spin in self._numbers.items():
            spin.setSpecialValueText(tr("Not stated"))
            spin.setGroupSeparatorShown(True)
            spin.valueChanged.connect(partial(self._set, name))
        self.browse = button(tr("Choose…"), self._choose_table)
        self._fields = {
            self.area: field(tr("New urban area"), self.area),
            self.now: field(tr("People at the start"), self.now),
            self.then: field(tr("People in the end year"), self.then),
            self.homes: field(tr("New homes"), self.homes),
            self.file: row(self.file, self.browse),
            self.household: field(tr("People in a home"), self.household),
        }
        column = column_of(self)
        for part in (field(tr("Amount of growth"), self.kind), *self._fields.values()):
            column.addWidget(part)
        self.kind.currentIndexChanged.connect(self._set_kind)
        self.area.valueChanged.connect(partial(self._set, "new_km2"))

    def display(self, start_year: int | None, trend_km2: float | None) -> None:
        study = self._session.study
        kind, self._trend_km2 = study.amount_kind, trend_km2 or 1.0
        with quietly(self.kind):
            self.kind.setCurrentIndex(self.kind.findData(kind))
            for offered in (PEOPLE, HOMES, TABLE):  # all classes count no people
                self.kind.model().item(self.kind.findData(offered)).setEnabled(not study.all_classes)
        set_number(self.area, study.new_km2 or 0)
        for name, spin in self._numbers.items():
            set_number(spin, getattr(study, name))
        if start_year:
            self._fields[self.now].findChild(widgets.QLabel).setText(tr("People in {}").format(start_year))
        self.now.setSpecialValueText(tr("As the population layer") if study.layers("POPULATION") else tr("Not stated"))
        self.file.setText(Path(study.table).name or tr("No table is chosen."))
        shown: list[Any] = {
            AREA: [self.area],
            PEOPLE: [self.now, self.then],
            HOMES: [self.now, self.homes],
            TABLE: [self.file],
        }.get(kind, [])
        for control, part in self._fields.items():
            part.setVisible(study.counts_people if control is self.household else control in shown)

    def take_typing(self) -> None:
        """Keep any number that is still being typed."""
        for spin in (self.area, *self._numbers.values()):
            spin.interpretText()

    def _set(self, name: str, value: Any) -> None:
        setattr(self._session.study, name, value)
        self._session.edited()

    def _set_kind(self, _: int) -> None:
        study, kind = self._session.study, self.kind.currentData()
        study.amount = "" if kind in (TREND, AREA) else kind
        self._set("new_km2", round(self._trend_km2, 2) if kind == AREA else None)

    def _choose_table(self) -> None:
        kinds = tr("Tables (*.csv *.xlsx *.ods)")
        path, _ = widgets.QFileDialog.getOpenFileName(self, tr("A table of people"), self._session.study.table, kinds)
        if path:
            self._set("table", path)
