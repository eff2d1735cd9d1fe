"""The forecast tool's job."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...analysis.scores.bootstrap import BETTER
from ...compute.computing import Computing
from ...forecasting.blend import BLEND, Blend
from ...forecasting.evidence import Evidence, fit_blend, untested_blend
from ...forecasting.holdout import hold_out
from ...forecasting.summary import UNTESTED, SkillSummary, Unchecked
from ...framework.job import Job
from ...framework.tool import Fitting, ModelSpec, Returns
from ...io.outputs.model_file import read_model_file, setting_of
from ...io.region import UrbanLayer
from ...io.themes.drivers import with_drivers
from ...landscape import History, Landscape, landscape_at
from ...study.study import DatedLayers
from .. import find_member
from ..common.demand import demand_zones, plan_growth
from ..common.findings import SUITABILITY_USED
from ..common.outputs import skill_numbers, write_model_file
from ..common.parameters import PARAMETERS, REPORT
from ..common.planning import GrowthRequest
from ..common.region import JobRegion
from ..common.simulation import computing_of, memory_per_cell
from ..common.skill import VERDICT
from .declaration import (
    BRIER,
    FIGURE_OF_MERIT,
    GRAVITY_FITTED,
    HIGH_KM2,
    HISTORY_GIVEN,
    LOW_KM2,
    MODELS,
    NAIVE_FIGURE_OF_MERIT,
    OUTPUT,
    STATEMENT,
    TOOL,
)
from .model_file import blend_data, read_blend
from .outputs import forecast_outputs
from .record import Study
from .report import statement, write_report
from .scenario import Changes, hold_back_later_exclusions


def memory_for(job: Job, specs: Sequence[ModelSpec]) -> int:
    """Bytes a cell, to fit and blend these models one after another."""
    return 110 + max(memory_per_cell(job, spec) for spec in specs)


def simulated_dates(dated: Sequence[tuple[int, UrbanLayer]]) -> str:
    """What to say if a history holds our own results."""
    names = [layer.name for _, layer in dated if layer.simulated]
    if not names:
        return ""
    return f"But the history holds simulated maps ({', '.join(names)}), so this is no evidence of real skill."


def settle_models(job: Job, specs: Sequence[ModelSpec], fitted: bool = True) -> None:
    """Report which kinds of model are used. They are not `fitted` if they come from a model file."""
    kinds = {spec.fitting for spec in specs}
    job.settle(SUITABILITY_USED, Fitting.LEARNING in kinds)
    job.settle(GRAVITY_FITTED, fitted and Fitting.LIKELIHOOD in kinds)


def run(job: Job) -> Returns:
    study, feedback = Study.of(job), job.feedback
    jobs = study.jobs(job)
    computing, request, path = computing_of(job), GrowthRequest.of(job), job[PARAMETERS]
    specs = [find_member(name) for name in job.listed(MODELS)]
    stored = read_model_file(path, TOOL.name) if path else study.baseline
    if stored and path:
        study.warn_of_lacking_layers(stored, job)
    with feedback.stage(0, 0.06):
        region = JobRegion(jobs[0], memory_for(job, specs))
        study.warn_of_other_grid(region.grid, job)
        dated = region.dated()
        hold_back_later_exclusions(jobs[0], region, dated[-1][0])
        land, history = with_drivers(region, dated)
        planned = plan_growth(request, landscape_at(land, history, -1), history, demand_zones(jobs[0], region))
        changes = Changes(jobs, region, planned.land, planned.plan)
    evidence = None
    job.settle(HISTORY_GIVEN, len(history) > 1)
    if stored:
        stored.warn_of_other_setting(land, feedback)
        blend = read_blend(stored, job.tool.own(MODELS).options, planned.land, feedback)
        settle_models(job, [member.spec for member in blend.members], fitted=False)
        with stored.reading():
            summary = None if stored.content["skill"] == UNTESTED else SkillSummary.from_data(stored.content["skill"])
        if summary and stored.fitted_elsewhere(land.grid):
            summary = replace(summary, caveat="That test was made in another place, and says little about this one.")
        feedback.assume(f"The models and their weights come from {stored.name}, and nothing is fitted again.")
    elif len(history) < 2:
        settle_models(job, [])
        blend, summary = untested_blend(planned.land, history, planned.plan.total or 0, computing), None
    else:
        settle_models(job, specs)
        with feedback.stage(0.06, 0.62):
            blend, evidence, summary = _fit(specs, DatedLayers(region, dated), land, history, computing)
    weights = ", ".join(f"{blend.titles[name]} {weight:.0%}" for name, weight in blend.weights.items())
    feedback.info(f"Weights: {weights}.")
    (feedback.info if summary and summary.verdict == BETTER else feedback.warn)(statement(summary))
    with feedback.stage(0.62 if evidence else 0.06, 0.88):
        outputs = forecast_outputs(job, blend, planned, changes, study.ranked_for, computing)
    numbers = outputs.write()
    setting = {key: stored.content.get(key, value) if stored else value for key, value in setting_of(land).items()}
    if job.wants(OUTPUT):
        skill, recorded = summary.as_data() if summary else UNTESTED, study.as_data(job, land.grid, planned.plan)
        write_model_file(job, OUTPUT, TOOL.name, {}, **setting, study=recorded, skill=skill, **blend_data(blend))
    past = planned.observed(history, changes.land.buildable() | (outputs.probability() > 0), changes.due > 0)
    low, high = past.range_km2 or (None, None)
    if job.wants(REPORT):
        write_report(outputs, past, blend, summary, evidence, jobs)
    numbers.update({LOW_KM2: low, HIGH_KM2: high, STATEMENT: statement(summary)})
    if summary is None:
        return {**numbers, VERDICT: UNTESTED}
    return {
        **numbers,
        **skill_numbers(summary.figures[BLEND], summary.lead),
        VERDICT: summary.verdict,
        FIGURE_OF_MERIT: summary.figures[BLEND],
        NAIVE_FIGURE_OF_MERIT: summary.best_naive[1],
        BRIER: summary.brier,
    }


def _fit(
    specs: Sequence[ModelSpec], records: DatedLayers, land: Landscape, history: History, computing: Computing
) -> tuple[Blend, Evidence, SkillSummary]:
    """If the test used layers that have no date, it is made again without them."""
    feedback, unchecked = computing.feedback, None
    with feedback.stage(0, 0.7 if records.undated() else 1):
        blend, evidence = fit_blend(specs, records, land, history, computing)
    if undated := records.undated():
        feedback.info(f"Testing again without {', '.join(undated)}.")
        with feedback.stage(0.7, 1):
            bare = Evidence(specs, hold_out(records.without_undated(), land.valid, history), computing)
        unchecked = Unchecked(undated, bare.figures[BLEND], bare.lead)
    held_back = records.later_than(evidence.test.plan.start_year)
    return blend, evidence, SkillSummary.of(evidence, simulated_dates(records.dated), held_back, unchecked)
