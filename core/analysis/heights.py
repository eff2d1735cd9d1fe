"""Measures of a map of floors, and its class a to e after Benguigui, Czamanski and Roth (2008).

The paper classifies by eye. The rule here gives its examples their published classes.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Array
from .labelling import label

TALL = 20
"""Floors. Middling buildings have at least half as many, and low ones at most a quarter."""
LEAST_CLUSTER = 9
"""The cells that make a group of tall buildings a district."""
CLASSES = {
    "a": "low, with hardly any tall building",
    "b": "scattered tall buildings",
    "c": "separate clusters of tall buildings",
    "d": "tall districts that join across the map",
    "e": "hardly any low or empty land",
}
_RAGGED_SPAN = 0.9
"""An area that is not a rectangle has no opposite edges, so crossing this much of it counts as joining them."""


@dataclass(frozen=True, eq=False)
class HeightProfile:
    """Shares are of the valid cells, empty ones included."""

    histogram: Array
    """The share at 0, 1, 2 and more floors."""
    low_share: float
    tall_share: float
    tall_sizes: Array
    """The cells in each 8-connected cluster of tall cells."""
    span: float
    """How far across or down the area the widest cluster of middling and tall cells reaches, from 0 to 1."""
    percolates: bool

    @property
    def mean_floors(self) -> float:
        return float(self.histogram @ np.arange(len(self.histogram)))

    @property
    def built_share(self) -> float:
        return float(self.histogram[1:].sum())

    @property
    def tallest_floors(self) -> int:
        return len(self.histogram) - 1

    @property
    def clustered_share(self) -> float:
        """Of the tall cells, those in clusters of LEAST_CLUSTER or more."""
        return float(self.tall_sizes[self.tall_sizes >= LEAST_CLUSTER].sum() / max(self.tall_sizes.sum(), 1))

    @property
    def height_class(self) -> str:
        if self.low_share < 0.15:
            return "e"
        if self.tall_share < 0.008:
            return "a"
        if self.clustered_share < 0.2:
            return "b"
        return "d" if self.percolates else "c"


def histogram(floors: Array, valid: Array) -> Array:
    """The share of the valid cells at each whole number of floors, from 0 to the tallest."""
    return np.bincount(floors[valid].astype(np.intp)) / np.count_nonzero(valid)


def tall_clusters(floors: Array, valid: Array, tall: float = TALL) -> Array:
    """The number, from 1, of each tall cell's 8-connected cluster; 0 elsewhere."""
    return label(valid & (floors >= tall), 8).labels


def height_profile(floors: Array, valid: Array, tall: float = TALL) -> HeightProfile:
    """`valid` must hold a cell."""
    shares = histogram(floors, valid)
    levels = np.arange(len(shares))
    area = ndimage.find_objects(valid.view(np.uint8))[0]
    boxes = ndimage.find_objects(tall_clusters(floors, valid, tall / 2))
    span = max((_length(side) / _length(whole) for box in boxes for side, whole in zip(box, area)), default=0.0)
    return HeightProfile(
        shares,
        float(shares[levels <= tall / 4].sum()),
        float(shares[levels >= tall].sum()),
        np.bincount(tall_clusters(floors, valid, tall).ravel())[1:],
        span,
        span >= (1 if valid[area].all() else _RAGGED_SPAN),
    )


def _length(side: slice) -> int:
    return side.stop - side.start
