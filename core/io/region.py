"""Layers on one grid. Every tool reads its maps through a Region."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np
from pyproj import CRS
from pyproj.exceptions import CRSError

from ..arrays import Array
from ..framework.errors import UserError
from ..framework.feedback import Feedback
from ..framework.findings import Concern, Weight
from ..framework.phrases import Phrase
from ..landscape import History
from .grid.gridding import choose_grid
from .grid.ground import crs_name
from .grid.memory import check_fits
from .grid.placing import place_layers
from .opening import AnyLayer
from .raster.band import RasterBand
from .raster.resampling import Method, Resampler, as_numbers
from .raster.value_rules import drop_fills
from .themes.exclusion import ExclusionOptions
from .themes.roads import RoadOptions
from .themes.urban import UrbanOptions, UrbanRaster, cells_from_cover
from .themes.urban_dates import date_layers, given_years
from .themes.urban_stack import UrbanLayer as UrbanLayer
from .themes.urban_stack import UrbanSource, read_source, rules_for
from .themes.urban_vector import UrbanVector
from .vector.burning import burn, parts_on
from .vector.files import fit_vectors
from .vector.layer import POLYGON, Vector

_UNCOVERED = Concern(
    "uncovered",
    Weight.WARNING,
    "{layer} covers only part of the study area: it has no data for {cells:,} cells ({km2}, or {share:.1%}). {so}",
)
_SMALL_GAP = 0.02
_EMPTY = Concern("empty_map", Weight.WARNING, "{explanation}", confirmable=False)


@dataclass(frozen=True)
class RegionLayers:
    """A region's open layers: those that bear on where the grid lies, or must be fitted to their role to be read."""

    base: Sequence[AnyLayer]
    """The layers from which the grid comes."""
    others: Sequence[AnyLayer] = ()
    """All the layers that are not in `base`, whether they are named below or read by the caller."""
    urban: Sequence[AnyLayer] = ()
    area: AnyLayer | None = None
    dem: RasterBand | None = None
    slope: RasterBand | None = None
    roads: Sequence[AnyLayer] = ()
    excluded: Sequence[AnyLayer] = ()


@dataclass(frozen=True)
class RegionOptions:
    """How to read a region's layers. Most fields hold the tool's parameter of that name."""

    cell_size: float | None
    crs: str | None
    urban: UrbanOptions
    years: str | None
    start_year: int | None
    dem_unit: str
    slope_unit: str
    roads: RoadOptions
    excluded: ExclusionOptions
    resizable: bool = True
    """Whether the tool has a cell size to set."""


