"""A mask that is the wrong way round, in the panel and on the printed page."""

from pathlib import Path

import qgis.core as q
from briefing import brief
from driving import add, screenshot, wait
from qgis.PyQt import QtWidgets as widgets
from qgis.utils import iface
from study_panel import open_panel, press, run


def main(maps, mask, distance):
    iface.mainWindow().findChild(widgets.QDockWidget, "Browser").hide()
    layers = [add(path, Path(path).stem) for path in (*maps, mask, distance)]
    panel = open_panel()
    wait(seconds=0.5)
    data, forecast = panel.data, panel.forecast
    row = data.layers.rows[layers[-2].id()]
    seen = {"distance": data.layers.rows[layers[-1].id()].role.currentText()}
    run(panel, data.check, failing=True)
    screenshot("doubted", iface.mainWindow())
    seen["stopped"] = row.note.text.text()
    press(row.confirm)
    run(panel, data.check)
    seen["confirmed"] = panel.session.study.check.values["BUILDABLE_KM2"]
    press(row.confirm)
    run(panel, data.check, failing=True)
    offered = [one for one in row.note.findChildren(widgets.QPushButton) if one.isVisible()]
    press(next(one for one in offered if "Never built where 0" in one.text()))
    run(panel, data.check)
    seen["turned"] = [panel.session.study.check.values["BUILDABLE_KM2"], panel.session.study.check.warnings]
    panel.tabs.setCurrentWidget(forecast)
    panel.session.study.new_km2 = 40.0
    panel.session.edited()
    run(panel, forecast.run)
    seen["verdict"] = forecast.verdict.text()
    seen["warnings"] = [[page, text] for page, kind, text in brief(panel, "doubted")["texts"] if kind == "warning"]
    q.QgsProject.instance().clear()
    return seen
