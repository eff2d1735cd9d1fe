"""The parts of a forecast's report that show drawn futures, and how like the real growth they are."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...analysis.distance import distance_to
from ...analysis.fractal.form import box_dimension
from ...analysis.labelling import label
from ...arrays import Array, best, edge_sides
from ...forecasting.field import Chances, RandomField
from ...forecasting.form import PastGrowth
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...io.outputs.writing import NODATA
from ...landscape import Landscape
from ...report.page import Report
from ...report.side_by_side import Panel, Underlay, side_by_side, window_of

_SHOWN = 0.9
"""The share of the growth that a map takes in each way. A wider one would hide its form."""


def describe_futures(report: Report, land: Landscape, years: Sequence[Array], style: Style) -> None:
    """Show the maps of the `years` built: first those of the likeliest cells, and then those of some futures."""
    titles = ["The likeliest cells", *(f"Possible future {k}" for k in range(1, len(years)))]
    window = window_of([one != NODATA["int16"] for one in years[:2]], share=_SHOWN)
    report.figure(
        side_by_side(Underlay(land.grid, land.valid, land.urban), window, list(map(Panel, titles, years)), style),
        "None of these is a prediction. The likeliest cells hug the town more than real growth does. The futures are "
        "drawn by the chances, each builds the same amount, and the first is the output FUTURE. The maps show the part "
        "of the region that holds most of the growth.",
    )


def describe_form(
    report: Report, land: Landscape, past: PastGrowth, years: range, field: RandomField, draw: int
) -> None:
    """Set the real growth of the `past`, which took these `years`, beside one that is drawn by its chances."""
    grid, cells, count = land.grid, np.flatnonzero(past.chance), int(np.count_nonzero(past.built))
    drawn, likeliest = np.zeros((2, *grid.shape), bool)
    drawn.ravel()[Chances(past.chance).draw(field, draw)] = True
    likeliest.ravel()[best(cells, past.chance.ravel()[cells], count)] = True
    period, distance = f"{years[0] - 1} to {years[-1]}", distance_to(past.urban)
    panels = [Panel(f"Real growth, {period}", past.built), Panel("Drawn growth", drawn)]
    style, window = styles.classes("", (1, styles.VERMILION, "New")), window_of([past.built], share=_SHOWN)
    report.heading("Whether the futures look like this city")
    report.figure(
        side_by_side(Underlay(grid, land.valid, past.urban), window, panels, style),
        "The drawn growth has the real amount and the test's chances. Its grain was fitted to this same growth, so the "
        "likeness is no test of the future. Cells that flicker are left out.",
    )
    rows = [
        [
            name,
            len(label(past.urban | new).sizes),
            float(f"{edge_sides(past.urban | new) * grid.cell_size / 1000:.3g}"),
            round(box_dimension(new).value, 2),
            float(f"{distance[new].mean() * grid.cell_size:.2g}"),
        ]
        for name, new in (("Real", past.built), ("Drawn", drawn), ("The likeliest cells", likeliest))
    ]
    report.table(
        ("Growth", "Clusters", "Edge km", "Fractal dimension", "Mean distance from town, m"),
        rows,
        "Clusters and edge are of the whole city. The other two are of the new cells, whose dimension is found by "
        "counting boxes of 2 to 32 cells: it is 0 for specks, 1 for lines and 2 for solid land.",
    )
