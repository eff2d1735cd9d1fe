"""The distance-weighted share of urban land round each cell (Rybski, García Cantú Ros and Kropp 2013).

    u_j = sum of w_k * d_jk ** -gamma / sum of d_jk ** -gamma, over the valid cells k other than j

Both sums are convolutions. Their round-off is about 1e-15 of the largest sum, which is why all is in float64.
"""

from __future__ import annotations

import numpy as np
from scipy import fft

from ...arrays import Array
from ...grid import Grid

_BLOCK = 32
"""How many rows or columns are transformed at once, so that they stay in the processor's cache."""
_ROUND_OFF = 1e-12
"""A sum below this share of the largest has few correct digits."""


class Potential:
    """What every map shares for one gamma: the transform of d ** -gamma, and the denominator."""

    def __init__(self, grid: Grid, valid: Array, gamma: float) -> None:
        self.grid, self.gamma = grid, gamma
        self._height, self._width = (fft.next_fast_len(2 * side - 1, real=True) for side in grid.shape)
        self._spectra = self._kernel_spectra()
        whole = self.weighted_sum(valid)
        self.reciprocal = np.divide(valid, np.maximum(whole, 1e-9 * max(whole.max(), 1), out=whole), out=whole)
        """One over the denominator, and 0 where a cell is not valid."""

    def _weights(self, rows: Array, columns: Array) -> Array:
        """d ** -gamma for these offsets, with d in cells. A cell has no weight for itself."""
        distance = self.grid.distance(rows, columns) / self.grid.cell_size
        return np.power(distance, -self.gamma, out=distance, where=distance > 0)

    def _kernel_spectra(self) -> list[Array]:
        """By blocks of columns. Opposite offsets weigh the same, so half the rows suffice and the result is real."""
        across = np.rint(fft.fftfreq(self._width) * self._width)
        half = np.empty((self.grid.shape[0], self._width // 2 + 1), complex)
        for rows in _blocks(len(half)):
            half[rows] = fft.rfft(self._weights(np.arange(len(half))[rows, None], across))
        return [fft.hfft(half[:, columns], self._height, axis=0) for columns in _blocks(half.shape[1])]

    def weighted_sum(self, cells: Array) -> Array:
        """At each cell, the sum of d ** -gamma over `cells`. The rows of padding are never transformed or stored."""
        height, width = cells.shape
        waves = np.empty((height, self._width // 2 + 1), complex)
        for rows in _blocks(height):
            waves[rows] = fft.rfft(cells[rows].astype(np.float64), self._width)
        for columns, spectrum in zip(_blocks(waves.shape[1]), self._spectra):
            block = fft.fft(waves[:, columns], self._height, axis=0)
            block *= spectrum
            waves[:, columns] = fft.ifft(block, axis=0, overwrite_x=True)[:height]
        total = np.empty(cells.shape)
        for rows in _blocks(height):
            np.maximum(fft.irfft(waves[rows], self._width)[:, :width], 1e-100, out=total[rows])
        return total

    def chance(self, urban: Array, exact_at: Array | None = None) -> Array:
        """q = u / max u, the maximum being over all valid cells. It is above 0 on every one, if any is urban.

        At the cell numbers `exact_at`, a numerator that round-off would spoil is summed directly.
        """
        if not urban.any():
            return np.zeros(urban.shape)
        share = self.weighted_sum(urban)
        if exact_at is not None:
            self._sum_directly(share, urban, exact_at[share.ravel()[exact_at] < _ROUND_OFF * share.max()])
        share *= self.reciprocal
        share *= 1 / share.max()
        return share

    def _sum_directly(self, total: Array, urban: Array, cells: Array) -> None:
        if len(cells):
            rows, columns = np.nonzero(urban)
            for row, column in zip(*np.divmod(cells, urban.shape[1])):
                total[row, column] = self._weights(rows - row, columns - column).sum()


def _blocks(length: int) -> list[slice]:
    return [slice(first, first + _BLOCK) for first in range(0, length, _BLOCK)]
