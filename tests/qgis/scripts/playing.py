"""Play year-built layers that were written elsewhere and opened later."""

import sys
from pathlib import Path

import qgis.core as q
from driving import add, choose, messages, screenshot, shown, wait
from qgis.PyQt.QtCore import QPoint, QSize, Qt
from qgis.PyQt.QtTest import QTest
from qgis.utils import iface

from urban_growth.ui.sharing.frames import Frames


def drawn(layer):
    """How many cells show, at one pixel a cell."""
    settings = q.QgsMapSettings()
    settings.setLayers([layer])
    settings.setExtent(layer.extent())
    settings.setOutputSize(QSize(layer.width(), layer.height()))
    job = q.QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return sum(image.pixel(x, y) != 0xFFFFFFFF for x in range(image.width()) for y in range(image.height()))


def main(folder):
    project = q.QgsProject.instance()
    choose("Growth Over Time")
    (panel,) = shown("GrowthPanel")
    seen = {"empty": panel.play.isEnabled()}
    year, cover = add(f"{folder}/year.tif", "Year"), add(f"{folder}/probability.tif", "Probability")
    iface.mapCanvas().setExtent(year.extent())

    def state():
        return [panel.slider.value(), drawn(year), project.layerTreeRoot().findLayer(cover.id()).isVisible()]

    year.setName("Renamed")
    seen.update(offered=[panel.layers.itemText(k) for k in range(panel.layers.count())], untouched=state())
    seen.update(first=panel.series.first, km2=panel.series.km2)
    panel.slider.setValue(2025)
    seen.update(part=state(), label=panel.label.text())
    screenshot("panel")
    QTest.mouseClick(panel.curve, Qt.MouseButton.LeftButton, pos=QPoint(1, 20))
    seen["clicked"] = state()
    seen["played"] = []
    panel.slider.valueChanged.connect(seen["played"].append)
    panel.play.click()
    wait(lambda: panel.slider.value() == panel.slider.maximum(), 60)
    panel.slider.valueChanged.disconnect(seen["played"].append)
    panel.slider.setValue(2022)
    panel.close()
    seen["closed"] = state()

    choose("Growth Over Time")
    for name in ("growth.gif", "growth.png", "no/such/folder.gif"):
        panel.export(Path(folder, "animations", name))
    seen["in the background"] = [one.active for one in panel.exports]
    panel.export(Path(folder, "animations", "cancelled.gif"))
    panel.exports[-1].cancel()
    assert wait(lambda: not any(one.active for one in panel.exports), 120)
    seen.update(exported=state(), messages=messages())

    north = add(f"{folder}/mercator.tif", "Mercator")
    panel.export(Path(folder, "animations", "out of view.gif"))
    assert wait(lambda: not panel.exports[-1].active, 60)
    seen["out of view"] = messages()
    iface.mapCanvas().setDestinationCrs(north.crs())
    iface.mapCanvas().setExtent(north.extent())
    seen["bar"] = [*Frames(iface.mapCanvas(), north, ()).scale_bar(), iface.mapCanvas().mapUnitsPerPixel()]
    seen["mercator"] = panel.series.km2[-1]
    add(f"{folder}/steps.tif", "Steps")
    seen["steps"] = panel.label.text()
    add(f"{folder}/nothing.tif", "Nothing")
    seen["nothing"] = panel.label.text()
    panel.layers.setCurrentIndex(0)
    panel.play.click()
    project.removeAllMapLayers()
    wait(seconds=0.6)
    seen["removed"] = [panel.layers.count(), panel.play.isEnabled()]
    return {**seen, "imported": [name for name in ("numba", "rasterio") if name in sys.modules]}
