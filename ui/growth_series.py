"""What a year-built layer says about growth over time, read with QGIS's own libraries only."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import qgis.core as q
from osgeo import gdal

_OUTPUT_TAG, _YEAR_TAG = "URBAN_GROWTH_OUTPUT", "URBAN_GROWTH_YEAR"
_NEGLIGIBLE = 0.01
"""The tools leave errors of area below this alone, as in UTM. The panel must, to show the same figures."""


def _tags(layer: Any) -> dict[str, str]:
    if not isinstance(layer, q.QgsRasterLayer) or not layer.isValid() or layer.providerType() != "gdal":
        return {}
    path = layer.source().split("|")[0]
    if not path.lower().endswith((".tif", ".tiff")) or path.startswith("/vsi"):  # nothing remote is opened again
        return {}
    try:
        dataset = gdal.Open(path)
    except RuntimeError:  # the file has gone, and some plugin has switched GDAL's exceptions on
        return {}
    return dataset.GetMetadata() if dataset else {}


def output_name(layer: Any) -> str | None:
    """Which of a tool's outputs the layer is, like YEAR; None if no tool wrote it."""
    return _tags(layer).get(_OUTPUT_TAG)


def end_year(layer: Any) -> int:
    """The year that a tool's result shows, or 0."""
    year = _tags(layer).get(_YEAR_TAG, "")
    return int(year) if year.isdigit() else 0


def recorded_credits(layer: Any) -> list[str]:
    """Whose data a tool made the layer from."""
    return _tags(layer).get("URBAN_GROWTH_CREDITS", "").splitlines()


@dataclass(frozen=True)
class GrowthSeries:
    first: int
    """The last year with nothing built."""
    km2: tuple[float, ...]
    """The area built by each year from `first` on."""
    dated: bool
    """Whether those are years, and not the steps of a run without dates."""

    @property
    def last(self) -> int:
        return self.first + len(self.km2) - 1

    def area(self, year: int) -> float:
        return self.km2[year - self.first]


def read_series(layer: Any) -> GrowthSeries | None:
    """None if nothing was built."""
    provider, extent = layer.dataProvider(), layer.extent()
    if provider.dataType(1) != q.Qgis.DataType.Int16:
        return None
    height, width, cell = layer.height(), layer.width(), layer.rasterUnitsPerPixelY()
    rows = max(min(height // 64, 256), 1)
    strips = [(top, min(rows, height - top)) for top in range(0, height, rows)]
    areas = _cell_areas(layer, [extent.yMaximum() - (top + count / 2) * cell for top, count in strips])
    built = np.zeros(2**15)
    for (top, count), km2 in zip(strips, areas):
        north = extent.yMaximum() - top * cell
        box = q.QgsRectangle(extent.xMinimum(), north - count * cell, extent.xMaximum(), north)
        block = provider.block(1, box, width, count)  # named, as its data dies with it
        years = np.frombuffer(bytes(block.data()), np.int16)
        built += km2 * np.bincount(years[years > 0], minlength=len(built))
    (active,) = np.nonzero(built)
    if not len(active):
        return None
    end = end_year(layer)
    first, last = int(active[0]) - 1, max(int(active[-1]), end)
    return GrowthSeries(first, tuple(np.cumsum(built[first : last + 1]).tolist()), bool(end))


def _cell_areas(layer: Any, northings: list[float]) -> list[float]:
    """The ground area in km² of a cell at each of these places down the middle of the layer."""
    across, down, crs = layer.rasterUnitsPerPixelX(), layer.rasterUnitsPerPixelY(), layer.crs()
    if not crs.isValid():
        return [across * down / 1e6] * len(northings)
    metres = q.QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), q.QgsUnitTypes.DistanceUnit.DistanceMeters)
    nominal = across * down * metres**2 / 1e6
    ruler, x = q.QgsDistanceArea(), layer.extent().center().x()
    ruler.setSourceCrs(crs, q.QgsProject.instance().transformContext())
    ruler.setEllipsoid("EPSG:7030")
    cells = (q.QgsRectangle(x - across / 2, y - down / 2, x + across / 2, y + down / 2) for y in northings)
    try:
        true = [ruler.measureArea(q.QgsGeometry.fromRect(cell)) / 1e6 for cell in cells]
    except q.QgsCsException:  # a local system, which is nowhere on Earth
        true = [0.0]
    if min(true) <= 0 or all(abs(area / nominal - 1) < _NEGLIGIBLE for area in true):
        return [nominal] * len(northings)
    return true
