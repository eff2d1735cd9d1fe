"""Gravity's exponent from consecutive maps, by maximum likelihood (Rybski, García Cantú Ros and Kropp 2013, eq. 5).

    Q(gamma) = sum of ln p over the cells that were built + sum of ln(1 - p) over those that stayed open

With q from the earlier map, the forms are: `paper`, p = q; `free_scale`, p = C q; and `hazard`, p = 1 - exp(-C q).
C is fitted at every gamma for each interval. The paper's form is unbiased only for maps one iteration apart.
"""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.optimize import minimize_scalar

from ..arrays import Array
from ..compute.jit import lean_kernel
from ..framework.errors import UserError
from ..framework.feedback import Feedback
from ..framework.values import Values
from ..landscape import History, Landscape
from ..models.gravity.potential import Potential
from ..models.land_effects import land_factor

FORMS = ("paper", "free_scale", "hazard")
_SCAN = (0.5, 1.25, 2.0, 2.5, 3.0, 3.75, 4.75, 6.0)
_FINE_SCAN = tuple(k / 4 for k in range(2, 25))
_FINE_SCAN_CELLS = 500_000
"""Up to so many cells in all the pairs, the finer scan is cheap, and single cells can make the paper's Q jump."""
_NEAR = 0.1
"""A peak is trusted once the likelihood has been worked out this near to it."""
_MOST_WORKERS = 4
"""Each takes about 50 bytes a cell."""
_BINS = 4096
_LEAST, _MOST = 1e-300, 1 - 1e-12


@dataclass(frozen=True, eq=False)
class Estimate:
    """Gamma by one of FORMS."""

    gamma: float
    interval: tuple[float, float]
    """Where Q is within 1.92 of its peak: 95% if cells are built independently, which on real maps they are not."""
    at_limit: bool
    """Whether Q is highest at an end of the range, so that `gamma` is only a bound."""
    curve: Array
    """Q at each of the fit's `gammas`, summed over the intervals."""
    by_period: tuple[float, ...]
    """The best gamma for each of the fit's `periods` alone."""


@dataclass(frozen=True, eq=False)
class GammaFit:
    """The estimates, and the rising `gammas` at which their curves are given."""

    gammas: Array
    estimates: dict[str, Estimate]
    """By the names in FORMS."""
    periods: tuple[tuple[int, int], ...]
    """The years of the pairs of maps that were used: those with both new and open cells."""

    @property
    def gamma(self) -> float:
        """The estimate to use on real maps."""
        return self.estimates["hazard"].gamma


def fit_gamma(
    land: Landscape,
    history: History,
    values: Values | None = None,
    feedback: Feedback | None = None,
    workers: int = 1,
) -> GammaFit:
    """Cells that cannot be built on, or that revert, are not counted. `land.urban` is not used.

    With the LAND_EFFECTS in `values`, q is multiplied by the land factor of each interval's last year.
    """
    feedback = feedback or Feedback()
    pairs = [_Pair(land, history[k : k + 2], values) for k in range(len(history) - 1)]
    pairs = [pair for pair in pairs if pair.before.any() and len(pair.built) and pair.stayed.any()]
    if not pairs:
        raise UserError(
            "Gamma cannot be estimated: no pair of urban maps has both new cells and cells that stay open, on land "
            "that can be built on. Check the maps' years, Urban values and Excluded land."
        )
    first = _FINE_SCAN if len(pairs) * land.grid.size <= _FINE_SCAN_CELLS else _SCAN
    known: dict[float, Array] = {}

    def evaluate(gamma: float) -> Array:
        feedback.check()
        potential = Potential(land.grid, land.valid, gamma)
        return np.array([pair.log_likelihoods(potential) for pair in pairs])

    def scan(points: Sequence[float]) -> None:
        with ThreadPoolExecutor(min(workers, _MOST_WORKERS)) as pool:
            for gamma, result in zip(points, pool.map(evaluate, points)):
                known[gamma] = result
                feedback.progress(len(known) / (len(first) + len(FORMS)))

    gammas = np.linspace(_SCAN[0], _SCAN[-1], 1101).round(3)
    scan(first)
    peaks: list[float] = []
    for peak in gammas[_curves(known, gammas).sum(axis=1).argmax(axis=0)]:
        if min(abs(peak - gamma) for gamma in [*known, *peaks]) > _NEAR:
            peaks.append(peak)
    scan(peaks)
    curves = _curves(known, gammas)
    estimates = {name: _estimate(gammas, curves[:, :, form]) for form, name in enumerate(FORMS)}
    return GammaFit(gammas, estimates, tuple(pair.years for pair in pairs))


