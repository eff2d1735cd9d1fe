"""The report of a calibration, and its figures."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.figure import Figure

from ...analysis.runs.statistics import NAMES
from ...arrays import Array
from ...calibration.comparison import Comparison, column
from ...calibration.likelihood import Estimate
from ...calibration.space import Axis
from ...calibration.trials import Trial
from ...framework.job import Job
from ...framework.values import Values
from ...io.outputs import styles
from ...report.charts import literal, panels, whole_ticks
from ...report.page import Report
from .calibration import Calibration


def write_report(
    job: Job, calibration: Calibration, searched: list[Trial], final: Trial, lines: list[list[Trial]], values: Values
) -> None:
    """`lines` are the trials along each axis through the winner, `final`, and `values` those of the model file."""
    axes, report = calibration.space.axes, Report(job, f"Calibration of {calibration.spec.title}")
    report.key_figures(
        *calibration.key_figures(final),
        (f"{final.score:.3f}", f"score from 0 to 1, on {final.runs} runs that the search did not use"),
        *([(f"{len(searched):,}", "settings tried in the search")] if axes else []),
    )
    report.callout(
        "How far to trust this",
        "These figures measure fit to the data that chose the parameters, so they are no evidence of skill on other "
        f"years. {calibration.untested} The score is {calibration.meaning}.",
    )
    calibration.describe(report, final)
    if axes:
        report.heading("Parameters and their sensitivity")
        report.table(
            ("Parameter", "Searched", "Best fit", "Within 5% of the best", "In the model file"),
            [
                (
                    a.parameter.label,
                    f"{a.low:g} to {a.high:g}",
                    final.point[k],
                    _near_best(lines[k], k),
                    values[a.parameter],
                )
                for k, a in enumerate(axes)
            ],
            "Within 5% runs from the least to the greatest of the blue points below that score at least 95% of the "
            "highest one. It is not a confidence interval: the points are few, and the other parameters are held. A "
            "wide span means that the score says little about that parameter. Where the model changes a parameter as "
            "it runs, the model file holds its rounded mean in the last year.",
        )
        report.figure(
            _sensitivities(axes, lines, searched, final),
            "Blue: the score as one parameter changes and the others stay at their best. Grey: settings tried in the "
            "search, in which all the parameters vary. Red: the best fit. Each point is of few runs, so it is partly "
            "chance.",
        )
    calibration.explain(report, final)
    report.write()


def fit_by_year(comparison: Comparison, simulated: Array) -> Figure:
    figure, axes = panels(3, height=2.8)
    years = comparison.history.years
    for ax, name, label in zip(axes, ("area_km2", "edges", "clusters"), ("Urban area (km²)", "Edge cells", "Clusters")):
        start = comparison.start[NAMES.index(name)]
        ax.plot(years, [start, *column(simulated, name)], ".-", label="Simulated")
        ax.plot(years, [start, *column(comparison.observed, name)], "o", color=styles.DARK, label="Observed")
        ax.set(title=label)
        whole_ticks(ax, 4)
    axes[0].legend(frameon=False, fontsize=8)
    return figure


def _sensitivities(
    axes: Sequence[Axis], lines: Sequence[Sequence[Trial]], tried: Sequence[Trial], best: Trial
) -> Figure:
    figure, panel = panels(3, math.ceil(len(axes) / 3), 2.4)
    shown = tried[:: max(len(tried) // 2000, 1)]
    top = 1.08 * max(trial.score for trials in (tried, *lines) for trial in trials) or 1
    for k, (axis, line) in enumerate(zip(axes, lines)):
        panel[k].plot([t.point[k] for t in shown], [t.score for t in shown], ".", color="#cccccc", markersize=3)
        panel[k].plot([t.point[k] for t in line], [t.score for t in line], "o-", color=styles.BLUE, markersize=3)
        panel[k].axvline(best.point[k], color=styles.VERMILION, linewidth=1)
        panel[k].set(xlabel=literal(axis.parameter.label), ylabel="" if k % 3 else "Score", ylim=(0, top))
        panel[k].set_xscale("log" if axis.logarithmic else "linear")
    for unused in panel[len(axes) :]:
        unused.set_visible(False)
    return figure


def likelihood_curves(gammas: Array, estimates: Mapping[str, Estimate]) -> Figure:
    figure, axes = panels(len(estimates), height=2.6)
    for ax, (label, estimate) in zip(axes, estimates.items()):
        ax.plot(gammas, estimate.curve)
        ax.axvline(estimate.gamma, color=styles.VERMILION, linewidth=1)
        ax.set(title=label, xlabel="Gamma")
    axes[0].set(ylabel="Log-likelihood")
    return figure


def _near_best(line: Sequence[Trial], k: int) -> str:
    """The span of axis `k` that scores within 5% of the line's best."""
    scores = np.array([trial.score for trial in line])
    values = [trial.point[k] for trial, near in zip(line, scores >= 0.95 * scores.max()) if near]
    return f"{values[0]:g}" if len(values) == 1 else f"{values[0]:g} to {values[-1]:g}"
