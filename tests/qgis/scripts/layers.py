"""Hand over layers that exist only as QGIS sees them. Each case returns the urban cells that the core counted."""

import qgis.core as q
from driving import add
from osgeo import gdal

import processing


def urban_cells(urban, **more):
    return processing.run("urbangrowth:prepare", {"URBAN": urban, **more})["URBAN_CELLS"]


class Warnings(q.QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.texts = []

    def pushWarning(self, text):
        self.texts.append(text)


def told_of_no_selection(layer):
    log = Warnings()
    processing.run("urbangrowth:prepare", {"URBAN": [layer.id()], "SELECTED_ONLY": True}, feedback=log)
    return any("SELECTED_ONLY" in text for text in log.texts)


def main(town, no_crs, blocks, boxes):
    answer = {}
    memory = q.QgsVectorLayer("CurvePolygonZ?crs=EPSG:32618&field=built:date", "scratch", "memory")
    for wkt in boxes:
        feature = q.QgsFeature(memory.fields())
        feature.setGeometry(q.QgsGeometry.fromWkt(wkt))
        memory.dataProvider().addFeature(feature)
    memory.dataProvider().addFeature(q.QgsFeature(memory.fields()))
    answer["memory, invalid, curved and empty"] = urban_cells([memory], CELL_SIZE=100)

    layer = add(blocks, "blocks")
    answer["whole"] = urban_cells([layer], CELL_SIZE=100)
    answer["told of no selection"] = [told_of_no_selection(layer)]
    layer.selectByExpression("kind = 'small'")
    answer["told of no selection"].append(told_of_no_selection(layer))
    answer["selection ignored"] = urban_cells([layer.id()], CELL_SIZE=100)
    answer["selection"] = urban_cells([layer.id()], CELL_SIZE=100, SELECTED_ONLY=True)
    answer["selection as a source"] = urban_cells(
        q.QgsProcessingFeatureSourceDefinition(layer.id(), True), CELL_SIZE=100
    )
    start = add(blocks, "start")
    start.setSubsetString("kind = 'small'")
    whole = add(blocks, "observed")
    maps = {"START": start, "OBSERVED": whole, "SIMULATED": whole, "CELL_SIZE": 100, "AREA": whole}
    classes = {"URBAN_FIELD": "year", "URBAN_VALUES": ">0"}
    answer["hits by a field"] = processing.run("urbangrowth:validate", {**maps, **classes})["HITS"]
    answer["dated"] = urban_cells([layer], CELL_SIZE=100, URBAN_YEAR_FIELD="year", YEARS="1995")
    layer.startEditing()
    layer.deleteSelectedFeatures()
    answer["unsaved edit"] = urban_cells([layer], CELL_SIZE=100)
    layer.rollBack()
    layer.setSubsetString("kind = 'small'")
    answer["filter"] = urban_cells([layer], CELL_SIZE=100)

    raster = add(town, "classes")
    raster.dataProvider().setUserNoDataValue(1, [q.QgsRasterRange(7, 7)])
    answer["no-data on the layer"] = urban_cells([raster])
    raster = add(no_crs, "no CRS")
    raster.setCrs(q.QgsCoordinateReferenceSystem("EPSG:2263"))
    answer["km2 in the layer's CRS"] = processing.run("urbangrowth:prepare", {"URBAN": [raster]})["URBAN_KM2"]
    gdal.Translate("/vsimem/town.tif", town)
    answer["in memory"] = urban_cells([q.QgsRasterLayer("/vsimem/town.tif", "vsimem")], URBAN_VALUES="1")
    virtual = "?crs=EPSG:32618&extent=500000,4496000,505000,4500000&width=50&height=40"
    virtual += f"&formula=%22a@1%22%3D7&a:uri={town}&a:provider=gdal"
    answer["virtual"] = urban_cells([q.QgsRasterLayer(virtual, "virtual", "virtualraster")])
    try:
        urban_cells([add(town, "Land cover <1999>")])
    except q.QgsProcessingException as error:
        answer["error"] = str(error)
    return answer
