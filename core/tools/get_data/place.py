"""Where the data is to come from: a boundary, an extent or a city's name."""

from __future__ import annotations

from functools import cached_property

from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.parameters import EXTENT_TEXT
from ...grid import Grid
from ...io.download import area, catalogue
from ...io.download.cities import ListedCity, read_cities
from ...io.download.gazetteer import find_city
from ...io.download.store import Store
from . import declaration as own


class Where:
    """A job's area. A boundary or an extent comes before a name, which then only says whose projection is wanted."""

    def __init__(self, job: Job, store: Store) -> None:
        self._job, self._store = job, store
        self.by_name = not (job[own.AREA] or job[own.EXTENT])
        if self.by_name and not job[own.PLACE]:
            raise UserError(
                f"{own.AREA.title} is missing. Give the city's name ({own.PLACE.name}), its boundary, or an extent "
                "(EXTENT)."
            )

    @cached_property
    def cities(self) -> list[ListedCity]:
        return read_cities(self._store, self._job.feedback)

    @cached_property
    def city(self) -> ListedCity | None:
        """The one that the user named."""
        if not (text := self._job[own.PLACE]):
            return None
        city = find_city(text, self.cities, own.PLACE.title)
        year = min(max(catalogue.CITIES_YEAR, city.years[0]), city.years[-1])
        self._job.feedback.assume(
            f"The city is {city}, to which the UN gives {city.people_in(year):,.0f} people in {year}."
        )
        return city

    def check_name(self) -> None:
        """Raise UserError now, before any tile is downloaded, if the name fits no one city."""
        _ = self.city

    def grid(self, cell: float | None) -> Grid:
        """In cells of this size, or else of one that suits the area."""
        job, feedback = self._job, self._job.feedback
        source, margin = job[own.AREA], job[own.MARGIN]
        if self.by_name and (city := self.city):
            side = area.side_for(city.people[city.years >= min(catalogue.CITIES_YEAR, city.years[-1])].max())
            points = area.square_points(city.longitude, city.latitude, side)
            grid = area.grid_around(points, str(city), cell, margin or 0, feedback)
            feedback.assume(
                f"The area is a square of {side} km around the centre of {city.name}, which suits its size. "
                f"{own.MARGIN.title} adds to it."
            )
        elif source and not EXTENT_TEXT.fullmatch(source.path):
            grid = area.grid_around(area.boundary_points(source, feedback), source.name, cell, margin, feedback)
        else:
            text, title = (source.path, own.AREA.title) if source else (job[own.EXTENT] or "", "The extent (EXTENT)")
            grid = area.grid_around(
                area.extent_points(text, title, feedback), "the extent", cell, margin or 0, feedback
            )
        height, width = (count * grid.cell_width / 1000 for count in grid.shape)
        feedback.info(
            f"The layers will cover {width:.1f} x {height:.1f} km, in cells of {grid.cell_width:g} m"
            f"{', which suit an area of that size' * (cell is None)}. Its extent is {area.extent_text(grid)}."
        )
        return grid
