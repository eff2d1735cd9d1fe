"""The maps, charts and tables of reports on all classes of land cover."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from matplotlib.figure import Figure

from ..analysis.scores.naive import NO_CHANGE
from ..arrays import Array
from ..io.outputs import styles
from ..io.outputs.cover_tags import cover_style
from ..land_change.scoring import ClassScores
from ..land_change.series import CoverSeries, MapClass, without_diagonal
from ..land_change.windows import NONE
from . import statements as say
from .charts import literal, panels, whole_ticks
from .maps import raster_map
from .page import Report
from .side_by_side import Panel, Underlay, side_by_side

OUTCOMES = styles.classes(
    "Change",
    (0, None, "Rightly unchanged"),
    (2, styles.BLUE, "Hit"),
    (3, styles.WARM[-2], "Miss"),
    (4, styles.ORANGE, "False alarm"),
    (5, styles.GREEN, "Wrong class"),
)
SCORES_HEADER = (
    *("prediction", "class", "name", "figure_of_merit", "hits", "wrong_hits", "misses", "false_alarms", "correct"),
    *("quantity_disagreement", "allocation_disagreement", "kappa", "kappa_no_change", "kappa_simulation", "placed"),
    *("lead", "lead_low", "lead_high", "verdict"),
)


def outcomes(start: Array, observed: Array, simulated: Array) -> Array:
    """uint8 in the classes of OUTCOMES, with 255 outside."""
    changed, predicted = observed != start, simulated != start
    found = np.where(changed, np.where(predicted, np.uint8(5), np.uint8(3)), predicted * np.uint8(4))
    found[changed & (simulated == observed)], found[start == NONE] = 2, NONE
    return found


def _short(name: str, most: int) -> str:
    """With its longest words cut, so that names which differ in any word still do."""
    cuts = (re.sub(rf"(\w{{{letters}}})\w\w+,?", r"\1.", name) for letters in range(most, 2, -1))
    return next((cut for cut in (name, *cuts) if len(cut) <= most), f"{name[: most - 1]}…")


def cover_maps(series: CoverSeries, maps: Mapping[str, Array]) -> Figure:
    """Maps of class numbers by their titles, side by side."""
    under, whole = Underlay(series.grid, series.maps[-1] != NONE, None), (slice(None), slice(None))
    return side_by_side(under, whole, [Panel(*one) for one in maps.items()], cover_style(series.classes, "", True))


def area_curves(series: CoverSeries, years: Sequence[int], km2: Array) -> Figure:
    """`km2` has a row for each of the `years`."""
    figure, (ax,) = panels(height=max(3.2, 0.19 * len(series.classes) + 0.4), left=0.85)
    figure.subplots_adjust(right=0.72)
    last = len(series) - 1
    for one, own in zip(series.classes, km2.T):
        ax.plot(
            years[: last + 1],
            own[: last + 1],
            "o-",
            color=one.colour,
            markersize=4,
            label=literal(_short(one.name, 28)),
        )
        ax.plot(years[last:], own[last:], "--", color=one.colour)
    ax.set(xlabel="Year", ylabel="Area (km²)", ylim=(0, None))
    whole_ticks(ax)
    ax.legend(frameon=False, fontsize=8, loc="upper left", bbox_to_anchor=(1.01, 1.03))
    return figure


def flow_diagram(series: CoverSeries, years: Sequence[int], tables: Sequence[Array]) -> Figure:
    """For each of some matrices, bands from the classes that lose land to those that gain it, all on one scale."""
    figure, axes = panels(len(tables), height=max(3.6, 0.2 * len(series.classes) + 1), left=0.1)
    flows, x = [without_diagonal(table) for table in tables], np.linspace(0, 1, 30)
    most, bend = max(max(flow.sum() for flow in flows), 1e-9), (1 - np.cos(np.pi * x)) / 2
    for ax, flow, first, last in zip(axes, flows, years, years[1:]):
        sides = [flow.sum(axis=1), flow.sum(axis=0)]
        slots = [np.where(side > 0.002 * most, np.maximum(side, 0.035 * most) + 0.012 * most, side) for side in sides]
        tops = [np.r_[0, slot.cumsum()[:-1]] + (slot - side) / 2 for slot, side in zip(slots, sides)]
        for i, j in np.argwhere(flow > 0.001 * most).tolist():
            left, right = tops[0][i] + flow[i, :j].sum(), tops[1][j] + flow[:i, j].sum()
            top = left + (right - left) * bend
            ax.fill_between(x, top, top + flow[i, j], color=series.classes[i].colour, alpha=0.55, linewidth=0)
        for end, (side, top) in enumerate(zip(sides, tops)):
            ax.bar(1.06 * end - 0.03, side, 0.06, top, color=[one.colour for one in series.classes])
            for k in np.flatnonzero(side > 0.002 * most).tolist():
                label = literal(
                    f"{_short(series.names[k], 17)}: {side[k]:,.{0 if side[k] >= 99.5 else 1 if side[k] >= 1 else 2}f}"
                )
                ax.text(
                    1.18 * end - 0.09, top[k] + side[k] / 2, label, ha=("right", "left")[end], va="center", fontsize=7.5
                )
        ax.text(
            0.5, 0, f"Lost and gained, {first} to {last} (km²)\n", ha="center", va="bottom", fontsize=9, weight="bold"
        )
        ax.set(xlim=(-1.9, 2.9))
        ax.axis("off")
    lowest = max(ax.dataLim.y1 for ax in axes)
    for ax in axes:
        ax.set_ylim(1.02 * max(lowest, most), -0.08 * most)
    return figure


def contribution_bars(classes: Sequence[str], factors: Sequence[str], percent: Array) -> Figure:
    """`percent` has a row for each class."""
    height = max(0.28 * len(classes) + 0.9, 0.2 * len(factors) + 0.6)
    figure, (ax,) = panels(height=height, left=min(0.3 + 0.075 * max(map(len, classes)), 3))
    figure.subplots_adjust(right=0.72)
    colours = styles.categories("", factors).entries
    for k, factor in enumerate(factors):
        left = percent[:, :k].sum(axis=1)
        ax.barh(
            range(len(classes)), percent[:, k], left=left, color=colours[k].colour, label=literal(_short(factor, 28))
        )
    ax.set_yticks(range(len(classes)), list(map(literal, classes)))
    ax.set(xlabel="Share of the spread in the log-odds (%)", xlim=(0, 100), ylim=(len(classes) - 0.5, -0.5))
    ax.legend(frameon=False, fontsize=8, loc="upper left", bbox_to_anchor=(1.01, 1.03))
    return figure


def matrix_table(
    report: Report, series: CoverSeries, table: Array, caption: str, file: str, totals: bool = True
) -> None:
    """A matrix with a row for each class that had land. Many classes are headed by their codes."""
    brief = len(series.classes) > 8
    names = [
        f"{one.code} {one.name}" if brief and one.name != f"Class {one.code}" else one.name for one in series.classes
    ]
    header = ["From", *(str(one.code) if brief else one.name for one in series.classes), *["All"] * totals]
    rows = [[name, *row, *[row.sum()] * totals] for name, row in zip(names, table) if row.any()]
    report.table(header, rows + [["All", *table.sum(axis=0), table.sum()]] * totals, caption, True, file)


def describe_maps(
    report: Report, series: CoverSeries, start: Array, observed: Array, simulated: Array, year: str
) -> None:
    """The simulated map beside the observed one, and where it was right."""
    maps = {f"Observed {year}".strip(): observed, f"Simulated {year}".strip(): simulated}
    report.figure(
        cover_maps(series, maps),
        "Land that does not change makes the two look alike, however poor the model is.",
        file="test_maps",
    )
    where = raster_map(series.grid, start != NONE, [(outcomes(start, observed, simulated), OUTCOMES)])
    report.figure(
        where, "A miss changed but was simulated to stay, and a false alarm the other way round.", file="test_errors"
    )


def score_rows(classes: Sequence[MapClass], scores: Mapping[int | None, ClassScores]) -> Iterator[list[object]]:
    """Those of SCORES_HEADER, from scores by the code of the class, and under None for all."""
    names = {one.code: one.name for one in classes}
    for code, found in scores.items():
        still, lead = found.agreements[NO_CHANGE].kappa, found.lead
        for name, one in found.agreements.items():
            judged = [lead.points, lead.low, lead.high, lead.verdict] if one is found.own else [np.nan] * 3 + [""]
            yield [
                *(name, "all" if code is None else code, "All classes" if code is None else names.get(code, "")),
                *(one.figure_of_merit, one.hits, one.wrong_hits, one.misses, one.false_alarms, one.correct),
                *(
                    one.quantity_disagreement,
                    one.allocation_disagreement,
                    one.kappa,
                    still,
                    one.kappa_simulation,
                    one.placed,
                ),
                *judged,
            ]


def describe_scores(report: Report, classes: Sequence[MapClass], scores: Mapping[int | None, ClassScores]) -> None:
    """The scores over all classes and for each, as `score_rows` takes them."""
    report.table(
        (
            "",
            "Figure of merit",
            "Rightly placed %",
            "Cells correct %",
            "Kappa",
            "Kappa-sim.",
            "Hits",
            "Wrong class",
            "Misses",
            "False alarms",
        ),
        [
            [
                *(name, round(one.figure_of_merit, 3), round(100 * one.placed, 1), round(100 * one.correct, 1)),
                *(
                    round(one.kappa, 3) + 0.0,
                    round(one.kappa_simulation, 3) + 0.0,
                    one.hits,
                    one.wrong_hits,
                    one.misses,
                    one.false_alarms,
                ),
            ]
            for name, one in scores[None].agreements.items()
        ],
        "Over all classes. Kappa and the cells correct also reward land that stays, so compare them with no change.",
        True,
    )
    names = {one.code: one.name for one in classes}
    report.table(
        (
            "Gains of",
            "Cells",
            "Figure of merit",
            "Best rule",
            "Lead in points",
            "Verdict",
            "Kappa",
            "Kappa of no change",
        ),
        [
            [
                *(names.get(code, str(code)), one.own.hits + one.own.misses, round(one.own.figure_of_merit, 3)),
                *(round(one.best_rule[1].figure_of_merit, 3), say.span(one.lead), one.lead.verdict),
                *(round(one.own.kappa, 3) + 0.0, round(one.agreements[NO_CHANGE].kappa, 3) + 0.0),
            ]
            for code, one in scores.items()
            if code is not None
        ],
        "For each class. The lead is a 95% interval, so of many classes one may seem better or worse by luck.",
        True,
    )
    report.save_table("test_scores", SCORES_HEADER, score_rows(classes, scores))
    say.explain_classes(report)
