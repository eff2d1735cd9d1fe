"""Parameters that change in the midst of a run: at a date, on a condition or at random (the paper's section 3)."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ...analysis.heights.classes import height_class
from ...arrays import Array
from ...framework.values import Key, Values


class CityState(NamedTuple):
    """The city at the start of a period. `tall` is in floors."""

    floors: Array
    grew: Array
    valid: Array
    tall: float

    def percent(self, cells: Array) -> float:
        return float(100 * np.count_nonzero(cells & self.valid) / np.count_nonzero(self.valid))


CLASS = "class"
MEASURES: dict[str, Callable[[CityState], Any]] = {
    "mean_floors": lambda city: city.floors[city.valid].mean(),
    "built_percent": lambda city: city.percent(city.floors > 0),
    "tall_percent": lambda city: city.percent(city.floors >= city.tall),
    "growing_percent": lambda city: city.percent(city.grew),
    CLASS: lambda city: height_class(city.floors, city.valid, city.tall),
}
COMPARISONS = {"<": operator.lt, "<=": operator.le, "=": operator.eq, ">=": operator.ge, ">": operator.gt}


class Trigger(NamedTuple):
    """One of MEASURES, one of COMPARISONS, and a number or a class's letter."""

    measure: str
    comparison: str
    limit: float | str

    def holds(self, city: CityState) -> bool:
        return bool(COMPARISONS[self.comparison](MEASURES[self.measure](city), self.limit))

    def __str__(self) -> str:
        return f"{self.measure} {self.comparison} {self.limit:{'' if self.measure == CLASS else 'g'}}"


class Between(NamedTuple):
    """A value that is drawn anew in each period, evenly and for the whole city."""

    low: float
    high: float
    whole: bool = False

    def draw(self, rng: np.random.Generator) -> float:
        if self.whole:
            return int(rng.integers(int(self.low), int(self.high), endpoint=True))
        return float(rng.uniform(self.low, self.high))


class ScheduledChange(NamedTuple):
    """New values, by name, from one of the plan's years. With `when`, they are set each time that it becomes true."""

    year: int
    values: Mapping[str, float | Between]
    when: Trigger | None = None


Schedule = tuple[ScheduledChange, ...]
"""Of the changes that act in one period, the later in this order wins."""
CHANGES = Key[Schedule]("CHANGES")


class Timetable:
    """One run's way through the schedule in `values`."""

    def __init__(self, values: Values, seed: int) -> None:
        self.values = values
        self.changes = values.get(CHANGES) or ()
        self.acted: dict[int, int] = {}
        """For each change that has acted, by its place in the schedule, the first year in which it did."""
        self._held = [False] * len(self.changes)
        self._ranges: dict[str, Between] = {}
        self._rng = np.random.default_rng([seed, 2])

    def values_in(self, year: int, city: CityState) -> Values:
        """Call it for each year in turn. It returns the same object for as long as nothing changes."""
        new: dict[str, float] = {}
        for index, change in enumerate(self.changes):
            holds = change.year <= year and (change.when is None or change.when.holds(city))
            if holds and not self._held[index]:
                self.acted.setdefault(index, year)
                for name, value in change.values.items():
                    if isinstance(value, Between):
                        self._ranges[name] = value
                    else:
                        self._ranges.pop(name, None)
                        new[name] = value
            self._held[index] = holds
        new.update((name, between.draw(self._rng)) for name, between in self._ranges.items())
        if new:
            self.values = self.values.updated(new)
        return self.values

    def may_change_after(self, year: int, city: CityState) -> bool:
        """Given that nothing grew in `year`, which began as `city`. A condition has yet to see growth stop."""
        waiting = any(change.when for change in self.changes) and bool(city.grew.any())
        return waiting or bool(self._ranges) or any(change.year > year for change in self.changes)
