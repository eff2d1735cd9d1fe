"""The step Scenarios: a list of named runs, which the map switches between, and their comparison."""

from __future__ import annotations

from itertools import count
from typing import Any, Callable

from qgis.PyQt import QtWidgets as widgets

from ...core.framework.findings import CONFIRMED
from ..curve import area_text
from ..resources import tr
from .change_editor import ChangeEditor
from .parameters import baseline_name, current_runs, for_comparison, for_scenario, is_current, is_ready
from .record import FinishedRun, PanelScenario
from .session import Session
from .showing import discard, drawn, show, tick
from .verdict import other_warnings
from .widgets import Note, Step, button, label, quietly, row, say


class ScenariosStep(Step):
    key = "scenarios"

    def __init__(self, session: Session, canvas: Any, go_on: Callable[[], None]) -> None:
        super().__init__(session)
        self.intro, self.summary, self.note = label(), label(), Note()
        self.list = widgets.QTreeWidget(rootIsDecorated=False, accessibleName=tr("Runs"))
        self.list.setHeaderLabels([tr("Run"), tr("New km²")])
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(0, widgets.QHeaderView.ResizeMode.Stretch)
        self.list.setFixedHeight(6 * self.fontMetrics().height() + 4)
        self.new = button(tr("New Scenario"), self._new)
        self.delete = button(tr("Delete"), self._delete, tr("Take this scenario off the list. Its files stay."))
        self.editor = ChangeEditor(session, canvas)
        self.confirm = button(tr("Its Layers Are Right as They Are"), self._confirm)
        self.report = button(tr("Scenario's Report"), self._open_own_report)
        self.comparison = button(tr("Comparison's Report"), lambda: self.open_report(session.study.comparison))
        self.run = button(tr("Run the Scenario"), self._run)
        self.compare = button(
            tr("Compare"), self._compare, tr("Set every scenario that is up to date beside the baseline")
        )
        self.next = button(tr("Next"), go_on)
        self.lay_out(
            [
                *(self.intro, self.list, row(self.new, self.delete), self.editor, self.note, self.confirm),
                *(row(self.report, self.comparison), self.summary),
            ],
            [self.run, self.compare, self.next],
        )
        self.list.currentItemChanged.connect(self._switch)
        self.list.itemClicked.connect(self._switch)
        session.replaced.connect(self._forget)

    def _forget(self) -> None:
        with quietly(self.list):
            self.list.clear()
        self.editor.display(None)

    def chosen(self) -> PanelScenario | None:
        """None for the baseline."""
        place, scenarios = self.list.currentIndex().row(), self.session.study.scenarios
        return scenarios[place - 1] if 0 < place <= len(scenarios) else None

    def _rows(self) -> list[tuple[str, str]]:
        study = self.session.study
        rows = [(baseline_name(), area_text(study.baseline.values["BUILT_KM2"]) if study.baseline else tr("Not run"))]
        for one in study.scenarios:
            if one.outcome is None:
                rows.append((one.name, tr("Not run")))
            else:
                built = area_text(one.outcome.values["BUILT_KM2"])
                rows.append((one.name, built if is_ready(study, one) else tr("Out of date")))
        return rows

    def refresh(self) -> None:
        study, rows, idle = self.session.study, self._rows(), not self.session.busy
        with quietly(self.list):
            while self.list.topLevelItemCount() > len(rows):
                self.list.takeTopLevelItem(len(rows))
            for place, texts in enumerate(rows):
                item = self.list.topLevelItem(place) or widgets.QTreeWidgetItem(self.list)
                for column, text in enumerate(texts):
                    item.setText(column, text)
            if self.list.currentItem() is None:
                self.list.setCurrentItem(self.list.topLevelItem(0))
        scenario = self.chosen()
        outcome = scenario and scenario.outcome
        if study.baseline:
            self.intro.setText(tr("A scenario is the baseline with something changed. Choose a run to see its map."))
        else:
            self.intro.setText(tr("A scenario changes the baseline. Run that first, in the step Forecast."))
        self.editor.display(scenario)
        self.note.display(other_warnings(outcome, study.baseline) if outcome else ())
        said = [self.session.failure, *(other_warnings(outcome, study.baseline) if outcome else ())]
        unconfirmed = scenario is not None and not set(scenario.changes) <= set(study.confirmed)
        self.confirm.setVisible(unconfirmed and any(CONFIRMED.title in text for text in said))
        compared = study.comparison if is_current(study.comparison, for_comparison, study) else None
        say(self.summary, " ".join([compared.values["SUMMARY"], *compared.warnings]) if compared else "")
        self.new.setEnabled(study.baseline is not None)
        self.delete.setEnabled(scenario is not None and idle)
        self.run.setEnabled(scenario is not None and idle)
        self.report.setEnabled(outcome is not None)
        self.comparison.setEnabled(compared is not None)
        self.compare.setEnabled(len(current_runs(study)) > 1 and idle)
        self.next.setEnabled(study.baseline is not None)

    def set_open(self, is_open: bool) -> None:
        if not is_open:
            self.editor.pencil.end()

    def _confirm(self) -> None:
        for key in getattr(self.chosen(), "changes", ()):
            self.session.confirm(key, True)

    def _switch(self, *_: Any) -> None:
        show(self.session.study, self.chosen())
        self.refresh()

    def _open_own_report(self) -> None:
        scenario = self.chosen()
        self.open_report(scenario.outcome if scenario else None)

    def _new(self) -> None:
        scenarios = self.session.study.scenarios
        names = (tr("Scenario {}").format(k) for k in count(1))
        scenarios.append(PanelScenario(next(name for name in names if all(one.name != name for one in scenarios))))
        self.session.edited()
        self.list.setCurrentItem(self.list.topLevelItem(len(scenarios)))
        self.editor.name.setFocus()
        self.editor.name.selectAll()

    def _delete(self) -> None:
        """What was drawn for it stays in the project, unticked."""
        study, scenario = self.session.study, self.chosen()
        if scenario:
            study.scenarios = [one for one in study.scenarios if one is not scenario]
            discard(scenario.outcome)
            tick(drawn(scenario), False)
            self.session.edited()
            self._switch()

    def _run(self) -> None:
        study, scenario = self.session.study, self.chosen()
        if scenario is None:
            return

        def keep(outcome: FinishedRun) -> None:
            discard(scenario.outcome)
            scenario.outcome = outcome
            show(study, self.chosen())

        doing = tr("Running {}…").format(scenario.name)
        self.editor.amount.interpretText()
        self.session.run("forecast", doing, lambda: for_scenario(study, scenario), keep, self.key)

    def _compare(self) -> None:
        study = self.session.study

        def keep(outcome: FinishedRun) -> None:
            discard(study.comparison)
            study.comparison = outcome
            show(study, self.chosen())
            self.reveal(self.summary)

        self.session.run("compare", tr("Comparing…"), lambda: for_comparison(study), keep, self.key)
