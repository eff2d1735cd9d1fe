"""The demo region as a styled project, and the forecast's inputs in it."""

from __future__ import annotations

from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingFeedback, QgsProject

from .language import tr

_END_YEAR = 2050
_FOR_SCENARIOS = ("green_belt", "bypass")
"""Loaded but not shown, as the first forecast does not use them."""


def _new_folder() -> Path:
    """In the profile, so that a saved project finds its layers again. An earlier one may hold the user's edits."""
    folders = (Path(QgsApplication.qgisSettingsDirPath(), "urban_growth", f"demo-{k}") for k in count(1))
    return next(folder for folder in folders if not folder.exists())


def load_demo(canvas: Any, feedback: QgsProcessingFeedback) -> dict[str, Any]:
    """Make the region, load it into the empty project, and return the parameters of a forecast for it."""
    from qgis import processing

    processing.runAndLoadResults("urbangrowth:demo", {"OUTPUT_FOLDER": str(_new_folder())}, feedback=feedback)
    project = QgsProject.instance()
    layers = {Path(layer.source().split("|")[0]).stem: layer for layer in project.mapLayers().values()}
    for name, layer in layers.items():
        node = project.layerTreeRoot().findLayer(layer.id())
        node.setExpanded(False)
        node.setItemVisibilityChecked(name not in _FOR_SCENARIOS)
    project.setTitle(tr("Demo region (synthetic)"))
    project.setCrs(layers["dem"].crs())
    canvas.setExtent(layers["dem"].extent())
    canvas.refresh()
    return {
        "URBAN": [layers[name].id() for name in sorted(layers) if name.startswith("urban_")],
        "DEM": layers["dem"].id(),
        "ROADS": [layers["roads"].id()],
        "EXCLUDED": [layers["parks"].id(), layers["river"].id()],
        "END_YEAR": _END_YEAR,
    }
