"""Urban cells from classes, a built fraction, a year-built raster, polygons or footprints."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...arrays import Array, best
from ...framework.errors import UserError
from ...grid import Grid
from .raster import Raster, Survey
from .resampling import Resampler
from .value_rules import ValueRule, class_codes, drop_fills
from .vector import Vector

RESULT_TAG, YEAR_TAG = "URBAN_GROWTH_OUTPUT", "URBAN_GROWTH_YEAR"


@dataclass(frozen=True)
class UrbanOptions:
    values: str | None = None
    nodata: str = "auto"
    year_field: str | None = None
    cover: float | None = None
    """The percent of a cell that must be built. None keeps the urban area as it is."""
    field: str | None = None
    """Of a vector layer, the one to which `values` apply."""


def cells_from_cover(share: Array, threshold: float | None, earlier: tuple[Array, Array] | None = None) -> Array:
    """The most covered cells, as many as keep the area; or those over a percent `threshold`.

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


def output_of(layer: Raster | Vector) -> str | None:
    """Which of our outputs a layer is, such as RESULT; None for any other."""
    return layer.tags.get(RESULT_TAG) if isinstance(layer, Raster) else None


def year_of(layer: Raster | Vector) -> int | None:
    """From the tag that our own rasters have, or else from the layer's name."""
    tagged = layer.tags.get(YEAR_TAG, "") if isinstance(layer, Raster) else ""
    return int(tagged) if tagged.lstrip("-").isdigit() else layer.source.year


class UrbanRaster:
    def __init__(self, raster: Raster, grid: Grid, options: UrbanOptions) -> None:
        self.layer, self.name = raster, raster.name
        self._resampler = Resampler(raster, grid)
        self._rule = ValueRule(options.values, "Urban values (URBAN_VALUES)") if options.values else None
        self.year, self._stated = year_of(raster), options.values
        self.simulated = output_of(raster) == "RESULT"
        self.dates: list[int] = []
        """For a year-built layer, the years that it holds."""
        if self._rule and raster.nodata_tag in self._rule.named and not self._rule.matches(np.array([0.5]))[0]:
            raster.nodata_tag = None if raster.nodata_tag else 0
        self.survey = drop_fills(raster, self._resampler.survey(), self._rule.named if self._rule else ())
        self._year_built = _holds_years(self.survey) and not (self._rule and re.search(">", self._rule.text))
        self._open_nodata = options.nodata == "open"
        self._choose_rule()
        if options.nodata == "auto" and self.survey.missing:
            self._read_nodata()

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
            self.dates = sorted(int(code) for code in codes - {0})
            self.year = None
            say(f"{self.name} is read as the year in which each cell was built, {self.dates[0]} to {self.dates[-1]}.")
        elif len(codes - {0}) <= 1:
            self._rule = ValueRule(repr(max(codes - {0}, default=1.0)), "")
            say(f"In {self.name}, the value {float(self._rule.text):g} is taken as urban.")
        else:
            example = ", as a threshold such as >=0.5" if self.survey.continuous else ""
            raise UserError(
                f"{self.name} holds {self.survey.describe()}. Say which of them are urban in Urban values "
                f"(URBAN_VALUES){example}."
            )

    def _read_nodata(self) -> None:
        """No-data is outside the study area, unless the layer has no other way of saying "not built"."""
        if output_of(self.layer) or 0 in self.survey.values:
            return
        quantity = self.survey.continuous or (self._rule is not None and self._rule.has_threshold)
        only_urban = self._rule is not None and self._rule.matches(self.survey.values).all()
        if self._year_built or only_urban or (quantity and self.layer.nodata_tag == 0):
            self._open_nodata = True
            self.layer.feedback.assume(
                f"No-data in {self.name} is read as open land, as the layer has no other value for that. Use Study "
                "area or Excluded land to keep growth off water and outside land."
            )

    @property
    def other_classes(self) -> int:
        """How many classes of land cover it has beside the urban ones; 0 if it holds quantities or years."""
        if self._rule is None or self._rule.has_threshold or self._year_built or self.survey.continuous:
            return 0
        return int(np.count_nonzero(~self._rule.matches(self.survey.values)))

    def explain_empty(self) -> str:
        rule = f" match Urban values ({self._stated})" if self._stated else " are urban"
        return f"No cells of {self.name}{rule}: in the study area it holds {self.survey.describe()}."

    def valid(self) -> Array:
        def known(values: Array, missing: Array) -> Array:
            return np.ones(values.shape, bool) if self._open_nodata else ~missing

        return self._resampler.sample(known) == 1

    def share(self, year: int | None) -> tuple[Array, bool]:
        """The built share of each cell, and whether it is only ever 0 or 1."""

        def built(values: Array, missing: Array) -> Array:
            if self._rule is None:
                return (values > 0) & (values < (year or 0) + 0.5) & ~missing
            return self._rule.matches(values) & ~missing & ((values > 0) | (not self._year_built))

        return np.nan_to_num(self._resampler.sample(built, "share"), copy=False), self._resampler.one_to_one


def _holds_years(survey: Survey) -> bool:
    values = survey.values[survey.values != 0]
    return len(values) > 1 and values[0] >= 1500 and values[-1] < 2200 and bool((values == np.rint(values)).all())
