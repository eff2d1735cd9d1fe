"""Adapting the prior to a city: a logistic regression on its own growth, shrunk towards what is usual."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import expit

from ...analysis.scores.validation import Ranking
from ...arrays import Array
from ...framework.feedback import Feedback
from ...landscape import History, Landscape, landscape_at
from ..drivers import RECENCY, group_of
from .effects import Effects, effect_names, has_usual_effect
from .model import Adapted, CellFeatures
from .network import Prior
from .parameters import PatternSpec
from .pattern import HISTORY, SHAPE, Sample

INTERVALS = 4
"""How many of the latest are learned from. Each counts half as much as the next."""
_BUILT = 2000
"""The most built cells that are sampled from an interval, and the most that the evidence counts as in all."""
_USUAL_SLOPES = np.array([0.075, 0.15, 0.15, 0.075, 0, 0])
_FIRM_SLOPES = np.array([1000, 1000, 1000, 1000, 3, 30])
_FIRM_TRUST, _FIRM_SHAPE, _FIRM_EFFECTS = 300, 200, 30
"""Ridge penalties: how firmly a coefficient is held to its usual value. Those of HISTORY come first."""
_PATTERN = "Urban land round about"


@dataclass(frozen=True, eq=False)
class _Interval:
    features: CellFeatures
    built: Array
    weights: Array
    """The built cells weigh a fifth of the whole, however rare they are."""


def adapt(
    specs: Sequence[PatternSpec], land: Landscape, history: History, seed: int, feedback: Feedback
) -> list[Adapted]:
    """A model for each of `specs`. With no growth to learn from, each is the prior with the usual effects."""
    prior, random, years = Prior.installed(), np.random.default_rng(seed), history.years
    names = effect_names(landscape_at(land, history, -1))
    intervals: list[_Interval] = []
    for k in range(len(history) - 1, 0, -1):
        if len(intervals) == INTERVALS:
            break
        start = landscape_at(land, history, k - 1)
        sample = Sample(start, history.maps[k], _BUILT, random)
        if sample.usable:
            effects = Effects(start, range(years[k - 1] + 1, years[k] + 1))
            weights = np.where(sample.built, 1, 4 / sample.weights[~sample.built].sum()) * sample.weights
            weights *= 0.5 ** len(intervals) * min(sample.count / 300, 1)
            features = CellFeatures(sample.pattern, effects, names, prior, sample.cells)
            intervals.append(_Interval(features, sample.built, weights))
        feedback.progress(len(intervals) / min(len(history) - 1, INTERVALS))
    if not intervals:
        terms, slopes = np.zeros((len(SHAPE), 4)), np.zeros(len(HISTORY))
        return [Adapted(prior, spec.recent, 1, terms, slopes, [], terms[:0], {}) for spec in specs]
    return [_fitted(spec, prior, intervals, random) for spec in specs]


def _fitted(spec: PatternSpec, prior: Prior, intervals: Sequence[_Interval], random: np.random.Generator) -> Adapted:
    parts = [interval.features for interval in intervals]
    built, weights = (np.concatenate(one) for one in zip(*((one.built, one.weights) for one in intervals)))
    weights *= min(np.count_nonzero(built), _BUILT) / weights[built].sum()
    table = np.hstack([np.vstack([part.shape, part.effects]) for part in parts]).astype(np.float64)
    low, high = np.quantile(table, [0.001, 0.999], axis=1)
    scaled = np.clip((table - low[:, None]) / np.maximum(high - low, 1e-20)[:, None], 0, 1)
    mean, sd = scaled.mean(axis=1), scaled.std(axis=1) + 1e-9
    z = (scaled - mean[:, None]) / sd[:, None]
    is_effect, fixed = np.arange(len(z)) >= len(SHAPE), 1e12
    firm = np.where(high > low, np.where(is_effect, _FIRM_EFFECTS, _FIRM_SHAPE if spec.own else fixed), fixed)
    sees_history = spec.own and spec.recent
    which = np.repeat(np.arange(len(parts)), [len(one.built) for one in intervals])
    priors = [
        part.priors[spec.recent] - part.priors[spec.recent][one.built].mean() for part, one in zip(parts, intervals)
    ]
    blocks = [  # each a table, how firmly its coefficients are held, and to what
        (np.vstack([z, z**2 / 4]), np.tile(firm, 2), 0),
        (
            np.hstack([part.history for part in parts]),
            _FIRM_SLOPES if sees_history else fixed,
            _USUAL_SLOPES * sees_history,
        ),
        (np.concatenate(priors)[None], _FIRM_TRUST if spec.own else fixed, 0.5 if spec.own else 1),
        (which == np.arange(len(parts))[:, None], 1e-3, 0),
    ]
    penalty, usual = (np.concatenate([np.broadcast_to(block[k], len(block[0])) for block in blocks]) for k in (1, 2))
    offset = np.concatenate([part.usual + part.resistance for part in parts])
    fit = _ridge_logistic(np.vstack([block[0] for block in blocks]), built, weights, offset, penalty, usual)
    (linear, square), slopes, trust = (
        fit[: 2 * len(z)].reshape(2, -1),
        fit[2 * len(z) :][: len(HISTORY)],
        fit[-len(parts) - 1],
    )
    square = square / 4 / sd**2
    terms = np.column_stack([low, high, np.round(linear / sd - 2 * mean * square, 6), np.round(square, 6)])
    terms[firm == fixed, 2:] = 0
    kept = is_effect & ((high > low) | ~np.array([True] * len(SHAPE) + [*map(has_usual_effect, parts[0].names)]))
    names = [name for name, used in zip(parts[0].names, kept[is_effect]) if used]
    model = Adapted(
        prior, spec.recent, round(float(trust), 6), terms[~is_effect], slopes.round(6), names, terms[kept], {}
    )
    return replace(model, importance=_importance(model, intervals[0], random)) if sees_history else model


def _ridge_logistic(table: Array, built: Array, weights: Array, offset: Array, penalty: Array, usual: Array) -> Array:
    """The coefficients of the rows of `table`, by Newton's method with steps of limited length."""
    fit = usual.astype(np.float64)
    for _ in range(50):
        chance = expit(fit @ table + offset)
        curvature = (table * (weights * chance * (1 - chance))) @ table.T + np.diag(penalty)
        step = np.linalg.solve(curvature, table @ (weights * (built - chance)) - penalty * (fit - usual))
        fit += step / max(np.abs(step).max(), 1)
        if np.abs(step).max() < 1e-4:
            break
    return fit


