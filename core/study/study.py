"""A region as it was known in an earlier year, for a test that must not see what came later."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..io.opening import AnyLayer
from ..io.region import Region, UrbanLayer
from ..io.themes.drivers import with_drivers
from ..io.themes.roads import road_dates
from ..io.themes.urban import year_of
from ..landscape import History, Landscape
from .dates import Cutoff


@dataclass(frozen=True)
class DatedLayers:
    """The urban maps that are `dated`, and the region's other layers. Those go by the year in their names."""

    region: Region
    dated: Sequence[tuple[int, UrbanLayer]]

    def known_in(self, year: int) -> tuple[Landscape, History]:
        """All is read again, as later layers also set such things as the scale of road weights and the valid cells."""
        then = self.until(year)
        with self.region.feedback.muted():
            return with_drivers(then.region, then.dated)

    def until(self, year: int) -> DatedLayers:
        return self._cut(replace(self.region.options.cutoff, year=year))

    def without_undated(self) -> DatedLayers:
        return self._cut(replace(self.region.options.cutoff, undated=False))

    def later_than(self, year: int) -> list[str]:
        """The names of the layers, other than urban maps, that are wholly or partly dated after `year`."""
        layers = self.region.layers
        fixed = [(one, _date(one)) for one in (layers.slope, layers.dem, *layers.excluded) if one is not None]
        return list(
            dict.fromkeys(one.name for one, dates in (*self._shaped_by_growth(), *fixed) if (dates > year).any())
        )

    def undated(self) -> list[str]:
        """The names of the roads, drivers and land cover that are wholly or partly without a date."""
        return list(dict.fromkeys(one.name for one, dates in self._shaped_by_growth() if np.isnan(dates).any()))

    def _shaped_by_growth(self) -> Iterator[tuple[AnyLayer, Array]]:
        layers = self.region.layers
        yield from zip(layers.roads, road_dates(layers.roads, self.region.options.roads))
        yield from ((one, _date(one)) for one in (*layers.drivers, layers.land_cover) if one is not None)

    def _cut(self, cutoff: Cutoff) -> DatedLayers:
        """Roads and excluded layers stay, as options list values for them by position. Their readers apply `cutoff`."""
        region, layers = copy(self.region), self.region.layers
        region.options = replace(region.options, cutoff=cutoff)
        region.layers = replace(
            layers,
            dem=layers.dem if layers.dem and not cutoff.is_later(year_of(layers.dem)) else None,
            slope=layers.slope if layers.slope and not cutoff.is_later(year_of(layers.slope)) else None,
            drivers=[one for one in layers.drivers if cutoff.admits(_date(one)).all()],
            land_cover=layers.land_cover
            if layers.land_cover and cutoff.admits(_date(layers.land_cover)).all()
            else None,
        )
        return DatedLayers(region, [pair for pair in self.dated if not cutoff.is_later(pair[0])])


def _date(layer: AnyLayer) -> Array:
    return np.array([year_of(layer)], np.float64)
