"""Open the demo project from the menu, run the forecast as it is filled in, and copy the workflows."""

import os

import qgis.core as q
from driving import Dialog, choose, describe_layers, screenshot, shown, wait
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface


def main(example):
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    choose("Open the Demo Project")
    project = q.QgsProject.instance()
    seen = {"demo": describe_layers(), "crs": project.crs().authid()}
    (window,) = shown("AlgorithmDialog")
    dialog = Dialog(window)

    def named(value):
        if isinstance(value, list):
            return [named(item) for item in value]
        layers = [layer for layer in project.mapLayers().values() if value in (layer.id(), layer.source())]
        return layers[0].name() if layers else value

    inputs = window.createProcessingParameters()
    seen["inputs"] = {name: named(value) for name, value in inputs.items()}
    window.setGeometry(470, 120, 900, 720)
    screenshot("qgis-demo")
    if not os.environ.get("SCREENSHOTS"):  # coarser cells, to save a minute
        window.mainWidget().wrappers["CELL_SIZE"].setParameterValue(120, q.QgsProcessingContext())
    dialog.run()
    dialog.close()
    (panel,) = shown("GrowthPanel")
    seen.update(layers=describe_layers(), years=[panel.series.first, panel.series.last], km2=panel.series.km2[-1])
    seen["built"] = dialog.outcome[1]["BUILT_KM2"]
    seen["groups"] = [node.name() for node in project.layerTreeRoot().children()]
    tidy(1)
    screenshot("qgis-forecast")
    panel.slider.setValue(2038)
    tidy(3)
    screenshot("qgis-panel")

    console = {}
    exec(example, console)
    seen["example"] = console["result"]
    seen["scenario"] = run_workflow(inputs["URBAN"][-2:])
    choose("Copy Workflows")
    wait(seconds=0.1)
    models = q.QgsApplication.processingRegistry().providerById("model").algorithms()
    seen["models"] = [model.name() for model in models if model.validate()[0] and model.group() == "Urban Growth"]
    return seen


def run_workflow(urban):
    """From its dialog, with nothing excluded but the belt. Returns the layers that it added."""
    before, named = describe_layers(), q.QgsProject.instance().mapLayersByName
    belt, zones = (named(f"{name} (synthetic)")[0].id() for name in ("Proposed green belt", "Districts"))
    dialog = Dialog(
        "urbangrowth:green_belt_scenario", {"URBAN": urban, "GREEN_BELT": [belt], "ZONES": zones, "CELL_SIZE": 240}
    )
    screenshot("workflow")
    dialog.run()
    dialog.close()
    return {name: layer for name, layer in describe_layers().items() if name not in before}


def tidy(legend):
    """For the manual's pictures: the whole region, and the legend of one result."""
    for dock in shown("ResultsDock"):
        dock.hide()
    iface.mainWindow().resizeDocks(shown("GrowthPanel"), [340], Qt.Orientation.Horizontal)
    iface.messageBar().clearWidgets()
    for place, node in enumerate(q.QgsProject.instance().layerTreeRoot().findLayers()):
        node.setExpanded(place == legend)
    iface.layerTreeView().scrollToTop()
    wait(seconds=0.1)
    iface.mapCanvas().zoomToFullExtent()
