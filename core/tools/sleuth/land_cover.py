"""Two land-cover rasters as classes on the working grid."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.phrases import Phrase
from ...io.raster.band import RasterBand, Survey
from ...io.raster.pictures import own_colours
from ...io.raster.resampling import Resampler
from ...io.raster.value_rules import ValueRule, class_codes, drop_fills, drop_product_nodata, with_name
from ...io.region import Region
from ...io.themes.recognition import class_names_of, product_of
from ...io.themes.urban import year_of
from ...landscape import Landscape
from ...models.sleuth.land_cover import FIXED, FREE, URBAN, CoverClass, LandCover
from .declaration import FIXED_CLASSES, URBAN_CLASSES

Names = Mapping[float, str]


def read_land_cover(
    region: Region,
    land: Landscape,
    before: RasterBand,
    start: RasterBand,
    urban_rule: str | None,
    fixed_rule: str | None,
) -> LandCover:
    """The rules are the values of URBAN_CLASSES and FIXED_CLASSES."""
    rasters = before, start
    earlier, later = year_of(before), year_of(start)
    if earlier and later and earlier > later:
        region.feedback.warn(f"By their names, {before.name} is later than {start.name}. Check the order of the two.")
    surveys = [_survey(raster, region) for raster in rasters]
    codes = sorted({int(code) for survey in surveys for code in class_codes(survey)})
    names = {**class_names_of(before, surveys[0]), **class_names_of(start, surveys[1])}
    first, second = (_indices(raster, codes, land) for raster in rasters)
    for raster, cover in zip(rasters, (first, second)):
        gap = land.valid & (cover == len(codes))
        region.warn_uncovered(raster.name, gap, land.valid, Phrase("Rates of land-cover change come from the rest."))
    present = np.flatnonzero(np.isin(np.arange(len(codes)), np.union1d(first, second)))
    renumber = np.searchsorted(present, np.arange(len(codes) + 1)).astype(np.uint8)
    first, second, codes = renumber[first], renumber[second], [codes[k] for k in present]
    colours = own_colours(start)
    urban = _named(urban_rule, URBAN_CLASSES.title, codes, names, colours)
    fixed = _named(fixed_rule, FIXED_CLASSES.title, codes, names, colours)
    if (product := product_of(start, surveys[1])) and product.classes and product.urban:
        region.feedback.assume(f"{start.name} is recognised as {product.title}, whose water is fixed by default.")
        urban = urban if urban_rule else ValueRule(product.urban, "").matches(np.array(codes))
        fixed = fixed if fixed_rule else np.isin(codes, product.water)
    urban = urban if urban.any() else _mostly_urban(codes, names, second, land, start.name)
    roles = _roles(codes, names, urban, fixed, start.name, region.feedback)
    classes = [
        CoverClass(code, names.get(code, f"Class {code}"), role, colours.get(code)) for code, role in zip(codes, roles)
    ]
    land_cover = LandCover(classes, first, second)
    changes = land_cover.changes()
    if not changes.any():
        raise UserError(f"No cell of the study area has data in both {before.name} and {start.name}. Check them.")
    if changes.trace() < 0.2 * changes.sum():
        region.feedback.warn(f"{before.name} and {start.name} differ in most cells. Check that their codes agree.")
    return land_cover


def _survey(raster: RasterBand, region: Region) -> Survey:
    survey = drop_fills(raster, drop_product_nodata(raster, Resampler(raster, region.grid).survey()))
    if survey.continuous:
        raise UserError(
            f"{raster.name} holds {survey.describe()}, but land cover needs at most 64 classes with whole numbers. "
            "Reclassify it."
        )
    return survey


def _indices(raster: RasterBand, codes: list[int], land: Landscape) -> Array:
    def index(values: Array, missing: Array) -> Array:
        return np.where(missing, len(codes), np.searchsorted(np.array(codes) + 0.5, values))

    sampled = Resampler(raster, land.grid).sample(index)
    return np.where(land.valid & ~np.isnan(sampled), sampled, len(codes)).astype(np.uint8)


def _named(rule: str | None, title: str, codes: list[int], names: Names, colours: Mapping[int, str]) -> Array:
    if not rule:
        return np.zeros(len(codes), bool)
    named = ValueRule(rule, title, names, colours).matches(np.array(codes, np.float64))
    if not named.any():
        raise UserError(
            f"{title} is {rule}, but in the study area the land cover holds {_list(codes, names)}. Name some of those."
        )
    return named


def _mostly_urban(codes: list[int], names: Names, cover: Array, land: Landscape, name: str) -> Array:
    built, other = (np.bincount(cover[where], minlength=len(codes) + 1)[:-1] for where in (land.urban, ~land.urban))
    if not (built > other).any():
        raise UserError(
            f"None of the classes of {name} ({_list(codes, names)}) lies mostly on urban land. Say which are urban in "
            "Urban classes (URBAN_CLASSES)."
        )
    return built > other


def _roles(codes: list[int], names: Names, urban: Array, fixed: Array, name: str, feedback: Feedback) -> list[str]:
    roles = [URBAN if is_urban else FIXED if is_fixed else FREE for is_urban, is_fixed in zip(urban, fixed)]
    having = {role: _list([c for c, own in zip(codes, roles) if own == role], names) for role in (URBAN, FIXED, FREE)}
    summary = f"urban {having[URBAN]}; fixed {having[FIXED]}; free to change {having[FREE]}"
    if roles.count(FREE) < 2:
        raise UserError(
            f"Land cover needs two classes that are free to change, and those of {name} are: {summary}. Name fewer in "
            "Fixed classes and Urban classes, or use maps with more classes."
        )
    feedback.assume(f"Land-cover classes: {summary}.")
    return roles


def _list(codes: Sequence[int], names: Names) -> str:
    return ", ".join(with_name(code, names) for code in codes) or "none"
