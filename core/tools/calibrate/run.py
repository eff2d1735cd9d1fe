"""The calibrate tool's job: choosing how the model is fitted."""

from __future__ import annotations

from typing import Any

from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.tool import ModelSpec
from ...io.layers.drivers import with_drivers
from ...io.layers.region import Region
from ...report.page import Report
from .. import find_model
from ..common.simulation import memory_per_cell
from ..suitability.run import write_importance, write_learned
from .gravity import GravityCalibration
from .growth import GrowthCalibration
from .heights import HeightsCalibration

_SEARCHING = ("OBJECTIVE", "SEARCH", "SETTINGS", "CHECKPOINT")
_OWN_LAYERS = {"HEIGHTS": "heights", "DRIVERS": "suitability", "LAND_COVER": "suitability"}


def run(job: Job) -> dict[str, Any]:
    spec = find_model(job["MODEL"])
    for name, model in _OWN_LAYERS.items():
        if job.listed(name) and spec.name != model:
            raise UserError(
                f"{job.tool.parameter(name).title} is only for the model {model}. Choose that, or clear it."
            )
    if spec.name == "heights":
        return HeightsCalibration(job, spec).run()
    if not job["URBAN"]:
        raise UserError(f"{job.tool.parameter('URBAN').title} is missing. Give maps of two or more dates.")
    if spec.name == "suitability":
        return _learn(job, spec)
    return (GravityCalibration if spec.name == "gravity" else GrowthCalibration)(job, spec).run()


def _learn(job: Job, spec: ModelSpec) -> dict[str, Any]:
    """Suitability has no parameters to search."""
    from ...models.suitability.learning import learn
    from ..suitability.report import describe_drivers

    if unused := [p.label for p in job.tool.parameters if p.name in _SEARCHING and job[p.name] != p.default]:
        job.feedback.warn(f"Suitability is learned and not searched, so these have no effect: {', '.join(unused)}.")
    region = Region(job, memory_per_cell(job, spec))
    land, history = with_drivers(region, region.dated(2))
    learned = learn(land, history, job["SEED"], job.feedback)
    write_learned(job, learned, land)
    write_importance(job, "TRIALS", learned)
    if job.wants("REPORT"):
        report = Report(job, "Calibration of Suitability")
        report.paragraph("This model is learned and not searched, so it has no trials. Hindcast measures its skill.")
        describe_drivers(report, learned)
        report.write()
    return {"TRIAL_COUNT": 0, "FITTED": ", ".join(learned.importance)}
