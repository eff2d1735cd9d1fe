"""Writing a job's outputs. Each function does nothing unless its output was asked for."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ...analysis.scores.bootstrap import Lead
from ...analysis.scores.validation import placed_share
from ...arrays import Array
from ...framework.job import Job
from ...framework.tool import Output, Returns
from ...grid import Grid
from ...io.outputs import writing
from ...io.outputs.credits import credit_tags, credits_among
from ...io.outputs.model_file import save_model_file
from ...io.outputs.run_tags import name_tags
from ...io.outputs.styles import Style
from ...io.themes.urban import RESULT_TAG, YEAR_TAG
from .scenario_parameters import NAME
from .skill import LEAD_HIGH, LEAD_LOW, PLACED, VERDICT


def write_raster(
    job: Job,
    output: Output,
    title: str | None,
    grid: Grid,
    values: Array | writing.Bands,
    style: Style,
    year: int | None = None,
    role: Output | None = None,
    credit: str | None = None,
    record: Mapping[str, str] | None = None,
) -> None:
    """`values` have the grid's shape, and hold their type's NODATA where they have none.

    Without a `title`, QGIS does not load it. A file has a `role` if it is to be read as one of the standard outputs.
    Without a `credit` of its own, a raster passes on those of the job's layers.
    """
    if job.wants(output):
        tags = {**job.tags(), RESULT_TAG: (role or output).name, **({} if year is None else {YEAR_TAG: str(year)})}
        tags.update(credit_tags([credit] if credit else credits_among(job.settings().values())))
        tags.update(name_tags(job.get(NAME)))
        writing.save_raster(job.path(output, title), grid, values, style, tags, job.feedback, record)


def write_vector(job: Job, output: Output, title: str, features: writing.Features) -> None:
    if job.wants(output):
        writing.save_vector(job.path(output, title), features)


def write_table(job: Job, output: Output, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    if job.wants(output):
        writing.save_table(job.path(output), header, rows)


def write_model_file(job: Job, output: Output, model: str, parameters: Mapping[str, Any], **more: Any) -> None:
    if job.wants(output):
        save_model_file(job.path(output), model, parameters, **more)


def skill_numbers(figure_of_merit: float, lead: Lead | None) -> Returns:
    """What a tool that tests a prediction returns of it."""
    interval: Returns = {LEAD_LOW: lead.low, LEAD_HIGH: lead.high, VERDICT: lead.verdict} if lead else {}
    return {PLACED: placed_share(figure_of_merit), **interval}


def area_pairs(years: Iterable[int], km2: Iterable[float]) -> str:
    """Areas by date as the tools return them, like 2000:12.5,2010:14."""
    return ",".join(f"{year}:{area:.6g}" for year, area in zip(years, km2))
