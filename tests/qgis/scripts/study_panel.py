"""The whole path of a study, by the panel's buttons, on a screen of 1366 x 768."""

import os
import shutil
from pathlib import Path

import qgis.core as q
import qgis.utils
from driving import add, choose, menus, screenshot, shown, wait
from qgis.gui import QgsGui
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import QObject, QPoint, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.utils import iface

from urban_growth.ui.study.class_list import URBAN

project = q.QgsProject.instance()


class Browser(QObject):
    def __init__(self):
        super().__init__()
        self.opened = []
        QDesktopServices.setUrlHandler("file", self, "open")

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened.append(Path(url.toLocalFile()).read_text(encoding="utf-8").split("<title>")[1].split("<")[0])


def press(button):
    assert button.isVisible() and button.isEnabled(), button.text()
    QTest.keyClick(button, Qt.Key.Key_Space)
    wait(seconds=0.05)


def finish(panel, failing=False):
    assert panel.session.busy, panel.problem.text.text()
    assert wait(lambda: not panel.session.busy, 240)
    wait(seconds=0.3)
    assert panel.problem.isVisible() == failing, panel.problem.text.text()


def run(panel, button, failing=False):
    press(button)
    finish(panel, failing)


def enter(control, text):
    control.selectAll()
    QTest.keyClicks(control, text)
    QTest.keyClick(control, Qt.Key.Key_Return)


def select(combo, text):
    combo.setCurrentIndex(combo.findText(text))


def draw(editor, kind, *shares):
    select(editor.kind, kind)
    press(editor.draw)
    view = iface.mapCanvas().viewport()
    for x, y in shares:
        QTest.mouseClick(view, Qt.MouseButton.LeftButton, pos=QPoint(int(x * view.width()), int(y * view.height())))
    QTest.mouseClick(view, Qt.MouseButton.RightButton)


def save_as(button, path):
    """Answer the file dialog that the button opens."""

    def answer():
        for dialog in shown("QFileDialog"):
            dialog.findChild(widgets.QLineEdit, "fileNameEdit").setText(str(path))
            QTest.keyClick(dialog, Qt.Key.Key_Return)

    timer = QTimer(interval=200, timeout=answer)
    timer.start()
    press(button)
    assert wait(path.exists, 60)
    timer.stop()
    return path.read_bytes()[:4].decode("latin-1")


def visible():
    return [node.name() for node in project.layerTreeRoot().findLayers() if node.isVisible()]


def name_of(row):
    return row.name.text().replace("\u200b", "")


def rows(tree):
    return [[tree.topLevelItem(k).text(column) for column in (0, 1)] for k in range(tree.topLevelItemCount())]


def history():
    if hasattr(QgsGui, "historyProviderRegistry"):
        return [entry.entry["python_command"] for entry in QgsGui.historyProviderRegistry().queryEntries()]
    from processing.core.ProcessingLog import ProcessingLog

    return [entry.text for entry in ProcessingLog.getLogEntries()]


def look(panel, seen, name):
    """Whether the step fits the screen, and whether the Tab key reaches each of its controls."""
    window, step = iface.mainWindow(), panel.tabs.currentWidget()
    iface.messageBar().clearWidgets()
    iface.layerTreeView().scrollToTop()
    screenshot(f"study-{name}", window)
    kinds = (widgets.QAbstractButton, widgets.QComboBox, widgets.QAbstractSpinBox, widgets.QTreeWidget)
    controls = {one for one in step.findChildren(kinds) if one.isVisible() and one.isEnabled()}
    one = panel.tabs.nextInFocusChain()
    while one is not panel.tabs:
        controls -= {one} if one.focusPolicy() & Qt.FocusPolicy.TabFocus else set()
        one = one.nextInFocusChain()
    size = [window.width(), window.height()]
    seen["fit"][name] = [size, step.area.horizontalScrollBar().maximum(), len(controls)]


def open_panel():
    choose("Study Panel")
    wait(seconds=0.2)
    (panel,) = shown("StudyPanel")
    return panel


