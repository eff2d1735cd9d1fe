"""Benguigui, Czamanski and Roth (2008), Figs. 2 and 8: the sweeps of the height_profile tool."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...core.analysis.heights.border import border
from ...core.analysis.heights.classes import TALL
from ...core.compute.computing import Computing
from ...core.framework.feedback import Feedback
from ...core.grid import Grid
from ...core.models.heights.parameters import INERTIA, INTERACTION, NOISE, SPEC
from ...core.report.charts import panels
from ...core.tools.height_profile.report import border_map, class_map, draw_classes
from ...core.tools.height_profile.sweep import Point, SweepAxis, commonest, diverging, sweep
from . import Result
from .seeded import save

NOISES, INTERACTIONS = SweepAxis(NOISE, list(range(0, 101, 10))), SweepAxis(INTERACTION, list(range(9)))
"""As in Fig. 8."""


def _swept(across: SweepAxis, up: SweepAxis, runs: int, **held: float) -> list[Point]:
    computing = Computing(1, 1, None, Feedback())
    return sweep(across, up, SPEC.defaults.updated(held), Grid.blank((101, 101)), runs, TALL, computing)


def _labelled(axis: SweepAxis) -> tuple[str, list[float]]:
    return axis.parameter.caption, axis.values


def experiments(pictures: Path) -> Iterator[Result]:
    yield _border(pictures / "heights-border.png")
    yield from _classes(pictures / "heights-parameters.png")
    inertias = SweepAxis(INERTIA, NOISES.values)
    letters = commonest(_swept(NOISES, inertias, 3), inertias)
    save(class_map(_labelled(NOISES), _labelled(inertias), letters), pictures / "heights-sweep.png")


def _border(path: Path) -> Result:
    """It is clear if each row is crossed at most once, and its runs disagree at no more than one value of noise."""
    noises = SweepAxis(NOISE, list(range(0, 101, 5)))
    shares = diverging(_swept(noises, INTERACTIONS, 5, COVERAGE=40, INERTIA=100), INTERACTIONS)
    crossings = border(noises.values, INTERACTIONS.values, shares)
    save(border_map(noises, INTERACTIONS, shares), path)
    once = len({crossing.y for crossing in crossings}) == len(crossings) > 0
    clear = once and bool((((shares > 0) & (shares < 1)).sum(axis=1) <= 1).all())
    obtained = "; ".join(f"{crossing.y}: {crossing.x:.1f}" for crossing in crossings)
    return Result("Coverage 40, inertia 100: noise at the border, by interaction", "a clear border", obtained, clear)


def _classes(path: Path) -> Iterator[Result]:
    coverages, inertias = (20, 40, 60), (10, 50, 100)
    letters = np.array(
        [
            [commonest(_swept(NOISES, INTERACTIONS, 1, COVERAGE=c, INERTIA=i), INTERACTIONS) for i in inertias]
            for c in coverages
        ]
    )
    figure, axes = panels(3, 3, height=2.6)
    for ax, (row, column) in zip(axes, np.ndindex(3, 3)):
        draw_classes(ax, _labelled(NOISES), _labelled(INTERACTIONS), letters[row, column])
        ax.set_title(f"Coverage {coverages[row]}, inertia {inertias[column]}", fontsize=10)
        ax.tick_params(labelsize=7)
    save(figure, path)
    changed = [100 * (letters.take(0, axis) != letters.take(-1, axis)).mean() for axis in range(4)]
    yield Result(
        "% of settings whose class differs between the ends of coverage; inertia; interaction; noise",
        "coverage matters least",
        "; ".join(f"{share:.0f}" for share in changed),
        int(np.argmin(changed)) == 0,
    )
    quiet = letters[:, :, 1:, 0]
    obtained = f"a at {np.count_nonzero(quiet == 'a')} of {quiet.size} settings"
    yield Result("No noise, interaction 1 to 8: class", "no development", obtained, bool((quiet == "a").all()))
