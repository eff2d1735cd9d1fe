"""The gravity tool's job: the standard simulation, by iterations or to an amount, the first chances and a sweep."""

from __future__ import annotations

import numpy as np

from ...compute.ensemble import Ensemble
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.tool import Returns
from ...io.outputs import styles
from ...io.outputs.writing import masked
from ...landscape import Landscape
from ...models.gravity.parameters import GAMMA, ITERATIONS
from ...models.gravity.potential import Potential
from ...models.land_effects import land_factor
from ...models.protocol import Plan
from ...report.page import Report
from ..common.default_runs import settle_runs
from ..common.growth_outputs import GrowthOutputs
from ..common.parameters import URBAN
from ..common.simulation import Simulation
from .declaration import POTENTIAL, URBAN_SHARE
from .sweep_job import SweepJob

BLANK_ITERATIONS = 11
"""The paper's tenth, as it counts from 0."""
_BEFORE_SWEEP = 0.2
"""The simulation's share of the progress bar, if a sweep follows."""
_LIMITS = (0.001, 0.01, 0.03, 0.1, 0.25, 0.5, 1)
_LABELS = ("0.1% or less", "0.1 to 1%", "1 to 3%", "3 to 10%", "10 to 25%", "25 to 50%", "Over 50%")


class GravitySimulation(Simulation):
    def __init__(self, job: Job) -> None:
        super().__init__(job)
        settle_runs(job)
        iterations, amount = job[ITERATIONS], self.request.stated_by
        if iterations and amount:
            raise UserError(f"ITERATIONS and {amount} each state the amount of growth. Keep one of them.")
        if not (iterations or amount or job[URBAN]):
            iterations = BLANK_ITERATIONS
            self.feedback.assume(f"No amount of growth was given, so there are {iterations} iterations.")
        self.values[ITERATIONS] = iterations
        self.sweep = SweepJob.of(job)

    def run(self) -> Returns:
        with self.feedback.stage(0, _BEFORE_SWEEP if self.sweep else 1):
            return super().run()

    def plan(self, land: Landscape, year: int | None) -> Plan:
        if self.sweep:
            self.sweep.check(land, self.values)
        iterations = self.values[ITERATIONS]
        if not iterations:
            return super().plan(land, year)
        self.dated = self.request.end_year is not None
        if not self.dated:
            self.feedback.assume("Without End year, time is counted in iterations from 0.")
            return Plan(0, iterations)
        plan = self.request.period(year)
        self.feedback.assume(f"The {iterations:,} iterations are spread evenly over {plan.steps:,} years.")
        return plan

    def finish(self, ensemble: Ensemble, outputs: GrowthOutputs, report: Report | None) -> Returns:
        land = ensemble.land
        if self.job.wants(POTENTIAL):
            chance = Potential(land.grid, land.valid, self.values[GAMMA]).chance(land.urban)
            chance *= land_factor(land, self.values, ensemble.plan.years[0])
            style = styles.steps("Chance in the first iteration", _LIMITS, (None, *styles.BLUES), _LABELS)
            outputs.write_map(POTENTIAL, "potential", masked(chance, land.valid & ~land.urban, "float32"), style)
        if self.sweep:
            with self.feedback.stage(1, 1 / _BEFORE_SWEEP):  # the rest of the bar
                self.sweep.run(land, self.values, ensemble.plan.years[0], report)
        return {URBAN_SHARE: (np.count_nonzero(land.urban) + outputs.built) / np.count_nonzero(land.valid)}


def run(job: Job) -> Returns:
    return GravitySimulation(job).run()
