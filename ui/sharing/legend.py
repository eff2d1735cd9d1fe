"""The legend of a print or an animation: each style once, in words that a reader of the map needs."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

import qgis.core as q
from qgis.PyQt.QtCore import Qt

from ..growth_series import output_name
from .text import Type, literal

WIDTH = 58
"""In mm."""
_HEADING, _ENTRY, _SYMBOL = Type(9, bold=True), Type(8.5), 11
_PICTURES = ("multibandcolor", "singlebandcolordata", "hillshade")
"""Renderers whose colours stand for no value, as in a base map."""


def _key(layer: Any) -> Any:
    """Equal for layers that one legend explains; None for a layer that has nothing to explain."""
    if isinstance(layer, q.QgsRasterLayer):
        if layer.renderer() is None or layer.renderer().type() in _PICTURES:
            return None
        entries = tuple((label, colour.rgba()) for label, colour in layer.renderer().legendSymbologyItems())
        return (_caption(layer), entries) if entries else layer.id()
    return layer.id() if isinstance(layer, q.QgsVectorLayer) and layer.renderer() else None


def _caption(layer: Any) -> str:
    """What a tool said that its raster holds, with the unit. QGIS puts "Band 1: " before it."""
    return str(layer.bandName(1).partition(": ")[2]) if output_name(layer) else ""


def _heading(alike: list[Any]) -> str:
    names, caption = list(dict.fromkeys(layer.name() for layer in alike)), _caption(alike[0])
    if caption and len(names) > 1:
        return caption
    unit = re.search(r"\([^()]+\)$", caption)
    return ", ".join(names) + (f" {unit[0]}" if unit and unit[0] not in names[0] else "")


def fill(model: Any, layers: Iterable[Any]) -> None:
    """Make a `QgsLayerTreeModel`, whose tree is not the project's, explain these layers."""
    styles: dict[Any, list[Any]] = {}
    for layer in layers:
        styles.setdefault(_key(layer), []).append(layer)
    styles.pop(None, None)
    model.rootGroup().removeAllChildren()
    for alike in styles.values():
        node = model.rootGroup().addLayer(alike[0])
        entries = model.layerOriginalLegendNodes(node)
        alone = len(entries) == 1 and entries[0].isEmbeddedInParent()
        heading = (
            _ENTRY.wrapped(_heading(alike), WIDTH - _SYMBOL) if alone else _HEADING.wrapped(_heading(alike), WIDTH)
        )
        node.setCustomProperty("legend/title-label", literal(heading))
        if not alone:
            q.QgsLegendRenderer.setNodeLegendStyle(node, q.QgsLegendStyle.Style.Subgroup)
            _word_entries(node, entries)
        model.refreshLayerLegend(node)


def _word_entries(node: Any, entries: list[Any]) -> None:
    """Without the line that names a raster's band."""
    shown = [k for k, entry in enumerate(entries) if not isinstance(entry, q.QgsSimpleLegendNode)]
    q.QgsMapLayerLegendUtils.setLegendNodeOrder(node, shown)
    for k in shown:
        label = str(entries[k].data(Qt.ItemDataRole.DisplayRole) or "")
        worded = literal(_ENTRY.wrapped(label, WIDTH - _SYMBOL))
        if worded != label:
            q.QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, k, worded)


def make_legend(layout: Any, layers: Iterable[Any]) -> Any:
    """Add a legend to the layout, as large as its content."""
    legend, part = q.QgsLayoutItemLegend(layout), q.QgsLegendStyle.Style
    layout.addLayoutItem(legend)
    legend.setId("legend")
    legend.setAutoUpdateModel(False)
    legend.setBoxSpace(0)
    legend.setSymbolHeight(3.5)
    legend.setLineSpacing(0.5)
    legend.setStyleFont(part.Subgroup, _HEADING.font())
    legend.setStyleFont(part.SymbolLabel, _ENTRY.font())
    legend.setStyleMargin(part.Symbol, q.QgsLegendStyle.Side.Top, 1.5)
    fill(legend.model(), layers)
    size = q.QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
    legend.attemptResize(q.QgsLayoutSize(max(size.width(), 1), max(size.height(), 1)))
    return legend
