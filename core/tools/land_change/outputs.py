"""The maps, tables and numbers of a land-change run."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from ...analysis.scores.bootstrap import BETTER
from ...analysis.scores.naive import NO_CHANGE
from ...arrays import Array
from ...forecasting.field import Mix
from ...forecasting.summary import UNTESTED, SkillSummary
from ...framework.job import Job
from ...framework.tool import Output, Returns
from ...io.outputs import styles
from ...io.outputs.cover_tags import CLASS_CHANCES, LAND_COVER, CoverRun, code_table, cover_style
from ...io.outputs.writing import NODATA, Bands
from ...land_change.amounts import Rates
from ...land_change.odds import TransitionOdds
from ...land_change.series import CoverSeries, looked_up, without_diagonal
from ...land_change.testing import ChangeTest, TestedChange
from ...land_change.windows import NONE
from ...study.study import Study
from ..common.class_parameters import KAPPA, KAPPA_NO_CHANGE
from ..common.outputs import write_raster, write_table
from ..common.parameters import REPORT
from ..common.scenario_parameters import NAME
from ..common.skill import LEAD_HIGH, LEAD_LOW, PLACED, VERDICT
from ..forecast.declaration import FIGURE_OF_MERIT, HIGH_KM2, LOW_KM2, NAIVE_FIGURE_OF_MERIT, STATEMENT
from ..forecast.scenario import Assumption
from . import declaration as tool
from .projection import Projection
from .wording import method, statement

AREAS_HEADER = ("year", "kind", "class", "name", "cells", "km2", "share", "km2_a_year", "rate_a_year", "expected_km2")
MATRIX_HEADER = (
    *("start_year", "end_year", "kind", "from", "to", "from_name", "to_name"),
    *("cells", "km2", "probability", "probability_a_year", "reverted_km2", "expected_km2"),
)
OBSERVED, FORECAST = "observed", "forecast"
_BITS = 2**16
"""Chances are rounded to so many parts of 1, which halves their file."""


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


def write_outputs(outcomes: Outcomes) -> Returns:
    job, projection, series, test = outcomes.job, outcomes.projection, outcomes.series, outcomes.test
    feedback, end, urban = job.feedback, projection.end, projection.urban
    short, finding = projection.shortfall()
    feedback.find(finding)
    verdict, said = statement(outcomes.study, series, test, outcomes.urban_skill, end, feedback.findings)
    (feedback.info if verdict == BETTER else feedback.warn)(said)
    job.heading = f"{outcomes.title} {series.years[-1]}-{end}"
    if job.wants(tool.RESULT, tool.FUTURE, tool.PROBABILITY):
        carbon = None if outcomes.carbon is None else outcomes.carbon.tolist()
        record = CoverRun(series.classes, (series.years[-1], end), projection.start, projection.result, carbon).tags()
        if job.wants(tool.RESULT):
            outcomes.write_map(tool.RESULT, "likeliest map", projection.result, end, record)
        with feedback.stage(0.05, 0.25):
            if job.wants(tool.FUTURE):
                outcomes.write_map(tool.FUTURE, "possible future", outcomes.future, end, record)
        with feedback.stage(0.25, 0.6):
            _write_chances(outcomes, record)
    write_table(job, tool.AREAS, AREAS_HEADER, outcomes.area_rows())
    write_table(job, tool.MATRIX, MATRIX_HEADER, outcomes.matrix_rows())
    how = method(job, series, projection, outcomes.odds, test)
    if job.wants(REPORT, tool.OUTPUT_FOLDER):
        from .report import write_report

        with feedback.stage(0.6, 1):
            write_report(outcomes, said, how)
    km2, (low, high) = outcomes.km2, (urban and urban.range_km2) or (None, None)
    numbers: Returns = {
        tool.CHANGED_KM2: without_diagonal(km2).sum(),
        tool.BUILT_KM2: km2[projection.amounts.building].sum() if urban else None,
        LOW_KM2: low,
        HIGH_KM2: high,
        tool.SHORT_CELLS: short,
        tool.CARBON_TONNES: outcomes.tonnes(km2.sum(axis=0) - km2.sum(axis=1)),
        VERDICT: verdict if test else UNTESTED,
        STATEMENT: said,
        tool.METHOD: how,
    }
    if test:
        scores = test.overall
        numbers.update(
            {FIGURE_OF_MERIT: scores.own.figure_of_merit, NAIVE_FIGURE_OF_MERIT: scores.best_rule[1].figure_of_merit}
        )
        numbers.update({KAPPA: scores.own.kappa, KAPPA_NO_CHANGE: scores.agreements[NO_CHANGE].kappa})
        numbers.update({PLACED: scores.own.placed, LEAD_LOW: scores.lead.low, LEAD_HIGH: scores.lead.high})
    return numbers


def _write_chances(outcomes: Outcomes, record: dict[str, str]) -> None:
    """Its style shows the band of the class that gains the most."""
    projection, series = outcomes.projection, outcomes.series

    def strip(rows: slice) -> Array:
        chances = np.rint(projection.placing.chances(rows) * _BITS) / np.float32(_BITS)
        chances[:, projection.start[rows] == NONE] = NODATA["float32"]
        return chances

    shown = int(np.argmax(outcomes.km2.sum(axis=0) - outcomes.km2.sum(axis=1)))
    style = styles.on_band(styles.probability(f"Chance of {series.names[shown]} in {projection.end}"), shown + 1)
    bands = Bands([f"{one.code} {one.name}" for one in series.classes], "float32", strip)
    title, role = f"{outcomes.title} probabilities {projection.end}", Output(CLASS_CHANCES, "", "raster")
    write_raster(outcomes.job, tool.PROBABILITY, title, series.grid, bands, style, projection.end, role, record=record)
