"""Which layers a test may use."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array


@dataclass(frozen=True)
class Cutoff:
    """Nothing dated after `year`; and unless `undated`, no roads, drivers or land cover that lack a date."""

    year: float = math.inf
    undated: bool = True

    def is_later(self, year: int | None) -> bool:
        return year is not None and year > self.year

    def admits(self, years: Array) -> Array:
        """bool for each of `years`, which are NaN where there is no date."""
        return np.where(np.isnan(years), self.undated, years <= self.year)
