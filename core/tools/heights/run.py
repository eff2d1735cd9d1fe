"""The heights tool's job: the standard simulation, and how high everything is built."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np

from ...analysis.heights import CLASSES, height_profile, histogram
from ...arrays import Array
from ...compute.ensemble import Ensemble, Moments
from ...framework.errors import UserError
from ...framework.job import Job
from ...io.layers.region import Region
from ...io.outputs import styles
from ...io.outputs.writing import masked
from ...landscape import Landscape
from ...models.heights.model import BY_LAYER, PERIODS, Heights, random_start, steady_period
from ...models.protocol import Plan, Run
from ...report.page import Report
from ..common.growth_outputs import GrowthOutputs
from ..common.outputs import write_table, write_vector
from ..common.simulation import Simulation, memory_per_cell
from . import inputs as declared
from .outputs import floors_style
from .reading import HeightMap, building_shapes, height_region, read_cell_values, read_heights
from .schedule import read_schedule

_SCHEDULED = (
    declared.INERTIA,
    declared.INTERACTION,
    declared.NOISE,
    declared.MEAN_THRESHOLD,
    declared.STEP_FLOORS,
    declared.MAX_FLOORS,
)
_PLACES = ("AREA", "ZONING", *(f"{name}_LAYER" for name in ("COVERAGE", *BY_LAYER)), "DEM", "SLOPE")
"""For a random start, the first of these that is given sets the grid."""


class _Tally:
    """The runs' heights, reduced as they arrive."""

    def __init__(self, job: Job, start: HeightMap) -> None:
        self._job, self._start = job, start
        self.first, self.before = start.floors, _padded(histogram(start.floors, start.valid))
        self.classes: Counter[str] = Counter()
        self.histogram, self.series, self.steady = Moments(), Moments(), Moments()
        self.unfinished = 0
        shape = start.grid.shape
        self.total = np.zeros(shape, np.uint32) if job.wants("MEAN_FLOORS") else None
        self.exceeding = np.zeros(shape, np.uint32) if job.wants("EXCEEDANCE", "REPORT") else None

    def add(self, run: Run) -> None:
        floors = run.state
        if not self.classes:
            self.first = floors
        profile = height_profile(floors, self._start.valid, self._job["TALL_FLOORS"])
        self.classes[profile.height_class] += 1
        self.histogram.add(_padded(profile.histogram))
        self.series.add(np.asarray(run.series)[:, 0])
        self.steady.add(steady_period(run))
        self.unfinished += steady_period(run) == len(run.ends)
        if self.total is not None:
            self.total += floors.view(np.uint16)
        if self.exceeding is not None:
            self.exceeding += floors > self._job["EXCEED_FLOORS"]


def _padded(shares: Array) -> Array:
    return np.pad(shares, (0, int(declared.MAX_FLOORS.maximum or 0) + 1 - len(shares)))


