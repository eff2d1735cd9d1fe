"""The people who live in a region, and the densities that a plan allows."""

from __future__ import annotations

import re
from collections import defaultdict

import numpy as np

from ...analysis.land.coverage import Coverage
from ...arrays import Array, counted
from ...framework.errors import UserError
from ...framework.findings import Concern, Weight
from ...landscape import Landscape
from ..opening import AnyLayer
from ..raster.band import RasterBand
from ..raster.counts import counts_on
from ..raster.resampling import Resampler, as_numbers
from ..raster.value_rules import drop_fills
from ..tables.choosing import folded, listed
from ..tables.units import measure_of
from ..vector.burning import burn, parts_on
from ..vector.layer import POLYGON, Part, Vector
from .zones import rings_of

_POPULATION_FIELD, _DENSITY_FIELD = "Population field (POPULATION_FIELD)", "Density field (DENSITY_FIELD)"
_MOST_HOMES = 1000
"""A hectare, gross. The densest districts on Earth have about half of that."""
_WHOLE = 0.9
"""A polygon is wholly on the map if this share of it is."""
_OFF_THE_MAP = Concern(
    "people_off_the_map",
    Weight.WARNING,
    "{count:,} polygons of {layer} reach beyond the study area, and {people:,.0f} of their people are taken to live "
    "outside it.",
    "If all of them live in the study area, clip the polygons to it.",
)
_PART_OF_TOWN = Concern(
    "people_in_part_of_town",
    Weight.SERIOUS,
    "{layer} says nothing of {km2} of the urban land, or {share:.0%}, so nobody is taken to live there.",
    "Give a layer that covers the town, or a smaller Study area (AREA).",
)
_PER_HECTARE = (("acres?|ac|dua|upa", 2.47105), ("km2|km|sqkm", 0.01))
"""Words in the name of a field of densities, and what turns those into homes a hectare."""
_OVERLAP = Concern(
    "people_counted_twice",
    Weight.SERIOUS,
    "The polygons of {layer} overlap on {km2}, so people may be counted twice.",
    "Keep one level of districts.",
)


def read_population(layer: AnyLayer, field: str | None, land: Landscape) -> Array:
    """float32: the people in each valid cell, from a raster of counts or from features that each have a number."""
    if not isinstance(layer, RasterBand):
        return _from_features(layer, field, land)
    least = drop_fills(layer, Resampler(layer, land.grid).survey(), keep=(255,)).values.min(initial=0)
    if least < 0:
        raise UserError(f"{layer.name} holds {least:g}, which is no number of people. If that marks no data, say so.")
    people = counts_on(layer, land.grid)
    _check_cover(layer, ~np.isnan(people), land)
    people = np.nan_to_num(people, copy=False)
    if (outside := people[~land.valid].sum(dtype=np.float64)) >= 0.5:
        layer.feedback.assume(f"{outside:,.0f} people of {layer.name} live outside the study area, and are left out.")
    return people * land.valid


def _check_cover(layer: AnyLayer, covered: Array, land: Landscape) -> None:
    bare, town = (land.grid.area_km2(cells) for cells in (land.urban & ~covered, land.urban))
    if bare:
        weight = Weight.TRIFLE if bare < 0.05 * town else Weight.WARNING if bare < 0.25 * town else None
        layer.feedback.find(_PART_OF_TOWN.of(layer.name, weight, km2=bare, share=bare / town))


