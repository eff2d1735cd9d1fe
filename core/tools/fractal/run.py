"""The fractal tool's job."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...analysis.fractal_form import Centre, central_cell, urban_neighbours
from ...analysis.labelling import label
from ...analysis.regression import power_law
from ...framework.errors import UserError
from ...framework.job import Job
from ...io.layers.ground import crs_name
from ...report.page import Report, readable
from ..common.map_series import UrbanMap, read_maps, time_name
from ..common.measures import SERIES, Measure, returned, side_by_side, write_measures
from ..common.outputs import write_table
from .measures import ESTIMATES, LEAST_CELLS, PROFILES, Fractal, Growth, explain_missing, measure, measure_growth


def run(job: Job) -> dict[str, Any]:
    if None not in (job["FIT_FROM"], job["FIT_TO"]) and job["FIT_FROM"] >= job["FIT_TO"]:
        raise UserError(f"Fit from (FIT_FROM) is {job['FIT_FROM']:g} m. Make it less than Fit to (FIT_TO).")
    maps, series = read_maps(job, 150)
    if not maps[-1].urban.any():
        raise UserError(f"The last map, {maps[-1].name}, has no urban cell to measure. Leave it out.")
    maps = [found for found in maps if found.urban.any()]
    job.feedback.progress(0.1)
    centres = [_centre(job, maps[0])] * len(maps) if series else [_centre(job, found) for found in maps]
    corrected = _edge_corrected(job, maps)
    results = []
    for found, centre in zip(maps, centres):
        results.append(measure(job, found, centre, corrected))
        job.feedback.progress(0.1 + 0.7 * len(results) / len(maps))
    _check_coherence(job, maps[-1])
    growths = _growth_of_series(job, maps, centres[0]) if series else _growth_of_each(job, maps, centres)
    measured = [(result.map.name, [*result.dimensions, *result.form]) for result in results]
    write_measures(job, measured + [(growth.name, growth.measures + _by_period(growth)) for growth in growths])
    write_table(job, "PROFILES", ("map", "profile", "band", "radius_m", "urban_cells", "all_cells"), _bands(results))
    if growths:
        header = ("map", "period", "band", "radius_m", "cells", "within_radius", "up_to_period", "cumulative")
        write_table(job, "ACCOUNTS", header, _accounts(growths))
    elif job.wants("ACCOUNTS"):
        job.feedback.warn("Space-time accounts need a series of maps, or Year or order built, so none are written.")
    latest = [growth for growth in growths if series or growth.name == maps[-1].name]
    numbers = returned([*measured[-1][1], *(item for growth in latest for item in growth.measures)])
    _check_dimensions(job, maps[-1], numbers)
    if job.wants("REPORT"):
        _report(job, results, growths, series)
    return numbers


def _check_dimensions(job: Job, found: UrbanMap, numbers: dict[str, Any]) -> None:
    fits = {name: value for name, value in numbers.items() if "_POINT_" in name or name.endswith("_DIMENSION")}
    if odd := [name.lower() for name, value in fits.items() if value is not None and (value < 0 or value > 2.2)]:
        job.feedback.warn(
            f"For {found.name}, {', '.join(odd)} fell outside 0 to 2, so it follows no power law over the fitted "
            "range. Look at the plots, and set Centre, Fit from and Fit to."
        )


def _centre(job: Job, found: UrbanMap) -> Centre:
    if job["CENTRE"]:
        return found.cell_at(job["CENTRE"], job.tool.parameter("CENTRE").title)
    oldest = found.before if found.before is not None and found.before.any() else found.urban
    if found.arrival is not None:
        oldest = found.urban & (found.arrival == found.arrival[found.urban].min())
    row, column = centre = central_cell(oldest, found.grid)
    a, _, c, _, e, f = found.grid.transform
    job.feedback.assume(
        f"The centre of {found.name} is the middle of the largest cluster of its oldest known land: "
        f"{c + a * (column + 0.5):.10g},{f + e * (row + 0.5):.10g} in {crs_name(found.grid.crs)}. Centre sets that."
    )
    return centre


def _edge_corrected(job: Job, maps: list[UrbanMap]) -> bool:
    """One rule for all the maps, so that they can be compared."""
    if job["OUTSIDE"] != "auto":
        return bool(job["OUTSIDE"] == "unknown")
    cut = any((urban_neighbours(found.valid)[found.urban] < 8).any() for found in maps)
    job.feedback.assume(
        "Urban land reaches the map's edge or no-data, so densities are out of the mapped land only. Counts are not "
        "corrected, so prefer the dimensions from density."
        if cut
        else "Urban land stops short of the map's edge, so the land beyond is taken to be open."
    )
    return cut


def _check_coherence(job: Job, found: UrbanMap) -> None:
    """The papers measure one cluster. Say where a map is something else."""
    by_sides, by_corners = (label(found.urban, connectivity).sizes for connectivity in (4, 8))
    if job["CONNECTIVITY"] == "4" and by_corners.max() > 2 * by_sides.max():
        job.feedback.warn(
            f"The largest cluster of {found.name} is held together by corners, so the envelope is that of a small part "
            "of it. Set Connectivity to 8 to measure it whole."
        )
    if job["FIT_TO"] is None and by_corners.max() < by_corners.sum() / 2:
        job.feedback.warn(
            f"The largest cluster holds only {by_corners.max() / by_corners.sum():.0%} of the urban land of "
            f"{found.name}, so the automatic range describes the region. For one city, set Fit to or a Study area."
        )


def _growth_of_series(job: Job, maps: list[UrbanMap], centre: Centre) -> list[Growth]:
    arrival = np.zeros(maps[0].grid.shape, np.int16)
    for index in reversed(range(len(maps))):
        arrival[maps[index].urban] = index
    ends = np.unique(arrival[maps[-1].urban])
    if np.count_nonzero(maps[-1].urban) < LEAST_CELLS:
        return []
    names, series = [maps[end].name for end in ends], [found.urban for found in maps]
    growth = measure_growth(SERIES, maps[-1], centre, arrival, ends, names, series)
    if not growth.area_perimeter:
        job.feedback.info("Area on perimeter and the time-distance correlation need three or more different maps.")
    return [growth]


def _growth_of_each(job: Job, maps: list[UrbanMap], centres: list[Centre]) -> list[Growth]:
    growths = []
    for found, centre in zip(maps, centres):
        if found.arrival is not None and np.count_nonzero(found.urban) >= LEAST_CELLS:
            ends = found.period_ends(job["PERIODS"])
            growths.append(measure_growth(found.name, found, centre, found.arrival, ends, list(map(time_name, ends))))
            explain_missing(job, found.name, growths[-1].measures, "They need three or more times, and over 100 cells.")
    return growths


def _by_period(growth: Growth) -> list[Measure]:
    """The slopes of n(R, T) and n(R, t), numbered by period from 1."""
    return [
        Measure.of(f"{name}_{number}", period, fit, "m")
        for name, cumulative in (("dimension_up_to_period", True), ("slope_in_period", False))
        for number, (period, fit) in enumerate(zip(growth.periods, growth.accounts.dimensions(cumulative)), 1)
    ]


def _bands(results: list[Fractal]) -> Iterator[tuple[Any, ...]]:
    for result in results:
        for kind, profile in zip(PROFILES, result.profiles):
            for band, row in enumerate(zip(profile.radius, profile.urban, profile.cells), 1):
                yield result.map.name, kind, band, *row


def _accounts(growths: list[Growth]) -> Iterator[tuple[Any, ...]]:
    for growth in growths:
        accounts = growth.accounts
        tables = np.stack([accounts.counts, accounts.within_radius, accounts.up_to_period, accounts.cumulative], -1)
        for period, name in enumerate(growth.periods):
            for band, radius in enumerate(accounts.radius):
                yield growth.name, name, band + 1, radius, *tables[band, period]


def _report(job: Job, results: list[Fractal], growths: list[Growth], series: bool) -> None:
    from ...report import form_figures as figures

    last = results[-1]
    value = {item.name: item.value for item in [*last.dimensions, *last.form]}
    report = Report(job, "Fractal form of " + (job["URBAN"][0].name if len(job["URBAN"]) == 1 else "the urban maps"))
    report.key_figures(
        (f"{readable(value['urban_km2'])} km²", f"urban: {last.map.name}"),
        (readable(round(value["two_point_density"], 2)), "two-point dimension, from density"),
        (readable(round(value["one_point_density"], 2)), "one-point dimension, from density"),
        (readable(round(value["envelope_dimension"], 2)), "dimension of the envelope"),
    )
    for result in results[-1:] if series else results[-figures.MOST_MAPS :]:
        shown = [other.map for other in results] if series else [result.map]
        report.figure(
            figures.centre_map(shown, result.centre, result.fits[0].cumulative_count.span, job["PERIODS"]),
            f"{result.map.name}, with the centre and the range of the one-point fits.",
        )
    report.callout(
        "How to read this",
        "A dimension is 2 for land that fills the plane evenly, 1 for a line, and about 1.7 for a branching cluster. "
        "An envelope's is 1 if it is smooth. Trust a value only where its points lie on the line. Neighbouring bands "
        "are not independent, so the standard errors are too small: the spread between the estimates is a better "
        "guide.",
    )
    _report_dimensions(report, results)
    report.heading("Table of form")
    side_by_side(report, [(result.map.name, result.form) for result in results])
    for growth in growths:
        _report_growth(report, growth)
    report.write()


def _report_dimensions(report: Report, results: list[Fractal]) -> None:
    from ...report import form_figures as figures

    last, names = results[-1], [result.map.name for result in results]
    report.heading("Dimensions")
    if len(results) > 1:
        side_by_side(report, [(r.map.name, r.dimensions) for r in results], "Each with its slope's standard error.")
    fits = [(m.label, m.text, m.fit.adjusted_r2, m.fit.points, *m.fit.span) for m in last.dimensions if m.fit]
    if fits:
        report.table(("Fit", "D", "Adjusted R²", "Points", "From (m)", "To (m)"), fits, f"The fits of {names[-1]}.")
    notes = ("about the centre", "about every urban cell, averaged")
    for k, (kind, note) in enumerate(zip(("One-point", "Two-point"), notes)):
        if any(any(result.fits[k]) for result in results):
            plots = [
                figures.Plot("Distance R (m)", text[0].upper() + text[1:], [result.fits[k][j] for result in results])
                for j, (_, text) in enumerate(ESTIMATES)
            ]
            report.figure(figures.log_log(plots, names), f"{kind} profiles, {note}. {figures.FITTED}")
    if any(result.radial or result.envelope for result in results):
        plots = [
            figures.Plot("Distance from the centre (m)", "Cells within it", [result.radial for result in results]),
            figures.Plot("Box side (m)", "Boxes on the envelope", [result.envelope for result in results]),
        ]
        report.figure(figures.log_log(plots, names), "The radial dimension, and box counting on the envelope.")


def _report_growth(report: Report, growth: Growth) -> None:
    from ...report import form_figures as figures

    accounts = growth.accounts
    report.heading(f"Growth in space and time: {growth.name}")
    report.figure(
        figures.space_time(accounts, growth.periods),
        f"Where each period's cells lie, and how the cluster had filled by its end. {figures.FITTED}",
    )
    dimensions = ([Measure.of("", "", fit, "m").text for fit in accounts.dimensions(total)] for total in (True, False))
    report.table(
        ("Period", "Cells added, n(t)", "Reach (m)", "D of n(R, T)", "Slope of n(R, t)"),
        zip(growth.periods, accounts.counts.sum(axis=0), accounts.reached, *dimensions),
        "n(R, T) counts the cells within R by the period's end, and n(R, t) those added in the period. A slope "
        "far above 2 means that growth has moved out to the rim. Only the cells that are urban at the end are counted.",
    )
    if growth.area_perimeter:
        in_km = power_law(growth.area_perimeter.x / 1e3, growth.area_perimeter.y / 1e6)
        plot = figures.Plot("Perimeter (km)", "Urban area (km²)", [in_km])
        report.figure(
            figures.log_log([plot], [growth.name]),
            "Area on perimeter. The slope is 2 for a compact town, and 1 for one that grows by branching or "
            "scattering.",
        )
    side_by_side(report, [(growth.name, growth.measures)])
