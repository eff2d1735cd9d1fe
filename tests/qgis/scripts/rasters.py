"""Hand over rasters with what only QGIS knows of them, and a table of coordinates."""

import qgis.core as q
from driving import add
from osgeo import gdal
from qgis.PyQt.QtGui import QColor

import processing


class Log(q.QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines = []

    def pushInfo(self, text):
        self.lines.append(text)


def prepare(urban, **more):
    log = Log()
    found = processing.run("urbangrowth:prepare", {"URBAN": urban, **more}, feedback=log)
    copies = [line for line in log.lines if "copied through QGIS" in line]
    return {"urban": found["URBAN_CELLS"], "open": round(100 * found["BUILDABLE_KM2"]), "copies": copies}


def main(classes, later, scaled, tiles, archive, area, stops):
    answer = {}
    layer = add(classes, "classes")
    legend = [
        q.QgsPalettedRasterRenderer.Class(code, QColor("red"), name) for code, name in ((1, "Field"), (2, "Town"))
    ]
    layer.setRenderer(q.QgsPalettedRasterRenderer(layer.dataProvider(), 1, legend))
    answer["legend"] = prepare([layer], URBAN_VALUES="Town")

    later = add(later, "later")
    inputs = {"MAPS": [layer, later], "YEARS": "2010,2020", "URBAN_VALUES": "Town", "END_YEAR": 2030}
    legend[0].color = QColor("#12ab34")
    for one in (layer, later):
        one.setRenderer(q.QgsPalettedRasterRenderer(one.dataProvider(), 1, legend))
    found = processing.runAndLoadResults("urbangrowth:land_change", {**inputs, "RESULT": "TEMPORARY_OUTPUT"})
    (made,) = (one for one in q.QgsProject.instance().mapLayers().values() if one.source() == found["RESULT"])
    answer["land cover"] = [[one.value, one.label, one.color.name()] for one in made.renderer().classes()]

    table = q.QgsVectorLayer(f"file://{stops}?type=csv&geomType=none", "stops", "delimitedtext")
    answer["table"] = prepare([layer], URBAN_VALUES="2", EXCLUDED=[table])

    layer = add(scaled, "scaled")
    layer.dataProvider().setUserNoDataValue(1, [q.QgsRasterRange(9, 9)])
    block = layer.dataProvider().block(1, layer.extent(), layer.width(), layer.height())
    answer["hidden in QGIS"] = sum(block.isNoData(k) for k in range(layer.width() * layer.height()))
    answer["scaled"] = prepare([layer], URBAN_VALUES="16")

    answer["tiles"] = prepare([add(path, f"town_2020_R1_C{k}") for k, path in enumerate(tiles)])
    answer["archive"] = prepare([archive], URBAN_VALUES="2")

    rare = classes.replace(".tif", ".hdf")
    gdal.Translate(rare, classes, format="HDF4Image")
    answer["rare by path"] = prepare([rare], URBAN_VALUES="2")
    answer["rare"] = prepare([q.QgsRasterLayer(rare, "rare")], URBAN_VALUES="2", AREA=area)
    return answer
