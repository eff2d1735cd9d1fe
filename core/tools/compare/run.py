"""The compare tool's job."""

from __future__ import annotations

import re

import numpy as np

from ...analysis.land.scenarios import likely
from ...arrays import Array
from ...framework.conditions import listing
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.source import Source
from ...framework.tool import Returns
from ...io.outputs import styles
from ...io.outputs.cover_tags import CLASS_CHANCES, LAND_COVER
from ...io.outputs.people_tags import PeopleRun, read_people_run
from ...io.outputs.run_tags import URBAN, read_tag
from ...io.outputs.writing import masked
from ...io.themes.urban import RESULT_TAG
from ...io.themes.zones import read_zones
from ...report.page import Report
from ..common.class_parameters import CARBON
from ..common.compared_runs import ComparedRun, ComparedRuns, difference_map, read_runs
from ..common.drawn_runs import DrawnRuns
from ..common.outputs import write_raster, write_table
from ..common.parameters import REPORT, ZONE_FIELD
from ..common.region import JobRegion
from ..common.scenario_parameters import BASELINE
from ..common.zone_sums import ZoneSums
from . import declaration as own
from . import lands
from .classes import are_class_runs, compare_classes
from .council import council_summary
from .indicators import HEADER as INDICATORS_HEADER
from .indicators import Indicators, UnitFigures
from .styles import IN_EVERY, IN_SOME, likely_style
from .summary import summarise
from .table import HEADER, ComparisonTable

_SETTINGS_TAG = "URBAN_GROWTH_PARAMETERS"


def run(job: Job) -> Returns:
    feedback, count, percent = job.feedback, len(job.listed(own.PROBABILITIES)), job[own.LIKELY_FROM]
    if count < 2 and not any(map(job.given, (own.ZONES, own.EXPOSURE, own.LAND_COVER))):
        raise UserError(
            f"{own.PROBABILITIES.title} holds only {job.listed(own.PROBABILITIES)[0].name}, and a comparison needs two "
            "or more. Give the baseline's probability first, and then each scenario's. One alone can be summed by "
            "zones, exposure or land cover."
        )
    by_class = all(
        read_tag(source, RESULT_TAG) in (LAND_COVER, CLASS_CHANCES) for source in job.listed(own.PROBABILITIES)
    )
    region = JobRegion(job, 8 + 4 * count if by_class else 112 + 72 * count, base=own.PROBABILITIES)
    job.settle(own.OF_CLASSES, are_class_runs(region))
    job.settle(own.OF_URBAN_LAND, not by_class)
    if by_class:
        job.settle(own.MORE_THAN_LAND, False)
        return compare_classes(job, region)
    runs = read_runs(region, own.PROBABILITIES)
    _check_runs(region, runs)
    job.settle(own.START_KNOWN, runs.urban is not None)
    feedback.progress(0.2)
    people = [_people_of(layer.source, run) for layer, run in zip(region.opened(own.PROBABILITIES), runs.scenarios)]
    pieces = _divide(job, region, runs, any(people))
    indicators = _indicators(job, region, runs, people, pieces[0])
    with feedback.stage(0.35, 0.6):
        table = ComparisonTable(runs, pieces, DrawnRuns(runs, feedback), indicators)
    agreement = _agreement(runs, percent / 100)
    likely_km2 = runs.grid.area_km2(agreement == IN_EVERY)
    summary = summarise(runs, table, likely_km2, percent)
    if indicators:
        indicators.finish()
        summary = [*council_summary(indicators), *summary]
        write_table(job, own.INDICATORS, INDICATORS_HEADER, indicators.rows())
    for text in summary:
        feedback.info(text)
    job.heading = f"Scenarios against {runs.scenarios[0].name}"
    write_table(job, own.TABLE, HEADER, (row.cells() for row in table.rows))
    _write_differences(job, runs)
    write_raster(job, own.LIKELY, own.LIKELY.label, runs.grid, agreement, likely_style(percent))
    feedback.progress(0.7)
    if job.wants(REPORT):
        from .report import write_report

        write_report(Report(job, job.heading), runs, table, summary, agreement, indicators)
    return {own.BASELINE_KM2: table.rows[0].new.value, own.LIKELY_KM2: likely_km2, own.SUMMARY: " ".join(summary)}


