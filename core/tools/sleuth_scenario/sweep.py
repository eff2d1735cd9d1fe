"""The runs of a scenario file: each set of coefficients so many times, measured for the logs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, groupby, islice, product
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from ...analysis.runs.statistics import NAMES
from ...arrays import Array
from ...calibration import comparison
from ...calibration.growth import comparison_of
from ...compute.executors import Executor
from ...compute.experiment import Experiment
from ...compute.pulse import while_wanted
from ...compute.randomness import run_seed
from ...framework.values import Values
from ...models.protocol import Plan, Run
from ...models.sleuth.land_cover import CoverState, fmatch
from ...models.sleuth.parameters import COEFFICIENTS
from ...models.sleuth.years import SERIES

COLUMNS = (*comparison.COLUMNS, *SERIES, "gained", "growth_rate", "zero")
_CELLS_PER_TASK = 1_000_000


class MeasuredRun(NamedTuple):
    table: Array
    """A row of COLUMNS for each control year, or for each year of a prediction."""
    fmatch: float
    coefficients: Array | None
    """The five after each year's self-modification."""
    run: Run | None


@dataclass(frozen=True, eq=False)
class Sweep:
    """Every set has the same seeds, so a test repeats the row of a calibration that has its coefficients."""

    values: Values
    ranges: Sequence[Sequence[int]]
    plan: Plan
    runs: int
    seed: int
    keep_coefficients: bool
    keep_runs: bool
    skipped: int = 0
    """The sets that an earlier job finished."""

    @property
    def size(self) -> int:
        return math.prod(map(len, self.ranges))

    def sets(self) -> Iterator[tuple[int, ...]]:
        """Dispersion changes slowest, and road gravity fastest. A coefficient of 0 counts as 1."""
        return islice(product(*([max(value, 1) for value in values] for values in self.ranges)), self.skipped, None)

    def measured_runs(self, executor: Executor) -> Iterator[MeasuredRun]:
        """In order: all the runs of one set, then those of the next."""
        total = (self.size - self.skipped) * self.runs
        size = min(max(_CELLS_PER_TASK // executor.experiment.land.grid.size, 1), -(-total // (8 * executor.workers)))
        waiting = ((start, k) for start in self.sets() for k in range(self.runs))
        tasks = iter(lambda: list(islice(waiting, size)), [])
        for done, result in enumerate(chain.from_iterable(executor.map(partial(_grow, self), tasks, total)), 1):
            executor.feedback.progress(done / total)
            yield result


def _grow(sweep: Sweep, experiment: Experiment, task: list[tuple[tuple[int, ...], int]]) -> list[MeasuredRun]:
    results = []
    for start, runs in groupby(task, itemgetter(0)):
        values = sweep.values.updated({coefficient.name: value for coefficient, value in zip(COEFFICIENTS, start)})
        grow = experiment.model.grower(values, sweep.plan)
        seeds = (run_seed(sweep.seed, k) for _, k in while_wanted(runs))
        results += [_measure(sweep, experiment, grow(seed)) for seed in seeds]
    return results


def _measure(sweep: Sweep, experiment: Experiment, run: Run) -> MeasuredRun:
    series = np.asarray(run.series)
    if experiment.history is None:
        steps, statistics = np.arange(sweep.plan.steps), experiment.statistics
        measured = statistics.of_run(run.cells, run.ends, statistics.road_cells(sweep.plan.years))
        measured = np.pad(measured, ((0, 0), (0, len(comparison.COLUMNS) - len(NAMES))))
    else:
        steps, measured = comparison_of(experiment).steps, comparison_of(experiment).of_run(run)
    gained = np.diff(run.ends, prepend=0)[steps]
    rate = 100 * gained / np.maximum(comparison.column(measured, "area"), 1)
    has_cover = isinstance(run.state, CoverState)
    last = run.state.coefficients if has_cover else run.state
    return MeasuredRun(
        np.column_stack([measured, series[steps], gained, rate, np.zeros(len(steps))]),
        fmatch(experiment.land, run.state) if has_cover else 0.0,
        np.vstack([series[1:, : len(COEFFICIENTS)], last]) if sweep.keep_coefficients else None,
        run if sweep.keep_runs else None,
    )
