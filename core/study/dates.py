"""The one place in which a layer other than an urban map gets its date.

A date says two things: from which year a test or a fit may know the layer, and from which year it stands in a forecast.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from enum import Enum

import numpy as np

from ..arrays import Array
from ..framework.errors import UserError
from ..framework.feedback import Feedback
from ..io.opening import AnyLayer
from ..io.outputs.credits import prepared_in
from ..io.themes.urban import year_of
from ..io.themes.urban_dates import parse_years
from ..io.vector.layer import Vector
from ..landscape import ALWAYS

_LAST_NAMED_YEAR = 2099
"""A larger number in a name is more likely to be a code or a distance."""


class Role(Enum):
    """The part that a layer plays in a study."""

    ELEVATION = "elevation"
    SLOPE = "slope"
    ROADS = "roads"
    EXCLUDED = "excluded land"
    DRIVER = "driver"
    LAND_COVER = "land cover"
    INCENTIVE = "incentive"
    COMMITTED = "committed land"
    STATION = "station"


TERRAIN = (Role.ELEVATION, Role.SLOPE)
LEARNED_FROM = (Role.DRIVER, Role.LAND_COVER)
"""These act only through what a model learns from them."""
LANDSCAPE = (*TERRAIN, Role.ROADS, Role.EXCLUDED, *LEARNED_FROM)
"""The roles that tests and fits see. The others are a planner's levers."""


class DateKind(Enum):
    """The kinds of date, in the words of the log."""

    OBSERVED = "is dated {}"
    """It is known from its year on, and stands throughout a forecast."""
    APPLIES = "applies from {}"
    """It is known from its year on, and stands in a forecast from that year."""
    TIMELESS = "is timeless"
    """It is always known, and always stands."""
    UNDATED = "has no date"
    """It always stands, and a test must be made both with and without it."""


@dataclass(frozen=True, eq=False)
class DatedLayer:
    """An open layer with its role and its date."""

    layer: AnyLayer
    role: Role
    kind: DateKind
    year: int | None = None
    named: bool = False
    """Whether the year comes from the layer itself, and not from an option."""
    openings: Array | None = None
    """The year from which each feature applies, or NaN for a feature that has the layer's date."""

    @property
    def name(self) -> str:
        return self.layer.name

    @property
    def since(self) -> int:
        """The year from which the layer stands in a forecast."""
        return self.year if self.kind is DateKind.APPLIES and self.year else ALWAYS

    def known(self, year: float = math.inf, undated: bool = True) -> Array:
        """bool: whether it may be used as of `year`. With `openings`, there is a value for each feature."""
        own = np.asarray(undated if self.kind is DateKind.UNDATED else (self.year or ALWAYS) <= year)
        return own if self.openings is None else np.where(self.openings > 0, self.openings <= year, own)

    def standing(self, year: float = math.inf, undated: bool = True) -> Array:
        """The year from which the layer or each of its features stands, and NaN for what is not `known`."""
        since = self.since if self.openings is None else np.where(self.openings > 0, self.openings, self.since)
        return np.where(self.known(year, undated), since, np.nan)

    def with_openings(self, field: str | None) -> DatedLayer:
        """With each feature's own year from this field, if the layer has it."""
        if field and isinstance(self.layer, Vector) and len(self.layer) and self.layer.find(field):
            return replace(self, openings=self.layer.numbers(field, years=True))
        return self

    def __str__(self) -> str:
        """The layer's date in words, for the log."""
        words = "is due by {}" if self.role is Role.COMMITTED and self.since != ALWAYS else self.kind.value
        stands = " but stands from the start" * (self.kind is DateKind.OBSERVED and self.role not in LEARNED_FROM)
        own = ", where its features have no year of their own" * (self.openings is not None)
        return f"{self.name} {words.format(self.year)}{stands}{own}"


def date_role(
    role: Role, layers: Sequence[AnyLayer], years: str | None, title: str, planned: bool, water: Sequence[bool] = ()
) -> list[DatedLayer]:
    """Date the layers of one role. `years` is the text of the option that is called `title`.

    A year in the option wins over that in a layer's name, and 0 means timeless. Without one, terrain and the layers
    that are `water` are timeless. A name's year means what the option's would if the layers may be `planned`. It says
    only when the layer was observed if they may not, if its entry in the option is empty, or if it is the year in
    which the layer was downloaded as protected land, which was protected long before.
    """
    stated, dated = _stated_years(role, len(layers), years, title), []
    usual = DateKind.OBSERVED if role in LEARNED_FROM else DateKind.APPLIES
    for k, (layer, year) in enumerate(zip(layers, stated or [None] * len(layers))):
        if year:
            dated.append(DatedLayer(layer, role, usual, year))
        elif year == 0 or role in TERRAIN or (water and water[k]):
            dated.append(DatedLayer(layer, role, DateKind.TIMELESS))
            if year is None and role not in TERRAIN and (named := _own_year(layer) or 0) > date.today().year:
                way = layer.feedback.remedy(f" If it is planned, give {named} for it in {title}.")
                layer.feedback.warn(f"{layer.name} is taken as permanent water, which has always been there.{way}")
        elif year := _own_year(layer):
            observed = stated or not planned or (role is Role.EXCLUDED and prepared_in(layer.source) == year)
            dated.append(DatedLayer(layer, role, DateKind.OBSERVED if observed else usual, year, named=True))
        else:
            dated.append(DatedLayer(layer, role, DateKind.UNDATED))
    return dated


def log_dates(layers: Sequence[DatedLayer], feedback: Feedback) -> None:
    """Say in one line which date each layer was given. One that has none is named where that matters, in a test."""
    if dated := [str(one) for one in layers if one.kind is not DateKind.UNDATED]:
        feedback.assume(f"Dates of other layers: {'; '.join(dated)}.")


def _stated_years(role: Role, count: int, text: str | None, title: str) -> list[int | None]:
    """An entry for each layer, or none at all. One year may not stand for several road layers, as few share one."""
    years = parse_years(text, title, gaps=True) if text and count else []
    if len(years) == 1 and (role is not Role.ROADS or years == [0]):
        return years * count
    if years and len(years) != count:
        raise UserError(
            f"{title} lists {len(years)} years for {count} {'road ' * (role is Role.ROADS)}layers. Give "
            f"{'one for all, or ' * (role is not Role.ROADS)}one for each, leaving it empty for a layer that is "
            "already there, as in ,2030."
        )
    return years


def _own_year(layer: AnyLayer) -> int | None:
    """The year in a layer's name or tags. The numbers in `parks_2056` and `buffer_2000m` are a CRS and a distance."""
    year = year_of(layer, stamps=False)
    other = rf"(epsg|srid|crs)[ _:-]?{year}|{year}[ _]?(m|ft)(?![a-z])"
    if year is None or year > _LAST_NAMED_YEAR or re.search(other, layer.name.lower()):
        return None
    return None if layer.crs and layer.crs.to_epsg() == year else year
