"""The UN's population of a city as a demand table, and the doubts about using it for an area."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...grid import Grid
from ...io.download import area
from ...io.download.catalogue import CITIES_YEAR, POPULATION_YEAR
from ...io.download.cities import ListedCity
from ...io.download.http import Unavailable

_JUMP = 0.15
"""By how much the logarithm of five years' growth must differ from that of the periods around it."""
_MATTERS_FROM = 2005
"""No forecast looks at the people of an earlier year."""
_OTHERS, _FEWER, _MORE, _SMALL = 1 / 3, 0.6, 2.5, 0.4
"""Shares of the city's people that other cities, or the whole area, may have; and of the side that suits the city."""


def cities_within(cities: Sequence[ListedCity], grid: Grid) -> list[ListedCity]:
    """Those whose centres are on the grid, the largest first."""
    boxes = area.boxes_in_degrees(grid)
    near = [c for c in cities if any(w <= c.longitude <= e and s <= c.latitude <= n for w, s, e, n in boxes)]
    place, (west, south, east, north) = area.transformer(area.DEGREES, grid.crs).transform, grid.bounds
    placed = ((city, *place(city.longitude, city.latitude)) for city in near)
    inside = [city for city, x, y in placed if west <= x <= east and south <= y <= north]
    return sorted(inside, key=lambda city: -_counted(city, CITIES_YEAR))


def _counted(city: ListedCity, year: int) -> float:
    """Its people, or 0 in a year in which it is too small to be listed or is part of another city."""
    return city.people_in(year) * (city.years[0] <= year <= city.years[-1])


def check_usable(city: ListedCity, start: int) -> None:
    """Raise Unavailable unless the series gives the growth from the year `start`."""
    first, last = city.years[[0, -1]]
    if not first <= start < last:
        raise Unavailable(
            f"The UN lists {city} only from {first} to {last}, so its growth from {start}, when the history ends, is "
            "not known. In other years it has under 50,000 people, or is part of another city. Give the forecast a "
            "Demand table of your own, or none for the past trend."
        )


def jumps(city: ListedCity) -> Iterator[tuple[int, str, bool]]:
    """The last year of each five in which the series jumps, a sentence on it, and whether it can affect a forecast."""
    epochs = np.arange(-(-city.years[0] // 5) * 5, city.years[-1] + 1, 5)
    people = np.interp(epochs, city.years, city.people)
    growth = np.diff(np.log(people))
    for k, own in enumerate(growth):
        around = np.r_[growth[max(k - 2, 0) : k], growth[k + 1 : k + 3]]
        usual = np.median(around) if len(around) else 0
        beside = np.r_[growth[max(k - 1, 0) : k], growth[k + 1 : k + 2]]
        if abs(own - usual) > _JUMP and (np.sign(own - usual) * (own - beside) > _JUMP / 2).all() and abs(own) > _JUMP:
            text = (
                f"The UN's population of {city} jumps by {np.expm1(own):+.0%} from {epochs[k]} to {epochs[k + 1]}, "
                f"against {np.expm1(usual):+.0%} in the periods around it. That is usually a change of its outline, as "
                "when it absorbs a neighbour, and not growth. Correct the table if the forecast covers those years."
            )
            yield int(epochs[k + 1]), text, epochs[k + 1] > _MATTERS_FROM


def differences(city: ListedCity, within: Sequence[ListedCity], grid: Grid, mapped: float | None) -> Iterator[str]:
    """How the area plainly differs from the city. It holds the cities `within`, and so many `mapped` people."""
    apply = "The forecast would apply the city's growth to all the urban land of the area."
    others = [one for one in within if one is not city and _counted(one, CITIES_YEAR)]
    more, own = sum(_counted(one, CITIES_YEAR) for one in others), city.people_in(CITIES_YEAR)
    side, suited = (grid.size * grid.cell_km2) ** 0.5, area.side_for(own)
    listed = city.people_in(POPULATION_YEAR)
    if not any(one is city for one in within):
        yield f"The centre of {city} is outside the area. Check that they are the same place. {apply}"
    elif more > _OTHERS * own:
        names = ", ".join(one.name for one in others[:3]) + f" and {len(others) - 3} more" * (len(others) > 3)
        yield f"Beside {city}, with {own:,.0f} people, the area holds {names}, with {more:,.0f}. {apply}"
    elif mapped is not None and not _FEWER <= mapped / listed <= _MORE:
        yield (
            f"The area had {mapped:,.0f} people in {POPULATION_YEAR}, and the UN gives {city} {listed:,.0f}, so they "
            f"are not the same place. {apply}"
        )
    elif mapped is None and side < _SMALL * suited:
        yield f"The area is about {side:.0f} km a side, and {city} needs about {suited:.0f} km. {apply}"
