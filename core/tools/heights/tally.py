"""The runs' heights, reduced as they arrive."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...analysis.heights.classes import height_profile, histogram
from ...analysis.heights.transitions import ClassHistories, Timing
from ...arrays import Array
from ...compute.ensemble import Moments
from ...io.outputs import styles
from ...io.outputs.writing import masked
from ...models.heights.model import HeightRun, steady_period
from .reading import MOST_FLOORS, HeightMap
from .styles import exceedance_style, floors_style


class HeightTally:
    """`tall` and `exceed` are in floors. The last two arguments say which maps to sum, as each costs memory."""

    def __init__(self, start: HeightMap, tall: int, exceed: int, mean_map: bool, exceedance_map: bool) -> None:
        self.start, self.tall, self.exceed = start, tall, exceed
        self.first_run = start.floors
        self.start_histogram = _padded(histogram(start.floors, start.valid))
        self.classes: Counter[str] = Counter()
        self.histogram, self.mean_floors, self.steady_period = Moments(), Moments(), Moments()
        self.histories = ClassHistories()
        self.first_means: Array = np.zeros(0)
        """The first run's mean floors, at the start and after each period."""
        self._acted: dict[int, list[int]] = {}
        self.runs = self.still_growing = 0
        self.floor_sums = np.zeros(start.grid.shape, np.uint32) if mean_map else None
        self.runs_exceeding = np.zeros(start.grid.shape, np.uint32) if exceedance_map else None

    def add(self, run: HeightRun) -> None:
        floors = run.state
        if not self.runs:
            self.first_run = floors
            self.first_means = np.r_[self.start.floors[self.start.valid].mean(), np.asarray(run.series)[:, 0]]
        self.runs += 1
        profile = height_profile(floors, self.start.valid, self.tall)
        self.classes[profile.height_class] += 1
        self.histogram.add(_padded(profile.histogram))
        self.mean_floors.add(np.asarray(run.series)[:, 0])
        self.steady_period.add(steady_period(run))
        self.still_growing += steady_period(run) == len(run.ends)
        if run.classes:
            self.histories.add(run.classes)
        for change, year in run.acted.items():
            self._acted.setdefault(change, []).append(year)
        if self.floor_sums is not None:
            self.floor_sums += floors.view(np.uint16)
        if self.runs_exceeding is not None:
            self.runs_exceeding += floors > self.exceed

    def commonest_class(self) -> tuple[str, int]:
        """Its letter and its runs. The lower class wins a tie."""
        return min(self.classes.items(), key=lambda item: (-item[1], item[0]))

    def over_time(self) -> tuple[Array, Array]:
        """Mean floors and their sd over the runs, at the start and after each period."""
        return np.r_[self.first_means[0], self.mean_floors.mean], np.r_[0, self.mean_floors.sd]

    def timing(self, change: int) -> Timing:
        """Of the change at this place in the schedule."""
        return Timing.of(self._acted.get(change, []))

    def style(self) -> styles.Style:
        return floors_style(self.start_histogram, self.histogram.mean)

    def exceedance(self) -> tuple[Array, styles.Style]:
        """float32 on the grid: the share of the runs that end above `exceed`."""
        share = np.asarray(self.runs_exceeding) / np.float32(self.runs)
        return masked(share, self.start.valid, "float32"), exceedance_style(self.exceed)


def _padded(shares: Array) -> Array:
    return np.pad(shares, (0, MOST_FLOORS + 1 - len(shares)))
