"""How much will be built, if the past goes on."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from ..analysis.noise import LEAST_YEARS, lasting_growth, spaced_dates
from ..arrays import Array
from ..landscape import History

_ZONE_DATES, _GOLDEN = 4, (5**0.5 - 1) / 2
LOW, HIGH = 0.25, 2.6
"""The 80% interval of real growth as a multiple of the trend, which benchmarks/amount.py derives from real regions."""


class Trend(NamedTuple):
    """`rate` cells a year, as from the year `since` to the last map."""

    rate: float
    since: int
    net: bool
    """False if the urban area did not rise, so that only the cells that were gained for good are counted."""


def trend_of(history: History) -> Trend:
    """The net growth of the latest stretch of at least five years that has any, or else all the lasting growth.

    The latest interval foretells the next better than a longer mean does. Flicker adds as many cells as it removes.
    """
    years, cells = history.years, [int(np.count_nonzero(urban)) for urban in history.maps]
    for k in range(len(history) - 2, -1, -1):
        if cells[-1] > cells[k] and (years[-1] - years[k] >= LEAST_YEARS or k == 0):
            return Trend((cells[-1] - cells[k]) / (years[-1] - years[k]), years[k], True)
    return Trend(
        int(np.count_nonzero(lasting_growth(history, 0, len(history) - 1))) / (years[-1] - years[0]), years[0], False
    )


def multiples_of_trend(count: int, low: float = LOW, high: float = HIGH) -> Array:
    """So many equally likely multiples of an amount, rising. A tenth are under `low`, and a tenth over `high`."""
    deviates = ndtri((np.arange(count) + 0.5) / max(count, 1)) / ndtri(0.9)
    return np.where(deviates > 0, high, 1 / low) ** deviates


def shares_by_zone(history: History, zones: Array, count: int) -> Array:
    """Each zone's share of the lasting growth between the last four maps that are far enough apart."""
    dates = spaced_dates(history)[-_ZONE_DATES:]
    gained = np.concatenate([zones[lasting_growth(history, *pair)] for pair in zip(dates, dates[1:])])
    return np.bincount(gained, minlength=count) / max(len(gained), 1)


def split_quota(quota: Array, shares: Array, offsets: Array | float = 0.5) -> Array:
    """A row for each share. The rows never fall, and add up to `quota` exactly, if any share is above 0.

    With `offsets` of a half it is the Sainte-Laguë method. With any from 0 to 1, a larger quota takes from no row.
    """
    total, offsets = int(quota[-1]), np.broadcast_to(offsets, len(shares))
    seats = [
        (np.arange(int(share * (total + len(shares))) + 2) + offset) / share if share else np.zeros(0)
        for share, offset in zip(shares, offsets)
    ]
    order = np.repeat(np.arange(len(shares)), [len(row) for row in seats])[
        np.argsort(np.concatenate(seats), kind="stable")
    ]
    steps = np.split(order[:total], quota[:-1])
    return np.cumsum([np.bincount(step, minlength=len(shares)) for step in steps], axis=0).T.copy()


def paced(totals: Array, patterns: Array) -> Array:
    """The quota of each zone in each step: its entry in `totals`, at the pace of its row of `patterns`.

    A pattern is itself a quota, and is kept exactly if it has that total. A larger total takes from no step.
    """
    quotas = np.zeros(patterns.shape, np.int64)
    for zone in np.flatnonzero(totals):
        shares = np.diff(patterns[zone], prepend=0) / patterns[zone, -1]
        offsets = (np.arange(len(shares)) + 1 + zone) * _GOLDEN % 1  # so that odd cells fall in different years
        quotas[zone] = np.cumsum(split_quota(totals[zone : zone + 1], shares, offsets)[:, 0])
    return quotas
