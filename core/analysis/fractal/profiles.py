"""How urban land thins with distance, from a centre (one-point) or from every urban cell (two-point).

The profiles and their four regressions are those of Batty, Longley and Fotheringham (1989). Lengths are in metres on
`grid`, or in cells without one. Densities are out of an endless lattice, as in the paper, or out of the cells that
are `valid` if those are given.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np
from scipy import fft

from ...arrays import Array
from ...grid import Grid
from ..regression import PowerLaw, power_law
from .form import Centre, distances

BANDS = 50
_STRIP_CELLS = 1 << 17


class Dimensions(NamedTuple):
    """Four estimates of the dimension D, each in its fit's `value`."""

    cumulative_count: PowerLaw
    """N(R) ~ R^D"""
    band_count: PowerLaw
    """n(R) ~ R^(D - 1)"""
    cumulative_density: PowerLaw
    """rho(R) ~ R^(D - 2)"""
    band_density: PowerLaw
    """Q(R) ~ R^(D - 2)"""


@dataclass(frozen=True)
class Profile:
    """Urban land by bands of distance. Each array has a value for each band."""

    radius: Array
    """R: the distance of band 1, 2 and so on."""
    urban: Array
    """n: the urban cells in each band. For a two-point profile, the mean about an urban cell."""
    cells: Array
    """s: all the cells in each band."""

    @property
    def curves(self) -> tuple[Array, Array, Array, Array]:
        """N, n, rho and Q, in the order of `Dimensions`. A density out of no cells is NaN."""
        total = np.cumsum(self.urban)
        with np.errstate(invalid="ignore"):
            return total, self.urban, total / np.cumsum(self.cells), self.urban / self.cells

    def dimensions(self, first: int = 1, last: int | None = None) -> Dimensions:
        """Fit bands `first` to `last`, both included. Sums start at band 1 regardless, and empty bands are dropped."""
        band, held = np.arange(1, len(self.radius) + 1), self.urban > 0
        radius, within = self.radius[held], ((band >= first) & (band <= (len(band) if last is None else last)))[held]
        return Dimensions(
            *(power_law(radius, curve[held], within, plus=plus) for curve, plus in zip(self.curves, (0, 1, 2, 2)))
        )

    def between(self, nearest: float, farthest: float) -> Dimensions:
        """Fit the bands whose R lies between two distances."""
        first = int(np.searchsorted(self.radius, nearest * (1 - 1e-9))) + 1
        return self.dimensions(first, int(np.searchsorted(self.radius, farthest * (1 + 1e-9))))


def band_of(distance: Array, width: float) -> Array:
    """The band of a one-point profile that each distance is in: 1 up to `width`, 2 up to twice that, and so on."""
    return np.maximum(np.ceil(distance / width - 1e-9), 1).astype(np.intp)


def one_point(
    urban: Array, centre: Centre, grid: Grid | None = None, valid: Array | None = None, bands: int = BANDS
) -> Profile:
    """The profile of urban land about a centre, in equal bands out to the farthest urban cell."""
    ground = grid or Grid.blank(urban.shape)
    distance = distances(urban, centre, ground)
    radius = float(distance.max(initial=0))
    if not radius:
        return Profile(np.zeros(0), np.zeros(0), np.zeros(0))
    width = radius / bands
    if valid is None:
        (rows, columns), (row, column) = _offsets_within(radius, ground), (centre[0] % 1, centre[1] % 1)
    else:
        (rows, columns), (row, column) = map(np.arange, urban.shape), centre
    cells = _tally(lambda length: band_of(length, width), bands, ground, rows - row, columns - column, valid)
    return Profile(width * np.arange(1, bands + 1), np.bincount(band_of(distance, width) - 1, minlength=bands), cells)


