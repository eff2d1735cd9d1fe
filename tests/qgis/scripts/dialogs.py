"""Open every algorithm's dialog and batch dialog, and run a batch."""

import re

import qgis.core as q
from driving import Dialog, add, algorithms, menus, screenshot, wait
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.PyQt.QtWidgets import QApplication, QGroupBox, QTextEdit
from qgis.utils import iface


def main(town, folder):
    layer = add(town, "Town 2020")
    answer = {name: inspect(f"urbangrowth:{name}") for name in algorithms()}
    menu = [action.text() for action in menus()[0].actions()]
    return {"tools": answer, "menu": menu, **run_batch(layer, folder), "fields": choose_fields(layer)}


def choose_fields(raster):
    """What the lists offer as the layers change, and what becomes of a typed name."""
    shapes = [
        q.QgsProject.instance().addMapLayer(q.QgsVectorLayer(f"Polygon?crs=EPSG:32631&{fields}", "Shapes", "memory"))
        for fields in ("field=floors:int&field=use:string", "field=use:string&field=owner:string")
    ]
    single = Dialog("urbangrowth:heights", {"HEIGHTS": shapes[0].id(), "HEIGHT_FIELD": "floors,levels"})
    wrappers = single.dialog.mainWidget().wrappers

    def offered(field, parent, value, pick=False):
        wrappers[parent].setParameterValue(value, single.dialog.mainWidget().processing_context)
        line = wrappers[field].wrappedWidget()
        line.actions()[-1].trigger()
        menu = QApplication.activePopupWidget()
        names = [action.text() for action in menu.actions() if action.isEnabled()]
        if pick:
            screenshot("fields")
            menu.actions()[0].trigger()
        menu.close()
        return names

    seen = {
        "raster": offered("HEIGHT_FIELD", "HEIGHTS", raster.id()),
        "several": offered("EXCLUDED_FIELD", "EXCLUDED", [raster.id(), *(layer.id() for layer in shapes)]),
        "typed": single.dialog.createProcessingParameters()["HEIGHT_FIELD"],
        "one": offered("HEIGHT_FIELD", "HEIGHTS", shapes[0].id(), pick=True),
        "picked": single.dialog.createProcessingParameters()["HEIGHT_FIELD"],
    }
    line, panel = wrappers["HEIGHT_FIELD"].wrappedWidget(), single.dialog.mainWidget()
    line.removeAction(line.actions()[-1])
    panel.wrappers = lambda: list(wrappers.values())  # as QGIS after 4.0 has it
    single.dialog.algorithm().createCustomParametersWidget()
    wait(seconds=0.05)
    seen["listed"], panel.wrappers = offered("HEIGHT_FIELD", "HEIGHTS", shapes[1].id()), wrappers
    single.close()
    return seen


def plain(wrappers):
    """The values that these widgets would send, but for the empty ones."""
    values = {wrapper.parameterDefinition().name(): wrapper.parameterValue() for wrapper in wrappers if wrapper}
    return {name: value for name, value in values.items() if isinstance(value, (str, int, float, list))}


def open_batch(identifier):
    dialog = BatchAlgorithmDialog(
        q.QgsApplication.processingRegistry().createAlgorithmById(identifier), iface.mainWindow()
    )
    dialog.show()
    wait(seconds=0.05)
    return dialog


def inspect(identifier):
    single = Dialog(identifier, {})
    algorithm = single.dialog.algorithm()
    single.dialog.resize(900, 880)
    screenshot(f"dialog-{algorithm.name()}", single.dialog)
    wrappers, more = single.dialog.mainWidget().wrappers, single.dialog.findChild(QGroupBox, "grpAdvanced")
    batch = open_batch(identifier)
    seen = {
        "title": algorithm.displayName(),
        "icon": not algorithm.icon().pixmap(16).isNull(),
        "help": single.dialog.findChild(QTextEdit, "textShortHelp").toPlainText(),
        "values": plain(single.dialog.mainWidget().wrappers.values()),
        "page": algorithm.helpUrl(),
        "first": [
            name for name, wrapper in wrappers.items() if not (more and more.isAncestorOf(wrapper.wrappedWidget()))
        ],
        "batch": plain(batch.mainWidget().wrappers[0]),
    }
    batch.close()
    single.close()
    return seen


def run_batch(layer, folder):
    """Two rows, each with only one of the optional outputs filled in."""
    dialog = open_batch("urbangrowth:sleuth")
    panel = dialog.mainWidget()
    panel.addRow()
    for row, spread in enumerate((10, 90)):
        for name, value in {"URBAN": layer.id(), "SPREAD": spread, "RUNS": 2}.items():
            panel.wrappers[row][panel.parameter_to_column[name]].setParameterValue(value, q.QgsProcessingContext())
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["RESULT"]).setValue(f"{folder}/{spread}.tif")
    panel.checkLoadLayersOnCompletion.setChecked(True)
    screenshot("batch")
    dialog.runButton().click()
    wait(dialog.runButton().isEnabled, 200)  # QGIS 3.40 runs it in the background
    log = dialog.findChild(QTextEdit, "txtLog").toHtml()
    dialog.close()
    groups = q.QgsProject.instance().layerTreeRoot().findGroups()
    return {
        "complaints": re.findall("color:#ff0000.*", log),
        "groups": {group.name(): [node.name() for node in group.children()] for group in groups},
    }
