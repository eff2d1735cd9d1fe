"""Users' own models: finding them, and declaring a tool for each.

A model is a class with a `name`, in a file in a models folder or registered under the entry-point group below.
"""

from __future__ import annotations

import importlib.util
import inspect
import os
import re
import sys
from collections.abc import Collection, Iterator, Sequence
from contextlib import redirect_stdout
from dataclasses import asdict, replace
from functools import lru_cache, partial
from importlib import metadata
from pathlib import Path
from typing import Any, Callable

from ..framework.errors import fault_in
from ..framework.parameters import Choice, Integer, Number, Switch
from ..framework.tool import ModelSpec, Tool
from .common import parameters as shared
from .common.circumstances import read_by_model
from .common.declaring import simulation_tool

FOLDERS = "URBAN_GROWTH_MODELS"
SKIPPED = "URBAN_GROWTH_SKIPPED_MODELS"
"""A variable that lists files which are not to be read. QGIS's worker sets it to those that stop Python."""
ENTRY_POINTS = "urban_growth.models"
_KINDS: dict[str, Any] = {kind.__name__: kind for kind in (Number, Integer, Switch, Choice)}
_RESERVED = ("api", "cli", "core", "plugin", "processing", "ui", "benchmarks")


def model_folders() -> list[Path]:
    named = [Path(folder).expanduser() for folder in os.environ.get(FOLDERS, "").split(os.pathsep) if folder]
    return named or [Path(os.path.expanduser("~"), ".urban-growth", "models")]


def model_files() -> list[Path]:
    files = [file for folder in model_folders() for file in sorted(folder.glob("*.py")) if file.name[0] not in "_."]
    return [file for file in files if str(file) not in os.environ.get(SKIPPED, "").split(os.pathsep)]


def entry_points(more_folders: Sequence[str] = ()) -> list[metadata.EntryPoint]:
    distributions = metadata.distributions(path=[*more_folders, *sys.path])
    found = {point.value: point for one in distributions for point in one.entry_points if point.group == ENTRY_POINTS}
    return list(found.values())


def discover(taken: Collection[str], files: Sequence[Path]) -> tuple[list[Tool], list[str]]:
    """The users' tools, and a message for each model that is broken or whose name is `taken`."""
    sources: list[tuple[str, Callable[[], Any]]] = [(str(file), partial(_run_file, file)) for file in files]
    sources += [(point.value, point.load) for point in entry_points()]
    tools: dict[str, Tool] = {}
    problems = []
    for origin, load in sources:
        try:
            with redirect_stdout(sys.stderr):  # standard output may be JSON
                classes = list(_model_classes(load()))
            if not classes:
                raise ValueError("it holds no Model class that has a name and a weights or grower method")
            for model in classes:
                if model.name in (*taken, *tools, *_RESERVED):
                    raise ValueError(f"the name {model.name} is taken")
                tools[model.name] = _tool_of(model)
        except (Exception, SystemExit) as error:
            problems.append(f"The model in {origin} was left out: {fault_in(error, origin)}. Correct or remove it.")
    return list(tools.values()), problems


def _run_file(file: Path) -> Any:
    return _run_source(file, file.read_bytes())


@lru_cache(64)
def _run_source(file: Path, source: bytes) -> Any:
    """Once for each version of a file. It ends up outside `sys.modules`, so that Dask sends its code to the workers."""
    spec: Any = importlib.util.spec_from_file_location(f"urban_growth_model_{file.stem}", file)
    spec.loader.get_code = lambda _: spec.loader.source_to_code(source, file)  # cached bytecode can miss a quick edit
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    finally:
        del sys.modules[spec.name]
    return module


def _model_classes(loaded: Any) -> Iterator[Any]:
    from ..models.protocol import Model

    own = (
        [loaded]
        if inspect.isclass(loaded)
        else [
            value for value in vars(loaded).values() if inspect.isclass(value) and value.__module__ == loaded.__name__
        ]
    )
    return (
        value for value in own if issubclass(value, Model) and "name" in vars(value) and not inspect.isabstract(value)
    )


def _tool_of(model: Any) -> Tool:
    from ..models.guard import guarded

    if not isinstance(model.name, str) or not re.fullmatch("[a-z][a-z0-9_]*", model.name):
        raise ValueError(f"its name, {model.name!r}, is not made of lower-case letters, digits and underscores")
    parameters = getattr(model, "parameters", ())
    parameters = parameters if isinstance(parameters, (list, tuple)) else [parameters]
    for parameter in parameters:
        _check_parameter(parameter)
    summary, _, help = inspect.cleandoc(model.__doc__ or "A model of your own.").partition("\n\n")
    title = str(getattr(model, "title", model.name.replace("_", " ").capitalize()))
    spec = ModelSpec(model.name, title, guarded(model), tuple(parameters), bool(getattr(model, "paced", False)), 48, 48)
    tool = _tool(spec, " ".join(summary.split()), " ".join(help.split()), str(getattr(model, "citation", "")))
    names = [item.name for items in (tool.parameters, tool.outputs, tool.returns) for item in items]
    for name in names:
        if names.count(name) > 1 or name in ("JSON", "QUIET", "HELP", "FEEDBACK", "SELECTED_ONLY", "MODEL", "MODELS"):
            raise ValueError(f"the parameter name {name} is taken")
    return tool


def _check_parameter(parameter: Any) -> None:
    if type(parameter) not in _KINDS.values():
        raise ValueError(f"its parameters must each be one of {', '.join(_KINDS)}")
    if not re.fullmatch("[A-Z][A-Z0-9_]*", parameter.name):
        raise ValueError(f"the parameter name {parameter.name!r} is not made of capitals, digits and underscores")
    if parameter.default is None:
        raise ValueError(f"{parameter.name} has no default")
    parameter.check(parameter.default)
    if getattr(parameter, "search", None):
        low, high = map(parameter.check, parameter.search)
        if low >= high:
            raise ValueError(f"the search range of {parameter.name} does not rise")


def _tool(spec: ModelSpec, summary: str, help: str, citation: str) -> Tool:
    tool = simulation_tool(spec, summary, help, citation, ("custom",), blank_size=201)
    for parameter in spec.parameters:
        tool = tool.where(read_by_model(parameter.name), parameter)
    return tool.where(read_by_model("slope"), shared.DEM, shared.SLOPE).where(read_by_model("roads"), shared.ROADS)


def declaration_of(tool: Tool) -> list[Any]:
    """A user's tool as JSON can hold it, for a process that must not run the user's code.

    Conditions are left out, as only a run needs them.
    """
    spec: Any = tool.model
    parameters = [[type(parameter).__name__, asdict(replace(parameter, needs=()))] for parameter in spec.parameters]
    return [spec.name, spec.title, spec.paced, parameters, tool.summary, tool.help, tool.citation]


def declared_tool(declaration: list[Any]) -> Tool:
    name, title, paced, described, *texts = declaration
    parameters = tuple(
        _KINDS[kind](**{key: tuple(value) if isinstance(value, list) else value for key, value in fields.items()})
        for kind, fields in described
    )
    return _tool(ModelSpec(name, title, None, parameters, paced), *texts)
