"""What the urban pattern of one date says of each open cell. All lengths are in cells."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...analysis.labelling import label
from ...analysis.pyramid import Pyramid
from ...analysis.scores.naive import distance_to, local_density
from ...arrays import Array, neighbour_sum
from ...landscape import LOST, RECENT, Landscape

_LEVELS, _RECENT_LEVELS = 7, (0, 1, 3, 5)
SHAPE = ("distance", "sides", "neighbours", "window", *(f"density {level}" for level in range(_LEVELS)))
"""A cell's features that one map gives."""
HISTORY = (*(f"recent {level}" for level in _RECENT_LEVELS), "was urban", "lost nearby")
"""Those that need the map before it too."""
GRAIN = ("cell size", "amount", "thickness", "specks")
PAST_GRAIN = ("recent share", "flicker", "recent thickness", "recent adjacency")
"""These two describe the whole map, so that a network can tell one producer's kind of map from another's."""


class Pattern:
    """Of `land`, on which `amount` cells will be built. Recent growth and lost cells come from its layers."""

    def __init__(self, land: Landscape, amount: int) -> None:
        self.land, self._amount, urban = land, max(amount, 1), land.urban
        padded = np.pad(urban, 1).view(np.uint8)
        self._sides = padded[:-2, 1:-1] + padded[2:, 1:-1] + padded[1:-1, :-2] + padded[1:-1, 2:]
        self.neighbours = neighbour_sum(urban.view(np.uint8), False)
        self.distance, self.window = distance_to(urban), local_density(urban)
        self._urban, self._valid = Pyramid(urban, _LEVELS), Pyramid(land.valid, _LEVELS)
        self._count = max(int(np.count_nonzero(urban)), 1)
        self._recent = land.layers.get(RECENT, np.zeros(0, bool))
        self._recent_count = int(np.count_nonzero(self._recent))

    @property
    def has_history(self) -> bool:
        return self._recent_count > 0

    def shape(self, cells: Array) -> Array:
        """float32, a row for each of SHAPE and a column for each of `cells`, which are open."""
        counts = ((self._sides, 4), (self.neighbours, 8), (self.window, 81))
        rows = [np.log(self.distance.ravel()[cells]), *(one.ravel()[cells] / np.float32(most) for one, most in counts)]
        for level in range(_LEVELS):
            rows.append(np.sqrt(self._urban.at(level, cells) / np.maximum(self._valid.at(level, cells), 1e-3)))
        return np.array(rows, np.float32)

    def history(self, cells: Array) -> Array:
        """The same for HISTORY; 0 without one. Recent growth is the log of its share of the urban land nearby."""
        if not self.has_history:
            return np.zeros((len(HISTORY), len(cells)), np.float32)
        (recent, lost), usual = self._changes, np.float32(self._recent_count / self._count)
        shares = [(recent.at(k, cells) / usual + 0.03) / (self._urban.at(k, cells) + 0.03) for k in _RECENT_LEVELS]
        rows = [np.log(share + 0.25) for share in shares]
        return np.array([*rows, self.land.layers[LOST].ravel()[cells], np.sqrt(lost.at(2, cells))], np.float32)

    @cached_property
    def _changes(self) -> tuple[Pyramid, Pyramid]:
        return Pyramid(self._recent, max(_RECENT_LEVELS) + 1), Pyramid(self.land.layers[LOST], 3, first=2)

    @cached_property
    def grain(self) -> list[float]:
        """GRAIN. The amount is in layers of the urban edge, and specks are the share of patches under three cells."""
        edge = max(int(np.count_nonzero(self.land.buildable() & (self._sides > 0))), 1)
        sizes = label(self.land.urban).sizes
        logs = np.log([self.land.grid.cell_size / 50, self._amount / edge, self._count / edge])
        return [*logs.tolist(), float(np.count_nonzero(sizes <= 2) / max(len(sizes), 1))]

    @cached_property
    def past_grain(self) -> list[float]:
        """PAST_GRAIN, of a pattern that has a history."""
        recent, count = self._recent, self._recent_count
        outline = np.count_nonzero(np.diff(recent, axis=0)) + np.count_nonzero(np.diff(recent, axis=1))
        older = neighbour_sum((self.land.urban & ~recent).view(np.uint8), False)
        return [
            float(np.log(count / self._count + 0.01)),
            float(np.sqrt(np.count_nonzero(self.land.layers[LOST]) / count)),
            float(np.log(4 * count / max(int(outline), 1))),
            np.count_nonzero(older[recent]) / count,
        ]


def pull(shape: Array) -> Array:
    """From `Pattern.shape`: close to the urban land's sum of distance ** -3, as a sum of its densities."""
    widths = np.r_[1, 1.2 * 2 ** np.arange(1, _LEVELS)].astype(np.float32)
    return (1 / widths) @ shape[-_LEVELS:] ** 2


class Sample:
    """Up to `most` of the cells that became urban `after`, and twice as many that did not, mostly near the town.

    Each of `weights` is the number of cells that one stands for, over the number that were built.
    """

    def __init__(self, land: Landscape, after: Array, most: int, rng: np.random.Generator) -> None:
        free = land.buildable()
        self.count = int(np.count_nonzero(free & after))
        self.pattern = pattern = Pattern(land, self.count)
        kind = 1 + (pattern.neighbours < 4).view(np.uint8) + (pattern.distance > 1.5) + (pattern.distance >= 5)
        kind[after], kind[~free] = 0, 5
        cells, weights = [], []
        for k, share in enumerate((1, 0.5, 0.65, 0.5, 0.35)):
            found = np.flatnonzero(kind == k)
            cells.append(rng.choice(found, min(len(found), round(share * most)), replace=False))
            weights.append(np.full(len(cells[-1]), len(found) / max(len(cells[-1]), 1) / max(self.count, 1)))
        self.cells, self.weights = np.concatenate(cells), np.concatenate(weights)
        self.built = np.arange(len(self.cells)) < len(cells[0])

    @property
    def usable(self) -> bool:
        return bool(self.built.any() and not self.built.all())
