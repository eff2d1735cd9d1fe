"""The inputs of the tools that learn from a history."""

from dataclasses import replace

from ...framework.parameters import Layer
from .declaring import advanced
from .parameters import (
    AMOUNT,
    DEM,
    END_YEAR,
    LAND,
    NEW_AREA,
    START_YEAR,
    URBAN_DATES,
    URBAN_VALUES,
    YEARS,
    ZONE_FIELD,
    ZONES,
)

HISTORY = (URBAN_DATES, YEARS, URBAN_VALUES)
DRIVERS = Layer(
    "DRIVERS",
    "Further drivers",
    "Anything else that may attract or deter growth: a raster's values, or the distance to a vector's features. "
    "None may show the growth itself, as a recent population map would.",
    many=True,
    advanced=True,
)
LAND_COVER = Layer(
    "LAND_COVER",
    "Land cover",
    "A raster of classes. By default, the urban rasters' other classes if they have several.",
    vector=False,
    classes=True,
    advanced=True,
)
LEARNING_LAYERS = (
    DRIVERS,
    LAND_COVER,
)
FUTURE = (
    *HISTORY,
    replace(END_YEAR, help="The year to look ahead to. By default the demand table's last, or else 20 years on."),
    *(replace(DEM, needs=()) if layer is DEM else layer for layer in LAND),  # elevation is also a driver
    replace(NEW_AREA, help="How much to build in all. By default, the trend of past growth goes on."),
    *advanced(*AMOUNT[1:]),
    replace(START_YEAR, help="Start from the map of this year, and ignore later ones.", advanced=True),
    *LEARNING_LAYERS,
    replace(
        ZONES,
        label="Demand zones",
        help="Polygons that each get their own demand: from a zone column in the demand table, or else their share "
        "of recent growth.",
        advanced=True,
    ),
    *advanced(ZONE_FIELD),
)
