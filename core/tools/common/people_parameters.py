"""What a forecast can be told of people and homes, and what it tells of them."""

from ...framework.conditions import Circumstance, given
from ...framework.parameters import Field, Layer, Number
from ...framework.tool import Output, Returned
from .circumstances import vector_in

_A_TABLE = "Give such a Demand table (DEMAND)"
IN_PEOPLE = Circumstance("to a demand in people or homes", _A_TABLE)
NO_DENSITY = Circumstance("when no land per head is stated", "Leave that out")
NOT_ZONED = Circumstance("when the study has no densities", "Start from a baseline without them")
PEOPLE_COUNTED = Circumstance("when the study has a population, densities, or a demand in people or homes", "Give one")

POPULATION = Layer(
    "POPULATION",
    "Population",
    "The people at the start: a raster that counts those in each cell, or census polygons. With layers of several "
    "years, an earlier one shows how the population grew.",
    many=True,
)
POPULATION_FIELD = Field(
    "POPULATION_FIELD",
    "Population field",
    "The field that holds each polygon's people. By default, the one whose name says so.",
    parent=POPULATION.name,
    advanced=True,
).only(given(POPULATION), vector_in(POPULATION.name))
DENSITIES = Layer(
    "DENSITIES",
    "Densities",
    "The plan's zoning, in gross homes a hectare: polygons or a raster. Land is built until the people are housed, and "
    "only where this allows homes. A scenario's is laid over its baseline's.",
    many=True,
    advanced=True,
)
DENSITY_FIELD = Field(
    "DENSITY_FIELD",
    "Density field",
    "The field that holds each polygon's homes a hectare. By default, the one whose name says so.",
    parent=DENSITIES.name,
    advanced=True,
).only(given(DENSITIES), vector_in(DENSITIES.name))
HOUSEHOLD_SIZE = Number(
    "HOUSEHOLD_SIZE",
    "Household size",
    "The people in a home. It is needed to count homes, and with densities.",
    unit="people",
    minimum=0.5,
    maximum=20,
    advanced=True,
).only(PEOPLE_COUNTED)
INFILL_SHARE = Number(
    "INFILL_SHARE",
    "Infill share",
    "The percentage of the new people who live on land that is already built, and so take no new land. By default, 0.",
    unit="%",
    minimum=0,
    maximum=100,
    advanced=True,
).only(IN_PEOPLE)
LAND_DRIFT = Number(
    "LAND_DRIFT",
    "Drift of land per head",
    "By how much all the city's land per head rises each year. With 0 it stays as it is. By default it rises by 1%, "
    "and the result is averaged with the city's own trend.",
    unit="% a year",
    minimum=-10,
    maximum=10,
    advanced=True,
).only(IN_PEOPLE, NOT_ZONED, NO_DENSITY)
PEOPLE_LAYERS = (POPULATION, POPULATION_FIELD, DENSITIES, DENSITY_FIELD)
PEOPLE_SETTINGS = (HOUSEHOLD_SIZE, INFILL_SHARE, LAND_DRIFT)

PEOPLE = Output(
    "PEOPLE", "People", "raster", "All the people who are expected in each cell at the end year.", by_default=False
).only(PEOPLE_COUNTED)
NEW_PEOPLE = Returned("NEW_PEOPLE", "New people who are housed")
NEW_HOMES = Returned("NEW_HOMES", "Their homes")
SHORT_PEOPLE = Returned("SHORT_PEOPLE", "New people for whom there is no room")
