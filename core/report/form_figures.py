"""The figures of the fractal and clusters reports."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from ..analysis.clusters import Percolation, Tail, ZipfTrend
from ..analysis.clusters_growth import RatesBySize
from ..analysis.fractal_form import Centre
from ..analysis.fractal_time import Accounts
from ..analysis.regression import PowerLaw
from ..arrays import Array
from ..io.outputs import styles
from ..tools.common.map_series import UrbanMap, stages
from .charts import literal, panels
from .maps import raster_map

MOST_MAPS = 4
FITTED = "Solid points are fitted, and lines span the fitted range."
_MOST_POINTS = 150
_MOST_NAMES = 14
_TICKS = ((300, (1,)), (30, (1, 3)), (6, (1, 2, 5)), (0, (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)))
"""The ticks in each decade, by the least ratio of an axis's ends."""


class Plot(NamedTuple):
    x_label: str
    y_label: str
    fits: Sequence[PowerLaw]
    """One for each map."""


def _colours(count: int) -> Sequence[str]:
    return styles.SERIES[:count] if count <= 6 else styles.spread(styles.VIRIDIS[:-1], count)


def _short(name: str) -> str:
    return name if len(name) <= 24 else f"{name[:11]}…{name[-12:]}"


def _name_series(figure: Figure, names: Sequence[str]) -> None:
    """One legend for all the panels. Of very many names, which follow a ramp, it shows some."""
    if len(names) > 1:
        shown = list(zip(names, _colours(len(names))))[:: -math.ceil(len(names) / _MOST_NAMES)][::-1]
        handles = [Line2D([], [], color=colour, marker="o", label=literal(_short(name))) for name, colour in shown]
        figure.legend(handles=handles, loc="center right", frameon=False, fontsize=8)
        share = 0.07 + 0.008 * max(len(_short(name)) for name, _ in shown)
        figure.get_layout_engine().set(rect=(0, 0, 1 - share, 1))  # type: ignore[union-attr, call-arg]


def _log_axes(ax: Any, x_label: str, y_label: str, both: bool = True) -> None:
    """Call it after plotting. Ticks are plain numbers, at least two on each axis."""
    ax.set(xlabel=x_label, ylabel=y_label)
    if not any(len(line.get_xdata()) for line in ax.lines):
        ax.set(xticks=[], yticks=[])
        ax.text(0.5, 0.5, "Too little to plot", ha="center", color=styles.DARK, transform=ax.transAxes)
        return
    ax.set(xscale="log", yscale="log" if both else "linear")
    for axis in (ax.xaxis, ax.yaxis) if both else (ax.xaxis,):
        low, high = axis.get_view_interval()
        if high < 1.3 * low:
            low, high = (ax.set_xlim if axis is ax.xaxis else ax.set_ylim)(low / 1.3, high * 1.3)
        steps = next(steps for least, steps in _TICKS if high / low > least)
        axis.set_major_locator(LogLocator(subs=steps))
        axis.set_major_formatter(FuncFormatter(lambda x, _: f"{x:,.0f}" if 1000 <= x < 1e7 else f"{x:g}"))
        axis.set_minor_locator(NullLocator())


def _thinned(count: int) -> Array:
    """Indices that are evenly spaced on a logarithmic axis."""
    if count <= _MOST_POINTS:
        return np.arange(count)
    return np.unique(np.rint(np.geomspace(1, count, _MOST_POINTS)).astype(int)) - 1


def _draw(ax: Any, plot: Plot) -> None:
    for fit, colour in zip(plot.fits, _colours(len(plot.fits))):
        shown = _thinned(len(fit.x))
        for chosen, alpha in ((shown[~fit.fitted[shown]], 0.22), (shown[fit.fitted[shown]], 1)):
            ax.plot(fit.x[chosen], fit.y[chosen], "o", color=colour, alpha=alpha, markersize=3.5, markeredgewidth=0)
        if fit:
            ends = np.array(fit.span)
            ax.plot(ends, np.exp(fit.intercept + fit.slope * np.log(ends)), color=colour, linewidth=1)
    if len(plot.fits) == 1 and plot.fits[0]:
        ax.axvspan(*plot.fits[0].span, color=styles.SKY, alpha=0.12, linewidth=0)
        ax.set_title(f"Slope {plot.fits[0].slope:.3f} ± {plot.fits[0].error:.3f}", fontsize=9, loc="left")
    _log_axes(ax, plot.x_label, plot.y_label)


