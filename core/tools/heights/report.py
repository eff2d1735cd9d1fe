"""Figures and tables of building heights."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...analysis.heights.classes import CLASSES, LEAST_CLUSTER
from ...analysis.heights.transitions import Timing
from ...arrays import Array
from ...io.outputs import styles
from ...models.heights.changes import ScheduledChange
from ...report.charts import literal, panels, whole_ticks
from ...report.maps import raster_map
from ...report.page import Report
from .schedule import described
from .tally import HeightTally


def class_rules(tall: int) -> str:
    """What the classes' short descriptions stand for. `tall` is in floors."""
    return (
        f"A cell is tall from {tall} floors, middling from {tall / 2:g}, and low up to {tall / 4:g}. The first rule "
        "that holds gives the class. e: under 15% of the cells are low or empty, even if none is tall. a: under 0.8% "
        f"are tall. b: under 20% of the tall cells are in clusters of {LEAST_CLUSTER} or more, joined by sides or "
        "corners. d: one cluster of middling and tall cells crosses the map, or 90% of it if it is not a rectangle. "
        "c: any other. These limits are this program's, as the paper classifies by eye."
    )


def _draw_histograms(ax: Axes, named: Sequence[tuple[str, Array]]) -> None:
    """Bars side by side. The axis is logarithmic, as the few tall buildings are what sets cities apart."""
    step = math.gcd(*(int(level) for _, shares in named for level in np.flatnonzero(shares))) or 1
    width = 0.85 * step / len(named)
    for k, (name, shares) in enumerate(named):
        levels = np.flatnonzero(shares)
        ax.bar(levels + (k - (len(named) - 1) / 2) * width, 100 * shares[levels], width, label=literal(name))
    ax.set(xlabel="Floors", ylabel="Share of cells (%)", yscale="log")
    ax.yaxis.set_major_formatter("{x:g}")
    whole_ticks(ax, 9)
    beside: dict[str, Any] = {"loc": "upper left", "bbox_to_anchor": (1.01, 1)} if len(named) > 3 else {}
    ax.legend(frameon=False, fontsize=9, **beside)


def histograms(named: Sequence[tuple[str, Array]]) -> Figure:
    """Each is a name, and the share of the cells at 0, 1, 2 and more floors."""
    figure, (ax,) = panels()
    _draw_histograms(ax, named)
    return figure


def rise(
    steps: Array, unit: str, mean: Array, sd: Array, named: Sequence[tuple[str, Array]], marks: Sequence[float] = ()
) -> Figure:
    """Mean height over time, beside the histograms. `marks` are the times at which parameters changed."""
    figure, (left, right) = panels(2)
    left.plot(steps, mean)
    left.fill_between(steps, mean - 2 * sd, mean + 2 * sd, alpha=0.2, linewidth=0)
    for mark in marks:
        left.axvline(mark, color=styles.DARK, linestyle="--", linewidth=0.8)
    left.set(xlabel=unit, ylabel="Mean floors, empty cells included")
    whole_ticks(left)
    _draw_histograms(right, named)
    return figure


def shown_steps(tally: HeightTally, dated: bool) -> slice:
    """Without dates, the periods in which nearly all runs have stopped are left out."""
    return slice(None if dated else int(tally.steady_period.mean + 3 * tally.steady_period.sd) + 3)


def timing_cells(timing: Timing) -> tuple[object, ...]:
    """Runs, mean, earliest and latest, as text so that a year gets no thousands mark."""
    times = (f"{timing.mean:.1f}", f"{timing.earliest:.0f}", f"{timing.latest:.0f}")
    return (timing.runs, *(times if timing.runs else [None] * 3))


def add_heights(
    report: Report, tally: HeightTally, steps: Array, dated: bool, changes: Sequence[tuple[ScheduledChange, Timing]]
) -> None:
    """Put the heights ahead of the standard report. `steps` are the years or periods, from the start."""
    (mean, sd), (letter, runs), steady = tally.over_time(), tally.commonest_class(), tally.steady_period
    report.put_off("Built land")
    report.key_figures(
        (f"{mean[0]:.2f} to {mean[-1]:.2f}", "mean floors, empty cells included"),
        (f"Class {letter}", f"{CLASSES[letter]} ({runs} of {tally.runs} runs)"),
        (
            f"{steady.mean:,.0f}",
            "periods until the last growth, on average"
            + (f"; {tally.still_growing} of {tally.runs} runs still grew at the end" if tally.still_growing else ""),
        ),
    )
    shown, unit = shown_steps(tally, dated), "Year" if dated else "Period"
    marks = [timing.mean for _, timing in changes if timing.runs and timing.mean <= steps[shown][-1]]
    named = [("At the start", tally.start_histogram), ("At the end", tally.histogram.mean)]
    report.figure(
        rise(steps[shown], unit, mean[shown], sd[shown], named, marks),
        "Means over the runs. A band of two standard deviations each way shows how they differ by chance. The axis of "
        "shares is logarithmic, and empty cells have 0 floors."
        + (" Dashed lines show when the rows of the schedule first acted, on average." if marks else ""),
    )
    if changes:
        report.table(
            (f"From {unit.lower()}", "When", "Sets", "Runs", "Mean", "Earliest", "Latest"),
            [(str(change.year), *described(change), *timing_cells(timing)) for change, timing in changes],
            f"The runs in which each row of the schedule acted, and the {unit.lower()} in which it first did.",
        )
    for layer, caption in (
        ((tally.start.floors, tally.style()), "Floors at the start."),
        ((tally.first_run, tally.style()), "Floors at the end of the first run: one possible skyline."),
        (tally.exceedance(), f"The share of the runs in which a cell ends with over {tally.exceed} floors."),
    ):
        report.figure(raster_map(tally.start.grid, tally.start.valid, [layer]), caption)
    rows = [(letter, text, tally.classes[letter]) for letter, text in CLASSES.items()]
    report.table(("Class", "Form", "Runs"), rows, class_rules(tally.tall))
