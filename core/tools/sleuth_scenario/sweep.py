"""The runs of a scenario file: each set of coefficients so many times, measured for the logs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, groupby, islice, product
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np

from ...analysis.statistics import NAMES
from ...arrays import Array
from ...calibration import comparison
from ...calibration.growth import comparison_of
from ...compute.executors import Executor
from ...compute.experiment import Experiment
from ...compute.randomness import run_seed
from ...models.protocol import Plan, Run
from ...models.sleuth.land_cover import CoverState, fmatch
from ...models.sleuth.years import COEFFICIENTS, SERIES

COLUMNS = (*comparison.COLUMNS, *SERIES, "gained", "growth_rate", "zero")
_CELLS_PER_TASK = 1_000_000


class Record(NamedTuple):
    table: Array
    """A row of COLUMNS for each control year, or for each year of a prediction."""
    fmatch: float
    coefficients: Array | None
    """The five after each year's self-modification."""
    run: Run | None


@dataclass(frozen=True, eq=False)
class Sweep:
    """Every set has the same seeds, so a test repeats the row of a calibration that has its coefficients."""

    values: Mapping[str, Any]
    ranges: Sequence[Sequence[int]]
    plan: Plan
    runs: int
    seed: int
    keep_coefficients: bool
    keep_runs: bool

    @property
    def size(self) -> int:
        return math.prod(map(len, self.ranges))

    def sets(self) -> Iterator[tuple[int, ...]]:
        """Dispersion changes slowest, and road gravity fastest. A coefficient of 0 counts as 1."""
        return product(*([max(value, 1) for value in values] for values in self.ranges))

    def records(self, executor: Executor) -> Iterator[Record]:
        """In order: all the runs of one set, then those of the next."""
        total = self.size * self.runs
        size = min(max(_CELLS_PER_TASK // executor.experiment.land.grid.size, 1), -(-total // (8 * executor.workers)))
        waiting = ((start, k) for start in self.sets() for k in range(self.runs))
        tasks = iter(lambda: list(islice(waiting, size)), [])
        for done, record in enumerate(chain.from_iterable(executor.map(partial(_grow, self), tasks)), 1):
            executor.feedback.progress(done / total)
            yield record


def _grow(sweep: Sweep, experiment: Experiment, task: list[tuple[tuple[int, ...], int]]) -> list[Record]:
    records = []
    for start, runs in groupby(task, itemgetter(0)):
        values = {**sweep.values, **{name.upper(): value for name, value in zip(COEFFICIENTS, start)}}
        grow = experiment.model.grower(values, sweep.plan)
        seeds = (run_seed(sweep.seed, k) for _, k in experiment.while_wanted(runs))
        records += [_record(sweep, experiment, grow(seed)) for seed in seeds]
    return records


def _record(sweep: Sweep, experiment: Experiment, run: Run) -> Record:
    series: Any = run.series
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
    return Record(
        np.column_stack([measured, series[steps], gained, rate, np.zeros(len(steps))]),
        fmatch(experiment.land, run.state) if has_cover else 0.0,
        np.vstack([series[1:, : len(COEFFICIENTS)], last]) if sweep.keep_coefficients else None,
        run if sweep.keep_runs else None,
    )
