"""What a forecast says of its own skill."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...forecasting.blend import BLEND, Blend
from ...forecasting.evidence import Evidence
from ...forecasting.summary import SkillSummary
from ...framework.parameters import Layer
from ...io.outputs import styles
from ...landscape import ObservedGrowth
from ...report import maps
from ...report import statements as say
from ...report.drivers import describe_drivers
from ...report.page import Report
from ...report.skill import ranking_bars, reliability_plot
from ..common.growth_outputs import GrowthOutputs
from ..common.parameters import DEMAND, LAND_PER_HEAD, NEW_AREA, NEW_CELLS
from .record import RunValues
from .scenario import Assumption, Scenario

_UNTESTED = (
    "With one urban map nothing could be tested here, so the forecast uses what did best on other cities. On 21 of "
    "them, given the amount of growth, it put from none to 55% of the new cells in the right place, and under 2% on "
    "the three that grew least. On average that was a little more than the best naive rule did, and on 5 of them it "
    "was less. Add an earlier map to test it here."
)
"""The figures are those of benchmarks/forecast_skill.py with --one-date."""


def statement(summary: SkillSummary | None) -> str:
    """The verdict in a few sentences, for the log and the report. A forecast from one map has no `summary`."""
    if summary is None:
        return _UNTESTED
    lead, other = summary.lead, summary.unchecked
    sentences = [
        say.verdict_of("The forecast", summary.verdict) + "." if lead and not summary.caveat else "",
        f"With its models {summary.test}, and given the amount of growth,",
        say.comparison(summary.figures[BLEND], *summary.best_naive, lead),
        say.near_misses(summary.right_from)
        if lead
        else "The model file holds no interval, so that difference may be luck. Fit the models again to get one.",
        say.held_back(summary.held_back or ()),
        "The forecast itself uses them, and their effect is untested." if summary.held_back else "",
        say.unchecked(other.layers, other.figure, other.lead, other.without) if other else "",
        summary.caveat,
    ]
    return " ".join(filter(None, sentences))


def write_report(
    outputs: GrowthOutputs,
    past: ObservedGrowth,
    blend: Blend,
    summary: SkillSummary | None,
    evidence: Evidence | None,
    runs: Sequence[RunValues],
) -> None:
    """Write the forecast's report. There is no `evidence` when the blend comes from a model file."""
    trust, ahead = statement(summary), outputs.plan.steps
    if summary is None:
        report = outputs.report(trust, past, ("Untested", "as there is only one map"))
        _describe_members(report, blend)
        _list_inherited(report, runs)
        report.write()
        return
    if ahead > 1.5 * summary.years:
        trust += f" That test spanned {summary.years} years and this forecast spans {ahead}, so expect surprises."
    figures = [(say.percent(summary.figures[BLEND]), f"{say.PLACED} in the test")]
    if summary.right_from:
        figures.append((say.block_side(summary.right_from), "blocks in which it was more right than wrong"))
    report = outputs.report(trust, past, *figures)
    report.heading("How the models did on past growth")
    weights = (
        "The blend's weights for each block of the map were chosen on other blocks."
        if summary.lead
        else "The blend's weights were chosen on this test, which flatters it a little."
    )
    report.figure(ranking_bars(summary.figures, {BLEND: summary.lead}), f"The models were {summary.test}. {weights}")
    _describe_members(report, blend)
    report.heading("Technical details")
    report.paragraph(
        f"In the test, the figure of merit was {summary.figures[BLEND]:.3f} against the best naive rule's "
        f"{summary.best_naive[1]:.3f}, which is the same result as above in another measure. The Brier score was "
        f"{summary.brier:.4f}."
    )
    if evidence:
        test = "the test with every layer, which this shows" if summary.unchecked else "this same test"
        report.figure(
            reliability_plot(evidence.probability, evidence.change.built),
            f"Probabilities were calibrated on {test}, so they will agree less well in another period.",
        )
    learners = [model for member in blend.members if (model := member.learned or member.adapted)]
    learned = next((model.importance for model in learners if model.importance), None)
    if learned:
        describe_drivers(report, learned)
    say.explain(report, "Brier score", *["AUC", "AUC lost"] * bool(learned))
    _list_inherited(report, runs)
    report.write()


def describe_assumptions(report: Report, scenario: Scenario, learned: str, end: int) -> None:
    """List and map what the user stated. `learned` is a sentence on what the models make of new roads."""
    job, rows = report.job, list(scenario.assumptions)
    for p in (NEW_AREA, NEW_CELLS, LAND_PER_HEAD):
        if job[p] is not None and (p is not LAND_PER_HEAD or job[DEMAND]):
            rows.append(Assumption(p.label, "", f"{p.describe(job[p])} {p.unit}".strip(), f"By {end}"))
    if table := job[DEMAND]:
        rows.append(Assumption(DEMAND.label, Path(table).name, "Sets the amount of growth", f"By {end}"))
    if not rows:
        return
    report.heading("Your assumptions")
    report.table(
        ("What", "Layer", "Stated effect", "When"),
        rows,
        "You stated these. They were not learned from past growth, and no test below says whether they are right.",
    )
    if scenario.marks.any():
        picture = maps.landscape_map(scenario.fitted, scenario.classes(), styles.changes(), end)
        report.figure(picture, "Where they apply.")
    report.heading("What was learned")
    report.paragraph(f"All else about where growth goes comes from the models. {learned}".strip())


def _list_inherited(report: Report, runs: Sequence[RunValues]) -> None:
    rows = []
    for values in (run.values for run in runs if run.inherited):
        for p in (p for p in report.job.tool.parameters if p.name in values and p.differs(values[p])):
            items = values.listed(p)
            rows.append((p.caption, ", ".join(one.name if isinstance(p, Layer) else p.describe(one) for one in items)))
    if rows:
        report.heading("Inherited from the baseline")
        report.table(("Input", "Layers or value"), rows)


def _describe_members(report: Report, blend: Blend) -> None:
    members = {member.spec.name: member for member in blend.members}
    report.table(
        ("In the blend", "Weight", "Fitted to"),
        [
            (
                blend.titles[name],
                f"{weight:.0%}",
                members[name].description if name in members else "Nothing: it is a fixed rule",
            )
            for name, weight in blend.weights.items()
        ],
    )
