"""The colours that the zones tool's layers and its report share."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...io.outputs import styles
from ...io.outputs.styles import Style


def _diverging(caption: str, limits: tuple[float, float, float]) -> Style:
    small, middle, large = (f"{limit:g}" for limit in limits)
    sizes = (f"{small} to {middle}", f"{middle} to {large}", f"Over {large}")
    labels = [f"{size} less" for size in sizes[::-1]] + [f"Within {small}"] + [f"{size} more" for size in sizes]
    ends = [limit * (1 + 1e-5) for limit in limits]  # a difference of Float32 values may pass a limit by round-off
    return styles.steps(caption, [-end for end in ends[::-1]] + [*ends, 2 * ends[2]], styles.DIVERGING, labels)


def zone_style(values: Array, signed: bool) -> Style:
    """For each zone's new km², or if `signed` for the difference between the scenarios."""
    top = float(np.nanmax(np.abs(values))) or 1.0

    def rounded(share: float) -> float:
        return float(f"{top * share:.2g}")

    if signed:
        return _diverging("Other scenario less the first (km²)", (rounded(0.02), rounded(0.2), rounded(0.5)))
    limits = [0.0, *map(rounded, (0.05, 0.15, 0.3, 0.5, 0.75))]
    labels = ["None", *(f"{low:g} to {high:g}" for low, high in zip(limits, limits[1:])), f"Over {limits[-1]:g}"]
    return styles.steps("Expected new urban land (km²)", [*limits, top], (None, *styles.WARM), labels)


DIFFERENCE_STYLE = styles.difference((5, 20, 50))
