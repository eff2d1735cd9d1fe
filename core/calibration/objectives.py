"""What calibration maximises. Each objective runs from 0 to 1, and takes the mean table of a trial's runs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..analysis.runs.statistics import NAMES
from ..arrays import Array
from .comparison import Comparison, column
from .scores import R_SQUARED, figure_of_merit, fractional_differences, sleuth_scores


@dataclass(frozen=True)
class Objective:
    """`meaning` is for the report, and `least_dates` is how many maps the score needs."""

    score: Callable[[Comparison, Array], float]
    meaning: str
    least_dates: int = 2
    noisy: bool = False
    """Whether chance moves the score of a few runs more than the parameters do, near the best."""


def quantity(comparison: Comparison, simulated: Array) -> float:
    """Falls with the log of simulated over observed growth: at the last date, times the root of its mean by year.

    The last date counts most because a forecast goes on from there. The top is flat, or the chance error in the
    amount would drown all else, and a search would have a knife's edge to follow.
    """
    observed, built = (column(table, "built") + 1 for table in (comparison.observed, simulated))
    by_year = 1 / (1 + (np.log(built / observed) / 0.4) ** 2)
    return float(by_year[-1] * by_year.mean() ** 0.5)


def location(comparison: Comparison, simulated: Array) -> float:
    """The mean figure of merit of the control years."""
    return float(figure_of_merit(comparison.observed, simulated).mean())


def form(comparison: Comparison, simulated: Array) -> float:
    """How nearly the changes in edge cells and clusters, and the slope and reach of new cells, match.

    Each is 1 / (1 + error / observed change). Totals would be dominated by the starting map, which every run shares.
    """
    observed, built = comparison.observed, np.maximum(column(comparison.observed, "built"), 1)
    closeness = []
    for name, least in (("edges", built / 4), ("clusters", np.maximum(built / 50, 5))):
        change = np.abs(column(observed, name) - comparison.start[NAMES.index(name)])
        closeness.append(1 / (1 + np.abs(column(simulated, name) - column(observed, name)) / np.maximum(change, least)))
    slopes = [_slope_of_growth(comparison, table) for table in (observed, simulated)]
    closeness.append(1 / (1 + np.abs(slopes[1] - slopes[0]) / np.maximum(slopes[0] / 4, 0.25)))
    reach = column(observed, "reach")
    closeness.append(1 / (1 + np.abs(column(simulated, "reach") - reach) / np.maximum(reach / 3, 0.5)))
    return float(np.prod(np.mean(closeness, axis=1)) ** 0.5)


def _slope_of_growth(comparison: Comparison, table: Array) -> Array:
    at_start = comparison.start[NAMES.index("slope")] * comparison.start[0]
    return (column(table, "slope") * column(table, "area") - at_start) / np.maximum(column(table, "built"), 1)


def _balanced(comparison: Comparison, simulated: Array) -> float:
    """Location has the least weight: alone it favours whatever is least random, however unlike the real pattern."""
    return quantity(comparison, simulated) * form(comparison, simulated) * location(comparison, simulated) ** 0.25


def unchanging(comparison: Comparison) -> tuple[str, ...]:
    """The r² scores whose statistic is constant in the observed maps. They are always 0, and would zero a product."""
    return tuple(name for name, of in R_SQUARED.items() if np.ptp(column(comparison.observed, of)) < 1e-9)


def _sleuth(name: str) -> Callable[[Comparison, Array], float]:
    return lambda comparison, simulated: sleuth_scores(comparison.observed, simulated, unchanging(comparison))[name]


def _fractional(comparison: Comparison, simulated: Array) -> float:
    return 1 / (1 + float(np.abs(list(fractional_differences(comparison.observed, simulated).values())).mean()))


OBJECTIVES = {
    "balanced": Objective(_balanced, "quantity × form × the fourth root of the figure of merit"),
    "figure_of_merit": Objective(location, "the figure of merit, averaged over the years"),
    "lee_sallee": Objective(
        lambda _, simulated: float(column(simulated, "leesalee").mean()), "Lee-Sallee, averaged over the years"
    ),
    "fractional": Objective(
        _fractional, "1 / (1 + the mean relative error of area, edge cells and clusters over the years)"
    ),
    "osm": Objective(_sleuth("osm"), "Compare × Pop × Edges × Clusters × Slope × Xmean × Ymean", 4, noisy=True),
    "product": Objective(_sleuth("product"), "Compare × Lee-Sallee × every r²", 4, noisy=True),
}
