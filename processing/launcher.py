"""QGIS's side of the worker process.

The core runs outside QGIS because PyPI's geographic wheels crash inside it. That also makes cancelling immediate,
and keeps a memory failure from costing the user's project.
"""

from __future__ import annotations

import json
import os
import queue
import threading
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsFeedback, QgsProcessingException
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ..core.staging import discard_unfinished
from ..ui.resources import tr
from .interpreter import OVERRIDE, packages_folder, python_executable, start_python


def private_packages() -> Path:
    return packages_folder(QgsApplication.qgisSettingsDirPath())


class Child:
    """A Python process whose output can be waited for without blocking the interface or a cancel."""

    def __init__(self, arguments: list[str], packages: Path | None, scratch: Path | None = None) -> None:
        try:
            self.process = start_python(arguments, packages, scratch)
        except OSError as error:
            raise QgsProcessingException(
                tr(
                    "Python could not be started from {path} ({cause}). Set the environment variable "
                    "URBAN_GROWTH_PYTHON to an interpreter's path."
                ).format(path=python_executable(), cause=error.strerror)
            ) from None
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
        with self.process.stderr as pipe:
            self.errors.extend(pipe)

    def send(self, message: Any) -> None:
        with suppress(OSError):  # it died at once, which its exit code will show
            print(json.dumps(message), file=self.process.stdin, flush=True)

    def lines(self, feedback: Any, responsive: bool = True) -> Iterator[str]:
        """Its standard output, until it ends. The process does not outlive this."""
        application = QCoreApplication.instance()
        on_main_thread = responsive and application is not None and QThread.currentThread() == application.thread()
        try:
            while not feedback.isCanceled():
                if on_main_thread:  # as the steps of a model are in QGIS 3.22
                    QCoreApplication.processEvents()
                try:
                    line = self._lines.get(timeout=0.03)
                except queue.Empty:
                    continue
                if line is None:
                    self.process.wait()
                    self._error_reader.join(1)
                    return
                yield line
            raise QgsProcessingException(tr("Cancelled."))
        finally:
            self.process.kill()
            self.process.wait()
            with suppress(OSError):
                self.process.stdin.close()


class Worker(Child):
    """One of worker.py's tasks."""

    def __init__(self, task: str, **arguments: Any) -> None:
        super().__init__([str(Path(__file__).with_name("worker.py"))], private_packages())
        self.last: dict[str, Any] = {}
        """The latest message of each kind."""
        self.send([task, arguments])

    def outcome(self, feedback: Any, responsive: bool = True) -> Any:
        """Wait for the task's result, passing its messages on."""
        handlers = {"info": "pushInfo", "warning": "pushWarning", "progress": "setProgress"}
        for line in self.lines(feedback, responsive):
            with suppress(ValueError, TypeError):  # not ours: something printed while Python started
                kind, content = json.loads(line)
                self.last[kind] = content
                if kind in handlers:
                    getattr(feedback, handlers[kind])(content)
        if "outcome" in self.last:
            return self.last["outcome"]
        if "lacking" in self.last:
            raise QgsProcessingException(explain_lack(self.last["lacking"]))
        raise QgsProcessingException(self.last.get("error") or self._explain_death())

    def _explain_death(self) -> str:
        code = self.process.returncode
        if code in (-9, 137):
            return tr(
                "The system stopped the run, probably for lack of memory. Use a larger Cell size or fewer Workers."
            )
        text = tr("The run ended unexpectedly (code {code}). Earlier outputs are unchanged.").format(code=code)
        return "\n".join([text, "".join(self.errors)])


@contextmanager
def time_limit(seconds: float) -> Iterator[Any]:
    """A feedback that cancels itself, for a task that the interface waits for."""
    feedback = QgsFeedback()
    timer = threading.Timer(seconds, feedback.cancel)
    timer.start()
    try:
        yield feedback
    finally:
        timer.cancel()


def explain_lack(lacking: dict[str, str]) -> str:
    names = ", ".join(lacking.values())
    if os.environ.get(OVERRIDE):
        return tr(
            "Urban Growth needs Python packages that {path} lacks: {names}. Install them there with pip, or unset "
            "URBAN_GROWTH_PYTHON."
        ).format(path=python_executable(), names=names)
    return tr(
        "Urban Growth needs Python packages that QGIS lacks: {names}. Choose Plugins > Urban Growth > Install Python "
        "Packages, or run: qgis_process run urbangrowth:install_packages"
    ).format(names=names)


def run_in_worker(outputs: list[str], feedback: Any, **request: Any) -> dict[str, Any]:
    """Run a tool and return its outcome. If it is stopped, nothing unfinished stays beside `outputs`."""
    worker = Worker("run", **request)
    try:
        return worker.outcome(feedback)
    finally:
        for path in outputs:
            discard_unfinished(Path(path) if Path(path).is_dir() else Path(path).parent, worker.process.pid)
