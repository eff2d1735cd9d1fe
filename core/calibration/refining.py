"""Climbing a score that is mostly noise, as a product of r² terms is on a few runs.

The statistics behind the score change smoothly with the parameters, and their noise averages out, which the score's
does not. So each generation is judged by the scores of statistics that a regression has pooled over its neighbours. The
next is drawn from round the best, as in the cross-entropy method (Rubinstein and Kroese 2004).
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from .trials import Point, Trial, Trials

_GENERATIONS = 10
_POOLED = 3
"""How many of the latest generations the regression takes."""
_PER_SEED = 10
"""Trials that share their random numbers. The regression needs many that do not."""
_PARENTS = 0.15
_WIDENING = 1.3
_LEAST_SPREAD = 0.02
"""Of an axis's length."""


def least_trials(axes: int) -> int:
    """With fewer, the regression would follow the noise."""
    return _GENERATIONS * (axes + 1) * (axes + 2)


def refine(trials: Trials, leaders: Sequence[Point], seeds: str, runs: int, evaluations: int) -> list[Point]:
    """Search on from `leaders` for at most so many trials. Returns the last ones' points, the most promising first."""
    axes, generator = trials.space.axes, np.random.default_rng(trials.seed)
    size, parents = evaluations // _GENERATIONS, leaders
    generations: list[list[Trial]] = []
    for generation in range(_GENERATIONS):
        shares = _shares(trials, parents)
        centre = shares.mean(axis=0)
        mixture = generator.standard_normal((size, len(shares))) / np.sqrt(len(shares))
        drawn = centre + _WIDENING * mixture @ (shares - centre) + generator.normal(0, _LEAST_SPREAD, (size, len(axes)))
        points = [tuple(axis.at(share) for axis, share in zip(axes, row)) for row in drawn.clip(0, 1).tolist()]
        names = [f"{seeds} {generation}.{k // _PER_SEED}" for k in range(size)]
        with trials.feedback.stage(generation / _GENERATIONS, (generation + 1) / _GENERATIONS):
            generations.append(trials.run(points, f"refinement {generation + 1}", names, runs))
        ranked = _by_pooled_score(trials, [trial for some in generations[-_POOLED:] for trial in some])
        parents = ranked[: max(round(_PARENTS * size), 2)]
    return ranked


def _shares(trials: Trials, points: Sequence[Point]) -> Array:
    return np.array([[axis.share(value) for axis, value in zip(trials.space.axes, point)] for point in points])


def _by_pooled_score(trials: Trials, pool: Sequence[Trial]) -> list[Point]:
    """Each point once, by the score of a quadratic surface through every entry of the trials' vectors."""
    shares = _shares(trials, [trial.point for trial in pool])
    linear = np.column_stack([np.ones(len(pool)), shares - shares.mean(axis=0)])
    first, second = np.triu_indices(linear.shape[1])
    terms = linear[:, first] * linear[:, second]
    fitted = terms @ (np.linalg.pinv(terms, 1e-9) @ np.array([trial.mean for trial in pool]))
    scores = {trial.point: trials.score(vector) for trial, vector in zip(pool, fitted)}
    return sorted(scores, key=lambda point: -round(scores[point], 9))
