"""How well trends foretell the amount of growth, and the 80% interval that follows from their errors.

An error is the logarithm of the cells really built in an interval over the trend from the maps before it.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np
from scipy.special import stdtrit

from ..core.arrays import Array
from ..core.forecasting.trend import HIGH, LOW, trend_of
from ..core.landscape import History
from .measuring import options, print_table
from .regions import places


def _mean_rate(history: History) -> float:
    return (sum(history.gains()) - sum(history.losses())) / (history.years[-1] - history.years[0])


def _compound(history: History) -> float:
    first, last = (np.count_nonzero(history.maps[k]) for k in (0, -1))
    return float(last * np.log(last / first) / (history.years[-1] - history.years[0]))


TRENDS: dict[str, Callable[[History], float]] = {
    "The latest interval of five years or more (used)": lambda history: trend_of(history).rate,
    "The mean of four maps": lambda history: _mean_rate(history[-4:]),
    "The mean of all maps": _mean_rate,
    "The median interval of four maps": lambda history: float(
        np.median([_mean_rate(history[k : k + 2]) for k in range(max(len(history) - 4, 0), len(history) - 1)])
    ),
    "Compound growth over four maps": lambda history: _compound(history[-4:]),
}


def errors(history: History, trend: Callable[[History], float], ahead: int) -> Array:
    """From each date but the first, to the map so many dates `ahead`."""
    found = []
    for k in range(1, len(history) - ahead):
        built = np.count_nonzero(history.maps[k + ahead] & ~history.maps[k])
        found.append(np.log(built / (trend(history[: k + 1]) * (history.years[k + ahead] - history.years[k]))))
    return np.array(found)


def interval(by_region: list[Array]) -> Array:
    """The 80% prediction interval of an error. One region's errors are alike, so regions count as the sample size."""
    pooled, count = np.concatenate(by_region), len(by_region)
    half = stdtrit(count - 1, 0.9) * pooled.std(ddof=1) * np.sqrt(1 + 1 / count)
    return np.array([pooled.mean() - half, pooled.mean() + half])


def rows(histories: list[History]) -> Iterator[list[object]]:
    for name, trend in TRENDS.items():
        next_ones = [errors(history, trend, 1) for history in histories]
        others = [interval(next_ones[:k] + next_ones[k + 1 :]) for k in range(len(histories))]
        covered = []
        for tested in (next_ones, [errors(history, trend, 2) for history in histories]):
            held = np.concatenate([(low <= own) & (own <= high) for own, (low, high) in zip(tested, others)])
            covered.append(f"{held.sum()} of {len(held)} ({held.mean():.0%})")
        low, high = np.exp(interval(next_ones))
        typical = np.exp(np.abs(np.concatenate(next_ones)).mean())
        yield [name, f"{typical:.2f}", f"{low:.2f} to {high:.2f}", f"{high / low:.1f}", *covered]


def main() -> None:
    regions = places(options(__doc__).parse_args().data, land_cover=False)
    histories = [place.load()[1] for place in regions.values()]
    header = ["Trend", "Typical error (factor)", "80% interval", "High / low", "Held, next map", "Held, two maps on"]
    print_table(header, rows(histories))
    print(f"\nThe tools use {LOW} to {HIGH}. Each region is scored with the interval from the others' errors.")


if __name__ == "__main__":
    main()
