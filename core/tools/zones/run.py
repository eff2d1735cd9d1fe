"""The zones tool's job."""

from __future__ import annotations

import numpy as np

from ...framework.job import Job
from ...framework.tool import Returns
from ...io.outputs.writing import Features, masked
from ...io.themes.urban import output_of
from ...io.themes.zones import read_zones
from ...report.page import Report
from ..common.outputs import write_raster, write_table, write_vector
from ..common.parameters import REPORT, URBAN, ZONE_FIELD, ZONES
from ..common.region import JobRegion
from . import declaration as own
from .reading import read_scenarios
from .styles import DIFFERENCE_STYLE, zone_style
from .table import check_cover, tabulate, totals_of


def run(job: Job) -> Returns:
    feedback, region = job.feedback, JobRegion(job, 48, base=own.PROBABILITY)
    (polygons,) = region.vectors(ZONES)
    zones = read_zones(polygons, job[ZONE_FIELD], region.grid, job[own.MERGE])
    job.settle(own.NAMED, job[ZONE_FIELD] or any(str(field).casefold() == "name" for field in polygons.frame.columns))
    job.settle(own.NOT_A_RESULT, all(output_of(layer) != "RESULT" for layer in region.opened(URBAN)))
    feedback.progress(0.2)
    scenarios = read_scenarios(region)
    feedback.progress(0.4)
    table = tabulate(zones, scenarios)
    feedback.progress(0.55)
    totals = totals_of(zones, scenarios)
    check_cover(zones, scenarios, table, totals, feedback)
    feedback.progress(0.7)
    job.heading = f"Growth by zone of {zones.layer}"
    columns, compared = table.columns, table.diff_km2 is not None
    write_table(job, own.TABLE, ("zone", *columns), zip(zones.names, *columns.values()))
    field = "diff_km2" if compared else "new_km2"
    style = zone_style(columns[field], compared)
    features = Features(zones.grid.crs, zones.shapes, {"zone": zones.names, **columns}, style, field)
    write_vector(job, own.POLYGONS, "Growth by zone", features)
    if job.wants(own.DIFFERENCE) and compared:
        difference = masked(scenarios.difference, scenarios.forecast, "float32")
        write_raster(job, own.DIFFERENCE, "Difference between scenarios", zones.grid, difference, DIFFERENCE_STYLE)
    if job.wants(REPORT):
        from .report import write_report

        write_report(Report(job, f"Expected growth by zone of {zones.layer}"), zones, scenarios, table, totals)
    return {
        own.ZONE_COUNT: len(zones.names),
        own.URBAN_KM2: totals.urban,
        own.NEW_KM2: totals.new,
        own.OUTSIDE_KM2: max(0.0, round(totals.everywhere - totals.new, 9)),
        own.OTHER_KM2: totals.other,
        own.DIFFERENCE_KM2: totals.difference,
        own.TOP_ZONE: zones.names[int(np.nanargmax(table.new_km2))] if totals.new else None,
    }
