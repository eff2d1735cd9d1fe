"""The report of a validation."""

from __future__ import annotations

from ...analysis.scores.bootstrap import Lead
from ...analysis.scores.naive import best_naive
from ...analysis.scores.validation import ObservedChange, Skill, figures_of_merit
from ...arrays import Array
from ...framework.job import Job
from ...report import maps
from ...report import skill as figures
from ...report import statements as say
from ...report.page import Report

MODEL = "Simulated"
"""The simulation's name among the naive rules."""


def write_report(
    job: Job, change: ObservedChange, skills: dict[str, Skill], lead: Lead, outcomes: Array, probability: Array | None
) -> None:
    own, merit, side = skills[MODEL].agreement, figures_of_merit(skills), change.right_from(skills[MODEL])
    report = Report(job, "Validation of a simulated map")
    report.key_figures(
        (say.percent(merit[MODEL]), say.PLACED),
        (say.block_side(side), "blocks in which it was more right than wrong"),
        (f"{(own.hits + own.false_alarms) / change.count:.0%}", "of the real amount was simulated"),
    )
    report.callout(
        say.verdict_of("The simulation", lead.verdict),
        f"Against the observed map, {say.comparison(merit[MODEL], *best_naive(merit), lead)} {say.near_misses(side)} "
        "The naive rules are given the observed amount of growth, so a wrong amount counts against the simulation "
        "alone. If the model was calibrated on the observed map, or had layers later than the start, this measures fit "
        "and not skill.",
    )
    report.figure(maps.raster_map(change.grid, outcomes != 255, [(outcomes, figures.OUTCOMES)]), "Where it was right.")
    report.heading("Beside the naive rules")
    report.figure(figures.ranking_bars(merit, {MODEL: lead}), "Cell for cell.")
    report.heading("Technical details")
    report.table(
        (
            "",
            "Figure of merit",
            "Hits",
            "Misses",
            "False alarms",
            "Quantity",
            "Allocation",
            "Kappa",
            "Kappa-sim.",
            "AUC",
            "Brier",
        ),
        [
            (
                name,
                f"{a.figure_of_merit:.3f}",
                round(a.hits),
                round(a.misses),
                round(a.false_alarms),
                f"{a.quantity_disagreement:.2%}",
                f"{a.allocation_disagreement:.2%}",
                round(a.kappa, 3),
                round(a.kappa_simulation, 3) + 0.0,
                round(skill.auc, 3),
                round(skill.brier, 5),
            )
            for name, skill in skills.items()
            for a in [skill.agreement]
        ],
    )
    report.figure(figures.resolution_and_toc(change, skills), "Near misses count as hits in larger blocks.")
    if probability is not None:
        report.figure(
            figures.reliability_plot(probability, change.built),
            "Probabilities on the diagonal came true as often as they said.",
        )
    say.explain(report, "Quantity, allocation", "Kappa", "AUC", "Brier score", "Total operating characteristic")
    report.write()
