"""Compiling kernels with numba, once."""

from __future__ import annotations

import hashlib
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Callable, TypeVar

import numba
import numpy.ma  # noqa: F401 - see `steady_typing`
from numba.core import event
from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys

from ..framework.feedback import Feedback

_Function = TypeVar("_Function", bound=Callable[..., Any])
_KEYS: dict[str, str] = {}

if sys.platform == "win32":
    # numba tries a cache folder by making a temporary file there. Where Windows refuses that, as in Program Files,
    # Python takes it for a clash of names and tries two billion others.
    tempfile.TMP_MAX = min(tempfile.TMP_MAX, 20)


def kernel(function: _Function) -> _Function:
    """Compile on first use, release the GIL, and keep the machine code on disk."""
    return _compile(function)


def lean_kernel(function: _Function) -> _Function:
    """A kernel that allocates no arrays, and so counts no references when it passes them on."""
    return _compile(function, _nrt=False)


def inline_kernel(function: _Function) -> _Function:
    """A lean kernel that is always compiled into its callers."""
    return _compile(function, _nrt=False, forceinline=True)


def _compile(function: Any, **options: Any) -> Any:
    function.__qualname__ += "_" + _cache_key(function.__module__)
    compiled = numba.njit(nogil=True, error_model="numpy", **options)(function)
    with suppress(RuntimeError, AttributeError):  # no folder is writable, or compiling is switched off for debugging
        compiled.enable_caching()
        if hasattr(FunctionCache, "_load_overload") and hasattr(FunctionCache, "_guard_against_spurious_io_errors"):
            compiled._cache.__class__ = _QuickCache
    return compiled


class _QuickCache(FunctionCache):
    """Before numba loads machine code, it imports its whole compiler, which takes a fifth of a short job.

    Our kernels need only its run-time library. Whatever has to be compiled still gets the rest.
    """

    def load_overload(self, signature: Any, context: Any) -> Any:
        rtsys.initialize(context)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(signature, context)
        return None


def _cache_key(name: str) -> str:
    """Changes with the module's name, its source, and the source of each module that it imports kernels from.

    numba's own key misses the first and the last: it would load stale code, or fail under another package name.
    It also changes with numba's version, as two that share a folder overwrite each other's code.
    """
    if name not in _KEYS:
        module = sys.modules[name]
        imported = {getattr(value, "py_func", None) for value in vars(module).values()} - {None}
        keys = sorted({_KEYS.get(function.__module__, "") for function in imported})
        source = Path(module.__file__ or "").read_bytes() + Path(__file__).read_bytes()
        _KEYS[name] = hashlib.sha256(" ".join([name, numba.__version__, *keys]).encode() + source).hexdigest()[:10]
    return _KEYS[name]


class _Announcer(event.Listener):
    def __init__(self, feedback: Feedback) -> None:
        self.feedback: Feedback | None = feedback

    def on_start(self, _: Any) -> None:
        feedback, self.feedback = self.feedback, None
        if feedback:
            feedback.info("Compiling for this computer. This takes some seconds, and happens only once.")

    def on_end(self, _: Any) -> None:
        pass


@contextmanager
def announce_compilation(feedback: Feedback) -> Iterator[None]:
    """Tell the user if a kernel has to be compiled within the block."""
    with event.install_listener("numba:compile", _Announcer(feedback)):
        yield


@contextmanager
def steady_typing() -> Iterator[None]:
    """Debian 13's numba aborts if a thread loses the GIL while it types an argument that another then types too.

    It would lose it to numpy 2's late import of numpy.ma, or to the timer. Kernels release it by themselves anyway.
    """
    usual = sys.getswitchinterval()
    sys.setswitchinterval(0.25)
    try:
        yield
    finally:
        sys.setswitchinterval(usual)
