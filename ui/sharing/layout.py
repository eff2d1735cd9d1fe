"""A print layout of one to four maps, and its PDF. Lengths are in mm."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import qgis.core as q
from qgis.PyQt.QtCore import QRectF, Qt

from ..resources import tr
from . import legend
from .ground import common_view, round_length
from .legend import layer_credits
from .saving import staged
from .text import Type, literal

MOST_MAPS = 4
_WIDTH, _HEIGHT, _MARGIN, _GAP = 297, 210, 12, 4
"""A4, on its side."""
_TEXT_WIDTH = _WIDTH - 2 * _MARGIN
_MAPS_WIDTH = _TEXT_WIDTH - legend.WIDTH - _GAP
_LEAST_MAPS_HEIGHT, _SCALE_HEIGHT = 105, 11
_TITLE, _CAPTION, _STATEMENT, _SMALL = Type(18, bold=True), Type(11, bold=True), Type(10), Type(7.5)
_COMPARISON, _COMPARISON_ROOM = Type(8), 15
"""Its type, and the height that the maps may give up to keep it on their page."""


def make_layout(
    project: Any,
    title: str,
    maps: Sequence[tuple[str, Sequence[Any]]],
    statement: str,
    credits: str | None = None,
    comparison: str = "",
) -> Any:
    """A `QgsPrintLayout` under a name that the project does not have yet. The caller adds it to the layout manager.

    Each map is a caption and its layers, from the top down. All show the same land at the same scale. `credits` is
    by default `layer_credits` of the layers shown, and `comparison` says how the maps differ.
    Raises `QgsProcessingException` if the maps cannot be drawn.
    """
    _check(maps)
    layers = [layer for _, shown in maps for layer in shown]
    crs, extent = common_view(project, layers)
    layout = q.QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(_unused_name(project, " ".join(title.split()) or tr("Urban growth")))
    credits = layer_credits(layers) if credits is None else credits
    sources = [tr("Data: {}").format(credits)] if credits else []
    small_print = "\n".join([*sources, tr("Made with Urban Growth for QGIS. Coordinates: {}.").format(_name(crs))])
    notes = [("statement", statement, _STATEMENT), ("credits", small_print, _SMALL)]
    if comparison:  # after the statement of skill, so that it never pushes that to a second page
        notes.insert(1, ("comparison", comparison, _COMPARISON))

    top = _MARGIN + _label(layout, "title", title, _TITLE, _MARGIN, _MARGIN, _TEXT_WIDTH) + _GAP
    key = legend.make_legend(layout, layers)
    captions = max(_height(caption, _CAPTION, _cell_width(min(len(maps), 3))) for caption, _ in maps)
    least = max(_LEAST_MAPS_HEIGHT - (_COMPARISON_ROOM if comparison else 0) + 2 * captions, key.rect().height())
    page_height = max(_HEIGHT, top + least + _MARGIN)  # only an outsize title or legend makes it longer
    layout.pageCollection().page(0).setPageSize(q.QgsLayoutSize(_WIDTH, page_height))
    room = page_height - _MARGIN - top - sum(_height(text, kind, _TEXT_WIDTH) + _GAP for _, text, kind in notes)
    bottom = top + max(room, least)

    frames = _add_maps(layout, maps, crs, extent, QRectF(_MARGIN, top, _MAPS_WIDTH, bottom - top - _SCALE_HEIGHT))
    key.setLinkedMap(frames[0])  # first, so that it takes the map's styles
    solid = legend.solid_styles(layers)
    for frame in frames if solid else []:
        frame.setKeepLayerStyles(True)
        frame.setLayerStyleOverrides(solid)
    layout.setReferenceMap(frames[0])
    key.attemptMove(q.QgsLayoutPoint(_MARGIN + _MAPS_WIDTH + _GAP, top))
    _add_scale_bar(layout, frames[0], bottom - _SCALE_HEIGHT + 1)
    _add_notes(layout, notes, bottom + _GAP)
    return layout


def export_pdf(layout: Any, path: str | Path) -> None:
    """The file appears whole or not at all. Raises `QgsProcessingException` if it cannot be written."""
    settings, exporter = q.QgsLayoutExporter.PdfExportSettings(), q.QgsLayoutExporter(layout)
    with staged(Path(path), q.QgsProcessingFeedback()) as stage:
        outcome = exporter.exportToPdf(str(stage.new / Path(path).name), settings)
        if outcome != q.QgsLayoutExporter.ExportResult.Success:
            raise OSError(0, tr("the disk or the memory may be full"))


def _check(maps: Sequence[tuple[str, Sequence[Any]]]) -> None:
    if not 1 <= len(maps) <= MOST_MAPS:
        text = tr("A layout holds from 1 to {most} maps, and {count} were chosen. Choose again.")
        raise q.QgsProcessingException(text.format(most=MOST_MAPS, count=len(maps)))
    for caption, layers in maps:
        if not layers or any(layer is None or not layer.isValid() for layer in layers):
            text = tr("The map “{}” lacks a layer, or a layer's file. Add it to the project, or run it again.")
            raise q.QgsProcessingException(text.format(caption))


def _name(crs: Any) -> str:
    return str(crs.description() or crs.authid() or tr("a local system"))


def _unused_name(project: Any, name: str) -> str:
    taken = {layout.name() for layout in project.layoutManager().layouts()}
    return next(one for one in [name, *(f"{name} ({k + 2})" for k in range(len(taken)))] if one not in taken)


def _height(text: str, kind: Type, width: float) -> float:
    return len(kind.lines(text, width)) * kind.line_height


def _label(layout: Any, name: str, text: str, kind: Type, x: float, y: float, width: float, page: int = 0) -> float:
    """Add plain text in a box that holds all of it, and return the box's height."""
    label, height = q.QgsLayoutItemLabel(layout), _height(text, kind, width)
    label.setId(name)
    label.setText(literal("".join(kind.lines(text, width))))
    label.setFont(kind.font())
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    layout.addLayoutItem(label)
    label.attemptResize(q.QgsLayoutSize(width, height + 1))
    label.attemptMove(q.QgsLayoutPoint(x, y), page=page)
    return height


