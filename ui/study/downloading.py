"""Getting a study's data, for a city's name or for what the map shows."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import QtWidgets as widgets

from ...core.framework.errors import UserError
from ..language import tr
from .options import DEFAULTS, OptionList
from .parameters import Parameters, options_of
from .proposing import candidates, give_role, propose
from .record import TABLE, FinishedRun, new_path
from .session import Session, unwritable
from .showing import tick
from .widgets import button, column_of, row

SETTINGS = ["HISTORY", "MARGIN", "MIRROR", "OVERPASS"]


class DataOffer(widgets.QWidget):
    """The ways to start without maps of one's own."""

    def __init__(self, session: Session, canvas: Any, step: str) -> None:
        super().__init__()
        self._session, self._canvas, self._step = session, canvas, step
        self._dialog: Any = None
        self.city = widgets.QLineEdit(placeholderText=tr("City, country"), accessibleName=tr("City"))
        self.by_name = button(tr("Get Data"), self._get_by_name, tr("Download open data for this city"))
        self.more, self._settings = widgets.QCheckBox(tr("Show the settings of the download")), OptionList(session)
        self.get = button(tr("For This Map…"), self._get_for_map, tr("Download open data for what the map shows"))
        self.demo = button(tr("Use the Demo"), self._use_demo, tr("Add a synthetic region to try the steps on"))
        column = column_of(self)
        for part in (row(self.city, self.by_name), self.more, self._settings, row(self.get, self.demo)):
            column.addWidget(part)
        self.city.returnPressed.connect(self._get_by_name)
        self.more.toggled.connect(lambda: self.refresh())

    def refresh(self) -> None:
        self._settings.display(SETTINGS if self.more.isChecked() else [])
        for control in (self.by_name, self.demo):
            control.setEnabled(not self._session.busy)

    def _get_by_name(self) -> None:
        study = self._session.study

        def make() -> Parameters:
            if not self.city.text().strip():
                raise UserError(tr("Type the city's name, with its country if others share that."))
            return {"PLACE": self.city.text().strip(), **DEFAULTS, **options_of(study, "get_data")}

        def keep(outcome: FinishedRun) -> None:
            study.download = outcome
            propose(study, candidates())
            for key in (key for name, key in outcome.layers.items() if name.startswith("population")):
                give_role(study, key, "POPULATION")
            tick([key for name, key in outcome.layers.items() if name.startswith(("esri", "population"))], False)
            if table := outcome.values.get("PROJECTION"):
                study.table, study.amount, study.new_km2 = table, TABLE, None
            self._show(outcome, "urban")

        self._session.run("get_data", tr("Downloading, which can take some minutes…"), make, keep, self._step)

    def _use_demo(self) -> None:
        def keep(outcome: FinishedRun) -> None:
            tick((outcome.layers[name] for name in ("green_belt", "bypass")), False)
            self._show(outcome, "dem")

        self._session.run("demo", tr("Making the demo region…"), dict, keep, self._step)

    def _show(self, outcome: FinishedRun, stem: str) -> None:
        """Fold the new layers' legends away, and zoom to one of them."""
        project, layer = QgsProject.instance(), outcome.layer(stem)
        for key in outcome.layers.values():
            project.layerTreeRoot().findLayer(key).setExpanded(False)
        if len(project.mapLayers()) == len(outcome.layers):
            project.setCrs(layer.crs())
        self._canvas.setExtent(self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
        self._canvas.refresh()

    def _get_for_map(self) -> None:
        """In the tool's own dialog."""
        from qgis import processing

        box, crs = self._canvas.extent(), self._canvas.mapSettings().destinationCrs()
        if box.isEmpty() or not crs.isValid() or not self._canvas.layers():
            text = tr("The map shows no place yet. Add a base map or your city's boundary, and zoom to the city.")
            self._session.said.emit(text, True)
            return
        try:
            folder = new_path("data")
        except OSError as error:
            self._session.said.emit(unwritable(error), True)
            return
        sides = f"{box.xMinimum()},{box.xMaximum()},{box.yMinimum()},{box.yMaximum()}"
        given = {"EXTENT": f"{sides} [{crs.authid() or 'WKT:' + crs.toWkt()}]", "OUTPUT_FOLDER": str(folder)}
        given.update({**DEFAULTS, **options_of(self._session.study, "get_data")})
        self._dialog = processing.createAlgorithmDialog("urbangrowth:get_data", given)
        self._dialog.show()
