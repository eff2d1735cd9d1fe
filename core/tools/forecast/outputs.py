"""A forecast's maps and statistics, from its blend and its scenario."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...compute.computing import Computing
from ...compute.ensemble import Wanted, run_ensemble
from ...compute.experiment import Experiment
from ...forecasting.blend import BLEND, Blend
from ...forecasting.new_roads import has_learned_roads, learned_lever
from ...forecasting.scenario import Growth, steered_growth, unchanged_growth
from ...forecasting.trend import likely_multiples
from ...framework.job import Job
from ...framework.tool import Returns
from ...framework.values import Values
from ...io.outputs import run_tags, styles
from ...landscape import FORBIDDEN, Landscape
from ...models.allocation import PATCH_SIZES, WEIGHT, ZONES, Allocator, WeightedPatches
from ...models.protocol import Plan
from ...report.page import Report
from ..common.demand import PlannedGrowth
from ..common.growth_outputs import GrowthOutputs
from ..common.parameters import REPORT, RUNS, STATISTICS
from ..common.scenario_parameters import CHANGES, COMMITTED, NAME, ROAD_PULL, SOMETHING_CHANGED
from .report import describe_assumptions
from .scenario import Scenario

_RUNS_FOR_A_CHART = 10
_CERTAIN = 1e4
"""The weight of committed land in a drawn future, beside other land's probability."""
_NO_PULL = 1.15
"""A learned multiple of the odds under this hardly shows on a map."""


@dataclass
class ForecastOutputs(GrowthOutputs):
    scenario: Scenario
    learned: str
    """What the models make of new roads whose pull is not stated, if there are any."""

    def setting(self) -> Array:
        return super().setting() | (self.scenario.marks & ~np.uint8(run_tags.EXCLUDED))

    def describe_assumptions(self, report: Report) -> None:
        describe_assumptions(report, self.scenario, self.learned, self.end)

    def write(self) -> Returns:
        self.job.settle(SOMETHING_CHANGED, self.scenario.marks.any())
        if self.job.wants(CHANGES) and self.scenario.marks.any():
            self.write_map(CHANGES, "changes", self.scenario.classes(), styles.changes())
        return super().write()


def forecast_outputs(
    job: Job, blend: Blend, planned: PlannedGrowth, scenario: Scenario, ranked_for: int | None, computing: Computing
) -> ForecastOutputs:
    """Grow the scenario, and draw futures if statistics are wanted. Land is ranked as for `ranked_for` new cells."""
    with job.feedback.stage(0, 0.6):
        growth, learned = _grow(blend, planned, scenario, ranked_for, computing)
    plan, cells, land = growth.plan, growth.cells, scenario.land
    if excess := (plan.total or 0) - (planned.plan.total or 0):
        job.feedback.warn(
            f"The committed land exceeds the amount of growth{' in some zones' * (plan.zone_quota is not None)} by "
            f"{excess * land.grid.cell_km2:,.4g} km². It is all built, which leaves nothing for other land there. "
            f"State a larger amount, or check {COMMITTED.title}."
        )
    maps = (len(cells), growth.probability.copy, cells, growth.years)
    outputs = ForecastOutputs(job, job[NAME] or BLEND, land, plan, True, *maps, (), None, None, scenario, learned)
    if not job.wants(STATISTICS, REPORT):
        return outputs
    weight = np.where(scenario.due > 0, np.float32(_CERTAIN), growth.probability)
    if land.resistance is not None:  # land that closes later is open at first
        land = replace(land, resistance=np.where((weight > 0) & (land.resistance >= FORBIDDEN), 0, land.resistance))
    experiment = Experiment(WeightedPatches, replace(land, layers={**land.layers, WEIGHT: weight}))
    values = Values().having(PATCH_SIZES, blend.patch_sizes)
    with job.feedback.stage(0.6, 1), computing.open(experiment) as executor:
        count = job[RUNS] if job.wants(STATISTICS) else min(job[RUNS], _RUNS_FOR_A_CHART)
        runs = run_ensemble(
            executor, values, _as_met(growth, land), count, computing.seed, Wanted(False, True), job.feedback
        )
    measured = GrowthOutputs.of(job, BLEND, runs, experiment.statistics.at_start(plan.start_year), True)
    return replace(outputs, names=measured.names, mean=measured.mean, sd=measured.sd)


def _as_met(growth: Growth, land: Landscape) -> Plan:
    """The plan, up to as much as could be built. A drawn future does not know that land closes."""
    plan = growth.plan
    if plan.zone_quota is None:
        return plan if plan.quota is None else replace(plan, quota=np.minimum(plan.quota, len(growth.cells)))
    built = np.bincount(land.layers[ZONES].ravel()[growth.cells], minlength=len(plan.zone_quota))
    quotas = np.minimum(plan.zone_quota, built[:, None])
    return replace(plan, quota=quotas.sum(axis=0), zone_quota=quotas)


def _grow(
    blend: Blend, planned: PlannedGrowth, scenario: Scenario, ranked_for: int | None, computing: Computing
) -> tuple[Growth, str]:
    """The growth under the scenario's levers, and a sentence on what the models make of any new roads."""
    plan, feedback = planned.plan, computing.feedback
    allocator = ranking = Allocator(scenario.fitted, plan)
    if ranked_for is not None and ranked_for != plan.total:
        even = Plan.even(plan.start_year, plan.steps, ranked_for)
        ranking = Allocator(scenario.fitted, replace(plan, quota=even.quota))
    with feedback.stage(0, 0.7):
        ranks = blend.ranks(ranking, computing)
    chance = blend.chances(allocator, ranks, allocator.quotas[:, -1], likely_multiples() if planned.spread else [1])
    levers, learned = list(scenario.levers), ""
    if scenario.unstated_roads:
        with feedback.stage(0.7, 0.9):
            lever = learned_lever(blend, ranking, ranks, scenario.unstated_roads, computing)
        on_road = scenario.unstated_roads[-1][1].ravel()[lever.cells] > 0
        levers.append(lever)
        if on_road.any():
            times = float(np.median(lever.factors[on_road]))
            source = "Going by past growth" if has_learned_roads(blend, scenario.fitted) else "By the usual value"
            learned = f"{source}, {', '.join(scenario.unstated_names)} gives the land on it {times:.1f} times the odds."
            if times < _NO_PULL:
                feedback.warn(
                    f"{learned} So it draws little or no growth. If you expect more, state {ROAD_PULL.title}."
                )
            else:
                feedback.assume(learned)
    if not (levers or scenario.due.any()):
        return unchanged_growth(allocator, chance, ranks), learned
    return steered_growth(allocator, chance, ranks, levers, scenario.due, scenario.land), learned
