"""The fractal report's charts. Figure numbers are those of Batty, Longley and Fotheringham (1989)."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence

import numpy as np
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure

from ...analysis.fractal.form import Centre
from ...analysis.fractal.timeline import Accounts
from ...io.outputs import styles
from ...report.charts import literal, panels, whole_ticks
from ...report.log_plots import Plot, draw_fits, name_series, series_colours, shortened
from ...report.maps import raster_map
from ..common.map_series import UrbanMap, stages
from .growth import GrowthHistory, Stages
from .measures import ESTIMATES, MapForm

MOST_PERIODS = 10
_THUMBNAIL = 200
"""The most pixels along a period's map."""
_LABELS = [text[0].upper() + text[1:] for text in ESTIMATES]


def log_log(plots: Sequence[Plot], names: Sequence[str]) -> Figure:
    figure, axes = panels(min(len(plots), 2), math.ceil(len(plots) / 2), 3)
    for ax, plot in zip(axes, plots):
        draw_fits(ax, plot)
    name_series(figure, names)
    return figure


def profile_fits(results: Sequence[MapForm], kind: int) -> Figure:
    """Figs. 2b and 8b for `kind` 0, which is one-point, and Figs. 3b and 9b for 1."""
    plots = [Plot("Distance R (m)", text, [one.fits[kind][k] for one in results]) for k, text in enumerate(_LABELS)]
    return log_log(plots, [result.map.name for result in results])


def plain_profiles(results: Sequence[MapForm]) -> Figure:
    """Figs. 2a, 3a, 8a and 9a: the same profiles on plain axes, one-point above two-point."""
    figure, axes = panels(4, 2, 2.1)
    for result, colour in zip(results, series_colours(len(results))):
        for row, profile in zip((axes[:4], axes[4:]), result.profiles):
            for ax, values in zip(row, profile.curves):
                ax.plot(profile.radius / 1000, values, color=colour, linewidth=1.2)
    for k, ax in enumerate(axes):
        ax.set_title(_LABELS[k] if k < 4 else "", fontsize=8)
        ax.set(xlabel="R (km)" if k >= 4 else "", ylabel={0: "One-point", 4: "Two-point"}.get(k, ""))
        ax.locator_params(nbins=3)
    name_series(figure, [result.map.name for result in results])
    return figure


def radial_fits(results: Sequence[MapForm]) -> Plot:
    """Andersson and others' (2002) Fig. 4."""
    return Plot("Distance from the centre (m)", "Cells within it", [result.radial for result in results])


def area_on_perimeter(cities: Sequence[Stages]) -> Figure:
    """Andersson and others' (2002) Fig. 2."""
    plot = Plot("Perimeter (cells)", "Urban area (cells)", [city.fit() for city in cities])
    return log_log([plot], [city.name for city in cities])


def centre_map(maps: Sequence[UrbanMap], centre: Centre, radii: Sequence[float], periods: int) -> Figure:
    """When land was first urban, under a cross at the centre and a ring at each radius."""
    last, grid = maps[-1], maps[-1].grid
    shown = stages(last, min(periods, MOST_PERIODS)) if last.arrival is not None else maps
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


def period_maps(growth: GrowthHistory) -> Figure:
    """Fig. 4: each period's own cells over those before it. Of many periods, some that are evenly spaced."""
    count, grid = len(growth.periods), growth.map.grid
    shown = np.unique(np.rint(np.linspace(0, count - 1, min(count, MOST_PERIODS))).astype(int))
    rows, columns = (along - along.min() for along in np.nonzero(growth.map.urban))
    step = max(rows.max(), columns.max()) // _THUMBNAIL + 1
    # A pixel takes the period of one of its cells. Marking it for each would make slight growth look like much.
    period = np.full((rows.max() // step + 1, columns.max() // step + 1), count)
    period[rows // step, columns // step] = np.searchsorted(growth.accounts.ends, growth.time)
    figure, axes = panels(min(len(shown), 5), math.ceil(len(shown) / 5), 2)
    colours = ListedColormap(["white", "#d4d4d4", styles.VERMILION])
    for ax, index in zip(axes, shown):
        picture = np.select([period < index, period == index], [1, 2])
        ax.imshow(picture, colours, vmin=0, vmax=2, aspect=grid.cell_height / grid.cell_width, interpolation="nearest")
        ax.set_title(literal(shortened(growth.periods[index])), fontsize=9)
    for ax in axes:
        ax.set_axis_off()
    return figure


def waves(accounts: Accounts, periods: Sequence[str]) -> Figure:
    """Fig. 5."""
    figure, axes = panels(2, 2, 2.6)
    tables = {
        "Added in the band, n(r, t)": accounts.counts,
        "Added within R, n(R, t)": accounts.within_radius,
        "So far in the band, n(r, T)": accounts.up_to_period,
        "So far within R, n(R, T)": accounts.cumulative,
    }
    for ax, (text, table) in zip(axes, tables.items()):
        for counts, colour in zip(table.T, series_colours(len(periods))):
            ax.plot(accounts.radius, counts, color=colour, linewidth=1.2)
        ax.set(xlabel="Distance from the centre (m)", ylabel=text)
        ax.locator_params(axis="x", nbins=5)
    name_series(figure, periods)
    return figure


def dimension_in_time(accounts: Accounts, periods: Sequence[str]) -> Figure:
    """Fig. 6, for n(R, T): the fits, and their dimension and R² by period."""
    figure, (filled, *axes) = panels(3, height=2.8)
    fits, numbers = accounts.dimensions(), np.arange(1, len(periods) + 1)
    draw_fits(filled, Plot("Distance R (m)", "Cells within it, n(R, T)", fits))
    for ax, text, values in zip(axes, ("Dimension", "R²"), zip(*((fit.value, fit.r2) for fit in fits))):
        ax.plot(numbers, values, color=styles.GREY, linewidth=1, zorder=1)
        ax.scatter(numbers, values, 18, list(series_colours(len(periods))))
        ax.set(xlabel="Period", ylabel=text)
        ax.ticklabel_format(axis="y", useOffset=False)
        whole_ticks(ax)
    name_series(figure, periods)
    return figure
