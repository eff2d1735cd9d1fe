"""A default number of runs that suits the setting: a paper's pattern shows in one run, and a map's chances in many."""

from __future__ import annotations

from dataclasses import replace

from ...framework.job import Job
from ...framework.parameters import Integer
from ...framework.tool import Tool
from .parameters import RUNS, URBAN

_OPEN_RUNS = Integer(
    RUNS.name,
    RUNS.label,
    f"{RUNS.help} By default {RUNS.default}, or 1 on a blank grid.",
    advanced=True,
    minimum=1,
    maximum=RUNS.maximum,
)


def with_open_runs(tool: Tool) -> Tool:
    """The tool with no fixed default for RUNS. Its job calls `settle_runs`."""
    return replace(tool, parameters=tuple(_OPEN_RUNS if p.name == RUNS.name else p for p in tool.parameters))


def settle_runs(job: Job) -> None:
    job.values[RUNS] = job[RUNS] or (RUNS.default if job[URBAN] else 1)
