"""The parameters by which slope and roads enter the models that were published for a blank plain."""

from __future__ import annotations

from ..framework.conditions import given
from ..framework.parameters import Number
from ..framework.values import Key

WITH_SLOPE, WITH_ROADS = given(Key("DEM"), Key("SLOPE")), given(Key("ROADS"))

CRITICAL_SLOPE = Number(
    "CRITICAL_SLOPE",
    "Critical slope",
    "Nothing is built on this slope or a steeper one.",
    21,
    advanced=True,
    minimum=1,
    maximum=255,
    unit="%",
).only(WITH_SLOPE)
SLOPE_RESISTANCE = Number(
    "SLOPE_RESISTANCE",
    "Slope resistance",
    "How strongly slopes below the critical one deter building. At 0 they do not; at 50 a cell's chance falls in "
    "a straight line to nothing at the critical slope.",
    50,
    advanced=True,
    minimum=0,
    maximum=100,
    unit="0-100",
    search=(0, 100),
).only(WITH_SLOPE)
ROAD_ATTRACTION = Number(
    "ROAD_ATTRACTION",
    "Road attraction",
    "A cell on a road of full weight is 1 plus this many times as likely to be built as one far from any road.",
    2,
    advanced=True,
    minimum=0,
    maximum=1000,
    search=(0, 20),
).only(WITH_ROADS)
ROAD_REACH = Number(
    "ROAD_REACH",
    "Road reach",
    "The distance at which a road's attraction has fallen to 37%.",
    500,
    advanced=True,
    minimum=1,
    maximum=1_000_000,
    unit="m",
).only(WITH_ROADS, ROAD_ATTRACTION.other_than(0))
LAND_EFFECTS = (
    SLOPE_RESISTANCE,
    CRITICAL_SLOPE,
    ROAD_ATTRACTION,
    ROAD_REACH,
)
