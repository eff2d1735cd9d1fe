"""The log-odds of being built: what is usual for the pattern, what a city's growth adds, and the land's effects."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array
from ...framework.feedback import Feedback
from ...landscape import Landscape
from .effects import DriverMaps, Effects, OddsCurve
from .network import Prior
from .pattern import HISTORY, SHAPE, Pattern, pull

CHUNK = 16_384
"""How many cells are scored at once, so that their features stay in the processor's cache."""
_MIX, _ONE_MAP_MIX = (0.3, 0.35, 0.15, 0.55), (0, 0.6, 0.2, 0.7)
"""The usual weights of the prior, the pull of urban land, its distance and its sides. If nothing is known of a city's
growth, the plain rules alone place it best."""
_RECENT = 0.04
"""The usual weight of recent growth at each of its two nearest scales, beside what the prior makes of it."""
_REMOTE = ((float(np.log(20)), 1.5), (float(np.log(35)), 2.0))
"""Beyond each of these log distances from town, the odds fall by a further power of the distance. So remote land adds
up to little, however much of it the map shows."""


def pattern_table(pattern: Pattern, prior: Prior, recent: bool, cells: Array, blind: bool = False) -> Array:
    """float32 for some open `cells`: a row of their usual log-odds, and then one for each of SHAPE and HISTORY.

    The prior alone is too sure of itself in a city that it has not seen, so it is mixed with three plain rules. Unless
    `recent` growth is to be used, the rows of HISTORY are 0. It is `blind` if no growth has been seen.
    """
    shape, seen = pattern.shape(cells), recent and pattern.has_history
    table = np.zeros((1 + len(SHAPE) + len(HISTORY), len(cells)), np.float32)
    table[1 : 1 + len(SHAPE)] = shape
    if seen:
        table[-len(HISTORY) :] = pattern.history(cells)
        logits = prior.two_maps.logits(table[1:], pattern.grain + pattern.past_grain)
    else:
        logits = table[0] if blind else prior.one_map.logits(shape, pattern.grain)
    terms = (logits, np.log(pull(shape) + np.float32(1e-6)), -shape[0], shape[1])
    table[0] = sum(weight * term for weight, term in zip(_ONE_MAP_MIX if blind and not seen else _MIX, terms))
    table[0] += _RECENT * table[-len(HISTORY) :][:2].sum(axis=0)
    table[0] -= sum(power * np.maximum(shape[0] - start, 0) for start, power in _REMOTE)
    return table


@dataclass(frozen=True, eq=False)
class Adapted:
    """The prior, adapted to the growth of one city in so many `intervals`."""

    prior: Prior
    """A model file keeps its own copy, so that it gives the same maps after the prior has been trained again."""
    recent: bool
    """Whether recent growth is used, where there is any."""
    intervals: int
    slopes: Array
    """The weight of each row of a `pattern_table`. With nothing learned, the first is 1 and the others are 0."""
    distance: OddsCurve
    """What the city adds to the log-odds at each logarithm of the distance from town, in cells."""
    effects: Effects

    def logits(self, land: Landscape, year: int, cells: Array, feedback: Feedback) -> Array:
        """float32 for the open `cells` of a landscape, up to a constant, with the roads that stand in `year`."""
        pattern, drivers, logits = Pattern(land), DriverMaps(land, year), np.empty(len(cells), np.float32)
        for first in range(0, len(cells), CHUNK):
            part = cells[first : first + CHUNK]
            table = pattern_table(pattern, self.prior, self.recent, part, blind=not self.intervals)
            by_pattern = self.slopes.astype(np.float32) @ table + self.distance.at(table[1])
            logits[first : first + CHUNK] = by_pattern + self.effects.logits(drivers, part)
            feedback.progress(0.3 + 0.7 * first / len(cells))
        return logits

    def as_data(self) -> dict[str, Any]:
        return {
            "recent": self.recent,
            "intervals": self.intervals,
            "slopes": self.slopes.tolist(),
            "distance": self.distance.as_data(),
            **self.effects.as_data(),
            "prior": self.prior.as_data(),
        }

    @classmethod
    def from_data(cls, data: Any) -> Adapted:
        slopes = np.array(data["slopes"], np.float64)
        if slopes.shape != (1 + len(SHAPE) + len(HISTORY),) or not np.isfinite(slopes).all():
            raise ValueError("its numbers do not fit together")
        prior, distance = Prior.from_data(data["prior"]), OddsCurve.from_data(data["distance"])
        return cls(prior, bool(data["recent"]), int(data["intervals"]), slopes, distance, Effects.from_data(data))
