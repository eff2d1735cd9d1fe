"""What the urban pattern of one date says of each open cell. All lengths are in cells."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...analysis.distance import distance_to
from ...analysis.labelling import label
from ...analysis.pyramid import Pyramid
from ...analysis.scores.naive import local_density
from ...arrays import Array, edge_sides, neighbour_sum
from ...landscape import LOST, RECENT, Landscape

LEVELS, _RECENT_LEVELS = 7, (0, 1, 3, 5)
SHAPE = ("distance", "sides", "neighbours", "window", *(f"density {level}" for level in range(LEVELS)))
"""A cell's features that one map gives."""
HISTORY = (*(f"recent {level}" for level in _RECENT_LEVELS), "lost nearby")
"""Those that need the map before it too."""
GRAIN = ("cell size", "thickness", "specks")
PAST_GRAIN = ("recent share", "flicker", "recent thickness", "recent adjacency")
"""These two describe the whole map, so that a network can tell one producer's kind of map from another's."""


class Pattern:
    """The features of a landscape's urban pattern. Recent growth and lost cells come from its layers.

    All beyond the map counts as open land, so a wider margin of empty land changes no feature.
    """

    def __init__(self, land: Landscape) -> None:
        self.land, urban = land, land.urban
        padded = np.pad(urban, 1).view(np.uint8)
        self._sides = padded[:-2, 1:-1] + padded[2:, 1:-1] + padded[1:-1, :-2] + padded[1:-1, 2:]
        self.neighbours = neighbour_sum(urban.view(np.uint8), False)
        self.distance, self.window = distance_to(urban), local_density(urban)
        self._urban = Pyramid(urban, LEVELS, corner=self._corner)
        self._count = max(int(np.count_nonzero(urban)), 1)
        self._recent = land.layers.get(RECENT, np.zeros(0, bool))
        self._recent_count = int(np.count_nonzero(self._recent))

    @property
    def _corner(self) -> tuple[int, int]:
        """The first row and column with urban land, from which coarse cells are laid out whatever the margin."""
        return int(self.land.urban.any(axis=1).argmax()), int(self.land.urban.any(axis=0).argmax())

    @property
    def has_history(self) -> bool:
        return self._recent_count > 0

    def shape(self, cells: Array) -> Array:
        """float32, a row for each of SHAPE and a column for each of `cells`, which are open."""
        counts = ((self._sides, 4), (self.neighbours, 8), (self.window, 81))
        rows = [np.log(self.distance.ravel()[cells]), *(one.ravel()[cells] / np.float32(most) for one, most in counts)]
        return np.array([*rows, *(np.sqrt(self._urban.at(level, cells)) for level in range(LEVELS))], np.float32)

    def history(self, cells: Array) -> Array:
        """A row for each of HISTORY, or 0 if there is none. Recent growth is its log share of nearby urban land."""
        if not self.has_history:
            return np.zeros((len(HISTORY), len(cells)), np.float32)
        (recent, lost), usual = self._changes, np.float32(self._recent_count / self._count)
        shares = [(recent.at(k, cells) / usual + 0.03) / (self._urban.at(k, cells) + 0.03) for k in _RECENT_LEVELS]
        rows = [np.log(share + 0.25) for share in shares]
        return np.array([*rows, np.sqrt(lost.at(2, cells))], np.float32)

    @cached_property
    def _changes(self) -> tuple[Pyramid, Pyramid]:
        return Pyramid(self._recent, max(_RECENT_LEVELS) + 1, corner=self._corner), Pyramid(
            self.land.layers[LOST], 3, 2, self._corner
        )

    @cached_property
    def edge(self) -> int:
        """How many cells that can be built on share a side with urban land."""
        return max(int(np.count_nonzero(self.land.buildable() & (self._sides > 0))), 1)

    @cached_property
    def grain(self) -> list[float]:
        """The values of GRAIN. Thickness is urban cells over edge cells, and specks are patches of one or two."""
        sizes, logs = label(self.land.urban).sizes, np.log([self.land.grid.cell_size / 50, self._count / self.edge])
        return [*logs.tolist(), float(np.count_nonzero(sizes <= 2) / max(len(sizes), 1))]

    @cached_property
    def past_grain(self) -> list[float]:
        """PAST_GRAIN, of a pattern that has a history."""
        recent, count = self._recent, self._recent_count
        outline = edge_sides(recent)
        older = neighbour_sum((self.land.urban & ~recent).view(np.uint8), False)
        return [
            float(np.log(count / self._count + 0.01)),
            float(np.sqrt(np.count_nonzero(self.land.layers[LOST]) / count)),
            float(np.log(4 * count / max(int(outline), 1))),
            np.count_nonzero(older[recent]) / count,
        ]


def pull(shape: Array) -> Array:
    """From `Pattern.shape`: close to the urban land's sum of distance ** -3, as a sum of its densities."""
    widths = np.r_[1, 1.2 * 2 ** np.arange(1, LEVELS)].astype(np.float32)
    return (1 / widths) @ shape[-LEVELS:] ** 2


class Sample:
    """Up to `most` of the cells that are urban `after` a landscape, and about twice as many that stay open.

    They are drawn from the open land that is `taken`, and the open ones mostly near the town. Each of `weights` is
    the number of cells that one stands for, over the number that were built.
    """

    def __init__(self, land: Landscape, after: Array, taken: Array, most: int, rng: np.random.Generator) -> None:
        free = land.buildable() & taken
        self.growth = free & after
        self.count = int(np.count_nonzero(self.growth))
        self.pattern = pattern = Pattern(land)
        kind = 1 + (pattern.neighbours < 4).view(np.uint8)
        for limit in (1.5, 3, 6, 15, 40):
            kind += pattern.distance >= limit
        kind[after], kind[~free] = 0, 255
        cells, weights = [], []
        for k, share in enumerate((1, 0.25, 0.5, 0.4, 0.3, 0.25, 0.2, 0.15)):
            found = np.flatnonzero(kind == k)
            cells.append(rng.choice(found, min(len(found), round(share * most)), replace=False))
            weights.append(np.full(len(cells[-1]), len(found) / max(len(cells[-1]), 1) / max(self.count, 1)))
        self.cells, self.weights = np.concatenate(cells), np.concatenate(weights)
        self.built = np.arange(len(self.cells)) < len(cells[0])

    @property
    def usable(self) -> bool:
        """Whether it holds both built and open cells."""
        return bool(self.built.any() and not self.built.all())
