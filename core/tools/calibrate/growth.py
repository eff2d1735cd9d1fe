"""The calibrate tool's job for a growth model: fit it to dated urban maps."""

from __future__ import annotations

from ...arrays import Array
from ...calibration.comparison import column
from ...calibration.growth import GrowthFit, require_growth
from ...calibration.objectives import OBJECTIVES, unchanging
from ...calibration.scores import figure_of_merit
from ...calibration.space import Space
from ...calibration.trials import Measure, Trial
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.tool import ModelSpec
from ...framework.values import Values
from ...landscape import History, Landscape
from ...report.page import Report
from .calibration import Calibration

_SCORE_NAMES = {"osm": "OSM", "pct_urban": "%Urban", "leesalee": "Lee-Sallee"}


class GrowthCalibration(Calibration):
    """Compares runs from the first map of `history` with the later ones, by the objective called `name`."""

    def __init__(
        self, spec: ModelSpec, space: Space, land: Landscape, history: History, name: str, feedback: Feedback
    ) -> None:
        super().__init__(spec, space, feedback)
        objective = OBJECTIVES[name]
        self.objective, self.meaning = name, objective.meaning
        require_growth(history)
        if len(history) < objective.least_dates:
            raise UserError(
                f"The objective {self.objective} rests on r² over the dates after the first, so it needs "
                f"{objective.least_dates} maps, and there are {len(history)}. Add maps, or choose balanced or "
                "fractional."
            )
        self.fit = GrowthFit(spec, land, history, self.objective)
        self.experiment = self.fit.experiment
        if idle := self.space.idle(land):
            self.feedback.assume(f"Not searched, for lack of a slope or roads layer: {', '.join(idle)}.")
            self.space, self.idle = self.space.holding(idle), idle
        if objective.least_dates > 2 and (flat := unchanging(self.fit.comparison)):
            self.feedback.assume(f"The r² of {', '.join(flat)} is left out: it is the same in every observed map.")
        if not spec.paced:
            self.feedback.assume(f"{spec.title} has no pace of its own, so its runs build the observed amounts.")

    def measure(self) -> Measure:
        return self.fit.measure

    def score(self, mean: Array) -> float:
        return self.fit.score(mean)

    def scores(self, mean: Array) -> dict[str, float]:
        return self.fit.scores(mean)

    def final_values(self, final: Trial) -> Values:
        table, observed = self.fit.table(final.mean), self.fit.comparison.observed
        ratio = column(table, "built")[-1] / column(observed, "built")[-1]
        if not 2 / 3 < ratio < 1.5:
            remedy = "Check the layers and Settings" if self.objective == "balanced" else "Try the objective balanced"
            self.feedback.warn(
                f"The best fit builds {ratio:.2g} times the observed growth. {remedy}, or state the amount of growth "
                "when you simulate."
            )
        return self.fit.final_values(self.space.values(final.point), final.mean)

    def notes(self) -> dict[str, object]:
        return {"years": self.fit.comparison.history.years}

    def describe(self, report: Report, final: Trial) -> None:
        from .report import fit_by_year

        comparison, table = self.fit.comparison, self.fit.table(final.mean)
        report.heading("Fit by year")
        report.figure(
            fit_by_year(comparison, table), "Runs start from the first map, and are never reset to a later one."
        )
        report.table(
            ("Year", "New cells observed", "Simulated", "Figure of merit", "Lee-Sallee"),
            zip(
                map(str, comparison.years),
                map(round, column(comparison.observed, "built")),
                map(round, column(table, "built")),
                figure_of_merit(comparison.observed, table),
                column(table, "leesalee"),
            ),
            f"Since {comparison.history.years[0]}. These are means over single runs: a map of the most probable cells "
            "usually has a higher figure of merit.",
        )
        scores = self.scores(final.mean)
        named = [
            (_SCORE_NAMES.get(key, key.replace("_", " ").capitalize()), f"{value:.3f}") for key, value in scores.items()
        ]
        report.table(
            ("Score", "Value") * 3,
            [[cell for pair in (named + [("", "")] * 2)[k : k + 3] for cell in pair] for k in range(0, len(named), 3)],
            "Pop to Rad are SLEUTH's r² scores. They ignore scale, and mean nothing with fewer than four maps.",
        )
