"""Ordinary least squares on natural logarithms, as all the papers use it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array

LEAST_POINTS = 3
"""The fewest points that are fitted. Two always lie on a line, so they give no error and no test of fit."""


@dataclass(frozen=True)
class PowerLaw:
    """A fit of y = exp(intercept) x^slope. It is false, and its numbers are NaN, if too few points could be fitted."""

    x: Array
    """The x of every point that has logarithms, fitted or not."""
    y: Array
    fitted: Array
    """bool: the points in the fitted range."""
    slope: float = math.nan
    intercept: float = math.nan
    error: float = math.nan
    """The slope's standard error."""
    r2: float = math.nan
    value: float = math.nan
    """The measure that the slope stands for, such as a dimension."""

    def __bool__(self) -> bool:
        return math.isfinite(self.slope)

    @property
    def points(self) -> int:
        return int(np.count_nonzero(self.fitted))

    @property
    def adjusted_r2(self) -> float:
        return 1 - (1 - self.r2) * (self.points - 1) / (self.points - 2) if self else math.nan

    @property
    def span(self) -> tuple[float, float]:
        """The least and greatest x fitted."""
        x = self.x[self.fitted]
        return (float(x.min()), float(x.max())) if self else (math.nan, math.nan)


def power_law(x: ArrayLike, y: ArrayLike, within: ArrayLike = True, sign: int = 1, plus: float = 0) -> PowerLaw:
    """Regress ln y on ln x over the points `within`. The fit's value is `sign` times the slope, `plus` a constant."""
    xs, ys = np.asarray(x, np.float64), np.asarray(y, np.float64)
    usable = (xs > 0) & (ys > 0) & np.isfinite(xs + ys)
    xs, ys, fitted = xs[usable], ys[usable], np.broadcast_to(np.asarray(within, bool), usable.shape)[usable]
    if len(np.unique(xs[fitted])) < LEAST_POINTS:
        return PowerLaw(xs, ys, fitted)
    log_x, log_y = np.log(xs[fitted]), np.log(ys[fitted])
    across, up = log_x - log_x.mean(), log_y - log_y.mean()
    slope = float(across @ up / (across @ across))
    residual = up - slope * across
    error = math.sqrt(residual @ residual / (len(across) - 2) / (across @ across))
    intercept = float(log_y.mean() - slope * log_x.mean())
    return PowerLaw(xs, ys, fitted, slope, intercept, error, r_squared(log_x, log_y), sign * slope + plus)


def r_squared(x: Array, y: Array) -> float:
    """The share of y's variance that a line on x explains. NaN if either is constant but for round-off."""
    if len(x) < LEAST_POINTS or any(np.ptp(values) <= 1e-12 * max(np.abs(values).max(), 1) for values in (x, y)):
        return math.nan
    return float(np.corrcoef(x, y)[0, 1] ** 2)
