"""Tasks on a `dask.distributed` cluster, which is an optional extra."""

from __future__ import annotations

import asyncio
import time
import uuid
from contextlib import suppress
from typing import Any, Callable

import distributed

from ... import __version__
from ..framework.errors import UserError
from ..framework.feedback import Feedback
from .executors import POLL_SECONDS, Executor
from .experiment import Experiment
from .pulse import Pulses

_PATIENCE_SECONDS = 60
"""How long to wait with no worker at all."""


class _Holder(distributed.WorkerPlugin):
    """Keeps the experiment on every worker. Unlike scattered data, it outlives a worker and reaches a new one."""

    def __init__(self, experiment: Experiment) -> None:
        self.experiment, self.version, self.pulses = experiment, __version__, Pulses()

    def setup(self, worker: Any) -> None:
        if self.version != __version__:
            raise RuntimeError(f"a worker has version {__version__}")

    def teardown(self, worker: Any) -> None:
        self.pulses.stop()


class _Janitor(distributed.SchedulerPlugin):
    """Takes the experiment off the workers when its client goes, which a killed client cannot do itself.

    The scheduler then drops the client's waiting tasks, but would let the running ones finish.
    """

    def __init__(self, client: str, holder: str) -> None:
        self.client, self.name = client, holder

    def remove_client(self, scheduler: Any, client: str) -> None:
        if client == self.client:
            scheduler.remove_plugin(self.name)
            if self.name in scheduler.worker_plugins:
                scheduler.loop.add_callback(scheduler.unregister_worker_plugin, None, self.name)


def _call(holder: str, function: Callable[..., Any], item: Any) -> Any:
    plugin: Any = distributed.get_worker().plugins[holder]
    plugin.pulses.attach()
    return function(plugin.experiment, item)


class DaskCluster(Executor):
    """Sends the experiment once to each worker of the scheduler at `address`."""

    def __init__(self, experiment: Experiment, address: str, feedback: Feedback) -> None:
        super().__init__(experiment, 1, feedback)
        self._address, self._holder = address, f"urban-growth-{uuid.uuid4().hex}"
        try:
            self._client: Any = distributed.Client(address, timeout=5, set_as_default=False)
        except (OSError, ValueError) as error:
            raise UserError(
                f"No Dask scheduler answers at {address} (SCHEDULER). Start one with `dask scheduler`, or clear it to "
                f"run on this machine. ({error})"
            ) from None
        self._checked = self._staffed = time.monotonic()
        self.workers = max(sum(self._client.nthreads().values()), 1)
        try:
            self._register(_Janitor(self._client.id, self._holder), "register_scheduler_plugin")
            self._register(_Holder(experiment), "register_worker_plugin")
        except Exception as error:
            self.__exit__()
            raise UserError(
                f"The cluster at {address} could not take the job ({error}). Install Urban Growth {__version__} and "
                "the same Python packages on its scheduler and workers."
            ) from None
        feedback.info(f"Running on the cluster at {address}, which has {self.workers} threads.")

    def _register(self, plugin: Any, older_method: str) -> None:
        register = getattr(self._client, "register_plugin", None) or getattr(self._client, older_method)
        register(plugin, name=self._holder)

    def _window(self) -> int:
        return 4 * self.workers

    def _submit(self, function: Callable[..., Any], item: Any) -> Any:
        return self._client.submit(_call, self._holder, function, item, pure=False)

    def _wait(self, task: Any) -> tuple[bool, Any]:
        try:
            if not task.done():
                task.exception(POLL_SECONDS)  # only waits: a `result` that times out in mid-fetch breaks the next one
            return True, task.result()
        except (asyncio.TimeoutError, TimeoutError):
            self._check_workers()
            return False, None
        except (distributed.KilledWorker, distributed.CancelledError, distributed.comm.CommClosedError) as error:
            raise UserError(
                f"The cluster at {self._address} lost a task ({error}). Check its logs and memory."
            ) from None

    def _check_workers(self) -> None:
        now = time.monotonic()
        if now - self._checked > 2:
            self._checked = now
            if self._client.status == "running" and self._client.nthreads():
                self._staffed = now
            elif now - self._staffed > _PATIENCE_SECONDS:
                raise UserError(f"The cluster at {self._address} has no workers. Start some with `dask worker`.")
            else:
                self.feedback.warn(f"The cluster at {self._address} has no workers. Waiting for one.")

    def __exit__(self, *_: object) -> None:
        with suppress(Exception):  # a cluster that has gone needs no tidying
            self._client.unregister_worker_plugin(self._holder)
        self._client.close()
