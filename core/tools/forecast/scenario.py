"""A scenario: a study, and the changes that a planner has made to it, as levers and as words that list them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import compress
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
from ...framework.conditions import Circumstance
from ...framework.job import Job
from ...framework.parameters import Layer
from ...framework.phrases import Phrase
from ...framework.values import Values
from ...io.grid.placing import place_layers
from ...io.opening import AnyLayer
from ...io.outputs import run_tags
from ...io.outputs.writing import NODATA
from ...io.region import Region
from ...io.themes.levers import PLAIN, check_field, read_due_years, read_stations, read_strengths
from ...io.vector.files import fit_vectors
from ...io.vector.layer import Vector
from ...landscape import ALWAYS, FORBIDDEN, History, Landscape
from ...models.protocol import Plan
from ...study.checks.changes import NO_NEW_ROAD, ON_NO_OPEN_LAND, TOO_LATE
from ...study.checks.town import Town
from ...study.dates import DatedLayer, Role, log_dates
from ...study.reading import read_dated_roads, read_resistance
from ...study.study import Study
from ..common import scenario_parameters as own
from ..common.dating import ROLES, dated_layers
from ..common.layer_kinds import settle_kinds
from ..common.parameters import EXCLUDED, EXCLUDED_FIELD, ROAD_YEARS, ROADS, URBAN
from ..common.region import JobRegion, open_layers, region_options
from .record import RunValues

_CHANGEABLE = (Role.EXCLUDED, Role.ROADS, Role.INCENTIVE, Role.COMMITTED, Role.STATION)


class Assumption(NamedTuple):
    """A row of the report's table of what the user stated."""

    kind: str
    layer: str
    effect: str
    when: str


