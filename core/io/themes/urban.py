"""Urban cells from a raster of classes, built fractions or years built, and what vector layers share with that."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array, best
from ...framework.errors import UserError
from ...framework.findings import Concern, Weight
from ...framework.phrases import Phrase
from ...grid import Grid
from ..raster.band import RasterBand, Survey
from ..raster.pictures import own_colours
from ..raster.resampling import Resampler
from ..raster.surround import surrounds
from ..raster.value_rules import ValueRule, class_codes, describe, drop_fills, drop_flags, drop_values, with_name
from ..vector.layer import Vector
from .products import WSF_TRACKER, Product
from .recognition import band_years, class_names_of, named_products, named_year, product_of
from .wsf_tracker import unfinished_year

RESULT_TAG, YEAR_TAG = "URBAN_GROWTH_OUTPUT", "URBAN_GROWTH_YEAR"
_LABEL = "Urban values (URBAN_VALUES)"
_BLANK_NAME = re.compile(r"|0|#000000|#ffffff|no.?data|unclassified|background|none", re.IGNORECASE)
_CLIPPED = Concern(
    "clipped",
    Weight.WARNING,
    "{layer} has {value} all around its classes, in {cells:,} cells ({km2}), as if it was clipped. That is read as "
    "open land, which can be built on.",
    "Set No-data in urban rasters (URBAN_NODATA) to outside if it is outside the study area, or to open if it is land.",
    confirmable=False,
)


@dataclass(frozen=True)
class UrbanOptions:
    values: str | None = None
    nodata: str = "auto"
    year_field: str | None = None
    cover: float | None = None
    """The percent of a cell that must be built. None keeps the urban area as it is."""
    field: str | None = None
    """The field of a vector layer to which `values` apply."""


def cells_from_cover(share: Array, threshold: float | None, earlier: tuple[Array, Array] | None = None) -> Array:
    """Urban cells from built shares: the most covered, enough to keep the area, or all that reach `threshold` %.

    `earlier` is the previous date's share and cells. Those cells come first unless they lost cover, so that rounding
    never makes a town vanish.
    """
    if threshold is not None:
        return (share >= np.float32(threshold / 100)) & (share > 0)
    cells = np.flatnonzero(share > 0)
    score = share.ravel()[cells]
    count = max(round(float(score.sum(dtype=np.float64))), 1)
    majority = int(np.count_nonzero(score > 0.5))
    if majority and abs(majority - count) <= max(2, 0.002 * count):  # as near as the sampling can tell
        count = majority
    if earlier is not None:
        score = score + 2 * (earlier[1].ravel()[cells] & (score >= earlier[0].ravel()[cells]))
    urban = np.zeros(share.shape, bool)
    urban.ravel()[best(cells, score, count)] = True
    return urban


def output_of(layer: RasterBand | Vector) -> str | None:
    """Which of our outputs a layer is, such as RESULT; None for any other."""
    return layer.tags.get(RESULT_TAG) if isinstance(layer, RasterBand) else None


def year_of(layer: RasterBand | Vector, stamps: bool = True) -> int | None:
    """The year that a layer shows: from the tag of our own rasters, or else from the band's name or the layer's.

    `stamps` is as for `named_year`.
    """
    if not isinstance(layer, RasterBand):
        return named_year(layer.source, stamps=stamps)
    tagged, bands = layer.tags.get(YEAR_TAG, ""), band_years(layer)
    if tagged.lstrip("-").isdigit():
        return int(tagged)
    return bands[layer.band - 1] if layer.band <= len(bands) else named_year(layer.source, layer, stamps)


def with_product_classes(vector: Vector, options: UrbanOptions) -> tuple[UrbanOptions, bool]:
    """The options with a known product's field and values where the user gave none, and whether its values apply."""
    for product in named_products(vector.source):
        fields = [name for name in vector.fields if product.code_field and re.fullmatch(product.code_field, name, re.I)]
        if len(fields) == 1 and not (options.field and (options.values or options.field.lower() != fields[0].lower())):
            values = options.values or product.urban
            vector.feedback.assume(f"{vector.name} is recognised as {product.title}. Urban is {values} in {fields[0]}.")
            return replace(options, field=fields[0], values=values), not options.values
    return options, False