def main(folder, cover):
    widgets.QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    iface.mainWindow().findChild(widgets.QDockWidget, "Browser").hide()
    iface.mainWindow().setGeometry(0, 0, 1366, 700)  # which leaves room for a title and a task bar
    seen, browser = {"first": menus()[0].actions()[0].text(), "fit": {}}, Browser()
    panel = open_panel()
    look(panel, seen, "empty")
    follow_the_path(panel, seen, Path(folder))
    seen["reports"] = browser.opened
    QDesktopServices.unsetUrlHandler("file")
    reopen(panel, seen, Path(folder))
    tick_classes(panel, seen, cover)
    interrupt(panel, seen, cover)
    return seen


def follow_the_path(panel, seen, folder):
    data, forecast, scenarios, share = panel.steps
    (folder / "first").mkdir()
    project.write(str(folder / "first" / "town.qgz"))
    run(panel, data.offer.demo)
    seen["proposed"] = {name_of(row): [row.role.currentText(), row.year.value()] for row in data.layers.rows.values()}
    if not os.environ.get("SCREENSHOTS"):  # coarser cells, to save a minute
        enter(data.cell, "180")
    run(panel, data.check)
    seen["areas"] = data.chart.past
    press(data.report)
    look(panel, seen, "data")

    press(data.next)
    enter(forecast.end, "2045")
    seen["outlook"] = forecast.chart.outlook
    run(panel, forecast.run)
    seen.update(baseline=panel.session.study.baseline.values, verdict=forecast.verdict.text())
    press(forecast.report)
    look(panel, seen, "forecast")
    press(panel.copy)
    seen["command"] = widgets.QApplication.clipboard().text()

    press(forecast.next)
    editor = scenarios.editor
    press(scenarios.new)
    enter(editor.name, "Green belt")
    editor.pick.menu().aboutToShow.emit()
    next(action for action in editor.pick.menu().actions() if "green belt" in action.text()).trigger()
    run(panel, scenarios.run)
    press(scenarios.new)
    enter(editor.name, "East <b>& road")
    draw(editor, "New road", (0.5, 0.5), (0.7, 0.4), (0.85, 0.45))
    draw(editor, "Growth area", (0.58, 0.35), (0.78, 0.35), (0.78, 0.55), (0.58, 0.55))
    enter(editor.pull, "4")
    if os.environ.get("SCREENSHOTS"):
        enter(editor.name, "Eastern growth")
    run(panel, scenarios.run)
    look(panel, seen, "scenarios")
    press(panel.copy)
    seen["scenario_command"] = widgets.QApplication.clipboard().text()
    seen["maps"] = [visible()]
    for _ in range(2):
        QTest.keyClick(scenarios.list, Qt.Key.Key_Up)
        seen["maps"].append(visible())
    run(panel, scenarios.compare)
    press(scenarios.comparison)
    seen.update(runs=rows(scenarios.list), summary=scenarios.summary.text(), history=history())
    look(panel, seen, "comparison")

    press(scenarios.next)
    look(panel, seen, "share")
    seen["files"] = [save_as(share.pdf, folder / "page.pdf"), save_as(share.film, folder / "growth.gif")]
    if os.environ.get("SCREENSHOTS"):
        shutil.copy(folder / "page.pdf", os.path.join(os.environ["SCREENSHOTS"], "brief.pdf"))
    for dock in shown("GrowthPanel"):
        dock.close()
    press(share.open)
    (layout,) = project.layoutManager().layouts()
    labels = [item for item in layout.items() if isinstance(item, q.QgsLayoutItemLabel)]
    seen["page"] = [" ".join(item.currentText().split()) for item in labels]
    for designer in iface.openLayoutDesigners():
        designer.close()
    wait(seconds=0.2)


