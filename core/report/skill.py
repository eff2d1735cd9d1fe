"""The parts of a report that say how well predictions did."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure

from ..analysis.naive import DENSITY, NEAREST, NO_CHANGE, RANDOM
from ..analysis.validation import Change, Skill, reliability
from ..arrays import Array
from ..io.outputs import styles
from .charts import literal, panels

NAIVE = (NO_CHANGE, RANDOM, NEAREST, DENSITY)
_DASHES = {NO_CHANGE: "-.", RANDOM: ":", NEAREST: "--", DENSITY: "-"}
OUTCOMES = styles.classes(
    "Growth",
    (0, None, "Rightly left open"),
    (1, styles.GREY, "Urban at the start"),
    (2, styles.BLUE, "Hit"),
    (3, styles.WARM[-2], "Miss: built, not simulated"),
    (4, styles.ORANGE, "False alarm"),
)


def outcomes(change: Change, new: Array) -> Array:
    """uint8 in the classes of OUTCOMES, with 255 outside."""
    classes = np.where(change.start, 1, 255).astype(np.uint8)
    classes[change.candidates] = np.select([new & change.built, change.built, new], [2, 3, 4], 0)
    return classes


def best_naive(figures: Mapping[str, float]) -> tuple[str, float]:
    """The naive rule that builds something and has the highest figure of merit, and that figure."""
    name = max(NAIVE[1:], key=figures.__getitem__)
    return name, figures[name]


def _look(name: str) -> dict[str, object]:
    naive = {"color": "#777777", "linestyle": _DASHES[name], "linewidth": 1.1} if name in NAIVE else {"linewidth": 2}
    return {"label": literal(name), **naive}


def ranking_bars(figures: Mapping[str, float]) -> Figure:
    names = sorted(figures, key=figures.__getitem__)
    figure, (ax,) = panels(height=0.8 + 0.28 * len(names))
    colours = [styles.GREY if name in NAIVE else styles.BLUE for name in names]
    bars = ax.barh([literal(name) for name in names], [figures[name] for name in names], color=colours)
    ax.bar_label(bars, fmt="%.3f", padding=3, fontsize=9)
    ax.set(xlabel="Figure of merit (naive rules in grey)", xlim=(0, 1.1 * max(*figures.values(), 0.01)))
    return figure


def resolution_and_toc(change: Change, skills: Mapping[str, Skill]) -> Figure:
    figure, (coarse, toc) = panels(2, height=3.6)
    sides = np.array(change.block_sides) * change.grid.cell_size
    for name, skill in skills.items():
        if name == NO_CHANGE:
            continue
        (line,) = coarse.plot(sides, skill.by_resolution, **_look(name))
        if skill.ranking:
            some = np.unique(np.linspace(0, len(skill.ranking.hits) - 1, 4000).astype(int))
            toc.plot(skill.ranking.chosen[some], skill.ranking.hits[some], **{**_look(name), "color": line.get_color()})
    total, built = len(change.built), change.count
    toc.fill([0, built, total, total - built], [0, built, built, 0], color=styles.PALE, zorder=0)
    toc.set(xlabel="Cells chosen (hits + false alarms)", ylabel="Hits", title="Total operating characteristic")
    toc.ticklabel_format(axis="x", scilimits=(-3, 5))
    coarse.set(xscale="log", xlabel="Block side (m)", ylabel="Figure of merit", title="By resolution", ylim=(0, 1))
    coarse.set_xticks(sides, [f"{side:,.0f}" for side in sides])
    coarse.minorticks_off()
    coarse.legend(frameon=False, fontsize=8)
    return figure


def reliability_plot(probability: Array, built: Array) -> Figure:
    cells, stated, happened = reliability(probability, built).T
    figure, (curve, counts) = panels(2)
    enough = cells >= min(20, cells.max())
    top = min(1.1 * max(stated[enough].max(), happened[enough].max(), 0.05), 1)
    curve.plot([0, top], [0, top], ":", color=styles.DARK, label="Perfect")
    curve.plot(stated[enough], happened[enough], "o-", label="Classes of 20 cells or more")
    curve.set(xlabel="Stated probability", ylabel="Share that was built", xlim=(0, top), ylim=(0, top))
    curve.legend(frameon=False, fontsize=8)
    counts.stem(stated, cells, basefmt=" ")
    counts.set(xlabel="Stated probability", ylabel="Cells", yscale="log")
    return figure
