"""One product's tiles under a grid, and their values on it.

Each cell's centre is carried into the product's CRS and looked up in the tile that holds it, so the corners of tiles
and 180° need no case of their own.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from rasterio.errors import RasterioError, RasterioIOError
from scipy import ndimage

from ...arrays import Array
from ...framework.feedback import Feedback
from ...grid import Grid
from . import formats
from .area import lattice, near, transformer
from .catalogue import DEGREES, TileSet
from .store import Store, Tile

Key = tuple[int, int]
"""A tile's row and column."""
Decode = Callable[[Array], Array]
"""From a file's values to a quantity, which is NaN where there is no data."""
_PIECE_METRES = 15_000
"""The side of what is read at once."""


@dataclass(frozen=True)
class Sampled:
    values: Array
    """float32, and NaN where there is no data."""
    gaps: dict[str, Array]
    """For each file that is absent or too small, a mask of the cells that it should have covered."""


class TileCoverage:
    """Making one finds the tiles and their sizes. `year` is the epoch, for a product that has several."""

    def __init__(self, product: TileSet, year: int | None, grid: Grid, store: Store, feedback: Feedback) -> None:
        self.product, self.year = product, year
        self._grid, self._store, self._feedback = grid, store, feedback
        self._project = transformer(grid.crs, product.crs).transform
        self._box = max(round(grid.cell_width / product.metres), 1) | 1
        """How many of the product's cells lie across one of the grid's, as an odd number."""
        self._outline = self._project(*_outline(grid))
        self.tiles: dict[Key, Tile | None] = {}
        for key, _ in self._by_tile(*self._outline):
            self._tile(key)

    @property
    def found(self) -> list[Tile]:
        return [tile for tile in self.tiles.values() if tile]

    @property
    def lacking_bytes(self) -> int:
        return sum(tile.lacking_bytes for tile in self.found)

    @property
    def absent(self) -> list[str]:
        return [self._name(key) for key, tile in self.tiles.items() if tile is None]

    def _name(self, key: Key) -> str:
        return self.product.tile_paths(*key, self.year)[0].rpartition("/")[2]

    def _tile(self, key: Key) -> Tile | None:
        if key not in self.tiles:
            self._feedback.check()
            window = partial(self._window, *self._outline) if self.product.windowed else None
            self.tiles[key] = self._store.locate(self.product.site, self.product.tile_paths(*key, self.year), window)
        return self.tiles[key]

    def _by_tile(self, x: Array, y: Array) -> Iterator[tuple[Key, Array]]:
        (west, north), size = self.product.corner, self.product.size
        across = (x - west) % 360 if self.product.crs == DEGREES else x - west
        codes = ((north - y) // size).astype(np.int32) * 1000 + (across // size).astype(np.int32)
        for code in np.unique(codes).tolist():
            yield (code // 1000 + 1, code % 1000 + 1), codes == code

    def _positions(self, x: Array, y: Array, dataset: Any) -> tuple[Array, Array]:
        """Rows and columns from the file's corner, with their fractions."""
        place, bounds = dataset.transform, dataset.bounds
        x = near(x, (bounds.left + bounds.right) / 2) if self.product.crs == DEGREES else x
        return (y - place.f) / place.e, (x - place.c) / place.a

    def _window(self, x: Array, y: Array, dataset: Any) -> tuple[tuple[int, int], tuple[int, int]]:
        """All that sampling within these points can read."""
        rows, columns = self._positions(x, y, dataset)
        return _reach(rows, self._box + 2, dataset.height), _reach(columns, self._box + 2, dataset.width)

    def fetch(self) -> None:
        total, done = max(self.lacking_bytes, 1), 0
        for tile in self.found:
            lacking = tile.lacking_bytes
            with self._feedback.stage(done / total, (done + lacking) / total):
                self._store.fetch(tile, partial(self._show_bytes, max(lacking, 1)))
            done += lacking

    def _show_bytes(self, total: int, count: int) -> None:
        self._feedback.progress(count / total)

    def sample(self, decode: Decode, smooth: bool = False) -> Sampled:
        """The value under each cell's centre, or if `smooth` the mean over the cell. It fetches what it lacks."""
        share = 0.8 * bool(self.lacking_bytes)
        with self._feedback.stage(0, share):
            self.fetch()
        values, gaps = np.full(self._grid.shape, np.nan, np.float32), dict[str, Array]()
        with ExitStack() as stack, self._feedback.stage(share, 1):
            datasets: dict[Key, Any] = {}
            for piece, x, y in self._pieces():
                for key, chosen in self._by_tile(x, y):
                    covered = np.zeros(chosen.shape, bool)
                    if tile := self._tile(key):
                        self._store.fetch(tile, lambda count: None)  # one whose corner the outline missed
                        try:
                            if key not in datasets:
                                datasets[key] = stack.enter_context(formats.open_tile(tile.path, tile.name))
                            covered[chosen], found = self._read(datasets[key], x[chosen], y[chosen], decode, smooth)
                        except (RasterioError, RasterioIOError, formats.Unavailable):
                            stack.close()
                            self._store.forget(tile)
                            raise formats.damaged(f"{tile.name}, from {self._store.where},") from None
                        values[piece][covered] = found
                    if (gap := chosen & ~covered).any():
                        gaps.setdefault(self._name(key), np.zeros(values.shape, bool))[piece] |= gap
        return Sampled(values, gaps)

    def _pieces(self) -> Iterator[tuple[tuple[slice, slice], Array, Array]]:
        """Squares of the grid, with their cells' centres in the product's CRS."""
        (height, width), (cell, _, west, _, _, north) = self._grid.shape, self._grid.transform
        x, y = west + cell * (np.arange(width) + 0.5), north - cell * (np.arange(height) + 0.5)
        side = round(_PIECE_METRES / cell)
        corners = [(top, left) for top in range(0, height, side) for left in range(0, width, side)]
        for index, (top, left) in enumerate(corners):
            self._feedback.progress(index / len(corners))
            rows, columns = slice(top, top + side), slice(left, left + side)
            across, up = self._project(*np.meshgrid(x[columns], y[rows]))
            yield (rows, columns), across, up

    def _read(self, dataset: Any, x: Array, y: Array, decode: Decode, smooth: bool) -> tuple[Array, Array]:
        """Which points the file covers, and their values. Some tiles end half a cell short of their square."""
        rows, columns = self._positions(x, y, dataset)
        inside = (rows > -1) & (rows < dataset.height + 1) & (columns > -1) & (columns < dataset.width + 1)
        if not inside.any():
            return inside, np.zeros(0, np.float32)
        rows, columns = rows[inside], columns[inside]
        window = _reach(rows, self._box, dataset.height), _reach(columns, self._box, dataset.width)
        cells = decode(dataset.read(1, window=window)).astype(np.float32)
        at = [rows - window[0][0] - 0.5, columns - window[1][0] - 0.5]
        if smooth and self._box > 1:
            unknown = np.isnan(cells)
            known = ndimage.uniform_filter((~unknown).astype(np.float32), self._box) if unknown.any() else 1
            cells = ndimage.uniform_filter(np.where(unknown, np.float32(0), cells), self._box) / np.maximum(known, 1e-6)
            cells[unknown] = np.nan
        return inside, ndimage.map_coordinates(cells, at, order=int(smooth), mode="nearest")


def _outline(grid: Grid) -> tuple[Array, Array]:
    """Points all over the grid, out to the centres of its outermost cells."""
    (west, south, east, north), half = grid.bounds, grid.cell_width / 2
    return lattice(west + half, south + half, east - half, north - half, 101)


def _reach(positions: Array, spare: int, length: int) -> tuple[int, int]:
    first = min(max(math.floor(positions.min()) - spare, 0), length - 1)
    return first, max(min(math.ceil(positions.max()) + spare, length), first + 1)
