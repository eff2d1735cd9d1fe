"""Each tool as a Python function, made from its declaration."""

from __future__ import annotations

import inspect
import os
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable

from .core.framework import parameters as declared
from .core.framework.feedback import Feedback
from .core.framework.job import run_tool
from .core.framework.source import Source
from .core.framework.staging import EXTENSIONS
from .core.framework.tool import Tool
from .core.tools import find_tool

_TYPES: dict[type, str] = {declared.Number: "float", declared.Integer: "int", declared.Switch: "bool"}
_TYPES.update({declared.Layer: "LayerLike", declared.File: "FileLike", declared.Crs: "CrsLike", declared.Field: "str"})
_TYPES.update({declared.Place: "LayerLike", declared.Extent: "str"})


def tool_function(name: str) -> Callable[..., dict[str, Any]] | None:
    """The function for the tool `name`, or None if there is no such tool."""
    tool = find_tool(name)
    if tool is None:
        return None

    def function(*, feedback: Feedback | None = None, **arguments: Any) -> dict[str, Any]:
        return _call(tool, {key.upper(): value for key, value in arguments.items()}, feedback or Feedback())

    function.__name__ = function.__qualname__ = name
    function.__doc__ = _docstring(tool)
    function.__signature__ = signature(tool)  # type: ignore[attr-defined]
    return function


def _call(tool: Tool, arguments: dict[str, Any], feedback: Feedback) -> dict[str, Any]:
    with tempfile.TemporaryDirectory(prefix="urban_growth_") as scratch:
        for p in tool.parameters:
            if isinstance(p, (declared.Layer, declared.File)) and p.name in arguments:
                arguments[p.name] = _as_files(p, arguments[p.name], Path(scratch))
        in_memory = [output for output in tool.outputs if arguments.get(output.name) is True]
        for output in in_memory:
            arguments[output.name] = Path(
                scratch, "outputs", output.name.lower() + EXTENSIONS.get(output.kind, [""])[0]
            )
        outcome = run_tool(tool, arguments, feedback)
        for output in in_memory:
            from .core.io.in_memory.scratch import load_output

            path = outcome.values.get(output.name)
            outcome.values[output.name] = load_output(Path(path), outcome.titles) if path else None
            for returned in tool.returns:  # the layers in a folder that is about to go
                if returned.layer and output.kind == "folder" and outcome.values[returned.name]:
                    outcome.values[returned.name] = outcome.values[output.name][
                        Path(outcome.values[returned.name]).stem
                    ]
    return {key.lower(): value for key, value in outcome.values.items()}


def _as_files(parameter: declared.Parameter, value: Any, scratch: Path) -> list[Any]:
    """The parameter's items, with each that is in memory written to a file."""
    items, name, files = list(value) if isinstance(value, (list, tuple)) else [value], parameter.name.lower(), []
    for k, item in enumerate(items, 1):
        described = isinstance(item, Mapping) and "path" in item
        if item is None or described or isinstance(item, (str, os.PathLike, Source)):
            files.append(item)
            continue
        from .core.io.in_memory.scratch import save_file, save_layers

        if isinstance(parameter, declared.Layer):
            files += save_layers(parameter, item, scratch / f"{name}_{k}", f"{name} #{k}" if len(items) > 1 else name)
        else:
            files.append(save_file(parameter, item, scratch / name))
    return files


def signature(tool: Tool) -> inspect.Signature:
    """The annotations are text, whose names signatures.pyi defines."""

    def keyword(name: str, annotation: str, default: Any = None) -> inspect.Parameter:
        annotation += " | None" * (default is None)
        return inspect.Parameter(name.lower(), inspect.Parameter.KEYWORD_ONLY, default=default, annotation=annotation)

    absent = inspect.Parameter.empty
    keywords = [keyword(p.name, _type(p), absent if p.required else p.default) for p in tool.parameters]
    keywords += [keyword(one.name, "Destination", absent if one.required else None) for one in tool.outputs]
    return inspect.Signature([*keywords, keyword("feedback", "Feedback")], return_annotation="dict[str, Any]")


def _type(parameter: declared.Parameter) -> str:
    one = _TYPES.get(type(parameter), "TextLike")
    if isinstance(parameter, declared.Choice):
        one = "str" if parameter.name.startswith("MODEL") else f"Literal{list(parameter.options)}"  # users add models
    return f"{one} | Sequence[{one}]" if parameter.many else one


def _docstring(tool: Tool) -> str:
    lines = [tool.summary, "", tool.help, "", "Arguments:"]
    lines += [f"    {item.name.lower()}: {item.explanation}" for item in tool.parameters]
    lines += [
        f"    {item.name.lower()}: Path to write, or True to get it in memory. {item.help}" for item in tool.outputs
    ]
    lines += ["", "Returns a dictionary of those outputs, and:"]
    lines += [f"    {item.name.lower()}: {item.label}" for item in tool.returns]
    return "\n".join(lines)
