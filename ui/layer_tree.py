"""Where a run's layers go in the Layers panel, and which are ticked, so that the canvas shows the latest run alone."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, count
from typing import Any, ClassVar
from uuid import uuid4

import qgis.core as q
from qgis.PyQt.QtCore import Qt

_RUN, _RANK, _ROLE = "urban_growth/run", "urban_growth/rank", "urban_growth/role"
DATA, PART, VIEW = "data", "part", "view"
"""A layer's role. Data is for later runs to use, and stays ticked. A run's parts make one map together. Its views
each show the same land in another way, so only one is ticked."""


class RunMark:
    """Marks the layers and the group of one run, also in a saved project."""

    _numbers: ClassVar[dict[str, int]] = {}
    """This session's runs, in the order in which they ended. A model's are loaded in any order."""

    def __init__(self, heading: str) -> None:
        self.heading, self.id = heading, uuid4().hex
        self._numbers[self.id] = len(self._numbers) + 1

    def mark(self, layer: Any, rank: int, role: str) -> None:
        """The highest `rank` is on top."""
        for key, value in ((_RUN, self.id), (_RANK, rank), (_ROLE, role)):
            layer.setCustomProperty(key, value)

    def adopt(self, group: Any) -> None:
        group.setCustomProperty(_RUN, self.id)

    def nodes(self, root: Any) -> list[Any]:
        """Its layers' nodes, from the highest rank down."""
        return sorted((node for node in root.findLayers() if _of(node, _RUN) == self.id), key=_rank, reverse=True)

    @classmethod
    def number(cls, node: Any) -> int:
        """0 for what is older than this session, or the user's."""
        return cls._numbers.get(_of(node, _RUN), 0)


def _of(node: Any, key: str) -> Any:
    holder = node.layer() if q.QgsLayerTree.isLayer(node) else node
    return None if holder is None else holder.customProperty(key, None)


def _rank(node: Any) -> int:
    return int(_of(node, _RANK) or 0)


def is_result(node: Any) -> bool:
    """Whether a run loaded this layer as something to look at."""
    return _of(node, _ROLE) in (PART, VIEW)


def is_backdrop_of(node: Any, layer: Any) -> bool:
    """Whether it is a part of that layer's run, such as the scenario's changes."""
    return bool(_of(node, _ROLE) == PART and _of(node, _RUN) == layer.customProperty(_RUN))


def _groups(parent: Any) -> Iterator[Any]:
    for child in filter(q.QgsLayerTree.isGroup, parent.children()):
        yield child
        yield from _groups(child)


def unused_name(name: str, root: Any, own: Any = None) -> str:
    """One that no group has but `own`, or two runs could not be told apart."""
    taken = {group.name() for group in _groups(root) if group is not own}
    return next(one for one in chain([name], (f"{name} ({k})" for k in count(2))) if one not in taken)


def file_in_group(root: Any, node: Any, run: RunMark) -> str:
    """Move a marked layer's node to its run's group, and return that group's name."""
    group = next((group for group in _groups(root) if _of(group, _RUN) == run.id), None)
    if group is None:
        for empty in [one for one in _groups(root) if _of(one, _RUN) and not one.children()]:
            empty.parent().removeChildNode(empty)
        group = q.QgsLayerTreeGroup(unused_name(run.heading, root))
        run.adopt(group)
        _insert(root, group, node.layerId())
        node = root.findLayer(node.layerId())
    others = [other for other in group.children() if other is not node]
    above = [other for other in others if _of(other, _RUN) and _rank(other) > _rank(node)]
    _move(node, group, group.children().index(above[-1]) + 1 if above else 0)
    return str(group.name())


def _move(node: Any, parent: Any, index: int) -> None:
    """The copy comes first, as QGIS drops a layer that has no node."""
    parent.insertChildNode(index, node.clone())
    node.parent().removeChildNode(node)


def _insert(root: Any, group: Any, arriving: str) -> None:
    """Over everything that would cover it, but under the lines, and under the later steps of the same model."""
    later = [other for other in _groups(root) if RunMark.number(other) > RunMark.number(group)]
    if later:
        parent = later[-1].parent()
        parent.insertChildNode(parent.children().index(later[-1]) + 1, group)
        return
    passed: list[Any] = []
    for node in root.findLayers():
        if node.layerId() == arriving:
            continue
        if (_of(node, _RUN) and _of(node.parent(), _RUN)) or (node.isVisible() and covers(node.layer())):
            while node.parent() is not root and not any(one in passed for one in node.parent().findLayers()):
                node = node.parent()
            node.parent().insertChildNode(node.parent().children().index(node), group)
            return
        if node.isVisible():
            passed.append(node)
    root.addChildNode(group)


def covers(layer: Any) -> bool:
    """Whether it hides what is under it, as lines, points and outlines do not."""
    if not isinstance(layer, q.QgsVectorLayer):
        return layer is not None
    if layer.geometryType() != q.QgsWkbTypes.GeometryType.PolygonGeometry or layer.renderer() is None:
        return False
    symbols = layer.renderer().symbols(q.QgsRenderContext())
    return not symbols or any(_fills(part) for symbol in symbols for part in symbol.symbolLayers())


def _fills(part: Any) -> bool:
    if isinstance(part, q.QgsSimpleFillSymbolLayer):
        return bool(part.brushStyle() != Qt.BrushStyle.NoBrush and part.color().alpha())
    return isinstance(part, q.QgsFillSymbolLayer)


def _is_line(node: Any) -> bool:
    layer = node.layer()
    return isinstance(layer, q.QgsVectorLayer) and layer.geometryType() == q.QgsWkbTypes.GeometryType.LineGeometry


def _lift_lines(root: Any, group: Any) -> None:
    """Move the visible lines that the group would cover to just above it. A group of nothing else moves whole."""
    while True:
        nodes = root.findLayers()
        below = nodes[nodes.index(group.findLayers()[-1]) + 1 :]
        node = next((one for one in below if one.isVisible() and _is_line(one) and not is_result(one)), None)
        if node is None:
            return
        while node.parent() is not root and not any(covers(one.layer()) for one in node.parent().findLayers()):
            if group in _groups(node.parent()):
                break
            node = node.parent()
        _move(node, group.parent(), group.parent().children().index(group))


def tick_one_view(root: Any, run: RunMark) -> None:
    """Its top view, and all else that is no view. QGIS's 3D view needs its blocks ticked too."""
    views = [node for node in run.nodes(root) if _of(node, _ROLE) == VIEW]
    for node in views:
        ticked = node is views[0] or node.layer().renderer3D() is not None
        node.setItemVisibilityChecked(ticked)
        node.setExpanded(ticked)


def show_latest(root: Any) -> None:
    """Untick every other run's results. The user's layers, and data, keep their ticks."""
    nodes = root.findLayers()
    latest = max(map(RunMark.number, nodes), default=0)
    for node in nodes:
        group = node.parent()
        if RunMark.number(node) == latest:
            if node.itemVisibilityChecked():
                node.setItemVisibilityCheckedParentRecursive(True)
        elif is_result(node):
            whole = _of(group, _RUN) and all(
                is_result(one) and RunMark.number(one) != latest for one in group.findLayers()
            )
            (group if whole else node).setItemVisibilityChecked(False)
            (group if whole else node).setExpanded(False)
    for group in [one for one in _groups(root) if RunMark.number(one) == latest]:
        if any(map(is_result, group.findLayers())):
            group.setExpanded(True)
            _lift_lines(root, group)
