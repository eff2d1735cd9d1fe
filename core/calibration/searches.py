"""Looking for the best parameters, then making sure that it was not luck."""

from __future__ import annotations

import math
from itertools import product

import numpy as np
from scipy.optimize import differential_evolution

from ..arrays import Array
from ..framework.errors import UserError
from .refining import least_trials, refine
from .trials import Point, Trial, Trials

SEARCH = "search"
"""The name of the seeds of a search's trials."""
_PHASES = (("coarse", 5), ("fine", 6), ("final", 6))
"""From 0 to 100, these levels give the classic steps of 25, 5 and 1."""
_MOST_COMBINATIONS = 300_000
_MOST_FINALISTS = 32
_REFINED_FINALISTS = 8
"""Half as many again come from before the refinement, in case its regression was misled."""
NOISY_FACTOR = 3
"""A search on a noisy score is so many times as long. Differential evolution has one part, and refinement the rest."""


def best_trial(trials: Trials, runs: int, evaluations: int | None, noisy: bool = False) -> Trial:
    """Evolve for at most `evaluations` trials of `runs` runs, or with None sweep the grids; then pick the winner."""
    axes = len(trials.space.axes)
    spare = evaluations - evaluations // NOISY_FACTOR if noisy and axes and evaluations else 0
    refining = spare if spare >= least_trials(axes) else 0
    searched = 0.8 / NOISY_FACTOR if refining else 0.8
    with trials.feedback.stage(0, searched):
        if axes and evaluations is None:
            _sweep_grids(trials, runs)
        elif axes and evaluations:
            _evolve(trials, runs, evaluations - refining)
    ranked = [trial.point for trial in trials.ranked(SEARCH)]
    entrants = ranked[: min(max(len(ranked) // 20, 4), _MOST_FINALISTS)] or [()]
    if refining:
        with trials.feedback.stage(searched, 0.8):
            refined = refine(trials, ranked[: len(ranked) // 10], SEARCH, runs, refining)
        entrants = refined[:_REFINED_FINALISTS] + entrants[: _REFINED_FINALISTS // 2]
    with trials.feedback.stage(0.8, 1):
        return _winner(trials, entrants, runs * NOISY_FACTOR if refining else runs)


def _sweep_grids(trials: Trials, runs: int) -> None:
    """Each grid spans the best three trials so far, and is at least one step of the last grid wide."""
    axes = trials.space.axes
    if 6 ** len(axes) > _MOST_COMBINATIONS:
        raise UserError(
            f"A grid over {len(axes)} parameters is too large. Hold some in Settings, or search by evolution."
        )
    ranges = [(axis.low, axis.high) for axis in axes]
    for phase, (stage, count) in enumerate(_PHASES):
        levels = [axis.levels(*span, count) for axis, span in zip(axes, ranges)]
        trials.feedback.info(f"The {stage} grid has {math.prod(map(len, levels)):,} combinations.")
        with trials.feedback.stage(phase / len(_PHASES), (phase + 1) / len(_PHASES)):
            trials.run(list(product(*levels)), stage, SEARCH, runs)
        leaders = zip(*(trial.point for trial in trials.ranked(SEARCH)[:3]))
        ranges = [_around(values, tried) for values, tried in zip(leaders, levels)]


def _around(values: tuple[float, ...], levels: list[float]) -> tuple[float, float]:
    low, high = min(values), max(values)
    below = max((level for level in levels if level < low), default=low)
    above = min((level for level in levels if level > high), default=high)
    return (low + below) / 2, (high + above) / 2


def _evolve(trials: Trials, runs: int, evaluations: int) -> None:
    """Differential evolution (Storn and Price 1997), for at most so many trials."""
    axes = trials.space.axes
    per_axis = max(min(6, evaluations // (8 * len(axes))), 1)
    population = max(per_axis * len(axes), 5)
    generations, generation = max(evaluations // population, 1), 0

    def loss(shares: Array) -> Array:
        nonlocal generation
        points = [tuple(axis.at(float(share)) for axis, share in zip(axes, member)) for member in shares.T]
        with trials.feedback.stage(generation / generations, (generation + 1) / generations):
            generation += 1
            return np.array([-trial.score for trial in trials.run(points, f"generation {generation}", SEARCH, runs)])

    differential_evolution(
        loss,
        [(0, 1)] * len(axes),
        strategy="randtobest1bin",
        maxiter=generations - 1,
        popsize=per_axis,
        recombination=0.9,
        mutation=(0.4, 0.9),
        tol=0,
        seed=trials.seed,
        polish=False,
        updating="deferred",
        vectorized=True,
    )


def _winner(trials: Trials, points: list[Point], runs: int) -> Trial:
    """The top score of many noisy ones is partly luck, so the leaders race again, twice, on more and fresh runs.

    Their middle joins them: where noise hides the peak, it is often nearer than any of them.
    """
    axes = trials.space.axes
    for half, (stage, factor) in enumerate((("semi-final", 3), ("finalist", 10))):
        middle = tuple(axis.rounded(float(np.median(values))) for axis, values in zip(axes, zip(*points)))
        with trials.feedback.stage(half / 2, (half + 1) / 2):
            trials.run([*points, middle], stage, stage, factor * runs)
        points = [trial.point for trial in trials.ranked(stage)[: max(len(points) // 4, 2)]]
    return trials.ranked(stage)[0]


def sensitivity(trials: Trials, best: Trial, runs: int) -> list[list[Trial]]:
    """For each axis, trials along it with the other parameters at their best."""
    lines = [
        [(*best.point[:k], value, *best.point[k + 1 :]) for value in sorted({best.point[k], *map(axis.at, shares)})]
        for k, axis in enumerate(trials.space.axes)
        for shares in [np.linspace(0, 1, 8).tolist()]
    ]
    found = iter(trials.run([point for line in lines for point in line], "sensitivity", "sensitivity", runs))
    return [[next(found) for _ in line] for line in lines]
