"""The calibrate tool's job for a growth model: fit it to dated urban maps."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...calibration.comparison import column
from ...calibration.growth import GrowthFit, require_growth
from ...calibration.objectives import OBJECTIVES, unchanging
from ...calibration.scores import R_SQUARED, figure_of_merit
from ...calibration.space import Space
from ...calibration.trials import Measure, Trial
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.tool import ModelSpec
from ...framework.values import Values
from ...landscape import History, Landscape
from ...report.page import Report
from .calibration import Calibration

_SCORES = {
    "figure_of_merit": (
        "Figure of merit",
        "New cells in the right place, over the cells that are new in the run, in the map or in both. The mean of the "
        "years above.",
    ),
    "quantity": ("Quantity", "How nearly the amount of growth matches. The last year counts most."),
    "form": (
        "Form",
        "How nearly the changes in edge cells and clusters match, and the new cells' slope and distance from the "
        "first map's urban land.",
    ),
    "area_fractional": ("Area difference", "Simulated over observed urban area in the last year, less 1. 0 is best."),
    "edges_fractional": ("Edges difference", "The same for edge cells."),
    "clusters_fractional": ("Clusters difference", "The same for the number of clusters."),
    "compare": ("Compare", "The smaller over the larger of the simulated and observed urban area in the last year."),
    "leesalee": (
        "Lee-Sallee",
        "Land that is urban in both run and map, over land that is urban in either. The mean of the years. It counts "
        "the starting city, so it can be high with no new cell right.",
    ),
    "pop": ("Pop", "r² of the urban area."),
    "edges": ("Edges", "r² of the number of edge cells."),
    "clusters": ("Clusters", "r² of the number of clusters."),
    "size": ("Size", "r² of the mean size of a cluster, in whole cells."),
    "slope": ("Slope", "r² of the urban land's mean slope."),
    "pct_urban": ("%Urban", "r² of the share of usable land that is urban or road."),
    "xmean": ("Xmean", "r² of the urban land's mean column."),
    "ymean": ("Ymean", "r² of the urban land's mean row."),
    "rad": ("Rad", "r² of the radius of a disc with the urban area."),
    "product": ("Product", "Compare × Lee-Sallee × every r²."),
    "osm": ("OSM", "The optimal SLEUTH metric: Compare × Pop × Edges × Clusters × Slope × Xmean × Ymean."),
}
"""Each score's name and meaning, in the report's order."""


class GrowthCalibration(Calibration):
    """Compares runs from the first map of `history` with the later ones, by the objective called `name`."""

    def __init__(
        self, spec: ModelSpec, space: Space, land: Landscape, history: History, name: str, feedback: Feedback
    ) -> None:
        super().__init__(spec, space, feedback)
        objective = OBJECTIVES[name]
        self.objective, self.meaning, self.noisy = name, objective.meaning, objective.noisy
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

    def _placed(self, final: Trial) -> Array:
        """For each control year, the share of the runs' new cells that are new in the observed map too."""
        table = self.fit.table(final.mean)
        return column(table, "hits") / np.maximum(column(table, "built"), 1e-9)

    def key_figures(self, final: Trial) -> list[tuple[str, str]]:
        comparison, free = self.fit.comparison, self.experiment.land.buildable()
        built, observed = (column(table, "built")[-1] for table in (self.fit.table(final.mean), comparison.observed))
        at_random = np.count_nonzero(comparison.history.maps[-1] & free) / max(int(free.sum()), 1)
        placed = (
            f"{self._placed(final)[-1]:.1%}",
            f"of the runs' new cells are in the right place in {comparison.years[-1]}, a map that was fitted to; "
            f"{at_random:.1%} would be at random",
        )
        amount = f"{built / observed:,.0%}", "of the observed amount of growth is built"
        return [placed, amount] if self.spec.paced else [placed]

    def describe(self, report: Report, final: Trial) -> None:
        from .report import fit_by_year

        comparison, table = self.fit.comparison, self.fit.table(final.mean)
        caption = "Means over the runs, which start from the first map and are never reset to a later one. "
        if not self.spec.paced:
            caption += "They are given the observed amounts of growth, so a match in area is no merit of the model. "
        if self.objective == "balanced":
            caption += "Land that is urban in the first map counts as urban in every later one. "
        report.heading("Fit by year")
        report.figure(
            fit_by_year(comparison, table),
            f"{caption}An edge cell is urban and shares a side with open land. A cluster is urban cells joined by "
            "their sides.",
        )
        report.table(
            ("Year", "New cells observed", "New cells simulated", "Of those, in the right place", "Figure of merit"),
            zip(
                map(str, comparison.years),
                map(round, column(comparison.observed, "built")),
                map(round, column(table, "built")),
                (f"{share:.1%}" for share in self._placed(final)),
                (f"{merit:.3f}" for merit in figure_of_merit(comparison.observed, table)),
            ),
            f"New since {comparison.history.years[0]}, in the mean run. A map of the most probable cells usually "
            "places more than single runs do. The figure of merit is lower than the share in the right place, as it "
            "also counts the growth that was missed.",
        )

    def explain(self, report: Report, final: Trial) -> None:
        comparison, scores = self.fit.comparison, self.scores(final.mean)
        if len(comparison.history) < OBJECTIVES["osm"].least_dates:
            hidden = (*R_SQUARED, "product", "osm")
            caption = "SLEUTH's r² scores, Product and OSM are not shown: they mean nothing with fewer than four maps."
        else:
            hidden = unchanging(comparison)
            caption = (
                "r² is the squared correlation of the simulated and observed values over the years after the first. "
                "It ignores scale and direction, and is often near 1 over a few years. That of a value which is the "
                "same in all those maps is left out, also from Product and OSM."
            )
        report.heading("Technical details")
        report.table(
            ("Score", "Value", "Meaning"),
            [(name, f"{scores[key]:.3f}", meaning) for key, (name, meaning) in _SCORES.items() if key not in hidden],
            f"But for the differences, 1 is best. {caption}",
        )
