"""The unwilling_neighbour tool's job: the standard simulation, and which land use goes where."""

from __future__ import annotations

import shutil
from dataclasses import replace
from functools import partial

import numpy as np

from ...arrays import Array, best
from ...compute.ensemble import Ensemble, Moments
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.tool import Returns
from ...io.grid.memory import check_fits
from ...io.outputs.writing import masked
from ...io.themes.urban import year_of
from ...landscape import ALWAYS, FORBIDDEN, Landscape
from ...models.land_parameters import ROAD_ATTRACTION
from ...models.protocol import Plan, Run
from ...models.unwilling_neighbour.model import ONE_USE, USE_LAYER, USES, apportion, level_count
from ...models.unwilling_neighbour.parameters import LEVELS, XI
from ...report.page import Report
from ..common.arrival_order import ArrivalOrder
from ..common.growth_outputs import GrowthOutputs
from ..common.open_defaults import settle_default
from ..common.order_output import ORDER
from ..common.outputs import write_table
from ..common.parameters import REPORT, RUNS, START_YEAR, TABLE_ENCODING
from ..common.planning import open_cell_km2
from ..common.region import JobRegion
from ..common.simulation import Simulation, memory_per_cell
from . import declaration as tool
from .declaration import CLASSES, EXAMPLE, EXAMPLE_FOLDER, INTERACTIONS, LAND_USE, START_USES, USE_FIELD, USE_STATISTICS
from .land_uses import EXAMPLE_INTERACTIONS, EXAMPLE_USES, NO_DATA, UseTable, read_interactions, read_use_map
from .report import describe_uses, use_style


