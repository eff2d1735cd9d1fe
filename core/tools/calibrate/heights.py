"""The calibrate tool's job for the height automaton: fit it to an observed distribution of heights."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...analysis.heights.classes import histogram
from ...arrays import Array
from ...calibration.heights import distribution_loss
from ...calibration.space import Space
from ...calibration.trials import Measure, Trial
from ...compute.experiment import Experiment
from ...compute.pulse import while_wanted
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.tool import ModelSpec
from ...framework.values import Values
from ...landscape import Landscape
from ...models.heights.model import PERIODS
from ...models.heights.parameters import MAX_FLOORS
from ...report.page import Report
from ..heights.reading import HeightMap
from .calibration import Calibration

_BINS = 301
_MOST_CELLS = 128**2


class HeightsCalibration(Calibration):
    """A trial's vector is its distance from the observed histogram, followed by its own histogram."""

    objective = "height_distribution"
    meaning = (
        "1 / (1 + d), where d is the floors to add or remove to turn a run's histogram into the observed one, as a "
        "share of the observed floors"
    )
    untested = "Only the share of cells at each height is fitted, and not where or when buildings rise."

    def __init__(self, spec: ModelSpec, space: Space, observed: HeightMap, feedback: Feedback) -> None:
        super().__init__(spec, space, feedback)
        floors = observed.floors[observed.valid]
        if not floors.any():
            raise UserError(f"{observed.name} has no building in the study area. Check its extent and Height field.")
        self.observed, self.mean = histogram(observed.floors, observed.valid), float(floors.mean())
        if MAX_FLOORS.name not in space.chosen:
            tallest = min(int(floors.max()), _BINS - 1)
            self.space = space.holding(Values().having(MAX_FLOORS, tallest))
            feedback.assume(f"The greatest height is that of {observed.name}, {tallest} floors.")
        # Runs start from random coverage, so a small square of the same histogram serves for a large map.
        side = int(min(len(floors), _MOST_CELLS) ** 0.5)
        sample = np.sort(floors)[((np.arange(side**2) + 0.5) * len(floors) / side**2).astype(int)].reshape(side, side)
        land = Landscape.of(np.zeros((side, side), bool), observed.grid.cell_size)
        land.layers["floors"] = sample
        self.experiment = Experiment(spec.load(), land)

    def measure(self) -> Measure:
        return _measure

    def score(self, mean: Array) -> float:
        return float(1 / (1 + mean[0] / self.mean))

    def scores(self, mean: Array) -> dict[str, float]:
        return {"distance_floors": float(mean[0]), "mean_floors": float(mean[1:] @ np.arange(_BINS))}

    def setting(self) -> dict[str, object]:
        """A histogram has no place."""
        return {"cell_size": super().setting()["cell_size"]}

    def describe(self, report: Report, final: Trial) -> None:
        from ..heights.report import histograms

        report.heading("Fit of the heights")
        report.figure(
            histograms([("Observed", self.observed), ("Simulated", np.trim_zeros(final.mean[1:], "b"))]),
            f"The observed mean is {self.mean:.2f} floors a cell, and the simulated one "
            f"{self.scores(final.mean)['mean_floors']:.2f}. Runs start from random coverage, and go on until "
            f"nothing grows, or for {PERIODS} periods. The vertical axis is logarithmic.",
        )


def _measure(experiment: Experiment, values: Values, seeds: Sequence[int]) -> Array:
    total, land = np.zeros(1 + _BINS), experiment.land
    for seed in while_wanted(seeds):
        distance, shares = distribution_loss(land.layers["floors"], land.valid, values, seed)
        total[: 1 + len(shares)] += [distance, *shares]
    return total
