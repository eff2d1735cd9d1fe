"""The classes of a land-cover raster, with their names, colours and areas."""

from __future__ import annotations

import re
from typing import Any, Callable, NamedTuple

import numpy as np
import qgis.core as q

from ...core.io.raster.value_rules import ValueRule
from ...core.io.themes.products import Product
from ...core.io.themes.recognition import recognised
from .glance import TYPES
from .proposing import source_of

_SIDE, _MOST_CLASSES = 1000, 64
"""The longest side that is read in full (a larger raster is sampled), and the most classes that are listed."""
_URBAN = re.compile(r"(?<![a-z])(urban|built|developed|settlement|residential|industrial|commercial)", re.IGNORECASE)
_DENIED = re.compile(r"(?<![a-z])(no[nt]?|green)(?![a-z])", re.IGNORECASE)


class LandClass(NamedTuple):
    value: int
    name: str
    colour: int
    """The colour in which the map draws it, in ARGB."""
    km2: float
    urban: bool
    """Whether the class seems to be urban."""
    recognised: bool
    """Whether the tools know by themselves if it is urban, as they do of a mask or a known product."""


def census_of(layer: Any) -> Callable[[], list[LandClass]]:
    """A function that lists a raster's classes. A raster of years or fractions has none.

    Call `census_of` on the main thread, and its result on any.
    """
    provider, renderer, extent = layer.dataProvider().clone(), layer.renderer().clone(), layer.extent()
    bands = renderer.usesBands()
    band, km2 = bands[0] if len(bands) == 1 else 1, _area(layer)
    width, height = min(layer.width(), _SIDE), min(layer.height(), _SIDE)
    entries = renderer.classes() if isinstance(renderer, q.QgsPalettedRasterRenderer) else []
    labels = {one.value: one.label for one in entries if not re.fullmatch(r"[\d.,\s]*", one.label)}
    source = source_of(layer)

    def count() -> list[LandClass]:
        block = provider.block(band, extent, width, height)
        if not block.isValid() or int(block.dataType()) not in TYPES:
            return []
        cells = np.frombuffer(bytes(block.data()), TYPES[int(block.dataType())])
        values, places, counts = np.unique(cells, return_index=True, return_counts=True)
        if len(values) > _MOST_CLASSES + 1:
            return []
        found = [
            (float(value), divmod(int(place), width), int(number))
            for value, place, number in zip(values, places, counts)
            if np.isfinite(value) and not block.isNoData(*divmod(int(place), width))
        ]
        codes = {value for value, _, _ in found}
        if any(code % 1 for code in codes) or all(1500 <= code < 2200 for code in codes if code > 0):
            return []
        product = recognised(source, np.array(sorted(codes)))
        if product and product.built_by:
            return []
        known = {**(product.classes if product else {}), **labels}
        renderer.setInput(provider)
        picture = renderer.block(band, extent, width, height)
        return [
            LandClass(
                int(value),
                known.get(value, ""),
                picture.color(*place),
                km2 * number / cells.size,
                _seems_urban(value, known.get(value, ""), codes, product),
                bool(product) or len(codes - {0}) == 1,
            )
            for value, place, number in found
        ]

    return count


def _area(layer: Any) -> float:
    """The area of the whole raster in km², going by the cell at its middle."""
    middle, across, down = layer.extent().center(), layer.rasterUnitsPerPixelX(), layer.rasterUnitsPerPixelY()
    cell = q.QgsGeometry.fromRect(q.QgsRectangle(middle.x(), middle.y(), middle.x() + across, middle.y() + down))
    ruler = q.QgsDistanceArea()
    if layer.crs().isValid():
        ruler.setSourceCrs(layer.crs(), q.QgsProject.instance().transformContext())
        ruler.setEllipsoid("EPSG:7030")
    try:
        area = ruler.measureArea(cell)
    except q.QgsCsException:  # a local system, which is nowhere on Earth
        area = 0
    return float((area or across * down) * layer.width() * layer.height() / 1e6)


def _seems_urban(value: float, name: str, codes: set[float], product: Product | None) -> bool:
    if product:
        return bool(ValueRule(product.urban, "").matches(np.array(value)))
    if len(codes - {0}) == 1:
        return value != 0
    return bool(_URBAN.search(name) and not _DENIED.search(name))
