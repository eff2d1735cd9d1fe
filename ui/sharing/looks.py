"""How a page draws the project's layers. Each look is a style for one map of a layout, so the layer keeps its own."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import qgis.core as q
from qgis.PyQt.QtGui import QColor

from .colours import INK
from .text import Type


class Look(NamedTuple):
    """A layer, and the XML of its style on the page. Without one, it is drawn as in the project."""

    layer: Any
    style: str = ""


class KeyEntry(NamedTuple):
    """An entry of a map's key. A `thin` one stands for a line."""

    label: str
    symbol: Any
    thin: bool = False


def fill(colour: str, outline: str = "#888888", width: float = 0.1, pattern: str = "solid") -> Any:
    """`pattern` is one of QGIS's, such as solid, no, b_diagonal or cross."""
    edge = {"outline_color": outline, "outline_width": str(width)}
    return q.QgsFillSymbol.createSimple({"color": colour, "style": pattern, **edge})


def line(colour: str, width: float, cased: bool = False) -> Any:
    """A `cased` one has a white edge, and so stands out on any colour."""
    symbol = q.QgsLineSymbol.createSimple({"color": colour, "width": str(width)})
    if cased:
        symbol.insertSymbolLayer(0, q.QgsSimpleLineSymbolLayer(QColor("white"), width + 0.7))
    return symbol


def _look(layer: Any, copy: Any) -> Look:
    copy.setScaleBasedVisibility(False)
    copy.setOpacity(1)
    style = q.QgsMapLayerStyle()
    style.readFromLayer(copy)
    return Look(layer, style.xmlData())


def shapes(layer: Any, symbol: Any, label_field: str = "") -> Look:
    """A vector layer in one symbol, with the names in any `label_field`."""
    copy = layer.clone()
    copy.setRenderer(q.QgsSingleSymbolRenderer(symbol.clone()))
    copy.setLabelsEnabled(bool(label_field))
    if label_field:
        lettering, halo, names = q.QgsTextFormat(), q.QgsTextBufferSettings(), q.QgsPalLayerSettings()
        halo.setEnabled(True)
        halo.setSize(0.6)
        lettering.setFont(Type(8, bold=True).font())
        lettering.setSize(8)
        lettering.setColor(QColor(INK))
        lettering.setBuffer(halo)
        names.fieldName, names.centroidInside = label_field, True
        names.setFormat(lettering)
        copy.setLabeling(q.QgsVectorLayerSimpleLabeling(names))
    return _look(layer, copy)


def classes(layer: Any, colours: Mapping[int, Any]) -> Look:
    """A raster in which only these values are drawn."""
    copy = layer.clone()
    entries = [q.QgsPalettedRasterRenderer.Class(value, QColor(colour), "") for value, colour in colours.items()]
    copy.setRenderer(q.QgsPalettedRasterRenderer(copy.dataProvider(), 1, entries))
    return _look(layer, copy)


def steps(layer: Any, limits: Sequence[float], colours: Sequence[Any]) -> Look:
    """A raster with a colour, or None, up to each of the `limits`, and one above the last."""
    copy, ramp, shader = layer.clone(), q.QgsColorRampShader(), q.QgsRasterShader()
    ramp.setColorRampType(q.QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(
        [
            q.QgsColorRampShader.ColorRampItem(limit, QColor(colour) if colour else QColor(0, 0, 0, 0))
            for limit, colour in zip([*limits, 1e30], colours)
        ]
    )
    shader.setRasterShaderFunction(ramp)
    copy.setRenderer(q.QgsSingleBandPseudoColorRenderer(copy.dataProvider(), 1, shader))
    return _look(layer, copy)


def see_through(colour: str, opacity: float) -> Any:
    tint = QColor(colour)
    tint.setAlphaF(opacity)
    return tint


def base_maps() -> list[Any]:
    """The project's ticked web maps, tiles and colour pictures, from the top down."""
    root = q.QgsProject.instance().layerTreeRoot()
    return [layer for layer in root.layerOrder() if layer in root.checkedLayers() and _is_picture(layer)]


def _is_picture(layer: Any) -> bool:
    if isinstance(layer, q.QgsRasterLayer):
        return bool(layer.renderer()) and layer.renderer().type() in (
            "multibandcolor",
            "singlebandcolordata",
            "hillshade",
        )
    return isinstance(layer, q.QgsVectorTileLayer)
