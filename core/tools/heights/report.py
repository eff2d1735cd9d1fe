"""Figures and tables of building heights."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from ...analysis.heights import CLASSES
from ...arrays import Array
from ...io.outputs import styles
from ...report.charts import literal, panels

CLASS_COLOURS = dict(zip(CLASSES, styles.spread(styles.VIRIDIS[::-1], len(CLASSES))))


def _draw_histograms(ax: Any, named: Sequence[tuple[str, Array]]) -> None:
    """Bars side by side. The axis is logarithmic, as the few tall buildings are what sets cities apart."""
    step = math.gcd(*(int(level) for _, shares in named for level in np.flatnonzero(shares))) or 1
    width = 0.85 * step / len(named)
    for k, (name, shares) in enumerate(named):
        levels = np.flatnonzero(shares)
        ax.bar(levels + (k - (len(named) - 1) / 2) * width, 100 * shares[levels], width, label=literal(name))
    ax.set(xlabel="Floors", ylabel="Share of cells (%)", yscale="log")
    ax.yaxis.set_major_formatter("{x:g}")
    ax.xaxis.set_major_locator(MaxNLocator(9, integer=True, steps=[1, 2, 5, 10]))
    ax.legend(frameon=False, fontsize=9)


def histograms(named: Sequence[tuple[str, Array]]) -> Figure:
    figure, (ax,) = panels()
    _draw_histograms(ax, named)
    return figure


def rise(steps: Array, unit: str, mean: Array, sd: Array, named: Sequence[tuple[str, Array]]) -> Figure:
    """Mean height over time, beside the histograms."""
    figure, (left, right) = panels(2)
    left.plot(steps, mean)
    left.fill_between(steps, mean - 2 * sd, mean + 2 * sd, alpha=0.2, linewidth=0)
    left.set(xlabel=unit, ylabel="Mean floors, empty cells included")
    left.xaxis.set_major_locator(MaxNLocator(6, integer=True, steps=[1, 2, 5, 10]))
    _draw_histograms(right, named)
    return figure


def class_map(across: tuple[str, Sequence[float]], up: tuple[str, Sequence[float]], classes: Array) -> Figure:
    """`classes` holds a letter for each value of `up` (rows) and of `across`. Each axis is a label and its values."""
    figure, (ax,) = panels(height=4.8)
    index = np.searchsorted(list(CLASSES), classes)
    ax.imshow(index, ListedColormap(list(CLASS_COLOURS.values())), vmin=-0.5, vmax=4.5, origin="lower", aspect="auto")
    for (row, column), letter in np.ndenumerate(classes):
        ax.text(column, row, letter, ha="center", va="center", fontsize=8, color="black" if letter < "c" else "white")
    for axis, (label, values) in ((ax.xaxis, across), (ax.yaxis, up)):
        shown = range(0, len(values), math.ceil(len(values) / 12))
        axis.set_ticks(shown, [f"{values[k]:.3g}" for k in shown])
        axis.set_label_text(label)
    ax.grid(False)
    handles = [Patch(facecolor=CLASS_COLOURS[letter], label=f"{letter}: {text}") for letter, text in CLASSES.items()]
    ax.legend(handles=handles, loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=9)
    return figure
