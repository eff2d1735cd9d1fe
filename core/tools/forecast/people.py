"""Housing a forecast's people on the land that it builds."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ...analysis.noise import spaced
from ...arrays import Array
from ...forecasting.growth import Growth
from ...forecasting.odds import latest
from ...forecasting.trend import paced
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.phrases import Phrase, area_text
from ...housing.capacity import by_zone, grow_until_housed
from ...housing.spreading import Housing, on_cells, recent_density
from ...io.outputs.people_tags import PastPeople, PeopleRun
from ...io.tables.demand import DemandTable
from ...io.themes.zones import some_of
from ...landscape import History, Landscape
from ...models.allocation import ZONES
from ...models.protocol import Plan
from ...study.checks.people import THIN, UNHOUSED
from ..common import people_parameters as own
from ..common.region import JobRegion
from .amount import with_quotas, zone_totals
from .newcomers import Newcomers
from .record import RunValues
from .residents import read_residents, read_zoning

YOURS, OURS = "Yours", "Ours"


class People:
    """All that a study says of people. The demand `table` counts only if it is of people or homes."""

    def __init__(
        self,
        job: Job,
        runs: Sequence[RunValues],
        region: JobRegion,
        land: Landscape,
        history: History,
        table: DemandTable | None,
        zone_names: Sequence[str],
    ) -> None:
        self._zone_names = [Phrase("the land outside the zones"), *zone_names]
        self._job, self._feedback, self._land, self._history = job, job.feedback, land, history
        table = table if table and table.counts_people else None
        self.residents = read_residents(job, runs, region, land, history.years[-1])
        self.zoning, self.household = read_zoning(job, runs, region, land), job[own.HOUSEHOLD_SIZE]
        self.counted = bool(table or self.residents or self.zoning)
        """Whether the study says anything of people."""
        job.settle(own.PEOPLE_COUNTED, self.counted)
        job.settle(own.IN_PEOPLE, table)
        job.settle(own.NOT_ZONED, not self.zoning)
        job.settle(own.NO_DENSITY, not (table and table.has_land_per_head))
        self.holds: Array | None = None
        """The people for whom the zoning has room in each cell."""
        if self.zoning:
            if self.household is None:
                raise UserError(
                    f"{self.zoning.names} is in homes a hectare. Say how many people live in a home, in "
                    f"{own.HOUSEHOLD_SIZE.title}."
                )
            self.holds = self.zoning.homes * (100 * self.household * land.grid.row_km2[:, None]).astype(np.float32)
        self.newcomers = Newcomers(job, table, history, self.residents, self.holds) if table else None
        """Those of the demand, if it is in people or homes."""

    def grow(self, grown: Callable[[Plan], Growth], plan: Plan, shares: Array) -> tuple[Growth, int]:
        """The growth of a `plan`, or with zoning that which houses the people; and the cells that were asked for.

        A table for the whole map is split between any zones by their `shares`.
        """
        if self.holds is None or not self.newcomers:
            return grown(plan), plan.total or 0
        people = self.newcomers.on_new_land * (shares[:, None] if self.newcomers.zones is None else 1)
        pace, guess = np.maximum(people, 1e-9 * np.arange(1, plan.steps + 1)), np.array(zone_totals(plan))
        return grow_until_housed(
            lambda cells: grown(with_quotas(plan, paced(cells, pace))), guess, self.holds, people[:, -1]
        )

    def house(self, land: Landscape, growth: Growth, shares: Array) -> PeopleRun:
        """Put the people on the `growth` of a landscape, and report those who do not fit."""
        zones, start = None if growth.plan.zone_quota is None else land.layers[ZONES], self._start()
        holds = recent_density(latest(self._land, self._history), start) if self.holds is None else self.holds
        housing = Housing(start, land.urban, holds, zones, 0 * shares + 1, 0 * shares, 0 * shares)
        if self.newcomers:
            housing = self._with_newcomers(housing, self.newcomers, growth, shares)
            self._report_short(housing, self.newcomers, growth)
            self._report_empty(housing, self.newcomers, growth)
        elif self.residents and self.holds is None and growth.built:
            self._check_density(self.residents.name, housing, growth.probability)
        known, past = bool(self.residents or start.any()), self._past()
        facts = self.household, known, bool(self.newcomers), bool(self.zoning), past, self._assumptions(known)
        return PeopleRun(housing, growth.plan.start_year, *facts)

    def _start(self) -> Array:
        """The map of the population, or else the table's people evenly on the urban land."""
        if self.residents:
            return self.residents.people
        urban, (zones, people) = (
            self._land.urban,
            (self.newcomers.zones, self.newcomers.at_start) if self.newcomers else (None, np.zeros(1)),
        )
        return urban * on_cells(np.nan_to_num(people) / np.maximum(by_zone(urban, zones, len(people)), 1), zones)

    def _with_newcomers(self, full: Housing, newcomers: Newcomers, growth: Growth, shares: Array) -> Housing:
        """The `full` housing, with just the `newcomers` in it. Without zoning, its densities are scaled to them."""
        start, zones, holds, pools, added = full.start, full.zones, full.holds, newcomers.zones, newcomers.added[:, -1]
        wanted, count = np.maximum(added, 0) * newcomers.outside, len(shares)
        if self.holds is None:
            asked = np.array([growth.plan.total or 0] if pools is None else zone_totals(growth.plan))
            built, room, town = (
                by_zone(one, pools, len(added)) for one in (growth.probability, growth.probability * holds, full.urban)
            )
            wanted *= (asked > 0) | (town == 0)  # people who ask for no whole cell are infill
            fitting = wanted * np.where(built > asked - 0.01, 1, built / np.maximum(asked, 1))
            holds = holds * on_cells(np.where((room > 0) & (wanted > 0), fitting / np.maximum(room, 1e-30), 1), pools)
        if pools is not None or zones is None:
            return Housing.of(start, full.urban, holds, zones, growth.probability, wanted, added - wanted)
        infill = self._shared_out(added - wanted, start, zones, count)
        if self.holds is None:  # the whole map has one density, so its zones share the people as they do the room
            room = by_zone(growth.probability * holds, zones, count)
            shares = room / room.sum() if room.any() else shares
        return Housing.of(start, full.urban, holds, zones, growth.probability, wanted * shares, infill)

    def _shared_out(self, infill: Array, start: Array, zones: Array, count: int) -> Array:
        """The whole map's `infill` by zone, as `Housing.moved_in` would spread it."""
        urban = self._land.urban
        weights = start if infill[0] < 0 else start * urban if start[urban].any() else urban
        sums = by_zone(weights, zones, count)
        return infill[0] * sums / max(sums.sum(), 1e-300)

    def _report_short(self, housing: Housing, newcomers: Newcomers, growth: Growth) -> None:
        if not housing.short.any():
            return
        full = [
            Phrase("{zone} ({people:,.0f})", zone=self._zone_names[k], people=housing.short[k])
            for k in np.argsort(-housing.short)
            if housing.short[k]
        ]
        advice = Phrase("Exclude less land, or raise Infill share (INFILL_SHARE).")
        if self.zoning:
            advice = Phrase("Allow higher densities or more land, or raise Infill share (INFILL_SHARE).")
        by_zones = housing.zones is not None and bool(self.zoning or newcomers.zones is not None)
        self._feedback.find(
            UNHOUSED.of(
                "the demand",
                people=max(round(housing.short.sum()), 1),
                wanted=np.maximum(newcomers.added[:, -1], 0).sum(),
                where=Phrase(", in {zones}", zones=some_of(full)) if by_zones else "",
                advice=advice,
                km2=max((growth.plan.total or 0) - growth.built, 0) * self._land.grid.cell_km2,
            )
        )

    def _report_empty(self, housing: Housing, newcomers: Newcomers, growth: Growth) -> None:
        """Warn of land that is built where the table's people fall."""
        if (newcomers.added[:, -1] < newcomers.added.max(axis=1, initial=0) - 0.5).any() and growth.built:
            empty = self._land.grid.area_km2(growth.probability * (1 - on_cells(housing.filled, housing.zones)))
            cause = "as land is built for the most people of any year"
            cause = "as land per head rises and the trend goes on" if newcomers.basis else cause
            if empty > self._land.grid.cell_km2:
                self._feedback.warn(
                    f"The population falls in some years or zones, and {area_text(empty)} of the new land stands empty "
                    f"at the end, {cause}."
                )

    def _check_density(self, name: str, housing: Housing, chance: Array) -> None:
        hectares = 100 * self._land.grid.cell_km2
        new = (chance * housing.holds).sum(dtype=np.float64) / chance.sum(dtype=np.float64) / hectares
        if new < 0.4 * (town := housing.start[housing.urban].mean(dtype=np.float64) / hectares):
            self._feedback.find(THIN.of(name, density=new, town=town))

    def _past(self) -> PastPeople | None:
        history, residents = spaced(self._history), self.residents
        if len(history) < 2:
            return None
        earlier, years = (residents.earlier, residents.years_before) if residents else (None, 0)
        return PastPeople(
            history.years[-2], history.maps[-2], earlier, years, self.newcomers.past_rate if self.newcomers else None
        )

    def _assumptions(self, start_known: bool) -> list[tuple[str, str, str]]:
        job, new, rows = self._job, self.newcomers, []
        if self.residents:
            people = self.residents.people.sum(dtype=np.float64)
            rows.append(("People at the start", f"{people:,.0f}, from {self.residents.name}", YOURS))
        else:
            text = "The demand table's, spread evenly over the urban land" if start_known else "Not known, and left out"
            rows.append(("People at the start", text, OURS))
        if new:
            rows.append(("New people", f"{new.added[:, -1].sum():,.0f}, from {new.table.name}", YOURS))
            share = job[own.INFILL_SHARE]
            rows.append(("Share of them on built land", f"{share or 0:g}%", OURS if share is None else YOURS))
        else:
            rows.append(("New people", "As many as the new land holds", OURS))
        if new and new.basis:
            stated = new.table.has_land_per_head or job[own.LAND_DRIFT] is not None
            rows.append(("Land for them", new.basis.rstrip("."), YOURS if stated else OURS))
        if self.zoning:
            allowed = self.zoning.homes[self.zoning.homes > 0]
            area = area_text(self._land.grid.area_km2(self.zoning.homes > 0))
            ends = dict.fromkeys(f"{end:.4g}" for end in ((allowed.min(), allowed.max()) if len(allowed) else [0]))
            rows.append(
                (
                    "Density of new land",
                    f"{' to '.join(ends)} homes a hectare on {area}, from {self.zoning.names}",
                    YOURS,
                )
            )
        else:
            like = "That of recent growth nearby" if self.residents else "The same everywhere"
            rows.append(("Density of new land", like + ", scaled to the new people" * bool(new), OURS))
        if self.household:
            rows.append(("People in a home", f"{self.household:g}", YOURS))
        return rows
