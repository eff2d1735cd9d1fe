"""Maps side by side, on one scale and with one legend."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ..arrays import Array
from ..grid import Grid
from ..io.grid.gridding import round_up
from ..io.outputs import styles
from ..io.outputs.styles import Style
from .charts import DPI, WIDTH, literal
from .maps import painted

_CELLS_A_PIXEL = 1.25
"""The most that are painted. Further rows and columns are skipped."""
_URBAN = styles.classes("", (1, styles.GREY, "Urban at the start"))
_TITLE, _BAR, _LEGEND_ROW, _GAP = 0.42, 0.26, 0.2, 0.08
"""Inches."""
Window = tuple[slice, slice]


class Outline(NamedTuple):
    """How some land is marked on a map. What is `thin`, like a road, is filled."""

    label: str
    colour: str
    thin: bool
    dashes: str


class Panel(NamedTuple):
    title: str
    values: Array
    outlines: Mapping[Outline, Array] = {}


class Underlay(NamedTuple):
    """What lies under every panel: the cells that are `mapped`, and those that were `urban` if that is known."""

    grid: Grid
    mapped: Array
    urban: Array | None


def window_of(growths: Sequence[Array], marked: Sequence[Array] = (), share: float = 0.98) -> Window:
    """The part of a grid with the `marked` cells and this `share` of each map of growth each way, and a margin."""
    shown = []
    for axis, size in enumerate(growths[0].shape):
        ends = [end for mask in marked for end in np.flatnonzero(mask.any(axis=1 - axis))[[0, -1]].tolist()]
        for growth in growths:
            running = growth.sum(axis=1 - axis, dtype=np.float64).cumsum()
            if running[-1]:
                ends += np.searchsorted(running, running[-1] * np.array([1 - share, 1 + share]) / 2).tolist()
        low, high = (min(ends), max(ends) + 1) if ends else (0, size)
        margin = max((high - low) // 8, 10)
        shown.append(slice(max(low - margin, 0), min(high + margin, size)))
    return shown[0], shown[1]


def side_by_side(underlay: Underlay, window: Window, panels: Sequence[Panel], style: Style) -> Figure:
    """Up to three maps in a row, or four in a square."""
    grid, (rows, columns) = underlay.grid, underlay.mapped[window].shape
    extent = 0, columns * grid.cell_width / 1000, 0, rows * grid.cell_height / 1000
    across = 2 if len(panels) == 4 else min(len(panels), 3)
    down, slot = math.ceil(len(panels) / across), WIDTH / across
    tall = min((slot - _GAP) * extent[3] / extent[1], 4.2 if down == 1 else 3.3)
    slot = min(slot, max(tall * extent[1] / extent[3] + 2 * _GAP, 2.6))
    handles = _handles(underlay, panels, style)
    longest = max((len(handle.get_label()) for handle in handles), default=0)
    legend_columns = 4 if longest <= 24 else 3 if longest <= 30 else 2
    foot = _BAR + _LEGEND_ROW * (math.ceil(len(handles) / legend_columns) + 1.6)
    height = down * (tall + _TITLE) + foot
    figure, step = Figure((WIDTH, height), DPI), math.ceil(rows / (tall * DPI * _CELLS_A_PIXEL))
    under = [] if underlay.urban is None else [(underlay.urban[window][::step, ::step], _URBAN)]
    for k, panel in enumerate(panels):
        bottom = height - (k // across + 1) * (tall + _TITLE)
        left = 0.5 + ((k % across - across / 2) * slot + _GAP / 2) / WIDTH
        ax = figure.add_axes((left, bottom / height, (slot - _GAP) / WIDTH, tall / height))
        layers = [*under, (panel.values[window][::step, ::step], style)]
        picture = painted(underlay.mapped[window][::step, ::step], layers)
        ax.imshow(picture, extent=extent, interpolation="nearest")
        for outline, mask in panel.outlines.items():
            _draw(ax, outline, mask[window], step, extent)
        ax.set(xlim=extent[:2], ylim=extent[2:])
        for axis in (ax.xaxis, ax.yaxis):
            axis.set(visible=False, ticks=[])
        ax.spines[:].set_color("#cccccc")
        title = textwrap.fill(panel.title, int(slot * 11), max_lines=2, placeholder="…")
        ax.set_title(literal(title), fontsize=10, weight="bold", pad=4, y=1)
        if grid.georeferenced and k == (down - 1) * across:
            length, below, y = round_up(extent[1] / 6), ax.get_xaxis_transform(), -0.13 / tall
            ax.plot([0, length], [y, y], "k", linewidth=2, solid_capstyle="butt", transform=below, clip_on=False)
            label = f"  {length:g} km" if length >= 1 else f"  {length * 1000:g} m"
            ax.text(length, y, label, va="center", fontsize=9, transform=below)
    legend = figure.legend(
        handles=handles, loc="lower center", ncol=legend_columns, frameon=False, fontsize=9, borderaxespad=0
    )
    legend.set_title(literal(style.caption), FontProperties(size=9, weight="bold"))
    return figure


def _draw(ax: Any, outline: Outline, mask: Array, step: int, extent: tuple[float, float, float, float]) -> None:
    """An outline, so that growth keeps its colours. A cell of the picture is marked if any that it stands for is."""
    for axis in (0, 1):
        mask = np.logical_or.reduceat(mask, np.arange(0, mask.shape[axis], step), axis)
    padded = np.pad(mask, 1).astype(np.float32)
    x, y = ((np.arange(size + 2) - 0.5) / size for size in mask.shape[::-1])
    place = x * extent[1], (1 - y) * extent[3], padded
    if outline.thin:
        ax.contourf(*place, levels=[0.5, 1.5], colors=[outline.colour])
    else:
        ax.contour(*place, levels=[0.5], colors=["white"], linewidths=2.6)
    ax.contour(
        *place, levels=[0.5], colors=[outline.colour], linewidths=1 if outline.thin else 1.6, linestyles=outline.dashes
    )


def _handles(underlay: Underlay, panels: Sequence[Panel], style: Style) -> list[Any]:
    entries = [*style.entries, *(() if underlay.urban is None else _URBAN.entries)]
    handles: list[Any] = [
        Patch(facecolor=entry.colour, label=literal(entry.label)) for entry in entries if entry.colour
    ]
    for outline in dict.fromkeys(outline for panel in panels for outline in panel.outlines):
        look: dict[str, Any] = {"label": outline.label, "linestyle": outline.dashes}
        handles.append(
            Line2D([], [], color=outline.colour, linewidth=2, **look)
            if outline.thin
            else Patch(facecolor="none", edgecolor=outline.colour, linewidth=1.6, **look)
        )
    return handles
