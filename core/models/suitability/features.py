"""What the suitability model knows of a cell: the urban land round it, and the drivers of `models/drivers.py`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...analysis.distance import distance_to
from ...analysis.smoothing import Smoother
from ...arrays import Array
from ...landscape import COVER, DRIVER, ELEVATION, RECENT, Landscape
from ..drivers import driver_names, is_driver
from ..gravity.potential import Potential

SCALES = (0.7, 1.5, 3, 6, 12, 24, 48)
_RECENT_SCALES = (1.5, 6)


def feature_names(land: Landscape) -> list[str]:
    """The names of all the features that can be worked out for this landscape."""
    return [*_pattern_names(), *driver_names(land)]


def feature_is_known(name: str) -> bool:
    """Whether `FeatureMaps` could work out a feature of this name, given its layer."""
    return name in _pattern_names() or is_driver(name)


def _pattern_names() -> list[str]:
    return ["distance:", "potential:", *map(_density_name, SCALES)]


def _density_name(scale: float) -> str:
    return f"{'near' if scale <= 3 else 'wide'}:{scale:g}"


class FeatureMaps:
    """Works out the features of cells, and keeps what every date on one grid shares."""

    def __init__(self, land: Landscape) -> None:
        self._density, self._close = Smoother(land.valid, SCALES), Smoother(land.valid, _RECENT_SCALES)
        self._potential = Potential(land.grid, land.valid, 2)
        self._whole = np.maximum(self._potential.weighted_sum(land.valid), 1e-6).astype(np.float32)

    def table(
        self, land: Landscape, year: int, names: Sequence[str], cells: Array, share: Array | None = None
    ) -> Array:
        """float32, a row for each of `cells`. `share` is each cell's chance of being urban, if that is not certain."""
        table = np.empty((len(names), len(cells)), np.float32)
        for name, values in self._maps(land, year, names, land.urban if share is None else share):
            if name in names:
                table[names.index(name)] = values.ravel()[cells]
        return table.T

    def _maps(self, land: Landscape, year: int, names: Sequence[str], share: Array) -> Iterator[tuple[str, Array]]:
        yield "distance:", np.log1p(distance_to(land.urban))
        yield "potential:", np.log(self._potential.weighted_sum(share) / self._whole + 1e-4)
        yield from zip(map(_density_name, SCALES), map(np.sqrt, self._density.means(share)))
        for name in names:
            group, _, detail = name.partition(":")
            if group == "roads":
                yield name, np.log1p(distance_to(land.roads_in(year) > 0))
            elif group == "slope" and land.slope is not None:
                yield name, np.sqrt(land.slope)
            elif group == COVER:
                inside = (land.layers[COVER] == int(detail.split()[0])) & land.valid & ~land.urban
                yield name, next(self._close.means(inside)) if " " in detail else inside
            elif group in (ELEVATION, DRIVER):
                yield name, land.layers[group if group == ELEVATION else name]

    def recency(self, land: Landscape, cells: Array, weights: Array) -> Array:
        """The log of how much of the urban land round each cell is recent, relative to its mean under `weights`."""
        total = np.zeros(len(cells), np.float32)
        if RECENT in land.layers:
            for recent, urban in zip(self._close.means(land.layers[RECENT]), self._close.means(land.urban)):
                share = recent.ravel()[cells] / (urban.ravel()[cells] + np.float32(0.05))
                total += np.log(share / np.float32(max(np.average(share, weights=weights), 1e-6)) + np.float32(0.5))
        return total / len(_RECENT_SCALES)
