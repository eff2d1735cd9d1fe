"""From a job's layers and their options to a Region."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ...framework.conditions import listing
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.parameters import Layer
from ...framework.source import Source
from ...framework.values import Values
from ...io.grid.gridding import NOMINAL_CELL
from ...io.grid.locating import MapExtent
from ...io.grid.meridian import rejoin
from ...io.opening import AnyLayer, open_layer
from ...io.raster.band import BY_BAND, RasterBand, Reading
from ...io.raster.colours import Palette
from ...io.region import Region, RegionLayers, RegionOptions
from ...io.themes.exclusion import ExclusionOptions
from ...io.themes.roads import RoadOptions
from ...io.themes.urban import UrbanOptions
from ...io.themes.urban_dates import given_years
from ...io.vector.classes import fields_of, own_fields
from ...io.vector.files import VectorFile
from ...io.vector.joining import joined, share_features
from ...io.vector.layer import Vector
from ...study.study import Study
from . import parameters as shared
from .dating import dated_layers
from .layer_kinds import settle_kinds


class JobRegion(Region):
    """Opens every layer of a job, and finds each by its parameter.

    The grid comes from the parameter `base`; `vector_cell` and `margin` are those of `choose_grid`. `sources` replace
    the job's own for `base`. The values that are `inherited` from an earlier run replace all of the job's.
    """

    def __init__(
        self,
        job: Job,
        bytes_per_cell: float,
        base: Layer = shared.URBAN,
        vector_cell: float = NOMINAL_CELL,
        margin: float = 0.25,
        sources: Sequence[Source] = (),
        inherited: Values | None = None,
    ) -> None:
        values = job.values if inherited is None else inherited
        parameters = [p for p in job.tool.parameters if isinstance(p, Layer)]
        self._opened: dict[str, list[AnyLayer]] = {p.name: [] for p in parameters}
        palette, near = Palette(), None
        # The study area comes first and then the base, so that of the others only what is near need be looked at.
        for p in sorted(parameters, key=lambda p: (p.name != shared.AREA.name, p.name != base.name)):
            given = sources if sources and p.name == base.name else values.listed(p)
            found = open_layers(job, values, p, given, Reading(None, palette, near))
            self._opened[p.name] = found = _as_one_register(found, values) if p.urban and p.many else found
            settles = p.name == shared.AREA.name or (p.name == base.name and not values.listed(shared.AREA))
            if found and settles:
                near = _extent(found[0], p.name == shared.AREA.name)
        layers = RegionLayers(
            base=self.opened(base),
            others=[layer for name, layers in self._opened.items() if name != base.name for layer in layers],
            urban=self.opened(base if base.urban and base.many else shared.URBAN),
            area=self.layer(shared.AREA),
            dem=self.raster(shared.DEM),
            slope=self.raster(shared.SLOPE),
            roads=self.opened(shared.ROADS),
            excluded=self.opened(shared.EXCLUDED),
        )
        super().__init__(layers, region_options(values), job.feedback, bytes_per_cell, vector_cell, margin)
        self.values = values
        if inherited is None:  # the run that gave inherited values has said which of them are idle
            settle_kinds(job, self._opened, self.grid, base, sources)

    def study(self, dates: int = 1, learning: bool = False, planned: bool = False) -> Study:
        """The region with its layers dated. The arguments are those of `Study` and of `dated_layers`."""
        return Study(self, dated_layers(self._opened, self.values, planned), dates, learning)

    def opened(self, parameter: Layer) -> list[AnyLayer]:
        return self._opened.get(parameter.name, [])

    def layer(self, parameter: Layer) -> AnyLayer | None:
        """A parameter's first layer. `raster` is the same, for one that takes only rasters."""
        return next(iter(self.opened(parameter)), None)

    def raster(self, parameter: Layer) -> RasterBand | None:
        return next((layer for layer in self.opened(parameter) if isinstance(layer, RasterBand)), None)

    def vectors(self, parameter: Layer) -> list[Vector]:
        return [layer for layer in self.opened(parameter) if isinstance(layer, Vector)]


