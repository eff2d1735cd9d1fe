"""Where growth came when: the space-time accounts of Batty, Longley and Fotheringham (1989).

The functions take each urban cell's distance from the centre and its time, which is its place in the order of
arrival or its year. From rasters, those are `distances(urban, centre)` and `arrival[urban]`.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ..regression import PowerLaw, power_law, r_squared
from .profiles import BANDS, band_of

SETTLED = 0.52
"""The share of its radius within which a growing cluster has stopped filling in."""


@dataclass(frozen=True)
class Accounts:
    """Urban cells by distance from the centre and period of arrival."""

    counts: Array
    """n(r, t): the cells that arrived in each band (row) and period (column). Its margins are n(r) and n(t)."""
    radius: Array
    """Each band's outer radius."""
    ends: Array
    """The time at which each period ends."""
    reached: Array
    """The distance to the farthest cell by the end of each period."""

    @property
    def within_radius(self) -> Array:
        """n(R, t): the cells that arrived in each period, summed out to each band."""
        return self.counts.cumsum(axis=0)

    @property
    def up_to_period(self) -> Array:
        """n(r, T): the cells in each band, summed up to each period."""
        return self.counts.cumsum(axis=1)

    @property
    def cumulative(self) -> Array:
        """n(R, T): the cells summed out to each band and up to each period."""
        return self.within_radius.cumsum(axis=1)

    @property
    def nearest(self) -> Array:
        """The radius of the innermost band that each period built in."""
        return self.radius[(self.counts > 0).argmax(axis=0)]

    @property
    def crest(self) -> Array:
        """The radius of the band where each period built most."""
        return self.radius[self.counts.argmax(axis=0)]

    def dimensions(self, cumulative: bool = True) -> list[PowerLaw]:
        """For each period, the slope on R of n(R, T), or else of n(R, t), over the settled part of the cluster.

        That of n(R, t) is no dimension after the first period, as it is the slope of the inner foot of a wave.
        """
        table = self.cumulative if cumulative else self.within_radius
        return [
            power_law(self.radius, column, self.radius <= SETTLED * reach * (1 + 1e-9))
            for column, reach in zip(table.T, self.reached)
        ]


def period_ends(time: Array, periods: int = 10) -> Array:
    """The end times of periods of equal cell count. Cells of one time stay together; few times are a period each."""
    ends = np.unique(time)
    if len(ends) <= periods:
        return ends
    return np.unique(np.sort(time)[-(-np.arange(1, periods + 1) * len(time) // periods) - 1])


def space_time(distance: Array, time: Array, ends: Array | None = None, bands: int = BANDS) -> Accounts:
    """Tabulate the cells by band and period. The periods' rising `ends` are by default the ten of `period_ends`."""
    ends = period_ends(time) if ends is None else ends
    period, width = np.searchsorted(ends, time), float(distance.max()) / bands or 1
    counts = np.bincount((band_of(distance, width) - 1) * len(ends) + period, minlength=bands * len(ends))
    reached = np.array([distance[time <= end].max() for end in ends])
    return Accounts(counts.reshape(bands, -1), width * np.arange(1, bands + 1), ends, reached)


def time_distance(distance: Array, time: Array) -> tuple[float, float]:
    """R² of distance on arrival index, and of their logarithms, without the centre. Ties share their mean index."""
    away = distance > 0
    _, group, size = np.unique(time[away], return_inverse=True, return_counts=True)
    index = (np.cumsum(size) - (size - 1) / 2)[group]
    return r_squared(index, distance[away]), r_squared(np.log(index), np.log(distance[away]))
