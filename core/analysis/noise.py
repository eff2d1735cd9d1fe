"""Telling growth from the flicker of maps that were classified one by one.

Urban land is hardly ever cleared, so a cell that is urban and then open was misread at one of the two dates.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array, neighbour_sum
from ..landscape import History

LEAST_YEARS = 5
"""A shorter interval shows mostly the errors of its two maps."""
_MOSTLY = 0.75
_ENCLOSED = 5
"""A cell with so many urban neighbours, of its eight, is a gap in the town."""


class Noise(NamedTuple):
    """The cells that are `gained` from each map of a history to the next, and those that are `lost`."""

    gained: int
    lost: int

    @classmethod
    def of(cls, history: History) -> Noise:
        return cls(sum(history.gains()), sum(history.losses()))

    @property
    def share(self) -> float:
        """The share of the gains that looks like noise, as errors add about as many cells as they take away."""
        return min(self.lost / max(self.gained, 1), 1)

    @property
    def dominates(self) -> bool:
        """Whether so little of the change is growth that no test on it can show skill."""
        return self.share > _MOSTLY


def missed(history: History, surely: bool = False) -> Array:
    """bool: cells that are open in the last map, but urban in half of the maps since some date, or `surely` most."""
    lead, found = np.zeros(history.maps[0].shape, np.int16), np.zeros(history.maps[0].shape, bool)
    for urban in reversed(history.maps):
        lead += 2 * urban.astype(np.int8) - 1
        found |= lead >= surely
    return found & ~history.maps[-1]


def flickering(history: History, first: int, last: int) -> Array:
    """bool: the cells, open at the date numbered `first`, of which the maps cannot tell if they were built by `last`.

    They are those that the first map seems to have `missed`, and those that are urban at `last` but not in most maps
    from then on. If gaps open in the town about as fast as they close, its gaps are among them too.
    """
    before, after = history.maps[first], history.maps[last]
    later = np.sum(history.maps[last:], axis=0, dtype=np.int16)
    doubtful = missed(history[: first + 1]) | (after & (2 * later <= len(history) - last))
    if (lost := before & ~after).any():
        opened = np.count_nonzero(lost & (_neighbours(after) >= _ENCLOSED))
        gaps = ~before & (_neighbours(before) >= _ENCLOSED)
        if opened > _MOSTLY * np.count_nonzero(gaps & after):
            doubtful |= gaps
    return doubtful & ~before


def _neighbours(urban: Array) -> Array:
    return neighbour_sum(urban.view(np.uint8), False)


def lasting_growth(history: History, first: int, last: int) -> Array:
    """bool: the cells that were built between the dates of these numbers, without those that flicker."""
    return history.maps[last] & ~history.maps[first] & ~flickering(history, first, last)


def spaced_years(years: Sequence[int]) -> list[int]:
    """The numbers of the dates to learn from: the last, and going back each that is LEAST_YEARS before the next.

    If the maps span less than that, they are the first and the last.
    """
    dates = [len(years) - 1]
    for k in range(len(years) - 2, -1, -1):
        if years[dates[0]] - years[k] >= LEAST_YEARS:
            dates.insert(0, k)
    return dates if len(dates) > 1 else sorted({0, *dates})


def spaced_dates(history: History) -> list[int]:
    return spaced_years(history.years)


def starts_of_tests(years: Sequence[int]) -> list[int]:
    """The numbers of the dates from which the last could be foretold, the best first.

    That is the latest which leaves a long enough test, or else the one that leaves the longest.
    """
    return sorted(range(1, len(years) - 1), key=lambda k: (max(LEAST_YEARS - (years[-1] - years[k]), 0), -k))


def spaced(history: History) -> History:
    """The history at its `spaced_dates`."""
    dates = spaced_dates(history)
    return History(tuple(history.years[k] for k in dates), tuple(history.maps[k] for k in dates))


def steady(history: History) -> History:
    """The history at its `spaced_dates`, in which cells change only by lasting growth. Its last map is unchanged."""
    dates, maps = spaced_dates(history), [history.maps[-1]]
    for first, last in reversed(list(zip(dates, dates[1:]))):
        maps.insert(0, maps[0] & ~lasting_growth(history, first, last))
    return History(tuple(history.years[k] for k in dates), tuple(maps))
