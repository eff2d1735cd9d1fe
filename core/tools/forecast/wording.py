"""What a forecast says of its own skill and of its maps' noise, in the log, the panel and the report."""

from __future__ import annotations

from collections.abc import Sequence

from ...analysis.noise import Noise
from ...forecasting.odds import FORECAST_TITLE
from ...forecasting.summary import SkillSummary
from ...framework.findings import Finding
from ...grid import Grid
from ...report import statements as say
from ...report.page import readable

_UNTESTED = (
    "With one urban map nothing could be tested here, so the forecast uses what did best on other cities. On 33 of "
    "them, given the amount of growth, it put from none to 62% of the new cells in the right place, and under 4% on "
    "seven. On average that was a little more than the best naive rule did, and on 8 of them it was less. Add an "
    "earlier map to test it here."
)
"""The figures are those of benchmarks/forecast_skill.py with --one-date."""


def statement(summary: SkillSummary | None, years: int, findings: Sequence[Finding]) -> str:
    """The verdict in a few sentences, on a forecast of so many `years`. One from a single map has no `summary`."""
    if summary is None:
        return f"{say.despite(findings)} {_UNTESTED}".strip()
    lead, other = summary.lead, summary.unchecked
    sentences = [
        say.verdict_of("The forecast", summary.verdict) + "." if lead and not summary.caveat else "",
        say.despite(findings),
        f"With its model {summary.test}, and given the amount of growth,",
        say.comparison(summary.figures[FORECAST_TITLE], *summary.best_naive, lead),
        say.near_misses(summary.right_from) if lead and summary.right_from != 0 else "",
        "" if lead else "The model file holds no interval, so that difference may be luck. Fit it again to get one.",
        say.held_back(summary.held_back or ()),
        "The forecast itself uses them, and their effect is untested." if summary.held_back else "",
        say.unchecked(other.layers, other.figure, other.lead, other.without) if other else "",
        summary.caveat,
    ]
    if years > 1.5 * summary.years:
        spanned = f"{summary.years} year{'s' * (summary.years > 1)}"
        sentences.append(f"The test spanned {spanned}, and this forecast reaches much further, {years} years.")
    return " ".join(filter(None, sentences))


def describe_noise(noise: Noise, grid: Grid) -> str:
    """How much of the change between the maps looks like noise, and what is done about that."""
    if not noise.lost:
        return "No urban land disappears from one map to the next, as in cleaned maps, so no noise can be measured."
    gained, lost = (f"{readable(float(f'{cells * grid.cell_km2:.3g}'))} km²" for cells in noise)
    share = f"About {noise.share:.0%}" if noise.share >= 0.005 else "Under 1%"
    return (
        f"{share} of the change between the maps looks like noise: {gained} turns urban, but {lost} turns back. Cells "
        "that flicker do not count as growth."
    )
