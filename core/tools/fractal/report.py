"""The fractal report."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from ...analysis.fractal_form import Centre
from ...analysis.fractal_time import SETTLED, Accounts
from ...analysis.regression import power_law
from ...io.outputs import styles
from ...report.charts import panels
from ...report.log_plots import FITTED, MOST_MAPS, Plot, draw_fits, name_series, series_colours, shortened
from ...report.maps import raster_map
from ...report.page import Report, readable
from ..common.map_series import UrbanMap, stages
from ..common.measures import Measure, returned, side_by_side
from .declaration import URBAN_KM2
from .measures import ESTIMATES, GrowthHistory, MapForm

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
    "Interior and boundary cells": "Urban cells whose eight neighbours are all urban, and the other urban cells.",
    "Urban neighbours": "The urban cells among each urban cell's eight neighbours, summed.",
}


def write_report(
    report: Report, results: list[MapForm], growths: list[GrowthHistory], series: bool, periods: int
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
            _centre_map(shown, result.centre, result.fits[0].cumulative_count.span, periods),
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
    for growth in growths:
        _report_growth(report, growth)
    report.heading("Technical details")
    report.table(("Term", "Meaning"), _TERMS.items())
    report.write()


def _report_dimensions(report: Report, results: list[MapForm]) -> None:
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
                Plot("Distance R (m)", text[0].upper() + text[1:], [result.fits[k][j] for result in results])
                for j, text in enumerate(ESTIMATES)
            ]
            report.figure(_log_log(plots, names), f"{kind} profiles, {note}. {FITTED}")
    if any(result.radial or result.envelope for result in results):
        plots = [
            Plot("Distance from the centre (m)", "Cells within it", [result.radial for result in results]),
            Plot("Box side (m)", "Boxes on the envelope", [result.envelope for result in results]),
        ]
        report.figure(_log_log(plots, names), "The radial dimension, and box counting on the envelope.")


def _report_growth(report: Report, growth: GrowthHistory) -> None:
    accounts = growth.accounts
    report.heading(f"Growth in space and time: {growth.name}")
    report.figure(
        _space_time(accounts, growth.periods),
        f"Where each period's cells lie, and how the cluster had filled by its end. {FITTED}",
    )
    dimensions = ([Measure.of("", "", fit, "m").text for fit in accounts.dimensions(total)] for total in (True, False))
    report.table(
        ("Period", "Cells added, n(t)", "Reach (m)", "D of n(R, T)", "Slope of n(R, t)"),
        zip(growth.periods, accounts.counts.sum(axis=0), accounts.reached, *dimensions),
        "n(R, T) counts the cells within R by the period's end, and n(R, t) those added in the period. The first "
        "period includes any land that was urban at the start. Reach is the distance to the farthest cell so far, and "
        f"both fits use only the inner {SETTLED:.0%} of it. A slope far above 2 means that there, the new cells lie "
        "mostly far from the centre. Only the cells that are urban at the end are counted.",
    )
    if growth.area_perimeter:
        in_km = power_law(growth.area_perimeter.x / 1e3, growth.area_perimeter.y / 1e6)
        plot = Plot("Perimeter (km)", "Urban area (km²)", [in_km])
        report.figure(
            _log_log([plot], [growth.name]),
            "Area on perimeter. The slope is 2 for a compact town, and 1 for one that grows by branching or "
            "scattering. The perimeter here is the number of open cells that touch urban land, times the cell size, "
            "so it is not that of the table of form.",
        )
    side_by_side(report, [(growth.name, growth.measures)])


def _log_log(plots: Sequence[Plot], names: Sequence[str]) -> Figure:
    figure, axes = panels(min(len(plots), 2), math.ceil(len(plots) / 2), 3)
    for ax, plot in zip(axes, plots):
        draw_fits(ax, plot)
    name_series(figure, names)
    return figure


def _centre_map(maps: Sequence[UrbanMap], centre: Centre, radii: Sequence[float], periods: int) -> Figure:
    """When land was first urban, under a cross at the centre and a ring at each radius."""
    last, grid = maps[-1], maps[-1].grid
    shown = stages(last, min(periods, 10)) if last.arrival is not None else maps
    layers = [(shortened(found.name), found.urban) for found in shown]
    if len(layers) == 1 and last.before is not None:
        layers = [("Start", last.before), ("New", last.urban)]
    first = np.zeros(grid.shape, np.int16)
    for index in reversed(range(len(layers))):
        first[layers[index][1] & last.urban] = index + 1
    colours = [styles.DARK, *styles.spread(styles.WARM[::-1][1:], len(layers) - 1)]
    entries = zip(range(1, len(layers) + 1), colours, (textwrap.fill(name, 20) for name, _ in layers))
    figure = raster_map(grid, last.valid, [(first, styles.classes("Urban land", *entries))])
    ax, angle = figure.axes[0], np.linspace(0, 2 * np.pi, 181)
    x, y = (centre[1] + 0.5) * grid.cell_width, (grid.shape[0] - centre[0] - 0.5) * grid.cell_height
    ax.plot(x / 1000, y / 1000, "P", color=styles.SKY, markeredgecolor="white", markersize=10)
    across, up = np.cos(angle), np.sin(angle)
    stretch = grid.distance(-up / grid.cell_height, across / grid.cell_width)  # the map is drawn without its skew
    for radius in radii:
        ax.plot((x + radius * across / stretch) / 1000, (y + radius * up / stretch) / 1000, color=styles.BLUE, lw=1.2)
    return figure


def _space_time(accounts: Accounts, periods: Sequence[str]) -> Figure:
    figure, (bands, filled) = panels(2)
    for counts, colour in zip(accounts.counts.T, series_colours(len(periods))):
        bands.plot(accounts.radius, counts, color=colour, linewidth=1.2)
    bands.set(xlabel="Distance from the centre (m)", ylabel="Cells added, n(r, t)")
    bands.locator_params(axis="x", nbins=5)
    draw_fits(filled, Plot("Distance R (m)", "Cells within it, n(R, T)", accounts.dimensions()))
    name_series(figure, periods)
    return figure
