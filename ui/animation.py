"""Exporting a year-built layer as an animation, in the background."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback, QgsTask

from ..processing.launcher import Worker
from .curve import caption
from .growth_series import GrowthSeries
from .language import tr
from .sharing.frames import Frames
from .sharing.rendering import Rendering
from .sharing.saving import staged

SUFFIXES = (".gif", ".png")
_MOST_FRAMES = 150


def frame_years(series: GrowthSeries) -> list[int]:
    """Every year, or evenly spaced ones of a long run. The last is always there."""
    return [*range(series.first, series.last, math.ceil(len(series.km2) / _MOST_FRAMES)), series.last]


def frame_milliseconds(series: GrowthSeries) -> int:
    """So that playing takes about six seconds."""
    return min(max(6000 // len(frame_years(series)), 60), 500)


class _Filming(QgsTask):
    """QGIS shows its progress in the status bar, where it can be cancelled."""

    def __init__(self, work: Callable[[Any], None], ended: Callable[[str | None], None]) -> None:
        super().__init__(tr("Exporting the animation…"), QgsTask.Flag.CanCancel)
        self._work, self.ended, self._failure = work, ended, ""
        self._feedback = QgsProcessingFeedback()
        self._feedback.progressChanged.connect(self.setProgress)

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def run(self) -> bool:
        try:
            self._work(self._feedback)
        except (QgsProcessingException, RuntimeError, MemoryError) as error:
            self._failure = str(error) or type(error).__name__
        return True

    def finished(self, _: bool) -> None:
        self.ended(None if self._feedback.isCanceled() else self._failure)


class AnimationExport:
    """Starts to write the `layer`, framed as the `canvas` is now. The file appears whole or not at all.

    `ended` gets the cause of a failure, empty text after a success, and None if it was cancelled.
    """

    def __init__(
        self,
        canvas: Any,
        layer: Any,
        series: GrowthSeries,
        notes: Sequence[str],
        target: Path,
        ended: Callable[[str | None], None],
    ) -> None:
        self._series, self._target, self._ended, self._name = series, target, ended, layer.name()
        self._frames = Frames(canvas, layer, notes)
        self._task: _Filming | None = None
        self.active = True
        self._rendering = Rendering(self._frames.settings, self._start)

    def _start(self, maps: list[Any]) -> None:
        self._task = _Filming(lambda feedback: self._write(maps, feedback), self._end)
        QgsApplication.taskManager().addTask(self._task)

    def _end(self, failure: str | None) -> None:
        self.active = False
        self._ended(failure)

    def cancel(self) -> None:
        if self.active and self._task:
            self._task.cancel()
        elif self.active:
            self._rendering.cancel()
            self._end(None)

    def _write(self, maps: list[Any], feedback: Any) -> None:
        years = frame_years(self._series)
        files: list[str] = []
        with staged(self._target, feedback) as stage:
            for picture in self._frames.pictures(maps, years, [caption(self._series, year) for year in years]):
                if feedback.isCanceled():
                    raise QgsProcessingException(tr("Cancelled."))
                files.append(str(stage.path / f"{len(files)}.png"))
                if not picture.save(files[-1], quality=80):
                    raise OSError(0, tr("the disk may be full"))
                feedback.setProgress(90 * len(files) / len(years))
            if not files:
                text = tr("No growth of {} is in view, so every frame would be the same. Zoom to it, and export again.")
                raise QgsProcessingException(text.format(self._name))
            whole = str(stage.new / self._target.name)
            Worker("animate", frames=files, target=whole, milliseconds=frame_milliseconds(self._series)).outcome(
                feedback
            )
