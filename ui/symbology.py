"""Styling and naming the layers that a tool loads into the project."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsProcessingLayerPostProcessorInterface
from qgis.PyQt.QtCore import QTimer

from .layer_tree import RunMark, file_in_group, show_latest, tick_one_view, unused_name

_TITLE, _GROUP = "urban_growth/title", "urban_growth/group"
"""The names that we gave a layer and its group. Any other is the user's."""


@dataclass(frozen=True)
class Map:
    """How to show a file that a run wrote."""

    title: str
    rank: int
    role: str


class Presenter(QgsProcessingLayerPostProcessorInterface):
    """Processing ignores a result's .qml file, so this loads it."""

    _waiting: ClassVar[list[Presenter]] = []
    """Without a reference from Python, a post-processor silently never runs."""

    def __init__(self, path: str, shown: Map, run: RunMark) -> None:
        super().__init__()
        self._style, self._map, self._run = Path(path).with_suffix(".qml"), shown, run
        self._waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if self._style.exists():
            layer.loadNamedStyle(str(self._style))
            layer.triggerRepaint()
        load_metadata(layer, self._style)
        layer.setCustomProperty(_TITLE, self._map.title)
        self._run.mark(layer, self._map.rank, self._map.role)
        project, layer_id = context.project(), layer.id()
        if project and not self._arrange(project, layer_id):  # some versions of QGIS make its node afterwards
            QTimer.singleShot(0, lambda: self._arrange(project, layer_id))

    def _arrange(self, project: Any, layer_id: str) -> bool:
        root = project.layerTreeRoot()
        node = root.findLayer(layer_id)
        if node is None:
            return False
        project.mapLayer(layer_id).setCustomProperty(_GROUP, file_in_group(root, node, self._run))
        tick_one_view(root, self._run)
        show_latest(root)
        return True


def load_metadata(layer: Any, path: Path) -> None:
    """From the .qmd file beside `path`, which Processing ignores too."""
    if path.with_suffix(".qmd").exists():
        layer.loadNamedMetadata(str(path.with_suffix(".qmd")))


def present(details: Any, path: str, shown: Map, run: RunMark) -> None:
    """Set up the `QgsProcessingContext.LayerDetails` of a layer that will be loaded."""
    details.name, details.forceName = shown.title, True
    details.setPostProcessor(Presenter(path, shown, run))


def present_again(project: Any, layers: dict[Path, list[Any]], maps: dict[Path, Map], run: RunMark) -> None:
    """Give layers that now show a new run its names, and bring them into view. Names that the user chose stay."""
    root = project.layerTreeRoot()
    for path, shown in maps.items():
        for layer in layers.get(path, []):
            load_metadata(layer, path)
            if layer.name() == layer.customProperty(_TITLE):
                layer.setName(shown.title)
                layer.setCustomProperty(_TITLE, shown.title)
            if layer.customProperty(_GROUP):
                run.mark(layer, shown.rank, shown.role)
    nodes = run.nodes(root)
    if nodes:
        _take_over_group(root, nodes, run)
        if not any(node.itemVisibilityChecked() for node in nodes):
            tick_one_view(root, run)
        show_latest(root)


def _take_over_group(root: Any, nodes: list[Any], run: RunMark) -> None:
    """Unless it also holds results of the earlier run."""
    for group in (node.parent() for node in nodes if node.parent() is not root):
        ours = [node for node in group.findLayers() if node.layer() and node.layer().customProperty(_GROUP)]
        if all(node in nodes for node in ours):
            if all(node.layer().customProperty(_GROUP) == group.name() for node in ours):
                group.setName(unused_name(run.heading, root, group))
                for node in ours:
                    node.layer().setCustomProperty(_GROUP, group.name())
            run.adopt(group)
            return
