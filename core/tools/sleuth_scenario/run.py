"""The sleuth_scenario tool's job: the three modes of SLEUTH's reference program."""

from __future__ import annotations

import csv
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from itertools import islice
from typing import Any, TextIO

from ...arrays import Array
from ...calibration import comparison
from ...calibration.growth import comparison_of
from ...calibration.scores import fractional_differences, sleuth_scores
from ...compute.ensemble import Moments
from ...compute.executors import open_executor, worker_count
from ...compute.experiment import Experiment
from ...framework.errors import UserError
from ...framework.job import Job
from ...landscape import History
from ...models.protocol import Plan
from ...models.sleuth.land_cover import BYTES_PER_CELL_AND_WORKER, CoverClass, SleuthWithCover
from ...models.sleuth.model import Sleuth
from ...models.sleuth.parameters import SPEC
from ...models.sleuth.years import COEFFICIENTS
from . import logs as logs
from .inputs import Pictures
from .maps import ScenarioMaps
from .scenario_file import LOG_SWITCHES, Scenario
from .sweep import COLUMNS, Record, Sweep

_SCORE_TABLE = "control_stats.csv"
_MORE_SCORES = ("osm", "area_fractional", "edges_fractional", "clusters_fractional")
_SIGNS_OF_THE_REFERENCE = ("LOG_0", "memory.log", "restart_file.data0")


