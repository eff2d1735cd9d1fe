"""Whether a raster can be the heights or the slopes of the land that the town stands on."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Array
from ...framework.findings import Concern, Finding, Weight
from ...framework.phrases import Phrase
from ...io.themes.role_words import named_role
from .texture import Texture
from .town import Town

_LOWEST_TOWN, _HIGHEST_TOWN, _HIGHEST_LAND = -450, 5200, 9000
"""In metres."""
_STEEP_TOWN, _CLIFF = 25, 80
"""A town's median slope in percent that is rare, and one that is impossible."""
_ELSE = "If it shows something else that may steer growth, it belongs in a forecast's DRIVERS."
_HEIGHTS = f"Give real heights, or state their Elevation unit (DEM_UNIT). {_ELSE}"
_SLOPES = f"Give real slopes, or heights as Elevation. {_ELSE}"
HEIGHTS_UNREAL = Concern(
    "heights_unreal",
    Weight.SERIOUS,
    "{layer} puts the town's {km2} at a median height of {height:,.0f} m and a median slope of {slope:.0f}%. No town "
    "stands on such land.",
    _HEIGHTS,
)
HEIGHTS_SCALED = Concern(
    "heights_scaled",
    Weight.SERIOUS,
    "{layer} holds {held}, so its heights seem to have been scaled. They give false slopes on all {km2}.",
    _HEIGHTS,
)
NOT_HEIGHTS = Concern(
    "not_heights",
    Weight.WARNING,
    "{layer} is given as elevation, but on its {km2} it holds {held}, and looks like {like}.",
    _HEIGHTS,
)
SLOPES_UNREAL = Concern(
    "slopes_unreal",
    Weight.SERIOUS,
    "{layer} holds {held}, with a median of {median:.4g} under the town's {km2}. That looks like elevation or a "
    "distance, and not slope in {unit}.",
    _SLOPES,
)
NOT_SLOPES = Concern(
    "not_slopes",
    Weight.WARNING,
    "{layer} is given as slope in {unit}, but on its {km2} it holds {held}, and looks like {like}.",
    _SLOPES,
)


def check_heights(heights: Texture, slope: Array | None, town: Town, metres: float, stated: bool) -> Finding | None:
    """`slope` is what was derived from the `heights`, whose unit is so many `metres` and may have been `stated`."""
    height = heights.in_town * metres
    steep = float(np.median(slope[town.urban])) if slope is not None and town.tells else 0
    land = {"km2": town.km2(town.valid), "held": heights.range_text()}
    if not _LOWEST_TOWN < height < _HIGHEST_TOWN or steep > 2 * _STEEP_TOWN:
        impossible = abs(height) > 3.3 * _HIGHEST_LAND or steep > 2 * _CLIFF or (steep > _CLIFF and heights.is_distance)
        weight = Weight.NONSENSE if impossible and slope is not None and not stated else None
        return HEIGHTS_UNREAL.of(heights.name, weight, km2=town.km2(town.urban), height=height, slope=steep)
    if top := heights.scaled_to:
        weight = Weight.TRIFLE if stated else Weight.SERIOUS if top == 1 and slope is not None else Weight.WARNING
        return HEIGHTS_SCALED.of(heights.name, weight, **land)
    like = _unlike_terrain(heights) or (Phrase("slope") if _is_slope(heights) else None)
    return NOT_HEIGHTS.of(heights.name, Weight.TRIFLE if stated else None, like=like, **land) if like else None


def check_slopes(slopes: Texture, town: Town, unit: str) -> Finding | None:
    """`unit` is percent or degrees."""
    median, degrees, held = slopes.in_town, unit == "degrees", slopes.range_text()
    unit = Phrase("degrees") if degrees else Phrase("percent")
    percent = 100 * math.tan(math.radians(min(median, 89))) if degrees else median
    beyond = slopes.percentile(1) < -1 or slopes.percentile(99) > (90 if degrees else 300)
    if percent > _STEEP_TOWN or beyond:
        weight = (
            Weight.NONSENSE if median > (90 if degrees else 100) else None if town.tells or beyond else Weight.WARNING
        )
        return SLOPES_UNREAL.of(slopes.name, weight, km2=town.km2(town.urban), held=held, median=median, unit=unit)
    like: str | None = _unlike_terrain(slopes)
    if slopes.scaled_to == 1 and slopes.high > 0.9:
        like = Phrase("slopes that were scaled from 0 to 1")
    elif not like and (named_role(slopes.name) == "DEM" or _is_height(slopes)):
        like = Phrase("elevation")
    return NOT_SLOPES.of(slopes.name, km2=town.km2(town.valid), held=held, like=like, unit=unit) if like else None


def _unlike_terrain(texture: Texture) -> str | None:
    """What a raster looks like, if that is neither heights nor slopes."""
    if texture.is_classes or (len(texture.values) == 1 and texture.share_known < 0.9):
        return Phrase("a mask") if len(texture.values) <= 2 else Phrase("a map of classes")
    if texture.is_distance:
        return Phrase("a distance")
    return Phrase("a count of people or buildings") if texture.is_count else None


def _is_slope(texture: Texture) -> bool:
    """Slopes begin at 0, are mostly low, and are rougher than heights."""
    if not (texture.is_surface and 0 <= texture.low <= 1 and texture.high < 300):
        return False
    rough = texture.smoothness < 1.5 and texture.percentile(50) < 0.45 * texture.percentile(99)
    return rough or named_role(texture.name) in ("SLOPE", "SLOPE_DEGREES", "SLOPE_PERCENT")


def _is_height(texture: Texture) -> bool:
    """Some land is level everywhere, so a smooth surface that stays well above 0 is no slope."""
    return texture.is_surface and texture.smoothness > 1.9 and texture.percentile(1) > 4
