"""The compare report."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...analysis.land.scenarios import difference
from ...arrays import Array
from ...framework.ranges import Ranged
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...report.page import Report
from ...report.side_by_side import Outline, Panel, Underlay, Window, side_by_side, window_of
from ..common.compared_runs import ComparedRun, ComparedRuns
from .council import describe_indicators, describe_zones
from .declaration import EDGE_DISTANCE, INFILL_RADIUS, LIKELY_FROM
from .indicators import Indicators
from .lands import CHANGE, COVER, DISTANCE, EXPOSED, FORM, FORMS, NO_ZONE, STATIONS, ZONE
from .styles import IN_EVERY, likely_style
from .summary import KM2
from .table import ComparisonTable, Row

_ROWS_SHOWN = 25
_SECTIONS = (
    ("Growth by zone", "Zone", (ZONE, NO_ZONE)),
    ("Land taken from each class of land cover", "Class", (COVER,)),
    ("Growth on exposed land", "Layer", (EXPOSED,)),
    ("Growth near stations", "Land", (STATIONS,)),
)
_DESTINATIONS = {DISTANCE: "Distance from the change", ZONE: "Zone", COVER: "Land cover", EXPOSED: "Exposure"}


def write_report(
    report: Report,
    runs: ComparedRuns,
    table: ComparisonTable,
    summary: Sequence[str],
    agreement: Array,
    indicators: Indicators | None,
) -> None:
    baseline, *others = runs.scenarios
    changed = [mask for one in others for mask in (one.changes or {}).values()]
    window = window_of([one.chance for one in runs.scenarios], changed)
    for text in summary:
        report.paragraph(text)
    if indicators:
        describe_indicators(report, indicators)
    cropped = runs.mapped[window].size < runs.grid.size
    _maps(
        report,
        runs,
        window,
        [Panel(one.name, one.chance, _outlines(one)) for one in runs.scenarios],
        styles.probability(),
        "Each scenario's chance of being built, on one scale. Cells at 2% or less are not coloured."
        + " What a scenario changed is drawn on its map." * any(one.changes for one in others)
        + " The maps show the part of the region that holds nearly all the growth; the figures are for all." * cropped,
    )
    _totals(report, runs, table)
    report.callout(
        "How far to trust this",
        f"Areas are expected values: the sum of each cell's area times its chance of being built. {table.ranges} "
        "The figures are only as good as the runs behind them, whose own reports say how they were tested. No "
        "difference is tested against what such a policy really did.",
    )
    if others:
        report.heading("Where the scenarios differ")
        _maps(
            report,
            runs,
            window,
            [Panel(one.name, difference(one.chance, baseline.chance), _outlines(one)) for one in others],
            styles.difference(),
            f"Each scenario's chance less that of {baseline.name}. Blue land is spared, and red land takes more "
            "growth. Differences of 2 points or less are not coloured, though over much land they can add up to a "
            "large area.",
        )
    for heading, column, topics in _SECTIONS:
        if rows := table.across(*topics):
            report.heading(heading)
            _side_by_side(report, table, column, rows)
    if indicators:
        describe_zones(report, indicators)
    _forms(report, runs, table)
    if others:
        _displacement(report, table)
    report.heading("Land that is likely to be built in every scenario")
    _maps(
        report,
        runs,
        window,
        [Panel("", agreement)],
        likely_style(report.job[LIKELY_FROM]),
        summary[-1] + " That is the whole area of those cells, and not an expected value." * (IN_EVERY in agreement),
    )
    report.write()


def _outlines(run: ComparedRun) -> dict[Outline, Array]:
    changes = (run.changes or {}).items()
    return {Outline(c.label, c.colour, c.thin, "solid" if c.added else "dashed"): mask for c, mask in changes}


def _maps(
    report: Report, runs: ComparedRuns, window: Window, panels: Sequence[Panel], style: Style, caption: str
) -> None:
    """Six at most in a figure, so that each fits on a page."""
    for first in range(0, len(panels), 6):
        report.figure(
            side_by_side(Underlay(runs.grid, runs.mapped, runs.urban), window, panels[first : first + 6], style),
            caption,
        )


def _totals(report: Report, runs: ComparedRuns, table: ComparisonTable) -> None:
    rows = []
    for scenario in runs.scenarios:
        total, first = table.total(scenario.name), scenario is runs.scenarios[0]
        against = ["", ""] if first else [total.difference.text(signed=True), total.displaced.text()]
        changed = ", ".join(change.label.lower() for change in scenario.changes or ()).capitalize()
        unchanged = "Not recorded" if scenario.changes is None else "None"
        layers = "The baseline" if first else changed or unchanged
        rows.append([scenario.name, layers, scenario.year or "Not known", total.new.text(), *against])
    report.table(["Scenario", "Changed land", "End year", "Growth km²", "Difference km²", "Displaced km²"], rows)


def _side_by_side(report: Report, table: ComparisonTable, column: str, rows: list[tuple[Row, ...]]) -> None:
    """The pieces of land on which anything grows, with a column for each scenario."""
    kept = [row for row in rows if row[0].topic in (ZONE, EXPOSED) or any(one.new.value for one in row)]
    ranged = any(one.new.known for row in rows for one in row)
    caption = "Expected new urban land in km², and in brackets the difference from the baseline."
    if ranged:
        caption = "The baseline's expected new urban land in km², and each scenario's difference from it."
    if len(kept) > _ROWS_SHOWN:
        kept.sort(key=lambda row: -max(0 if math.isnan(one.new.value) else abs(one.difference.value) for one in row))
        caption += f" These {_ROWS_SHOWN} of {len(kept):,} differ most. The table output holds all."

    def beside(row: Row) -> str:
        change = row.difference.text(signed=True)
        return change if ranged else f"{row.new.text()} ({change})"

    cells = [[first.name, first.new.text(), *map(beside, rest)] for first, *rest in kept[:_ROWS_SHOWN]]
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
        [[name, *(_share(row.new, row.share) for row in table.of(name, FORM))] for name in table.scenarios],
        f"Growth is infill where at least half of the mapped land within {report.job[INFILL_RADIUS]:g} m was urban at "
        f"the start. Other growth is edge growth if it touches the city or lies within {report.job[EDGE_DISTANCE]:g} m "
        "of it, and leapfrog if not. The city is all land that was urban at the start, however small the patch, and "
        "all that is joined to it by cells with a chance of 50% or more. The shares depend on those distances and on "
        "the cell size.",
        numbers=True,
    )


def _share(km2: Ranged, percent: Ranged) -> str:
    if math.isnan(percent.value):
        return "n/a"
    if percent.known:
        return f"{percent.value:.0f}% ({percent.low:.0f} to {percent.high:.0f}), or {km2.text(KM2)}"
    return f"{percent.value:.0f}% ({km2.text(KM2)})"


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
        sums = f"{name} loses {total.lost.text(KM2)} and gains {total.gained.text(KM2)}"
        if not total.displaced.value:
            report.paragraph(f"{sums}, so it displaces none.")
            continue
        sources = [f"{row.lost.text(KM2)} ({row.name.lower()})" for row in table.of(name, CHANGE) if row.lost.value]
        report.paragraph(
            f"{sums}, so it displaces {total.displaced.text(KM2)}."
            + f" The loss on the changed land is {', '.join(sources)}." * bool(sources)
        )
        rows = []
        for topic, kind in {**_DESTINATIONS, FORM: "Form"}.items():
            found = [row for row in table.of(name, topic) if row.displaced.value >= 0.005 * total.displaced.value]
            if topic in (ZONE, COVER):
                found = sorted(found, key=lambda row: -row.displaced.value)[:4]
            places = [f"{row.name}: {row.displaced.value / total.displaced.value:.0%}" for row in found]
            rows += [[kind, "; ".join(places)]] if places else []
        if rows:
            report.table(
                [
                    "By",
                    f"Main shares of the {total.displaced.rounded(total.displaced.value)} km² that {name} displaces",
                ],
                rows,
            )
