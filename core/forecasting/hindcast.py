"""Predicting a map that is held back, and ranking the predictions beside the naive rules."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..analysis.labelling import label
from ..analysis.scores.bootstrap import lowest
from ..analysis.scores.likeness import form_of_growth, form_similarity
from ..analysis.scores.naive import naive_scores
from ..analysis.scores.validation import ObservedChange, figures_of_merit
from ..arrays import Array, best
from ..compute.computing import Computing
from ..framework.tool import ModelSpec
from ..landscape import History, Landscape, landscape_at
from ..models.allocation import Allocator, size_counts
from ..models.prior.model import score
from ..models.protocol import Plan, Run
from .evidence import fit_blend
from .holdout import AsOf
from .members import fit_members

_OF_BOTH_TESTS = ("placed", "lead_low", "lead_high")


@dataclass(frozen=True, eq=False)
class Prediction:
    """A float32 map of `probability`, and the `seconds` that it took, fitting included."""

    probability: Array
    likeliest: Array
    """This and `run`, which is one possible future, are cell numbers."""
    run: Array
    seconds: float

    @classmethod
    def by_model(
        cls, spec: ModelSpec, land: Landscape, history: History, plan: Plan, runs: int, computing: Computing
    ) -> Prediction:
        began, last = time.perf_counter(), deque[Run](maxlen=1)
        with computing.feedback.stage(0, 0.6):
            (member,) = fit_members([spec], land, history, computing)
        if member.adapted:  # its log-odds need no runs
            allocator = Allocator(landscape_at(land, history, -1), plan)
            (logits,) = score([member.adapted], allocator.land, plan, allocator.cells, computing.feedback).logits
            sizes = size_counts(label(history.maps[-1] & ~history.maps[0]).sizes)
            return cls._of(
                allocator, logits, allocator.chances(logits, allocator.quotas[:, -1]), sizes, computing, began
            )
        with computing.feedback.stage(0.6, 1):
            ensemble = member.simulate(landscape_at(land, history, -1), plan, runs, computing, last.append)
        return cls(ensemble.probability(), ensemble.likeliest, last[0].cells, time.perf_counter() - began)

    @classmethod
    def by_blend(
        cls,
        specs: Sequence[ModelSpec],
        as_of: AsOf,
        land: Landscape,
        history: History,
        plan: Plan,
        computing: Computing,
    ) -> Prediction:
        began = time.perf_counter()
        with computing.feedback.stage(0, 0.85):
            blend, _ = fit_blend(specs, as_of, land, history, computing)
        allocator = Allocator(landscape_at(land, history, -1), plan)
        with computing.feedback.stage(0.85, 1):
            ranks = blend.ranks(allocator, computing)
        chance = blend.chances(allocator, ranks, allocator.quotas[:, -1])
        return cls._of(allocator, -ranks, chance, blend.patch_sizes, computing, began)

    @classmethod
    def _of(
        cls, allocator: Allocator, order: Array, chance: Array, patch_sizes: Array, computing: Computing, began: float
    ) -> Prediction:
        one = allocator.grower([(allocator.plan.steps - 1, chance)], patch_sizes)(computing.seed)
        return cls(allocator.as_map(chance), allocator.in_order(order).cells, one.cells, time.perf_counter() - began)


class Standings:
    """How `predictions` of growth from `start`, by their titles, and the naive rules did on the map `observed`.

    If some layers have no date, `bare` are the standings without them, and each verdict is the lower of the two.
    """

    def __init__(
        self,
        predictions: Mapping[str, Prediction],
        start: Landscape,
        plan: Plan,
        change: ObservedChange,
        observed: Array,
        bare: Standings | None = None,
    ) -> None:
        self.plan, self.change, self.bare = plan, change, bare
        skills, runs, new, cells = {}, {}, {}, np.flatnonzero(start.buildable())
        for title, prediction in predictions.items():
            chance = prediction.probability[change.candidates]
            new[title] = _with(start.urban, prediction.likeliest)[change.candidates]
            skills[title], runs[title] = change.skill(new[title], chance, chance), prediction.run
        skills.update(change.naive(plan.total, start.buildable()))
        for name, surface in naive_scores(start.urban).items():
            runs[name] = best(cells, surface.ravel()[cells], plan.total or 0)
        self.skills = dict(sorted(skills.items(), key=lambda item: -figures_of_merit(skills)[item[0]]))
        """Best first."""
        self.merit, valid = figures_of_merit(self.skills), change.candidates | change.start
        self.forms = {name: form_of_growth(start.urban, _with(start.urban, run), valid) for name, run in runs.items()}
        self.observed_form = form_of_growth(start.urban, observed, valid)
        self.leads = {name: change.lead(skills[name], skills, len(predictions)) for name in predictions}
        self.verdicts = {
            name: lowest(lead.verdict, (bare or self).leads[name].verdict) for name, lead in self.leads.items()
        }
        self.rows: dict[str, dict[str, float | str]] = {
            name: {
                "rank": rank,
                **change.row(skill, self.leads.get(name)),
                "verdict": self.verdicts.get(name, ""),
                "form": form_similarity(self.observed_form, self.forms[name]) if name in runs else np.nan,
                "seconds": round(predictions[name].seconds, 1) if name in predictions else np.nan,
                **{f"{key}_without_undated": bare.rows[name][key] for key in _OF_BOTH_TESTS if bare},
            }
            for rank, (name, skill) in enumerate(self.skills.items(), 1)
        }
        self.leader = next(name for name in self.skills if name in predictions)
        """The best prediction's title. `leaders_cells` says which of the change's candidates it builds."""
        self.leaders_cells = new[self.leader]


def _with(urban: Array, cells: Array) -> Array:
    grown = urban.copy()
    grown.ravel()[cells] = True
    return grown
