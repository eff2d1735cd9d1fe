"""get_data from its dialog with an extent, from the console with a rectangle or a boundary, and from the panel."""

from driving import Dialog, add, screenshot
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer, QgsRectangle, QgsReferencedRectangle
from qgis.utils import iface
from study_panel import enter, finish, open_panel, press, run

import processing


def width(results):
    return QgsRasterLayer(results["URBAN"], "urban").extent().width()


def by_name(mirror):
    """In the study panel, as far as a forecast by the city's projection."""
    QgsProject.instance().clear()
    panel = open_panel()
    study, offer = panel.session.study, panel.data.offer
    study.options["MIRROR"], study.cell_size = mirror, 120
    enter(offer.city, "villa pena")
    finish(panel)
    roles = {QgsProject.instance().mapLayer(key).name(): role for key, role in study.roles.items() if role}
    screenshot("get-data-panel")
    press(panel.data.next)
    finish(panel)
    run(panel, panel.forecast.run)
    return {"roles": roles, "questions": study.questions, "verdict": panel.forecast.verdict.text()}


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
    return {"layers": layers, "widths": widths, **by_name(mirror)}
