"""Resistance to growth, from polygons and rasters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.phrases import Phrase
from ...grid import Grid
from ...landscape import FORBIDDEN
from ..opening import AnyLayer
from ..raster.band import RasterBand
from ..raster.resampling import Resampler
from ..raster.value_rules import ValueRule, class_codes, class_names_of, describe, drop_fills
from ..vector.all_land import ask_if_all_land
from ..vector.burning import burn, parts_on, reaching
from ..vector.classes import (
    EXCLUDED,
    Chooser,
    check_field,
    fields_of,
    own_fields,
    parts_for_layers,
    raster_rule,
    which_field,
)
from ..vector.layer import LINE, Vector
from ..vector.rings import are_outlines, enclosed
from . import osm

_LINES = "Closed lines in excluded land (EXCLUDED_LINES)"


@dataclass(frozen=True)
class ExclusionOptions:
    """Which `values` forbid growth, the `field` that holds them in vector layers, and what closed `lines` exclude."""

    values: str | None = None
    field: str | None = None
    lines: str = "auto"


class Exclusion(NamedTuple):
    """What one layer excludes."""

    layer: AnyLayer
    resistance: Array
    """uint8, from 0 to FORBIDDEN."""
    stated: bool
    """Whether the user chose among its values or features."""


def read_exclusions(
    layers: Sequence[AnyLayer], used: Sequence[bool], grid: Grid, options: ExclusionOptions
) -> Iterator[tuple[int, Exclusion]]:
    """The index and the exclusion of each of the layers that are `used`.

    The others are given too, as the options list values by position.
    """
    is_raster = [isinstance(layer, RasterBand) for layer in layers]
    rules, own_rules = parts_for_layers(options.values, is_raster, EXCLUDED)
    # The lines that close a ring around the study area may all lie far from it.
    layers = [
        layer.near(grid) if isinstance(layer, Vector) and options.lines != "inside" else layer for layer in layers
    ]
    vectors = [layer for layer in layers if isinstance(layer, Vector)]
    check_field(vectors, options.field, EXCLUDED)
    chooser, chosen = Chooser(EXCLUDED), {}
    for_others = not own_rules and (any(is_raster) or bool(options.field))
    field_in_use = any(rule and not raster for rule, raster in zip(rules, is_raster))
    for layer, rule, field in zip(layers, rules, own_fields(options.field, layers)):
        if isinstance(layer, Vector) and len(layer):
            chosen[layer] = _choose(layer, field, rule, chooser, field_in_use, for_others)
    chooser.finish()
    for k, (layer, rule) in compress(enumerate(zip(layers, rules)), used):
        if isinstance(layer, RasterBand):
            yield k, Exclusion(layer, _from_raster(layer, grid, rule, len(layers) > 1 and not own_rules), bool(rule))
        elif (features := chosen.get(layer)) is None or features.any():  # or else the chooser has said so
            own = _from_vector(layer, grid, features, options.lines)
            yield k, Exclusion(layer, own, features is not None and bool(rule))


def _choose(
    vector: Vector, field: str | None, values: str, chooser: Chooser, field_in_use: bool, for_others: bool
) -> Array | None:
    """bool: the features that forbid growth. None if nothing says which they are, so that all do."""
    fields = fields_of(vector, field)
    if values == "*" and not fields:
        return np.ones(len(vector), bool)
    if values and not fields and not for_others:
        check_field([vector], field, EXCLUDED)
        if not (fields := osm.geofabrik_field(vector)):
            raise which_field(vector, values, EXCLUDED)
    if fields and (values or not field_in_use):
        return chooser.choose(vector, fields, values)
    if values:
        lacking = f"has no field {field}" if field else f"has no {EXCLUDED.field}"
        vector.feedback.assume(f"{vector.name} {lacking}, so {EXCLUDED.values} applies only to the other layers.")
    return osm.closed_land(vector)


def _from_vector(vector: Vector, grid: Grid, chosen: Array | None, closed_lines: str) -> Array:
    if chosen is not None:
        vector = vector.only(chosen)
    every = vector.parts(grid.crs) if len(vector) else parts_on(vector, grid)
    lines = [shape for _, kind, shape in every if kind == LINE]
    if lines and closed_lines == "inside":
        faces, lines = enclosed(lines)
        every = [part for part in every if part[1] != LINE] + [(0, LINE, shape) for shape in faces + lines]
        if faces:
            vector.feedback.assume(f"All that the closed lines of {vector.name} enclose is excluded.")
        else:
            vector.feedback.warn(
                f"{_LINES} is inside, but no line of {vector.name} closes, so only the lines are excluded. Join their "
                "ends."
            )
    parts = reaching(vector, every, grid, required=bool(every))
    cells = burn([shape for _, _, shape in parts], grid)
    if closed_lines == "auto" and lines and _may_be_boundaries(vector, lines, cells, grid):
        vector.feedback.warn(
            f"{vector.name} holds lines that close, and only the lines' own cells are excluded. If they are the "
            f"boundaries of excluded land, set {_LINES} to inside; line confirms this reading."
        )
    if chosen is None:
        ask_if_all_land(vector, parts, grid, EXCLUDED, Phrase("excluded"), least=0.5)
    return cells * np.uint8(FORBIDDEN)


def _may_be_boundaries(vector: Vector, lines: Sequence[Any], cells: Array, grid: Grid) -> bool:
    if any(vector.find(tag) and all(vector.texts(tag)) for tag in ("highway", "railway", "waterway")):
        return False
    return are_outlines(lines) and bool((burn(enclosed(lines)[0], grid) > cells).any())


def _from_raster(raster: RasterBand, grid: Grid, values: str, shared: bool) -> Array:
    """A raster's resistance to growth, as uint8. `shared` says that the values were given for other layers too."""
    resampler, names = Resampler(raster, grid), class_names_of(raster)
    rule = raster_rule(raster, values, names, EXCLUDED, shared)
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
                f"{describe(survey, names)}. Choose among those; for several layers, give a part each, as in 11|1."
            )
        say(f"Growth is forbidden where {raster.name} is {chosen.text}.")
        return (share >= 0.5) * np.uint8(FORBIDDEN)
    say(f"{raster.name} is read as resistance, from 0 (none) to 100 or more (never built).")
    graded = resampler.sample(lambda values, missing: np.where(missing, 0, np.clip(values, 0, FORBIDDEN)))
    return np.rint(np.nan_to_num(graded, copy=False)).astype(np.uint8)
