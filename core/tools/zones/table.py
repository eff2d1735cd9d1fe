"""The sums over each zone."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...io.themes.zones import Zones, some_of
from .reading import Scenarios


class ZoneTable(NamedTuple):
    """The columns, with a value for each zone. Where a zone has no mapped land they are NaN: not known, and not 0."""

    area_km2: Array
    mapped_km2: Array
    urban_km2: Array
    open_km2: Array
    new_km2: Array
    new_pct: Array
    growth_pct: Array
    other_km2: Array | None = None
    diff_km2: Array | None = None

    @property
    def columns(self) -> dict[str, Array]:
        return {name: values for name, values in self._asdict().items() if values is not None}


class Totals(NamedTuple):
    """Areas in km² over all the zones, with shared land counted once. `everywhere` is the growth on the whole map."""

    mapped: float
    urban: float
    new: float
    everywhere: float
    other: float | None = None
    difference: float | None = None


def tabulate(zones: Zones, scenarios: Scenarios) -> ZoneTable:
    grid, coverage = zones.grid, zones.coverage()

    def km2(values: Array) -> Array:
        return coverage.sums(values, grid.row_km2)

    whole, mapped = np.ones(grid.shape, bool), km2(scenarios.mapped)
    off_map = np.maximum(coverage.cells - coverage.sums(whole, np.ones(grid.shape[0])), 0) * grid.cell_km2
    unknown = np.where(mapped > 0, 0, np.nan)
    urban = np.full(len(mapped), np.nan) if scenarios.urban is None else km2(scenarios.urban) + unknown
    open_land, new, *other = (km2(values) + unknown for values in (scenarios.forecast, *scenarios.chances))
    table = ZoneTable(
        area_km2=km2(whole) + off_map,
        mapped_km2=mapped,
        urban_km2=urban,
        open_km2=open_land,
        new_km2=new,
        new_pct=100 * new / np.where(open_land > 0, open_land, np.nan),
        growth_pct=100 * new / np.where(urban > 0, urban, np.nan),
    )
    return table._replace(other_km2=other[0], diff_km2=km2(scenarios.difference) + unknown) if other else table


def totals_of(zones: Zones, scenarios: Scenarios) -> Totals:
    table, everywhere = tabulate(zones.dissolved(), scenarios), zones.grid.area_km2(scenarios.chances[0])
    totals = Totals(table.mapped_km2.item(), table.urban_km2.item(), table.new_km2.item(), everywhere)
    if table.other_km2 is None or table.diff_km2 is None:
        return totals
    round_off = abs(table.diff_km2.item()) < 1e-4 * totals.new  # of Float32 probabilities
    return totals._replace(other=table.other_km2.item(), difference=0.0 if round_off else table.diff_km2.item())


def check_cover(zones: Zones, scenarios: Scenarios, table: ZoneTable, totals: Totals, feedback: Feedback) -> None:
    """Say which zones overlap or lack data, and fail if all lack it."""
    mapped, urban_known = table.mapped_km2, scenarios.urban is not None
    if not mapped.any():
        raise UserError(
            f"No zone of {zones.layer} holds land for which {scenarios.names[0]} has data. Check both "
            "layers' CRS and extent."
        )
    if mapped.sum() > 1.0001 * totals.mapped:
        feedback.assume(f"Zones of {zones.layer} overlap. Shared land counts in each zone, but once in the totals.")
    names = np.array(zones.names, object)
    if not mapped.all():
        cause = "off the map" if urban_known else "off the map or wholly urban"
        feedback.warn(f"These zones are {cause}, so their figures are left empty: {some_of(list(names[mapped == 0]))}.")
    whole = np.ones(zones.grid.shape, bool)
    seen = mapped if urban_known else zones.coverage().sums(whole, zones.grid.row_km2)
    partial = (mapped > 0) & (seen < 0.99 * table.area_km2)
    if partial.any():
        feedback.warn(
            "These zones lie partly off the map or on cells without data, so their figures are for the mapped part "
            f"only: {some_of(list(names[partial]))}."
        )
