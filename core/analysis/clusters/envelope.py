"""The largest cluster's envelope as a map fills (Rybski, García Cantú Ros and Kropp 2013, Fig. 4)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Array
from ..labelling import label
from ..regression import LEAST_POINTS, r_squared
from .sizes import FITTED_SHARES


def open_envelope(cluster: Array, valid: Array, walls: Array | None = None) -> Array:
    """The cluster's cells beside open land from which a path leads off the map.

    The path goes round `walls`, which hold the cluster and by default nothing else. Unlike in `fractal.form.envelope`,
    the edge of the map or of the data is no part of it: a cluster that fills the map would otherwise take on its
    straight sides.
    """
    free = np.pad(~(cluster if walls is None else walls), 1, constant_values=True)
    outside = (label(free).labels == 1) & np.pad(valid, 1)
    return cluster & (outside[:-2, 1:-1] | outside[2:, 1:-1] | outside[1:-1, :-2] | outside[1:-1, 2:])


class EnvelopeTrend(NamedTuple):
    """The envelope's dimension by urban share p: d_B = at_full + slope ln p. NaN with under three values of p."""

    at_full: float = math.nan
    slope: float = math.nan
    r2: float = math.nan

    def at(self, p: Array) -> Array:
        return self.at_full + self.slope * np.log(p)


def envelope_trend(p: ArrayLike, dimensions: ArrayLike) -> EnvelopeTrend:
    """Fit the envelope's dimensions to ln p, over the urban shares p that lie within FITTED_SHARES."""
    share, dimension = np.asarray(p, np.float64), np.asarray(dimensions, np.float64)
    used = (share > FITTED_SHARES[0]) & (share <= FITTED_SHARES[1]) & np.isfinite(dimension)
    if len(np.unique(share[used])) < LEAST_POINTS:
        return EnvelopeTrend()
    x, y = np.log(share[used]), dimension[used]
    slope, at_full = np.polyfit(x, y, 1)
    return EnvelopeTrend(float(at_full), float(slope), r_squared(x, y))
