"""Any model as a forecast uses it: fitted without help, and asked to rank the open cells."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..analysis.scores.naive import distance_to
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
from ..framework.tool import Fitting, ModelSpec
from ..framework.values import Values
from ..landscape import History, Landscape
from ..models.gravity.parameters import GAMMA
from ..models.gravity.potential import Potential
from ..models.land_effects import factor_stages, land_factor
from ..models.prior.adapting import adapt
from ..models.prior.model import ADAPTED, Adapted
from ..models.prior.parameters import PatternSpec
from ..models.protocol import Plan, Run
from ..models.suitability.learned import Learned
from ..models.suitability.model import LEARNED, ExpectedGrowth

_DATES = 3
"""A simulation is calibrated on so many of the latest maps."""
_TRIALS_PER_PARAMETER = {True: 60, False: 12}
"""By whether the model sets its own pace. Fewer than calibrate's, as the amount of growth will be given."""
_RANKING_RUNS = 40


@dataclass(frozen=True, eq=False)
class Member:
    """A fitted model."""

    spec: ModelSpec
    values: Values

    @property
    def learned(self) -> Learned | None:
        return self.values.get(LEARNED)

    @property
    def adapted(self) -> Adapted | None:
        return self.values.get(ADAPTED)

    @property
    def description(self) -> str:
        """What it was fitted to, and its fitted parameters."""
        if isinstance(self.spec, PatternSpec) and not self.spec.own:
            return "Other cities. The effects of slope, roads and drivers are this city's, where its history shows them"
        if self.learned or self.adapted:
            return "The last four intervals with growth, or as many as there are"
        fitted = ", ".join(f"{p.label} {p.describe(self.values[p])}" for p in self.spec.searched)
        return f"The last three maps, or as many as there are, and earlier ones if those show no growth: {fitted}"

    @classmethod
    def fit(cls, spec: ModelSpec, land: Landscape, history: History, computing: Computing) -> Member:
        """Any model but those of the pattern, which `fit_members` fits together."""
        if spec.fitting is Fitting.LEARNING:
            from ..models.suitability.learning import learn

            return cls(spec, spec.defaults.having(LEARNED, learn(land, history, computing.seed, computing.feedback)))
        space = Space.of(spec)
        space, history = space.holding(space.idle(land)), _with_growth(history)
        if spec.fitting is Fitting.LIKELIHOOD:
            return cls(spec, _fit_by_likelihood(space, land, history, computing))
        fit = GrowthFit(spec, land, history, "balanced")
        with computing.open(fit.experiment) as executor:
            trials = Trials(executor, space, fit.measure, fit.score, computing.seed)
            best = best_trial(trials, 2, len(space.axes) * _TRIALS_PER_PARAMETER[spec.paced])
        return cls(spec, fit.final_values(space.values(best.point), best.mean))

    def simulate(
        self, land: Landscape, plan: Plan, runs: int, computing: Computing, observe: Callable[[Run], None] | None = None
    ) -> Ensemble:
        with computing.open(Experiment(self.spec.load(), land)) as executor:
            return run_ensemble(
                executor, self.values, plan, runs, computing.seed, Wanted(), computing.feedback, observe
            )

    def ranking(self, land: Landscape, plan: Plan, computing: Computing) -> Array:
        """A map that is higher where growth is likelier. Where the expectation has a formula, no runs are needed."""
        if learned := self.learned:
            expected = ExpectedGrowth(land, learned, replace(plan, zone_quota=None))
            return expected.allocator.as_map(expected.chance)
        if self.spec.fitting is Fitting.LIKELIHOOD:
            pull = Potential(land.grid, land.valid, self.values[GAMMA]).chance(land.urban)
            spells = factor_stages(land, self.values, plan.years, np.arange(1, plan.steps + 1))
            lengths = np.diff([0, *(end for _, end in spells)])
            return pull * sum(factor * years for (factor, _), years in zip(spells, lengths.tolist()))
        # Most cells are built in no run, so they are told apart by their surroundings.
        share = self.simulate(land, plan, _RANKING_RUNS, computing).probability()
        near, far = Smoother(land.buildable(), (1, 6)).means(share)
        return share + near + 0.05 * far + 1e-4 / (1 + distance_to(land.urban))


def fit_members(specs: Sequence[ModelSpec], land: Landscape, history: History, computing: Computing) -> list[Member]:
    """In the order of `specs`."""
    together, feedback = [spec for spec in specs if isinstance(spec, PatternSpec)], computing.feedback
    alone, members = [spec for spec in specs if not isinstance(spec, PatternSpec)], {}
    share = 1 / (len(alone) + bool(together))
    for k, spec in enumerate(alone):
        with feedback.stage(k * share, (k + 1) * share):
            members[spec.name] = Member.fit(spec, land, history, computing)
    if together:
        with feedback.stage(1 - share, 1):
            models = adapt(together, land, history, computing.seed, feedback)
        members.update({spec.name: Member(spec, Values().having(ADAPTED, one)) for spec, one in zip(together, models)})
    return [members[spec.name] for spec in specs]


def _with_growth(history: History) -> History:
    """The latest dates, and earlier ones if nothing is built between those."""
    dates = _DATES
    while dates < len(history) and not (history.maps[-1] & ~history.maps[-dates]).any():
        dates += 1
    return history[-dates:]


def _fit_by_likelihood(space: Space, land: Landscape, history: History, computing: Computing) -> Values:
    """Gamma by the hazard form; then each effect of the land in turn, by the likelihood of where cells were built."""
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
