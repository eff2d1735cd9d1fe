"""The report's part on how the class changes: the paper's Figs. 11 and 12."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ...analysis.heights.classes import CLASSES
from ...analysis.heights.transitions import transitions
from ...arrays import Array
from ...io.outputs import styles
from ...report.charts import panels, whole_ticks
from ...report.maps import painted
from ...report.page import Report
from .report import shown_steps, timing_cells
from .styles import CLASS_COLOURS
from .tally import HeightTally

_MOST_PIXELS = 400


def shown_periods(history: str, means: Array) -> list[int]:
    """Of one run: the first period of each class, and the last in which it grew."""
    return sorted({*(history.index(letter) for letter in set(history)), int(np.argmax(means))})


def class_chart(steps: Array, unit: str, means: Array, history: str, shares: Array) -> Figure:
    """One run's mean height with a bar at each transition, beside the share of all runs in each class."""
    figure, (left, right) = panels(2)
    changes = transitions(history)
    for first, end in zip([0, *changes], [*changes, len(steps) - 1]):
        left.axvspan(steps[first], steps[end], color=CLASS_COLOURS[history[first]], alpha=0.45, linewidth=0)
    for period in changes:
        left.axvline(steps[period], color=styles.DARK, linewidth=0.8)
    left.plot(steps, means, color="black")
    left.set(ylabel="Mean floors in the first run")
    right.stackplot(steps, 100 * shares.T, labels=list(CLASSES), colors=list(CLASS_COLOURS.values()), step="post")
    right.set(ylabel="Share of runs (%)", ylim=(0, 100))
    right.legend(title="Class", loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=9)
    for ax in (left, right):
        ax.set(xlabel=unit, xlim=(steps[0], steps[-1]))
        whole_ticks(ax)
    return figure


def stage_maps(stages: Sequence[tuple[str, Array]], valid: Array, style: styles.Style) -> Figure:
    """Small maps of floors in a row, each under its title."""
    figure, axes = panels(len(stages), height=min(8.4 / len(stages), 3.2) + 0.8)
    step = -(-max(valid.shape) // _MOST_PIXELS)
    for ax, (title, floors) in zip(axes, stages):
        ax.imshow(painted(valid[::step, ::step], [(floors[::step, ::step], style)]))
        ax.set_title(title, fontsize=9)
        ax.set_axis_off()
    handles = [Patch(facecolor=entry.colour, label=entry.label) for entry in style.entries if entry.colour]
    figure.legend(
        handles=handles, loc="lower center", ncol=8, frameon=False, fontsize=8, columnspacing=1, handlelength=1
    )
    return figure


def add_transitions(report: Report, tally: HeightTally, steps: Array, dated: bool, stages: dict[int, Array]) -> None:
    """`stages` are the first run's floors after some periods."""
    histories, unit, shown = tally.histories, "Year" if dated else "Period", shown_steps(tally, dated)
    report.heading("The class over time")
    path, runs = histories.commonest_path()
    course = f"passed through the classes {', '.join(path)}" if len(path) > 1 else f"stayed in class {path}"
    report.paragraph(f"{runs} of {tally.runs} runs {course}.")
    if not (timings := histories.timings(int(steps[0]))):
        return
    report.figure(
        class_chart(steps[shown], unit, tally.first_means[shown], histories.first[shown], histories.shares[shown]),
        "On the left is the first run, with a bar at each change of class. On the right are all runs.",
    )
    report.table(
        ("Transition", "Runs", "Mean", "Earliest", "Latest"),
        [(f"{pair[0]} to {pair[1]}", *timing_cells(timing)) for pair, timing in timings.items()],
        f"The runs that made each transition, and the {unit.lower()} in which they first did.",
    )
    titled = [(f"{unit} {steps[period]}: class {histories.first[period]}", floors) for period, floors in stages.items()]
    report.figure(
        stage_maps(titled, tally.start.valid, tally.style()),
        "The first run as it enters each class, and when it last grew.",
    )
