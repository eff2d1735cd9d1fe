"""The chart of how much each driver mattered to a model that learned from a city's growth."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..io.outputs import styles
from ..landscape import COVER
from ..models.drivers import GROUPS
from .charts import literal, panels
from .page import Report


def describe_drivers(report: Report, importance: Mapping[str, Sequence[float]]) -> None:
    names = list(importance)[::-1]
    figure, (ax,) = panels(height=0.9 + 0.28 * len(names))
    lost = [max(importance[name][0], 0) for name in names]
    bars = ax.barh([literal(name[:40]) for name in names], lost, color=styles.BLUE)
    ax.bar_label(bars, [_direction(name, importance[name][1]) for name in names], padding=4, fontsize=9)
    ax.set(
        xlabel="How much worse the model ranks cells when the driver is shuffled",
        xlim=(0, 1.45 * max(lost, default=0) or 1),
    )
    report.heading("What went with past growth")
    report.figure(
        figure,
        "A longer bar is a driver that the model leans on more. Its length is the fall in AUC, the chance that a cell "
        "which was built ranks above one which stayed open (0.5 is guessing and 1 is perfect); a rise is drawn as 0. "
        "It is measured on cells that the model learned from, those of the latest interval, so even a useless driver "
        "can have a short bar. Drivers that say the same thing share their credit, and none of this shows a cause.",
    )


def _direction(name: str, contrast: float) -> str:
    if name == GROUPS[COVER] or abs(contrast) < 0.1:
        return ""
    return f"{'higher' if contrast > 0 else 'lower'} where it grew"
