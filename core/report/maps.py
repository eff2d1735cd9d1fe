"""Maps for reports, in the same colours as the layers."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence

import numpy as np
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import Patch

from ..arrays import Array
from ..grid import Grid
from ..io.grid.gridding import round_up
from ..io.outputs import styles
from ..io.outputs.styles import Style
from ..io.outputs.writing import NODATA
from ..landscape import ALWAYS, FORBIDDEN, History, Landscape
from .charts import DPI, WIDTH, literal

_MOST_PIXELS = 1100
_MAP_WIDTH = 6.7
_FEW_ROADS = 0.05
"""The share of the cells above which roads would hide what is under them."""


def landscape_map(land: Landscape, values: Array, style: Style, year: int) -> Figure:
    """A layer over the starting city, its excluded land and its roads in `year`. A few roads are drawn on top."""
    start = (land.urban, styles.classes("", (1, styles.GREY, "Urban at the start")))
    layers = [*_context(land, year), start, (values, style)]
    if land.road_index(year) >= 0 and np.count_nonzero(land.roads_in(year)) < _FEW_ROADS * np.count_nonzero(land.valid):
        layers.append(layers.pop(-3))
    return raster_map(land.grid, land.valid, layers)


def history_map(land: Landscape, history: History) -> Figure:
    first = np.zeros(land.grid.shape, np.uint8)
    for index in reversed(range(len(history))):
        first[history.maps[index]] = index + 1
    colours = [styles.DARK, *styles.spread(styles.WARM[::-1][1:], len(history) - 1)]
    labels = ["Urban" if year == ALWAYS else f"By {year}" for year in history.years]
    style = styles.classes("First urban", *zip(range(1, len(history) + 1), colours, labels))
    return raster_map(land.grid, land.valid, [*_context(land, history.years[-1]), (first, style)])


def _context(land: Landscape, year: int) -> list[tuple[Array, Style]]:
    layers = []
    if land.resistance is not None and (land.resistance >= FORBIDDEN).any():
        layers.append((land.resistance, styles.classes("", (FORBIDDEN, "#c9dfdc", "Excluded"))))
    if land.road_index(year) >= 0:
        layers.append((land.roads_in(year) > 0, styles.classes("", (1, "#5f7896", "Road"))))
    return layers


def raster_map(grid: Grid, valid: Array, layers: Sequence[tuple[Array, Style]]) -> Figure:
    """Layers from the bottom up, with a legend and a scale bar. Each holds its type's NODATA where it has none."""
    step = math.ceil(max(grid.shape) / _MOST_PIXELS)
    inside = valid[::step, ::step]
    picture = painted(inside, [(values[::step, ::step], style) for values, style in layers])
    width_km, height_km = grid.shape[1] * grid.cell_width / 1000, grid.shape[0] * grid.cell_height / 1000
    handles = [
        Patch(facecolor=entry.colour, label=literal(entry.label))
        for _, style in reversed(layers)
        for entry in style.entries
        if entry.colour
    ]
    height = min(max(_MAP_WIDTH * height_km / width_km, 0.24 * len(handles) + 0.3, 2.5), 6.2) + 0.4
    figure = Figure((WIDTH, height), DPI)
    ax = figure.add_axes((0.005, 0.4 / height, _MAP_WIDTH / WIDTH, 1 - 0.42 / height))
    smoothing = "nearest" if max(inside.shape) < 600 else "antialiased"
    ax.imshow(picture, extent=(0, width_km, 0, height_km), interpolation=smoothing)
    ax.set(xticks=[], yticks=[], xlim=(0, width_km), ylim=(0, height_km))
    ax.spines[:].set_color("#cccccc")
    legend = ax.legend(
        handles=handles, loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=9, alignment="left"
    )
    caption = next((style.caption for _, style in reversed(layers) if style.caption), "")  # roads have none
    legend.set_title(literal(textwrap.fill(caption, 20)), FontProperties(size=9, weight="bold"))
    if grid.georeferenced:
        length, below = round_up(width_km / 6), ax.get_xaxis_transform()
        y = -0.18 / (height - 0.42)
        ax.plot([0, length], [y, y], color="black", linewidth=2, solid_capstyle="butt", transform=below, clip_on=False)
        label = f"  {length:g} km" if length >= 1 else f"  {length * 1000:g} m"
        ax.text(length, y, label, va="center", fontsize=9, transform=below)
    return figure


def painted(inside: Array, layers: Sequence[tuple[Array, Style]]) -> Array:
    """The layers as red, green and blue, on pale land where `inside` and on white elsewhere."""
    picture = np.where(inside[..., None], _rgb(styles.PALE), np.uint8(255))
    for values, style in layers:
        _paint(picture, values, inside, style)
    return picture


def _rgb(colour: str) -> Array:
    return np.rint(np.multiply(to_rgb(colour), 255)).astype(np.uint8)


def _paint(picture: Array, values: Array, inside: Array, style: Style) -> None:
    known = inside & (values != NODATA.get(values.dtype.name, np.nan))
    limits = [entry.value for entry in style.entries]
    if style.kind == "ramp":
        colours = np.array([_rgb(entry.colour or styles.PALE) for entry in style.entries])
        picture[known] = np.column_stack([np.interp(values[known], limits, colours[:, k]) for k in range(3)])
        return
    index = np.searchsorted(limits[:-1], values) if style.kind == "steps" else None
    for k, entry in enumerate(style.entries):
        if entry.colour:
            picture[known & (values == entry.value if index is None else index == k)] = _rgb(entry.colour)
