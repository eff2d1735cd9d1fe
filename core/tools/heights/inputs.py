"""What the tools that read building heights, or run the height automaton, have in common."""

from __future__ import annotations

from dataclasses import replace

from ...framework.parameters import Choice, Field, Integer, Layer, Number
from ...framework.tool import ModelSpec
from ...models.land_parameters import LAND_EFFECTS

CITATION = "Benguigui, Czamanski and Roth (2008), Modeling cities in 3D: a cellular automaton approach."
HEIGHTS = Layer("HEIGHTS", "Building heights", "A raster of floors or metres, or footprints with a field of either.")
HEIGHT_FIELD = Field(
    "HEIGHT_FIELD",
    "Height field",
    "For footprints, the field of floors or height. By default, one named like floors, levels or height. For "
    "layers that differ, list the names with commas.",
    parent="HEIGHTS",
)
HEIGHT_UNIT = Choice(
    "HEIGHT_UNIT",
    "Height unit",
    "With auto, floors, unless the field's name, the raster's unit or fractional values point to metres.",
    "auto",
    options=("auto", "floors", "metres", "feet"),
)
FLOOR_HEIGHT = Number(
    "FLOOR_HEIGHT",
    "Floor height",
    "Converts between floors and metres.",
    3,
    advanced=True,
    minimum=1,
    maximum=20,
    unit="m",
)
HEIGHT_NODATA = Choice(
    "HEIGHT_NODATA",
    "No-data in height rasters",
    "Whether it is outside the study area or empty land. With auto, it is empty land only if the raster has no 0.",
    "auto",
    advanced=True,
    options=("auto", "outside", "open"),
)
HEIGHT_DETAILS = (
    HEIGHT_FIELD,
    HEIGHT_UNIT,
    FLOOR_HEIGHT,
    HEIGHT_NODATA,
)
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


def _percent(name: str, label: str, help: str, default: float, least: float = 0) -> Number:
    return Number(name, label, help, default, minimum=0, maximum=100, unit="%", search=(least, 100))


def _floors(name: str, label: str, help: str, default: int, search: tuple[int, int] | None = None) -> Integer:
    return Integer(name, label, help, default, advanced=True, minimum=1, maximum=300, unit="floors", search=search)


COVERAGE = _percent("COVERAGE", "Coverage", "For a random start, the share of cells that have a building.", 40, 1)
INERTIA = _percent("INERTIA", "Inertia", "The chance that a cell which has just grown is inclined to grow again.", 50)
INTERACTION = Integer(
    "INTERACTION",
    "Interaction",
    "How many of its 8 neighbours must be growing to stimulate a cell. Lower values spread growth further.",
    2,
    minimum=0,
    maximum=8,
    unit="neighbours",
    search=(1, 8),
)
NOISE = _percent("NOISE", "Noise", "The chance that outside events favour a cell in a period.", 60)
RULE = Choice(
    "RULE",
    "Rule",
    "What stimulates a cell. With fitted, neighbours whose inertia is on: this departs from the paper's equation, but "
    "alone gives its five classes. With printed, neighbours that grew in the period before, as the equation reads. "
    "With mean_height, the neighbours' mean height, as in the paper's footnote.",
    "fitted",
    options=("fitted", "printed", "mean_height"),
)
MEAN_THRESHOLD = Number(
    "MEAN_THRESHOLD",
    "Mean height threshold",
    "With the mean_height rule, the mean height of its neighbours that stimulates a cell, in place of Interaction.",
    8,
    advanced=True,
    minimum=0,
    maximum=300,
    unit="floors",
)
STEP_FLOORS = _floors("STEP_FLOORS", "Step", "The floors that a cell gains each time that it grows.", 5, (1, 5))
MAX_FLOORS = _floors(
    "MAX_FLOORS", "Greatest height", "No cell grows above this. Taller buildings stay as they are.", 40
)
AUTOMATON = (COVERAGE, INERTIA, INTERACTION, NOISE, RULE, MEAN_THRESHOLD, STEP_FLOORS, MAX_FLOORS)
"""The parameters that matter on a blank grid."""
ACTIVE = Number(
    "ACTIVE",
    "Growing at the start",
    "The share of the first buildings that count as having just grown, and so can have inertia.",
    100,
    advanced=True,
    minimum=0,
    maximum=100,
    unit="%",
)
MODEL = ModelSpec(
    "heights",
    "Building heights",
    "models.heights.model:Heights",
    # A histogram of heights says nothing of where they are, so slope and roads are not searched.
    (*AUTOMATON, ACTIVE, *(replace(parameter, search=None) for parameter in LAND_EFFECTS)),
    paced=True,
    bytes_per_cell=80,
    bytes_per_cell_and_worker=48,
)
