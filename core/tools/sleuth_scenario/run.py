"""The sleuth_scenario tool's job: the modes of SLEUTH's reference program."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from ...compute.computing import Computing
from ...compute.executors import worker_count
from ...compute.experiment import Experiment
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.job import Job
from ...framework.tool import Returns
from ...framework.values import Values
from ...landscape import History
from ...models.protocol import Plan
from ...models.sleuth.land_cover import BYTES_PER_CELL_AND_WORKER, CoverClass, SleuthWithCover
from ...models.sleuth.model import Sleuth
from ...models.sleuth.parameters import SPEC
from ..common.parameters import SCHEDULER, WORKERS
from . import logs as logs
from .declaration import BUILT_CELLS, COMBINATIONS, MODE, OUTPUT_FOLDER, SCENARIO
from .inputs import Pictures
from .maps import ScenarioMaps
from .restarting import resumed
from .scenario_file import LOG_SWITCHES, ScenarioFile
from .scoring import Scorer
from .sweep import Sweep

_SIGNS_OF_THE_REFERENCE = ("LOG_0", "memory.log", "restart_file.data0")


def run(job: Job) -> Returns:
    mode = "calibrate" if job[MODE] == "restart" else job[MODE]
    folder, feedback = job.outputs.paths[OUTPUT_FOLDER.name], job.feedback
    _spare_the_references_results(folder)
    scenario = ScenarioFile(job.listed(SCENARIO)[0], feedback)
    values, ranges, runs = scenario.constants(), scenario.coefficients(mode), scenario.runs()
    names = [name for name, key in LOG_SWITCHES.items() if scenario.switch(key, True)]
    names += [logs.CONTROL, logs.SCORE_TABLE] * (mode != "predict")

    pictures = Pictures(scenario, _bytes_per_cell(scenario, job[WORKERS]), job.outputs.protect)
    history = pictures.history()
    plan = _prediction(scenario, history) if mode == "predict" else _past(scenario, history, mode)
    experiment, values, classes = _experiment(pictures, history, plan, values, mode == "predict")
    years = plan.years if mode == "predict" else history.years[1:]
    sweep = Sweep(values, ranges, plan, runs, scenario.seed(), logs.COEFFICIENT in names, mode != "calibrate")
    maps = None
    if mode != "calibrate":
        earlier = [year for year in years[:-1] if mode == "test" or year % 10 == 0][-20:]
        maps = ScenarioMaps(experiment, plan, runs, earlier, classes, scenario.switch("VIEW_GROWTH_TYPES", False))

    job.heading = f"SLEUTH {mode} {plan.start_year}-{plan.years[-1]}"
    sets = "one set" if sweep.size == 1 else f"{sweep.size:,} sets"
    feedback.info(f"{job.heading}: {sets} of coefficients, with {runs:,} runs a set.")
    _explain_missing_logs(names, folder, feedback)
    numbers: Returns = {COMBINATIONS: sweep.size}
    with feedback.stage(0.02, 0.95), ExitStack() as stack:
        paths = {name: job.path(OUTPUT_FOLDER.member(name)) for name in names}
        files = {name: stack.enter_context(open(paths[name], "w", encoding="ascii", newline="")) for name in names}
        written, restart = logs.Logs(files, keep=mode == "calibrate"), None
        if mode == "calibrate":
            restart = stack.enter_context(resumed(job, sweep, experiment, classes, written))
            sweep = replace(sweep, skipped=restart.done)
        executor = stack.enter_context(Computing(sweep.seed, job[WORKERS], job[SCHEDULER], feedback).open(experiment))
        scorer = Scorer(sweep, experiment, written, years, maps, bool(classes))
        if mode == "predict":
            scorer.log_set(0, sweep.measured_runs(executor))
        else:
            numbers.update(scorer.score_sets(sweep.measured_runs(executor), feedback, restart))

    if maps:
        maps.write(job, pictures.background())
        numbers[BUILT_CELLS] = maps.ensemble.mean_built
    present = [file for kind in ("*.tif", "*.log") for file in sorted(folder.glob(kind))]
    if stale := [file.name for file in present if file.name not in names and str(file) not in job.outputs.titles]:
        feedback.warn(f"{folder.name} also holds files from another run: {', '.join(stale)}.")
    return numbers


def _spare_the_references_results(folder: Path) -> None:
    for name in _SIGNS_OF_THE_REFERENCE:
        if (folder / name).exists():
            raise UserError(
                f"{folder} holds results of the SLEUTH program ({name}), whose logs would be replaced. Choose "
                "another Output folder (OUTPUT_FOLDER). To finish a sweep that it began, run the whole again with the "
                "Mode calibrate."
            )


def _bytes_per_cell(scenario: ScenarioFile, workers: int | None) -> int:
    classes = len(scenario.all("LANDUSE_CLASS")) if scenario.all("LANDUSE_DATA") else 0
    per_worker = SPEC.bytes_per_cell_and_worker + BYTES_PER_CELL_AND_WORKER * bool(classes)
    return SPEC.bytes_per_cell + 2 * classes + worker_count(workers) * per_worker


def _past(scenario: ScenarioFile, history: History, mode: str) -> Plan:
    name = scenario.name
    if len(history) < 2:
        raise UserError(f"{name} has one urban map, and {mode} mode needs two or more. Add URBAN_DATA lines.")
    if len(history) < 4:
        scenario.feedback.warn(
            f"{name} has {len(history)} urban maps. The r² scores, Product and OSM mean nothing with fewer than "
            f"four: use Compare, Leesalee and the fractional differences in {logs.SCORE_TABLE}."
        )
    return Plan(history.years[0], history.years[-1] - history.years[0])


def _prediction(scenario: ScenarioFile, history: History) -> Plan:
    """From the latest map that is not after the start date, and from that map's own year."""
    start, stop = scenario.year("PREDICTION_START_DATE"), scenario.year("PREDICTION_STOP_DATE")
    if stop <= start:
        raise UserError(f"PREDICTION_STOP_DATE is {stop}, which is not after the start, {start}. Make it later.")
    if start < history.years[0]:
        raise UserError(
            f"PREDICTION_START_DATE is {start}, before the first urban map, of {history.years[0]}. Make it the "
            "year of a map."
        )
    year = max(year for year in history.years if year <= start)
    if year != start:
        scenario.feedback.warn(
            f"There is no urban map of {start} (PREDICTION_START_DATE), so growth starts from {year}."
        )
    return Plan(year, stop - year)


