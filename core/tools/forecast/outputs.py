"""A forecast's maps and statistics, from its model and its scenario."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...compute.computing import Computing
from ...compute.ensemble import Wanted, run_ensemble
from ...compute.experiment import Experiment
from ...compute.randomness import run_seed
from ...forecasting.field import RandomField
from ...forecasting.form import usual_mix
from ...forecasting.futures import FUTURES, DrawnFutures, Futures
from ...forecasting.growth import years_of
from ...forecasting.odds import FORECAST_TITLE, OddsModel
from ...framework.job import Job
from ...framework.tool import Returns
from ...framework.values import Values
from ...io.outputs import run_tags, styles
from ...landscape import History
from ...models.allocation import ZONES
from ...models.protocol import Plan, Run
from ...report.page import Report
from ..common.demand import PlannedGrowth
from ..common.growth_outputs import GrowthOutputs
from ..common.outputs import write_raster
from ..common.parameters import REPORT, RESULT, RUNS, STATISTICS, YEAR
from ..common.scenario_parameters import CHANGES, NAME, SOMETHING_CHANGED
from .declaration import FUTURE, FUTURE_YEAR
from .growing import GrownScenario, grow_scenario
from .scenario import Scenario

_FUTURES_FOR_A_CHART = 10


@dataclass
class ForecastOutputs(GrowthOutputs):
    scenario: Scenario
    grown: GrownScenario
    drawing: run_tags.Drawing

    @property
    def built_km2(self) -> float:
        """The area that the chances add up to, as a comparison of the map will find it."""
        grid = self.land.grid
        return self.built * grid.cell_km2 if np.ptp(grid.row_km2) == 0 else grid.area_km2(self.probability())

    @cached_property
    def field(self) -> RandomField:
        return RandomField(self.drawing.mix, self.land.grid.shape, self.drawing.seed)

    @cached_property
    def futures(self) -> Futures:
        return Futures(self.grown.growth, self.field)

    def future(self, number: int) -> Run:
        """The future that is the run of this number in the statistics. The first is FUTURE."""
        return self.futures.draw(run_seed(self.drawing.seed, number))

    def years_map(self, run: Run) -> Array:
        return self.on_new_cells(years_of(run, self.plan), "int16", run.cells)

    @property
    def measured(self) -> tuple[int, str]:
        runs = self.job[RUNS]
        return runs if self.job.wants(STATISTICS) else min(runs, _FUTURES_FOR_A_CHART), "drawn future"

    def measure(self, computing: Computing) -> None:
        """Take the statistics of the drawn futures."""
        experiment, values = Experiment(DrawnFutures, self.land), Values().having(FUTURES, self.futures)
        with computing.open(experiment) as executor:
            count, wanted = self.measured[0], Wanted(False, True)
            runs = run_ensemble(executor, values, self.plan, count, self.drawing.seed, wanted, self.job.feedback)
        found = GrowthOutputs.of(self.job, self.title, runs, experiment.statistics.at_start(self.plan.start_year), True)
        self.names, self.mean, self.sd = found.names, found.mean, found.sd

    def setting(self) -> Array:
        return super().setting() | (self.scenario.marks & ~np.uint8(run_tags.EXCLUDED))

    def record(self) -> dict[str, str]:
        return {**super().record(), **self.drawing.tags()}

    def describe_assumptions(self, report: Report) -> None:
        from .assumptions import describe_assumptions

        describe_assumptions(report, self.scenario, self.grown.learned, self.end)

    def describe_order(self, report: Report) -> None:
        from .futures import describe_futures

        runs = [self.grown.growth.likeliest, *map(self.future, range(3))]
        describe_futures(report, self.land, [self.years_map(run) for run in runs], self.year_style)

    def write(self) -> Returns:
        job = self.job
        job.settle(SOMETHING_CHANGED, self.scenario.marks.any())
        if job.wants(FUTURE, FUTURE_YEAR):
            run = self.future(0)
            for output, role, what, (values, style) in (
                (FUTURE, RESULT, "possible future", self._result(run.cells)),
                (FUTURE_YEAR, YEAR, "possible future by year", (self.years_map(run), self.year_style)),
            ):
                write_raster(job, output, self.name(what), self.land.grid, values, style, self.end, role)
        if job.wants(CHANGES) and self.scenario.marks.any():
            self.write_map(CHANGES, "changes", self.scenario.classes(), styles.changes())
        return super().write()


def forecast_outputs(
    job: Job,
    model: OddsModel,
    planned: PlannedGrowth,
    history: History,
    scenario: Scenario,
    first: Plan,
    computing: Computing,
) -> ForecastOutputs:
    """Grow the scenario as `planned`, and measure its futures if that is wanted. `first` is as in `grow_scenario`."""
    with job.feedback.stage(0, 0.6):
        grown = grow_scenario(model, planned.plan, history, scenario, first, computing)
    growth, land = grown.growth, scenario.land
    zones = None if growth.plan.zone_quota is None else land.layers[ZONES]
    drawing = run_tags.Drawing(model.mix or usual_mix(land), computing.seed, planned.spread is not None, zones)
    maps = (growth.built, growth.probability.copy, growth.likeliest.cells, growth.years)
    title = job[NAME] or FORECAST_TITLE
    outputs = ForecastOutputs(job, title, land, growth.plan, True, *maps, (), None, None, scenario, grown, drawing)
    if job.wants(STATISTICS, REPORT):
        with job.feedback.stage(0.6, 1):
            outputs.measure(computing)
    return outputs
