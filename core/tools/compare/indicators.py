"""People, homes, capacity, cost and carbon, for each scenario and piece of land, with their ranges."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...analysis.land.coverage import FewCells
from ...arrays import Array
from ...framework.ranges import Ranged
from ...housing.indicators import UNITS, Standing, Taken, people_measures
from ...io.outputs import run_tags
from ...io.outputs.people_tags import PeopleRun
from ..common.compared_runs import ComparedRun, ComparedRuns
from ..common.drawn_runs import ends_of
from .lands import Lands

HEADER = (
    *("scenario", "topic", "name", "measure", "unit", "value", "low", "high"),
    *("difference", "difference_low", "difference_high"),
)


class UnitFigures(NamedTuple):
    """The user's costs of a km² of new land, and the map of the tonnes of carbon that building on a km² loses."""

    capital: float | None
    yearly: float | None
    carbon: Array | None


class Indicator(NamedTuple):
    own: Ranged
    difference: Ranged
    """From the baseline's."""


class _RunSums:
    """The measures of one run on some `lands`, from its chances or from any of its futures."""

    def __init__(
        self, run: ComparedRun, people: PeopleRun | None, runs: ComparedRuns, lands: Sequence[Lands], units: UnitFigures
    ) -> None:
        self._run, self._people, self._lands, self._units, self._grid = run, people, lands, units, runs.grid
        if people is None or run.setting is None:
            return
        housing, past, nothing = people.housing, people.past, np.full(sum(len(one.names) for one in lands), np.nan)
        self._newcomers = housing.when_built()
        self._open = runs.compared & (run.setting & run_tags.EXCLUDED == 0)
        self._rooms = housing.holds, housing.holds * self._open
        zones = np.zeros(runs.grid.shape, np.uint8) if housing.zones is None else housing.zones
        self._zones, expected = zones.ravel(), run.chance * self._newcomers
        self._expected = np.bincount(self._zones, expected.ravel(), len(housing.filled))
        start, moved = self._count(housing.start), housing.moved_in()
        infill, lost = (self._count(np.maximum(sign * moved, 0)) for sign in (1, -1))
        room = self._sums(self._open), self._count(self._rooms[1]) if people.zoned else nothing
        start, rate = start if people.counted else nothing, nothing.copy()
        if past and past.people is not None:
            with np.errstate(divide="ignore", invalid="ignore"):
                rate = np.log(start / self._count(past.people)) / past.years_before
        if past and past.rate is not None and past.people is None:
            rate[0] = past.rate
        short, before = np.r_[housing.short.sum(), nothing[1:]], self._sums(past.urban) if past else nothing
        self._standing = Standing(self._sums(housing.urban), start, infill, lost, short, *room, before, rate)
        self._years = past.year if past else people.start_year - 1, people.start_year, int(run.year or 0)

    def _sums(self, values: Array | FewCells) -> Array:
        sums = np.concatenate([land.sums(values) for land in self._lands])
        return np.where(np.abs(sums) < 1e-9 * abs(sums[0]), 0, sums)  # the round-off of land outside the zones

    def _count(self, counts: Array) -> Array:
        return self._sums(counts / self._grid.row_km2[:, None])

    def measures(self, cells: FewCells | None = None) -> dict[str, Array]:
        """Of the future that builds these `cells`, or else as expected."""
        km2, people, units = self._sums(cells or self._run.chance), self._people, self._units
        found = {"new_land": km2}

        def built(values: Array, per_km2: bool = False, times: Array | float = 1) -> Array:
            """The sums of a map over the land that is built."""
            if cells is None:
                return (self._sums if per_km2 else self._count)(self._run.chance * values)
            areas = 1 if per_km2 else self._grid.row_km2[cells.numbers // self._grid.shape[1]]
            return self._sums(FewCells(cells.numbers, values.ravel()[cells.numbers] * times / areas))

        if people:
            newcomers = built(self._newcomers, times=self._to_demand(cells) if cells and people.stated else 1)
            room, kept = (built(one) for one in self._rooms) if people.zoned else (km2, km2)
            taken = Taken(km2, newcomers, room, built(self._open, True), kept)
            found.update(people_measures(self._standing, taken, self._years, people.household or np.nan))
        if units.capital is not None:
            found["capital_cost"] = units.capital * km2
        if units.yearly is not None:
            found["yearly_cost"] = units.yearly * km2
        if units.carbon is not None:
            found["carbon_lost"] = built(units.carbon, True)
        return found

    def _to_demand(self, cells: FewCells) -> Array:
        """By what to multiply each cell's newcomers, so that this future houses the same people in each demand zone."""
        own, zones = self._newcomers.ravel()[cells.numbers], self._zones[cells.numbers]
        times = (self._expected / np.maximum(np.bincount(zones, own, len(self._expected)), 1e-30))[zones]
        return times * self._expected.sum() / max(times @ own, 1e-30)  # a zone of few cells may build none


class Indicators:
    """Give it each draw of the runs through `take`, and then call `finish`. The whole map is the first place."""

    def __init__(
        self, runs: ComparedRuns, people: Sequence[PeopleRun | None], lands: Sequence[Lands], units: UnitFigures
    ) -> None:
        self.scenarios, self.people = runs.scenarios, people
        self.places = [(land.topic, name) for land in lands for name in land.names]
        self._sums = [_RunSums(run, own, runs, lands, units) for run, own in zip(runs.scenarios, people)]
        self._expected = [one.measures() for one in self._sums]
        self.measures = [name for name in UNITS if any(name in one for one in self._expected)]
        self._samples: list[Array] = []

    def _stacked(self, found: Sequence[dict[str, Array]]) -> Array:
        """By run, measure and place; NaN where a run lacks a measure."""
        blank = np.full(len(self.places), np.nan)
        return np.array([[one.get(name, blank) for name in self.measures] for one in found])

    def take(self, built: Sequence[FewCells | None]) -> None:
        found = [one.measures(cells) if cells else {} for one, cells in zip(self._sums, built)]
        self._samples.append(self._stacked(found).astype(np.float32))

    def finish(self) -> None:
        expected = self._stacked(self._expected)
        samples = np.reshape(self._samples, (-1, *expected.shape))
        with np.errstate(invalid="ignore"):
            own, less = (
                np.stack([value, *ends_of(drawn)], axis=-1)
                for value, drawn in ((expected, samples), (expected - expected[0], samples - samples[:, :1]))
            )
            # Sums of float32 maps differ in their seventh figure.
            least = 1e-6 * np.abs(expected)[..., None]
            less[np.abs(less) <= least] = 0
            for table in (own, less):
                np.copyto(table, table[..., :1], where=np.abs(table - table[..., :1]) <= 2 * least)
        self._own, self._less = own, less

    def of(self, scenario: int, measure: str, place: int = 0) -> Indicator:
        """By the numbers of the scenario and the place. Its value is NaN if it is not known."""
        if measure not in self.measures:
            return Indicator(Ranged(math.nan), Ranged(math.nan))
        index = scenario, self.measures.index(measure), place
        return Indicator(Ranged(*self._own[index].tolist()), Ranged(*self._less[index].tolist()))

    def known(self, measure: str, places: Sequence[int] = (0,), scenario: int | slice = slice(None)) -> bool:
        """Whether that scenario, or any, has it in any of these places."""
        return (
            measure in self.measures
            and not np.isnan(self._own[scenario, self.measures.index(measure), places, 0]).all()
        )

    def numbers_of(self, *topics: str) -> list[int]:
        return [k for k, (topic, _) in enumerate(self.places) if topic in topics]

    def rows(self) -> Iterator[list[object]]:
        """Under HEADER."""
        for k, run in enumerate(self.scenarios):
            for place, names in enumerate(self.places):
                for measure in self.measures:
                    if not math.isnan((found := self.of(k, measure, place)).own.value):
                        figures = (float(f"{one:.7g}") for one in (*found.own, *found.difference))
                        yield [run.name, *names, measure, UNITS[measure], *figures]
