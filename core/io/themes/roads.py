"""Road maps by year, from rasters and line layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import zip_longest
from typing import Optional

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...grid import Grid
from ...landscape import ALWAYS
from ...study.dates import Cutoff
from ..opening import AnyLayer
from ..raster.band import RasterBand, Survey
from ..raster.resampling import Resampler
from ..raster.value_rules import ValueRule, class_names_of, describe, drop_fills
from ..vector.burning import burn, parts_on
from ..vector.classes import ROAD, Chooser, check_field, fields_of, parts_for_layers, raster_rule, which_field
from ..vector.layer import LINE, Vector
from . import osm
from .urban_dates import parse_years

Dated = list[tuple[int, Array]]
Lines = tuple[int, Vector, Optional[str]]
"""A layer's year, its roads, and its field of OpenStreetMap's classes if it has one."""


@dataclass(frozen=True)
class RoadOptions:
    """The user's list of a year for each layer, the fields of the vector layers, and which values are roads."""

    years: str | None = None
    weight_field: str | None = None
    year_field: str | None = None
    field: str | None = None
    values: str | None = None


def read_roads(
    layers: Sequence[AnyLayer],
    grid: Grid,
    options: RoadOptions,
    cutoff: Cutoff,
    last_observed: int | None,
    feedback: Feedback,
    added: bool = False,
) -> tuple[tuple[int, Array], ...]:
    """The whole network from each year on, or all that is `added` to another.

    A dated raster replaces the raster before it, as in SLEUTH; lines add to whatever is there; an undated layer is
    always there. The oldest map also stands for earlier years, unless it is a plan: dated after `last_observed`.
    """
    years, year_field = _years(layers, options.years, feedback), options.year_field
    is_raster = [isinstance(layer, RasterBand) for layer in layers]
    rules, own_rules = parts_for_layers(options.values if layers else None, is_raster, ROAD)
    admitted = [cutoff.admits(dates) for dates in road_dates(layers, options)]
    given = [
        (year, layer if known.all() or isinstance(layer, RasterBand) else layer.only(known), rule)
        for year, layer, rule, known in zip(years, layers, rules, admitted)
        if known.any() or not len(known)
    ]
    shared = len(layers) > 1 and not own_rules
    rasters = _read_rasters(
        [(y, layer, rule) for y, layer, rule in given if isinstance(layer, RasterBand)], grid, shared
    )
    vectors = [(y, layer, rule) for y, layer, rule in given if isinstance(layer, Vector)]
    try:
        chosen = _choose(vectors, grid, options, shared, any(is_raster))
        lines = _read_lines(chosen, grid, options.weight_field, year_field)
    except UserError:
        if all(known.all() for known in admitted):
            raise
        lines = []  # the fields, the values or the place fit only the roads that are held back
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
        feedback.warn(f"There is no road in the study area in {', '.join(layer.name for layer in layers)}.")
    if networks and last_observed is not None and networks[0][0] <= last_observed and not year_field:
        networks[0] = (ALWAYS, networks[0][1])
    elif networks and networks[0][0] != ALWAYS and not added:
        feedback.assume(f"There are no roads until {networks[0][0]}.")
    return tuple(networks)


def road_dates(layers: Sequence[AnyLayer], options: RoadOptions) -> list[Array]:
    """For each layer, its year or each feature's; NaN where it is not known. Even a lone layer's name dates it."""
    stated = parse_years(options.years, "Road years (ROAD_YEARS)", gaps=True) if options.years else []
    dates = []
    for layer, year in zip_longest(layers, stated[: len(layers)]):
        own = np.array([year or layer.source.year], np.float64)
        if isinstance(layer, Vector) and options.year_field and layer.find(options.year_field):
            opening = layer.numbers(options.year_field, True)
            own = np.where(opening > 0, opening, own)
        dates.append(own)
    return dates


def _years(layers: Sequence[AnyLayer], text: str | None, feedback: Feedback) -> list[int]:
    years = [layer.source.year if len(layers) > 1 else None for layer in layers]
    if text:
        years = parse_years(text, "Road years (ROAD_YEARS)", gaps=True)
        if len(years) != len(layers):
            raise UserError(
                f"Road years (ROAD_YEARS) lists {len(years)} years for {len(layers)} road layers. Give one for each, "
                "leaving it empty for roads that are always there, as in ,2030."
            )
    for layer, year in zip(layers, years):
        feedback.assume(f"The road layer {layer.name} " + (f"dates from {year}." if year else "applies in every year."))
    return [ALWAYS if year is None else year for year in years]


def _weights(values: Array, largest: float) -> Array:
    """floor(100 v / largest), but at least 1 for any road."""
    return np.where(values > 0, np.clip(values * (100 / largest) + 1e-4, 1, 100), 0).astype(np.uint8)


