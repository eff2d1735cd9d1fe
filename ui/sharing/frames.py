"""An animation's pictures: the map as the canvas frames it, with the year above, and a key and a scale beside it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import qgis.core as q
from qgis.PyQt.QtCore import QRect, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

from ..language import digits, tr
from ..layer_tree import covers
from ..names import plain_name
from . import cells, colours
from .credits import layer_credits
from .ground import ground_metres, round_length
from .looks import base_maps

_LARGEST, _LEAST_WIDTH = QSize(1600, 1200), 480
_PAD, _HEADER, _FOOTER, _SIDE, _SWATCH = 12, 48, 44, 220, QSize(26, 16)
_OUTSIDE = "#e4e4e4"
_OVER_A_BASE_MAP = 0.55
"""The opacity of the countryside over a base map."""


class Frames:
    """Make it on the main thread. `settings` are those of the maps under and over the growth, for `pictures`.

    Of the project's other layers, it shows the ticked lines, points and outlines, and any base map. The rest would
    hide the growth, or be hidden by it.
    """

    def __init__(self, canvas: Any, layer: Any, notes: Sequence[str]) -> None:
        self._view = view = q.QgsMapSettings(canvas.mapSettings())
        size = view.outputSize()
        fitted = size.boundedTo(_LARGEST).expandedTo(QSize(_LEAST_WIDTH, _LEAST_WIDTH))
        view.setRotation(0)
        view.setOutputSize(size.scaled(fitted, Qt.AspectRatioMode.KeepAspectRatio))
        view.setDevicePixelRatio(1)
        root, seen = q.QgsProject.instance().layerTreeRoot(), view.visibleExtent()
        over = [one for one in root.layerOrder() if one in root.checkedLayers() and not covers(one)]
        over = [one for one in over if view.layerExtentToOutputExtent(one, one.extent()).intersects(seen)]
        self._under = base_maps()
        self.settings = [q.QgsMapSettings(view), q.QgsMapSettings(view)]
        for settings, layers, colour in zip(self.settings, (self._under, over), (QColor("white"), QColor(0, 0, 0, 0))):
            settings.setLayers(layers)
            settings.setBackgroundColor(colour)
        bounds = seen.xMinimum(), seen.yMinimum(), seen.xMaximum(), seen.yMaximum()
        self.framing = cells.Framing(
            view.outputSize().width(), view.outputSize().height(), bounds, _wkt(view.destinationCrs())
        )
        cell = view.layerExtentToOutputExtent(layer, layer.extent()).width() / layer.width()
        self._source = layer.source().split("|")[0], _wkt(layer.crs())
        self._cells_a_pixel = view.mapUnitsPerPixel() / cell if cell > 0 else 1
        self._lines = [(plain_name(one.name()), _swatch(one)) for one in over if one.renderer()]
        credits = "; ".join(layer_credits([layer, *self._under, *over]))
        self._notes = "\n".join([*notes, *[tr("Data: {}").format(credits)] * bool(credits)])
        self._scale = self.scale_bar()

    def scale_bar(self) -> tuple[int, str]:
        """Its length in pixels, and what that is on the ground in the middle of the map."""
        place, x, y = self._view.mapToPixel().toMapCoordinates, self.framing.width // 2, self.framing.height // 2
        metres = ground_metres(q.QgsProject.instance(), self._view.destinationCrs(), place(x, y), place(x + 1, y))
        per_pixel = metres or self._view.mapUnitsPerPixel()
        length = round_length(per_pixel * self.framing.width / 4)
        in_km = metres and length >= 1000
        unit = tr("km") if in_km else tr("m") if metres else tr("map units")
        return round(length / per_pixel), f"{digits(f'{length / 1000 if in_km else length:,g}')} {unit}"

    def pictures(self, maps: Sequence[Any], years: Sequence[int], captions: Sequence[str]) -> Iterator[Any]:
        """One for each year, or none if no growth is in view. `maps` are those of `settings`. Any thread will do."""
        found = cells.read_cells(*self._source, years, self.framing, self._cells_a_pixel)
        if not (found >= cells.FIRST_FRAME).any():
            return
        shown = _pixels(maps[0])[..., :3].astype(np.float32)
        shown += (
            (1 - cells.share_of(found, cells.OUTSIDE))[..., None]
            * (_bgr(colours.COUNTRY) - shown)
            * (_OVER_A_BASE_MAP if self._under else 1)
        )
        if not self._under:
            shown -= cells.share_of(found, cells.OUTSIDE)[..., None] * (255 - _bgr(_OUTSIDE))
        ground, town = shown.copy(), cells.share_of(found, cells.TOWN)[..., None]
        shown += town * (_bgr(colours.TOWN) - ground)
        key = [(tr("Built up at the start"), colours.TOWN)] * bool(town.any())
        key += [(tr("Newly built"), colours.NEW), (tr("Open land"), colours.COUNTRY)]
        key += [(tr("Outside the study area"), _OUTSIDE)] * (not self._under and bool((found == cells.OUTSIDE).any()))
        sheet = self._sheet([*key, *self._lines])
        for k, caption in enumerate(captions):
            shown += cells.share_of(found, cells.FIRST_FRAME + k)[..., None] * (_bgr(colours.NEW) - ground)
            data = np.dstack([np.rint(shown).clip(0, 255), np.full(shown.shape[:2], 255)]).astype(np.uint8).tobytes()
            image = sheet.copy()
            painter = _painter(image, 24, bold=True)
            painter.drawImage(0, _HEADER, QImage(data, *self.framing[:2], QImage.Format.Format_ARGB32))
            painter.drawImage(0, _HEADER, maps[1])
            painter.drawText(QRect(_PAD, 0, image.width(), _HEADER), Qt.AlignmentFlag.AlignVCenter, caption)
            painter.end()
            yield image

    def _sheet(self, key: Sequence[tuple[str, Any]]) -> Any:
        """All that is the same in every frame. Each entry of the `key` has a colour or a picture."""
        (width, height), wrap = self.framing[:2], Qt.TextFlag.TextWordWrap
        probe = QImage(1, 1, QImage.Format.Format_RGB32)
        painter, boxes, y = _painter(probe, 14), [], _HEADER
        left = width + _PAD + _SWATCH.width() + 8
        for label, _ in key:
            boxes.append(painter.boundingRect(QRect(left, y, width + _SIDE - _PAD - left, 0), wrap, label))
            y = boxes[-1].bottom() + 8
        notes = QRect(_PAD, max(_HEADER + height + _FOOTER, y), width + _SIDE - 2 * _PAD, 0)
        notes = painter.boundingRect(notes, wrap, self._notes or " ")
        painter.end()
        sheet = QImage(width + _SIDE, notes.bottom() + _PAD, QImage.Format.Format_RGB32)
        sheet.fill(QColor("white"))
        painter = _painter(sheet, 14)
        for (label, mark), box in zip(key, boxes):
            swatch = QRect(width + _PAD, box.top() + 1, _SWATCH.width(), _SWATCH.height())
            if isinstance(mark, str):
                painter.fillRect(swatch, QColor(mark))
                painter.drawRect(swatch)
            else:
                painter.drawImage(swatch, mark)
            painter.drawText(box, wrap, label)
        painter.drawText(notes, wrap, self._notes)
        painter.drawRect(-1, _HEADER - 1, width + 1, height + 1)
        painter.fillRect(_PAD, _HEADER + height + 18, self._scale[0], 6, QColor("black"))
        painter.drawText(_PAD + self._scale[0] + 8, _HEADER + height + 26, self._scale[1])
        painter.end()
        return sheet


def _wkt(crs: Any) -> str:
    return str(crs.toWkt(q.QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)) if crs.isValid() else ""


def _swatch(layer: Any) -> Any:
    symbols = layer.renderer().symbols(q.QgsRenderContext())
    return q.QgsSymbolLayerUtils.symbolPreviewPixmap(symbols[0], _SWATCH).toImage() if symbols else QImage()


def _bgr(colour: str) -> Any:
    return np.array(QColor(colour).getRgb()[2::-1], np.float32)


def _pixels(image: Any) -> Any:
    """Blue, green, red and alpha, by row and column."""
    image = image.convertToFormat(QImage.Format.Format_ARGB32)
    data = image.constBits().asstring(4 * image.width() * image.height())
    return np.frombuffer(data, np.uint8).reshape(image.height(), image.width(), 4)


def _painter(image: Any, pixels: int, bold: bool = False) -> Any:
    painter, font = QPainter(image), QFont()
    font.setPixelSize(pixels)
    font.setBold(bold)
    painter.setFont(font)
    painter.setPen(QColor("black"))
    return painter
