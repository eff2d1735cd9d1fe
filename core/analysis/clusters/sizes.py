"""The sizes of urban clusters, measured as by Rybski, García Cantú Ros and Kropp (2013).

Sizes are in cells, and p is the urban share of the map. The paper's statistics leave out each map's largest cluster:
pool runs with `np.concatenate([without_largest(label(urban).sizes) for urban in maps])`.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import optimize, special

from ...arrays import Array
from ..regression import PowerLaw, power_law

LEAST_IN_BIN = 5
LEAST_IN_TAIL = 50
"""The fewest clusters that a tail is fitted to. With fewer, the estimate is biased and its error unreliable."""
FITTED_SHARES = (0.002, 0.9)
"""The range (low, high] of p over which trends are fitted. Outside it, clusters are too few or too small."""
_STEEPEST = 12.0


def without_largest(sizes: Array) -> Array:
    return np.delete(sizes, sizes.argmax()) if len(sizes) else sizes


def mean_cluster_size(sizes: Array) -> float:
    """<S>: the plain mean of a map's sizes without the largest, and 0 if there is no other."""
    return float(without_largest(sizes).mean()) if len(sizes) > 1 else 0.0


def dominance(sizes: Array) -> float:
    """The largest size over the next. Zipf's law expects about 2, and the paper's "dragon king" is far more."""
    return float(sizes.max() / without_largest(sizes).max()) if len(sizes) > 1 else math.nan


def doubling_bins(sizes: Array) -> tuple[Array, Array]:
    """Each size's bin k, which runs from 2^k to 2^(k+1) - 1, and the geometric mean of those ends for every bin."""
    index = np.frexp(sizes)[1].astype(np.intp) - 1
    first = 2.0 ** np.arange(index.max(initial=-1) + 1)
    return index, np.sqrt(first * (2 * first - 1))


def zipf_binned(sizes: Array) -> PowerLaw:
    """Fit the paper's ζ, the fit's `value`: clusters per unit of size on size, over bins that hold five or more."""
    return zipf_of_counts(np.bincount(doubling_bins(sizes)[0]))


def zipf_of_counts(counts: Array) -> PowerLaw:
    """`zipf_binned`, from the number of clusters in each doubling bin."""
    widths = 2.0 ** np.arange(len(counts))
    return power_law(doubling_bins(widths)[1], counts / widths, counts >= LEAST_IN_BIN, sign=-1)


class Tail(NamedTuple):
    """A fitted power law, P(S) ~ S^-exponent, for sizes from `smallest` up. NaN if there were too few clusters."""

    exponent: float = math.nan
    error: float = math.nan
    smallest: float = math.nan
    clusters: int = 0
    misfit: float = math.nan
    """The Kolmogorov-Smirnov distance between the sizes and the law."""

    def share_from(self, size: ArrayLike) -> Array:
        """The share of the tail's clusters that the law expects to be of `size` or larger."""
        return special.zeta(self.exponent, size) / special.zeta(self.exponent, self.smallest)


def zipf_likelihood(sizes: Array, smallest: int | None = None) -> Tail:
    """The discrete power law of greatest likelihood. By default it starts at the size from which it fits best."""
    values, counts = np.unique(sizes, return_counts=True)
    if smallest is None:
        possible = values[np.cumsum(counts[::-1])[::-1] >= LEAST_IN_TAIL]
        starts = (
            possible[np.unique(np.geomspace(1, len(possible), 60).round()).astype(int) - 1] if len(possible) else []
        )
    else:
        starts = [smallest]
    tails = [_fit_tail(values[values >= start], counts[values >= start], int(start)) for start in starts]
    return min((tail for tail in tails if tail.clusters), key=lambda tail: tail.misfit, default=Tail())


