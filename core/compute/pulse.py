"""Progress and cancelling within one run.

Each thread that makes runs has a pulse, an array that even compiled code can write to and read. The run adds to it as
it goes, and the executor reads it for the progress bar and sets it to stop the run.
"""

from __future__ import annotations

import threading
from collections.abc import Iterable, Iterator
from typing import TypeVar

import numpy as np

from ..arrays import Array
from ..framework.errors import Cancelled
from .jit import inline_kernel

_Item = TypeVar("_Item")
_RUNS, _SHARE, _STOP = range(3)
_LENGTH = 16
"""Longer than a line of the processor's cache, so that two threads never write to the same one."""
_THREAD = threading.local()


def own_pulse() -> Array:
    """This thread's. Outside an executor, nobody listens to it."""
    if not hasattr(_THREAD, "pulse"):
        _THREAD.pulse = np.zeros(_LENGTH)
    return _THREAD.pulse


@inline_kernel
def beat(pulse: Array, share: float) -> bool:
    """For kernels: record that a further `share` of the run is done, and say whether to go on."""
    pulse[_SHARE] += share
    return not pulse[_STOP]


def advance(share: float = 0.0) -> None:
    """Record that a further `share` of this thread's run is done. Raises Cancelled if nobody waits for it."""
    pulse = own_pulse()
    pulse[_SHARE] += share
    if pulse[_STOP]:
        raise Cancelled("Cancelled.")


def while_wanted(runs: Iterable[_Item]) -> Iterator[_Item]:
    """A task takes its runs through this. It counts them, and stops between two even if a model never advances."""
    pulse = own_pulse()
    for run in runs:
        advance()
        yield run
        pulse[_RUNS], pulse[_SHARE] = pulse[_RUNS] + 1, 0


class Pulses:
    """Those of the threads that work for one executor."""

    def __init__(self) -> None:
        self._by_thread: dict[int, Array] = {}
        self._stopped = False

    def attach(self) -> None:
        """Make the calling thread one of them."""
        pulse = _THREAD.pulse = self._by_thread.setdefault(threading.get_ident(), np.zeros(_LENGTH))
        if self._stopped:
            pulse[_STOP] = 1

    def __reduce__(self) -> tuple[type[Pulses], tuple[()]]:
        """Each of a cluster's workers has its own."""
        return Pulses, ()

    def runs_done(self) -> float:
        """With the parts of those under way."""
        return float(sum(pulse[_RUNS] + min(pulse[_SHARE], 1.0) for pulse in list(self._by_thread.values())))

    def stop(self) -> None:
        self._stopped = True
        for pulse in list(self._by_thread.values()):
            pulse[_STOP] = 1
