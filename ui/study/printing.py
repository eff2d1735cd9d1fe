"""What a study puts on its printed page."""

from __future__ import annotations

from typing import Any

from ..curve import area_text
from ..resources import tr
from .parameters import current_runs, for_comparison, is_current
from .proposing import LINES, kind_of
from .record import Outcome, Study

Runs = list[tuple[str, Outcome]]


def default_title(study: Study) -> str:
    year = study.baseline.given().get("END_YEAR") if study.baseline else None
    return tr("Urban growth to {}").format(year) if year else tr("Urban growth")


def maps_of(study: Study, runs: Runs, view: str) -> list[tuple[str, list[Any]]]:
    """Each run's caption and layers, from the top down. `view` is probability or result."""
    roads = [layer for layer in study.layers("ROADS") if kind_of(layer) == LINES]
    maps = []
    for name, outcome in runs:
        caption = tr("{name}: {area} km² new").format(name=name, area=area_text(outcome.values["BUILT_KM2"]))
        maps.append((caption, [*filter(None, [outcome.layer("changes")]), *roads, outcome.layer(view)]))
    return maps


def statement_of(study: Study, runs: Runs) -> str:
    """What the comparison found, if it is of these very runs, and then how far to trust them."""
    parts = []
    if study.comparison and runs == current_runs(study) and is_current(study.comparison, for_comparison, study):
        parts.append(study.comparison.values["SUMMARY"])
    skill = runs[0][1].values["STATEMENT"]
    if any(outcome is not study.baseline for _, outcome in runs):
        skill += " " + tr("What the scenarios change is assumed, and has not been tested.")
    return "\n".join([*parts, skill])
