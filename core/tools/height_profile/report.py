"""The height_profile report."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ...analysis.heights import CLASSES
from ...arrays import Array
from ...io.outputs import styles
from ...report.charts import panels
from ...report.maps import raster_map
from ...report.page import Report
from ..heights.report import class_rules, histograms
from ..heights.styles import floors_style
from .measures import Skyline

CLASS_COLOURS = dict(zip(CLASSES, styles.spread(styles.VIRIDIS[::-1], len(CLASSES))))


def add_skylines(report: Report, skylines: Sequence[Skyline], tall: int) -> None:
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
    for heights in (s.heights for s in skylines):
        report.heading(heights.name)
        report.figure(raster_map(heights.grid, heights.valid, [(heights.floors, style)]), "Floors on the working grid.")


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
