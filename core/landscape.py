"""The aligned layers that models see."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from .arrays import Array
from .grid import Grid

ALWAYS = -(10**6)
"""The year of a road map that has no date."""
FORBIDDEN = 100
"""The resistance of a cell that is never built."""
ELEVATION, COVER, DRIVER, RECENT, LOST = "elevation", "cover", "driver", "recent", "lost"
"""Keys of `Landscape.layers`. A driver's key is "driver:NAME", and that of one date's land cover is "cover:YEAR"."""


@dataclass(frozen=True, eq=False)
class Landscape:
    """Every array has the grid's shape, and is read-only by agreement: runs in several threads share it."""

    grid: Grid
    valid: Array
    """bool: inside the study area, with data."""
    urban: Array
    """bool: urban at the start. Never true where not valid."""
    slope: Array | None = None
    """float32 percent, never NaN. None means flat."""
    roads: tuple[tuple[int, Array], ...] = ()
    """From which year each whole network stands, oldest first, and its uint8 weights: 0 no road, up to 100."""
    resistance: Array | None = None
    """uint8, from 0 to FORBIDDEN. None means 0."""
    layers: dict[str, Array] = field(default_factory=dict)
    """Further layers that one model or another uses."""

    @classmethod
    def of(cls, urban: Array, cell_size: float = 1.0) -> Landscape:
        """A flat, open landscape around these urban cells."""
        shape = (urban.shape[0], urban.shape[1])
        return cls(Grid.blank(shape, cell_size), np.ones(shape, bool), urban.astype(bool))

    def starting_from(self, urban: Array) -> Landscape:
        return replace(self, urban=urban & self.valid)

    def buildable(self) -> Array:
        """bool: valid, not yet urban and not forbidden."""
        free = self.valid & ~self.urban
        return free if self.resistance is None else free & (self.resistance < FORBIDDEN)

    def road_index(self, year: int) -> int:
        """Which of `roads` stands in `year`; -1 if none does yet."""
        return sum(since <= year for since, _ in self.roads) - 1

    def roads_in(self, year: int) -> Array:
        index = self.road_index(year)
        return self.roads[index][1] if index >= 0 else np.zeros(self.grid.shape, np.uint8)


class ObservedGrowth(NamedTuple):
    """The observed urban area, and the range of future growth unless that was stated."""

    years: tuple[int, ...]
    km2: list[float]
    range_km2: tuple[float, float] | None
    capped: bool = False
    """Whether the range ends early because the land runs out."""
    basis: str = ""
    """A sentence on where the amount comes from, if that is not the trend alone."""


@dataclass(frozen=True, eq=False)
class History:
    """Urban maps, oldest first."""

    years: tuple[int, ...]
    maps: tuple[Array, ...]

    def __len__(self) -> int:
        return len(self.years)

    def __getitem__(self, dates: slice) -> History:
        return History(self.years[dates], self.maps[dates])

    def once_urban(self) -> History:
        """Without the empty maps at its start. Models grow a city from what is there, so those teach them nothing."""
        return self[next((k for k, urban in enumerate(self.maps) if urban.any()), len(self)) :]

    def gains(self) -> list[int]:
        """The cells that became urban in each interval."""
        return [int(np.count_nonzero(after & ~before)) for before, after in zip(self.maps, self.maps[1:])]

    def losses(self) -> list[int]:
        return [int(np.count_nonzero(before & ~after)) for before, after in zip(self.maps, self.maps[1:])]


def landscape_at(land: Landscape, history: History, index: int) -> Landscape:
    """The landscape at the date `index` of its history, with that date's urban land and land cover.

    Its layer RECENT marks the cells built since the date before, and LOST those that were urban once and are not now.
    """
    index %= len(history)
    layers = {name: layer for name, layer in land.layers.items() if name not in (RECENT, LOST)}
    if (dated := f"{COVER}:{history.years[index]}") in layers:
        layers[COVER] = layers[dated]
    if index:
        layers[RECENT] = history.maps[index] & ~history.maps[index - 1]
        layers[LOST] = np.logical_or.reduce(history.maps[:index]) & ~history.maps[index]
    return replace(land, urban=history.maps[index] & land.valid, layers=layers)
