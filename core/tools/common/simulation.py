"""A simulate tool's job, for any model. A model with inputs or outputs of its own extends `Simulation`."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import central_seed
from ...compute.computing import Computing
from ...compute.ensemble import Ensemble, Wanted, run_ensemble
from ...compute.executors import worker_count
from ...compute.experiment import Experiment
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.parameters import Layer
from ...framework.tool import ModelSpec, Output, Returns
from ...framework.values import Values
from ...grid import Grid
from ...io.grid.gridding import NOMINAL_CELL
from ...io.grid.memory import check_fits
from ...io.outputs.model_file import ModelFile, read_model_file, stored_values
from ...landscape import ALWAYS, Landscape, ObservedGrowth
from ...models.protocol import Model, Plan, Run
from ...report.page import Report
from . import circumstances
from .growth_outputs import GrowthOutputs
from .parameters import (
    BLANK_SIZE,
    CELL_SIZE,
    PARAMETERS,
    REPORT,
    ROAD_YEARS,
    RUNS,
    SCHEDULER,
    SEED,
    START_YEAR,
    STATISTICS,
    URBAN,
    WORKERS,
)
from .planning import DEFAULT_YEARS, UNDATED_STEPS, GrowthRequest
from .region import JobRegion


def computing_of(job: Job) -> Computing:
    return Computing(job[SEED], job[WORKERS], job[SCHEDULER], job.feedback)


def memory_per_cell(job: Job, spec: ModelSpec, runs: int | None = None) -> int:
    """The bytes that a model needs for each cell, over the workers that make `runs`, or else the job's RUNS."""
    workers = min(worker_count(job.get(WORKERS)), runs or job.get(RUNS) or 1)
    return spec.bytes_per_cell + workers * spec.bytes_per_cell_and_worker


def apply_model_file(job: Job, spec: ModelSpec) -> ModelFile | None:
    """Read the job's PARAMETERS file, if it has one, and put its parameters into the job's values."""
    path = job[PARAMETERS]
    if not path:
        return None
    file = read_model_file(path, spec.name)
    values = stored_values(file.content["parameters"], spec, file.name)
    stored = [p for p in spec.parameters if p.name in values]
    if replaced := [p.name for p in stored if job.values[p] not in (values[p], p.default, None, ())]:
        job.feedback.warn(f"{file.name} replaces what was set for {', '.join(replaced)}.")
    job.supply(values)
    listed = ", ".join(f"{p.name}={p.describe(values[p])}" for p in stored)
    job.feedback.assume(f"Parameters from {file.name}: {listed}." if listed else f"The model comes from {file.name}.")
    return file


