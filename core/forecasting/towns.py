"""Growth draws growth: committed land, and a growth area that fills, raise the odds around them as urban land does."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..analysis.distance import distance_to
from ..analysis.labelling import label
from ..arrays import Array, scramble
from ..landscape import RECENT, Landscape
from .growth import Growth
from .levers import UNDATED, Lever

REACH, _LEAST_REACH = 2500, 10
"""A new town has no effect beyond so many metres, or cells if that is further."""
_FULL, _GAINED = 0.5, 0.25
"""A growth area fills if this share of its open land is expected to be built, and the second share by its incentive."""
_MOST_YEARS = 4
"""Each costs a pass of the model over the map, so further years wait for the next of these."""


class NewTowns(NamedTuple):
    """A map of the `years` from which cells count as urban, 0 elsewhere, and the growth `areas` that they fill."""

    years: Array
    areas: Array

    @classmethod
    def of(cls, due: Array, incentives: Sequence[Lever], grown: Callable[[Sequence[Lever]], Growth]) -> NewTowns:
        """From the years by which committed land is `due`. `grown` gives the growth with some of the `incentives`."""
        years, since = np.where(due == UNDATED, 0, due), np.full(due.shape, UNDATED, np.int16)
        for lever in sorted(incentives, key=lambda one: -one.since):
            since.ravel()[lever.cells[lever.factors > 1]] = max(lever.since, 0)
        areas = since < UNDATED
        if not (areas.any() or (due == UNDATED).any()):
            return cls(years, areas)
        growth, built = grown(incentives), np.zeros(due.shape, np.int16)
        built.ravel()[growth.likeliest.cells] = growth.years
        years[due == UNDATED] = built[due == UNDATED]
        if areas.any():
            patches, free = label(areas, 8).labels, (growth.probability > 0) & (due == 0)
            room, more, less = (
                np.bincount(patches[free], chance[free], patches.max() + 1)
                for chance in (free, growth.probability, grown([]).probability)
            )
            areas &= ((more >= _FULL * room) & (more - less >= _GAINED * room) & (room > 0))[patches]
            filled = areas & free & (built > 0)
            years[filled] = np.maximum(built, since)[filled]
        return cls(years, areas)

    def levers(self, land: Landscape, cells: Array, logits: Callable[[Landscape, Array], Array]) -> Iterator[Lever]:
        """What they do to the odds of the open `cells` near them, by the `logits` of some cells on a landscape.

        The growth areas themselves keep the multiple that was stated for them.
        """
        dated, outside = self.years[self.years > 0], cells[~(self.areas | (self.years > 0)).ravel()[cells]]
        steps = np.unique(dated)
        if len(steps) > _MOST_YEARS:
            steps = np.unique(np.quantile(dated, np.linspace(0, 1, _MOST_YEARS + 1)[1:], method="higher"))
        for year in steps.tolist():
            new = (self.years > 0) & (self.years <= year) & ~land.urban
            is_near = distance_to(new).ravel()[outside] <= max(REACH / land.grid.cell_size, _LEAST_REACH)
            near, far, after = outside[is_near], outside[~is_near], _with_town(land, new)
            asked = np.r_[near, far[:: len(far) // 2000 + 1]]
            change = logits(after, asked) - logits(land, asked) if len(near) else np.zeros(0, np.float32)
            everywhere = np.median(change[len(near) :]) if len(change) > len(near) else 0  # log-odds have no set level
            yield Lever(year, near, np.exp(np.maximum(change[: len(near)] - everywhere, 0), dtype=np.float32))
            land = after


def _with_town(land: Landscape, new: Array) -> Landscape:
    """The landscape with `new` cells urban. As many of them count as recent growth as of its other urban land."""
    layers = dict(land.layers)
    if RECENT in layers:
        cells, share = np.flatnonzero(new), int(layers[RECENT].sum()) / max(int(land.urban.sum()), 1)
        layers[RECENT] = layers[RECENT].copy()
        layers[RECENT].ravel()[cells[scramble(cells) < share * 2.0**64]] = True
    return replace(land, urban=land.urban | new, layers=layers)
