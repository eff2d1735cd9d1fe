"""Declared parameters and outputs as Processing's definitions, and their values back."""

from __future__ import annotations

import math
from html import escape
from typing import Any

import qgis.core as q

from ..core.framework import parameters as declared
from ..core.framework.tool import Output, Returned
from ..ui.language import tr, translatable

_FILTERS = {
    "table": translatable("CSV files (*.csv)"),
    "report": translatable("HTML files (*.html)"),
    "model": translatable("Model files (*.json)"),
}


def caption(item: declared.Parameter | Output) -> str:
    unit = getattr(item, "unit", "")
    return f"{tr(item.label)} ({tr(unit)})" if unit else tr(item.label)


def input_definition(parameter: declared.Parameter) -> Any:
    definition = _definition(
        parameter, caption(parameter), optional=not parameter.required and parameter.default is None
    )
    definition.setHelp(escape(tr(parameter.help), quote=False))
    if parameter.advanced:
        _make_advanced(definition)
    return definition


def _make_advanced(definition: Any) -> None:
    definition.setFlags(definition.flags() | q.QgsProcessingParameterDefinition.Flag.FlagAdvanced)


def _definition(p: declared.Parameter, label: str, optional: bool) -> Any:
    source = q.QgsProcessing.SourceType
    if isinstance(p, declared.Place):
        return q.QgsProcessingParameterFeatureSource(p.name, label, [source.TypeVectorPolygon], optional=optional)
    if isinstance(p, declared.Extent):
        return q.QgsProcessingParameterExtent(p.name, label, optional=optional)
    if isinstance(p, declared.Layer):
        if p.many:
            kind = (
                source.TypeMapLayer
                if p.raster and p.vector
                else source.TypeRaster
                if p.raster
                else source.TypeVectorAnyGeometry
            )
            return q.QgsProcessingParameterMultipleLayers(p.name, label, kind, optional=optional)
        if not p.vector:
            return q.QgsProcessingParameterRasterLayer(p.name, label, optional=optional)
        if not p.raster:
            return q.QgsProcessingParameterFeatureSource(
                p.name, label, [source.TypeVectorAnyGeometry], optional=optional
            )
        kinds = [source.TypeRaster, source.TypeVectorAnyGeometry]
        return q.QgsProcessingParameterMapLayer(p.name, label, optional=optional, types=kinds)
    if isinstance(p, declared.Numeric):
        number = q.QgsProcessingParameterNumber
        kind = number.Type.Integer if isinstance(p, declared.Integer) else number.Type.Double
        definition = number(p.name, label, kind, p.default, optional)
        fine = [abs(value) for value in (p.default, p.minimum) if value and abs(value) < 1e-3]
        if fine:  # a dialog would round it to six decimals
            definition.setMetadata({"widget_wrapper": {"decimals": 3 - math.floor(math.log10(min(fine)))}})
        if p.minimum is not None:
            definition.setMinimum(p.minimum)
        if p.maximum is not None:
            definition.setMaximum(p.maximum)
        return definition
    if isinstance(p, declared.Switch):
        return q.QgsProcessingParameterBoolean(p.name, label, p.default)
    if isinstance(p, declared.Choice):
        default = list(p.default) if p.many and p.default else p.default
        return q.QgsProcessingParameterEnum(
            p.name, label, list(p.options), p.many, default, optional, usesStaticStrings=True
        )
    if isinstance(p, declared.Field) and p.listed:
        return q.QgsProcessingParameterField(p.name, label, parentLayerParameterName=p.parent, optional=optional)
    if isinstance(p, declared.File):
        return q.QgsProcessingParameterFile(p.name, label, optional=optional, fileFilter=tr(p.filter))
    if isinstance(p, declared.Crs):
        return q.QgsProcessingParameterCrs(p.name, label, optional=optional)
    return q.QgsProcessingParameterString(p.name, label, p.default, optional=optional)


