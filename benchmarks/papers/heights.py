"""Benguigui, Czamanski and Roth (2008). Settings are written coverage/inertia/interaction/noise, as in the paper."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ...core.analysis.heights.classes import HeightProfile, height_profile
from ...core.analysis.heights.transitions import ClassHistories, class_path
from ...core.arrays import Array
from ...core.compute.randomness import run_seed
from ...core.framework.values import Values
from ...core.landscape import Landscape
from ...core.models.heights.changes import ScheduledChange, Trigger
from ...core.models.heights.model import HeightRun, Heights, random_start, run_from_coverage, steady_period
from ...core.models.heights.parameters import SPEC, WRAP
from ...core.models.protocol import Plan
from ...core.report.charts import panels
from ...core.tools.height_profile.groups import grouped
from ...core.tools.height_profile.report import group_map
from ...core.tools.heights.reading import HeightMap
from ...core.tools.heights.report import histograms, rise
from ...core.tools.heights.styles import floors_style
from ...core.tools.heights.transitions_report import class_chart, stage_maps
from . import Result, heights_sweeps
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
TUNING = {"INERTIA": 60, "NOISE": 100}
"""The change of Fig. 10."""


def _values(setting: str, **values: object) -> Values:
    named = dict(zip(("COVERAGE", "INERTIA", "INTERACTION", "NOISE"), map(float, setting.split("/"))))
    return SPEC.defaults.having(WRAP, True).updated(named | values)


def grown(setting: str, runs: int, periods: int = 500, land: Landscape = TORUS, **values: object) -> list[HeightRun]:
    """Each run has a random start of its own. `values` are by name, as in a model file."""
    return [run_from_coverage(land, _values(setting, **values), run_seed(1, k), periods) for k in range(runs)]


def profiles(runs: list[HeightRun]) -> list[HeightProfile]:
    return [height_profile(run.state, TORUS.valid) for run in runs]


def classes(runs: list[HeightRun]) -> Counter[str]:
    return Counter(profile.height_class for profile in profiles(runs))


def _means(runs: list[HeightRun]) -> list[list[float]]:
    return [[float(run.state.mean())] for run in runs]


def _mean_by_period(run: HeightRun) -> Array:
    """From period 1."""
    return np.asarray(run.series)[:, 0]


def _counted(what: str, published: str, found: Counter[str]) -> Result:
    runs = sum(found.values())
    obtained = ", ".join(f"{name} in {count}" for name, count in found.most_common()) + f" of {runs} runs"
    return Result(what, published, obtained, found[published] >= 0.8 * runs)


def _holds(what: str, published: str, outcomes: Any) -> Result:
    return Result(what, published, f"in {sum(outcomes)} of {len(outcomes)} runs", bool(np.mean(outcomes) >= 0.8))


def experiments(pictures: Path) -> Iterator[Result]:
    runs = {setting: grown(setting, 100, FOLLOW_CLASS=True) for setting in EXAMPLES}
    yield from heights_sweeps.experiments(pictures)
    for setting, letter in EXAMPLES.items():
        yield _counted(f"{setting}: class", letter, classes(runs[setting]))
    yield from _distributions(runs, pictures)
    yield from _transitions(runs, pictures)
    yield from _timings(runs["15/50/2/80"], pictures)
    for setting, mean, tolerance in (("40/50/2/30", 2.6, 0.3), ("15/50/2/80", 5.5, 1)):
        printed = _means(grown(setting, 20, RULE="printed"))
        yield compare(f"{setting} by the printed rule: mean floors", [mean], printed, tolerance, 1)
    for rule in ("fitted", "printed"):
        for at_cap in ("stop", "stimulate", "stay_active"):
            yield _reading(rule, at_cap)
    _draw_classes(runs, pictures / "heights-classes.png")
    city = HeightMap("15/50/2/80", TORUS.grid, runs["15/50/2/80"][0].state, TORUS.valid, None)
    save(group_map(grouped(city, 10, 20)), pictures / "heights-groups.png")  # as Fig. 19, on a simulated city


def _distributions(runs: dict[str, list[HeightRun]], pictures: Path) -> Iterator[Result]:
    """Figs. 13 to 17."""
    settings = ("40/50/2/30", "60/100/5/30", "40/50/2/60", "40/50/2/80", "40/50/2/100")
    a, b, c, d, e = shares = [
        np.array([np.bincount(run.state.ravel() // 5, minlength=9) / run.state.size for run in runs[setting]])
        for setting in settings
    ]
    yield compare("40/50/2/30: mean floors", [2.6], _means(runs["40/50/2/30"]), 0.3, 2)
    yield compare("40/50/2/30: % of cells at 0; 5 floors", [56.9, 35.7], 100 * a[:, :2], 4, 1)
    yield compare("60/100/5/30: mean floors", [4.438], _means(runs["60/100/5/30"]), 0.2, 2)
    yield _holds("60/100/5/30: histogram", "some cells at 30 and at 35 floors", (b[:, 6:8] > 0).all(axis=1))
    yield _holds("40/50/2/60: histogram", "Pareto-like: falls with height", (np.diff(c) <= 0).all(axis=1))
    for setting, found in zip(settings[3:], (d, e)):
        more = found[:, 4:].sum(axis=1) > found[:, :2].sum(axis=1)
        yield _holds(f"{setting}: histogram", "more tall cells than low or empty", more)
    above = [[100 * (run.state > 40).mean()] for run in grown("40/50/2/100", 10, MAX_FLOORS=300)]
    yield compare("40/50/2/100 with a cap of 300: % of cells over 40 floors", [100], above, 4, 1)
    named = [
        (f"{EXAMPLES[setting]}: {setting}", np.kron(found.mean(axis=0), [1, 0, 0, 0, 0]))
        for setting, found in zip(settings, shares)
    ]
    save(histograms(named), pictures / "heights-histograms.png")


def _transitions(runs: dict[str, list[HeightRun]], pictures: Path) -> Iterator[Result]:
    """Figs. 11 and 12."""
    setting, seed, periods = "10/70/2/50", run_seed(1, 0), (15, 25, 60, 100)
    slow = grown(setting, 50, FOLLOW_CLASS=True)
    for period, letter in zip(periods, "ccdd"):
        yield _counted(f"{setting}: class after {period} periods", letter, Counter(r.classes[period] for r in slow))
    yield _counted(f"{setting}: final class", "d", classes(slow))
    values = _values(setting)
    stages = Heights(random_start(TORUS, values, seed)).stages(values, Plan(0, 500), seed, periods)
    titled = [(f"Period {period}: class {slow[0].classes[period]}", floors) for period, floors in stages.items()]
    save(stage_maps(titled, TORUS.valid, floors_style(profiles(slow)[0].histogram)), pictures / "heights-stages.png")
    for setting, path in (("40/50/2/80", "abcd"), ("40/50/2/90", "abcde")):
        yield _counted(f"{setting}: order of classes", path, Counter(class_path(r.classes) for r in runs[setting]))
        histories, first, values = ClassHistories(), runs[setting][0], _values(setting)
        for run in runs[setting]:
            histories.add(run.classes[:61])
        start = Heights(random_start(TORUS, values, seed)).start(values).mean()
        means = np.r_[start, _mean_by_period(first)[:60]]
        chart = class_chart(np.arange(61), "Period", means, histories.first, histories.shares)
        save(chart, pictures / f"heights-transitions-{path[-1]}.png")


def _timings(runs: list[HeightRun], pictures: Path) -> Iterator[Result]:
    """Figs. 9 and 10."""
    setting = "15/50/2/80"
    yield compare(f"{setting}: mean floors", [5.5], _means(runs), 1, 1)
    steady = [[steady_period(run)] for run in runs]
    tolerance = 2 * np.std(steady)
    yield compare(f"{setting}: period of the steady state", [101], steady, tolerance, 0)
    lands = (Landscape.of(np.zeros((side, side), bool)) for side in (51, 201, 401))
    by_size = np.transpose([[steady_period(run) for run in grown(setting, 20, land=land)] for land in lands])
    yield compare(f"{setting}: the same on grids of 51; 201; 401 cells a side", [101], by_size, tolerance, 0)
    _draw_rise(runs, 110, [], pictures / "heights-steady.png")
    for name, when, change in (
        ("105", "from period 105 (as published)", ScheduledChange(105, TUNING)),
        ("20", "from period 20 (earlier than published)", ScheduledChange(20, TUNING)),
        (
            "slow",
            "once under 0.1% of cells grow (our condition)",
            ScheduledChange(0, TUNING, Trigger("growing_percent", "<", 0.1)),
        ),
    ):
        switched = grown(setting, 20, CHANGES=(change,))
        yield compare(f"{setting}, then inertia 60 and noise 100 {when}: mean floors", [40], _means(switched), 1, 1)
        mark = float(np.mean([run.acted[0] for run in switched]))
        _draw_rise(switched, 320, [mark], pictures / f"heights-change-{name}.png")


def _reading(rule: str, at_cap: str) -> Result:
    """What one reading of the cap gives for the missed timings, and for the examples that it might spoil."""
    reading: dict[str, Any] = {"RULE": rule, "AT_CAP": at_cap}
    plain, tuned = (
        grown("15/50/2/80", 20, CHANGES=changes, **reading) for changes in ((), (ScheduledChange(105, TUNING),))
    )
    steady = [[steady_period(run)] for run in plain]
    parts = [
        compare("Fig. 9, mean floors", [5.5], _means(plain), 1, 1),
        compare("steady period", [101], steady, 28, 0),  # two standard deviations of the default reading
        compare("Fig. 10, final mean floors", [40], _means(tuned), 1, 1),
        _counted("Fig. 11, final class", "d", classes(grown("10/70/2/50", 20, **reading))),
        _counted("Fig. 6, class", "d", classes(grown("40/50/2/80", 20, **reading))),
    ]
    what, published, obtained = ("; ".join(str(part[k]) for part in parts) for k in range(3))
    return Result(f"{rule}, {at_cap}: {what}", published, obtained, all(part.reproduced for part in parts))


def _draw_rise(runs: list[HeightRun], periods: int, marks: list[float], path: Path) -> None:
    means = np.array([_mean_by_period(run)[:periods] for run in runs])
    named = [("At the end of the first run", profiles(runs[:1])[0].histogram)]
    save(rise(np.arange(1, periods + 1), "Period", means.mean(axis=0), means.std(axis=0, ddof=1), named, marks), path)


def _draw_classes(runs: dict[str, list[HeightRun]], path: Path) -> None:
    figure, axes = panels(5, height=2.2)
    for ax, setting in zip(axes, ("40/50/2/30", "60/100/5/30", "15/50/2/80", "40/50/2/80", "40/50/2/90")):
        image = ax.imshow(runs[setting][0].state, "YlOrRd", vmin=0, vmax=40, interpolation="nearest")
        ax.set_title(f"{profiles(runs[setting][:1])[0].height_class}: {setting}", fontsize=10)
        ax.set_axis_off()
    figure.colorbar(image, ax=axes, label="Floors", shrink=0.7, pad=0.01)
    save(figure, path)
