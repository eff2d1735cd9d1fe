"""The colours of the maps of floors, and of the classes."""

from __future__ import annotations

import math

import numpy as np

from ...analysis.heights.classes import CLASSES
from ...arrays import Array
from ...io.outputs import styles
from ...io.outputs.styles import Style

CLASS_COLOURS = dict(zip(CLASSES, styles.spread(styles.VIRIDIS[::-1], len(CLASSES))))
_LIMITS = (1, 2, 3, 5, 7, 10, 15, 20, 30, 40, 60, 100, 300)


def floors_style(*histograms: Array) -> Style:
    """Up to eight bands that suit the heights which occur. Under half a floor is transparent."""
    levels = [int(level) for shares in histograms for level in np.flatnonzero(shares)]
    tallest, step = max(levels), math.gcd(*levels) or 1
    limits = [limit for limit in _LIMITS if step <= limit < tallest]
    limits = limits[len(limits) % 2 == 0 :: 2] if len(limits) > 7 else limits
    bands = zip([1, *(limit + 1 for limit in limits)], [*limits, max(tallest, 1)])
    labels = [_floors(high) if low >= high else f"{low} to {_floors(high)}" for low, high in bands]
    colours = styles.spread(styles.WARM, len(labels))
    return styles.steps("Floors", [limit + 0.5 for limit in (0, *limits, tallest)], [None, *colours], ["None", *labels])


def mean_floors_style(highest: float) -> Style:
    """Up to six bands as far as the `highest` mean. A cell that few runs build on has a fraction of a floor."""
    limits = [limit for limit in (0.1, 0.25, 0.5, *_LIMITS) if limit < highest]
    limits = limits[:: -math.ceil(len(limits) / 5) or -1][::-1]
    labels = [f"{low:g} to {_floors(high)}" for low, high in zip([0, *limits], limits)]
    labels.append(f"Over {_floors(limits[-1] if limits else 0)}")
    colours = styles.spread(styles.BLUES, len(labels))
    ends = [limit * (1 + 1e-6) for limit in limits]  # Float32's 0.1 is a little over 0.1
    return styles.steps("Mean floors", [0, *ends, max(highest, 0.1)], [None, *colours], ["None", *labels])


def exceedance_style(floors: int) -> Style:
    """In colours of its own, so that a chance is not read as a height."""
    return styles.probability(f"Chance of over {_floors(floors)}", styles.PURPLES)


def _floors(count: float) -> str:
    return "1 floor" if count == 1 else f"{count:g} floors"
