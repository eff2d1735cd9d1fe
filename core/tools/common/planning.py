"""From a job's years and amounts to a Plan."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.job import Job
from ...io.tables.demand import Demand, DemandTable
from ...io.tables.demand_layout import DemandOptions
from ...landscape import Landscape
from ...models.protocol import Plan
from .parameters import (
    DEMAND,
    DEMAND_TOTALS,
    DEMAND_UNIT,
    END_YEAR,
    LAND_PER_HEAD,
    NEW_AREA,
    NEW_CELLS,
    TABLE_ENCODING,
    TABLE_PART,
)
from .people_parameters import HOUSEHOLD_SIZE

DEFAULT_YEARS = 20
UNDATED_STEPS = 10


@dataclass(frozen=True)
class GrowthRequest:
    """What the user said of how long and how much to grow. At most one amount is set."""

    end_year: int | None
    new_cells: int | None
    new_km2: float | None
    table: DemandTable | None
    stated_by: str | None
    """The name of the parameter that states the amount, if any does."""
    feedback: Feedback

    @classmethod
    def of(cls, job: Job, table: bool = True) -> GrowthRequest:
        """Without `table`, the job's demand table is of something else."""
        given = [parameter.name for parameter in (NEW_CELLS, NEW_AREA, *[DEMAND] * table) if job.listed(parameter)]
        if len(given) > 1:
            raise UserError(f"{' and '.join(given)} each state the amount of growth. Keep one of them.")
        path = job.get(DEMAND) if table else None
        options = DemandOptions(
            job.get(LAND_PER_HEAD),
            job.get(DEMAND_UNIT) or "auto",
            job.get(DEMAND_TOTALS) or "auto",
            job.get(TABLE_ENCODING),
            job.get(HOUSEHOLD_SIZE),
            *map(job.get, TABLE_PART),
        )
        read = DemandTable(path, options, job.feedback) if path else None
        return cls(
            job.get(END_YEAR), job.get(NEW_CELLS), job.get(NEW_AREA), read, next(iter(given), None), job.feedback
        )

    def cells(self, land: Landscape) -> int | None:
        """The total, if it was stated as an area or as cells."""
        return self.new_cells if self.new_km2 is None else round(self.new_km2 / open_cell_km2(land))

    def period(self, start: int | None) -> Plan:
        """A step a year to the end year, with no quota."""
        end, table = self.end_year, self.table
        if start is None:
            raise UserError("The date of the urban map is not known. Give Start year (START_YEAR).")
        if end is None:
            end = start + DEFAULT_YEARS if table is None else max(int(table.years.max()), start + 1)
            self.feedback.assume(f"The end year is {end}.")
        if end <= start:
            raise UserError(f"End year (END_YEAR) is {end}, which is not after the start, {start}. Choose a later one.")
        return Plan(start, end - start)

    def with_quota(self, land: Landscape, plan: Plan) -> Plan:
        """The plan with the stated amount, if there is one."""
        table, cells = self.table, self.cells(land)
        if table is None:
            return plan if cells is None else Plan.even(plan.start_year, plan.steps, cells)
        if not table.is_for_one_place():
            raise table.ask_for_row()
        demand = table_demand(table, plan, int(np.count_nonzero(land.urban)), open_cell_km2(land))
        if demand.mismatch:
            table.warn_of_mismatch(demand.mismatch)
        return replace(plan, quota=demand.quota(plan.years))


def open_cell_km2(land: Landscape) -> float:
    """The area of a cell near the city, where a projection's scale varies over the grid."""
    cells = np.count_nonzero(land.urban)
    return land.grid.area_km2(land.urban) / cells if cells and len(land.grid.row_scales) > 1 else land.grid.cell_km2


def table_demand(table: DemandTable, plan: Plan, urban: int, cell_km2: float, rows: list[int] | None = None) -> Demand:
    """What these `rows` of a table ask for, to the end of the plan, where `urban` cells stand at first."""
    demand = table.demand(plan.start_year, urban, cell_km2, rows)
    table.check_reaches(int(demand.years[-1]), plan)
    return demand
