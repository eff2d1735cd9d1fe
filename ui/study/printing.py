"""What a study puts on its printed page."""

from __future__ import annotations

from typing import Any

from ..curve import area_text
from ..resources import tr
from .backdrop import START
from .parameters import current_runs, for_comparison, is_current
from .proposing import LINES, kind_of
from .record import FinishedRun, PanelStudy, layer_of
from .showing import marks

Runs = list[tuple[str, FinishedRun]]


def default_title(study: PanelStudy) -> str:
    year = study.baseline.given().get("END_YEAR") if study.baseline else None
    return tr("Urban growth to {}").format(year) if year else tr("Urban growth")


def maps_of(study: PanelStudy, runs: Runs, view: str) -> list[tuple[str, list[Any]]]:
    """Each run's caption and layers, from the top down. `view` is probability or result."""
    roads = [layer for layer in study.layers("ROADS") if kind_of(layer) == LINES]
    town = study.baseline.layer(START) if study.baseline and view == "probability" else None
    maps = []
    for name, outcome in runs:
        caption = tr("{name}: {area} km² new").format(name=name, area=area_text(outcome.values["BUILT_KM2"]))
        changes = [layer_of(key) for one in study.scenarios if one.outcome is outcome for key in marks(one)]
        maps.append((caption, [*filter(None, changes), *roads, outcome.layer(view), *filter(None, [town])]))
    return maps


def comparison_of(study: PanelStudy, runs: Runs) -> str:
    """How these runs differ, if they are the very ones that have been compared."""
    compared = study.comparison
    if compared and runs == current_runs(study) and is_current(compared, for_comparison, study):
        return " ".join([compared.values["SUMMARY"], *compared.warnings])
    return ""


def findings_of(study: PanelStudy, runs: Runs) -> list[str]:
    """A line for each serious finding in these runs. One that only a scenario has says which."""
    common = study.baseline.serious() if study.baseline else []
    texts = (text if text in common else f"{name}: {text}" for name, outcome in runs for text in outcome.serious())
    return [tr("Warning: {}").format(text) for text in dict.fromkeys(texts)]


def statement_of(study: PanelStudy, runs: Runs) -> str:
    """How far to trust these runs. Every scenario has its baseline's skill."""
    skill = str(runs[0][1].values["STATEMENT"])
    if any(outcome is not study.baseline for _, outcome in runs):
        skill += " " + tr("What the scenarios change is assumed, and has not been tested.")
    return "\n".join([*findings_of(study, runs), skill])
