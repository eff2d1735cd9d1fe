"""Whether maps of classes can be dates of one series."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...arrays import Array
from ...framework.findings import Concern, Finding, Weight
from ...framework.phrases import joined
from ...land_change.series import CoverSeries, without_diagonal
from ...land_change.windows import NONE

_MERGE = "If their codes differ, match them in Classes (CLASSES)."
DISAGREE = Concern(
    "maps_disagree",
    Weight.SERIOUS,
    "{layer} ({year}) differs from {earlier} ({earlier_year}) on {km2}, and agrees little better than by chance.",
    _MERGE,
)
LISTS_DIFFER = Concern(
    "class_lists_differ",
    Weight.WARNING,
    "Only one of {earlier} and {layer} has {classes}, on {km2}. That is taken as real change.",
    _MERGE,
)
UNCHANGED = Concern(
    "nothing_changes", Weight.WARNING, "{layer} has the very same {km2} as {earlier}.", "Check the layers."
)
NOISY = Concern(
    "change_reverts",
    Weight.WARNING,
    "Of the change up to {layer} ({year}), {km2} or {share:.0%} is undone on the next map. That is likely noise, and "
    "the rates of change include such noise.",
    "Merging classes that are easily confused, in Classes (CLASSES), lessens it.",
)
TOO_FROZEN = Concern(
    "rates_unmet", Weight.WARNING, "Too much land is frozen for the past rates to go on: {parts}.", confirmable=False
)
_HOLD = (
    "If that change was passing, as a flood is, forbid all change from and to {name} in Transitions (TRANSITIONS), "
    "or choose an earlier map in Rates from (RATES_FROM)."
)
LASTING_LOST = Concern(
    "lasting_land_lost",
    Weight.WARNING,
    "By past rates, {km2} or {share:.0%} of the land that was {name} on every map is lost, though such land has "
    "hardly changed before.",
    _HOLD,
    confirmable=False,
)
SWINGS = Concern(
    "class_swings",
    Weight.WARNING,
    "By its latest rates, {name} goes from {start_km2} to {km2}, though it went the other way before {year}.",
    _HOLD,
    confirmable=False,
)


def check_future(series: CoverSeries, result: Array, first: int, end: int, free: Array) -> Iterator[Finding]:
    """Findings on the classes that are `free` of stated amounts, where the rates since the year `first` lead astray.

    The `result` is the map of the year `end`.
    """
    date, last, cell = series.years.index(first), series.maps[-1], series.grid.cell_km2
    if not date:
        return
    lasting = np.where(
        np.logical_and.reduce([one == series.maps[date] for one in series.maps[:date]]),
        series.maps[date],
        np.uint8(NONE),
    )
    past = series.cross(lasting, last)
    ahead = series.cross(np.where(lasting == last, last, np.uint8(NONE)), result)
    older, old, now = (
        series.cross(series.maps[date - 1], series.maps[date]).sum(axis=1),
        *(series.cross(series.maps[date], last).sum(axis=axis) for axis in (1, 0)),
    )
    then, times = series.cross(last, result).sum(axis=0), (end - series.years[-1]) / (series.years[-1] - first)
    for k in np.flatnonzero(free & ~series.urban & (now > 0.01 * now.sum())).tolist():
        before, lost = (without_diagonal(table)[k, ~series.urban].sum() for table in (past, ahead))
        share, name = lost / max(ahead[k].sum(), 1), series.names[k]
        if share > max(0.2, 2 * times * before / max(past[k].sum(), 1)):
            yield LASTING_LOST.of(name, name=name, km2=lost * cell, share=share)
        elif (old[k] - older[k]) * (now[k] - old[k]) < 0 and abs(np.log((then[k] + 1) / now[k])) > 0.4:
            yield SWINGS.of(name, name=name, km2=then[k] * cell, start_km2=now[k] * cell, year=first)


def check_series(series: CoverSeries, names: Sequence[str]) -> Iterator[Finding]:
    """Findings on the maps, which come from the layers of these `names`."""
    cell, changed, undone = series.grid.cell_km2, [], []
    for k in range(len(series) - 1):
        table = series.cross(*series.maps[k : k + 2])
        whole, before, after = table.sum(), table.sum(axis=1), table.sum(axis=0)
        pair = {"earlier": names[k], "earlier_year": series.years[k], "year": series.years[k + 1]}
        changed.append(int(whole - table.trace()))
        by_chance, alone = float(before / whole @ (after / whole)), (before == 0) != (after == 0)
        if table.trace() / whole - by_chance < 0.1 * (1 - by_chance) and changed[-1] > whole / 4:
            yield DISAGREE.of(names[k + 1], None, km2=changed[-1] * cell, **pair)
        elif cells := int((before + after)[alone].sum()):
            classes = joined(*np.array(series.names)[alone].tolist(), between=", ")
            weight = None if cells > 0.01 * whole else Weight.TRIFLE
            yield LISTS_DIFFER.of(names[k + 1], weight, classes=classes, km2=cells * cell, **pair)
        if k:
            undone.append(int(series.reverting(k - 1).sum()))
    if not any(changed):
        yield UNCHANGED.of(names[-1], km2=whole * cell, earlier=names[0])
    elif undone and undone[-1]:
        share = undone[-1] / changed[-2]
        weight = None if share > 0.35 else Weight.TRIFLE  # of pure noise, a half is undone
        yield NOISY.of(names[-2], weight, km2=undone[-1] * cell, share=share, year=series.years[-2])