class Scenario:
    """A `study` with the changes of its `runs`, for the `plan` that starts from its landscape `land`.

    The first run's changes are its levers and the excluded land that applies only after the start. Each later run adds
    all of its layers.
    """

    def __init__(self, job: Job, study: Study, runs: Sequence[RunValues], land: Landscape, plan: Plan) -> None:
        self._job, self._grid, self._plan, self._feedback = job, land.grid, plan, job.feedback
        self._open = land.valid & ~land.urban
        self._town = Town(land.grid, land.valid, History((plan.start_year,), (land.urban,)))
        self.fitted = land
        """The land that is ranked. It lacks any road with a stated pull."""
        self.levers: list[Lever] = []
        self.incentives: list[Lever] = []
        """Those of the levers that are incentives."""
        self.due = np.zeros(land.grid.shape, np.int16)
        """The year by which each committed cell is built."""
        self.unstated_roads: Dated = ()
        """The added roads that have no stated pull, with their layers' names in `unstated_names`."""
        self.unstated_names: list[str] = []
        self.assumptions: list[Assumption] = []
        self.marks = np.zeros(land.grid.shape, np.uint8)
        """The bits of `run_tags` that the changes set."""
        self._roads, self._exclusions = land.roads, list[tuple[int, Array, str]]()
        for k, run in enumerate(runs):
            layers = _added_layers(job, run, study.region) if k else study.layers
            excluded, roads, incentives, committed, stations = (
                [one for one in layers if one.role is role] for role in _CHANGEABLE
            )
            self._exclude(run.values, excluded, added=k > 0)
            self._add_roads(run, roads, added=k > 0)
            self._attract(run, incentives)
            self._add_stations(run.values, stations)
            self._commit(run.values, committed)
        self.land = replace(land, roads=self._roads, resistance=self._resistance(land))
        """The land in the end year."""

    def classes(self) -> Array:
        """uint8: the map of changes, in the codes of the output CHANGES. Only roads and stations show on urban land."""
        classes = np.full(self._grid.shape, NODATA["uint8"], np.uint8)
        bits = {2: run_tags.INCENTIVE, 1: run_tags.EXCLUDED, 3: run_tags.COMMITTED, 4: run_tags.ROAD | run_tags.STATION}
        for code, bit in bits.items():
            classes[(self.marks & bit > 0) & (self.land.valid if code == 4 else self._open)] = code
        return classes

    def close(self, cells: Array, name: str) -> None:
        """Keep all growth off these cells from the start, even where it is committed."""
        if (cells := cells & self._open).any():
            self.levers.append(Lever(ALWAYS, np.flatnonzero(cells), np.zeros(np.count_nonzero(cells), np.float32)))
            if (clash := cells & (self.due > 0)).any():
                self._feedback.warn(f"{self._area(clash)} of the committed land is frozen by {name}, and is not built.")
            self.due[cells] = 0
            resistance = np.zeros(cells.shape, np.uint8) if self.land.resistance is None else self.land.resistance
            self.land = replace(self.land, resistance=np.where(cells, np.uint8(FORBIDDEN), resistance))

    def keep_to(self, zoned: Array) -> None:
        """Build on no other land than this, unless it is committed."""
        cells = np.flatnonzero(self._open & ~zoned)
        self.levers.append(Lever(ALWAYS, cells, np.zeros(len(cells), np.float32)))
        if (empty := (self.due > 0) & ~zoned).any():
            self._feedback.warn(
                Phrase(
                    "{km2} of the committed land has no density, so nobody lives there.", km2=self._grid.area_km2(empty)
                )
            )
        resistance = np.zeros(zoned.shape, np.uint8) if self.land.resistance is None else self.land.resistance.copy()
        resistance[self._open & ~zoned & (self.due == 0)] = FORBIDDEN
        self.land, free = replace(self.land, resistance=resistance), self.fitted.buildable()
        self._feedback.assume(
            f"Homes are allowed on {self._area(free & zoned)} of the {self._area(free)} that can be built on."
        )

    def add_layer(self, name: str, layer: Array) -> None:
        """Give both its landscapes a further layer."""
        self.fitted, self.land = (replace(one, layers={**one.layers, name: layer}) for one in (self.fitted, self.land))

    def _settle(self, run: RunValues, circumstance: Circumstance, true: object) -> None:
        if not run.inherited:
            self._job.settle(circumstance, true)

    def _in_time(self, layers: Iterable[DatedLayer]) -> Iterator[DatedLayer]:
        """The layers that apply by the end year. It says so if only a layer's name holds it back from the start."""
        for one in layers:
            option = getattr(ROLES[one.role][1], "title", "")
            if one.since > self._plan.years[-1]:
                if one.named:
                    self._feedback.warn(
                        f"{one.name} has no effect: by its name it applies from {one.year}, after the end year. "
                        f"Change {option} or the end year."
                    )
                else:
                    self._feedback.find(TOO_LATE.of(one.name, year=one.year))
                continue
            if one.named and one.since > self._plan.years[0]:
                self._feedback.warn(
                    f"By its name, {one.name} applies only from {one.year}, and has no effect until then. If it "
                    f"applies from the start, rename it or give {self._plan.start_year} in {option}."
                )
            yield one

    def _state(self, kind: str, name: str, effect: str, since: int) -> None:
        when = f"From {since}" if since > self._plan.start_year else "From the start"
        self.assumptions.append(Assumption(kind, name, effect, when))

    def _area(self, cells: Array) -> str:
        return f"{self._grid.area_km2(cells):,.4g} km²"

    def _exclude(self, values: Values, layers: Sequence[DatedLayer], added: bool) -> None:
        """Take in the excluded layers that the study's landscape lacks: those that are `added`, or that apply later."""
        new = list(self._in_time(one for one in layers if added or one.since > self._plan.start_year))
        for since in sorted({one.since for one in new}):
            used = [one in new and one.since == since for one in layers]
            options, planned = region_options(values).excluded, bool(values.listed(own.COMMITTED))
            resistance = read_resistance(layers, used, self._town, options, planned)
            names = ", ".join(one.name for one in compress(layers, used))
            self._exclusions.append((since, resistance, names if resistance.any() else ""))  # or else it was warned of
            closed, slowed = (resistance >= FORBIDDEN) & self._open, (resistance % FORBIDDEN > 0) & self._open
            effect = f"No growth on {self._area(closed)} of open land"
            effect += f", and less on {self._area(slowed)}" if slowed.any() else ""
            self._state("Excluded land", names, effect, since)

    def _resistance(self, land: Landscape) -> Array | None:
        """The resistance in the end year. The exclusions become levers here, and committed land is opened."""
        if not (self._exclusions or self.due.any()):
            return land.resistance
        before = np.zeros(land.grid.shape, np.uint8) if land.resistance is None else land.resistance
        self.levers += exclusion_levers(before, self._exclusions)
        after = np.max([before, *(resistance for _, resistance, _ in self._exclusions)], axis=0)
        self.marks[(after >= FORBIDDEN) & (before < FORBIDDEN)] |= run_tags.EXCLUDED
        if (clash := (self.due > 0) & (after >= FORBIDDEN)).any():
            self._feedback.warn(
                Phrase(
                    "{km2} of the committed land lies on excluded land. It is built all the same, as it "
                    "has permission. If it should not be, take it out of Committed land (COMMITTED).",
                    km2=self._grid.area_km2(clash),
                )
            )
        after[self.due > 0] = 0
        return after

    def _add_roads(self, run: RunValues, layers: Sequence[DatedLayer], added: bool) -> None:
        """Join `added` roads to the network. A stated pull goes to those, or else to the study's that open later."""
        values = run.values
        pull, start, end = values[own.ROAD_PULL], self._plan.start_year, self._plan.years[-1]
        names = ", ".join(layer.name for layer in layers)
        for one in (one for one in layers if one.named and one.since >= end and not added):
            self._feedback.warn(
                f"By its name, {one.name} opens only in {one.year}, and the forecast ends in {end}. If these roads "
                f"are already there, rename it or give {start} in {ROAD_YEARS.title}."
            )
        if not layers or not (added or pull):
            return
        if added:
            roads = read_dated_roads(layers, self._town, region_options(values).roads, start, added=True)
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
            self._settle(run, own.NEW_ROADS, opened)
        opened = [(since, cells) for since, cells in opened if since <= end and cells.any()]
        if not opened:
            if added:
                self._feedback.find(NO_NEW_ROAD.of(names, end=end))
            return
        for _, cells in opened:
            self.marks[cells] |= run_tags.ROAD
        if pull:
            self.levers += pull_levers(opened, pull, values[own.PULL_REACH], self._grid, names)
        effect = _pull(pull, values) if pull else "It is built. Its pull is not stated, but left to the model"
        self._state("New road", names, effect, opened[0][0])

    def _add_stations(self, values: Values, layers: Sequence[DatedLayer]) -> None:
        opened = []
        for one in self._in_time(layers):
            if isinstance(one.layer, Vector) and (cells := read_stations(one.layer, self._grid)).any():
                opened.append((one.since, cells))
                self.marks[cells] |= run_tags.STATION
                self._state("New station", one.name, _pull(values[own.STATION_PULL], values), one.since)
        names = ", ".join(one.name for one in layers)
        self.levers += pull_levers(opened, values[own.STATION_PULL], values[own.PULL_REACH], self._grid, names)

    def _attract(self, run: RunValues, layers: Sequence[DatedLayer]) -> None:
        values = run.values
        check_field([one.layer for one in layers], values[own.INCENTIVE_FIELD])
        dated, plain = [(one.layer, one.since) for one in self._in_time(layers)], False
        for layer, since in dated:
            strengths = read_strengths(layer, self._grid, values[own.INCENTIVE_FIELD], (own.WEAKEST, own.STRONGEST))
            if self._is_empty(layer, strengths != 0):
                plain = True
                continue
            plain |= bool((strengths == PLAIN).any())
            strengths[strengths == PLAIN] = values[own.INCENTIVE_STRENGTH]
            strengths[strengths == 0] = 1
            self.incentives.append(Lever.of(since, strengths, layer.name))
            self.levers.append(self.incentives[-1])
            self.marks[strengths != 1] |= run_tags.INCENTIVE
            cells = (strengths != 1) & self._open
            ends = (strengths[cells].min(), strengths[cells].max()) if cells.any() else (1,)
            times = " to ".join(dict.fromkeys(f"{end:.3g}" for end in ends))
            self._state("Incentive", layer.name, f"{times} times the odds on {self._area(cells)} of open land", since)
        self._settle(run, own.STRENGTH_USED, plain or not dated)

    def _commit(self, values: Values, layers: Sequence[DatedLayer]) -> None:
        check_field([one.layer for one in layers], values[own.COMMITTED_YEAR_FIELD])
        end = self._plan.years[-1]
        for layer, since in ((one.layer, one.since) for one in layers):
            due = read_due_years(layer, self._grid, values[own.COMMITTED_YEAR_FIELD]).astype(np.int16)
            if self._is_empty(layer, due != 0):
                continue
            due[due == PLAIN] = UNDATED if since == ALWAYS else since
            due[~self._open] = 0
            if (late := (due > end) & (due != UNDATED)).any():
                self._feedback.warn(
                    Phrase(
                        "{km2} of {layer} is due only after {end}, so it is treated like any other "
                        "land. To count it, choose a later end year.",
                        km2=self._grid.area_km2(late),
                        layer=layer.name,
                        end=end,
                    )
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
        """Whether none of a layer's `cells` is open land, of which it warns."""
        if empty := not (cells & self._open).any():
            self._feedback.find(ON_NO_OPEN_LAND.of(layer.name))
        return empty


def _pull(pull: float, values: Values) -> str:
    return f"{pull:g} times the odds beside it, fading to nothing at {values[own.PULL_REACH]:,g} m"


def layers_of_run(
    job: Job, runs: Sequence[RunValues], number: int, region: JobRegion, parameter: Layer, field: str | None = None
) -> list[AnyLayer]:
    """The open layers that the run of this `number` gives for a `parameter`. `field` holds their classes, if any."""
    if not number:
        return region.opened(parameter)
    values, base = runs[number].values, region.layers.base[0]
    if layers := open_layers(job, values, parameter, values.listed(parameter)):
        fit_vectors([base, *layers], (), layers if field else (), [base], field)
        place_layers([base, *layers], None, job.feedback)
        if not runs[number].inherited:
            settle_kinds(job, {parameter.name: layers}, region.grid, parameter, ())
    return layers


def _added_layers(job: Job, run: RunValues, region: Region) -> list[DatedLayer]:
    """Open and date the layers that a later run adds, and place them among those of the study's `region`."""
    opened, values = defaultdict[str, list[AnyLayer]](list), run.values
    for p in (ROLES[role][0] for role in _CHANGEABLE):
        opened[p.name] = open_layers(job, values, p, values.listed(p))
    base = region.layers.base[0]
    every = [base, *(layer for layers in opened.values() for layer in layers)]
    fit_vectors(every, opened[ROADS.name], opened[EXCLUDED.name], [base], values[EXCLUDED_FIELD])
    place_layers(every, None, job.feedback)
    if not run.inherited:
        settle_kinds(job, opened, region.grid, URBAN, ())
    dated = dated_layers(opened, values, run.planned, added=True)
    log_dates([one for one in dated if one.role is not Role.ROADS], job.feedback)
    return dated
