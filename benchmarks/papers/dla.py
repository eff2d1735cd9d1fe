"""Batty, Longley and Fotheringham (1989). The paper reports one cluster of 10,000 cells, and we grow 40.

A row without a tolerance of its own is reproduced if the paper's cluster is within three standard deviations of ours.
"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ...core.analysis.fractal.form import central_cell, form, urban_neighbours
from ...core.analysis.fractal.profiles import Dimensions, Profile, one_point, two_point
from ...core.analysis.fractal.timeline import Accounts, space_time, time_distance
from ...core.arrays import Array
from ...core.io.outputs import styles
from ...core.io.raster.band import open_dataset
from ...core.models.dla.parameters import SPEC
from ...core.models.protocol import Plan, Run
from ...core.report.charts import panels
from ...core.tools.dla.run import grid_side
from ...core.tools.fractal import charts
from ...core.tools.fractal.growth import GrowthHistory
from ...core.tools.fractal.measures import MapForm
from ..regions import places
from . import Result
from .dla_readings import OWN_GROWTH, boundaries, own_growth
from .measured import measured, observed, simulated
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
QUALITY = {
    "One": (
        ((0.017, 0.100, 0.017, 0.095), (0.994, 0.111, 0.924, 0.602)),
        ((0.006, 0.032, 0.006, 0.029), (1.000, 0.959, 0.992, 0.856)),
        ((0.009, 0.049, 0.009, 0.050), (0.999, 0.908, 0.985, 0.632)),
    ),
    "Two": (
        ((0.011, 0.081, 0.012, 0.079), (0.966, 0.178, 0.852, 0.519)),
        ((0.004, 0.008, 0.002, 0.008), (0.999, 0.972, 0.992, 0.945)),
        ((0.003, 0.011, 0.004, 0.011), (0.999, 0.941, 0.983, 0.917)),
        ((0.003, 0.010, 0.003, 0.010), (1.000, 0.954, 0.988, 0.920)),
        ((0.002, 0.009, 0.002, 0.009), (1.000, 0.978, 0.997, 0.933)),
    ),
}
"""Parts b and c of Tables 2 and 3: for each of those ranges, the standard errors and the adjusted R²."""


def experiments(pictures: Path) -> Iterator[Result]:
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
        fits = [[profile.dimensions(first, last) for first, last, *_ in table] for profile in profiles]
        yield _quality(kind, fits)
    yield from _timing([_distances_in_order(run) for run in runs])
    yield from _open_readings(list(seeded_runs(SPEC, SIDE, Plan.even(0, 1, CELLS - 1), 40, seed=2)))
    _draw_as_the_tool(runs[0], pictures)
    _draw_clusters(runs[0], pictures / "dla-clusters.png")
    _draw_profiles(around_centre[0], around_all[0], pictures / "dla-profiles.png")


def _like(what: str, published: list[float], runs: Any, digits: int) -> Result:
    return compare(what, published, runs, 3 * np.std(runs, axis=0, ddof=1), digits)


def _quality(kind: str, fits: list[list[Dimensions]]) -> Result:
    found = np.array([[[(fit.error, fit.adjusted_r2) for fit in four] for four in run] for run in fits]).swapaxes(2, 3)
    near = abs(found.mean(axis=0) - QUALITY[kind]) <= 3 * found.std(axis=0, ddof=1) + 0.0005  # the paper's rounding
    what = f"{kind}-point standard errors and adjusted R²"
    return Result(what, f"{near.size} figures", f"{near.sum()} within 3 sd", bool(near.all()))


def _accounts(distance: Array) -> Accounts:
    return space_time(distance, np.arange(CELLS))


def _open_readings(runs: list[Run]) -> Iterator[Result]:
    """On other clusters than those on which the readings were first tried."""
    lengths = [boundaries(city(SIDE, run.cells)) for run in runs]
    for name in lengths[0]:
        yield _like(f"Boundary length B, as {name}", [19_855], [[run[name]] for run in lengths], 0)
    yield from own_growth([_accounts(_distances_in_order(run)) for run in runs])


def on_real_maps(pictures: Path, data: Path) -> Iterator[Result]:
    """Taunton's map is not to be had. Valledupar in 2009 is a town of about as many cells."""
    town = next(found for found in observed(places(data)["valledupar"]) if found.name == "2009")
    result = measured(town, central_cell(town.urban, town.grid))
    value = {item.name: item.value for item in (*result.form, *result.dimensions)}
    names = ("density", "mean_over_radius", "boundary_share", "neighbours_per_cell", "two_point_density")
    yield Result(
        "Valledupar for Taunton: density; R̄/R_m; N_b/N; N_n/N; two-point D from ρ",
        "0.256; 0.527; 0.852; 4.34; 1.64",
        "; ".join(f"{value[name]:.3g}" for name in names),
        None,
    )
    save(charts.centre_map([town], result.centre, [], 1), pictures / "dla-town.png")
    _draw_measures(result, pictures, "dla-town")
    if windows := [ratios for path in sorted(data.glob("cities/*/year_built.tif")) for ratios in _like_taunton(path)]:
        what = f"B/N_b by the three definitions, in {len(windows)} overlapping windows like Taunton"
        yield compare(what, [1.47], windows, 0, 2)._replace(reproduced=None)


