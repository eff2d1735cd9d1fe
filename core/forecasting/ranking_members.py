"""The members of a forecast that only rank cells: any simulation, gravity, and the suitability model.

Their scores have nothing in common but their order, so each rank gets the odds that are usual for it.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.stats import rankdata

from ..analysis.distance import distance_to
from ..analysis.noise import steady
from ..analysis.smoothing import Smoother
from ..arrays import Array
from ..calibration.growth import GrowthFit
from ..calibration.likelihood import fit_gamma
from ..calibration.searches import best_trial
from ..calibration.space import Space
from ..calibration.trials import Trials
from ..compute.computing import Computing
from ..compute.ensemble import Ensemble, Wanted, run_ensemble
from ..compute.executors import worker_count
from ..compute.experiment import Experiment
from ..framework.tool import ModelSpec
from ..framework.values import Values
from ..landscape import ALWAYS, History, Landscape
from ..models.drivers import LayerCheck
from ..models.gravity.parameters import GAMMA
from ..models.gravity.potential import Potential
from ..models.land_effects import factor_stages, land_factor
from ..models.protocol import Plan, Run
from ..models.suitability.learned import Learned
from ..models.suitability.model import LEARNED, ExpectedGrowth
from .members import Member

_DATES = 3
"""A simulation is calibrated on so many of the latest maps."""
_TRIALS_PER_PARAMETER = {True: 60, False: 12}
"""By whether the model sets its own pace. Fewer than calibrate's, as the amount of growth will be given."""
_RANKING_RUNS = 40
_ODDS_PER_RANK, _OFFSET = 1.4, 0.4
"""On real regions, the log-odds fall by about the first as the logarithm of the rank rises by 1. Well inside the demand
one rank is as good as another, so the second share of the demand is added to each."""


@dataclass(frozen=True, eq=False)
class SimulatedMember(Member):
    """Any growth model. A short search fits it, and the share of its runs that build a cell ranks that."""

    @classmethod
    def fit(cls, spec: ModelSpec, land: Landscape, history: History, computing: Computing) -> Member:
        space, history, dates = Space.of(spec), steady(history), _DATES
        while dates < len(history) and not (history.maps[-1] & ~history.maps[-dates]).any():
            dates += 1
        return cls(spec, cls._fitted(spec, space.holding(space.idle(land)), land, history[-dates:], computing))

    @staticmethod
    def _fitted(spec: ModelSpec, space: Space, land: Landscape, history: History, computing: Computing) -> Values:
        fit = GrowthFit(spec, land, history, "balanced")
        with computing.open(fit.experiment) as executor:
            trials = Trials(executor, space, fit.measure, fit.score, computing.seed)
            best = best_trial(trials, 2, len(space.axes) * _TRIALS_PER_PARAMETER[spec.paced])
        return fit.final_values(space.values(best.point), best.mean)

    @property
    def description(self) -> str:
        fitted = ", ".join(f"{p.label} {p.describe(self.values[p])}" for p in self.spec.searched)
        return f"The last three maps, or as many as there are, and earlier ones if those show no growth: {fitted}"

    def logits(self, land: Landscape, plan: Plan, cells: Array, computing: Computing) -> Array:
        if land.roads:
            land = replace(land, roads=((ALWAYS, land.roads_in(plan.years[0])),))
        free, logits = land.buildable(), np.zeros(land.grid.shape, np.float32)
        ranks = rankdata(-self.ranking(land, plan, computing)[free])
        logits[free] = -_ODDS_PER_RANK * np.log(ranks + _OFFSET * (plan.total or 0))
        return logits.ravel()[cells]

    def ranking(self, land: Landscape, plan: Plan, computing: Computing) -> Array:
        """A map that is higher where growth is likelier."""
        # Most cells are built in no run, so they are told apart by their surroundings.
        share = self._simulate(land, plan, _RANKING_RUNS, computing).probability()
        near, far = Smoother(land.buildable(), (1, 6)).means(share)
        return share + near + 0.05 * far + 1e-4 / (1 + distance_to(land.urban))

    def predict(
        self, land: Landscape, plan: Plan, runs: int, computing: Computing
    ) -> tuple[Array, Array, Array | None]:
        last = deque[Run](maxlen=1)
        ensemble = self._simulate(land, plan, runs, computing, last.append)
        return ensemble.probability(), ensemble.likeliest, last[0].cells

    def _simulate(
        self, land: Landscape, plan: Plan, runs: int, computing: Computing, observe: Callable[[Run], None] | None = None
    ) -> Ensemble:
        with computing.open(Experiment(self.spec.load(), land)) as executor:
            return run_ensemble(
                executor, self.values, plan, runs, computing.seed, Wanted(), computing.feedback, observe
            )