def reopen(panel, seen, folder):
    """From a folder that has moved."""
    scenarios = panel.scenarios
    project.write()
    iface.newProject(False)
    wait(seconds=0.1)
    seen["closed"] = rows(scenarios.list)
    panel.close()
    shutil.move(folder / "first", folder / "moved")
    iface.addProject(str(folder / "moved" / "town.qgz"))
    wait(seconds=0.5)
    seen["reopened"] = [panel.isVisible(), panel.tabs.currentIndex(), rows(scenarios.list), project.isDirty()]
    panel.tabs.setCurrentIndex(2)
    scenarios.list.setCurrentItem(scenarios.list.topLevelItem(2))
    enter(scenarios.editor.strength, "8")
    seen["edited"] = rows(scenarios.list)[2][1]
    enter(scenarios.editor.amount, "9")
    press(scenarios.run)
    project.removeMapLayers([layer.id() for layer in project.mapLayersByName("Growth area 1")])
    finish(panel)
    seen["own_amount"] = scenarios.chosen().outcome.values["BUILT_KM2"]
    press(scenarios.run)
    seen["removed"] = panel.problem.text.text()


def tick_classes(panel, seen, cover):
    data = panel.data
    iface.newProject(False)
    for path in cover:
        add(path, Path(path).stem)
    assert wait(lambda: data.classes.classes, 20)
    iface.mapCanvas().zoomToFullExtent()
    seen["classes"] = rows(data.classes.list)
    press(data.check)
    seen["refused"] = panel.problem.text.text()
    data.classes.list.setCurrentItem(data.classes.list.topLevelItem(1), URBAN)
    QTest.keyClick(data.classes.list, Qt.Key.Key_Space)
    assert wait(lambda: data.classes.preview.image is not None, 20)
    image = data.classes.preview.image
    seen["preview"] = [image.pixelColor(image.width() // 2, k * image.height() // 8).alpha() for k in (2, 4)]
    seen["previewed"] = visible()
    run(panel, data.check)
    seen["warned"] = {name_of(row): row.note.text.text() for row in data.layers.rows.values() if row.note.isVisible()}
    look(panel, seen, "classes")
    seen["typed"] = {}
    for rule in (">=2", "1 - 2", "<", "1|3", "2"):
        data.classes.rule.clear()
        QTest.keyClicks(data.classes.rule, rule)
        items = map(data.classes.list.topLevelItem, range(3))
        seen["typed"][rule] = [k for k, item in enumerate(items, 1) if item.checkState(URBAN) == Qt.CheckState.Checked]
    press(data.next)
    seen["after_preview"] = data.classes.preview.image


def interrupt(panel, seen, cover):
    """Cancel a run, close the project in one, and unload the plugin in one."""
    slope = add(cover[0], "Slope (degrees)")
    wait(seconds=0.2)
    select(panel.data.layers.rows[slope.id()].role, "Slope in degrees")
    press(panel.forecast.run)
    press(panel.cancel)
    assert wait(lambda: not panel.session.busy, 60)
    seen["cancelled"] = [panel.status.text(), panel.session.study.baseline]
    press(panel.copy)
    seen["slope"] = [panel.data.layers.rows[slope.id()].role.currentText(), widgets.QApplication.clipboard().text()]
    press(panel.forecast.run)
    wait(seconds=0.5)
    iface.newProject(False)
    assert wait(lambda: not panel.session.busy, 60)
    seen["left"] = [list(project.mapLayers()), project.readEntry("urban_growth", "study")[0]]

    layer = add(cover[0], "backdrop")
    wait(seconds=0.2)
    select(panel.data.layers.rows[layer.id()].role, "Not used")
    iface.mapCanvas().setDestinationCrs(layer.crs())
    iface.mapCanvas().setExtent(layer.extent())
    press(panel.data.offer.get)
    (dialog,) = shown("AlgorithmDialog")
    seen["download"] = [dialog.algorithm().name(), dialog.createProcessingParameters()["EXTENT"]]
    dialog.close()
    press(panel.data.offer.demo)
    assert panel.session.busy
    qgis.utils.unloadPlugin("urban_growth")
    wait(seconds=0.3)
    add(cover[1], "later")
    wait(seconds=0.1)
    seen["unloaded"] = [
        shown("StudyPanel"),
        q.QgsApplication.taskManager().countActiveTasks(),
        len(project.mapLayers()),
    ]
    assert qgis.utils.loadPlugin("urban_growth") and qgis.utils.startPlugin("urban_growth")
    forecast = q.QgsApplication.processingRegistry().algorithmById("urbangrowth:forecast")
    seen["loaded_again"] = forecast.parameterDefinition("URBAN").type()
