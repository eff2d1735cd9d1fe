"""The sleuth tool's job: the standard simulation, which growth type built what, and land cover."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Array
from ...compute.ensemble import Ensemble, Moments
from ...compute.executors import worker_count
from ...framework.errors import UserError
from ...framework.job import Job
from ...io.layers.memory import check_fits
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...landscape import Landscape
from ...models.protocol import Run
from ...models.sleuth.land_cover import BYTES_PER_CELL_AND_WORKER, CoverVotes, SleuthWithCover, class_counts, painted
from ...models.sleuth.years import KINDS
from ...report.page import Report
from ..common.growth_outputs import GrowthOutputs
from ..common.simulation import Simulation, memory_per_cell
from .land_cover import append_class_counts, cover_maps, read_land_cover

_LABELS = ("Spontaneous", "New centre", "Edge", "Road-influenced")
GROWTH_TYPES = styles.categories("Growth type", _LABELS)
COVER_MAPS = {"LAND_COVER": "land cover", "UNCERTAINTY": "land-cover uncertainty"}
_COVER_LAYERS = ("COVER_BEFORE", "COVER_START")


class SleuthSimulation(Simulation):
    label_output = "GROWTH_TYPE"

    def finish(self, ensemble: Ensemble, outputs: GrowthOutputs, report: Report | None) -> dict[str, Any]:
        if self.job.wants("GROWTH_TYPE"):
            kinds = outputs.on_new_cells(ensemble.labels() + 1, "uint8")
            outputs.write_map("GROWTH_TYPE", "growth type", kinds, GROWTH_TYPES)
        if report:
            totals = np.array([outputs.series(f"total_{kind}")[0][-1] for kind in KINDS])
            report.heading("Growth types")
            report.table(
                ("Type", "Cells in the mean run", "Share"),
                [
                    (label, round(cells), f"{cells / max(totals.sum(), 1e-9):.1%}")
                    for label, cells in zip(_LABELS, totals)
                ],
            )
        return {}


class CoverSimulation(SleuthSimulation):
    """With the Deltatron model."""

    def model_class(self) -> Any:
        return SleuthWithCover

    def load(self) -> tuple[Landscape, int | None]:
        job = self.job
        land, year = super().load()
        region: Any = self.region
        self.cover = read_land_cover(region, land)
        latest = region.layer("COVER_START")
        if year is not None and latest.source.year not in (None, year):
            self.feedback.warn(f"By its name, {latest.name} is not of {year}. It is used as that year's land cover.")
        classes, workers = len(self.cover.classes), min(worker_count(job["WORKERS"]), job["RUNS"])
        extra = 2 * classes + workers * BYTES_PER_CELL_AND_WORKER
        check_fits(land.grid, latest.name, memory_per_cell(job, self.spec) + extra)
        self.counts = Moments()
        self.votes = CoverVotes(classes, land.grid.shape, job["RUNS"]) if job.wants(*COVER_MAPS, "REPORT") else None
        land, self.values = self.cover.attach(land, self.values, self.cover.second)
        return land, year

    def observe(self, run: Run) -> None:
        self.counts.add(run.state.counts)
        if self.votes:
            self.votes.add(run.state)

    def finish(self, ensemble: Ensemble, outputs: GrowthOutputs, report: Report | None) -> dict[str, Any]:
        numbers, classes = super().finish(ensemble, outputs, report), self.cover.classes
        start = class_counts(painted(ensemble.land, self.values["TRANSITIONS"]), len(classes) + 1)[:-1]
        mean, sd = np.vstack([start, self.counts.mean]), np.vstack([0 * start, self.counts.sd])
        if self.job.wants("STATISTICS"):
            append_class_counts(self.job, classes, ensemble.plan.start_year, mean, sd)
        layers = cover_maps(classes, self.votes) if self.votes else []
        for (output, what), layer in zip(COVER_MAPS.items(), layers):
            outputs.write_map(output, what, *layer)
        if report:
            self._describe(report, ensemble.land, layers, np.array([mean[0], mean[-1], sd[-1]]))
        return numbers

    def _describe(self, report: Report, land: Landscape, layers: list[tuple[Array, Style]], cells: Array) -> None:
        from ...report.maps import raster_map

        names = [item.name for item in self.cover.classes]
        report.heading("Land cover")
        for layer, caption in zip(layers, ("Each cell's most frequent class at the end.", "Where the runs disagree.")):
            report.figure(raster_map(land.grid, land.valid, [layer]), caption)
        report.table(
            ("Class", "Role", "km² at the start", "km² at the end", "sd"),
            zip(names, [item.role for item in self.cover.classes], *(cells * land.grid.cell_km2)),
        )
        report.table(
            ("From", *(f"To {item.code}" for item in self.cover.classes)),
            [
                (name, *(f"{share:.1%}" for share in shares[:-1]))
                for name, shares in zip(names, self.values["TRANSITIONS"].chance)
            ],
            "Change between the two maps. Each share is the chance that an attempt at that change succeeds.",
        )


def run(job: Job) -> dict[str, Any]:
    missing = [job.tool.parameter(name).title for name in _COVER_LAYERS if not job[name]]
    if len(missing) == 1 or (missing and (job.wants(*COVER_MAPS) or job["URBAN_CLASSES"] or job["FIXED_CLASSES"])):
        raise UserError(
            f"Land cover needs maps of two dates. Give {' and '.join(missing)}, or clear the other land-cover settings "
            "and outputs."
        )
    if not missing and job.wants(*COVER_MAPS, "STATISTICS", "REPORT"):
        return CoverSimulation(job).run()
    if not missing:
        job.feedback.warn("Land cover is not simulated, as no output shows it. Ask for Land cover (LAND_COVER).")
    return SleuthSimulation(job).run()
