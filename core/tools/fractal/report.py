"""The fractal report."""

from __future__ import annotations

from ...analysis.fractal.timeline import SETTLED
from ...report.log_plots import FITTED, MOST_MAPS, Plot
from ...report.page import Report, readable
from ..common.measures import Measure, returned, side_by_side
from . import charts
from .declaration import URBAN_KM2
from .growth import GrowthHistory, Stages
from .measures import MapForm

_TERMS = {
    "Dimension, D": "The power of the distance R with which the urban land within R grows.",
    "One-point, two-point": "Distances are from the centre, or from every urban cell in turn and averaged.",
    "Cumulative, band": "Of all the land within R, or only of the ring at R.",
    "Count, density": "The number of urban cells, or their share of the cells there.",
    "Slope": "Of a line on logarithmic axes. It is D for a cumulative count, D - 1 for a band count, D - 2 for a "
    "density and -D for boxes.",
    "±": "One standard error of the slope, were the points independent.",
    "R², adjusted R²": "The share of the variation that a line explains, and that share lowered for few points. "
    "Cumulative counts come near 1 for almost any map, so it does not show that the map is fractal.",
    "Radial dimension": "The cumulative count about the centre, at 20 distances from 4 cells to half of Rm.",
    "Envelope": "The outer edge of the largest cluster, without its holes. Its dimension is how fast the number of "
    "boxes that it touches falls as they grow from 2 to 32 cells wide.",
    "Density within Rm, core density": "The urban share of the whole disc, even where that has no data or is off the "
    "map.",
    "Boundary length, tortuosity": "The length of the outline through the outermost cells, with each diagonal step "
    "counted as one cell; and that length over the circumference.",
    "Boundary walk": "The steps that it takes to visit every boundary cell, going back at dead ends, times the cell "
    "size.",
    "Interior and boundary cells": "Urban cells whose eight neighbours are all urban, and the other urban cells.",
    "Urban neighbours": "The urban cells among each urban cell's eight neighbours, summed.",
}


def write_report(
    report: Report,
    results: list[MapForm],
    growths: list[GrowthHistory],
    cities: list[Stages],
    series: bool,
    periods: int,
) -> None:
    """A `series` shares one map. A map with arrival times is coloured in up to `periods` periods."""
    last = results[-1]
    one_point, two_point = (fits.cumulative_density.value for fits in last.fits)
    report.key_figures(
        (f"{readable(returned(last.form)[URBAN_KM2])} km²", f"urban: {last.map.name}"),
        (readable(round(two_point, 2)), "dimension about every urban cell (two-point, cumulative density)"),
        (readable(round(one_point, 2)), "dimension about the centre (one-point, cumulative density)"),
        (readable(round(last.envelope.value, 2)), "dimension of the largest cluster's outer edge (envelope)"),
    )
    for result in results[-1:] if series else results[-MOST_MAPS:]:
        shown = [other.map for other in results] if series else [result.map]
        report.figure(
            charts.centre_map(shown, result.centre, result.fits[0].cumulative_count.span, periods),
            f"{result.map.name}, with the centre. Any rings bound the distances that the one-point fits use.",
        )
    report.callout(
        "How to read this",
        "A dimension is 2 for land that fills the plane evenly, 1 for a line, and about 1.7 for a branching cluster. "
        "An envelope's is 1 if it is smooth. Trust a value only where its points lie on the line. Neighbouring bands "
        "are not independent, so the standard errors are too small. The spread between the estimates is a rough "
        "guide, but they all come from the same map, and change with the cell size and the fitted range.",
    )
    _report_dimensions(report, results)
    report.heading("Table of form")
    side_by_side(report, [(result.map.name, result.form) for result in results])
    for index, growth in enumerate(growths):
        _report_growth(report, growth, index >= len(growths) - MOST_MAPS)
    if fitted := [city for city in cities if city.fit()]:
        _report_area_on_perimeter(report, fitted)
    report.heading("Technical details")
    report.table(("Term", "Meaning"), _TERMS.items())
    report.write()


