"""The paper's experiment over several exponents and maps: fill each map many times, and pool its clusters."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...analysis.clusters.laws import Law, coefficient_laws
from ...analysis.clusters.runs import PooledClusters, RunClusters, measure_run
from ...arrays import central_seed
from ...compute.computing import Computing
from ...compute.experiment import Experiment
from ...compute.pulse import while_wanted
from ...compute.randomness import run_seed
from ...framework.values import Values
from ...landscape import Landscape
from ...models.gravity.filling import Filling
from ...models.gravity.model import Gravity
from ...models.gravity.parameters import GAMMA

_CELLS_PER_TASK = 200_000


@dataclass(frozen=True)
class Setting:
    """One exponent on one map, and what its runs gave."""

    shape: tuple[int, int]
    gamma: float
    clusters: PooledClusters
    unfilled: int
    """How many runs were stopped before the land was full."""

    @property
    def grid(self) -> str:
        return f"{self.shape[1]} x {self.shape[0]}"


def seeded_plain(side: int) -> Landscape:
    return Landscape.of(central_seed(side))


def sweep(
    land: Landscape,
    values: Values,
    gammas: Sequence[float],
    runs: int,
    computing: Computing,
    year: int = 0,
    envelopes: bool = True,
) -> list[Setting]:
    """The land must have an urban cell and one that can be built on, with the roads of `year`.

    Each setting has random numbers of its own, so that the settings' errors are independent.
    """
    settings, size = [], math.ceil(_CELLS_PER_TASK / land.grid.size)
    with computing.open(Experiment(Gravity, land)) as executor:
        for done, gamma in enumerate(gammas):
            seeds = [run_seed(computing.seed, *land.grid.shape, f"{gamma:g}", k) for k in range(runs)]
            task = partial(_fill, values=values.having(GAMMA, gamma), year=year, envelopes=envelopes)
            results: list[tuple[RunClusters, bool]] = []
            with computing.feedback.stage(done / len(gammas), (done + 1) / len(gammas)):
                for batch in executor.map(task, [seeds[first : first + size] for first in range(0, runs, size)], runs):
                    results += batch
                    computing.feedback.progress(len(results) / runs)
            pooled = PooledClusters([run for run, _ in results], int(np.count_nonzero(land.valid)))
            settings.append(Setting(land.grid.shape, gamma, pooled, sum(not full for _, full in results)))
    return settings


def _fill(
    experiment: Experiment, seeds: Sequence[int], values: Values, year: int, envelopes: bool
) -> list[tuple[RunClusters, bool]]:
    land = experiment.land
    grow = experiment.prepared("filling", lambda: Filling(land, values, year), values[GAMMA])
    runs = map(grow, while_wanted(seeds))
    return [(measure_run(land.urban, land.valid, run.cells, run.ends, envelopes), bool(run.state)) for run in runs]


def laws_of(settings: Sequence[Setting]) -> list[Law]:
    """As in the paper, the grid sizes are not separated."""
    return coefficient_laws([one.gamma for one in settings], [one.clusters.zipf_trend for one in settings])
