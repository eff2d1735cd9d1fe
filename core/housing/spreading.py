"""Where the people live at the end: those of the start, those who move into the town, and those on new land."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..analysis.pyramid import Pyramid
from ..arrays import Array, pieces
from ..landscape import RECENT, Landscape
from .capacity import PRECISION, by_zone

_NEARBY = 700
"""In metres, the reach of the recent growth whose density new land takes."""
_PRIOR_SHARE, _LEAST_TIMES, _STEPS = 0.01, 0.1, 8
"""Where recent growth is less than the first share of the land nearby, the town's mean counts for more than it. No
density is under the second share of that mean. Densities come in so many steps to a doubling, to pack well."""


def recent_density(land: Landscape, people: Array) -> Array:
    """float32: for each open cell, the people in a cell of the land that was lately built near it.

    Without such land, all the town serves. If nobody lives there, it is 1 everywhere.
    """
    recent = land.layers.get(RECENT, land.urban) & land.valid
    recent = recent if people[recent].any() else land.urban
    density, cells = np.zeros(land.grid.shape, np.float32), np.flatnonzero(land.valid & ~land.urban).astype(np.int32)
    if not people[recent].any():
        density.ravel()[cells] = 1
        return density
    mean = np.float32(people[recent].mean(dtype=np.float64))
    level = int(np.clip(np.rint(np.log2(_NEARBY / land.grid.cell_size / 1.2)), 0, 9))
    living, built = (Pyramid(one, level + 1, level) for one in (people * recent / mean, recent))
    for part in (cells[piece] for piece in pieces(len(cells))):
        times = (living.at(level, part) + _PRIOR_SHARE) / (built.at(level, part) + _PRIOR_SHARE)
        density.ravel()[part] = mean * np.exp2(np.rint(_STEPS * np.log2(np.maximum(times, _LEAST_TIMES))) / _STEPS)
    return density


def on_cells(values: Array, zones: Array | None) -> Array:
    """An entry for each of the `zones` as a float32 map, or as one number if there are none."""
    return values.astype(np.float32)[0 if zones is None else zones]


@dataclass(frozen=True, eq=False)
class Housing:
    """The people of a forecast. Maps are float32, and the other arrays have an entry for each of the `zones`."""

    start: Array
    urban: Array
    holds: Array
    """The people that each open cell has room for."""
    zones: Array | None
    filled: Array
    """The share of that room which is taken in a cell that is built."""
    infill: Array
    """The people who move into land that is already built. A zone that shrinks has under 0, and loses them evenly."""
    short: Array
    """Those for whom there is no room."""

    @classmethod
    def of(
        cls, start: Array, urban: Array, holds: Array, zones: Array | None, chance: Array, wanted: Array, infill: Array
    ) -> Housing:
        """With as many of the people who are `wanted` on new land as its `chance` of being built makes room for."""
        room = by_zone(chance * holds, zones, len(wanted))
        short = np.where(wanted > room * (1 + PRECISION), wanted - room, 0)
        filled = np.minimum(wanted / np.maximum(room, 1e-300), 1)
        infill = np.maximum(infill, -by_zone(start, zones, len(wanted)))
        return cls(start, urban, holds, zones, filled, infill, short)

    def when_built(self) -> Array:
        """The newcomers of each cell, if it is built."""
        return self.holds * on_cells(self.filled, self.zones)

    def moved_in(self) -> Array:
        """The map of the `infill`. It goes by the people of each urban cell, or evenly if they have none."""
        count, weights = len(self.infill), self.start * self.urban
        weights = np.where(on_cells(by_zone(weights, self.zones, count), self.zones) > 0, weights, self.urban)
        weights = np.where(on_cells(self.infill, self.zones) < 0, self.start, weights)
        return weights * on_cells(self.infill / np.maximum(by_zone(weights, self.zones, count), 1e-30), self.zones)

    def at_end(self, chance: Array) -> Array:
        """All the people who are expected in each cell."""
        return np.maximum(self.start + self.moved_in(), 0) + chance * self.when_built()
