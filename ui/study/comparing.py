"""Comparing a study's runs, for the map and for the brief."""

from __future__ import annotations

from typing import Callable

from ..language import tr
from .parameters import current_comparison, current_runs, for_comparison
from .record import TABLE_FILE, FinishedRun, PanelStudy
from .session import Session
from .showing import discard, show_chosen


def needs_comparing(study: PanelStudy) -> bool:
    """Whether a brief would lack its tables or its maps of differences. Version 0.3 made no such maps."""
    runs, compared = current_runs(study), current_comparison(study)
    if compared is None:
        return len(runs) > 1 or bool(runs and set(for_comparison(study)) - {"PROBABILITIES"})
    return not (compared.file(TABLE_FILE).is_file() and all(map(compared.difference, range(1, len(runs)))))


def compare(session: Session, step: str, then: Callable[[], None]) -> None:
    study = session.study

    def keep(outcome: FinishedRun) -> None:
        discard(study.comparison)
        study.comparison = outcome
        show_chosen(study)
        then()

    session.run("compare", tr("Comparing…"), lambda: for_comparison(study), keep, step)
