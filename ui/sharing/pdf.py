"""A layout as a PDF. QGIS exports only on the main thread, so the slow part, the maps, is drawn apart beforehand."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import qgis.core as q
from qgis.PyQt.QtCore import QSizeF

from ..language import tr
from .rendering import Rendering
from .saving import staged

_DPI = 250


def export_pdf(layout: Any, path: Path, ended: Callable[[str], None]) -> Rendering:
    """Start to write the file, which appears whole or not at all. `ended` gets the cause of any failure.

    The layout's maps give way to pictures, so it is of no further use.
    """
    maps = [item for item in layout.items() if isinstance(item, q.QgsLayoutItemMap)]

    def write(images: list[Any]) -> None:
        try:
            with staged(path, q.QgsProcessingFeedback()) as stage:
                for k, (frame, image) in enumerate(zip(maps, images)):
                    if not image.save(file := str(stage.path / f"map-{k}.png"), quality=80):
                        raise OSError(0, tr("the disk may be full"))
                    _replace(layout, frame, file)
                settings, exporter = q.QgsLayoutExporter.PdfExportSettings(), q.QgsLayoutExporter(layout)
                settings.dpi, settings.appendGeoreference = _DPI, False
                settings.textRenderFormat = q.Qgis.TextRenderFormat.AlwaysText
                settings.flags |= q.QgsLayoutRenderContext.Flag.FlagLosslessImageRendering
                if (
                    exporter.exportToPdf(str(stage.new / path.name), settings)
                    != q.QgsLayoutExporter.ExportResult.Success
                ):
                    raise OSError(0, tr("the disk may be full"))
        except q.QgsProcessingException as error:
            ended(str(error))
        else:
            ended("")

    sizes = (QSizeF(frame.rect().width() * _DPI / 25.4, frame.rect().height() * _DPI / 25.4) for frame in maps)
    return Rendering([one.mapSettings(one.extent(), size, _DPI, True) for one, size in zip(maps, sizes)], write)


def _replace(layout: Any, frame: Any, file: str) -> None:
    picture = q.QgsLayoutItemPicture(layout)
    layout.addLayoutItem(picture)
    picture.setResizeMode(q.QgsLayoutItemPicture.ResizeMode.Stretch)
    picture.setPicturePath(file)
    picture.attemptResize(frame.sizeWithUnits())
    picture.attemptMove(frame.positionWithUnits())
    picture.setFrameEnabled(True)
    picture.setFrameStrokeWidth(frame.frameStrokeWidth())
    frame.setExcludeFromExports(True)
