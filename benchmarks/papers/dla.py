"""Batty, Longley and Fotheringham (1989). The paper reports one cluster of 10,000 cells, and we grow 40."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...core.analysis.fractal_form import form
from ...core.analysis.fractal_profiles import Profile, one_point, two_point
from ...core.analysis.fractal_time import space_time, time_distance
from ...core.arrays import Array
from ...core.io.outputs import styles
from ...core.models.dla.parameters import SPEC
from ...core.models.protocol import Plan, Run
from ...core.report.charts import panels
from ...core.tools.dla.run import grid_side
from . import Finding
from .seeded import city, compare, save, seeded_runs

CELLS = 10_000
SIDE = grid_side(CELLS)
CENTRE = (SIDE // 2, SIDE // 2)
FORM = (
    ("Radius R_m", {"radius": 248.2}, 20, 1),
    ("Density", {"density": 0.052}, 0.008, 3),
    ("Mean distance R̄; its deviation σ", {"mean_distance": 124.6, "sd_distance": 56.1}, 4, 1),
    ("R̄/R_m; σ/R_m; σ/R̄", {"mean_over_radius": 0.502, "sd_over_radius": 0.226, "sd_over_mean": 0.45}, 0.03, 3),
    ("Neighbours N_n; interior cells N_i", {"neighbours": 23_938, "interior_cells": 0}, (150, 1), 0),
    ("Boundary length B", {"boundary": 19_855}, 200, 0),
)
"""What, the published value of each measure, the tolerance, and the digits to show."""
ONE_POINT = (
    (1, 50, (1.574, 1.267, 1.574, 1.174), (0.05, 0.25, 0.05, 0.25)),
    (1, 26, (1.665, 1.777, 1.665, 1.638), 0.04),
    (4, 26, (1.659, 1.739, 1.659, 1.686), 0.09),
)
"""The first and last band, the published dimensions from N, n, ρ and Q, and the tolerance."""
TWO_POINT = (
    (1, None, (1.338, 0.161, 1.367, 0.179), (0.07, 0.2, 0.07, 0.2)),
    (1, 174, (1.586, 1.588, 1.644, 1.588), 0.06),
    (11, 174, (1.619, 1.545, 1.641, 1.545), 0.09),
    (11, 157, (1.631, 1.575, 1.654, 1.575), 0.09),
    (11, 123, (1.652, 1.640, 1.677, 1.641), 0.06),
)


def experiments(pictures: Path) -> Iterator[Finding]:
    runs = list(seeded_runs(SPEC, SIDE, Plan.even(0, 1, CELLS - 1), 40))
    maps = [city(SIDE, run.cells) for run in runs]
    forms = [form(urban, CENTRE) for urban in maps]
    for what, published, within, digits in FORM:
        found = [[getattr(shape, name) for name in published] for shape in forms]
        yield compare(what, published.values(), found, within, digits)
    around_centre, around_all = [one_point(urban, CENTRE) for urban in maps], [two_point(urban) for urban in maps]
    for kind, profiles, table in (("One", around_centre, ONE_POINT), ("Two", around_all, TWO_POINT)):
        for first, last, dimensions, tolerance in table:
            found = [[fit.value for fit in profile.dimensions(first, last)] for profile in profiles]
            bands = f"bands {first}-{last}" if last else "all bands"
            yield compare(f"{kind}-point D, {bands}", dimensions, found, tolerance, 2)
    yield from _timing([_distances_in_order(run) for run in runs])
    _draw_clusters(runs[0], pictures / "dla-clusters.png")
    _draw_profiles(around_centre[0], around_all[0], pictures / "dla-profiles.png")


def _distances_in_order(run: Run) -> Array:
    return np.r_[0, np.hypot(run.cells // SIDE - CENTRE[0], run.cells % SIDE - CENTRE[1])]


def _timing(runs: list[Array]) -> Iterator[Finding]:
    order = np.arange(CELLS)
    found = [time_distance(distance, order) for distance in runs]
    yield compare("R² of distance on time; of their logarithms", (0.79, 0.9), found, (0.04, 0.03), 2)
    mean = np.mean([[fit.value for fit in space_time(distance, order).dimensions()] for distance in runs], axis=0)
    obtained = f"{mean.min():.2f} to {mean.max():.2f}"
    yield Finding(
        "D of n(R, T) over the 10 periods", "1.60 to 1.66", obtained, 1.57 <= mean.min() <= mean.max() <= 1.73
    )


def _draw_clusters(run: Run, path: Path) -> None:
    figure, axes = panels(2, height=4.2)
    dense = next(seeded_runs(SPEC, SIDE, Plan.even(0, 1, CELLS - 1), 1, STICKING=0.05))
    reach = int(_distances_in_order(run).max()) + 2
    for ax, cells, title in zip(axes, (run.cells, dense.cells), ("Sticking 1, as published", "Sticking 0.05")):
        order = np.full((SIDE, SIDE), np.nan)
        order[CENTRE], order.ravel()[cells] = 0, np.arange(1, CELLS)
        shown = slice(CENTRE[0] - reach, CENTRE[0] + reach)
        image = ax.imshow(order[shown, shown], interpolation="nearest")
        ax.set_title(title, fontsize=10)
        ax.set_axis_off()
    figure.colorbar(image, ax=axes, shrink=0.7, label="Order of arrival")
    save(figure, path)


def _draw_profiles(around_centre: Profile, around_all: Profile, path: Path) -> None:
    figure, axes = panels(2)
    for ax, profile, (first, last, published, _), kind in zip(
        axes, (around_centre, around_all), (ONE_POINT[1], TWO_POINT[-1]), ("One", "Two")
    ):
        fit = profile.dimensions(first, last).cumulative_count
        x, y = fit.x[fit.fitted], fit.y[fit.fitted]
        ax.loglog(fit.x, fit.y, ".", label=f"Obtained: D = {fit.value:.3f}")
        line = y[-1] * (x / x[-1]) ** published[0]
        ax.loglog(x, line, color=styles.VERMILION, label=f"Published: D = {published[0]}")
        ax.set(xlabel="Distance R (cells)", ylabel=f"{kind}-point count N(R)")
        ax.legend(frameon=False)
    save(figure, path)
