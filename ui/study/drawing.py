"""Drawing a line or an area on the map, and keeping it as a layer."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import qgis.core as q
from qgis.gui import QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from .record import OWN, new_path


class Pencil(QgsMapTool):
    """A click adds a corner, a right click or Enter ends, Backspace takes a corner back, and Escape gives up."""

    drawn = pyqtSignal(object)
    """A geometry in the map's CRS."""

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self._points: list[Any] = []
        self._band: Any = None
        self._before: Any = None
        self._closed = False
        self.setCursor(Qt.CursorShape.CrossCursor)

    def begin(self, closed: bool, colour: str) -> None:
        self.end()
        canvas, kinds, tint = self.canvas(), q.QgsWkbTypes.GeometryType, QColor(colour)
        self._closed, self._before = closed, canvas.mapTool()
        canvas.setMapTool(self)
        self._band = QgsRubberBand(canvas, kinds.PolygonGeometry if closed else kinds.LineGeometry)
        self._band.setStrokeColor(tint)
        tint.setAlpha(70)
        self._band.setFillColor(tint)
        self._band.setWidth(3)
        canvas.setFocus()

    def end(self) -> None:
        """Give the map its earlier tool back."""
        if self.canvas().mapTool() is self:
            self.canvas().unsetMapTool(self)
            if self._before is not None:
                self.canvas().setMapTool(self._before)

    def deactivate(self) -> None:
        if self._band is not None:
            self.canvas().scene().removeItem(self._band)
        self._band, self._points = None, []
        super().deactivate()

    def _shape(self, points: list[Any]) -> Any:
        return q.QgsGeometry.fromPolygonXY([points]) if self._closed else q.QgsGeometry.fromPolylineXY(points)

    def _trace(self, points: list[Any]) -> None:
        if self._band is not None:
            self._band.setToGeometry(self._shape(points), None)

    def canvasMoveEvent(self, event: Any) -> None:
        if self._points:
            self._trace([*self._points, event.mapPoint()])

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._finish()
        elif event.button() == Qt.MouseButton.LeftButton:
            if not self._points or self._points[-1] != event.snapPoint():
                self._points.append(event.snapPoint())
            self._trace(self._points)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finish()
        elif event.key() == Qt.Key.Key_Escape:
            self.end()
        elif event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            self._points = self._points[:-1]
            self._trace(self._points)
            event.ignore()  # which tells the canvas not to delete the selected features

    def _finish(self) -> None:
        if len(self._points) >= 2 + self._closed:
            shape = self._shape(self._points)
            self.end()
            self.drawn.emit(shape)


def save_shape(shape: Any, crs: Any, path: Path, name: str) -> Any:
    """A layer of this one shape, in a new GeoPackage. Raises OSError if that cannot be written."""
    options, feature = q.QgsVectorFileWriter.SaveVectorOptions(), q.QgsFeature()
    options.driverName = "GPKG"
    feature.setGeometry(shape)
    context = q.QgsProject.instance().transformContext()
    writer = q.QgsVectorFileWriter.create(str(path), q.QgsFields(), shape.wkbType(), crs, context, options)
    if writer.hasError() or not writer.addFeature(feature):
        raise OSError(writer.errorMessage())
    del writer  # which closes the file
    return q.QgsVectorLayer(str(path), name, "ogr")


def keep_as_layer(shape: Any, crs: Any, name: str, colour: str) -> Any:
    """Among the study's files, so that it outlasts the session and can be edited like any layer."""
    project, layer = q.QgsProject.instance(), save_shape(shape, crs, new_path("drawn", ".gpkg"), name)
    if shape.type() == q.QgsWkbTypes.GeometryType.LineGeometry:
        symbol = q.QgsLineSymbol.createSimple({"color": colour, "width": "0.8"})
    else:
        symbol = q.QgsFillSymbol.createSimple({"style": "no", "outline_color": colour, "outline_width": "0.6"})
    layer.setRenderer(q.QgsSingleSymbolRenderer(symbol))
    layer.setCustomProperty(OWN, "drawn")
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)
    return layer
