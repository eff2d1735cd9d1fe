"""The sleuth tool's job: the standard simulation, which growth type built what, and land cover."""

from __future__ import annotations

import numpy as np

from ...compute.ensemble import Ensemble, Moments
from ...compute.executors import worker_count
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.tool import Returns
from ...io.grid.memory import check_fits
from ...io.themes.urban import year_of
from ...landscape import Landscape
from ...models.protocol import Model, Run
from ...models.sleuth.land_cover import (
    BYTES_PER_CELL_AND_WORKER,
    TRANSITIONS,
    CoverVotes,
    SleuthWithCover,
    class_counts,
    starting_cover,
)
from ...report.page import Report
from ..common.growth_outputs import GrowthOutputs
from ..common.parameters import REPORT, RUNS, START_YEAR, STATISTICS, WORKERS
from ..common.region import JobRegion
from ..common.simulation import Simulation, memory_per_cell
from .declaration import COVER_BEFORE, COVER_START, FIXED_CLASSES, GROWTH_TYPE, LAND_COVER, UNCERTAINTY, URBAN_CLASSES
from .land_cover import read_land_cover
from .outputs import append_class_counts, write_cover, write_growth_types
from .report import describe_classes, describe_cover, describe_growth_types

_COVER_MAPS = (LAND_COVER, UNCERTAINTY)


class SleuthSimulation(Simulation):
    label_output = GROWTH_TYPE

    def finish(self, ensemble: Ensemble, outputs: GrowthOutputs, report: Report | None) -> Returns:
        if self.job.wants(GROWTH_TYPE):
            write_growth_types(outputs, ensemble)
        if report:
            describe_growth_types(report, outputs)
        return {}


class CoverSimulation(SleuthSimulation):
    """With the Deltatron model."""

    def model_class(self) -> type[Model]:
        return SleuthWithCover

    def load(self) -> tuple[Landscape, int | None]:
        job = self.job
        self.region = region = JobRegion(job, memory_per_cell(job, self.spec))
        land, year = region.study().start(job[START_YEAR])
        before, latest = (raster for date in (COVER_BEFORE, COVER_START) if (raster := region.raster(date)))
        self.cover = read_land_cover(region, land, before, latest, job[URBAN_CLASSES], job[FIXED_CLASSES])
        if year is not None and year_of(latest) not in (None, year):
            self.feedback.warn(f"By its name, {latest.name} is not of {year}. It is used as that year's land cover.")
        classes, workers = len(self.cover.classes), min(worker_count(job[WORKERS]), job[RUNS])
        extra = 2 * classes + workers * BYTES_PER_CELL_AND_WORKER
        check_fits(land.grid, latest.name, memory_per_cell(job, self.spec) + extra)
        self.counts = Moments()
        self.votes = CoverVotes(classes, land.grid.shape, job[RUNS]) if job.wants(*_COVER_MAPS, REPORT) else None
        land, self.values = self.cover.attach(land, self.values, self.cover.second)
        return land, year

    def observe(self, run: Run) -> None:
        self.counts.add(run.state.counts)
        if self.votes:
            self.votes.add(run.state)

    def finish(self, ensemble: Ensemble, outputs: GrowthOutputs, report: Report | None) -> Returns:
        numbers, classes = super().finish(ensemble, outputs, report), self.cover.classes
        land, transitions = ensemble.land, self.values[TRANSITIONS]
        start = class_counts(starting_cover(land, transitions), len(classes) + 1)[:-1]
        mean, sd = np.vstack([start, self.counts.mean]), np.vstack([0 * start, self.counts.sd])
        if self.job.wants(STATISTICS):
            append_class_counts(self.job.path(STATISTICS), classes, ensemble.plan.start_year, mean, sd)
        layers = write_cover(outputs, classes, self.votes) if self.votes else []
        if report:
            describe_cover(report, land, layers)
            km2 = np.array([mean[0], mean[-1], sd[-1]]) * land.grid.cell_km2
            describe_classes(report, classes, km2, transitions.chance)
        return numbers


def run(job: Job) -> Returns:
    missing = [date.title for date in (COVER_BEFORE, COVER_START) if not job[date]]
    if len(missing) == 1 or (missing and (job.wants(*_COVER_MAPS) or job[URBAN_CLASSES] or job[FIXED_CLASSES])):
        raise UserError(
            f"Land cover needs maps of two dates. Give {' and '.join(missing)}, or clear the other land-cover settings "
            "and outputs."
        )
    if not missing and job.wants(*_COVER_MAPS, STATISTICS, REPORT):
        return CoverSimulation(job).run()
    return SleuthSimulation(job).run()
