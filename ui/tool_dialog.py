"""What QGIS's dialog for a tool cannot be told by a definition: lists of fields, and outputs under Advanced.

QGIS's own list of fields crashes on a raster layer, which most of our inputs may be. So a field stays a line of text,
as saved models and commands give it, and gets a list here. Only stock widgets are used, and the dialog works as it is
if a later QGIS builds it in another way.
"""

from __future__ import annotations

from functools import partial
from typing import Any

import qgis.core as q
from qgis.gui import QgsProcessingParametersWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QMenu, QStyle

from ..core.framework.parameters import Field
from .language import tr


def finish_when_built(algorithm: Any) -> None:
    QTimer.singleShot(0, partial(_finish, algorithm))


def _finish(algorithm: Any) -> None:
    windows = QApplication.topLevelWidgets()
    for panel in {panel for window in windows for panel in window.findChildren(QgsProcessingParametersWidget)}:
        if panel.algorithm() is not algorithm or not (wrappers := _wrappers(panel)):
            continue
        for field in algorithm.tool.parameters:
            if isinstance(field, Field) and isinstance(line := wrappers[field.name].wrappedWidget(), QLineEdit):
                _offer_fields(line, wrappers[field.parent])
        for output in algorithm.tool.outputs:
            if output.advanced and hasattr(panel, "addParameterLabel"):  # the panel lists every output last
                wrapper = wrappers[output.name]
                panel.addParameterLabel(wrapper.parameterDefinition(), wrapper.wrappedLabel())
                panel.addParameterWidget(wrapper.parameterDefinition(), wrapper.wrappedWidget())


def _wrappers(panel: Any) -> dict[str, Any]:
    """Each parameter's, by its name. The panel in Python has them as a dictionary, and that in C++ lists them."""
    found = getattr(panel, "wrappers", {})
    return {wrapper.parameterDefinition().name(): wrapper for wrapper in found()} if callable(found) else found


def _offer_fields(line: QLineEdit, layers: Any) -> None:
    arrow = line.style().standardIcon(QStyle.StandardPixmap.SP_ArrowDown)
    action = line.addAction(arrow, QLineEdit.ActionPosition.TrailingPosition)
    action.setToolTip(tr("Choose one of the layer's fields (Alt+Down)"))
    action.setShortcut("Alt+Down")
    action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    action.triggered.connect(lambda: _show_fields(line, layers))
    line.setPlaceholderText(tr("Choose a field, or type its name"))


def _show_fields(line: QLineEdit, layers: Any) -> None:
    menu, names = QMenu(line), _field_names(layers.parameterValue())
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    menu.setStyleSheet("QMenu { menu-scrollable: 1; }")
    menu.setMinimumWidth(line.width())
    for name in names:
        menu.addAction(name.replace("&", "&&")).setData(name)
    if not names:
        text = tr("{} has no vector layer with fields").format(layers.parameterDefinition().description())
        menu.addAction(text).setEnabled(False)
    menu.triggered.connect(lambda action: line.setText(action.data()))
    menu.popup(line.mapToGlobal(line.rect().bottomLeft()))


def _field_names(value: Any) -> list[str]:
    """Of every vector layer in a layer parameter's value, once each."""
    context = q.QgsProcessingContext()  # which owns any file that has to be opened
    context.setProject(q.QgsProject.instance())
    names: list[str] = []
    for item in value if isinstance(value, list) else [value]:
        if isinstance(item, q.QgsProcessingFeatureSourceDefinition):
            item = item.source.staticValue()
        if isinstance(item, str) and item:
            item = q.QgsProcessingUtils.mapLayerFromString(item, context, True, q.QgsProcessingUtils.LayerHint.Vector)
        if isinstance(item, q.QgsVectorLayer):
            names += item.fields().names()
    return list(dict.fromkeys(names))
