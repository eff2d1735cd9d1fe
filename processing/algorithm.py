"""The one Processing algorithm, which stands for any declared tool."""

from __future__ import annotations

import os
import tempfile
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsProject,
)

from ..core.framework.errors import UserError
from ..core.framework.parameters import Layer, Place, Switch
from ..core.framework.publishing import Publication
from ..core.framework.staging import Staging
from ..core.framework.tool import Tool
from ..core.tools import built_in
from ..ui.language import tr, translatable
from ..ui.layer_tree import DATA, PART, VIEW, RunMark
from ..ui.symbology import Map, present, present_again
from . import definitions
from .groups import Grouped
from .handover import Export, capture, has_selection, study_area
from .launcher import Worker
from .main_thread import on_main_thread
from .manual import page_url
from .network import proxy_variables
from .raster_handover import fall_back
from .replacing import publish_over_layers, readers, released

SELECTED_ONLY = Switch(
    "SELECTED_ONLY",
    translatable("Selected features only"),
    translatable("Of each vector layer that has a selection, use only that."),
    advanced=True,
)
_ROLE_BY_TOOL = {"demo": DATA, "get_data": DATA, "prepare": PART}
_ROLE_BY_OUTPUT = {"CHANGES": PART}
"""Every other map is a view."""


class ToolAlgorithm(Grouped, QgsProcessingAlgorithm):
    def __init__(self, tool: Tool, fatal: list[str]) -> None:
        """`fatal` are the user's model files that the worker must not read."""
        super().__init__()
        self.tool, self.group_name, self._fatal = tool, tool.group, fatal
        self._shown: set[Path] = set()
        """The outputs that the project showed already."""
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
            (tr("Outputs"), [o for o in tool.outputs if not o.advanced]),
            (tr("Advanced parameters"), [p for p in tool.parameters if p.advanced]),
            (tr("Further outputs"), [o for o in tool.outputs if o.advanced]),
        ]
        for heading, items in sections:
            parts.append(f"<h3>{escape(heading)}</h3>" if items else "")
            parts += [f"<p><b>{escape(definitions.caption(item))}</b>: {escape(tr(item.help))}</p>" for item in items]
        return "".join(parts)

    def helpUrl(self) -> str:
        """A user's own model has no part in the tools' page, so it gets the page on writing one."""
        return (
            page_url("tools", self.tool.name) if self.tool.name in built_in() else page_url("writing-a-model")
        ) or ""

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """QGIS asks this just before it builds its own dialog, which is kept."""
        from ..ui.tool_dialog import finish_when_built  # qgis_process has no use for the widgets

        finish_when_built(self)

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
        selected = SELECTED_ONLY.check(definitions.plain_value(self, SELECTED_ONLY, parameters, context))
        area = study_area(parameters.get("AREA"), context)
        if selected and not any(has_selection(parameters.get(p.name), context) for p in self._layer_parameters):
            warning = tr(
                "Selected features only (SELECTED_ONLY) has no effect: no input layer has a selection, so all features "
                "are used. Select some, or turn it off."
            )
            feedback.pushWarning(warning)
        for layer in self._layer_parameters:
            value = definitions.evaluated(parameters.get(layer.name), context)
            if isinstance(layer, Place) and definitions.is_extent(value):
                continue
            attributes = self.tool.reads_fields(layer)
            self._exports[layer.name] = capture(parameters.get(layer.name), context, attributes, selected, area)
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        known = {definition.name() for definition in self.parameterDefinitions()}
        for name in sorted(set(parameters) - known):
            warning = tr("{tool} has no parameter {name}, so it is ignored. Check its spelling.")
            feedback.pushWarning(warning.format(tool=self.tool.name, name=name))
        self._shown = set()
        outputs = {o.name: definitions.output_path(self, o, parameters, context) for o in self.tool.outputs}
        with tempfile.TemporaryDirectory(dir=QgsProcessingUtils.tempFolder()) as scratch:
            arguments: dict[str, Any] = dict(outputs)
            exports, self._exports = self._exports, {}
            for p in self.tool.parameters:
                if p.name not in exports:
                    arguments[p.name] = definitions.plain_value(self, p, parameters, context)
            try:
                with Staging(self.tool.outputs, outputs, feedback.pushWarning) as staging:
                    request: dict[str, Any] = {"arguments": arguments, "fatal": self._fatal, "places": staging.places}
                    request["unasked"] = self._unasked(outputs)
                    request["network"] = proxy_variables() if self.tool.online else {}
                    outcome = self._run(request, exports, scratch, feedback)
                    maps, run = (
                        self._maps(outputs, self._titles(outputs, outcome, context)),
                        RunMark(outcome["heading"]),
                    )
                    staging.spent = outcome["spent"]
                    staging.publish(lambda files: self._replace(files, maps, run, context, feedback))
            except UserError as error:
                raise QgsProcessingException(str(error)) from None
            except OSError as error:
                text = tr("The outputs could not be written ({}). Free some space or choose another folder.")
                raise QgsProcessingException(text.format(error)) from None
        self._load(outputs, maps, run, context)
        return outcome["values"]

    def _run(self, request: dict[str, Any], exports: dict[str, list[Export]], scratch: str, feedback: Any) -> Any:
        """If the worker does not know a raster's format, it gets a copy that QGIS makes, and starts again."""
        while True:
            for name, layers in exports.items():
                paths = (Path(scratch, f"{name}_{k}") for k in range(len(layers)))
                request["arguments"][name] = [export(path, feedback) for export, path in zip(layers, paths)]
            if feedback.isCanceled():
                raise QgsProcessingException(tr("Cancelled."))
            try:
                return Worker("run", tool=self.tool.name, scratch=scratch, **request).outcome(feedback)
            except (UserError, QgsProcessingException) as error:
                if not fall_back([export for layers in exports.values() for export in layers], str(error)):
                    raise

    def _unasked(self, outputs: dict[str, str | None]) -> list[str]:
        """The outputs that stand as the dialog offers them: on by default, and bound for a temporary file."""
        temporary = _absolute(QgsProcessingUtils.tempFolder())
        paths = {output.name: outputs[output.name] for output in self.tool.outputs if output.by_default}
        return [name for name, path in paths.items() if path and temporary in _absolute(path).parents]

    def _titles(self, outputs: dict[str, str | None], outcome: dict[str, Any], context: Any) -> dict[Path, str]:
        """What to call each map that was written."""
        titles = {Path(path): title for path, title in outcome["titles"].items()}
        for output in self.tool.outputs:
            path = outputs[output.name]
            if path and _absolute(path) in titles and context.willLoadLayerOnCompletion(path):
                name = context.layerToLoadOnCompletionDetails(path).name
                own = name not in ("", tr(output.label), Path(path).stem)  # a model's own name for this output
                if own and not titles[_absolute(path)].startswith(f"{name} "):
                    titles[_absolute(path)] = f"{name}: {titles[_absolute(path)]}"
        return titles

    def _maps(self, outputs: dict[str, str | None], titles: dict[Path, str]) -> dict[Path, Map]:
        """Stacked from the top: rasters before polygons, as declared, and a folder's last file first."""
        files = []
        for output in self.tool.outputs:
            if path := outputs[output.name]:
                inside = [
                    file for file in reversed(titles) if output.kind == "folder" and _absolute(path) in file.parents
                ]
                files += [(file, output) for file in inside or [_absolute(path)] if file in titles]
        files.sort(key=lambda item: (item[1].name in _ROLE_BY_OUTPUT, item[1].kind == "vector"))
        usual = _ROLE_BY_TOOL.get(self.tool.name, VIEW)
        return {
            file: Map(titles[file], -place, _ROLE_BY_OUTPUT.get(output.name, usual))
            for place, (file, output) in enumerate(files)
        }

    def _replace(self, files: Publication, maps: dict[Path, Map], run: RunMark, context: Any, feedback: Any) -> None:
        """Publish here and not in postProcessAlgorithm, where an error would not fail the run."""
        own = context.project()

        def refresh() -> None:
            project = own or QgsProject.instance()
            layers = publish_over_layers(files, list({project, QgsProject.instance()}))
            tree = project.layerTreeRoot()
            self._shown = {path for path, found in layers.items() if any(tree.findLayer(one.id()) for one in found)}
            present_again(project, layers, maps, run)

        # A model's earlier steps, or a script's, may have opened the old files too.
        with released(readers(context.temporaryLayerStore().mapLayers().values(), files.targets())):
            on_main_thread(refresh, files.publish, feedback)

    def _load(self, outputs: dict[str, str | None], maps: dict[Path, Map], run: RunMark, context: Any) -> None:
        for output in self.tool.outputs:
            path = outputs[output.name]
            if path and output.kind == "folder" and context.project():
                for file, shown in maps.items():
                    if file not in self._shown and _absolute(path) in file.parents:
                        details = QgsProcessingContext.LayerDetails(shown.title, context.project(), output.name)
                        context.addLayerToLoadOnCompletion(str(file), details)
                        present(context.layerToLoadOnCompletionDetails(str(file)), str(file), shown, run)
            elif path and context.willLoadLayerOnCompletion(path):
                if _absolute(path) in maps and _absolute(path) not in self._shown:
                    present(context.layerToLoadOnCompletionDetails(path), path, maps[_absolute(path)], run)
                else:  # this input gives no such output, or the project shows it already
                    context.setLayersToLoadOnCompletion(
                        {k: v for k, v in context.layersToLoadOnCompletion().items() if k != path}
                    )


def _absolute(path: str) -> Path:
    """As the core spells an output's path."""
    return Path(os.path.abspath(os.path.expanduser(path)))
