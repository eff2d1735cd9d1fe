"""Rybski, García Cantú Ros and Kropp's (2013) Figs. 2 to 4, from the gravity tool's sweep."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np

from ...core.analysis.clusters.laws import TURN, coefficient_laws
from ...core.analysis.clusters.runs import PooledClusters
from ...core.analysis.clusters.sizes import FITTED_SHARES, zipf_trend
from ...core.arrays import Array
from ...core.compute.computing import Computing
from ...core.models.gravity.parameters import SPEC
from ...core.report.charts import panels
from ...core.tools.gravity import charts
from ...core.tools.gravity.sweep import Setting, seeded_plain, sweep
from ..measuring import Quiet
from . import Result, paper_options, print_findings
from .seeded import save

SIDE = 630
SHOWN = (6, 11, 16)
"""Our steps for the paper's iterations 5, 10 and 15."""
GAMMAS = (2.0, 2.5, 3.0, 3.5)
FINE_GAMMAS = tuple(k / 4 for k in range(8, 17))
_EACH = "γ = 2, 2.5, 3, 3.5"


def swept(side: int, gammas: Sequence[float], runs: int, seed: int, envelopes: bool = False) -> list[Setting]:
    """The gravity tool's sweep on a blank grid, on one core."""
    return sweep(seeded_plain(side), SPEC.defaults, gammas, runs, Computing(seed, 1, None, Quiet()), 0, envelopes)


def listed(values: Iterable[float], digits: int = 2) -> str:
    return "; ".join(f"{value:.{digits}f}" for value in values)


def seed_options(description: str | None) -> ArgumentParser:
    parser = paper_options(description)
    parser.add_argument("--seed", type=int, default=1, help="another gives fresh runs")
    return parser


def experiments(pictures: Path, seed: int = 1) -> Iterator[Result]:
    large = swept(SIDE, GAMMAS, 100, seed, envelopes=True)
    every = [*swept(210, FINE_GAMMAS, 100, seed), *swept(420, FINE_GAMMAS, 25, seed), *large]
    by_gamma = {one.gamma: one.clusters for one in large}
    _draw(large, every, by_gamma[2.5], pictures)
    yield from _patterns(list(by_gamma.values()))
    yield from _sizes(by_gamma[2.5])
    yield from _zipf_by_gamma(by_gamma)
    yield from _coefficients(every)
    yield from _envelope(by_gamma[2.5])
    yield from _dimensions(list(by_gamma.values()))


def _draw(large: list[Setting], every: list[Setting], usual: PooledClusters, pictures: Path) -> None:
    figure, axes = panels(2, 2)
    charts.draw_sizes(axes[0], usual)
    charts.draw_zipf(axes[1], large)
    charts.draw_boxes(axes[2], usual)
    charts.draw_dimensions(axes[3], large)
    save(figure, pictures / "gravity-measures.png")
    figure, axes = panels(3, height=2.8)
    charts.draw_coefficients(axes, every)
    save(figure, pictures / "gravity-coefficients.png")


def _at(pooled: PooledClusters, values: Array, *shares: float) -> Array:
    return np.interp(np.log(shares), np.log(pooled.p), values)


def _rises(values: Iterable[float]) -> bool:
    return bool((np.diff(list(values)) > 0).all())


def _fitted(pooled: PooledClusters) -> Array:
    return (pooled.p > FITTED_SHARES[0]) & (pooled.p <= FITTED_SHARES[1])


def _patterns(pools: list[PooledClusters]) -> Iterator[Result]:
    """What the paper says of Fig. 1."""
    steps = [_at(one, np.arange(len(one.p)), 0.5)[0] for one in pools]
    yield Result(f"Iteration at which p = 0.5, for {_EACH}", "rises", listed(steps, 0), _rises(steps))
    shares = [_at(one, one.largest / (one.p * SIDE**2), 0.04)[0] for one in pools]
    yield Result(
        "Largest cluster's share of the city at p = 0.04, for the same", "rises", listed(shares), _rises(shares)
    )


