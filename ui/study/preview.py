"""Ticked classes, painted on the map. They are no layer of the project, so no tool can take them for data."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import qgis.core as q
from qgis.gui import QgsMapCanvasItem
from qgis.PyQt.QtGui import QColor

from ..sharing.rendering import Rendering


class ClassPreview(QgsMapCanvasItem):
    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._layer: Any = None
        self._rendering: Rendering | None = None
        self.image: Any = None
        canvas.mapCanvasRefreshed.connect(self._draw)
        canvas.extentsChanged.connect(self._draw)

    def display(self, layer: Any, colours: Mapping[int, str]) -> None:
        """Paint the raster's cells of these values, in place of what was painted."""
        self._stop()
        self._layer = None
        if layer is not None and colours:
            self._layer, bands = layer.clone(), layer.renderer().usesBands()
            entries = [q.QgsPalettedRasterRenderer.Class(value, QColor(tint), "") for value, tint in colours.items()]
            band = bands[0] if len(bands) == 1 else 1
            self._layer.setRenderer(q.QgsPalettedRasterRenderer(self._layer.dataProvider(), band, entries))
        self._show(None)
        self._draw()

    def _stop(self) -> None:
        if self._rendering:
            self._rendering.cancel()
            self._rendering = None

    def _draw(self) -> None:
        self._stop()
        if self._layer is not None:
            settings = q.QgsMapSettings(self._canvas.mapSettings())
            settings.setLayers([self._layer])
            settings.setBackgroundColor(QColor(0, 0, 0, 0))
            self._rendering = Rendering([settings], lambda images: self._show(images[0]))

    def _show(self, image: Any) -> None:
        self.image = image
        self.setRect(self._canvas.mapSettings().visibleExtent())
        self.update()

    def paint(self, painter: Any, *_: Any) -> None:
        if self.image is not None:
            painter.drawImage(-self.pos(), self.image)

    def remove(self) -> None:
        self.display(None, {})
        self._canvas.mapCanvasRefreshed.disconnect(self._draw)
        self._canvas.extentsChanged.disconnect(self._draw)
        self._canvas.scene().removeItem(self)
