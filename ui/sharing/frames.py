"""An animation's pictures: the map as the canvas frames it, with the year above, and a legend and scale beside it."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import qgis.core as q
from qgis.PyQt.QtCore import QEventLoop, QLocale, QRect, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

from ..layer_tree import covers
from ..resources import tr
from . import legend
from .ground import ground_metres, round_length

_LARGEST, _LEAST_WIDTH = QSize(1600, 1200), 480
_DPI, _PAD, _HEADER, _FOOTER = 110, 12, 48, 44
_SIDE = round(legend.WIDTH * _DPI / 25.4) + 2 * _PAD
_PLAIN_PIXELS, _PLAIN_CONTRAST = 4, 32
"""Growth can be seen if it changes this many pixels by this much of 255."""


def _pixels(image: Any) -> Any:
    """Blue, green, red and alpha, by row and column."""
    image = image.convertToFormat(QImage.Format.Format_ARGB32)
    data = image.constBits().asstring(4 * image.width() * image.height())
    return np.frombuffer(data, np.uint8).reshape(image.height(), image.width(), 4).copy()


def differ_plainly(one: Any, other: Any) -> bool:
    change = np.abs(_pixels(one).astype(np.int16) - _pixels(other)).max(axis=2)
    return bool(np.count_nonzero(change >= _PLAIN_CONTRAST) >= _PLAIN_PIXELS)


class Frames:
    """All but the growing layer is drawn once, from the layers that are ticked when this is made."""

    def __init__(self, canvas: Any, layer: Any) -> None:
        self._layer, self._settings = layer, q.QgsMapSettings(canvas.mapSettings())
        size = self._settings.outputSize()
        fitted = size.boundedTo(_LARGEST).expandedTo(QSize(_LEAST_WIDTH, _LEAST_WIDTH))
        self._size = size.scaled(fitted, Qt.AspectRatioMode.KeepAspectRatio)
        self._settings.setOutputSize(self._size)
        self._settings.setDevicePixelRatio(1)
        root = q.QgsProject.instance().layerTreeRoot()  # the canvas learns only later of what was just ticked
        ticked = root.checkedLayers()
        others = [other for other in root.layerOrder() if other in ticked and other is not layer]
        place = next((k for k, other in enumerate(others) if covers(other)), len(others))
        self._under, self._over = self._render(others[place:], opaque=True), self._render(others[:place])
        cell = self._settings.layerExtentToOutputExtent(layer, layer.extent()).width() / layer.width()
        self._cells_per_pixel = self._settings.mapUnitsPerPixel() / cell if cell > 0 else 0
        self._sheet = self._surround([layer, *others[place:], *others[:place]])

    @property
    def _enlarged(self) -> bool:
        """Whether cells are so small that single ones would be lost."""
        return bool(self._cells_per_pixel > 1)

    def map(self) -> Any:
        """With the layer as it is drawn now."""
        image = self._under.copy()
        growth = self._every_cell() if self._enlarged else self._render([self._layer])
        painter = QPainter(image)
        for x, y in ((1, 1), (1, 0), (0, 1), (0, 0)) if self._enlarged else ((0, 0),):
            painter.drawImage(x, y, growth)
        painter.drawImage(0, 0, self._over)
        painter.end()
        return image

    def frame(self, caption: str) -> Any:
        image, shown = self._sheet.copy(), self.map()
        painter = _painter(image, 24, bold=True)
        painter.drawImage(0, _HEADER, shown)
        painter.drawText(QRect(_PAD, 0, image.width(), _HEADER), Qt.AlignmentFlag.AlignVCenter, caption)
        painter.end()
        return image

    def _render(self, layers: list[Any], opaque: bool = False, finer: int = 1) -> Any:
        settings = q.QgsMapSettings(self._settings)
        settings.setLayers(layers)
        settings.setOutputSize(self._size * finer)
        if not opaque:
            settings.setBackgroundColor(QColor(0, 0, 0, 0))
        job, loop = q.QgsMapRendererParallelJob(settings), QEventLoop()
        job.finished.connect(loop.quit)
        job.start()
        if job.isActive():
            loop.exec()
        return job.renderedImage()

    def _every_cell(self) -> Any:
        """The layer, drawn finer than the frame, with each pixel that holds any growth made solid."""
        fine = self._render([self._layer], finer=min(math.ceil(self._cells_per_pixel), 3))
        smooth = Qt.AspectRatioMode.IgnoreAspectRatio, Qt.TransformationMode.SmoothTransformation
        pixels = _pixels(fine.scaled(self._size, *smooth))
        pixels[..., 3] = np.where(pixels[..., 3], round(255 * self._layer.renderer().opacity()), 0)
        data = pixels.tobytes()
        return QImage(data, self._size.width(), self._size.height(), QImage.Format.Format_ARGB32).copy()

    def _surround(self, layers: list[Any]) -> Any:
        """All that is the same in every frame."""
        key, (width, height) = _legend_picture(layers), (self._size.width(), self._size.height())
        notes = [tr("New growth is drawn larger than life, so that it can be seen.")] if self._enlarged else []
        credits = legend.layer_credits(layers)
        text = "\n".join([*notes, tr("Data: {}").format(credits)] if credits else notes)
        probe = QImage(1, 1, QImage.Format.Format_RGB32)
        painter, wrap = _painter(probe, 12), Qt.TextFlag.TextWordWrap
        top = _HEADER + max(height + _FOOTER, key.height())
        box = painter.boundingRect(QRect(_PAD, top, width + _SIDE - 2 * _PAD, 0), wrap, text)
        painter.end()
        sheet = QImage(width + _SIDE, box.bottom() + _PAD if text else top, QImage.Format.Format_RGB32)
        sheet.fill(QColor("white"))
        painter = _painter(sheet, 12)
        painter.drawImage(QRect(width + _PAD, _HEADER, key.width(), key.height()), key)
        painter.drawText(box, wrap, text)
        painter.drawRect(-1, _HEADER - 1, width + 1, height + 1)
        pixels, length = self.scale_bar()
        painter.fillRect(_PAD, _HEADER + height + 18, pixels, 6, QColor("black"))
        painter.drawText(_PAD + pixels + 8, _HEADER + height + 26, length)
        painter.end()
        return sheet

    def scale_bar(self) -> tuple[int, str]:
        """Its length in pixels, and what that is on the ground in the middle of the map."""
        place, x, y = self._settings.mapToPixel().toMapCoordinates, self._size.width() // 2, self._size.height() // 2
        crs = self._settings.destinationCrs()
        metres = ground_metres(q.QgsProject.instance(), crs, place(x, y), place(x + 1, y))
        per_pixel = metres or self._settings.mapUnitsPerPixel()
        length = round_length(per_pixel * self._size.width() / 4)
        in_km = metres and length >= 1000
        unit = tr("km") if in_km else tr("m") if metres else tr("map units")
        return round(length / per_pixel), f"{QLocale().toString(length / 1000 if in_km else length, 'g', 6)} {unit}"


def _painter(image: Any, pixels: int, bold: bool = False) -> Any:
    painter, font = QPainter(image), QFont()
    font.setPixelSize(pixels)
    font.setBold(bold)
    painter.setFont(font)
    painter.setPen(QColor("black"))
    return painter


def _legend_picture(layers: list[Any]) -> Any:
    layout = q.QgsPrintLayout(q.QgsProject.instance())
    box = legend.make_legend(layout, layers).rect()
    return q.QgsLayoutExporter(layout).renderRegionToImage(QRectF(0, 0, legend.WIDTH, box.height() + 2), QSize(), _DPI)
