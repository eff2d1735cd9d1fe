"""Styles as QGIS's .qml files."""

from __future__ import annotations

import re

from .markup import Element
from .styles import Entry, Style


def _text(root: Element) -> str:
    return "<!DOCTYPE qgis>\n" + root.text()


def _label(style: Style, entry: Entry) -> str:
    """With the unit in which the caption ends, as QGIS cuts a raster's caption short and shows none for a vector."""
    unit = re.search(r"\(([^()]+)\)$", style.caption)
    if style.kind == "classes" or not unit or unit[1] in entry.label:
        return entry.label
    words = unit[1] if unit[1] == "%" else f" {unit[1]}"
    return re.sub(r"\d(?=( less| more)?$)", lambda digit: digit[0] + words, entry.label)


def raster_qml(style: Style) -> str:
    root = Element("qgis", version="3.22.0", styleCategories="Symbology")
    renderer = root.add("pipe").add("rasterrenderer", band=style.band, opacity=1, alphaBand=-1)
    if style.kind == "classes":
        renderer.attributes["type"] = "paletted"
        holder, tag = renderer.add("colorPalette"), "paletteEntry"
    else:
        low, high = str(style.entries[0].value), str(style.entries[-1].value)
        renderer.attributes.update(type="singlebandpseudocolor", classificationMin=low, classificationMax=high)
        kind = "DISCRETE" if style.kind == "steps" else "INTERPOLATED"
        holder, tag = renderer.add("rastershader").add("colorrampshader", colorRampType=kind, clip=0), "item"
        holder.attributes.update(minimumValue=low, maximumValue=high)
        holder.add("rampLegendSettings", useContinuousLegend=0)
    for entry in style.entries:
        value = "inf" if style.kind == "steps" and entry is style.entries[-1] else entry.value
        holder.add(
            tag,
            value=value,
            color=entry.colour or "#ffffff",
            alpha=255 * bool(entry.colour),
            label=_label(style, entry),
        )
    return _text(root)


def vector_qml(style: Style, field: str, height_field: str | None = None, lines: bool = False) -> str:
    root = Element("qgis", version="3.22.0", styleCategories="Symbology|Symbology3D")
    if height_field:
        _extrusion(root, height_field, style, field)
    classes = style.kind == "classes"
    renderer = root.add("renderer-v2", type="categorizedSymbol" if classes else "graduatedSymbol", attr=field)
    legend, symbols = renderer.add("categories" if classes else "ranges"), renderer.add("symbols")
    limits = [-1e30] + [entry.value for entry in style.entries[:-1]] + [1e30]
    for index, entry in enumerate(style.entries):
        where = {"value": entry.value} if classes else {"lower": limits[index], "upper": limits[index + 1]}
        legend.add("category" if classes else "range", symbol=index, label=_label(style, entry), render="true", **where)
        symbol = symbols.add("symbol", name=index, type="line" if lines else "fill", alpha=1)
        layer = symbol.add("layer", enabled=1, **{"class": "SimpleLine" if lines else "SimpleFill"})
        options = {"color": _rgba(entry.colour), "outline_color": "80,80,80,255", "outline_width": "0.1"}
        _options(layer, {"line_color": _rgba(entry.colour), "line_width": "0.4"} if lines else options)
    return _text(root)


def _rgba(colour: str | None) -> str:
    return ",".join(map(str, [*bytes.fromhex(colour[1:]), 255])) if colour else "255,255,255,0"


def _options(parent: Element, values: dict[str, str], **name: str) -> Element:
    options = parent.add("Option", type="Map", **name)
    for key, value in values.items():
        options.add("Option", name=key, value=value, type="bool" if value == "true" else "QString")
    return options


def _extrusion(root: Element, height_field: str, style: Style, field: str) -> None:
    """Blocks that stand on the terrain, in the colours of the flat map."""
    renderer = root.add("renderer-3d", type="vector")
    symbol = renderer.add("symbol", type="polygon", material_type="phong")
    symbol.add("data", **{"alt-clamping": "terrain", "alt-binding": "centroid", "rendered-facade": 3})
    colours = [entry.colour or "#cccccc" for entry in style.entries]
    shades = {"diffuse": _rgba(colours[len(colours) // 2]), "ambient": "70,70,70,255", "specular": "0,0,0,255"}
    material = symbol.add("material", **shades, shininess=0, opacity=1)
    test = '"{}" {}'.format(field.replace('"', '""'), "=" if style.kind == "classes" else "<=")
    cases = "".join(f"WHEN {test} {entry.value} THEN '{colour}' " for entry, colour in zip(style.entries, colours))
    _data_defined(material, "diffuse", {"type": "3", "expression": f"CASE {cases}ELSE '{colours[-1]}' END"})
    _data_defined(symbol, "extrusionHeight", {"type": "2", "field": height_field})


def _data_defined(parent: Element, name: str, source: dict[str, str]) -> None:
    """The source's type is 2 for a field and 3 for an expression."""
    collection = _options(parent.add("data-defined-properties"), {"type": "collection"})
    _options(_options(collection, {}, name="properties"), {"active": "true", **source}, name=name)
