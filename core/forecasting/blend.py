"""Several models as one forecast: weighted by their skill out of sample, with probabilities calibrated there.

Models' scores have nothing in common but their order, so the blend averages the logarithms of ranks.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize
from scipy.stats import rankdata

from ..analysis.labelling import label
from ..analysis.naive import DENSITY, NEAREST, NO_CHANGE, RANDOM, naive_scores, top_share
from ..analysis.validation import Change, Skill
from ..arrays import Array, scramble
from ..compute.computing import Computing
from ..framework.errors import UserError
from ..framework.tool import ModelSpec
from ..landscape import History, Landscape
from ..models.suitability.allocation import Allocator, size_counts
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
    """The fitted models that earned a weight, and what turns their ranks into probabilities."""

    members: list[Member]
    weights: dict[str, float]
    """By the name of a member's model or of one of RULES."""
    curve: Array
    """Rising ranks, as shares of the open cells, and the log-odds of being built that went with each."""
    patch_sizes: Array
    """A row for each size in cells, with how many patches had it."""

    @property
    def titles(self) -> dict[str, str]:
        """What to call each key of `weights`."""
        return {**distinct_titles([member.spec for member in self.members]), **{rule: rule for rule in RULES}}

    def ranks(self, allocator: Allocator, computing: Computing) -> Array:
        """For each of the allocator's cells, from 1 for the likeliest."""
        land, ranks = allocator.land, {}
        for k, member in enumerate(self.members):
            with computing.feedback.stage(k / len(self.members), (k + 1) / len(self.members)):
                ranks[member.spec.name] = _ranks(member.ranking(land, allocator.plan, computing), allocator)
        rules = naive_scores(land.urban) if set(RULES) & set(self.weights) else {}
        ranks.update({name: _ranks(score, allocator) for name, score in rules.items() if name in self.weights})
        return _blended(ranks, self.weights, allocator)

    def chances(self, allocator: Allocator, ranks: Array, amounts: Array) -> Array:
        """Probabilities that add up to each zone's amount."""
        return _chances(self.curve, allocator, ranks, amounts)


def distinct_titles(specs: Sequence[ModelSpec]) -> dict[str, str]:
    """Each model's title by its name, which is added to a title that anything else in a ranking has too."""
    titles = [BLEND, NO_CHANGE, RANDOM, *RULES, *(spec.title for spec in specs)]
    return {spec.name: spec.title + f" ({spec.name})" * (titles.count(spec.title) > 1) for spec in specs}


def fit_blend(
    specs: Sequence[ModelSpec], land: Landscape, history: History, computing: Computing
) -> tuple[Blend, Evidence]:
    """Test each model on growth that it has not seen, weigh it by that, and fit those that count to every date."""
    history = _once_urban(history)
    feedback, test = computing.feedback, hold_out(land, history)
    allocator = Allocator(test.start, test.plan)
    ranks = {spec.name: np.zeros(len(allocator.cells), np.float32) for spec in specs}
    work = [(spec, fold) for spec in specs for fold in test.folds]
    for k, (spec, fold) in enumerate(work):
        feedback.info(f"Testing {spec.title}" + (f", half {k % 2 + 1}." if len(test.folds) > 1 else "."))
        with feedback.stage(0.65 * k / len(work), 0.65 * (k + 1) / len(work)):
            with feedback.stage(0, 0.8):
                member = Member.fit(spec, fold.land, fold.history, computing)
            with feedback.stage(0.8, 1):
                own = _ranks(member.ranking(test.start, test.plan, computing), allocator)
            np.copyto(ranks[spec.name], own, where=fold.tested.ravel()[allocator.cells])
    models = list(ranks)
    ranks.update({name: _ranks(score, allocator) for name, score in naive_scores(test.start.urban).items()})
    built = test.observed.ravel()[allocator.cells]
    weights = _weights({name: top_share(-rank, int(built.sum()))[built].sum() for name, rank in ranks.items()}, models)
    blended = _blended(ranks, weights, allocator)
    curve = _curve(blended, built)
    change = Change(land.grid, land.valid, test.start.urban, test.observed)
    probability = allocator.as_map(_chances(curve, allocator, blended, allocator.quotas[:, -1]))[change.candidates]
    skills = {BLEND: _skill(change, allocator, blended, probability)}
    skills.update({title: _skill(change, allocator, ranks[name]) for name, title in distinct_titles(specs).items()})
    skills.update(change.naive(test.plan.total, test.start.buildable()))
    members, kept = [], [spec for spec in specs if spec.name in weights]
    for k, spec in enumerate(kept):
        feedback.info(f"Fitting {spec.title} to every date.")
        with feedback.stage(0.65 + 0.35 * k / len(kept), 0.65 + 0.35 * (k + 1) / len(kept)):
            members.append(Member.fit(spec, land, history, computing))
    sizes = size_counts(label(test.observed & ~test.start.urban).sizes)
    evidence = Evidence(test.description, test.plan.steps, change, skills, probability)
    return Blend(members, weights, curve, sizes), evidence


def _once_urban(history: History) -> History:
    """Models grow a city from what is there, so an empty map teaches them nothing."""
    first = next((k for k, urban in enumerate(history.maps) if urban.any()), len(history))
    if len(history) - first < 2:
        raise UserError(
            "Fewer than two of the maps hold urban land in the study area. Add maps, or check Urban values."
        )
    return history[first:]


def _ranks(score: Array, allocator: Allocator) -> Array:
    return rankdata(-score.ravel()[allocator.cells].astype(np.float32)).astype(np.float32)


def _weights(hits: Mapping[str, float], models: Sequence[str]) -> dict[str, float]:
    """A naive rule joins only if it beat every model. All get a few hits more, so that a handful decides nothing."""
    gain = {name: max(float(count - hits[RANDOM]), 0) + 10 for name, count in hits.items()}
    rule, leader = max(RULES, key=gain.__getitem__), max(gain[name] for name in models)
    raw = {name: (gain[name] / leader) ** _SHARPNESS for name in [*models, *[rule] * (gain[rule] > leader)]}
    kept = {name: weight for name, weight in raw.items() if weight >= _LEAST_WEIGHT * sum(raw.values())}
    return {name: round(weight / sum(kept.values()), 4) for name, weight in kept.items()}


def _blended(ranks: Mapping[str, Array], weights: Mapping[str, float], allocator: Allocator) -> Array:
    """Well inside the demand one rank is as good as another, which the offset expresses."""
    offset = np.float32(0.2 * max(allocator.plan.total or 0, 1))
    mean = sum(np.float32(weight) * np.log(ranks[name] + offset) for name, weight in weights.items())
    blended = np.empty(len(allocator.cells), np.float32)
    blended[np.lexsort((scramble(allocator.cells), np.asarray(mean)))] = np.arange(1, len(allocator.cells) + 1)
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


def _chances(curve: Array, allocator: Allocator, ranks: Array, amounts: Array) -> Array:
    logits = np.interp(np.log(ranks / max(len(ranks), 1)), np.log(curve[:, 0]), curve[:, 1])
    return allocator.chances(logits.astype(np.float32), amounts)


def _skill(change: Change, allocator: Allocator, ranks: Array, probability: Array | None = None) -> Skill:
    score = allocator.as_map(1 / ranks)[change.candidates]
    return change.skill(top_share(score, allocator.plan.total or 0), score, probability)
