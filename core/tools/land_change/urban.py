"""The urban classes' growth, which is that of a forecast of the same study."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...analysis.noise import Noise, spaced
from ...arrays import Array, counted
from ...compute.computing import Computing
from ...compute.randomness import run_seed
from ...forecasting.field import RandomField
from ...forecasting.form import usual_mix
from ...forecasting.futures import Futures
from ...forecasting.growth import Growth, years_of
from ...forecasting.holdout import TooLittleGrowth
from ...forecasting.odds import OddsModel
from ...forecasting.summary import UNTESTED, SkillSummary
from ...forecasting.trend import split_quota, trend_of
from ...framework.conditions import listing
from ...framework.feedback import Feedback
from ...framework.job import Job
from ...framework.phrases import area_text
from ...framework.tool import Returns
from ...io.outputs.model_file import ModelFile
from ...land_change.amounts import Amounts
from ...land_change.series import CoverSeries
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
    drawn_years: Array | None = None
    roads: Returns = field(default_factory=dict)
    """As in `GrownScenario`."""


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
        growth, _, _, roads = grow_scenario(urban.model, plan, history, scenario, first, computing)
        likeliest = growth
    if by_class:
        amounts, plans = _plans_by_class(amounts, growth, series, scenario, planned, feedback)
        del growth, likeliest
        scenario.add_layer(ZONES, np.minimum(start, len(series.classes) - 1))
        stated = bool((amounts.touched | ~amounts.building)[amounts.start > 0].all())
        stated = stated and all(one.cells is not None for one in amounts.stated)
        planned, made = PlannedGrowth(scenario.fitted, plans[0], None if stated else planned.spread), list[Growth]()

        def both(grown: Callable[[Plan], Growth]) -> tuple[Growth, int]:
            made.extend(map(grown, plans))
            return made[0], made[0].plan.total or 0

        with feedback.stage(0.45, 0.9):
            grow_scenario(urban.model, plans[0], history, scenario, first_plan(plans[0], None), computing, both)
        likeliest, growth = made[0], made[-1]
    drawn = years = None
    if draw:
        noise = RandomField(urban.model.mix or usual_mix(scenario.land), start.shape, computing.seed)
        future = Futures(growth, noise).draw(run_seed(computing.seed, 0))
        drawn, years = future.cells, years_of(future, growth.plan)
    spread = planned.observed(history, scenario.land.buildable() | (growth.probability > 0), scenario.due > 0).range_km2
    cells = likeliest.likeliest.cells, likeliest.years
    found = likeliest.built, growth.probability, *cells, drawn, spread, years, roads
    return UrbanGrowth(likeliest.plan, first, *found), amounts


def _plans_by_class(
    amounts: Amounts, usual: Growth, series: CoverSeries, scenario: Scenario, planned: PlannedGrowth, feedback: Feedback
) -> tuple[Amounts, list[Plan]]:
    """The amounts with the user's word on building, the plan of the likeliest map, and any other of the chances.

    The likeliest cells of the `usual` growth come from the classes in other shares than its chances do. Each is scaled
    for itself, so that a small change to a transition is a small change to each map.
    """
    plan, start, count, km2 = planned.plan, series.maps[-1], len(series.classes), series.grid.cell_km2
    taken = np.bincount(start.ravel()[usual.likeliest.cells], minlength=count)
    amounts, fixed = amounts.parted(taken), plan.total if planned.spread is None and plan.total else None
    found, totals = amounts.built_by_class(taken, fixed)
    if fixed is not None and totals.sum() != fixed:
        feedback.warn(
            f"The transitions into urban land come to {area_text(totals.sum() * km2)}. They are followed, and not the "
            f"{area_text(fixed * km2)} of urban growth that is stated too."
        )
    expected = amounts.built_by_class(sums_by_class(usual.probability, start, count), totals.sum())[1]
    committed = np.bincount(start[scenario.due > 0], minlength=count)
    if (over := np.maximum(committed - totals, 0)).any():
        feedback.warn(
            f"{area_text(over.sum() * km2)} of the committed land is {listing(np.array(series.names)[over > 0])} that "
            "the transitions would keep. It is built all the same, as it has permission."
        )
    totals, expected = np.maximum(totals, committed), np.maximum(expected, committed)
    pace = plan.quota if plan.quota is not None and plan.total else np.arange(1, plan.steps + 1)
    each = [totals, *[expected] * bool(expected.sum() == totals.sum() and (expected != totals).any())]
    return found, [_by_class(plan, one, pace) for one in each]


def _by_class(plan: Plan, totals: Array, pace: Array) -> Plan:
    quota = np.rint(pace * totals.sum() / pace[-1]).astype(np.int64)
    quotas = np.minimum(split_quota(quota, totals / max(totals.sum(), 1)), totals[:, None])
    quotas[:, -1] = totals
    return replace(plan, quota=quotas.sum(axis=0), zone_quota=quotas)


def sums_by_class(values: Array, cover: Array, classes: int) -> Array:
    """The sum of the `values` over each class of `cover`, which has a byte a cell."""
    return counted(cover.ravel(), 256, values.ravel())[:classes]
