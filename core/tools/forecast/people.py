"""A forecast in people: the land that they ask for, and where they live once it is built."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ...analysis.noise import spaced
from ...arrays import Array
from ...forecasting.growth import Growth
from ...forecasting.odds import latest
from ...forecasting.trend import paced, trend_of
from ...framework.errors import UserError
from ...framework.findings import area_text
from ...framework.job import Job
from ...housing import drift
from ...housing.capacity import PRECISION, by_zone, grow_until_housed
from ...housing.spreading import Housing, recent_density
from ...io.outputs.people_tags import PastPeople, PeopleRun
from ...io.tables.demand import DemandTable
from ...io.themes.zones import some_of
from ...landscape import History, Landscape
from ...models.allocation import ZONES
from ...models.protocol import Plan
from ...study.checks.people import OTHER_TOTAL, THIN, UNHOUSED
from ..common import people_parameters as own
from ..common.demand import TableAmounts, TableRows, amounts_in_table
from ..common.parameters import LAND_PER_HEAD
from ..common.planning import open_cell_km2
from ..common.region import JobRegion
from .amount import with_quotas, zone_totals
from .record import RunValues
from .residents import read_residents, read_zoning

YOURS, OURS = "Yours", "Ours"


class People:
    """All that a study says of people. It plans the land for a `table` of them, and houses them on what is built."""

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
        self._zone_names = ["the land outside the zones", *zone_names]
        self._job, self._feedback, self._land, self._history = job, job.feedback, land, history
        self.table = table if table and table.counts_people else None
        self.residents = read_residents(job, runs, region, land, history.years[-1])
        self.zoning, self.household = read_zoning(job, runs, region, land), job[own.HOUSEHOLD_SIZE]
        self.counted = bool(self.table or self.residents or self.zoning)
        """Whether the study says anything of people."""
        job.settle(own.PEOPLE_COUNTED, self.counted)
        job.settle(own.IN_PEOPLE, self.table)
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
        self._infill_share = (job[own.INFILL_SHARE] or 0) / 100
        for p, small in ((own.INFILL_SHARE, 1), (own.LAND_DRIFT, 0.05)):
            if job.given(p) and 0 < abs(value := job[p] or 0) < small:
                job.feedback.warn(f"{p.title} is {value:g}%. If you mean {100 * value:g}%, give {100 * value:g}.")
        self._added, self._at_start = np.zeros((1, 1)), np.full(1, np.nan)
        """By the table: the people who have come by each step, and those at the start, for each zone or for all."""
        self._zones: Array | None = None
        self._past_rate: float | None = None
        self._basis = ""

    def amounts(self, land: Landscape, plan: Plan, rows: TableRows) -> TableAmounts:
        """The cells that the table's people need. With zoning it is a first guess, which `grow` mends."""
        assert self.table
        self._read_table(self.table, land, plan, rows)
        outside, years = 1 - self._infill_shares()[:, None], np.arange(1, plan.steps + 1)
        stated = self._job[own.LAND_DRIFT]
        if self.holds is not None:
            free = self.holds[land.buildable() & (self.holds > 0)]
            cells = self._on_new_land() / (free.mean(dtype=np.float64) if len(free) else np.inf)
            return TableAmounts(np.ceil(cells * (1 - PRECISION / 2)), final=False)
        if self.table.has_land_per_head or (stated == 0 and self.table.lists(plan.start_year)):
            m2 = self._job[LAND_PER_HEAD]
            each = "the table's land per head" if m2 is None else f"{m2:,g} m²"
            each = each if self.table.has_land_per_head else "as much as each of the table's people has today"
            self._basis = f"Each new resident on new land takes {each}."
            return TableAmounts(outside * amounts_in_table(self.table, land, plan, rows).cells)
        if np.isnan(self._at_start).any():
            raise self.table.ask_for_start(plan.start_year)
        urban = by_zone(land.urban, self._zones, len(self._added))[:, None]
        people, per_head = self._at_start[:, None], urban.sum() / max(self._at_start.sum(), 1)
        own_rate = np.where((urban > 0) & (people > 0), urban / np.maximum(people, 1), per_head)
        rate = drift.USUAL_DRIFT if stated is None else stated
        cells = drift.by_drift(urban, own_rate, self._added, years, rate) * rows.listed[:, None]
        cells = np.maximum.accumulate(np.maximum(cells, 0), axis=1)
        km2, end, spread = open_cell_km2(land), plan.years[-1], None
        text = f"Urban land per head, now {per_head * km2 * 1e6:,.0f} m² by the demand's figures, is taken to "
        text += f"{'rise' if rate > 0 else 'fall'} by {abs(rate):g}% a year" if rate else "stay as it is"
        if stated is None:
            spread, by_people = drift.SPREAD, cells.sum(axis=0)
            if len(self._history) > 1 and (by_trend := trend_of(self._history).rate * years).any():
                shares = cells if by_people.all() else np.broadcast_to(urban * rows.listed[:, None] + 1e-9, cells.shape)
                cells = np.maximum.accumulate(
                    drift.with_trend(by_people, by_trend) * shares / shares.sum(axis=0), axis=1
                )
                text += (
                    f", which asks for {by_people[-1] * km2:,.3g} km² by {end}, and that is averaged with the "
                    f"{by_trend[-1] * km2:,.3g} km² of the city's own trend"
                )
        less = f"; {100 * self._infill_share:g}% of that is saved by infill" * bool(self._infill_share)
        self._basis = f"{text}{less}."
        self._feedback.assume(self._basis + f" To state it yourself, set {own.LAND_DRIFT.title}." * (stated is None))
        return TableAmounts(outside * cells, spread, self._basis)

    def _read_table(self, table: DemandTable, land: Landscape, plan: Plan, rows: TableRows) -> None:
        count, self._zones = len(rows.listed), land.layers[ZONES] if rows.by_zone else None
        mapped = by_zone(self.residents.people, self._zones, count).tolist() if self.residents else [None] * count
        urban_km2 = by_zone(land.urban, self._zones, count) * open_cell_km2(land)
        self._added, self._at_start, past = np.zeros((count, plan.steps)), np.zeros(count), np.zeros(count)
        since = spaced(self._history).years[-2:][0]
        for zone, found in rows.each(lambda k, own: table.people(plan, mapped[k], urban_km2[k], own)):
            self._added[zone], self._at_start[zone], past[zone] = found.added, found.at_start, found.total_in(since)
        if since < plan.start_year and past.sum() > 0 and self._at_start.sum() > 0:
            self._past_rate = math.log(self._at_start.sum() / past.sum()) / (plan.start_year - since)
        if self.residents:
            people, stated = sum(np.array(mapped, float)[rows.listed]), self._at_start.sum()
            if abs(people - stated) > 0.15 * people and not table.says_how_to_read_totals:
                sizes = {"people": people, "stated": stated, "year": plan.start_year}
                self._feedback.find(OTHER_TOTAL.of(self.residents.name, table=table.name, **sizes))

    def _infill_shares(self) -> Array:
        """A zone with no urban land has no infill."""
        return self._infill_share * (by_zone(self._land.urban, self._zones, len(self._added)) > 0)

    def _on_new_land(self) -> Array:
        """The most people who have had to be housed on new land, by each step."""
        return np.maximum.accumulate(np.maximum(self._added, 0), axis=1) * (1 - self._infill_shares()[:, None])

    def grow(self, grown: Callable[[Plan], Growth], plan: Plan, shares: Array) -> tuple[Growth, int]:
        """The growth of a `plan`, or with zoning that which houses the people; and the cells that were asked for.

        A table for the whole map is split between any zones by their `shares`.
        """
        if self.holds is None or not self.table:
            return grown(plan), plan.total or 0
        people = self._on_new_land() * (1 if self._zones is not None else shares[:, None])
        pace = np.maximum(people, 1e-9 * np.arange(1, plan.steps + 1))
        return grow_until_housed(
            lambda cells: grown(with_quotas(plan, paced(cells, pace))),
            np.array(zone_totals(plan)),
            self.holds,
            people[:, -1],
        )

    def house(self, land: Landscape, growth: Growth, shares: Array) -> PeopleRun:
        """Put the people on the `growth` of a landscape, and report those who do not fit."""
        chance, zones = growth.probability, None if growth.plan.zone_quota is None else land.layers[ZONES]
        start, count = self._start(), len(shares)
        holds = recent_density(latest(self._land, self._history), start) if self.holds is None else self.holds
        if not self.table:
            housing = Housing(start, land.urban, holds, zones, np.ones(count), np.zeros(count), np.zeros(count))
            if self.residents and self.holds is None and growth.built:
                self._check_density(self.residents.name, housing, chance)
        else:
            added = self._added[:, -1]
            wanted = np.maximum(added, 0) * (1 - self._infill_shares())
            pools, infill = self._zones, added - wanted
            if self.holds is None:
                holds, wanted, infill = self._fitted(holds, growth, wanted, infill)
            elif pools is None and zones is not None:
                pools, wanted, infill = zones, wanted * shares, self._shared_out(infill, start, zones, count)
            housing = Housing.of(start, land.urban, holds, pools, chance, wanted, infill)
            if pools is None and zones is not None:
                infill = self._shared_out(housing.infill, start, zones, count)
                housing = replace(
                    housing,
                    zones=zones,
                    filled=housing.filled.repeat(count),
                    infill=infill,
                    short=np.r_[housing.short, np.zeros(count - 1)],
                )
            self._report_short(housing, growth, float(np.maximum(added, 0).sum()), named=pools is not None)
            self._report_empty(housing, growth)
        known, past = bool(self.residents or start.any()), self._past()
        facts = self.household, known, bool(self.table), bool(self.zoning), past, self._assumptions(known)
        return PeopleRun(housing, growth.plan.start_year, *facts)

    def _start(self) -> Array:
        """The map of the population, or else the table's people evenly on the urban land."""
        if self.residents:
            return self.residents.people
        urban, zones = self._land.urban, self._zones
        each = np.nan_to_num(self._at_start) / np.maximum(by_zone(urban, zones, len(self._at_start)), 1)
        return urban * each.astype(np.float32)[0 if zones is None else zones]

    def _fitted(self, density: Array, growth: Growth, wanted: Array, infill: Array) -> tuple[Array, Array, Array]:
        """The `density` scaled so that the cells that were asked for hold the `wanted` people, and the two totals.

        People who ask for no whole cell are infill.
        """
        count, chance = len(wanted), growth.probability
        asked = np.array(zone_totals(growth.plan) if self._zones is not None else [growth.plan.total or 0])
        built, room = (by_zone(one, self._zones, count) for one in (chance, chance * density))
        idle = (asked == 0) & (by_zone(self._land.urban, self._zones, count) > 0)
        wanted, infill = wanted * ~idle, infill + wanted * idle
        times = wanted * np.where(built > asked - 0.01, 1, built / np.maximum(asked, 1)) / np.maximum(room, 1e-30)
        return (
            density
            * np.where((room > 0) & (wanted > 0), times, 1).astype(np.float32)[
                0 if self._zones is None else self._zones
            ],
            wanted,
            infill,
        )

    def _shared_out(self, infill: Array, start: Array, zones: Array, count: int) -> Array:
        """The whole map's `infill` by zone, as `Housing.moved_in` would spread it."""
        urban = self._land.urban
        weights = start if infill[0] < 0 else start * urban if start[urban].any() else urban
        sums = by_zone(weights, zones, count)
        return infill[0] * sums / max(sums.sum(), 1e-300)

    def _report_short(self, housing: Housing, growth: Growth, wanted: float, named: bool) -> None:
        if not housing.short.any():
            return
        full = [
            f"{self._zone_names[k]} ({housing.short[k]:,.0f})" for k in np.argsort(-housing.short) if housing.short[k]
        ]
        advice = "Allow higher densities or more land" if self.zoning else "Exclude less land"
        self._feedback.find(
            UNHOUSED.of(
                "the demand",
                people=max(round(housing.short.sum()), 1),
                wanted=wanted,
                where=f", in {some_of(full)}" * named,
                advice=f"{advice}, or raise {own.INFILL_SHARE.title}.",
                km2=max((growth.plan.total or 0) - growth.built, 0) * self._land.grid.cell_km2,
            )
        )

    def _report_empty(self, housing: Housing, growth: Growth) -> None:
        """Warn of land that is built where the table's people fall."""
        if (self._added[:, -1] < self._added.max(axis=1, initial=0) - 0.5).any() and growth.built:
            empty = self._land.grid.area_km2(growth.probability * (1 - housing.on_cells(housing.filled)))
            cause = "as land is built for the most people of any year"
            cause = "as land per head rises and the trend goes on" if self._basis and not self.zoning else cause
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
        return PastPeople(history.years[-2], history.maps[-2], earlier, years, self._past_rate)

    def _assumptions(self, start_known: bool) -> list[tuple[str, str, str]]:
        job, table, rows = self._job, self.table, []
        if self.residents:
            people = self.residents.people.sum(dtype=np.float64)
            rows.append(("People at the start", f"{people:,.0f}, from {self.residents.name}", YOURS))
        else:
            text = "The demand table's, spread evenly over the urban land" if start_known else "Not known, and left out"
            rows.append(("People at the start", text, OURS))
        if table:
            rows.append(("New people", f"{self._added[:, -1].sum():,.0f}, from {table.name}", YOURS))
            share = job[own.INFILL_SHARE]
            rows.append(("Share of them on built land", f"{share or 0:g}%", OURS if share is None else YOURS))
        else:
            rows.append(("New people", "As many as the new land holds", OURS))
        if self._basis:
            stated = table and (table.has_land_per_head or job[own.LAND_DRIFT] is not None)
            rows.append(("Land for them", self._basis.rstrip("."), YOURS if stated else OURS))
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
            rows.append(("Density of new land", like + ", scaled to the new people" * bool(table), OURS))
        if self.household:
            rows.append(("People in a home", f"{self.household:g}", YOURS))
        return rows
