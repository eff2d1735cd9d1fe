"""Scoring sets of parameters, each once, on threads or a cluster."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import Callable, Protocol

import numpy as np

from ..arrays import Array
from ..compute.executors import Executor
from ..compute.experiment import Experiment
from ..compute.pulse import while_wanted
from ..compute.randomness import run_seed
from ..framework.values import Values
from .space import Space

Point = tuple[float, ...]
TrialKey = tuple[Point, str, int]
"""A trial's searched values, the name of its seeds, and its number of runs."""
Measure = Callable[[Experiment, Values, Sequence[int]], Array]
"""The sum over the runs with these seeds of a vector that describes a run. It is sent to workers."""
_RUNS_PER_PIECE = 5
_CELLS_PER_TASK = 2_000_000


class TrialStore(Protocol):
    """Keeps trials across a cancel or a crash."""

    known: dict[TrialKey, Array]

    def add(self, key: TrialKey, mean: Array) -> None: ...


@dataclass(frozen=True, eq=False)
class Trial:
    """A value for each axis, the `mean` over its runs of the vector that describes a run, and the score of that."""

    point: Point
    stage: str
    runs: int
    mean: Array
    score: float


class Trials:
    """Searches depend on nothing but the scores, so one that is given them again from `store` ends the same."""

    def __init__(
        self,
        executor: Executor,
        space: Space,
        measure: Measure,
        score: Callable[[Array], float],
        seed: int,
        store: TrialStore | None = None,
    ) -> None:
        self.space, self.seed, self.feedback = space, seed, executor.feedback
        self._executor, self._measure, self._score, self._store = executor, measure, score, store
        self.done: dict[TrialKey, Trial] = {}

    def run(self, points: Sequence[Point], stage: str, seeds: str | Sequence[str], runs: int) -> list[Trial]:
        """`seeds` names the random numbers of all the trials, or of each. Chance cancels out where they are shared."""
        names = [seeds] * len(points) if isinstance(seeds, str) else seeds
        keys = [(point, name, runs) for point, name in zip(points, names)]
        fresh = [key for key in dict.fromkeys(keys) if key not in self.done]
        known = self._store.known if self._store else {}
        groups = [range(first, min(first + _RUNS_PER_PIECE, runs)) for first in range(0, runs, _RUNS_PER_PIECE)]
        numbers = {name: [[run_seed(self.seed, name, k) for k in group] for group in groups] for name in set(names)}
        pieces = [(key[0], group) for key in fresh if key not in known for group in numbers[key[1]]]
        cells = self._executor.experiment.land.grid.size * len(groups[0])
        size = max(min(_CELLS_PER_TASK // cells, math.ceil(len(pieces) / (4 * self._executor.workers))), 1)
        batches = (pieces[first : first + size] for first in range(0, len(pieces), size))
        sums = chain.from_iterable(self._executor.map(partial(_measure_all, self._measure, self.space), batches))
        for count, key in enumerate(fresh, 1):
            mean = known.get(key)
            if mean is None:
                mean = np.sum([next(sums) for _ in groups], axis=0) / runs
                if self._store:
                    self._store.add(key, mean)
            self.done[key] = Trial(key[0], stage, runs, mean, self.score(mean))
            self.feedback.progress(count / len(fresh))
        return [self.done[key] for key in keys]

    def score(self, mean: Array) -> float:
        score = self._score(mean)
        return score if math.isfinite(score) else 0.0

    def ranked(self, seeds: str) -> list[Trial]:
        """Those whose seeds' name begins with this word. Best first; of equals, the earlier."""
        found = (trial for key, trial in self.done.items() if key[1].split()[0] == seeds)
        return sorted(found, key=lambda trial: -trial.score)


def _measure_all(
    measure: Measure, space: Space, experiment: Experiment, pieces: list[tuple[Point, list[int]]]
) -> list[Array]:
    return [measure(experiment, space.values(point), seeds) for point, seeds in while_wanted(pieces)]
