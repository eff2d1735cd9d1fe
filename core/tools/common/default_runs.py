"""A default number of runs that suits the setting: a paper's pattern shows in one run, and a map's chances in many."""

from __future__ import annotations

from dataclasses import replace

from ...framework.job import Job
from ...framework.tool import Tool
from .parameters import RUNS

_OPEN_RUNS = replace(RUNS, default=None, help=f"{RUNS.help} By default {RUNS.default}, or 1 on a blank grid.")


def with_open_runs(tool: Tool) -> Tool:
    """The tool with no fixed default for RUNS. Its job calls `settle_runs`."""
    return replace(tool, parameters=tuple(_OPEN_RUNS if p.name == "RUNS" else p for p in tool.parameters))


def settle_runs(job: Job) -> None:
    job.values["RUNS"] = job["RUNS"] or (RUNS.default if job["URBAN"] else 1)
