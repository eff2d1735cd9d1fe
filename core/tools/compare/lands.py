"""The ways in which the land is divided for the table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ...analysis.land import scenarios as analysis
from ...analysis.land.coverage import FewCells
from ...analysis.land.scenarios import Classes
from ...arrays import Array
from ...forecasting.levers import distance_in_metres
from ...framework.phrases import Phrase
from ...grid import Grid
from ...io.opening import AnyLayer
from ...io.outputs import run_tags
from ...io.raster.band import RasterBand
from ...io.region import Region
from ...io.tables.classes import read_carbon
from ...io.themes.affected import EXPOSURE, cover_shares, exposed_polygons, exposed_share
from ...io.themes.levers import read_stations
from ...io.themes.zones import told_apart
from ...io.vector.classes import parts_for_layers
from ...io.vector.layer import Vector
from ...land_change.series import MapClass
from ..common.compared_runs import ComparedRun, ComparedRuns
from ..common.zone_sums import ZoneSums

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
STATIONS, EXPOSED_IN_ZONE = "stations", "exposure_in_zone"
FORMS = ("Infill", "Edge", "Leapfrog")
_BAND_LIMITS = (500, 1000, 2000, 5000)
_BANDS = ("On the changed land", "Within 0.5 km", "0.5 to 1 km", "1 to 2 km", "2 to 5 km", "Over 5 km")


class Lands(NamedTuple):
    """Named pieces of land, and a function that gives the sum of value times km² over each."""

    topic: str
    names: Sequence[str]
    sums: Callable[[Array | FewCells], Array]
    varies: bool = False
    """Whether each scenario has its own pieces under these names."""


def whole(grid: Grid) -> Lands:
    return Lands(TOTAL, ["All land"], lambda values: np.array([analysis.area_of(values, grid)]))


def by_zone(sums: ZoneSums) -> list[Lands]:
    """Each zone, and the land that is in none."""
    outside = Lands(NO_ZONE, ["Outside every zone"], lambda values: np.array([sums.outside(values)]))
    return [Lands(ZONE, sums.zones.names, sums.each), outside]


def by_cover(raster: RasterBand, runs: ComparedRuns, region: Region) -> Lands:
    """The classes of a land-cover raster, and a last class for any growth on land for which it has no data."""
    classes, shares = cover_shares(raster, runs.grid)
    names, rest = list(classes.values()), np.ones(runs.grid.shape, np.float32)

    def with_rest() -> Iterator[Array]:
        for share in shares:
            np.subtract(rest, share, out=rest)
            yield share
        if (gap := runs.growing & (rest > 1e-4)).any():
            region.warn_uncovered(raster.name, gap, runs.growing, Phrase("Their growth is listed under No data."))
            names.append("No data")
            yield rest * gap

    sums = Classes.of_shares(with_rest(), runs.growing, runs.grid).sums
    return Lands(COVER, told_apart(names), sums)


def carbon_lost(raster: RasterBand, path: str, runs: ComparedRuns) -> Array:
    """The map of the tonnes that building on a km² loses: its class's stock, less that of the town's class."""
    names, shares = cover_shares(raster, runs.grid)
    stocks = read_carbon(path, [MapClass(*one, "") for one in names.items()], raster.feedback, None)
    lost, covered, kept = np.zeros(runs.grid.shape, np.float32), np.zeros(runs.grid.shape, np.float32), (0.0, "", 0.0)
    for name, stock, share in zip(names.values(), stocks.tolist(), shares):
        lost += np.float32(100 * stock) * share
        covered += share
        if runs.urban is not None and (inside := float(share[runs.urban].sum())) > 0.5 * share[runs.mapped].sum():
            kept = max(kept, (inside, name, stock))
    left = f"keeps the {kept[2]:g} t/ha of {kept[1]}, the town's class" if kept[0] else "keeps no carbon"
    raster.feedback.assume(f"Land that is built on {left}.")
    return lost - np.float32(100 * kept[2]) * covered


def near_stations(layers: Sequence[Vector], reach: float, runs: ComparedRuns) -> Iterator[Lands]:
    """The land within `reach` metres of the stations of these layers or of any run, if there are any."""
    marked = [read_stations(layer, runs.grid) for layer in layers]
    marked += [run.setting & run_tags.STATION > 0 for run in runs.scenarios if run.setting is not None]
    if (stations := np.any(marked, axis=0)).any():
        near = distance_in_metres(np.asarray(stations), runs.grid) <= reach + 1e-6
        name = f"Within {reach:,g} m of a station"
        yield Lands(STATIONS, [name], Classes.of_shares([near], runs.mapped, runs.grid).sums)


def exposed(
    layers: Sequence[AnyLayer], values: str | None, zones: ZoneSums | None, runs: ComparedRuns, region: Region
) -> Iterator[Lands]:
    """The land that each layer exposes, in all and in each of any `zones`."""
    for name, share in exposure_shares(layers, values, runs.growing, region):
        yield Lands(EXPOSED, [name], Classes.of_shares([share], runs.mapped, runs.grid).sums)
        if zones:
            names = [f"{name} in {zone}" for zone in zones.zones.names]
            yield Lands(EXPOSED_IN_ZONE, names, partial(_exposed_by_zone, zones, np.nan_to_num(share)))


def _exposed_by_zone(zones: ZoneSums, share: Array, values: Array | FewCells) -> Array:
    if not isinstance(values, FewCells):
        return zones.each(values * share)
    own = share.ravel()[values.numbers]
    return zones.each(FewCells(values.numbers, own if values.values is None else own * values.values))


def exposure_shares(
    layers: Sequence[AnyLayer], values: str | None, needed: Array, region: Region
) -> Iterator[tuple[str, Array]]:
    """Each layer's name, and the share of each cell that it exposes. It warns of gaps in the `needed` cells."""
    grid, is_raster = region.grid, [isinstance(layer, RasterBand) for layer in layers]
    rules, own_rules = parts_for_layers(values if any(is_raster) else None, is_raster, EXPOSURE)
    for layer, name, rule in zip(layers, told_apart(layer.name for layer in layers), rules):
        if isinstance(layer, RasterBand):
            share = exposed_share(layer, grid, rule, sum(is_raster) > 1 and not own_rules)
            region.warn_uncovered(name, needed & np.isnan(share), needed, Phrase("They count as not exposed."))
        else:
            if rule and own_rules:
                region.feedback.warn(f"{EXPOSURE.values} applies only to rasters, so all of {name} counts. Filter it.")
            share = exposed_polygons(layer, grid)
        yield name, share


def by_form(runs: ComparedRuns, urban: Array, radius: float, distance: float) -> Iterator[Lands]:
    """Infill, edge and leapfrog, for each scenario in turn."""
    infill = analysis.infill_land(urban, runs.mapped, radius, runs.grid)
    for scenario in runs.scenarios:
        labels = analysis.forms(scenario.chance, urban, infill, distance, runs.grid)
        yield Lands(FORM, FORMS, Classes.of_labels(labels, len(FORMS), runs.growing, runs.grid).sums, varies=True)


def by_change(scenario: ComparedRun, runs: ComparedRuns) -> list[Lands]:
    """The land that the scenario changed, and bands of distance around it."""
    if not scenario.changes:
        return []
    masks, grid = list(scenario.changes.values()), runs.grid
    bands = analysis.distance_bands(np.logical_or.reduce(masks), _BAND_LIMITS, grid)
    return [
        Lands(CHANGE, [change.label for change in scenario.changes], Classes.of_shares(masks, runs.growing, grid).sums),
        Lands(DISTANCE, _BANDS, Classes.of_labels(bands, len(_BANDS), runs.growing, grid).sums),
    ]
