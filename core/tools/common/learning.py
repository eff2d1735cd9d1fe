"""The inputs of the tools that learn from a history."""

from dataclasses import replace

from ...framework.conditions import given
from ...framework.parameters import Layer, Text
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
    "One that is dated after the last urban map is left out, as it may show the growth itself.",
    many=True,
    advanced=True,
)
DRIVER_YEARS = Text(
    "DRIVER_YEARS",
    "Driver years",
    "The year that the drivers show: one for all, or one for each, like 2005,0. With 0 a driver is timeless, as soil "
    "is. By default, from the layers' names.",
    advanced=True,
).only(given(DRIVERS))
LAND_COVER = Layer(
    "LAND_COVER",
    "Land cover",
    "A raster of classes. By default, the urban rasters' other classes if they have several.",
    vector=False,
    classes=True,
    advanced=True,
)
LAND_COVER_YEAR = Text(
    "LAND_COVER_YEAR",
    "Land cover year",
    "The year that the land cover shows, or 0 if it is timeless. By default, from the layer's name.",
    advanced=True,
).only(given(LAND_COVER))
LEARNING_LAYERS = (
    DRIVERS,
    DRIVER_YEARS,
    LAND_COVER,
    LAND_COVER_YEAR,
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
