"""The town that the other layers are held against, and the checks of its own maps and of the study area."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import scipy

from ...analysis.noise import LEAST_YEARS
from ...arrays import Array, neighbour_sum
from ...framework.findings import Concern, Finding, Weight
from ...grid import Grid
from ...landscape import History

LEAST_CELLS = 50
"""A town or its growth says nothing of another layer with fewer cells than this."""
_DATES = "Check Years (YEARS) and Urban values (URBAN_VALUES), and that the maps were made alike."
HALVES = Concern(
    "town_halves",
    Weight.SERIOUS,
    "{layer} ({year}) lacks {km2} of the {before_km2} that is urban in {earlier} ({earlier_year}). Towns do not "
    "vanish like that.",
    _DATES,
)
TRIPLES = Concern(
    "town_triples",
    Weight.SERIOUS,
    "The town grows by {km2}, from {before_km2} in {earlier} ({earlier_year}) to {after_km2} in {layer} ({year}). "
    "Towns hardly ever grow that fast.",
    _DATES,
)
SAME_MAP = Concern(
    "same_map",
    Weight.WARNING,
    "{layer} ({year}) has the very same {km2} of urban land as {earlier} ({earlier_year}).",
    "Check Urban values (URBAN_VALUES) and the layers. For a field at each date, separate the fields by |.",
)
LOST = Concern(
    "urban_land_lost",
    Weight.WARNING,
    "Urban land disappears from one map to the next: {km2} in all, against {gained_km2} that is gained. The most, "
    "{cells:,} cells, are urban in {earlier} ({earlier_year}) but not in {layer} ({year}). Models never remove urban "
    "cells.",
    _DATES,
)
SPLICED = Concern(
    "products_spliced",
    Weight.SERIOUS,
    "{layer} is {product}, and {earlier} is {earlier_product}. They count urban land in different ways, so the step "
    "between them is not growth.",
    "Take all the dates from one product.",
)
AREA_IS_TOWN = Concern(
    "area_is_town",
    Weight.SERIOUS,
    "The study area {layer} is nearly all urban already: of its {whole_km2}, only {km2} is open.",
    "If it outlines the town, give a Study area (AREA) with room to grow.",
)
AREA_IN_SCRAPS = Concern(
    "area_in_scraps",
    Weight.WARNING,
    "The study area {layer} is {km2} in {pieces:,} pieces and strips, and leaves out {share:.0%} of the map.",
    "A Study area (AREA) is the land to study. If this marks where nothing may be built, give it as excluded land.",
)


@dataclass(frozen=True, eq=False)
class Town:
    """What is known of the place: its `valid` cells and its urban maps, of which the last is the present."""

    grid: Grid
    valid: Array
    history: History

    @property
    def urban(self) -> Array:
        return self.history.maps[-1]

    @cached_property
    def open(self) -> Array:
        return self.valid & ~self.urban

    @cached_property
    def rim(self) -> Array:
        """The open cells that touch the town, where most growth goes."""
        return self.open & (neighbour_sum(self.urban.view(np.uint8), False) > 0)

    @cached_property
    def tells(self) -> bool:
        """Whether it is large enough to judge other layers by."""
        return int(np.count_nonzero(self.urban)) >= LEAST_CELLS

    def growth(self, since: float) -> Array:
        """The cells built after the first map that is not earlier than the year `since`."""
        first = next((urban for year, urban in zip(self.history.years, self.history.maps) if year >= since), self.urban)
        return self.urban & ~first

    def km2(self, cells: Array) -> float:
        return self.grid.area_km2(cells)


def share_of(cells: Array, marked: Array) -> float:
    """The share of the `cells` that are `marked`, or 0 if there are none."""
    return int(np.count_nonzero(cells & marked)) / max(int(np.count_nonzero(cells)), 1)


def solid_share(marked: Array, side: int) -> float:
    """The share of the marked cells that lie in squares of `side` cells that are marked throughout."""
    cores = scipy.ndimage.minimum_filter(marked.view(np.uint8), side, mode="nearest")
    return share_of(marked, scipy.ndimage.maximum_filter(cores, side) > 0)


def check_history(town: Town, names: Sequence[str]) -> Iterator[Finding]:
    """Findings on the change between the urban maps, which come from the layers of these `names`."""
    history, km2 = town.history, town.km2
    gains, losses, jumps = history.gains(), history.losses(), False
    pairs: list[dict[str, Any]] = []
    for k, (before, after) in enumerate(zip(history.maps, history.maps[1:])):
        pairs.append({"earlier": names[k], "earlier_year": history.years[k], "year": history.years[k + 1]})
        was, now, name = km2(before), km2(after), names[k + 1]
        sizes: dict[str, Any] = {**pairs[k], "before_km2": was, "after_km2": now}
        if np.count_nonzero(before) < LEAST_CELLS:
            continue
        if now <= was / 2 or losses[k] > 0.9 * np.count_nonzero(before):
            jumps = True
            yield HALVES.of(name, km2=km2(before & ~after), **sizes)
        elif now >= was * 3 ** min(max((history.years[k + 1] - history.years[k]) / LEAST_YEARS, 1), 2.5):
            yield TRIPLES.of(name, km2=now - was, **sizes)
    if len(history) > 1 and town.urban.any() and not any(gains) and not any(losses):
        yield SAME_MAP.of(names[-1], km2=km2(town.urban), **pairs[-1])
    if any(losses) and not jumps:
        k, cell = int(np.argmax(losses)), town.grid.cell_km2
        weight = Weight.WARNING if sum(losses) > sum(gains) / 2 else Weight.TRIFLE
        areas = {"km2": sum(losses) * cell, "gained_km2": sum(gains) * cell}
        yield LOST.of(names[k + 1], weight, cells=losses[k], **areas, **pairs[k])


def check_products(names: Sequence[str], products: Sequence[str | None]) -> Finding | None:
    """A finding if the urban maps of these `names`, oldest first, are known to be of more than one product."""
    known = [(name, product) for name, product in zip(names, products) if product]
    for (earlier, first), (name, product) in zip(known, known[1:]):
        if product != first:
            return SPLICED.of(name, product=product, earlier=earlier, earlier_product=first)
    return None


def check_area(name: str, inside: Array, town: Town) -> Iterator[Finding]:
    """Findings on the study area of this `name`, whose cells are those `inside`."""
    if town.tells and share_of(town.valid, town.urban) > 0.9:
        yield AREA_IS_TOWN.of(name, km2=town.km2(town.open), whole_km2=town.km2(town.valid))
    elif (share := inside.mean()) < 0.5:
        pieces = scipy.ndimage.label(inside, np.ones((3, 3)))[1]
        if pieces >= 10 and solid_share(inside, max(min(inside.shape) // 8, 3)) < 0.5:
            yield AREA_IN_SCRAPS.of(name, km2=town.km2(inside), pieces=pieces, share=1 - share)
