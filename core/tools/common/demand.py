"""How much the tools that know a history build: a stated amount, a table, or the trend; in all or by zone."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeVar

import numpy as np

from ...arrays import Array
from ...forecasting.trend import HIGH, LOW, Trend, shares_by_zone, split_quota, trend_of
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...io.tables.demand import DemandTable
from ...io.themes.zones import ZoneLabels, some_of, zone_labels
from ...landscape import History, Landscape, ObservedGrowth
from ...models.allocation import ZONES
from ...models.protocol import Plan
from ...study.checks.demand import check_demand
from .parameters import ZONE_FIELD
from .parameters import ZONES as ZONES_LAYER
from .planning import GrowthRequest, open_cell_km2, table_demand
from .region import JobRegion

_Read = TypeVar("_Read")


class PlannedGrowth(NamedTuple):
    """How much to build, and the landscape to build it on, with its demand zones."""

    land: Landscape
    plan: Plan
    spread: tuple[float, float] | None
    """The 80% interval of the total as multiples of it, unless it was stated."""
    basis: str = ""
    """As in `ObservedGrowth`."""
    shares: Array = np.ones(1)
    """How an amount for the whole map is shared among the zones."""
    by_trend: float | None = None
    """The trend's cells before they were rounded, if the amount is the trend's."""

    def observed(self, history: History, possible: Array | None = None, certain: Array | None = None) -> ObservedGrowth:
        """The range of growth lies between the cells that are `certain` and those that are `possible`, zone by zone."""
        km2, spread = open_cell_km2(self.land), self.spread
        areas = [self.land.grid.area_km2(urban) for urban in history.maps]
        if spread is None:
            return ObservedGrowth(history.years, areas, None)
        quota = self.plan.zone_quota
        shares = np.ones(1) if quota is None or not quota.any() else quota[:, -1] / quota[:, -1].sum()

        def by_zone(cells: Array) -> Array:
            return (
                cells.sum() if len(shares) == 1 else np.bincount(self.land.layers[ZONES][cells], minlength=len(shares))
            )

        wanted, room = (
            np.outer(spread, shares) * (self.by_trend or self.plan.total or 0),
            by_zone(self.land.buildable() if possible is None else possible),
        )
        low, high = wanted.clip(0 if certain is None else by_zone(certain), room).sum(axis=1) * km2
        return ObservedGrowth(
            history.years, areas, (float(low), float(high)), bool((wanted[1] > room).any()), self.basis
        )


class TableRows(NamedTuple):
    """The `rows` of a table for each zone, by its number among the `names`, or None if it is for the whole map."""

    names: Sequence[str] = ()
    rows: Mapping[int, list[int]] | None = None

    @property
    def by_zone(self) -> bool:
        return self.rows is not None

    @property
    def listed(self) -> Array:
        """bool: whether the table has the land outside the zones and each of them, or else the whole map."""
        return np.isin(np.arange(-1, len(self.names)), list(self.rows)) if self.rows is not None else np.ones(1, bool)

    def each(self, read: Callable[[int, list[int] | None], _Read]) -> Iterator[tuple[int, _Read]]:
        """Each place's number in `listed`, and what `read` makes of that number and its rows."""
        if self.rows is None:
            yield 0, read(0, None)
        for zone, own in (self.rows or {}).items():
            try:
                yield zone + 1, read(zone + 1, own)
            except UserError as error:
                raise UserError(f"For the zone {self.names[zone]}: {error}") from None


class TableAmounts(NamedTuple):
    """The `cells` that a table asks for by each step, unrounded, with a row for each place of its `TableRows`."""

    cells: Array
    spread: tuple[float, float] | None = None
    basis: str = ""
    final: bool = True
    """False for a first guess, which is not checked."""


TableRule = Callable[[Landscape, Plan, TableRows], TableAmounts]


def demand_zones(region: JobRegion) -> ZoneLabels | None:
    """The zones that each get their own demand, if any were given."""
    layers = region.vectors(ZONES_LAYER)
    return zone_labels(layers[0], region.values[ZONE_FIELD], region.grid) if layers else None


