"""The forecast tool's job."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Array
from ...compute.computing import Computing
from ...compute.ensemble import Wanted, run_ensemble
from ...compute.experiment import Experiment
from ...forecasting.blend import BLEND, Blend, Evidence, fit_blend
from ...framework.job import Job
from ...io.layers.drivers import with_drivers
from ...io.layers.region import Region, UrbanLayer
from ...io.outputs.model_file import fitted_elsewhere, read_model_file, setting_of, warn_of_other_setting
from ...landscape import ObservedGrowth
from ...models.suitability.allocation import Market
from ...models.suitability.features import landscape_at
from ...models.suitability.model import WEIGHT, Allocation
from .. import find_model
from ..common.demand import PlannedGrowth, plan_growth
from ..common.growth_outputs import GrowthOutputs
from ..common.learned_files import blend_data, blend_for, reading
from ..common.outputs import write_model_file
from ..common.planning import stated_amount
from ..common.simulation import computing_of, memory_per_cell
from .report import Record, describe_evidence


def memory_for(job: Job, models: list[str]) -> int:
    return 60 + max(memory_per_cell(job, find_model(name)) for name in models)


def simulated_dates(dated: Sequence[tuple[int, UrbanLayer]]) -> str:
    """What to say if a history holds our own results."""
    names = [layer.name for _, layer in dated if layer.simulated]
    if not names:
        return ""
    return f"But the history holds simulated maps ({', '.join(names)}), so this is no evidence of real skill."


def warn_of_unused_drivers(job: Job, models: Sequence[str]) -> None:
    if "suitability" not in models and (job["DRIVERS"] or job["LAND_COVER"]):
        job.feedback.warn("Only suitability uses Further drivers and Land cover, and it is not among the Models.")


def run(job: Job) -> dict[str, Any]:
    feedback, computing = job.feedback, computing_of(job)
    stated_amount(job)
    stored = read_model_file(job["PARAMETERS"], "forecast") if job["PARAMETERS"] else None
    with feedback.stage(0, 0.04):
        region = Region(job, memory_for(job, job["MODELS"]))
        dated = region.dated(1 if stored else 2)
        land, history = with_drivers(region, dated)
        prospect = plan_growth(region, landscape_at(land, history, -1), history)
    evidence = None
    if stored:
        warn_of_other_setting(job, stored, land)
        blend = blend_for(job, stored, prospect.land)
        with reading(job) as name:
            record = Record.from_data(stored["skill"])
        if fitted_elsewhere(stored, land.grid):
            record = replace(record, caveat="That test was made in another place, and says little about this one.")
        feedback.assume(f"The models and their weights come from {name}, and nothing is fitted again.")
    else:
        warn_of_unused_drivers(job, job["MODELS"])
        with feedback.stage(0.04, 0.75):
            blend, evidence = fit_blend([find_model(name) for name in job["MODELS"]], land, history, computing)
        record = replace(Record.of(evidence), caveat=simulated_dates(dated))
    feedback.info("Weights: " + ", ".join(f"{name} {weight:.0%}" for name, weight in blend.weights.items()) + ".")
    (feedback.info if record.beats_naive and not record.caveat else feedback.warn)(record.statement)
    with feedback.stage(0.04 if stored else 0.75, 0.95):
        outputs = _outputs(job, blend, prospect, computing)
    numbers = outputs.write()
    setting = {key: stored.get(key, value) if stored else value for key, value in setting_of(land).items()}
    write_model_file(job, "OUTPUT", "forecast", {}, **setting, skill=record.as_data(), **blend_data(blend))
    past = prospect.past(history)
    low, high = past.range_km2 or (None, None)
    if job.wants("REPORT"):
        _report(outputs, past, blend, record, evidence)
    skill = {
        "FIGURE_OF_MERIT": record.figures[BLEND],
        "NAIVE_FIGURE_OF_MERIT": record.best_naive[1],
        "BRIER": record.brier,
    }
    return {**numbers, **skill, "LOW_KM2": low, "HIGH_KM2": high}


def _outputs(job: Job, blend: Blend, prospect: PlannedGrowth, computing: Computing) -> GrowthOutputs:
    land, plan, _ = prospect
    market = Market(land, plan)
    with job.feedback.stage(0, 0.6):
        ranks = blend.ranks(market, computing)
    chance, likeliest = _chance(blend, market, ranks, prospect.spread), market.in_order(-ranks)
    years = plan.start_year + 1 + np.repeat(np.arange(plan.steps), np.diff(likeliest.ends, prepend=0))
    built = len(likeliest.cells)
    outputs = GrowthOutputs(
        job, BLEND, land, plan, True, built, lambda: market.as_map(chance), likeliest.cells, years, (), None, None
    )
    if not job.wants("STATISTICS", "REPORT"):
        return outputs
    experiment = Experiment(Allocation, replace(land, layers={**land.layers, WEIGHT: market.as_map(chance)}))
    values = {"PATCH_SIZES": blend.patch_sizes}
    with job.feedback.stage(0.6, 1), computing.open(experiment) as executor:
        runs = run_ensemble(executor, values, plan, job["RUNS"], job["SEED"], Wanted(False, True), job.feedback)
    measured = GrowthOutputs.of(job, BLEND, runs, experiment.statistics.at_start(plan.start_year), True)
    return replace(outputs, names=measured.names, mean=measured.mean, sd=measured.sd)


def _chance(blend: Blend, market: Market, ranks: Array, spread: tuple[float, float] | None) -> Array:
    """An uncertain amount gives half its weight to the ends of its range, split so that the mean stays."""
    amounts, total = market.quotas[:, -1], market.plan.total or 0
    chance = blend.chances(market, ranks, amounts)
    if spread is None or not spread[0] < total < spread[1]:
        return chance
    low, high = (blend.chances(market, ranks, amounts * (end / total)) for end in spread)
    upper = np.float32((total - spread[0]) / (spread[1] - spread[0]))
    return np.minimum((chance + (1 - upper) * low + upper * high) / 2, 1)


def _report(
    outputs: GrowthOutputs, past: ObservedGrowth, blend: Blend, record: Record, evidence: Evidence | None
) -> None:
    trust, ahead = record.statement, outputs.plan.steps
    if ahead > 1.5 * record.years:
        trust += f" That test spanned {record.years} years and this forecast spans {ahead}, so expect surprises."
    if past.range_km2:
        trust += " The amount of growth only continues the past trend: state it if you know better."
    label = f"figure of merit in the test (best naive rule {record.best_naive[1]:.3f})"
    report = outputs.report(trust, past, (f"{record.figures[BLEND]:.3f}", label))
    describe_evidence(report, record, blend, evidence)
    report.write()
