"""Rybski, García Cantú Ros and Kropp (2013). The paper's iteration i is our step i + 1."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.colors import ListedColormap

from ...core.analysis.clusters import mean_cluster_size, percolation, without_largest, zipf_binned, zipf_trend
from ...core.analysis.clusters_growth import growth_rates, rates_by_size
from ...core.analysis.fractal_form import envelope_dimension
from ...core.analysis.labelling import label
from ...core.analysis.regression import PowerLaw
from ...core.arrays import Array
from ...core.calibration.likelihood import FORMS, fit_gamma
from ...core.io.outputs import styles
from ...core.landscape import History, Landscape
from ...core.models.gravity.parameters import SPEC
from ...core.models.protocol import Plan, Run
from ...core.report.charts import panels
from . import Finding
from .seeded import city, compare, save, seeded_runs

SIDE = 630
SHOWN = (6, 11, 16)


def experiments(pictures: Path) -> Iterator[Finding]:
    runs = list(seeded_runs(SPEC, SIDE, Plan(0, 19), 40))
    figure, axes = panels(2, 2)
    _draw_maps(runs[0], pictures / "gravity-maps.png")
    shares = [[(run.ends[step - 1] + 1) / SIDE**2 for step in SHOWN] for run in runs]
    yield compare("Urban share p at iterations 5, 10, 15", (0.004, 0.078, 0.573), shares, (0.001, 0.012, 0.045), 4)
    yield from _cluster_sizes(runs, axes[0], axes[1])
    yield _zipf_by_gamma()
    yield from _envelopes(runs[:20])
    yield from _percolation(axes[2])
    yield from _growth_rates(runs, axes[3])
    save(figure, pictures / "gravity-measures.png")
    yield from _likelihood()


def _after(run: Run, step: int, side: int = SIDE) -> Array:
    return city(side, run.cells[: run.ends[step - 1]])


def _draw_maps(run: Run, path: Path) -> None:
    figure, axes = panels(3)
    for ax, step in zip(axes, SHOWN):
        urban = _after(run, step)
        colours = ListedColormap([styles.PALE, styles.BLUE, styles.VERMILION])
        ax.imshow(urban.astype(int) + label(urban).largest(), colours, vmin=0, vmax=2, interpolation="nearest")
        ax.set_title(f"Iteration {step - 1}: p = {urban.mean():.3f}", fontsize=10)
        ax.set_axis_off()
    save(figure, path)


def _zipf(maps: Iterator[Array]) -> PowerLaw:
    return zipf_binned(np.concatenate([without_largest(label(urban).sizes) for urban in maps]))


def _cluster_sizes(runs: list[Run], sizes_ax: Any, trend_ax: Any) -> Iterator[Finding]:
    fits = {step: _zipf(_after(run, step) for run in runs) for step in range(5, 20)}
    shown = [fits[step].value for step in SHOWN]
    listed = "; ".join(f"{value:.2f}" for value in shown)
    yield Finding("Zipf exponent ζ at those iterations", "near 2", listed, max(abs(z - 2) for z in shown) < 0.25)
    yield Finding("ζ as p rises", "falls", listed, shown[0] > shown[1] > shown[2])
    p = np.array([np.mean([run.ends[step - 1] + 1 for run in runs]) / SIDE**2 for step in fits])
    zeta = [fit.value for fit in fits.values()]
    trend = zipf_trend(p, zeta)
    obtained = f"a = {trend.a:.2f}, b = {trend.b:.3f}, c = {trend.c:.3f}; rms residual {trend.rms:.3f}"
    yield Finding("Eq. 3: ζ = a + b ln p + c ln(1 − p)", "fits", obtained, trend.rms < 0.06)
    for step in SHOWN:
        fit = fits[step]
        sizes_ax.loglog(fit.x[fit.fitted], fit.y[fit.fitted], "o-", markersize=3, label=f"Iteration {step - 1}")
    sizes_ax.set(xlabel="Cluster size (cells)", ylabel="Clusters per unit of size")
    sizes_ax.legend(frameon=False)
    smooth = np.geomspace(p[0], p[-1], 200)
    trend_ax.semilogx(p, zeta, "o", smooth, trend.at(smooth), "-")
    trend_ax.set(xlabel="Urban share p", ylabel="Zipf exponent ζ")
    trend_ax.legend(["Obtained", "Eq. 3"], frameon=False)


def _zipf_by_gamma() -> Finding:
    plan = Plan.even(0, 1, SIDE**2 // 10)
    zeta = [
        _zipf(city(SIDE, run.cells) for run in seeded_runs(SPEC, SIDE, plan, 10, GAMMA=gamma)).value
        for gamma in (2, 2.5, 3, 4)
    ]
    obtained = "; ".join(f"{value:.2f}" for value in zeta)
    return Finding("ζ at p = 0.1 for γ = 2, 2.5, 3, 4", "above 2 up to γ = 3", obtained, min(zeta[:3]) > 2 > zeta[3])


def _envelopes(runs: list[Run]) -> Iterator[Finding]:
    found = np.array([[envelope_dimension(_after(run, step)).value for step in SHOWN] for run in runs])
    yield compare("Envelope dimension at iterations 10, 15", (1.25, 1.25), found[:, 1:], 0.08, 2)
    mean = np.nanmean(found, axis=0)
    obtained = "; ".join(f"{value:.2f}" for value in mean)
    yield Finding("The same at 5, 10, 15", "rises", obtained, bool((np.diff(mean) > 0).all()))


def _percolation(ax: Any, side: int = 210) -> Iterator[Finding]:
    for gamma, published, steps, count in ((3, 0.59, 30, 200), (4, 0.2, 70, 100)):
        series = []
        for run in seeded_runs(SPEC, side, Plan(0, steps), count, GAMMA=gamma):
            sizes = [mean_cluster_size(label(_after(run, step + 1, side)).sizes) for step in range(steps)]
            series.append(((run.ends + 1) / side**2, sizes))
        found = percolation(series)
        low, high = found.interval
        obtained = f"{found.threshold:.2f} (90% interval {low:.2f} to {high:.2f})"
        what = f"Percolation threshold at γ = {gamma} ({count} runs on {side} x {side})"
        yield Finding(what, f"{published}", obtained, low <= published <= high)
        (line,) = ax.plot(found.p, found.mean_size, label=f"γ = {gamma}")
        ax.axvline(published, color=line.get_color(), linestyle=":")
    ax.set(xlabel="Urban share p (dotted: published thresholds)", ylabel="Mean cluster size")
    ax.legend(frameon=False)


def _growth_rates(runs: list[Run], ax: Any) -> Iterator[Finding]:
    for mergers, name in ((False, "without mergers"), (True, "with mergers")):
        pooled = zip(*(growth_rates(_after(run, 11), _after(run, 12), keep_mergers=mergers) for run in runs))
        sizes, rates = map(np.concatenate, pooled)
        found = rates_by_size(sizes, rates, largest=31)
        if not mergers:
            means = f"{found.mean.min():.2f} to {found.mean.max():.2f}"
            yield Finding("Mean growth rate, sizes 1 to 31", "independent of size", means, np.ptp(found.mean) < 0.1)
        slope = found.spread.slope
        yield Finding(f"Slope of its spread on size, {name}", "-0.5", f"{slope:.2f}", abs(slope + 0.5) <= 0.1)
        ax.loglog(found.size, found.sd, "o-", label=name.capitalize())
    ax.loglog(found.size, 0.35 / np.sqrt(found.size), ":", color=styles.DARK, label="Published slope")
    ax.set(xlabel="Cluster size (cells)", ylabel="Spread of growth rate")
    ax.legend(frameon=False)


def _likelihood(side: int = 256) -> Iterator[Finding]:
    """The paper fits Paris. Here the truth is known: γ = 2.5, from the first map past p = 0.05."""
    random, found = np.random.default_rng(1), []
    for run in seeded_runs(SPEC, side, Plan(0, 16), 8):
        step = int(np.searchsorted(run.ends, 0.05 * side**2)) + 1
        before, one, three = (_after(run, step + later, side) for later in (0, 1, 3))
        tenth = before | (one & (random.random(one.shape) < 0.1))
        fits = [fit_gamma(Landscape.of(before), History((0, 1), (before, after))) for after in (one, tenth, three)]
        found.append([[fit.estimates[form].gamma for form in FORMS] for fit in fits])
    for k, gap in enumerate(("one iteration", "a tenth of an iteration", "three iterations")):
        estimates = np.array(found)[:, k]
        for what, columns, tolerance in (("Eq. 5", [0], 0.07), ("Hazard form", [2], 0.3)):
            finding = compare(f"{what}: γ from maps {gap} apart", [2.5], estimates[:, columns], tolerance, 2)
            yield finding._replace(published="(true value 2.5)")
