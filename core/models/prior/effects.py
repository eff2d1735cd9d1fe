"""What the land does to the odds of being built: slope, roads, resistance, land cover and the user's drivers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...analysis.pyramid import Pyramid
from ...arrays import Array
from ...landscape import COVER, ELEVATION, FORBIDDEN, Landscape
from ..drivers import is_driver
from ..land_effects import road_access

SLOPE, ROADS = "slope:", "roads:"
ROAD_REACH = 500
"""In metres. Access is 1 on a main road, and falls by a factor of e with each such distance from it."""
_TOWN_REACH = 250
"""The same for the access that a town's own streets give."""


def added_access(land: Landscape, roads: Array) -> Array:
    """float32 from 0 to 1: the access that a map of `roads` gives beyond what the town's own streets do.

    A town has already spread along its roads, so counting them again at its edge would put too much growth there.
    """
    by_town = road_access(land.urban * np.uint8(100), land.grid, _TOWN_REACH)
    return np.maximum(road_access(roads, land.grid, ROAD_REACH) - by_town, 0)


@dataclass(frozen=True, eq=False)
class OddsCurve:
    """Log-odds as straight lines between rising `knots`, and level beyond the first and the last."""

    knots: Array
    logits: Array

    def at(self, values: Array) -> Array:
        return np.interp(values, self.knots, self.logits).astype(np.float32)

    def as_data(self) -> list[list[float]]:
        return [self.knots.tolist(), self.logits.tolist()]

    @classmethod
    def from_data(cls, data: Any) -> OddsCurve:
        knots, logits = table = np.array(data, np.float64)
        if not (len(knots) and np.isfinite(table).all() and (np.diff(knots) > 0).all()):
            raise ValueError("a curve's points are not in order")
        return cls(knots, logits)


def _line(knots: Array, per_unit: float) -> OddsCurve:
    return OddsCurve(knots, per_unit * knots)


USUAL = {
    SLOPE: _line(np.array([0.0, 2, 5, 9, 14, 20, 30, 45, 60]), -0.06),
    ROADS: _line(np.r_[0, np.exp(-np.array([1500, 800, 400, 200, 80, 0]) / ROAD_REACH)].round(4), float(np.log(3))),
}
"""What is assumed until a city's own growth says otherwise. Roads have the default effect of the simulation models."""


@dataclass(frozen=True, eq=False)
class Effects:
    """The `curves` of the drivers by their names, and for each class of land cover two log-odds.

    The first is that of a cell of the class, and the second is multiplied by the class's share of the land nearby.
    """

    curves: Mapping[str, OddsCurve]
    classes: Mapping[int, tuple[float, float]]

    def curve(self, name: str) -> OddsCurve:
        return self.curves.get(name) or USUAL[name]

    def logits(self, drivers: DriverMaps, cells: Array) -> Array:
        """float32 for each of `cells`. Graded resistance is the user's rule, and so always acts in full."""
        land, logits = drivers.land, np.zeros(len(cells), np.float32)
        present = {SLOPE: land.slope is not None, ROADS: bool(land.roads)}
        for name in {**USUAL, **self.curves}:
            if present.get(name, True):
                logits += self.curve(name).at(drivers.values(name, cells))
        cover = land.layers[COVER].ravel()[cells] if self.classes else None
        for code, (own, nearby) in self.classes.items():
            logits += np.float32(own) * (cover == code)
            if nearby:
                logits += np.float32(nearby) * drivers.share_nearby(code, cells)
        if land.resistance is not None:
            logits += np.log(1 - land.resistance.ravel()[cells] / np.float32(FORBIDDEN))
        return logits

    def as_data(self) -> dict[str, Any]:
        curves = {name: curve.as_data() for name, curve in self.curves.items()}
        return {"curves": curves, "classes": [[code, *pair] for code, pair in self.classes.items()]}

    @classmethod
    def from_data(cls, data: Any) -> Effects:
        curves = {str(name): OddsCurve.from_data(curve) for name, curve in data["curves"].items()}
        classes = {int(code): (float(own), float(nearby)) for code, own, nearby in data["classes"]}
        named = all(is_driver(name) and not name.startswith(COVER) for name in curves)
        if not (named and np.isfinite(list(classes.values())).all()):
            raise ValueError("its effects are not those of known drivers")
        return cls(curves, classes)


class DriverMaps:
    """The values of a landscape's drivers at any of its cells, with the roads that stand in `year`."""

    def __init__(self, land: Landscape, year: int) -> None:
        self.land, self._year = land, year
        self._nearby: dict[int, Pyramid] = {}

    def values(self, name: str, cells: Array) -> Array:
        """Those of the driver of this name. That of roads is their `added_access`."""
        if name == SLOPE and self.land.slope is not None:
            return self.land.slope.ravel()[cells]
        whole = self._access if name == ROADS else self.land.layers[ELEVATION if name == f"{ELEVATION}:" else name]
        return whole.ravel()[cells]

    def share_nearby(self, code: int, cells: Array) -> Array:
        """The share of the land within a few cells that is open and of this class."""
        if code not in self._nearby:
            land = self.land
            self._nearby[code] = Pyramid((land.layers[COVER] == code) & land.valid & ~land.urban, 2, first=1)
        return self._nearby[code].at(1, cells)

    @cached_property
    def _access(self) -> Array:
        return added_access(self.land, self.land.roads_in(self._year))
