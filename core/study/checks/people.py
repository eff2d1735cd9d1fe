"""Whether a layer can be the people of a town or its zoning, and whether the people who are to come have room."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...framework.findings import Concern, Finding, Weight
from ...landscape import Landscape
from .demand import UNMET

_FEWEST, _MOST = 1, 1500
"""People for each hectare of a whole town's urban land. Real cities have from about 5 to 600."""
_COUNTS = "It must count the people in each cell or polygon, and not those in a km²."
NOBODY = Concern("nobody_lives_here", Weight.NONSENSE, "{layer} has no people in the study area.", _COUNTS, False)
UNLIKELY = Concern(
    "people_unlike_the_town",
    Weight.SERIOUS,
    "{layer} has {people:,.0f} people, which is {density:,.1f} for each hectare of the {km2} of urban land.",
    _COUNTS,
)
ELSEWHERE = Concern(
    "people_not_in_town",
    Weight.SERIOUS,
    "In {layer}, a cell of the {km2} of urban land has {town:.3g} people, and one of the open land {country:.3g}.",
    "A population is densest in the town, so check the layer.",
)
OTHER_TOTAL = Concern(
    "people_differ_from_table",
    Weight.WARNING,
    "{layer} has {people:,.0f} people, and {table} has {stated:,.0f} in {year}. The table's growth is added.",
    "Check that both are of the same place. To reach the table's totals, set Demand totals (DEMAND_TOTALS) to reach.",
)
MASK = Concern(
    "densities_are_a_mask",
    Weight.SERIOUS,
    "{layer} holds only 0 and 1, and so allows one home a hectare on {km2}.",
    "Give homes a hectare, such as 30. A mask belongs in Excluded land (EXCLUDED).",
)
TODAYS = Concern(
    "densities_are_todays",
    Weight.SERIOUS,
    "{layer} averages {town:,.1f} in the town and {country:,.1f} on the {km2} of open land, as a map of today's people "
    "would.",
    "Densities are the homes a hectare that the plan allows on new land. People belong in Population (POPULATION).",
)
THIN = Concern(
    "new_land_thinly_peopled",
    Weight.WARNING,
    "By {layer}, new land gets {density:,.1f} people a hectare, where the town has {town:,.1f}. If that layer is older "
    "or coarser than the recent growth, the new people are too few.",
    "To state them, give a Demand table (DEMAND) of people.",
)
CROWDED = Concern(
    "people_need_more_than_is_open",
    Weight.SERIOUS,
    "At today's density, {people:,.0f} more people would need {km2}, but only {open_km2} is open. The forecast fits "
    "them into less land.",
    "Check the numbers of people, and that the study area has room for them.",
)
PART_ZONED = Concern(
    "densities_for_part_of_town",
    Weight.SERIOUS,
    "The plan of densities does not reach {share:.0%} of the town. Nothing is built where it gives no density, which "
    "is {km2} of the {open_km2} of open land.",
    "If building is allowed there, give that land a density too.",
)
UNHOUSED = Concern(
    UNMET.kind,
    Weight.SERIOUS,
    "There is no room for {people:,.0f} of the {wanted:,.0f} new people{where}.",
    "{advice}",
    confirmable=False,
)


def check_population(name: str, people: Array, land: Landscape, raster: bool) -> Finding | None:
    """Only a `raster` can fail to follow the town, as the people of polygons are put there."""
    total, km2 = float(people.sum(dtype=np.float64)), land.grid.area_km2(land.urban)
    if not total:
        return NOBODY.of(name)
    if not _FEWEST <= (density := total / km2 / 100) <= _MOST:
        return UNLIKELY.of(name, people=total, density=density, km2=km2)
    if raster and (free := land.valid & ~land.urban).any():
        town, country = (float(people[cells].mean(dtype=np.float64)) for cells in (land.urban, free))
        if town < 1.5 * country:
            return ELSEWHERE.of(name, km2=km2, town=town, country=country)
    return None


def check_densities(name: str, homes: Array, land: Landscape, raster: bool) -> Finding | None:
    if raster and (homes == 1).any() and not ((homes > 0) & (homes != 1)).any():
        return MASK.of(name, km2=land.grid.area_km2((homes == 1) & land.valid))
    free = land.valid & ~land.urban
    if raster and free.any() and len(np.unique(known := homes[land.urban & (homes > 0)])) > min(len(known) / 4, 200):
        town, country = (float(np.nan_to_num(homes[cells]).mean()) for cells in (land.urban, free))
        if town > 4 * country:
            return TODAYS.of(name, km2=land.grid.area_km2(free), town=town, country=country)
    return None


def check_reach(name: str, zoned: Array, land: Landscape) -> Finding | None:
    """A finding if much of the town lies beyond the rectangle around the `zoned` cells."""
    rows, columns = (np.flatnonzero(zoned.any(axis=axis)) for axis in (1, 0))
    if not len(rows) or not (town := np.count_nonzero(land.urban)):
        return None
    share = 1 - np.count_nonzero(land.urban[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]) / town
    free, km2 = land.buildable(), land.grid.area_km2
    return PART_ZONED.of(name, share=share, km2=km2(free & ~zoned), open_km2=km2(free)) if share > 1 / 3 else None
