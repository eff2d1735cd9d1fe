"""How far the height automaton's histogram is from an observed one."""

from __future__ import annotations

import numpy as np

from ..analysis.heights.classes import histogram
from ..arrays import Array
from ..framework.values import Values
from ..grid import Grid
from ..landscape import Landscape
from ..models.heights.model import PERIODS, run_from_coverage


def histogram_distance(first: Array, second: Array) -> float:
    """The earth mover's distance: the mean floors per cell to add or remove to make one histogram of the other.

    Unlike a comparison bin by bin, it counts 5 floors as near to 4, so it suits heights that rise in steps.
    """
    gap = np.zeros(max(len(first), len(second)))
    gap[: len(first)] += first
    gap[: len(second)] -= second
    return float(np.abs(np.cumsum(gap)).sum())


def distribution_loss(
    observed: Array, valid: Array, values: Values, seed: int, periods: int = PERIODS
) -> tuple[float, Array]:
    """Grow one run from random coverage on the `valid` cells, flat and with open edges.

    `observed` is whole floors, 0 where empty, and `values` has every parameter of the model. Returns the distance in
    floors, and the run's histogram: the share of the valid cells at 0, 1, 2 and more floors.
    """
    land = Landscape(Grid.blank((valid.shape[0], valid.shape[1])), valid, np.zeros_like(valid))
    simulated = histogram(run_from_coverage(land, values, seed, periods).state, valid)
    return histogram_distance(histogram(observed, valid), simulated), simulated
