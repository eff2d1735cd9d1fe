"""The tools' further options, which the panel shows only once a message has named them."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt import QtWidgets as widgets

from ...core.framework.parameters import Choice, Field, Parameter
from ...core.tools import built_in
from ..language import tr, translatable
from .parameters import BY_LAYER
from .record import layer_of
from .session import Session
from .widgets import clear, column_of, combo, field

_SHARED = """URBAN_NODATA URBAN_FIELD URBAN_YEAR_FIELD URBAN_BAND URBAN_COVER DEM_UNIT EXCLUDED_LINES CRS DRIVER_YEARS
POPULATION_FIELD DENSITY_FIELD DEMAND_UNIT DEMAND_TOTALS DEMAND_ROW DEMAND_COLUMN DEMAND_SHEET TABLE_ENCODING
INFILL_SHARE RATES_FROM ZONE_FIELD EXPOSURE_VALUES HISTORY MARGIN MIRROR OVERPASS"""
_TOOLS = ("forecast", "land_change", "compare", "get_data")
_ANSWERS = {
    "auto": translatable("Not stated"),
    "outside": translatable("Outside the study area"),
    "open": translatable("Open land"),
    "esri": translatable("Yearly from 2017 (Esri)"),
    "wsf": translatable("1985 to 2015 (WSF)"),
    "ghsl": translatable("1975 to 2020 (GHSL)"),
}
DEFAULTS = {"HISTORY": "esri"}
"""Where the panel's differ from the tools'."""


def key_for(option: str, layer_id: str | None) -> str | None:
    """Where a study keeps this option for a message about this layer, or None if the panel does not offer it."""
    if any(option in names for names in BY_LAYER.values()):
        return f"{option}/{layer_id}" if layer_id else None
    return option if option in _SHARED.split() else None


def _declared(name: str) -> Parameter:
    return next(p for tool in _TOOLS for p in built_in()[tool].parameters if p.name == name)


def option_control(session: Session, key: str, layer: Any = None) -> Any:
    """A labelled control that edits one of the study's options. The fields on offer are those of the `layer`."""
    name, _, layer_id = key.partition("/")
    parameter, layer = _declared(name), layer_of(layer_id) or layer
    layer = next(iter(session.study.layers("ZONES")), None) if name == "ZONE_FIELD" else layer
    default = DEFAULTS.get(name, "")
    value = session.study.options.get(key, default)

    def keep(text: str) -> None:
        if text.strip() != session.study.options.get(key, default):
            session.study.options.pop(key, None)
            session.study.options.update({key: text.strip()} if text.strip() != default else {})
            session.edited()

    answers = []
    if isinstance(parameter, Choice):
        answers = [(tr(_ANSWERS.get(one, one)), "" if one == "auto" else one) for one in parameter.options]
    elif isinstance(parameter, Field) and isinstance(layer, QgsVectorLayer):
        answers = [(tr("Not stated"), ""), *((one, one) for one in layer.fields().names())]
    if answers:
        control = combo()
        for text, data in answers:
            control.addItem(text, data)
        control.setCurrentIndex(control.findData(value))
        control.currentIndexChanged.connect(lambda _: keep(control.currentData()))
    else:
        control = widgets.QLineEdit(value, clearButtonEnabled=True)
        control.editingFinished.connect(lambda: keep(control.text()))
    control.setToolTip(tr(parameter.help))
    label = tr(parameter.label)
    return field(
        tr("{title}: {meaning}").format(title=layer.name(), meaning=label) if layer_id and layer else label, control
    )


class OptionList(widgets.QWidget):
    """Controls for some of the options, so that what was set beside a message can be seen and undone."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._column = session, column_of(self)
        self._shown: Any = None

    def display(self, keys: list[str]) -> None:
        shown = [(key, self._session.study.options.get(key)) for key in keys]
        if shown != self._shown:
            self._shown = shown
            clear(self._column)
            for key in keys:
                self._column.addWidget(option_control(self._session, key))
        self.setVisible(bool(keys))
