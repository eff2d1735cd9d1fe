"""Print layouts, an animation's frames, and the menu's way to the manual."""

import os
from pathlib import Path

import qgis.core as q
from driving import add, choose, wait
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QColor, QDesktopServices
from qgis.utils import iface

from urban_growth.ui.animation import export_animation
from urban_growth.ui.growth_series import read_series
from urban_growth.ui.playback import Playback
from urban_growth.ui.sharing.frames import Frames
from urban_growth.ui.sharing.layout import export_pdf, make_layout

TYPED = "[% 6*7 %] <b>$CURRENT_DATE</b>"
LONG = " ".join(f"word{k}" for k in range(900))


def items(layout, kind):
    found = [item for item in layout.items() if isinstance(item, kind)]
    return sorted(found, key=lambda item: (item.pos().y(), item.pos().x()))


def refusal(act, *arguments):
    try:
        act(*arguments)
    except q.QgsProcessingException as error:
        return str(error)


def pages(layout):
    exporter = q.QgsLayoutExporter(layout)
    return [exporter.renderPageToImage(k, dpi=60) for k in range(layout.pageCollection().pageCount())]


def describe(layout):
    (legend,), (bar,) = items(layout, q.QgsLayoutItemLegend), items(layout, q.QgsLayoutItemScaleBar)
    maps, labels = items(layout, q.QgsLayoutItemMap), items(layout, q.QgsLayoutItemLabel)
    model, before = legend.model(), pages(layout)
    nodes, boxes = model.rootGroup().findLayers(), [item.sceneBoundingRect() for item in [*maps, *labels, legend, bar]]
    sheets = [page.sceneBoundingRect() for page in layout.pageCollection().pages()]
    seen = {
        "texts": [[label.id(), label.currentText().replace("\u2060", "")] for label in labels],
        "views": [[one.crs().authid(), one.extent().toString(0), round(one.scale())] for one in maps],
        "layers": [[layer.name() for layer in one.layers()] for one in maps],
        "headings": [model.data(model.node2index(node), 0).replace("\u2060", "") for node in nodes],
        "entries": [entry.data(0) for node in nodes for entry in model.layerLegendNodes(node)],
        "bar": [bar.unitsPerSegment(), bar.unitLabel()],
        "pages": len(before),
        "off the page": sum(not any(sheet.contains(box) for sheet in sheets) for box in boxes),
        "overlaps": sum(a.adjusted(1, 1, -1, -1).intersects(b) for k, a in enumerate(boxes) for b in boxes[:k]),
    }
    if os.environ.get("SCREENSHOTS"):
        before[0].save(os.path.join(os.environ["SCREENSHOTS"], f"layout-{len(maps)}.png"))
    for label in labels:
        label.attemptResize(q.QgsLayoutSize(label.sizeWithUnits().width(), label.sizeWithUnits().height() + 9))
    return {**seen, "cut off": pages(layout) != before}


def layouts(folder, project):
    one, other = add(f"{folder}/one.tif", "One"), add(f"{folder}/other.tif", "Other")
    sites = project.addMapLayer(q.QgsVectorLayer("Point?crs=EPSG:4326", "[% 6*7 %]", "memory"))
    metadata = sites.metadata()
    metadata.setRights(["© A survey"])
    metadata.setLicenses(["ODbL"])
    sites.setMetadata(metadata)
    two = [(TYPED, [sites, one]), ("Belt", [sites, other])]
    usual = make_layout(project, TYPED, two, "Better than the best naive rule.")
    project.layoutManager().addLayout(usual)
    export_pdf(usual, f"{folder}/out/study.pdf")
    long = make_layout(project, LONG[:300], [("W" * 90, [one]), *two, (LONG[:200], [other])], LONG, "Mine")
    mercator = make_layout(project, TYPED, [("North", [add(f"{folder}/mercator.tif", "North")])], "")
    return {
        **{name: describe(one) for name, one in {"usual": usual, "long": long, "mercator": mercator}.items()},
        "names": [usual.name(), mercator.name()],
        "refused": [
            refusal(make_layout, project, "", two * 3, ""),
            refusal(make_layout, project, "", [("Gone", [None])], ""),
            refusal(export_pdf, usual, f"{folder}/out/no/such.pdf"),
        ],
    }


def animations(folder, project):
    project.removeAllMapLayers()
    canvas, year = iface.mapCanvas(), add(f"{folder}/mercator.tif", "Year")
    wait(seconds=0.2)
    canvas.setDestinationCrs(year.crs())
    far = year.extent()
    far.scale(30)
    canvas.setExtent(far)
    frames = Frames(canvas, year)
    frames.frame("2030").save(f"{folder}/far.png")
    seen = {"bar": frames.scale_bar(), "units a pixel": canvas.mapUnitsPerPixel()}
    canvas.setExtent(year.extent())
    canvas.setCanvasColor(QColor("white"))
    year.renderer().setOpacity(0.03)
    show, target = Playback(year).show, Path(folder, "out", "faint.gif")
    seen["faint"] = refusal(export_animation, canvas, year, read_series(year), show, target, q.QgsProcessingFeedback())
    return seen


class Browser(QObject):
    opened = None

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened = url.toLocalFile()


def main(folder):
    project, browser = q.QgsProject.instance(), Browser()
    QDesktopServices.setUrlHandler("file", browser, "open")
    choose("Manual")
    QDesktopServices.unsetUrlHandler("file")
    said = [item.text() for item in iface.messageBar().items()]
    return {**layouts(folder, project), **animations(folder, project), "manual": browser.opened, "said": said}
