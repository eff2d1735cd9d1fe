"""How land uses are shown."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...io.outputs import styles
from ...landscape import Landscape
from ...models.unwilling_neighbour.model import USE_LAYER, LandUses
from ...report.page import Report


def use_style(uses: LandUses) -> styles.Style:
    """Roads are dark. Other uses take the colours in turn, in an order that suits housing, commerce and the rest."""
    first = (styles.ORANGE, styles.SKY, styles.VERMILION, styles.BLUE, styles.GREEN, styles.PURPLE, styles.YELLOW)
    spare = styles.categories("", [""] * (8 + len(uses.uses))).entries[8:]
    colours = iter([*first, *(entry.colour for entry in spare)])
    entries = [(k + 1, styles.DARK if use.roads else next(colours), use.name) for k, use in enumerate(uses.uses)]
    return styles.classes("Land use", (0, None, "Open land"), *entries)


def describe_uses(
    report: Report, land: Landscape, uses: LandUses, layer: tuple[Array, styles.Style], mean: Array, sd: Array
) -> None:
    """`mean` and `sd` are the new cells of each growing use."""
    from ...report.maps import raster_map

    report.put_off("All uses together")
    caption = (
        "The uses at the start, and the most probable new cells. Those are shared among the uses as in the mean run, "
        "the rarest choosing first, so a cell's use is not always its most frequent one. One run shows the pattern "
        "more sharply."
    )
    report.figure(raster_map(land.grid, land.valid, [layer]), caption)
    before = np.bincount(land.layers[USE_LAYER].ravel(), minlength=len(uses.uses) + 1)[1:][uses.growing]
    header = ("Use", "Cells at the start", "New cells in the mean run", "Standard deviation between runs")
    report.table(header, zip((uses.uses[index].name for index in uses.growing), before, mean, sd))