def plan_growth(
    request: GrowthRequest,
    land: Landscape,
    history: History,
    labels: ZoneLabels | None,
    split: Array | None = None,
    rule: TableRule | None = None,
) -> PlannedGrowth:
    """How much to build in each year after the last map of `history`, whose landscape is `land`.

    An amount that is not given by zone is shared as in `split`, which has a total for each, or else as growth was. A
    `rule` turns a demand table into cells, in place of `amounts_in_table`.
    """
    table, feedback, plan = request.table, request.feedback, request.period(history.years[-1])
    (names, zones), rows, amounts = labels or ([], None), TableRows(), TableAmounts(np.zeros(0))
    by_trend = None
    if zones is not None:
        land = replace(land, layers={**land.layers, ZONES: zones})
        if table is not None and not table.is_for_one_place(names):
            rows = _rows_by_zone(feedback, table, names)
    if len(history) < 2 and not rows.by_zone and ((zones is not None and split is None) or not request.stated_by):
        amount = (
            "a Demand table (DEMAND) by zone"
            if request.stated_by
            else "New urban area (NEW_AREA) or a Demand table (DEMAND)"
        )
        raise UserError(f"One urban map shows no past growth to go by. Give {amount}, or add an earlier map.")
    if table:
        if not (rows.by_zone or table.is_for_one_place()):
            raise table.ask_for_row()
        amounts = (rule or partial(amounts_in_table, table))(land, plan, rows)
        quotas = _whole(amounts.cells)
        plan = replace(plan, quota=quotas.sum(axis=0), zone_quota=quotas if rows.by_zone else None)
    elif request.stated_by:
        plan = request.with_quota(land, plan)
    else:
        by_trend = past_trend(feedback, land, history).rate * plan.steps
        plan = Plan.even(plan.start_year, plan.steps, round(by_trend))
        amounts = amounts._replace(spread=(LOW, HIGH))
    if request.stated_by and amounts.final:
        name = table.name if table else request.stated_by
        feedback.find(check_demand(name, table is not None, plan, history, open_cell_km2(land)))
    shares = np.ones(len(names) + 1)
    if zones is not None and plan.quota is not None and not rows.by_zone:
        source = "recent growth" if split is None else "the baseline's demand table"
        feedback.assume(f"Each zone, and the land outside them, keeps its share of {source}.")
        shares = shares_by_zone(history, zones, len(names) + 1) if split is None else split / split.sum()
        if plan.total and not shares.any():
            raise UserError(
                "The maps show no recent growth to share the amount by. Give a Demand table (DEMAND) by zone."
            )
        plan = replace(plan, zone_quota=split_quota(plan.quota, shares))
    if plan.zone_quota is not None and amounts.final:
        _warn_of_full_zones(feedback, land, plan.zone_quota, names)
    return PlannedGrowth(land, plan, amounts.spread, amounts.basis, shares, by_trend)


def _warn_of_full_zones(feedback: Feedback, land: Landscape, quotas: Array, names: list[str]) -> None:
    room = np.bincount(land.layers[ZONES][land.buildable()], minlength=len(quotas))
    if full := [name for name, short in zip(["the land outside", *names], quotas[:, -1] > room) if short]:
        feedback.warn(f"There is too little land for the demand in {some_of(full)}. The rest is not moved elsewhere.")


def past_trend(feedback: Feedback, land: Landscape, history: History) -> Trend:
    trend, km2, years = trend_of(history), open_cell_km2(land), history.years
    if not trend.rate:
        raise UserError(
            f"Nothing was built from {years[0]} to {years[-1]}, so there is no trend. Check that the maps differ, and "
            "check Years and Urban values."
        )
    if not trend.net:
        feedback.warn(
            f"The urban area did not rise from {years[0]} to {years[-1]}, so the trend counts only lasting gains."
        )
    feedback.assume(
        f"Growth continues as from {trend.since} to {years[-1]}: {trend.rate * km2:,.3g} km² a year, with an 80% "
        f"interval of {LOW * trend.rate * km2:,.3g} to {HIGH * trend.rate * km2:,.3g}."
    )
    return trend


def _rows_by_zone(feedback: Feedback, table: DemandTable, names: list[str]) -> TableRows:
    rows, strangers = table.rows_by_zone(names)
    others = list(dict.fromkeys((table.zones or ())[row] for row in strangers))
    unlisted = [name for k, name in enumerate(names) if k not in rows]
    if others and unlisted:
        raise table.table.problem(
            strangers[0],
            f"{others[0]!r} is not one of the zones ({some_of(names)}), and no row names {some_of(unlisted)}. Check "
            "Zone name field, or choose one place for the whole map in Demand row (DEMAND_ROW).",
        )
    if others:
        feedback.assume(f"Every zone has a row in {table.name}, so its other places are skipped: {some_of(others)}.")
    if unlisted:
        feedback.warn(f"{table.name} has no rows for {some_of(unlisted)}, so nothing is built there.")
    return TableRows(names, rows)


def amounts_in_table(table: DemandTable, land: Landscape, plan: Plan, rows: TableRows) -> TableAmounts:
    """As the table states them. People take its land per head, or else as much as those of the start."""
    exact, mismatches = np.zeros((len(rows.listed), plan.steps)), {}
    urban = np.bincount(land.layers[ZONES][land.urban], minlength=len(exact)) if rows.by_zone else [land.urban.sum()]
    for k, demand in rows.each(lambda k, own: table_demand(table, plan, int(urban[k]), open_cell_km2(land), own)):
        exact[k] = np.interp(plan.years, demand.years, demand.cells)
        if demand.mismatch:
            mismatches[rows.names[k - 1] if rows.by_zone else ""] = demand.mismatch
    if mismatches:
        first, *others = mismatches
        also = f" They also differ in {some_of(others)}." if others else ""
        table.warn_of_mismatch(f"For the zone {first}: " * rows.by_zone + f"{mismatches[first]}{also}")
    return TableAmounts(exact)


def _whole(exact: Array) -> Array:
    """Each zone's total is rounded down, and those with the largest remainders make up the total of all."""
    totals = np.floor(exact[:, -1] + 1e-9)
    totals[np.argsort(totals - exact[:, -1], kind="stable")[: int(exact[:, -1].sum() + 0.5 - totals.sum())]] += 1
    quotas = np.minimum(np.floor(exact + 0.5), totals[:, None])
    quotas[:, -1] = totals
    return quotas.astype(np.int64)
