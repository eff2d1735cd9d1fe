"""The colours that the clusters tool's layers and its report share."""

from __future__ import annotations

import math

from ...analysis.clusters.growth import KINDS
from ...arrays import Array
from ...io.outputs import styles
from ...io.outputs.styles import Style
from .measures import KIND_LABELS

URBAN_BEFORE = len(KINDS) + 1
GROWTH_STYLE = styles.classes(
    "Kind of growth",
    (0, None, "Open land"),
    *zip(KINDS, (styles.BLUE, styles.ORANGE, styles.WARM[-2]), KIND_LABELS.values()),
    (URBAN_BEFORE, styles.GREY, "Urban before"),
)


def area_style(areas: Array) -> Style:
    """Classes a power of ten apart, down from the largest cluster's."""
    top = math.ceil(math.log10(areas.max()) - 1e-9) if len(areas) else 0
    limits = [10.0**k for k in range(top - 4, top) if len(areas) and 10.0**k >= areas.min() * (1 - 1e-9)] or [10.0**top]
    labels = [f"Up to {limits[0]:g}", *(f"{a:g} to {b:g}" for a, b in zip(limits, limits[1:])), f"Over {limits[-1]:g}"]
    colours = styles.spread(styles.VIRIDIS[-2::-1], len(labels))
    return styles.steps("Cluster area (km²)", [limit * (1 + 1e-6) for limit in (*limits, 10.0**top)], colours, labels)
