"""The people of a demand table, and the land that they ask for."""

from __future__ import annotations

import math

import numpy as np

from ...analysis.noise import spaced
from ...arrays import Array
from ...forecasting.trend import shares_by_zone, trend_of
from ...framework.job import Job
from ...framework.phrases import area_text
from ...housing import drift
from ...housing.capacity import PRECISION, by_zone
from ...io.tables.demand import DemandTable
from ...landscape import History, Landscape
from ...models.allocation import ZONES
from ...models.protocol import Plan
from ...study.checks.people import CROWDED, OTHER_TOTAL
from ..common import people_parameters as own
from ..common.demand import TableAmounts, TableRows, amounts_in_table
from ..common.parameters import LAND_PER_HEAD
from ..common.planning import open_cell_km2
from .residents import Residents


class Newcomers:
    """Those of a `table`, who come to a town with these `residents`. With zoning, each cell `holds` so many.

    Its figures are known once `amounts` has been called.
    """

    def __init__(
        self, job: Job, table: DemandTable, history: History, residents: Residents | None, holds: Array | None
    ) -> None:
        self.table, self._job, self._history, self._residents, self._holds = table, job, history, residents, holds
        for p, small in ((own.INFILL_SHARE, 1), (own.LAND_DRIFT, 0.05)):
            if job.given(p) and 0 < abs(value := job[p] or 0) < small:
                job.feedback.warn(f"{p.title} is {value:g}%. If you mean {100 * value:g}%, give {100 * value:g}.")
        self.zones: Array | None = None
        """The map of the zones, if the table is by zone. The arrays below have a row for each, or else one."""
        self.added, self.at_start = np.zeros((1, 1)), np.full(1, np.nan)
        """The people who have come by each step, and those at the start, who may be NaN."""
        self.outside = np.ones(1)
        """The share of them who need new land. A zone with no urban land has no infill."""
        self.past_rate: float | None = None
        self.basis = ""
        """A sentence on the land that they take, unless the zoning decides that."""

    @property
    def on_new_land(self) -> Array:
        """The most people who have had to be housed on new land, by each step."""
        return np.maximum.accumulate(np.maximum(self.added, 0), axis=1) * self.outside[:, None]

    def amounts(self, land: Landscape, plan: Plan, rows: TableRows) -> TableAmounts:
        """The cells that they need. With zoning it is only a first guess."""
        self._read(land, plan, rows)
        table, stated, share = self.table, self._job[own.LAND_DRIFT], self._job[own.INFILL_SHARE]
        if self._holds is not None:
            free = self._holds[land.buildable() & (self._holds > 0)]
            cells = self.on_new_land / (free.mean(dtype=np.float64) if len(free) else np.inf)
            return TableAmounts(np.ceil(cells * (1 - PRECISION / 2)), final=False)
        if table.has_land_per_head or (stated == 0 and table.lists(plan.start_year)):
            m2 = self._job[LAND_PER_HEAD]
            each = "the table's land per head" if m2 is None else f"{m2:,g} m²"
            each = each if table.has_land_per_head else "as much as each of the table's people has today"
            self.basis = f"Each new resident on new land takes {each}."
            return TableAmounts(self.outside[:, None] * amounts_in_table(table, land, plan, rows).cells)
        cells, text = self._drifting(land, plan, rows, stated)
        self.basis = text + (f"; {share:g}% of that is saved by infill." if share else ".")
        self._job.feedback.assume(self.basis + f" To state it yourself, set {own.LAND_DRIFT.title}." * (stated is None))
        return TableAmounts(self.outside[:, None] * cells, drift.SPREAD if stated is None else None, self.basis)

    def _drifting(self, land: Landscape, plan: Plan, rows: TableRows, stated: float | None) -> tuple[Array, str]:
        """The cells by a `stated` drift, or else by the usual one and the trend; and that in words."""
        if np.isnan(self.at_start).any():
            raise self.table.ask_for_start(plan.start_year)
        years, listed, km2 = np.arange(1, plan.steps + 1), rows.listed, open_cell_km2(land)
        urban, people = (by_zone(land.urban, self.zones, len(listed)) * listed)[:, None], self.at_start[:, None]
        per_head, rate = urban.sum() / max(people.sum(), 1), drift.USUAL_DRIFT if stated is None else stated
        own_rate = np.where((urban > 0) & (people > 0), urban / np.maximum(people, 1), per_head)
        cells = np.maximum.accumulate(drift.by_drift(urban, own_rate, self.added, years, rate).clip(0), axis=1)
        text = f"Urban land per head, now {per_head * km2 * 1e6:,.0f} m² by the demand's figures, is taken to "
        text += f"{'rise' if rate > 0 else 'fall'} by {abs(rate):g}% a year" if rate else "stay as it is"
        if stated is not None or len(self._history) < 2:
            return cells, text
        part = 1 if self.zones is None else shares_by_zone(self._history, self.zones, len(listed))[listed].sum()
        by_people, by_trend = cells.sum(axis=0), trend_of(self._history).rate * part * years
        if not by_trend.any():
            return cells, text
        people_come = float((self.added[:, -1] * self.outside).sum())
        if people_come * per_head > (room := np.count_nonzero(land.buildable())):  # which the average would hide
            sizes = {"km2": people_come * per_head * km2, "open_km2": room * km2}
            self._job.feedback.find(CROWDED.of(self.table.name, people=people_come, **sizes))
        shares = np.where(by_people > 0, cells, urban + 1e-9 * listed[:, None])
        cells = np.maximum.accumulate(drift.with_trend(by_people, by_trend) * shares / shares.sum(axis=0), axis=1)
        return cells, (
            f"{text}, which asks for {area_text(by_people[-1] * km2)} by {plan.years[-1]}, and that is averaged with "
            f"the {area_text(by_trend[-1] * km2)} of the city's own trend"
        )

    def _read(self, land: Landscape, plan: Plan, rows: TableRows) -> None:
        table, residents, count = self.table, self._residents, len(rows.listed)
        self.zones = land.layers[ZONES] if rows.by_zone else None
        mapped = by_zone(residents.people, self.zones, count).tolist() if residents else [None] * count
        urban_km2 = by_zone(land.urban, self.zones, count) * open_cell_km2(land)
        self.outside = 1 - (self._job[own.INFILL_SHARE] or 0) / 100 * (urban_km2 > 0)
        self.added, self.at_start, past = np.zeros((count, plan.steps)), np.zeros(count), np.zeros(count)
        since = spaced(self._history).years[-2:][0]
        for zone, found in rows.each(lambda k, own: table.people(plan, mapped[k], urban_km2[k], own)):
            self.added[zone], self.at_start[zone], past[zone] = found.added, found.at_start, found.total_in(since)
        if since < plan.start_year and past.sum() > 0 and self.at_start.sum() > 0:
            self.past_rate = math.log(self.at_start.sum() / past.sum()) / (plan.start_year - since)
        if residents:
            people, stated = sum(np.array(mapped, float)[rows.listed]), self.at_start.sum()
            if abs(people - stated) > 0.15 * people and not table.says_how_to_read_totals:
                sizes = {"people": people, "stated": stated, "year": plan.start_year}
                self._job.feedback.find(OTHER_TOTAL.of(residents.name, table=table.name, **sizes))
