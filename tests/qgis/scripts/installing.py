"""On a QGIS without numba: install the ZIP, meet the offer, cancel it, accept it, run a tool, unload and reload."""

import os
import sys

import pyplugin_installer
import qgis.utils
from driving import algorithms, choose, menus, messages, screenshot, shown, wait
from qgis.core import QgsApplication, QgsProcessingException
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtWidgets import QDockWidget, QPushButton
from qgis.utils import iface

import processing


def main(zip_file, town):
    answer = {"before": algorithms()}
    pyplugin_installer.instance().installFromZipFile(zip_file)
    wait(lambda: any("lacks" in message for message in messages()), 20)
    answer.update(listed=algorithms(), offer=messages())
    try:
        grow("gravity", town)
    except QgsProcessingException as error:
        answer["error"] = str(error)

    (button,) = [one for one in iface.messageBar().findChildren(QPushButton) if one.text() == "Install…"]
    button.click()
    (dialog,) = shown("InstallDialog")
    screenshot("installer")
    answer["unasked"] = private_files()
    dialog.install_button.click()
    assert wait(lambda: "Downloading and unpacking" in dialog.status.text(), 300), dialog.log.toPlainText()
    dialog.close_button.click()
    wait(dialog.install_button.isEnabled, 20)
    answer["cancelled"] = [dialog.status.text(), private_files()]

    answer["progress"] = []
    dialog.progress.valueChanged.connect(answer["progress"].append)
    dialog.install_button.click()
    wait(lambda: dialog.close_button.text() == "Close", 400)
    screenshot("installed")
    answer.update(status=dialog.status.text(), log=dialog.log.toPlainText(), after=messages(), models=algorithms())
    dialog.close_button.click()
    answer["built"] = grow("infill", town)

    choose("Growth Over Time")
    answer["loaded"] = traces()
    qgis.utils.unloadPlugin("urban_growth")
    answer["unloaded"] = traces()
    assert qgis.utils.loadPlugin("urban_growth") and qgis.utils.startPlugin("urban_growth")
    choose("Growth Over Time")
    answer.update(reloaded=traces(), built_again=grow("infill", town), last=messages())
    answer["imported"] = [name for name in ("numba", "rasterio", "geopandas") if name in sys.modules]
    return answer


def grow(tool, town):
    parameters = {"URBAN": town, "NEW_CELLS": 30, "RUNS": 1}
    return processing.run(f"urbangrowth:{tool}", parameters)["BUILT_CELLS"]


def private_files():
    folder = os.path.join(QgsApplication.qgisSettingsDirPath(), "urban_growth")
    return os.listdir(folder) if os.path.isdir(folder) else []


def traces():
    wait(seconds=0.3)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return {
        "algorithms": len(algorithms()),
        "menus": len(menus()),
        "buttons": sum("Growth" in action.text() for action in iface.pluginToolBar().actions()),
        "panels": len(iface.mainWindow().findChildren(QDockWidget, "UrbanGrowthPanel")),
    }