def _importance(model: Adapted, latest: _Interval, random: np.random.Generator) -> dict[str, list[float]]:
    """By shuffling each group of features among the sampled cells."""
    features, built, order = latest.features, latest.built, random.permutation(len(latest.built))
    pattern, land = features.pattern_logits(model), features.land_logits(model)
    whole = Ranking.of(pattern + land, built).auc

    def entry(logits: Array, values: Array) -> list[float]:
        contrast = (values[built].mean() - values[~built].mean()) / (values.std() + 1e-9)
        return [round(whole - Ranking.of(logits, built).auc, 5), round(float(contrast), 3)]

    recent = model.history_slopes @ features.history
    found = {_PATTERN: entry((pattern - recent)[order] + recent + land, -features.shape[0])}
    if recent.any():
        found[RECENCY] = entry(pattern - recent + recent[order] + land, features.history[1])
    groups = np.array([*map(group_of, features.names)])
    for group in dict.fromkeys(map(group_of, model.effects)):
        shuffled, rows = copy(features), groups == group
        shuffled.effects = np.where(rows[:, None], features.effects[:, order], features.effects)
        distance = features.names[int(np.argmax(rows))].startswith("roads")  # access falls as distance rises
        found[group] = entry(
            pattern + shuffled.land_logits(model), features.effects[rows].mean(axis=0) * (1 - 2 * distance)
        )
    return dict(sorted(found.items(), key=lambda item: -item[1][0]))