def _experiment(
    pictures: Pictures, history: History, plan: Plan, values: Values, predict: bool
) -> tuple[Experiment, Values, Sequence[CoverClass]]:
    """With land cover, if the scenario has any, in the model, its values and the classes."""
    land = pictures.landscape(history.maps[history.years.index(plan.start_year)])
    observed, found = None if predict else history, pictures.land_cover()
    if found is None:
        return Experiment(Sleuth, land, observed), values, ()
    cover, (first, second) = found
    if second != history.years[-1]:
        pictures.feedback.warn(
            f"The second land-use map is of {second}, but the last urban map of {history.years[-1]}. They should "
            "agree: Fmatch and predictions take them to be of one date."
        )
    recent = predict and plan.start_year >= min(second, history.years[-1])
    pictures.feedback.assume(f"Land use starts as the map of {second if recent else first}.")
    land, values = cover.attach(land, values, cover.second if recent else cover.first, 0 if recent else first)
    return Experiment(SleuthWithCover, land, observed), values, cover.classes


def _explain_missing_logs(written: list[str], folder: Path, feedback: Feedback) -> None:
    for name in (name for name in LOG_SWITCHES if name not in written):
        feedback.info(f"{name} is not written, as {LOG_SWITCHES[name]} is no.")
    if stale := [name for name in (*LOG_SWITCHES, logs.CONTROL) if name not in written and (folder / name).exists()]:
        feedback.warn(f"{folder} still holds an earlier job's {', '.join(stale)}.")
