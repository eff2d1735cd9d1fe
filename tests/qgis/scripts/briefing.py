"""From land cover, a slope, districts and people to the brief and the animation, and from a study of version 0.3."""

import os
from collections import Counter
from pathlib import Path

import qgis.core as q
from driving import Dialog, add, choose, messages, screenshot, shown, wait
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import QEvent, QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.utils import iface
from study_panel import draw, enter, finish, name_of, open_panel, press, project, rows, run, save_as, select, visible

from urban_growth.ui.study.class_list import NAME, NEVER, URBAN


def items(layout, kind):
    found = [item for item in layout.items() if isinstance(item, kind)]
    return sorted(found, key=lambda item: (item.pos().y(), item.pos().x()))


def pictures(layout):
    exporter = q.QgsLayoutExporter(layout)
    return [exporter.renderPageToImage(k, dpi=40) for k in range(layout.pageCollection().pageCount())]


def brief(panel, name):
    """What the layout says, and whether any of it is cut off or covered."""
    panel.tabs.setCurrentWidget(panel.share)
    count = len(project.layoutManager().layouts())
    press(panel.share.open)
    assert wait(lambda: len(project.layoutManager().layouts()) > count, 120), panel.problem.text.text()
    for designer in iface.openLayoutDesigners():
        designer.close()
    widgets.QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # a script's own event loops never do
    layout = project.layoutManager().layouts()[-1]
    labels, frames, maps = (items(layout, k) for k in (q.QgsLayoutItemLabel, q.QgsLayoutFrame, q.QgsLayoutItemMap))
    boxes = [item.sceneBoundingRect() for item in (*labels, *frames, *maps)]
    sheets = [page.sceneBoundingRect() for page in layout.pageCollection().pages()]
    seen = {
        "texts": [[one.page(), one.id(), " ".join(one.currentText().replace("\u2060", "").split())] for one in labels],
        "tables": [
            [[" ".join(cell.content().split()) for cell in row] for row in frame.multiFrame().tableContents()]
            for frame in frames
        ],
        "maps": [[one.id(), one.crs().authid(), [layer.name() for layer in one.layers()]] for one in maps],
        "furniture": [len(items(layout, kind)) for kind in (q.QgsLayoutItemScaleBar, q.QgsLayoutItemPicture)],
        "off the page": sum(not any(sheet.contains(box) for sheet in sheets) for box in boxes),
        "overlaps": sum(a.adjusted(1, 1, -1, -1).intersects(b) for k, a in enumerate(boxes) for b in boxes[:k]),
    }
    if os.environ.get("SCREENSHOTS"):
        exporter = q.QgsLayoutExporter(layout)
        exporter.exportToPdf(os.path.join(os.environ["SCREENSHOTS"], f"{name}.pdf"), exporter.PdfExportSettings())
    first = q.QgsLayoutExporter(layout).renderRegionToImage(maps[0].sceneBoundingRect(), dpi=50)
    pixels = Counter(first.pixelColor(x, y).name() for x in range(first.width()) for y in range(first.height()))
    seen["colours"] = [colour for colour, count in pixels.items() if count > 30]
    for item in (*maps, *items(layout, q.QgsLayoutItemPicture)):  # only the text is compared
        item.setVisibility(False)
    before = pictures(layout)
    for label in labels:
        label.attemptResize(q.QgsLayoutSize(label.sizeWithUnits().width(), label.sizeWithUnits().height() + 9))
    seen["cut off"] = pictures(layout) != before
    project.layoutManager().removeLayout(layout)
    return seen


def reopen(path):
    project.setDirty(False)
    iface.addProject(str(path))
    wait(seconds=0.7)
    return shown("StudyPanel")[0]


def give_data(panel, seen):
    data, study = panel.data, panel.session.study
    assert wait(lambda: data.classes.classes, 20)
    seen["roles"] = {
        name_of(row): [button.text() for button in row.question.findChildren(widgets.QPushButton)]
        or row.role.currentText()
        for row in data.layers.rows.values()
    }
    for key in list(study.questions):
        press(data.layers.rows[key].question.findChild(widgets.QPushButton))
    classes = list(map(data.classes.list.topLevelItem, range(4)))
    classes[1].setCheckState(URBAN, Qt.CheckState.Checked)
    classes[3].setCheckState(NEVER, Qt.CheckState.Checked)
    for item, name in zip(classes, ("Forest", "Town", "Fields", "Lake")):
        item.setText(NAME, name)
    run(panel, data.check)
    press(data.next)


