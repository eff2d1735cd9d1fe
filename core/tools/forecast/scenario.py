"""From the layers that a study sets on top of its fitted land to levers, and to words that list them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...forecasting.levers import (
    UNDATED,
    Dated,
    Lever,
    exclusion_levers,
    joined_networks,
    pull_levers,
    split_networks,
    standing_in,
)
from ...framework.job import Job
from ...framework.parameters import Text
from ...io.grid.placing import place_layers
from ...io.opening import AnyLayer
from ...io.outputs import run_tags
from ...io.outputs.writing import NODATA
from ...io.raster.band import Reading
from ...io.themes.exclusion import read_resistance
from ...io.themes.levers import PLAIN, check_field, read_due_years, read_stations, read_strengths, years_for
from ...io.themes.roads import read_roads
from ...io.vector.files import fit_vectors
from ...io.vector.layer import Vector
from ...landscape import ALWAYS, FORBIDDEN, Landscape
from ...models.protocol import Plan
from ...study.dates import Cutoff
from ..common import scenario_parameters as own
from ..common.layer_kinds import settle_kinds
from ..common.parameters import EXCLUDED, EXCLUDED_FIELD, ROADS, URBAN
from ..common.region import JobRegion, by_colour, open_layers, region_options

Opened = Mapping[str, Sequence[AnyLayer]]
_LAYERS = (EXCLUDED, ROADS, own.INCENTIVES, own.COMMITTED, own.STATIONS)


class Assumption(NamedTuple):
    """A row of the report's table of what the user stated."""

    kind: str
    layer: str
    effect: str
    when: str


def hold_back_later_exclusions(job: Job, region: JobRegion, start: int) -> None:
    """Those that start after the forecast does are no part of the land to which models are fitted."""
    years = years_for(region.opened(EXCLUDED), job[own.EXCLUDED_YEARS], own.EXCLUDED_YEARS.title)
    later = frozenset(k for k, year in enumerate(years) if year and year > start)
    region.options = replace(region.options, excluded=replace(region.options.excluded, left_out=later))


