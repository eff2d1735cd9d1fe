"""What the pattern cannot show: slope, roads, resistance, land cover and the user's drivers, as log-odds."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...analysis.pyramid import Pyramid
from ...arrays import Array
from ...landscape import COVER, ELEVATION, FORBIDDEN, Landscape
from ..drivers import driver_names, is_driver
from ..land_effects import road_access

_SLOPE, _ACCESS, _ROADSIDE = "slope:", "roads:", "roads:beside"
_PER_PERCENT_OF_SLOPE, _ON_A_ROAD, _REACH = -0.06, float(np.log(3)), 500
"""Assumed until a city's own growth says otherwise. Those of roads are the defaults of the simulation models."""


def effect_names(land: Landscape) -> list[str]:
    """The landscape's drivers. Roads have a second effect, on the cells right beside them."""
    return driver_names(land) + [_ROADSIDE] * bool(land.roads)


def has_usual_effect(name: str) -> bool:
    """Whether a value is assumed for an effect that was not learned. Elevation counts, as its slope has one."""
    return name in (_SLOPE, _ACCESS, _ROADSIDE, f"{ELEVATION}:")


def is_effect(name: str) -> bool:
    return is_driver(name) or name == _ROADSIDE


class Effects:
    """Of `land` over the `years`. A road counts by the share of them for which it is open."""

    def __init__(self, land: Landscape, years: range) -> None:
        self._land, self._years = land, years
        self._nearby: dict[str, Pyramid] = {}

    def usual(self, cells: Array) -> Array:
        """float32 log-odds for each of `cells`, before anything is learned."""
        land, logits = self._land, np.zeros(len(cells), np.float32)
        if land.slope is not None:
            logits += np.float32(_PER_PERCENT_OF_SLOPE) * np.minimum(land.slope.ravel()[cells], 60)
        if land.roads:
            logits += np.float32(_ON_A_ROAD) * self._roads[_ACCESS].ravel()[cells]
        return logits

    def resistance(self, cells: Array) -> Array:
        """The same for graded resistance, which is the user's rule and so is never learned away."""
        resistance = self._land.resistance
        if resistance is None:
            return np.zeros(len(cells), np.float32)
        return np.log(1 - resistance.ravel()[cells] / np.float32(FORBIDDEN))

    def table(self, names: Sequence[str], cells: Array) -> Array:
        """float32, a row for each of `names` and a column for each of `cells`."""
        return np.array([self._row(name, cells) for name in names], np.float32).reshape(len(names), len(cells))

    def _row(self, name: str, cells: Array) -> Array:
        land, (group, _, detail) = self._land, name.partition(":")
        if name == _SLOPE and land.slope is not None:
            return np.sqrt(land.slope.ravel()[cells])
        if name in (_ACCESS, _ROADSIDE):
            return self._roads[name].ravel()[cells]
        if group != COVER:
            return land.layers[ELEVATION if group == ELEVATION else name].ravel()[cells]
        code = int(detail.split()[0])
        if " " not in detail:
            return land.layers[COVER].ravel()[cells] == code
        if name not in self._nearby:
            self._nearby[name] = Pyramid((land.layers[COVER] == code) & land.valid & ~land.urban, 2, first=1)
        return self._nearby[name].at(1, cells)

    @cached_property
    def _roads(self) -> dict[str, Array]:
        land, total = self._land, len(self._years)
        spells = Counter(map(land.road_index, self._years))
        networks = [(land.roads[index][1], np.float32(years / total)) for index, years in spells.items() if index >= 0]
        nothing = np.zeros(land.grid.shape, np.float32)
        return {
            name: sum((share * road_access(weights, land.grid, reach) for weights, share in networks), nothing)
            for name, reach in ((_ACCESS, _REACH), (_ROADSIDE, 1.5 * land.grid.cell_size))
        }