class HeightSimulation(Simulation):
    start: HeightMap
    tally: _Tally
    year: int | None = None
    """The date of the layer that gave the start."""

    def load(self) -> tuple[Landscape, int | None]:
        land, self.year = super().load()
        return self._prepared(land, self.region), self.year

    def blank(self) -> Landscape:
        """Any start without an urban layer."""
        job, memory = self.job, memory_per_cell(self.job, self.spec)
        self.year = job["START_YEAR"]
        base = next((name for name in _PLACES if job[name]), None)
        if job["HEIGHTS"]:
            self.region = height_region(job, memory)
            if self.year is None and job["HEIGHTS"].year and (job["END_YEAR"] or job["DEMAND"]):
                self.year = job["HEIGHTS"].year
                self.feedback.assume(f"The start year is {self.year}, from {job['HEIGHTS'].name}.")
        elif base:
            self.region = Region(job, memory, base, margin=0)
        else:
            return self._prepared(super().blank(), None)
        region = self.region
        return self._prepared(region.landscape(np.zeros_like(region.area), region.area, self.year), region)

    def _prepared(self, land: Landscape, region: Region | None) -> Landscape:
        """Add the layers of zoning and parameters, and the floors at the start."""
        job, heights = self.job, None
        self.values["WRAP"] = job["EDGES"] == "wrap" or (job["EDGES"] == "auto" and region is None)
        if region:
            land = replace(land, layers=self._parameter_layers(region))
        elif self.values["WRAP"]:
            self.feedback.assume("The blank grid wraps round at its edges.")
        if region and job["HEIGHTS"]:
            heights = read_heights(region)
            valid = land.valid & (heights.valid | bool(job["URBAN"]))
            urban = (land.urban | (heights.floors > 0)) & valid
            land = replace(land, valid=valid, urban=urban, layers={**land.layers, "floors": heights.floors})
        elif not job["URBAN"]:
            land = random_start(land, self.values, job["SEED"])
            self.feedback.assume(f"All runs start from the same {np.count_nonzero(land.urban):,} random buildings.")
        if unknown := np.count_nonzero(land.urban & (land.layers.get("floors", 0) == 0)):
            self.feedback.assume(
                f"{unknown:,} urban cells have no height, and start at {job['STEP_FLOORS']} floors or their cap."
            )
        floors = Heights(land).start(self.values)
        self.start = HeightMap("Start", land.grid, floors, land.valid, heights.footprints if heights else None)
        self.tally = _Tally(job, self.start)
        return land

    def _parameter_layers(self, region: Region) -> dict[str, Array]:
        job = self.job
        if job["COVERAGE_LAYER"] and (job["HEIGHTS"] or job["URBAN"]):
            self.feedback.warn("Coverage layer is for a random start, so beside a map of the city it has no effect.")
        if job["INTERACTION_LAYER"] and job["RULE"] == "mean_height":
            self.feedback.warn("The mean_height rule does not use Interaction, so its layer has no effect.")
        layers = {
            name: read_cell_values(region, f"{name}_LAYER", f"{name}_FIELD", getattr(declared, name))
            for name in ("COVERAGE", *BY_LAYER)
        }
        layers["cap"] = read_cell_values(region, "ZONING", "ZONING_FIELD", declared.MAX_FLOORS)
        if layers["cap"] is not None and np.nanmax(layers["cap"]) > job["MAX_FLOORS"]:
            self.feedback.warn(f"The zoning allows more than Greatest height, {job['MAX_FLOORS']} floors, which wins.")
        return {name: values for name, values in layers.items() if values is not None}

    def plan(self, land: Landscape, year: int | None) -> Plan:
        job, periods = self.job, self.job["PERIODS"]
        if periods and job["END_YEAR"] is not None:
            raise UserError("Periods (PERIODS) and End year (END_YEAR) each state how long to run. Keep one of them.")
        if periods and self.year is not None:
            job.values["END_YEAR"], job.values["PERIODS"] = self.year + periods, None
        plan = super().plan(land, self.year)
        if not self.dated:
            steps = periods or (PERIODS if plan.total is None else plan.steps)
            plan = Plan(0, steps) if plan.total is None else Plan.even(0, steps, plan.total)
        if job["SCHEDULE"]:
            self.values["CHANGES"] = read_schedule(job["SCHEDULE"], _SCHEDULED, plan, self.feedback)
        return plan

    def observe(self, run: Run) -> None:
        self.tally.add(run)

    def trust(self) -> str:
        origin = "come from a model file" if self.stored else "were not fitted to this place by this run"
        return (
            f"The parameters {origin}. The automaton shows what kinds of skyline simple rules make, and has not been "
            "shown to predict which buildings will rise. Probabilities show only how runs differ by chance."
        )

    def finish(self, ensemble: Ensemble, outputs: GrowthOutputs, report: Report | None) -> dict[str, Any]:
        job, tally, plan = self.job, self.tally, ensemble.plan
        self._warn_of_timing(plan)
        before = tally.before
        levels = range(int(np.flatnonzero(before + tally.histogram.mean)[-1]) + 1)
        rows = zip(levels, before, tally.histogram.mean, tally.histogram.sd)
        write_table(job, "HISTOGRAM", ("floors", "start_share", "mean_share", "sd"), rows)
        steps = np.arange(plan.start_year, plan.years[-1] + 1)
        mean, sd = np.r_[self.start.floors[self.start.valid].mean(), tally.series.mean], np.r_[0, tally.series.sd]
        write_table(job, "MEAN_HEIGHT", ("year" if self.dated else "period", "mean_floors", "sd"), zip(steps, mean, sd))
        self._write_maps(outputs)
        letter, runs = min(tally.classes.items(), key=lambda item: (-item[1], item[0]))
        if report:
            from .report import rise

            report.put_off("Built land")
            report.key_figures(
                (f"{mean[0]:.2f} to {mean[-1]:.2f}", "mean floors, empty cells included"),
                (f"Class {letter}", f"{CLASSES[letter]} ({runs} of {job['RUNS']} runs)"),
                (f"{tally.steady.mean:,.0f}", "periods of growth in the mean run"),
            )
            shown = slice(None if self.dated else int(tally.steady.mean + 3 * tally.steady.sd) + 3)
            named = [("At the start", before), ("At the end", tally.histogram.mean)]
            report.figure(
                rise(steps[shown], "Year" if self.dated else "Period", mean[shown], sd[shown], named),
                "Means over the runs; the band is two standard deviations each way.",
            )
            self._report_maps(report)
        return {
            "MEAN_FLOORS_END": mean[-1],
            "HEIGHT_CLASS": letter,
            "CLASS_SHARE": runs / job["RUNS"],
            "STEADY_PERIOD": np.nan if tally.unfinished else tally.steady.mean,
        }

    def _warn_of_timing(self, plan: Plan) -> None:
        tally = self.tally
        if tally.unfinished and not self.dated and plan.quota is None:
            self.feedback.warn(
                f"{tally.unfinished} runs were still growing after {plan.steps} periods. For a steady state, set more."
            )
        late = [year for year, _ in self.values.get("CHANGES", ()) if year - plan.start_year > tally.steady.mean + 1]
        if late and late[0] <= plan.years[-1]:
            self.feedback.warn(
                f"The mean run stopped growing after {tally.steady.mean:.0f} periods, before the schedule's change at "
                f"{late[0]}. A frozen city starts again only with an Interaction of 0, or an amount of growth."
            )

    def _floors_style(self, caption: str = "Floors") -> styles.Style:
        return floors_style(self.tally.before, self.tally.histogram.mean, caption=caption)

    def _exceedance(self) -> tuple[Array, styles.Style]:
        share = np.asarray(self.tally.exceeding) / np.float32(self.job["RUNS"])
        caption = f"Chance of over {self.job['EXCEED_FLOORS']} floors"
        return masked(share, self.start.valid, "float32"), styles.probability(caption)

    def _write_maps(self, outputs: GrowthOutputs) -> None:
        job, tally, valid = self.job, self.tally, self.start.valid
        if job.wants("EXCEEDANCE"):
            outputs.write_map("EXCEEDANCE", f"chance of over {job['EXCEED_FLOORS']} floors", *self._exceedance())
        if tally.total is not None:
            mean = masked(tally.total / job["RUNS"], valid, "float32")
            outputs.write_map("MEAN_FLOORS", "mean floors", mean, self._floors_style("Mean floors"))
        if job.wants("FLOORS"):
            outputs.write_map("FLOORS", "floors", masked(tally.first, valid, "int16"), self._floors_style())
        if job.wants("BUILDINGS"):
            shapes, before, after = building_shapes(self.start, tally.first)
            columns = {"floors": after, "added": after - before, "height_m": after * float(job["FLOOR_HEIGHT"])}
            style, crs = self._floors_style(), self.start.grid.crs
            style = replace(style, entries=style.entries[1:])
            write_vector(job, "BUILDINGS", outputs.name("in 3D"), crs, shapes, columns, style, "floors", "height_m")

    def _report_maps(self, report: Report) -> None:
        from ...report.maps import raster_map

        grid, valid = self.start.grid, self.start.valid
        for layer, caption in (
            ((self.start.floors, self._floors_style()), "Floors at the start."),
            ((self.tally.first, self._floors_style()), "Floors at the end of the first run: one possible skyline."),
            (self._exceedance(), "The share of the runs in which a cell ends above that height."),
        ):
            report.figure(raster_map(grid, valid, [layer]), caption)
        report.table(
            ("Class", "Form", "Runs"), [(letter, text, self.tally.classes[letter]) for letter, text in CLASSES.items()]
        )


def run(job: Job) -> dict[str, Any]:
    return HeightSimulation(job).run()
