"""Several models as one forecast: weighted by their skill out of sample, with probabilities calibrated there.

Models' scores have nothing in common but their order, so the blend averages the logarithms of ranks.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import minimize
from scipy.stats import rankdata

from ..analysis.labelling import label
from ..analysis.naive import DENSITY, NEAREST, RANDOM, naive_scores, top_share
from ..analysis.validation import Change, Skill
from ..arrays import Array, scramble
from ..compute.computing import Computing
from ..framework.errors import UserError
from ..framework.tool import ModelSpec
from ..landscape import History, Landscape
from ..models.suitability.allocation import Market, size_counts
from .holdout import hold_out
from .members import Member

BLEND = "Forecast"
RULES = (NEAREST, DENSITY)
_SHARPNESS = 4
"""A weight is the hits above chance to this power: a model with 84% of the best one's gets half its weight."""
_LEAST_WEIGHT = 0.03


@dataclass(frozen=True, eq=False)
class Evidence:
    """How the blend, each model and each naive rule did out of sample, by their titles."""

    description: str
    years: int
    change: Change
    skills: dict[str, Skill]
    probability: Array
    """The blend's, for the change's candidates."""


@dataclass(frozen=True, eq=False)
class Blend:
    members: list[Member]
    weights: dict[str, float]
    """By the title of a member or the name of one of RULES."""
    curve: Array
    """Rising ranks, as shares of the open cells, and the log-odds of being built that went with each."""
    patch_sizes: Array

    def ranks(self, market: Market, computing: Computing) -> Array:
        """For each of the market's cells, from 1 for the likeliest."""
        land, ranks = market.land, {}
        for k, member in enumerate(self.members):
            with computing.feedback.stage(k / len(self.members), (k + 1) / len(self.members)):
                ranks[member.spec.title] = _ranks(member.ranking(land, market.plan, computing), market)
        rules = naive_scores(land.urban) if set(RULES) & set(self.weights) else {}
        ranks.update({name: _ranks(score, market) for name, score in rules.items() if name in self.weights})
        return _blended(ranks, self.weights, market)

    def chances(self, market: Market, ranks: Array, amounts: Array) -> Array:
        """Probabilities that add up to each zone's amount."""
        return _chances(self.curve, market, ranks, amounts)


def fit_blend(
    specs: Sequence[ModelSpec], land: Landscape, history: History, computing: Computing
) -> tuple[Blend, Evidence]:
    history = _once_urban(history)
    feedback, test = computing.feedback, hold_out(land, history)
    market = Market(test.start, test.plan)
    ranks = {spec.title: np.zeros(len(market.cells), np.float32) for spec in specs}
    work = [(spec, fold) for spec in specs for fold in test.folds]
    for k, (spec, fold) in enumerate(work):
        feedback.info(f"Testing {spec.title}" + (f", half {k % 2 + 1}." if len(test.folds) > 1 else "."))
        with feedback.stage(0.65 * k / len(work), 0.65 * (k + 1) / len(work)):
            with feedback.stage(0, 0.8):
                member = Member.fit(spec, fold.land, fold.history, computing)
            with feedback.stage(0.8, 1):
                own = _ranks(member.ranking(test.start, test.plan, computing), market)
            np.copyto(ranks[spec.title], own, where=fold.tested.ravel()[market.cells])
    models = list(ranks)
    ranks.update({name: _ranks(score, market) for name, score in naive_scores(test.start.urban).items()})
    built = test.observed.ravel()[market.cells]
    weights = _weights({name: top_share(-rank, int(built.sum()))[built].sum() for name, rank in ranks.items()}, models)
    blended = _blended(ranks, weights, market)
    curve = _curve(blended, built)
    change = Change(land.grid, land.valid, test.start.urban, test.observed)
    probability = market.as_map(_chances(curve, market, blended, market.quotas[:, -1]))[change.candidates]
    skills = {BLEND: _skill(change, market, blended, probability)}
    skills.update({name: _skill(change, market, ranks[name]) for name in models})
    skills.update(change.naive(test.plan.total, test.start.buildable()))
    members, kept = [], [spec for spec in specs if spec.title in weights]
    for k, spec in enumerate(kept):
        feedback.info(f"Fitting {spec.title} to every date.")
        with feedback.stage(0.65 + 0.35 * k / len(kept), 0.65 + 0.35 * (k + 1) / len(kept)):
            members.append(Member.fit(spec, land, history, computing))
    sizes = size_counts(label(test.observed & ~test.start.urban).sizes)
    return Blend(members, weights, curve, sizes), Evidence(
        test.description, test.plan.steps, change, skills, probability
    )


