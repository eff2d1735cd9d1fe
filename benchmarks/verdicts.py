"""How often `forecast` says "better" on made-up histories whose cause is known."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np
from scipy import ndimage

from ..api import tool_function
from ..core.analysis.distance import distance_to
from ..core.analysis.scores.naive import local_density
from ..core.arrays import Array
from ..core.framework.errors import UserError
from ..core.io.in_memory.raster import Raster
from .measuring import Quiet, options, print_table

CAUSES = {
    "scatter": "Cells at random",
    "clumps": "Patches of 3 x 3 cells at random",
    "nearest": "The nearest rule, with ties broken at random",
    "density": "The density rule, with ties broken at random",
    "chance": "Chance in proportion to local density",
    "flicker": "None, and each map misses 5% of the town and adds stray cells",
    "flicker and scatter": "Cells at random, and each map flickers like that",
    "coast": "The nearest rule, beside water that is excluded by a layer of the last year",
    "driver": "Nearness to urban land, times 10 on good soil",
}


def history(cause: str, seed: int) -> dict[str, Any]:
    """A forecast's layers. The size, the amount and the number of dates (two to four) vary with the seed."""
    random = np.random.default_rng([seed, *cause.encode()])
    shape, dates = (int(random.integers(70, 130)),) * 2, 2 + seed % 3
    urban = np.zeros(shape, bool)
    for row, column, side in zip(*random.integers(3, shape[0] - 9, (2, shape[0] // 5)), random.integers(2, 7, 99)):
        urban[row : row + side, column : column + side] = True
    soil = ndimage.gaussian_filter(random.normal(size=shape), 4) > 0
    water = ndimage.gaussian_filter(random.normal(size=shape), 7) > 0.01 if cause == "coast" else np.zeros(shape, bool)
    maps = [urban & ~water]
    count = int(urban.size * random.uniform(0.02, 0.05))
    while len(maps) < dates:
        maps.append(maps[-1] | _growth(cause, maps[-1], soil, water, 0 if cause == "flicker" else count, random))
    if cause.startswith("flicker"):
        maps = [np.where(cells, random.random(shape) > 0.05, random.random(shape) < 0.004) for cells in maps]
    place: dict[str, Any] = {"transform": (100, 0, 500_000, 0, -100, 4_500_000), "crs": "EPSG:32618"}
    layers = [Raster(cells, name=f"town {1990 + 10 * k}", **place) for k, cells in enumerate(maps)]
    inputs: dict[str, Any] = {"urban": layers, "drivers": Raster(soil, name="soil 1990", **place)}
    if water.any():
        inputs["excluded"] = Raster(water, name=f"water {1980 + 10 * dates}", **place)
    return inputs | {"new_cells": count} if cause == "flicker" else inputs


def _growth(cause: str, urban: Array, soil: Array, water: Array, count: int, random: np.random.Generator) -> Array:
    ties, luck = random.random(urban.shape), random.gumbel(size=urban.shape)
    score = {
        "nearest": lambda: 1e-3 * ties - distance_to(urban),
        "coast": lambda: 1e-3 * ties - distance_to(urban),
        "density": lambda: 0.5 * ties + local_density(urban),
        "chance": lambda: luck + np.log(local_density(urban) + 0.1),
        "driver": lambda: luck + np.log((ndimage.gaussian_filter(urban * 1.0, 2.5) + 1e-3) * np.where(soil, 10, 1)),
    }.get(cause, lambda: ties)()
    new = np.zeros(urban.shape, bool)
    order = np.argsort(np.where(urban | water, np.inf, -score), axis=None)
    new.flat[order[: count // (9 if cause == "clumps" else 1)]] = True
    return ndimage.binary_dilation(new, np.ones((3, 3))) if cause == "clumps" else new


def verdict(cause: str, seed: int) -> str:
    """That of one history. It is `refused` if the maps hold too little growth to test on."""
    forecast = tool_function("forecast")
    assert forecast is not None
    try:
        return str(forecast(**history(cause, seed), workers=1, feedback=Quiet())["verdict"])
    except UserError:
        return "refused"


def main() -> None:
    parser = options(__doc__, data=False)
    parser.add_argument("--histories", type=int, default=100, help="how many of each kind")
    count, kinds = parser.parse_args().histories, ["better", "unclear", "worse", "refused"]
    found = ((text, Counter(verdict(cause, seed) for seed in range(count))) for cause, text in CAUSES.items())
    print_table(["Growth", *kinds], ([text, *(counts[kind] for kind in kinds)] for text, counts in found))


if __name__ == "__main__":
    main()
