"""Futures drawn from the probabilities of compared runs, and the 80% ranges of whatever is summed over them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...analysis.land.coverage import FewCells
from ...arrays import Array
from ...compute.randomness import run_seed
from ...forecasting.field import Chances, RandomField
from ...forecasting.trend import multiples_of_trend
from ...framework.conditions import listing
from ...framework.feedback import Feedback
from .compared_runs import ComparedRuns

_FEWEST, _MOST, _CELLS_IN_ALL = 40, 200, 3e7
"""The limits of the number of draws, and the cells that those between them may visit in one run."""


class DrawnRuns:
    """The same draws for each of the `runs`, so that two of them differ only by their chances and amounts."""

    def __init__(self, runs: ComparedRuns, feedback: Feedback) -> None:
        self._runs, self._feedback = runs, feedback
        self.recorded = [run for run in runs.scenarios if run.drawing]
        # The count goes by the baseline alone, so that a figure's range does not depend on what else is compared.
        count = int(np.clip(_CELLS_IN_ALL / np.count_nonzero(runs.compared), _FEWEST, _MOST))
        self.multiples = multiples_of_trend(count if self.recorded else 0)
        """For each draw, the amount of growth as a multiple of a trend's."""
        self.lacking = ""
        """A sentence on the runs that have no range, if there are any."""
        if names := [run.name for run in runs.scenarios if not run.drawing]:
            self.lacking = (
                f"There is no range for {listing(names, 'and')}. A range needs to know which cells tend to be built "
                "together, and only the probability of a forecast of this version, on its own grid, records that."
            )
            feedback.assume(self.lacking)

    def __iter__(self) -> Iterator[list[FewCells | None]]:
        """For each draw, the cells that each run builds, or None if it has no range. Only one draw is held at once."""
        drawings = [run.drawing for run in self._runs.scenarios]
        if not (first := next(filter(None, drawings), None)):
            return
        fields = {
            mix: RandomField(mix, self._runs.grid.shape, first.seed) for mix in {one.mix for one in drawings if one}
        }
        chances = [
            how and Chances(run.chance, how.zones, (1,) if how.zones is None else fields[how.mix].spreads(how.zones))
            for run, how in zip(self._runs.scenarios, drawings)
        ]
        count = len(self.multiples)
        multiples = [multiples_of_trend(count, *((how and how.spread) or (1, 1))).tolist() for how in drawings]
        for k in range(count):
            self._feedback.progress(k / count)
            yield [
                FewCells(own.draw(fields[how.mix], run_seed(first.seed, k), times[k])) if own and how else None
                for own, how, times in zip(chances, drawings, multiples)
            ]

    def describe(self, figures: Array, what: str) -> str:
        """What the ranges cover. `figures` has a row for each draw, and a column for each of `what` in one run."""
        if not self.recorded:
            return self.lacking
        text = f"Figures in brackets are 80% ranges, from {len(self.multiples)} drawn futures. "
        if not any(run.drawing and run.drawing.spread for run in self.recorded):
            text += "The amount of growth was stated, so they show only the doubt about where it goes."
        else:
            text += "They include the doubt about the amount, as well as that about where growth goes."
            text += self._larger_unknown(figures, what)
        return f"{text} {self.lacking}".strip()

    def _larger_unknown(self, figures: Array, what: str) -> str:
        """The amount is the larger unknown of a figure if a curve in it accounts for over half of the variance."""
        figures = figures[:, np.ptp(figures, axis=0) > 0]
        if not figures.size:
            return " The amount is the larger unknown."
        curve = np.vander(self.multiples, 3)
        rest = figures - curve @ np.linalg.lstsq(curve, figures, rcond=None)[0]
        count, every = np.count_nonzero(2 * rest.var(axis=0) < figures.var(axis=0)), figures.shape[1]
        if count in (0, every):
            return f" {'The amount' if count else 'Where it goes'} is the larger unknown for all the {what}."
        return f" The amount is the larger unknown for {count:,} of the {every:,} {what}, and the place for the others."

    @property
    def by_trend(self) -> int:
        """The number of the first run whose amount is uncertain, or 0."""
        return next((k for k, run in enumerate(self._runs.scenarios) if run.drawing and run.drawing.spread), 0)


def ends_of(samples: Array) -> Array:
    """The low and the high ends of the 80% ranges, along the first axis. They are NaN where there are no samples."""
    if not len(samples):
        return np.full((2, *samples.shape[1:]), np.nan)
    return np.quantile(samples, (0.1, 0.9), axis=0, method="hazen").astype(np.float64).round(9) + 0.0
