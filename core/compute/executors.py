"""Where tasks run: in this process's threads, or on a Dask cluster."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent import futures
from itertools import islice
from typing import Any, Callable, TypeVar

from ..framework.feedback import Feedback
from .experiment import Experiment
from .pulse import Pulses

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
POLL_SECONDS = 0.1


def worker_count(workers: int | None) -> int:
    """The number asked for; by default, the cores that this process may use."""
    return workers or (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


class Executor(ABC):
    """Applies functions to one experiment. Use it in a `with` block."""

    def __init__(self, experiment: Experiment, workers: int, feedback: Feedback) -> None:
        self.experiment, self.workers, self.feedback = experiment, workers, feedback

    def map(
        self, function: Callable[[Experiment, _Item], _Result], items: Iterable[_Item], runs: int = 0
    ) -> Iterator[_Result]:
        """Results in the order of `items`. Only a few are held at once.

        Given how many `runs` they hold in all, it also shows progress while a long one is under way.
        """
        waiting, before = iter(items), self._runs_done()
        running = deque(self._submit(function, item) for item in islice(waiting, self._window()))
        while running:
            done, result = self._wait(running[0])
            self.feedback.check()
            if done:
                running.popleft()
                yield result
                running.extend(self._submit(function, item) for item in islice(waiting, 1))
            elif runs:
                self.feedback.progress((self._runs_done() - before) / runs)

    def _runs_done(self) -> float:
        """With parts of runs, where the executor can see into them."""
        return 0.0

    def _window(self) -> int:
        return 2 * self.workers

    @abstractmethod
    def _submit(self, function: Callable[..., Any], item: Any) -> Any:
        """Start a task."""

    @abstractmethod
    def _wait(self, task: Any) -> tuple[bool, Any]:
        """Whether a task ended within POLL_SECONDS, and its result."""

    @abstractmethod
    def __exit__(self, *_: object) -> None:
        """Abandon what is unfinished."""

    def __enter__(self) -> Executor:
        return self


class Threads(Executor):
    """This process's own, which run at once because kernels release the GIL."""

    def __init__(self, experiment: Experiment, workers: int, feedback: Feedback) -> None:
        super().__init__(experiment, workers, feedback)
        self._pulses = Pulses()
        self._pool = futures.ThreadPoolExecutor(workers, initializer=self._pulses.attach)

    def _runs_done(self) -> float:
        return self._pulses.runs_done()

    def _window(self) -> int:
        """One worker means one core: its next task waits until the caller has dealt with the last."""
        return 2 * self.workers - 1

    def _submit(self, function: Callable[..., Any], item: Any) -> Any:
        return self._pool.submit(function, self.experiment, item)

    def _wait(self, task: Any) -> tuple[bool, Any]:
        return (True, task.result()) if futures.wait([task], POLL_SECONDS).done else (False, None)

    def __exit__(self, *_: object) -> None:
        self._pulses.stop()
        self._pool.shutdown(wait=False, cancel_futures=True)
