"""Predicting a map that is held back, and ranking the predictions beside the naive rules."""

from __future__ import annotations

import time
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..analysis.scores.bootstrap import lowest
from ..analysis.scores.likeness import form_of_growth, form_similarity
from ..analysis.scores.naive import naive_scores
from ..analysis.scores.validation import ObservedChange, figures_of_merit
from ..arrays import Array, best
from ..compute.computing import Computing
from ..compute.randomness import run_seed
from ..framework.tool import ModelSpec
from ..landscape import History, Landscape
from ..models.protocol import Plan
from .field import Chances, RandomField
from .form import usual_mix
from .odds import OddsModel, latest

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
    def of(
        cls, spec: ModelSpec, land: Landscape, history: History, plan: Plan, runs: int, computing: Computing
    ) -> Prediction:
        """Fit a model to a history, and predict the `plan`. One that makes no runs gets one drawn by its chances."""
        began, start = time.perf_counter(), latest(land, history)
        with computing.feedback.stage(0, 0.6):
            model = OddsModel.fit([spec], {spec.name: 1}, land, history, computing)
        with computing.feedback.stage(0.6, 1):
            probability, likeliest, run = model.members[0].predict(start, plan, runs, computing)
        if run is None:
            field = RandomField(usual_mix(start), start.grid.shape, computing.seed)
            run = Chances(probability).draw(field, run_seed(computing.seed, 0))
        return cls(probability, likeliest, run, time.perf_counter() - began)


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
