"""Layers as QGIS sees them, in a form that the worker can read.

A layer is captured on the main thread, and copied to a file, if it must be, on the algorithm's own.
"""

from __future__ import annotations

import json
import os
import re
from pathlib import Path
from typing import Any, Callable

import qgis.core as q
from qgis.PyQt.QtCore import QDate, QDateTime

from ..ui.language import tr
from .definitions import crs_text, evaluated, is_null
from .raster_handover import Place, RasterExport, capture_raster

Export = Callable[[Path, Any], Any]
"""Given a scratch path without a suffix and a feedback, returns what `Source.parse` takes."""


def capture(value: Any, context: Any, attributes: bool, selected_only: bool, area: Place) -> list[Export]:
    """A layer parameter's value: a layer, an id, a path, a feature source, or a list of them.

    `attributes` are all copied or none, as a tool may choose a field by its name when the user names none. Of a
    raster that must be copied, only the part around the `area` is.
    """
    value = evaluated(value, context)
    if value is None:
        return []
    if isinstance(value, (list, tuple)):
        return [export for item in value for export in capture(item, context, attributes, selected_only, area)]
    if isinstance(value, q.QgsProcessingOutputLayerDefinition):
        return capture(value.sink, context, attributes, selected_only, area)
    definition = value if isinstance(value, q.QgsProcessingFeatureSourceDefinition) else None
    layer = evaluated(definition.source, context) if definition else value
    if not isinstance(layer, q.QgsMapLayer):
        text = str(layer)
        # A file that is not in the project goes to the core unopened, as it would from the command.
        plain = not definition and os.path.exists(re.sub(r"(\|(layername|band)=[^|]*)+$", "", text))
        layer = q.QgsProcessingUtils.mapLayerFromString(text, context, not plain)
        if layer is None:
            return [RasterExport(text, text if os.path.exists(text) else text.split("|")[0], context, area)]
    if not layer.isValid():
        raise q.QgsProcessingException(tr("{} is unavailable in QGIS. Repair its data source.").format(layer.name()))
    if isinstance(layer, q.QgsRasterLayer):
        return [capture_raster(layer, _describe(layer), context, area)]
    if isinstance(layer, q.QgsVectorLayer) and not layer.isSpatial():
        selected = definition.selectedFeaturesOnly if definition else selected_only and layer.selectedFeatureCount() > 0
        return [_table(layer, selected)]
    if not isinstance(layer, q.QgsVectorLayer):
        raise q.QgsProcessingException(
            tr("{} is neither a raster nor a layer of shapes. Choose one that is.").format(layer.name())
        )
    if definition is None:
        selected = selected_only and layer.selectedFeatureCount() > 0
        source = q.QgsVectorLayerSelectedFeatureSource(layer) if selected else q.QgsVectorLayerFeatureSource(layer)
        return [_vector(layer, attributes, source.getFeatures)]
    source = q.QgsProcessingUtils.variantToSource(definition, context)
    unchecked = q.QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks  # the check crashes QGIS 3.22
    return [_vector(layer, attributes, lambda request: source.getFeatures(request, unchecked))]


def has_selection(value: Any, context: Any) -> bool:
    """Whether features are selected in any layer of a value that `capture` takes."""
    value = evaluated(value, context)
    if isinstance(value, (list, tuple)):
        return any(has_selection(item, context) for item in value)
    if isinstance(value, q.QgsProcessingFeatureSourceDefinition):
        return bool(value.selectedFeaturesOnly) and has_selection(value.source, context)
    layer = q.QgsProcessingUtils.mapLayerFromString(value, context, False) if isinstance(value, str) else value
    return isinstance(layer, q.QgsVectorLayer) and layer.selectedFeatureCount() > 0


def _name(layer: Any) -> str:
    """Processing names a file that it opens itself up to the first dot, so city.urban.1990.gif would lose its year."""
    stem = os.path.splitext(os.path.basename(layer.source().split("|")[0]))[0]
    cut = layer.project() is None and layer.name() == stem.partition(".")[0]
    return stem if cut else str(layer.name())


def _describe(layer: Any) -> dict[str, Any]:
    origin = layer.source() if os.path.exists(layer.source().split("|")[0]) else f"{layer.providerType()} layer"
    return {"name": _name(layer), "crs": crs_text(layer.crs()), "origin": origin}  # a connection may hold a password


def study_area(value: Any, context: Any) -> Place:
    """The extent of a layer parameter's value. A file that is not in the project is opened only if that is needed."""
    value = evaluated(value, context)
    if isinstance(value, q.QgsProcessingFeatureSourceDefinition):
        value = evaluated(value.source, context)
    text = value if isinstance(value, str) else ""
    layer = q.QgsProcessingUtils.mapLayerFromString(text, context, False) if text else value
    known = _place(layer) if isinstance(layer, q.QgsMapLayer) else None

    def place() -> tuple[Any, Any] | None:
        if layer is not None or not os.path.exists(text.split("|")[0]):
            return known
        return _place(q.QgsVectorLayer(text, "", "ogr")) or _place(q.QgsRasterLayer(text, "", "gdal"))

    return place


def _place(layer: Any) -> tuple[Any, Any] | None:
    usable = layer.isValid() and layer.crs().isValid() and not layer.extent().isEmpty()
    return (layer.extent(), layer.crs()) if usable else None


def _table(layer: Any, selected: bool) -> Export:
    """The core finds the columns of coordinates in the file itself."""
    parts = q.QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not os.path.isfile(parts.get("path") or "") or selected or layer.subsetString() or layer.isModified():
        raise q.QgsProcessingException(
            tr(
                "{} is a table without shapes, which can only be read as a whole, saved file. Export it as CSV, or run "
                "Create Points Layer from Table on it."
            ).format(layer.name())
        )
    single = parts["path"].lower().endswith((".csv", ".tsv", ".txt"))
    source = {"name": _name(layer), "path": parts["path"], "layer": None if single else parts.get("layerName") or None}
    return lambda scratch, feedback: source


def _vector(layer: Any, attributes: bool, features: Callable[[Any], Any]) -> Export:
    source, names = _describe(layer), layer.fields().names() if attributes else []

    def export(scratch: Path, feedback: Any) -> Any:
        path = f"{scratch}.features.jsonl"
        with open(path, "w", encoding="utf-8") as file:
            print(json.dumps(names), file=file)
            for feature in features(q.QgsFeatureRequest()):
                if feedback.isCanceled():
                    break
                row = map(_attribute, feature.attributes() if attributes else ())
                print(json.dumps([_flat_wkb(feature.geometry()), *row]), file=file)
        return {**source, "path": path}

    return export


def _flat_wkb(geometry: Any) -> str:
    """Without curves, heights or measures."""
    if geometry.isNull() or geometry.isEmpty():
        return ""
    shape = geometry.constGet().segmentize()
    shape.dropZValue()
    shape.dropMValue()
    return bytes(shape.asWkb()).hex()


def _attribute(value: Any) -> Any:
    if is_null(value):
        return None
    if isinstance(value, (QDate, QDateTime)):
        return value.toString("yyyy-MM-dd")
    return value if isinstance(value, (bool, int, float)) else str(value)
