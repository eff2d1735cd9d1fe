"""The urban classes' growth, which is that of a forecast of the same study."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...analysis.noise import Noise, spaced
from ...arrays import Array
from ...compute.computing import Computing
from ...compute.randomness import run_seed
from ...forecasting.field import RandomField
from ...forecasting.form import usual_mix
from ...forecasting.futures import Futures
from ...forecasting.growth import Growth
from ...forecasting.holdout import TooLittleGrowth
from ...forecasting.odds import OddsModel
from ...forecasting.summary import UNTESTED, SkillSummary
from ...forecasting.trend import split_quota, trend_of
from ...framework.job import Job
from ...io.outputs.model_file import ModelFile
from ...land_change.amounts import Amounts
from ...land_change.series import CoverSeries, strips
from ...landscape import History, Landscape
from ...models.allocation import ZONES
from ...models.prior.parameters import OWN_HISTORY, PRIOR
from ...models.protocol import Plan
from ...study.checks.demand import check_demand
from ...study.study import Study
from ..common.demand import PlannedGrowth
from ..common.planning import GrowthRequest
from ..forecast.amount import first_plan, plan_forecast
from ..forecast.growing import grow_scenario
from ..forecast.run import fit_models, stored_model
from ..forecast.scenario import Scenario


@dataclass(frozen=True, eq=False)
class UrbanModel:
    model: OddsModel
    summary: SkillSummary | None

    @classmethod
    def of(
        cls, job: Job, stored: ModelFile | None, study: Study, land: Landscape, history: History, computing: Computing
    ) -> UrbanModel:
        """From the baseline's model file, or fitted and tested as a forecast's is."""
        if stored:
            return cls(*stored_model(job, stored, land, (OWN_HISTORY.name, PRIOR.name)))
        try:
            model, _, summary = fit_models(
                [OWN_HISTORY], study, study.to_fit(land), history, Noise.of(spaced(history)), computing
            )
        except TooLittleGrowth:
            job.feedback.assume("Too little was built to test on, so urban growth goes where it does in other cities.")
            return cls(OddsModel.fit([PRIOR], {PRIOR.name: 1.0}, land, history, computing), None)
        return cls(model, summary)

    def as_data(self) -> dict[str, Any]:
        return {"skill": self.summary.as_data() if self.summary else UNTESTED, **self.model.as_data()}


@dataclass(frozen=True, eq=False)
class UrbanGrowth:
    """What is built: its `probability`, the likeliest `cells` with their `years`, and a `drawn` future's cells."""

    plan: Plan
    first: Plan
    """As in `grow_scenario`."""
    built: float
    probability: Array
    cells: Array
    years: Array
    drawn: Array | None
    range_km2: tuple[float, float] | None
    """The 80% range of the amount, if that is the trend's."""


def plan_urban(request: GrowthRequest, amounts: Amounts, name: str, land: Landscape, history: History) -> PlannedGrowth:
    """The urban growth that is stated as a number, or else in the table of totals of this `name`, or the trend's."""
    period, rate = Plan(amounts.start_year, amounts.end_year - amounts.start_year), trend_of(history).rate
    wanted = [amounts.urban_demand(year, rate * (year - period.start_year)) for year in period.years]
    if wanted[-1] is not None and not request.stated_by:
        quota = np.maximum(np.rint(np.array(wanted, float)), 0).astype(np.int64)
        plan = replace(period, quota=np.minimum.accumulate(quota[::-1])[::-1])
        request.feedback.find(check_demand(name, True, plan, history, land.grid.cell_km2))
        return PlannedGrowth(land, plan, None)
    if not rate and not request.stated_by:
        return PlannedGrowth(land, Plan.even(period.start_year, period.steps, 0), None)
    return plan_forecast(request, land, history, None, None)[0]


def grow_urban(
    urban: UrbanModel,
    planned: PlannedGrowth,
    amounts: Amounts,
    series: CoverSeries,
    history: History,
    scenario: Scenario,
    first_totals: list[int] | None,
    draw: bool,
    computing: Computing,
) -> tuple[UrbanGrowth, Amounts]:
    """Grow as `planned`. If the user's transitions bear on building, each class gets its own amount, like a zone."""
    feedback, plan, start = computing.feedback, planned.plan, series.maps[-1]
    first, by_class = first_plan(plan, first_totals), (amounts.touched & amounts.building).any()
    with feedback.stage(0, 0.45 if by_class else 0.9):
        growth: Growth = grow_scenario(urban.model, plan, history, scenario, first, computing).growth
    if by_class:
        fixed = plan.total if planned.spread is None and plan.total else None
        amounts, totals = amounts.built_by_class(sums_by_class(growth.probability, start, len(series.classes)), fixed)
        del growth
        pace = plan.quota if plan.total else np.arange(1, plan.steps + 1)
        quota = np.rint(pace * totals.sum() / pace[-1]).astype(np.int64)  # type: ignore[index,operator]
        quotas = split_quota(quota, totals / max(totals.sum(), 1))
        quotas = np.minimum(quotas, totals[:, None])
        quotas[:, -1] = totals
        plan = replace(plan, quota=quotas.sum(axis=0), zone_quota=quotas)
        scenario.add_layer(ZONES, np.minimum(start, len(totals) - 1))
        planned = PlannedGrowth(scenario.fitted, plan, planned.spread)
        if (amounts.touched | ~amounts.building)[amounts.start > 0].all() and all(
            one.cells is not None for one in amounts.stated
        ):
            planned = planned._replace(spread=None)
        with feedback.stage(0.45, 0.9):
            growth = grow_scenario(urban.model, plan, history, scenario, first_plan(plan, None), computing).growth
    drawn = None
    if draw:
        field = RandomField(urban.model.mix or usual_mix(scenario.land), start.shape, computing.seed)
        drawn = Futures(growth, field).draw(run_seed(computing.seed, 0)).cells
    spread = planned.observed(history, scenario.land.buildable() | (growth.probability > 0), scenario.due > 0).range_km2
    found = UrbanGrowth(
        growth.plan, first, growth.built, growth.probability, growth.likeliest.cells, growth.years, drawn, spread
    )
    return found, amounts


def sums_by_class(values: Array, cover: Array, classes: int) -> Array:
    return sum(np.bincount(cover[rows].ravel(), values[rows].ravel(), 256) for rows in strips(cover.shape))[:classes]  # type: ignore[index]
