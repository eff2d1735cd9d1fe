"""Going on with a sweep that was cancelled or killed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from ...compute.experiment import Experiment
from ...framework.errors import UserError
from ...framework.job import Job
from ...io.outputs.checkpoint import fingerprint
from ...io.outputs.restart_file import RestartFile
from ...models.sleuth.land_cover import TRANSITIONS, CoverClass
from .declaration import MODE, OUTPUT_FOLDER
from .logs import Logs
from .sweep import Sweep


@contextmanager
def resumed(
    job: Job, sweep: Sweep, experiment: Experiment, classes: Sequence[CoverClass], logs: Logs
) -> Iterator[RestartFile]:
    """Fill `logs` with the sets that are finished. What the block adds is saved however it ends."""
    folder, feedback = job.outputs.paths[OUTPUT_FOLDER.name], job.feedback
    constants = sorted((name, value) for name, value in sweep.values.items() if name != TRANSITIONS.name)
    ranges, roles = [list(values) for values in sweep.ranges], [item.role for item in classes]
    settings = [constants, ranges, sweep.runs, sweep.seed, roles, sorted(logs.files)]
    restart = RestartFile(folder, fingerprint(experiment.land, experiment.history, settings))
    for texts in restart.read(logs.files):
        logs.append(texts)
    others = ", ".join(path.name for path in restart.others)
    if restart.done:
        feedback.info(f"Restarting from {restart.path.name}, which holds {restart.done:,} of the {sweep.size:,} sets.")
    elif job[MODE] == "restart" and restart.path.exists():
        raise UserError(f"{restart.path} is damaged, and holds no whole set. Start afresh with the Mode calibrate.")
    elif job[MODE] == "restart" and others:
        raise UserError(
            f"The stopped sweep in {folder} ({others}) had other pictures or settings than this scenario file. Put "
            "those back, or start afresh with the Mode calibrate."
        )
    elif job[MODE] == "restart":
        raise UserError(
            f"{folder} holds no stopped sweep to restart. Choose the Output folder (OUTPUT_FOLDER) that the sweep had, "
            "or start afresh with the Mode calibrate."
        )
    else:
        feedback.info("If this sweep is stopped, the Mode restart with the same Output folder will finish it.")
    if others:
        feedback.warn(f"{folder.name} also holds a stopped sweep with other pictures or settings: {others}.")
    job.outputs.remove_once_published(restart.path)
    try:
        yield restart
    finally:
        with suppress(OSError):  # the logs may still be published, or else their own error says why not
            restart.save()
