"""The land that a population needs when nobody has stated a density."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

USUAL_DRIFT = 1.0
"""By how many percent a year a city's land a head rises. benchmarks/people.py checks it, and the range below."""
SPREAD = 0.45, 2.6
"""The 80% interval of real growth as a multiple of `with_trend`."""
_LEAST_SHARE = 0.25


def by_drift(land: Array, per_head: Array, added: Array, years: Array, drift: float) -> Array:
    """The new land after some `years`, if all land a head rises by `drift` percent a year. It may be under 0.

    The place has `land` at first, or `per_head` for each resident, and so many people are `added`.
    """
    return (land + added * per_head) * (1 + drift / 100) ** years - land


def with_trend(by_people: Array | float, by_trend: Array | float) -> Array:
    """The geometric mean of two amounts of new land, but at least a quarter of the larger.

    That floor is for a shrinking population or a pause in building, which would otherwise cancel the other amount.
    """
    by_people = np.maximum(by_people, 0)
    return np.maximum(np.sqrt(by_people * by_trend), _LEAST_SHARE * np.maximum(by_people, by_trend))
