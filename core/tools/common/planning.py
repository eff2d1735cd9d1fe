"""From a job's years and amounts to a Plan."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.job import Job
from ...io.tables.demand import DemandTable
from ...landscape import Landscape
from ...models.protocol import Plan

DEFAULT_YEARS = 20
UNDATED_STEPS = 10


def stated_amount(job: Job) -> str | None:
    """Which of the ways to state the amount of growth was used."""
    given = [name for name in ("NEW_CELLS", "NEW_AREA", "DEMAND") if job.get(name) is not None]
    if len(given) > 1:
        raise UserError(f"{' and '.join(given)} each state the amount of growth. Keep one of them.")
    return given[0] if given else None


def open_cell_km2(land: Landscape) -> float:
    """The area of a cell near the city, where a projection's scale varies over the grid."""
    cells = np.count_nonzero(land.urban)
    return land.grid.area_km2(land.urban) / cells if cells and len(land.grid.row_scales) > 1 else land.grid.cell_km2


def stated_cells(job: Job, land: Landscape) -> int | None:
    return job.get("NEW_CELLS") if job.get("NEW_AREA") is None else round(job["NEW_AREA"] / open_cell_km2(land))


def demand_table(job: Job) -> DemandTable | None:
    if stated_amount(job) != "DEMAND":
        return None
    return DemandTable(job["DEMAND"], job.get("LAND_PER_HEAD"), job.feedback)


def dated_plan(job: Job, land: Landscape, start: int | None) -> Plan:
    """A step a year to END_YEAR, with the quota that the job states, if any."""
    table = demand_table(job)
    return with_stated_quota(job, land, period(job, start, table), table)


def period(job: Job, start: int | None, table: DemandTable | None) -> Plan:
    end = job.get("END_YEAR")
    if start is None:
        raise UserError("The date of the urban map is not known. Give Start year (START_YEAR).")
    if end is None:
        end = start + DEFAULT_YEARS if table is None else max(int(table.years.max()), start + 1)
        job.feedback.assume(f"The end year is {end}.")
    if end <= start:
        raise UserError(f"End year (END_YEAR) is {end}, which is not after the start, {start}. Choose a later one.")
    return Plan(start, end - start)


def with_stated_quota(job: Job, land: Landscape, plan: Plan, table: DemandTable | None) -> Plan:
    if table is None:
        cells = stated_cells(job, land)
        return plan if cells is None else Plan.even(plan.start_year, plan.steps, cells)
    if table.zones is not None:
        raise UserError(
            f"{table.name} gives demand by zone. Use suitability or forecast with Demand zones, or remove that column."
        )
    return replace(plan, quota=table_quota(table, plan, int(np.count_nonzero(land.urban)), open_cell_km2(land)))


def table_quota(table: DemandTable, plan: Plan, urban: int, cell_km2: float, rows: list[int] | None = None) -> Array:
    demand, end = table.demand(plan.start_year, urban, cell_km2, rows), plan.years[-1]
    if end > demand.years[-1]:
        raise UserError(f"{table.name} ends in {demand.years[-1]}, before End year, {end}. Add a row, or end earlier.")
    return demand.quota(plan.years)
