"""Each tool as a Python function, made from its declaration."""

from __future__ import annotations

import inspect
from typing import Any, Callable

from .core.framework.feedback import Feedback
from .core.framework.job import run_tool
from .core.framework.tool import Tool
from .core.tools import find_tool


def tool_function(name: str) -> Callable[..., dict[str, Any]] | None:
    """The function for the tool `name`, or None if there is no such tool."""
    tool = find_tool(name)
    if tool is None:
        return None

    def function(*, feedback: Feedback | None = None, **arguments: Any) -> dict[str, Any]:
        outcome = run_tool(tool, {key.upper(): value for key, value in arguments.items()}, feedback or Feedback())
        return {key.lower(): value for key, value in outcome.values.items()}

    defaults = {p.name.lower(): inspect.Parameter.empty if p.required else p.default for p in tool.parameters}
    defaults.update(dict.fromkeys([*(output.name.lower() for output in tool.outputs), "feedback"]))
    function.__name__ = function.__qualname__ = name
    function.__doc__ = _docstring(tool)
    function.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
        [inspect.Parameter(key, inspect.Parameter.KEYWORD_ONLY, default=value) for key, value in defaults.items()]
    )
    return function


def _docstring(tool: Tool) -> str:
    lines = [tool.summary, "", tool.help, "", "Arguments:"]
    lines += [f"    {item.name.lower()}: {item.explanation}" for item in tool.parameters]
    lines += [f"    {item.name.lower()}: Path to write. {item.help}" for item in tool.outputs]
    lines += ["", "Returns a dictionary of the paths written, and:"]
    lines += [f"    {item.name.lower()}: {item.label}" for item in tool.returns]
    return "\n".join(lines)
