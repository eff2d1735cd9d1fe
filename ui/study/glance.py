"""What kind of values a raster holds, from a quick look at its middle."""

from __future__ import annotations

from enum import Enum, auto
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import qgis.core as q

TYPES = {1: "u1", 2: "u2", 3: "i2", 4: "u4", 5: "i4", 6: "f4", 7: "f8", 14: "i1"}
"""NumPy's type for each Qgis.DataType."""
_READ, _KEPT, _MOST_CLASSES = 3000, 300, 45
"""The cells a side that are looked at, and that are kept of those."""


class Holds(Enum):
    MASK = auto()
    CLASSES = auto()
    YEARS = auto()
    QUANTITY = auto()


class Glance(NamedTuple):
    holds: Holds
    low: float
    high: float


def glance_at(layer: Any) -> Glance | None:
    """None for anything but a raster file of one band that has data there."""
    if not isinstance(layer, q.QgsRasterLayer) or layer.providerType() != "gdal" or layer.bandCount() != 1:
        return None
    return _glance(layer, layer.source())


@lru_cache(maxsize=8)
def _glance(layer: Any, source: str) -> Glance | None:
    box = layer.extent()
    box.scale(min(_READ / max(layer.width(), layer.height(), 1), 1))
    side = min(_KEPT, layer.width()), min(_KEPT, layer.height())
    block = layer.dataProvider().block(1, box, *side)
    if not block.isValid() or int(block.dataType()) not in TYPES:
        return None
    values, places = np.unique(np.frombuffer(bytes(block.data()), TYPES[int(block.dataType())]), return_index=True)
    values = (
        values[np.isfinite(values) & (values > -9000)]
        if len(values) > 256
        else values[
            [
                bool(np.isfinite(one)) and not block.isNoData(*divmod(int(at), side[0]))
                for one, at in zip(values, places)
            ]
        ]
    )
    values = values[values != block.noDataValue()] if block.hasNoDataValue() else values
    if not len(values):
        return None
    marked = values[values != 0]
    if len(marked) <= 1:
        holds = Holds.MASK
    elif (values % 1).any():
        holds = Holds.QUANTITY
    elif marked[0] >= 1500 and marked[-1] < 2200 and len(marked) < len(values):
        holds = Holds.YEARS
    else:
        holds = Holds.CLASSES if len(values) <= _MOST_CLASSES else Holds.QUANTITY
    return Glance(holds, float(values[0]), float(values[-1]))