class NeighbourSimulation(Simulation):
    def __init__(self, job: Job) -> None:
        super().__init__(job)
        classes, self.interactions = job[CLASSES], job[INTERACTIONS]
        if job[EXAMPLE]:
            if classes:
                raise UserError("Worked example (EXAMPLE) brings its own Land uses (CLASSES). Keep one of the two.")
            classes, self.interactions = str(EXAMPLE_USES), self.interactions or str(EXAMPLE_INTERACTIONS)
            self.feedback.assume("The example's land uses are an illustration, and were not fitted to any place.")
        self.table = UseTable(classes, self.feedback, job[TABLE_ENCODING]) if classes else None
        for parameter in (INTERACTIONS, START_USES):
            if job[parameter] and not self.table:
                raise UserError(f"{parameter.title} needs the table Land uses (CLASSES). Add that.")
        self.uses = ONE_USE
        self.year = job[START_YEAR]
        self.built = Moments()
        """New cells by step and growing use."""
        self.votes: Array | None = None
        """By growing use and cell, the runs that put it there."""
        self.order: ArrivalOrder | None = None
        self.cleared = 0
        """The urban cells of a map that were taken away, to start without a seed."""

    def load(self) -> tuple[Landscape, int | None]:
        land, self.year = super().load()
        return self._with_uses(self._unseeded(land), self._use_map()), self.year

    def blank(self) -> Landscape:
        """Any start without an urban layer."""
        if self.job[START_USES] is None:
            return self._with_uses(self._unseeded(super().blank()), None)
        self.region = region = JobRegion(self.job, memory_per_cell(self.job, self.spec), START_USES)
        (layer,) = region.opened(START_USES)
        if self.year is None and (year := year_of(layer)):
            self.year = year
            self.feedback.assume(f"The start year is {year}, from {layer.name}.")
        codes = np.asarray(self._use_map())
        valid = region.area & (codes != NO_DATA)
        return self._with_uses(region.study().around(np.zeros_like(valid), valid, self.year), codes)

    def _unseeded(self, land: Landscape) -> Landscape:
        """The land without its urban cells, if the job asks for that."""
        if not self.job[tool.NO_SEED] or self.job[START_USES]:
            return land
        if self.region:
            self.cleared = int(np.count_nonzero(land.urban))
            self.feedback.assume(f"To start without a seed, the map's {self.cleared:,} urban cells are taken as open.")
        if self.job[RUNS] > 1:
            self.feedback.warn(
                "Without a seed each run founds its city somewhere else, so the most probable cells are no one city. "
                f"To see a city, set {RUNS.title} to 1."
            )
        return replace(land, urban=np.zeros_like(land.urban))

    def _use_map(self) -> Array | None:
        if self.region is None or self.table is None or not (layer := self.region.layer(START_USES)):
            return None
        return read_use_map(self.region, layer, self.job[USE_FIELD], self.table)

    def _with_uses(self, land: Landscape, codes: Array | None) -> Landscape:
        """Settle the land uses, and give each urban or static cell its own."""
        table = self.table
        if table is None:
            return land
        self.values[USES] = self.uses = table.land_uses(open_cell_km2(land), self._interactions(land, table))
        growing = len(self.uses.growing)
        check_fits(land.grid, f"With {growing} growing uses, the map", growing * memory_per_cell(self.job, self.spec))
        codes = np.zeros(land.grid.shape, np.uint8) if codes is None else codes * (land.valid & (codes != NO_DATA))
        if unnamed := np.count_nonzero(land.urban & (codes == 0)):
            self.feedback.assume(f"Urban cells with no use of their own ({unnamed:,}) are {table.names[table.urban]}.")
            codes[land.urban & (codes == 0)] = table.urban + 1
        urban = land.urban | np.array([False, *(use.built and not use.roads for use in self.uses.uses)])[codes]
        resistance = np.where(
            (codes > 0) & ~urban, np.uint8(FORBIDDEN), 0 if land.resistance is None else land.resistance
        )
        land = replace(land, urban=urban, resistance=resistance.astype(np.uint8), layers={USE_LAYER: codes})
        if self.job.wants(LAND_USE, REPORT):
            self.votes = np.zeros((growing, land.grid.size), np.uint32)
        return self._with_highways(land)

    def _interactions(self, land: Landscape, table: UseTable) -> Array | None:
        if not self.interactions:
            self.feedback.assume("There is no table of interactions, so Repulsion applies between all built uses.")
            return None
        self.feedback.assume("The table of interactions replaces Repulsion. Pairs that it does not list have none.")
        levels = level_count(land.grid.shape, self.values)
        job = self.job
        read = partial(read_interactions, self.interactions, table, feedback=job.feedback, encoding=job[TABLE_ENCODING])
        xi = read(levels)
        if job.given(LEVELS):  # it only says what "all" means
            job.settle(tool.ALL_LEVELS, not np.array_equal(xi, read(0)))
        return xi

    def _with_highways(self, land: Landscape) -> Landscape:
        index = next((index for index, use in enumerate(self.uses.uses) if use.roads), None)
        if index is None or land.roads or (land.layers[USE_LAYER] == index + 1).any():
            return land
        name = self.uses.uses[index].name
        if self.region:
            self.feedback.warn(f"The use {name} takes its cells from Roads (ROADS), which is empty, so it has none.")
            return land
        self.feedback.assume(f"On the blank grid, {name} is two straight roads that cross near the middle.")
        roads, near = np.zeros(land.grid.shape, np.uint8), land.grid.shape[0] * 9 // 20
        roads[near] = roads[:, near] = 100
        return replace(land, roads=((ALWAYS, roads * ~land.urban),))

    def plan(self, land: Landscape, year: int | None) -> Plan:
        if self.uses.exact and self.request.stated_by:
            self.feedback.warn(
                f"{self.request.stated_by} sets the growth, so the land uses' amounts only share it out."
            )
        self.order = ArrivalOrder(land) if self.job.wants(ORDER) else None
        self._settle_own_values(land)
        self._settle_repulsion(land)
        return super().plan(land, self.year)

    def _settle_repulsion(self, land: Landscape) -> None:
        mapped = np.count_nonzero(land.urban) > 1 and not self.stored and not self.interactions
        reason = f"builders on a real map seek the towns, where the paper's {XI.default} sends them to lone hamlets"
        self.values[XI] = settle_default(self.job, XI, tool.XI_ON_MAPS if mapped else None, reason)

    def _settle_own_values(self, land: Landscape) -> None:
        job, growing = self.job, [self.uses.uses[index].own_values for index in self.uses.growing]
        for parameter, finding in tool.LEFT_TO_THE_TOOL.items():
            job.settle(finding, any(parameter.name not in values for values in growing))
        job.settle(tool.HIGHWAYS, land.roads)
        job.settle(tool.ROADS_ATTRACT, land.roads and any(self.values.updated(v)[ROAD_ATTRACTION] for v in growing))

    def default_plan(self, land: Landscape, period: Plan) -> Plan:
        if self.uses.exact:
            return Plan.even(period.start_year, period.steps, int(sum(use.demand for use in self.uses.uses)))
        if not self.cleared:
            return super().default_plan(land, period)
        self.feedback.assume("No amount of growth was given, so as many cells are built as the map had.")
        return Plan.even(period.start_year, period.steps, self.cleared)

    def observe(self, run: Run) -> None:
        if self.order:
            self.order.add(run)
        events = [np.flatnonzero(run.labels == index) for index in self.uses.growing]
        self.built.add(np.column_stack([np.searchsorted(own, run.ends) for own in events]))
        for votes, own in zip(() if self.votes is None else self.votes, events):
            votes[run.cells[own]] += 1

    def _likeliest_uses(self, cells: Array) -> Array:
        """Give each use its share of the new cells, the rarest choosing first. A plain vote would wipe it out."""
        codes = np.ones(len(cells), np.uint8)
        if self.votes is None or not len(cells):
            return codes
        votes = self.votes[:, cells]
        counts, free = apportion(self.built.mean[-1], len(cells)), np.arange(len(cells))
        for use in np.argsort(counts, kind="stable"):
            chosen = best(free, votes[use, free] / votes[:, free].sum(axis=0), counts[use])
            codes[chosen] = self.uses.growing[use] + 1
            free = np.setdiff1d(free, chosen, assume_unique=True)
        return codes

    def _start_codes(self, land: Landscape, year: int) -> Array:
        codes = land.layers.get(USE_LAYER, land.urban).astype(np.uint8)
        for index, use in enumerate(self.uses.uses):
            if use.roads:
                codes[(land.roads_in(year) > 0) & (codes == 0)] = index + 1
        return codes

    def finish(self, ensemble: Ensemble, outputs: GrowthOutputs, report: Report | None) -> Returns:
        job, land, names = self.job, ensemble.land, [use.name for use in self.uses.uses]
        growing, mean, sd = [names[index] for index in self.uses.growing], self.built.mean, self.built.sd
        rows = (
            (year, name, mean[step, k], sd[step, k], mean[step, k] * open_cell_km2(land))
            for step, year in enumerate(ensemble.plan.years)
            for k, name in enumerate(growing)
        )
        write_table(job, USE_STATISTICS, ("year", "use", "new_cells", "sd", "new_area_km2"), rows)
        if self.order:
            self.order.write(ensemble, outputs)
        for path in (EXAMPLE_USES, EXAMPLE_INTERACTIONS) if job.wants(EXAMPLE_FOLDER) else ():
            shutil.copyfile(path, job.path(EXAMPLE_FOLDER.member(path.name)))
        if not job.wants(LAND_USE) and not (report and self.table):
            return {}
        codes = self._start_codes(land, outputs.end)
        codes.ravel()[outputs.cells] = self._likeliest_uses(outputs.cells)
        layer = masked(codes, land.valid, "uint8"), use_style(self.uses)
        outputs.write_map(LAND_USE, "land use", *layer)
        if report and self.table:
            describe_uses(report, land, self.uses, layer, mean[-1], sd[-1])
        return {}


def run(job: Job) -> Returns:
    return NeighbourSimulation(job).run()
