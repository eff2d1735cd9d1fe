"""The maps of growth types and land cover, and the counts of each class."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...compute.ensemble import Ensemble
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...io.outputs.writing import NODATA, masked
from ...models.sleuth.land_cover import URBAN, CoverClass, CoverVotes
from ..common.growth_outputs import GrowthOutputs
from .declaration import GROWTH_TYPE, LAND_COVER, UNCERTAINTY

GROWTH_TYPES = ("Spontaneous", "New centre", "Edge", "Road-influenced")


def write_growth_types(outputs: GrowthOutputs, ensemble: Ensemble) -> None:
    kinds = outputs.on_new_cells(ensemble.labels() + 1, "uint8")
    outputs.write_map(GROWTH_TYPE, "growth type", kinds, styles.categories("Growth type", GROWTH_TYPES))


def _default_colours(classes: Sequence[CoverClass]) -> list[str | None]:
    """Greys for the urban classes, and no grey for the others."""
    greys = iter(styles.spread((styles.DARK, styles.GREY), sum(item.role == URBAN for item in classes)))
    series = styles.categories("", [""] * 2 * len(classes)).entries
    others = (entry.colour for k, entry in enumerate(series) if styles.SERIES[k % len(styles.SERIES)] != styles.DARK)
    return [next(greys) if item.role == URBAN else next(others) for item in classes]


def write_cover(outputs: GrowthOutputs, classes: Sequence[CoverClass], votes: CoverVotes) -> list[tuple[Array, Style]]:
    """The most frequent class, in the user's codes, and its uncertainty. Returns both, for a report."""
    winner, uncertainty = votes.winners()
    codes = [item.code for item in classes]
    dtype = "uint8" if min(codes) >= 0 and max(codes) < NODATA["uint8"] else "int32"
    entries = [
        (item.code, item.colour or colour, item.name) for item, colour in zip(classes, _default_colours(classes))
    ]
    labels = ("All runs agree", "1 to 10%", "11 to 25%", "26 to 40%", "41 to 50%", "Over 50%")
    doubt = styles.steps("Runs with another class", (0, 10, 25, 40, 50, 100), (None, *styles.BLUES[1:]), labels)
    cover = np.array([*codes, NODATA[dtype]], dtype)[winner], styles.classes("Most frequent class", *entries)
    disagreement = masked(uncertainty, winner < len(classes), "uint8"), doubt
    outputs.write_map(LAND_COVER, "land cover", *cover)
    outputs.write_map(UNCERTAINTY, "land-cover uncertainty", *disagreement)
    return [cover, disagreement]


def append_class_counts(path: Path, classes: Sequence[CoverClass], first_year: int, mean: Array, sd: Array) -> None:
    """Add a `class_CODE` statistic for each class to STATISTICS. `mean` and `sd` have a row for each year."""
    with open(path, "a", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(
            (first_year + step, f"class_{item.code}", f"{mean[step, k]:.10g}", f"{sd[step, k]:.10g}")
            for step in range(len(mean))
            for k, item in enumerate(classes)
        )
