"""A raster as QGIS sees it: its path with the user's settings, or a copy if the worker cannot read the original."""

from __future__ import annotations

import math
import os
import re
from pathlib import Path
from typing import Any, Callable, Optional

import qgis.core as q
from qgis.PyQt.QtCore import Qt

from ..core.framework.source import UNOPENED, Source
from ..ui.language import tr

Place = Callable[[], Optional[tuple[Any, Any]]]
"""Gives the study area's rectangle and CRS, if it has them."""
_MARGIN = 0.25
"""The share of the study area's size that is copied on each side of it, as the working grid may be turned."""


class RasterExport:
    """Made on the main thread, and called on the algorithm's. `source` is what `Source.parse` takes."""

    def __init__(self, source: Any, address: str, context: Any, area: Place, provider: Any = None) -> None:
        """With a `provider`, which must be a clone, the layer is always copied."""
        self._source, self._address, self._area, self._provider = source, address, area, provider
        self._transforms = context.transformContext()
        self._copy: dict[str, Any] | None = None

    def __call__(self, scratch: Path, feedback: Any) -> Any:
        if self._provider is not None:
            self._copy, self._provider = self._write(self._provider, f"{scratch}.tif", feedback), None
        return self._copy or self._source

    @property
    def ending(self) -> str:
        return Path(self._address).suffix.lower()

    def failed(self, message: str) -> bool:
        """Whether the worker's error says that it does not know this layer's format."""
        name = self._source["name"] if isinstance(self._source, dict) else Path(self._address).stem
        return self._copy is None and message.startswith(f"{name} {UNOPENED}")

    def fall_back(self) -> bool:
        """Have the next call copy the layer through QGIS, if QGIS can read it."""
        if self._copy is not None:
            return False
        layer = q.QgsRasterLayer(self._address, "", "gdal")
        if layer.isValid():
            self._provider = layer.dataProvider().clone()
        return bool(layer.isValid())

    def _write(self, provider: Any, path: str, feedback: Any) -> dict[str, Any]:
        source = self._source
        if not isinstance(source, dict):
            parsed = Source.parse(source)
            source = {"name": parsed.name, "band": parsed.band}
        crs = q.QgsCoordinateReferenceSystem(source.get("crs") or "")
        crs = crs if crs.isValid() else provider.crs()
        window = self._window(provider, crs)
        if window is None:  # one cell keeps its place among the layers, and the core says what is amiss
            window = _cells(provider, 0, 0, 1, 1)
        names = [
            re.sub(r"^\D*\d+(: |$)", "", provider.generateBandName(band)) for band in range(1, provider.bandCount() + 1)
        ]
        pipe, progress = q.QgsRasterPipe(), q.QgsRasterBlockFeedback()
        pipe.set(provider)
        feedback.pushInfo(tr("{} is copied through QGIS: {:,} x {:,} cells.").format(source["name"], *window[:2]))
        feedback.canceled.connect(progress.cancel, Qt.ConnectionType.DirectConnection)
        writer = q.QgsRasterFileWriter(path)
        writer.setCreateOptions(["COMPRESS=LZW", "BIGTIFF=IF_SAFER"])
        if writer.writeRaster(pipe, *window, crs, self._transforms, progress):
            raise q.QgsProcessingException(
                tr("{} could not be copied. Export it as GeoTIFF, and use that.").format(source["name"])
            )
        # A connection may hold a password.
        origin = source.get("origin") or (self._address if os.path.exists(self._address) else "gdal layer")
        return {**source, "path": path, "origin": origin, "band_names": names if any(names) else []}

    def _window(self, provider: Any, crs: Any) -> tuple[int, int, Any] | None:
        """The columns, rows and extent of the cells around the study area; None if there are none."""
        columns, rows, extent = provider.xSize(), provider.ySize(), provider.extent()
        area = self._area()
        if area is None or not crs.isValid():
            return columns, rows, extent
        try:
            box = q.QgsCoordinateTransform(area[1], crs, self._transforms).transformBoundingBox(area[0])
        except q.QgsCsException:
            return columns, rows, extent
        if not box.isFinite() or (
            crs.isGeographic() and max(extent.xMaximum(), abs(box.xMinimum()), box.xMaximum()) > 179
        ):
            return columns, rows, extent  # longitudes may be counted in two ways
        width, height = extent.width() / columns, extent.height() / rows
        box.grow(_MARGIN * max(box.width(), box.height()) + 4 * max(width, height))
        left = max(math.floor((box.xMinimum() - extent.xMinimum()) / width), 0)
        right = min(math.ceil((box.xMaximum() - extent.xMinimum()) / width), columns)
        top = max(math.floor((extent.yMaximum() - box.yMaximum()) / height), 0)
        bottom = min(math.ceil((extent.yMaximum() - box.yMinimum()) / height), rows)
        return _cells(provider, left, top, right, bottom) if right > left and bottom > top else None


