"""The time and memory of `get_data` for 50 x 50 km, from a local mirror of invented tiles of the real size."""

from __future__ import annotations

import json
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import rasterio

from ..core.arrays import Array
from ..core.io.download import catalogue as known
from .measuring import command, options, print_table

EXTENT = "475000,525000,472000,522000 [EPSG:32618]"
"""Around 75° W, 4.5° N, where two tiles of the elevation and of the land cover meet."""
_BLOCK = 512


def _tile(folder: Path, product: known.TileSet, key: tuple[int, int], side: int, block: Array, year: int = 0) -> None:
    """A tile of `side` cells that repeats one block."""
    path, cell = folder / f"{product.tile_name(*key, year)}.tif", product.size / side
    west, north = product.corner[0] + (key[1] - 1) * product.size, product.corner[1] - (key[0] - 1) * product.size
    layout = {"tiled": True, "blockxsize": _BLOCK, "blockysize": _BLOCK, "compress": "deflate", "zlevel": 1}
    place = {"crs": product.crs, "transform": rasterio.Affine(cell, 0, west, 0, -cell, north)}
    strip = np.tile(block, (1, side // _BLOCK + 1))[:, :side]
    with rasterio.open(path, "w", "GTiff", side, side, 1, dtype=block.dtype, **layout, **place) as file:
        for top in range(0, side, _BLOCK):
            file.write(strip[: side - top], 1, window=((top, min(top + _BLOCK, side)), (0, side)))
    if product.paths[0].endswith(".zip"):
        with zipfile.ZipFile(path.with_suffix(".zip"), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.write(path, path.name)
        path.unlink()


def _cover_tile(folder: Path, patches: Array, year: int) -> None:
    """Zone 18N, whole. Only the blocks near the area hold anything, but all are listed."""
    side, edition = (89_000, 67_000), list(known.ESRI_EDITIONS)[-1]
    place = {"crs": "EPSG:32618", "transform": rasterio.Affine(10, 0, 166_000, 0, -10, 886_000), "nodata": 0}
    layout = {"tiled": True, "blockxsize": _BLOCK, "blockysize": _BLOCK, "compress": "deflate", "sparse_ok": True}
    flicker = np.random.default_rng(year).random(patches.shape) < 0.02
    block = np.where((patches < 0.2 + (year - 2017) / 200) ^ flicker, 7, np.where(patches < 0.6, 5, 2)).astype("uint8")
    path = folder / f"{edition.tile_name(10, 18, year)}.tif"
    with rasterio.open(path, "w", "GTiff", side[1], side[0], 1, dtype="uint8", **layout, **place) as file:
        file.write(np.tile(block, (12, 12)), 1, window=((70 * _BLOCK, 82 * _BLOCK), (60 * _BLOCK, 72 * _BLOCK)))


def make_mirror(folder: Path) -> None:
    random = np.random.default_rng(0)
    noise = random.random((_BLOCK, _BLOCK), np.float32)
    patches = np.kron(random.random((32, 32)), np.ones((16, 16)))
    _tile(folder, known.WSF, (43, 53), 7422, np.where(patches < 0.2, 1985 + 31 * noise, 0).astype("int32"))
    for column in (105, 106):
        _tile(folder, known.COPERNICUS_DEM, (86, column), 3600, 500 + 20 * noise)
    for column in (35, 36):
        _tile(folder, known.WORLDCOVER, (29, column), 36_000, (10 + patches * 8 // 1 * 10).astype("uint8"))
    for epoch in known.GHS_EPOCHS:
        built = (patches < 0.1) * noise * 100 * (epoch - 1950)
        _tile(folder, known.GHS_BUILT, (9, 11), 10_000, built.astype("uint16"), epoch)
    _tile(folder, known.GHS_POP, (9, 11), 10_000, (patches < 0.1) * noise * 90.0, known.POPULATION_YEAR)

    for year in range(2017, 2025):
        _cover_tile(folder, patches, year)

    def way(points: Array, **tags: str) -> dict[str, object]:
        return {"type": "way", "geometry": [{"lon": x, "lat": y} for x, y in points.tolist()], "tags": tags}

    starts = random.uniform((-75.25, 4.25), (-74.75, 4.75), (20_000, 2))
    ring = 0.005 * np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])
    roads = [way(start + random.normal(0, 3e-4, (10, 2)).cumsum(0), highway="primary") for start in starts]
    parks = [way(start + ring, leisure="nature_reserve") for start in starts[:200]]
    for name, elements in (("roads", roads), ("protected", parks)):
        (folder / f"{name}.json").write_text(json.dumps({"elements": elements}))


def rows() -> Iterator[list[object]]:
    with tempfile.TemporaryDirectory() as mirror, tempfile.TemporaryDirectory() as scratch:
        make_mirror(Path(mirror))
        for history in ("wsf", "ghsl", "esri"):
            folder = Path(scratch, history)
            usage = command("get-data", area=EXTENT, history=history, mirror=mirror, output_folder=folder)
            layers = len(list(folder.glob("*.qml")))
            yield [history, layers, round(usage.seconds, 1), round(usage.cpu_seconds, 1), round(usage.megabytes)]


def main() -> None:
    options(__doc__, data=False).parse_args()
    print_table(["History", "Layers", "Seconds", "CPU seconds", "Peak MB"], rows())


if __name__ == "__main__":
    main()
