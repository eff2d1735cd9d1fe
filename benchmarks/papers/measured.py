"""Simulated and real cities as the fractal tool reads and measures them."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.framework.job import Job
from ...core.grid import Grid
from ...core.tools.common.map_series import UrbanMap, read_maps
from ...core.tools.fractal.declaration import TOOL
from ...core.tools.fractal.measures import FitOptions, MapForm, measure_map
from ..measuring import Quiet
from ..regions import RealRegion
from .seeded import city


def simulated(name: str, side: int, cells: Array) -> UrbanMap:
    """A city grown from the central cell. Its cells are 1 m wide, so that lengths are in cells."""
    arrival = np.zeros((side, side))
    arrival.ravel()[cells] = np.arange(1, len(cells) + 1)
    return UrbanMap(name, city(side, cells), np.ones((side, side), bool), Grid.blank((side, side)), None, None, arrival)


def observed(place: RealRegion) -> list[UrbanMap]:
    """A region at each of its dates."""
    wanted = ("urban", "years", "urban_values", "area")
    arguments = {name.upper(): value for name, value in place.arguments().items() if name in wanted}
    return read_maps(Job(TOOL, arguments, Quiet()), 150)[0]


def measured(found: UrbanMap, centre: tuple[float, float], edge_corrected: bool = False) -> MapForm:
    """Over the tool's automatic ranges."""
    return measure_map(found, centre, FitOptions(None, None, 8), edge_corrected, Quiet())
