"""The border between convergence and divergence (Benguigui, Czamanski and Roth 2008, Fig. 2).

The paper's class e is its cities "on a divergence course", which only the greatest height stops.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...arrays import Array


class Crossing(NamedTuple):
    """A point of the border: at one `y`, the `x` where half of the runs diverge, interpolated between two tried."""

    y: float
    x: float
    converges_at: float
    diverges_at: float


def border(xs: Sequence[float], ys: Sequence[float], diverging: Array) -> list[Crossing]:
    """The points at which the share of runs that diverge crosses a half, in a sweep of two parameters.

    `diverging` holds that share, with a row for each of `ys`. A row may be crossed once, often or never.
    """
    found = []
    for y, shares in zip(ys, diverging):
        for left, right, before, after in zip(xs, xs[1:], shares, shares[1:]):
            if (before >= 0.5) != (after >= 0.5):
                x = float(left + (right - left) * (0.5 - before) / (after - before))
                found.append(Crossing(y, x, left, right) if after > before else Crossing(y, x, right, left))
    return found