def log_log(plots: Sequence[Plot], names: Sequence[str]) -> Figure:
    figure, axes = panels(min(len(plots), 2), math.ceil(len(plots) / 2), 3)
    for ax, plot in zip(axes, plots):
        _draw(ax, plot)
    _name_series(figure, names)
    return figure


def centre_map(maps: Sequence[UrbanMap], centre: Centre, radii: Sequence[float], periods: int) -> Figure:
    """When land was first urban, under a cross at the centre and a ring at each radius."""
    last, grid = maps[-1], maps[-1].grid
    shown = stages(last, min(periods, 10)) if last.arrival is not None else maps
    layers = [(_short(found.name), found.urban) for found in shown]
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


def space_time(accounts: Accounts, periods: Sequence[str]) -> Figure:
    figure, (bands, filled) = panels(2)
    for counts, colour in zip(accounts.counts.T, _colours(len(periods))):
        bands.plot(accounts.radius, counts, color=colour, linewidth=1.2)
    bands.set(xlabel="Distance from the centre (m)", ylabel="Cells added, n(r, t)")
    bands.locator_params(axis="x", nbins=5)
    _draw(filled, Plot("Distance R (m)", "Cells within it, n(R, T)", accounts.dimensions()))
    _name_series(figure, periods)
    return figure


def size_distributions(binned: Plot, sizes: Sequence[Array], tails: Sequence[Tail], names: Sequence[str]) -> Figure:
    """The paper's histogram, and beside it each map's ranked sizes with the law of greatest likelihood."""
    figure, (left, right) = panels(2)
    _draw(left, binned)
    for cells, tail, colour in zip(sizes, tails, _colours(len(names))):
        values, counts = np.unique(cells, return_counts=True)
        right.plot(values, np.cumsum(counts[::-1])[::-1], "o", color=colour, alpha=0.5, markersize=2.5, mew=0)
        if tail.clusters:
            along = np.geomspace(tail.smallest, values[-1], 40)
            expected = tail.clusters * tail.share_from(along)
            right.plot(along[expected > 0.5], expected[expected > 0.5], color=colour, linewidth=1)
    _log_axes(right, binned.x_label, "Clusters at least so large")
    _name_series(figure, names)
    return figure


def over_series(shares: Array, exponents: Array, trend: ZipfTrend, percolation: Percolation) -> Figure:
    figure, (left, right) = panels(2)
    left.plot(shares, exponents, "o")
    if math.isfinite(trend.a):
        along = np.linspace(max(shares.min(), 0.002), min(shares.max(), 0.9), 100)
        left.plot(along, trend.at(along), color=styles.BLUE, linewidth=1)
    right.plot(percolation.p, percolation.mean_size, "o-", linewidth=1)
    if math.isfinite(percolation.threshold):
        right.axvline(percolation.threshold, color=styles.VERMILION, linewidth=1, linestyle="--")
    left.set(xlabel="Urban share of the map, p", ylabel="Zipf exponent, binned")
    right.set(xlabel="Urban share of the map, p", ylabel="Mean cluster size (cells)")
    return figure


def growth_rates(rates: Sequence[RatesBySize], names: Sequence[str]) -> Figure:
    figure, (left, right) = panels(2)
    for rate, colour in zip(rates, _colours(len(names))):
        left.plot(rate.size, rate.mean, "o-", color=colour, markersize=3.5, linewidth=1)
    _log_axes(left, "Size before (cells)", "Mean growth rate, ln(S₁ / S₀)", both=False)
    _draw(right, Plot("Size before (cells)", "Its standard deviation", [rate.spread for rate in rates]))
    _name_series(figure, names)
    return figure
