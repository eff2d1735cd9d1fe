"""Power laws on logarithmic axes, with a colour for each map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from ..analysis.regression import PowerLaw
from ..arrays import Array
from ..io.outputs import styles
from .charts import literal

MOST_MAPS = 4
FITTED = "Solid points are fitted, and lines span the fitted range."
_MOST_POINTS = 150
_MOST_NAMES = 14
_TICKS = ((300, (1,)), (30, (1, 3)), (6, (1, 2, 5)), (0, (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)))
"""The ticks in each decade, by the least ratio of an axis's ends."""


class Plot(NamedTuple):
    """One panel."""

    x_label: str
    y_label: str
    fits: Sequence[PowerLaw]
    """One for each map."""


def series_colours(count: int) -> Sequence[str]:
    return styles.SERIES[:count] if count <= 6 else styles.spread(styles.VIRIDIS[:-1], count)


def shortened(name: str) -> str:
    return name if len(name) <= 24 else f"{name[:11]}…{name[-12:]}"


def name_series(figure: Figure, names: Sequence[str]) -> None:
    """One legend for all the panels. Of very many names, which follow a ramp, it shows some."""
    if len(names) > 1:
        shown = list(zip(names, series_colours(len(names))))[:: -math.ceil(len(names) / _MOST_NAMES)][::-1]
        handles = [Line2D([], [], color=colour, marker="o", label=literal(shortened(name))) for name, colour in shown]
        figure.legend(handles=handles, loc="center right", frameon=False, fontsize=8)
        share = 0.07 + 0.008 * max(len(shortened(name)) for name, _ in shown)
        figure.set_layout_engine(ConstrainedLayoutEngine(rect=(0, 0, 1 - share, 1)))


def log_axes(ax: Axes, x_label: str, y_label: str, both: bool = True) -> None:
    """Call it after plotting. Ticks are plain numbers, at least two on each axis."""
    ax.set(xlabel=x_label, ylabel=y_label)
    if not any(np.size(line.get_xdata()) for line in ax.lines):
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


def draw_fits(ax: Axes, plot: Plot) -> None:
    """Each fit's points, faint where they are not fitted, under its line."""
    for fit, colour in zip(plot.fits, series_colours(len(plot.fits))):
        shown = _thinned(len(fit.x))
        for chosen, alpha in ((shown[~fit.fitted[shown]], 0.22), (shown[fit.fitted[shown]], 1)):
            ax.plot(fit.x[chosen], fit.y[chosen], "o", color=colour, alpha=alpha, markersize=3.5, markeredgewidth=0)
        if fit:
            ends = np.array(fit.span)
            ax.plot(ends, np.exp(fit.intercept + fit.slope * np.log(ends)), color=colour, linewidth=1)
    if len(plot.fits) == 1 and plot.fits[0]:
        ax.axvspan(*plot.fits[0].span, color=styles.SKY, alpha=0.12, linewidth=0)
        ax.set_title(f"Slope {plot.fits[0].slope:.3f} ± {plot.fits[0].error:.3f}", fontsize=9, loc="left")
    log_axes(ax, plot.x_label, plot.y_label)
