"""Starting the worker for this QGIS profile."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingFeedback

from ..ui.language import is_translated, said
from .environment.child import Task
from .environment.interpreter import worker_python


def home() -> Path:
    """The plugin's own folder in the profile."""
    return Path(QgsApplication.qgisSettingsDirPath(), "urban_growth")


class Worker(Task):
    def __init__(self, task: str, **arguments: Any) -> None:
        super().__init__(worker_python(home()), task, **arguments)

    def _worded(self, message: Any, feedback: Any) -> str:
        """In the user's language. A feedback that has `findings` gets the parts of each, by what is shown."""
        if not isinstance(message, dict):
            return str(message)
        text = said(message["evidence"], message["remedy"]) if is_translated() else str(message["text"])
        getattr(feedback, "findings", {})[text] = message
        return text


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
