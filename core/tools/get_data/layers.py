"""Each layer that the tool can get: its products, its name, its style and its credit.

A layer's name holds the year that it shows, which keeps roads, protected land and people out of earlier tests and fits.
"""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from itertools import compress

import numpy as np

from ...arrays import Array
from ...framework.feedback import Feedback
from ...framework.phrases import area_text
from ...framework.tool import Returned
from ...io.download import area, overpass
from ...io.download import catalogue as known
from ...io.download.catalogue import Credit
from ...io.download.http import Unavailable
from ...io.download.rasters import Rasters
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...io.outputs.writing import Features, masked
from ...io.tables.demand import CAUTION
from ...io.themes.osm import FORBIDS, MAIN_ROADS, forbids_building
from ...io.vector.burning import burn
from . import declaration as own
from . import projection
from .history import UrbanHistory
from .place import Where
from .recipe import Cells, Made, Recipe, Rows

_TERRAIN = ("#f7f5ec", "#e9e6cf", "#d8d3b0", "#c3b994", "#ab9d7c", "#8f8068")


class Layers:
    """Those of one area. `servers` are the Overpass servers that the user named."""

    def __init__(
        self, where: Where, rasters: Rasters, history: UrbanHistory, servers: Sequence[str], feedback: Feedback
    ) -> None:
        self._where, self._rasters, self._history, self._feedback = where, rasters, history, feedback
        self._grid, self._asking = rasters.grid, (rasters.grid, rasters.store, servers, feedback)
        self._people: float | None = None
        self._lakes: Array | None = None

    def recipes(self) -> list[Recipe]:
        """In the order in which they are made: what is said of the later ones draws on the earlier."""
        return [
            self._history.recipe(),
            Recipe(own.DEM, self._elevation, "dem.tif", lambda: [(known.COPERNICUS_DEM, None)]),
            Recipe(
                own.POPULATION, self._population, "population_*.tif", lambda: [(known.GHS_POP, known.POPULATION_YEAR)]
            ),
            Recipe(own.WATER, self._water, "water_*.tif", lambda: [(known.WORLDCOVER, None)]),
            Recipe(own.PROTECTED, self._protected, "protected_*.gpkg"),
            Recipe(own.ROADS, self._roads, "roads_*.gpkg"),
            Recipe(own.PROJECTION, self._projection, "projection.csv"),
        ]

    def square(self) -> Made:
        """The area that was chosen for a city's name."""
        style = styles.classes("Area", (1, None, "Area"))
        columns: dict[str, list] = {"name": [str(self._where.city)], "area": [1]}
        content = Features(self._grid.crs, [area.outline(self._grid)], columns, style, "area")
        return Made("area.gpkg", "Area", content, [known.CITIES], "the city's centre", [own.SQUARE])

    def _elevation(self) -> list[Made]:
        metres, products = self._rasters.elevation()
        held = ~np.isnan(metres)
        low, high = (float(metres[held].min()), float(metres[held].max())) if held.any() else (0, 1)
        cells = Cells(masked(metres, held, "float32"), styles.ramp("Elevation (m)", low, high, _TERRAIN, whole=True))
        return [Made("dem.tif", own.DEM.label, cells, [one.credit for one in products], known.DEM_DATES, [own.DEM])]

    def _water(self) -> list[Made]:
        style = styles.classes("Permanent water", (0, None, "Land"), (1, styles.SKY, "Water"))
        self._lakes, credits = self._rasters.water() == 1, [known.WORLDCOVER.credit]
        if self._history.water and (self._history.water[0] & ~self._lakes).any():
            self._lakes |= self._history.water[0]
            credits.append(self._history.water[1])
        cells = Cells(self._lakes.astype(np.uint8), style, known.WATER_YEAR)
        return [_dated(own.WATER, known.WATER_YEAR, cells, credits, str(known.WATER_YEAR))]

    def _population(self) -> list[Made]:
        people, style, year = self._rasters.population(), styles.people(self._grid.cell_km2), known.POPULATION_YEAR
        self._people = float(np.nansum(people, dtype=np.float64))
        cells = Cells(masked(people, ~np.isnan(people), "float32"), style, year)
        return [_dated(own.POPULATION, year, cells, [known.GHS_POP.credit], str(year))]

    def _roads(self) -> list[Made]:
        roads = overpass.main_roads(*self._asking)
        classes, colours = roads.column("highway"), styles.BLUES[::-1]
        entries = [(weight, colour, name.capitalize()) for (name, weight), colour in zip(MAIN_ROADS.items(), colours)]
        weights = [MAIN_ROADS[name.removesuffix("_link")] for name in classes]
        return self._features(own.ROADS, roads, styles.classes("Main roads", *entries), highway=classes, weight=weights)

    def _protected(self) -> list[Made]:
        land = overpass.protected_land(*self._asking)
        kinds, classes = land.column("boundary", "leisure"), land.column("protect_class")
        strict = list(map(forbids_building, classes, kinds))
        if strict:
            self._report_protected(land, strict)
        style = styles.classes(
            "Protected land", (1, styles.GREENS[1], "Forbids building"), (0, None, "Allows building")
        )
        columns: dict[str, list] = {"kind": kinds, "protect_class": classes, "protected": [1] * len(kinds)}
        return self._features(own.PROTECTED, land, style, **columns, **{FORBIDS: list(map(int, strict))})

    def _report_protected(self, land: overpass.Extract, strict: list[bool]) -> None:
        """Say how much open land the designations take that forbid building, and how much the others would."""
        grid, free = self._grid, self._history.open_land
        what = "land" if free is None else "open land"
        free = np.ones(grid.shape, bool) if free is None else free
        free = free if self._lakes is None else free & ~self._lakes
        closed = burn(list(compress(land.shapes, strict)), grid).view(bool)
        taken, whole = grid.area_km2(free & closed), grid.area_km2(free)
        text = f"Protected land that forbids building takes {area_text(taken)} of the {area_text(whole)} of {what}."
        if not all(strict):
            more = grid.area_km2(free & ~closed & burn(land.shapes, grid).view(bool))
            text += (
                f" Other designations, such as biosphere reserves, cover {area_text(more)} more. They stay in the "
                f"layer with 0 in its field {FORBIDS}, and a forecast excludes one only if you set that to 1."
            )
        (self._feedback.warn if taken > whole / 2 else self._feedback.assume)(text)

    def _features(self, what: Returned, extract: overpass.Extract, style: Style, **columns: list) -> list[Made]:
        """Coloured by the last column."""
        columns = {"name": extract.column("name"), **columns}
        features = Features(self._grid.crs, extract.shapes, columns, style, list(columns)[-1])
        dates = f"as of {extract.date or 'an unknown date'}"
        return [_dated(what, date.today().year, features, [known.OPENSTREETMAP], dates)] if extract.shapes else []

    def _projection(self) -> list[Made]:
        within = projection.cities_within(self._where.cities, self._grid)
        city = self._where.city or next(iter(within), None)
        if city is None:
            raise Unavailable(f"No city of the UN's table has its centre in the area. Name one in {own.PLACE.title}.")
        if not self._where.city:
            self._feedback.assume(f"The projection is that of {city}, the largest city in the area.")
        start, end = self._history.last_year, int(city.years[-1])
        projection.check_usable(city, start)
        doubts = [(start, text, True) for text in projection.differences(city, within, self._grid, self._people)]
        notes: dict[int, str] = {}
        for year, text, matters in (*doubts, *projection.jumps(city)):
            (self._feedback.warn if matters else self._feedback.assume)(text)
            notes[year] = notes.get(year, "") + f" {CAUTION}{text}" * bool(matters)
        self._feedback.info(
            f"The UN gives {city} {city.people_in(start):,.0f} people in {start}, and {city.people_in(end):,.0f} in "
            f"{end}. A forecast adds that growth to the people of the area."
        )
        if end < (latest := max(int(one.years[-1]) for one in self._where.cities)):
            self._feedback.warn(
                f"The UN lists {city} only until {end}, and not {latest}, so a forecast by this table must end by "
                "then. After that it has under 50,000 people, or is part of another city."
            )
        rows = [
            (year, round(people), notes.get(year, "").strip()) for year, people in zip(city.years.tolist(), city.people)
        ]
        table = Rows(("year", "population", "note"), rows)
        return [Made("projection.csv", own.PROJECTION.label, table, [known.CITIES], f"for {city}", [own.PROJECTION])]


def _dated(what: Returned, year: int, content: Cells | Features, credits: list[Credit], dates: str) -> Made:
    """A layer with the year in its names."""
    file = f"{what.name.lower()}_{year}.{'tif' if isinstance(content, Cells) else 'gpkg'}"
    return Made(file, f"{what.label} {year}", content, credits, dates, [what])
