"""Run again onto outputs that the project shows, under Windows' rule that an open file cannot be renamed."""

import os
import threading
from contextlib import suppress
from pathlib import Path

import qgis.core as q
from dialogs import run_batch
from driving import Dialog, add, choose, shown, wait
from qgis.utils import iface
from toolbox import save_chain

import processing
from urban_growth.processing import main_thread

PROJECT = q.QgsProject.instance()


def open_files():
    for number in os.listdir("/proc/self/fd"):
        with suppress(OSError):
            yield os.readlink(f"/proc/self/fd/{number}")


def as_on_windows(rename):
    def refusing(source, destination, **options):
        if {os.path.realpath(source), os.path.realpath(destination)} & set(open_files()):
            raise PermissionError(13, "Access is denied")
        rename(source, destination, **options)

    return refusing


def describe():
    """Each layer in the tree, by its file's name."""
    described = {}
    for node in PROJECT.layerTreeRoot().findLayers():
        layer = node.layer()
        seen = {"id": layer.id(), "name": layer.name(), "group": node.parent().name(), "crs": layer.crs().authid()}
        if isinstance(layer, q.QgsRasterLayer):
            seen["highest"] = layer.dataProvider().bandStatistics(1).maximumValue
            seen["legend"] = [label for label, _ in layer.renderer().legendSymbologyItems()]
            seen["opacity"] = layer.renderer().opacity()
            seen["nodata"] = [span.min() for span in layer.dataProvider().userNoDataValues(1)]
        else:
            seen["features"] = len(list(layer.getFeatures()))
            seen["renderer"] = layer.renderer() and layer.renderer().type()
        described.setdefault(Path(layer.source().split("|")[0].split("?")[0]).name, []).append(seen)
    return described


def layer_of(name):
    return next(layer for layer in PROJECT.mapLayers().values() if name in layer.source())


def by_dialog(algorithm, parameters):
    dialog = Dialog(algorithm, parameters)
    dialog.run()
    dialog.close()
    return describe()


def loaded(path):
    return q.QgsProcessingOutputLayerDefinition(str(path), PROJECT)


def failure(algorithm, parameters):
    try:
        processing.run(algorithm, parameters)
    except q.QgsProcessingException as error:
        return str(error)
    return None


def simulations(town, folder):
    outputs = {name: f"{folder}/{name.lower()}.tif" for name in ("PROBABILITY", "RESULT", "YEAR")}
    plain = {"URBAN": town, "RUNS": 2, "STATISTICS": f"{folder}/table.csv", **outputs}
    inputs = {**plain, **{name: loaded(path) for name, path in outputs.items()}}
    by_dialog("urbangrowth:sleuth", {**inputs, "END_YEAR": 2030})
    if not any("table.csv" in layer.source() for layer in PROJECT.mapLayers().values()):
        add(f"{folder}/table.csv", "table")
    PROJECT.addMapLayer(q.QgsVectorLayer(f"file://{folder}/table.csv?type=csv&geomType=none", "text", "delimitedtext"))
    chance = layer_of("probability.tif")
    chance.setName("Mine")
    chance.renderer().setOpacity(0.5)
    chance.setCrs(q.QgsCoordinateReferenceSystem("EPSG:32617"))
    chance.dataProvider().setUserNoDataValue(1, [q.QgsRasterRange(0, 0)])
    answer = {"first": describe()}
    choose("Growth Over Time")
    (panel,) = shown("GrowthPanel")
    panel.slider.setValue(2025)
    redraw = iface.mapCanvas().mapCanvasRefreshed.connect(iface.mapCanvas().refreshAllLayers)
    iface.mapCanvas().refreshAllLayers()
    answer["second"] = by_dialog("urbangrowth:sleuth", {**inputs, "END_YEAR": 2040})
    iface.mapCanvas().mapCanvasRefreshed.disconnect(redraw)
    answer["panel"] = [panel.series.last, panel.layers.currentText(), panel.layers.count()]

    PROJECT.layerTreeRoot().findLayer(chance.id()).parent().setName("My group")
    processing.run("urbangrowth:sleuth", {**plain, "END_YEAR": 2050})
    answer["script"] = describe()
    with open(f"{folder}/table.csv"):
        answer["locked"] = failure("urbangrowth:sleuth", {**plain, "END_YEAR": 2060})
    answer["after the failure"] = describe()
    return answer


def vectors(folder):
    def demo():
        processing.runAndLoadResults("urbangrowth:demo", {"OUTPUT_FOLDER": f"{folder}/demo"})

    demo()
    roads = layer_of("roads.gpkg")
    roads.setSubsetString("fid < 3")
    table = iface.showAttributeTable(roads)
    wait()
    answer = {"demo": describe(), "demo again": demo() or describe()}
    table.close()
    roads.startEditing()
    roads.deleteFeature(1)
    answer["edited"] = failure("urbangrowth:demo", {"OUTPUT_FOLDER": f"{folder}/demo"})
    answer["edits kept"] = roads.isModified()
    roads.rollBack()
    return answer


def model(town, folder):
    save_chain()
    (output,) = q.QgsApplication.processingRegistry().algorithmById("model:chain").destinationParameterDefinitions()
    inputs = {"urban": town, "runs": 2}
    return {
        name: by_dialog("model:chain", {**inputs, output.name(): loaded(f"{folder}/final.tif")})
        for name in ("model", "model again")
    }


def batch(town, folder):
    layer = add(town, "Town 2020")
    return {name: {**run_batch(layer, folder), "layers": describe()} for name in ("batch", "batch again")}


def blocked_main_thread(town, folder):
    algorithm = q.QgsApplication.processingRegistry().createAlgorithmById("urbangrowth:sleuth")
    inputs = {"URBAN": town, "RUNS": 1, "RESULT": f"{folder}/waited.tif"}
    context, feedback = q.QgsProcessingContext(), q.QgsProcessingFeedback()
    algorithm.prepare(inputs, context, feedback)
    main_thread._BUSY_SECONDS = 1
    thread = threading.Thread(target=algorithm.processAlgorithm, args=(inputs, context, feedback), daemon=True)
    thread.start()
    thread.join(120)
    answer = {"waited": not thread.is_alive() and os.path.exists(inputs["RESULT"])}
    wait()
    return answer


def main(town, folder):
    os.replace, os.rename = as_on_windows(os.replace), as_on_windows(os.rename)
    answer = {}
    for case in (simulations, lambda town, folder: vectors(folder), model, batch, blocked_main_thread):
        answer.update(case(town, folder))
        PROJECT.clear()
    return answer
