"""The sums of `Potential` for a city that grows through many iterations, by the particle-mesh method.

The weight d ** -gamma is split in two. The far part is d ** -gamma beyond a reach, and a smooth cap within it, so a
mesh of every fourth cell can carry it: cubic B-splines spread the cells onto the mesh, one small FFT convolves them,
and the splines bring the result back. The near part is the rest. It is 0 beyond the reach, and each cell adds it to
its surroundings once, when it is built.

The error is greatest near the reach, where it is 3% of a cell's weight at gamma = 4, and that weight is 2e-5.
"""

from __future__ import annotations

import numpy as np
from scipy import fft, special

from ...arrays import Array
from ...compute.jit import lean_kernel
from ...compute.randomness import u64
from ...grid import Grid
from .potential import Potential

_STEP = 4
"""Cells from one node of the mesh to the next."""
_REACH = 15.9
"""In the longer side of a cell."""
_PAST = np.arange(_STEP) / _STEP
_SPLINE = np.stack(
    [(1 - _PAST) ** 3, 4 - 3 * _PAST**2 * (2 - _PAST), 4 - 3 * (1 - _PAST) ** 2 * (1 + _PAST), _PAST**3], axis=1
).astype(np.float32) / np.float32(6)
"""Cell i has the weights `_SPLINE[i % _STEP]` on the four nodes from i // _STEP."""


class Mesh:
    """What every run shares for one gamma."""

    def __init__(self, grid: Grid, valid: Array, gamma: float) -> None:
        self.grid, self._gamma = grid, gamma
        self._reach = _REACH * max(grid.cell_width, grid.cell_height) / grid.cell_size
        self.reciprocal = Potential(grid, valid, gamma).reciprocal.astype(np.float32)
        self.nodes = tuple((side - 1) // _STEP + 4 for side in grid.shape)
        self._padded = tuple(fft.next_fast_len(2 * side, real=True) for side in self.nodes)
        self.near, self._spectrum = self._near_weights(), self._far_spectrum()

    def _distance(self, rows: Array, columns: Array) -> Array:
        return self.grid.distance(rows[:, None], columns) / self.grid.cell_size

    def _far(self, distance: Array) -> Array:
        """The cap is the cubic in d² that meets d ** -gamma at the reach with three derivatives."""
        short = np.maximum(1 - (distance / self._reach) ** 2, 0)
        cap = sum(special.poch(self._gamma / 2, k) / special.factorial(k) * short**k for k in range(4))
        return np.maximum(distance, self._reach) ** -self._gamma * cap

    def _near_weights(self) -> Array:
        """Round the middle cell, whose own weight cancels its far part."""
        grid = self.grid
        longest = self._reach * grid.cell_size / np.sqrt(1 - grid.skew**2)
        down, across = (
            min(int(longest / length), side - 1)
            for length, side in zip((grid.cell_height, grid.cell_width), grid.shape)
        )
        distance = self._distance(np.arange(-down, down + 1), np.arange(-across, across + 2))  # an even width is faster
        whole = np.power(distance, -self._gamma, out=np.zeros(distance.shape), where=distance > 0)
        return (whole - self._far(distance)).astype(np.float32)

    def _far_spectrum(self) -> Array:
        """Divided by that of the splines, which would otherwise blur the sums on the way in and on the way out."""
        down, across = (fft.fftfreq(side) for side in self._padded)
        far = self._far(self._distance(*(_STEP * np.rint(waves * len(waves)) for waves in (down, across))))
        blur = np.outer(*((2 + np.cos(2 * np.pi * waves)) / 3 for waves in (down, across))) ** 2
        return (fft.fft2(far).real / blur)[:, : len(across) // 2 + 1].astype(np.float32)

    def convolved(self, masses: Array) -> Array:
        """The far sums at the nodes. The rows of padding are transformed only along the columns."""
        height, width = self._padded
        waves = fft.fft(fft.rfft(masses, width), height, axis=0)
        waves *= self._spectrum
        return fft.irfft(fft.ifft(waves, axis=0, overwrite_x=True)[: len(masses)], width)


class Pull:
    """One run's urban cells, as the sums that they make."""

    def __init__(self, mesh: Mesh) -> None:
        self._mesh, shape = mesh, mesh.grid.shape
        self._near = np.zeros(np.add(shape, mesh.near.shape), np.float32)
        """With a margin, so that no cell's weights have to be clipped."""
        self._masses = np.zeros(mesh.nodes, np.float32)
        self._rows, self._share = np.empty((mesh.nodes[0], shape[1] + _STEP), np.float32), np.empty(shape, np.float32)

    def add(self, cells: Array) -> None:
        """These cell numbers have become urban."""
        _add(cells, self._share.shape[1], self._mesh.near, self._near, self._masses)

    def share(self) -> Array:
        """u at every cell. The next call overwrites it."""
        down, across = ((side - 1) // 2 for side in self._mesh.near.shape)
        _widen(self._mesh.convolved(self._masses), self._rows)
        _combine(self._rows, self._near, down, across, self._mesh.reciprocal, self._share)
        return self._share


@lean_kernel
def _add(cells: Array, width: int, weights: Array, near: Array, masses: Array) -> None:
    for cell in cells:
        row, column = cell // width, cell % width
        for i in range(weights.shape[0]):
            for j in range(weights.shape[1]):
                near[u64(row + i), u64(column + j)] += weights[u64(i), u64(j)]
        for i in range(4):
            for j in range(4):
                part = _SPLINE[u64(row % _STEP), i] * _SPLINE[u64(column % _STEP), j]
                masses[u64(row // _STEP + i), u64(column // _STEP + j)] += part


@lean_kernel
def _widen(nodes: Array, rows: Array) -> None:
    """Interpolate each row of nodes to every column."""
    for row in range(len(rows)):
        line, wide = nodes[row], rows[row]
        for k in range((len(wide) - 1) // _STEP):
            a, b, c, d = line[u64(k)], line[u64(k + 1)], line[u64(k + 2)], line[u64(k + 3)]
            for j in range(_STEP):
                wide[u64(_STEP * k + j)] = _SPLINE[j, 0] * a + _SPLINE[j, 1] * b + _SPLINE[j, 2] * c + _SPLINE[j, 3] * d


@lean_kernel
def _combine(rows: Array, near: Array, down: int, across: int, reciprocal: Array, share: Array) -> None:
    """Interpolate between the rows, add the near sums, whose margins are `down` and `across`, and divide."""
    for row in range(len(share)):
        k, weights = row // _STEP, _SPLINE[row % _STEP]
        a, b, c, d = weights[0], weights[1], weights[2], weights[3]
        first, second, third, fourth = rows[k], rows[k + 1], rows[k + 2], rows[k + 3]
        close, divide, line = near[row + down], reciprocal[row], share[row]
        for column in range(len(line)):
            j = u64(column)
            far = a * first[j] + b * second[j] + c * third[j] + d * fourth[j]
            line[j] = (far + close[u64(column + across)]) * divide[j]
