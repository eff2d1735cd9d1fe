"""The report of a validation."""

from __future__ import annotations

from ...analysis.validation import Change, Skill, figures_of_merit
from ...arrays import Array
from ...framework.job import Job
from ...report import maps
from ...report import skill as figures
from ...report.page import Report

MODEL = "Simulated"
"""The simulation's name among the naive rules."""


def write_report(
    job: Job, change: Change, skills: dict[str, Skill], outcomes: Array, probability: Array | None
) -> None:
    own, (rule, naive) = skills[MODEL].agreement, figures.best_naive(figures_of_merit(skills))
    report = Report(job, "Validation of a simulated map")
    report.key_figures(
        (f"{own.figure_of_merit:.3f}", "figure of merit"),
        (f"{naive:.3f}", f"best naive rule: {rule.lower()}"),
        (f"{own.hits / change.count:.0%}", "of real growth was hit"),
        (f"{(own.hits + own.false_alarms) / change.count:.0%}", "of the real amount was simulated"),
    )
    verdict = "beats every naive rule" if own.figure_of_merit > naive else "does not beat the best naive rule"
    report.callout(
        f"The simulation {verdict}",
        "The figure of merit is hits / (hits + misses + false alarms): 1 is perfect. The naive rules are given the "
        "observed amount of growth. If the model was calibrated on the observed map, this measures fit and not skill.",
    )
    report.figure(maps.raster_map(change.grid, outcomes != 255, [(outcomes, figures.OUTCOMES)]), "Where it was right.")
    report.heading("Beside the naive rules")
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
        "Quantity and allocation are the shares of the study area that disagree. Kappa is high even with no change, "
        "which kappa-simulation corrects. A lower Brier score is better; a naive rule's is that of its 0/1 map.",
    )
    report.figure(figures.resolution_and_toc(change, skills), "Near misses count as hits in larger blocks.")
    if probability is not None:
        report.heading("Do the probabilities mean what they say?")
        report.figure(figures.reliability_plot(probability, change.built), "Points on the diagonal are calibrated.")
    report.write()
