"""Fitting any growth model to dated urban maps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import Array
from ..compute.experiment import Experiment
from ..compute.pulse import while_wanted
from ..framework.errors import UserError
from ..framework.tool import ModelSpec
from ..framework.values import Values
from ..landscape import History, Landscape
from ..models.protocol import Plan
from .comparison import Comparison, column
from .objectives import OBJECTIVES, form, location, quantity, unchanging
from .scores import fractional_differences, sleuth_scores
from .trials import Measure


def require_growth(history: History) -> None:
    if not (history.maps[-1] & ~history.maps[0]).any():
        raise UserError(
            f"No cell becomes urban between {history.years[0]} and {history.years[-1]}, so there is no growth to learn "
            "from. Check Years (YEARS), the order of the layers, and Urban values."
        )


class GrowthFit:
    """A run starts from the first map and is never reset. A model with no pace of its own gets the observed growth.

    A trial's vector is its `Comparison` table, followed by the last step of the model's own series.
    """

    def __init__(self, spec: ModelSpec, land: Landscape, history: History, objective: str) -> None:
        if objective == "balanced":  # it compares changes, which a map's losses would blur
            history = History(history.years, tuple(urban | history.maps[0] for urban in history.maps))
        self.experiment = Experiment(spec.load(), land.starting_from(history.maps[0]), history)
        self.comparison = comparison = comparison_of(self.experiment)
        self.objective = OBJECTIVES[objective]
        plan = comparison.plan
        if not spec.paced:
            built = np.maximum.accumulate(np.r_[0, column(comparison.observed, "built")])
            plan = replace(plan, quota=np.rint(np.interp(plan.years, history.years, built)).astype(np.int64))
        self.measure: Measure = partial(_measure, plan=plan)

    def table(self, mean: Array) -> Array:
        """The part of a trial's vector that is a row of COLUMNS for each control year."""
        observed = self.comparison.observed
        return mean[: observed.size].reshape(observed.shape)

    def score(self, mean: Array) -> float:
        return self.objective.score(self.comparison, self.table(mean))

    def scores(self, mean: Array) -> dict[str, float]:
        """Every score, by name."""
        comparison, table = self.comparison, self.table(mean)
        differences = fractional_differences(comparison.observed, table)
        return {
            "quantity": quantity(comparison, table),
            "figure_of_merit": location(comparison, table),
            "form": form(comparison, table),
            **{f"{name}_fractional": values[-1] for name, values in differences.items()},
            **sleuth_scores(comparison.observed, table, unchanging(comparison)),
        }

    def final_values(self, values: Values, mean: Array) -> Values:
        """What a forecast starts from. A parameter that the model changes as it runs has its mean in the last year."""
        last = dict(zip(self.experiment.model_class.series, mean[self.comparison.observed.size :]))
        changed = {
            name: float(np.floor(last[name.lower()] + 0.5))
            for name, value in values.items()
            if isinstance(value, (int, float)) and abs(last.get(name.lower(), np.nan) - value) > 1e-9
        }
        return values.updated(changed)


def comparison_of(experiment: Experiment) -> Comparison:
    """With the experiment's history, made once on each worker."""
    if (history := experiment.history) is None:
        raise ValueError("The experiment has no history to compare with.")
    return experiment.prepared("comparison", lambda: Comparison(experiment.statistics, history))


def _measure(experiment: Experiment, values: Values, seeds: Sequence[int], plan: Plan) -> Array:
    comparison, grow = comparison_of(experiment), experiment.model.grower(values, plan)
    vectors = [
        np.concatenate([comparison.of_run(run).ravel(), [] if run.series is None else run.series[-1]])
        for run in map(grow, while_wanted(seeds))
    ]
    return np.sum(vectors, axis=0)
