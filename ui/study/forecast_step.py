"""The step Forecast: how far and how much, and then how far to trust it."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsProject
from qgis.PyQt import QtWidgets as widgets

from ...core.framework.ranges import Ranged
from ..brief.figures import StudyFigures, new_land
from ..brief.sentences import amount
from ..brief.trust import doubts, test_figures, test_result
from ..language import digits, in_a_row, listed, tr
from .advice import Advice, notices
from .amount import AmountEditor
from .backdrop import add_backdrop
from .chart import AreaChart, Outlook, areas_of
from .parameters import Parameters, baseline_tool, current_runs, for_baseline, for_check, is_current
from .record import AREA, TREND, FinishedRun, layer_of
from .session import Session
from .showing import discard, show
from .widgets import Step, button, field, label, quietly, say, set_number

_YEARS_AHEAD = 20


class ForecastStep(Step):
    key = "forecast"

    def __init__(self, session: Session, check: Callable[[], None], go_on: Callable[[], None]) -> None:
        super().__init__(session)
        self.run_check = check
        self.end = widgets.QSpinBox(maximum=9999, keyboardTracking=False, specialValueText=tr("20 years on"))
        self.amount = AmountEditor(session)
        self.chart, self.trend = AreaChart(9), label()
        self.verdict, self.statement, self.note = label(bold=True), label(), Advice(session)
        self.details = widgets.QCheckBox(tr("Show the figures of the test"))
        self.unsaved = label(tr("Save the project first to keep the results beside it, and not in your QGIS profile."))
        self.run = button(tr("Run the Forecast"), self._run)
        self.report = button(tr("Report"), lambda: self.open_report(session.study.baseline))
        self.next = button(tr("Next"), go_on)
        self.lay_out(
            [
                *(field(tr("End year"), self.end), self.amount),
                *(self.chart, self.trend, self.verdict, self.note, self.details, self.statement, self.unsaved),
            ],
            [self.run, self.report, self.next],
        )
        self.details.toggled.connect(lambda: self.refresh())
        self.end.valueChanged.connect(self._set_end)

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
        with quietly(self.end):
            self.end.setMinimum(past[-1][0] + 1 if past else 0)
            self.end.setSpecialValueText("" if past else tr("20 years on"))
        set_number(self.end, study.end_year)
        trend, current = self._trend(), is_current(baseline, for_baseline, study)
        self.amount.display(past[-1][0] if past else None, trend and trend.km2)
        in_people, outlook = study.amount_kind not in (TREND, AREA), trend
        if study.amount_kind == AREA:
            outlook = Outlook(study.end_year, study.new_km2 or 0, trend and trend.span)
        elif in_people and baseline and current:
            land = new_land(baseline)
            outlook = Outlook(study.end_year, land.value, (land.low, land.high) if land.known else None)
        self.chart.display(past, None if in_people and not current else outlook)
        if in_people:
            self.trend.setText("" if current else tr("The land that these people need is worked out by the forecast."))
        elif trend and trend.span:
            text = tr(
                "The trend adds {area} km² by {year}. There is about an 80% chance that between {low} and {high} km² "
                "is added, which is the shaded range."
            )
            area, low, high = (digits(Ranged(trend.km2, *trend.span).rounded(one)) for one in (trend.km2, *trend.span))
            self.trend.setText(text.format(area=area, year=trend.year, low=low, high=high))
        elif check:
            self.trend.setText(tr("These maps show no past growth to go by. State an area, or add an earlier map."))
        else:
            self.trend.setText(tr("The trend is drawn here once the data has been checked."))
        say(self.verdict, self._verdict())
        say(self.statement, in_a_row(*test_figures(baseline)) if baseline and self.details.isChecked() else "")
        self.details.setVisible(bool(baseline and test_figures(baseline)))
        self.unsaved.setVisible(baseline is None and not QgsProject.instance().absoluteFilePath())
        notes = []
        if asked := [layer_of(key).name() for key in study.questions if layer_of(key)]:
            notes.append(
                tr("These layers are not used until you answer the question in the step Data: {}.").format(
                    listed(asked)
                )
            )
        if baseline and not current:
            notes.insert(0, tr("The data or the settings have changed since this forecast. Run it again."))
        elif baseline and baseline.main() is None:
            notes.insert(0, tr("The forecast's map has been removed from the project. Run it again."))
        self.note.offer(notices(baseline, study.check) if current else (), notes)
        self.run.setEnabled(not self.session.busy and bool(study.layers("URBAN")))
        for control in (self.report, self.next):
            control.setEnabled(baseline is not None)

    def _verdict(self) -> str:
        """What the baseline found, how it did in its test, and the serious findings that outweigh that."""
        study = self.session.study
        if not current_runs(study) or not (figures := StudyFigures(study)).past:
            return ""
        serious = doubts(study, figures.runs[:1], serious=True)
        return in_a_row(
            amount(figures), test_result(figures.baseline), *[tr("But it may mislead.")] * bool(serious), *serious
        )

    def _set_end(self, year: int) -> None:
        self.session.study.end_year = year
        self.session.edited()

    def check_if_needed(self) -> None:
        if self._check() is None and self.session.study.layers("URBAN"):
            self.run_check()

    def _run(self) -> None:
        study = self.session.study

        def make() -> Parameters:
            self.end.interpretText()
            self.amount.take_typing()
            return for_baseline(study)

        def keep(outcome: FinishedRun) -> None:
            discard(study.baseline)
            study.baseline = outcome
            add_backdrop(outcome, study.layers("URBAN"))
            show(study, None)
            self.reveal(self.verdict)

        self.session.run(baseline_tool(study), tr("Fitting, testing and forecasting…"), make, keep, self.key)
