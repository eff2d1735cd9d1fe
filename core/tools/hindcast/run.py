"""The hindcast tool's job. Everything is predicted before the held-back map is read, unless its amount is wanted."""

from __future__ import annotations

from functools import cache

from ...analysis.scores.naive import best_naive
from ...analysis.scores.validation import ObservedChange
from ...arrays import Array
from ...calibration.growth import require_growth
from ...forecasting.hindcast import Prediction, Standings
from ...forecasting.odds import FORECAST_TITLE, distinct_titles
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.tool import Returns
from ...io.outputs import styles
from ...io.outputs.writing import masked
from ...landscape import History, Landscape, landscape_at
from ...models.protocol import Plan
from ...report import statements
from ...study.checks.demand import check_met
from ...study.checks.town import Town, check_history
from .. import find_member
from ..common.demand import past_trend
from ..common.outputs import skill_numbers, write_raster, write_table
from ..common.parameters import REPORT, RESULT, RUNS
from ..common.region import JobRegion
from ..common.simulation import computing_of
from ..common.skill import VERDICT
from ..forecast.declaration import MODELS
from ..forecast.declaration import TOOL as FORECAST
from ..forecast.run import memory_for, settle_models, simulated_dates
from . import declaration as tool
from .report import write_report


def run(job: Job) -> Returns:
    feedback, computing, names = job.feedback, computing_of(job), job.listed(MODELS)
    alone = {name: find_member(name) for name in names if name != FORECAST.name}
    specs, usual = list(alone.values()), find_member(*MODELS.default)
    region = JobRegion(job, memory_for(job, [usual, *specs]) + 5 * len(names))
    study = region.study(3, learning=True, planned=True)
    *earlier, last = study.maps
    year, undated = earlier[-1][0], study.undated()
    (land, history), held_back = study.as_of(year), study.later_than(year)
    require_growth(history)
    settle_models(job, specs + [usual] * (FORECAST.name in names))
    if caveat := simulated_dates([*earlier, last]):
        feedback.warn(f"The models can be ranked. {caveat}")
    if held_back:
        feedback.assume(statements.held_back(held_back))
    start, steps = landscape_at(land, history, -1), last[0] - history.years[-1]

    @cache
    def observed_change() -> tuple[ObservedChange, Array]:
        (_, observed), valid = region.urban_maps([earlier[-1], last])
        pair = History((earlier[-1][0], last[0]), (start.urban & valid, observed))
        for finding in check_history(Town(land.grid, valid, pair), [earlier[-1][1].name, last[1].name]):
            feedback.find(finding)
        change = ObservedChange(land.grid, valid & land.valid, start.urban, observed)
        if not change.count:
            raise UserError(
                f"{last[1].name} shows no growth since {earlier[-1][0]}, so there is nothing to test on. Leave it out."
            )
        return change, observed

    if job[tool.OBSERVED_AMOUNT]:
        amount = observed_change()[0].count
    else:
        amount = round(past_trend(feedback, land, history).rate * steps)
    plan = Plan.even(history.years[-1], steps, amount)
    titles = {FORECAST.name: FORECAST_TITLE, **distinct_titles(specs)}

    def predict(known: Landscape) -> dict[str, Prediction]:
        found = {}
        for k, name in enumerate(names):
            with feedback.stage(k / len(names), (k + 1) / len(names)):
                feedback.info(f"Hindcasting {last[0]} with {titles[name]}.")
                found[titles[name]] = Prediction.of(alone.get(name, usual), known, history, plan, job[RUNS], computing)
        return found

    with feedback.stage(0, 0.45 if undated else 0.9):
        predictions = predict(land)
    job.heading = f"Hindcast {plan.start_year}-{last[0]}"
    for name in names:
        _write_maps(job, name, titles[name], predictions[titles[name]], start, plan)
    bare = None
    if undated:
        with feedback.stage(0.45, 0.9):
            feedback.info(f"Hindcasting again without {', '.join(undated)}.")
            without, _ = study.as_of(year, undated=False, quiet=True)
            bare = Standings(predict(without), without, plan, *observed_change())
    standings = Standings(predictions, start, plan, *observed_change(), bare)
    rows, leader = standings.rows, standings.leader
    write_table(job, tool.TABLE, ["prediction", *rows[leader]], ([name, *row.values()] for name, row in rows.items()))
    best, notes = next(name for name in names if titles[name] == leader), [statements.held_back(held_back), caveat]
    if bare:
        lowered = standings.verdicts[leader] != standings.leads[leader].verdict
        without_them, with_them = (
            statements.unchecked(undated, test.merit[leader], test.leads[leader], test is bare)
            for test in (bare, standings)
        )
        notes.append(with_them if lowered else without_them)
        (feedback.warn if lowered else feedback.info)(
            f"With every layer, {leader} placed {statements.percent(standings.merit[leader])}. {without_them}"
        )
    feedback.find(check_met(amount, len(predictions[leader].likeliest), start))
    if job.wants(REPORT):
        write_report(job, standings, " ".join(filter(None, [statements.despite(feedback.findings), *notes])))
    return {
        **skill_numbers(standings.merit[leader], standings.leads[leader]),
        VERDICT: standings.verdicts[leader],
        tool.BEST_MODEL: best,
        tool.FIGURE_OF_MERIT: standings.merit[leader],
        tool.NAIVE_FIGURE_OF_MERIT: best_naive(standings.merit)[1],
        tool.OBSERVED_CELLS: standings.change.count,
        tool.BUILT_CELLS: plan.total,
    }


def _write_maps(job: Job, name: str, title: str, prediction: Prediction, start: Landscape, plan: Plan) -> None:
    end, grid, file = plan.years[-1], start.grid, tool.OUTPUT_FOLDER.member
    result = masked(start.urban, start.valid, "uint8")
    result.ravel()[prediction.likeliest] = 2
    style = styles.result(f"in {plan.start_year}", f"by {end}")
    write_raster(job, file(f"{name}_result.tif"), f"{title} result {end}", grid, result, style, end, RESULT)
    chance, style = masked(prediction.probability, start.valid & ~start.urban, "float32"), styles.probability()
    write_raster(job, file(f"{name}_probability.tif"), f"{title} probability {end}", grid, chance, style, end)
