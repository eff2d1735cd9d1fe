"""get_data from its dialog with an extent, and from the console with a rectangle and with a boundary."""

from driving import Dialog, add, screenshot
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer, QgsRectangle, QgsReferencedRectangle
from qgis.utils import iface

import processing


def width(results):
    return QgsRasterLayer(results["URBAN"], "urban").extent().width()


def main(work, mirror, extent):
    dialog = Dialog("urbangrowth:get_data", {"EXTENT": extent, "MIRROR": mirror, "OUTPUT_FOLDER": f"{work}/dialog"})
    screenshot("get-data-dialog", dialog.dialog)
    widths = {"dialog": width(dialog.run())}
    dialog.close()
    iface.mapCanvas().zoomToFullExtent()
    screenshot("get-data-layers")
    shown = QgsProject.instance().mapLayers().values()
    layers = {layer.name(): [layer.renderer().type(), " ".join(layer.metadata().rights())] for layer in shown}
    west, east, south, north = map(float, extent.split()[0].split(","))
    rectangle = QgsReferencedRectangle(
        QgsRectangle(west, south, east, north), QgsCoordinateReferenceSystem("EPSG:4326")
    )
    for name, area in (("rectangle", rectangle), ("boundary", add(f"{work}/city.geojson", "city"))):
        values = {"AREA": area, "LAYERS": ["urban"], "MIRROR": mirror, "OUTPUT_FOLDER": f"{work}/{name}"}
        widths[name] = width(processing.run("urbangrowth:get_data", values))
    return {"layers": layers, "widths": widths}
