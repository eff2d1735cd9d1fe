"""The look of every chart, and the charts that several tools share. pyplot's global state is never used."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ..arrays import Array
from ..io.outputs import styles
from ..landscape import ObservedGrowth

WIDTH, DPI = 8.8, 130


def panels(columns: int = 1, rows: int = 1, height: float = 3.2, left: float | None = None) -> tuple[Figure, list[Any]]:
    """A page-wide figure, and its axes in reading order.

    Finding the margins costs as much as drawing. So if the axes have no titles and a label of one line below, give the
    inches that each needs on its `left`.
    """
    figure = Figure((WIDTH, height * rows), DPI, layout=None if left else "constrained")
    if left:
        across, down = WIDTH / columns - left - 0.15, height - 0.7
        sides = (left / WIDTH, 0.55 / height / rows, 1 - 0.15 / WIDTH, 1 - 0.15 / height / rows)
        figure.subplots_adjust(*sides, (left + 0.15) / across, 0.7 / down)
    axes = list(np.ravel(figure.subplots(rows, columns)))
    for ax in axes:
        ax.set_prop_cycle(color=styles.SERIES)
        ax.spines[["top", "right"]].set_visible(False)
        ax.grid(color="#e6e6e6", linewidth=0.6)
        ax.set_axisbelow(True)
        ax.tick_params(labelsize=9)
    return figure, axes


def literal(text: str) -> str:
    """Users' text, kept from being read as mathematics or, by its leading underscore, left out of a legend."""
    return (" " if text.startswith("_") else "") + text.replace("$", r"\$")


def whole_ticks(ax: Any, most: int = 6) -> None:
    """For an axis of years."""
    ax.xaxis.set_major_locator(MaxNLocator(most, integer=True, steps=[1, 2, 5, 10]))


def growth_curves(
    steps: Array,
    unit: str,
    area: tuple[Array, Array],
    clusters: tuple[Array, Array],
    past: ObservedGrowth | None = None,
) -> Figure:
    figure, axes = panels(2, left=0.85)
    for ax, (mean, sd), label in zip(axes, (area, clusters), ("Urban area (km²)", "Urban clusters")):
        ax.plot(steps, mean, label="Simulated")
        ax.fill_between(steps, mean - 2 * sd, mean + 2 * sd, alpha=0.2, linewidth=0)
        ax.set(xlabel=unit, ylabel=label)
        whole_ticks(ax)
    if past:
        axes[0].plot(past.years, past.km2, "o", color=styles.DARK, label="Observed")
        if past.range_km2:
            low, high = ([area[0][0], area[0][0] + km2] for km2 in past.range_km2)
            axes[0].fill_between(steps[[0, -1]], low, high, color=styles.BLUE, alpha=0.2, linewidth=0)
        axes[0].legend(frameon=False)
    return figure
