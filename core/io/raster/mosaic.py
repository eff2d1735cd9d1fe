"""Tiles, or a raster that its control points bend, read as one plain raster."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from affine import Affine
from rasterio.windows import Window

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.source import Source
from ..grid.ground import Bounds, lattice, overlap
from ..grid.locating import MapExtent, apply, bounds_of, cells_under, locator, windows_under, within
from .band import RasterBand, Reading
from .colours import Palette
from .datasets import BLOCK_CELLS, blocks
from .tiles import Footprint, footprint


class Mosaic(RasterBand):
    """Several tiles, or one raster that its control points bend, read as a single plain raster.

    Its cells are those of the first tile, continued over the others. Tiles that do not share them are resampled. Where
    tiles overlap, the first that has data other than 0 counts, as a tile's collar is often an untagged 0.
    """

    def __init__(self, source: Source, tiles: Sequence[RasterBand], feedback: Feedback) -> None:
        first = tiles[0]
        vars(self).update(vars(first))
        self.source, self.name, self.feedback, self._tiles = source, source.name, feedback, tiles
        self.files = [file for tile in tiles for file in tile.files]
        self.fill_values, self.control_points = [], None
        vars(self).pop("class_names", None)
        self._tags = [tile.nodata_tag for tile in tiles]
        cells = first.affine
        if first.control_points is not None:
            side = float(f"{math.sqrt(abs(cells.determinant)):.3g}")
            cells = Affine(side, 0, 0, 0, -side, 0)
            x, y = first.control_points.to_ground(*lattice((0, 0, first.shape[1], first.shape[0])))
            self._boxes: list[Bounds] = [(x.min(), y.min(), x.max(), y.max())]
        else:
            self._boxes = [self._box(tile, first) for tile in tiles]
        corners = np.concatenate([apply(~cells, *lattice(box, 2)) for box in self._boxes], axis=1)
        left, top = (math.floor(low + 1e-3) for low in corners.min(axis=1))
        right, bottom = (math.ceil(high - 1e-3) for high in corners.max(axis=1))
        self.shape = bottom - top, right - left
        self.transform = self._cells = _from_cell(cells, left, top)
        self._crs = first.crs

    def _box(self, tile: RasterBand, first: RasterBand) -> Bounds:
        own, other = (Footprint(one.source, one.crs, one.affine, one.shape, 1) for one in (tile, first))
        box = own.bounds_beside(other)
        if box is None:
            remedy = first.feedback.remedy("Choose a Study area (AREA).", "Give only those that adjoin.")
            raise UserError(f"The tiles of {self.name} lie too far apart for one map. {remedy}")
        return box

    @cached_property
    def class_names(self) -> dict[float, str]:
        return {value: name for tile in self._tiles[::-1] for value, name in tile.class_names.items()}

    def with_band(self, band: int, name: str | None = None) -> RasterBand:
        source = replace(self.source, band=band, name=name or self.name)
        other = Mosaic(source, [tile.with_band(band, name) for tile in self._tiles], self.feedback)
        other.crs = self.crs
        return other

    @contextmanager
    def opened(self) -> Iterator[Any]:
        """Open the first tile, for its metadata. `read` opens those that it needs."""
        with self._tiles[0].opened() as dataset:
            yield dataset

    def read(self, dataset: Any, window: Window) -> tuple[Array, Array]:
        shape = window.height, window.width
        values, missing = np.zeros(shape, np.result_type(*{tile.dtype for tile in self._tiles})), np.ones(shape, bool)
        seen = bounds_of(_from_cell(self._cells, window.col_off, window.row_off), shape)
        for tile, box, tag in zip(self._tiles, self._boxes, self._tags):
            if not overlap(box, seen):
                continue
            tile.nodata_tag = tag if self.nodata_tag == self._tags[0] else self.nodata_tag
            tile.fill_values = self.fill_values
            with tile.opened() as own:
                for part, found, absent in self._pieces(tile, own, box, window):
                    top, left = part.row_off - window.row_off, part.col_off - window.col_off
                    where = np.s_[top : top + part.height, left : left + part.width]
                    taken = ~absent & (missing[where] | (values[where] == 0))
                    np.copyto(values[where], found, where=taken, casting="unsafe")
                    missing[where] &= absent
        return values, missing

    def _pieces(self, tile: RasterBand, own: Any, box: Bounds, window: Window) -> Iterator[tuple[Window, Array, Array]]:
        """Parts of a window, each with the tile's values and no-data in it."""
        columns, rows = apply(~self._cells, *lattice(box, 2))
        left, top = (
            max(math.floor(columns.min() + 1e-3), window.col_off),
            max(math.floor(rows.min() + 1e-3), window.row_off),
        )
        right = min(math.ceil(columns.max() - 1e-3), window.col_off + window.width)
        bottom = min(math.ceil(rows.max() - 1e-3), window.row_off + window.height)
        if right <= left or bottom <= top:
            return
        common = Window(left, top, right - left, bottom - top)
        points = tile.control_points
        to_cells = points.to_cells if points else locator(self._crs, tile.crs, tile.affine, tile.shape)
        across, down = np.array([left, right - 1, left]) + 0.5, np.array([top, top, bottom - 1]) + 0.5
        shifts = np.array(to_cells(*apply(self._cells, across, down))) - [across, down]
        if not points and tile.crs == self._crs and np.abs(shifts - np.rint(shifts[:, :1])).max() < 1e-3:
            column, row = (round(shift) for shift in shifts[:, 0])
            yield (common, *tile.read(own, Window(left + column, top + row, common.width, common.height)))
            return
        side = math.isqrt(BLOCK_CELLS // 4)
        for start in range(left, right, side):
            for part in blocks(Window(start, top, min(side, right - start), common.height), side * side):
                cells, shape = _from_cell(self._cells, part.col_off, part.row_off), (part.height, part.width)
                positions = cells_under(cells, shape, to_cells)
                for under in windows_under(bounds_of(cells, shape), to_cells, tile.shape, 2):
                    values, missing = tile.read(own, under)
                    inside, index = within(under, *positions)
                    found, absent = np.zeros(shape, values.dtype), np.ones(shape, bool)
                    found[inside], absent[inside] = values[index], missing[index]
                    yield part, found, absent


def _from_cell(affine: Affine, column: int, row: int) -> Affine:
    x, y = apply(affine, column, row)
    return Affine(affine.a, affine.b, x, affine.d, affine.e, y)


def open_mosaic(source: Source, feedback: Feedback, reading: Reading) -> Mosaic:
    """Open a source's tiles as one raster. Of those far from `reading.near`, no more than the header is read."""
    prints = []
    for part in source.tiles:
        if (found := footprint(part)) is None:
            raise UserError(f"The tile {part.name} of {source.name} cannot be read. Download it again.")
        prints.append(found)
    shares = [_cells_near(one, reading.near) for one in prints]
    wide = reading.near and reading.near.widened(0.5)
    kept = [(one, share) for one, share in zip(prints, shares) if share or _cells_near(one, wide)]
    kept = kept or [(prints[0], 0)]
    weights: dict[str, int] = {}
    for one, share in kept:
        weights[str(one.crs)] = weights.get(str(one.crs), 0) + share
    # The CRS that covers most comes first, and in it the finest cells. The order in which tiles are given is no matter.
    kept.sort(
        key=lambda pair: (
            -weights[str(pair[0].crs)],
            float(f"{abs(pair[0].affine.determinant):.6g}"),
            pair[0].source.name,
        )
    )
    reading = replace(reading, palette=reading.palette or Palette())
    sources = [replace(one.source, name=source.name, band=source.band) for one, _ in kept]
    tiles = [RasterBand(one, feedback, True, reading) for one in sources]
    if any(tile.is_picture for tile in tiles):  # of which some may be all grey
        reading = replace(reading, colours=True)
        tiles = [tile if tile.is_picture else RasterBand(tile.source, feedback, True, reading) for tile in tiles]
    elif any(tile.false_alpha for tile in tiles):
        for tile in tiles:
            tile.distrust_alpha()
    feedback.assume(f"{len(prints):,} tiles are read as one layer, {source.name}.")
    mosaic = Mosaic(source, tiles, feedback)
    mosaic.files += [tile.path for tile in source.tiles]
    return mosaic


def _cells_near(tile: Footprint, near: MapExtent | None) -> int:
    if near is None or tile.crs is None:
        return tile.shape[0] * tile.shape[1]
    windows = windows_under(near.bounds, locator(near.crs, tile.crs, tile.affine, tile.shape), tile.shape)
    return sum(window.width * window.height for window in windows)
