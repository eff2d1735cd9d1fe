"""The calibrate tool's job."""

from __future__ import annotations

from pathlib import Path

from ...calibration import searches
from ...calibration.space import Space
from ...calibration.trials import Trial, Trials
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.tool import Fitting, ModelSpec, Returns
from ...io.outputs.checkpoint import Checkpoint, fingerprint
from ...landscape import History, Landscape
from ...models.heights.parameters import SPEC as HEIGHTS_MODEL
from ...models.suitability.parameters import SPEC as SUITABILITY
from ...report.page import Report
from ...study.dates import LANDSCAPE
from .. import find_model
from ..common.learning import DRIVERS, LAND_COVER
from ..common.outputs import write_model_file, write_table
from ..common.parameters import REPORT, RUNS, SEED, URBAN
from ..common.region import JobRegion
from ..common.simulation import computing_of, memory_per_cell
from ..heights.inputs import HEIGHTS, IN_METRES
from ..heights.reading import HeightOptions, height_region, read_heights
from ..suitability.run import write_learned
from . import declaration as tool
from .calibration import Calibration
from .gravity import GravityCalibration
from .growth import GrowthCalibration
from .heights import HeightsCalibration

_OWN_LAYERS = ((HEIGHTS, HEIGHTS_MODEL), (DRIVERS, SUITABILITY), (LAND_COVER, SUITABILITY))
_TRIALS_PER_PARAMETER = {True: 210, False: 40}
"""The default number of trials for each searched parameter, by whether the model sets its own pace.

If it does, its parameters must trade off to give the right amount, too.
"""
_FINAL_RUNS = 25
"""The best trial's final runs, as a multiple of RUNS. SLEUTH's convention is 100 for the forecasting coefficients."""


def run(job: Job) -> Returns:
    spec, feedback, runs = find_model(job[tool.MODEL]), job.feedback, job[RUNS]
    for layer, user in _OWN_LAYERS:
        if job.listed(layer) and spec.fitting is not user.fitting:
            raise UserError(f"{layer.title} is only for the model {user.name}. Choose that, or clear it.")
    if spec.fitting is not Fitting.HISTOGRAM and not job.listed(URBAN):
        raise UserError(f"{job.tool.own(URBAN).title} is missing. Give maps of two or more dates.")
    if spec.fitting is Fitting.LEARNING:
        return _learn(job, spec)
    calibration = _load(job, spec)
    space = calibration.space
    job.settle(tool.SEARCHED, space.axes)
    default = len(space.axes) * _TRIALS_PER_PARAMETER[spec.paced]
    evaluations = None if job[tool.SEARCH] == "grid" else job[tool.EVALUATIONS] or default
    checkpoint = _checkpoint(job, calibration, evaluations)
    if evaluations and calibration.noisy and not job[tool.EVALUATIONS]:
        evaluations *= searches.NOISY_FACTOR  # not in the checkpoint's hash, so that released ones still match
    names = ", ".join(f"{axis.name} ({axis.low:g} to {axis.high:g})" for axis in space.axes)
    feedback.info(f"Calibrating {spec.title}: {names or 'there is nothing left to search'}.")
    with computing_of(job).open(calibration.experiment) as executor:
        trials = Trials(executor, space, calibration.measure(), calibration.score, job[SEED], checkpoint)
        with feedback.stage(0.05, 0.8):
            best = searches.best_trial(trials, runs, evaluations, calibration.noisy)
        with feedback.stage(0.8, 0.85):
            (final,) = trials.run([best.point], "result", "result", min(_FINAL_RUNS * runs, max(runs, 100)))
        with feedback.stage(0.85, 0.95):
            lines = searches.sensitivity(trials, best, 2 * runs) if job.wants(REPORT) else []
    numbers = _write(job, calibration, trials, final, lines)
    if checkpoint and not job[tool.CHECKPOINT]:
        job.outputs.remove_once_published(checkpoint.path)
    return numbers


def _load(job: Job, spec: ModelSpec) -> Calibration:
    space = Space.of(spec, job[tool.SETTINGS])
    _check_settings(job, spec, space)
    if spec.fitting is Fitting.HISTOGRAM:
        if not job.listed(HEIGHTS):
            raise UserError(f"The model {spec.name} is fitted to {HEIGHTS.title}, which is missing. Add that.")
        observed = read_heights(height_region(job, 60), HeightOptions.of(job))
        job.settle(IN_METRES, observed.converted)
        return HeightsCalibration(spec, space, observed, job.feedback)
    land, history = _as_of_the_last_map(job, spec, 16)
    if spec.fitting is Fitting.LIKELIHOOD:
        return GravityCalibration(spec, space, land, history, job[tool.OBJECTIVE], computing_of(job))
    return GrowthCalibration(spec, space, land, history, job[tool.OBJECTIVE], job.feedback)


