"""Road maps by year, from rasters and line layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable, NamedTuple

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...grid import Grid
from ...landscape import ALWAYS
from ..raster.band import RasterBand, Survey
from ..raster.resampling import Resampler
from ..raster.value_rules import ValueRule, class_names_of, describe, drop_fills
from ..vector.burning import burn, parts_on
from ..vector.classes import (
    ROAD,
    Chooser,
    check_field,
    fields_of,
    own_fields,
    parts_for_layers,
    raster_rule,
    which_field,
)
from ..vector.layer import LINE, Vector
from . import osm

Dated = list[tuple[int, Array]]


class RoadLayer(NamedTuple):
    """A layer of roads. Its arrays hold one value for the whole layer, or one for each feature."""

    layer: Any
    since: Array
    """The year from which the roads stand. Those with NaN are left out."""
    scales: Array
    """bool: whether the roads count in finding the largest weight, against which all are scaled."""
    values: str = ""
    """The part of Road values that applies to this layer."""
    field: str | None = None
    """The same of Road class field."""

    def only(self, chosen: Array) -> RoadLayer:
        """A copy with only those features of a vector layer that a mask chooses."""
        since, scales = (one[chosen] if one.ndim else one for one in (self.since, self.scales))
        return self._replace(layer=self.layer.only(chosen), since=since, scales=scales)


Check = Callable[[RoadLayer, Array], None]
"""Takes a layer, and the cells in which it has a road."""


@dataclass(frozen=True)
class RoadOptions:
    """The fields of the vector layers, and which values are roads."""

    weight_field: str | None = None
    year_field: str | None = None
    field: str | None = None
    values: str | None = None


def read_roads(
    layers: Sequence[RoadLayer],
    grid: Grid,
    options: RoadOptions,
    last_observed: int | None,
    check: Check,
    added: bool = False,
) -> tuple[tuple[int, Array], ...]:
    """Pairs of a year and the road weights from then on: the whole network, or all that is `added` to another.

    A dated raster replaces the raster before it, as in SLEUTH; lines add to whatever is there; an undated layer is
    always there. The oldest map also stands for earlier years, unless it is a plan: dated after `last_observed`.
    `check` is shown each layer's roads.
    """
    feedback = layers[0].layer.feedback
    is_raster = [isinstance(one.layer, RasterBand) for one in layers]
    rules, own_rules = parts_for_layers(options.values, is_raster, ROAD)
    known = [~np.isnan(one.since) for one in layers]
    given = [
        (one if kept.all() else one.only(kept))._replace(values=rule, field=field)
        for one, rule, field, kept in zip(
            layers, rules, own_fields(options.field, [one.layer for one in layers]), known
        )
        if kept.any()
    ]
    shared = len(layers) > 1 and not own_rules
    rasters = _read_rasters([one for one in given if isinstance(one.layer, RasterBand)], grid, shared, check)
    vectors = [one for one in given if isinstance(one.layer, Vector)]
    try:
        drawn = _read_lines(_choose(vectors, grid, options, shared, any(is_raster)), grid, options.weight_field)
    except UserError:
        if all(kept.all() for kept in known):
            raise
        drawn = []  # the fields, the values or the place fit only the roads that are held back
    for one, parts in drawn:
        check(one, np.logical_or.reduce([weight > 0 for _, weight in parts]) if parts else np.zeros(grid.shape, bool))
    lines = [part for _, parts in drawn for part in parts]
    networks: Dated = []
    for year in sorted({year for year, _ in rasters + lines}):
        latest = max((since for since, _ in rasters if since <= year), default=ALWAYS)
        standing = [weight for since, weight in rasters if since in (ALWAYS, latest)]
        standing += [weight for since, weight in lines if since <= year]
        network = standing[0]
        for weight in standing[1:]:
            network = np.maximum(network, weight)
        if networks and np.count_nonzero(networks[-1][1] > 100 * (network > 0)) > np.count_nonzero(networks[-1][1]) / 2:
            feedback.warn(
                f"The road raster of {year} lacks most of the earlier roads, and replaces them. If it only adds roads, "
                "leave the earlier layer's year empty in Road years, as in ,2030."
            )
        networks.append((year, network))
    if networks and not any(network.any() for _, network in networks):
        feedback.warn(f"There is no road in the study area in {', '.join(one.layer.name for one in layers)}.")
    if networks and last_observed is not None and networks[0][0] <= last_observed and not options.year_field:
        networks[0] = (ALWAYS, networks[0][1])
    elif networks and networks[0][0] != ALWAYS and not added:
        feedback.assume(f"The roads are dated {networks[0][0]} or later, and have no effect before then.")
    return tuple(networks)


def _largest(weights: Sequence[Array], layers: Sequence[RoadLayer]) -> float:
    """The largest of the `weights` that set the scale, or of all if none does. Each layer has an array of them."""
    scaling = [np.where(one.scales, values, 0) for values, one in zip(weights, layers)]
    tops = (max((np.nanmax(values, initial=0) for values in found), default=0) for found in (scaling, weights))
    return float(next(filter(None, tops), 1e-9))


def _weights(values: Array, largest: float) -> Array:
    """Road weights as uint8 percent of the `largest` value, rounded down, but at least 1 for any road."""
    return np.where(values > 0, np.clip(values * (100 / largest) + 1e-4, 1, 100), 0).astype(np.uint8)


def _read_rasters(rasters: list[RoadLayer], grid: Grid, shared: bool, check: Check) -> Dated:
    """Each road raster's year and weights on the grid.

    Values are weights, unless a rule picks them as classes. A least value, such as >=50, leaves them weights.
    """
    resamplers = [Resampler(one.layer, grid) for one in rasters]
    rules = [raster_rule(one.layer, one.values, class_names_of(one.layer), ROAD, shared) for one in rasters]
    surveys = [_survey(resampler, rule) for resampler, rule in zip(resamplers, rules)]
    graded = [
        rule is None
        or (rule.has_threshold and not rule.matches(np.zeros(1))[0] and rule.matches(np.array([np.inf]))[0])
        for rule in rules
    ]
    largest = _largest([survey.values[-1:] * weighs for survey, weighs in zip(surveys, graded)], rasters)
    dated = []
    for one, resampler, rule, weighs in zip(rasters, resamplers, rules, graded):
        raster, year = one.layer, one.since
        weight = resampler.sample(partial(_cell_weights, rule, largest if weighs else None), "max")
        dated.append((int(year), np.nan_to_num(weight, copy=False).astype(np.uint8)))
        if rule:
            how = "weighted by those values" if weighs else "all of equal weight"
            raster.feedback.assume(f"The roads of {raster.name} are where it is {rule.text}, {how}.")
        check(one, dated[-1][1] > 0)
    return dated


def _survey(resampler: Resampler, rule: ValueRule | None) -> Survey:
    raster = resampler.raster
    if rule and raster.nodata_tag in rule.named:
        raster.nodata_tag = None
    survey = drop_fills(raster, resampler.survey(), keep=rule.named if rule else (255,))
    if rule and not rule.matches(survey.values).any():
        raise UserError(
            f"No cells of {raster.name} match {ROAD.values}, {rule.text}: in the study area it holds "
            f"{describe(survey, class_names_of(raster))}. Choose among those; for several layers, give a part each, "
            "as in 1-3|primary."
        )
    return survey


def _cell_weights(rule: ValueRule | None, largest: float | None, values: Array, missing: Array) -> Array:
    """The road weight of each cell of a window. Without a `largest` value, every road has the full weight."""
    road = ~missing & rule.matches(values) if rule else ~missing
    return road * np.uint8(100) if largest is None else _weights(np.where(road, values, 0), largest)


def _choose(
    given: list[RoadLayer], grid: Grid, options: RoadOptions, shared: bool, beside_rasters: bool
) -> list[tuple[RoadLayer, str | None]]:
    """The features of each layer that count as roads, and its field of OpenStreetMap's classes if it has one."""
    if not (options.weight_field or options.year_field):  # whose largest value and years are those of the whole layer
        given = [one._replace(layer=one.layer.near(grid)) for one in given]
    check_field([one.layer for one in given], options.field, ROAD)
    classed = [osm.road_field(one.layer) for one in given]
    for_others = shared and (beside_rasters or bool(options.field) or any(classed))
    chooser, found = Chooser(ROAD), []
    for one, classes in zip(given, classed):
        vector, values = one.layer, one.values
        fields = fields_of(vector, one.field)
        numbers_for_rasters = shared and beside_rasters and not any(map(str.isalpha, values))
        if values and not options.field and classes and not numbers_for_rasters:
            fields = [classes]
        if not len(vector) or (values == "*" and not fields):
            chosen = np.ones(len(vector), bool)
        elif fields and (values or not any(other.values for other in given)):
            chosen = chooser.choose(vector, fields, values)
        elif values and not for_others:
            check_field([vector], options.field, ROAD)
            raise which_field(vector, values, ROAD)
        else:
            if values:
                lacking = f"has no field {options.field}" if options.field else f"has no {ROAD.field}"
                vector.feedback.assume(f"{vector.name} {lacking}, so {ROAD.values} applies only to the other layers.")
            chosen = osm.main_roads(vector, classes)
        if chosen.any() or not len(vector):
            found.append((one.only(chosen), classes))
    chooser.finish()
    return found


