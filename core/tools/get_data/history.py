"""The urban history from the product that the user chose. Two products are never joined."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...io.download import catalogue as known
from ...io.download.catalogue import Credit, TileSet
from ...io.download.rasters import Rasters
from ...io.download.yearly_cover import held_years, read_cover
from ...io.outputs import styles
from ...io.outputs.writing import masked
from ...io.themes.products import ESRI_CLASSES
from . import declaration as own
from .recipe import Cells, Epochs, Made, Recipe

CELL_SIZES = {"wsf": known.WSF.metres, "ghsl": known.GHS_BUILT.metres, "esri": None}
"""With none, one is chosen that suits the area."""
COVER_FILE = "esri_land_cover_{}.tif"


class UrbanHistory:
    """That of the `product`, as HISTORY names it. `threshold` is the percent of a cell of GHSL that is urban."""

    def __init__(self, product: str, threshold: float, rasters: Rasters, feedback: Feedback) -> None:
        self._product, self._threshold, self._rasters, self._feedback = product, threshold, rasters, feedback
        self.last_year = {"wsf": known.WSF_YEARS, "ghsl": known.GHS_EPOCHS}.get(product, [known.CITIES_YEAR])[-1]
        self.open_land: Array | None = None
        """The cells that are not built by the `last_year`, once the history is made."""
        self.water: tuple[Array, Credit] | None = None
        """Its own lasting water, if the product shows any."""

    def recipe(self) -> Recipe:
        return Recipe(own.URBAN, self._make, "urban.tif", self._tiles)

    @cached_property
    def _esri(self) -> tuple[TileSet, list[int]]:
        return held_years(self._rasters, self._feedback)

    def _tiles(self) -> Epochs:
        if self._product == "esri":
            return [(self._esri[0], year) for year in self._esri[1]]
        return [(known.WSF, None)] if self._product == "wsf" else [(known.GHS_BUILT, one) for one in known.GHS_EPOCHS]

    def _make(self) -> list[Made]:
        rasters, percent = self._rasters, self._threshold
        if self._product == "wsf":
            other = f"set {own.HISTORY.title} to ghsl"
            return [self._year_built(rasters.wsf_years(), known.WSF_YEARS, known.WSF.credit, "", other)]
        if self._product == "ghsl":
            years, rule = rasters.ghsl_years(percent), f", urban where at least {percent:g}% is built"
            self._feedback.assume(f"A cell is urban from the first epoch in which {percent:g}% of it is built.")
            other = f"lower {own.THRESHOLD.title}"
            return [self._year_built(years, rasters.ghsl_epochs(), known.GHS_BUILT.credit, rule, other)]
        cover, credit = read_cover(rasters, *self._esri, self._feedback), self._esri[0].credit
        other, self.water = f"set {own.HISTORY.title} to ghsl", (cover.lasting_water(), credit)
        urban = self._year_built(cover.built, cover.years, credit, ", cleaned of flicker", other)
        held = sorted({code for one in cover.maps for code in np.flatnonzero(np.bincount(one.ravel())).tolist()} - {0})
        style = styles.classes("Land cover", *((code, known.ESRI_COLOURS[code], ESRI_CLASSES[code]) for code in held))
        ends = {own.FIRST_COVER: cover.years[0], own.LAST_COVER: cover.years[-1]}
        maps = [
            Made(
                COVER_FILE.format(year),
                f"Esri land cover {year}",
                Cells(masked(classes, classes > 0, "uint8"), style, year, in_own_codes=True),
                [credit],
                urban.dates,
                [end for end in ends if ends[end] == year],
            )
            for year, classes in zip(cover.years, cover.maps)
        ]
        return [*maps, urban]

    def _year_built(self, years: Array, span: Sequence[int], credit: Credit, rule: str, other: str) -> Made:
        """The layer of the `years` built. `span` are the product's dates, and `other` is a remedy if it is empty."""
        built = years[years > 0]
        if not built.size:
            raise UserError(
                f"The urban history shows nothing built in this area by {span[-1]}. Check the area's place and CRS, "
                f"or {other}."
            )
        self.last_year, self.open_land = span[-1], years == 0
        self._feedback.info(f"The history covers {span[0]} to {span[-1]}, so a forecast starts in {span[-1]}.")
        limits = list(span) if len(span) <= 12 else [year for year in span if year % 5 == 0]
        labels = [f"By {limits[0]}"]
        labels += [f"{low + 1} to " * (high > low + 1) + str(high) for low, high in zip(limits, limits[1:])]
        colours = styles.spread(styles.WARM[::-1], len(limits))
        style = styles.steps("Year built", [0, *limits], [None, *colours], ["Not built", *labels])
        lone = span[-1] if built.min() == built.max() else None  # then it is read as a map of one date
        cells = Cells(masked(years, ~np.isnan(years), "uint16"), style, lone)
        return Made("urban.tif", own.URBAN.label, cells, [credit], f"{span[0]} to {span[-1]}{rule}", [own.URBAN])
