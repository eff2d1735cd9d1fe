"""The paper's experiment: iterate until the land is full."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...compute.pulse import advance
from ...compute.randomness import new_stream
from ...framework.values import Values
from ...landscape import Landscape
from ..land_effects import land_factor
from ..protocol import Run
from .mesh import Mesh, Pull
from .model import list_births
from .parameters import GAMMA

FULL = 0.999
"""The land is full when this share of it is built, each cell counting by its land factor."""
MOST_ITERATIONS = 500


class Filling:
    """A grower with a step for each iteration, whose runs' `state` says whether they filled the land.

    It draws the same random numbers as `Gravity`, and takes its chances from the mesh, which is several times faster.
    """

    def __init__(self, land: Landscape, values: Values, year: int) -> None:
        self._urban, self._mesh = land.urban.ravel(), Mesh(land.grid, land.valid, values[GAMMA])
        self._factor = land_factor(land, values, year).ravel()

    def __call__(self, seed: int) -> Run:
        urban, stream, pull = self._urban.copy(), new_stream(seed), Pull(self._mesh)
        cells, times = np.empty(len(urban), np.int32), np.empty(len(urban))
        new: Array = np.flatnonzero(urban).astype(np.int32)
        ends, left = [0], FULL * self._factor.sum(dtype=np.float64)
        whole = left
        while left > 0 and urban.any() and len(ends) <= MOST_ITERATIONS:
            pull.add(new)
            share, unused = pull.share().ravel(), cells[ends[-1] :]
            new = unused[: list_births(share, self._factor, 1 / float(share.max()), urban, stream, unused, times)]
            urban[new] = True
            gained = self._factor[new].sum(dtype=np.float64)
            left -= gained
            advance(gained / whole)
            ends.append(ends[-1] + len(new))
        return Run(cells[: ends[-1]], np.array(ends[1:], np.int64), state=left <= 0)
