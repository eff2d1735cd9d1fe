"""The zones tool's job."""

from __future__ import annotations

import numpy as np

from ...framework.job import Job
from ...framework.tool import Returns
from ...io.outputs.writing import Features
from ...io.themes.zones import read_zones
from ...report.page import Report
from ..common.compared_runs import difference_map, read_runs
from ..common.drawn_runs import DrawnRuns
from ..common.outputs import write_raster, write_table, write_vector
from ..common.parameters import REPORT, URBAN, ZONE_FIELD, ZONES
from ..common.region import JobRegion
from ..common.zone_sums import ZoneSums
from . import declaration as own
from .styles import DIFFERENCE_STYLE, zone_style
from .table import ZoneDraws, tabulate, totals_of


def run(job: Job) -> Returns:
    feedback, region = job.feedback, JobRegion(job, 80, base=own.PROBABILITY)
    (polygons,) = region.vectors(ZONES)
    zones = read_zones(polygons, job[ZONE_FIELD], region.grid, job[own.MERGE])
    job.settle(own.NAMED, job[ZONE_FIELD] or any(str(field).casefold() == "name" for field in polygons.frame.columns))
    feedback.progress(0.2)
    runs = read_runs(region, own.PROBABILITY, own.OTHER)
    if runs.urban is None:
        feedback.assume(
            f"The area urban now is not known, as {runs.scenarios[0].name} has no data both on urban land and outside "
            f"the study area. Give {URBAN.title} to tell them apart."
        )
    feedback.progress(0.4)
    sums = ZoneSums(zones, runs, feedback)
    with feedback.stage(0.45, 0.7):
        draws = ZoneDraws(sums, runs, DrawnRuns(runs, feedback))
    table, totals = tabulate(sums, runs, draws), totals_of(sums, runs, draws)
    job.heading = f"Growth by zone of {zones.layer}"
    columns, compared = table.columns, table.diff_km2 is not None
    write_table(job, own.TABLE, ("zone", *columns), zip(zones.names, *columns.values()))
    field = "diff_km2" if compared else "new_km2"
    style = zone_style(columns[field], compared)
    features = Features(zones.grid.crs, zones.shapes, {"zone": zones.names, **columns}, style, field)
    write_vector(job, own.POLYGONS, "Growth by zone", features)
    if job.wants(own.DIFFERENCE) and compared:
        values = difference_map(runs, runs.scenarios[1])
        write_raster(job, own.DIFFERENCE, "Difference between scenarios", zones.grid, values, DIFFERENCE_STYLE)
    if job.wants(REPORT):
        from .report import write_report

        write_report(
            Report(job, f"Expected growth by zone of {zones.layer}"), zones, runs, table, totals, draws.description
        )
    return {
        own.ZONE_COUNT: len(zones.names),
        own.URBAN_KM2: totals.urban,
        own.NEW_KM2: totals.new.value,
        own.OUTSIDE_KM2: sums.outside(runs.scenarios[0].chance),
        own.OTHER_KM2: totals.other.value if totals.other else None,
        own.DIFFERENCE_KM2: totals.difference.value if totals.difference else None,
        own.TOP_ZONE: zones.names[int(np.nanargmax(table.new_km2))] if totals.new.value else None,
    }
