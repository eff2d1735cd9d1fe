"""A map on a page, with its key, its scale and a north arrow. Lengths are in mm."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import qgis.core as q

from ..language import tr
from .colours import SOFT_INK
from .ground import round_length
from .looks import KeyEntry, Look
from .pages import GAP, MARGIN, SMALL, TEXT_WIDTH, Pages

_KEY_WIDTH, _SWATCH, _LEAST_HEIGHT, _SCALE_HEIGHT, _COLUMNS = 43, 8, 85, 13, 3
"""`_COLUMNS` are those of a key that stands under its map."""
_BESIDE_THE_KEY = TEXT_WIDTH - _KEY_WIDTH - GAP
_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"


def add_map(
    pages: Pages, name: str, looks: Sequence[Look], key: Sequence[KeyEntry], view: tuple[Any, Any], caption: str
) -> None:
    """`looks` run from the top down, and `view` is a CRS and an extent in it.

    The key stands beside the map or under it, whichever lets the land be drawn larger.
    """
    (crs, extent), below = view, SMALL.height(caption, TEXT_WIDTH) + GAP
    least, shape = max(_LEAST_HEIGHT, _height(key) + _SCALE_HEIGHT + GAP), extent.height() / extent.width()
    pages.need(least + below)
    count = math.ceil(len(key) / _COLUMNS)
    columns = [key[first : first + count] for first in range(0, len(key), count)]
    under = max(_SCALE_HEIGHT, *map(_height, columns)) + GAP
    height = min(TEXT_WIDTH * shape, pages.room - below - under)
    if height > 1.05 * _BESIDE_THE_KEY * shape:
        frame, bottom = _add_frame(pages, name, looks, view, TEXT_WIDTH, height), pages.y + height + under
        for k, column in enumerate(columns):
            _add_key(pages, column, MARGIN + k * (_KEY_WIDTH + 1), pages.y + height + GAP)
    else:
        height = min(max(_BESIDE_THE_KEY * shape, least), pages.room - below)
        frame, bottom = _add_frame(pages, name, looks, view, _BESIDE_THE_KEY, height), pages.y + height
        _add_key(pages, key, MARGIN + _BESIDE_THE_KEY + GAP, pages.y)
    x, y = MARGIN + _BESIDE_THE_KEY + GAP, bottom - _SCALE_HEIGHT
    _add_scale_bar(pages, frame, x, y + 3)
    if crs.isValid():
        arrow = pages.place(q.QgsLayoutItemPicture(pages.layout), "north arrow", x + _KEY_WIDTH - 7, y + 2, 7, 10)
        arrow.setPicturePath(_ARROW)
        arrow.setLinkedMap(frame)
        arrow.setNorthMode(q.QgsLayoutItemPicture.NorthMode.TrueNorth)
    pages.y = bottom + GAP / 2
    pages.text("caption", caption, SMALL, SOFT_INK)


def _add_frame(
    pages: Pages, name: str, looks: Sequence[Look], view: tuple[Any, Any], width: float, height: float
) -> Any:
    frame, (crs, extent) = pages.place(q.QgsLayoutItemMap(pages.layout), name, MARGIN, pages.y, width, height), view
    frame.setCrs(crs)
    frame.setLayers([look.layer for look in looks])
    frame.setKeepLayerSet(True)
    frame.setKeepLayerStyles(True)
    frame.setLayerStyleOverrides({look.layer.id(): look.style for look in looks if look.style})
    frame.zoomToExtent(extent.buffered(0.015 * max(extent.width(), extent.height())))
    frame.setFrameEnabled(True)
    frame.setFrameStrokeWidth(q.QgsLayoutMeasurement(0.15))
    return frame


def _height(key: Sequence[KeyEntry]) -> float:
    return sum(max(SMALL.height(entry.label, _KEY_WIDTH - _SWATCH), 4) + 1.2 for entry in key)


def _add_key(pages: Pages, key: Sequence[KeyEntry], x: float, y: float) -> None:
    for entry in key:
        pages.box(entry.symbol, x, y + (1.6 if entry.thin else 0.2), _SWATCH - 2, 0.7 if entry.thin else 3.6)
        pages.label("key", entry.label, SMALL, x + _SWATCH, y, _KEY_WIDTH - _SWATCH)
        y += _height([entry])


def _add_scale_bar(pages: Pages, frame: Any, x: float, y: float) -> None:
    bar, units = (
        pages.place(q.QgsLayoutItemScaleBar(pages.layout), "scale bar", x, y, 30, 9),
        q.QgsUnitTypes.DistanceUnit,
    )
    bar.setLinkedMap(frame)
    known = frame.crs().isValid()
    to_metres = q.QgsUnitTypes.fromUnitToUnitFactor(frame.crs().mapUnits(), units.DistanceMeters) if known else 1
    length = round_length(25 * frame.extent().width() * to_metres / frame.rect().width())
    in_km = known and length >= 1000
    bar.setUnits(units.DistanceMeters if known else units.DistanceUnknownUnit)
    bar.setUnitLabel(tr("km") if in_km else tr("m") if known else tr("map units"))
    bar.setMapUnitsPerScaleBarUnit(1000 if in_km else 1)
    bar.setUnitsPerSegment(length)
    bar.setNumberOfSegments(1)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(SMALL.format())
    bar.resizeToMinimumWidth()
    bar.attemptMove(q.QgsLayoutPoint(x, y), page=pages.page)