def urban_study(panel, seen, folder, typed):
    _, forecast, scenarios, share = panel.steps
    amount, editor, study = forecast.amount, scenarios.editor, panel.session.study
    select(amount.kind, "New homes that I state")
    for control, text in ((amount.now, "40000"), (amount.homes, "3000"), (amount.household, "4")):
        enter(control, text)
    run(panel, forecast.run)
    seen.update(baseline=study.baseline.values, folders=[study.baseline.folder])
    press(forecast.next)
    press(scenarios.new)
    enter(editor.name, typed)
    draw(editor, "Protected area", (0.5, 0.1), (0.95, 0.1), (0.95, 0.9), (0.5, 0.9))
    draw(editor, "New road", (0.1, 0.5), (0.45, 0.5))
    enter(editor.year, "2028")
    run(panel, scenarios.run)
    seen["folders"].append(study.scenarios[0].outcome.folder)
    seen.update(pull=editor.pulled.text(), given=study.scenarios[0].outcome.given())
    run(panel, scenarios.compare)
    seen["compared"] = visible()
    screenshot("compared", iface.mainWindow())
    seen["urban"] = brief(panel, "urban")
    seen["pdf"] = save_as(share.pdf, folder / "brief.pdf")
    seen["units a pixel"] = iface.mapCanvas().mapUnitsPerPixel()
    save_as(share.film, folder / "growth.png")
    for dock in shown("GrowthPanel"):
        dock.close()
    panel.tabs.setCurrentWidget(scenarios)
    scenarios.list.setCurrentItem(scenarios.list.topLevelItem(1))
    project.write()
    reopen(folder / "town.qgz")
    seen["reopened"] = [scenarios.list.currentItem().text(0), visible()]

    (belt,) = project.mapLayersByName("Protected area 1")
    belt.startEditing()
    belt.translateFeature(next(belt.getFeatures()).id(), 100, 0)
    wait(seconds=0.2)
    seen["edited"] = [rows(scenarios.list)[1][1]]
    belt.rollBack()
    wait(seconds=0.2)
    seen["edited"].append(rows(scenarios.list)[1][1])


def all_classes(panel, seen):
    panel.tabs.setCurrentWidget(panel.data)
    select(panel.data.kind, "All classes of land cover")
    panel.tabs.setCurrentWidget(panel.forecast)
    if panel.session.busy:
        finish(panel)
    run(panel, panel.forecast.run)
    seen["folders"].append(panel.session.study.baseline.folder)
    seen["classes"] = brief(panel, "classes")


class Browser(QObject):
    opened = None

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened = url.toLocalFile()


def elsewhere(seen):
    """The menu's way to the manual, and a tool on a grid that is nowhere on Earth."""
    project.setDirty(False)
    iface.newProject(False)
    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser, "open")
    choose("Manual")
    QDesktopServices.unsetUrlHandler("file")
    dialog = Dialog("urbangrowth:heights", {"SIZE": 12, "RUNS": 1, "BUILDINGS": "TEMPORARY_OUTPUT"})
    dialog.run()
    dialog.close()
    seen.update(manual=browser.opened, said=messages(), blank=len(project.mapLayers()))


def main(folder, layers=(), typed=""):
    """Without `layers`, it only prints the study that is saved there."""
    folder, seen = Path(folder), {}
    widgets.QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    iface.mainWindow().findChild(widgets.QDockWidget, "Browser").hide()
    if not layers:
        panel = reopen(folder / "town.qgz")
        return {"tabs": panel.tabs.tabText(0), "urban": brief(panel, q.QgsApplication.instance().translation())}
    for path in layers:
        add(path, Path(path).stem)
    project.write(str(folder / "town.qgz"))
    panel = open_panel()
    give_data(panel, seen)
    urban_study(panel, seen, folder, typed)
    all_classes(panel, seen)
    panel = reopen(folder / "released" / "town.qgs")
    seen["released runs"] = [rows(panel.scenarios.list), panel.scenarios.list.currentItem().text(0)]
    seen["released"] = brief(panel, "released")
    elsewhere(seen)
    return seen
