"""Showing a year-built layer as it stood in one year, and putting everything back afterwards."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsProject, QgsRasterTransparency
from qgis.PyQt import sip

from .growth_series import output_name
from .layer_tree import is_backdrop_of, is_result

_FOR_EVER = 40_000
"""Later than any year. It marks the transparent range as ours, also in a project saved while it was playing."""
_COVERING = ("PROBABILITY", "RESULT", "YEAR", "GROWTH_TYPE")
"""The outputs that show all the growth at once, and so would hide the playing."""


def hide_after(layer: Any, year: int | None) -> None:
    """Make the cells built after `year` transparent, or none of them. The layer's colours stay the user's."""
    renderer = layer.renderer()
    old = renderer.rasterTransparency()
    ranges = [span for span in (old.transparentSingleValuePixelList() if old else []) if span.max != _FOR_EVER]
    if year is not None:
        later = QgsRasterTransparency.TransparentSingleValuePixel()
        later.min, later.max = year + 0.5, _FOR_EVER
        setattr(later, *(("opacity", 0) if Qgis.versionInt() >= 33800 else ("percentTransparent", 100)))
        ranges.insert(0, later)
    transparency = QgsRasterTransparency()
    transparency.setTransparentSingleValuePixelList(ranges)
    renderer.setRasterTransparency(transparency)
    layer.triggerRepaint()


class Playback:
    """Holds layers by id, as the user may remove any of them meanwhile."""

    def __init__(self, layer: Any) -> None:
        self._layer_id = layer.id()
        self._ticks: dict[str, bool] = {}
        """Whether each layer that we ticked or unticked was ticked before."""
        self._groups: list[Any] = []
        """Those that we ticked."""

    @property
    def layer(self) -> Any:
        return QgsProject.instance().mapLayer(self._layer_id)

    def show(self, year: int) -> None:
        root = QgsProject.instance().layerTreeRoot()
        playing = root.findLayer(self._layer_id)
        group = None if playing is None else playing.parent()
        while group is not None:
            if not group.itemVisibilityChecked():
                self._groups.append(group)
                group.setItemVisibilityChecked(True)
            group = group.parent()
        for node in root.findLayers():
            if node is playing or (node.isVisible() and self._hidden_by(node)):
                self._ticks.setdefault(node.layerId(), node.itemVisibilityChecked())
                node.setItemVisibilityChecked(node is playing)
        hide_after(self.layer, year)

    def _hidden_by(self, node: Any) -> bool:
        return not is_backdrop_of(node, self.layer) if is_result(node) else output_name(node.layer()) in _COVERING

    def restore(self) -> None:
        for layer_id, ticked in self._ticks.items():
            node = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
            if node is not None:
                node.setItemVisibilityChecked(ticked)
        for group in self._groups:
            if not sip.isdeleted(group):
                group.setItemVisibilityChecked(False)
        self._ticks, self._groups = {}, []
        if self.layer is not None:
            hide_after(self.layer, None)
