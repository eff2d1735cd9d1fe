"""Road maps by year, from rasters and line layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...grid import Grid
from ...landscape import ALWAYS
from .burning import burn, parts_on
from .dating import parse_years
from .opening import AnyLayer
from .raster import Raster
from .resampling import Resampler
from .value_rules import drop_fills
from .vector import LINE, Vector

Dated = list[tuple[int, Array]]


@dataclass(frozen=True)
class RoadOptions:
    """The user's list of a year for each layer, and the fields of the vector layers."""

    years: str | None = None
    weight_field: str | None = None
    year_field: str | None = None
    field: str | None = None
    values: str | None = None


def read_roads(
    layers: Sequence[AnyLayer],
    grid: Grid,
    options: RoadOptions,
    last_observed: int | None,
    feedback: Feedback,
) -> tuple[tuple[int, Array], ...]:
    """The whole network from each year on.

    A dated raster replaces the raster before it, as in SLEUTH; lines add to whatever is there; an undated layer is
    always there. The oldest map also stands for earlier years, unless it is a plan: dated after `last_observed`.
    """
    years, weight_field, year_field = _years(layers, options.years, feedback), options.weight_field, options.year_field
    rasters = _read_rasters([(y, layer) for y, layer in zip(years, layers) if isinstance(layer, Raster)], grid)
    vectors = [(y, layer) for y, layer in zip(years, layers) if isinstance(layer, Vector)]
    lines = _read_lines(vectors, grid, weight_field, year_field)
    if (weight_field or year_field) and not vectors:
        feedback.warn("A road field is set, but no road layer is a vector, so it has no effect.")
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
    elif networks and networks[0][0] != ALWAYS:
        feedback.assume(f"There are no roads until {networks[0][0]}.")
    return tuple(networks)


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


def _read_rasters(rasters: list[tuple[int, Raster]], grid: Grid) -> Dated:
    resamplers = [Resampler(raster, grid) for _, raster in rasters]
    surveys = [drop_fills(r.raster, r.survey(), keep=(255,)) for r in resamplers]
    largest = max([survey.values[-1] for survey in surveys if len(survey.values)] + [1e-9])
    dated = []
    for (year, raster), resampler in zip(rasters, resamplers):
        weight = resampler.sample(lambda values, missing: _weights(np.where(missing, 0, values), largest), "max")
        dated.append((year, np.nan_to_num(weight, copy=False).astype(np.uint8)))
        if (share := np.count_nonzero(weight) / weight.size) > 0.6:
            raster.feedback.warn(
                f"{raster.name} marks {share:.0%} of the cells as road. Every value above 0 counts as one, so a "
                "distance or access surface will not do here."
            )
    return dated


def _read_lines(
    vectors: list[tuple[int, Vector]], grid: Grid, weight_field: str | None, year_field: str | None
) -> Dated:
    layers = [vector for _, vector in vectors]
    weights, openings = _field(layers, weight_field, False), _field(layers, year_field, True)
    largest = max([np.nanmax(values, initial=0) for values in weights] + [1e-9])
    dated = []
    for (layer_year, vector), values, opening in zip(vectors, weights, openings):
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
    having = [v for v in vectors if name and name.casefold() in [str(c).casefold() for c in v.frame.columns]]
    if name and vectors and not having:
        vectors[0].field(name)
    return [v.numbers(name or "", years) if v in having else np.full(len(v), np.nan) for v in vectors]
