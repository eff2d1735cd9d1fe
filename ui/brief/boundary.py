"""The edge of the land that a study covers, as a layer."""

from __future__ import annotations

from typing import Any

import qgis.core as q
from osgeo import gdal, ogr

from ..language import tr
from ..study.drawing import save_shape
from ..study.record import OWN, FinishedRun

_BOUNDARY, _SIDE, _LEAST_SHARE = "boundary", 1200, 0.005
"""Its name among a run's layers, the most cells a side that are traced, and the smallest piece or hole that is kept."""


def boundary_of(run: FinishedRun) -> Any:
    """It is traced from the run's result the first time, and joins that run's layers, unticked."""
    if layer := run.layer(_BOUNDARY):
        return layer
    result, project = run.layer("result"), q.QgsProject.instance()
    layer = save_shape(
        _traced(result), result.crs(), run.file("result.tif").with_name(f"{_BOUNDARY}.gpkg"), tr("Study area")
    )
    layer.setRenderer(q.QgsSingleSymbolRenderer(q.QgsFillSymbol.createSimple({"style": "no"})))
    layer.setCustomProperty(OWN, "result")
    project.addMapLayer(layer, False)
    node = project.layerTreeRoot().findLayer(result.id())
    (node.parent() if node else project.layerTreeRoot()).insertLayer(0, layer).setItemVisibilityChecked(False)
    run.layers[_BOUNDARY] = layer.id()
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