def _read_rasters(rasters: list[tuple[int, RasterBand, str]], grid: Grid, shared: bool) -> Dated:
    """Values are weights, unless a rule picks them as classes. A least value, such as >=50, leaves them weights."""
    resamplers = [Resampler(raster, grid) for _, raster, _ in rasters]
    rules = [raster_rule(raster, text, class_names_of(raster), ROAD, shared) for _, raster, text in rasters]
    surveys = [_survey(resampler, rule) for resampler, rule in zip(resamplers, rules)]
    graded = [
        rule is None
        or (rule.has_threshold and not rule.matches(np.zeros(1))[0] and rule.matches(np.array([np.inf]))[0])
        for rule in rules
    ]
    largest = max([s.values[-1] for s, weighs in zip(surveys, graded) if weighs and len(s.values)] + [1e-9])
    dated = []
    for (year, raster, _), resampler, rule, weighs in zip(rasters, resamplers, rules, graded):
        weight = resampler.sample(partial(_cell_weights, rule, largest if weighs else None), "max")
        dated.append((year, np.nan_to_num(weight, copy=False).astype(np.uint8)))
        if rule:
            how = "weighted by those values" if weighs else "all of equal weight"
            raster.feedback.assume(f"The roads of {raster.name} are where it is {rule.text}, {how}.")
        elif (share := np.count_nonzero(weight) / weight.size) > 0.6:
            raster.feedback.warn(
                f"{raster.name} marks {share:.0%} of the cells as road. Every value above 0 counts as one, so a "
                f"distance or access surface will not do here. If it holds classes, choose among them in {ROAD.values}."
            )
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
    """Without a `largest` value, every road has the full weight."""
    road = ~missing & rule.matches(values) if rule else ~missing
    return road * np.uint8(100) if largest is None else _weights(np.where(road, values, 0), largest)


def _choose(
    given: list[tuple[int, Vector, str]], grid: Grid, options: RoadOptions, shared: bool, beside_rasters: bool
) -> list[Lines]:
    """The features of each layer that count as roads."""
    if not (options.weight_field or options.year_field):  # whose largest value and years are those of the whole layer
        given = [(year, vector.near(grid), values) for year, vector, values in given]
    check_field([vector for _, vector, _ in given], options.field, ROAD)
    classed = [osm.road_field(vector) for _, vector, _ in given]
    for_others = shared and (beside_rasters or bool(options.field) or any(classed))
    chooser, found = Chooser(ROAD), []
    for (year, vector, values), classes in zip(given, classed):
        fields = fields_of(vector, options.field)
        numbers_for_rasters = shared and beside_rasters and not any(map(str.isalpha, values))
        if values and not options.field and classes and not numbers_for_rasters:
            fields = [classes]
        if not len(vector) or (values == "*" and not fields):
            chosen = np.ones(len(vector), bool)
        elif fields and (values or not any(text for _, _, text in given)):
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
            found.append((year, vector.only(chosen), classes))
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


def _read_lines(vectors: list[Lines], grid: Grid, weight_field: str | None, year_field: str | None) -> Dated:
    layers = [vector for _, vector, _ in vectors]
    weights, openings = _field(layers, weight_field, False), _field(layers, year_field, True)
    if not weight_field:
        weights = [_class_weights(vector, classes) for _, vector, classes in vectors]
    largest = max([np.nanmax(values, initial=0) for values in weights] + [1e-9])
    dated = []
    for (layer_year, vector, _), values, opening in zip(vectors, weights, openings):
        if weight_field and (empty := int(np.isnan(values).sum())):
            vector.feedback.warn(f"{empty:,} roads of {vector.name} have no {weight_field}, and get the full weight.")
        weight = _weights(np.nan_to_num(values, nan=largest), largest)
        opening = np.where(opening > 0, opening, layer_year)
        parts = sorted(parts_on(vector, grid, LINE), key=lambda part: weight[part[0]])
        for year in np.unique(opening) if len(opening) else [layer_year]:
            chosen = [(index, kind, shape) for index, kind, shape in parts if opening[index] == year]
            # A road drawn as a thin polygon may hold no cell's centre, so its outline is burned too.
            chosen += [(index, LINE, shape.exterior) for index, kind, shape in chosen if kind != LINE]
            chosen.sort(key=lambda part: weight[part[0]])
            dated.append((int(year), burn([part[2] for part in chosen], grid, [weight[part[0]] for part in chosen])))
    return dated


def _field(vectors: Sequence[Vector], name: str | None, years: bool) -> list[Array]:
    """A field of each layer, NaN for the layers that lack it, provided that one has it."""
    having = [v for v in vectors if name and v.find(name)]
    if name and vectors and not having:
        vectors[0].field(name)
    return [v.numbers(name or "", years) if v in having else np.full(len(v), np.nan) for v in vectors]
