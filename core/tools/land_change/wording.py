"""What a land-change run says of its own skill and of its method."""

from __future__ import annotations

from collections.abc import Sequence

from .... import __version__
from ...analysis.scores.bootstrap import UNCLEAR
from ...forecasting.odds import FORECAST_TITLE
from ...forecasting.summary import SkillSummary
from ...framework.conditions import listing
from ...framework.findings import Finding
from ...framework.job import Job
from ...io.grid.ground import crs_name
from ...land_change.odds import TransitionOdds
from ...land_change.series import CoverSeries
from ...land_change.testing import ChangeTest
from ...models.drivers import group_of
from ...report import statements as say
from ...study.dates import LANDSCAPE, Role
from ...study.study import Study
from ..common.parameters import SEED
from ..forecast.run import simulated_dates
from ..forecast.scenario import Assumption
from .projection import Projection

_SEEN = [role for role in LANDSCAPE if role is not Role.EXCLUDED]


def statement(
    study: Study,
    series: CoverSeries,
    test: ChangeTest | None,
    urban: SkillSummary | None,
    end: int,
    findings: Sequence[Finding],
) -> tuple[str, str]:
    """The verdict, and a few sentences on it."""
    if test is None:
        return UNCLEAR, f"{say.despite(findings)} Too little changes between the maps to test the forecast.".strip()
    scores, caveat, span = test.overall, simulated_dates(study.maps), test.years[1] - test.years[0]
    verdict = UNCLEAR if caveat else scores.lead.verdict
    sentences = [
        "" if caveat else say.verdict_of("The forecast", verdict) + ".",
        say.despite(findings),
        f"With its model {test.description}, and given the amount of each transition, {say.class_comparison(scores)}",
        say.held_back(study.later_than(test.years[0], _SEEN)),
        caveat,
    ]
    if test.other:
        sentences.append(
            f"These layers have no date, and may show later change: {', '.join(study.undated(learned=True))}. The "
            f"figures are those of the less convincing of two tests, {'without' if test.without_undated else 'with'} "
            f"them. The other placed {test.other.own.placed:.1%}, with the verdict {test.other.lead.verdict}."
        )
    if urban:
        sentences.append(
            "New urban land is placed by the urban forecast, which has a test of its own: it put "
            f"{say.percent(urban.figures[FORECAST_TITLE])} in the right place, against the best naive rule's "
            f"{say.percent(urban.best_naive[1])}, with the verdict {urban.verdict}."
        )
    if end - series.years[-1] > 1.5 * span:
        sentences.append(
            f"The test spanned {span} years, and this forecast reaches much further, {end - series.years[-1]} years."
        )
    return verdict, " ".join(filter(None, sentences))


def method(
    job: Job, projection: Projection, odds: TransitionOdds, test: ChangeTest | None, stated: Sequence[Assumption]
) -> str:
    """A paragraph for a paper."""
    series = projection.series
    amounts, grid, drivers = projection.amounts, series.grid, [group_of(name) for name in odds.ranks]
    rates, urban = amounts.rates, [one.name for one in series.classes if one.urban]
    sentences = [
        f"Land cover in {projection.end} was simulated with Urban Growth {__version__}, from maps of "
        f"{len(series.classes)} classes for {listing(map(str, series.years), 'and')}, on cells of "
        f"{grid.cell_size:.4g} m" + (f" in {crs_name(grid.crs)}." if grid.crs else "."),
        f"The gross amount of each transition{' but those into urban land' * bool(urban)} came from a Markov chain of "
        f"the transitions from {rates.first} to {rates.last}, with steady yearly rates within a part of that "
        "interval.",
        "Some transitions were stated, scaled or forbidden." * bool(amounts.stated),
        "The amounts were then fitted to stated totals by class, by iterative proportional fitting."
        * (amounts.totals is not None),
        "The odds of each transition were a penalised logistic regression on the shares of classes in windows of 3, 9 "
        "and 41 cells"
        + " and on the earlier maps" * (len(series) > 2)
        + (f", with curves for {listing(drivers, 'and')}" if drivers else "")
        + ", shrunk towards a nearest-class rule.",
        "They were scaled so that the probabilities add up to the amounts, and each transition took its likeliest "
        "cells, the rarest first.",
        "Frozen land did not change." * bool(amounts.frozen.any()),
    ]
    if urban and projection.urban:
        amount = "followed its trend" if projection.urban.range_km2 else "was as stated"
        sentences.append(
            f"Urban land ({', '.join(urban)}) was not cleared unless that was stated. Its growth {amount}, and was "
            "placed by odds that were learned from other cities and adapted to this one."
        )
        levers = [one.kind for one in stated if one.kind not in ("Frozen land", "Transition", "Demand table")]
        levers += ["Excluded land"] * projection.excludes
        if levers:
            sentences.append(f"It was steered by these: {listing(dict.fromkeys(map(str.lower, levers)), 'and')}.")
    sentences.append(
        f"The possible future was drawn from the probabilities with a correlated random field (seed {job[SEED]})."
    )
    if test:
        sentences.append(
            f"The odds were {test.description}, given the true amounts, beside no change, random allocation and the "
            "nearest-class rule. Intervals are from a paired bootstrap over spatial blocks."
        )
    return " ".join(filter(None, sentences))
