"""The step Scenarios: a list of named runs, which the map switches between, and their comparison."""

from __future__ import annotations

from itertools import count
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt import QtWidgets as widgets

from ..brief.figures import StudyFigures, new_land
from ..brief.sentences import differences
from ..language import in_a_row, km2, tr
from .advice import Advice, notices
from .change_editor import ChangeEditor
from .comparing import compare
from .parameters import (
    baseline_name,
    current_comparison,
    current_runs,
    for_baseline,
    for_scenario,
    is_current,
    is_ready,
)
from .record import FinishedRun, PanelScenario
from .session import Session
from .showing import difference_of, discard, drawn, show, show_chosen, tick
from .widgets import Step, button, label, quietly, row, say


class ScenariosStep(Step):
    key = "scenarios"

    def __init__(self, session: Session, canvas: Any, go_on: Callable[[], None]) -> None:
        super().__init__(session)
        self.intro, self.summary, self.note = label(), label(), Advice(session)
        self.list = widgets.QTreeWidget(rootIsDecorated=False, accessibleName=tr("Runs"))
        self.list.setHeaderLabels([tr("Run"), tr("New km²")])
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(widgets.QHeaderView.ResizeMode.ResizeToContents)
        self.list.header().setSectionResizeMode(0, widgets.QHeaderView.ResizeMode.Stretch)
        self.list.setFixedHeight(6 * self.fontMetrics().height() + 4)
        self.new = button(tr("New Scenario"), self._new)
        self.delete = button(tr("Delete"), self._delete, tr("Take this scenario off the list. Its files stay."))
        self.editor = ChangeEditor(session, canvas)
        self.differences = widgets.QCheckBox(tr("Show its difference from the baseline"))
        self.report = button(tr("Scenario's Report"), self._open_own_report)
        self.comparison = button(tr("Comparison's Report"), lambda: self.open_report(session.study.comparison))
        self.run = button(tr("Run the Scenario"), self._run)
        self.compare = button(
            tr("Compare"), self._compare, tr("Set every scenario that is up to date beside the baseline")
        )
        self.next = button(tr("Next"), go_on)
        self.lay_out(
            [
                *(self.intro, self.list, self.differences, row(self.new, self.delete), self.editor, self.note),
                *(row(self.report, self.comparison), self.summary),
            ],
            [self.run, self.compare, self.next],
        )
        self.list.currentItemChanged.connect(self._switch)
        self.list.itemClicked.connect(self._switch)
        self.differences.toggled.connect(self._show_differences)
        session.replaced.connect(self._forget)

    def _forget(self) -> None:
        with quietly(self.list):
            self.list.clear()
        self.editor.display(None)
        study, root = self.session.study, QgsProject.instance().layerTreeRoot()
        for k, one in enumerate(study.scenarios, 1):  # version 0.3 did not save which run the map shows
            node = root.findLayer(one.outcome.layers.get(one.outcome.main_stem, "")) if one.outcome else None
            study.shown = k if node and node.isVisible() else study.shown

    def chosen(self) -> PanelScenario | None:
        """None for the baseline."""
        return self.session.study.chosen

    def _rows(self) -> list[tuple[str, str]]:
        study = self.session.study
        rows = [(baseline_name(), km2(new_land(study.baseline), unit=False) if study.baseline else tr("Not run"))]
        for one in study.scenarios:
            if one.outcome is None:
                rows.append((one.name, tr("Not run")))
            else:
                built = km2(new_land(one.outcome), unit=False)
                rows.append((one.name, built if is_ready(study, one) else tr("Out of date")))
        return rows

    def refresh(self) -> None:
        study, rows, idle = self.session.study, self._rows(), not self.session.busy
        with quietly(self.list, self.differences):
            while self.list.topLevelItemCount() > len(rows):
                self.list.takeTopLevelItem(len(rows))
            for place, texts in enumerate(rows):
                item = self.list.topLevelItem(place) or widgets.QTreeWidgetItem(self.list)
                for column, text in enumerate(texts):
                    item.setText(column, text)
            self.list.setCurrentItem(self.list.topLevelItem(study.shown if study.chosen else 0))
            self.differences.setChecked(study.show_differences)
        scenario = self.chosen()
        outcome = scenario.outcome if scenario else None
        if study.baseline:
            self.intro.setText(tr("A scenario is the baseline with something changed. Choose a run to see its map."))
        else:
            self.intro.setText(tr("A scenario changes the baseline. Run that first, in the step Forecast."))
        self.editor.display(scenario)
        compared = current_comparison(study)
        stale = study.baseline is not None and not is_current(study.baseline, for_baseline, study)
        notes = [tr("The data or the settings have changed since this forecast. Run it again.")] * stale
        self.note.offer([*notices(outcome, study.baseline), *notices(compared)], notes)
        say(self.summary, self._summary() if compared else "")
        self.differences.setVisible(difference_of(study, scenario) is not None)
        self.new.setEnabled(study.baseline is not None)
        self.delete.setEnabled(scenario is not None and idle)
        self.run.setEnabled(scenario is not None and idle)
        self.report.setEnabled(outcome is not None)
        self.comparison.setEnabled(compared is not None)
        self.compare.setEnabled(len(current_runs(study)) > 1 and idle)
        self.next.setEnabled(study.baseline is not None)

    def _summary(self) -> str:
        figures = StudyFigures(self.session.study)
        numbers = [k for k in range(1, len(figures.runs)) if figures.land(k, "total")]
        return "\n\n".join(in_a_row(*differences(figures, k)) for k in numbers)

    def set_open(self, is_open: bool) -> None:
        if not is_open:
            self.editor.pencil.end()

    def _switch(self, *_: Any) -> None:
        study, place = self.session.study, self.list.currentIndex().row()
        show(study, study.scenarios[place - 1] if 0 < place <= len(study.scenarios) else None)
        study.save()
        self.refresh()

    def _show_differences(self, wanted: bool) -> None:
        self.session.study.show_differences = wanted
        self._switch()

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
            show(study, None)
            self.session.edited()

    def _run(self) -> None:
        study, scenario = self.session.study, self.chosen()
        if scenario is None:
            return

        def keep(outcome: FinishedRun) -> None:
            discard(scenario.outcome)
            scenario.outcome = outcome
            show_chosen(study)

        doing = tr("Running {}…").format(scenario.name)
        self.editor.amount.interpretText()
        tool = "land_change" if study.baseline and study.baseline.of_classes else "forecast"
        self.session.run(tool, doing, lambda: for_scenario(study, scenario), keep, self.key)

    def _compare(self) -> None:
        study = self.session.study

        def then() -> None:
            study.show_differences = True
            if difference_of(study, study.chosen) is None:
                study.shown = next((k for k, one in enumerate(study.scenarios, 1) if difference_of(study, one)), 0)
            show_chosen(study)
            self.reveal(self.summary)

        compare(self.session, self.key, then)
