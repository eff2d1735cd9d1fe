"""The sections of a forecast's report on its people, and on what the user stated."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...framework.ranges import Ranged, count, figure
from ...io.outputs import styles
from ...io.outputs.people_tags import PeopleRun
from ...report import maps
from ...report.page import Report
from ...report.statements import BY_RULE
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


def describe_people(report: Report, run: PeopleRun, new: float, km2: Ranged, end: int) -> None:
    """Say how many `new` people are housed on so many `km2`, and list what was assumed of them."""
    housing, short = run.housing, float(run.housing.short.sum())
    infill, lost = (float(np.maximum(sign * housing.infill, 0).sum()) for sign in (1, -1))
    # People who follow the land share its range.
    people = Ranged(new) if run.stated or not km2.value else Ranged(*(new * one / km2.value for one in km2))
    homes = f", in {count(people.size().times(1 / run.household), ' homes')}" if run.household else ""
    sentences = [
        f"By {end} the study area {'gains' if new >= 0 else 'loses'} {count(people.size(), ' people')}{homes}."
    ]
    if run.counted:
        before = float(housing.start.sum(dtype=np.float64))
        after = Ranged(*(before + one for one in people))
        sentences.append(f"That takes it from {count(Ranged(before))} to {count(after)}.")
    if lost and new + lost >= 0.5:
        sentences.append(f"That is after {count(Ranged(lost))} have left the zones that shrink.")
    if infill:
        sentences.append(f"Of the new people, {count(Ranged(infill))} move into land that is already built.")
    if km2.value:
        density = figure(max(new + lost - infill, 0) / km2.value / 100)
        sentences.append(f"New land takes {km2.text(' km²')}, at {density} people a hectare.")
    if short:
        sentences.append(f"There is no room for another {count(Ranged(max(short, 1)), ' people')}.")
    ranges = ["Brackets hold 80% ranges."] * (km2.high > km2.low)
    report.callout("People and homes", " ".join([*sentences, *ranges, BY_RULE]))
    report.table(("About", "What is assumed", "Whose"), run.assumptions)
