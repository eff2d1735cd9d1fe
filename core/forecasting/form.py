"""Choosing the random field whose futures look like a city's own growth.

Two numbers choose it. Its roughness sets the clusters and the edge, and its breadth how far whole districts stray from
what was expected of them. The constants are from the real regions of benchmarks/futures.py.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..analysis.labelling import label
from ..arrays import Array, edge_sides
from ..compute.randomness import run_seed
from ..framework.feedback import Feedback
from ..landscape import Landscape
from .field import Chances, Mix, RandomField

_ROUGHNESS = np.r_[-3, 0:9]
_FINEST = ((0, 0, 0, 0, 0, 0.03, 0.08, 0.16, 0.3, 0.48), (0, 0, 0.1, 0.25, 0.45, 0.45, 0.45, 0.45, 0.42, 0.35))
"""The shares of the two finest scales at each _ROUGHNESS."""
_NARROW, _BROAD = np.array([0.7, 0.2, 0.1]), np.array([0.1, 0.35, 0.55])
"""How the other scales share the rest, at a breadth of 0 and of 1."""
_USUAL = np.array([2.8, -1.8, 2.0])
"""The usual roughness: a constant, and its rise with the log thickness of urban land and with the share of specks."""
_USUAL_BREADTH, _OWN = 0.45, 0.6
"""The second is the weight of the city's own last interval against what is usual."""
_WINDOW, _DISTRICT = 640, 2000
"""The side in cells of the part of the map that is fitted to, and that in metres of a district."""


class PastGrowth(NamedTuple):
    """The maps of an interval: the land `urban` at its start, each cell's `chance`, and what was really `built`."""

    urban: Array
    chance: Array
    built: Array


def usual_mix(land: Landscape) -> Mix:
    """That of maps like this one, for when nothing is known of its growth."""
    return _mix(_usual_roughness(land.urban), _USUAL_BREADTH)


def fit_mix(past: PastGrowth, cell_size: float, seed: int, feedback: Feedback) -> Mix:
    """The mix that redraws the `past` most like it was, shrunk towards the usual one."""
    usual, window = _usual_roughness(past.urban), busiest(past.built)
    urban, chance, built = (np.ascontiguousarray(one[window]) for one in past)
    chances, count = Chances(chance), max(int(np.count_nonzero(built)), 1)
    multiple = count / max(float(chance.sum(dtype=np.float64)), 1e-9)
    down, across = (np.arange(size) // max(round(_DISTRICT / cell_size), 2) for size in urban.shape)
    districts = (down[:, None] * (across[-1] + 1) + across).ravel()
    expected = np.sqrt(multiple * np.bincount(districts, chance.ravel()))

    def measured(cells: Array) -> Array:
        """The logarithms of the clusters, the edge, and how far the districts stray."""
        grown = urban.copy()
        grown.ravel()[cells] = True
        strays = np.abs(np.sqrt(np.bincount(districts[cells], minlength=len(expected))) - expected).sum()
        return np.log(np.array([len(label(grown).sizes), edge_sides(grown), strays]) + 1)

    real = measured(np.flatnonzero(built))

    def errors(roughness: float, breadth: float) -> Array:
        feedback.check()
        field = RandomField(_mix(roughness, breadth), urban.shape, seed, least=2**16)
        return np.mean([measured(chances.draw(field, run_seed(seed, k), multiple)) for k in range(2)], axis=0) - real

    low, high = float(_ROUGHNESS[0]), float(_ROUGHNESS[-1])
    for _ in range(4):
        middle = (low + high) / 2
        low, high = (low, middle) if errors(middle, _USUAL_BREADTH) @ (1, 2, 0) > 0 else (middle, high)
    roughness = _OWN * (low + high) / 2 + (1 - _OWN) * usual
    narrow, broad = (errors(roughness, breadth)[2] for breadth in (0, 1))
    breadth = float(np.clip(narrow / (narrow - broad), -0.3, 1.3)) if broad > narrow else _USUAL_BREADTH
    return _mix(roughness, _OWN * breadth + (1 - _OWN) * _USUAL_BREADTH)


def _mix(roughness: float, breadth: float) -> Mix:
    finest = [float(np.interp(roughness, _ROUGHNESS, shares)) for shares in _FINEST]
    rest = _NARROW + np.clip(breadth, 0, 1) * (_BROAD - _NARROW)
    moved = rest[0] * (1 - np.exp(2 * min(roughness, 0)))  # the smoothest growth lacks the third scale too
    return tuple(np.r_[finest, (1 - sum(finest)) * (rest + moved * np.array([-1, 1, 0]))].round(4).tolist())


def _usual_roughness(urban: Array) -> float:
    """Growth is rougher on a map whose urban land is thin, and has many specks of one or two cells."""
    sizes = label(urban).sizes
    if not len(sizes):
        return 3.0
    thickness = np.log(max(sizes.sum(), 1) / max(edge_sides(urban), 1))
    return float(np.clip(_USUAL @ (1, thickness, np.mean(sizes <= 2)), _ROUGHNESS[0], _ROUGHNESS[-1]))


def busiest(built: Array) -> tuple[slice, slice]:
    """A window of at most _WINDOW cells each way that holds much of the growth."""
    window = [slice(None), slice(None)]
    for axis in (0, 1):
        running = np.r_[0, np.count_nonzero(built[tuple(window)], axis=1 - axis).cumsum()]
        if len(running) > _WINDOW + 1:
            first = int((running[_WINDOW:] - running[:-_WINDOW]).argmax())
            window[axis] = slice(first, first + _WINDOW)
    return window[0], window[1]
