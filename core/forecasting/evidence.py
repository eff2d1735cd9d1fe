"""Testing models on growth that they have not seen, and blending them by how they did."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..analysis.bootstrap import Lead
from ..analysis.labelling import label
from ..analysis.naive import RANDOM, naive_scores, top_share
from ..analysis.validation import Change, Skill
from ..arrays import Array
from ..compute.computing import Computing
from ..framework.tool import ModelSpec
from ..landscape import History, Landscape
from ..models.suitability.allocation import Allocator, size_counts
from .blend import BLEND, RULES, Blend, blended, chances, distinct_titles, fit_curve, ordered, ranks_of
from .holdout import Holdout, Records, hold_out
from .members import Member

_SHARPNESS = 4
"""A weight is the hits above chance to this power: a model with 84% of the best one's gets half its weight."""
_LEAST_WEIGHT = 0.03


class Evidence:
    """How the blend, each model and each naive rule did in a test. Ranks follow `allocator.cells`."""

    def __init__(self, specs: Sequence[ModelSpec], test: Holdout, computing: Computing) -> None:
        self.test, self._titles, start = test, distinct_titles(specs), test.start
        scored = replace(start, valid=test.scored, urban=start.urban & test.scored)
        self.allocator = allocator = Allocator(scored, test.plan)
        self.change = Change(start.grid, test.scored, start.urban, test.observed)
        self._ranks = {spec.name: np.zeros(len(allocator.cells), np.float32) for spec in specs}
        work, feedback = [(spec, fold) for spec in specs for fold in test.folds], computing.feedback
        for k, (spec, fold) in enumerate(work):
            feedback.info(f"Testing {spec.title}" + (f", half {k % 2 + 1}." if len(test.folds) > 1 else "."))
            with feedback.stage(k / len(work), (k + 1) / len(work)):
                with feedback.stage(0, 0.8):
                    member = Member.fit(spec, fold.land, fold.history, computing)
                with feedback.stage(0.8, 1):
                    own = ranks_of(member.ranking(start, test.plan, computing), allocator)
                np.copyto(self._ranks[spec.name], own, where=fold.tested.ravel()[allocator.cells])
        self._ranks.update({name: ranks_of(score, allocator) for name, score in naive_scores(scored.urban).items()})
        self._built = test.observed.ravel()[allocator.cells]
        self._hits = {name: top_share(-rank, test.plan.total or 0)[self._built] for name, rank in self._ranks.items()}
        self.weights = self._weights(np.ones(len(self._built), bool))
        """From the whole test, for the forecast. The blend that is scored never has these."""
        black = self.change.blocks.black[start.buildable()[self.change.candidates]]
        halves = [blended(self._ranks, self._weights(chosen_on), allocator) for chosen_on in (~black, black)]
        self.ranks = ordered(np.where(black, *halves), allocator)
        """The blend's, with the weights for each block chosen on the blocks of the other colour."""
        self.curve = fit_curve(self.ranks, self._built)

    def _weights(self, cells: Array) -> dict[str, float]:
        hits = {name: float(shares[cells[self._built]].sum()) for name, shares in self._hits.items()}
        return weights_by_hits(hits, list(self._titles))

    @cached_property
    def probability(self) -> Array:
        """The blend's, for the change's candidates."""
        allocator = self.allocator
        return allocator.as_map(chances(self.curve, allocator, self.ranks, allocator.quotas[:, -1]))[
            self.change.candidates
        ]

    @cached_property
    def skills(self) -> dict[str, Skill]:
        """By title."""
        count, change = self.test.plan.total or 0, self.change

        def skill(ranks: Array, probability: Array | None = None) -> Skill:
            return change.skill(
                top_share(self.allocator.as_map(1 / ranks)[change.candidates], count), None, probability
            )

        models = {title: skill(self._ranks[name]) for name, title in self._titles.items()}
        return {
            BLEND: skill(self.ranks, self.probability),
            **models,
            **change.naive(count, self.test.start.buildable()),
        }

    @property
    def lead(self) -> Lead:
        return self.change.lead(self.skills[BLEND], self.skills)


def weights_by_hits(hits: Mapping[str, float], models: Sequence[str]) -> dict[str, float]:
    """A naive rule joins only if it beat every model. All get a few hits more, so that a handful decides nothing."""
    gain = {name: max(count - hits[RANDOM], 0) + 10 for name, count in hits.items()}
    rule, leader = max(RULES, key=gain.__getitem__), max(gain[name] for name in models)
    raw = {name: (gain[name] / leader) ** _SHARPNESS for name in [*models, *[rule] * (gain[rule] > leader)]}
    kept = {name: weight for name, weight in raw.items() if weight >= _LEAST_WEIGHT * sum(raw.values())}
    return {name: round(weight / sum(kept.values()), 4) for name, weight in kept.items()}


def fit_blend(
    specs: Sequence[ModelSpec], records: Records, land: Landscape, history: History, computing: Computing
) -> tuple[Blend, Evidence]:
    """Test each model, weigh it by that, and fit those that count again to `land` and its whole `history`."""
    feedback = computing.feedback
    with feedback.stage(0, 0.65):
        evidence = Evidence(specs, hold_out(records, land.valid, history), computing)
    members, kept = [], [spec for spec in specs if spec.name in evidence.weights]
    for k, spec in enumerate(kept):
        feedback.info(f"Fitting {spec.title} again, with the latest map.")
        with feedback.stage(0.65 + 0.35 * k / len(kept), 0.65 + 0.35 * (k + 1) / len(kept)):
            members.append(Member.fit(spec, land, history.once_urban(), computing))
    sizes = size_counts(label(evidence.test.observed & ~evidence.test.start.urban).sizes)
    return Blend(members, evidence.weights, evidence.curve, sizes), evidence
