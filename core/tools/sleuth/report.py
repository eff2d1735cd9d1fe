"""What SLEUTH adds to the standard report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...io.outputs.styles import Style
from ...landscape import Landscape
from ...models.sleuth.land_cover import CoverClass
from ...models.sleuth.years import KINDS
from ...report.page import Report
from ..common.growth_outputs import GrowthOutputs
from .outputs import GROWTH_TYPES


def describe_growth_types(report: Report, outputs: GrowthOutputs) -> None:
    totals = np.array([outputs.series(f"total_{kind}")[0][-1] for kind in KINDS])
    rows = [(name, round(cells), f"{cells / max(totals.sum(), 1e-9):.1%}") for name, cells in zip(GROWTH_TYPES, totals)]
    report.heading("Growth types")
    report.table(
        ("Type", "Cells in the mean run", "Share"),
        rows,
        "Which of the model's rules built the cells, and not what causes real growth. Spontaneous cells are picked at "
        "random, a new centre is the cells added round one of those, edge growth adjoins urban land, and "
        "road-influenced growth lands beside a road.",
    )


def describe_cover(report: Report, land: Landscape, layers: list[tuple[Array, Style]]) -> None:
    """`layers` are the most frequent class and its uncertainty."""
    from ...report.maps import raster_map

    report.heading("Land cover")
    captions = "Each cell's most frequent class at the end.", "The share of the runs that end with another class."
    for layer, caption in zip(layers, captions):
        report.figure(raster_map(land.grid, land.valid, [layer]), caption)


def describe_classes(report: Report, classes: Sequence[CoverClass], km2: Array, chance: Array) -> None:
    """`km2` has rows for the start, the end and its sd, and a column for each class. `chance` is `Transitions`'."""
    names = [item.name for item in classes]
    report.table(
        ("Class", "Role", "km² at the start", "km² at the end", "Standard deviation"),
        zip(names, [item.role for item in classes], *km2),
        "The area at the end is the mean over the runs, and its standard deviation is between them.",
    )
    report.table(
        ("From", *(f"To {item.code}" for item in classes)),
        [(name, *(f"{share:.1%}" for share in shares[:-1])) for name, shares in zip(names, chance)],
        "The share of each class in the earlier map that is each class in the later one, over the whole interval. The "
        "columns are the classes' codes, in the order of the rows. Between classes that are neither urban nor fixed, "
        "the model uses the share as the chance that an attempt at that change succeeds.",
    )