def _as_one_register(layers: list[AnyLayer], values: Values) -> list[AnyLayer]:
    """The urban layers, joined if each holds the years in which a part of the region was built.

    They stay apart if each is given a year, and they are editions of one register.
    """
    field, vectors = values.get(shared.URBAN_YEAR_FIELD), [one for one in layers if isinstance(one, Vector)]
    if not field or len(layers) < 2 or len(vectors) < len(layers) or not all(fields_of(one, field) for one in vectors):
        return layers
    for one, own in zip(vectors, own_fields(field, vectors)):  # each town may have its own name for the field
        one.frame[one.find(field) or field] = one.frame[fields_of(one, own)[0]]
    dated_each = len(given_years(values.get(shared.YEARS))) == len(layers)
    if dated_each and all(map(share_features, vectors, vectors[1:])):
        return layers
    name = listing([one.name for one in vectors], "and")
    vectors[0].feedback.assume(f"{name} are read as parts of one layer, as each holds the year built.")
    return [joined(replace(vectors[0].source, name=name, crs=None), vectors)]


def _extent(layer: AnyLayer, is_area: bool) -> MapExtent | None:
    """Where the grid will lie, if this layer settles that."""
    if isinstance(layer, RasterBand):
        return MapExtent(layer.bounds, layer.crs) if layer.crs and layer.transform else None
    if not is_area or (isinstance(layer, VectorFile) and not layer.layers) or not (layer.crs and len(layer)):
        return None
    rejoin(layer)
    return MapExtent(layer.bounds, layer.crs)


def _by_colour(values: Values, parameter: Layer) -> bool | None:
    """Whether a parameter's red, green and blue bands are read as colours. With None, their values decide."""
    if parameter.classes:
        return None
    for layer, rules in ((shared.EXCLUDED, shared.EXCLUDED_VALUES), (shared.ROADS, shared.ROAD_VALUES)):
        if parameter.name == layer.name:
            return any("#" in rule for rule in values.listed(rules))
    if not parameter.urban:
        return False
    if any("#" in rule for rule in values.listed(shared.URBAN_VALUES)) and not parameter.simulated:
        return True
    years = "".join(values.listed(shared.YEARS))
    stack = len(values.listed(parameter)) == 1 and len(re.findall(r"\d+", years)) > 2
    return False if stack else None


def open_layers(
    job: Job, values: Values, parameter: Layer, sources: Sequence[Source], reading: Reading = BY_BAND
) -> list[AnyLayer]:
    """Open the `sources` of a parameter, by the options among `values`, and keep outputs from replacing them."""
    layers = []
    banded = parameter.urban and not parameter.simulated
    band, encoding = values.get(shared.URBAN_BAND) if banded else None, values.get(shared.TABLE_ENCODING)
    reading = replace(
        reading, colours=_by_colour(values, parameter), band_option=shared.URBAN_BAND.title if banded else None
    )
    for given in sources:
        source = replace(given, band=band or given.band, encoding=encoding)
        layer = open_layer(source, job.feedback, parameter.urban, reading)
        if not (parameter.raster if isinstance(layer, RasterBand) else parameter.vector):
            kind = "raster" if parameter.raster else "vector"
            raise UserError(f"{layer.name} cannot be {parameter.title}. Give a {kind} layer.")
        for file in layer.files if isinstance(layer, RasterBand) else ():
            job.outputs.protect(file)
        layers.append(layer)
    return layers


def region_options(values: Values) -> RegionOptions:
    get = values.get
    return RegionOptions(
        cell_size=get(shared.CELL_SIZE),
        resizable=shared.CELL_SIZE.name in values,
        crs=get(shared.CRS),
        urban=UrbanOptions(
            get(shared.URBAN_VALUES),
            get(shared.URBAN_NODATA) or "auto",
            get(shared.URBAN_YEAR_FIELD),
            get(shared.URBAN_COVER),
            get(shared.URBAN_FIELD),
        ),
        years=get(shared.YEARS),
        start_year=get(shared.START_YEAR),
        dem_unit=get(shared.DEM_UNIT) or "auto",
        slope_unit=get(shared.SLOPE_UNIT) or "percent",
        roads=RoadOptions(
            get(shared.ROAD_WEIGHT_FIELD),
            get(shared.ROAD_YEAR_FIELD),
            get(shared.ROAD_FIELD),
            get(shared.ROAD_VALUES),
        ),
        excluded=ExclusionOptions(
            get(shared.EXCLUDED_VALUES), get(shared.EXCLUDED_FIELD), get(shared.EXCLUDED_LINES) or "auto"
        ),
    )
