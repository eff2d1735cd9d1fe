"""What raises and lowers a forecast's odds, as curves that a planner can read."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure

from ..arrays import Array
from ..io.outputs import styles
from .charts import literal, panels

_TICKS = ((0.25, 0.5, 1, 2, 4), (0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30), (0.001, 0.01, 0.1, 1, 10, 100, 1000))
_LEAST = float(np.log(0.001))


class EffectCurve(NamedTuple):
    """The log-odds of being built at each of `places` along an axis, and the `usual` ones if any are assumed."""

    axis: str
    places: Array
    logits: Array
    usual: Array | None = None


def effect_curves(curves: Sequence[EffectCurve], classes: Sequence[tuple[str, float]]) -> Figure:
    """A panel for each curve, and one with a bar for the log-odds of each class of land cover if there are any."""
    count = len(curves) + bool(classes)
    columns = 2 if count in (1, 2, 4) else 3
    height = max(2.2, 0.7 + 0.17 * len(classes))
    figure, axes = panels(columns, math.ceil(count / columns), height, left=0.7)
    for ax, curve in zip(axes, curves):
        ax.plot(curve.places, curve.logits, linewidth=2)
        if curve.usual is not None:
            ax.plot(curve.places, curve.usual, "--", color=styles.DARK, linewidth=1)
        ax.set_xlabel(literal(textwrap.shorten(curve.axis, 44, placeholder="…")), fontsize=9)
        ax.locator_params("x", nbins=4)
        _odds_axis(ax.yaxis, ax.set_ylim, np.r_[curve.logits, [] if curve.usual is None else curve.usual])
    for ax in axes[::columns]:
        ax.set_ylabel("Odds", fontsize=9)
    if classes:
        ax, (names, logits) = axes[len(curves)], zip(*sorted(classes, key=lambda pair: pair[1]))
        ax.barh(range(len(names)), np.maximum(logits, _LEAST), color=styles.BLUE, alpha=0.45)
        for row, name in enumerate(names):
            ax.text(0.02, row, literal(name[:32]), transform=ax.get_yaxis_transform(), va="center", fontsize=8)
        ax.set(yticks=[], ylabel="")
        ax.set_xlabel("Odds by land cover", fontsize=9)
        _odds_axis(ax.xaxis, ax.set_xlim, np.array(logits))
    for ax in axes[count:]:
        ax.remove()
    return figure


def _odds_axis(axis: Any, set_limits: Callable[[float, float], object], logits: Array) -> None:
    """Mark an axis of log-odds with multiples of the odds. It spans a half to twice, so small effects look small."""
    low, high = max(min(float(logits.min()), -0.7), _LEAST) - 0.3, max(float(logits.max()), 0.7) + 0.1
    ticks = _TICKS[int(high - low > 2.5) + int(high - low > 5)]
    axis.set_ticks(np.log(ticks), [f"\N{MULTIPLICATION SIGN}{tick:g}" for tick in ticks])
    set_limits(low, high)
