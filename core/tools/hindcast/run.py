"""The hindcast tool's job. Everything is predicted before the held-back map is read, unless its amount is wanted."""

from __future__ import annotations

import time
from collections import deque
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from ...analysis.likeness import FORM, form_of_growth, form_similarity
from ...analysis.naive import naive_scores
from ...analysis.validation import Change, Skill
from ...arrays import Array, best
from ...compute.computing import Computing
from ...forecasting.blend import BLEND, fit_blend
from ...forecasting.holdout import known_in
from ...forecasting.members import Member
from ...framework.errors import UserError
from ...framework.job import Job
from ...io.layers.drivers import with_drivers
from ...io.layers.region import Region
from ...io.outputs import styles
from ...io.outputs.writing import masked
from ...landscape import History, Landscape
from ...models.protocol import Plan, Run
from ...models.suitability.allocation import Market
from ...models.suitability.features import landscape_at
from ...report import maps
from ...report import skill as figures
from ...report.page import Report
from .. import find_model
from ..calibrate.growth import require_growth
from ..common.demand import past_trend
from ..common.outputs import write_raster, write_table
from ..common.simulation import computing_of
from ..forecast.declaration import BLENDED
from ..forecast.run import memory_for, simulated_dates, warn_of_unused_drivers
from ..validate.run import numbers


@dataclass(frozen=True, eq=False)
class Prediction:
    name: str
    probability: Array
    likeliest: Array
    """This and `run`, which is one possible future, are cell numbers."""
    run: Array
    seconds: float


def run(job: Job) -> dict[str, Any]:
    feedback, names = job.feedback, job["MODELS"]
    region = Region(job, memory_for(job, [*BLENDED, *(name for name in names if name != "forecast")]) + 5 * len(names))
    *earlier, last = region.dated(3)
    land, history = with_drivers(region, earlier)
    require_growth(history)
    warn_of_unused_drivers(job, [*names, *BLENDED * ("forecast" in names)])
    if caveat := simulated_dates([*earlier, last]):
        feedback.warn(f"The models can be ranked. {caveat}")
    networks, land = len(land.roads), known_in(land, history.years[-1])
    if len(land.roads) < networks:
        feedback.assume(f"Roads dated after {history.years[-1]} are held back too.")
    start, steps = landscape_at(land, history, -1), last[0] - history.years[-1]

    @cache
    def observed_change() -> tuple[Change, Array]:
        (_, observed), valid = region.urban_maps([earlier[-1], last])
        change = Change(land.grid, valid & land.valid, start.urban, observed)
        if not change.count:
            raise UserError(
                f"{last[1].name} shows no growth since {earlier[-1][0]}, so there is nothing to test on. Leave it out."
            )
        return change, observed

    amount = (
        observed_change()[0].count if job["OBSERVED_AMOUNT"] else round(past_trend(region, land, history).rate * steps)
    )
    plan, predictions = Plan.even(history.years[-1], steps, amount), {}
    for k, name in enumerate(names):
        with feedback.stage(0.9 * k / len(names), 0.9 * (k + 1) / len(names)):
            title = BLEND if name == "forecast" else find_model(name).title
            feedback.info(f"Hindcasting {last[0]} with {title}.")
            predictions[title] = _predict(name, land, history, plan, job["RUNS"], computing_of(job))
    job.heading = f"Hindcast {plan.start_year}-{last[0]}"
    for title, prediction in predictions.items():
        _write_maps(job, title, prediction, start, plan)
    return _judge(job, predictions, start, plan, *observed_change())


def _predict(name: str, land: Landscape, history: History, plan: Plan, runs: int, computing: Computing) -> Prediction:
    began, start, feedback = time.perf_counter(), landscape_at(land, history, -1), computing.feedback
    if name == "forecast":
        with feedback.stage(0, 0.85):
            blend, _ = fit_blend([find_model(member) for member in BLENDED], land, history, computing)
        market = Market(start, plan)
        with feedback.stage(0.85, 1):
            ranks = blend.ranks(market, computing)
        chance = blend.chances(market, ranks, market.quotas[:, -1])
        one = market.grower([(plan.steps - 1, chance)], blend.patch_sizes)(computing.seed)
        found = market.as_map(chance), market.in_order(-ranks).cells, one.cells
    else:
        last: deque[Run] = deque(maxlen=1)
        with feedback.stage(0, 0.6):
            member = Member.fit(find_model(name), land, history, computing)
        with feedback.stage(0.6, 1):
            ensemble = member.simulate(start, plan, runs, computing, last.append)
        found = ensemble.probability(), ensemble.likeliest, last[0].cells
    return Prediction(name, *found, time.perf_counter() - began)


def _with(urban: Array, cells: Array) -> Array:
    grown = urban.copy()
    grown.ravel()[cells] = True
    return grown


