"""How much will be built, if the past goes on."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from ..arrays import Array
from ..landscape import History

_LEAST_YEARS = 5
"""The latest interval foretells the next better than a longer mean does, but a year or two is mostly mapping error."""
_ZONE_DATES = 4
LOW, HIGH = 0.25, 2.6
"""The 80% interval of real growth as a multiple of the trend, which benchmarks/amount.py derives from real regions."""


class Trend(NamedTuple):
    """`rate` cells a year, as from the year `since` to the last map."""

    rate: float
    since: int
    net: bool
    """False if the urban area did not rise, so that only the cells gained are counted."""


def trend_of(history: History) -> Trend:
    """The latest stretch of at least five years in which the urban area rose; failing that, the gains of all."""
    years, cells = history.years, [int(np.count_nonzero(urban)) for urban in history.maps]
    for k in range(len(history) - 2, -1, -1):
        if cells[-1] > cells[k] and (years[-1] - years[k] >= _LEAST_YEARS or k == 0):
            return Trend((cells[-1] - cells[k]) / (years[-1] - years[k]), years[k], True)
    return Trend(sum(history.gains()) / (years[-1] - years[0]), years[0], False)


def likely_multiples(count: int = 9) -> list[float]:
    """Equally likely multiples of the trend, from the log-normal distribution whose 80% interval is LOW to HIGH.

    They are scaled to a mean of 1, so that probabilities averaged over them still add up to the trend's amount.
    """
    spread = np.log(HIGH / LOW) / (2 * ndtri(0.9))
    multiples = np.exp(spread * ndtri((np.arange(count) + 0.5) / count))
    return list(multiples / multiples.mean())


def shares_by_zone(history: History, zones: Array, count: int) -> Array:
    """Each zone's share of the cells gained between the last four maps."""
    recent = history[-_ZONE_DATES:]
    gained = np.concatenate([zones[after & ~before] for before, after in zip(recent.maps, recent.maps[1:])])
    return np.bincount(gained, minlength=count) / max(len(gained), 1)


def split_quota(quota: Array, shares: Array) -> Array:
    """A row for each share. The rows never fall, and add up to `quota` exactly (the Sainte-Laguë method)."""
    total = int(quota[-1])
    seats = [
        (np.arange(int(share * total) + len(shares) + 1) + 0.5) / share if share else np.zeros(0) for share in shares
    ]
    order = np.repeat(np.arange(len(shares)), [len(row) for row in seats])[
        np.argsort(np.concatenate(seats), kind="stable")
    ]
    steps = np.split(order[:total], quota[:-1])
    return np.cumsum([np.bincount(step, minlength=len(shares)) for step in steps], axis=0).T.copy()