def _cell_width(columns: int) -> float:
    return (_MAPS_WIDTH - _GAP * (columns - 1)) / columns


def _add_maps(layout: Any, maps: Sequence[tuple[str, Sequence[Any]]], crs: Any, extent: Any, box: Any) -> list[Any]:
    """In the rows and columns that show the land largest."""

    def cell(columns: int) -> tuple[float, float, float]:
        """A map's width and height, and its caption's height."""
        width, rows = _cell_width(columns), math.ceil(len(maps) / columns)
        above = max(_height(caption, _CAPTION, width) for caption, _ in maps) + 1
        return width, (box.height() - _GAP * (rows - 1)) / rows - above, above

    def mm_per_unit(columns: int) -> float:
        return float(min(cell(columns)[0] / extent.width(), cell(columns)[1] / extent.height()))

    columns = max(range(1, min(len(maps), 3) + 1), key=mm_per_unit)
    (width, height, above), frames = cell(columns), []
    for k, (caption, layers) in enumerate(maps):
        x, y = box.left() + k % columns * (width + _GAP), box.top() + k // columns * (above + height + _GAP)
        _label(layout, f"caption {k + 1}", caption, _CAPTION, x, y, width)
        frame = q.QgsLayoutItemMap(layout)
        frame.setId(f"map {k + 1}")
        frame.attemptSetSceneRect(QRectF(x, y + above, width, height))
        frame.setCrs(crs)
        frame.setLayers(list(layers))
        frame.setKeepLayerSet(True)
        frame.zoomToExtent(extent)
        frame.setFrameEnabled(True)
        frame.setFrameStrokeWidth(q.QgsLayoutMeasurement(0.15))
        layout.addLayoutItem(frame)
        frames.append(frame)
    return frames


def _add_scale_bar(layout: Any, frame: Any, y: float) -> None:
    bar, units = q.QgsLayoutItemScaleBar(layout), q.QgsUnitTypes.DistanceUnit
    layout.addLayoutItem(bar)
    bar.setId("scale bar")
    bar.setLinkedMap(frame)
    known = frame.crs().isValid()
    to_metres = q.QgsUnitTypes.fromUnitToUnitFactor(frame.crs().mapUnits(), units.DistanceMeters) if known else 1
    segment = round_length(25 * frame.extent().width() * to_metres / frame.rect().width())
    in_km = known and segment >= 1000
    bar.setUnits(units.DistanceMeters if known else units.DistanceUnknownUnit)
    bar.setUnitLabel(tr("km") if in_km else tr("m") if known else tr("map units"))
    bar.setMapUnitsPerScaleBarUnit(1000 if in_km else 1)
    bar.setUnitsPerSegment(segment)
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    lettering = q.QgsTextFormat.fromQFont(_SMALL.font())
    bar.setTextFormat(lettering)
    bar.resizeToMinimumWidth()
    bar.attemptMove(q.QgsLayoutPoint(_MARGIN, y))


def _add_notes(layout: Any, notes: list[tuple[str, str, Type]], y: float) -> None:
    """What does not fit under the maps goes on to further pages."""
    pages = layout.pageCollection()
    for name, text, kind in notes:
        lines = kind.lines(text, _TEXT_WIDTH)
        while lines:
            page = pages.pageCount() - 1
            count = int((pages.page(page).pageSize().height() - _MARGIN - y) / kind.line_height + 0.01)
            if count > 0:
                part, lines = "".join(lines[:count]).rstrip(), lines[count:]
                y += _label(layout, name, part, kind, _MARGIN, y, _TEXT_WIDTH, page) + _GAP
            if lines:
                sheet, y = q.QgsLayoutItemPage(layout), _MARGIN
                sheet.setPageSize(q.QgsLayoutSize(_WIDTH, _HEIGHT))
                pages.addPage(sheet)
