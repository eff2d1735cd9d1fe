"""The demo tool's job."""

from __future__ import annotations

from typing import Any

import numpy as np
from pyproj import CRS

from ...arrays import Array
from ...framework.job import Job
from ...framework.tool import Returns
from ...grid import Grid
from ...io.outputs import styles
from ...io.outputs.shapes import line_through, outlines
from ...io.outputs.styles import Style
from ...io.outputs.writing import Features
from ..common.outputs import write_raster, write_vector
from ..common.parameters import SEED
from . import synthetic
from .declaration import OUTPUT_FOLDER
from .synthetic import CELL, SHAPE, invent_region

_DISTRICTS = ("Central", "North-west", "South-east", "South-west", "North-east")
_TERRAIN = ("#f7f5ec", "#e9e6cf", "#d8d3b0", "#c3b994", "#ab9d7c", "#8f8068")
_URBAN = ("#333333", "#666666", "#8c8c8c", "#b0b0b0")
_COVER = styles.classes(
    "Land cover",
    (synthetic.URBAN, "#c4281b", "Urban"),
    (synthetic.FARMS, "#efd780", "Farmland"),
    (synthetic.GRASS, "#a6c86e", "Grassland"),
    (synthetic.FOREST, "#2e7d3c", "Forest"),
    (synthetic.WATER, "#3f7fbf", "Water"),
)


def run(job: Job) -> Returns:
    region = invent_region(job[SEED])
    job.feedback.progress(0.6)
    job.heading = "Demo region (synthetic)"
    # In the open Atlantic, so that nobody takes it for a real place.
    grid = Grid(SHAPE, (CELL, 0, 488_000, 0, -CELL, 4_990_000), CRS.from_epsg(32625).to_wkt(), CELL, CELL)

    def layer(name: str, title: str, shapes: list[Any], style: Style, /, **columns: list[Any]) -> None:
        """Coloured by the last column."""
        features = Features(grid.crs, shapes, columns, style, list(columns)[-1])
        write_vector(job, OUTPUT_FOLDER.member(f"{name}.gpkg"), f"{title} (synthetic)", features)

    def raster(name: str, title: str, values: Array, style: Style) -> None:
        write_raster(job, OUTPUT_FOLDER.member(f"{name}.tif"), f"{title} (synthetic)", grid, values, style)

    def areas(name: str, title: str, mask: Array, colour: str) -> None:
        shapes = list(outlines(mask.astype(np.int32), grid).values())
        layer(name, title, shapes, styles.classes(title, (1, colour, title)), kind=[1] * len(shapes))

    def roads(name: str, title: str, paths: list[tuple[Array, int]], *entries: tuple[float, str, str]) -> None:
        shapes = [line_through(path, grid).simplify(10) for path, _ in paths]
        layer(name, title, shapes, styles.classes(title, *entries), lanes=[lanes for _, lanes in paths])

    terrain = styles.ramp("Elevation (m)", 0, round(float(region.elevation.max()), -1), _TERRAIN, whole=True)
    raster("dem", "Elevation", region.elevation.astype(np.float32), terrain)
    areas("green_belt", "Proposed green belt", region.green_belt, styles.GREENS[0])
    areas("parks", "Parks", region.parks, styles.GREENS[1])
    areas("river", "River", region.water, styles.SKY)
    for year, urban, colour in reversed(list(zip(region.history.years, region.history.maps, _URBAN))):
        raster(f"urban_{year}", f"Urban {year}", urban.astype(np.uint8), styles.urban(colour))
    for year, cover in zip(region.history.years, region.covers):
        write_raster(job, OUTPUT_FOLDER.member(f"cover_{year}.tif"), None, grid, cover, _COVER)
    roads("roads", "Roads", region.roads, (2, styles.BLUE, "2 lanes"), (4, styles.BLUES[-1], "4 lanes"))
    roads("bypass", "Planned bypass", [(region.bypass, 4)], (4, styles.PURPLE, "Planned bypass"))
    districts = outlines(region.districts, grid)
    names, style = [_DISTRICTS[label - 1] for label in districts], styles.classes("Districts", (1, None, "District"))
    layer("districts", "Districts", list(districts.values()), style, name=names, kind=[1] * len(names))
    job.path(OUTPUT_FOLDER.member("README.txt")).write_text(
        "A synthetic region, made by Urban Growth's demo tool. It describes no real place.\n", encoding="utf-8"
    )
    return {}
