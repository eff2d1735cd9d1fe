"""Many runs of any model, reduced as they arrive so that memory does not grow with their number."""

from __future__ import annotations

import math
import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, Callable

import numpy as np

from ..analysis.runs.statistics import NAMES
from ..analysis.runs.timing import at_pace, road_openings
from ..arrays import Array, best, scramble
from ..framework.feedback import Feedback
from ..framework.values import Values
from ..models.protocol import Plan, Run
from .executors import Executor
from .experiment import Experiment
from .jit import lean_kernel
from .pulse import while_wanted
from .randomness import run_seed, u64

_CELLS_PER_TASK = 1_000_000
"""On small grids a task is several runs, or handing tasks out would cost more than doing them."""


class Moments:
    """A running mean and sample standard deviation (Welford's method)."""

    def __init__(self) -> None:
        self.count = 0
        self.mean: Any = 0.0
        self._squares: Any = 0.0

    def add(self, values: Any) -> None:
        self.count += 1
        change = values - self.mean
        self.mean += change / self.count
        change *= values - self.mean
        self._squares += change

    @property
    def sd(self) -> Any:
        return np.sqrt(self._squares / max(self.count - 1, 1))


@dataclass(frozen=True)
class Wanted:
    """What an ensemble keeps of its runs. Each costs time or memory."""

    maps: bool = True
    statistics: bool = False
    labels: bool = False


class Ensemble:
    """The runs so far, as sums. Cells are numbered row * columns + column."""

    def __init__(self, experiment: Experiment, plan: Plan, wanted: Wanted) -> None:
        self.land, self.plan, self.wanted = experiment.land, plan, wanted
        self.names = NAMES + experiment.model_class.series + ("growth_rate",)
        self.table = Moments()
        """A row for each step and a column for each of `names`."""
        self.built: list[int] = []
        """How many cells each run built."""
        self._ends, size = np.zeros(plan.steps, np.int64), self.land.grid.size
        self._tally = np.zeros((size if wanted.maps else 0, 2), np.uint32)  # runs that built it, and their steps' sum
        self._votes = np.zeros((size if wanted.labels else 0, len(experiment.model_class.labels)), np.uint32)

    def add(self, run: Run, table: Array | None) -> None:
        self.built.append(len(run.cells))
        self._ends += run.ends
        if self.wanted.maps:
            _count(run.cells, run.ends, self._tally)
        if self.wanted.labels and run.labels is not None:
            _vote(run.cells, run.labels, self._votes)
        if table is not None:
            self.table.add(table)

    @property
    def mean_built(self) -> float:
        return float(np.mean(self.built))

    def probability(self) -> Array:
        """float32: the share of runs that built each cell."""
        share = self._tally[:, 0].astype(np.float32)
        share /= np.float32(len(self.built))
        return share.reshape(self.land.grid.shape)

    @cached_property
    def likeliest(self) -> Array:
        """The most probable cells, as many as the mean run built. Of equally probable ones, the earliest."""
        cells = np.flatnonzero(self._tally[:, 0]).astype(np.int32)
        return np.sort(best(cells, self._tally[cells, 0], round(self.mean_built), self._tally[cells, 1]))

    def years(self) -> Array:
        """For each of `likeliest`: those that the runs built earliest come first, at the pace of the mean run."""
        runs, steps = self._tally[self.likeliest].T
        mean = steps / runs
        order = np.lexsort((scramble(self.likeliest), -runs.astype(np.int64), mean))
        opening = road_openings(self.land, self.likeliest, self.plan.years)
        opening[mean < opening] = 0  # the runs did not wait for that road
        years = np.empty(len(order), np.int32)
        ends = np.rint(self._ends / len(self.built)).astype(np.int64)
        years[order] = self.plan.start_year + 1 + at_pace(ends, opening[order])
        return years

    def labels(self) -> Array:
        """For each of `likeliest`, its most frequent label."""
        return self._votes[self.likeliest].argmax(axis=1)


def run_ensemble(
    executor: Executor,
    values: Values,
    plan: Plan,
    runs: int,
    seed: int,
    wanted: Wanted,
    feedback: Feedback,
    observe: Callable[[Run], None] | None = None,
) -> Ensemble:
    """Runs are added, and passed to `observe`, in their own order whichever worker ends first."""
    ensemble = Ensemble(executor.experiment, plan, wanted)
    size = min(max(_CELLS_PER_TASK // ensemble.land.grid.size, 1), math.ceil(runs / (8 * executor.workers)))
    batches = [[run_seed(seed, k) for k in range(first, min(first + size, runs))] for first in range(0, runs, size)]
    task = partial(_grow, values=values, plan=plan, measure=wanted.statistics, token=uuid.uuid4().hex)
    for batch in executor.map(task, batches, runs):
        for run, table in batch:
            ensemble.add(run, table)
            if observe:
                observe(run)
        feedback.progress(len(ensemble.built) / runs)
    return ensemble


def _grow(
    experiment: Experiment, seeds: Sequence[int], values: Values, plan: Plan, measure: bool, token: str
) -> list[tuple[Run, Array | None]]:
    """`token` names the ensemble, whose tasks share one grower."""
    grow = experiment.prepared("grower", lambda: experiment.model.grower(values, plan), token)
    if not measure:
        return [(grow(seed), None) for seed in while_wanted(seeds)]
    road_cells = experiment.statistics.road_cells(plan.years)
    results: list[tuple[Run, Array | None]] = []
    for run in map(grow, while_wanted(seeds)):
        measured = experiment.statistics.of_run(run.cells, run.ends, road_cells)
        series = np.empty((plan.steps, 0)) if run.series is None else np.ascontiguousarray(run.series, np.float64)
        table = np.empty((plan.steps, measured.shape[1] + series.shape[1] + 1))
        _join_columns(measured, series, run.ends, table)
        results.append((run, table))
    return results


@lean_kernel
def _join_columns(measured: Array, series: Array, ends: Array, table: Array) -> None:
    """The last is the growth rate. On a small grid, numpy's calls for this would take a twentieth of a run."""
    for step in range(len(ends)):
        for k in range(measured.shape[1]):
            table[step, u64(k)] = measured[step, u64(k)]
        for k in range(series.shape[1]):
            table[step, u64(measured.shape[1] + k)] = series[step, u64(k)]
        table[step, -1] = 100 * (ends[step] - (ends[step - 1] if step else 0)) / max(measured[step, 0], 1.0)


@lean_kernel
def _count(cells: Array, ends: Array, tally: Array) -> None:
    first = 0
    for step in range(len(ends)):
        for i in range(first, ends[step]):
            tally[u64(cells[u64(i)]), 0] += 1
            tally[u64(cells[u64(i)]), 1] += step
        first = ends[step]


@lean_kernel
def _vote(cells: Array, labels: Array, votes: Array) -> None:
    for i in range(len(cells)):
        votes[cells[i], labels[i]] += 1
