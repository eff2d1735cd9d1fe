"""Testing models on growth that they have not seen, and blending them by how they did."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..analysis.labelling import label
from ..analysis.scores.naive import DENSITY, NEAREST, NO_CHANGE, RANDOM, top_share
from ..analysis.scores.validation import ObservedChange
from ..arrays import Array
from ..compute.computing import Computing
from ..framework.tool import ModelSpec
from ..landscape import History, Landscape
from ..models.allocation import Allocator, size_counts
from ..models.prior.parameters import PRIOR
from .blend import BLEND, Blend, chances, distinct_titles, fit_curve
from .holdout import AsOf, Holdout, hold_out
from .members import fit_members
from .ranks import RULES, Rankings, ordered, usual_curve
from .weights import ONE_DATE, weigh


class Evidence:
    """How the blend, each model and each naive rule did in a test. Predictions are over the change's candidates."""

    def __init__(self, specs: Sequence[ModelSpec], test: Holdout, computing: Computing) -> None:
        start, demand = test.start, test.plan.total or 0
        allocator = Allocator(replace(start, valid=test.scored, urban=start.urban & test.scored), test.plan)
        self.test, self.change = test, ObservedChange(start.grid, test.scored, start.urban, test.observed)
        with computing.feedback.stage(0, 0.8):
            rankings = _out_of_sample(specs, test, allocator, computing)
        free, built = start.buildable()[self.change.candidates], test.observed.ravel()[allocator.cells]
        chosen = {name: top_share(-ranks, demand) for name, ranks in rankings.ranks.items()}

        def weights(cells: Array) -> dict[str, float]:
            scored = np.flatnonzero(built & cells)
            hits = {name: float(shares[scored].sum(dtype=np.float64)) for name, shares in chosen.items()}
            return weigh(specs, hits, len(scored) * demand / len(cells), len(scored))

        def spread(values: Array) -> Array:
            everywhere = np.zeros(len(free), np.float32)
            everywhere[free] = values
            return everywhere

        black = self.change.blocks.black[free]
        self.weights = weights(np.ones_like(black))
        """From the whole test, for the forecast. In the blend that is scored, each block's come from other blocks."""
        ranks = ordered(
            np.where(black, *(rankings.blended(weights(other), demand) for other in (~black, black))), allocator
        )
        computing.feedback.progress(0.9)
        self.curve = fit_curve(ranks, built)
        self.probability = spread(chances(self.curve, allocator, ranks, allocator.quotas[:, -1]))
        self.skill = self.change.skill(spread(ranks <= demand), None, self.probability)
        chosen[RANDOM], titles = np.full(len(built), demand / len(built), np.float32), distinct_titles(specs)
        tallies = {titles.get(name, name): self.change.blocks.tally(spread(shares)) for name, shares in chosen.items()}
        self.lead = self.change.blocks.lead(self.skill.by_block, [tallies[rule] for rule in (RANDOM, NEAREST, DENSITY)])
        self.figures = {NO_CHANGE: 0.0}
        """The figure of merit of each, by title."""
        for title, (hits, predicted) in {BLEND: self.skill.by_block, **tallies}.items():
            self.figures[title] = round(float(hits.sum() / (self.change.count + predicted.sum() - hits.sum())), 6)


def _out_of_sample(specs: Sequence[ModelSpec], test: Holdout, allocator: Allocator, computing: Computing) -> Rankings:
    feedback, found = computing.feedback, []
    for k, fold in enumerate(test.folds):
        feedback.info(
            f"Testing {', '.join(spec.title for spec in specs)}" + f", half {k + 1}" * (len(test.folds) > 1) + "."
        )
        with feedback.stage(k / len(test.folds), (k + 1) / len(test.folds)):
            with feedback.stage(0, 0.45):
                members = fit_members(specs, fold.land, fold.history, computing)
            with feedback.stage(0.45, 1):
                found.append(Rankings.of(members, RULES, test.start, allocator, computing))
    if len(found) == 1:
        return found[0]
    (one, other), first = found, test.folds[0].tested.ravel()[allocator.cells]
    land = None if one.land is None or other.land is None else np.where(first, one.land, other.land)
    return Rankings({name: np.where(first, ranks, other.ranks[name]) for name, ranks in one.ranks.items()}, land)


def fit_blend(
    specs: Sequence[ModelSpec], as_of: AsOf, land: Landscape, history: History, computing: Computing
) -> tuple[Blend, Evidence]:
    """Test each model, weigh it by that, and fit those that count again to `land` and its whole `history`."""
    feedback = computing.feedback
    with feedback.stage(0, 0.72):
        evidence = Evidence(specs, hold_out(as_of, land.valid, history), computing)
    kept = [spec for spec in specs if spec.name in evidence.weights]
    feedback.info(f"Fitting {', '.join(spec.title for spec in kept)} again, with the latest map.")
    with feedback.stage(0.72, 1):
        members = fit_members(kept, land, history.once_urban(), computing)
    sizes = size_counts(label(evidence.test.observed & ~evidence.test.start.urban).sizes)
    return Blend(members, evidence.weights, evidence.curve, sizes), evidence


def untested_blend(land: Landscape, history: History, demand: int, computing: Computing) -> Blend:
    """For one map. Its own small patches stand in for those of its growth."""
    sizes = label(land.urban).sizes
    curve = usual_curve(land, demand)
    return Blend(
        fit_members([PRIOR], land, history, computing), ONE_DATE, curve, size_counts(np.r_[1, sizes[sizes <= 50]])
    )
