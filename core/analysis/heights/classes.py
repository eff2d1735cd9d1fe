"""Measures of a map of floors, and its class a to e after Benguigui, Czamanski and Roth (2008).

The paper classifies by eye. The rule here gives its examples their published classes.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...arrays import Array
from ..labelling import label

TALL = 20
"""The fewest floors of a tall building. Middling ones have at least half as many, and low ones at most a quarter."""
LEAST_CLUSTER = 9
"""The fewest cells that make a group of tall buildings a district."""
CLASSES = {
    "a": "low, with hardly any tall building",
    "b": "scattered tall buildings",
    "c": "separate clusters of tall buildings",
    "d": "tall districts that join across the map",
    "e": "hardly any low or empty land",
}
GROUPS = ("low", "medium", "tall")
"""The groups of buildings by height, as on the paper's map of Tel Aviv (Fig. 19)."""
_RAGGED_SPAN = 0.9
"""The share of an area that a cluster must cross to percolate, where it is no rectangle and has no opposite edges."""


@dataclass(frozen=True, eq=False)
class HeightProfile:
    """The measures of a map of floors that decide its class. Shares are of the valid cells, empty ones included."""

    histogram: Array
    """The share of cells with each number of floors, from 0 to the tallest."""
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
        """The share of the tall cells that are in clusters of LEAST_CLUSTER or more."""
        return _clustered_share(self.tall_sizes)

    @property
    def height_class(self) -> str:
        return _class_of(self.low_share, self.tall_share, lambda: self.clustered_share, lambda: self.percolates)


def _class_of(low: float, tall: float, clustered: Callable[[], float], percolates: Callable[[], bool]) -> str:
    """The class a to e, from the shares of low and tall cells. Clusters are measured only if they decide it."""
    if low < 0.15:
        return "e"
    if tall < 0.008:
        return "a"
    if clustered() < 0.2:
        return "b"
    return "d" if percolates() else "c"


def height_class(floors: Array, valid: Array, tall: float = TALL) -> str:
    """The class a to e of a map of floors, as `height_profile` gives it, but skipping the measures not needed."""
    return _class_of(
        _share(floors <= int(tall / 4), valid),
        _share(floors >= tall, valid),
        lambda: _clustered_share(label(valid & (floors >= tall), 8).sizes),
        lambda: _reach(floors, valid, tall, large_only=True)[1],
    )


def histogram(floors: Array, valid: Array) -> Array:
    """The share of the valid cells at each whole number of floors, from 0 to the tallest."""
    return np.bincount(floors[valid].astype(np.intp)) / np.count_nonzero(valid)


def tall_clusters(floors: Array, valid: Array, tall: float = TALL) -> Array:
    """The number, from 1, of each tall cell's 8-connected cluster; 0 elsewhere."""
    return label(valid & (floors >= tall), 8).labels


def height_profile(floors: Array, valid: Array, tall: float = TALL) -> HeightProfile:
    """Measure a map of floors: its histogram, low and tall shares, and tall clusters. `valid` must hold a cell."""
    return HeightProfile(
        histogram(floors, valid),
        _share(floors <= int(tall / 4), valid),
        _share(floors >= tall, valid),
        label(valid & (floors >= tall), 8).sizes,
        *_reach(floors, valid, tall),
    )


def height_groups(floors: Array, valid: Array, medium: int, tall: int) -> Array:
    """uint8: 0 where empty, and from 1 the cell's place in GROUPS. `medium` and `tall` are their least floors."""
    return (np.digitize(floors, (1, medium, tall)) * valid).astype(np.uint8)


def _share(cells: Array, valid: Array) -> float:
    return float(np.count_nonzero(cells & valid) / np.count_nonzero(valid))


def _clustered_share(sizes: Array) -> float:
    return float(sizes[sizes >= LEAST_CLUSTER].sum() / max(sizes.sum(), 1))


def _reach(floors: Array, valid: Array, tall: float, large_only: bool = False) -> tuple[float, bool]:
    """A profile's `span` and `percolates`. `large_only` skips the clusters with too few cells to cross the area."""
    area = tuple(slice(kept[0], kept[-1] + 1) for kept in (np.flatnonzero(valid.any(axis)) for axis in (1, 0)))
    labels, sizes = label(valid & (floors >= math.ceil(tall / 2)), 8)
    if large_only:
        large = np.r_[False, sizes >= int(_RAGGED_SPAN * min(map(_length, area)))]
        if not large.any():
            return 0.0, False
        labels = (np.cumsum(large) * large).astype(np.int32)[labels]
    boxes = ndimage.find_objects(labels)
    span = max((_length(side) / _length(whole) for box in boxes for side, whole in zip(box, area)), default=0.0)
    return float(span), bool(span >= (1 if valid[area].all() else _RAGGED_SPAN))


def _length(side: slice) -> int:
    return side.stop - side.start