def _sizes(pooled: PooledClusters) -> Iterator[Result]:
    """Fig. 2a. The paper calls ζ close to 2, and its Fig. 2b has it above 2 throughout at this gamma."""
    fit, largest = pooled.sizes[SHOWN[1] - 1], pooled.largest[SHOWN[1] - 1]
    expected = np.exp(fit.intercept) * largest ** (1 - fit.value) / (fit.value - 1) / pooled.runs
    obtained = f"{largest:,.0f} cells, which the law expects in {expected:.0%} of runs"
    yield Result("Largest cluster at iteration 10", "beyond Zipf's law", obtained, expected < 0.1)
    zeta = pooled.zipf[np.subtract(SHOWN, 1)]
    yield Result(
        "Zipf exponent ζ at iterations 5, 10, 15", "above 2, falling towards it", listed(zeta), _rises([2, *zeta[::-1]])
    )


def _zipf_by_gamma(by_gamma: dict[float, PooledClusters]) -> Iterator[Result]:
    """Fig. 2b."""
    for gamma, pooled in by_gamma.items():
        zeta, least = _at(pooled, pooled.zipf, 0.01, 0.1, 0.5, 0.9), pooled.zipf[_fitted(pooled)].min()
        if gamma < TURN:
            published, true = "falls, above 2", min(least, zeta[-1]) > 2
        elif gamma == TURN:
            published, true = "falls to 2 from above", least > 2 and zeta[-1] < 2.1
        else:
            published, true = (
                "falls, below 2 but for small p",
                pooled.zipf[_fitted(pooled) & (pooled.p > 0.1)].max() < 2,
            )
        what = f"ζ at p = 0.01, 0.1, 0.5, 0.9 for γ = {gamma:g}"
        yield Result(what, published, listed(zeta), bool(true) and _rises(zeta[::-1]))
    bends = [np.polyfit(np.log(one.p[_fitted(one)]), one.zipf[_fitted(one)], 2)[0] for one in by_gamma.values()]
    true = min(bends[:2]) > abs(bends[2]) and bends[3] < 0
    yield Result(f"Its term in (ln p)², for {_EACH}", "convex; convex; straight; concave", listed(bends, 3), true)
    rms = [one.zipf_trend.rms for one in by_gamma.values()]
    yield Result("Eq. 3's rms residual, for the same", "fits", listed(rms, 3), max(rms) < 0.06)


def _coefficients(settings: list[Setting]) -> Iterator[Result]:
    """Fig. 3. The paper gives no constants, so a curve is reproduced if it fits and its first constant is positive."""
    gammas, pools = [one.gamma for one in settings], [one.clusters for one in settings]
    laws = coefficient_laws(gammas, [one.zipf_trend for one in pools])
    for law in laws:
        constants = ", ".join(f"{name[:2]} = {k:.2f}" for name, k in law.constants.items())
        true = law.r2 >= 0.8 and next(iter(law.constants.values())) > 0
        yield Result(law.form.text, "fits", f"{constants}; R² {law.r2:.2f}", true)
    r2 = [law.r2 for law in coefficient_laws(gammas, [zipf_trend(one.p, one.zipf, 0, 1) for one in pools])]
    yield Result("R² of those four, with eq. 3 fitted over all p", "fits", listed(r2), min(r2) >= 0.8)


def _envelope(pooled: PooledClusters) -> Iterator[Result]:
    """Fig. 4a."""
    for step in SHOWN:
        mean, sd = pooled.dimension[step - 1], pooled.dimension_sd[step - 1]
        what = f"Envelope dimension at iteration {step - 1}"
        yield Result(what, "1.25", f"{mean:.2f} ± {sd:.2f}", abs(mean - 1.25) <= 0.08)


def _dimensions(pools: list[PooledClusters]) -> Iterator[Result]:
    """Fig. 4b."""
    trends = [one.envelope_trend for one in pools]
    obtained = f"{listed((one.slope for one in trends), 3)} (R² {listed(one.r2 for one in trends)})"
    true = all(one.slope > 0 and one.r2 >= 0.8 for one in trends)
    yield Result(f"Slope of the envelope's dimension on ln p, for {_EACH}", "rises as ln p", obtained, true)
    for share in (0.01, 0.1, 0.5):
        found = [_at(one, one.dimension, share)[0] for one in pools]
        yield Result(
            f"The dimension at p = {share}, for the same", "independent of γ", listed(found), np.ptp(found) <= 0.08
        )


def main() -> None:
    given = seed_options(__doc__).parse_args()
    given.pictures.mkdir(parents=True, exist_ok=True)
    print_findings("gravity", experiments(given.pictures, given.seed))


if __name__ == "__main__":
    main()
