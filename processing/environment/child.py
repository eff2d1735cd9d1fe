"""Programs that we start, and QGIS's side of the worker's protocol.

The core runs outside QGIS because PyPI's geographic wheels crash inside it. That also makes cancelling immediate,
and keeps a memory failure from costing the user's project.
"""

from __future__ import annotations

import json
import os
import queue
import subprocess  # nosec B404
import threading
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from .host import Failure, keep_responsive, tr
from .interpreter import OVERRIDE, Python

_MESSAGES = ("info", "warning", "error")
_WORKER = Path(__file__).parent.parent / "worker.py"


class Child:
    """A process whose output can be waited for without blocking the interface or a cancel."""

    def __init__(self, command: list[str], variables: dict[str, str], folder: Path | None = None) -> None:
        """With a `folder` it works there, and its standard error counts as output."""
        pipe = subprocess.PIPE
        self.process: Any = subprocess.Popen(  # nosec B603 # a list of our own arguments, and no shell
            command,
            stdin=pipe,
            stdout=pipe,
            stderr=subprocess.STDOUT if folder else pipe,
            env=variables,
            cwd=folder,
            encoding="utf-8",
            errors="replace",
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self.errors: deque[str] = deque(maxlen=30)
        """The last lines of its standard error."""
        self._lines: queue.Queue[str | None] = queue.Queue()
        self._error_reader = threading.Thread(target=self._read_errors, daemon=True)
        self._error_reader.start()
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self) -> None:
        with self.process.stdout as pipe:
            for line in pipe:
                self._lines.put(line)
        self._lines.put(None)

    def _read_errors(self) -> None:
        if self.process.stderr:
            with self.process.stderr as pipe:
                self.errors.extend(pipe)

    def lines(self, feedback: Any, responsive: bool = True) -> Iterator[str]:
        """Its output, until it ends. The process does not outlive this."""
        try:
            while not feedback.isCanceled():
                if responsive:
                    keep_responsive()
                try:
                    line = self._lines.get(timeout=0.03)
                except queue.Empty:
                    continue
                if line is None:
                    self.process.wait()
                    self._error_reader.join(1)
                    return
                yield line
            raise Failure(tr("Cancelled."))
        finally:
            self.stop()

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        with suppress(OSError):
            self.process.stdin.close()


class Task(Child):
    """One of worker.py's tasks."""

    def __init__(self, python: Python, task: str, **arguments: Any) -> None:
        self.python = python
        self.last: dict[str, Any] = {}
        """The latest message of each kind."""
        try:
            super().__init__([python.executable, str(_WORKER)], python.variables())
        except OSError as error:
            text = tr("Python could not be started from {path} ({cause}). {remedy}")
            raise Failure(text.format(path=python.executable, cause=error.strerror, remedy=remedy())) from None
        with suppress(OSError):  # it died at once, which its exit code will show
            print(json.dumps([task, arguments]), file=self.process.stdin, flush=True)

    def outcome(self, feedback: Any, responsive: bool = True) -> Any:
        """Wait for the task's result, passing its messages on."""
        handlers = {"info": "pushInfo", "warning": "pushWarning", "progress": "setProgress"}
        for line in self.lines(feedback, responsive):
            with suppress(ValueError, TypeError):  # not ours: something printed while Python started
                kind, content = json.loads(line)
                self.last[kind] = content = self._worded(content, feedback) if kind in _MESSAGES else content
                if kind in handlers:
                    getattr(feedback, handlers[kind])(content)
        if "outcome" in self.last:
            return self.last["outcome"]
        if "lacking" in self.last:
            raise Failure(explain_lack(self.last["lacking"]))
        raise Failure(self.last.get("error") or self._explain_death())

    def _worded(self, message: Any, feedback: Any) -> str:
        """What to show for a message, which is text or holds that beside its parts."""
        return str(message["text"] if isinstance(message, dict) else message)

    def _explain_death(self) -> str:
        code = self.process.returncode
        if code in (-9, 137):
            return tr(
                "The system stopped the run, probably for lack of memory. Use a larger Cell size or fewer Workers."
            )
        text = tr(
            "The run ended unexpectedly (code {code}). Earlier outputs are unchanged. The Python packages may be at "
            "fault. {remedy}"
        )
        return "\n".join([text.format(code=code, remedy=remedy()), "".join(self.errors)])


def remedy() -> str:
    """What to do about a Python that does not work."""
    if os.environ.get(OVERRIDE):
        return tr("Repair the Python that URBAN_GROWTH_PYTHON names, or unset that variable.")
    return tr(
        "Choose Plugins > Urban Growth > Install Python Packages, or run: qgis_process run urbangrowth:install_packages"
    )


def explain_lack(lacking: dict[str, str]) -> str:
    text = tr("Urban Growth needs Python packages that {python} lacks: {names}. {remedy}")
    return text.format(python=os.environ.get(OVERRIDE) or "QGIS", names=", ".join(lacking.values()), remedy=remedy())
