"""The one Processing algorithm, which stands for any declared tool."""

from __future__ import annotations

import tempfile
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingUtils

from ..core.parameters import Field, Layer, Switch
from ..core.tool import Tool
from ..ui.resources import tr, translatable
from ..ui.symbology import group_names, present, unused_name
from . import definitions
from .groups import Grouped
from .handover import Export, capture
from .launcher import Worker

SELECTED_ONLY = Switch(
    "SELECTED_ONLY",
    translatable("Selected features only"),
    translatable("Of each vector layer that has a selection, use only that."),
    advanced=True,
)


class ToolAlgorithm(Grouped, QgsProcessingAlgorithm):
    def __init__(self, tool: Tool, fatal: list[str]) -> None:
        """`fatal` are the user's model files that the worker must not read."""
        super().__init__()
        self.tool, self.group_name, self._fatal = tool, tool.group, fatal
        self._groups: set[str] = set()
        self._layer_parameters = [p for p in tool.parameters if isinstance(p, Layer)]
        self._exports: dict[str, list[Export]] = {}

    def createInstance(self) -> ToolAlgorithm:
        return type(self)(self.tool, self._fatal)

    def name(self) -> str:
        return self.tool.name

    def displayName(self) -> str:
        return tr(self.tool.title)

    def tags(self) -> list[str]:
        return ["urban", "growth", "city", self.tool.name, *map(tr, self.tool.tags)]

    def shortDescription(self) -> str:
        return escape(tr(self.tool.summary), quote=False)

    def shortHelpString(self) -> str:
        tool = self.tool
        parts = [f"<p>{escape(tr(text))}</p>" for text in (tool.summary, tool.help)]
        parts.append(f"<p><i>{escape(tool.citation)}</i></p>" if tool.citation else "")
        sections: list[tuple[str, list[Any]]] = [
            (tr("Parameters"), [p for p in tool.parameters if not p.advanced]),
            (tr("Outputs"), list(tool.outputs)),
            (tr("Advanced parameters"), [p for p in tool.parameters if p.advanced]),
        ]
        for heading, items in sections:
            parts.append(f"<h3>{escape(heading)}</h3>" if items else "")
            parts += [f"<p><b>{escape(definitions.caption(item))}</b>: {escape(tr(item.help))}</p>" for item in items]
        return "".join(parts)

    def initAlgorithm(self, config: Any = None) -> None:
        vectors = any(p.vector for p in self._layer_parameters)
        for parameter in (*self.tool.parameters, *[SELECTED_ONLY] * vectors):
            self.addParameter(definitions.input_definition(parameter))
        for output in self.tool.outputs:
            self.addParameter(definitions.output_definition(output))
        for returned in self.tool.returns:
            self.addOutput(definitions.returned_definition(returned))

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        """Only for what is missing. The core checks the rest, and says what to do about a bad value."""
        for parameter in self.tool.parameters:
            value = parameters.get(parameter.name)
            if parameter.required and parameter.default is None and (definitions.is_null(value) or value == []):
                return False, tr("{label} ({name}) is missing. {help}").format(
                    label=tr(parameter.label), name=parameter.name, help=tr(parameter.help)
                )
        return True, ""

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        self._groups = group_names(context.project())  # only this thread may read the layer tree
        selected = SELECTED_ONLY.check(definitions.plain_value(self, SELECTED_ONLY, parameters, context))
        for layer in self._layer_parameters:
            attributes = any(isinstance(p, Field) and p.parent == layer.name for p in self.tool.parameters)
            self._exports[layer.name] = capture(parameters.get(layer.name), context, attributes, selected)
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        known = {definition.name() for definition in self.parameterDefinitions()}
        for name in sorted(set(parameters) - known):
            warning = tr("{tool} has no parameter {name}, so it is ignored. Check its spelling.")
            feedback.pushWarning(warning.format(tool=self.tool.name, name=name))
        outputs = {o.name: definitions.output_path(self, o, parameters, context) for o in self.tool.outputs}
        with tempfile.TemporaryDirectory(dir=QgsProcessingUtils.tempFolder()) as scratch:
            arguments: dict[str, Any] = dict(outputs)
            for p in self.tool.parameters:
                if p.name in self._exports:
                    exports = enumerate(self._exports.pop(p.name))
                    arguments[p.name] = [export(Path(scratch, f"{p.name}_{k}"), feedback) for k, export in exports]
                else:
                    arguments[p.name] = definitions.plain_value(self, p, parameters, context)
            if feedback.isCanceled():
                raise QgsProcessingException(tr("Cancelled."))
            outcome = Worker("run", tool=self.tool.name, arguments=arguments, fatal=self._fatal).outcome(feedback)
        self._load(outputs, outcome, context)
        return outcome["values"]

    def _load(self, outputs: dict[str, str | None], outcome: dict[str, Any], context: Any) -> None:
        titles = {Path(path): title for path, title in outcome["titles"].items()}
        group = unused_name(outcome["heading"], self._groups)
        for output in self.tool.outputs:
            path = outputs[output.name]
            if path and output.kind == "folder" and context.project():
                for order, (file, title) in enumerate(titles.items()):
                    details = QgsProcessingContext.LayerDetails(title, context.project(), output.name)
                    context.addLayerToLoadOnCompletion(str(file), details)
                    present(context.layerToLoadOnCompletionDetails(str(file)), str(file), title, group, order)
            elif path and context.willLoadLayerOnCompletion(path):
                details, title = context.layerToLoadOnCompletionDetails(path), titles.get(Path(path).absolute())
                if title is None:  # this input gives no such output
                    context.setLayersToLoadOnCompletion(
                        {k: v for k, v in context.layersToLoadOnCompletion().items() if k != path}
                    )
                    continue
                if details.name not in ("", tr(output.label), Path(path).stem):
                    title = f"{details.name}: {title}"  # a model's own name for this output
                present(details, path, title, group, -self.tool.outputs.index(output))
