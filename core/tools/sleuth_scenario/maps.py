"""The maps of a scenario file's test or prediction."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...compute.ensemble import Ensemble, Wanted
from ...compute.experiment import Experiment
from ...framework.job import Job
from ...framework.tool import Output
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...io.outputs.writing import masked
from ...models.protocol import Plan, Run
from ...models.sleuth.land_cover import CoverClass, CoverVotes
from ..common.growth_outputs import GrowthOutputs
from ..common.outputs import write_raster
from ..common.parameters import PROBABILITY, RESULT, YEAR
from ..sleuth.outputs import write_cover, write_growth_types
from .declaration import OUTPUT_FOLDER


class _FolderOutputs(GrowthOutputs):
    """Each output is a file of its own name in OUTPUT_FOLDER."""

    def write_map(self, output: Output, what: str, values: Array, style: Style, year: int | None = None) -> None:
        """With a `year`, the map is of that earlier one."""
        file = OUTPUT_FOLDER.member(f"{output.name.lower()}{f'_{year}' if year else ''}.tif")
        year = year or self.end
        write_raster(self.job, file, f"{self.title} {what} {year}", self.land.grid, values, style, year, output)

    def write_growth(self) -> None:
        self.write_map(YEAR, "year built", *self._year())
        self.write_map(RESULT, "result", *self._result())
        self.write_map(PROBABILITY, "probability", *self._probability())


class ScenarioMaps:
    """`years` are the earlier years that get a probability map of their own."""

    def __init__(
        self,
        experiment: Experiment,
        plan: Plan,
        runs: int,
        years: Sequence[int],
        classes: Sequence[CoverClass],
        growth_types: bool,
    ) -> None:
        self.land, self._classes = experiment.land, classes
        self.ensemble = Ensemble(experiment, plan, Wanted(labels=growth_types))
        self._built_by = {year: np.zeros(self.land.grid.size, np.min_scalar_type(runs)) for year in years}
        self._votes = CoverVotes(len(classes), self.land.grid.shape, runs) if classes else None

    def add(self, run: Run) -> None:
        self.ensemble.add(run, None)
        for year, count in self._built_by.items():
            count[run.cells[: run.ends[self.ensemble.plan.years.index(year)]]] += 1
        if self._votes:
            self._votes.add(run.state)

    def write(self, job: Job, background: Array | None) -> None:
        """From the bottom layer up."""
        land, ensemble = self.land, self.ensemble
        outputs = _FolderOutputs.of(job, "SLEUTH", ensemble, None, True)
        if background is not None:
            style = styles.ramp("Background", 0, 255, (styles.GREY, "#ffffff"), whole=True)
            file = OUTPUT_FOLDER.member("background.tif")
            write_raster(job, file, "Background", land.grid, background.astype("int16"), style)
        if self._votes:
            write_cover(outputs, self._classes, self._votes)
        if ensemble.wanted.labels:
            write_growth_types(outputs, ensemble)
        for year, count in self._built_by.items():
            share = masked(count.reshape(land.grid.shape) / np.float32(len(ensemble.built)), ~land.urban, "float32")
            style = styles.probability(f"Chance of being built by {year}")
            outputs.write_map(PROBABILITY, "probability", share, style, year)
        outputs.write_growth()
