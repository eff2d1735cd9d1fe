"""The form of each class's patches, and how drivers go with one another and with change."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..analysis.labelling import label
from ..arrays import Array
from ..framework.feedback import Feedback
from ..grid import Grid
from .series import cross, without_diagonal
from .windows import NONE

_SAMPLE, _LEVELS = 40_000, 8


class PatchForm(NamedTuple):
    """As FRAGSTATS has them: patches join at corners too, and the edge of the study area is no edge."""

    patches: int
    edge_density: float
    """Metres of the class's edge for each hectare of the study area."""
    largest_patch: float
    """Its share of the study area, in percent."""


def patch_forms(cover: Array, classes: int, grid: Grid, feedback: Feedback) -> list[PatchForm]:
    """For each class of a map."""
    beside = without_diagonal(cross(cover[:, 1:], cover[:, :-1], classes)) * grid.cell_height
    beside = beside + without_diagonal(cross(cover[1:], cover[:-1], classes)) * grid.cell_width
    cells, found = max(int(np.count_nonzero(cover != NONE)), 1), []
    for k, metres in enumerate(beside.sum(axis=0) + beside.sum(axis=1)):
        feedback.check()
        sizes = label(cover == k, 8).sizes
        found.append(PatchForm(len(sizes), metres / (cells * grid.cell_km2 * 100), 100 * sizes.max(initial=0) / cells))
    return found


def associations(
    drivers: Mapping[str, Array], before: Array, after: Array
) -> Iterator[tuple[str, str | None, float, float]]:
    """Pearson's r and Cramér's V of each two drivers, and then under None the V of each with the class gained.

    They are of an even sample of cells, and for V each driver is cut into eight classes of equal area.
    """
    step = before.size // _SAMPLE | 1
    inside = before.ravel()[::step] != NONE
    values = {name: one.ravel()[::step][inside].astype(float) for name, one in drivers.items() if inside.any()}
    cuts = np.arange(1, _LEVELS) / _LEVELS
    levels = {name: np.searchsorted(np.quantile(one, cuts), one) for name, one in values.items()}
    for one, other in combinations(values, 2):
        varied = np.ptp(values[one]) > 0 and np.ptp(values[other]) > 0
        pearson = float(np.corrcoef(values[one], values[other])[0, 1]) if varied else np.nan
        yield one, other, pearson, _cramer(levels[one], levels[other])
    first, last = (one.ravel()[::step][inside] for one in (before, after))
    for name, one in levels.items():
        yield name, None, np.nan, _cramer(one, np.where(first == last, NONE, last))


def _cramer(first: Array, second: Array) -> float:
    (_, rows), (_, columns) = (np.unique(one, return_inverse=True) for one in (first, second))
    table = np.zeros((rows.max() + 1, columns.max() + 1))
    np.add.at(table, (rows, columns), 1)
    if min(table.shape) < 2:
        return np.nan
    expected = np.outer(table.sum(axis=1), table.sum(axis=0)) / table.sum()
    return float(np.sqrt(((table - expected) ** 2 / expected).sum() / table.sum() / (min(table.shape) - 1)))
