"""The ways in which the land is divided for the table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Callable, NamedTuple

import numpy as np

from ...analysis.land import scenarios as analysis
from ...analysis.land.coverage import Coverage
from ...analysis.land.scenarios import Classes
from ...arrays import Array
from ...framework.errors import UserError
from ...grid import Grid
from ...io.opening import AnyLayer
from ...io.raster.band import RasterBand
from ...io.region import Region
from ...io.themes.affected import EXPOSURE, cover_shares, exposed_polygons, exposed_share
from ...io.themes.zones import Zones, some_of, told_apart
from ...io.vector.classes import parts_for_layers
from .reading import ComparedRun, ComparedRuns

TOTAL, ZONE, NO_ZONE, COVER, EXPOSED, FORM, CHANGE, DISTANCE = (
    "total",
    "zone",
    "outside_zones",
    "land_cover",
    "exposure",
    "form",
    "change",
    "distance",
)
FORMS = ("Infill", "Edge", "Leapfrog")
_BAND_LIMITS = (500, 1000, 2000, 5000)
_BANDS = ("On the changed land", "Within 0.5 km", "0.5 to 1 km", "1 to 2 km", "2 to 5 km", "Over 5 km")


class Lands(NamedTuple):
    """Named pieces of land, and a function that gives the sum of value times km² over each."""

    topic: str
    names: Sequence[str]
    sums: Callable[[Array], Array]
    varies: bool = False
    """Whether each scenario has its own pieces under these names."""


def whole(grid: Grid) -> Lands:
    return Lands(TOTAL, ["All land"], lambda values: np.array([grid.area_km2(values)]))


def by_zone(zones: Zones, study: ComparedRuns, region: Region) -> list[Lands]:
    """Each zone, and the land in none. Says which zones overlap or lack data."""
    grid, feedback = study.grid, region.feedback
    coverage, together = zones.coverage(), _over(zones.dissolved().coverage(), grid)
    each, names = _over(coverage, grid), np.array(zones.names, object)
    mapped = each(study.mapped)
    if not mapped.any():
        raise UserError(
            f"No zone of {zones.layer} holds land for which the scenarios have data. Check its CRS and extent."
        )
    if mapped.sum() > 1.0001 * together(study.mapped).item():
        feedback.assume(f"Zones of {zones.layer} overlap. Shared land counts in each zone, but once in the totals.")
    if not mapped.all():
        feedback.warn(
            f"These zones have no data, so their figures are left empty: {some_of(list(names[mapped == 0]))}."
        )
    on_grid = coverage.sums(np.ones(grid.shape, bool), np.ones(grid.shape[0]))
    if (partial := (mapped > 0) & (on_grid < 0.99 * coverage.cells)).any():
        feedback.warn(
            "These zones lie partly off the map, so their figures are for the mapped part only: "
            f"{some_of(list(names[partial]))}."
        )

    def outside(values: Array) -> Array:
        return np.round(grid.area_km2(values) - together(values), 9).clip(0) + 0.0

    return [
        Lands(ZONE, zones.names, lambda values: np.where(mapped > 0, each(values), np.nan)),
        Lands(NO_ZONE, ["Outside every zone"], outside),
    ]


def by_cover(raster: RasterBand, study: ComparedRuns, region: Region) -> Lands:
    """With a last class for growth on land that has none, if there is any."""
    names, shares = cover_shares(raster, study.grid)
    rest = np.ones(study.grid.shape, np.float32)

    def with_rest() -> Iterator[Array]:
        for share in shares:
            np.subtract(rest, share, out=rest)
            yield share
        if (gap := study.growing & (rest > 1e-4)).any():
            region.warn_uncovered(raster.name, gap, study.growing, "Their growth is listed under No data.", 0.01)
            names.append("No data")
            yield rest * gap

    classes = Classes.of_shares(with_rest(), study.growing, study.grid)
    return Lands(COVER, told_apart(names), classes.sums)


def exposed(layers: Sequence[AnyLayer], values: str | None, study: ComparedRuns, region: Region) -> Iterator[Lands]:
    grid, is_raster = study.grid, [isinstance(layer, RasterBand) for layer in layers]
    rules, own_rules = parts_for_layers(values if any(is_raster) else None, is_raster, EXPOSURE)
    for layer, name, rule in zip(layers, told_apart(layer.name for layer in layers), rules):
        if isinstance(layer, RasterBand):
            share = exposed_share(layer, grid, rule, sum(is_raster) > 1 and not own_rules)
            region.warn_uncovered(name, study.growing & np.isnan(share), study.growing, "They count as not exposed.")
            yield Lands(EXPOSED, [name], Classes.of_shares([share], study.growing, grid).sums)
            continue
        if rule and own_rules:
            region.feedback.warn(f"{EXPOSURE.values} applies only to rasters, so all of {name} counts. Filter it.")
        coverage = exposed_polygons(layer, grid)
        yield Lands(EXPOSED, [name], _over(coverage, grid) if coverage else lambda _: np.zeros(1))


def by_form(study: ComparedRuns, urban: Array, radius: float, distance: float) -> Iterator[Lands]:
    """Infill, edge and leapfrog, for each scenario in turn."""
    infill = analysis.infill_land(urban, study.mapped, radius, study.grid)
    for scenario in study.scenarios:
        labels = analysis.forms(scenario.chance, urban, infill, distance, study.grid)
        yield Lands(FORM, FORMS, Classes.of_labels(labels, len(FORMS), study.growing, study.grid).sums, varies=True)


def by_change(scenario: ComparedRun, study: ComparedRuns) -> list[Lands]:
    """The land that the scenario changed, and bands of distance around it."""
    if not scenario.changes:
        return []
    masks, grid = list(scenario.changes.values()), study.grid
    bands = analysis.distance_bands(np.logical_or.reduce(masks), _BAND_LIMITS, grid)
    return [
        Lands(
            CHANGE, [change.label for change in scenario.changes], Classes.of_shares(masks, study.growing, grid).sums
        ),
        Lands(DISTANCE, _BANDS, Classes.of_labels(bands, len(_BANDS), study.growing, grid).sums),
    ]


def _over(coverage: Coverage, grid: Grid) -> Callable[[Array], Array]:
    return lambda values: coverage.sums(values, grid.row_km2)