class UrbanRaster:
    """A raster's band read as urban land, by one rule. `area` marks the grid's cells inside the study area."""

    def __init__(self, raster: RasterBand, grid: Grid, options: UrbanOptions, area: Array) -> None:
        self.layer, self.name = raster, raster.name
        self._resampler = Resampler(raster, grid)
        self.year, self._stated = year_of(raster), options.values
        self.simulated = output_of(raster) == "RESULT"
        self.dates: list[int] = []
        """For a year-built layer, the years that it holds."""
        self.names = class_names_of(raster)
        rule = self._stated_rule()
        if rule and raster.nodata_tag in rule.named and not rule.matches(np.array([0.5]))[0]:
            raster.nodata_tag = None if raster.nodata_tag else 0
        self.survey = self._resampler.survey()
        self.product = None if output_of(raster) else product_of(raster, self.survey)
        self.names = class_names_of(raster, self.survey)
        self._rule = self._stated_rule()
        named = self._rule.named if self._rule else []
        if self.product:
            self._take(self.product, named)
        elif not (output_of(raster) or raster.source.band) and (products := named_products(raster.source, raster)):
            raster.feedback.assume(
                f"{self.name} is named like {products[0].title}, but that product's classes are not applied, as the "
                "layer does not hold them."
            )
        self.survey = drop_fills(raster, self.survey, self._rule.named if self._rule else ())
        if self._rule and not (self.product and self.product.surface):
            self.survey = drop_flags(raster, self.survey, self._rule, _LABEL)
        self._built_by = self.product.built_by if self.product and not self._rule else {}
        self._year_built = bool(self._built_by) or (
            holds_years(self.survey) and not (self._rule and re.search(">", self._rule.text))
        )
        self._open_nodata = options.nodata == "open"
        self._choose_rule()
        if options.nodata == "auto" and self.survey.missing:
            self._read_nodata()
        if not self._open_nodata:
            self._read_surround(area, options.nodata == "outside")

    def _stated_rule(self) -> ValueRule | None:
        if not self._stated:
            return None
        colours = own_colours(self.layer) if "#" in self._stated else {}
        return ValueRule(self._stated, f"{_LABEL} for {self.name}", self.names, colours)

    def _take(self, product: Product, named: list[float]) -> None:
        """Adopt a product's urban values and no-data, but for what the user has `named`."""
        held, taken = self.survey.values.tolist(), []
        if not self._rule and product.urban:
            self._rule = rule = ValueRule(product.urban, "")
            classes = [with_name(code, product.classes) for code in product.classes if rule.matches(np.array(code))]
            unit = " m², a fifth of a cell" if product.surface else "%"
            taken.append(f"Urban is {'; '.join(classes) or product.urban + unit}, unless {_LABEL} says otherwise.")
        if nodata := [value for value in product.nodata if value in held and value not in named]:
            self.survey = drop_values(self.layer, self.survey, nodata)
            taken.append(f"No data is {', '.join(map(str, nodata))}.")
        if self.year and not product.built_by:
            taken.append(f"Its name dates it {self.year}.")
        self.layer.feedback.assume(" ".join([f"{self.name} is recognised as {product.title}.", *taken]))

    def _choose_rule(self) -> None:
        say = self.layer.feedback.assume
        codes = class_codes(self.survey)
        if self.simulated:
            if self._rule and self._rule.matches(np.arange(3)).tolist() != [False, True, True]:
                self.layer.feedback.warn(
                    f"{self.name} is a RESULT, so its urban values are 1 and 2, not {self._rule.text}."
                )
            self._rule = ValueRule("1,2", "")
        elif self._rule:
            return
        elif self._year_built:
            self.dates = sorted({self._built_by[code] for code in codes & set(self._built_by)})
            self.dates = self.dates or sorted(int(code) for code in codes - {0})
            halves = self.product and self.product.title == WSF_TRACKER and len(self.dates) > 1
            if halves and (half := unfinished_year(self.layer, self._built_by, codes - {0})) in self.dates:
                self.dates.remove(half)
                say(f"{self.name} ends in July {half}. That half year is left out, or growth would seem to slow.")
            self.year = None
            say(f"{self.name} is read as the year in which each cell was built, {self.dates[0]} to {self.dates[-1]}.")
        elif len(codes - {0}) <= 1:
            self._rule = ValueRule(repr(max(codes - {0}, default=1.0)), "")
            say(f"In {self.name}, the value {with_name(float(self._rule.text), self.names)} is taken as urban.")
        else:
            example = ", as a threshold such as >=0.5" if self.survey.continuous else ""
            raise UserError(
                f"{self.name} holds {describe(self.survey, self.names)}. Say which of them are urban in Urban values "
                f"(URBAN_VALUES){example}."
            )

    def _read_nodata(self) -> None:
        """Take no-data as open land, and not as outside, if the layer has no other way of saying "not built"."""
        if output_of(self.layer) or 0 in self.survey.values:
            return
        if self.product and self.product.water:  # it has classes for open land
            return
        quantity = self.survey.continuous or (self._rule is not None and self._rule.has_threshold)
        only_urban = self._rule is not None and self._rule.matches(self.survey.values).all()
        if self._year_built or only_urban or (quantity and self.layer.nodata_tag == 0):
            self._open_nodata = True
            self.layer.feedback.assume(
                f"No-data in {self.name} is read as open land, as the layer has no other value for that. Use Study "
                "area or Excluded land to keep growth off water and outside land."
            )

    def _read_surround(self, area: Array, outside: bool) -> None:
        """Find a blank around the map, and warn of it, or make it no data if the user says that it is `outside`.

        Clipping a map of classes leaves 0 around it, or white around a picture, often with no tag to say so.
        """
        rule, held = self._rule, self.survey.values.tolist()
        blank = next((code for code in held if code == 0 or self.names.get(code) == "#ffffff"), None)
        if rule is None or blank is None or self.other_classes < 2 or output_of(self.layer):
            return
        if rule.matches(np.array(blank)) or not (outside or _BLANK_NAME.fullmatch(self.names.get(blank, ""))):
            return
        kinds = self._resampler.sample(
            lambda values, missing: np.where(missing, np.nan, np.where(values == blank, 0, 2 - rule.matches(values)))
        )
        cells, value = np.count_nonzero((kinds == 0) & area), self.names.get(blank) or "0"
        if cells <= (0 if outside else 0.005 * np.count_nonzero(area)):
            return
        if not surrounds(kinds == 0, kinds == 1, kinds == 2, outside):
            if outside:
                self.layer.feedback.assume(f"In {self.name}, {value} lies among the other classes, so it is open land.")
        elif outside:
            self.survey = drop_values(self.layer, self.survey, [blank])
            self.layer.feedback.assume(f"The {value} around {self.name} is outside the study area.")
        else:
            km2 = self._resampler.grid.area_km2((kinds == 0) & area)
            self.layer.feedback.find(_CLIPPED.of(self.name, value=value, cells=cells, km2=km2))

    def water(self) -> Array | None:
        """The cells that a known product shows as mostly water."""
        codes = [code for code in (self.product.water if self.product else ()) if code in self.survey.values]
        if not codes:
            return None
        listed = "; ".join(with_name(code, self.names) for code in codes)
        self.layer.feedback.assume(f"The water of {self.name} ({listed}) is never built on.")
        return self._resampler.sample(lambda values, missing: np.isin(values, codes) & ~missing, "share") >= 0.5

    @property
    def other_classes(self) -> int:
        """How many classes of land cover it has beside the urban ones; 0 if it holds quantities or years."""
        if self._rule is None or self._rule.has_threshold or self._year_built or self.survey.continuous:
            return 0
        return int(np.count_nonzero(~self._rule.matches(self.survey.values)))

    def explain_empty(self) -> str:
        facts = {"layer": self.name, "held": describe(self.survey, self.names), "rule": self._stated}
        if self._stated:
            return Phrase(
                "No cells of {layer} match Urban values ({rule}): in the study area it holds {held}.", **facts
            )
        return Phrase("No cells of {layer} are urban: in the study area it holds {held}.", **facts)

    def valid(self) -> Array:
        def known(values: Array, missing: Array) -> Array:
            return np.ones(values.shape, bool) if self._open_nodata else ~missing

        return self._resampler.sample(known) == 1

    def share(self, year: int | None) -> tuple[Array, bool]:
        """The built share of each cell, and whether it is only ever 0 or 1."""

        def built(values: Array, missing: Array) -> Array:
            if self._built_by:
                return np.isin(values, [code for code, by in self._built_by.items() if by <= (year or 0)]) & ~missing
            if self._rule is None:
                return (values > 0) & (values < (year or 0) + 0.5) & ~missing
            return self._rule.matches(values) & ~missing & ((values > 0) | (not self._year_built))

        return np.nan_to_num(self._resampler.sample(built, "share"), copy=False), self._resampler.one_to_one


def holds_years(survey: Survey) -> bool:
    values = survey.values[survey.values != 0]
    return len(values) > 1 and values[0] >= 1500 and values[-1] < 2200 and bool((values == np.rint(values)).all())
