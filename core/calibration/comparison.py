"""Runs against the observed maps, at the control years: every date of a history but the first."""

from __future__ import annotations

import numpy as np

from ..analysis.runs.statistics import NAMES, MapStatistics
from ..analysis.scores.naive import near_distance_to
from ..arrays import Array
from ..compute.jit import lean_kernel
from ..landscape import History
from ..models.protocol import Plan, Run

COLUMNS = (*NAMES, "leesalee", "built", "hits", "reach")
"""`built` counts the cells that are new since the first date, and `hits` those that the observed map has too.

`reach` is the new cells' mean distance from the first date's urban land, in cells and counting none as over _FAR.
"""
_FAR = 8


class Comparison:
    """`statistics` must be those of the landscape at the history's first date."""

    def __init__(self, statistics: MapStatistics, history: History) -> None:
        self.statistics, self.history = statistics, history
        land = statistics.land
        self.years = history.years[1:]
        self.plan = Plan(history.years[0], history.years[-1] - history.years[0])
        self.steps = np.array(self.years) - history.years[0] - 1
        """The step of a run that ends in each control year."""
        self._road_cells = statistics.road_cells(self.years)
        self._maps = tuple(urban.ravel() for urban in history.maps[1:])
        self._start = int(np.count_nonzero(land.urban))
        self._distance = near_distance_to(land.urban, _FAR).ravel()
        gained = np.array([np.count_nonzero(urban & ~land.urban) for urban in history.maps[1:]])
        reach = np.array([self._distance[urban].sum() for urban in self._maps]) / np.maximum(gained, 1)
        measured = [MapStatistics(land.starting_from(m)).at_start(y) for y, m in zip(self.years, history.maps[1:])]
        self.observed = np.column_stack([measured, np.ones(len(gained)), gained, gained, reach])
        """A row of COLUMNS for each control year."""
        self.start = statistics.at_start(history.years[0])
        """The NAMES of the first date."""
        self._kept = self.observed[:, 0] - gained

    def of_run(self, run: Run) -> Array:
        """A row of COLUMNS for each control year."""
        ends = run.ends[self.steps]
        hits = np.array([_sum_at(urban.view(np.uint8), run.cells[:end]) for urban, end in zip(self._maps, ends)])
        spans = zip((0, *ends), ends)
        reach = np.cumsum([_sum_at(self._distance, run.cells[first:end]) for first, end in spans]) / np.maximum(ends, 1)
        both = self._kept + hits
        leesalee = both / np.maximum(self._start + ends + self.observed[:, 0] - both, 1)
        return np.column_stack([self.statistics.of_run(run.cells, ends, self._road_cells), leesalee, ends, hits, reach])


def column(table: Array, name: str) -> Array:
    """One of COLUMNS, for each control year."""
    return table[..., COLUMNS.index(name)]


@lean_kernel
def _sum_at(values: Array, cells: Array) -> int:
    total = 0
    for cell in cells:
        total += values[np.uint64(cell)]
    return total