class Simulation:
    """Load the land, plan the growth, make the runs, write the outputs. Each step is a method to override."""

    label_output: Output | None = None
    """The output, if any, that needs each new cell's most frequent label."""
    blank_demand = 5000
    """How many cells to build on a blank grid when the job does not say."""

    def __init__(self, job: Job) -> None:
        if job.tool.model is None:
            raise TypeError(f"{job.tool.name} declares no model.")
        self.job, self.feedback, self.spec = job, job.feedback, job.tool.model
        self.request = GrowthRequest.of(job)
        self.stored = apply_model_file(job, self.spec)
        self.values = Values({parameter.name: job.values[parameter] for parameter in self.spec.parameters})
        self.region: JobRegion | None = None
        """The job's layers on their grid. None on a blank grid."""
        self.observed: ObservedGrowth | None = None
        self.dated = True
        """Whether the plan's steps are calendar years."""

    def run(self) -> Returns:
        job = self.job
        with self.feedback.stage(0, 0.1):
            land, year = self.load() if job.listed(URBAN) else (self.blank(), job.get(START_YEAR))
            if self.stored:
                self.stored.warn_of_other_setting(land, self.feedback)
            plan = self.plan(land, year)
            self._settle_dates(land, year)
            if not self.dated and land.roads:
                land = replace(land, roads=((ALWAYS, land.roads_in(9999 if year is None else year)),))
        experiment = Experiment(self.model_class(), land)
        wanted = self.wanted()
        with self.feedback.stage(0.1, 0.9), computing_of(job).open(experiment) as executor:
            self.feedback.info(f"Running {self.spec.title}: {job[RUNS]:,} runs of {plan.steps} steps.")
            ensemble = run_ensemble(
                executor, self.values, plan, job[RUNS], job[SEED], wanted, self.feedback, self.observe
            )
            start = experiment.statistics.at_start(plan.start_year) if wanted.statistics else None
        if not job[SCHEDULER]:
            self._settle_reading(experiment.model)
        del experiment, executor  # the model's arrays make room for the outputs
        outputs = GrowthOutputs.of(job, self.spec.title, ensemble, start, self.dated)
        numbers = outputs.write()
        report = outputs.report(self.trust(), self.observed) if job.wants(REPORT) else None
        numbers.update(self.finish(ensemble, outputs, report))
        if report:
            report.write()
        return numbers

    def _settle_dates(self, land: Landscape, year: int | None) -> None:
        """Tell the job whether the start year is known, and whether it has any effect.

        A run that is counted in steps uses its year only to choose what stands at the start.
        """
        job, region = self.job, self.region
        job.settle(circumstances.TABLE_AS_LAYER, False)  # unless a region has found one
        job.settle(circumstances.YEAR_KNOWN, self.dated or year is not None)
        if job.given(START_YEAR) and not self.dated:
            dated_roads = any(since != ALWAYS for since, _ in land.roads) or job.given(ROAD_YEARS)
            job.settle(
                circumstances.YEAR_MATTERS, dated_roads or (region and any(u.dates for u in region.urban_layers()))
            )

    def _settle_reading(self, model: Model) -> None:
        """Report what a user's model never looked at. On a cluster, that is not known here."""
        if model.names_read is not None:
            for name in ("slope", "roads", *(parameter.name for parameter in self.spec.parameters)):
                self.job.settle(circumstances.read_by_model(name), name in model.names_read)

    def model_class(self) -> type[Model]:
        return self.spec.load()

    def wanted(self) -> Wanted:
        maps = [output for output in self.job.tool.outputs if output.kind in ("raster", "vector", "report")]
        labels = self.label_output is not None and self.job.wants(self.label_output)
        return Wanted(self.job.wants(*maps), self.job.wants(STATISTICS, REPORT), labels)

    def load(self) -> tuple[Landscape, int | None]:
        """The landscape, and its year if known."""
        self.region = JobRegion(self.job, memory_per_cell(self.job, self.spec))
        return self.region.study().start(self.job.get(START_YEAR))

    def blank(self) -> Landscape:
        """A blank landscape, as in the paper: one urban cell in the middle of an open plain."""
        for parameter in self.job.tool.parameters:
            if isinstance(parameter, Layer) and self.job.listed(parameter):
                raise UserError(
                    f"{parameter.title} needs Urban land (URBAN) to give it a place. Add that, or clear it."
                )
        size = self.blank_size()
        grid = Grid.blank((size, size), self.job[CELL_SIZE] or NOMINAL_CELL)
        check_fits(grid, "Blank grid size", memory_per_cell(self.job, self.spec), "Choose a smaller SIZE.")
        self.feedback.assume(
            f"There is no urban layer, so the grid is blank: {size} x {size} cells of {grid.cell_size:g} m."
        )
        return Landscape(grid, np.ones(grid.shape, bool), central_seed(size))

    def blank_size(self) -> int:
        return self.job[BLANK_SIZE] or 0

    def plan(self, land: Landscape, year: int | None) -> Plan:
        request = self.request
        self.dated = request.end_year is not None or request.table is not None or (self.spec.paced and year is not None)
        if self.dated:
            plan = request.period(year)
        else:
            plan = Plan(0, DEFAULT_YEARS if self.spec.paced else UNDATED_STEPS)
            missing = "Start year and End year" if year is None else "End year"
            self.feedback.assume(f"Without {missing}, time is counted in steps from 0.")
        plan = request.with_quota(land, plan)
        return plan if plan.quota is not None or self.spec.paced else self.default_plan(land, plan)

    def default_plan(self, land: Landscape, period: Plan) -> Plan:
        """The plan for a model with no pace of its own if no amount is stated: a quarter more, or `blank_demand`."""
        cells = max(int(np.count_nonzero(land.urban)) // 4, 1) if self.region else self.blank_demand
        cells = min(cells, int(np.count_nonzero(land.buildable())))
        if self.region:
            self.feedback.warn(
                f"No amount of growth was given, so the city grows by a quarter ({cells:,} cells). Set New urban area."
            )
        else:
            self.feedback.assume(f"No amount of growth was given, so {cells:,} cells are built.")
        return Plan.even(period.start_year, period.steps, cells)

    def trust(self) -> str:
        """The report's statement of how far to trust the result."""
        origin = "come from a model file" if self.stored else "were not fitted to this place by this run"
        return (
            f"The parameters {origin}. Probabilities show only how runs differ by chance, not whether the model is "
            "right. To measure that on past growth, use Hindcast or Forecast."
        )

    def observe(self, run: Run) -> None:
        """Take note of a finished run. It is called with each, in order, and by default does nothing."""

    def finish(self, ensemble: Ensemble, outputs: GrowthOutputs, report: Report | None) -> Returns:
        """Write the model's own outputs, add to the report, and return the model's own numbers."""
        return {}


def simulate(job: Job) -> Returns:
    return Simulation(job).run()