def _once_urban(history: History) -> History:
    """Models grow a city from what is there, so an empty map teaches them nothing."""
    first = next((k for k, urban in enumerate(history.maps) if urban.any()), len(history))
    if len(history) - first < 2:
        raise UserError(
            "Fewer than two of the maps hold urban land in the study area. Add maps, or check Urban values."
        )
    return history[first:]


def _ranks(score: Array, market: Market) -> Array:
    return rankdata(-score.ravel()[market.cells].astype(np.float32)).astype(np.float32)


def _weights(hits: Mapping[str, float], models: Sequence[str]) -> dict[str, float]:
    """A naive rule joins only if it beat every model. All get a few hits more, so that a handful decides nothing."""
    gain = {name: max(float(count - hits[RANDOM]), 0) + 10 for name, count in hits.items()}
    rule, leader = max(RULES, key=gain.__getitem__), max(gain[name] for name in models)
    raw = {name: (gain[name] / leader) ** _SHARPNESS for name in [*models, *[rule] * (gain[rule] > leader)]}
    kept = {name: weight for name, weight in raw.items() if weight >= _LEAST_WEIGHT * sum(raw.values())}
    return {name: round(weight / sum(kept.values()), 4) for name, weight in kept.items()}


def _blended(ranks: Mapping[str, Array], weights: Mapping[str, float], market: Market) -> Array:
    """Well inside the demand one rank is as good as another, which the offset expresses."""
    offset = np.float32(0.2 * max(market.plan.total or 0, 1))
    mean: Any = sum(np.float32(weight) * np.log(ranks[name] + offset) for name, weight in weights.items())
    blended = np.empty(len(market.cells), np.float32)
    blended[np.lexsort((scramble(market.cells), mean))] = np.arange(1, len(market.cells) + 1)
    return blended


def _curve(ranks: Array, built: Array) -> Array:
    """Log-odds as a cubic in the logarithm of the rank, fitted by maximum likelihood and never rising."""
    count = max(int(np.count_nonzero(built)), 1)
    places = np.log(ranks / count + 0.05)
    index = ((places - places.min()) * (47.999 / max(np.ptp(places), 1e-6))).astype(np.int32)
    filled = np.bincount(index) > 0
    cells, hits, rank_sums = (np.bincount(index, weights)[filled] for weights in (None, built, ranks))
    powers = np.vander(np.log(rank_sums / cells / count + 0.05) / 3, 4, increasing=True)

    def loss(coefficients: Array) -> float:
        logits = powers @ coefficients
        return (
            float(cells @ np.logaddexp(0, logits) - hits @ logits + 0.1 * coefficients[1:] @ coefficients[1:]) / count
        )

    logits = np.minimum.accumulate(powers @ minimize(loss, np.zeros(4)).x) - 1e-3 * np.arange(len(cells))
    return np.column_stack([rank_sums / cells / len(ranks), np.round(logits, 4)])


def _chances(curve: Array, market: Market, ranks: Array, amounts: Array) -> Array:
    logits = np.interp(np.log(ranks / max(len(ranks), 1)), np.log(curve[:, 0]), curve[:, 1])
    return market.chances(logits.astype(np.float32), amounts)


def _skill(change: Change, market: Market, ranks: Array, probability: Array | None = None) -> Skill:
    score = market.as_map(1 / ranks)[change.candidates]
    return change.skill(top_share(score, market.plan.total or 0), score, probability)
