"""What the suitability model knows of a cell. A feature's name is its group, a colon, and any detail.

Beside slope and roads it reads these of `land.layers`: ELEVATION, RECENT, COVER, and each "driver:NAME".
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...analysis.scores.naive import distance_to
from ...analysis.smoothing import Smoother
from ...arrays import Array
from ...landscape import History, Landscape
from ..gravity.potential import Potential

ELEVATION, RECENT, LOST, COVER, DRIVER = "elevation", "recent", "lost", "cover", "driver"
RECENCY = "Nearness to recent growth"
SCALES = (0.7, 1.5, 3, 6, 12, 24, 48)
_RECENT_SCALES = (1.5, 6)
_MOST_CLASSES = 10
GROUPS = {
    "near": "Urban density nearby",
    "wide": "Urban density further off",
    "potential": "Gravity potential",
    "distance": "Distance to urban land",
    "roads": "Distance to roads",
    "slope": "Slope",
    ELEVATION: "Elevation",
    COVER: "Land cover",
}


def group_of(feature: str) -> str:
    """What people call the group."""
    group, _, detail = feature.partition(":")
    return detail if group == DRIVER else GROUPS[group]


def landscape_at(land: Landscape, history: History, index: int) -> Landscape:
    """With the urban land, the land cover ("cover:YEAR", if that is given) and the latest changes of one date."""
    index %= len(history)
    layers = {name: layer for name, layer in land.layers.items() if name not in (RECENT, LOST)}
    if (dated := f"{COVER}:{history.years[index]}") in layers:
        layers[COVER] = layers[dated]
    if index:
        layers[RECENT] = history.maps[index] & ~history.maps[index - 1]
        layers[LOST] = np.logical_or.reduce(history.maps[:index]) & ~history.maps[index]
    return replace(land, urban=history.maps[index] & land.valid, layers=layers)


def feature_names(land: Landscape) -> list[str]:
    """All that this landscape offers."""
    names = ["distance:", "potential:", *(_density_name(scale) for scale in SCALES)]
    names += ["roads:"] * bool(land.roads) + ["slope:"] * (land.slope is not None)
    names += [f"{ELEVATION}:"] * (ELEVATION in land.layers)
    if COVER in land.layers:
        codes, counts = np.unique(land.layers[COVER][land.valid & ~land.urban], return_counts=True)
        common = np.sort(codes[np.argsort(-counts, kind="stable")[: _MOST_CLASSES if len(codes) > 1 else 0]])
        names += [f"{COVER}:{code}{where}" for code in common for where in ("", " nearby")]
    return names + [name for name in land.layers if name.startswith(f"{DRIVER}:")]


def feature_is_known(name: str) -> bool:
    """Whether `Features` could work out a feature of this name, given its layer."""
    fixed = ("distance:", "potential:", "roads:", "slope:", f"{ELEVATION}:", *map(_density_name, SCALES))
    return name in fixed or bool(re.fullmatch(rf"{COVER}:-?\d+( nearby)?|{DRIVER}:.+", name, re.DOTALL))


def _density_name(scale: float) -> str:
    return f"{'near' if scale <= 3 else 'wide'}:{scale:g}"


class Features:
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
