"""The height_profile report."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ...analysis.heights.border import border
from ...analysis.heights.classes import CLASSES, LEAST_CLUSTER
from ...arrays import Array
from ...io.outputs import styles
from ...models.heights.model import PERIODS
from ...report.charts import panels
from ...report.maps import raster_map
from ...report.page import Report
from ..heights.report import class_rules, histograms
from ..heights.styles import CLASS_COLOURS, floors_style
from .groups import GroupedHeights
from .measures import Skyline
from .sweep import Point, SweepAxis, commonest, diverging


def add_skylines(report: Report, skylines: Sequence[Skyline], groups: Sequence[GroupedHeights], tall: int) -> None:
    """The maps' classes, measures and histograms side by side, and then each map."""
    names, letters = [s.heights.name for s in skylines], [s.height_class for s in skylines]
    report.key_figures(
        *((f"Class {c}", f"{name}: {CLASSES[c]}") if c else ("No class", name) for name, c in zip(names, letters))
    )
    rows = [(alike[0].caption, *(item.value for item in alike)) for alike in zip(*(s.measures for s in skylines))]
    report.table(
        ("Measure", *names),
        [*rows, ("Class", *letters)],
        f"{class_rules(tall)} Widest reach is the share of the map's width or height that such a cluster spans, and "
        "the map percolates if it crosses. Shares run from 0 to 1.",
    )
    shares = [s.profile.histogram for s in skylines]
    caption = "The share of the cells at each height, on a logarithmic axis. Empty cells have 0 floors."
    report.figure(histograms(list(zip(names, shares))), caption)
    style = floors_style(*shares)
    for one in groups:
        heights = one.heights
        report.heading(heights.name)
        report.figure(raster_map(heights.grid, heights.valid, [(heights.floors, style)]), "Floors on the working grid.")
        report.figure(group_map(one), "Buildings in three groups of height. Clusters join by sides or corners.")
        report.table(
            ("Group", "From (floors)", "Area (km²)", "Share of built land", "Clusters", "Largest cluster (km²)"),
            one.groups,
        )


def group_map(one: GroupedHeights) -> Figure:
    _, medium, tall = (group.from_floors for group in one.groups)
    style = styles.classes(
        "Floors",
        (1, styles.GREY, f"Low, under {medium}"),
        (2, styles.SKY, f"Medium, from {medium}"),
        (3, styles.ORANGE, f"Tall, from {tall}"),
        (4, styles.WARM[4], f"Tall, in a cluster of\n{LEAST_CLUSTER} cells or more"),
    )
    return raster_map(one.heights.grid, one.heights.valid, [(one.cells, style)])


def add_sweep(
    report: Report, across: SweepAxis, up: SweepAxis, points: Sequence[Point], runs: int, rule: str, tall: int
) -> None:
    report.heading("The automaton's classes")
    report.figure(
        class_map((across.parameter.caption, across.values), (up.parameter.caption, up.values), commonest(points, up)),
        f"The commonest class of {runs} runs under the {rule} rule, from random coverage on a blank grid. "
        f"{class_rules(tall)}",
    )
    growing = sum(point.still_growing for point in points)
    report.heading("Convergence and divergence")
    report.figure(
        border_map(across, up, diverging(points, up)),
        "A run diverges if it ends in class e, with hardly any low or empty land. The border is where half of the "
        "runs do, and each bar joins the two values tried on either side of it."
        + (f" {growing} runs were still growing after {PERIODS} periods, and may yet diverge." if growing else ""),
    )


def border_map(across: SweepAxis, up: SweepAxis, shares: Array) -> Figure:
    """`shares` is that of the runs which diverge, with a row for each value of `up`."""
    figure, (ax,) = panels(height=4)
    colours = {"Convergence": styles.BLUES[0], "Divergence": styles.WARM[1]}
    regions = ListedColormap(list(colours.values()))
    ax.pcolormesh(across.values, up.values, shares >= 0.5, cmap=regions, vmin=0, vmax=1, shading="nearest")
    handles = [Patch(facecolor=colour, label=name) for name, colour in colours.items()]
    if crossings := border(across.values, up.values, shares):
        y, x, *ends = np.transpose(crossings)
        ax.hlines(y, *ends, color=styles.DARK, linewidth=1)
        handles += ax.plot(x, y, "o", color=styles.DARK, markersize=4, label="Border")
    ax.set(xlabel=across.parameter.caption, ylabel=up.parameter.caption)
    ax.grid(False)
    ax.legend(handles=handles, loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=9)
    return figure


def class_map(across: tuple[str, Sequence[float]], up: tuple[str, Sequence[float]], classes: Array) -> Figure:
    """`classes` holds a letter for each value of `up` (rows) and of `across`. Each axis is a label and its values."""
    figure, (ax,) = panels(height=4.8)
    draw_classes(ax, across, up, classes)
    handles = [Patch(facecolor=CLASS_COLOURS[letter], label=f"{letter}: {text}") for letter, text in CLASSES.items()]
    ax.legend(handles=handles, loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=9)
    return figure


def draw_classes(
    ax: Axes, across: tuple[str, Sequence[float]], up: tuple[str, Sequence[float]], classes: Array
) -> None:
    index = np.searchsorted(list(CLASSES), classes)
    ax.imshow(index, ListedColormap(list(CLASS_COLOURS.values())), vmin=-0.5, vmax=4.5, origin="lower", aspect="auto")
    for (row, column), letter in np.ndenumerate(classes):
        ax.text(column, row, letter, ha="center", va="center", fontsize=8, color="black" if letter < "c" else "white")
    for axis, (label, values) in ((ax.xaxis, across), (ax.yaxis, up)):
        shown = range(0, len(values), math.ceil(len(values) / 12))
        axis.set_ticks(shown, [f"{values[k]:.3g}" for k in shown])
        axis.set_label_text(label)
    ax.grid(False)
