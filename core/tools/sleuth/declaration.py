"""The sleuth tool."""

from __future__ import annotations

from ...framework.parameters import Choice, Layer, Number, Switch, Text
from ...framework.tool import ModelSpec, Output
from ...models.land_parameters import CRITICAL_SLOPE
from ..common.parameters import advanced, simulation_tool


def _coefficient(name: str, label: str, help: str, default: float) -> Number:
    return Number(name, label, help, default, minimum=0, maximum=100, unit="0-100", search=(0, 100))


def _constant(name: str, label: str, help: str, default: float, unit: str = "") -> Number:
    return Number(name, label, f"With self-modification, {help}", default, advanced=True, minimum=0, unit=unit)


DISPERSION = _coefficient(
    "DISPERSION", "Dispersion", "How many cells are built at random, and how far road trips go.", 5
)
BREED = _coefficient("BREED", "Breed", "The chance that such a cell starts a centre, and the number of road trips.", 5)
SPREAD = _coefficient(
    "SPREAD", "Spread", "The yearly chance that a cell on the urban edge tries to build beside it.", 10
)
SLOPE_RESISTANCE = _coefficient("SLOPE_RESISTANCE", "Slope resistance", "How strongly slopes deter building.", 95)
ROAD_GRAVITY = _coefficient("ROAD_GRAVITY", "Road gravity", "How far from new growth a road is looked for.", 5)
RULES = Choice(
    "RULES",
    "Rules",
    "With reference, the model follows SLEUTH 3.0's program, so that coefficients from the literature carry "
    "over; 0 counts as 1. With published, it follows SLEUTH's coefficient page, and 0 switches a type off.",
    "reference",
    advanced=True,
    options=("reference", "published"),
)
SELF_MODIFICATION = Switch(
    "SELF_MODIFICATION",
    "Self-modification",
    "Raise the coefficients after a year of boom, and lower them after a bust.",
    advanced=True,
)
CRITICAL_LOW = _constant("CRITICAL_LOW", "Bust below", "a growth rate under this is a bust.", 0.97, "% a year")
CRITICAL_HIGH = _constant("CRITICAL_HIGH", "Boom above", "a growth rate over this is a boom.", 1.3, "% a year")
BOOM = _constant("BOOM", "Boom factor", "what a boom multiplies dispersion, breed and spread by.", 1.01)
BUST = _constant("BUST", "Bust factor", "what a bust multiplies dispersion, breed and spread by.", 0.9)
SLOPE_SENSITIVITY = _constant(
    "SLOPE_SENSITIVITY", "Slope sensitivity", "the change in slope resistance per percent urban.", 0.1
)
ROAD_GRAV_SENSITIVITY = _constant(
    "ROAD_GRAV_SENSITIVITY", "Road sensitivity", "the change in road gravity per percent urban.", 0.01
)
MODEL = ModelSpec(
    "sleuth",
    "SLEUTH",
    "models.sleuth.model:Sleuth",
    (
        DISPERSION,
        BREED,
        SPREAD,
        SLOPE_RESISTANCE,
        ROAD_GRAVITY,
        CRITICAL_SLOPE,
        RULES,
        SELF_MODIFICATION,
        CRITICAL_LOW,
        CRITICAL_HIGH,
        BOOM,
        BUST,
        SLOPE_SENSITIVITY,
        ROAD_GRAV_SENSITIVITY,
    ),
    paced=True,
    bytes_per_cell=36,
    bytes_per_cell_and_worker=8,
)

COVER_BEFORE = Layer(
    "COVER_BEFORE",
    "Earlier land cover",
    "To simulate land cover too, a raster of classes from before the start. The change since then gives the "
    "chance of each transition.",
    vector=False,
)
COVER_START = Layer(
    "COVER_START",
    "Land cover at the start",
    "A raster of the same classes in the start year. Land cover follows urban growth, and never affects it.",
    vector=False,
)
URBAN_CLASSES = Text(
    "URBAN_CLASSES",
    "Urban classes",
    "Which land-cover classes are urban, like 1 or 21-24; new growth takes the commonest. By default, those that "
    "lie mostly on urban land.",
)
FIXED_CLASSES = Text(
    "FIXED_CLASSES",
    "Fixed classes",
    "Land-cover classes that neither spread nor give way to others, like 11,90 for water and wetland. To keep "
    "urban growth off them too, use Excluded land.",
)
LAND_COVER = advanced(
    COVER_BEFORE,
    COVER_START,
    URBAN_CLASSES,
    FIXED_CLASSES,
)

GROWTH_TYPE = Output(
    "GROWTH_TYPE",
    "Growth type",
    "raster",
    "Which type most often built each new cell: 1 spontaneous, 2 new centre, 3 edge, 4 road.",
    by_default=False,
)
LAND_COVER_OUTPUT = Output(
    "LAND_COVER",
    "Land cover",
    "raster",
    "With land-cover maps, each cell's most frequent class in the end year.",
    by_default=False,
)
UNCERTAINTY = Output(
    "UNCERTAINTY",
    "Land-cover uncertainty",
    "raster",
    "The percent of runs in which a cell ended in another class than its most frequent.",
    by_default=False,
)
TOOL = simulation_tool(
    MODEL,
    "Grow a city year by year with the SLEUTH cellular automaton.",
    "Each year builds at random, round new centres, along the urban edge and along roads, held back by slope and "
    "excluded land. Five coefficients set the pace. The defaults suit SLEUTH's sample city: fit your own with "
    "Calibrate, or state the amount of growth under Advanced. With two land-cover maps, also under Advanced, the "
    "Deltatron model changes the other classes as the city grows.",
    "Clarke, Hoppen and Gaydos (1997), A self-modifying cellular automaton model of historical urbanization in the "
    "San Francisco Bay area.",
    ("cellular automaton", "sprawl", "land use", "land cover", "deltatron", "prediction"),
    job="tools.sleuth.run:run",
    parameters=LAND_COVER,
    outputs=(
        GROWTH_TYPE,
        LAND_COVER_OUTPUT,
        UNCERTAINTY,
    ),
)
