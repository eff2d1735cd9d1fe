"""A map on a page, with its key, its scale and a north arrow under it. Lengths are in mm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import qgis.core as q

from ..language import tr
from .colours import SOFT_INK
from .ground import round_length
from .looks import KeyEntry, Look
from .pages import GAP, MARGIN, SMALL, TEXT_WIDTH, Pages

_KEY_WIDTH, _SWATCH, _LEAST_HEIGHT, _SCALE_HEIGHT = 46, 8, 85, 13
_MAP_WIDTH = TEXT_WIDTH - _KEY_WIDTH - GAP
_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"


def add_map(
    pages: Pages, name: str, looks: Sequence[Look], key: Sequence[KeyEntry], view: tuple[Any, Any], caption: str
) -> None:
    """`looks` run from the top down, and `view` is a CRS and an extent in it. It is as large as the page allows."""
    (crs, extent), below = view, SMALL.height(caption, TEXT_WIDTH) + GAP
    rows = [max(SMALL.height(entry.label, _KEY_WIDTH - _SWATCH), 4) + 1.2 for entry in key]
    least = max(_LEAST_HEIGHT, sum(rows) + _SCALE_HEIGHT + GAP)
    pages.need(least + below)
    height = min(max(_MAP_WIDTH * extent.height() / extent.width(), least), pages.room - below)
    frame = pages.place(q.QgsLayoutItemMap(pages.layout), name, MARGIN, pages.y, _MAP_WIDTH, height)
    frame.setCrs(crs)
    frame.setLayers([look.layer for look in looks])
    frame.setKeepLayerSet(True)
    frame.setKeepLayerStyles(True)
    frame.setLayerStyleOverrides({look.layer.id(): look.style for look in looks if look.style})
    frame.zoomToExtent(extent.buffered(0.015 * max(extent.width(), extent.height())))
    frame.setFrameEnabled(True)
    frame.setFrameStrokeWidth(q.QgsLayoutMeasurement(0.15))
    x, y = MARGIN + _MAP_WIDTH + GAP, pages.y
    for entry, row in zip(key, rows):
        pages.box(entry.symbol, x, y + (1.6 if entry.thin else 0.2), _SWATCH - 2, 0.7 if entry.thin else 3.6)
        pages.label("key", entry.label, SMALL, x + _SWATCH, y, _KEY_WIDTH - _SWATCH)
        y += row
    y = pages.y + height - _SCALE_HEIGHT
    _add_scale_bar(pages, frame, x, y + 3)
    if crs.isValid():
        arrow = pages.place(q.QgsLayoutItemPicture(pages.layout), "north arrow", x + _KEY_WIDTH - 7, y + 2, 7, 10)
        arrow.setPicturePath(_ARROW)
        arrow.setLinkedMap(frame)
        arrow.setNorthMode(q.QgsLayoutItemPicture.NorthMode.TrueNorth)
    pages.y += height + GAP / 2
    pages.text("caption", caption, SMALL, SOFT_INK)


def _add_scale_bar(pages: Pages, frame: Any, x: float, y: float) -> None:
    bar, units = (
        pages.place(q.QgsLayoutItemScaleBar(pages.layout), "scale bar", x, y, 30, 9),
        q.QgsUnitTypes.DistanceUnit,
    )
    bar.setLinkedMap(frame)
    known = frame.crs().isValid()
    to_metres = q.QgsUnitTypes.fromUnitToUnitFactor(frame.crs().mapUnits(), units.DistanceMeters) if known else 1
    length = round_length(28 * frame.extent().width() * to_metres / frame.rect().width())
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