def _like_taunton(path: Path) -> Iterator[list[float]]:
    """Boundary lengths per boundary cell, in windows of its size with about its N, N_b/N and N_n/N."""
    with open_dataset(path) as dataset:
        urban = (dataset.read(1, masked=True) > 0).filled(False)
    for window in (w for row in np.lib.stride_tricks.sliding_window_view(urban, (118, 110))[::40, ::40] for w in row):
        if 2000 < np.count_nonzero(window) < 5000:
            around = urban_neighbours(window)[window]
            if abs(around.mean() - 4.342) < 0.3 and abs(np.mean(around < 8) - 0.852) < 0.04:
                yield [length / np.count_nonzero(around < 8) for length in boundaries(window).values()]


def _draw_measures(result: MapForm, pictures: Path, name: str) -> None:
    save(charts.plain_profiles([result]), pictures / f"{name}-plain-profiles.png")
    for kind, word in enumerate(("one", "two")):
        save(charts.profile_fits([result], kind), pictures / f"{name}-{word}-point.png")


def _draw_as_the_tool(run: Run, pictures: Path) -> None:
    """Figs. 2 to 6."""
    found = simulated("DLA", SIDE, run.cells)
    _draw_measures(measured(found, CENTRE), pictures, "dla")
    growth = GrowthHistory.of_arrival(found, CENTRE, np.asarray(found.arrival), 10)
    save(charts.period_maps(growth), pictures / "dla-periods.png")
    save(charts.waves(growth.accounts, growth.periods), pictures / "dla-waves.png")
    save(charts.dimension_in_time(growth.accounts, growth.periods), pictures / "dla-dimension-in-time.png")


def _distances_in_order(run: Run) -> Array:
    return np.r_[0, np.hypot(run.cells // SIDE - CENTRE[0], run.cells % SIDE - CENTRE[1])]


def _timing(runs: list[Array]) -> Iterator[Result]:
    order = np.arange(CELLS)
    found = [time_distance(distance, order) for distance in runs]
    yield compare("R² of distance on time; of their logarithms", (0.79, 0.9), found, (0.04, 0.03), 2)
    accounts = [_accounts(distance) for distance in runs]
    bands = [one.nearest[[4, 9]] / one.radius[0] for one in accounts]
    yield _like("Innermost band built in periods 5; 10", [11, 18], bands, 1)
    fits = [one.dimensions() for one in accounts]
    mean = np.mean([[fit.value for fit in run] for run in fits], axis=0)
    obtained = f"{mean.min():.2f} to {mean.max():.2f}"
    yield Result("D of n(R, T) over the 10 periods", "1.60 to 1.66", obtained, 1.57 <= mean.min() <= mean.max() <= 1.73)
    r2 = np.array([[fit.r2 for fit in run] for run in fits])
    yield _like("Its least and greatest R²", [0.997, 0.999], np.c_[r2.min(axis=1), r2.max(axis=1)], 4)
    yield _like("D of n(R, t), first period", [1.664], [[run[0].value] for run in fits], 2)
    later = np.array([[fit.value for fit in one.dimensions(cumulative=False)[1:]] for one in accounts])
    least, most = np.nanmin(later, axis=1).mean(), np.nanmax(later, axis=1).mean()
    published, obtained = OWN_GROWTH.partition(";")[0], f"{least:.1f} to {most:.1f}"
    yield Result("D of n(R, t), later periods", published, obtained, bool(1.35 <= least <= most <= 1.97))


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