class Changes:
    """`jobs` are those of `Study.jobs`. The first gave the `region`, whose landscape at the start is `land`."""

    def __init__(self, jobs: Sequence[Job], region: JobRegion, land: Landscape, plan: Plan) -> None:
        self._grid, self._plan, self._feedback = land.grid, plan, region.feedback
        self._open = land.valid & ~land.urban
        self.fitted = land
        """The land that is ranked. It lacks any road with a stated pull."""
        self.levers: list[Lever] = []
        self.due = np.zeros(land.grid.shape, np.int16)
        """The year by which each committed cell is built."""
        self.unstated_roads: Dated = ()
        """The added roads that have no stated pull, with their layers' names in `unstated_names`."""
        self.unstated_names: list[str] = []
        self.assumptions: list[Assumption] = []
        self.marks = np.zeros(land.grid.shape, np.uint8)
        """The bits of `run_tags` that the changes set."""
        self._roads, self._exclusions = land.roads, list[tuple[int, Array]]()
        for k, job in enumerate(jobs):
            opened = _open(job, region) if k else {p.name: region.opened(p) for p in _LAYERS}
            self._exclude(job, opened[EXCLUDED.name], None if k else region.options.excluded.left_out)
            self._add_roads(job, opened[ROADS.name], added=k > 0)
            self._attract(job, opened[own.INCENTIVES.name])
            self._add_stations(job, opened[own.STATIONS.name])
            self._commit(job, opened[own.COMMITTED.name])
        self.land = replace(land, roads=self._roads, resistance=self._resistance(land))
        """The land in the end year."""

    def classes(self) -> Array:
        """uint8, as the output CHANGES has them. Only roads and stations hide urban land."""
        classes = np.full(self._grid.shape, NODATA["uint8"], np.uint8)
        bits = {2: run_tags.INCENTIVE, 1: run_tags.EXCLUDED, 3: run_tags.COMMITTED, 4: run_tags.ROAD | run_tags.STATION}
        for code, bit in bits.items():
            classes[(self.marks & bit > 0) & (self.land.valid if code == 4 else self._open)] = code
        return classes

    def _dated(self, job: Job, layers: Sequence[AnyLayer], years: Text) -> list[tuple[int, AnyLayer, int]]:
        """The place, the layer and the first year of those that start by the end year."""
        dated = []
        for k, (layer, year) in enumerate(zip(layers, years_for(layers, job[years], years.title))):
            if year and year > self._plan.years[-1]:
                self._feedback.warn(
                    f"{layer.name} has no effect: it applies from {year}, after the end year. Change {years.title} or "
                    "the end year."
                )
            else:
                dated.append((k, layer, year or ALWAYS))
        return dated

    def _state(self, kind: str, name: str, effect: str, since: int) -> None:
        when = f"From {since}" if since > self._plan.start_year else "From the start"
        self.assumptions.append(Assumption(kind, name, effect, when))

    def _area(self, cells: Array) -> str:
        return f"{self._grid.area_km2(cells):,.4g} km²"

    def _exclude(self, job: Job, layers: Sequence[AnyLayer], only: frozenset[int] | None) -> None:
        """`only` are the places of those that the fitted land lacks, if it has the others."""
        dated = [one for one in self._dated(job, layers, own.EXCLUDED_YEARS) if only is None or one[0] in only]
        for since in sorted({since for _, _, since in dated}):
            names = {k: layer.name for k, layer, year in dated if year == since}
            options = replace(region_options(job).excluded, left_out=frozenset(range(len(layers))) - set(names))
            needed = self._open & (since <= self._plan.years[0])  # a later one may close all land
            resistance = read_resistance(layers, self._grid, options, needed, Cutoff())
            self._exclusions.append((since, resistance))
            closed, slowed = (resistance >= FORBIDDEN) & self._open, (resistance % FORBIDDEN > 0) & self._open
            effect = f"No growth on {self._area(closed)} of open land"
            effect += f", and less on {self._area(slowed)}" if slowed.any() else ""
            self._state("Excluded land", ", ".join(names.values()), effect, since)

    def _resistance(self, land: Landscape) -> Array | None:
        if not (self._exclusions or self.due.any()):
            return land.resistance
        before = np.zeros(land.grid.shape, np.uint8) if land.resistance is None else land.resistance
        self.levers += exclusion_levers(before, self._exclusions)
        after = np.max([before, *(resistance for _, resistance in self._exclusions)], axis=0)
        self.marks[(after >= FORBIDDEN) & (before < FORBIDDEN)] |= run_tags.EXCLUDED
        if (clash := (self.due > 0) & (after >= FORBIDDEN)).any():
            self._feedback.warn(
                f"{self._area(clash)} of the committed land lies on excluded land. It is built all the same, as it "
                f"has permission. If it should not be, take it out of {own.COMMITTED.title}."
            )
        after[self.due > 0] = 0
        return after

    def _add_roads(self, job: Job, layers: Sequence[AnyLayer], added: bool) -> None:
        pull, start, end = job[own.ROAD_PULL], self._plan.start_year, self._plan.years[-1]
        names = ", ".join(layer.name for layer in layers)
        if not layers or not (added or pull):
            return
        if added:
            options = region_options(job).roads
            if not options.years and len(layers) == 1 and layers[0].source.year:  # as it would beside the others
                options = replace(options, years=str(layers[0].source.year))
            roads = read_roads(layers, self._grid, options, Cutoff(), start, self._feedback, added=True)
            roads = tuple((since, weights * self.fitted.valid) for since, weights in roads)
            opened: Dated = [
                (since, (weights > 0) & (standing_in(self._roads, since) == 0)) for since, weights in roads
            ]
            self._roads = joined_networks(self._roads, roads)
            if not pull:
                self.unstated_roads = joined_networks(self.unstated_roads, roads)
                self.unstated_names.append(names)
        else:
            old, opened = split_networks(self._roads, start)
            self.fitted = replace(self.fitted, roads=old)
            job.settle(own.NEW_ROADS, opened)
        opened = [(since, cells) for since, cells in opened if since <= end and cells.any()]
        if not opened:
            if added:
                self._feedback.warn(f"{names} adds no road by {end} that the baseline lacks. Check it and its years.")
            return
        for _, cells in opened:
            self.marks[cells] |= run_tags.ROAD
        if pull:
            self.levers += pull_levers(opened, pull, job[own.PULL_REACH], self._grid)
        effect = _pull(pull, job) if pull else "It is built. Its pull is not stated, but left to the model"
        self._state("New road", names, effect, opened[0][0])

    def _add_stations(self, job: Job, layers: Sequence[AnyLayer]) -> None:
        opened = []
        for _, layer, since in self._dated(job, layers, own.STATION_YEARS):
            if isinstance(layer, Vector) and (cells := read_stations(layer, self._grid)).any():
                opened.append((since, cells))
                self.marks[cells] |= run_tags.STATION
                self._state("New station", layer.name, _pull(job[own.STATION_PULL], job), since)
        self.levers += pull_levers(opened, job[own.STATION_PULL], job[own.PULL_REACH], self._grid)

    def _attract(self, job: Job, layers: Sequence[AnyLayer]) -> None:
        check_field(layers, job[own.INCENTIVE_FIELD])
        dated, plain = self._dated(job, layers, own.INCENTIVE_YEARS), False
        for _, layer, since in dated:
            strengths = read_strengths(layer, self._grid, job[own.INCENTIVE_FIELD], (own.WEAKEST, own.STRONGEST))
            if self._is_empty(layer, strengths != 0):
                plain = True
                continue
            plain |= bool((strengths == PLAIN).any())
            strengths[strengths == PLAIN] = job[own.INCENTIVE_STRENGTH]
            strengths[strengths == 0] = 1
            self.levers.append(Lever.of(since, strengths))
            self.marks[strengths != 1] |= run_tags.INCENTIVE
            cells = (strengths != 1) & self._open
            ends = (strengths[cells].min(), strengths[cells].max()) if cells.any() else (1,)
            times = " to ".join(dict.fromkeys(f"{end:.3g}" for end in ends))
            self._state("Incentive", layer.name, f"{times} times the odds on {self._area(cells)} of open land", since)
        job.settle(own.STRENGTH_USED, plain or not dated)

    def _commit(self, job: Job, layers: Sequence[AnyLayer]) -> None:
        check_field(layers, job[own.COMMITTED_YEAR_FIELD])
        end = self._plan.years[-1]
        for layer, year in zip(layers, years_for(layers, job[own.COMMITTED_YEARS], own.COMMITTED_YEARS.title)):
            due = read_due_years(layer, self._grid, job[own.COMMITTED_YEAR_FIELD]).astype(np.int16)
            if self._is_empty(layer, due != 0):
                continue
            due[due == PLAIN] = year or UNDATED
            due[~self._open] = 0
            if (late := (due > end) & (due != UNDATED)).any():
                self._feedback.warn(
                    f"{self._area(late)} of {layer.name} is due only after {end}, so it is treated like any other "
                    "land. To count it, choose a later end year."
                )
                due[late] = 0
            if (cells := due > 0).any():
                self.due = np.where(cells & ((self.due == 0) | (due < self.due)), due, self.due)
                self.marks[cells] |= run_tags.COMMITTED
                years = np.minimum(due[cells], end)
                when = "By " + " to ".join(dict.fromkeys(map(str, (years.min(), years.max()))))
                effect = f"{self._area(cells)} is built first, as part of the amount"
                self.assumptions.append(Assumption("Committed land", layer.name, effect, when))

    def _is_empty(self, layer: AnyLayer, cells: Array) -> bool:
        if empty := not (cells & self._open).any():
            self._feedback.warn(
                f"{layer.name} has no effect: it covers no open cell of the study area. Check that it lies on land "
                "that is not yet urban, and is no smaller than a cell."
            )
        return empty


def _pull(pull: float, job: Job) -> str:
    return f"{pull:g} times the odds beside it, fading to nothing at {job[own.PULL_REACH]:,g} m"


def _open(job: Job, region: JobRegion) -> Opened:
    """A later run's layers, placed among those of the `region`."""
    opened: dict[str, list[AnyLayer]] = defaultdict(list)
    for p in _LAYERS:
        opened[p.name] = open_layers(job, p, job.listed(p), Reading(by_colour(job, p)))
    every = [layer for layers in opened.values() for layer in layers]
    base = region.layers.base[0]
    fit_vectors([base, *every], opened[ROADS.name], opened[EXCLUDED.name], [base], job[EXCLUDED_FIELD])
    place_layers([base, *every], None, job.feedback)
    settle_kinds(job, opened, region.grid, URBAN, ())
    return opened
