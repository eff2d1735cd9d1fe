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
from typing import Any, NamedTuple

import numpy as np
from rasterio.errors import RasterioError, RasterioIOError
from scipy import ndimage

from ...arrays import Array
from ...framework.feedback import Feedback
from ...grid import Grid
from . import formats
from .area import lattice, near, transformer
from .catalogue import DEGREES, TileSet, ZoneTiles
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


class _Points(NamedTuple):
    """The x and y of the same points in the grid's CRS, and in the one in which the product's tiles are laid out."""

    in_grid: tuple[Array, Array]
    in_product: tuple[Array, Array]

    def only(self, chosen: Array) -> _Points:
        return _Points(*((x[chosen], y[chosen]) for x, y in self))


class TileCoverage:
    """Making one finds the tiles and their sizes. `year` is the epoch, for a product that has several."""

    def __init__(self, product: TileSet, year: int | None, grid: Grid, store: Store, feedback: Feedback) -> None:
        self.product, self.year = product, year
        self._grid, self._store, self._feedback = grid, store, feedback
        self._project = transformer(grid.crs, product.crs).transform
        self._outline = _outline(grid)
        self._transformers: dict[str, Any] = {}
        self.tiles: dict[Key, Tile | None] = {}
        self.products: dict[Key, TileSet] = {}
        """Whose each tile is: the product's, or its fallback's."""
        for key, _ in self._by_tile(*self._project(*self._outline)):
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

    def _name(self, key: Key, product: TileSet | None = None) -> str:
        return (product or self.product).tile_paths(*key, self.year)[0].rpartition("/")[2]

    def names_for(self, name: str) -> list[str]:
        """The name of an absent tile, and of any that would have stood in for it."""
        key = next(key for key in self.tiles if self._name(key) == name)
        return [self._name(key, product) for product in (self.product, self.product.fallback) if product]

    def _tile(self, key: Key) -> Tile | None:
        for product in filter(None, (self.product, self.product.fallback)) if key not in self.tiles else ():
            self._feedback.check()
            window = partial(self._window, product) if product.windowed else None
            self.tiles[key] = self._store.locate(product.site, product.tile_paths(*key, self.year), window)
            if self.tiles[key]:
                self.products[key] = product
                if product is not self.product:
                    self._store.remember_absent(self._name(key))
                break
        return self.tiles[key]

    def _by_tile(self, x: Array, y: Array) -> Iterator[tuple[Key, Array]]:
        rows, columns = self.product.tiles_at(x, y)
        codes = rows.astype(np.int32) * 1000 + columns.astype(np.int32)
        for code in np.unique(codes).tolist():
            yield divmod(code, 1000), codes == code

    def _box(self, product: TileSet) -> int:
        """How many of the product's cells lie across one of the grid's, as an odd number."""
        return max(round(self._grid.cell_width / product.metres), 1) | 1

    def _positions(self, points: _Points, dataset: Any) -> tuple[Array, Array]:
        """Rows and columns from the file's corner, with their fractions."""
        place, bounds, (x, y) = dataset.transform, dataset.bounds, points.in_product
        if isinstance(self.product, ZoneTiles):
            if (crs := dataset.crs.to_wkt()) not in self._transformers:
                self._transformers[crs] = transformer(self._grid.crs, crs)
            x, y = self._transformers[crs].transform(*points.in_grid)
        elif self.product.crs == DEGREES:
            x = near(x, (bounds.left + bounds.right) / 2)
        return (y - place.f) / place.e, (x - place.c) / place.a

    def _window(self, product: TileSet, dataset: Any) -> tuple[tuple[int, int], tuple[int, int]]:
        """All that sampling the grid can read of a file."""
        rows, columns = self._positions(_Points(self._outline, self._project(*self._outline)), dataset)
        spare = self._box(product) + 2
        return _reach(rows, spare, dataset.height), _reach(columns, spare, dataset.width)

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

            def read(key: Key, tile: Tile, points: _Points, chosen: Array, into: Array) -> Array:
                """Fill in the `chosen` points that the tile covers, and return which those are."""
                self._store.fetch(tile, lambda count: None)  # one whose corner the outline missed
                covered, box = np.zeros(chosen.shape, bool), self._box(self.products[key]) * smooth
                try:
                    if key not in datasets:
                        datasets[key] = stack.enter_context(self._store.opened(tile))
                    covered[chosen], found = self._read(datasets[key], points.only(chosen), decode, box)
                except (RasterioError, RasterioIOError, formats.Unavailable):
                    stack.close()
                    self._store.forget(tile)
                    raise formats.damaged(f"{tile.name}, from {self._store.where},") from None
                into[covered] = found
                return covered

            for piece, points in self._pieces():
                own, lacking = values[piece], {}
                for key, chosen in self._by_tile(*points.in_product):
                    tile = self._tile(key)
                    lacking[key] = chosen & ~read(key, tile, points, chosen, own) if tile else chosen
                if isinstance(self.product, ZoneTiles) and len(lacking) > 1:  # they overlap, and have blank edges
                    for key in lacking:
                        if tile := self.tiles[key]:
                            read(key, tile, points, np.isnan(own), own)
                for key, gap in lacking.items():
                    if (gap := gap & np.isnan(own)).any():
                        gaps.setdefault(self._name(key), np.zeros(values.shape, bool))[piece] |= gap
        return Sampled(values, gaps)

    def _pieces(self) -> Iterator[tuple[tuple[slice, slice], _Points]]:
        """Squares of the grid, with their cells' centres."""
        (height, width), (cell, _, west, _, _, north) = self._grid.shape, self._grid.transform
        x, y = west + cell * (np.arange(width) + 0.5), north - cell * (np.arange(height) + 0.5)
        side = round(_PIECE_METRES / cell)
        corners = [(top, left) for top in range(0, height, side) for left in range(0, width, side)]
        for index, (top, left) in enumerate(corners):
            self._feedback.progress(index / len(corners))
            rows, columns = slice(top, top + side), slice(left, left + side)
            across, up = np.meshgrid(x[columns], y[rows])
            yield (rows, columns), _Points((across, up), self._project(across, up))

    def _read(self, dataset: Any, points: _Points, decode: Decode, box: int) -> tuple[Array, Array]:
        """Which points the file covers, and their values: the mean of a `box` of cells, or with 0 the nearest cell's.

        Some tiles end half a cell short of their square.
        """
        rows, columns = self._positions(points, dataset)
        inside = (rows > -1) & (rows < dataset.height + 1) & (columns > -1) & (columns < dataset.width + 1)
        if not inside.any():
            return inside, np.zeros(0, np.float32)
        rows, columns = rows[inside], columns[inside]
        window = _reach(rows, max(box, 1), dataset.height), _reach(columns, max(box, 1), dataset.width)
        cells = dataset.read(1, window=window)
        if not box:
            at = [
                (place - start).clip(0, end - start - 1).astype(int)
                for place, (start, end) in zip((rows, columns), window)
            ]
            return inside, decode(cells[tuple(at)])
        cells = decode(cells).astype(np.float32)
        if box > 1:
            unknown = np.isnan(cells)
            known = ndimage.uniform_filter((~unknown).astype(np.float32), box) if unknown.any() else 1
            cells = ndimage.uniform_filter(np.where(unknown, np.float32(0), cells), box) / np.maximum(known, 1e-6)
            cells[unknown] = np.nan
        at = [rows - window[0][0] - 0.5, columns - window[1][0] - 0.5]
        return inside, ndimage.map_coordinates(cells, at, order=1, mode="nearest")


def _outline(grid: Grid) -> tuple[Array, Array]:
    """Points all over the grid, out to the centres of its outermost cells."""
    (west, south, east, north), half = grid.bounds, grid.cell_width / 2
    return lattice(west + half, south + half, east - half, north - half, 101)


def _reach(positions: Array, spare: int, length: int) -> tuple[int, int]:
    first = min(max(math.floor(positions.min()) - spare, 0), length - 1)
    return first, max(min(math.ceil(positions.max()) + spare, length), first + 1)
