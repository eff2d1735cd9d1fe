"""Starting the worker for this QGIS profile."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingFeedback

from .environment.child import Task
from .environment.interpreter import worker_python


def home() -> Path:
    """The plugin's own folder in the profile."""
    return Path(QgsApplication.qgisSettingsDirPath(), "urban_growth")


class Worker(Task):
    def __init__(self, task: str, **arguments: Any) -> None:
        super().__init__(worker_python(home()), task, **arguments)


@contextmanager
def time_limit(seconds: float) -> Iterator[Any]:
    """A feedback that cancels itself, for a task that the interface waits for."""
    feedback = QgsProcessingFeedback()
    timer = threading.Timer(seconds, feedback.cancel)
    timer.start()
    try:
        yield feedback
    finally:
        timer.cancel()
