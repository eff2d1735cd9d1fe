"""One folder for each tool, and the catalogue of their declarations, which need only the standard library."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from importlib import import_module
from pathlib import Path

from ..framework.parameters import Choice
from ..framework.tool import GROUPS, ModelSpec, Tool
from ..models.prior.parameters import PATTERN_SPECS


@cache
def built_in() -> dict[str, Tool]:
    """The TOOL that each folder here declares, by group and name."""
    folders = [file.parent.name for file in Path(__file__).parent.glob("*/declaration.py")]
    tools = [import_module(f".{folder}.declaration", __name__).TOOL for folder in folders]
    return {tool.name: tool for tool in sorted(tools, key=lambda tool: (GROUPS.index(tool.group), tool.name))}


def catalogue(custom: Sequence[Tool] = ()) -> dict[str, Tool]:
    """The built-in tools and those of the users' models, by name."""
    names = tuple(tool.name for tool in custom)
    return {tool.name: _offering(tool, names) for tool in [*built_in().values(), *custom]}


def _offering(tool: Tool, models: tuple[str, ...]) -> Tool:
    """The tool with these models among its choices."""
    parameters = (
        replace(p, options=tuple(dict.fromkeys(p.options + models)))
        if isinstance(p, Choice) and p.name in ("MODEL", "MODELS")
        else p
        for p in tool.parameters
    )
    return replace(tool, parameters=tuple(parameters))


def _custom() -> tuple[list[Tool], list[str]]:
    from .custom import discover, model_files

    return discover(built_in(), model_files())


def all_tools() -> dict[str, Tool]:
    """The whole catalogue. This runs the users' model files, so QGIS leaves it to its worker."""
    return catalogue(_custom()[0])


def model_problems() -> list[str]:
    """A message for each of the users' models that could not be loaded."""
    return _custom()[1]


def find_tool(name: str) -> Tool | None:
    """Users' files are run only if the tool may need them."""
    tool = built_in().get(name)
    if tool is not None and not any(p.name in ("MODEL", "MODELS") for p in tool.parameters):
        return tool
    return all_tools().get(name)


def find_member(name: str) -> ModelSpec:
    """A model that a forecast can use. Those of the pattern have no tool of their own."""
    return PATTERN_SPECS.get(name) or find_model(name)


def find_model(name: str) -> ModelSpec:
    tool = find_tool(name)
    if tool is None or tool.model is None:
        raise KeyError(name)
    return tool.model
