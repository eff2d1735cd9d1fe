"""What a council asks of a plan, worked out from sums over any pieces of land."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array

LEAST_RATE = 0.001
"""Where the population changes by less than this share a year, the ratio of SDG 11.3.1 would mislead."""
UNITS = {
    "new_land": "km2",
    "start_people": "people",
    "new_people": "people",
    "infill_people": "people",
    "lost_people": "people",
    "short_people": "people",
    "people": "people",
    "new_homes": "homes",
    "homes": "homes",
    "new_density": "people/ha",
    "density": "people/ha",
    "land_left": "km2",
    "capacity_left": "people",
    "capacity_left_homes": "homes",
    "years_of_supply": "years",
    "past_land_per_head": "m2",
    "start_land_per_head": "m2",
    "land_per_head": "m2",
    "past_sdg_11_3_1": "ratio",
    "sdg_11_3_1": "ratio",
    "capital_cost": "money",
    "yearly_cost": "money/year",
    "carbon_lost": "t",
}
"""Every measure, in the order of the table."""


class Taken(NamedTuple):
    """What one future builds, with an entry for each piece of land."""

    km2: Array
    newcomers: Array
    room: Array
    """The capacity of all the land that is built."""
    open_km2: Array
    open_room: Array
    """This and `open_km2` are of the part that is never closed."""


class Standing(NamedTuple):
    """The sums that are the same in every future, with an entry for each piece of land. NaN is not known."""

    urban_km2: Array
    people: Array
    infill: Array
    lost: Array
    short: Array
    open_km2: Array
    capacity: Array
    """The people that the zoning has room for. This and `open_km2` are of the land that is never closed."""
    past_km2: Array
    past_rate: Array
    """The logarithmic rate a year at which the population grew."""


def people_measures(
    standing: Standing, taken: Taken, years: tuple[int, int, int], household: float
) -> dict[str, Array]:
    """The measures of people in one future. The `years` are those of the past map, the start and the end."""
    past, span = years[1] - years[0], years[2] - years[1]
    km2, newcomers = taken[:2]
    new, urban = newcomers + standing.infill - standing.lost, standing.urban_km2 + km2
    people, left = standing.people + new, np.maximum(standing.capacity - taken.open_room, 0)
    land_left, wanted = np.maximum(standing.open_km2 - taken.open_km2, 0), newcomers + np.nan_to_num(standing.short)
    with np.errstate(divide="ignore", invalid="ignore"):
        supply = np.where(np.isnan(left), (land_left + km2) / km2 * newcomers, left + taken.room) / wanted
        found = {
            "start_people": standing.people,
            "new_people": new,
            "infill_people": standing.infill,
            "lost_people": np.where(standing.lost.any(), standing.lost, np.nan),
            "short_people": standing.short,
            "people": people,
            "new_homes": new / household,
            "homes": people / household,
            "new_density": newcomers / km2 / 100,
            "density": people / urban / 100,
            "land_left": land_left,
            "capacity_left": left,
            "capacity_left_homes": left / household,
            "years_of_supply": np.where(wanted >= 0.5, span * supply, np.nan),
            "past_land_per_head": 1e6 * standing.past_km2 / standing.people * np.exp(standing.past_rate * past),
            "start_land_per_head": 1e6 * standing.urban_km2 / standing.people,
            "land_per_head": 1e6 * urban / people,
            "past_sdg_11_3_1": _ratio(np.log(standing.urban_km2 / standing.past_km2) / past, standing.past_rate),
            "sdg_11_3_1": _ratio(np.log(urban / standing.urban_km2) / span, np.log(people / standing.people) / span),
        }
    return {name: np.broadcast_to(np.where(np.isfinite(one), one, np.nan), km2.shape) for name, one in found.items()}


def _ratio(land_rate: Array, people_rate: Array) -> Array:
    return np.where((np.abs(people_rate) >= LEAST_RATE) & np.isfinite(people_rate), land_rate / people_rate, np.nan)
