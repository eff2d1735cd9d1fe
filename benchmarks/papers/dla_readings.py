"""The readings tried of two things that Batty and others leave undefined: Fig. 6's ranges, and the boundary."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import ndimage

from ...core.analysis.fractal.form import form
from ...core.analysis.fractal.timeline import Accounts
from ...core.analysis.fractal.walk import boundary_walk
from ...core.analysis.regression import PowerLaw, power_law
from ...core.arrays import Array
from . import Result

OWN_GROWTH = "1.35 to 1.97; 0.950"


def boundaries(urban: Array) -> dict[str, float]:
    return {
        "contour steps": form(urban, (0, 0)).boundary,
        "a walk round the outside": form(ndimage.binary_fill_holes(urban), (0, 0)).boundary,
        "a walk to every boundary cell": boundary_walk(urban),
    }


def own_growth(runs: list[Accounts]) -> Iterator[Result]:
    """For each reading, the means of a cluster's least and greatest slope of n(R, t), and of its least R².

    None is a test, as the paper set each range by eye.
    """
    fits = [[_readings(accounts, period) for period in range(len(accounts.ends))] for accounts in runs]
    for name in fits[0][0]:
        slopes, r2 = np.array([[(one[name].slope, one[name].r2) for one in run] for run in fits]).T
        least, most, worst = (x.mean() for x in (np.nanmin(slopes, 0), np.nanmax(slopes, 0), np.nanmin(r2, 0)))
        yield Result(f"n(R, t), {name}", OWN_GROWTH, f"{least:.2f} to {most:.2f}; {worst:.3f}", None)


def _readings(accounts: Accounts, period: int) -> dict[str, PowerLaw]:
    radius, within = accounts.radius, accounts.within_radius[:, period]
    rising = radius <= radius[np.searchsorted(within, 0.9 * within[-1])]
    falling = (radius >= accounts.crest[period]) & (radius <= radius[within.argmax()])
    feet = {"its first cell": 1, "1% of its cells": 0.01 * within[-1], "5% of its cells": 0.05 * within[-1]}
    return {
        "over the range of n(R, T)": accounts.dimensions(cumulative=False)[period],
        "over all bands": power_law(radius, within),
        "up to 90% of the wave": power_law(radius, within, rising),
        "from the wave's crest to its end": power_law(radius, within, falling),
        **{
            f"up to 90%, with R counted from {name}": power_law(
                np.arange(1, len(radius) + 1) - np.searchsorted(within, cells), within, rising
            )
            for name, cells in feet.items()
        },
    }
