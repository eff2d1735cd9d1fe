"""Each layer that the tool can get: its products, its name, its style and its credit.

A layer's name holds the year that it shows, which keeps roads, protected land and people out of earlier tests and fits.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.tool import Returned
from ...grid import Grid
from ...io.download import catalogue as known
from ...io.download import overpass
from ...io.download.catalogue import Credit, TileSet
from ...io.download.rasters import Rasters
from ...io.download.store import Store
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...io.outputs.writing import Features, masked
from ...io.themes.osm import MAIN_ROADS
from . import declaration as own

_TERRAIN = ("#f7f5ec", "#e9e6cf", "#d8d3b0", "#c3b994", "#ab9d7c", "#8f8068")


@dataclass(frozen=True)
class Cells:
    values: Array
    style: Style
    year: int | None = None


@dataclass(frozen=True)
class Made:
    content: Cells | Features
    dates: str
    """When the data was observed, for its credit."""


@dataclass(frozen=True)
class Recipe:
    returned: Returned
    file: str
    title: str
    credit: Credit
    make: Callable[[], Made | None]
    """None if the area holds no such thing."""
    tiles: list[tuple[TileSet, int | None]] = field(default_factory=list)
    """The products and epochs that it reads."""


class Layers:
    """`threshold` is the percent of a cell of GHSL that is urban, or None for WSF."""

    def __init__(self, grid: Grid, store: Store, threshold: float | None, feedback: Feedback) -> None:
        self._grid, self._store, self._threshold, self._feedback = grid, store, threshold, feedback
        self.rasters = Rasters(grid, store, feedback)

    def recipes(self) -> list[Recipe]:
        """From the bottom of the map to its top."""
        today, osm = date.today().year, known.OPENSTREETMAP
        history: list[tuple[TileSet, int | None]] = [(known.WSF, None)]
        if self._threshold is not None:
            history = [(known.GHS_BUILT, epoch) for epoch in known.GHS_EPOCHS]

        def raster(
            what: Returned, year: int | None, make: Callable[[], Made], *tiles: tuple[TileSet, int | None]
        ) -> Recipe:
            file, title = what.name.lower() + f"_{year}" * bool(year), what.label + f" {year}" * bool(year)
            return Recipe(what, f"{file}.tif", title, tiles[0][0].credit, make, list(tiles))

        return [
            raster(own.DEM, None, self._elevation, (known.COPERNICUS_DEM, None)),
            raster(own.POPULATION, known.POPULATION_YEAR, self._population, (known.GHS_POP, known.POPULATION_YEAR)),
            Recipe(own.PROTECTED, f"protected_{today}.gpkg", f"Protected land {today}", osm, self._protected),
            raster(own.WATER, known.WATER_YEAR, self._water, (known.WORLDCOVER, None)),
            raster(own.URBAN, None, self._urban, *history),
            Recipe(own.ROADS, f"roads_{today}.gpkg", f"Main roads {today}", osm, self._roads),
        ]

    def _urban(self) -> Made:
        if self._threshold is None:
            years, span, rule = self.rasters.wsf_years(), list(known.WSF_YEARS), ""
            other = "set Urban history (HISTORY) to ghsl"
        else:
            years, span = self.rasters.ghsl_years(self._threshold), list(self.rasters.ghsl_epochs())
            rule, other = f", urban where at least {self._threshold:g}% is built", f"lower {own.THRESHOLD.title}"
            self._feedback.assume(f"A cell is urban from the first epoch in which {self._threshold:g}% of it is built.")
        built = years[years > 0]
        if not built.size:
            raise UserError(
                f"The urban history shows nothing built in this area by {span[-1]}. Check the area's place and CRS, "
                f"or {other}."
            )
        limits = [year for year in span if year % 5 == 0]
        labels = [f"By {limits[0]}", *(f"{low + 1} to {high}" for low, high in zip(limits, limits[1:]))]
        colours = styles.spread(styles.WARM[::-1], len(limits))
        style = styles.steps("Year built", [0, *limits], [None, *colours], ["Not built", *labels])
        lone = span[-1] if built.min() == built.max() else None  # then it is read as a map of one date
        return Made(Cells(masked(years, ~np.isnan(years), "uint16"), style, lone), f"{span[0]} to {span[-1]}{rule}")

    def _elevation(self) -> Made:
        metres = self.rasters.elevation()
        held = ~np.isnan(metres)
        low, high = (float(metres[held].min()), float(metres[held].max())) if held.any() else (0, 1)
        style = styles.ramp("Elevation (m)", low, high, _TERRAIN, whole=True)
        return Made(Cells(masked(metres, held, "float32"), style), known.DEM_DATES)

    def _water(self) -> Made:
        style = styles.classes("Permanent water", (0, None, "Land"), (1, styles.SKY, "Water"))
        return Made(Cells(self.rasters.water().astype(np.uint8), style, known.WATER_YEAR), str(known.WATER_YEAR))

    def _population(self) -> Made:
        people, style = self.rasters.population(), styles.people(self._grid.cell_km2)
        cells = Cells(masked(people, ~np.isnan(people), "float32"), style, known.POPULATION_YEAR)
        return Made(cells, str(known.POPULATION_YEAR))

    def _roads(self) -> Made | None:
        roads = overpass.main_roads(self._grid, self._store, self._feedback)
        classes, colours = roads.column("highway"), styles.BLUES[::-1]
        entries = [(weight, colour, name.capitalize()) for (name, weight), colour in zip(MAIN_ROADS.items(), colours)]
        weights = [MAIN_ROADS[name.removesuffix("_link")] for name in classes]
        return self._features(roads, styles.classes("Main roads", *entries), highway=classes, weight=weights)

    def _protected(self) -> Made | None:
        land = overpass.protected_land(self._grid, self._store, self._feedback)
        return self._features(
            land,
            styles.classes("Protected land", (1, styles.GREENS[1], "Protected land")),
            kind=land.column("boundary", "leisure"),
            protect_class=land.column("protect_class"),
            protected=[1] * len(land.shapes),
        )

    def _features(self, extract: overpass.Extract, style: Style, **columns: list) -> Made | None:
        """Coloured by the last column."""
        columns = {"name": extract.column("name"), **columns}
        features = Features(self._grid.crs, extract.shapes, columns, style, list(columns)[-1])
        return Made(features, f"as of {extract.date or 'an unknown date'}") if extract.shapes else None