def _class_weights(vector: Vector, classes: str | None) -> Array:
    if classes is None:
        return np.full(len(vector), np.nan)
    weights = osm.road_weights(vector, classes)
    vector.feedback.assume(
        f"The roads of {vector.name} are weighted by their class, from motorways down. Road weight field "
        "(ROAD_WEIGHT_FIELD) sets other weights."
    )
    return weights


def _read_lines(
    vectors: list[tuple[RoadLayer, str | None]], grid: Grid, weight_field: str | None
) -> list[tuple[RoadLayer, Dated]]:
    """Each layer, with the weights of the roads that open in each year."""
    layers = [one for one, _ in vectors]
    if weight_field:
        weights = _field([one.layer for one in layers], weight_field)
    else:
        weights = [_class_weights(one.layer, classes) for one, classes in vectors]
    largest, found = _largest(weights, layers), []
    for one, values in zip(layers, weights):
        vector, since, dated = one.layer, one.since, []
        if weight_field and (empty := int(np.isnan(values).sum())):
            vector.feedback.warn(f"{empty:,} roads of {vector.name} have no {weight_field}, and get the full weight.")
        weight = _weights(np.nan_to_num(values, nan=largest), largest)
        opening = np.broadcast_to(since, len(vector))
        parts = sorted(parts_on(vector, grid, LINE), key=lambda part: weight[part[0]])
        for year in np.unique(since):
            chosen = [(index, kind, shape) for index, kind, shape in parts if opening[index] == year]
            # A road drawn as a thin polygon may hold no cell's centre, so its outline is burned too.
            chosen += [(index, LINE, shape.exterior) for index, kind, shape in chosen if kind != LINE]
            chosen.sort(key=lambda part: weight[part[0]])
            dated.append((int(year), burn([part[2] for part in chosen], grid, [weight[part[0]] for part in chosen])))
        found.append((one, dated))
    return found


def _field(vectors: Sequence[Vector], name: str) -> list[Array]:
    """A field of each layer, NaN for the layers that lack it, provided that one has it."""
    having = [v for v in vectors if v.find(name)]
    if vectors and not having:
        vectors[0].field(name)
    return [v.numbers(name) if v in having else np.full(len(v), np.nan) for v in vectors]
