"""Rybski, García Cantú Ros and Kropp's (2013) Fig. 5, with as many runs as they made. It takes about seven minutes."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...core.analysis.clusters.sizes import percolation
from ...core.report.charts import panels
from ...core.tools.gravity import charts
from ...core.tools.gravity.sweep import Setting
from ..measuring import print_table
from . import Result, print_findings
from .gravity_sweeps import listed, seed_options, swept
from .seeded import save

RUNS = {210: 1000, 420: 400, 630: 100}
GAMMAS = (3.0, 3.2, 3.4, 3.6, 3.8, 4.0)
PUBLISHED = {3.0: 0.59, 4.0: 0.2}


def findings(by_side: dict[int, list[Setting]]) -> Iterator[Result]:
    for side, settings in by_side.items():
        where = f"{side} x {side}, {settings[0].clusters.runs:,} runs"
        found = {one.gamma: one.clusters.threshold for one in settings}
        for gamma, published in PUBLISHED.items():
            low, high = found[gamma].interval
            obtained = f"{found[gamma].p:.2f} ({low:.2f} to {high:.2f})"
            yield Result(f"Threshold at γ = {gamma:g}: {where}", f"{published}", obtained, low <= published <= high)
        p = [one.p for one in found.values()]
        yield Result(f"Threshold from γ = 3 to 4: {where}", "falls", listed(p), bool((np.diff(p) < 0).all()))
    peaks = [one.clusters.threshold.peak for one in by_side[min(by_side)][:-1]]
    rises = bool((np.diff(peaks) > 0).all()) and max(peaks) < 8
    yield Result("Height of the peak from γ = 3 to 3.8", "rises, below 8", listed(peaks, 1), rises)


def readings(one: Setting) -> tuple[str, ...]:
    """The threshold as the tool gives it, and with the runs averaged at equal p instead of at equal iteration."""
    pooled, found = one.clusters, one.clusters.threshold
    other = percolation(list(zip(pooled.run_shares, pooled.run_cells / np.maximum(pooled.run_clusters, 1))))
    both = (f"{p:.2f} ({low:.2f} to {high:.2f})" for p, (low, high) in ((found.p, found.interval), other[2::2]))
    return f"{one.grid}, γ = {one.gamma:g}", *both, "{:.2f} to {:.2f}".format(*found.plateau)


def show(by_side: dict[int, list[Setting]], pictures: Path) -> None:
    settings = [one for group in by_side.values() for one in group]
    figure, (left, right) = panels(2)
    charts.draw_mean_sizes(left, by_side[min(by_side)])
    charts.draw_thresholds(right, settings)
    right.plot(PUBLISHED.keys(), PUBLISHED.values(), "k*", markersize=9, label="Published")
    right.legend(fontsize=8)
    save(figure, pictures / "gravity-threshold.png")
    print_findings("gravity", findings(by_side))
    print_table(["Threshold", "By iteration", "At equal p", "Within 5% of the peak"], map(readings, settings))


def main() -> None:
    parser = seed_options(__doc__)
    parser.add_argument("--size", type=int, choices=RUNS, action="append", help="one grid size only")
    given = parser.parse_args()
    given.pictures.mkdir(parents=True, exist_ok=True)
    show({side: swept(side, GAMMAS, RUNS[side], given.seed) for side in given.size or RUNS}, given.pictures)


if __name__ == "__main__":
    main()
