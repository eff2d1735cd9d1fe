"""The part of calibrate's job that is the same whatever is fitted: the search, the checkpoint and the outputs."""

from __future__ import annotations

from abc import ABC, abstractmethod
from pathlib import Path
from typing import Any

from ...arrays import Array
from ...calibration.searches import SEARCH, best_trial, sensitivity
from ...calibration.space import Space
from ...calibration.trials import Measure, Trial, Trials
from ...compute.experiment import Experiment
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.tool import ModelSpec
from ...io.outputs.checkpoint import Checkpoint, fingerprint
from ...io.outputs.model_file import setting_of
from ...report.page import Report
from ..common.outputs import write_model_file, write_table
from ..common.simulation import computing_of

_TRIALS_PER_PARAMETER = {True: 210, False: 40}
"""By whether the model sets its own pace. Its parameters must then trade off to give the right amount, too."""
_FINAL_RUNS = 25
"""Times RUNS. SLEUTH's convention is 100 runs for the forecasting coefficients."""


class Calibration(ABC):
    """A subclass reads the inputs in `__init__`, and sets `experiment`."""

    experiment: Experiment
    objective: str
    meaning: str
    """Of the objective."""

    def __init__(self, job: Job, spec: ModelSpec) -> None:
        self.job, self.feedback, self.spec = job, job.feedback, spec
        self.space = Space.of(spec, job["SETTINGS"])
        self.idle: dict[str, Any] = {}
        """The parameters that the layers say nothing about, which the model file leaves to the user."""

    @abstractmethod
    def measure(self) -> Measure: ...

    @abstractmethod
    def score(self, mean: Array) -> float: ...

    @abstractmethod
    def describe(self, report: Report, final: Trial) -> None:
        """Show how the winner fits."""

    def scores(self, mean: Array) -> dict[str, float]:
        """Further measures of a trial, by name."""
        return {}

    def final_values(self, final: Trial) -> dict[str, Any]:
        """The parameters to simulate with."""
        return self.space.values(final.point)

    def notes(self) -> dict[str, Any]:
        """What the model file records beside the scores."""
        return {}

    def setting(self) -> dict[str, Any]:
        return setting_of(self.experiment.land)

    def run(self) -> dict[str, Any]:
        job, feedback, runs = self.job, self.feedback, self.job["RUNS"]
        default = len(self.space.axes) * _TRIALS_PER_PARAMETER[self.spec.paced]
        evaluations = None if job["SEARCH"] == "grid" else job["EVALUATIONS"] or default
        checkpoint = self._checkpoint(evaluations)
        names = ", ".join(f"{axis.name} ({axis.low:g} to {axis.high:g})" for axis in self.space.axes)
        feedback.info(f"Calibrating {self.spec.title}: {names or 'there is nothing left to search'}.")
        with computing_of(job).open(self.experiment) as executor:
            trials = Trials(executor, self.space, self.measure(), self.score, job["SEED"], checkpoint)
            with feedback.stage(0.05, 0.8):
                best = best_trial(trials, runs, evaluations)
            with feedback.stage(0.8, 0.85):
                (final,) = trials.run([best.point], "result", "result", min(_FINAL_RUNS * runs, max(runs, 100)))
            with feedback.stage(0.85, 0.95):
                lines = sensitivity(trials, best, 2 * runs) if job.wants("REPORT") else []
        numbers = self._write(trials, final, lines)
        if checkpoint and not job["CHECKPOINT"]:
            job.outputs.remove_once_published(checkpoint.path)
        return numbers

    def _checkpoint(self, evaluations: int | None) -> Checkpoint | None:
        job, experiment = self.job, self.experiment
        if job["CHECKPOINT"]:
            path = Path(job["CHECKPOINT"]).expanduser().absolute()
            if path.resolve() in (output.resolve() for output in job.outputs.paths.values()):
                raise UserError(f"Checkpoint (CHECKPOINT) and an output are both {path.name}. Give each its own name.")
        elif job.wants("OUTPUT"):
            path = Path(f"{job.outputs.paths['OUTPUT']}.checkpoint")
        else:
            return None
        ranges = [(axis.name, float(axis.low), float(axis.high)) for axis in self.space.axes]
        settings: list[Any] = [
            self.spec.name,
            experiment.model_class.source.hex(),
            ranges,
            sorted(self.space.held.items()),
        ]
        settings += [self.objective, evaluations, job["RUNS"], job["SEED"]]
        inputs = fingerprint(experiment.land, experiment.history, settings)
        return Checkpoint(path, inputs, bool(job["CHECKPOINT"]), self.feedback)

    def _write(self, trials: Trials, final: Trial, lines: list[list[Trial]]) -> dict[str, Any]:
        job, axes = self.job, self.space.axes
        values, scores = self.final_values(final), {"score": final.score, **self.scores(final.mean)}
        best_fit = {axis.name: value for axis, value in zip(axes, final.point)}
        searched = len(trials.ranked(SEARCH))
        for axis, value in zip(axes, final.point):
            limits = (axis.parameter.minimum, axis.parameter.maximum)
            if value in (axis.low, axis.high) and value not in limits:
                self.feedback.warn(f"{axis.name} fits best at the end of its range, {value:g}. Widen that in Settings.")
        record = {"objective": self.objective, "trials": searched, "seed": job["SEED"], "best_fit": best_fit}
        calibration = {**record, **self.notes(), "scores": {k: v for k, v in scores.items() if v == v}}
        saved = {name: value for name, value in values.items() if name not in self.idle}
        write_model_file(job, "OUTPUT", self.spec.name, saved, **self.setting(), calibration=calibration)
        write_table(
            job,
            "TRIALS",
            ["trial", "stage", "runs", *(axis.name.lower() for axis in axes), *scores],
            (
                [k, trial.stage, trial.runs, *trial.point, trial.score, *self.scores(trial.mean).values()]
                for k, trial in enumerate(trials.done.values(), 1)
            ),
        )
        if job.wants("REPORT"):
            self._report(trials, final, lines, values)
        shown = [p for p in self.spec.parameters if p.name in best_fit or values[p.name] != p.default]
        return {
            "SCORE": final.score,
            "FIGURE_OF_MERIT": scores.get("figure_of_merit"),
            "TRIAL_COUNT": searched,
            "FITTED": "; ".join(f"{p.name}={p.describe(values[p.name])}" for p in shown),
        }

    def _report(self, trials: Trials, final: Trial, lines: list[list[Trial]], values: dict[str, Any]) -> None:
        from . import report as figures

        axes, searched = self.space.axes, trials.ranked(SEARCH)
        report = Report(self.job, f"Calibration of {self.spec.title}")
        report.key_figures(
            (f"{final.score:.3f}", f"score on {final.runs} fresh runs"),
            (f"{len(searched):,}", "trials"),
            (str(len(axes)), "parameters searched"),
        )
        report.callout(
            "How far to trust this",
            f"The score is {self.meaning}. It measures fit to the maps that were used to choose the parameters, so it "
            "is no evidence of skill on other years. Hindcast measures that.",
        )
        self.describe(report, final)
        if axes:
            report.heading("Parameters and their sensitivity")
            report.table(
                ("Parameter", "Searched", "Best fit", "Within 5% of the best", "In the model file"),
                [
                    (
                        a.parameter.label,
                        f"{a.low:g} to {a.high:g}",
                        final.point[k],
                        figures.near_best(lines[k], k),
                        values[a.name],
                    )
                    for k, a in enumerate(axes)
                ],
                "A wide span means that the maps say little about that parameter. Where the model changes a parameter "
                "as it runs, the model file holds its mean in the last year.",
            )
            report.figure(
                figures.sensitivities(axes, lines, searched, final),
                "Blue: the score as one parameter changes and the others stay at their best. Grey: the search's "
                "trials.",
            )
        report.write()
