"""The names under which learning models know the drivers of growth, and what people call them.

A name is a group, a colon and any detail, such as "slope:", "cover:3 nearby" or "driver:soil". Model files keep them.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Protocol

import numpy as np

from ..landscape import COVER, DRIVER, ELEVATION, Landscape

RECENCY = "Nearness to recent growth"
GROUPS = {
    "near": "Urban density nearby",
    "wide": "Urban density further off",
    "potential": "Gravity potential",
    "distance": "Distance to urban land",
    "roads": "Distance to roads",
    "slope": "Slope",
    ELEVATION: "Elevation",
    COVER: "Land cover",
}
_MOST_CLASSES = 10


def group_of(name: str) -> str:
    """What a report calls the group of a driver or feature. Each of the user's drivers is a group of its own."""
    group, _, detail = name.partition(":")
    return detail if group == DRIVER else GROUPS[group]


def driver_names(land: Landscape) -> list[str]:
    """The drivers that a landscape has. Of its land cover, only the commonest classes of open land are taken."""
    names = ["roads:"] * bool(land.roads) + ["slope:"] * (land.slope is not None)
    names += [f"{ELEVATION}:"] * (ELEVATION in land.layers)
    if COVER in land.layers:
        codes, counts = np.unique(land.layers[COVER][land.valid & ~land.urban], return_counts=True)
        common = np.sort(codes[np.argsort(-counts, kind="stable")[: _MOST_CLASSES if len(codes) > 1 else 0]])
        names += [f"{COVER}:{code}{where}" for code in common for where in ("", " nearby")]
    return names + [name for name in land.layers if name.startswith(f"{DRIVER}:")]


def is_driver(name: str) -> bool:
    """Whether `driver_names` could give this name, for some landscape."""
    return bool(re.fullmatch(rf"(roads|slope|{ELEVATION}):|{COVER}:-?\d+( nearby)?|{DRIVER}:.+", name, re.DOTALL))


class LayerCheck(Protocol):
    """Holds a stored model to the layers that a run was given."""

    def matched(self, features: Sequence[str], optional: Sequence[str] = ()) -> list[str]:
        """The model's `features` by the names of the layers given. Raises UserError if one of those is lacking."""

    def need_history(self) -> None:
        """Warn if there is only one map, for a model that learned from recent growth."""
