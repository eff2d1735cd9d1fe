"""The list in which classes are named, and ticked as urban or as never built."""

from __future__ import annotations

import re
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

import numpy as np
import qgis.core as q
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap

from ...core.framework.errors import UserError
from ...core.io.outputs.styles import SKY, VERMILION
from ...core.io.raster.value_rules import ValueRule
from ..curve import area_text
from ..language import tr
from .census import LandClass, census_of
from .preview import ClassPreview
from .record import OWN
from .session import Session
from .widgets import column_of, field, label, quietly, say

_MOST_ROWS = 8
NAME, KM2, URBAN, NEVER = range(4)
"""The list's columns."""


def _urban_among(classes: list[LandClass], text: str) -> list[LandClass]:
    """The classes of the latest map that the tools will take as urban, given this text of Urban values."""
    if not (own := text.split("|")[-1].strip()):
        return [one for one in classes if one.urban and one.recognised]
    try:
        rule = ValueRule(own, "", {one.value: one.name for one in classes if one.name})
    except UserError:  # it is still being typed
        return []
    return [one for one in classes if rule.matches(np.array(one.value))]


class ClassList(widgets.QWidget):
    """A list of the latest urban map's classes. Ticking them writes Urban values, which can also be typed."""

    def __init__(self, session: Session, canvas: Any) -> None:
        super().__init__()
        self._session, self._open = session, False
        self._source: tuple[str, str] | None = None
        self._previewed: Any = None
        self.preview = ClassPreview(canvas)
        self.classes: list[LandClass] = []
        self._pool = ThreadPoolExecutor(1)
        self._counting: Future[list[LandClass]] | None = None
        self._timer = QTimer(self, interval=50, timeout=self._look)
        self.heading = label(bold=True)
        self.list = widgets.QTreeWidget(rootIsDecorated=False, accessibleName=tr("Urban classes"))
        self.list.setHeaderLabels([tr("Class"), tr("km²"), tr("Urban"), tr("Never built")])
        self.list.setEditTriggers(widgets.QAbstractItemView.EditTrigger.NoEditTriggers)
        self.list.setSelectionBehavior(widgets.QAbstractItemView.SelectionBehavior.SelectItems)
        self.list.header().setSectionResizeMode(widgets.QHeaderView.ResizeMode.ResizeToContents)
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(0, widgets.QHeaderView.ResizeMode.Stretch)
        self.rule = widgets.QLineEdit(placeholderText=tr("Optional, like 2, 21-24"))
        self.rule.setToolTip(tr("Which values are urban, like 2, 21-24 or >=1500."))
        column = column_of(self)
        self._typed = field(tr("Urban values"), self.rule)
        for part in (self.heading, self.list, self._typed):
            column.addWidget(part)
        self.list.itemChanged.connect(self._edited)
        self.list.itemActivated.connect(self._rename)
        self.list.itemDoubleClicked.connect(self._rename)
        self.rule.textEdited.connect(self._set_rule)

    def _latest(self) -> Any:
        layer = next(reversed(self._session.study.layers("URBAN")), None)
        return layer if isinstance(layer, q.QgsRasterLayer) and layer.isValid() and layer.renderer() else None

    def refresh(self) -> None:
        study, layer = self._session.study, self._latest()
        source = (layer.id(), layer.source()) if layer else None
        if source != self._source:
            self._source = source
            self._fill([])
            self._counting = self._pool.submit(census_of(layer)) if layer else None
            self._timer.start()
        if self.rule.text() != study.urban_values:
            self.rule.setText(study.urban_values)
        urban, never = self.urban(), [int(code) for code in study.never_built.split(",") if code]
        with quietly(self.list):
            for k, one in enumerate(self.classes):
                item = self.list.topLevelItem(k)
                item.setText(NAME, self._name(one))
                for column, ticked in ((URBAN, one in urban), (NEVER, one.value in never)):
                    item.setCheckState(column, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self.list.setVisible(bool(self.classes))
        text = tr("Tick the classes of {}. Double-click one to name it.")
        say(self.heading, text.format(layer.name()) if layer and self.classes else "")
        self._preview(
            layer, {**dict.fromkeys(never, SKY), **{one.value: VERMILION for one in urban}} if self._open else {}
        )

    def urban(self) -> list[LandClass]:
        return _urban_among(self.classes, self._session.study.urban_values)

    def _name(self, one: LandClass) -> str:
        name = self._session.study.class_names.get(str(one.value), one.name)
        return f"{one.value}  {name}" if name else tr("Value {}").format(one.value)

    def _look(self) -> None:
        if self._counting and not self._counting.done():
            return
        self._timer.stop()
        counted, self._counting, study = self._counting, None, self._session.study
        self._fill(counted.result() if counted else [])
        if not study.values_chosen and not study.baseline:
            # What is recognised gets no rule, as each date may have codes of its own.
            study.urban_values = ",".join(str(one.value) for one in self.classes if one.urban and not one.recognised)
        self._session.changed.emit()

    def _fill(self, classes: list[LandClass]) -> None:
        self.classes = classes
        with quietly(self.list):
            self.list.clear()
            for one in classes:
                swatch = QPixmap(12, 12)
                swatch.fill(QColor.fromRgba(one.colour))
                item = widgets.QTreeWidgetItem(self.list, [self._name(one), area_text(one.km2)])
                item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
                item.setIcon(0, QIcon(swatch))
                item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        rows = min(len(classes), _MOST_ROWS) * self.list.sizeHintForRow(0)
        self.list.setFixedHeight(self.list.header().sizeHint().height() + rows + 2 * self.list.frameWidth() + 2)

    def _rename(self, item: Any, column: int) -> None:
        if column == NAME:
            self.list.editItem(item, NAME)

    def _edited(self, item: Any, column: int) -> None:
        """A class cannot be both urban and never built, so a tick in one column clears the other."""
        study, edited = self._session.study, self.classes[self.list.indexOfTopLevelItem(item)]
        if column == NAME:
            name = re.sub(rf"^{edited.value}\s+", "", item.text(NAME).strip())
            study.class_names.pop(str(edited.value), None)
            study.class_names.update({str(edited.value): name} if name and name != edited.name else {})
            self._session.edited()
            return

        def codes(own: int) -> str:
            states = (self.list.topLevelItem(k).checkState(own) for k in range(len(self.classes)))
            ticked = (one for one, state in zip(self.classes, states) if state == Qt.CheckState.Checked)
            return ",".join(str(one.value) for one in ticked if own == column or one is not edited)

        study.never_built = codes(NEVER)
        if column == URBAN or edited in self.urban():
            study.urban_values, study.values_chosen = codes(URBAN), True
        self._session.edited()

    def _set_rule(self, rule: str) -> None:
        self._session.study.urban_values, self._session.study.values_chosen = rule, True
        self._session.edited()

    def set_open(self, is_open: bool) -> None:
        self._open = is_open
        self.refresh()

    def forget(self) -> None:
        """Clear the list for another project. Version 0.3's preview was a layer, which may have been saved with it."""
        self._source, self._counting, project = None, None, q.QgsProject.instance()
        self._fill([])
        self._preview(None, {})
        project.removeMapLayers([k for k, one in project.mapLayers().items() if one.customProperty(OWN) == "preview"])

    def _preview(self, layer: Any, colours: dict[int, str]) -> None:
        """Paint these values on the map. A map of one class is its own preview."""
        wanted = (self._source, colours) if colours and len({one.value for one in self.classes} - {0}) > 1 else None
        if wanted != self._previewed:
            self._previewed = wanted
            self.preview.display(layer, colours if wanted else {})

    def remove(self) -> None:
        self._timer.stop()
        self._pool.shutdown(cancel_futures=True)
        self.preview.remove()