@dataclass(frozen=True, eq=False)
class GravityMember(SimulatedMember):
    """Its chance of growth has a formula, so it is fitted by likelihood and ranks cells without any run."""

    @staticmethod
    def _fitted(spec: ModelSpec, space: Space, land: Landscape, history: History, computing: Computing) -> Values:
        """Gamma by the hazard form; then each effect of the land in turn, by the likelihood of the new cells."""
        fit = fit_gamma(land, history, None, computing.feedback, worker_count(computing.workers))
        values = space.held.having(GAMMA, round(fit.gamma, 2))
        effects = [axis for axis in space.axes if axis.name != GAMMA.name]
        if not effects:
            return values
        start = land.starting_from(history.maps[0])
        pull = Potential(land.grid, land.valid, values[GAMMA]).chance(start.urban)
        built = np.flatnonzero(history.maps[-1] & (land_factor(start, values, history.years[-1]) > 0))

        def likelihood(tried: Values) -> float:
            computing.feedback.check()
            weight = pull * land_factor(start, tried, history.years[-1])
            return float(np.log(weight.ravel()[built] / weight.sum() + 1e-300).sum())

        for axis in effects:
            tries = [values.having(axis.parameter, axis.at(share)) for share in np.linspace(0, 1, 7).tolist()]
            values = max(tries, key=likelihood)
        return values

    def ranking(self, land: Landscape, plan: Plan, computing: Computing) -> Array:
        pull = Potential(land.grid, land.valid, self.values[GAMMA]).chance(land.urban)
        spells = factor_stages(land, self.values, plan.years, np.arange(1, plan.steps + 1))
        lengths = np.diff([0, *(end for _, end in spells)])
        return pull * sum(factor * years for (factor, _), years in zip(spells, lengths.tolist()))


@dataclass(frozen=True, eq=False)
class SuitabilityMember(SimulatedMember):
    """It learns from the history, and ranks cells by their expected chance of being built."""

    @classmethod
    def fit(cls, spec: ModelSpec, land: Landscape, history: History, computing: Computing) -> Member:
        from ..models.suitability.learning import learn

        return cls(
            spec, spec.defaults.having(LEARNED, learn(land, steady(history), computing.seed, computing.feedback))
        )

    @property
    def description(self) -> str:
        return "The last four intervals with growth, or as many as there are"

    @classmethod
    def from_data(cls, spec: ModelSpec, values: Values, entry: Any, check: LayerCheck) -> Member:
        return cls(spec, values.having(LEARNED, Learned.from_data(entry["learned"]).on_layers(check)))

    def as_data(self) -> dict[str, Any]:
        return {"learned": self.values[LEARNED].as_data()}

    @property
    def importance(self) -> Mapping[str, Sequence[float]]:
        return self.values[LEARNED].importance

    def ranking(self, land: Landscape, plan: Plan, computing: Computing) -> Array:
        expected = ExpectedGrowth(land, self.values[LEARNED], replace(plan, zone_quota=None))
        return expected.allocator.as_map(expected.chance)
