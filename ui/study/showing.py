"""Which run the map shows."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsLayerTree, QgsProject

from .backdrop import START, VEIL
from .parameters import current_comparison, current_runs
from .record import OWN, FinishedRun, PanelScenario, PanelStudy, layer_of


def tick(layer_ids: Iterable[str], on: bool) -> None:
    root = QgsProject.instance().layerTreeRoot()
    for node in filter(None, map(root.findLayer, layer_ids)):
        if on:
            node.setItemVisibilityCheckedParentRecursive(True)
        else:
            node.setItemVisibilityChecked(False)


def drawn(scenario: PanelScenario) -> list[str]:
    return [key for key in scenario.changes if layer_of(key) and layer_of(key).customProperty(OWN)]


def marks(scenario: PanelScenario) -> list[str]:
    """The layers that show its changes. Outlines hide no growth, so the run's own map of them is only for the rest."""
    own = drawn(scenario)
    picked = scenario.outcome and len(own) < len(scenario.changes)
    return [*own, scenario.outcome.layers.get("changes", "")] if scenario.outcome and picked else own


def _stands_on(outcome: FinishedRun, baseline: FinishedRun) -> bool:
    return outcome is baseline or outcome.given().get("BASELINE") == Path(baseline.folder).name


def show(study: PanelStudy, scenario: PanelScenario | None) -> None:
    """A scenario with its changes, over the baseline if it has not been run. None is the baseline alone."""
    for outcome in filter(None, (study.baseline, study.comparison, *(one.outcome for one in study.scenarios))):
        tick(outcome.layers.values(), False)
    for other in study.scenarios:
        tick((key for key in other.changes if not study.roles.get(key)), False)
    shown = (scenario and scenario.outcome) or study.baseline
    study.shown = next((k for k, one in enumerate(study.scenarios, 1) if one is scenario), 0)
    if shown:
        layer = (difference_of(study, scenario) if study.show_differences else None) or shown.main()
        tick([layer.id()] if layer else [], True)
    if shown and study.baseline and _stands_on(shown, study.baseline):  # an older run lies under the new backdrop
        tick((study.baseline.layers.get(name, "") for name in (START, VEIL)), True)
    if scenario:
        tick([*scenario.changes, *marks(scenario)], True)


def show_chosen(study: PanelStudy) -> None:
    show(study, study.chosen)


def difference_of(study: PanelStudy, scenario: PanelScenario | None) -> Any:
    """The map of how a scenario differs from the baseline, if they have been compared as they stand."""
    compared, runs = current_comparison(study), [run for _, run in current_runs(study)]
    number = next((k for k, run in enumerate(runs) if scenario and run is scenario.outcome), 0)
    return compared.difference(number) if compared and number else None


def discard(outcome: FinishedRun | None) -> None:
    """Take a run that has been replaced off the map. Its files stay."""
    if outcome:
        remove_layers(outcome.layers.values())


def remove_layers(layer_ids: Iterable[str]) -> None:
    """With their group, if that leaves it empty."""
    project = QgsProject.instance()
    root = project.layerTreeRoot()
    for key in [key for key in layer_ids if layer_of(key)]:
        node = root.findLayer(key)
        group = node.parent() if node else root
        project.removeMapLayer(key)
        if group is not root and QgsLayerTree.isGroup(group) and not group.children():
            group.parent().removeChildNode(group)
