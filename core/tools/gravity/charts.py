"""The figures of Rybski, García Cantú Ros and Kropp (2013), each drawn from a sweep on axes that it is given."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...analysis.clusters.runs import PooledClusters
from ...analysis.clusters.sizes import FITTED_SHARES
from ...analysis.fractal.form import BOXES
from ...arrays import Array
from ...io.outputs import styles
from ...report.log_plots import log_axes, series_colours
from .sweep import Setting, laws_of

SHOWN_SHARES = (0.004, 0.078, 0.573)
"""Those of the paper's Figs. 2a and 4a."""
RANDOM_THRESHOLD = 0.593
"""Where cells that are built independently of each other percolate."""
_SHARE, _GAMMA = "Urban share, p", "Distance exponent, γ"
_MARKERS = "os^Dv"
_GUIDE: dict[str, Any] = {"color": styles.DARK, "linestyle": ":", "linewidth": 1}


def shown_steps(pooled: PooledClusters) -> list[int]:
    return sorted({int(np.abs(np.log(pooled.p / share)).argmin()) for share in SHOWN_SHARES})


def draw_sizes(ax: Any, pooled: PooledClusters) -> None:
    """Fig. 2a. A square is the largest cluster, as one in each run within the doubling bin of its mean size."""
    for step, colour in zip(shown_steps(pooled), styles.SERIES):
        fit, total, largest = pooled.sizes[step], pooled.counts[step].sum(), pooled.largest[step]
        if total:
            ax.plot(fit.x, fit.y / total, "o-", color=colour, markersize=3, lw=1, label=f"p = {pooled.p[step]:.3f}")
            ax.plot(largest, pooled.runs / total / 2 ** np.floor(np.log2(largest)), "s", color=colour, mfc="none")
    if ax.lines:
        ends = np.array([1, pooled.largest[shown_steps(pooled)[-1]]])
        ax.plot(ends, ends**-2.0, label="ζ = 2", **_GUIDE)
    _finish(ax, "Cluster size, S (cells)", "Probability density, P(S)", both=True)


def draw_zipf(ax: Any, settings: Sequence[Setting]) -> None:
    """Fig. 2b."""
    for pooled, style in _by_gamma(settings):
        ax.plot(pooled.p, pooled.zipf, "o", markersize=2.5, **style)
        along = _fitted_range(pooled.p)
        ax.plot(along, pooled.zipf_trend.at(along), color=style["color"], linewidth=1)
    _finish(ax, _SHARE, "Zipf exponent, ζ")
    ax.axhline(2, **_GUIDE)


def draw_coefficients(axes: Sequence[Any], settings: Sequence[Setting]) -> None:
    """Fig. 3, on three axes."""
    laws = laws_of(settings)
    for ax, term in zip(axes, "abc"):
        for group, style in _by_grid(settings):
            values = [getattr(one.clusters.zipf_trend, term) for one in group]
            ax.plot([one.gamma for one in group], values, linestyle="", **style)
        for law in laws:
            if law.form.term == term:
                along = np.linspace(*law.span, 50)
                ax.plot(along, law.at(along), color=styles.DARK, linewidth=1)
        ax.set(xlabel=_GAMMA, ylabel=term, xlim=_gamma_limits(settings))
    _legend(axes[0])


def draw_boxes(ax: Any, pooled: PooledClusters) -> None:
    """Fig. 4a."""
    for step in shown_steps(pooled):
        if np.isfinite(pooled.dimension[step]):
            name = f"p = {pooled.p[step]:.3f}: {pooled.dimension[step]:.2f}"
            spread = np.nan_to_num(pooled.boxes_sd[step])
            ax.errorbar(BOXES, pooled.boxes[step], spread, fmt="o-", markersize=3, linewidth=1, label=name)
    _finish(ax, "Box side (cells)", "Boxes on the envelope", both=True)


def draw_dimensions(ax: Any, settings: Sequence[Setting]) -> None:
    """Fig. 4b."""
    for pooled, style in _by_gamma(settings):
        shown = pooled.p <= FITTED_SHARES[1]
        ax.plot(pooled.p[shown], pooled.dimension[shown], "o-", markersize=2.5, linewidth=1, **style)
    _finish(ax, _SHARE, "Dimension of the envelope")


def draw_mean_sizes(ax: Any, settings: Sequence[Setting]) -> None:
    """Fig. 5a."""
    for pooled, style in _by_gamma(settings):
        ax.plot(pooled.p, pooled.mean_size, linewidth=1.2, **style)
        ax.plot(pooled.threshold.p, pooled.threshold.peak, "o", color=style["color"], markersize=4)
    _finish(ax, _SHARE, "Mean size of the others (cells)")
    ax.axvline(RANDOM_THRESHOLD, **_GUIDE)


def draw_thresholds(ax: Any, settings: Sequence[Setting]) -> None:
    """Fig. 5b."""
    for group, style in _by_grid(settings):
        gammas, found = [one.gamma for one in group], [one.clusters.threshold for one in group]
        ax.plot(gammas, [one.p for one in found], linewidth=1, **style)
        ax.plot([gammas, gammas], np.transpose([one.interval for one in found]), color=style["color"], linewidth=1)
    ax.axhline(RANDOM_THRESHOLD, **_GUIDE)
    ax.set(xlabel=_GAMMA, ylabel="Percolation threshold", xlim=_gamma_limits(settings), ylim=(0, 1))
    _legend(ax)


def _by_gamma(settings: Sequence[Setting]) -> Iterator[tuple[PooledClusters, dict[str, Any]]]:
    for one, colour in zip(settings, series_colours(len(settings))):
        yield one.clusters, {"color": colour, "label": f"γ = {one.gamma:g}"}


def _by_grid(settings: Sequence[Setting]) -> Iterator[tuple[list[Setting], dict[str, Any]]]:
    grids = list(dict.fromkeys(one.grid for one in settings))
    for k, (grid, colour) in enumerate(zip(grids, series_colours(len(grids)))):
        style = {"color": colour, "label": grid, "marker": _MARKERS[k % len(_MARKERS)], "markersize": 4}
        yield sorted((one for one in settings if one.grid == grid), key=lambda one: one.gamma), style


def _gamma_limits(settings: Sequence[Setting]) -> tuple[float, float]:
    return min(one.gamma for one in settings) - 0.1, max(one.gamma for one in settings) + 0.1


def _fitted_range(p: Array) -> Array:
    low, high = np.clip([p[0], p[-1]], *FITTED_SHARES)
    return np.geomspace(low, high, 200)


def _finish(ax: Any, x_label: str, y_label: str, both: bool = False) -> None:
    for line in [line for line in ax.lines if not np.isfinite(line.get_xydata()).all(axis=1).any()]:
        line.remove()  # logarithmic axes have no limits without a point
    log_axes(ax, x_label, y_label, both)
    _legend(ax)


def _legend(ax: Any) -> None:
    if names := ax.get_legend_handles_labels()[1]:
        ax.legend(fontsize=8, ncol=1 + len(names) // 7)
