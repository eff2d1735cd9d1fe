"""The section of a forecast's report that lists what the user stated."""

from __future__ import annotations

from pathlib import Path

from ...io.outputs import styles
from ...report import maps
from ...report.page import Report
from ..common.parameters import DEMAND, LAND_PER_HEAD, NEW_AREA, NEW_CELLS
from .scenario import Assumption, Scenario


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
    report.heading("What comes from the model")
    report.paragraph(f"All else about where growth goes comes from the model. {learned}".strip())
