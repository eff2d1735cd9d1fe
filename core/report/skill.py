"""The parts of a report that say how well predictions did."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure

from ..analysis.scores.bootstrap import Lead
from ..analysis.scores.naive import DENSITY, NAIVE, NEAREST, NO_CHANGE, PAST_RATE, RANDOM
from ..analysis.scores.validation import ObservedChange, Skill, placed_share, reliability
from ..arrays import Array
from ..io.outputs import styles
from .charts import literal, panels

_DASHES = {NO_CHANGE: "-.", RANDOM: ":", NEAREST: "--", DENSITY: "-"}
OUTCOMES = styles.classes(
    "Growth",
    (0, None, "Rightly left open"),
    (1, styles.GREY, "Urban at the start"),
    (2, styles.BLUE, "Hit"),
    (3, styles.WARM[-2], "Miss: built, not simulated"),
    (4, styles.ORANGE, "False alarm"),
)


def outcomes(change: ObservedChange, new: Array) -> Array:
    """uint8 in the classes of OUTCOMES, with 255 outside."""
    classes = np.where(change.start, 1, 255).astype(np.uint8)
    classes[change.candidates] = np.select([new & change.built, change.built, new], [2, 3, 4], 0)
    return classes


def _look(name: str) -> dict[str, object]:
    naive = {"color": "#777777", "linestyle": _DASHES[name], "linewidth": 1.1} if name in NAIVE else {"linewidth": 2}
    return {"label": literal(name), **naive}


def ranking_bars(figures: Mapping[str, float], leads: Mapping[str, Lead | None]) -> Figure:
    """From figures of merit. Those that have a lead are drawn with their interval."""
    names = sorted(figures, key=figures.__getitem__)
    figure, (ax,) = panels(height=0.8 + 0.28 * len(names), left=min(0.3 + 0.075 * max(map(len, names)), 4))
    shares = [100 * placed_share(figures[name]) for name in names]
    ax.barh(
        [literal(name) for name in names],
        shares,
        color=[styles.GREY if name in (*NAIVE, PAST_RATE) else styles.BLUE for name in names],
    )
    ends = []
    for row, (name, share) in enumerate(zip(names, shares)):
        lead = leads.get(name)
        ends.append(100 * lead.placed_high if lead and lead.judged else share)
        if lead and lead.judged:
            ax.plot([100 * lead.placed_low, ends[-1]], [row, row], "|-", color=styles.DARK, linewidth=1)
        ax.annotate(f"{share:.1f}%", (ends[-1], row), (4, 0), textcoords="offset points", va="center", fontsize=9)
    label = "New cells in the right place (%). Rules are grey, and a line is a 95% interval."
    ax.set(xlabel=label, xlim=(0, 1.1 * max(*ends, 1)))
    return figure


def resolution_and_toc(change: ObservedChange, skills: Mapping[str, Skill]) -> Figure:
    figure, (coarse, toc) = panels(2, height=3.6)
    sides = np.array(change.block_sides) * change.grid.cell_size
    for name, skill in skills.items():
        if name == NO_CHANGE:
            continue
        (line,) = coarse.plot(sides, [100 * placed_share(one) for one in skill.by_resolution], **_look(name))
        if skill.ranking:
            some = np.unique(np.linspace(0, len(skill.ranking.hits) - 1, 4000).astype(int))
            toc.plot(skill.ranking.chosen[some], skill.ranking.hits[some], **{**_look(name), "color": line.get_color()})
    total, built = len(change.built), change.count
    toc.fill([0, built, total, total - built], [0, built, built, 0], color=styles.PALE, zorder=0)
    toc.set(xlabel="Cells chosen (hits + false alarms)", ylabel="Hits", title="Total operating characteristic")
    toc.ticklabel_format(axis="x", scilimits=(-3, 5))
    coarse.set(
        xscale="log", xlabel="Block side (m)", ylabel="In the right block (%)", title="By resolution", ylim=(0, 100)
    )
    coarse.set_xticks(sides, [f"{side:,.0f}" for side in sides])
    coarse.minorticks_off()
    coarse.legend(frameon=False, fontsize=8)
    return figure


def reliability_plot(probability: Array, built: Array) -> Figure:
    cells, stated, happened = reliability(probability, built).T
    figure, (curve, counts) = panels(2, left=0.85)
    enough = cells >= min(20, cells.max())
    top = min(1.1 * max(stated[enough].max(), happened[enough].max(), 0.05), 1)
    curve.plot([0, top], [0, top], ":", color=styles.DARK, label="Perfect")
    curve.plot(stated[enough], happened[enough], "o-", label="Classes of 20 cells or more")
    curve.set(xlabel="Stated probability", ylabel="Share that was built", xlim=(0, top), ylim=(0, top))
    curve.legend(frameon=False, fontsize=8)
    counts.stem(stated, cells, basefmt=" ")
    counts.set(xlabel="Stated probability", ylabel="Cells", yscale="log")
    return figure
