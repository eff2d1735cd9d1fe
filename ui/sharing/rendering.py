"""Drawing maps in the background."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import qgis.core as q
from qgis.PyQt.QtCore import QObject, QTimer


class Rendering(QObject):
    """Draws a map for each of the `settings`, and gives `done` their images. Keep a reference until then."""

    def __init__(self, settings: Sequence[Any], done: Callable[[list[Any]], None]) -> None:
        super().__init__()
        self._jobs, self._done = [q.QgsMapRendererParallelJob(one) for one in settings], done
        self._timer = QTimer(self, interval=30, timeout=self._look)
        for job in self._jobs:
            job.start()
        self._timer.start()

    def _look(self) -> None:
        if not any(job.isActive() for job in self._jobs):
            self._timer.stop()
            images, self._jobs = [job.renderedImage() for job in self._jobs], []
            self._done(images)

    def cancel(self) -> None:
        self._timer.stop()
        for job in self._jobs:
            job.cancel()
        self._jobs = []
