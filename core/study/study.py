"""A region's dated layers, and the landscape that they show as of any year."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..framework.errors import UserError
from ..framework.phrases import Phrase
from ..io.raster.band import RasterBand
from ..io.region import Region, UrbanLayer
from ..io.themes.drivers import read_drivers
from ..io.themes.recognition import class_names_of
from ..io.themes.terrain import metres_per_unit, read_slope, slope_from_dem
from ..io.themes.urban import UrbanRaster
from ..io.themes.urban_dates import latest_year
from ..io.themes.urban_stack import at
from ..landscape import ALWAYS, FORBIDDEN, History, Landscape
from .checks.drivers import check_cover, check_driver
from .checks.terrain import check_heights, check_slopes
from .checks.texture import Texture
from .checks.town import Town, check_area, check_history, check_products
from .dates import LANDSCAPE, LEARNED_FROM, TERRAIN, DatedLayer, Role, log_dates
from .reading import read_dated_roads, read_resistance

_YEARS_OPTIONS = {
    Role.ROADS: "Road years (ROAD_YEARS)",
    Role.EXCLUDED: "Excluded from (EXCLUDED_YEARS)",
    Role.DRIVER: "Driver years (DRIVER_YEARS)",
    Role.LAND_COVER: "Land cover year (LAND_COVER_YEAR)",
}
_LEARNED = (*TERRAIN, Role.ROADS, *LEARNED_FROM)


class Study:
    """The urban maps of a `region` and its other `layers`. Every landscape that a model sees is made here.

    Tests and fits take theirs from `as_of`, and growth from the last map takes its own from `ahead`. A tool that needs
    a history says how many `dates` it needs at least. Only a `learning` model gets elevation, land cover and drivers.
    """

    def __init__(self, region: Region, layers: Sequence[DatedLayer], dates: int = 1, learning: bool = False) -> None:
        self.region, self.layers, self._dates, self._learning = region, layers, dates, learning

    @cached_property
    def maps(self) -> list[tuple[int, UrbanLayer]]:
        """The year and layer of each urban map, oldest first."""
        return self.region.dated(self._dates)

    @property
    def last_year(self) -> int:
        return self.maps[-1][0]

    def as_of(self, year: int, undated: bool = True, quiet: bool = False) -> tuple[Landscape, History]:
        """The maps up to `year` and the landscape of the last, made of nothing that is dated later.

        Without `undated`, the layers that have no date are left out too. All is read anew, as later layers would also
        set such things as the scale of road weights and the valid cells. `quiet` is for layers already reported on.
        """
        with self.region.feedback.muted() if quiet else nullcontext():
            return self._with_history(year, year, year, undated)

    def ahead(self, learned_until: int | None = None) -> tuple[Landscape, History]:
        """All the maps, and the landscape to grow from the last, with the roads that are still to open.

        For a model that was fitted as of the year `learned_until`, it has only the drivers and land cover that the
        model has seen, and roads are weighted as they were then.
        """
        return self._with_history(self.last_year, math.inf, learned_until or math.inf, True)

    def to_fit(self, ahead: Landscape) -> Landscape:
        """The landscape as of the last map. If no layer is later than that, it is the one that `ahead` has read."""
        return self.as_of(self.last_year, quiet=True)[0] if self.later_than(self.last_year) else ahead

    def known_of(self, ahead: Landscape, year: int, undated: bool = True) -> Landscape:
        """A landscape whose terrain, roads and drivers are those of `as_of`. It is `ahead` if that has no others."""
        if self.later_than(year, _LEARNED) or (not undated and self.undated(learned=True)):
            return self.as_of(year, undated, quiet=True)[0]
        return ahead

    def start(self, year: int | None) -> tuple[Landscape, int | None]:
        """The landscape of a single urban layer, and its year if that is given or can be told."""
        source = self.region.urban[0]
        if year is None and (year := latest_year(source)) is not None:
            self.region.feedback.assume(f"The start year is {year}, from {source.name}.")
        layer = at(source, year)
        (urban,), valid = self.region.urban_maps([(year, layer)])
        return self.around(urban, valid, year, layer), year

    def around(self, urban: Array, valid: Array, year: int | None, read_from: UrbanLayer | None = None) -> Landscape:
        """The landscape to grow from an urban map of `year`. The water of the layer it was `read_from` is excluded."""
        town = Town(self.region.grid, valid, History((ALWAYS if year is None else year,), (urban,)))
        return self._landscape(town, year, read_from, math.inf, math.inf, True)

    def of_role(self, *roles: Role) -> list[DatedLayer]:
        return [one for one in self.layers if one.role in roles]

    def cover_names(self) -> dict[float, str]:
        """What the layer that gives the land cover calls each class, where it does."""
        layer = self._raster(Role.LAND_COVER, self.last_year) or self.maps[-1][1].layer
        return class_names_of(layer) if isinstance(layer, RasterBand) else {}

    def later_than(self, year: int, roles: Sequence[Role] = LANDSCAPE) -> list[str]:
        """The names of the layers that `as_of(year)` leaves out, wholly or in part."""
        return list(dict.fromkeys(one.name for one in self.of_role(*roles) if not one.known(year).all()))

    def undated(self, learned: bool = False) -> list[str]:
        """The names of the layers that a test would see, or only those that are `learned` from, that have no date."""
        layers = self.of_role(*(_LEARNED if learned else LANDSCAPE))
        return list(dict.fromkeys(one.name for one in layers if not one.known(undated=False).all()))

    def report_unfitted(self, idle: Sequence[Role]) -> None:
        """Name the layers that are too late for a fit to the last map. In the roles `idle`, they then do nothing."""
        feedback, year = self.region.feedback, self.last_year
        for role, option in _YEARS_OPTIONS.items():
            if names := ", ".join(self.later_than(year, [role])):
                text = f"Dated after the last urban map ({year}), and so left out of the fit: {names}."
                if role in idle:
                    way = feedback.remedy(f"give 0 for it in {option}") or "take the year out of its name"
                    feedback.warn(f"{text} So it has no effect. If growth has not changed it, {way}.")
                else:
                    feedback.assume(text)

    def _with_history(self, year: int, known: float, learned: float, undated: bool) -> tuple[Landscape, History]:
        """The maps up to `year`, with the roads and exclusions `known` by one year and the drivers by another."""
        maps = [pair for pair in self.maps if pair[0] <= year]
        history, valid = self.region.history(maps)
        town, feedback = Town(self.region.grid, valid, history), self.region.feedback
        if feedback.listening:
            names = [layer.name for _, layer in maps]
            products = [layer.product if isinstance(layer, UrbanRaster) else None for _, layer in maps]
            feedback.find(check_products(names, [product.title if product else None for product in products]))
            for finding in check_history(town, names):
                feedback.find(finding)
        land = self._landscape(town, history.years[-1], maps[-1][1], known, learned, undated)
        if self._learning:
            drivers = [one for one in self.of_role(Role.DRIVER) if one.known(learned, undated)]
            cover, dem = self._raster(Role.LAND_COVER, learned, undated), self._raster(Role.ELEVATION)
            land = replace(
                land, layers=read_drivers(self.region, land, maps, dem, [one.layer for one in drivers], cover)
            )
            if feedback.listening:
                self._check_learned(town, drivers, cover)
        return land, history

    def _check_learned(self, town: Town, drivers: Sequence[DatedLayer], cover: RasterBand | None) -> None:
        find = self.region.feedback.find
        for one in drivers:
            if isinstance(one.layer, RasterBand):
                find(check_driver(Texture(one.layer, town), town, one.year is not None))
        if cover:
            find(check_cover(Texture(cover, town), town))

    def _check_ground(self, town: Town, slope: Array | None) -> None:
        """Check the study area, and the terrain that gave this `slope`."""
        region, options = self.region, self.region.options
        if region.layers.area is not None:
            for finding in check_area(region.layers.area.name, region.area, town):
                region.feedback.find(finding)
        given, dem = self._raster(Role.SLOPE), self._raster(Role.ELEVATION)
        if given and (slopes := Texture(given, town)).known.size:
            region.feedback.find(check_slopes(slopes, town, options.slope_unit))
        if dem and (self._learning or not given) and (heights := Texture(dem, town)).known.size:
            metres, stated = metres_per_unit(dem, options.dem_unit), options.dem_unit != "auto"
            region.feedback.find(check_heights(heights, None if given else slope, town, metres, stated))

    def _landscape(
        self,
        town: Town,
        year: int | None,
        read_from: UrbanLayer | None,
        known: float,
        scaled_in: float,
        undated: bool,
    ) -> Landscape:
        """The landscape round a town, made of the layers that are `known` by a year, as in `read_dated_roads`.

        Excluded land that applies only after the map's `year` is no part of it, and is left to a scenario.
        """
        region, closed, urban, valid = self.region, [], town.urban, town.valid
        excluded, roads = self.of_role(Role.EXCLUDED), self.of_role(Role.ROADS)
        log_dates([one for one in self.layers if one.role not in (*TERRAIN, Role.ROADS)], region.feedback)
        used = [bool(one.known(known, undated)) and (year is None or one.since <= year) for one in excluded]
        planned = bool(self.of_role(Role.COMMITTED))
        resistance = read_resistance(excluded, used, town, region.options.excluded, planned) if excluded else None
        # If the urban map is also given as excluded land, the user has said which of its classes are closed.
        paths = [one.layer.source.path for one, applies in zip(excluded, used) if applies]
        water = (
            read_from.water()
            if isinstance(read_from, UrbanRaster) and read_from.layer.source.path not in paths
            else None
        )
        if water is not None:
            closed.append(water & ~urban)
        slope = None
        if self._terrain:
            slope, unknown, name = self._terrain
            if not (valid & ~unknown).any():
                raise UserError(f"{name} has no data in the study area. Check its CRS, extent and no-data value.")
            if (unknown := unknown & valid).any():
                region.warn_uncovered(name, unknown, valid, Phrase("Nothing is built where the slope is unknown."))
                closed.append(unknown)
        if region.feedback.listening:
            self._check_ground(town, slope)
        for cells in closed:
            resistance = np.where(cells, np.uint8(FORBIDDEN), np.uint8(0) if resistance is None else resistance)
        networks = read_dated_roads(roads, town, region.options.roads, year, known, scaled_in, undated)
        for _, weight in networks:
            weight *= valid
        return Landscape(region.grid, valid, urban, slope, networks, resistance)

    def _raster(self, role: Role, year: float = math.inf, undated: bool = True) -> RasterBand | None:
        """The layer of a role that takes one raster, if it is known by `year`."""
        known = (one.layer for one in self.of_role(role) if one.known(year, undated))
        return next((layer for layer in known if isinstance(layer, RasterBand)), None)

    @cached_property
    def _terrain(self) -> tuple[Array, Array, str] | None:
        """The slope in percent, the cells where it is unknown and so set to 0, and the name of its layer."""
        region, given, dem = self.region, self._raster(Role.SLOPE), self._raster(Role.ELEVATION)
        if given:
            if dem:
                region.feedback.assume(f"Slope comes from {given.name}, so {dem.name} is not used for it.")
            slope, name = read_slope(given, region.grid, region.options.slope_unit), given.name
        elif dem:
            slope, name = slope_from_dem(dem, region.grid, region.options.dem_unit), dem.name
        else:
            return None
        unknown = np.isnan(slope)
        slope[unknown] = 0
        return slope, unknown, name
