"""In which step each cell of a result is built."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...landscape import Landscape
from ..distance import distance_to

_ROADSIDE = 2
"""The distance in cells within which a new road serves a cell even if the town is nearer."""


def road_openings(land: Landscape, cells: Array, years: range) -> Array:
    """For each of `cells`, the step in which the road that serves it opens; 0 if none opens after the first step.

    A new road serves a cell if it is nearer to it than any older road is, and than the land that is already urban.
    """
    steps = np.zeros(len(cells), np.int16)
    openings = [since for since, _ in land.roads if since in years[1:]]
    if openings:
        to_town = np.maximum(distance_to(land.urban).ravel()[cells], _ROADSIDE)
        nearest = distance_to(land.roads_in(years[0]) > 0).ravel()[cells]
        for year in openings:
            now = distance_to(land.roads_in(year) > 0).ravel()[cells]
            steps[(now < nearest) & (now <= to_town) & (steps == 0)] = years.index(year)
            nearest = now
    return steps


def at_pace(ends: Array, earliest: Array) -> Array:
    """The step of each cell, for cells in the order of building, so that `ends[i]` stand at the end of step i.

    A cell waits for its `earliest` step, and later ones go ahead. Only if all that are left wait does growth lag.
    """
    steps = np.minimum(np.searchsorted(ends, np.arange(len(earliest)), "right"), len(ends) - 1)
    if (steps >= earliest).all():
        return steps
    waiting = np.arange(len(earliest))
    for step, end in enumerate(ends):
        ready = np.flatnonzero(earliest[waiting] <= step)[: max(end - (len(steps) - len(waiting)), 0)]
        steps[waiting[ready]] = step
        waiting = np.delete(waiting, ready)
    steps[waiting] = len(ends) - 1
    return steps
