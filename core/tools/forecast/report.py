"""The report of a forecast."""

from __future__ import annotations

from collections.abc import Sequence

from ...analysis.noise import Noise
from ...analysis.scores.naive import PAST_RATE
from ...analysis.scores.validation import reliability
from ...compute.randomness import run_seed
from ...forecasting.evidence import Evidence
from ...forecasting.odds import FORECAST_TITLE, OddsModel
from ...forecasting.summary import SkillSummary
from ...framework.parameters import Layer
from ...landscape import ObservedGrowth
from ...report import statements as say
from ...report.drivers import describe_drivers
from ...report.page import Report
from ...report.skill import ranking_bars
from ...study.study import Study
from .effects import describe_effects
from .futures import describe_form
from .outputs import ForecastOutputs
from .record import RunValues
from .wording import describe_noise, statement


def write_report(
    outputs: ForecastOutputs,
    past: ObservedGrowth,
    model: OddsModel,
    summary: SkillSummary | None,
    evidence: Evidence | None,
    study: Study,
    noise: Noise,
    runs: Sequence[RunValues],
) -> None:
    """Write the forecast's report. There is no `evidence` when the model comes from a model file."""
    figures = [("Untested", "as there is only one map")]
    if summary:
        figures = [(say.percent(summary.figures[FORECAST_TITLE]), f"{say.PLACED} in the test")]
        if summary.right_from:
            figures.append((say.block_side(summary.right_from), "blocks in which it was more right than wrong"))
    report = outputs.report(statement(summary, outputs.plan.steps, outputs.job.feedback.findings), past, *figures)
    describe_effects(report, model, study, outputs.scenario.fitted, outputs.grown.logits)
    if summary:
        report.heading("How the forecast did on past growth")
        if len(past.years) > 1:
            report.paragraph(describe_noise(noise, outputs.land.grid))
        report.figure(ranking_bars(summary.figures, {FORECAST_TITLE: summary.lead}), f"The model was {summary.test}.")
    if evidence:
        draw = run_seed(outputs.drawing.seed, 0)
        describe_form(report, outputs.land, evidence.past(), evidence.test.plan.years, outputs.field, draw)
    report.heading("Technical details")
    _describe_members(report, model, summary)
    if summary:
        _describe_scores(report, summary, evidence)
        say.explain(report, "Brier score", *["Log-loss explained"] * bool(summary.explained))
    if importance := next((member.importance for member in model.members if member.importance), None):
        describe_drivers(report, importance)
    _list_inherited(report, runs)
    report.write()


def _describe_scores(report: Report, summary: SkillSummary, evidence: Evidence | None) -> None:
    text = (
        f"In the test, the figure of merit was {summary.figures[FORECAST_TITLE]:.3f} against the best naive rule's "
        f"{summary.best_naive[1]:.3f}, which is the same result as above in another measure. "
    )
    if summary.explained:
        own, rule = (summary.explained[name] for name in (FORECAST_TITLE, PAST_RATE))
        text += (
            f"Out of sample, the Brier score was {summary.brier:.4f}, and the chances explained {own:.1%} of the "
            f"log-loss. The rule that each distance from town builds at its past rate explained {rule:.1%}."
        )
    else:
        text += f"The Brier score was {summary.brier:.4f}, but the chances had been calibrated on that same test."
    report.paragraph(text)
    if evidence:
        rows = reliability(evidence.probability, evidence.change.built)
        report.table(
            ("Stated chance", "Share that was built", "Cells"),
            [(f"{stated:.1%}", f"{built:.1%}", int(cells)) for cells, stated, built in rows if cells >= 20],
            f"How the chances came true in the test{' with every layer' * bool(summary.unchecked)}, in classes of 20 "
            "cells or more.",
        )


def _list_inherited(report: Report, runs: Sequence[RunValues]) -> None:
    rows = []
    for values in (run.values for run in runs if run.inherited):
        for p in (p for p in report.job.tool.parameters if p.name in values and p.differs(values[p])):
            items = values.listed(p)
            rows.append((p.caption, ", ".join(one.name if isinstance(p, Layer) else p.describe(one) for one in items)))
    if rows:
        report.heading("Inherited from the baseline")
        report.table(("Input", "Layers or value"), rows)


def _describe_members(report: Report, model: OddsModel, summary: SkillSummary | None) -> None:
    described = {member.spec.name: member.description for member in model.members}
    rows = [
        (model.titles[name], f"{weight:.0%}", described.get(name, "Nothing: it is a fixed rule"))
        for name, weight in model.weights.items()
    ]
    chosen = "The weights come from the test, in which each block of the map was scored with those of other blocks."
    report.table(("Model", "Weight", "Fitted to"), rows, chosen * bool(summary and summary.explained and len(rows) > 1))
