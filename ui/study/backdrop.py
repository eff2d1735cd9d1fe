"""What lies under every run's map of chances or differences. Both layers are further views of the baseline's result."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPalettedRasterRenderer, QgsProject, QgsRasterLayer
from qgis.PyQt.QtGui import QColor

from ..language import tr
from ..sharing.colours import TOWN
from .record import FinishedRun

START, VEIL = "start", "veil"
"""Their names among the baseline's layers."""


def add_backdrop(baseline: FinishedRun, urban_maps: list[Any]) -> None:
    """The town, which would be a hole; and a veil, if maps of land cover would show through the faint chances."""
    project, result = QgsProject.instance(), baseline.layer("result")
    node = project.layerTreeRoot().findLayer(baseline.layers.get("result", ""))
    if node is None or not isinstance(result.renderer(), QgsPalettedRasterRenderer):
        return
    classes = result.renderer().classes()
    views = [(START, tr("Urban at the start"), [entry for entry in classes if entry.value == 1])]
    if baseline.of_classes:  # its own map hides these, but a difference from it does not
        town = [QgsPalettedRasterRenderer.Class(code, QColor(TOWN), "") for code in baseline.urban_classes]
        views = [(START, tr("Urban in the baseline"), town)]
    if any(map(_colours_open_land, urban_maps)):
        white = [QgsPalettedRasterRenderer.Class(entry.value, QColor(255, 255, 255, 235), "") for entry in classes]
        views.append((VEIL, tr("Veil over the land cover"), white))
    for key, name, entries in views:
        view = result.clone()
        view.setRenderer(QgsPalettedRasterRenderer(view.dataProvider(), 1, entries))
        view.setName(name)
        project.addMapLayer(view, False)
        node.parent().addLayer(view).setExpanded(False)
        baseline.layers[key] = view.id()


def _colours_open_land(layer: Any) -> bool:
    renderer = layer.renderer()
    if isinstance(renderer, QgsPalettedRasterRenderer):
        return bool(sum(entry.color.alpha() > 0 for entry in renderer.classes()) > 1)
    return isinstance(layer, QgsRasterLayer)
