"""How clusters grow between two maps. Cells that cease to be urban are taken to stay so."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...grid import Grid
from ..labelling import label
from ..regression import PowerLaw, power_law
from .sizes import LEAST_IN_BIN, doubling_bins

INFILL, EDGE, LEAPFROG = 1, 2, 3
KINDS = {INFILL: "infill", EDGE: "edge", LEAPFROG: "leapfrog"}


def growth_rates(
    before: Array,
    after: Array,
    connectivity: int = 4,
    distance: float = 0,
    grid: Grid | None = None,
    keep_mergers: bool = False,
) -> tuple[Array, Array]:
    """Each cluster's size S0 and its rate ln(S1 / S0), without the largest and those that merge with another."""
    old = label(before, connectivity, distance, grid)
    new = label(np.logical_or(before, after), connectivity, distance, grid)
    inside = old.labels > 0
    successor = np.zeros(len(old.sizes), np.intp)
    successor[old.labels[inside] - 1] = new.labels[inside] - 1
    kept = (np.bincount(successor)[successor] == 1) | keep_mergers
    if len(kept):
        kept[old.sizes.argmax()] = False
    return old.sizes[kept], np.log(new.sizes[successor[kept]] / old.sizes[kept])


class RatesBySize(NamedTuple):
    """For each bin of size: its clusters, and the mean and sd of their growth rates."""

    size: Array
    """The middle of each doubling bin of S0 that holds five clusters or more."""
    clusters: Array
    mean: Array
    sd: Array
    spread: PowerLaw
    """The power law of the rates' standard deviation on size. Rybski and others (2013) find a slope of -1/2."""


def rates_by_size(sizes: Array, rates: Array, largest: float = math.inf) -> RatesBySize:
    """Summarise `growth_rates`, which may be pooled over runs, for sizes up to `largest`."""
    index, middle = doubling_bins(sizes[sizes <= largest])
    rates, counts = rates[sizes <= largest], np.bincount(index)
    bins = np.flatnonzero(counts >= LEAST_IN_BIN)
    groups = [rates[index == k] for k in bins]
    sd = np.array([group.std(ddof=1) if np.ptp(group) else 0.0 for group in groups])
    mean = np.array([group.mean() for group in groups])
    return RatesBySize(middle[bins], counts[bins], mean, sd, power_law(middle[bins], sd))


def growth_kinds(
    before: Array,
    after: Array,
    connectivity: int = 4,
    distance: float = 0,
    grid: Grid | None = None,
    valid: Array | None = None,
) -> Array:
    """uint8: INFILL, EDGE or LEAPFROG on each new cell, and 0 elsewhere. A connected patch is all of one kind.

    A patch is infill if at least half of its outline runs along older urban land, leapfrog if it lies in a cluster
    that has no older land, and else edge expansion. Outline along the map's edge or no-data is not counted.
    """
    before, grid = np.asarray(before, bool), grid or Grid.blank(before.shape)
    urban = np.logical_or(before, after)
    new = urban & ~before
    patches, towns = label(new, connectivity), label(urban, connectivity, distance, grid)
    along_old = outline_along(patches.labels, before, grid)
    along_open = outline_along(patches.labels, ~urban if valid is None else valid & ~urban, grid)
    kind_of_patch = np.where((along_old > 0) & (along_old >= along_open * (1 - 1e-9)), INFILL, EDGE)
    rooted = np.zeros(len(towns.sizes) + 1, bool)
    rooted[towns.labels[before]] = True
    kinds = np.zeros(before.shape, np.uint8)
    kinds[new] = np.where(rooted[towns.labels[new]], kind_of_patch[patches.labels[new]], LEAPFROG)
    return kinds


def growth_shares(kinds: Array) -> dict[str, float]:
    """The share of the new cells that is infill, edge and leapfrog. NaN if nothing is new."""
    total = np.count_nonzero(kinds) or math.nan
    return {name: np.count_nonzero(kinds == kind) / total for kind, name in KINDS.items()}


def outline_along(labels: Array, land: Array, grid: Grid) -> Array:
    """The length of each patch's outline that runs along `land`, indexed by label. No patch may overlap `land`."""
    length, inside = np.zeros(int(labels.max()) + 1), labels > 0
    for here, there, side in (
        (np.s_[1:], np.s_[:-1], grid.cell_width),
        (np.s_[:-1], np.s_[1:], grid.cell_width),
        (np.s_[:, 1:], np.s_[:, :-1], grid.cell_height),
        (np.s_[:, :-1], np.s_[:, 1:], grid.cell_height),
    ):
        length += side * np.bincount(labels[here][inside[here] & land[there]], minlength=len(length))
    return length
