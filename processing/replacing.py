"""Publishing outputs over files that QGIS has open, and showing the new ones in the same layers."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import qgis.core as q
import qgis.utils
from qgis.PyQt.QtCore import QEventLoop, QTimer

from ..core.framework.publishing import Blocked, Publication
from ..ui.language import tr

_ATTEMPTS = 6
"""A map that was told to stop drawing holds its files until its threads notice."""


def publish_over_layers(publication: Publication, projects: Sequence[Any]) -> dict[Path, list[Any]]:
    """On the main thread. Returns the layers that were refreshed, by the file that they read."""
    targets = publication.targets()

    def find() -> dict[Path, list[Any]]:
        return readers([layer for project in projects for layer in project.mapLayers().values()], targets)

    if not find():
        publication.publish()
        return {}
    with _drawing_stopped():
        attempt = 1
        while True:
            _let_events_run(100)  # never while a layer is released, so that nothing sees it so
            layers = find()
            styles = {path: _style(path) for path in layers}
            try:
                with released(layers):
                    publication.publish()
                break
            except Blocked as blocked:
                drawn = any(blocked.file.name.startswith(path.stem) for path in layers)
                if attempt == _ATTEMPTS or not drawn or isinstance(blocked, _BeingEdited):
                    raise
                attempt += 1
        for path, found in layers.items():
            for layer in found:
                if _style(path) != styles[path]:
                    layer.loadNamedStyle(str(path.with_suffix(".qml")))
                layer.triggerRepaint()
    return layers


class _BeingEdited(Blocked):
    def __init__(self, path: Path, layer: Any) -> None:
        cause = tr("the layer {} has unsaved edits").format(layer.name())
        super().__init__(path, cause, tr("Save the edits to another file or discard them"))


def readers(layers: Iterable[Any], files: Sequence[Path]) -> dict[Path, list[Any]]:
    """The layers that read each of these files, however they spell its path."""
    known = {_canonical(file): file for file in files}
    found: dict[Path, list[Any]] = {}
    for layer in layers:
        if isinstance(layer, (q.QgsRasterLayer, q.QgsVectorLayer)):
            path = q.QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
            if path and _canonical(path) in known:
                found.setdefault(known[_canonical(path)], []).append(layer)
    return found


def _canonical(path: str | Path) -> str:
    return os.path.normcase(os.path.realpath(path))


def _style(path: Path) -> bytes | None:
    try:
        return path.with_suffix(".qml").read_bytes()
    except OSError:
        return None


@contextmanager
def released(layers: dict[Path, list[Any]]) -> Iterator[None]:
    """Within the block these layers have no file open. Call it on the thread that they belong to."""
    for path, found in layers.items():
        for layer in found:
            if isinstance(layer, q.QgsVectorLayer) and layer.isModified():
                raise _BeingEdited(path, layer)
    with ExitStack() as stack:
        for found in layers.values():
            for layer in found:
                stack.enter_context(_without_source(layer))
        yield


@contextmanager
def _without_source(layer: Any) -> Iterator[None]:
    """QGIS keeps a layer's style across a change of source, but not the CRS, encoding or no-data that the user set."""
    vector = isinstance(layer, q.QgsVectorLayer)
    if vector and layer.isEditable():
        layer.rollBack()
    source, name, kind, crs = layer.source(), layer.name(), layer.providerType(), layer.crs()
    provider = layer.dataProvider() if layer.isValid() else None
    own_crs = provider is not None and crs != provider.crs()
    subset = layer.subsetString() if provider is not None and vector else ""
    encoding = provider.encoding() if provider is not None and vector else ""
    nodata = None
    if provider is not None and not vector:
        nodata = provider.userNoDataValues(1), provider.useSourceNoDataValue(1) or not provider.sourceHasNoDataValue(1)
    options = q.QgsDataProvider.ProviderOptions()
    options.transformContext = layer.transformContext()
    if vector:
        layer.removeSelection()  # its numbers would pick other features of the new file
    silent = layer.blockSignals(True)
    try:
        if provider is not None and kind == "ogr":
            provider.reloadData()  # closes the pooled connections, which would outlive the provider
        layer.setDataSource("", name, kind, options)
        yield
    finally:
        layer.blockSignals(silent)
        layer.setDataSource(source, name, kind, options)
        if own_crs:
            layer.setCrs(crs)
        if layer.isValid():
            if encoding and encoding != layer.dataProvider().encoding():
                layer.setProviderEncoding(encoding)
            if subset and not layer.subsetString():
                layer.setSubsetString(subset)
            if nodata:
                layer.dataProvider().setUserNoDataValue(1, nodata[0])
                layer.dataProvider().setUseSourceNoDataValue(1, nodata[1])


@contextmanager
def _drawing_stopped() -> Iterator[None]:
    iface = qgis.utils.iface
    canvases = [canvas for canvas in (iface.mapCanvases() if iface else []) if not canvas.isFrozen()]
    for canvas in canvases:
        canvas.freeze(True)
        canvas.stopRendering()
    try:
        yield
    finally:
        for canvas in canvases:
            canvas.freeze(False)
            canvas.refresh()


def _let_events_run(milliseconds: int) -> None:
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
