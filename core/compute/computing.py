"""Choosing between this machine's threads and a cluster."""

from __future__ import annotations

from dataclasses import dataclass
from importlib.util import find_spec

from ..framework.errors import UserError
from ..framework.feedback import Feedback
from .executors import Executor, Threads, worker_count
from .experiment import Experiment


@dataclass(frozen=True)
class Computing:
    """How a job's runs are made. `scheduler` is the address of a Dask cluster, and `workers` defaults to every core."""

    seed: int
    workers: int | None
    scheduler: str | None
    feedback: Feedback

    def open(self, experiment: Experiment) -> Executor:
        if not self.scheduler:
            return Threads(experiment, worker_count(self.workers), self.feedback)
        if find_spec("distributed") is None:
            raise UserError(
                "Dask scheduler (SCHEDULER) needs the Python package distributed. Install it, or clear that."
            )
        from .dask_cluster import DaskCluster

        return DaskCluster(experiment, self.scheduler, self.feedback)
