"""Styling, naming and grouping the layers that a tool loads into the project."""

from __future__ import annotations

from itertools import chain, count
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsProcessingLayerPostProcessorInterface

_ORDER = "urban_growth/order"
_TITLE, _GROUP = "urban_growth/title", "urban_growth/group"
"""The names that we gave a layer and its group. Any other is the user's."""


class Presenter(QgsProcessingLayerPostProcessorInterface):
    """Processing ignores a result's .qml file, so this loads it."""

    _waiting: ClassVar[list[Presenter]] = []
    """Without a reference from Python, a post-processor silently never runs."""

    def __init__(self, path: str, title: str, group: str, order: int, grouped: bool) -> None:
        super().__init__()
        self._style, self._group, self._order = Path(path).with_suffix(".qml"), group, order
        self._title, self._grouped = title, grouped
        self._waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if self._style.exists():
            layer.loadNamedStyle(str(self._style))
            layer.triggerRepaint()
        load_metadata(layer, self._style)
        layer.setCustomProperty(_TITLE, self._title)
        layer.setCustomProperty(_GROUP, self._group)
        root = context.project().layerTreeRoot() if context.project() else None
        node = root.findLayer(layer.id()) if root is not None and not self._grouped else None
        if root is None or node is None:
            return
        group = root.findGroup(self._group)
        group = root.insertGroup(0, self._group) if group is None else group
        moved = node.clone()
        moved.setCustomProperty(_ORDER, self._order)
        orders = [other.customProperty(_ORDER, None) for other in group.children()]  # `node` may be among them
        above = [place + 1 for place, order in enumerate(orders) if isinstance(order, int) and order > self._order]
        group.insertChildNode(max(above, default=0), moved)
        node.parent().removeChildNode(node)


def load_metadata(layer: Any, path: Path) -> None:
    """From the .qmd file beside `path`, which Processing ignores too."""
    if path.with_suffix(".qmd").exists():
        layer.loadNamedMetadata(str(path.with_suffix(".qmd")))


def group_names(project: Any) -> set[str]:
    """The names of the project's top groups that hold layers."""
    groups = project.layerTreeRoot().findGroups() if project else []
    return {group.name() for group in groups if group.findLayers()}


def unused_name(name: str, taken: set[str]) -> str:
    """A second run gets a group of its own, or its layers could not be told from the first's."""
    return next(one for one in chain([name], (f"{name} ({k})" for k in count(2))) if one not in taken)


def present(details: Any, path: str, title: str, group: str, order: int) -> None:
    """Set up the `QgsProcessingContext.LayerDetails` of a layer that will be loaded. The highest `order` is on top."""
    details.name, details.forceName = title, True
    groups_itself = hasattr(details, "groupName")  # from QGIS 3.32
    if groups_itself:
        details.groupName, details.layerSortKey = group, order
    details.setPostProcessor(Presenter(path, title, group, order, groups_itself))


def retitle(project: Any, layers: dict[Path, list[Any]], titles: dict[Path, str], heading: str) -> str | None:
    """Give layers that show a new run, and their group, its names. Names that the user chose stay.

    Returns the name of the group, unless there is none or it also holds results of the earlier run.
    """
    root, groups = project.layerTreeRoot(), []
    refreshed = {layer.id() for found in layers.values() for layer in found}
    for path, title in titles.items():
        for layer in layers.get(path, []):
            load_metadata(layer, path)
            if layer.name() == layer.customProperty(_TITLE):
                layer.setName(title)
                layer.setCustomProperty(_TITLE, title)
            node = root.findLayer(layer.id())
            if node is not None and node.parent().parent() is not None and layer.customProperty(_GROUP):
                groups.append(node.parent())
    for group in groups:
        ours = [node.layer() for node in group.findLayers() if node.layer() and node.layer().customProperty(_GROUP)]
        if all(layer.id() in refreshed for layer in ours):
            if all(layer.customProperty(_GROUP) == group.name() for layer in ours):
                group.setName(unused_name(heading, group_names(project) - {group.name()}))
                for layer in ours:
                    layer.setCustomProperty(_GROUP, group.name())
            return str(group.name())
    return None
