"""Labelling beside scipy.ndimage.label, two-point profiles beside a k-d tree's pair counts, and the whole tools."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from affine import Affine
from scipy import ndimage
from scipy.spatial import cKDTree

from ..core.analysis.fractal.profiles import two_point
from ..core.analysis.labelling import label
from ..core.arrays import Array
from .measuring import command, cpu_seconds, options, print_table

_TREE_SIDE = 250


def towns(side: int, share: float = 0.15) -> Array:
    """Ragged patches of many sizes."""
    noise = np.random.default_rng(0).standard_normal((side, side))
    field = sum(scale * ndimage.gaussian_filter(noise, scale) for scale in (1, 4, 16))
    return np.asarray(field > np.quantile(field, 1 - share))


def labelling(side: int) -> Iterator[tuple[Any, ...]]:
    noise = np.random.default_rng(0).random((side, side))
    maps = {"Towns, 15% urban": towns(side), **{f"Noise, {p:.0%} urban": noise < p for p in (0.05, 0.5, 0.95)}}
    for name, urban in maps.items():
        for connectivity in (4, 8):
            ours = partial(label, urban, connectivity)
            peer = partial(ndimage.label, urban, np.ones((3, 3)) if connectivity == 8 else None)
            same = np.array_equal(ours().labels, peer()[0])
            seconds = cpu_seconds(ours, 7), cpu_seconds(peer, 7)
            yield name, connectivity, *(1000 * s for s in seconds), seconds[1] / seconds[0], "yes" if same else "NO"


def pairs_by_tree(urban: Array, bands: int) -> Array:
    tree = cKDTree(np.argwhere(urban))
    return tree.count_neighbors(tree, np.arange(bands + 1) + 0.5, cumulative=False)[1:]


def profiles(side: int) -> Iterator[tuple[Any, ...]]:
    """The tree's time grows with the square of the urban cells, so it is run on a small map only."""
    for size in (_TREE_SIDE, side):
        urban, tree, same = towns(size), None, None
        if size == _TREE_SIDE:
            pairs = two_point(urban).urban * np.count_nonzero(urban)
            tree = cpu_seconds(partial(pairs_by_tree, urban, len(pairs)), 1)
            same = "yes" if np.allclose(pairs, pairs_by_tree(urban, len(pairs)), rtol=1e-12) else "NO"
        times = (cpu_seconds(partial(two_point, urban, None, valid), 2) for valid in (None, np.ones_like(urban)))
        yield f"{size} x {size}", *times, tree, same


def tools(side: int) -> Iterator[tuple[Any, ...]]:
    with tempfile.TemporaryDirectory() as name:
        folder, place = Path(name), {"crs": "EPSG:32618", "transform": Affine(30, 0, 500_000, 0, -30, 4_500_000)}
        with rasterio.open(folder / "towns.tif", "w", "GTiff", side, side, 1, dtype="uint8", **place) as dataset:
            dataset.write(towns(side).astype(np.uint8), 1)
        for tool in ("fractal", "clusters"):
            usage = command(tool, urban=folder / "towns.tif", table=folder / "table.csv", report=folder / "report.html")
            yield tool, usage.cpu_seconds, usage.megabytes


def main() -> None:
    parser = options(__doc__, data=False)
    parser.add_argument("--side", type=int, default=2000, help="the map's side in cells")
    side = parser.parse_args().side
    print_table(("Labelling", "Connectivity", "Ours (ms)", "SciPy (ms)", "Speed-up", "Same labels"), labelling(side))
    print_table(("Two-point profile", "Ours (s)", "Edge-corrected (s)", "k-d tree (s)", "Same pairs"), profiles(side))
    print_table(("Tool, with table and report", "CPU (s)", "Peak memory (MB)"), tools(side))


if __name__ == "__main__":
    main()
