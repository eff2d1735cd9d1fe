"""Scoring cells: the prior's log-odds, with what a city's own growth adds to them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array
from ...framework.feedback import Feedback
from ...framework.values import Key
from ...landscape import Landscape
from ..protocol import Plan
from .effects import Effects, is_effect
from .network import Prior
from .pattern import HISTORY, SHAPE, Pattern, pull

_CHUNK = 16_384
"""How many cells are scored at once, so that their features stay in the processor's cache."""


@dataclass(frozen=True, eq=False)
class Adapted:
    """The prior, adapted to one city. A row of terms is a feature's low and high limit, and its x and x² terms."""

    prior: Prior
    recent: bool
    """Whether recent growth is used, where there is any."""
    trust: float
    """The coefficient of the prior's log-odds."""
    shape_terms: Array
    history_slopes: Array
    effects: list[str]
    effect_terms: Array
    importance: dict[str, list[float]]
    """As in the suitability model."""

    def as_data(self) -> dict[str, Any]:
        """Without the prior, which a blend's members share."""
        entries = {name: value for name, value in vars(self).items() if name != "prior"}
        return {name: value.tolist() if isinstance(value, np.ndarray) else value for name, value in entries.items()}

    @classmethod
    def from_data(cls, data: Any, prior: Prior) -> Adapted:
        effects, trust = [str(name) for name in data["effects"]], float(data["trust"])
        shape, history = np.array(data["shape_terms"], np.float64), np.array(data["history_slopes"], np.float64)
        terms = np.array(data["effect_terms"], np.float64).reshape(len(effects), 4)
        whole = (shape.shape, history.shape) == ((len(SHAPE), 4), (len(HISTORY),)) and all(map(is_effect, effects))
        if not (whole and all(np.isfinite(numbers).all() for numbers in (shape, history, terms, trust))):
            raise ValueError("its numbers do not fit together")
        importance = {str(name): [float(pair[0]), float(pair[1])] for name, pair in dict(data["importance"]).items()}
        return cls(prior, bool(data["recent"]), trust, shape, history, effects, terms, importance)


ADAPTED = Key[Adapted]("ADAPTED")


class CellFeatures:
    """All that is known of some open `cells`. Tables have a row for each feature and a column for each cell."""

    def __init__(self, pattern: Pattern, effects: Effects, names: Sequence[str], prior: Prior, cells: Array) -> None:
        self.shape, self.history = pattern.shape(cells), pattern.history(cells)
        self.names, self.effects = list(names), effects.table(names, cells)
        self.usual, self.resistance = effects.usual(cells), effects.resistance(cells)
        self.priors = dict.fromkeys((False, True), prior.one_map.logits(self.shape, pattern.grain))
        """The prior's log-odds, by whether it may see recent growth."""
        if pattern.has_history:
            both = np.vstack([self.shape, self.history])
            self.priors[True] = prior.two_maps.logits(both, pattern.grain + pattern.past_grain)

    def pattern_logits(self, model: Adapted) -> Array:
        own = quadratic(model.shape_terms, self.shape) + model.history_slopes.astype(np.float32) @ self.history
        return np.float32(model.trust) * self.priors[model.recent] + own

    def land_logits(self, model: Adapted) -> Array:
        table = self.effects[[self.names.index(name) for name in model.effects]]
        return self.usual + self.resistance + quadratic(model.effect_terms, table)


def quadratic(terms: Array, table: Array) -> Array:
    """Each feature is scaled from 0 at its lowest to 1 at its highest, so that float32 suffices whatever its unit."""
    low, high, linear, square = terms.T.astype(np.float32)
    scaled = np.clip((table - low[:, None]) / np.maximum(high - low, np.float32(1e-20))[:, None], 0, 1)
    return linear @ scaled + square @ scaled**2


@dataclass(frozen=True, eq=False)
class Scores:
    """float32 for each of some cells."""

    logits: list[Array]
    """By each model, up to a constant."""
    land: Array
    """The part of the last model's that is not the pattern's."""
    pull: Array
    distance: Array
    """To urban land, in cells."""


def score(models: Sequence[Adapted], land: Landscape, plan: Plan, cells: Array, feedback: Feedback) -> Scores:
    """Of open `cells`. The models have one prior, and share the work on features."""
    pattern, effects = Pattern(land, plan.total or 0), Effects(land, plan.years)
    names = list(dict.fromkeys(name for model in models for name in model.effects))
    *logits, by_land, pulls = np.empty((len(models) + 2, len(cells)), np.float32)
    for first in range(0, len(cells), _CHUNK):
        part = slice(first, first + _CHUNK)
        features = CellFeatures(pattern, effects, names, models[0].prior, cells[part])
        for model, own in zip(models, logits):
            by_land[part] = features.land_logits(model)
            own[part] = features.pattern_logits(model) + by_land[part]
        pulls[part] = pull(features.shape)
        feedback.progress(0.3 + 0.7 * first / len(cells))
    return Scores(logits, by_land, pulls, pattern.distance.ravel()[cells])