def two_point(urban: Array, grid: Grid | None = None, valid: Array | None = None) -> Profile:
    """The mean profile about every urban cell, out to the farthest pair. Band R holds lengths rounding to R cells."""
    ground, count = grid or Grid.blank(urban.shape), np.count_nonzero(urban)
    if count < 2:
        return Profile(np.zeros(0), np.zeros(0), np.zeros(0))
    side = ground.cell_size

    def band(length: Array) -> Array:
        return np.maximum(np.rint(length / side), length > 0).astype(np.intp)  # oblong cells may be under half apart

    box = _cropped(urban)
    most = math.ceil(max(ground.distance(box.shape[0], way * box.shape[1]) for way in (-1, 1)) / side)
    pairs = np.trim_zeros(_tally(band, most, ground, *_pair_counts(box, box)), "b")
    if valid is None:
        cells = _tally(band, len(pairs), ground, *_offsets_within((len(pairs) + 1) * side, ground))
    else:
        cells = _tally(band, len(pairs), ground, *_pair_counts(urban, valid)) / count
    return Profile(side * np.arange(1, len(pairs) + 1), pairs / count, cells)


def radial_dimension(
    urban: Array, centre: Centre, grid: Grid | None = None, first: float = 4, share: float = 0.5
) -> PowerLaw:
    """Andersson and others' (2002) dimension D: the power of r by which the urban cells within a radius r grow.

    The paper gives no range. There are 20 log-spaced radii, from `first` cells to a `share` of the distance to the
    farthest urban cell.
    """
    distance = np.sort(distances(urban, centre, grid))
    nearest, farthest = first * (grid.cell_size if grid else 1), distance.max(initial=0) * share
    radii = np.geomspace(nearest, farthest, 20) if farthest > nearest else np.zeros(0)
    return power_law(radii, np.searchsorted(distance, radii * (1 + 1e-9)))


def core_density(urban: Array, centre: Centre, grid: Grid | None = None) -> float:
    """The urban share of the disc that reaches half way to the farthest urban cell."""
    distance = distances(urban, centre, grid) / (grid.cell_size if grid else 1)
    radius = float(distance.max(initial=0)) / 2
    return np.count_nonzero(distance <= radius * (1 + 1e-9)) / (math.pi * radius**2) if radius else math.nan


def _cropped(urban: Array) -> Array:
    rows, columns = np.flatnonzero(urban.any(axis=1)), np.flatnonzero(urban.any(axis=0))
    return urban[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]


def _offsets_within(radius: float, grid: Grid) -> tuple[Array, Array]:
    """The row and column offsets of a window that holds a disc, with a cell to spare."""
    reach = radius / math.sqrt(1 - grid.skew**2)
    down, across = math.ceil(reach / grid.cell_height) + 1, math.ceil(reach / grid.cell_width) + 1
    return np.arange(-down, down + 1), np.arange(-across, across + 1)


def _pair_counts(start: Array, end: Array) -> tuple[Array, Array, Array]:
    """Row offsets, column offsets, and how many cells of `start` have a cell of `end` at each.

    The transform is padded so that no offset wraps onto another, and its round-off is far below one pair.
    """
    shape = [fft.next_fast_len(2 * side - 1, real=True) for side in start.shape]
    spectrum = fft.rfft2(end.astype(np.float64), shape)
    spectrum *= (spectrum if start is end else fft.rfft2(start.astype(np.float64), shape)).conj()
    counts = fft.irfft2(spectrum, shape, overwrite_x=True)
    rows, columns = ((np.arange(side) + side // 2) % side - side // 2 for side in shape)
    return rows, columns, np.rint(counts, out=counts)


def _tally(
    band: Callable[[Array], Array], bands: int, grid: Grid, rows: Array, columns: Array, weights: Array | None = None
) -> Array:
    """The weight (1 by default) of the offsets in each of bands 1 to `bands`, summed a strip at a time."""
    total, step = np.zeros(bands), max(_STRIP_CELLS // len(columns), 1)
    for top in range(0, len(rows), step):
        index = band(grid.distance(rows[top : top + step, None], columns))
        strip = None if weights is None else weights[top : top + step].ravel()
        total += np.bincount(index.ravel(), strip, bands + 1)[1 : bands + 1]
    return total
