"""The parameters of every tool that reads building heights."""

from typing import NamedTuple

from ...framework.conditions import Circumstance, given, wanted
from ...framework.parameters import Choice, Field, Integer, Layer, Number, Numeric
from ...framework.values import Key
from ..common.circumstances import raster_in, vector_in


class ByCell(NamedTuple):
    """A parameter of the model, the layer that sets it cell by cell, and that layer's field."""

    parameter: Numeric[float]
    layer: Layer
    field: Field


CITATION = "Benguigui, Czamanski and Roth (2008), Modeling cities in 3D: a cellular automaton approach."
HEIGHTS = Layer("HEIGHTS", "Building heights", "A raster of floors or metres, or footprints with a field of either.")
HEIGHT_FIELD = Field(
    "HEIGHT_FIELD",
    "Height field",
    "For footprints, the field of floors or height. By default, one named like floors, levels or height. For "
    "layers that differ, list the names with commas.",
    parent="HEIGHTS",
).only(given(HEIGHTS), vector_in(HEIGHTS.name))
HEIGHT_UNIT = Choice(
    "HEIGHT_UNIT",
    "Height unit",
    "With auto, floors, unless the field's name, the raster's unit or fractional values point to metres.",
    "auto",
    options=("auto", "floors", "metres", "feet"),
).only(given(HEIGHTS))
IN_METRES = Circumstance("when {HEIGHTS} is read in metres or feet", "Set Height unit")
_EXTRUDED = wanted(Key("BUILDINGS"), Key("CLUSTERS"))
FLOOR_HEIGHT = Number(
    "FLOOR_HEIGHT",
    "Floor height",
    "Converts between floors and metres.",
    3,
    advanced=True,
    minimum=1,
    maximum=20,
    unit="m",
).only(given(HEIGHTS) | _EXTRUDED, IN_METRES | _EXTRUDED)
HEIGHT_NODATA = Choice(
    "HEIGHT_NODATA",
    "No-data in height rasters",
    "Whether it is outside the study area or empty land. With auto, it is empty land only if the raster has no 0.",
    "auto",
    advanced=True,
    options=("auto", "outside", "open"),
).only(given(HEIGHTS), raster_in(HEIGHTS.name))
HEIGHT_DETAILS = (HEIGHT_FIELD, HEIGHT_UNIT, FLOOR_HEIGHT, HEIGHT_NODATA)
TALL_FLOORS = Integer(
    "TALL_FLOORS",
    "Tall from",
    "The height at which a building counts as tall for the class a to e. Low is up to a quarter of it, and clusters "
    "that cross the map are sought from half of it. Lower it for a low-rise town.",
    20,
    minimum=2,
    maximum=300,
    unit="floors",
)
