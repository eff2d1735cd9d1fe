"""The height automaton's commonest class over the ranges of two parameters."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ...analysis.heights.classes import CLASSES, height_class
from ...arrays import Array
from ...compute.computing import Computing
from ...compute.experiment import Experiment
from ...compute.pulse import while_wanted
from ...compute.randomness import run_seed
from ...framework.errors import UserError
from ...framework.parameters import Integer, Numeric
from ...framework.values import Values
from ...grid import Grid
from ...landscape import Landscape
from ...models.heights.model import PERIODS, Heights, run_from_coverage, steady_period
from ...models.heights.parameters import INERTIA, INTERACTION, MEAN_THRESHOLD, NOISE, WRAP
from .declaration import SWEEPABLE

_THRESHOLDS = (1, 21)
"""What to sweep of MEAN_THRESHOLD, which has no search range."""


class SweepAxis(NamedTuple):
    parameter: Numeric[float]
    values: list[float]


class Point(NamedTuple):
    """What the runs grew at one pair of values. `shares` is the share of them in each of CLASSES."""

    x: float
    y: float
    height_class: str
    mean_floors: float
    shares: list[float]
    still_growing: int
    """The runs that grew in their last period."""


def diverging(points: Sequence[Point], up: SweepAxis) -> Array:
    """The share of the runs in class e, with a row for each value of `up`."""
    return np.reshape([point.shares[list(CLASSES).index("e")] for point in points], (len(up.values), -1))


def commonest(points: Sequence[Point], up: SweepAxis) -> Array:
    """The letter of each point's class, with a row for each value of `up`."""
    return np.reshape([point.height_class for point in points], (len(up.values), -1))


def axes_of(names: Sequence[str], rule: str, steps: int) -> list[SweepAxis]:
    """The two parameters that SWEEP names, each with up to `steps` values."""
    parameters = [SWEEPABLE[name] for name in names] or [NOISE, INERTIA]
    if len(parameters) != 2:
        raise UserError(f"Sweep (SWEEP) names {len(names)} parameters. Choose two, like noise,inertia.")
    idle = INTERACTION if rule == "mean_height" else MEAN_THRESHOLD
    if idle in parameters:
        raise UserError(
            f"The {rule} rule does not use {idle.name.lower()}. Sweep another parameter, or change Rule (RULE)."
        )
    return [_axis(parameter, steps) for parameter in parameters]


def _axis(parameter: Numeric[float], steps: int) -> SweepAxis:
    low, high = parameter.search or _THRESHOLDS
    values = np.maximum(np.linspace(0 if parameter.unit == "%" else low, high, steps), low)
    return SweepAxis(
        parameter, np.unique(np.rint(values).astype(int) if isinstance(parameter, Integer) else values).tolist()
    )


def sweep(
    across: SweepAxis, up: SweepAxis, held: Values, grid: Grid, runs: int, tall: int, computing: Computing
) -> list[Point]:
    """Row by row of `up`, from random coverage on a torus. Every point has the same seeds."""
    pairs, points = [(x, y) for y in up.values for x in across.values], []
    trial = partial(_trial, seeds=[run_seed(computing.seed, k) for k in range(runs)], tall=tall)
    settings = (held.having(WRAP, True).having(across.parameter, x).having(up.parameter, y) for x, y in pairs)
    with computing.open(Experiment(Heights, Landscape.of(np.zeros(grid.shape, bool)))) as executor:
        for (x, y), (classes, mean, growing) in zip(pairs, executor.map(trial, settings, runs * len(pairs))):
            shares = [classes[letter] / runs for letter in CLASSES]
            points.append(Point(x, y, max(CLASSES, key=classes.__getitem__), mean, shares, growing))
            computing.feedback.progress(len(points) / len(pairs))
    return points


def _trial(experiment: Experiment, values: Values, seeds: list[int], tall: int) -> tuple[Counter[str], float, int]:
    """The classes of the runs, their mean height, and how many still grew at the end."""
    land, classes, means, growing = experiment.land, Counter[str](), [], 0
    for seed in while_wanted(seeds):
        run = run_from_coverage(land, values, seed)
        classes[height_class(run.state, land.valid, tall)] += 1
        means.append(run.state.mean())
        growing += steady_period(run) == PERIODS
    return classes, float(np.mean(means)), growing
