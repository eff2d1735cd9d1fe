"""The forecast tool's job."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ...analysis.noise import Noise, spaced
from ...analysis.scores.bootstrap import BETTER
from ...compute.computing import Computing
from ...forecasting.evidence import Evidence
from ...forecasting.form import fit_mix
from ...forecasting.holdout import hold_out
from ...forecasting.odds import FORECAST_TITLE, OddsModel
from ...forecasting.summary import UNTESTED, SkillSummary
from ...framework.feedback import Feedback
from ...framework.job import Job
from ...framework.tool import Fitting, ModelSpec, Returns
from ...io.outputs.cover_tags import LAND_COVER
from ...io.outputs.model_file import ModelFile, read_model_file, setting_of
from ...io.region import UrbanLayer
from ...io.themes.urban import output_of
from ...landscape import COVER, History, Landscape, landscape_at
from ...models.prior.parameters import PRIOR
from ...study.dates import LEARNED_FROM
from ...study.study import Study
from .. import find_member
from ..common.circumstances import SUITABILITY_USED
from ..common.demand import demand_zones
from ..common.outputs import area_pairs, skill_numbers, write_model_file
from ..common.parameters import EXCLUDED, PARAMETERS, REPORT
from ..common.planning import GrowthRequest
from ..common.region import JobRegion
from ..common.simulation import computing_of, memory_per_cell
from ..common.skill import VERDICT
from .amount import first_plan, plan_forecast
from .declaration import (
    BRIER,
    DOUBTED_TEST,
    FIGURE_OF_MERIT,
    GRAVITY_FITTED,
    HIGH_KM2,
    HISTORY_GIVEN,
    LOW_KM2,
    MODELS,
    NAIVE_FIGURE_OF_MERIT,
    OUTPUT,
    PAST_KM2,
    STATEMENT,
    TEST_YEARS,
    TO_YEAR,
    TOOL,
)
from .model_file import read_model
from .outputs import forecast_outputs
from .people import People
from .record import FORECAST, IN_PEOPLE, StudyRecord
from .scenario import Scenario
from .wording import describe_noise, statement

_MOSTLY_NOISE = (
    "But the maps lose nearly as much urban land as they gain, so their change is mostly noise, and this is no "
    "evidence of real skill."
)


def memory_for(job: Job, specs: Sequence[ModelSpec]) -> int:
    """Bytes a cell, to fit these models one after another."""
    return 110 + max(memory_per_cell(job, spec) for spec in specs)


def simulated_dates(dated: Sequence[tuple[int, UrbanLayer]]) -> str:
    """A caveat on the test if some of the `dated` maps are our own results, and otherwise nothing."""
    names = [layer.name for _, layer in dated if output_of(layer.layer) in ("RESULT", LAND_COVER)]
    if not names:
        return ""
    return f"But the history holds simulated maps ({', '.join(names)}), so this is no evidence of real skill."


def settle_models(job: Job, specs: Sequence[ModelSpec], fitted: bool = True) -> None:
    """Report which kinds of model are used. They are not `fitted` if they come from a model file."""
    kinds = {spec.fitting for spec in specs}
    job.settle(SUITABILITY_USED, Fitting.LEARNING in kinds)
    job.settle(GRAVITY_FITTED, fitted and Fitting.LIKELIHOOD in kinds)


def run(job: Job) -> Returns:
    record, feedback = StudyRecord.of(job, FORECAST), job.feedback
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
        start, zones = landscape_at(land, history, -1), demand_zones(region)
        people = People(job, runs, region, start, history, request.table, zones[0] if zones else ())
        rule = people.newcomers.amounts if people.newcomers else None
        planned, schedule = plan_forecast(request, start, history, zones, record.schedule, rule)
        scenario = Scenario(job, study, runs, planned.land, planned.plan)
    evidence, noise = None, Noise.of(spaced(history))
    job.settle(HISTORY_GIVEN, len(history) > 1)
    if stored:
        model, summary = stored_model(job, stored, planned.land, job.tool.own(MODELS).options)
    elif len(history) < 2:
        settle_models(job, [])
        model, summary = OddsModel.fit([PRIOR], {PRIOR.name: 1.0}, planned.land, history, computing), None
    else:
        settle_models(job, specs)
        with feedback.stage(0.06, 0.62):
            model, evidence, summary = fit_models(specs, study, study.to_fit(land), history, noise, computing)
    if len(model.weights) > 1:
        weights = ", ".join(f"{model.titles[name]} {weight:.0%}" for name, weight in model.weights.items())
        feedback.info(f"Weights: {weights}.")
    _advise_on_water(land, len(history) > 1, feedback)
    if noise.lost:
        feedback.info(describe_noise(noise, land.grid))
    with feedback.stage(0.62 if evidence else 0.06, 0.88):
        first = first_plan(planned.plan, record.first_totals)
        outputs = forecast_outputs(job, model, planned, history, scenario, first, people, computing)
    outputs.check_met()
    verdict = statement(summary, planned.plan.steps, feedback.findings)
    (feedback.info if summary and summary.verdict == BETTER else feedback.warn)(verdict)
    numbers = outputs.write()
    setting = {key: stored.content.get(key, value) if stored else value for key, value in setting_of(land).items()}
    if job.wants(OUTPUT):
        recorded = record.as_data(job, land.grid, planned.plan, first, learned_until, schedule)
        recorded[IN_PEOPLE] = bool(people.newcomers)
        content = {"study": recorded, "skill": summary.as_data() if summary else UNTESTED, **model.as_data()}
        write_model_file(job, OUTPUT, TOOL.name, {}, format=model.file_format, **setting, **content)
    past = planned.observed(history, scenario.land.buildable() | (outputs.probability() > 0), scenario.due > 0)
    low, high = past.range_km2 or (None, None)
    if job.wants(REPORT):
        from .report import write_report

        write_report(outputs, past, model, summary, evidence, study, noise, runs)
    numbers.update({LOW_KM2: low, HIGH_KM2: high, STATEMENT: verdict, **outputs.grown.roads})
    numbers.update({PAST_KM2: area_pairs(past.years, past.km2), TO_YEAR: outputs.end})
    if summary is None:
        return {**numbers, VERDICT: UNTESTED}
    return {
        **numbers,
        **skill_numbers(summary.figures[FORECAST_TITLE], summary.lead),
        VERDICT: summary.verdict,
        FIGURE_OF_MERIT: summary.figures[FORECAST_TITLE],
        NAIVE_FIGURE_OF_MERIT: summary.best_naive[1],
        BRIER: summary.brier,
        TEST_YEARS: summary.years,
        DOUBTED_TEST: int(bool(summary.caveat)),
    }


def _advise_on_water(land: Landscape, learned: bool, feedback: Feedback) -> None:
    """Say so if nothing keeps growth off water: neither excluded land, nor a land cover whose effects are `learned`."""
    if land.resistance is None and not (learned and COVER in land.layers):
        cover = " With one map, land cover has no effect." * (COVER in land.layers)
        feedback.assume(f"All open land can be built on, even water.{cover} Give any water as {EXCLUDED.title}.")


def stored_model(
    job: Job, file: ModelFile, land: Landscape, installed: Sequence[str]
) -> tuple[OddsModel, SkillSummary | None]:
    """The model of a model file, for use on `land`, and how it did in its test."""
    file.warn_of_other_setting(land, job.feedback)
    model = read_model(file, installed, land, job.feedback)
    settle_models(job, [member.spec for member in model.members], fitted=False)
    with file.reading():
        summary = None if file.content["skill"] == UNTESTED else SkillSummary.from_data(file.content["skill"])
    if summary and file.fitted_elsewhere(land.grid):
        summary = replace(summary, caveat="That test was made in another place, and says little about this one.")
    job.feedback.assume(f"The model comes from {file.name}, and nothing is fitted again.")
    return model, summary


def fit_models(
    specs: Sequence[ModelSpec], study: Study, land: Landscape, history: History, noise: Noise, computing: Computing
) -> tuple[OddsModel, Evidence, SkillSummary]:
    """Test the models and fit them to `land`. If some layers have no date, the test is made again without them."""
    feedback, undated, bare = computing.feedback, study.undated(), None
    as_of = partial(study.as_of, quiet=True)
    study.report_unfitted(idle=LEARNED_FROM)
    with feedback.stage(0, 0.4 if undated else 0.7):
        evidence = Evidence(specs, hold_out(as_of, land.valid, history), computing)
    if undated:
        feedback.info(f"Testing again without {', '.join(undated)}.")
        with feedback.stage(0.4, 0.7):
            bare = Evidence(specs, hold_out(partial(as_of, undated=False), land.valid, history), computing)
    feedback.info("Fitting again, with the latest map.")
    with feedback.stage(0.7, 1):
        mix = fit_mix(evidence.past(), land.grid.cell_size, computing.seed, feedback)
        model = OddsModel.fit(specs, evidence.weights, land, history.once_urban(), computing, mix)
    caveat = simulated_dates(study.maps) or _MOSTLY_NOISE * noise.dominates
    unused = study.later_than(study.last_year, LEARNED_FROM)
    held_back = [name for name in study.later_than(evidence.test.plan.start_year) if name not in unused]
    return model, evidence, SkillSummary.of(evidence, caveat, held_back, undated, bare)
