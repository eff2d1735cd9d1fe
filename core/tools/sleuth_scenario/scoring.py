"""From a sweep's runs to its logs, its scores and its best set of coefficients."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import cast

from ...arrays import Array
from ...calibration import comparison
from ...calibration.growth import comparison_of
from ...calibration.scores import fractional_differences, sleuth_scores
from ...compute.ensemble import Moments
from ...compute.experiment import Experiment
from ...framework.feedback import Feedback
from ...framework.tool import Returns
from ...io.outputs.restart_file import RestartFile
from ...models.sleuth.years import COEFFICIENT_SERIES
from .declaration import BEST, BEST_FIT, OSM, PRODUCT
from .logs import AVERAGE, DEVIATION, SCORE_TABLE, Logs
from .maps import ScenarioMaps
from .sweep import COLUMNS, MeasuredRun, Sweep

_OF_THE_BEST = (BEST, BEST_FIT, OSM, PRODUCT)


@dataclass(frozen=True)
class Scorer:
    """`years` are those of the rows of each run's table. The runs are also added to `maps`, if there are any."""

    sweep: Sweep
    experiment: Experiment
    logs: Logs
    years: Sequence[int]
    maps: ScenarioMaps | None
    has_cover: bool

    def score_sets(self, runs: Iterator[MeasuredRun], feedback: Feedback, restart: RestartFile | None) -> Returns:
        """Log and score every set, and return the numbers of the one with the highest OSM."""
        best: Returns = {
            item: restart.best[item.name] for item in _OF_THE_BEST if restart and item.name in restart.best
        }
        highest = cast(float, best.get(OSM, 0.0))
        for index, start in enumerate(self.sweep.sets(), self.sweep.skipped):
            mean, fmatch = self.log_set(index, islice(runs, self.sweep.runs))
            scores = self._scores(mean, fmatch)
            self.logs.control(index, scores, start)
            if self.sweep.size == 1 or scores["osm"] > highest:
                last, highest = [int(mean[-1, COLUMNS.index(name)] + 0.5) for name in COEFFICIENT_SERIES], scores["osm"]
                best = {BEST: _listed(start), BEST_FIT: _listed(last), OSM: highest, PRODUCT: scores["product"]}
            if restart:
                restart.add(self.logs.take_recent(), {item.name: value for item, value in best.items()})
        if best:
            feedback.info(
                f"The highest OSM is {highest:.5f}, for {best[BEST]}, which self-modification takes to "
                f"{best[BEST_FIT]} (diffusion, breed, spread, slope, road)."
            )
        else:
            feedback.warn(f"OSM is 0 for every set, so none is named the best. Choose by {SCORE_TABLE}.")
        return best

    def log_set(self, index: int, runs: Iterator[MeasuredRun]) -> tuple[Array, float]:
        """Log one set's runs, and return their mean table and mean Fmatch."""
        table, fmatch = Moments(), Moments()
        for iteration, measured in enumerate(runs):
            table.add(measured.table)
            fmatch.add(measured.fmatch)
            if measured.coefficients is not None:
                self.logs.coefficients(index, iteration, self.sweep.plan.years, measured.coefficients)
            if self.maps and measured.run:
                self.maps.add(measured.run)
        self.logs.statistics(AVERAGE, index, self.years, table.mean, COLUMNS)
        self.logs.statistics(DEVIATION, index, self.years, table.sd, COLUMNS)
        return table.mean, float(fmatch.mean)

    def _scores(self, mean: Array, fmatch: float) -> dict[str, float]:
        observed, simulated = comparison_of(self.experiment).observed, mean[:, : len(comparison.COLUMNS)]
        scores = {**sleuth_scores(observed, simulated), "fmatch": fmatch}
        if self.has_cover:
            scores["product"] *= fmatch
        differences = fractional_differences(observed, simulated)
        return {**scores, **{f"{name}_fractional": values[-1] for name, values in differences.items()}}


def _listed(coefficients: Sequence[int]) -> str:
    return ",".join(map(str, coefficients))
