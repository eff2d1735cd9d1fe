"""The sums over each kind of land, as one tidy table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...analysis.land.scenarios import difference
from ..common.compared_runs import ComparedRuns
from .lands import TOTAL, Lands


class Row(NamedTuple):
    """One scenario on one piece of land. A figure that is not known is NaN."""

    scenario: str
    topic: str
    name: str
    new_km2: float
    share_pct: float
    """Of all of the scenario's growth."""
    baseline_km2: float
    difference_km2: float
    gained_km2: float
    """Over the cells whose chance is higher than in the baseline, as `lost_km2` is over those where it is lower."""
    lost_km2: float
    displaced_km2: float
    """The part of the gain that is matched by losses anywhere."""


class ComparisonTable:
    def __init__(self, runs: ComparedRuns, lands: Sequence[Sequence[Lands]]) -> None:
        """`lands` has a list for each scenario. The baseline's gives its own classes, where each has its own."""
        self.scenarios = [scenario.name for scenario in runs.scenarios]
        self.rows = [row for k in range(len(lands)) for row in _rows(runs, k, lands[k], lands[0])]

    def of(self, scenario: str, *topics: str) -> list[Row]:
        return [row for row in self.rows if row.scenario == scenario and row.topic in topics]

    def total(self, scenario: str) -> Row:
        return self.of(scenario, TOTAL)[0]

    def across(self, *topics: str) -> list[tuple[Row, ...]]:
        """For each piece of land that all scenarios share, its row in each."""
        return list(zip(*(self.of(scenario, *topics) for scenario in self.scenarios)))


def _rows(runs: ComparedRuns, index: int, lands: Sequence[Lands], of_baseline: Sequence[Lands]) -> Iterator[Row]:
    scenario, baseline, area = runs.scenarios[index], runs.scenarios[0].chance, runs.grid.area_km2
    change = difference(scenario.chance, baseline)
    gain, loss = np.maximum(change, 0), np.maximum(-change, 0)
    total, gained = area(scenario.chance), area(gain)
    moved = min(area(loss) / gained, 1) if gained else 0
    for land in lands:
        before = next(one for one in of_baseline if one.topic == land.topic) if land.varies else land
        columns = land.sums(scenario.chance), before.sums(baseline), land.sums(gain), before.sums(loss)
        for name, new, old, more, less in zip(land.names, *(column.tolist() for column in columns)):
            net = 0.0 if abs(new - old) <= 1e-6 * old else new - old  # the round-off of Float32 probabilities
            share = 100 * new / total if total else np.nan
            yield Row(scenario.name, land.topic, name, new, share, old, net, more, less, moved * more)
