"""Gaussian means over part of a grid, at any scale in the same time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import fft

from ..arrays import Array


class Smoother:
    """Averages over the cells of `within` alone, so that an edge or a coast does not pull a mean towards 0."""

    def __init__(self, within: Array, scales: Sequence[float]) -> None:
        """Prepare a mean for each of `scales`, which are standard deviations in cells."""
        self._shape, self._scales = within.shape, scales
        self._padded = [
            fft.next_fast_len(side + min(int(4 * max(scales)) + 1, side), real=True) for side in within.shape
        ]
        self._totals = [np.maximum(total, 1e-3) for total in self._sums(within)]

    def _sums(self, values: Array) -> Iterator[Array]:
        waves = fft.rfft2(values.astype(np.float32), self._padded)
        for scale in self._scales:
            down, across = (_spectrum(scale, length, side) for length, side in zip(self._padded, self._shape))
            total = fft.irfft2(waves * down[:, None] * across[: waves.shape[1]], self._padded, overwrite_x=True)
            yield total[: self._shape[0], : self._shape[1]]

    def means(self, values: Array) -> Iterator[Array]:
        """float32 local means at each scale. `values` run from 0 to 1, and are 0 outside; round-off is cut to 0."""
        for total, whole in zip(self._sums(values), self._totals):
            yield np.maximum(total - np.float32(1e-6), 0) / whole


def _spectrum(scale: float, length: int, side: int) -> Array:
    offsets = np.abs(np.rint(fft.fftfreq(length) * length))
    weights = np.exp(-0.5 * (offsets / scale) ** 2) * (offsets <= length - side)  # no further, or it would wrap round
    return fft.fft(weights / weights.sum()).real.astype(np.float32)
