"""Resistance to growth, from polygons and rasters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...grid import Grid
from ...landscape import FORBIDDEN
from .burning import burn, parts_on
from .opening import AnyLayer
from .raster import Raster
from .resampling import Resampler
from .value_rules import ValueRule, class_codes, drop_fills


@dataclass(frozen=True)
class ExclusionOptions:
    """Which `values` forbid growth, the `field` that holds them in vector layers, and what closed `lines` exclude."""

    values: str | None = None
    field: str | None = None
    lines: str = "auto"


def read_resistance(layers: Sequence[AnyLayer], grid: Grid, options: ExclusionOptions, open_land: Array) -> Array:
    """uint8 from 0 to FORBIDDEN: the strictest of the layers."""
    rules = _rules(options.values, [layer for layer in layers if isinstance(layer, Raster)])
    resistance = np.zeros(grid.shape, np.uint8)
    for layer in layers:
        if isinstance(layer, Raster):
            own = _from_raster(layer, grid, rules.pop(0))
        else:
            own = burn([shape for _, _, shape in parts_on(layer, grid)], grid) * np.uint8(FORBIDDEN)
        if not own.any():
            hint = " If 0 marks its excluded land, set Excluded values to 0." if isinstance(layer, Raster) else ""
            layer.feedback.warn(f"{layer.name} excludes nothing in the study area.{hint}")
        np.maximum(resistance, own, out=resistance)
    if open_land.any() and not (open_land & (resistance < FORBIDDEN)).any():
        layers[0].feedback.warn(
            f"Excluded land ({', '.join(layer.name for layer in layers)}) excludes everything, so nothing can be "
            "built. Check Excluded values, and that the layer marks where growth is forbidden and not where it is "
            "allowed."
        )
    return resistance


def _rules(text: str | None, rasters: Sequence[Raster]) -> list[ValueRule | None]:
    """One rule for all the rasters, or one for each, separated by |."""
    texts = (text or "").split("|")
    if len(texts) not in (1, len(rasters)):
        raise UserError(
            f"Excluded values has {len(texts)} parts for {len(rasters)} rasters. Give one, or one for each."
        )
    rules = [ValueRule(part, "Excluded values (EXCLUDED_VALUES)") if part.strip() else None for part in texts]
    return rules * len(rasters) if len(rules) == 1 else rules


def _from_raster(raster: Raster, grid: Grid, rule: ValueRule | None) -> Array:
    resampler = Resampler(raster, grid)
    if rule and raster.nodata_tag in rule.named:
        raster.nodata_tag = None
    survey = resampler.survey()
    masked_fill = rule is not None or class_codes(survey) == {0, 1, 255}
    survey = drop_fills(raster, survey, keep=[*(rule.named if rule else ()), *(() if masked_fill else (255,))])
    say = raster.feedback.assume
    if rule or class_codes(survey) <= {0, 1}:
        chosen = rule or ValueRule("1", "")
        share = resampler.sample(lambda values, missing: chosen.matches(values) & ~missing, "share")
        if rule and not (share > 0).any():
            raise UserError(
                f"No cells of {raster.name} match Excluded values ({rule.text}): in the study area it holds "
                f"{survey.describe()}. Choose among those; for several rasters, give a part each, as in 11|1."
            )
        say(f"Growth is forbidden where {raster.name} is {chosen.text}.")
        return (share >= 0.5) * np.uint8(FORBIDDEN)
    say(f"{raster.name} is read as resistance, from 0 (none) to 100 or more (never built).")
    if survey.values[-1] <= 20:
        raster.feedback.warn(
            f"{raster.name} holds {survey.describe()}, which as resistance out of 100 hardly slows growth. If they are "
            "classes or shares, say which forbid growth in Excluded values."
        )
    graded = resampler.sample(lambda values, missing: np.where(missing, 0, np.clip(values, 0, FORBIDDEN)))
    return np.rint(np.nan_to_num(graded, copy=False)).astype(np.uint8)
