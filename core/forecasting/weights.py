"""How much each model and rule counts in a blend."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..analysis.scores.naive import DENSITY, NEAREST
from ..framework.tool import ModelSpec
from ..models.prior.parameters import PRIOR, PatternSpec
from .ranks import PULL

ONE_DATE = {PRIOR.name: 0.25, NEAREST: 0.25, PULL: 0.5}
"""What did best on other cities when only one map was known."""
_USUAL_RULES = {NEAREST: 1.5, DENSITY: 0.5, PULL: 0.75}
_LAGGING, _LEADING = 2 / 3, 2
"""Between these multiples of the best rule's odds of a hit, a test on real regions said little of the next period."""
_LEAST_WEIGHT = 0.03


def weigh(specs: Sequence[ModelSpec], hits: Mapping[str, float], by_chance: float, built: int) -> dict[str, float]:
    """Weights that add up to 1, from each model's and rule's `hits` among `built` cells.

    All get a few hits and misses more, so that a handful decides nothing.
    """
    gains = {name: max(count - by_chance, 0) + 10 for name, count in hits.items()}
    cheap = [spec.name for spec in specs if isinstance(spec, PatternSpec)]
    if cheap:
        raw = _shrunk(specs, {name: gain / (built - hits[name] + 10) for name, gain in gains.items()})
    else:
        raw = _earned([spec.name for spec in specs], gains)
    kept = {
        name: weight for name, weight in raw.items() if name in cheap or weight >= _LEAST_WEIGHT * sum(raw.values())
    }
    return {name: round(weight / sum(kept.values()), 4) for name, weight in kept.items()}


def _shrunk(specs: Sequence[ModelSpec], odds: Mapping[str, float]) -> dict[str, float]:
    """Every learner fails badly somewhere, so each keeps its usual weight unless it was far behind or far ahead."""
    usual = {spec.name: spec.usual_weight if isinstance(spec, PatternSpec) else 1 for spec in specs}
    best_rule = max(odds[rule] for rule in _USUAL_RULES)
    return {
        name: weight * min(odds[name] / best_rule / _LAGGING, 1) ** 3 * max(odds[name] / best_rule / _LEADING, 1)
        for name, weight in {**usual, **_USUAL_RULES}.items()
    }


def _earned(models: Sequence[str], gains: Mapping[str, float]) -> dict[str, float]:
    """By the fourth power of the hits above chance. A naive rule joins only if it beat every model."""
    rule, leader = max((NEAREST, DENSITY), key=gains.__getitem__), max(gains[name] for name in models)
    return {name: (gains[name] / leader) ** 4 for name in [*models, *[rule] * (gains[rule] > leader)]}