def _write_maps(job: Job, title: str, prediction: Prediction, start: Landscape, plan: Plan) -> None:
    end, path = plan.years[-1], f"OUTPUT_FOLDER/{prediction.name}"
    result = masked(start.urban, start.valid, "uint8")
    result.ravel()[prediction.likeliest] = 2
    style = styles.result(f"in {plan.start_year}", f"by {end}")
    write_raster(job, f"{path}_result.tif", f"{title} result {end}", start.grid, result, style, end, "RESULT")
    chance = masked(prediction.probability, start.valid & ~start.urban, "float32")
    write_raster(
        job, f"{path}_probability.tif", f"{title} probability {end}", start.grid, chance, styles.probability(), end
    )


def _judge(
    job: Job, predictions: dict[str, Prediction], start: Landscape, plan: Plan, change: Change, observed: Array
) -> dict[str, Any]:
    skills, runs, cells = {}, {}, np.flatnonzero(start.buildable())
    for title, prediction in predictions.items():
        chance = prediction.probability[change.candidates]
        skills[title] = change.skill(_with(start.urban, prediction.likeliest)[change.candidates], chance, chance)
        runs[title] = prediction.run
    skills.update(change.naive(plan.total, start.buildable()))
    for name, score in naive_scores(start.urban).items():
        runs[name] = best(cells, score.ravel()[cells], plan.total or 0)
    merit, valid = figures.figures_of_merit(skills), change.candidates | change.start
    skills = dict(sorted(skills.items(), key=lambda item: -merit[item[0]]))
    forms = {name: form_of_growth(start.urban, _with(start.urban, run), valid) for name, run in runs.items()}
    forms["Observed"] = form_of_growth(start.urban, observed, valid)
    rows = {
        name: {
            "rank": rank,
            **numbers(change, skill),
            "form": form_similarity(forms["Observed"], forms[name]) if name in forms else np.nan,
            "seconds": round(predictions[name].seconds, 1) if name in predictions else np.nan,
        }
        for rank, (name, skill) in enumerate(skills.items(), 1)
    }
    write_table(
        job, "TABLE", ["prediction", *rows[figures.NAIVE[0]]], ([name, *row.values()] for name, row in rows.items())
    )
    leader = next(name for name in skills if name in predictions)
    if job.wants("REPORT"):
        new = _with(start.urban, predictions[leader].likeliest)[change.candidates]
        _report(job, plan, change, skills, rows, forms, leader, new)
    return {
        "BEST_MODEL": predictions[leader].name,
        "FIGURE_OF_MERIT": merit[leader],
        "NAIVE_FIGURE_OF_MERIT": figures.best_naive(merit)[1],
        "OBSERVED_CELLS": change.count,
        "BUILT_CELLS": plan.total,
    }


def _report(
    job: Job,
    plan: Plan,
    change: Change,
    skills: dict[str, Skill],
    rows: dict[str, dict[str, Any]],
    forms: dict[str, Array],
    leader: str,
    new: Array,
) -> None:
    merit, end, km2 = figures.figures_of_merit(skills), plan.years[-1], change.grid.cell_km2
    rule, naive = figures.best_naive(merit)
    report = Report(job, f"Hindcast of {plan.start_year} to {end}")
    report.key_figures(
        (f"{merit[leader]:.3f}", f"best figure of merit: {leader}"),
        (f"{naive:.3f}", f"best naive rule: {rule.lower()}"),
        (f"{change.count * km2:,.1f} km²", "really built"),
        (f"{(plan.total or 0) * km2:,.1f} km²", "given to every model and rule"),
    )
    told = (
        "Only its amount of growth reached the models."
        if job["OBSERVED_AMOUNT"]
        else "Nothing of it reached any model."
    )
    verdict = f"{leader} beat the naive rules" if merit[leader] > naive else "No model beat the naive rules"
    report.callout(
        verdict, f"The models were fitted to the maps up to {plan.start_year}. The map of {end} was held back. {told}"
    )
    report.figure(figures.ranking_bars(merit), "Hits / (hits + misses + false alarms) of the most probable cells.")
    report.table(
        ("", "Figure of merit", "AUC", "Brier", "Fit of form", "Seconds"),
        [
            (
                name,
                f"{merit[name]:.3f}",
                round(row["auc"], 3),
                round(row["brier"], 5),
                round(row["form"], 2),
                row["seconds"],
            )
            for name, row in rows.items()
        ],
        "A lower Brier score is better. Fit of form runs from 0 to 1. Seconds include calibration.",
    )
    outcomes = figures.outcomes(change, new)
    report.figure(
        maps.raster_map(change.grid, outcomes != 255, [(outcomes, figures.OUTCOMES)]), f"Where {leader} was right."
    )
    report.figure(figures.resolution_and_toc(change, skills), "Near misses count as hits in larger blocks.")
    report.heading("The form of the growth")
    report.table(
        ("", *FORM),
        [
            (name, *(f"{share:.0%}" for share in forms[name][:3]), round(forms[name][3], 1))
            for name in ("Observed", *rows)
            if name in forms
        ],
        "Of one run of each model. Fit of form is the overlap of the three shares, times the root of the smaller patch "
        "size over the larger.",
    )
    report.write()
