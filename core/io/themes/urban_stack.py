"""Urban layers that hold several dates: a band for each, or a rule for each."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import Union

from ...framework.errors import UserError
from ..opening import AnyLayer
from ..raster.band import RasterBand
from ..vector.classes import own_fields
from .recognition import band_years
from .urban import UrbanOptions, UrbanRaster
from .urban_vector import UrbanVector
from .wsf_tracker import is_tracker, year_end_bands

UrbanLayer = Union[UrbanRaster, UrbanVector]
Reader = Callable[[AnyLayer, UrbanOptions], UrbanLayer]


class UrbanStack:
    """A layer of several urban maps, each read on demand. `parts` gives each year's band, if any, and options."""

    year, simulated = None, False

    def __init__(self, layer: AnyLayer, parts: dict[int, tuple[int | None, UrbanOptions]], read: Reader) -> None:
        self.layer, self.name, self.dates = layer, layer.name, sorted(parts)
        self._parts, self._read = parts, read
        self.at = cache(self._at)

    def _at(self, year: int) -> UrbanLayer:
        if year not in self._parts:
            raise UserError(
                f"{self.name} has no map of {year}: its dates are {', '.join(map(str, self.dates))}. Choose from those."
            )
        (band, options), layer = self._parts[year], self.layer
        if band and isinstance(layer, RasterBand):
            layer = layer.with_band(band, f"{self.name} (band {band})")
        found = self._read(layer, options)
        found.year = year
        return found


UrbanSource = Union[UrbanLayer, UrbanStack]


def at(source: UrbanSource, year: int | None) -> UrbanLayer:
    """The layer that shows a year: a stack's member, by default its last, and otherwise the source itself."""
    if isinstance(source, UrbanStack):
        return source.at(source.dates[-1] if year is None else year)
    return source


def rules_for(options: UrbanOptions, maps: Sequence[object], what: str, hint: str = "") -> list[UrbanOptions]:
    """The options for each of the `maps`, which messages call `what`. An empty rule leaves a map to its default."""
    count = len(maps)
    rules = [rule.strip() or None for rule in (options.values or "").split("|")]
    if len(rules) not in (1, count):
        raise UserError(
            f"Urban values (URBAN_VALUES) holds {len(rules)} rules separated by |, for {count} {what}. Give one rule "
            f"for all, or one for each.{hint}"
        )
    return [
        replace(options, values=rule, field=field)
        for rule, field in zip(rules * count, own_fields(options.field, maps))
    ]


def read_source(layer: AnyLayer, options: UrbanOptions, years: Sequence[int], read: Reader) -> UrbanSource:
    """Read a layer as urban land, or as a stack if it has several maps. `years` are any that the user gave for it."""
    if len(set(years)) < len(years):
        raise UserError(f"Years (YEARS) lists a year of {layer.name} twice. Give each date its own.")
    bands = _bands(layer, years)
    if not bands and isinstance(layer, RasterBand):
        layer.announce_band()
    by_field = len(set(own_fields(options.field, [layer] * len(years)))) > 1
    if not bands and not by_field and ("|" not in (options.values or "") or len(years) < 2):
        hint = layer.feedback.remedy(" To read several dates from one layer, list them in Years (YEARS).")
        return read(layer, rules_for(options, [layer], "map", hint)[0])
    dates = list(years or bands)
    if bands and (options.values or "").count("|") + 1 == len(bands) != len(dates):
        dates = list(bands)
    rules = rules_for(options, [layer] * len(dates), f"dates of {layer.name}")
    return UrbanStack(layer, {year: (bands.get(year), rule) for year, rule in zip(dates, rules)}, read)


def _bands(layer: AnyLayer, years: Sequence[int]) -> dict[int, int]:
    """Each year's band, by the bands' names or else in the order of `years`."""
    if not isinstance(layer, RasterBand) or layer.source.band is not None or layer.band_count < 2:
        return {}
    if is_tracker(layer):
        if ends := year_end_bands(layer):
            layer.feedback.assume(
                f"{layer.name} has a band of WSF Tracker for each half year. Each year's last is used."
            )
        return ends
    named = band_years(layer)
    if named and set(years) <= set(named):
        layer.feedback.assume(f"Each band of {layer.name} is the year in its name, {min(named)} to {max(named)}.")
        return {year: band for band, year in enumerate(named, 1)}
    if len(years) == layer.band_count:
        say = layer.feedback.warn if set(named) & set(years) else layer.feedback.assume
        unlike = f", though their names say {', '.join(map(str, named))}" if named else ""
        say(f"The bands of {layer.name} are dated in order by Years (YEARS){unlike}.")
        return {year: band for band, year in enumerate(years, 1)}
    if named:
        raise UserError(
            f"{layer.name} has no band for {min(set(years) - set(named))}: its bands are of "
            f"{', '.join(map(str, named))}. Choose from those, or choose one band with Urban band (URBAN_BAND)."
        )
    return {}
