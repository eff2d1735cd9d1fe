"""The fractal tool's job."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...analysis.fractal.form import Centre, central_cell, urban_neighbours
from ...analysis.labelling import label
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.job import Job
from ...framework.tool import Returns
from ...io.grid.ground import crs_name
from ...report.page import Report
from ..common.circumstances import SEVERAL_MAPS, TIMES_KNOWN
from ..common.map_series import UrbanMap, name_of_maps, read_maps
from ..common.measures import ALL_MAPS, returned, write_measures
from ..common.measuring import COMPARE, CONNECTIVITY, PERIODS
from ..common.outputs import write_table
from ..common.parameters import REPORT, URBAN
from .beside import read_beside, without_beside
from .declaration import ACCOUNTS, CENTRE, FIT_FROM, FIT_TO, GROWTH_KNOWN, OUTSIDE, PROFILES, STAGES
from .growth import GrowthHistory, Stages
from .measures import LEAST_CELLS, FitOptions, MapForm, explain_missing, measure_map

_BYTES_PER_CELL = 150


def run(job: Job) -> Returns:
    feedback, options = job.feedback, FitOptions(job[FIT_FROM], job[FIT_TO], int(job[CONNECTIVITY]))
    if options.nearest is not None and options.farthest is not None and options.nearest >= options.farthest:
        raise UserError(f"Fit from (FIT_FROM) is {options.nearest:g} m. Make it less than Fit to (FIT_TO).")
    maps, series = read_maps(without_beside(job), _BYTES_PER_CELL)
    job.settle(SEVERAL_MAPS, len(job.listed(URBAN)) > 1 or (series and job[COMPARE] == "series"))
    job.settle(TIMES_KNOWN, any(found.arrival is not None for found in maps))
    if not maps[-1].urban.any():
        raise UserError(f"The last map, {maps[-1].name}, has no urban cell to measure. Leave it out.")
    maps = [found for found in maps if found.urban.any()]
    feedback.progress(0.1)
    centres = [_centre(found, job[CENTRE], feedback) for found in (maps[:1] if series else maps)]
    centres *= len(maps) if series else 1
    corrected = _edge_corrected(maps, job[OUTSIDE], feedback)
    results = []
    for found, centre in zip(maps, centres):
        results.append(measure_map(found, centre, options, corrected, feedback))
        feedback.progress(0.1 + 0.7 * len(results) / len(maps))
    _check_coherence(maps[-1], options, feedback)
    if series:
        growths = _growth_of_series(maps, centres[0], feedback)
    else:
        growths = _growth_of_each(maps, centres, job[PERIODS], feedback)
    taken = list(dict.fromkeys([*(found.name for found in maps), ALL_MAPS, name_of_maps(job)]))
    others = read_beside(job, taken, _BYTES_PER_CELL) if growths else []
    cities = [*(growth.stages for growth in growths), *others]
    measured = [(result.map.name, [*result.dimensions, *result.form, *result.other_ranges]) for result in results]
    in_time = [(growth.name, growth.measures + growth.by_period) for growth in growths]
    write_measures(job, [*measured, *in_time, *((city.name, [city.measure]) for city in others)])
    write_table(job, PROFILES, ("map", "profile", "band", "radius_m", "urban_cells", "all_cells"), _bands(results))
    if growths:
        header = ("map", "period", "band", "radius_m", "cells", "within_radius", "up_to_period", "cumulative")
        write_table(job, ACCOUNTS, header, _accounts(growths))
        write_table(job, STAGES, ("map", "stage", "urban_cells", "perimeter_cells", "cell_size_m"), _stages(cities))
    job.settle(GROWTH_KNOWN, growths)
    latest = [growth for growth in growths if series or growth.name == maps[-1].name]
    _check_dimensions(results[-1], feedback)
    if job.wants(REPORT):
        from .report import write_report

        report = Report(job, f"Fractal form of {name_of_maps(job)}")
        named = [replace(city, name=name_of_maps(job)) if city.name == ALL_MAPS else city for city in cities]
        write_report(report, results, growths, named, series, job[PERIODS])
    return {**returned([*measured[-1][1], *(item for growth in latest for item in growth.measures)])}


def _check_dimensions(result: MapForm, feedback: Feedback) -> None:
    if odd := [item.name for item in result.dimensions if item.value < 0 or item.value > 2.2]:
        feedback.warn(
            f"For {result.map.name}, {', '.join(odd)} fell outside 0 to 2, so it follows no power law over the fitted "
            "range. Look at the plots, and set Centre, Fit from and Fit to."
        )


def _centre(found: UrbanMap, chosen: str | None, feedback: Feedback) -> Centre:
    if chosen:
        return found.cell_at(chosen, CENTRE.title)
    oldest = found.before if found.before is not None and found.before.any() else found.urban
    if found.arrival is not None:
        oldest = found.urban & (found.arrival == found.arrival[found.urban].min())
    row, column = centre = central_cell(oldest, found.grid)
    a, _, c, _, e, f = found.grid.transform
    feedback.assume(
        f"The centre of {found.name} is the middle of the largest cluster of its oldest known land: "
        f"{c + a * (column + 0.5):.10g},{f + e * (row + 0.5):.10g} in {crs_name(found.grid.crs)}. Centre sets that."
    )
    return centre


def _edge_corrected(maps: list[UrbanMap], outside: str, feedback: Feedback) -> bool:
    """One rule for all the maps, so that they can be compared."""
    if outside != "auto":
        return outside == "unknown"
    cut = any((urban_neighbours(found.valid)[found.urban] < 8).any() for found in maps)
    feedback.assume(
        "Urban land reaches the map's edge or no-data, so densities are out of the mapped land only. Counts are not "
        "corrected, so prefer the dimensions from density."
        if cut
        else "Urban land stops short of the map's edge, so the land beyond is taken to be open."
    )
    return cut


def _check_coherence(found: UrbanMap, options: FitOptions, feedback: Feedback) -> None:
    """The papers measure one cluster. Say where a map is something else."""
    by_sides, by_corners = (label(found.urban, connectivity).sizes for connectivity in (4, 8))
    if options.connectivity == 4 and by_corners.max() > 2 * by_sides.max():
        feedback.warn(
            f"The largest cluster of {found.name} is held together by corners, so the envelope is that of a small part "
            "of it. Set Connectivity to 8 to measure it whole."
        )
    if options.farthest is None and by_corners.max() < by_corners.sum() / 2:
        feedback.warn(
            f"The largest cluster holds only {by_corners.max() / by_corners.sum():.0%} of the urban land of "
            f"{found.name}, even with corners joined, so the automatic range describes the region. For one city, set "
            "Fit to or a Study area."
        )


def _growth_of_series(maps: list[UrbanMap], centre: Centre, feedback: Feedback) -> list[GrowthHistory]:
    arrival = np.zeros(maps[0].grid.shape, np.int16)
    for index in reversed(range(len(maps))):
        arrival[maps[index].urban] = index
    ends = np.unique(arrival[maps[-1].urban])
    if np.count_nonzero(maps[-1].urban) < LEAST_CELLS:
        return []
    names = [maps[end].name for end in ends]
    growth = GrowthHistory.of(maps[-1], centre, arrival, ends, names, Stages.of_series(ALL_MAPS, maps))
    if not growth.stages.fit():
        feedback.info("Area on perimeter and the time-distance correlation need three or more different maps.")
    return [growth]


def _growth_of_each(
    maps: list[UrbanMap], centres: list[Centre], periods: int, feedback: Feedback
) -> list[GrowthHistory]:
    growths = []
    for found, centre in zip(maps, centres):
        if found.arrival is not None and np.count_nonzero(found.urban) >= LEAST_CELLS:
            growths.append(GrowthHistory.of_arrival(found, centre, found.arrival, periods))
            remedy = "They need three or more times, and over 100 cells."
            explain_missing(feedback, found.name, growths[-1].measures, remedy)
    return growths


def _stages(cities: list[Stages]) -> Iterator[tuple[object, ...]]:
    for city in cities:
        for row in zip(city.dates, city.areas, city.perimeters):
            yield city.name, *row, city.cell_size


def _bands(results: list[MapForm]) -> Iterator[tuple[object, ...]]:
    for result in results:
        for kind, profile in zip(("one_point", "two_point"), result.profiles):
            for band, row in enumerate(zip(profile.radius, profile.urban, profile.cells), 1):
                yield result.map.name, kind, band, *row


def _accounts(growths: list[GrowthHistory]) -> Iterator[tuple[object, ...]]:
    for growth in growths:
        accounts = growth.accounts
        tables = np.stack([accounts.counts, accounts.within_radius, accounts.up_to_period, accounts.cumulative], -1)
        for period, name in enumerate(growth.periods):
            for band, radius in enumerate(accounts.radius):
                yield growth.name, name, band + 1, radius, *tables[band, period]
