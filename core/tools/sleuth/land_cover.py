"""Two land-cover rasters as classes on the working grid."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...io.layers.pictures import own_colours
from ...io.layers.raster import Raster
from ...io.layers.region import Region
from ...io.layers.resampling import Resampler
from ...io.layers.value_rules import ValueRule, class_codes, drop_fills
from ...landscape import Landscape
from ...models.sleuth.land_cover import FIXED, FREE, URBAN, CoverClass, LandCover
from .declaration import FIXED_CLASSES, URBAN_CLASSES


def read_land_cover(
    region: Region, land: Landscape, before: Raster, start: Raster, urban_rule: str | None, fixed_rule: str | None
) -> LandCover:
    """The rules are the values of URBAN_CLASSES and FIXED_CLASSES."""
    rasters = before, start
    if before.source.year and start.source.year and before.source.year > start.source.year:
        region.feedback.warn(f"By their names, {before.name} is later than {start.name}. Check the order of the two.")
    codes = sorted(_codes(before, region) | _codes(start, region))
    first, second = (_indices(raster, codes, land) for raster in rasters)
    for raster, cover in zip(rasters, (first, second)):
        gap = land.valid & (cover == len(codes))
        region.warn_uncovered(raster.name, gap, land.valid, "Rates of land-cover change come from the rest.")
    present = np.flatnonzero(np.isin(np.arange(len(codes)), np.union1d(first, second)))
    renumber = np.searchsorted(present, np.arange(len(codes) + 1)).astype(np.uint8)
    first, second, codes = renumber[first], renumber[second], [codes[k] for k in present]
    urban, fixed = _named(urban_rule, URBAN_CLASSES.title, codes), _named(fixed_rule, FIXED_CLASSES.title, codes)
    urban = urban if urban.any() else _mostly_urban(codes, second, land, start.name)
    roles, colours = _roles(codes, urban, fixed, start.name, region.feedback), own_colours(start)
    classes = [CoverClass(code, f"Class {code}", role, colours.get(code)) for code, role in zip(codes, roles)]
    land_cover = LandCover(classes, first, second)
    changes = land_cover.changes()
    if not changes.any():
        raise UserError(f"No cell of the study area has data in both {before.name} and {start.name}. Check them.")
    if changes.trace() < 0.2 * changes.sum():
        region.feedback.warn(f"{before.name} and {start.name} differ in most cells. Check that their codes agree.")
    return land_cover


def _codes(raster: Raster, region: Region) -> set[int]:
    survey = drop_fills(raster, Resampler(raster, region.grid).survey())
    if survey.continuous:
        raise UserError(
            f"{raster.name} holds {survey.describe()}, but land cover needs at most 64 classes with whole numbers. "
            "Reclassify it."
        )
    return {int(code) for code in class_codes(survey)}


def _indices(raster: Raster, codes: list[int], land: Landscape) -> Array:
    def index(values: Array, missing: Array) -> Array:
        return np.where(missing, len(codes), np.searchsorted(np.array(codes) + 0.5, values))

    sampled = Resampler(raster, land.grid).sample(index)
    return np.where(land.valid & ~np.isnan(sampled), sampled, len(codes)).astype(np.uint8)


def _named(rule: str | None, title: str, codes: list[int]) -> Array:
    if not rule:
        return np.zeros(len(codes), bool)
    named = ValueRule(rule, title).matches(np.array(codes, np.float64))
    if not named.any():
        raise UserError(
            f"{title} is {rule}, but in the study area the land cover holds {_list(codes)}. Name some of those."
        )
    return named


def _mostly_urban(codes: list[int], cover: Array, land: Landscape, name: str) -> Array:
    built, other = (np.bincount(cover[where], minlength=len(codes) + 1)[:-1] for where in (land.urban, ~land.urban))
    if not (built > other).any():
        raise UserError(
            f"None of the classes of {name} ({_list(codes)}) lies mostly on urban land. Say which are urban in "
            "Urban classes (URBAN_CLASSES)."
        )
    return built > other


def _roles(codes: list[int], urban: Array, fixed: Array, name: str, feedback: Feedback) -> list[str]:
    roles = [URBAN if is_urban else FIXED if is_fixed else FREE for is_urban, is_fixed in zip(urban, fixed)]
    having = {role: _list([c for c, own in zip(codes, roles) if own == role]) for role in (URBAN, FIXED, FREE)}
    summary = f"urban {having[URBAN]}; fixed {having[FIXED]}; free to change {having[FREE]}"
    if roles.count(FREE) < 2:
        raise UserError(
            f"Land cover needs two classes that are free to change, and those of {name} are: {summary}. Name fewer in "
            "Fixed classes and Urban classes, or use maps with more classes."
        )
    feedback.assume(f"Land-cover classes: {summary}.")
    return roles


def _list(codes: Sequence[int]) -> str:
    return ", ".join(map(str, codes)) or "none"