def _cells(provider: Any, left: int, top: int, right: int, bottom: int) -> tuple[int, int, Any]:
    extent = provider.extent()
    x, width = extent.xMinimum(), extent.width() / provider.xSize()
    y, height = extent.yMaximum(), extent.height() / provider.ySize()
    box = q.QgsRectangle(x + left * width, y - bottom * height, x + right * width, y - top * height)
    return right - left, bottom - top, box


def capture_raster(layer: Any, source: dict[str, Any], context: Any, area: Place) -> RasterExport:
    """`source` holds the layer's name, CRS and origin."""
    provider, renderer = layer.dataProvider(), layer.renderer()
    used = renderer.usesBands() if renderer else []
    band = used[0] if len(used) == 1 else 1
    source["nodata"] = [_limits(span) for span in provider.userNoDataValues(band)]
    source["use_nodata_tag"] = provider.useSourceNoDataValue(band) or not provider.sourceHasNoDataValue(band)
    entries, source["is_raster"] = _entries(renderer), True
    source["class_names"] = [(entry.value, entry.label) for entry in entries if entry.label]
    source["class_colours"] = [(entry.value, entry.color.name()) for entry in entries]
    if band > 1:
        source["band"] = band  # the one that the layer shows
    if provider.name() == "gdal" and "/vsimem/" not in layer.source():
        path = layer.source().split("|")[0]
        return RasterExport({**source, "path": path, "origin": None}, path, context, area)
    if not provider.xSize() or provider.dataType(1) in (q.Qgis.DataType.ARGB32, q.Qgis.DataType.ARGB32_Premultiplied):
        raise q.QgsProcessingException(
            tr("{} is a picture from a map service, with no cell values. Download the data as GeoTIFF.").format(
                layer.name()
            )
        )
    return RasterExport(source, "", context, area, provider.clone())


def _limits(span: Any) -> list[float]:
    """An open end of a range is NaN."""
    return [limit if limit == limit else far for limit, far in ((span.min(), -1e30), (span.max(), 1e30))]


def _entries(renderer: Any) -> list[Any]:
    """Those of a legend that has an entry for each value. The labels of a ramp stand for ranges."""
    entries = []
    if isinstance(renderer, q.QgsPalettedRasterRenderer):
        entries = renderer.classes()
    elif isinstance(renderer, q.QgsSingleBandPseudoColorRenderer) and renderer.shader():
        ramp = renderer.shader().rasterShaderFunction()
        if isinstance(ramp, q.QgsColorRampShader) and ramp.colorRampTypeAsQString() == "EXACT":
            entries = ramp.colorRampItemList()
    return [entry for entry in entries if math.isfinite(entry.value)]


def fall_back(exports: list[Any], message: str) -> bool:
    """After the worker's error: whether it can try again, with copies of the layers in the format that it lacks."""
    rasters = [export for export in exports if isinstance(export, RasterExport)]
    failed = [export for export in rasters if export.failed(message)]
    endings = {export.ending for export in failed} - {".tif", ".tiff"}
    alike = [export for export in rasters if export.ending in endings and export not in failed]
    if not sum(export.fall_back() for export in failed):
        return False
    for export in alike:
        export.fall_back()
    return True
