"""Run one tool after another as a planner would, and keep what the canvas shows after each, at one pixel a cell."""

from pathlib import Path

import qgis.core as q
from dialogs import open_batch
from driving import Dialog, add, choose, describe_layers, messages, screenshot, shown, wait
from qgis.utils import iface

import processing

PROJECT = q.QgsProject.instance()
ROOT = PROJECT.layerTreeRoot()


def painted(layer, colour):
    layer.renderer().symbol().setColor(q.QgsSymbolLayerUtils.decodeColor(colour))
    return layer


def cells(grid):
    """The canvas's colour at the middle of each cell."""
    canvas, box, size = iface.mapCanvas(), grid.extent(), grid.rasterUnitsPerPixelX()
    canvas.setExtent(box)
    canvas.refresh()
    wait(seconds=0.2)
    wait(lambda: not canvas.isDrawing(), 60)
    image, place = canvas.viewport().grab().toImage(), canvas.getCoordinateTransform()

    def colour(row, column):
        point = place.transform(box.xMinimum() + (column + 0.5) * size, box.yMaximum() - (row + 0.5) * size)
        return image.pixelColor(int(point.x()), int(point.y())).getRgb()[:3]

    return [[colour(row, column) for column in range(grid.width())] for row in range(grid.height())]


def run(algorithm, folder, outputs, **inputs):
    files = {name: q.QgsProcessingOutputLayerDefinition(f"{folder}/{file}", PROJECT) for name, file in outputs.items()}
    processing.runAndLoadResults(f"urbangrowth:{algorithm}", {**inputs, **files})


def run_batch(town, folder):
    dialog = open_batch("urbangrowth:sleuth")
    panel = dialog.mainWidget()
    panel.addRow()
    for row, spread in enumerate((100, 5)):
        for name, value in {"URBAN": town.id(), "SPREAD": spread, "RUNS": 2}.items():
            panel.wrappers[row][panel.parameter_to_column[name]].setParameterValue(value, q.QgsProcessingContext())
        cell = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["PROBABILITY"])
        cell.setValue(f"{folder}/row_{row}.tif")
    panel.checkLoadLayersOnCompletion.setChecked(True)
    dialog.runButton().click()
    wait(dialog.runButton().isEnabled, 200)
    dialog.close()


def run_model(town, folder):
    """The later step's file comes first in the alphabet, and so QGIS loads it first."""
    source, model = q.QgsProcessingModelChildParameterSource, q.QgsProcessingModelAlgorithm("two", "tests")
    for name, spread in (("z", 100), ("a", 5)):
        step, output = q.QgsProcessingModelChildAlgorithm("urbangrowth:sleuth"), q.QgsProcessingModelOutput(name)
        step.setChildId(name)
        for key, value in {"URBAN": town.source(), "SPREAD": spread, "RUNS": 2}.items():
            step.addParameterSources(key, [source.fromStaticValue(value)])
        output.setChildId(name)
        output.setChildOutputName("PROBABILITY")
        step.setModelOutputs({name: output})
        if name == "a":
            step.setDependencies([q.QgsProcessingModelChildDependency("z")])
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    model.toFile(f"{folder}/two.model3")
    saved = q.QgsProcessingModelAlgorithm()
    saved.fromFile(f"{folder}/two.model3")
    files = {one.name(): f"{folder}/step_{one.name()[-1]}.tif" for one in saved.destinationParameterDefinitions()}
    processing.runAndLoadResults(saved, files)


def export(folder, name):
    (panel,) = shown("GrowthPanel")
    panel.layers.setCurrentIndex(0)
    panel.export(Path(folder, name))
    assert wait(lambda: not panel.exports[-1].active, 120)


def main(folder):
    town = add(f"{folder}/town_2020.tif", "Town 2020")
    black = [q.QgsPalettedRasterRenderer.Class(1, q.QgsSymbolLayerUtils.decodeColor("0,0,0"))]
    town.setRenderer(q.QgsPalettedRasterRenderer(town.dataProvider(), 1, black))
    roads = painted(q.QgsVectorLayer(f"{folder}/road.gpkg", "Roads"), "0,0,255")
    roads.renderer().symbol().setWidth(1.5)
    own = ROOT.addGroup("Baseline 2020-2040")  # under the town, and with a run's name
    own.addLayer(PROJECT.addMapLayer(roads, False))
    seen = {}

    def look(name):
        ticked = [node.name() for node in ROOT.findLayers() if node.isVisible()]
        seen[name] = {"cells": cells(town), "ticked": ticked, "tree": [node.name() for node in ROOT.children()]}
        screenshot(f"canvas-{name}")

    look("empty")
    study = {"URBAN": [town.id()], "END_YEAR": 2040, "NEW_AREA": 1.5, "NAME": "Baseline"}
    maps = {"PROBABILITY": "base.tif", "RESULT": "result.tif", "YEAR": "year.tif", "OUTPUT": "base.json"}
    run("forecast", folder, maps, **study)
    look("baseline")
    belt = {"BASELINE": f"{folder}/base.json", "EXCLUDED": [f"{folder}/belt.gpkg"], "NAME": "Belt"}
    dialog = Dialog("urbangrowth:forecast", belt)
    seen["belt file"] = dialog.run()["PROBABILITY"]
    dialog.close()
    look("belt")

    choose("Growth Over Time")
    export(folder, "growth.gif")
    look("exported")
    iface.mapCanvas().setExtent(q.QgsRectangle(0, 0, 100, 100))
    export(folder, "elsewhere.gif")
    seen["messages"] = messages()

    pair = {"PROBABILITY": f"{folder}/base.tif", "OTHER": seen["belt file"], "ZONES": f"{folder}/zones.gpkg"}
    run("zones", folder, {"POLYGONS": "by_zone.gpkg", "DIFFERENCE": "difference.tif"}, **pair)
    look("zones")
    seen["layers"] = describe_layers()
    run("forecast", folder, maps, **study)
    look("again")
    run_batch(town, folder)
    look("batch")
    latest = ROOT.children()[1]
    latest.addLayer(PROJECT.addMapLayer(q.QgsVectorLayer("Point?crs=EPSG:4326", "My notes", "memory"), False))
    run_model(town, folder)
    look("model")
    return seen
