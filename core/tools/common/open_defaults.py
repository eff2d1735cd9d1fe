"""Defaults that are the paper's on a blank grid, and that the run chooses on a real map."""

from __future__ import annotations

from dataclasses import replace
from typing import TypeVar

from ...framework.job import Job
from ...framework.parameters import Parameter
from ...framework.tool import Tool

_Value = TypeVar("_Value")


def with_open_default(tool: Tool, parameter: Parameter, default: str) -> Tool:
    """The tool, in which a sentence stands for the parameter's default. Its job calls `settle_default`."""
    parameters = (
        replace(p, default=None, help=f"{p.help} {default}") if p.name == parameter.name else p for p in tool.parameters
    )
    return replace(tool, parameters=tuple(parameters))


def settle_default(job: Job, parameter: Parameter[_Value], value: _Value | None = None, reason: str = "") -> _Value:
    """What the user or a model file set; else `value`, which is logged with its reason; else the paper's default."""
    if job.values.get(parameter) is None:
        job.values[parameter] = parameter.default if value is None else value
        if value is not None:
            job.feedback.assume(f"{parameter.title} is {parameter.describe(value)}: {reason}.")
    return job[parameter]
