"""The step Forecast: how far and how much, and then how far to trust it."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsProject
from qgis.PyQt import QtWidgets as widgets

from ..curve import area_text
from ..resources import tr
from .backdrop import add_backdrop
from .chart import AreaChart, Outlook, areas_of
from .parameters import Parameters, for_baseline, for_check, is_current
from .record import FinishedRun
from .session import Session
from .showing import discard, show
from .verdict import other_warnings, verdict
from .widgets import Note, Step, button, combo, field, label, quietly, say, set_number

_YEARS_AHEAD = 20


class ForecastStep(Step):
    key = "forecast"

    def __init__(self, session: Session, check: Callable[[], None], go_on: Callable[[], None]) -> None:
        super().__init__(session)
        self.run_check = check
        self.end = widgets.QSpinBox(maximum=9999, keyboardTracking=False, specialValueText=tr("20 years on"))
        self.kind = combo()
        self.kind.addItems([tr("The trend goes on"), tr("An area that I state")])
        self.amount = widgets.QDoubleSpinBox(maximum=1e6, suffix=tr(" km²"), keyboardTracking=False)
        self._amount = field(tr("New urban area"), self.amount)
        self.chart, self.trend = AreaChart(9), label()
        self.verdict, self.statement, self.note = label(bold=True), label(), Note()
        self.details = widgets.QCheckBox(tr("Show the figures of the test"))
        self.unsaved = label(tr("Save the project first to keep the results beside it, and not in your QGIS profile."))
        self.run = button(tr("Run the Forecast"), self._run)
        self.report = button(tr("Report"), lambda: self.open_report(session.study.baseline))
        self.next = button(tr("Next"), go_on)
        self.lay_out(
            [
                *(field(tr("End year"), self.end), field(tr("Amount of growth"), self.kind), self._amount),
                *(self.chart, self.trend, self.verdict, self.note, self.details, self.statement, self.unsaved),
            ],
            [self.run, self.report, self.next],
        )
        self.details.toggled.connect(lambda: self.refresh())
        self.end.valueChanged.connect(self._set_end)
        self.kind.currentIndexChanged.connect(self._set_kind)
        self.amount.valueChanged.connect(self._set_amount)

    def _check(self) -> FinishedRun | None:
        study = self.session.study
        return study.check if is_current(study.check, for_check, study) else None

    def _trend(self) -> Outlook | None:
        check = self._check()
        if check is None or not check.values.get("TREND_KM2"):
            return None
        years = self.end.value() - areas_of(check)[-1][0]
        km2, low, high = (
            min(years * check.values[name], check.values["BUILDABLE_KM2"])
            for name in ("TREND_KM2", "TREND_LOW_KM2", "TREND_HIGH_KM2")
        )
        return Outlook(self.end.value(), km2, (low, high))

    def refresh(self) -> None:
        study, check = self.session.study, self._check()
        past, baseline = areas_of(check), study.baseline
        if past and study.end_year <= past[-1][0]:
            study.end_year = past[-1][0] + _YEARS_AHEAD
        with quietly(self.end, self.kind):
            self.end.setMinimum(past[-1][0] + 1 if past else 0)
            self.end.setSpecialValueText("" if past else tr("20 years on"))
            self.kind.setCurrentIndex(int(study.new_km2 is not None))
        set_number(self.end, study.end_year)
        set_number(self.amount, study.new_km2 or 0)
        self._amount.setVisible(study.new_km2 is not None)
        trend = self._trend()
        stated = None if study.new_km2 is None else Outlook(study.end_year, study.new_km2, trend and trend.span)
        self.chart.display(past, stated or trend)
        if trend and trend.span:
            text = tr(
                "The trend adds {area} km² by {year}. There is about an 80% chance that between {low} and {high} km² "
                "is added, which is the shaded range."
            )
            low, high = map(area_text, trend.span)
            self.trend.setText(text.format(area=area_text(trend.km2), year=trend.year, low=low, high=high))
        elif check:
            self.trend.setText(tr("These maps show no past growth to go by. State an area, or add an earlier map."))
        else:
            self.trend.setText(tr("The trend is drawn here once the data has been checked."))
        say(self.verdict, verdict(baseline) if baseline else "")
        say(self.statement, baseline.values["STATEMENT"] if baseline and self.details.isChecked() else "")
        self.details.setVisible(baseline is not None)
        self.unsaved.setVisible(baseline is None and not QgsProject.instance().absoluteFilePath())
        notes = other_warnings(baseline, study.check) if baseline else []
        if baseline and not is_current(baseline, for_baseline, study):
            notes.insert(0, tr("The data or the settings have changed since this forecast. Run it again."))
        elif baseline and baseline.layer("probability") is None:
            notes.insert(0, tr("The forecast's map has been removed from the project. Run it again."))
        self.note.display(notes)
        self.run.setEnabled(not self.session.busy and bool(study.layers("URBAN")))
        for control in (self.report, self.next):
            control.setEnabled(baseline is not None)

    def _set_end(self, year: int) -> None:
        self.session.study.end_year = year
        self.session.edited()

    def _set_kind(self, stated: int) -> None:
        trend = self._trend()
        self.session.study.new_km2 = (round(trend.km2, 2) if trend else 1.0) if stated else None
        self.session.edited()

    def _set_amount(self, km2: float) -> None:
        self.session.study.new_km2 = km2
        self.session.edited()

    def check_if_needed(self) -> None:
        if self._check() is None and self.session.study.layers("URBAN"):
            self.run_check()

    def _run(self) -> None:
        study = self.session.study

        def make() -> Parameters:
            for spin in (self.end, self.amount):
                spin.interpretText()
            return for_baseline(study)

        def keep(outcome: FinishedRun) -> None:
            discard(study.baseline)
            study.baseline = outcome
            add_backdrop(outcome, study.layers("URBAN"))
            show(study, None)
            self.reveal(self.verdict)

        self.session.run("forecast", tr("Fitting, testing and forecasting…"), make, keep, self.key)
