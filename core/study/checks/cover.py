"""Whether maps of classes can be dates of one series."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...framework.findings import Concern, Finding, Weight
from ...land_change.series import CoverSeries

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
            classes = ", ".join(np.array(series.names)[alone])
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
