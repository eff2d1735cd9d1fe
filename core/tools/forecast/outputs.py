"""A forecast's maps and statistics, from its model and its scenario."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, partial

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
from ...framework.ranges import Ranged
from ...framework.tool import Returns
from ...framework.values import Values
from ...io.outputs import run_tags, styles
from ...io.outputs.people_tags import PeopleRun
from ...io.outputs.writing import masked
from ...landscape import History, ObservedGrowth
from ...models.allocation import ZONES
from ...models.protocol import Plan, Run
from ...report.page import Report
from ..common.demand import PlannedGrowth
from ..common.growth_outputs import GrowthOutputs
from ..common.outputs import write_raster
from ..common.parameters import REPORT, RESULT, RUNS, STATISTICS, YEAR
from ..common.people_parameters import NEW_HOMES, NEW_PEOPLE, PEOPLE, SHORT_PEOPLE
from ..common.scenario_parameters import CHANGES, NAME, SOMETHING_CHANGED
from .declaration import FUTURE, FUTURE_YEAR
from .growing import GrownScenario, grow_scenario
from .people import People
from .scenario import Scenario

_FUTURES_FOR_A_CHART = 10


@dataclass
class ForecastOutputs(GrowthOutputs):
    scenario: Scenario
    grown: GrownScenario
    drawing: run_tags.Drawing
    people: PeopleRun | None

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
        return {**super().record(), **self.drawing.tags(), **(self.people.tags() if self.people else {})}

    def check_met(self) -> None:
        """A shortfall of people has been reported in people."""
        if not (self.people and self.people.housing.short.any()):
            super().check_met()

    @cached_property
    def new_people(self) -> float | None:
        """Those who are housed."""
        if not self.people:
            return None
        housing = self.people.housing
        return float(housing.infill.sum() + (self.probability() * housing.when_built()).sum(dtype=np.float64))

    def describe_findings(self, report: Report, past: ObservedGrowth | None) -> None:
        from .assumptions import describe_people

        if self.people:
            span = past.range_km2 if past else None
            describe_people(report, self.people, self.new_people or 0, Ranged(self.built_km2, *span or ()), self.end)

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
                record = run_tags.start_tags(self.land) if role is YEAR else None
                write_raster(job, output, self.name(what), self.land.grid, values, style, self.end, role, record=record)
        if job.wants(CHANGES) and self.scenario.marks.any():
            self.write_map(CHANGES, "changes", self.scenario.classes(), styles.changes())
        if not self.people:
            return super().write()
        housing, household, new = self.people.housing, self.people.household, self.new_people or 0
        if job.wants(PEOPLE):
            people = masked(housing.at_end(self.probability()), self.land.valid, "float32")
            self.write_map(PEOPLE, "people", people, styles.people(self.land.grid.cell_km2))
        # Sums of float32 maps are sure to about seven figures.
        numbers = {NEW_PEOPLE: new, NEW_HOMES: household and new / household, SHORT_PEOPLE: housing.short.sum()}
        return {**super().write(), **{name: one and float(f"{one:.7g}") for name, one in numbers.items()}}


def forecast_outputs(
    job: Job,
    model: OddsModel,
    planned: PlannedGrowth,
    history: History,
    scenario: Scenario,
    first: Plan,
    people: People,
    computing: Computing,
) -> ForecastOutputs:
    """Grow the scenario as `planned`, and measure its futures if that is wanted. `first` is as in `grow_scenario`."""
    if people.holds is not None:
        scenario.keep_to(people.holds > 0)
    sizing = partial(people.grow, plan=planned.plan, shares=planned.shares)
    with job.feedback.stage(0, 0.6):
        grown = grow_scenario(model, planned.plan, history, scenario, first, computing, sizing)
    growth, land = grown.growth, scenario.land
    zones = None if growth.plan.zone_quota is None else land.layers[ZONES]
    drawing = run_tags.Drawing(model.mix or usual_mix(land), computing.seed, planned.spread, zones)
    own = scenario, grown, drawing, people.house(land, growth, planned.shares) if people.counted else None
    maps = (growth.built, growth.probability.copy, growth.likeliest.cells, growth.years)
    title = job[NAME] or FORECAST_TITLE
    outputs = ForecastOutputs(job, title, land, growth.plan, True, *maps, (), None, None, *own)
    if job.wants(STATISTICS, REPORT):
        with job.feedback.stage(0.6, 1):
            outputs.measure(computing)
    return outputs
