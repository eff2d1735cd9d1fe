"""Rybski, García Cantú Ros and Kropp (2013). The paper's iteration i is our step i + 1.

Its Figs. 2 to 4 are in `gravity_sweeps`. Fig. 5 takes too long, so `gravity_threshold` is a command of its own.
"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.colors import ListedColormap

from ...core.analysis.clusters.envelope import open_envelope
from ...core.analysis.clusters.growth import growth_rates, rates_by_size
from ...core.analysis.fractal.form import box_dimension
from ...core.analysis.labelling import label
from ...core.arrays import Array
from ...core.calibration.likelihood import FORMS, fit_gamma
from ...core.io.outputs import styles
from ...core.landscape import History, Landscape
from ...core.models.gravity.parameters import SPEC
from ...core.models.protocol import Plan, Run
from ...core.report.charts import panels
from ...core.report.log_plots import Plot, draw_fits, log_axes
from ...core.tools.calibrate.report import likelihood_curves
from . import Result, gravity_sweeps
from .gravity_sweeps import SHOWN, SIDE
from .seeded import city, compare, save, seeded_runs


def experiments(pictures: Path) -> Iterator[Result]:
    runs = list(seeded_runs(SPEC, SIDE, Plan(0, SHOWN[-1]), 40))
    _draw_maps(runs[0], pictures / "gravity-maps.png")
    shares = [[(run.ends[step - 1] + 1) / SIDE**2 for step in SHOWN] for run in runs]
    yield compare("Urban share p at iterations 5, 10, 15", (0.004, 0.078, 0.573), shares, (0.001, 0.012, 0.045), 4)
    yield from gravity_sweeps.experiments(pictures)
    yield _blocked_envelopes(runs)
    yield from _growth_rates(runs, pictures / "gravity-growth.png")
    yield from _likelihood(pictures / "gravity-likelihood.png")


def _after(run: Run, step: int, side: int = SIDE) -> Array:
    return city(side, run.cells[: run.ends[step - 1]])


def _draw_maps(run: Run, path: Path) -> None:
    """Fig. 1."""
    figure, axes = panels(3, 2, 3)
    for ax, iteration in zip(axes, (6, 10, 14)):
        _draw_map(ax, _after(run, iteration + 1), f"γ = 2.5, iteration {iteration}")
    for ax, gamma in zip(axes[3:], (2, 2.5, 3)):
        (other,) = seeded_runs(SPEC, SIDE, Plan.even(0, 1, round(0.04 * SIDE**2)), 1, GAMMA=gamma)
        _draw_map(ax, city(SIDE, other.cells), f"γ = {gamma}")
    save(figure, path)


def _draw_map(ax: Any, urban: Array, title: str) -> None:
    colours = ListedColormap([styles.PALE, styles.BLUE, styles.VERMILION])
    ax.imshow(urban.astype(int) + label(urban).largest(), colours, vmin=0, vmax=2, interpolation="nearest")
    ax.set_title(f"{title}: p = {urban.mean():.3f}", fontsize=10)
    ax.set_axis_off()


def _blocked_envelopes(runs: list[Run]) -> Result:
    """Fig. 4a, if the paper's "path of empty sites" must go round the small clusters too."""
    valid, maps = np.ones((SIDE, SIDE), bool), (_after(run, step) for run in runs for step in SHOWN)
    fits = [box_dimension(open_envelope(label(urban).largest(), valid, urban)).value for urban in maps]
    found = np.reshape(fits, (len(runs), len(SHOWN)))
    what = "Envelope dimension at iterations 5, 10, 15, if small clusters block the path"
    return compare(what, (1.25, 1.25, 1.25), found[np.isfinite(found).all(axis=1)], 0.08, 2)


def _growth_rates(runs: list[Run], path: Path) -> Iterator[Result]:
    """From iteration 10 to 11, by three readings of which clusters count."""
    maps = [(_after(run, 11), _after(run, 12)) for run in runs]
    apart = [growth_rates(*pair) for pair in maps]
    every = [growth_rates(*pair, keep_mergers=True) for pair in maps]
    outside = [_outside_largest(*pair) for pair in maps]
    readings = {"without mergers": apart, "with mergers, but not into the largest": outside, "with all mergers": every}
    pooled: dict[str, Array] = {name: np.concatenate(pairs, axis=1) for name, pairs in readings.items()}
    found = {name: rates_by_size(sizes, rates, largest=31) for name, (sizes, rates) in pooled.items()}
    figure, (left, right) = panels(2)
    for name, rates in found.items():
        means, slope = f"{rates.mean.min():.2f} to {rates.mean.max():.2f}", rates.spread.slope
        yield Result(
            f"Mean growth rate of sizes 1 to 31, {name}", "independent of size", means, np.ptp(rates.mean) < 0.1
        )
        yield Result("Slope of its spread on size", "-0.5", f"{slope:.2f}", abs(slope + 0.5) <= 0.1)
        left.plot(rates.size, rates.mean, "o-", label=name.capitalize())
    log_axes(left, "Size before (cells)", "Mean growth rate", both=False)
    left.legend(frameon=False, fontsize=8)
    draw_fits(right, Plot("Size before (cells)", "Its standard deviation", [rates.spread for rates in found.values()]))
    save(figure, path)


def _outside_largest(before: Array, after: Array) -> tuple[Array, Array]:
    sizes, rates = growth_rates(before, after, keep_mergers=True)
    outside = np.rint(sizes * np.exp(rates)) < label(after).sizes.max()
    return sizes[outside], rates[outside]


def _likelihood(path: Path, side: int = 256) -> Iterator[Result]:
    """Fig. 6b, which the paper draws for Paris. Here the truth is known: γ = 2.5, from the first map past p = 0.05."""
    random, found = np.random.default_rng(1), []
    for run in seeded_runs(SPEC, side, Plan(0, 16), 8):
        step = int(np.searchsorted(run.ends, 0.05 * side**2)) + 1
        before, one, three = (_after(run, step + later, side) for later in (0, 1, 3))
        tenth = before | (one & (random.random(one.shape) < 0.1))
        fits = [fit_gamma(Landscape.of(before), History((0, 1), (before, after))) for after in (one, tenth, three)]
        found.append([[fit.estimates[form].gamma for form in FORMS] for fit in fits])
    estimates_of_last = {form.replace("_", " ").capitalize(): one for form, one in fits[0].estimates.items()}
    save(likelihood_curves(fits[0].gammas, estimates_of_last), path)
    for k, gap in enumerate(("one iteration", "a tenth of an iteration", "three iterations")):
        estimates = np.array(found)[:, k]
        for what, columns, tolerance in (("Eq. 5", [0], 0.07), ("Hazard form", [2], 0.3)):
            finding = compare(f"{what}: γ from maps {gap} apart", [2.5], estimates[:, columns], tolerance, 2)
            yield finding._replace(published="(true value 2.5)")
