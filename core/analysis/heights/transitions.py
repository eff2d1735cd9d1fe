"""How runs pass through the classes a to e (Benguigui, Czamanski and Roth 2008, Figs. 11 and 12).

A run's history is a string: its class at the start, and after each period.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from .classes import CLASSES


class Timing(NamedTuple):
    """Statistics of when something first happened, over the runs in which it did. NaN where those are too few."""

    runs: int
    mean: float
    sd: float
    earliest: float
    latest: float

    @classmethod
    def of(cls, times: Sequence[int]) -> Timing:
        if not times:
            return cls(0, np.nan, np.nan, np.nan, np.nan)
        sd = float(np.std(times, ddof=1)) if len(times) > 1 else np.nan
        return cls(len(times), float(np.mean(times)), sd, min(times), max(times))


def class_path(history: str) -> str:
    """The classes in the order passed through, like "abcd"."""
    return "".join(letter for letter, _ in groupby(history))


def transitions(history: str) -> list[int]:
    """The periods after which the class differs from that before."""
    return [period for period in range(1, len(history)) if history[period] != history[period - 1]]


class ClassHistories:
    """A tally of the class histories of runs of one length, updated as each is added."""

    def __init__(self) -> None:
        self.first = ""
        self.paths: Counter[str] = Counter()
        self._counts: Array = np.zeros(0)
        self._periods: dict[str, list[int]] = {}

    def add(self, history: str) -> None:
        present = np.array(list(history))[:, None] == np.array(list(CLASSES))
        self._counts = self._counts + present if self.first else present.astype(int)
        self.first = self.first or history
        self.paths[class_path(history)] += 1
        earliest = {history[period - 1 : period + 1]: period for period in reversed(transitions(history))}
        for pair, period in earliest.items():
            self._periods.setdefault(pair, []).append(period)

    @property
    def shares(self) -> Array:
        """The share of runs in each class: a row for the start and each period, and a column for each of CLASSES."""
        return self._counts / sum(self.paths.values())

    @property
    def commonest(self) -> str:
        """The commonest class of each period, as a history. The lower class wins a tie."""
        return "".join(np.array(list(CLASSES))[self._counts.argmax(axis=1)])

    def commonest_path(self) -> tuple[str, int]:
        """The `class_path` that most runs took, and how many took it."""
        return min(self.paths.items(), key=lambda item: (-item[1], item[0]))

    def timings(self, start: int = 0) -> dict[str, Timing]:
        """When each transition, like "ab", first happened, the earliest first. Time is counted from `start`."""
        found = {pair: Timing.of([start + period for period in periods]) for pair, periods in self._periods.items()}
        return dict(sorted(found.items(), key=lambda item: (item[1].mean, item[0])))