def _curves(known: dict[float, Array], gammas: Array) -> Array:
    """Q by gamma, pair and form. It is smooth, so a spline stands in for all but a few convolutions."""
    return CubicSpline(sorted(known), [known[gamma] for gamma in sorted(known)])(gammas)


def _estimate(gammas: Array, curves: Array) -> Estimate:
    curve = curves.sum(axis=1)
    peak, likely = int(curve.argmax()), gammas[curve >= curve.max() - 1.92]
    by_period = tuple(gammas[curves.argmax(axis=0)].tolist())
    interval = float(likely[0]), float(likely[-1])
    return Estimate(float(gammas[peak]), interval, peak in (0, len(gammas) - 1), curve, by_period)


class _Pair:
    """Two consecutive maps."""

    def __init__(self, land: Landscape, maps: History, values: Values | None) -> None:
        start = land.starting_from(maps.maps[0])
        self.years, self.before = (maps.years[0], maps.years[1]), start.urban
        factor = start.buildable().astype(np.float32) if values is None else land_factor(start, values, maps.years[1])
        self.built = np.flatnonzero(maps.maps[1] & (factor > 0))
        self._built_factor = factor.ravel()[self.built]
        self.stayed = (factor * ~maps.maps[1]).ravel()
        """The factor of each cell that stayed open, and 0 for any other."""

    def log_likelihoods(self, potential: Potential) -> list[float]:
        """Q in each of FORMS."""
        chance = potential.chance(self.before, exact_at=self.built).ravel()
        built = np.maximum(chance[self.built] * self._built_factor, _LEAST)
        counts, sums = np.zeros(_BINS + 1), np.zeros(_BINS + 1)
        highest = max(_bin_chances(chance, self.stayed, counts, sums), built.max())
        counts, stayed = counts[counts > 0], sums[counts > 0] / counts[counts > 0]
        log_built, exposure = np.log(built).sum(), sums.sum()

        def scaled(scale: float) -> float:
            return (
                log_built + len(built) * np.log(scale) + (counts * np.log1p(-np.minimum(scale * stayed, _MOST))).sum()
            )

        def hazard(scale: float) -> float:
            return np.log(np.maximum(-np.expm1(-scale * built), _LEAST)).sum() - scale * exposure

        # At either peak, C times the exposure is at most the number built.
        most = len(built) / exposure
        least = len(built) / (exposure + built.sum()) / 2
        return [scaled(1), _peak(scaled, min(least, 0.5 / highest), min(most, 1 / highest)), _peak(hazard, least, most)]


def _peak(function: Callable[[float], float], least: float, most: float) -> float:
    """The highest value of a function of the scale C."""
    bounds = np.log(least), np.log(most)
    return -minimize_scalar(lambda x: -function(np.exp(x)), bounds=bounds, method="bounded").fun


@lean_kernel
def _bin_chances(chance: Array, factor: Array, counts: Array, sums: Array) -> float:
    """Count and sum the chances in narrow bins, over each of which ln(1 - p) is straight. Returns the highest."""
    highest = 0.0
    for cell in range(len(chance)):
        if factor[cell] > 0:
            value = chance[cell] * factor[cell]
            index = int(np.sqrt(value) * (len(counts) - 1))
            counts[index] += 1
            sums[index] += value
            highest = max(highest, value)
    return highest
