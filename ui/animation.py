"""Exporting the map, year by year, as an animation."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingException

from ..processing.launcher import Worker
from .curve import caption
from .growth_series import GrowthSeries
from .resources import tr
from .sharing.frames import Frames, differ_plainly
from .sharing.saving import staged

SUFFIXES = (".gif", ".png")
_MOST_FRAMES = 150


def frame_years(series: GrowthSeries) -> list[int]:
    """Every year, or evenly spaced ones of a long run. The last is always there."""
    return [*range(series.first, series.last, math.ceil(len(series.km2) / _MOST_FRAMES)), series.last]


def frame_milliseconds(series: GrowthSeries) -> int:
    """So that playing takes about six seconds."""
    return min(max(6000 // len(frame_years(series)), 60), 500)


def export_animation(
    canvas: Any, layer: Any, series: GrowthSeries, show: Callable[[int], None], target: Path, feedback: Any
) -> None:
    """Write what the canvas shows after `show(year)` for each year. The file appears whole or not at all."""
    years = frame_years(series)
    show(years[0])
    frames = Frames(canvas, layer)
    before = frames.map()
    show(years[-1])
    if not differ_plainly(before, frames.map()):
        text = tr(
            "No growth of {} can be seen on the map, so every frame would be the same. Zoom to that layer, check that "
            "its style draws it, and export again."
        )
        raise QgsProcessingException(text.format(layer.name()))
    with staged(target, feedback) as stage:
        files = [str(stage.path / f"{year}.png") for year in years]
        for done, (year, file) in enumerate(zip(years, files)):
            if feedback.isCanceled():
                raise QgsProcessingException(tr("Cancelled."))
            show(year)
            if not frames.frame(caption(series, year)).save(file, quality=80):
                raise OSError(0, tr("the disk may be full"))
            feedback.setProgress(90 * (done + 1) / len(years))
        whole = str(stage.new / target.name)
        Worker("animate", frames=files, target=whole, milliseconds=frame_milliseconds(series)).outcome(feedback)
