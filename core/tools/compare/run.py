"""The compare tool's job."""

from __future__ import annotations

import re

import numpy as np

from ...analysis.land.scenarios import difference, likely
from ...arrays import Array
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.tool import Returns
from ...io.outputs.writing import masked
from ...io.themes.urban import output_of
from ...io.themes.zones import read_zones
from ...report.page import Report
from ..common.outputs import write_raster, write_table
from ..common.parameters import REPORT, ZONE_FIELD
from ..common.region import JobRegion
from . import declaration as own
from . import lands
from .reading import ComparedRuns, read_study
from .styles import DIFFERENCE_STYLE, IN_EVERY, IN_SOME, likely_style
from .summary import summarise
from .table import ComparisonTable, Row


def run(job: Job) -> Returns:
    feedback, count, percent = job.feedback, len(job.listed(own.PROBABILITIES)), job[own.LIKELY_FROM]
    if count < 2:
        raise UserError(
            f"{own.PROBABILITIES.title} holds only {job.listed(own.PROBABILITIES)[0].name}, and a comparison needs two "
            "or more. Give the baseline's probability first, and then each scenario's."
        )
    region = JobRegion(job, 96 + 56 * count, base=own.PROBABILITIES)
    job.settle(own.NOT_A_RESULT, all(output_of(layer) != "RESULT" for layer in region.opened(own.URBAN)))
    study = read_study(region)
    job.settle(own.START_KNOWN, study.urban is not None)
    feedback.progress(0.2)
    table = ComparisonTable(study, _divide(job, region, study))
    feedback.progress(0.5)
    agreement = _agreement(study, percent / 100)
    likely_km2 = study.grid.area_km2(agreement == IN_EVERY)
    summary = summarise(study, table, likely_km2, percent)
    for text in summary:
        feedback.info(text)
    job.heading = f"Scenarios against {study.scenarios[0].name}"
    write_table(job, own.TABLE, Row._fields, table.rows)
    _write_differences(job, study)
    write_raster(job, own.LIKELY, own.LIKELY.label, study.grid, agreement, likely_style(percent))
    feedback.progress(0.7)
    if job.wants(REPORT):
        from .report import write_report

        write_report(Report(job, job.heading), study, table, summary, agreement)
    return {own.BASELINE_KM2: table.rows[0].new_km2, own.LIKELY_KM2: likely_km2, own.SUMMARY: " ".join(summary)}


def _divide(job: Job, region: JobRegion, study: ComparedRuns) -> list[list[lands.Lands]]:
    """For each scenario, the pieces of land that get a row."""
    shared = [lands.whole(study.grid)]
    for polygons in region.vectors(own.ZONES):
        shared += lands.by_zone(read_zones(polygons, job[ZONE_FIELD], study.grid, merge=False), study, region)
    if cover := region.raster(own.LAND_COVER):
        shared.append(lands.by_cover(cover, study, region))
    shared += lands.exposed(region.opened(own.EXPOSURE), job[own.EXPOSURE_VALUES], study, region)
    forms = []
    if study.urban is not None:
        forms = list(lands.by_form(study, study.urban, job[own.INFILL_RADIUS], job[own.EDGE_DISTANCE]))
    return [[*shared, *forms[k : k + 1], *lands.by_change(one, study)] for k, one in enumerate(study.scenarios)]


def _agreement(study: ComparedRuns, least: float) -> Array:
    each = [likely(scenario.chance, least) for scenario in study.scenarios]
    classes = np.select([np.logical_and.reduce(each), np.logical_or.reduce(each)], [IN_EVERY, IN_SOME])
    return masked(classes, study.compared, "uint8")


def _write_differences(job: Job, study: ComparedRuns) -> None:
    baseline, *others = study.scenarios
    numbered = list(enumerate(others, 1)) if job.wants(own.DIFFERENCES) else []
    for number, scenario in reversed(numbered):  # QGIS shows the last that is written
        words = re.findall(r"\w+", scenario.name.lower()[:40])
        file = own.DIFFERENCES.member("_".join(["difference", str(number), *words]) + ".tif")
        values = masked(difference(scenario.chance, baseline.chance), study.compared, "float32")
        title = f"{scenario.name} against {baseline.name}"
        write_raster(job, file, title, study.grid, values, DIFFERENCE_STYLE, role=own.DIFFERENCES)
