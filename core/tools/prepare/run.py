"""The prepare tool's job."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...forecasting.trend import HIGH, LOW, trend_of
from ...framework.job import Job
from ...framework.tool import Returns
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...io.outputs.writing import masked
from ...landscape import ALWAYS, FORBIDDEN, History, Landscape
from ...report.page import Report
from ..common.outputs import area_pairs, write_raster
from ..common.parameters import REPORT, URBAN, YEARS
from ..common.planning import open_cell_km2
from ..common.region import JobRegion
from .declaration import (
    AREAS,
    BUILDABLE_KM2,
    COLUMNS,
    OUTPUT_FOLDER,
    ROWS,
    TREND_HIGH_KM2,
    TREND_KM2,
    TREND_LOW_KM2,
    URBAN_CELLS,
    URBAN_KM2,
)


def run(job: Job) -> Returns:
    region = JobRegion(job, 32)
    dated = len(job.listed(URBAN)) > 1 or bool(job[YEARS] or region.urban[0].dates)
    if dated:
        land, history = region.study().ahead()
    else:
        land, year = region.study().start(None)
        history = History((ALWAYS if year is None else year,), (land.urban,))
    job.feedback.progress(0.5)
    job.heading = "Aligned layers"
    others = _other_layers(land)
    for name, title, values, style in others:
        write_raster(job, OUTPUT_FOLDER.member(f"{name}.tif"), title, land.grid, values, style)
    for year, urban in reversed(list(zip(history.years, history.maps))):
        file = OUTPUT_FOLDER.member(f"urban{_suffix(year, '_')}.tif")
        write_raster(job, file, f"Urban{_suffix(year)}", land.grid, masked(urban, land.valid, "uint8"), styles.urban())
    if job.wants(REPORT):
        _report(job, land, history, others)
    return {
        URBAN_CELLS: int(np.count_nonzero(land.urban)),
        URBAN_KM2: land.grid.area_km2(land.urban),
        BUILDABLE_KM2: land.grid.area_km2(land.buildable()),
        COLUMNS: land.grid.shape[1],
        ROWS: land.grid.shape[0],
        **_growth(land, history),
    }


def _growth(land: Landscape, history: History) -> Returns:
    """The urban area at each date, and the trend of growth with its range. One map has no trend."""
    dated = [(year, urban) for year, urban in zip(history.years, history.maps) if year != ALWAYS]
    areas: Returns = {AREAS: area_pairs((year for year, _ in dated), (land.grid.area_km2(one) for _, one in dated))}
    if len(history) < 2:
        return areas
    km2 = trend_of(history).rate * open_cell_km2(land)
    return {**areas, TREND_KM2: km2, TREND_LOW_KM2: LOW * km2, TREND_HIGH_KM2: HIGH * km2}


def _suffix(year: int, separator: str = " ") -> str:
    return "" if year == ALWAYS else f"{separator}{year}"


def _other_layers(land: Landscape) -> list[tuple[str, str, Array, Style]]:
    """The file name, title, values and style of each slope, excluded-land and road layer to write."""
    layers = []
    if land.slope is not None:
        labels = ("Under 2%", "2 to 5%", "5 to 10%", "10 to 15%", "15 to 21%", "Over 21%")
        style = styles.steps("Slope", (2, 5, 10, 15, 21, 100), styles.BLUES, labels)
        layers.append(("slope", "Slope", masked(land.slope, land.valid, "float32"), style))
    if land.resistance is not None:
        labels = ("None", "1 to 25", "26 to 50", "51 to 75", "76 to 99", "Never built")
        style = styles.steps("Resistance (%)", (0, 25, 50, 75, 99, FORBIDDEN), (None, *styles.GREENS), labels)
        layers.append(("excluded", "Excluded land", masked(land.resistance, land.valid, "uint8"), style))
    for year, weight in land.roads:
        style = styles.steps(
            "Roads", (0, 99, 100), (None, styles.ORANGE, styles.WARM[-1]), ("None", "Lesser weight", "Full weight")
        )
        layers.append(
            (f"roads{_suffix(year, '_')}", f"Roads{_suffix(year)}", masked(weight, land.valid, "uint8"), style)
        )
    return layers


def _report(job: Job, land: Landscape, history: History, others: list[tuple[str, str, Array, Style]]) -> None:
    from ...report import maps

    km2 = land.grid.area_km2
    report = Report(job, "Data check")
    report.key_figures(
        (f"{km2(land.valid):,.1f} km²", "study area with data"),
        (f"{km2(land.urban):,.1f} km²", f"urban{_suffix(history.years[-1], ' in ')}"),
        (f"{km2(land.valid & ~land.urban & ~land.buildable()):,.1f} km²", "open, but wholly excluded"),
        (f"{km2(land.buildable()):,.1f} km²", "open and not wholly excluded, at any slope"),
    )
    caption = "Urban land on the working grid, as the models see it."
    if len(history) > 1:
        caption += " Each cell shows the first map in which it is urban, even if a later map has it open."
    report.figure(maps.history_map(land, history), caption)
    report.heading("Urban area by date")
    changes = [("", ""), *zip(history.gains(), history.losses())]
    report.table(
        ("Year", "Urban cells", "Urban km²", "Cells gained", "Cells lost"),
        [
            (_suffix(year, "") or "not known", int(np.count_nonzero(urban)), km2(urban), *change)
            for year, urban, change in zip(history.years, history.maps, changes)
        ],
        "Cells gained and lost are since the map before." if len(history) > 1 else "",
    )
    for _, title, values, style in others:
        report.heading(title)
        report.figure(maps.raster_map(land.grid, land.valid, [(values, style)]), f"{title} on the working grid.")
    report.write()
