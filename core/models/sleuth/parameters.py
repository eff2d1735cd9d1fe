"""The parameters of SLEUTH. Standard library only."""

from ...framework.parameters import Choice, Number, Switch
from ...framework.tool import ModelSpec
from ...framework.values import Key
from ..land_parameters import CRITICAL_SLOPE, WITH_ROADS, WITH_SLOPE


def _coefficient(name: str, label: str, help: str, default: float) -> Number[float]:
    return Number(name, label, help, default, minimum=0, maximum=100, unit="0-100", search=(0, 100))


def _constant(name: str, label: str, help: str, default: float, unit: str = "") -> Number[float]:
    constant = Number(name, label, f"With self-modification, {help}", default, advanced=True, minimum=0, unit=unit)
    return constant.only(SELF_MODIFICATION.among(True))


DISPERSION = _coefficient(
    "DISPERSION", "Dispersion", "How many cells are built at random, and how far road trips go.", 5
)
BREED = _coefficient("BREED", "Breed", "The chance that such a cell starts a centre, and the number of road trips.", 5)
SPREAD = _coefficient(
    "SPREAD", "Spread", "The yearly chance that a cell on the urban edge tries to build beside it.", 10
)
SLOPE_RESISTANCE = _coefficient("SLOPE_RESISTANCE", "Slope resistance", "How strongly slopes deter building.", 95).only(
    WITH_SLOPE
)
ROAD_GRAVITY = _coefficient("ROAD_GRAVITY", "Road gravity", "How far from new growth a road is looked for.", 5).only(
    WITH_ROADS
)
COEFFICIENTS = (DISPERSION, BREED, SPREAD, SLOPE_RESISTANCE, ROAD_GRAVITY)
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
).only(WITH_SLOPE)
ROAD_GRAV_SENSITIVITY = _constant(
    "ROAD_GRAV_SENSITIVITY", "Road sensitivity", "the change in road gravity per percent urban.", 0.01
).only(WITH_ROADS)
SPEC = ModelSpec(
    "sleuth",
    "SLEUTH",
    "models.sleuth.model:Sleuth",
    (
        *COEFFICIENTS,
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
    bytes_per_cell=37,
    bytes_per_cell_and_worker=9,
)

# SLEUTH-3r's auxiliary values, which only a scenario file sets. Each is -1 in the standard model.
AUX_DIFFUSION_MULT = Key[float]("AUX_DIFFUSION_MULT")
AUX_DIFFUSION_COEFF = Key[float]("AUX_DIFFUSION_COEFF")
AUX_BREED_COEFF = Key[float]("AUX_BREED_COEFF")
