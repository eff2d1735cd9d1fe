"""Whether the tools are ready to run, found out without holding QGIS up."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QTimer

from ..processing.environment.installer import stamp_in
from ..processing.launcher import Worker, home, time_limit
from .language import tr


def _unusable() -> dict[str, str]:
    return {"python": tr("a Python that can run them")}


def survey() -> tuple[dict[str, str], bool]:
    """What is plainly lacking, and whether these packages have passed the self-test and compiled the kernels."""
    with time_limit(10) as feedback:
        try:
            found = Worker("survey", stamp=stamp_in(home())).outcome(feedback, responsive=False)
        except QgsProcessingException:
            return {} if feedback.isCanceled() else _unusable(), False
    return found["lacking"], found["warm"]


class Preparation:
    """The self-test and the compiling of the kernels, in the background. `ended` gets what is lacking."""

    def __init__(self, parent: Any, ended: Callable[[dict[str, str]], None]) -> None:
        self._worker, self._ended = Worker("prepare", stamp=stamp_in(home()), gently=True), ended
        self._timer = QTimer(parent, timeout=self._look)
        self._timer.start(300)

    def _look(self) -> None:
        if self._worker.process.poll() is None:
            return
        self._timer.stop()
        try:
            with time_limit(5) as feedback:
                lacking = self._worker.outcome(feedback, responsive=False)["lacking"]
        except QgsProcessingException:
            lacking = _unusable()
        self._ended(lacking)

    def stop(self) -> None:
        self._timer.stop()
        self._worker.stop()
