"""Noticing that the shapes of a layer have been edited, whether or not the edits are saved."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterable
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt import sip

_MOST_FEATURES = 5000
"""Reading a larger layer after each edit would stall the panel."""
_DIGEST = "urban_growth_digest"
"""A property of the layer's object, so it is never saved with the project."""
_EDITS = ("geometryChanged", "featureAdded", "featureDeleted", "attributeValueChanged", "afterRollBack", "dataChanged")


def digests(layer_ids: Iterable[str]) -> dict[str, str]:
    """A fingerprint of each of these that is a small vector layer in a file or in memory."""
    layers = {key: QgsProject.instance().mapLayer(key) for key in layer_ids}
    return {key: _digest(layer) for key, layer in layers.items() if _is_small(layer)}


def _is_small(layer: Any) -> bool:
    local = isinstance(layer, QgsVectorLayer) and layer.providerType() in ("ogr", "memory")
    return local and layer.isValid() and 0 <= layer.featureCount() <= _MOST_FEATURES


def _digest(layer: Any) -> str:
    """Saving gives new features their ids, so those and the order do not count."""
    if not layer.property(_DIGEST):
        kept = [k for k in layer.attributeList() if k not in layer.primaryKeyAttributes()]
        rows = sorted(one.geometry().asWkt(7) + repr([str(one[k]) for k in kept]) for one in layer.getFeatures())
        layer.setProperty(_DIGEST, hashlib.sha256("".join(rows).encode()).hexdigest()[:16])
    return str(layer.property(_DIGEST))


class ShapeWatcher:
    """Calls `edited` after an edit to any layer that it has been told to `watch`."""

    def __init__(self, edited: Callable[[], None]) -> None:
        self._edited = edited
        self._slots: dict[Any, Callable[..., None]] = {}

    def watch(self, layers: Iterable[Any]) -> None:
        self._slots = {layer: slot for layer, slot in self._slots.items() if not sip.isdeleted(layer)}
        for layer in [one for one in layers if isinstance(one, QgsVectorLayer) and one not in self._slots]:

            def slot(*_: Any, layer: Any = layer) -> None:
                layer.setProperty(_DIGEST, "")
                self._edited()

            self._slots[layer] = slot
            layer.setProperty(_DIGEST, "")
            for name in (*_EDITS, "subsetStringChanged"):
                getattr(layer, name).connect(slot)

    def close(self) -> None:
        for layer, slot in self._slots.items():
            for name in () if sip.isdeleted(layer) else (*_EDITS, "subsetStringChanged"):
                getattr(layer, name).disconnect(slot)
        self._slots = {}
