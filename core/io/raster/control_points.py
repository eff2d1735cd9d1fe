"""Placing a raster by its ground control points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from affine import Affine

from ...arrays import Array
from ...framework.errors import UserError


class Polynomial:
    """The least-squares map between two sets of points: of the second order from six points on, as GDAL's is."""

    def __init__(self, start: Array, end: Array, curved: bool = True) -> None:
        self._centre, self._spread = start.mean(axis=1), np.ptp(start, axis=1).max() or 1.0
        terms = np.column_stack(self._terms(*start))
        self.rank = int(np.linalg.matrix_rank(terms[:, :3], 1e-6))
        full = curved and np.linalg.matrix_rank(terms, 1e-3) == 6
        self._weights = np.linalg.lstsq(terms[:, : 6 if full else 3], end.T, rcond=None)[0]

    def _terms(self, x: Any, y: Any) -> list[Any]:
        x, y = (x - self._centre[0]) / self._spread, (y - self._centre[1]) / self._spread
        return [np.ones_like(x), x, y, x * x, x * y, y * y]

    def __call__(self, x: Any, y: Any) -> tuple[Any, Any]:
        terms = self._terms(x, y)
        first, second = (sum(weight * term for weight, term in zip(weights, terms)) for weights in self._weights.T)
        return first, second


class ControlPoints:
    """The placement of a raster by its ground control points.

    `affine` is the nearest plain placement, and `curved` whether the points ask for more than that.
    """

    def __init__(self, points: Sequence[Any], name: str) -> None:
        cells = np.array([(point.col, point.row) for point in points], float).T
        ground = np.array([(point.x, point.y) for point in points], float).T
        self.to_ground, self.to_cells = Polynomial(cells, ground), Polynomial(ground, cells)
        if min(self.to_ground.rank, self.to_cells.rank) < 3:
            raise UserError(
                f"{name} has {len(points)} ground control points, which cannot place it: that takes three that are "
                "not in a line. Georeference it again."
            )
        flat = Polynomial(cells, ground, curved=False)
        (c, x1, x2), (f, y1, y2) = flat(np.array([0.0, 1e3, 0]), np.array([0.0, 0, 1e3]))
        steps = np.array([x1 - c, x2 - c, y1 - f, y2 - f]) / 1e3
        size = np.abs(steps).max()
        a, b, d, e = (
            float(f"{step:.10g}") if abs(step) > 1e-9 * size else 0.0 for step in steps
        )  # without rounding noise
        self.affine = Affine(a, b, float(f"{c:.13g}"), d, e, float(f"{f:.13g}"))
        self.curved = bool(np.abs(np.subtract(self.to_ground(*cells), flat(*cells))).max() > 0.01 * size)
        self.miss = float(np.hypot(*(np.array(self.to_cells(*ground)) - cells)).max())
        """By how many cells the worst point is missed."""
