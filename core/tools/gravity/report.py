"""The sweep's part of the gravity report."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...analysis.clusters.runs import NEAR_PEAK
from ...analysis.clusters.sizes import FITTED_SHARES
from ...report.charts import panels
from ...report.page import Report
from . import charts
from .sweep import Setting, laws_of


def add_sweep(report: Report, settings: Sequence[Setting], gamma: float) -> None:
    """Curves over p are those of the last grid, and single iterations those of the exponent nearest to `gamma`."""
    last = [one for one in settings if one.grid == settings[-1].grid]
    shown = min(last, key=lambda one: abs(one.gamma - gamma))
    report.heading("Clusters as the land fills")
    report.paragraph(
        f"These are further runs, {shown.clusters.runs:,} for each exponent γ and grid, which go on until the land is "
        "full. They show how the model behaves, and are no forecast. As in Rybski and others (2013), runs are pooled "
        "at each iteration, and p is their mean urban share. A cluster is urban cells joined by their sides, and the "
        f"others are all but the largest. Curves over p are on the grid of {shown.grid} cells."
    )
    _add_zipf(report, settings, last, shown)
    figure, (left, right) = panels(2)
    charts.draw_boxes(left, shown.clusters)
    charts.draw_dimensions(right, last)
    report.figure(
        figure,
        "The envelope is the largest cluster's outer edge, without its holes or the edge of the data. Its dimension "
        "says how fast the boxes that cover it get fewer as they get larger, and is 1 if it is smooth. The left chart "
        f"is for γ = {shown.gamma:g}, with each dimension beside its p, and bars of one standard deviation. "
        "As the cluster reaches the edges of the map, only scraps of its envelope are left, and the dimension falls.",
    )
    _add_percolation(report, settings, last)


def _add_zipf(report: Report, settings: Sequence[Setting], last: Sequence[Setting], shown: Setting) -> None:
    figure, (left, right) = panels(2)
    charts.draw_sizes(left, shown.clusters)
    charts.draw_zipf(right, last)
    report.figure(
        figure,
        f"On the left, the sizes of the others for γ = {shown.gamma:g}, with a square for the largest cluster. Their "
        "number falls as S to the power -ζ, and Zipf's law is ζ = 2. On the right, the lines are the paper's equation "
        f"3, ζ = a + b ln p + c ln(1 - p), fitted for p from {FITTED_SHARES[0]:g} to {FITTED_SHARES[1]:g}.",
    )
    if len(last) > 1:
        figure, axes = panels(3, height=2.8)
        charts.draw_coefficients(axes, settings)
        report.figure(figure, "Equation 3's coefficients. Where there are enough exponents, lines are fitted to them.")
    if laws := laws_of(settings):
        report.table(
            ("Curve", "Constants", "R²"),
            [
                (law.form.text, ", ".join(f"{name} = {k:.3g}" for name, k in law.constants.items()), f"{law.r2:.2f}")
                for law in laws
            ],
            "The paper's curves, fitted over all the grids. R² is the share of the variance that a curve explains: "
            "where it is low, the constants mean little.",
        )


def _add_percolation(report: Report, settings: Sequence[Setting], last: Sequence[Setting]) -> None:
    figure, (left, right) = panels(2)
    charts.draw_mean_sizes(left, last)
    charts.draw_thresholds(right, settings)
    report.figure(
        figure,
        "The paper takes the percolation threshold to be the p at which the mean size of the others peaks. Bars are "
        f"90% intervals. The dotted line is {charts.RANDOM_THRESHOLD}, that of cells which are built at random.",
    )
    report.table(
        ("Grid", "γ", "a", "b", "c", "Envelope's slope on ln p", "Threshold", "90% interval", "Near the peak"),
        map(_row, settings),
        "The interval comes from resampling the runs, and is rough. The last column is the range of p over which the "
        f"mean size is within {1 - NEAR_PEAK:.0%} of its peak: where that is wide, there is no sharp threshold.",
        numbers=True,
    )


def _row(setting: Setting) -> tuple[str, ...]:
    def text(*values: float, digits: int = 2) -> str:
        return " to ".join(f"{value:.{digits}f}" for value in values) if math.isfinite(values[0]) else "n/a"

    pooled, found = setting.clusters, setting.clusters.threshold
    trends = (text(value, digits=3) for value in (*pooled.zipf_trend[:3], pooled.envelope_trend.slope))
    return setting.grid, f"{setting.gamma:g}", *trends, text(found.p), text(*found.interval), text(*found.plateau)