def _from_features(vector: Vector, field: str | None, land: Landscape) -> Array:
    """A polygon's people live on its urban cells, or failing those on all its cells, or in the cell that it is in."""
    grid, counts = land.grid, _numbers(vector, field, "people", _POPULATION_FIELD)
    if blank := int(np.count_nonzero(np.isnan(counts))):
        vector.feedback.warn(f"{blank:,} features of {vector.name} have no number of people, and count as empty.")
    parts, counts = parts_on(vector, grid), np.r_[0, np.nan_to_num(counts)]
    polygons = sorted((part for part in parts if part[1] == POLYGON), key=lambda part: -part[2].area)
    labels = burn([shape for *_, shape in polygons], grid, [k + 1 for k, *_ in polygons], "int32") * land.valid
    towns = counted(labels[land.urban], len(counts))
    if polygons:
        _check_cover(vector, labels > 0, land)
        counts = _on_the_map(vector, polygons, counts, towns, land)
    labels[(towns > 0)[labels] & ~land.urban] = 0
    cells = counted(labels.ravel(), len(counts))
    people = (counts / np.maximum(cells, 1))[labels]
    small: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for k, _, shape in (part for part in parts if not cells[part[0] + 1]):
        point, (a, _, c, _, e, f) = shape.representative_point(), grid.transform
        row, column = int((point.y - f) // e), int((point.x - c) // a)
        if 0 <= row < grid.shape[0] and 0 <= column < grid.shape[1] and land.valid[row, column]:
            small[k + 1].append((row, column))
    for label, places in small.items():
        np.add.at(people, tuple(zip(*places)), counts[label] / len(places))
    return people.astype(np.float32)


def _on_the_map(vector: Vector, polygons: list[Part], counts: Array, towns: Array, land: Landscape) -> Array:
    """The `counts` by label, less the people who live beyond the map. `towns` are each label's urban cells.

    A polygon that reaches beyond it keeps its share by area, or as many as its urban cells hold at the density of the
    polygons that do not, if that is more. So a town keeps the people of its wide municipality.
    """
    coverage = Coverage(rings_of([shape for *_, shape in polygons], land.grid), len(polygons), land.grid.shape)
    labels, inside = [k + 1 for k, *_ in polygons], coverage.sums(land.valid, np.ones(land.grid.shape[0]))
    covered = np.count_nonzero(burn([shape for *_, shape in polygons], land.grid)[land.valid])
    if (twice := inside.sum() - covered) > 0.25 * covered + 100:
        vector.feedback.find(_OVERLAP.of(vector.name, km2=twice * land.grid.cell_km2))
    inside, areas = (np.bincount(labels, one, len(counts)) for one in (inside, coverage.cells))
    partial = (inside < _WHOLE * areas) & (counts > 0)
    like = ~partial & (areas > 0) & (towns > 0)
    like = like if like.any() else np.arange(len(counts)) == 1 + towns[1:].argmax()
    usual = counts[like].sum() / max(towns[like].sum(), 1)
    kept = np.where(partial, np.clip(towns * usual, counts * inside / np.maximum(areas, 1e-300), counts), counts)
    cut = (inside > 0) & (kept < counts - 0.5)
    if cut.any():
        people = (counts - kept)[cut].sum()
        weight = None if people > 0.02 * kept.sum() else Weight.TRIFLE
        vector.feedback.find(_OFF_THE_MAP.of(vector.name, weight, count=int(cut.sum()), people=people))
    return kept


def read_densities(layer: AnyLayer, field: str | None, land: Landscape) -> Array:
    """float32: the homes a hectare that a layer allows in each cell, and NaN where it says nothing.

    Of polygons that overlap, the smallest counts.
    """
    if isinstance(layer, RasterBand):
        resampler = Resampler(layer, land.grid)
        values = drop_fills(layer, resampler.survey()).values
        homes = resampler.sample(as_numbers, "nearest")
    else:
        values = _numbers(layer, field, "homes a hectare", _DENSITY_FIELD)
        words = folded(field or "")
        if re.search("pop|people|persons?|inhab", words):
            layer.feedback.warn(f"The field {field} of {layer.name} is read as homes a hectare, and not as people.")
        for times in [times for unit, times in _PER_HECTARE if re.search(f"(?<![^_])({unit})(?![^_])", words)][:1]:
            layer.feedback.assume(f"By its name, {field} is multiplied by {times:g} to give homes a hectare.")
            values = values * times
        parts = sorted(parts_on(layer, land.grid, POLYGON), key=lambda part: -part[2].area)
        parts = [part for part in parts if not np.isnan(values[part[0]])]
        labels = burn([shape for *_, shape in parts], land.grid, [k + 1 for k, *_ in parts], "int32")
        homes = np.r_[np.nan, values].astype(np.float32)[labels]
    if len(wrong := values[(values < 0) | (values > _MOST_HOMES)]):
        raise UserError(
            f"{layer.name} holds {wrong[0]:g}, but a density is from 0 to {_MOST_HOMES:,} homes a hectare. If it is "
            "for a km², divide it by 100."
        )
    return homes


def _numbers(vector: Vector, field: str | None, what: str, option: str) -> Array:
    """Each feature's number of `what`: from the `field`, or else from the only one whose name says so."""
    if not len(vector):
        raise UserError(f"{vector.name} has no features. Check its filter and selection.")
    if field is None:
        named = [name for name in vector.fields if _names(name, what == "people")]
        if len(named) != 1:
            choices = listed(named or vector.fields) or "it has none"
            raise UserError(f"Say which field of {vector.name} holds the {what} in {option}: {choices}.")
        vector.feedback.assume(f"The field {(field := named[0])} of {vector.name} is read as {what}.")
    numbers = vector.numbers(field)
    if (numbers < 0).any() or np.isinf(numbers).any():
        raise UserError(
            f"The field {field} of {vector.name} holds {numbers[(numbers < 0) | np.isinf(numbers)][0]:g}, which is no "
            f"number of {what}. Empty it there, or choose another in {option}."
        )
    return numbers


def _names(field: str, people: bool) -> bool:
    """Whether a field's name says that it counts `people`, or else that it is a density of homes."""
    if people:
        measure = measure_of(re.sub(r"\d+", " ", field))
        return measure.understood and measure.unit == "population" and measure.scale == 1
    return bool(
        re.fullmatch(r"(max_|gross_)?dens(ity|idad|idade|ite)?|dph|(homes|dwellings|du)_(per_)?ha", folded(field))
    )
