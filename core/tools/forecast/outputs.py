"""A forecast's maps and statistics, from its model and its scenario."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...compute.computing import Computing
from ...compute.ensemble import Wanted, run_ensemble
from ...compute.experiment import Experiment
from ...forecasting.growth import Growth, grow
from ...forecasting.levers import Lever
from ...forecasting.odds import FORECAST_TITLE, OddsModel
from ...framework.feedback import Feedback
from ...framework.job import Job
from ...framework.tool import Returns
from ...framework.values import Values
from ...io.outputs import run_tags, styles
from ...landscape import FORBIDDEN, History, Landscape
from ...models.allocation import PATCH_SIZES, WEIGHT, ZONES, Allocator, WeightedPatches
from ...models.protocol import Plan
from ...report.page import Report
from ..common.growth_outputs import GrowthOutputs
from ..common.parameters import REPORT, RUNS, STATISTICS
from ..common.scenario_parameters import CHANGES, COMMITTED, NAME, ROAD_PULL, SOMETHING_CHANGED
from .scenario import Scenario

_RUNS_FOR_A_CHART = 3
_CERTAIN = 1e4
"""The weight of committed land in a drawn future, beside other land's probability."""
_NO_PULL = 1.15
"""A learned multiple of the odds under this hardly shows on a map."""


@dataclass
class ForecastOutputs(GrowthOutputs):
    scenario: Scenario
    learned: str
    """What the models make of new roads whose pull is not stated, if there are any."""
    logits: Array
    """The map of the model's log-odds, without the planner's levers."""

    @property
    def built_km2(self) -> float:
        """The area that the chances add up to, as a comparison of the map will find it."""
        grid = self.land.grid
        return self.built * grid.cell_km2 if np.ptp(grid.row_km2) == 0 else grid.area_km2(self.probability())

    def setting(self) -> Array:
        return super().setting() | (self.scenario.marks & ~np.uint8(run_tags.EXCLUDED))

    def describe_assumptions(self, report: Report) -> None:
        from .assumptions import describe_assumptions

        describe_assumptions(report, self.scenario, self.learned, self.end)

    def write(self) -> Returns:
        self.job.settle(SOMETHING_CHANGED, self.scenario.marks.any())
        if self.job.wants(CHANGES) and self.scenario.marks.any():
            self.write_map(CHANGES, "changes", self.scenario.classes(), styles.changes())
        return super().write()


def forecast_outputs(
    job: Job,
    model: OddsModel,
    plan: Plan,
    history: History,
    scenario: Scenario,
    ranked_for: int | None,
    computing: Computing,
) -> ForecastOutputs:
    """Grow the scenario by the `plan`, and draw futures if statistics are wanted.

    A member that runs a simulation ranks the land as for `ranked_for` new cells, if that is given.
    """
    allocator, land, asked = Allocator(scenario.fitted, plan), scenario.land, plan.total or 0
    ranked_as = Plan.even(plan.start_year, plan.steps, asked if ranked_for is None else ranked_for)
    with job.feedback.stage(0, 0.55):
        odds = model.odds(allocator, ranked_as, history, scenario.unstated_roads, computing)
    learned = _describe_new_roads(model, scenario, odds.roads, job.feedback)
    growth = grow(allocator, odds.logits, [*scenario.levers, *odds.roads], scenario.due, land, odds.ties)
    plan, cells = growth.plan, growth.cells
    for name in growth.idle:
        job.feedback.warn(
            f"{name} has no effect, as it sets no open land apart where growth is still to be placed. Check that its "
            "zone has demand, and that its land is not already excluded, committed or sure to be built."
        )
    if excess := (plan.total or 0) - asked:
        job.feedback.warn(
            f"The committed land exceeds the amount of growth{' in some zones' * (plan.zone_quota is not None)} by "
            f"{excess * land.grid.cell_km2:,.4g} km². It is all built, which leaves nothing for other land there. "
            f"State a larger amount, or check {COMMITTED.title}."
        )
    maps = (growth.built, growth.probability.copy, cells, growth.years)
    outputs = ForecastOutputs(
        job,
        job[NAME] or FORECAST_TITLE,
        land,
        plan,
        True,
        *maps,
        (),
        None,
        None,
        scenario,
        learned,
        allocator.as_map(odds.logits),
    )
    if not job.wants(STATISTICS, REPORT):
        return outputs
    weight = np.where(scenario.due > 0, np.float32(_CERTAIN), growth.probability)
    if land.resistance is not None:  # land that closes later is open at first
        land = replace(land, resistance=np.where((weight > 0) & (land.resistance >= FORBIDDEN), 0, land.resistance))
    experiment = Experiment(WeightedPatches, replace(land, layers={**land.layers, WEIGHT: weight}))
    values = Values().having(PATCH_SIZES, model.patch_sizes)
    with job.feedback.stage(0.6, 1), computing.open(experiment) as executor:
        count = job[RUNS] if job.wants(STATISTICS) else min(job[RUNS], _RUNS_FOR_A_CHART)
        runs = run_ensemble(
            executor, values, _as_met(growth, land), count, computing.seed, Wanted(False, True), job.feedback
        )
    measured = GrowthOutputs.of(job, FORECAST_TITLE, runs, experiment.statistics.at_start(plan.start_year), True)
    return replace(outputs, names=measured.names, mean=measured.mean, sd=measured.sd)


def _as_met(growth: Growth, land: Landscape) -> Plan:
    """The plan, up to as much as could be built. A drawn future does not know that land closes."""
    plan = growth.plan
    if plan.zone_quota is None:
        return plan if plan.quota is None else replace(plan, quota=np.minimum(plan.quota, len(growth.cells)))
    built = np.bincount(land.layers[ZONES].ravel()[growth.cells], minlength=len(plan.zone_quota))
    quotas = np.minimum(plan.zone_quota, built[:, None])
    return replace(plan, quota=quotas.sum(axis=0), zone_quota=quotas)


def _describe_new_roads(model: OddsModel, scenario: Scenario, levers: Sequence[Lever], feedback: Feedback) -> str:
    """Log and return a sentence on what the model makes of added roads that have no stated pull, if there are any."""
    if not (scenario.unstated_roads and levers):
        return ""
    factors = np.full(scenario.due.size, np.nan, np.float32)
    for lever in levers:
        factors[lever.cells] = np.nan_to_num(factors[lever.cells], nan=1) * lever.factors
    on_road = factors[(scenario.unstated_roads[-1][1].ravel() > 0) & ~np.isnan(factors)]
    if not len(on_road):
        return ""
    times, own = float(np.median(on_road)), any(member.has_learned_roads(scenario.fitted) for member in model.members)
    source, names = "Going by past growth" if own else "By the usual value", ", ".join(scenario.unstated_names)
    text = f"{source}, {names} gives the land on it {times:.1f} times the odds."
    if times < _NO_PULL:
        feedback.warn(f"{text} So it draws little or no growth. If you expect more, state {ROAD_PULL.title}.")
    else:
        feedback.assume(text)
    return text
