"""The heights tool's job: the standard simulation, and how high everything is built."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np

from ...analysis.heights.classes import CLASSES
from ...analysis.heights.transitions import Timing
from ...arrays import Array
from ...compute.ensemble import Ensemble
from ...compute.randomness import run_seed
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.tool import Returns
from ...io.outputs.writing import Features, masked
from ...landscape import Landscape
from ...models.heights.changes import CHANGES, ScheduledChange
from ...models.heights.model import CAP, PERIODS, START_FLOORS, HeightRun, Heights, random_start
from ...models.heights.parameters import (
    AT_CAP,
    CLASS_TALL,
    FOLLOW_CLASS,
    INERTIA,
    INTERACTION,
    MAX_FLOORS,
    MEAN_THRESHOLD,
    NOISE,
    STEP_FLOORS,
    WRAP,
)
from ...models.protocol import Plan, Run
from ...report.page import Report
from ..common.growth_outputs import GrowthOutputs
from ..common.outputs import write_table, write_vector
from ..common.parameters import DEMAND, END_YEAR, REPORT, SEED, START_YEAR, TABLE_ENCODING, URBAN
from ..common.region import JobRegion
from ..common.simulation import Simulation, memory_per_cell
from . import declaration as own
from .inputs import FLOOR_HEIGHT, HEIGHTS, IN_METRES, TALL_FLOORS, ByCell
from .reading import HeightMap, HeightOptions, building_shapes, height_region, read_cell_values, read_heights
from .scale import use_map_scale, use_paper_scale
from .schedule import described, read_schedule
from .styles import mean_floors_style
from .tally import HeightTally

_SCHEDULED = (INERTIA, INTERACTION, NOISE, MEAN_THRESHOLD, STEP_FLOORS, MAX_FLOORS)


class HeightSimulation(Simulation):
    """Starts from heights, urban land or random coverage, and tallies how high each run builds."""

    tally: HeightTally
    year: int | None = None
    """The date of the layer that gave the start."""

    def load(self) -> tuple[Landscape, int | None]:
        land, self.year = super().load()
        return self._prepared(land, self.region), self.year

    def blank(self) -> Landscape:
        """Any start without an urban layer."""
        job, memory = self.job, memory_per_cell(self.job, self.spec)
        self.year = job[START_YEAR]
        base = next((layer for layer in own.PLACES if job[layer]), None)
        if heights := job[HEIGHTS]:
            self.region = height_region(job, memory)
            if self.year is None and heights.year and (job[END_YEAR] or job[DEMAND]):
                self.year = heights.year
                self.feedback.assume(f"The start year is {self.year}, from {heights.name}.")
        elif base:
            self.region = JobRegion(job, memory, base, margin=0)
        else:
            return self._prepared(super().blank(), None)
        region = self.region
        return self._prepared(region.study().around(np.zeros_like(region.area), region.area, self.year), region)

    def _prepared(self, land: Landscape, region: JobRegion | None) -> Landscape:
        """Add the layers of zoning and parameters, and the floors at the start."""
        job, heights = self.job, None
        self.values[WRAP] = job[own.EDGES] == "wrap" or (job[own.EDGES] == "auto" and region is None)
        self.values[AT_CAP], self.values[CLASS_TALL] = job[AT_CAP], job[TALL_FLOORS]
        self.values[FOLLOW_CLASS] = job.wants(own.CLASS_TABLE, own.TRANSITIONS, REPORT)
        if region:
            land = replace(land, layers=self._parameter_layers(region))
        elif self.values[WRAP]:
            self.feedback.assume("The blank grid wraps round at its edges.")
        if region and job[HEIGHTS]:
            heights = read_heights(region, HeightOptions.of(job))
            job.settle(IN_METRES, heights.converted)
            valid = land.valid & (heights.valid | bool(job[URBAN]))
            urban = (land.urban | (heights.floors > 0)) & valid
            land = replace(land, valid=valid, urban=urban, layers={**land.layers, START_FLOORS: heights.floors})
        self._settle_scale(land, region is not None)
        if heights is None and not job[URBAN]:
            land = random_start(land, self.values, job[SEED])
            self.feedback.assume(f"All runs start from the same {np.count_nonzero(land.urban):,} random buildings.")
        if unknown := np.count_nonzero(land.urban & (land.layers.get(START_FLOORS, 0) == 0)):
            self.feedback.assume(
                f"{unknown:,} urban cells have no height, and start at {job[STEP_FLOORS]} floors or their cap."
            )
        floors = Heights(land).start(self.values)
        start = HeightMap("Start", land.grid, floors, land.valid, heights.footprints if heights else None)
        maps = job.wants(own.MEAN_FLOORS), job.wants(own.EXCEEDANCE, REPORT)
        self.tally = HeightTally(start, job[TALL_FLOORS], job[own.EXCEED_FLOORS], *maps)
        return land

    def _settle_scale(self, land: Landscape, mapped: bool) -> None:
        """A model file keeps the scale at which it was fitted."""
        job, floors, zoning = self.job, land.layers.get(START_FLOORS), land.layers.get(CAP)
        known = np.zeros(0) if floors is None else floors[land.valid & (floors > 0)]
        if len(known) and not self.stored:
            use_map_scale(job, known, zoning)
        else:
            use_paper_scale(job)
            if mapped and not self.stored and not (job.given(STEP_FLOORS) or job.given(MAX_FLOORS)):
                self.feedback.assume(
                    f"No building heights are known, so the scale is the paper's: steps of {job[STEP_FLOORS]} floors, "
                    f"up to {job[MAX_FLOORS]}. For a low-rise town, lower Step and Greatest height."
                )
        for parameter in (STEP_FLOORS, MAX_FLOORS):
            self.values[parameter] = job[parameter]
        if zoning is not None and np.nanmax(zoning) > job[MAX_FLOORS]:
            self.feedback.warn(f"The zoning allows more than Greatest height, {job[MAX_FLOORS]} floors, which wins.")

    def _parameter_layers(self, region: JobRegion) -> dict[str, Array]:
        job = self.job
        layers = {
            by_cell.parameter.name: read_cell_values(region, by_cell, job[by_cell.field]) for by_cell in own.BY_CELL
        }
        for by_cell in own.BY_CELL:
            values = layers[by_cell.parameter.name]
            job.settle(own.has_gaps(by_cell.layer), values is None or np.isnan(values[region.area]).any())
        layers[CAP] = read_cell_values(region, ByCell(MAX_FLOORS, own.ZONING, own.ZONING_FIELD), job[own.ZONING_FIELD])
        return {name: values for name, values in layers.items() if values is not None}

    def plan(self, land: Landscape, year: int | None) -> Plan:
        job, periods = self.job, self.job[own.PERIODS]
        if periods and job[END_YEAR] is not None:
            raise UserError("Periods (PERIODS) and End year (END_YEAR) each state how long to run. Keep one of them.")
        if periods and self.year is not None:
            self.request = replace(self.request, end_year=self.year + periods)
            job.values[END_YEAR], job.values[own.PERIODS] = self.request.end_year, None  # as the outputs record it
        plan = super().plan(land, self.year)
        if not self.dated:
            steps = periods or (PERIODS if plan.total is None else plan.steps)
            plan = Plan(0, steps) if plan.total is None else Plan.even(0, steps, plan.total)
        if schedule := job[own.SCHEDULE]:
            self.values[CHANGES] = read_schedule(schedule, _SCHEDULED, plan, self.feedback, self.job[TABLE_ENCODING])
        return plan

    def observe(self, run: Run) -> None:
        self.tally.add(cast(HeightRun, run))

    def trust(self) -> str:
        origin = "come from a model file" if self.stored else "were not fitted to this place by this run"
        return (
            f"The parameters {origin}. The automaton shows what kinds of skyline simple rules make, and has not been "
            "shown to predict which buildings will rise. Probabilities show only how runs differ by chance."
        )

    def finish(self, ensemble: Ensemble, outputs: GrowthOutputs, report: Report | None) -> Returns:
        job, tally, plan = self.job, self.tally, ensemble.plan
        self._warn_of_timing(plan)
        levels = range(int(np.flatnonzero(tally.start_histogram + tally.histogram.mean)[-1]) + 1)
        rows = zip(levels, tally.start_histogram, tally.histogram.mean, tally.histogram.sd)
        write_table(job, own.HISTOGRAM, ("floors", "start_share", "mean_share", "sd"), rows)
        steps, (mean, sd) = np.arange(plan.start_year, plan.years[-1] + 1), tally.over_time()
        write_table(
            job, own.MEAN_HEIGHT, ("year" if self.dated else "period", "mean_floors", "sd"), zip(steps, mean, sd)
        )
        changes = [(change, tally.timing(k)) for k, change in enumerate(self.values.get(CHANGES) or ())]
        self._write_changes(changes, plan)
        self._write_classes(steps)
        self._write_maps(outputs)
        if report:
            from .report import add_heights
            from .transitions_report import add_transitions, shown_periods

            add_heights(report, tally, steps, self.dated, changes)
            periods = shown_periods(tally.histories.first, tally.first_means)
            model, seed = Heights(ensemble.land), run_seed(job[SEED], 0)
            stages = model.stages(self.values, plan, seed, periods) if tally.histories.timings() else {}
            add_transitions(report, tally, steps, self.dated, stages)
        letter, runs = tally.commonest_class()
        return {
            own.MEAN_FLOORS_END: mean[-1],
            own.HEIGHT_CLASS: letter,
            own.CLASS_SHARE: runs / tally.runs,
            own.STEADY_PERIOD: np.nan if tally.still_growing else tally.steady_period.mean,
            own.CLASS_PATH: tally.histories.commonest_path()[0] if tally.histories.first else None,
        }

    def _write_classes(self, steps: Array) -> None:
        job, histories = self.job, self.tally.histories
        if job.wants(own.CLASS_TABLE, own.TRANSITIONS):
            shares = (f"share_{letter}" for letter in CLASSES)
            header = ("year" if self.dated else "period", "height_class", "first_run_class", *shares)
            rows = zip(steps, histories.commonest, histories.first, *histories.shares.T)
            write_table(job, own.CLASS_TABLE, header, rows)
            timings = ((pair[0], pair[1], *timing) for pair, timing in histories.timings(int(steps[0])).items())
            write_table(job, own.TRANSITIONS, ("from_class", "to_class", *Timing._fields), timings)

    def _write_changes(self, changes: list[tuple[ScheduledChange, Timing]], plan: Plan) -> None:
        if changes:
            header = ("year" if self.dated else "period", "when", "sets", *Timing._fields)
            rows = ((change.year, *described(change), *timing) for change, timing in changes)
            write_table(self.job, own.CHANGE_TIMES, header, rows)
        for change, timing in changes:
            if change.when and not timing.runs and change.year <= plan.years[-1]:
                self.feedback.warn(
                    f"No run met the schedule's condition {change.when}, so that row had no effect. Change its "
                    "limit, or run for longer."
                )

    def _warn_of_timing(self, plan: Plan) -> None:
        growing, steady = self.tally.still_growing, self.tally.steady_period.mean
        if growing and not self.dated and plan.quota is None:
            self.feedback.warn(
                f"{growing} runs were still growing after {plan.steps} periods. For a steady state, set more."
            )
        late = [change.year for change in self.values.get(CHANGES) or () if change.year - plan.start_year > steady + 1]
        if late and late[0] <= plan.years[-1]:
            self.feedback.warn(
                f"The mean run stopped growing after {steady:.0f} periods, before the schedule's change at "
                f"{late[0]}. A frozen city starts again only with an Interaction of 0, or an amount of growth."
            )

    def _write_maps(self, outputs: GrowthOutputs) -> None:
        job, tally, start = self.job, self.tally, self.tally.start
        if job.wants(own.EXCEEDANCE):
            outputs.write_map(own.EXCEEDANCE, f"chance of over {tally.exceed} floors", *tally.exceedance())
        if tally.floor_sums is not None:
            mean = masked(tally.floor_sums / tally.runs, start.valid, "float32")
            outputs.write_map(own.MEAN_FLOORS, "mean floors", mean, mean_floors_style(float(mean.max())))
        if job.wants(own.FLOORS):
            outputs.write_map(own.FLOORS, "floors", masked(tally.first_run, start.valid, "int16"), tally.style())
        if job.wants(own.BUILDINGS):
            shapes, before, after = building_shapes(start, tally.first_run)
            columns = {"floors": after, "added": after - before, "height_m": after * float(job[FLOOR_HEIGHT])}
            style = replace(tally.style(), entries=tally.style().entries[1:])
            features = Features(start.grid.crs, shapes, columns, style, "floors", "height_m")
            write_vector(job, own.BUILDINGS, outputs.name("in 3D"), features)


def run(job: Job) -> Returns:
    return HeightSimulation(job).run()
