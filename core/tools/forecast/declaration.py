"""The forecast tool."""

from dataclasses import replace

from ...framework.conditions import Circumstance, absent, given, wanted
from ...framework.parameters import Choice
from ...framework.tool import START, Output, Returned, Tool
from ...models.prior.parameters import OWN_HISTORY, PATTERN_SPECS
from ..common.circumstances import SUITABILITY_USED
from ..common.declaring import tucking
from ..common.learning import FUTURE as FROM_HISTORY
from ..common.learning import LEARNING_LAYERS
from ..common.parameters import (
    AMOUNT,
    AREA,
    CELL_SIZE,
    COMPUTING,
    CONFIRMED,
    CRS,
    DEM,
    DEMAND_TOTALS,
    DEMAND_UNIT,
    END_YEAR,
    EXCLUDED,
    EXCLUDED_FIELD,
    EXCLUDED_LINES,
    EXCLUDED_VALUES,
    GROWTH,
    LAND_PER_HEAD,
    MAPS,
    PARAMETERS,
    REPORT,
    ROAD_FIELD,
    ROAD_VALUES,
    ROAD_WEIGHT_FIELD,
    ROAD_YEAR_FIELD,
    ROAD_YEARS,
    ROADS,
    RUNS,
    SEED,
    SLOPE,
    STATISTICS,
    TABLE_PART,
    URBAN,
    URBAN_DETAILS,
    WORKERS,
)
from ..common.people_parameters import (
    NEW_HOMES,
    NEW_PEOPLE,
    NOT_ZONED,
    PEOPLE,
    PEOPLE_LAYERS,
    PEOPLE_SETTINGS,
    SHORT_PEOPLE,
)
from ..common.scenario_parameters import BASELINE, CHANGES, COMMITTED, INCENTIVE_STRENGTH, LEVERS, NAME, ROAD_PULL
from ..common.skill import SKILL

BY_PATTERN = tuple(PATTERN_SPECS)
SIMULATIONS = ("suitability", "gravity", "sleuth", "dla", "unwilling_neighbour")
MODELS = Choice(
    "MODELS",
    "Models",
    "Which models to test and use. The default adapts what other cities teach to your own history. Several are "
    "weighted by how they did in the test, and a simulation adds much time.",
    (OWN_HISTORY.name,),
    advanced=True,
    many=True,
    options=(*SIMULATIONS, *BY_PATTERN),
)
_HELP = {
    "PROBABILITY": "Each open cell's chance of being built by the end year. They add up to the amount of growth.",
    "RESULT": "0 open, 1 urban at the start, 2 new. The new cells are the likeliest, as many as the demand. A real "
    "city will be more ragged.",
    "YEAR": "When the result's new cells are built: the likeliest first, but not before a road that serves them.",
}

