"""What a planner can set for a scenario."""

from ...framework.conditions import Circumstance, given
from ...framework.parameters import Field, File, Layer, Number, Text
from ...framework.tool import Output
from .circumstances import vector_in
from .parameters import EXCLUDED, ROADS

WEAKEST, STRONGEST = 0.001, 1000
"""The limits of a multiple of the odds."""
STRENGTH_USED = Circumstance("to incentives that have no strengths of their own", "Give polygons or a 0/1 raster")
NEW_ROADS = Circumstance(
    "to roads that are added to a baseline, or that open after the start", "Date a road in Road years"
)
SOMETHING_CHANGED = Circumstance(
    "for a run that adds to a baseline, or has incentives, committed land, a stated pull or a later exclusion",
    "Give one of those",
)

NAME = Text("NAME", "Name", "What to call this run in its layers, tables and report, like Green belt.")
BASELINE = File(
    "BASELINE",
    "Baseline",
    "An earlier forecast's model file, whose whole study is used again. Excluded land, roads, incentives, committed "
    "land and stations given here are added to it. An amount or end year replaces its own.",
    filter="Model files (*.json)",
)
EXCLUDED_YEARS = Text(
    "EXCLUDED_YEARS",
    "Excluded from",
    "The year from which the excluded layers apply: one for all, or one for each, like ,2035. With 0 a layer is "
    "timeless. By default, from the layers' names. One with no year applies from the start.",
    advanced=True,
).only(given(EXCLUDED))
INCENTIVES = Layer(
    "INCENTIVES",
    "Incentives",
    "Land that attracts growth: polygons, a 0/1 raster, or a raster of strengths.",
    many=True,
)
INCENTIVE_STRENGTH = Number(
    "INCENTIVE_STRENGTH",
    "Incentive strength",
    "How many times the odds of being built are multiplied, compared with other land. With 3, a chance of 10% becomes "
    "about 25%. Under 1, it deters growth.",
    3.0,
    minimum=WEAKEST,
    maximum=STRONGEST,
).only(given(INCENTIVES), STRENGTH_USED)
INCENTIVE_FIELD = Field(
    "INCENTIVE_FIELD",
    "Incentive strength field",
    "Each polygon's own strength.",
    parent=INCENTIVES.name,
    advanced=True,
).only(given(INCENTIVES), vector_in(INCENTIVES.name))
INCENTIVE_YEARS = Text(
    "INCENTIVE_YEARS",
    "Incentives from",
    "The year from which the incentives apply: one for all, or one for each layer. By default, from the "
    "layers' names, and otherwise from the start.",
    advanced=True,
).only(given(INCENTIVES))
COMMITTED = Layer(
    "COMMITTED",
    "Committed land",
    "Land with permission, which is built first and counts towards the amount: polygons, a 0/1 raster, or a raster "
    "of the years by which it is built.",
    many=True,
)
COMMITTED_YEARS = Text(
    "COMMITTED_YEARS",
    "Committed by",
    "The year by which committed land is built, where it has none of its own: one for all, or one for each layer. "
    "By default, from the layers' names.",
    advanced=True,
).only(given(COMMITTED))
COMMITTED_YEAR_FIELD = Field(
    "COMMITTED_YEAR_FIELD",
    "Committed year field",
    "The year by which each polygon is built.",
    parent=COMMITTED.name,
    advanced=True,
).only(given(COMMITTED), vector_in(COMMITTED.name))
ROAD_PULL = Number(
    "ROAD_PULL",
    "Pull of new roads",
    "How many times a new road multiplies the odds of being built beside it. By default it draws growth as far as "
    "roads did in the past, which may be not at all; if the maps cannot show that, the usual pull is assumed. The "
    "log says how strong it is.",
    minimum=WEAKEST,
    maximum=STRONGEST,
).only(given(ROADS), NEW_ROADS)
STATIONS = Layer(
    "STATIONS",
    "New stations",
    "Points that will draw growth, such as stations or junctions.",
    raster=False,
    many=True,
    advanced=True,
)
STATION_PULL = Number(
    "STATION_PULL",
    "Pull of new stations",
    "How many times a new station multiplies the odds of being built beside it.",
    3.0,
    minimum=WEAKEST,
    maximum=STRONGEST,
    advanced=True,
).only(given(STATIONS))
STATION_YEARS = Text(
    "STATION_YEARS",
    "Station years",
    "The year in which the stations open: one for all, or one for each layer. By default, from the layers' "
    "names, and otherwise at the start.",
    advanced=True,
).only(given(STATIONS))
PULL_REACH = Number(
    "PULL_REACH",
    "Reach of a pull",
    "The distance at which the stated pull of a new road or station has faded to nothing.",
    1000.0,
    unit="m",
    minimum=1,
    advanced=True,
).only(given(ROAD_PULL, STATIONS))
LEVERS = (
    EXCLUDED_YEARS,
    INCENTIVES,
    INCENTIVE_STRENGTH,
    INCENTIVE_FIELD,
    INCENTIVE_YEARS,
    COMMITTED,
    COMMITTED_YEARS,
    COMMITTED_YEAR_FIELD,
    ROAD_PULL,
    STATIONS,
    STATION_PULL,
    STATION_YEARS,
    PULL_REACH,
)
CHANGES = Output(
    "CHANGES",
    "Changes",
    "raster",
    "What the scenario sets: 1 newly protected, 2 incentive, 3 committed, 4 new road or station.",
).only(SOMETHING_CHANGED)