def _report_dimensions(report: Report, results: list[MapForm]) -> None:
    last, names = results[-1], [result.map.name for result in results]
    report.heading("Dimensions")
    if len(results) > 1:
        side_by_side(report, [(r.map.name, r.dimensions) for r in results], "Each with its slope's standard error.")
    _report_fits(report, last.dimensions, f"The fits of {names[-1]}.")
    notes = ("about the centre", "about every urban cell, averaged")
    for k, (kind, note) in enumerate(zip(("One-point", "Two-point"), notes)):
        if any(any(result.fits[k]) for result in results):
            report.figure(charts.profile_fits(results, k), f"{kind} profiles, {note}. {FITTED}")
    if any(any(fits) for result in results for fits in result.fits):
        report.figure(
            charts.plain_profiles(results),
            "The same profiles on plain axes. Beyond the peak of the band count, the city is still filling in.",
        )
    if any(result.radial or result.envelope for result in results):
        boxes = Plot("Box side (m)", "Boxes on the envelope", [result.envelope for result in results])
        figure = charts.log_log([charts.radial_fits(results), boxes], names)
        report.figure(figure, "The radial dimension, and box counting on the envelope.")
    _report_fits(report, last.other_ranges, f"How the dimensions of {names[-1]} change with the fitted range.")


def _report_fits(report: Report, measures: list[Measure], caption: str) -> None:
    if fits := [(m.label, m.text, m.fit.adjusted_r2, m.fit.points, *m.fit.span) for m in measures if m.fit]:
        report.table(("Fit", "D", "Adjusted R²", "Points", "From (m)", "To (m)"), fits, caption)


def _report_growth(report: Report, growth: GrowthHistory, drawn: bool) -> None:
    accounts, fits = growth.accounts, growth.accounts.dimensions()
    report.heading(f"Growth in space and time: {growth.name}")
    if drawn:
        report.figure(charts.period_maps(growth), "The cells of each period, over the earlier ones in grey.")
        report.figure(
            charts.waves(accounts, growth.periods),
            "Waves of growth: where each period's cells lie, and how the city had filled by its end.",
        )
    if drawn and any(fits):
        report.figure(
            charts.dimension_in_time(accounts, growth.periods), f"The dimension at the end of each period. {FITTED}"
        )
    columns = {
        "Period": growth.periods,
        "Cells added, n(t)": accounts.counts.sum(axis=0),
        "Nearest (m)": accounts.nearest,
        "Crest (m)": accounts.crest,
        "Reach (m)": accounts.reached,
        "D of n(R, T)": [Measure.of("", "", fit, "m").text for fit in fits],
        "R²": [fit.r2 for fit in fits],
    }
    report.table(
        list(columns),
        zip(*columns.values()),
        "Nearest and crest are the outer radii of the innermost band that the period built in, and of the band where "
        "it built most. Reach is the distance to the farthest cell so far. n(R, T) counts the cells within R by the "
        f"period's end, and is fitted over the inner {SETTLED:.0%} of the reach. The first period includes any land "
        "that was urban at the start. Only the cells that are urban at the end are counted.",
    )
    side_by_side(report, [(growth.name, growth.measures)])


def _report_area_on_perimeter(report: Report, cities: list[Stages]) -> None:
    report.heading("Area on perimeter")
    report.figure(
        charts.area_on_perimeter(cities),
        "Each point is a stage of growth. The slope is 2 for a compact town, and 1 for one that grows by branching or "
        "scattering. The perimeter here is the number of open cells that touch urban land, so it is not that of the "
        "table of form.",
    )
    report.table(
        ("Growth of", "Exponent", "R²", "Stages", "Last area / first", "Cell size (m)"),
        (
            (one.name, one.measure.text, one.fit().r2, one.fit().points, one.areas[-1] / one.areas[0], one.cell_size)
            for one in cities
        ),
        "The exponent changes with the cell size, and says little of a city whose area has hardly changed. It is "
        "above 2, or negative, where growth mostly fills gaps, so that the perimeter stalls or shrinks.",
    )
