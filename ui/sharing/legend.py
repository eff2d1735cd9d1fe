"""The legend of a print or an animation: each style once, in a reader's words, and the credits."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

import qgis.core as q
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ..growth_series import output_name, recorded_credits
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


def _has_heading(layer: Any) -> bool:
    """A layer of one symbol has none, and comes first so that it does not seem to belong under another's."""
    return not isinstance(layer.renderer(), q.QgsSingleSymbolRenderer)


def _fill(model: Any, layers: Iterable[Any]) -> None:
    """Make a `QgsLayerTreeModel`, whose tree is not the project's, explain these layers."""
    styles: dict[Any, list[Any]] = {}
    for layer in layers:
        styles.setdefault(_key(layer), []).append(layer)
    styles.pop(None, None)
    model.rootGroup().removeAllChildren()
    for alike in sorted(styles.values(), key=lambda alike: _has_heading(alike[0])):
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


def layer_credits(layers: Iterable[Any]) -> str:
    """The rights and licences in the layers' metadata, and those of the data behind a result, each once."""
    found: dict[str, str] = {}
    for layer in layers:
        rights = "; ".join(filter(None, layer.metadata().rights())) or layer.attribution()
        licences = ", ".join(one for one in layer.metadata().licenses() if one not in rights)
        found[rights or licences] = f"{rights} ({licences})" if rights and licences else rights or licences
        for credit in recorded_credits(layer):
            found.setdefault(credit, credit)
    return "; ".join(filter(None, found.values()))


def solid_styles(layers: Iterable[Any]) -> dict[str, str]:
    """By layer id, a style in which each see-through class has the colour that it has on white paper.

    A layout's legend draws a raster's classes solid, so it would not match the map otherwise.
    """
    styles = {}
    for layer in filter(output_name, layers):
        copy, style = layer.clone(), q.QgsMapLayerStyle()
        renderer = copy.renderer()
        if isinstance(renderer, q.QgsPalettedRasterRenderer) and (items := _made_solid(renderer.classes())):
            solid = q.QgsPalettedRasterRenderer(copy.dataProvider(), 1, items)
            solid.copyCommonProperties(renderer)
            copy.setRenderer(solid)
        elif isinstance(renderer, q.QgsSingleBandPseudoColorRenderer) and renderer.shader():
            shader = renderer.shader().rasterShaderFunction()
            if not (items := _made_solid(shader.colorRampItemList())):
                continue
            shader.setColorRampItemList(items)
        else:
            continue
        style.readFromLayer(copy)
        styles[layer.id()] = style.xmlData()
    return styles


def _made_solid(items: list[Any]) -> list[Any]:
    """Empty if none of these classes is see-through."""
    faint = [item for item in items if 0 < item.color.alpha() < 255]
    for item in faint:
        *parts, opacity = item.color.getRgbF()
        item.color = QColor.fromRgbF(*(1 - (1 - part) * opacity for part in parts))
    return items if faint else []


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
    _fill(legend.model(), layers)
    size = q.QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
    legend.attemptResize(q.QgsLayoutSize(max(size.width(), 1), max(size.height(), 1)))
    return legend
