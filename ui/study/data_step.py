"""The step Data: which layers to use, which classes are urban, and the data check."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt import QtWidgets as widgets

from ...core.framework.errors import UserError
from ..curve import area_text
from ..language import tr
from .advice import Advice, failure_of, notices
from .chart import AreaChart, areas_of
from .class_list import ClassList
from .downloading import SETTINGS, DataOffer
from .layer_list import LayerList
from .options import OptionList
from .parameters import Parameters, for_check, is_current
from .proposing import candidates, prefer_classes, propose
from .record import FinishedRun
from .session import Session
from .widgets import Step, button, combo, field, label, quietly, say, set_number


class DataStep(Step):
    key = "data"

    def __init__(self, session: Session, canvas: Any, go_on: Callable[[], None]) -> None:
        super().__init__(session)
        self.intro, self.summary, self.note = label(), label(), Advice(session)
        self.offer, self.options, self.kind = DataOffer(session, canvas, self.key), OptionList(session), combo()
        self.kind.addItems([tr("Urban growth"), tr("All classes of land cover")])
        self._kind = field(tr("What to forecast"), self.kind)
        self.layers, self.classes, self.chart = LayerList(session), ClassList(session, canvas), AreaChart(6)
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
                *(self.intro, self.offer, self.layers, self.unused, self.classes, self._kind, self._cell, self.options),
                *(self.chart, self.summary, self.note),
            ],
            [self.check, self.report, self.next],
        )
        self.unused.toggled.connect(lambda: self.refresh())
        self.kind.currentIndexChanged.connect(self._set_kind)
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
                    "project and choose Urban map beside each. Or get open data for your city, or try the demo."
                )
            )
        failure, downloaded = failure_of(self.session), [] if check else notices(study.download)
        warnings = [*notices(check), *failure]
        others = self.layers.display(layers, self.unused.isChecked() or not urban, warnings)
        self.note.offer([*downloaded, *(one for one in others if one not in failure)])
        spare = sum(not study.roles[layer.id()] and layer.id() not in study.questions for layer in layers)
        self.unused.setText(tr("Show the layers that are not used ({})").format(spare))
        self.unused.setVisible(urban and spare > 0)
        self.offer.setVisible(not urban)
        self.offer.refresh()
        self.options.display([key for key in study.options if key not in SETTINGS])
        with quietly(self.kind):
            self.kind.setCurrentIndex(int(study.all_classes))
        for part in (self.classes, self._kind, self._cell):
            part.setVisible(urban)
        self.classes.refresh()
        set_number(self.cell, study.cell_size)
        self.chart.display(areas_of(check))
        text = tr("{urban} km² is urban at the last date, and {open} km² is left to build on.")
        sizes = [area_text(check.values[name]) for name in ("URBAN_KM2", "BUILDABLE_KM2")] if check else []
        if check and len(others) < len(warnings):
            text += " " + tr("See the warnings beside the layers above.")
        say(self.summary, text.format(urban=sizes[0], open=sizes[1]) if check else "")
        self.check.setEnabled(urban and idle)
        self.report.setEnabled(check is not None)
        self.next.setEnabled(urban)

    def set_open(self, is_open: bool) -> None:
        self.classes.set_open(is_open)

    def _set_kind(self, all_classes: int) -> None:
        self.session.study.all_classes = bool(all_classes)
        if all_classes:
            prefer_classes(self.session.study)
        self.session.edited()

    def _set_cell(self, metres: int) -> None:
        self.session.study.cell_size = metres
        self.session.edited()

    def run_check(self) -> None:
        study = self.session.study

        def keep(outcome: FinishedRun) -> None:
            study.check = outcome
            self.reveal(self.summary)

        def make() -> Parameters:
            if len(self.classes.classes) > 2 and not (study.urban_values or self.classes.urban()):
                raise UserError(tr("No class is urban. In the step Data, tick Urban beside at least one."))
            return for_check(study)

        self.session.run("prepare", tr("Checking the data…"), make, keep, self.key)
