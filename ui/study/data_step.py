"""The step Data: which layers to use, which classes are urban, and the data check."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt import QtWidgets as widgets

from ..curve import area_text
from ..resources import tr
from .chart import AreaChart, areas_of
from .class_list import ClassList
from .layer_list import LayerList
from .parameters import for_check, is_current
from .proposing import candidates, propose
from .record import FinishedRun, new_path
from .session import Session, unwritable
from .showing import tick
from .widgets import Note, Step, button, field, label, row, say, set_number


class DataStep(Step):
    key = "data"

    def __init__(self, session: Session, canvas: Any, go_on: Callable[[], None]) -> None:
        super().__init__(session)
        self._canvas = canvas
        self._dialog: Any = None
        self.intro, self.summary, self.note = label(), label(), Note()
        self.get = button(tr("Get Data for This Map…"), self._get_data, tr("Download open data for what the map shows"))
        self.demo = button(tr("Use the Demo"), self._use_demo, tr("Add a synthetic region to try the steps on"))
        self._offer = row(self.get, self.demo)
        self.layers, self.classes, self.chart = LayerList(session), ClassList(session), AreaChart(6)
        self.unused = widgets.QCheckBox()
        self.cell = widgets.QSpinBox(maximum=10_000, singleStep=10, suffix=tr(" m"), keyboardTracking=False)
        self.cell.setSpecialValueText(tr("As the maps"))
        self.cell.setToolTip(tr("Larger cells make a large region faster."))
        self._cell = field(tr("Cell size"), self.cell)
        self.check = button(tr("Check the Data"), self.run_check)
        self.report = button(tr("Report"), lambda: self.open_report(session.study.check))
        self.next = button(tr("Next"), go_on)
        self.lay_out(
            [
                *(self.intro, self._offer, self.layers, self.unused, self.classes, self._cell),
                *(self.chart, self.summary, self.note),
            ],
            [self.check, self.report, self.next],
        )
        self.unused.toggled.connect(lambda: self.refresh())
        self.cell.valueChanged.connect(self._set_cell)
        session.replaced.connect(self.classes.forget)

    def refresh(self) -> None:
        study, layers, idle = self.session.study, candidates(), not self.session.busy
        propose(study, layers)
        urban = bool(study.layers("URBAN"))
        check = study.check if is_current(study.check, for_check, study) else None
        if urban:
            self.intro.setText(tr("Check each layer's use and year. It takes two dates to test a forecast."))
        else:
            self.intro.setText(
                tr(
                    "A study starts from maps of urban land or land cover, best of several dates. Add yours to the "
                    "project and choose Urban map beside each. Or zoom to your city and get open data, or try the demo."
                )
            )
        warnings = [*(check.warnings if check else ()), self.session.failure]
        others = self.layers.display(layers, self.unused.isChecked() or not urban, warnings)
        self.note.display(warning for warning in others if warning != self.session.failure)
        spare = sum(not study.roles[layer.id()] for layer in layers)
        self.unused.setText(tr("Show the layers that are not used ({})").format(spare))
        self.unused.setVisible(urban and spare > 0)
        self._offer.setVisible(not urban)
        for part in (self.classes, self._cell):
            part.setVisible(urban)
        self.classes.refresh()
        set_number(self.cell, study.cell_size)
        self.chart.display(areas_of(check))
        text = tr("{urban} km² is urban at the last date, and {open} km² is left to build on.")
        sizes = [area_text(check.values[name]) for name in ("URBAN_KM2", "BUILDABLE_KM2")] if check else []
        if check and len(others) < len(warnings):
            text += " " + tr("See the warnings beside the layers above.")
        say(self.summary, text.format(urban=sizes[0], open=sizes[1]) if check else "")
        self.demo.setEnabled(idle)
        self.check.setEnabled(urban and idle)
        self.report.setEnabled(check is not None)
        self.next.setEnabled(urban)

    def set_open(self, is_open: bool) -> None:
        self.classes.set_open(is_open)

    def _set_cell(self, metres: int) -> None:
        self.session.study.cell_size = metres
        self.session.edited()

    def run_check(self) -> None:
        study = self.session.study

        def keep(outcome: FinishedRun) -> None:
            study.check = outcome
            self.reveal(self.summary)

        self.session.run("prepare", tr("Checking the data…"), lambda: for_check(study), keep, self.key)

    def _use_demo(self) -> None:
        def keep(outcome: FinishedRun) -> None:
            project, terrain = QgsProject.instance(), outcome.layer("dem")
            tick((outcome.layers[name] for name in ("green_belt", "bypass")), False)
            for key in outcome.layers.values():
                project.layerTreeRoot().findLayer(key).setExpanded(False)
            if len(project.mapLayers()) == len(outcome.layers):
                project.setCrs(terrain.crs())
            self._canvas.setExtent(self._canvas.mapSettings().layerExtentToOutputExtent(terrain, terrain.extent()))
            self._canvas.refresh()

        self.session.run("demo", tr("Making the demo region…"), dict, keep, self.key)

    def _get_data(self) -> None:
        """In the tool's own dialog, which says what will be downloaded before anything is."""
        from qgis import processing

        box, crs = self._canvas.extent(), self._canvas.mapSettings().destinationCrs()
        if box.isEmpty() or not crs.isValid() or not self._canvas.layers():
            text = tr("The map shows no place yet. Add a base map or your city's boundary, and zoom to the city.")
            self.session.said.emit(text, True)
            return
        try:
            folder = new_path("data")
        except OSError as error:
            self.session.said.emit(unwritable(error), True)
            return
        sides = f"{box.xMinimum()},{box.xMaximum()},{box.yMinimum()},{box.yMaximum()}"
        given = {"EXTENT": f"{sides} [{crs.authid() or 'WKT:' + crs.toWkt()}]", "OUTPUT_FOLDER": str(folder)}
        self._dialog = processing.createAlgorithmDialog("urbangrowth:get_data", given)
        self._dialog.show()
