"""The zones report."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from ...arrays import Array
from ...framework.ranges import Ranged
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...io.outputs.writing import masked
from ...io.themes.zones import Zones
from ...report.charts import literal, panels
from ...report.maps import raster_map
from ...report.page import Report, readable
from ..common.compared_runs import ComparedRuns, difference_map
from .styles import DIFFERENCE_STYLE, zone_style
from .table import GROWTH, Totals, ZoneTable

_HEADINGS = {
    "area_km2": "Area km²",
    "mapped_km2": "Mapped km²",
    "urban_km2": "Urban km²",
    "open_km2": "Open km²",
    "new_km2": "Expected new km²",
    "new_pct": "New as % of open land",
    "growth_pct": "New as % of urban land",
    "other_km2": "New km², other scenario",
    "diff_km2": "Other less first km²",
}
_ROWS_SHOWN = 50
_MOST_BARS = 15
_MOST_OUTLINES = 3000


def write_report(
    report: Report, zones: Zones, runs: ComparedRuns, table: ZoneTable, totals: Totals, ranges: str
) -> None:
    """`ranges` says what they cover."""
    first = "" if table.other_km2 is None else " by the first scenario"
    figures = [
        (f"{len(zones.names):,}", "zones"),
        (
            "not known" if runs.urban is None else f"{readable(totals.urban)} km²",
            "urban at the start, in the zones",
        ),
        (
            f"+{_area(totals.new)}",
            f"expected in the zones{first}, of {_area(totals.everywhere)} on the whole map",
        ),
    ]
    bars, ranked, leading = (
        [(runs.scenarios[0].name, "new_km2")],
        table.new_km2,
        "are expected to gain the most urban land",
    )
    if table.other_km2 is not None and table.diff_km2 is not None:
        lost = -np.nansum(np.minimum(table.diff_km2, 0))
        net = totals.difference or Ranged(0.0)
        if net.known:
            figures.append((net.text(" km²", True), "the other scenario's growth less the first's, over all zones"))
        else:
            caption = (
                "less growth by the other scenario, summed over the zones where it has less; over all zones it has "
                f"{readable(abs(net.value))} km² {'less' if net.value < 0 else 'more'}"
            )
            figures.append((f"{readable(abs(lost))} km²", caption))
        bars = [
            (f"First: {runs.scenarios[0].name}", "new_km2"),
            (f"Other: {runs.scenarios[1].name}", "other_km2"),
        ]
        ranked, leading = table.diff_km2, "differ most between the scenarios"
    report.key_figures(*figures)
    report.figure(
        _zone_map(zones, runs, table.new_km2, signed=False),
        f"Expected new urban land{first}: the sum over a zone's cells of area times probability. It is a total, so "
        "large zones tend to have more. It is only as good as the probabilities.",
    )
    report.paragraph(ranges)
    order = np.argsort(-np.nan_to_num(np.abs(ranked), nan=-1), kind="stable")
    report.figure(
        _bars(zones.names, order, table, bars),
        f"The zones that {leading}." + " A line is an 80% range." * totals.new.known,
    )
    shown = {name: values for name, values in table.columns.items() if name in _HEADINGS and not np.isnan(values).all()}
    report.table(
        ["Zone", *(_HEADINGS[name] for name in shown)],
        [[zones.names[k], *(_cell(table, name, k) for name in shown)] for k in order[:_ROWS_SHOWN]],
        "Open land is the land that has a probability, even one of 0, so it may include excluded land. Mapped land is "
        "that and the urban land at the start, if known."
        + (f" These {_ROWS_SHOWN} zones {leading}. The table output holds all." if len(order) > _ROWS_SHOWN else ""),
        numbers=True,
    )
    if table.diff_km2 is not None:
        report.heading("Where the scenarios differ")
        report.figure(
            _zone_map(zones, runs, table.diff_km2, signed=True),
            "The other scenario's expected new urban land less the first's, by zone.",
        )
        report.figure(
            _cell_map(zones, runs, difference_map(runs, runs.scenarios[1]), DIFFERENCE_STYLE),
            "The other scenario's probability less the first's, by cell. Between simulations, scattered small "
            "differences may be only chance, which more runs reduce.",
        )
    report.write()


def _area(km2: Ranged) -> str:
    return km2.text(" km²") if km2.known else f"{readable(km2.value)} km²"


def _cell(table: ZoneTable, column: str, zone: int) -> object:
    """A figure of the table, with its range if it has one."""
    found = table.ranged(column, zone)
    grows = column in GROWTH or column.endswith("_pct")
    return found.text(signed=column == "diff_km2") if grows and found.known else found.value


def _zone_map(zones: Zones, runs: ComparedRuns, values: Array, signed: bool) -> Figure:
    """Each zone's open land, coloured by the zone's value."""
    by_cell = np.r_[np.nan, values].astype(np.float32)[zones.labels()]
    coloured = ~np.isnan(by_cell) if runs.urban is None else ~np.isnan(by_cell) & ~runs.urban
    return _cell_map(zones, runs, masked(by_cell, coloured, "float32"), zone_style(values, signed))


def _cell_map(zones: Zones, runs: ComparedRuns, values: Array, style: Style) -> Figure:
    """A raster under the zones' outlines."""
    under = [] if runs.urban is None else [(runs.urban, styles.classes("", (1, styles.GREY, "Urban at the start")))]
    figure = raster_map(zones.grid, runs.mapped, [*under, (values, style)])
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


def _bars(names: Sequence[str], order: Array, table: ZoneTable, scenarios: Sequence[tuple[str, str]]) -> Figure:
    """The first zones of `order`, with a bar for each of the `scenarios`: its name, and its column."""
    order, thickness = order[:_MOST_BARS], 0.8 / len(scenarios)
    figure, (ax,) = panels(height=1 + 0.17 * len(order) * (1 + len(scenarios)) / 1.5)
    for k, (name, column) in enumerate(scenarios):
        places = np.arange(len(order)) + thickness * (k + 0.5) - 0.4
        values, low, high = np.array([table.ranged(column, zone) for zone in order]).T
        ax.barh(places, values, thickness, label=literal(name))
        ax.hlines(places, low, high, styles.DARK, linewidth=1)
    ax.set_yticks(
        range(len(order)), [literal(textwrap.fill(names[k], 36, max_lines=1, placeholder="…")) for k in order]
    )
    ax.set(xlabel="Expected new urban land (km²)", ylim=(len(order) - 0.5, -0.5))
    ax.grid(False, axis="y")
    if len(scenarios) > 1:
        ax.legend(frameon=False, fontsize=9, loc="lower left", bbox_to_anchor=(0, 1), ncol=2)
    return figure