def _fit_tail(values: Array, counts: Array, smallest: int) -> Tail:
    total = int(counts.sum())
    if total < LEAST_IN_TAIL or len(values) < 3:
        return Tail()
    mean_log = counts @ np.log(values) / total

    def cost(exponent: float) -> float:
        return float(exponent * mean_log) + math.log(special.zeta(exponent, smallest))

    exponent = optimize.minimize_scalar(cost, bounds=(1.001, _STEEPEST), method="bounded", options={"xatol": 1e-7}).x
    if exponent > _STEEPEST - 0.01:
        return Tail()
    step = 1e-4
    information = total * (cost(exponent + step) - 2 * cost(exponent) + cost(exponent - step)) / step**2
    tail = Tail(float(exponent), 1 / math.sqrt(information), smallest, total)
    above = 1 - np.cumsum(counts) / total
    gaps = [tail.share_from(values + 1) - above, tail.share_from(values) - above - counts / total]
    return tail._replace(misfit=float(np.abs(gaps).max()))


class ZipfTrend(NamedTuple):
    """The paper's equation 3: ζ(p) = a + b ln p + c ln(1 - p). NaN with fewer than four values of p."""

    a: float = math.nan
    b: float = math.nan
    c: float = math.nan
    rms: float = math.nan

    def at(self, p: Array) -> Array:
        return self.a + self.b * np.log(p) + self.c * np.log1p(-p)


def zipf_trend(
    p: ArrayLike, exponents: ArrayLike, low: float = FITTED_SHARES[0], high: float = FITTED_SHARES[1]
) -> ZipfTrend:
    """Fit equation 3 to the measured exponents with `low` < p <= `high`."""
    share, zeta = np.asarray(p, np.float64), np.asarray(exponents, np.float64)
    used = (share > low) & (share <= high) & (share < 1) & np.isfinite(zeta)
    share, zeta = share[used], zeta[used]
    if len(np.unique(share)) < 4:
        return ZipfTrend()
    terms = np.column_stack([np.ones(len(share)), np.log(share), np.log1p(-share)])
    a, b, c = weights = np.linalg.lstsq(terms, zeta, rcond=None)[0]
    return ZipfTrend(float(a), float(b), float(c), math.sqrt(np.mean((terms @ weights - zeta) ** 2)))


class Percolation(NamedTuple):
    """Mean cluster size over the urban share p, and where it peaks."""

    p: Array
    mean_size: Array
    """<S> at each p, averaged over the runs."""
    threshold: float = math.nan
    """p_c, where <S> peaks. NaN if it is greatest at an end, for then the runs do not span the threshold."""
    peak: float = math.nan
    interval: tuple[float, float] = (math.nan, math.nan)
    """The 90% bootstrap interval of p_c, given several runs."""


def percolation(
    runs: Sequence[tuple[ArrayLike, ArrayLike]], spacing: float | None = 0.025, resamples: int = 1000, seed: int = 0
) -> Percolation:
    """Find p_c from each run's series of p and of <S>, over the range of p that all the runs cover.

    The series are interpolated at multiples of `spacing`, or with None at the values of p that they hold.
    """
    series = [np.array(run, np.float64)[:, np.argsort(run[0])] for run in runs]
    held = np.unique(np.concatenate([share for share, _ in series]))
    p = held if spacing is None else spacing * np.arange(math.floor(1 / spacing) + 1)
    p = p[(p >= max(share[0] for share, _ in series)) & (p <= min(share[-1] for share, _ in series))]
    curves = np.array([np.interp(p, share, size) for share, size in series])
    mean = curves.mean(axis=0)
    if not len(p) or mean.max() in (mean[0], mean[-1]):
        return Percolation(p, mean)
    found = Percolation(p, mean, float(p[mean.argmax()]), float(mean.max()))
    if len(runs) == 1:
        return found
    times_drawn = np.random.default_rng(seed).multinomial(len(runs), np.full(len(runs), 1 / len(runs)), resamples)
    low, high = np.quantile(p[(times_drawn @ curves).argmax(axis=1)], [0.05, 0.95])
    return found._replace(interval=(float(low), float(high)))
