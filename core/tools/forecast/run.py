"""The forecast tool's job."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ...analysis.scores.bootstrap import BETTER
from ...compute.computing import Computing
from ...forecasting.blend import BLEND, Blend
from ...forecasting.evidence import Evidence, fit_blend, untested_blend
from ...forecasting.holdout import hold_out
from ...forecasting.summary import UNTESTED, SkillSummary
from ...framework.job import Job
from ...framework.tool import Fitting, ModelSpec, Returns
from ...io.outputs.model_file import read_model_file, setting_of
from ...io.region import UrbanLayer
from ...landscape import History, Landscape, landscape_at
from ...study.dates import LEARNED_FROM
from ...study.study import Study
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
from .record import StudyRecord
from .report import statement, write_report
from .scenario import Scenario


def memory_for(job: Job, specs: Sequence[ModelSpec]) -> int:
    """Bytes a cell, to fit and blend these models one after another."""
    return 110 + max(memory_per_cell(job, spec) for spec in specs)


def simulated_dates(dated: Sequence[tuple[int, UrbanLayer]]) -> str:
    """A caveat on the test if some of the `dated` maps are our own results, and otherwise nothing."""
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
    record, feedback = StudyRecord.of(job), job.feedback
    runs = record.apply_to(job)
    computing, request, path = computing_of(job), GrowthRequest.of(job), job[PARAMETERS]
    specs = [find_member(name) for name in job.listed(MODELS)]
    stored = read_model_file(path, TOOL.name) if path else record.baseline
    if stored and path:
        record.warn_of_lacking_layers(stored, job)
    with feedback.stage(0, 0.06):
        region = JobRegion(job, memory_for(job, specs), inherited=runs[0].values if runs[0].inherited else None)
        record.warn_of_other_grid(region.grid, job)
        study = region.study(learning=True, planned=runs[0].planned)
        learned_until = record.learned_until if stored else study.last_year
        land, history = study.ahead(learned_until)
        planned = plan_growth(request, landscape_at(land, history, -1), history, demand_zones(region))
        scenario = Scenario(job, study, runs, planned.land, planned.plan)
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
            blend, evidence, summary = _fit(specs, study, study.to_fit(land), history, computing)
    weights = ", ".join(f"{blend.titles[name]} {weight:.0%}" for name, weight in blend.weights.items())
    feedback.info(f"Weights: {weights}.")
    (feedback.info if summary and summary.verdict == BETTER else feedback.warn)(statement(summary))
    with feedback.stage(0.62 if evidence else 0.06, 0.88):
        outputs = forecast_outputs(job, blend, planned, scenario, record.ranked_for, computing)
    numbers = outputs.write()
    setting = {key: stored.content.get(key, value) if stored else value for key, value in setting_of(land).items()}
    if job.wants(OUTPUT):
        skill, recorded = (
            summary.as_data() if summary else UNTESTED,
            record.as_data(job, land.grid, planned.plan, learned_until),
        )
        write_model_file(job, OUTPUT, TOOL.name, {}, **setting, study=recorded, skill=skill, **blend_data(blend))
    past = planned.observed(history, scenario.land.buildable() | (outputs.probability() > 0), scenario.due > 0)
    low, high = past.range_km2 or (None, None)
    if job.wants(REPORT):
        write_report(outputs, past, blend, summary, evidence, runs)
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
    specs: Sequence[ModelSpec], study: Study, land: Landscape, history: History, computing: Computing
) -> tuple[Blend, Evidence, SkillSummary]:
    """Test the models and fit them to `land`. If some layers have no date, the test is made again without them."""
    feedback, undated, bare = computing.feedback, study.undated(), None
    as_of = partial(study.as_of, quiet=True)
    study.report_unfitted(idle=LEARNED_FROM)
    with feedback.stage(0, 0.7 if undated else 1):
        blend, evidence = fit_blend(specs, as_of, land, history, computing)
    if undated:
        feedback.info(f"Testing again without {', '.join(undated)}.")
        with feedback.stage(0.7, 1):
            bare = Evidence(specs, hold_out(partial(as_of, undated=False), land.valid, history), computing)
    unused = study.later_than(study.last_year, LEARNED_FROM)
    held_back = [name for name in study.later_than(evidence.test.plan.start_year) if name not in unused]
    return blend, evidence, SkillSummary.of(evidence, simulated_dates(study.maps), held_back, undated, bare)
