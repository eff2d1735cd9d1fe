"""The maps, tables and numbers of a land-change run."""

from __future__ import annotations

import numpy as np

from ...analysis.scores.bootstrap import BETTER
from ...analysis.scores.naive import NO_CHANGE
from ...arrays import Array
from ...forecasting.summary import UNTESTED
from ...framework.tool import Output, Returns
from ...io.outputs import styles
from ...io.outputs.cover_tags import CLASS_CHANCES
from ...io.outputs.run_tags import start_tags
from ...io.outputs.writing import NODATA, Bands
from ...land_change.series import without_diagonal
from ...land_change.windows import NONE
from ...landscape import Landscape
from ...study.checks.cover import check_future
from ..common.class_parameters import KAPPA, KAPPA_NO_CHANGE
from ..common.outputs import area_pairs, write_raster, write_table
from ..common.parameters import REPORT, YEAR
from ..common.skill import LEAD_HIGH, LEAD_LOW, PLACED, VERDICT
from ..forecast import declaration as forecast
from ..forecast.declaration import FIGURE_OF_MERIT, HIGH_KM2, LOW_KM2, NAIVE_FIGURE_OF_MERIT, STATEMENT
from ..forecast.run import simulated_dates
from . import declaration as tool
from .outcomes import AREAS_HEADER, MATRIX_HEADER, Outcomes
from .wording import method, statement

_BITS = 2**16
"""Chances are rounded to so many parts of 1, which halves their file."""


def write_outputs(outcomes: Outcomes, land: Landscape) -> Returns:
    """`land` is the landscape at the start."""
    job, projection, series, test = outcomes.job, outcomes.projection, outcomes.series, outcomes.test
    feedback, end, urban = job.feedback, projection.end, projection.urban
    short, finding = projection.shortfall()
    feedback.find(finding)
    amounts = projection.amounts
    free = ~(amounts.touched.any(axis=0) & amounts.touched.any(axis=1)) & np.isnan(amounts.totals_in(end))
    for finding in check_future(series, projection.result, amounts.rates.first, end, free):
        feedback.find(finding)
    verdict, said = statement(outcomes.study, series, test, outcomes.urban_skill, end, feedback.findings)
    (feedback.info if verdict == BETTER else feedback.warn)(said)
    job.heading = f"{outcomes.title} {series.years[-1]}-{end}"
    if job.wants(tool.RESULT, tool.FUTURE, tool.PROBABILITY):
        record = outcomes.record(projection.result, end)
        if job.wants(tool.RESULT):
            outcomes.write_map(tool.RESULT, "likeliest map", projection.result, end, record)
        with feedback.stage(0.05, 0.25):
            if job.wants(tool.FUTURE):
                outcomes.write_map(tool.FUTURE, "possible future", outcomes.future, end, record)
        with feedback.stage(0.25, 0.6):
            _write_chances(outcomes, record)
    if urban and urban.drawn_years is not None and job.wants(tool.FUTURE_YEAR):
        years = np.full(land.grid.shape, NODATA["int16"], np.int16)
        years.ravel()[urban.drawn] = urban.drawn_years
        title, style = f"{outcomes.title} possible future by year", styles.years(series.years[-1] + 1, end)
        write_raster(job, tool.FUTURE_YEAR, title, land.grid, years, style, end, YEAR, record=start_tags(land))
    write_table(job, tool.AREAS, AREAS_HEADER, outcomes.area_rows())
    write_table(job, tool.MATRIX, MATRIX_HEADER, outcomes.matrix_rows())
    how = method(job, projection, outcomes.odds, test, outcomes.assumptions)
    if job.wants(REPORT, tool.OUTPUT_FOLDER):
        from .report import write_report

        with feedback.stage(0.6, 1):
            write_report(outcomes, said, how)
    km2, (low, high) = outcomes.km2, (urban and urban.range_km2) or (None, None)
    built = np.array([one.urban for one in series.classes])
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
        tool.URBAN_CLASSES: ",".join(str(one.code) for one in series.classes if one.urban),
        forecast.PAST_KM2: area_pairs(series.years, (outcomes.areas[year][1][built].sum() for year in series.years)),
        forecast.TO_YEAR: end,
        **(urban.roads if urban else {}),
    }
    if test:
        numbers[forecast.TEST_YEARS] = test.years[1] - test.years[0]
        numbers[forecast.DOUBTED_TEST] = int(bool(simulated_dates(outcomes.study.maps)))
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
