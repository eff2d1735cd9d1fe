"""The colours of a map of floors."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Array
from ...io.outputs import styles
from ...io.outputs.styles import Style

_LIMITS = (1, 2, 3, 5, 7, 10, 15, 20, 30, 40, 60, 100, 300)


def floors_style(*histograms: Array, caption: str = "Floors") -> Style:
    """Up to eight bands that suit the heights which occur. Under half a floor is transparent."""
    levels = [int(level) for shares in histograms for level in np.flatnonzero(shares)]
    tallest, step = max(levels), math.gcd(*levels) or 1
    limits = [limit for limit in _LIMITS if step <= limit < tallest]
    limits = limits[len(limits) % 2 == 0 :: 2] if len(limits) > 7 else limits
    bands = zip([1, *(limit + 1 for limit in limits)], [*limits, max(tallest, 1)])
    labels = [str(high) if low >= high else f"{low} to {high}" for low, high in bands]
    colours = styles.spread(styles.WARM, len(labels))
    return styles.steps(caption, [limit + 0.5 for limit in (0, *limits, tallest)], [None, *colours], ["None", *labels])
