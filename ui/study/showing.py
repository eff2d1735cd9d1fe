"""Which run the map shows."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsLayerTree, QgsPalettedRasterRenderer, QgsProject

from ..resources import tr
from .record import OWN, Outcome, Scenario, Study, layer_of

START = "start"
"""Among the baseline's layers, the one of the land that is urban at the start."""


def tick(layer_ids: Iterable[str], on: bool) -> None:
    root = QgsProject.instance().layerTreeRoot()
    for node in filter(None, map(root.findLayer, layer_ids)):
        if on:
            node.setItemVisibilityCheckedParentRecursive(True)
        else:
            node.setItemVisibilityChecked(False)


def drawn(scenario: Scenario) -> list[str]:
    return [key for key in scenario.changes if layer_of(key) and layer_of(key).customProperty(OWN)]


def marks(scenario: Scenario) -> list[str]:
    """The layers that show its changes. Outlines hide no growth, so the run's own map of them is only for the rest."""
    own = drawn(scenario)
    picked = scenario.outcome and len(own) < len(scenario.changes)
    return [*own, scenario.outcome.layers.get("changes", "")] if scenario.outcome and picked else own


def add_start(baseline: Outcome) -> None:
    """A second view of its result, without which the town would be a hole in the map of chances."""
    project, result = QgsProject.instance(), baseline.layer("result")
    node = project.layerTreeRoot().findLayer(baseline.layers.get("result", ""))
    if node is None or not isinstance(result.renderer(), QgsPalettedRasterRenderer):
        return
    town, urban = result.clone(), [entry for entry in result.renderer().classes() if entry.value == 1]
    town.setRenderer(QgsPalettedRasterRenderer(town.dataProvider(), 1, urban))
    town.setName(tr("Urban at the start"))
    project.addMapLayer(town, False)
    node.parent().addLayer(town).setExpanded(False)
    baseline.layers[START] = town.id()


def show(study: Study, scenario: Scenario | None) -> None:
    """A scenario with its changes, over the baseline if it has not been run. None is the baseline alone."""
    for outcome in filter(None, (study.baseline, study.comparison, *(one.outcome for one in study.scenarios))):
        tick(outcome.layers.values(), False)
    for other in study.scenarios:
        tick((key for key in other.changes if not study.roles.get(key)), False)
    shown = (scenario and scenario.outcome) or study.baseline
    if shown:
        tick([shown.layers.get("probability", "")], True)
    if study.baseline:
        tick([study.baseline.layers.get(START, "")], True)
    if scenario:
        tick([*scenario.changes, *marks(scenario)], True)


def discard(outcome: Outcome | None) -> None:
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