def output_definition(output: Output) -> Any:
    options = {"optional": not output.required, "createByDefault": output.by_default}
    if output.kind in _FILTERS:
        definition = q.QgsProcessingParameterFileDestination(
            output.name, tr(output.label), tr(_FILTERS[output.kind]), **options
        )
    else:
        kind = {
            "raster": q.QgsProcessingParameterRasterDestination,
            "vector": q.QgsProcessingParameterVectorDestination,
            "folder": q.QgsProcessingParameterFolderDestination,
        }[output.kind]
        definition = kind(output.name, tr(output.label), **options)
    definition.setHelp(escape(tr(output.help), quote=False))
    if output.advanced:
        _make_advanced(definition)
    return definition


def returned_definition(returned: Returned) -> Any:
    layers = {"raster": q.QgsProcessingOutputRasterLayer, "vector": q.QgsProcessingOutputVectorLayer}
    kind = layers.get(returned.layer) or (q.QgsProcessingOutputString if returned.text else q.QgsProcessingOutputNumber)
    return kind(returned.name, tr(returned.label))


def is_null(value: Any) -> bool:
    return value is None or value == "" or (type(value).__name__ == "QVariant" and value.isNull())


def evaluated(value: Any, context: Any) -> Any:
    """A value with any expression worked out; None if it is empty."""
    if isinstance(value, q.QgsProperty):
        value = value.value(context.expressionContext())[0]
    return None if is_null(value) else value


def plain_value(algorithm: Any, parameter: declared.Parameter, values: dict[str, Any], context: Any) -> Any:
    """The value of any parameter but a layer, as JSON can hold it. The core checks it."""
    value = evaluated(values.get(parameter.name), context)
    if value is not None and isinstance(parameter, declared.Crs):
        crs = algorithm.parameterAsCrs(values, parameter.name, context)
        return crs_text(crs) or (value if isinstance(value, str) else None)
    if value is not None and isinstance(parameter, (declared.Extent, declared.Place)):
        return extent_text(value, context)
    if isinstance(value, (list, tuple)):
        return [str(item) for item in value if not is_null(item)]
    return value if value is None or isinstance(value, (bool, int, float)) else str(value)


def is_extent(value: Any) -> bool:
    return isinstance(value, q.QgsRectangle) or (isinstance(value, str) and bool(declared.EXTENT_TEXT.fullmatch(value)))


def extent_text(value: Any, context: Any) -> str:
    """Of a rectangle, a layer or text. As elsewhere in Processing, one without a CRS is in the project's."""
    project = context.project()
    crs = project.crs() if project else q.QgsCoordinateReferenceSystem()
    if isinstance(value, str) and (match := declared.EXTENT_TEXT.fullmatch(value)):
        corners, code = ",".join(match.groups()[:4]), match[5]
        crs = q.QgsCoordinateReferenceSystem(code) if code else crs  # which knows the user's own
        return f"{corners} [{crs_text(crs)}]" if crs.isValid() else value
    found = q.QgsProcessingUtils.mapLayerFromString(value, context) if isinstance(value, str) else value
    if isinstance(found, (q.QgsMapLayer, q.QgsReferencedRectangle)):
        crs = found.crs()
    box = found.extent() if isinstance(found, q.QgsMapLayer) else found
    if not isinstance(box, q.QgsRectangle):
        return str(value)
    return f"{box.xMinimum()},{box.xMaximum()},{box.yMinimum()},{box.yMaximum()} [{crs_text(crs) or ''}]"


def crs_text(crs: Any) -> str | None:
    if not crs.isValid():
        return None
    if crs.authid().startswith(("EPSG:", "ESRI:")):
        return crs.authid()
    return crs.toWkt(q.QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def output_path(algorithm: Any, output: Output, values: dict[str, Any], context: Any) -> str | None:
    value = values.get(output.name)
    if isinstance(value, q.QgsProcessingOutputLayerDefinition):  # a batch gives one even for a cell left empty
        value = value.sink
    if evaluated(value, context) is None:
        return None
    if output.kind in ("raster", "vector"):
        return algorithm.parameterAsOutputLayer(values, output.name, context)
    return algorithm.parameterAsFileOutput(values, output.name, context)
