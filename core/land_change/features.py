"""What the odds of a transition depend on: the classes round a cell, now and before, and the drivers."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..landscape import DRIVER, ELEVATION, Landscape
from ..models.land_effects import road_access
from ..models.prior.effects import ROAD_REACH, ROADS, SLOPE
from .windows import NONE, window_counts

NOW, BEFORE, OLDER = "now", "before", "older"
"""The keys of a date's map, and of the two before it."""
RADII = (1, 4, 20, 4, 20, 20)
"""Those of the windows: three on the map, one on the map before, and one each on what was gained and lost since."""
PRESENT = 3
"""How many of the windows need no earlier map. Two more follow them all, which hold the cell itself on the two maps."""
LINEAR, ROOT, LOG = range(3)
_BINS = 48


class Feature(NamedTuple):
    """A function of the share of a window that is of the class `gained` by a transition, or else of that lost."""

    window: int
    gained: bool
    shape: int
    usual: float
    """Its weight until a region's own history says otherwise. Together they are a smooth nearest-class rule."""


FEATURES = (
    Feature(0, True, ROOT, 0.8),
    Feature(1, True, ROOT, 0.8),
    Feature(1, True, LOG, 0.6),
    Feature(2, True, LOG, 1.4),
    Feature(0, False, LINEAR, -0.5),
    Feature(1, False, LINEAR, -0.5),
    Feature(2, False, LINEAR, -0.5),
    Feature(3, True, ROOT, 0.1),
    Feature(4, True, LOG, 0.25),
    Feature(5, False, ROOT, 0.4),
    Feature(6, True, LINEAR, 0.4),
    Feature(6, False, LINEAR, -0.25),
    Feature(7, True, LINEAR, 0.3),
)
USUAL = np.array([one.usual for one in FEATURES])
OF_THE_PAST = np.array([one.window >= PRESENT for one in FEATURES])


def _tables() -> Array:
    """float32: each feature's value for every count of cells in its window."""
    counts, tables = np.arange((2 * max(RADII) + 1) ** 2 + 1), []
    for one in FEATURES:
        size = (2 * (*RADII, 0, 0)[one.window] + 1) ** 2
        shares = counts / size
        tables.append((shares, np.sqrt(shares), np.log((counts + 0.5) / (size + 0.5) + 0.002) / 4)[one.shape])
    return np.array(tables, np.float32)


TABLES = _tables()


def surroundings(maps: Mapping[str, Array], classes: int, cells: Array) -> Array:
    """The `window_counts` of some rising `cells`, for all the windows that the `maps` allow."""
    width, reach = maps[NOW].shape[1], max(RADII)
    top = max(int(cells[0]) // width - reach, 0)
    rows, cells = slice(top, int(cells[-1]) // width + reach + 1), cells - np.int32(top * width)
    now = maps[NOW][rows]
    if BEFORE not in maps:
        return window_counts([now] * PRESENT, RADII[:PRESENT], classes, cells)
    before, same = maps[BEFORE][rows], (now == maps[BEFORE][rows]) * np.uint8(NONE)
    return window_counts(
        [now, now, now, before, now | same, before | same, before, maps[OLDER][rows]], (*RADII, 0, 0), classes, cells
    )


def feature_table(counts: Array, origin: int, target: int) -> Array:
    """A row for each of FEATURES and a column for each cell of `counts`. Those that need an absent map are 0."""
    table = np.zeros((len(FEATURES), counts.shape[1]), np.float32)
    for k, one in enumerate(FEATURES):
        if one.window < len(counts):
            table[k] = TABLES[k, counts[one.window, :, target if one.gained else origin]]
    return table


def driver_maps(land: Landscape, year: int) -> dict[str, Array]:
    """A landscape's drivers by the names of `models.drivers`, with the roads that stand in a `year`."""
    found = {} if land.slope is None else {SLOPE: land.slope}
    if ELEVATION in land.layers:
        found[f"{ELEVATION}:"] = land.layers[ELEVATION]
    if land.roads:
        found[ROADS] = road_access(land.roads_in(year), land.grid, ROAD_REACH)
    return {**found, **{name: layer for name, layer in land.layers.items() if name.startswith(f"{DRIVER}:")}}


class Ranks(NamedTuple):
    """A driver's bins, which part at its `edges`, and the share of the land that is under the middle of each."""

    edges: Array
    shares: Array

    @classmethod
    def of(cls, sample: Array) -> Ranks:
        edges = np.unique(np.quantile(sample, np.arange(1, _BINS) / _BINS, method="lower")).astype(np.float32)
        sizes = np.bincount(np.searchsorted(edges, sample), minlength=len(edges) + 1) / len(sample)
        return cls(edges, (sizes.cumsum() - sizes / 2).round(4))

    def bins(self, values: Array) -> Array:
        return np.searchsorted(self.edges, values).astype(np.uint8)
