"""Several models as one forecast: weighted by their skill out of sample, with probabilities calibrated there.

Models' scores have nothing in common but their order, so the blend averages the logarithms of ranks.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from ..analysis.scores.naive import NO_CHANGE, RANDOM
from ..arrays import Array
from ..compute.computing import Computing
from ..framework.tool import ModelSpec
from ..models.allocation import Allocator
from .members import Member
from .ranks import RULES, Rankings, ordered

BLEND = "Forecast"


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
        rankings = Rankings.of(self.members, self.weights, allocator.land, allocator, computing)
        return ordered(rankings.blended(self.weights, allocator.plan.total or 0), allocator)

    def chances(self, allocator: Allocator, ranks: Array, amounts: Array, multiples: Sequence[float] = (1,)) -> Array:
        """Probabilities that add up to each zone's amount, averaged over these `multiples` of it."""
        return chances(self.curve, allocator, ranks, amounts, multiples)


def distinct_titles(specs: Sequence[ModelSpec]) -> dict[str, str]:
    """Each model's title by its name, which is added to a title that anything else in a ranking has too."""
    titles = [BLEND, NO_CHANGE, RANDOM, *RULES, *(spec.title for spec in specs)]
    return {spec.name: spec.title + f" ({spec.name})" * (titles.count(spec.title) > 1) for spec in specs}


def fit_curve(ranks: Array, built: Array) -> Array:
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


def logits_of(curve: Array, ranks: Array) -> Array:
    """float32, before they are shifted to meet a demand."""
    return np.interp(np.log(ranks / max(len(ranks), 1)), np.log(curve[:, 0]), curve[:, 1]).astype(np.float32)


def chances(
    curve: Array, allocator: Allocator, ranks: Array, amounts: Array, multiples: Sequence[float] = (1,)
) -> Array:
    """See `Blend.chances`."""
    logits, total = logits_of(curve, ranks), np.zeros(len(ranks), np.float32)
    for multiple in multiples:
        total += allocator.chances(logits, amounts * multiple)
    return np.minimum(total / np.float32(len(multiples)), 1)