FUTURE = Output(
    "FUTURE",
    "One possible future",
    "raster",
    "A city drawn by the chances, with the form of its past growth, and coded as the result is. Another seed gives "
    "another. It is no prediction.",
    by_default=False,
)
FUTURE_YEAR = Output(
    "FUTURE_YEAR", "Year built in that future", "raster", "When its new cells are built.", by_default=False
)
OUTPUT = Output("OUTPUT", "Model file to write", "model", "The fitted model and the whole study, for scenarios.")
LOW_KM2 = Returned("LOW_KM2", "The low end of the amount's 80% interval (km²)")
HIGH_KM2 = Returned("HIGH_KM2", "The high end of the amount's 80% interval (km²)")
FIGURE_OF_MERIT = Returned("FIGURE_OF_MERIT", "Figure of merit out of sample")
NAIVE_FIGURE_OF_MERIT = Returned("NAIVE_FIGURE_OF_MERIT", "Figure of merit of the best naive rule")
BRIER = Returned("BRIER", "Brier score in the test")
STATEMENT = Returned("STATEMENT", "The statement of skill, as the report words it", text=True)
PAST_KM2 = Returned("PAST_KM2", "Urban area at each date, as year:km² pairs", text=True)
TO_YEAR = Returned("TO_YEAR", "The year in which the forecast ends")
TEST_YEARS = Returned("TEST_YEARS", "The years that the test spanned")
DOUBTED_TEST = Returned("DOUBTED_TEST", "1 if noise or simulated maps leave the test without meaning, or else 0")
ROAD_ODDS = Returned("ROAD_ODDS", "How many times an added road with no stated pull multiplies the odds on it")
ROAD_ODDS_FROM = Returned("ROAD_ODDS_FROM", "Whether that is learned from the maps, or assumed", text=True)
FOR_A_BRIEF = (PAST_KM2, TO_YEAR, TEST_YEARS, DOUBTED_TEST, ROAD_ODDS, ROAD_ODDS_FROM)
HISTORY_GIVEN = Circumstance("with urban maps of two or more dates", "Add an earlier map")
GRAVITY_FITTED = Circumstance("when gravity is fitted, which is done on this machine", "Add that model")
TABLE_IN_STUDY = Circumstance("when the amount comes from a demand table", "Give one")
LAND_ADDED = (
    *(ROADS, ROAD_FIELD, ROAD_VALUES, ROAD_YEARS, ROAD_WEIGHT_FIELD, ROAD_YEAR_FIELD),
    *(EXCLUDED, EXCLUDED_VALUES, EXCLUDED_FIELD, EXCLUDED_LINES),
    *LEVERS,
    CONFIRMED,
)
ADDED = (*LAND_ADDED, *PEOPLE_LAYERS)
"""What a run adds to its baseline. The layers of each run keep that run's options."""
REPLACED = (END_YEAR, *AMOUNT, *PEOPLE_SETTINGS, RUNS, SEED)
"""What a run sets in place of its baseline's value."""
TOOL = Tool(
    "forecast",
    "Forecast urban growth",
    START,
    "From maps of a few dates to where the city will be, and how far to trust that.",
    "Give urban maps of a few dates and an end year. What other cities teach is adapted to your own history and tested "
    "on it, and the report says plainly whether that beat simple rules of thumb. One map and an amount of growth will "
    "do, but cannot be tested. To try a green belt, a new road or a growth area, run it again with only that layer, a "
    "name, and the model file as Baseline. With a population, or a demand in people or homes, it counts those too.",
    "tools.forecast.run:run",
    (
        *(replace(p, required=False) if p.name == URBAN.name else p for p in FROM_HISTORY),
        AREA,
        NAME,
        BASELINE,
        *LEVERS,
        *PEOPLE_LAYERS,
        *PEOPLE_SETTINGS,
        replace(
            PARAMETERS,
            help="An earlier forecast's, to use its fitted models on the layers given here. For a scenario, use "
            "Baseline.",
            advanced=True,
        ),
        MODELS,
        replace(
            RUNS,
            help="How many possible futures to draw for the statistics. The report alone draws ten at most.",
            advanced=True,
        ),
        *URBAN_DETAILS,
        CELL_SIZE,
        CRS,
        CONFIRMED,
        *COMPUTING,
    ),
    (
        *(replace(output, help=_HELP.get(output.name, output.help)) for output in MAPS),
        FUTURE,
        FUTURE_YEAR,
        CHANGES,
        PEOPLE,
        OUTPUT,
        REPORT,
    ),
    (
        *GROWTH,
        LOW_KM2,
        HIGH_KM2,
        NEW_PEOPLE,
        NEW_HOMES,
        SHORT_PEOPLE,
        FIGURE_OF_MERIT,
        NAIVE_FIGURE_OF_MERIT,
        BRIER,
        *SKILL,
        STATEMENT,
        *FOR_A_BRIEF,
    ),
    tags=("predict", "projection", "future", "scenario", "sprawl", "ensemble"),
)
TOOL = (
    TOOL.where(absent(PARAMETERS), MODELS)
    .where(HISTORY_GIVEN, MODELS)
    .where(wanted(STATISTICS, REPORT), RUNS)
    .where(SUITABILITY_USED, *LEARNING_LAYERS)
    .where(absent(SLOPE) | SUITABILITY_USED, DEM)
    .or_where(GRAVITY_FITTED, WORKERS)
    .or_where(given(BASELINE), LAND_PER_HEAD, DEMAND_UNIT, DEMAND_TOTALS, *TABLE_PART)
    .where(TABLE_IN_STUDY, LAND_PER_HEAD, DEMAND_UNIT, DEMAND_TOTALS, *TABLE_PART)
    .where(NOT_ZONED, LAND_PER_HEAD)
)
TOOL = tucking(TOOL, INCENTIVE_STRENGTH, COMMITTED, ROAD_PULL)
_FREE = {parameter.name for parameter in (NAME, BASELINE, *ADDED, *REPLACED, *COMPUTING)}
FIXED = tuple(parameter for parameter in TOOL.parameters if parameter.name not in _FREE)
"""What the models were fitted to, and so a run with a baseline cannot change."""
TOOL = TOOL.where(absent(BASELINE), *FIXED)