class Region:
    """Places the layers, chooses the grid and reads the urban maps. Cells are read only when they are asked for.

    `bytes_per_cell` is the memory that the caller will need. `vector_cell` and `margin` are as for `choose_grid`.
    """

    needs_town = True
    """Whether a map without urban land is a fault."""

    def __init__(
        self,
        layers: RegionLayers,
        options: RegionOptions,
        feedback: Feedback,
        bytes_per_cell: float,
        vector_cell: float,
        margin: float,
    ) -> None:
        self.layers, self.options, self.feedback = layers, options, feedback
        fit_vectors(
            [*layers.base, *layers.others],
            layers.roads,
            layers.excluded,
            layers.base,
            options.excluded.field,
        )
        for layer in (layers.base[0], layers.area):
            if isinstance(layer, Vector) and not len(layer):
                raise UserError(f"{layer.name} has no features. Check its filter and selection.")
        crs, every = _parse_crs(options.crs), [*layers.base, *layers.others]
        place_layers(every, crs, feedback)
        # Vectors borrow the grid of the terrain, unless the user has described one.
        templates = [*layers.base, *([layers.slope, layers.dem] if layers.area is None else [])]
        first = next((layer for layer in templates if isinstance(layer, RasterBand)), layers.base[0])
        self.grid = grid = choose_grid(first, layers.area, options.cell_size, crs, feedback, vector_cell, margin)
        remedy = None if options.resizable else "Clip it, or resample it to larger cells, first."
        check_fits(grid, first.name, bytes_per_cell + len(every), remedy)
        feedback.assume(
            f"The working grid has {grid.shape[1]:,} x {grid.shape[0]:,} cells of {grid.cell_width:.4g} x "
            f"{grid.cell_height:.4g} m, in {crs_name(grid.crs)}."
        )

    @cached_property
    def area(self) -> Array:
        """bool: the cells inside the study area (AREA), or all of them if there is none."""
        layer = self.layers.area
        if layer is None:
            return np.ones(self.grid.shape, bool)
        if isinstance(layer, RasterBand):
            inside = Resampler(layer, self.grid).sample(lambda values, missing: ~missing & (values != 0)) == 1
        else:
            inside = burn([shape for _, _, shape in parts_on(layer, self.grid, POLYGON)], self.grid) > 0
        if not inside.any():
            raise UserError(f"The study area {layer.name} holds no cell. Use a larger one, or a smaller Cell size.")
        return inside

    def surface(self, raster: RasterBand, method: Method = "smooth") -> Array:
        """Any raster's values as float32, NaN where it has none. Use "nearest" for classes."""
        resampler = Resampler(raster, self.grid)
        drop_fills(raster, resampler.survey(), keep=(-1, 255) if method == "smooth" else ())
        return resampler.sample(as_numbers, method)

    def as_urban(self, layer: AnyLayer, options: UrbanOptions, years: Sequence[int] = ()) -> UrbanSource:
        """Read any layer as urban land. `years` are the dates that the user wants from it."""
        return read_source(layer, options, years, self._read_urban)

    def _read_urban(self, layer: AnyLayer, options: UrbanOptions) -> UrbanLayer:
        if isinstance(layer, RasterBand):
            return UrbanRaster(layer, self.grid, options, self.area)
        peers = self.layers.urban or [
            one for one in (*self.layers.base, *self.layers.others) if one is not self.layers.area
        ]
        return UrbanVector(layer, self.grid, options, peers, options.values != self.options.urban.values)

    def urban_layers(self, layers: Sequence[AnyLayer] = ()) -> list[UrbanSource]:
        """The layers of URBAN, each by its own rule. `layers` gives them in the user's order, if that is another."""
        layers, options = layers or self.layers.urban, self.options.urban
        years = given_years(self.options.years)
        if len(layers) == 1:
            return [self.as_urban(layers[0], options, years)]
        rules = rules_for(options, layers, "urban layers")
        if "|" in (options.values or ""):
            pairs = (f"{rule.values or 'the default'} in {layer.name}" for layer, rule in zip(layers, rules))
            self.feedback.assume(f"Urban values: {'; '.join(pairs)}.")
        return [self.as_urban(layer, rule) for layer, rule in zip(layers, rules)]

    @cached_property
    def urban(self) -> list[UrbanSource]:
        return self.urban_layers()

    def urban_maps(
        self, dated: Sequence[tuple[int | None, UrbanLayer]], growth_only: UrbanLayer | None = None
    ) -> tuple[list[Array], Array]:
        """Each layer's urban cells in its year, and the cells that are valid in all.

        The layer `growth_only` may have no data where the first map is urban.
        """
        maps: list[Array] = []
        known: dict[UrbanLayer, Array] = {}
        earlier = None
        for year, layer in dated:
            share, exact = layer.share(year if layer.dates else None)
            maps.append(share > 0 if exact else cells_from_cover(share, self.options.urban.cover, earlier))
            earlier = None if exact else (share, maps[-1])
            known[layer] = (known[layer] if layer in known else layer.valid()) | maps[-1]
            if layer is growth_only:
                known[layer] |= maps[0]
        valid, anywhere = self.area.copy(), np.zeros(self.grid.shape, bool)
        for mask in known.values():
            valid &= mask
            anywhere |= mask & self.area
        for layer, mask in known.items():
            self.warn_uncovered(layer.name, anywhere & ~mask, anywhere, Phrase("They are left out at every date."))
        if self.layers.area is not None:
            self.warn_uncovered(dated[0][1].name, self.area & ~anywhere, self.area, Phrase("They are left out."))
        if not valid.any():
            names = ", ".join(layer.name for layer in known)
            raise UserError(
                f"No cell of the study area has data in {names}. Check each layer's extent and no-data value."
            )
        for urban in maps:
            urban &= valid
        empty = [layer for (_, layer), urban in zip(dated, maps) if self.needs_town and not urban.any()]
        if len(empty) == len(maps):
            raise UserError(f"{empty[0].explain_empty()} Check the layer, its year, and Urban values (URBAN_VALUES).")
        for layer in empty:
            self.feedback.find(_EMPTY.of(layer.name, explanation=layer.explain_empty()))
        return maps, valid

    def warn_uncovered(
        self,
        name: str,
        gap: Array,
        whole: Array,
        consequence: str,
    ) -> None:
        """Report the `gap` that a layer leaves in the `whole`. A small one is a trifle."""
        cells, total = int(np.count_nonzero(gap)), np.count_nonzero(whole)
        if cells:
            weight, km2 = None if cells > _SMALL_GAP * total else Weight.TRIFLE, self.grid.area_km2(gap)
            self.feedback.find(_UNCOVERED.of(name, weight, cells=cells, share=cells / total, km2=km2, so=consequence))

    def dated(self, least: int = 1) -> list[tuple[int, UrbanLayer]]:
        """The year and layer of each URBAN map, oldest first, up to START_YEAR if that is set."""
        dated = date_layers(self.urban, self.options.years, self.options.start_year)
        if len(dated) < least:
            raise UserError(
                f"This tool needs {'urban ' * self.needs_town}maps of at least {least} dates, and "
                f"{'Urban' if self.needs_town else 'Land cover'} ({dated[0][1].name}) gives {len(dated)}. "
                "Add more layers, or use one that holds the year built."
            )
        return dated

    def history(self, dated: Sequence[tuple[int, UrbanLayer]]) -> tuple[History, Array]:
        """These urban maps as a history, and the cells that are valid in all of them."""
        by_layer = groupby(dated, lambda one: one[1].name)
        sources = (f"{', '.join(str(year) for year, _ in own)} from {name}" for name, own in by_layer)
        self.feedback.assume(f"Dates: {'; '.join(sources)}.")
        for year, layer in dated:
            if layer.dates and year > layer.dates[-1]:
                self.feedback.warn(
                    f"{layer.name} holds no year after {layer.dates[-1]}, so it shows no growth from then to {year}. "
                    "If it ends there, leave the later years out."
                )
        maps, valid = self.urban_maps(dated)
        return History(tuple(year for year, _ in dated), tuple(maps)), valid


def _parse_crs(text: str | None) -> CRS | None:
    try:
        return CRS.from_user_input(text) if text else None
    except CRSError:
        raise UserError(f"CRS is {text!r}, which is not understood. Give a code such as EPSG:32618.") from None