def _check_runs(region: JobRegion, runs: ComparedRuns) -> None:
    """Say what the rasters do not record, and warn if the first is a scenario: QGIS lists the latest run first."""
    feedback, names = region.feedback, [run.name for run in runs.scenarios]
    settings = [getattr(layer, "tags", {}).get(_SETTINGS_TAG, "") for layer in region.opened(own.PROBABILITIES)]
    inherits = [f'"{BASELINE.name}":' in text for text in settings]
    baselines = [name for name, text, made in zip(names, settings, inherits) if text and not made]
    if inherits[0] and baselines:
        feedback.warn(
            f"{names[0]} comes first and so is the baseline here, but it was made as a scenario. If {baselines[0]} is "
            f"the baseline, put that first in {own.PROBABILITIES.title}."
        )
    if runs.unrecorded:
        feedback.assume(
            f"There is no record of protected land, incentives and roads on the working grid for "
            f"{listing(runs.unrecorded, 'and')}, so changes to those cannot be drawn."
        )
    if runs.urban is None:
        feedback.assume(
            "Infill, edge and leapfrog growth are left out, as the land that was urban at the start is not recorded. "
            f"Give it in {own.URBAN.title}."
        )


def _divide(job: Job, region: JobRegion, runs: ComparedRuns, people: bool) -> list[list[lands.Lands]]:
    """For each scenario, the pieces of land that get a row. If there are `people`, that near stations does."""
    shared = [lands.whole(runs.grid)]
    zoned = [read_zones(polygons, job[ZONE_FIELD], runs.grid, merge=False) for polygons in region.vectors(own.ZONES)]
    sums = ZoneSums(zoned[0], runs, region.feedback) if zoned else None
    shared += lands.by_zone(sums) if sums else []
    if cover := region.raster(own.LAND_COVER):
        shared.append(lands.by_cover(cover, runs, region))
    shared += lands.exposed(region.opened(own.EXPOSURE), job[own.EXPOSURE_VALUES], sums, runs, region)
    if people or job.listed(own.STATIONS):
        shared += lands.near_stations(region.vectors(own.STATIONS), job[own.STATION_REACH], runs)
    job.settle(own.STATIONS_KNOWN, shared[-1].topic == lands.STATIONS)
    forms = []
    if runs.urban is not None:
        forms = list(lands.by_form(runs, runs.urban, job[own.INFILL_RADIUS], job[own.EDGE_DISTANCE]))
    return [[*shared, *forms[k : k + 1], *lands.by_change(one, runs)] for k, one in enumerate(runs.scenarios)]


def _people_of(source: Source, run: ComparedRun) -> PeopleRun | None:
    if run.setting is None or run.drawing is None:
        return None
    return read_people_run(source, run.setting & URBAN > 0, run.drawing.zones)


def _indicators(
    job: Job, region: JobRegion, runs: ComparedRuns, people: list[PeopleRun | None], pieces: list[lands.Lands]
) -> Indicators | None:
    """None unless some run counts people, or there is a cost or a table of carbon."""
    cover, path = region.raster(own.LAND_COVER), job[CARBON]
    carbon = lands.carbon_lost(cover, path, runs) if cover and path else None
    units = UnitFigures(job[own.CAPITAL_COST], job[own.YEARLY_COST], carbon)
    job.settle(own.MORE_THAN_LAND, wanted := any(people) or any(one is not None for one in units))
    topics = (lands.TOTAL, lands.ZONE, lands.NO_ZONE, lands.EXPOSED, lands.STATIONS)
    return Indicators(runs, people, [one for one in pieces if one.topic in topics], units) if wanted else None


def _agreement(runs: ComparedRuns, least: float) -> Array:
    each = [likely(scenario.chance, least) for scenario in runs.scenarios]
    classes = np.select([np.logical_and.reduce(each), np.logical_or.reduce(each)], [IN_EVERY, IN_SOME])
    return masked(classes, runs.compared, "uint8")


def _write_differences(job: Job, runs: ComparedRuns) -> None:
    baseline, *others = runs.scenarios
    numbered = list(enumerate(others, 1)) if job.wants(own.DIFFERENCES) else []
    for number, scenario in reversed(numbered):  # QGIS shows the last that is written
        words = re.findall(r"\w+", scenario.name.lower()[:40])
        file = own.DIFFERENCES.member("_".join(["difference", str(number), *words]) + ".tif")
        values = difference_map(runs, scenario)
        title = f"{scenario.name} against {baseline.name}"
        write_raster(job, file, title, runs.grid, values, styles.difference(), role=own.DIFFERENCES)
