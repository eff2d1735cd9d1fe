"""Learning from a history: a logistic regression and boosted trees, averaged because each fails in its own way."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit
from sklearn.ensemble import GradientBoostingClassifier
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import roc_auc_score

from ...analysis.labelling import label
from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...landscape import RECENT, History, Landscape, landscape_at
from ..allocation import size_counts
from ..drivers import RECENCY, group_of
from .features import FeatureMaps, feature_names
from .learned import DEPTH, SPLITS, Learned

_INTERVALS = 4
"""How many of the latest are learned from. Each counts half as much as the next."""
_BUILT, _OPEN = 6000, 14_000
"""The most cells of each kind that are sampled from an interval."""
_TREE_SHARE = 1 / 3
_USUAL_RECENCY = 0.35
"""Taken as it is with two dates, which cannot show it. With more, it is averaged with what they show."""


class _Sample:
    """Cells of one interval. The built ones weigh a fifth of the whole, however rare they are."""

    def __init__(self, land: Landscape, after: Array, year: int, rng: np.random.Generator) -> None:
        self.land, self.year, free = land, year, land.buildable()
        built, stayed = np.flatnonzero(free & after), np.flatnonzero(free & ~after)
        self.patch_sizes = label(free & after).sizes
        kept = [rng.choice(cells, min(len(cells), most), False) for cells, most in ((built, _BUILT), (stayed, _OPEN))]
        self.cells, counts = np.concatenate(kept), [len(cells) for cells in kept]
        self.built = np.repeat([True, False], counts)
        self.usable = min(counts) > 0
        self.weights = np.repeat([1, 4] / np.maximum(counts, 1), counts) * min(len(built) / 300, 1)


def learn(land: Landscape, history: History, seed: int, feedback: Feedback) -> Learned:
    """Cells that cannot be built on teach nothing."""
    rng, years = np.random.default_rng(seed), history.years
    samples = [
        _Sample(landscape_at(land, history, k - 1), history.maps[k], (years[k - 1] + years[k]) // 2, rng)
        for k in range(len(history) - 1, 0, -1)
    ]
    samples = [sample for sample in samples if sample.usable][:_INTERVALS]
    if not samples:
        raise UserError(
            "The urban maps show no growth on land that can be built on, or none that stays open, so there is nothing "
            "to learn. Check Years, Urban values and Excluded land."
        )
    features, names, tables = FeatureMaps(land), feature_names(landscape_at(land, history, -1)), []
    for age, sample in enumerate(samples):
        sample.weights *= 0.5**age
        tables.append(features.table(sample.land, sample.year, names, sample.cells))
        feedback.progress(0.5 * len(tables) / len(samples))
    table, built = np.concatenate(tables), np.concatenate([sample.built for sample in samples])
    weights = np.concatenate([sample.weights for sample in samples])
    weights *= min(np.count_nonzero(built), 2000) / weights[built].sum()  # neighbouring cells are not independent
    sizes = size_counts(np.concatenate([sample.patch_sizes for sample in samples]))
    interval = float(np.mean(np.diff(years)[-_INTERVALS:]))
    terms = _regression(table, built, weights)
    learned = Learned(names, terms, *_trees(table, built, weights, seed, feedback), 0, interval, sizes, {})
    logits = [learned.logits(one) for one in tables]
    recent = [features.recency(one.land, one.cells, one.built) for one in samples]
    learned = replace(learned, recency=_recency(samples, logits, recent))
    return replace(learned, importance=_importance(learned, tables[0], samples[0].built, recent[0], rng))


def _regression(table: Array, built: Array, weights: Array) -> Array:
    low, high = np.quantile(table, [0.001, 0.999], axis=0).astype(np.float64)
    clipped = np.clip(table, low, high)
    mean, sd = clipped.mean(axis=0), clipped.std(axis=0) + 1e-9
    z = (clipped - mean) / sd
    penalty = {"alpha": 1 / 0.03} if "alpha" in LogisticRegression().get_params() else {"C": 0.03}  # renamed in 1.10
    model = LogisticRegression(max_iter=500, **penalty).fit(np.hstack([z, z**2 / 4]), built, sample_weight=weights)
    linear, square = model.coef_.reshape(2, -1) * (1 - _TREE_SHARE) * (high > low)
    square = square / 4 / sd**2
    return np.column_stack([low, high, linear / sd - 2 * mean * square, square])


def _trees(table: Array, built: Array, weights: Array, seed: int, feedback: Feedback) -> tuple[Array, Array, Array]:
    count, rate = 60, 0.12
    model = GradientBoostingClassifier(
        n_estimators=count,
        learning_rate=rate,
        max_depth=DEPTH,
        min_weight_fraction_leaf=0.004,
        subsample=min(max(12_000 / len(built), 0.2), 0.7) if len(built) > 100 else 1.0,
        max_features=0.4,
        random_state=seed % 2**32,
    )
    model.fit(table, built, sample_weight=weights, monitor=lambda done, *_: feedback.progress(0.5 + 0.4 * done / count))
    features, thresholds, leaves = zip(*(_complete(tree.tree_) for tree in model.estimators_[:, 0]))
    return np.array(features), np.array(thresholds), np.round(np.array(leaves) * rate * _TREE_SHARE, 6)


def _complete(tree: Any) -> tuple[Array, Array, Array]:
    """A scikit-learn tree with every branch DEPTH long. Below an early leaf, both children are that leaf."""
    nodes = [0]
    for k in range(SPLITS):
        children = tree.children_left[nodes[k]], tree.children_right[nodes[k]]
        nodes += [nodes[k]] * 2 if children[0] < 0 else children
    return np.maximum(tree.feature[nodes[:SPLITS]], 0), tree.threshold[nodes[:SPLITS]], tree.value[nodes[SPLITS:], 0, 0]


def _recency(samples: list[_Sample], logits: list[Array], recent: list[Array]) -> float:
    """Fitted on top of the other features, for each interval that follows another."""
    slopes, weights = [_USUAL_RECENCY], [1.0]
    for sample, logit, nearness in zip(samples, logits, recent):
        if RECENT in sample.land.layers:
            columns = np.column_stack([np.ones(len(logit)), logit - logit.mean(), nearness])
            fit = minimize(_log_loss, [0, 1, 0], (columns, sample.built, sample.weights / sample.weights.sum()))
            slopes.append(float(np.clip(fit.x[2], 0, 2 * _USUAL_RECENCY)))
            weights.append(sample.weights[sample.built].sum() / 2)
    return float(np.average(slopes, weights=weights))


def _log_loss(coefficients: Array, columns: Array, built: Array, weights: Array) -> float:
    chance = expit(columns @ coefficients)
    return -float(weights @ np.log(np.where(built, chance, 1 - chance) + 1e-12))


def _importance(
    learned: Learned, table: Array, built: Array, recent: Array, rng: np.random.Generator
) -> dict[str, list[float]]:
    """By shuffling each group among the sampled cells of the latest interval."""
    logits, order = learned.logits(table), rng.permutation(len(table))
    whole, groups = (
        roc_auc_score(built, logits + learned.recency * recent),
        np.array([*map(group_of, learned.features)]),
    )

    def entry(scores: Array, values: Array) -> list[float]:
        contrast = (values[built].mean() - values[~built].mean()) / (values.std() + 1e-9)
        return [round(float(whole - roc_auc_score(built, scores)), 5), round(float(contrast), 3)]

    found = {}
    for group in dict.fromkeys(groups.tolist()):
        shuffled, members = table.copy(), groups == group
        shuffled[:, members] = table[order][:, members]
        found[group] = entry(learned.logits(shuffled) + learned.recency * recent, table[:, members].mean(axis=1))
    if recent.any():
        found[RECENCY] = entry(logits + learned.recency * recent[order], recent)
    return dict(sorted(found.items(), key=lambda item: -item[1][0]))
