"""All that a land-change run has made, as its outputs and its report take it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from ...arrays import Array
from ...forecasting.field import Mix
from ...forecasting.summary import SkillSummary
from ...framework.job import Job
from ...framework.tool import Output
from ...io.outputs.cover_tags import LAND_COVER, CoverRun, code_table, cover_style
from ...land_change.amounts import Rates
from ...land_change.odds import TransitionOdds
from ...land_change.series import CoverSeries, looked_up
from ...land_change.testing import ChangeTest, TestedChange
from ...study.study import Study
from ..common.outputs import write_raster
from ..common.scenario_parameters import NAME
from ..forecast.scenario import Assumption
from .projection import Projection

AREAS_HEADER = ("year", "kind", "class", "name", "cells", "km2", "share", "km2_a_year", "rate_a_year", "expected_km2")
MATRIX_HEADER = (
    *("start_year", "end_year", "kind", "from", "to", "from_name", "to_name"),
    *("cells", "km2", "probability", "probability_a_year", "reverted_km2", "expected_km2"),
)
OBSERVED, FORECAST = "observed", "forecast"


@dataclass(frozen=True, eq=False)
class Outcomes:
    """All that a run has made. `tested` is None if the test comes from a baseline, and `drivers` makes their maps."""

    job: Job
    projection: Projection
    odds: TransitionOdds
    mix: Mix
    test: ChangeTest | None
    tested: TestedChange | None
    urban_skill: SkillSummary | None
    carbon: Array | None
    assumptions: Sequence[Assumption]
    study: Study
    drivers: Callable[[], dict[str, Array]]

    @property
    def series(self) -> CoverSeries:
        return self.projection.series

    @property
    def title(self) -> str:
        return self.job[NAME] or "Land change"

    @cached_property
    def future(self) -> Array:
        return self.projection.future(self.mix)

    @cached_property
    def past(self) -> list[tuple[Array, Array]]:
        """The cells and the km² of the transitions from each map to the next."""
        pairs = zip(self.series.maps, self.series.maps[1:])
        return [(self.series.cross(*pair), self.series.cross_km2(*pair)) for pair in pairs]

    @cached_property
    def reverted(self) -> list[Array]:
        """The km² of each interval's transitions that are undone on the next map."""
        return [self._in_km2(self.series.reverting(k)) for k in range(len(self.series) - 2)]

    @cached_property
    def km2(self) -> Array:
        """The likeliest map's matrix."""
        return self.series.cross_km2(self.projection.start, self.projection.result)

    def _in_km2(self, cells: Array) -> Array:
        """A matrix that has no map, by the mean area of each class's cells."""
        counts, km2 = (one.sum(axis=0) for one in self.past[-1])
        return cells * np.where(counts > 0, km2 / np.maximum(counts, 1), self.series.grid.cell_km2)[:, None]

    @cached_property
    def areas(self) -> dict[int, tuple[Array, Array]]:
        """The cells and km² of each class, by year."""
        found = {self.series.years[0]: tuple(one.sum(axis=1) for one in self.past[0])}
        found.update(
            {year: tuple(one.sum(axis=0) for one in pair) for year, pair in zip(self.series.years[1:], self.past)}
        )
        for year, change in self.projection.changes.items():
            km2 = self.km2 if year == self.projection.end else self._in_km2(change.cells)
            found[year] = change.cells.sum(axis=0), km2.sum(axis=0)
        return found  # type: ignore[return-value]

    def area_rows(self) -> Iterator[list[object]]:
        years, expected = list(self.areas), self._in_km2(self.projection.expected).sum(axis=0)
        for earlier, year in zip([None, *years], years):
            cells, km2 = self.areas[year]
            for k, one in enumerate(self.series.classes):
                was, span = (self.areas[earlier][1][k], year - earlier) if earlier is not None else (np.nan, 1)
                rate = (km2[k] / was) ** (1 / span) - 1 if was > 0 else np.nan
                yield [
                    *(year, OBSERVED if year in self.series.years else FORECAST, one.code, one.name, int(cells[k])),
                    *(km2[k], km2[k] / km2.sum(), (km2[k] - was) / span, rate),
                    expected[k] if year == self.projection.end else np.nan,
                ]

    def matrix_rows(self) -> Iterator[list[object]]:
        series, end, blank = self.series, self.projection.end, np.full(self.km2.shape, np.nan)
        periods = [
            (*years, OBSERVED, *tables, reverted, blank)
            for years, tables, reverted in zip(zip(series.years, series.years[1:]), self.past, [*self.reverted, blank])
        ]
        expected = self._in_km2(self.projection.expected)
        periods.append((series.years[-1], end, FORECAST, self.projection.changes[end].cells, self.km2, blank, expected))
        for first, last, kind, cells, km2, reverted, expected in periods:
            rates = Rates(cells, first, last)
            chances, yearly = rates.chances, rates.over(1)
            for i, j in product(np.flatnonzero(cells.sum(axis=1)), range(len(cells))):
                ends = series.classes[i], series.classes[j]
                figures = (table[i, j] for table in (km2, chances, yearly, reverted, expected))
                yield [
                    first,
                    last,
                    kind,
                    *(one.code for one in ends),
                    *(one.name for one in ends),
                    int(cells[i, j]),
                    *figures,
                ]

    def tonnes(self, km2: Array) -> float:
        """The carbon in these areas of the classes."""
        return float("nan") if self.carbon is None else float(100 * km2 @ self.carbon)

    def record(self, cover: Array, year: int) -> dict[str, str]:
        """The tags by which a comparison finds the likeliest map of a year."""
        series, carbon = self.series, None if self.carbon is None else self.carbon.tolist()
        return CoverRun(series.classes, (series.years[-1], year), series.maps[-1], cover, carbon).tags()

    def write_map(
        self, output: Output, what: str, cover: Array, year: int, record: dict[str, str] | None = None
    ) -> None:
        classes, (codes, nodata) = self.series.classes, code_table(self.series.classes)
        values, role = looked_up(codes, cover, nodata), Output(LAND_COVER, "", "raster")
        write_raster(
            self.job,
            output,
            f"{self.title} {what} {year}",
            self.series.grid,
            values,
            cover_style(classes),
            year,
            role,
            record=record,
        )
