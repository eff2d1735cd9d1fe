"""The compare report."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...analysis.land.scenarios import difference
from ...arrays import Array
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...report.page import Report
from ..common.compared_runs import ComparedRuns
from .declaration import EDGE_DISTANCE, INFILL_RADIUS, LIKELY_FROM
from .lands import CHANGE, COVER, DISTANCE, EXPOSED, FORM, FORMS, NO_ZONE, ZONE
from .maps import Panel, Window, side_by_side, window_of
from .styles import likely_style
from .summary import figure
from .table import ComparisonTable, Row

_ROWS_SHOWN = 25
_SECTIONS = (
    ("Growth by zone", "Zone", (ZONE, NO_ZONE)),
    ("Land taken from each class of land cover", "Class", (COVER,)),
    ("Growth on exposed land", "Layer", (EXPOSED,)),
)
_DESTINATIONS = {DISTANCE: "Distance from the change", ZONE: "Zone", COVER: "Land cover", EXPOSED: "Exposure"}


def write_report(
    report: Report, runs: ComparedRuns, table: ComparisonTable, summary: Sequence[str], agreement: Array
) -> None:
    window, (baseline, *others) = window_of(runs), runs.scenarios
    for text in summary:
        report.paragraph(text)
    cropped = runs.mapped[window].size < runs.grid.size
    _maps(
        report,
        runs,
        window,
        [Panel(one.name, one.chance, one.changes or {}) for one in runs.scenarios],
        styles.probability(),
        "Each scenario's chance of being built, on one scale. Cells at 2% or less are not coloured."
        + " What a scenario changed is drawn on its map." * any(one.changes for one in others)
        + " The maps show the part of the region that holds nearly all the growth; the figures are for all." * cropped,
    )
    _totals(report, runs, table)
    report.callout(
        "How far to trust this",
        "Areas are expected values: the sum of each cell's area times its chance of being built. They are only as "
        "good as the runs behind them, whose own reports say how they were tested. No range is given here, and no "
        "difference is tested against what such a policy really did.",
    )
    report.heading("Where the scenarios differ")
    _maps(
        report,
        runs,
        window,
        [Panel(one.name, difference(one.chance, baseline.chance), one.changes or {}) for one in others],
        styles.difference(),
        f"Each scenario's chance less that of {baseline.name}. Blue land is spared, and red land takes more growth. "
        "Differences of 2 points or less are not coloured, though over much land they can add up to a large area.",
    )
    for heading, column, topics in _SECTIONS:
        if rows := table.across(*topics):
            report.heading(heading)
            _side_by_side(report, table, column, rows)
    _forms(report, runs, table)
    _displacement(report, table)
    report.heading("Land that is likely to be built in every scenario")
    _maps(
        report,
        runs,
        window,
        [Panel("", agreement, {})],
        likely_style(report.job[LIKELY_FROM]),
        f"{summary[-1]} That is the whole area of those cells, and not an expected value.",
    )
    report.write()


def _maps(
    report: Report, runs: ComparedRuns, window: Window, panels: Sequence[Panel], style: Style, caption: str
) -> None:
    """Six at most in a figure, so that each fits on a page."""
    for first in range(0, len(panels), 6):
        report.figure(side_by_side(runs, window, panels[first : first + 6], style), caption)


def _totals(report: Report, runs: ComparedRuns, table: ComparisonTable) -> None:
    rows = []
    for scenario in runs.scenarios:
        total, first = table.total(scenario.name), scenario is runs.scenarios[0]
        against = ["", ""] if first else [figure(total.difference_km2, True), figure(total.displaced_km2)]
        changed = ", ".join(change.label.lower() for change in scenario.changes or ()).capitalize()
        unchanged = "Not recorded" if scenario.changes is None else "None"
        layers = "The baseline" if first else changed or unchanged
        rows.append([scenario.name, layers, scenario.year or "Not known", figure(total.new_km2), *against])
    report.table(["Scenario", "Changed land", "End year", "Growth km²", "Difference km²", "Displaced km²"], rows)


def _side_by_side(report: Report, table: ComparisonTable, column: str, rows: list[tuple[Row, ...]]) -> None:
    """The pieces of land on which anything grows, with a column for each scenario."""
    kept = [row for row in rows if row[0].topic in (ZONE, EXPOSED) or any(one.new_km2 for one in row)]
    caption = "Expected new urban land in km², and in brackets the difference from the baseline."
    if len(kept) > _ROWS_SHOWN:
        kept.sort(key=lambda row: -max(0 if math.isnan(one.new_km2) else abs(one.difference_km2) for one in row))
        caption += f" These {_ROWS_SHOWN} of {len(kept):,} differ most. The table output holds all."
    cells = [
        [first.name, figure(first.new_km2), *(f"{figure(o.new_km2)} ({figure(o.difference_km2, True)})" for o in rest)]
        for first, *rest in kept[:_ROWS_SHOWN]
    ]
    report.table([column, *table.scenarios], cells, caption, numbers=True)


def _forms(report: Report, runs: ComparedRuns, table: ComparisonTable) -> None:
    report.heading("Infill, edge and leapfrog growth")
    if runs.urban is None:
        report.paragraph(
            "These are left out, because the layers do not record which land was urban at the start. Give that map as "
            "Urban land (URBAN)."
        )
        return
    report.table(
        ["Scenario", *FORMS],
        [[name, *(_share(row.new_km2, row.share_pct) for row in table.of(name, FORM))] for name in table.scenarios],
        f"Growth is infill where at least half of the mapped land within {report.job[INFILL_RADIUS]:g} m was urban at "
        f"the start. Other growth is edge growth if it touches the city or lies within {report.job[EDGE_DISTANCE]:g} m "
        "of it, and leapfrog if not. The city is all land that was urban at the start, however small the patch, and "
        "all that is joined to it by cells with a chance of 50% or more. The shares depend on those distances and on "
        "the cell size.",
        numbers=True,
    )


def _share(km2: float, percent: float) -> str:
    return "n/a" if math.isnan(percent) else f"{percent:.0f}% ({figure(km2)} km²)"


def _displacement(report: Report, table: ComparisonTable) -> None:
    report.heading("Where displaced growth went")
    report.paragraph(
        "A scenario loses growth on the cells whose chance is lower than in the baseline, and gains it where the "
        "chance is higher. The smaller of the two sums is the displaced growth, and the rest is a change in the "
        "amount. It is shared among the gaining cells in proportion to their gain; no single development is traced. "
        "Between simulations of few runs, chance alone makes some growth seem displaced."
    )
    for name in table.scenarios[1:]:
        total = table.total(name)
        sums = f"{name} loses {figure(total.lost_km2)} km² and gains {figure(total.gained_km2)} km²"
        if not total.displaced_km2:
            report.paragraph(f"{sums}, so it displaces none.")
            continue
        sources = [f"{figure(row.lost_km2)} km² ({row.name.lower()})" for row in table.of(name, CHANGE) if row.lost_km2]
        report.paragraph(
            f"{sums}, so it displaces {figure(total.displaced_km2)} km²."
            + f" The loss on the changed land is {', '.join(sources)}." * bool(sources)
        )
        rows = []
        for topic, kind in {**_DESTINATIONS, FORM: "Form"}.items():
            found = [row for row in table.of(name, topic) if row.displaced_km2 >= 0.005 * total.displaced_km2]
            if topic in (ZONE, COVER):
                found = sorted(found, key=lambda row: -row.displaced_km2)[:4]
            places = [f"{row.name}: {row.displaced_km2 / total.displaced_km2:.0%}" for row in found]
            rows += [[kind, "; ".join(places)]] if places else []
        if rows:
            report.table(["By", f"Main shares of the {figure(total.displaced_km2)} km² that {name} displaces"], rows)
