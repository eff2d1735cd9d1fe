"""The land that growth may take: classes of land cover, and exposed land such as a flood zone."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...analysis.land.union import covered_share
from ...arrays import Array
from ...framework.errors import UserError
from ...grid import Grid
from ..raster.band import RasterBand
from ..raster.resampling import Resampler
from ..raster.value_rules import ValueRule, class_codes, class_names_of, describe, drop_fills, drop_product_nodata
from ..vector.burning import parts_on
from ..vector.classes import ClassOptions, raster_rule
from ..vector.layer import POLYGON, Vector
from .zones import rings_of, told_apart

EXPOSURE = ClassOptions("", "Exposure values (EXPOSURE_VALUES)")


def cover_shares(raster: RasterBand, grid: Grid) -> tuple[dict[int, str], Iterator[Array]]:
    """The names of a land-cover raster's classes by their codes, and an iterator of each class's share of each cell."""
    resampler = Resampler(raster, grid)
    survey = drop_fills(raster, drop_product_nodata(raster, resampler.survey()))
    if survey.continuous or not len(survey.values):
        raise UserError(
            f"{raster.name} holds {survey.describe()}, but land cover needs from 1 to 64 classes with whole numbers. "
            "Check the layer, or reclassify it."
        )
    codes, known = sorted(class_codes(survey)), class_names_of(raster, survey)

    def shares() -> Iterator[Array]:
        if resampler.one_to_one or resampler.ratio < 0.5:
            cover = np.rint(resampler.sample())
            yield from (cover == code for code in codes)
        else:
            yield from (np.nan_to_num(_share(resampler, ValueRule(f"{code:.0f}", ""))) for code in codes)

    names = told_apart(known.get(code) or f"Class {code:.0f}" for code in codes)
    return dict(zip(map(int, codes), names)), shares()


def exposed_polygons(vector: Vector, grid: Grid) -> Array:
    """float32: the share of each cell that any of a layer's polygons covers."""
    if shapes := [shape for _, _, shape in parts_on(vector, grid, POLYGON)]:
        return covered_share(rings_of(shapes, grid), grid.shape, vector.feedback.check)
    return np.zeros(grid.shape, np.float32)


def exposed_share(raster: RasterBand, grid: Grid, values: str, shared: bool) -> Array:
    """float32: the share of each cell that has one of the `values`, or else one above 0. NaN beyond the raster.

    `shared` says that the values were given for other layers too.
    """
    resampler, names = Resampler(raster, grid), class_names_of(raster)
    given = raster_rule(raster, values, names, EXPOSURE, shared)
    if given and raster.nodata_tag in given.named:
        raster.nodata_tag = None
    survey = drop_fills(raster, resampler.survey(), keep=given.named if given else ())
    rule = given or ValueRule(">0", "")
    raster.feedback.assume(f"Land is exposed where {raster.name} is {rule.text if given else 'above 0'}.")
    matched = np.count_nonzero(rule.matches(survey.values))
    if not matched or (matched > 1 and not given):
        effect = "all of those above 0 count as exposed" if matched else "none of it counts as exposed"
        raster.feedback.warn(
            f"In the study area {raster.name} holds {describe(survey, names)}, and {effect}. Say which values are "
            f"meant in {EXPOSURE.values}."
        )
    return _share(resampler, rule)


def _share(resampler: Resampler, rule: ValueRule) -> Array:
    return resampler.sample(lambda values, missing: rule.matches(values) & ~missing, "share")
