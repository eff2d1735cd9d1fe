"""Benguigui, Czamanski and Roth (2008). Settings are written coverage/inertia/interaction/noise, as in the paper."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...core.analysis.heights import HeightProfile, height_profile
from ...core.compute.randomness import run_seed
from ...core.landscape import Landscape
from ...core.models.heights.model import run_from_coverage, steady_period
from ...core.models.heights.parameters import SPEC, WRAP
from ...core.models.protocol import Run
from ...core.report.charts import panels
from ...core.tools.height_profile.report import class_map
from . import Finding
from .seeded import compare, save

TORUS = Landscape.of(np.zeros((101, 101), bool))
EXAMPLES = {
    "40/50/2/30": "a",
    "60/100/5/30": "b",
    "15/50/2/80": "c",
    "40/50/2/60": "c",
    "40/50/2/80": "d",
    "40/50/2/90": "e",
    "40/50/2/100": "e",
}


def grown(setting: str, runs: int, periods: int = 500, **values: object) -> list[Run]:
    """Each run has a random start of its own. `values` are by name, as in a model file."""
    named = dict(zip(("COVERAGE", "INERTIA", "INTERACTION", "NOISE"), map(float, setting.split("/"))))
    chosen = SPEC.defaults.having(WRAP, True).updated(named | values)
    return [run_from_coverage(TORUS, chosen, run_seed(1, k), periods) for k in range(runs)]


def profiles(runs: list[Run]) -> list[HeightProfile]:
    return [height_profile(run.state, TORUS.valid) for run in runs]


def classes(runs: list[Run]) -> Counter[str]:
    return Counter(profile.height_class for profile in profiles(runs))


def _means(runs: list[Run]) -> list[list[float]]:
    return [[float(run.state.mean())] for run in runs]


def _class_finding(what: str, letter: str, runs: list[Run]) -> Finding:
    found = classes(runs)
    obtained = ", ".join(f"{name} in {count}" for name, count in found.most_common()) + f" of {len(runs)} runs"
    return Finding(what, letter, obtained, found[letter] >= 0.8 * len(runs))


def experiments(pictures: Path) -> Iterator[Finding]:
    runs = {setting: grown(setting, 100) for setting in EXAMPLES}
    for setting, letter in EXAMPLES.items():
        yield _class_finding(f"{setting}: class", letter, runs[setting])
    yield compare("40/50/2/30: mean floors", [2.6], _means(runs["40/50/2/30"]), 0.3, 2)
    shares = [100 * profile.histogram[[0, 5]] for profile in profiles(runs["40/50/2/30"])]
    yield compare("40/50/2/30: % of cells at 0; 5 floors", [56.9, 35.7], shares, 4, 1)
    yield compare("60/100/5/30: mean floors", [4.438], _means(runs["60/100/5/30"]), 0.2, 2)
    yield compare("15/50/2/80: mean floors", [5.5], _means(runs["15/50/2/80"]), 1, 1)
    steady = [[steady_period(run)] for run in runs["15/50/2/80"]]
    yield compare("15/50/2/80: period of the steady state", [101], steady, 2 * np.std(steady), 0)
    yield _class_finding("10/70/2/50: final class", "d", grown("10/70/2/50", 50))
    for period in (105, 20):
        switched = grown("15/50/2/80", 20, CHANGES=((period, {"INERTIA": 60, "NOISE": 100}),))
        when = "as published" if period == 105 else "earlier than published"
        what = f"15/50/2/80, then inertia 60 and noise 100 from period {period} ({when}): mean floors"
        yield compare(what, [40], _means(switched), 1, 1)
    for setting, mean, tolerance in (("40/50/2/30", 2.6, 0.3), ("15/50/2/80", 5.5, 1)):
        printed = _means(grown(setting, 20, RULE="printed"))
        yield compare(f"{setting} by the printed rule: mean floors", [mean], printed, tolerance, 1)
    _draw_classes(runs, pictures / "heights-classes.png")
    _draw_sweep(pictures / "heights-sweep.png")


def _draw_classes(runs: dict[str, list[Run]], path: Path) -> None:
    figure, axes = panels(5, height=2.2)
    for ax, setting in zip(axes, ("40/50/2/30", "60/100/5/30", "15/50/2/80", "40/50/2/80", "40/50/2/90")):
        image = ax.imshow(runs[setting][0].state, "YlOrRd", vmin=0, vmax=40, interpolation="nearest")
        ax.set_title(f"{profiles(runs[setting][:1])[0].height_class}: {setting}", fontsize=10)
        ax.set_axis_off()
    figure.colorbar(image, ax=axes, label="Floors", shrink=0.7, pad=0.01)
    save(figure, path)


def _draw_sweep(path: Path) -> None:
    steps = list(range(0, 101, 10))
    letters = [[classes(grown(f"40/{up}/2/{across}", 3)).most_common()[0][0] for across in steps] for up in steps]
    save(class_map(("Noise (%)", steps), ("Inertia (%)", steps), np.array(letters)), path)
