"""A map's buildings as low, medium and tall, with the clusters of each: the paper's study of Tel Aviv (Fig. 19)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...analysis.heights.classes import GROUPS, LEAST_CLUSTER, height_groups
from ...analysis.labelling import label
from ...arrays import Array
from ...framework.errors import UserError
from ..heights.inputs import TALL_FLOORS
from ..heights.reading import HeightMap
from .declaration import MEDIUM_FLOORS


class Group(NamedTuple):
    group: str
    from_floors: int
    area_km2: float
    share_of_built: float
    clusters: int
    largest_cluster_km2: float


class GroupedHeights(NamedTuple):
    heights: HeightMap
    cells: Array
    """uint8: 0 where empty, 1 to 3 for the groups, and 4 for tall cells in clusters of LEAST_CLUSTER or more."""
    groups: list[Group]


def medium_floors(given: int | None, tall: int) -> int:
    if given is not None and given >= tall:
        raise UserError(
            f"{MEDIUM_FLOORS.title} is {given} floors, and must be under {TALL_FLOORS.title}, {tall}. Change either."
        )
    return given or math.ceil(tall / 2)


def grouped(heights: HeightMap, medium: int, tall: int) -> GroupedHeights:
    cells, km2, groups = height_groups(heights.floors, heights.valid, medium, tall), heights.grid.cell_km2, []
    for number, (name, least) in enumerate(zip(GROUPS, (1, medium, tall)), 1):
        labels, sizes = label(cells == number, 8)
        share = sizes.sum() / np.count_nonzero(cells)
        groups.append(Group(name, least, sizes.sum() * km2, share, len(sizes), sizes.max(initial=0) * km2))
    cells += np.r_[False, sizes >= LEAST_CLUSTER][labels]
    return GroupedHeights(heights, cells, groups)