def _as_of_the_last_map(job: Job, spec: ModelSpec, extra_bytes: int) -> tuple[Landscape, History]:
    """The landscape and history that a model is fitted to. Each cell will need `extra_bytes` beside the model's."""
    region = JobRegion(job, memory_per_cell(job, spec) + extra_bytes)
    study = region.study(2, learning=spec.fitting is Fitting.LEARNING, planned=True)
    study.report_unfitted(idle=LANDSCAPE)
    return study.as_of(study.last_year)


def _check_settings(job: Job, spec: ModelSpec, space: Space) -> None:
    """Warn of parameters in SETTINGS that have no effect. A default that is only held is not worth a warning."""
    ranged = {axis.name for axis in space.axes}
    chosen = [p for p in spec.parameters if p.name in space.chosen and (p.name in ranged or p.differs(space.held[p]))]
    fixed = {name: value for name, value in space.held.items() if name not in ranged}
    job.relevance.check_within(tool.SETTINGS, chosen, fixed)


def _checkpoint(job: Job, calibration: Calibration, evaluations: int | None) -> Checkpoint | None:
    experiment, space = calibration.experiment, calibration.space
    if chosen := job[tool.CHECKPOINT]:
        path = Path(chosen).expanduser().absolute()
        if path.resolve() in (output.resolve() for output in job.outputs.paths.values()):
            raise UserError(f"Checkpoint (CHECKPOINT) and an output are both {path.name}. Give each its own name.")
    elif job.wants(tool.OUTPUT):
        path = Path(f"{job.outputs.paths[tool.OUTPUT.name]}.checkpoint")
    else:
        return None
    ranges = [(axis.name, float(axis.low), float(axis.high)) for axis in space.axes]
    model = calibration.spec.name, experiment.model_class.source.hex(), ranges, sorted(space.held.items())
    settings = [*model, calibration.objective, evaluations, job[RUNS], job[SEED]]
    return Checkpoint(path, fingerprint(experiment.land, experiment.history, settings), bool(chosen), job.feedback)


def _write(job: Job, calibration: Calibration, trials: Trials, final: Trial, lines: list[list[Trial]]) -> Returns:
    spec, axes, searched = calibration.spec, calibration.space.axes, trials.ranked(searches.SEARCH)
    values, scores = calibration.final_values(final), {"score": final.score, **calibration.scores(final.mean)}
    best_fit = {axis.name: value for axis, value in zip(axes, final.point)}
    for axis, value in zip(axes, final.point):
        if value in (axis.low, axis.high) and value not in (axis.parameter.minimum, axis.parameter.maximum):
            job.feedback.warn(f"{axis.name} fits best at the end of its range, {value:g}. Widen that in Settings.")
    search = {"objective": calibration.objective, "trials": len(searched), "seed": job[SEED], "best_fit": best_fit}
    record = {**search, **calibration.notes(), "scores": {k: v for k, v in scores.items() if v == v}}
    saved = {name: value for name, value in values.items() if name not in calibration.idle}
    write_model_file(job, tool.OUTPUT, spec.name, saved, **calibration.setting(), calibration=record)
    rows = (
        [k, trial.stage, trial.runs, *trial.point, trial.score, *calibration.scores(trial.mean).values()]
        for k, trial in enumerate(trials.done.values(), 1)
    )
    write_table(job, tool.TRIALS, ["trial", "stage", "runs", *(axis.name.lower() for axis in axes), *scores], rows)
    if job.wants(REPORT):
        from .report import write_report

        write_report(job, calibration, searched, final, lines, values)
    shown = [p for p in spec.parameters if p.name in best_fit or values[p] != p.default]
    return {
        tool.SCORE: final.score,
        tool.FIGURE_OF_MERIT: scores.get("figure_of_merit"),
        tool.TRIAL_COUNT: len(searched),
        tool.FITTED: "; ".join(f"{p.name}={p.describe(values[p])}" for p in shown),
    }


def _learn(job: Job, spec: ModelSpec) -> Returns:
    from ...models.suitability.learning import learn
    from ...report.drivers import describe_drivers

    land, history = _as_of_the_last_map(job, spec, 0)
    learned = learn(land, history, job[SEED], job.feedback)
    write_learned(job, tool.OUTPUT, tool.TRIALS, learned, land)
    if job.wants(REPORT):
        report = Report(job, f"Calibration of {spec.title}")
        report.paragraph("This model is learned and not searched, so it has no trials. Hindcast measures its skill.")
        describe_drivers(report, learned.importance)
        report.write()
    return {tool.TRIAL_COUNT: 0, tool.FITTED: ", ".join(learned.importance)}
