"""Ranking an allocator's cells by each model and rule, and as one. Arrays follow `Allocator.cells`."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..analysis.scores.naive import DENSITY, NEAREST, distance_to, local_density
from ..arrays import Array
from ..compute.computing import Computing
from ..landscape import Landscape
from ..models.allocation import Allocator
from ..models.prior.model import score
from .members import Member

PULL = "Pull of urban land"
"""A rule that the models of the pattern bring with them. It is no naive rule, as no planner would work it out."""
RULES = (NEAREST, DENSITY, PULL)
_ODDS_PER_RANK = 1.2
"""On most real regions, the log-odds of being built fall by about this much as the logarithm of the rank rises by 1."""
_OFFSET = 0.2
"""Well inside the demand one rank is as good as another, so this share of the demand is added to each."""


@dataclass(frozen=True, eq=False)
class Rankings:
    """float32 `ranks` from 1 for the likeliest, by the name of a model or rule."""

    ranks: dict[str, Array]
    land: Array | None = None
    """What slope, roads, drivers and resistance take off the logarithm of a rank. The rules know nothing of those."""

    @classmethod
    def of(
        cls, members: Sequence[Member], rules: Collection[str], land: Landscape, cells: Allocator, computing: Computing
    ) -> Rankings:
        """`land` may have more valid cells than the allocator's own."""
        ranks, by_land, feedback = {}, None, computing.feedback
        adapted = {member.spec.name: member.adapted for member in members if member.adapted}
        others = [member for member in members if not member.adapted]
        share = 1 / max(len(others) + bool(adapted), 1)
        for k, member in enumerate(others):
            with feedback.stage(k * share, (k + 1) * share):
                ranks[member.spec.name] = ranks_of(member.ranking(land, cells.plan, computing).ravel()[cells.cells])
        if adapted:
            with feedback.stage(1 - share, 1 - 0.3 * share):
                scores = score(list(adapted.values()), land, cells.plan, cells.cells, feedback)
            ranks.update(zip(adapted, map(ranks_of, scores.logits)))
            ranks[PULL] = ranks_of(scores.pull)
            by_land = scores.land / np.float32(_odds_per_rank(scores.logits[-1] - scores.land, cells.plan.total or 0))
        if NEAREST in rules:
            ranks[NEAREST] = ranks_of(-(scores.distance if adapted else distance_to(land.urban).ravel()[cells.cells]))
        if DENSITY in rules:
            ranks[DENSITY] = ranks_of(local_density(land.urban).ravel()[cells.cells])
        return cls(ranks, by_land)

    def blended(self, weights: Mapping[str, float], demand: int) -> Array:
        """The weighted mean of the logarithms of the ranks, so lowest for the likeliest."""
        offset = np.float32(_OFFSET * max(demand, 1))
        mean = np.asarray(sum(np.float32(share) * np.log(self.ranks[name] + offset) for name, share in weights.items()))
        if self.land is not None:
            mean -= np.float32(sum(weights.get(rule, 0) for rule in RULES)) * self.land
        return mean


def _odds_per_rank(logits: Array, demand: int) -> float:
    """How fast the pattern's `logits` fall about the demand's rank. The surer it is, the less the land can overturn."""
    first, last = demand // 4, min(4 * demand, len(logits) - 1)
    if last <= first:
        return _ODDS_PER_RANK
    high, low = -np.partition(-logits, [first, last])[[first, last]]
    offset = 1 + _OFFSET * demand
    return max(float((high - low) / np.log((last + offset) / (first + offset))), _ODDS_PER_RANK)


def ranks_of(scores: Array) -> Array:
    """From 1 for the highest. Ties share their mean rank."""
    order, rising = _sorted(-scores.astype(np.float32))
    edges = np.flatnonzero(np.r_[True, rising[1:] != rising[:-1], True])
    ranks = np.empty(len(scores), np.float32)
    ranks[order] = np.repeat(((edges[:-1] + edges[1:] + 1) / 2).astype(np.float32), np.diff(edges))[: len(order)]
    return ranks


def ordered(values: Array, allocator: Allocator) -> Array:
    """Ranks from 1 for the lowest of the float32 `values`, with ties broken in a fixed and patternless way."""
    ranks, shuffled = np.empty(len(values), np.float32), allocator.shuffled
    ranks[shuffled[_sorted(values[shuffled])[0]]] = np.arange(1, len(values) + 1)
    return ranks


def _sorted(values: Array) -> tuple[Array, Array]:
    """The stable order of float32 `values`, and integers that rise as they then do.

    Sorting each value with its index packed below it is several times as fast as `argsort`.
    """
    bits = (values + np.float32(0)).view(np.int32)  # -0 becomes 0
    packed = (bits ^ ((bits >> 31) & 0x7FFFFFFF)).astype(np.int64) << 32 | np.arange(len(values))
    packed.sort()
    return packed.astype(np.int32), packed >> 32


def usual_curve(land: Landscape, demand: int) -> Array:
    """What `Blend.curve` holds when no test could show it, as fitted on real regions.

    One map tells little of which cells on the urban edge come first, so the curve is flat over much of that edge.
    """
    free = land.buildable()
    cells, edge = int(np.count_nonzero(free)), np.count_nonzero(free & ndimage.binary_dilation(land.urban))
    ranks = np.geomspace(1, max(cells, 2), 48)
    logits = -1.6 * np.log(ranks + _OFFSET * demand + 0.4 * edge)
    return np.column_stack([ranks / max(cells, 2), logits.round(4)])
