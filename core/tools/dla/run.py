"""The dla tool's job: the standard simulation, a source layer, and the order of arrival."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...compute.ensemble import Ensemble
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.phrases import Phrase
from ...framework.tool import Returns
from ...io.grid.gridding import NOMINAL_CELL
from ...io.raster.band import RasterBand
from ...io.region import Region
from ...landscape import Landscape
from ...models.dla.model import SOURCE_LAYER, TOWNS_LAYER, Releases, town_weights
from ...models.dla.parameters import ONE_SEED
from ...models.protocol import Plan, Run
from ...report.page import Report
from ..common.arrival_order import ArrivalOrder
from ..common.default_runs import settle_runs
from ..common.growth_outputs import GrowthOutputs
from ..common.parameters import BLANK_SIZE, CELL_SIZE, RUNS, START_YEAR
from ..common.simulation import Simulation
from .declaration import ORDER, RELEASE, SOURCE


def grid_side(particles: int) -> int:
    """An odd side that holds the launch circle: the paper's radius of 250 at 10,000, scaled, with room for chance."""
    return 2 * math.ceil(310 * (particles / 10_000) ** 0.575 + 20) + 1


class DlaSimulation(Simulation):
    blank_demand = 9_999
    """With the seed, the paper's 10,000 cells."""

    def __init__(self, job: Job) -> None:
        super().__init__(job)
        settle_runs(job)
        self.releases = Releases()
        """Summed over the runs."""
        self._order: ArrivalOrder | None = None

    def load(self) -> tuple[Landscape, int | None]:
        land, year = super().load()
        grid = land.grid
        if abs(math.log(grid.cell_width / grid.cell_height)) > 0.1 or abs(grid.skew) > 0.1:
            self.feedback.warn(
                "The cells are not square on the ground. Walkers step from cell to cell, so the pattern is stretched "
                "as the cells are. For square cells, set CRS to a local one and give Cell size."
            )
        if self.region and (source := self.region.raster(SOURCE)):
            land = replace(land, layers={SOURCE_LAYER: _source_weights(self.region, source, land)})
        elif self._near_towns(land):
            land = replace(land, layers={TOWNS_LAYER: town_weights(land.urban)})
        return land, year

    def _near_towns(self, land: Landscape) -> bool:
        """Calibration releases walkers evenly, so a model file is run that way."""
        if self.job[RELEASE] == "auto":
            return not self.stored and int(np.count_nonzero(land.urban)) > 1
        return self.job[RELEASE] == "towns"

    def blank_size(self) -> int:
        job, request = self.job, self.request
        if size := job[BLANK_SIZE]:
            return size
        seed = Landscape.of(np.ones((1, 1), bool), job[CELL_SIZE] or NOMINAL_CELL)
        cells = (
            request.with_quota(seed, request.period(job[START_YEAR])).total if request.table else request.cells(seed)
        )
        return grid_side(self.blank_demand if cells is None else cells)

    def plan(self, land: Landscape, year: int | None) -> Plan:
        self.job.settle(ONE_SEED, np.count_nonzero(land.urban) == 1)
        if self.job.wants(ORDER):
            self._order = ArrivalOrder(land)
        return super().plan(land, year)

    def observe(self, run: Run) -> None:
        self.releases.add(run.state)
        if self._order:
            self._order.add(run)

    def finish(self, ensemble: Ensemble, outputs: GrowthOutputs, report: Report | None) -> Returns:
        self._explain_releases(sum(ensemble.built), (ensemble.plan.total or 0) > outputs.built, ensemble.land)
        if self._order:
            self._order.write(ensemble, outputs)
        return {}

    def _explain_releases(self, built: int, short: bool, land: Landscape) -> None:
        releases, feedback, source = self.releases, self.feedback, self.job[SOURCE]
        if short:
            feedback.info("Growth stopped because nothing reachable is left: any open land lies behind barriers.")
        if not built:
            return
        if releases.circle == built:
            feedback.assume("Walkers were released on a circle round the one urban cell, as in the paper.")
        elif releases.circle:
            remedy = "" if self.region else " For the paper's model throughout, raise or clear Blank grid size (SIZE)."
            feedback.warn(
                f"The launch circle met a barrier or the edge after {releases.circle / self.job[RUNS]:,.0f} cells. "
                f"Later walkers were released all over the map.{remedy}"
            )
        elif TOWNS_LAYER in land.layers:
            feedback.assume(
                "Walkers were released near urban land, most where there is most of it. To release them all over the "
                "open land, set Release of walkers (RELEASE) to even."
            )
        else:
            where = "as the source layer weights it" if source else "evenly"
            feedback.assume(f"Walkers were released over the open land that urban land can reach, {where}.")
        if source and releases.unsourced:
            feedback.warn(
                f"{source.name} had no open, reachable cell left for {releases.unsourced / built:.1%} of "
                "the walkers, so those were released evenly. To avoid that, give more land a weight above 0."
            )
        if releases.led > 0.005 * built:
            feedback.warn(
                f"{releases.led / built:.1%} of the walkers did not find urban land among the barriers, and were led "
                "to it by the shortest way, which can draw straight lines. A smaller Study area or a larger Cell size "
                "makes that rarer."
            )


def _source_weights(region: Region, layer: RasterBand, land: Landscape) -> Array:
    weights = region.surface(layer)
    region.warn_uncovered(layer.name, np.isnan(weights) & land.valid, land.valid, Phrase("No walker starts there."))
    weights[np.isnan(weights) | ~land.valid] = 0
    if weights.min() < 0 or not np.isfinite(weights.max()):
        raise UserError(
            f"{layer.name} holds values from {weights.min():g} to {weights.max():g}, but Source of walkers (SOURCE) "
            "takes finite weights of 0 or more. Correct them, or mark them as no-data."
        )
    if not weights[land.buildable()].any():
        raise UserError(
            f"{layer.name} has no value above 0 on open land, so no walker could start. Check its extent and values, "
            "or clear Source of walkers (SOURCE)."
        )
    return weights


def run(job: Job) -> Returns:
    return DlaSimulation(job).run()
