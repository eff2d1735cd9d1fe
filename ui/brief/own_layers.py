"""The layers that only the brief draws. Each is made when first needed, and joins its run's layers, unticked."""

from __future__ import annotations

from typing import Any

import qgis.core as q
from osgeo import gdal, ogr
from qgis.PyQt.QtGui import QColor

from ..language import tr
from ..sharing.colours import CLOSED
from ..study.drawing import save_shape
from ..study.record import OWN, FinishedRun

_BOUNDARY, _CLOSED = "boundary", "closed"
"""Their names among a run's layers."""
_SIDE, _LEAST_SHARE = 1200, 0.005
"""The most cells a side that are traced, and the smallest piece or hole that is kept."""


def boundary_of(run: FinishedRun) -> Any:
    """The edge of the land that the run covers."""
    if layer := run.layer(_BOUNDARY):
        return layer
    result = run.layer("result")
    path = run.file("result.tif").with_name(f"{_BOUNDARY}.gpkg")
    layer = save_shape(_traced(result), result.crs(), path, tr("Study area"))
    layer.setRenderer(q.QgsSingleSymbolRenderer(q.QgsFillSymbol.createSimple({"style": "no"})))
    return _kept(run, _BOUNDARY, layer)


def closed_land_of(run: FinishedRun) -> Any:
    """The cells that have no chance at all. It is a second view of the chances, as a map draws a layer only once."""
    if layer := run.layer(_CLOSED):
        return layer
    layer, entry = run.layer("probability").clone(), q.QgsPalettedRasterRenderer.Class(0, QColor(CLOSED), "")
    layer.setName(tr("Closed to building"))
    layer.setRenderer(q.QgsPalettedRasterRenderer(layer.dataProvider(), 1, [entry]))
    return _kept(run, _CLOSED, layer)


def _kept(run: FinishedRun, name: str, layer: Any) -> Any:
    project = q.QgsProject.instance()
    layer.setCustomProperty(OWN, "result")
    project.addMapLayer(layer, False)
    node = project.layerTreeRoot().findLayer(run.layer("result").id())
    (node.parent() if node else project.layerTreeRoot()).addLayer(layer).setItemVisibilityChecked(False)
    run.layers[name] = layer.id()
    return layer


def _traced(raster: Any) -> Any:
    step = max(max(raster.width(), raster.height()) / _SIDE, 1)
    size = {"width": max(round(raster.width() / step), 1), "height": max(round(raster.height() / step), 1)}
    small = gdal.Translate("", raster.source(), format="MEM", **size)
    mask = small.GetRasterBand(1).GetMaskBand()
    cells = gdal.GetDriverByName("MEM").Create("", small.RasterXSize, small.RasterYSize)
    box = raster.extent()
    cells.SetGeoTransform(
        (box.xMinimum(), box.width() / size["width"], 0, box.yMaximum(), 0, -box.height() / size["height"])
    )
    band = cells.GetRasterBand(1)
    band.WriteRaster(0, 0, small.RasterXSize, small.RasterYSize, mask.ReadRaster())
    gdal.SieveFilter(band, None, band, int(_LEAST_SHARE * bytes(band.ReadRaster()).count(255)))
    store = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
    pieces = store.CreateLayer("pieces")
    gdal.Polygonize(band, band, pieces, -1)
    shapes = [q.QgsGeometry.fromWkt(piece.GetGeometryRef().ExportToWkt()) for piece in pieces]
    return q.QgsGeometry.collectGeometry(shapes).simplify(box.width() / size["width"])
