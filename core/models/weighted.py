"""The simplest way to write a model: say how attractive each cell is."""

from __future__ import annotations

from abc import abstractmethod
from typing import Any

import numpy as np

from ..arrays import Array
from ..compute.pulse import advance
from ..framework.values import Values
from ..landscape import FORBIDDEN
from .protocol import Grower, Model, Plan, Run


class WeightedModel(Model):
    """Each step builds its share of the demand on cells drawn, without replacement, in proportion to their weights.

    No-data and excluded land are dealt with here: resistance r scales a weight by 1 - r / 100.
    """

    @abstractmethod
    def weights(self, urban: Array, values: Values, year: int) -> Array:
        """A number of 0 or more for each cell, given the cells that are `urban` before `year`. 0 is never built."""

    def grower(self, values: Values, plan: Plan) -> Grower:
        land, quota = self.land, plan.quota
        if quota is None:
            raise ValueError("a WeightedModel has no pace of its own, so it cannot be paced")
        ease = land.buildable() * (1.0 if land.resistance is None else 1 - land.resistance / FORBIDDEN)

        def grow(seed: int) -> Run:
            random = np.random.default_rng(seed)
            urban, ends = land.urban.copy(), np.zeros(plan.steps, np.int64)
            shown = urban.view()
            shown.flags.writeable = False
            built, count = [np.zeros(0, np.int64)], 0
            for step, year in enumerate(plan.years):
                while count < quota[step]:  # more than once only if too few cells have any weight
                    weights = self._checked(self.weights(shown, values, year), ease, urban)
                    cells = np.flatnonzero(weights)
                    if not len(cells):
                        break
                    built.append(cells[draw(weights.ravel()[cells], quota[step] - count, random)])
                    urban.flat[built[-1]] = True
                    count += len(built[-1])
                ends[step] = count
                advance(1 / plan.steps)
            return Run(np.concatenate(built).astype(np.int32), ends)

        return grow

    @staticmethod
    def _checked(weights: Any, ease: Array, urban: Array) -> Array:
        if np.shape(weights) != urban.shape:
            raise ValueError(f"weights returned the shape {np.shape(weights)}, and the grid has {urban.shape}")
        weights = np.where(urban | (ease == 0), 0, weights) * ease
        if not np.isfinite(weights).all() or weights.min() < -1e-9 * max(weights.max(), 1e-3):
            raise ValueError("weights returned a negative, infinite or NaN value for an open cell")
        return np.maximum(weights, 0)  # a filter's round-off can dip just below 0


def draw(weights: Array, count: int, random: np.random.Generator) -> Array:
    """The indexes of up to `count` draws without replacement, in order (Efraimidis and Spirakis 2006)."""
    keys = np.log(random.standard_exponential(len(weights))) - np.log(weights)
    chosen = np.argpartition(keys, count - 1)[:count] if count < len(keys) else np.arange(len(keys))
    return chosen[np.argsort(keys[chosen])]
