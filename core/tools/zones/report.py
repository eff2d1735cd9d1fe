"""The figures of the zones report."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from ...arrays import Array
from ...io.layers.zones import Zones
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...io.outputs.writing import masked
from ...report.charts import literal, panels
from ...report.maps import raster_map

_MOST_BARS = 15
_MOST_OUTLINES = 3000


def zone_map(zones: Zones, mapped: Array, urban: Array | None, values: Array, style: Style) -> Figure:
    """Each zone's open land, coloured by the zone's value."""
    by_cell = np.r_[np.nan, values].astype(np.float32)[zones.labels()]
    coloured = ~np.isnan(by_cell) if urban is None else ~np.isnan(by_cell) & ~urban
    return cell_map(zones, mapped, urban, masked(by_cell, coloured, "float32"), style)


def cell_map(zones: Zones, mapped: Array, urban: Array | None, values: Array, style: Style) -> Figure:
    """A raster under the zones' outlines."""
    under = [] if urban is None else [(urban, styles.classes("", (1, styles.GREY, "Urban now")))]
    figure = raster_map(zones.grid, mapped, [*under, (values, style)])
    if len(zones.shapes) <= _MOST_OUTLINES:
        ax, (west, south, east, north) = figure.axes[0], zones.grid.bounds
        lines = [
            (np.asarray(ring.coords)[:, :2] - (west, south)) / (east - west, north - south)
            for shape in zones.shapes
            for part in getattr(shape, "geoms", [shape])
            for ring in (part.exterior, *part.interiors)
        ]
        outlines = LineCollection(lines, colors="#222222", linewidths=0.6, transform=ax.transAxes)
        ax.add_collection(outlines, autolim=False)
    return figure


def bars(names: Sequence[str], order: Array, scenarios: Sequence[tuple[str, Array]]) -> Figure:
    """The first zones of `order`, with a bar for each scenario."""
    order, thickness = order[:_MOST_BARS], 0.8 / len(scenarios)
    figure, (ax,) = panels(height=1 + 0.17 * len(order) * (1 + len(scenarios)) / 1.5)
    for k, (name, values) in enumerate(scenarios):
        ax.barh(np.arange(len(order)) + thickness * (k + 0.5) - 0.4, values[order], thickness, label=literal(name))
    ax.set_yticks(
        range(len(order)), [literal(textwrap.fill(names[k], 36, max_lines=1, placeholder="…")) for k in order]
    )
    ax.set(xlabel="Expected new urban land (km²)", ylim=(len(order) - 0.5, -0.5))
    ax.grid(False, axis="y")
    if len(scenarios) > 1:
        ax.legend(frameon=False, fontsize=9, loc="lower left", bbox_to_anchor=(0, 1), ncol=2)
    return figure
