"""The list in which urban classes are ticked, and their preview on the map."""

from __future__ import annotations

from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

import numpy as np
import qgis.core as q
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap

from ...core.framework.errors import UserError
from ...core.io.outputs.styles import VERMILION
from ...core.io.raster.value_rules import ValueRule
from ..curve import area_text
from ..resources import tr
from .census import LandClass, census_of
from .record import OWN
from .session import Session
from .widgets import field, label, quietly, say

_PREVIEW, _MOST_ROWS = "preview", 6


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

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._open = session, False
        self._source: tuple[str, str] | None = None
        self._previewed: Any = None
        self.classes: list[LandClass] = []
        self._pool = ThreadPoolExecutor(1)
        self._counting: Future[list[LandClass]] | None = None
        self._timer = QTimer(self, interval=50, timeout=self._look)
        self.heading = label(bold=True)
        self.list = widgets.QTreeWidget(rootIsDecorated=False, accessibleName=tr("Urban classes"))
        self.list.setHeaderLabels([tr("Class"), tr("About km²")])
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(0, widgets.QHeaderView.ResizeMode.Stretch)
        self.rule = widgets.QLineEdit(placeholderText=tr("Optional, like 2, 21-24"))
        self.rule.setToolTip(tr("Which values are urban, like 2, 21-24 or >=1500."))
        column = widgets.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        self._typed = field(tr("Urban values"), self.rule)
        for part in (self.heading, self.list, self._typed):
            column.addWidget(part)
        self.list.itemChanged.connect(self._ticked)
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
        urban = _urban_among(self.classes, study.urban_values)
        with quietly(self.list):
            for k, one in enumerate(self.classes):
                state = Qt.CheckState.Checked if one in urban else Qt.CheckState.Unchecked
                self.list.topLevelItem(k).setCheckState(0, state)
        self.list.setVisible(bool(self.classes))
        say(self.heading, tr("Tick the urban classes of {}").format(layer.name()) if layer and self.classes else "")
        self._preview(layer, [one.value for one in urban] if self._open else [])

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
                name = f"{one.value}  {one.name}" if one.name else tr("Value {}").format(one.value)
                item = widgets.QTreeWidgetItem(self.list, [name, area_text(one.km2)])
                item.setIcon(0, QIcon(swatch))
                item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        rows = min(len(classes), _MOST_ROWS) * self.list.sizeHintForRow(0)
        self.list.setFixedHeight(self.list.header().sizeHint().height() + rows + 2 * self.list.frameWidth() + 2)

    def _ticked(self) -> None:
        states = (self.list.topLevelItem(k).checkState(0) for k in range(len(self.classes)))
        ticked = [one for one, state in zip(self.classes, states) if state == Qt.CheckState.Checked]
        self._set_rule(",".join(str(one.value) for one in ticked))

    def _set_rule(self, rule: str) -> None:
        self._session.study.urban_values, self._session.study.values_chosen = rule, True
        self._session.edited()

    def set_open(self, is_open: bool) -> None:
        self._open = is_open
        self.refresh()

    def forget(self) -> None:
        """Clear the list for another project, and mark any preview that was saved with it for removal."""
        self._source, self._previewed, self._counting = None, ("", []), None
        self._fill([])

    def _preview(self, layer: Any, values: list[int]) -> None:
        """Show the urban `values` in a layer of its own, so that the user's style is never touched.

        A map of one class is its own preview.
        """
        wanted = (self._source, values) if values and len({one.value for one in self.classes} - {0}) > 1 else None
        if wanted == self._previewed:
            return
        self._previewed, project = wanted, q.QgsProject.instance()
        project.removeMapLayers([k for k, one in project.mapLayers().items() if one.customProperty(OWN) == _PREVIEW])
        if wanted:
            copy, bands = layer.clone(), layer.renderer().usesBands()
            copy.setName(tr("Urban classes (preview)"))
            copy.setCustomProperty(OWN, _PREVIEW)
            entries = [q.QgsPalettedRasterRenderer.Class(value, QColor(VERMILION), str(value)) for value in values]
            copy.setRenderer(
                q.QgsPalettedRasterRenderer(copy.dataProvider(), bands[0] if len(bands) == 1 else 1, entries)
            )
            project.addMapLayer(copy, False)
            project.layerTreeRoot().insertLayer(0, copy).setExpanded(False)

    def remove(self) -> None:
        self._timer.stop()
        self._pool.shutdown(cancel_futures=True)
        self._preview(None, [])
