"""Exporting the map, year by year, as an animation."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsMapRendererParallelJob, QgsMapSettings, QgsProcessingException, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QRect, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPainter

from ..core.framework.publishing import Blocked, Publication, clear_leftovers
from ..core.framework.stages import Stage
from ..processing.launcher import Worker
from .curve import caption
from .growth_series import GrowthSeries
from .layer_tree import covers
from .resources import tr

SUFFIXES = (".gif", ".png")
_MOST_FRAMES, _LARGEST = 150, QSize(1600, 1200)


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
    before = _render(canvas, layer)
    show(years[-1])
    if _render(canvas, layer) == before:
        text = tr(
            "No growth of {} can be seen on the map, so every frame would be the same. Zoom to that layer, check that "
            "its style draws it, and export again."
        )
        raise QgsProcessingException(text.format(layer.name()))
    publication = Publication()
    try:
        stage = Stage.create(target.parent)
        publication.stages.append(stage)
        clear_leftovers(target.parent, feedback.pushWarning)
        frames = [str(stage.path / f"{year}.png") for year in years]
        for done, (year, frame) in enumerate(zip(years, frames)):
            if feedback.isCanceled():
                raise QgsProcessingException(tr("Cancelled."))
            show(year)
            if not _captioned(_render(canvas, layer), caption(series, year)).save(frame, quality=80):
                raise OSError(0, tr("the disk may be full"))
            feedback.setProgress(90 * (done + 1) / len(years))
        whole = str(stage.new / target.name)
        Worker("animate", frames=frames, target=whole, milliseconds=frame_milliseconds(series)).outcome(feedback)
        publication.publish()
    except Blocked as blocked:
        raise QgsProcessingException(str(publication.give_up(blocked))) from None
    except OSError as error:
        text = tr("{path} could not be written ({cause}). Choose another folder or name.")
        raise QgsProcessingException(text.format(path=target, cause=error.strerror)) from None
    finally:
        publication.close()


def _render(canvas: Any, layer: Any) -> Any:
    """With `layer` over all that would cover it. The canvas learns only later of what was just ticked."""
    settings, root = QgsMapSettings(canvas.mapSettings()), QgsProject.instance().layerTreeRoot()
    ticked = root.checkedLayers()
    layers = [other for other in root.layerOrder() if other in ticked and other is not layer]
    layers.insert(next((place for place, other in enumerate(layers) if covers(other)), len(layers)), layer)
    settings.setLayers(layers)
    size = settings.outputSize()
    settings.setOutputSize(size.scaled(size.boundedTo(_LARGEST), Qt.AspectRatioMode.KeepAspectRatio))
    settings.setDevicePixelRatio(1)
    job, loop = QgsMapRendererParallelJob(settings), QEventLoop()
    job.finished.connect(loop.quit)
    job.start()
    if job.isActive():
        loop.exec()
    return job.renderedImage()


def _captioned(image: Any, text: str) -> Any:
    painter, font = QPainter(image), QFont()
    font.setPixelSize(max(image.height() // 28, 12))
    font.setBold(True)
    painter.setFont(font)
    line = painter.fontMetrics().height()
    box = QRect(line // 2, line // 2, painter.fontMetrics().horizontalAdvance(text) + line, 3 * line // 2)
    painter.fillRect(box, QColor("white"))
    painter.setPen(QColor("black"))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
    painter.end()
    return image
