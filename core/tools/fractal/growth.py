"""How a map came about: its space-time accounts, and its area against its perimeter."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...analysis.fractal.form import Centre, area_perimeter, distances, growth_stages, stage_counts
from ...analysis.fractal.timeline import Accounts, space_time, time_distance
from ...analysis.regression import PowerLaw, power_law
from ...arrays import Array
from ..common.map_series import UrbanMap, time_name
from ..common.measures import Measure
from . import declaration as own


@dataclass(frozen=True)
class Stages:
    """Andersson and others' (2002) area and perimeter of one city through time. Both are counts of cells."""

    name: str
    dates: list[str]
    areas: Array
    perimeters: Array
    cell_size: float

    @classmethod
    def of_series(cls, name: str, maps: Sequence[UrbanMap]) -> Stages:
        return cls._of(name, maps[-1], [found.name for found in maps], [found.urban for found in maps])

    @classmethod
    def of_arrival(cls, found: UrbanMap, arrival: Array) -> Stages:
        """At log-spaced areas, from the starting town or 100 cells."""
        maps = growth_stages(found.urban, arrival, smallest=max(100, int(np.count_nonzero(arrival[found.urban] == 0))))
        return cls._of(found.name, found, [time_name(arrival[urban].max()) for urban in maps], maps)

    @classmethod
    def _of(cls, name: str, last: UrbanMap, dates: list[str], maps: Sequence[Array]) -> Stages:
        return cls(name, dates, *stage_counts(maps, last.valid), last.grid.cell_size)

    def fit(self, side: float = 1) -> PowerLaw:
        """Area on perimeter, for cells of this side."""
        return area_perimeter(self.areas, self.perimeters, side)

    @property
    def measure(self) -> Measure:
        return Measure.of(own.AREA_PERIMETER, "Exponent of area on perimeter", self.fit(self.cell_size), "m")


@dataclass(frozen=True)
class GrowthHistory:
    """`periods` names the columns of `accounts`, and `time` is that of each urban cell of `map`, in reading order."""

    map: UrbanMap
    time: Array
    periods: list[str]
    accounts: Accounts
    stages: Stages
    correlations: tuple[float, float]

    @classmethod
    def of(
        cls, found: UrbanMap, centre: Centre, arrival: Array, ends: Array, periods: list[str], stages: Stages
    ) -> GrowthHistory:
        distance, time = distances(found.urban, centre, found.grid), arrival[found.urban]
        correlations = time_distance(distance[time > 0], time[time > 0])
        return cls(found, time, periods, space_time(distance, time, ends), stages, correlations)

    @classmethod
    def of_arrival(cls, found: UrbanMap, centre: Centre, arrival: Array, periods: int) -> GrowthHistory:
        ends = found.period_ends(periods)
        return cls.of(found, centre, arrival, ends, list(map(time_name, ends)), Stages.of_arrival(found, arrival))

    @property
    def name(self) -> str:
        return self.stages.name

    @property
    def measures(self) -> list[Measure]:
        return [
            self.stages.measure,
            Measure(own.TIME_DISTANCE_R2, "R² of distance on order of arrival", self.correlations[0]),
            Measure("time_distance_log_r2", "R² of their logarithms", self.correlations[1]),
        ]

    @property
    def by_period(self) -> list[Measure]:
        """Numbered from 1. Only the first period's own growth has a slope, as a later one's is a ring."""
        fits, periods = self.accounts.dimensions(), list(enumerate(self.periods, 1))
        own_fits = [fits[0], *[power_law([], [])] * (len(fits) - 1)]
        return [
            *(
                Measure.of(f"{name}_{number}", period, column[number - 1], "m")
                for name, column in (("dimension_up_to_period", fits), ("slope_in_period", own_fits))
                for number, period in periods
            ),
            *(
                Measure(f"{name}_in_period_{number}", period, radii[number - 1], "m")
                for name, radii in (("nearest", self.accounts.nearest), ("crest", self.accounts.crest))
                for number, period in periods
            ),
        ]