class ScenarioJob:
    def __init__(self, job: Job) -> None:
        self.job, self.feedback, self.mode = job, job.feedback, job["MODE"]
        self.folder = job.outputs.paths["OUTPUT_FOLDER"]
        for name in _SIGNS_OF_THE_REFERENCE:
            if (self.folder / name).exists():
                raise UserError(
                    f"{self.folder} holds results of the SLEUTH program ({name}), whose logs would be replaced. Choose "
                    "another Output folder (OUTPUT_FOLDER)."
                )
        self.scenario = scenario = Scenario(job["SCENARIO"], self.feedback)
        values, ranges, runs = scenario.constants(SPEC.defaults), scenario.coefficients(self.mode), scenario.runs()
        self.log_names = [name for name, key in LOG_SWITCHES.items() if scenario.switch(key, True)]
        self.pictures = Pictures(job, scenario, self._bytes_per_cell())
        history = self.pictures.history()
        plan = self._prediction(history) if self.mode == "predict" else self._past(history)
        self.classes: Sequence[CoverClass] = ()
        self.experiment, values = self._experiment(history, plan, values)
        self.years = plan.years if self.mode == "predict" else history.years[1:]
        keep = logs.COEFFICIENT in self.log_names, self.mode != "calibrate"
        self.sweep = Sweep(values, ranges, plan, runs, scenario.seed(), *keep)
        self.maps: ScenarioMaps | None = None
        if self.mode != "calibrate":
            earlier = [year for year in self.years[:-1] if self.mode == "test" or year % 10 == 0][-20:]
            growth_types = scenario.switch("VIEW_GROWTH_TYPES", False)
            self.maps = ScenarioMaps(self.experiment, plan, runs, earlier, self.classes, growth_types)

    def _bytes_per_cell(self) -> int:
        classes = len(self.scenario.all("LANDUSE_CLASS")) if self.scenario.all("LANDUSE_DATA") else 0
        per_worker = SPEC.bytes_per_cell_and_worker + BYTES_PER_CELL_AND_WORKER * bool(classes)
        return SPEC.bytes_per_cell + 2 * classes + worker_count(self.job["WORKERS"]) * per_worker

    def _past(self, history: History) -> Plan:
        name = self.scenario.name
        if len(history) < 2:
            raise UserError(f"{name} has one urban map, and {self.mode} mode needs two or more. Add URBAN_DATA lines.")
        if len(history) < 4:
            self.feedback.warn(
                f"{name} has {len(history)} urban maps. The r² scores, Product and OSM mean nothing with fewer than "
                f"four: use Compare, Leesalee and the fractional differences in {_SCORE_TABLE}."
            )
        return Plan(history.years[0], history.years[-1] - history.years[0])

    def _prediction(self, history: History) -> Plan:
        """From the latest map that is not after the start date, and from that map's own year."""
        start, stop = self.scenario.year("PREDICTION_START_DATE"), self.scenario.year("PREDICTION_STOP_DATE")
        if stop <= start:
            raise UserError(f"PREDICTION_STOP_DATE is {stop}, which is not after the start, {start}. Make it later.")
        if start < history.years[0]:
            raise UserError(
                f"PREDICTION_START_DATE is {start}, before the first urban map, of {history.years[0]}. Make it the "
                "year of a map."
            )
        year = max(year for year in history.years if year <= start)
        if year != start:
            self.feedback.warn(
                f"There is no urban map of {start} (PREDICTION_START_DATE), so growth starts from {year}."
            )
        return Plan(year, stop - year)

    def _experiment(self, history: History, plan: Plan, values: dict[str, Any]) -> tuple[Experiment, dict[str, Any]]:
        land = self.pictures.landscape(history.maps[history.years.index(plan.start_year)])
        observed = None if self.mode == "predict" else history
        found = self.pictures.land_cover()
        if found is None:
            return Experiment(Sleuth, land, observed), values
        cover, (first, second) = found
        self.classes = cover.classes
        if second != history.years[-1]:
            self.feedback.warn(
                f"The second land-use map is of {second}, but the last urban map of {history.years[-1]}. They should "
                "agree: Fmatch and predictions take them to be of one date."
            )
        recent = self.mode == "predict" and plan.start_year >= min(second, history.years[-1])
        self.feedback.assume(f"Land use starts as the map of {second if recent else first}.")
        land, values = cover.attach(land, values, cover.second if recent else cover.first, 0 if recent else first)
        return Experiment(SleuthWithCover, land, observed), values

    def run(self) -> dict[str, Any]:
        job, sweep, plan = self.job, self.sweep, self.sweep.plan
        job.heading = f"SLEUTH {self.mode} {plan.start_year}-{plan.years[-1]}"
        names = self.log_names + [logs.CONTROL, _SCORE_TABLE] * (self.mode != "predict")
        self._explain(names)
        numbers: dict[str, Any] = {"COMBINATIONS": sweep.size}
        with ExitStack() as stack:
            stack.enter_context(self.feedback.stage(0.02, 0.95))
            files = {
                name: stack.enter_context(
                    open(job.outputs.path(f"OUTPUT_FOLDER/{name}"), "w", encoding="ascii", newline="")
                )
                for name in names
            }
            executor = stack.enter_context(
                open_executor(self.experiment, job["WORKERS"], job["SCHEDULER"], self.feedback)
            )
            log, records = (
                logs.Logs({name: files[name] for name in files if name != _SCORE_TABLE}),
                sweep.records(executor),
            )
            if self.mode == "predict":
                self._log_set(log, 0, records)
            else:
                numbers.update(self._score_sweep(log, records, files[_SCORE_TABLE]))
        if self.maps:
            self.maps.write(job, self.pictures.background())
            numbers["BUILT_CELLS"] = self.maps.ensemble.mean_built
        folder = job.outputs.paths["OUTPUT_FOLDER"]
        earlier = [file for kind in ("*.tif", "*.log") for file in sorted(folder.glob(kind))]
        if stale := [file.name for file in earlier if file.name not in names and str(file) not in job.outputs.titles]:
            self.feedback.warn(f"{folder.name} also holds files from another run: {', '.join(stale)}.")
        return numbers

    def _explain(self, names: list[str]) -> None:
        sweep = self.sweep
        sets = "one set" if sweep.size == 1 else f"{sweep.size:,} sets"
        self.feedback.info(f"{self.job.heading}: {sets} of coefficients, with {sweep.runs:,} runs a set.")
        for name in (name for name in LOG_SWITCHES if name not in names):
            self.feedback.info(f"{name} is not written, as {LOG_SWITCHES[name]} is no.")
        if stale := [
            name for name in (*LOG_SWITCHES, logs.CONTROL) if name not in names and (self.folder / name).exists()
        ]:
            self.feedback.warn(f"{self.folder} still holds an earlier job's {', '.join(stale)}.")

    def _score_sweep(self, log: logs.Logs, records: Iterator[Record], file: TextIO) -> dict[str, Any]:
        """Log and score every set, and return the numbers of the one with the highest OSM."""
        table = csv.writer(file, lineterminator="\n")
        table.writerow(("run", *COEFFICIENTS, *logs.SCORES, *_MORE_SCORES))
        best: dict[str, Any] = {}
        for index, start in enumerate(self.sweep.sets()):
            mean, fmatch = self._log_set(log, index, islice(records, self.sweep.runs))
            scores = self._scores(mean, fmatch)
            log.control(index, scores, start)
            table.writerow((index, *start, *(f"{scores[name]:.8g}" for name in (*logs.SCORES, *_MORE_SCORES))))
            if self.sweep.size == 1 or scores["osm"] > best.get("OSM", 0):
                last = [int(mean[-1, COLUMNS.index(name)] + 0.5) for name in COEFFICIENTS]
                best = {"BEST": _listed(start), "BEST_FIT": _listed(last), "OSM": scores["osm"]}
                best["PRODUCT"] = scores["product"]
        if best:
            self.feedback.info(
                f"The highest OSM is {best['OSM']:.5f}, for {best['BEST']}, which self-modification takes to "
                f"{best['BEST_FIT']} (diffusion, breed, spread, slope, road)."
            )
        else:
            self.feedback.warn(f"OSM is 0 for every set, so none is named the best. Choose by {_SCORE_TABLE}.")
        return best

    def _log_set(self, log: logs.Logs, index: int, records: Iterator[Record]) -> tuple[Array, float]:
        """The mean table and mean Fmatch of one set's runs."""
        table, fmatch = Moments(), Moments()
        for iteration, record in enumerate(records):
            table.add(record.table)
            fmatch.add(record.fmatch)
            if record.coefficients is not None:
                log.coefficients(index, iteration, self.sweep.plan.years, record.coefficients)
            if self.maps and record.run:
                self.maps.add(record.run)
        log.statistics(logs.AVERAGE, index, self.years, table.mean, COLUMNS)
        log.statistics(logs.DEVIATION, index, self.years, table.sd, COLUMNS)
        return table.mean, fmatch.mean

    def _scores(self, mean: Array, fmatch: float) -> dict[str, float]:
        observed, simulated = comparison_of(self.experiment).observed, mean[:, : len(comparison.COLUMNS)]
        scores = {**sleuth_scores(observed, simulated), "fmatch": fmatch}
        if self.classes:
            scores["product"] *= fmatch
        differences = fractional_differences(observed, simulated)
        return {**scores, **{f"{name}_fractional": values[-1] for name, values in differences.items()}}


def _listed(coefficients: Sequence[int]) -> str:
    return ",".join(map(str, coefficients))


def run(job: Job) -> dict[str, Any]:
    return ScenarioJob(job).run()
