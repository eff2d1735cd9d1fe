"""Expected growth of several scenarios, summed over classes of land, and its form."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np
from scipy import ndimage, sparse
from scipy.signal import oaconvolve

from ...arrays import Array
from ...compute.jit import lean_kernel
from ...compute.randomness import u64
from ...grid import Grid
from .coverage import FewCells

INFILL, EDGE, LEAPFROG = range(3)
_SAME = 1e-6
"""Float32 probabilities that are no further apart than this do not differ."""


class Classes:
    """Land in `count` classes, as pieces of cells: each piece's flat cell index, its class and its area."""

    def __init__(self, count: int, cells: Array, index: Array, km2: Array, size: int) -> None:
        self._by_cell = sparse.csr_matrix((km2, (cells, index)), (size, count))

    @classmethod
    def of_labels(cls, labels: Array, count: int, where: Array, grid: Grid) -> Classes:
        """The cells of `where`, each wholly in the class that `labels` gives it."""
        cells = np.flatnonzero(where)
        return cls(count, cells, labels.ravel()[cells], grid.row_km2[cells // grid.shape[1]], grid.size)

    @classmethod
    def of_shares(cls, shares: Iterable[Array], where: Array, grid: Grid) -> Classes:
        """The cells of `where`, by the share of each that every class covers."""
        cells, areas = [], []
        for share in shares:
            cells.append(own := np.flatnonzero(where & (share > 0)))
            areas.append(share.ravel()[own] * grid.row_km2[own // grid.shape[1]])
        index = np.repeat(np.arange(len(cells)), [len(own) for own in cells])
        return cls(len(cells), np.concatenate(cells), index, np.concatenate(areas), grid.size)

    def sums(self, values: Array | FewCells) -> Array:
        """For each class, the sum of value times area in km²."""
        table = self._by_cell
        if not isinstance(values, FewCells):
            return np.asarray(table.T @ values.ravel())
        sums = np.zeros(table.shape[1])
        weights = np.ones(0) if values.values is None else values.values.astype(np.float64)
        _add_rows(table.indptr, table.indices, table.data, values.numbers, weights, sums)
        return sums


@lean_kernel
def _add_rows(starts: Array, columns: Array, entries: Array, rows: Array, weights: Array, sums: Array) -> None:
    column, total = 0, 0.0  # cells that follow one another are mostly of one class
    for n, row in enumerate(rows):
        weight = weights[n] if len(weights) else 1.0
        for k in range(u64(starts[u64(row)]), u64(starts[u64(row + 1)])):
            if columns[k] != column:
                sums[column] += total
                column, total = columns[k], 0.0
            total += entries[k] * weight
    sums[column] += total


def area_of(values: Array | FewCells, grid: Grid) -> float:
    """The sum of value times area in km² over the whole map."""
    if not isinstance(values, FewCells):
        return grid.area_km2(values)
    starts = np.searchsorted(values.numbers, np.arange(0, grid.size + 1, grid.shape[1]))
    return float(np.diff(starts if values.values is None else values.running()[starts]) @ grid.row_km2)


def difference(chance: Array, baseline: Array) -> Array:
    change = chance - baseline
    change[np.abs(change) <= _SAME] = 0
    return change


def likely(chance: Array, least: float) -> Array:
    return chance >= least - _SAME


def infill_land(urban: Array, mapped: Array, radius: float, grid: Grid) -> Array:
    """bool: at least half of the `mapped` cells within `radius` metres are urban. A cell counts among its own."""
    return _sum_within(2 * urban.astype(np.float32) - mapped, radius, grid) > -0.5


def forms(chance: Array, urban: Array, infill: Array, distance: float, grid: Grid) -> Array:
    """uint8: INFILL, EDGE or LEAPFROG, as growth on each cell would be.

    The city is the urban land and all that is joined to it by cells that are at least as likely as not to be built.
    Without those, the outer part of a deep extension would count as leapfrog.
    """
    city = ndimage.binary_propagation(urban, np.ones((3, 3), bool), urban | likely(chance, 0.5))
    near = _sum_within(city.astype(np.float32), distance, grid) > 0.5
    return np.where(infill, np.uint8(INFILL), np.where(near, np.uint8(EDGE), np.uint8(LEAPFROG)))


def distance_bands(land: Array, limits: Iterable[float], grid: Grid) -> Array:
    """0 on `land`, else 1 + the number of `limits`, in metres, that a cell lies beyond."""
    metres = ndimage.distance_transform_edt(~land, (grid.cell_height, grid.cell_width))
    return np.searchsorted(np.array([0, *limits]) * 1.001, metres).astype(np.uint8)


def _sum_within(values: Array, metres: float, grid: Grid) -> Array:
    """Over the cells whose centres are that near, and always over the eight neighbours."""
    sides = grid.cell_height, grid.cell_width
    down, across = (max(min(math.ceil(metres / side), size), 1) for side, size in zip(sides, grid.shape))
    rows, columns = np.ogrid[-down : down + 1, -across : across + 1]
    # A projection's scale must not decide whether a cell at just that distance is inside.
    disc = (grid.distance(rows, columns) <= 1.001 * metres) | ((abs(rows) <= 1) & (abs(columns) <= 1))
    return oaconvolve(values.astype(np.float64), disc.astype(np.float64), mode="same")
