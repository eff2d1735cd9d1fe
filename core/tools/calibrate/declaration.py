"""The calibrate tool."""

from dataclasses import replace

from ...framework.conditions import Circumstance, absent
from ...framework.parameters import Choice, Integer, Text
from ...framework.tool import FIT, Output, Returned, Tool
from ..common.circumstances import vector_in
from ..common.declaring import advanced
from ..common.learning import LEARNING_LAYERS
from ..common.parameters import (
    AREA,
    COMPUTING,
    CONFIRMED,
    DEM,
    GRID,
    LAND,
    REPORT,
    RUNS,
    SCHEDULER,
    SLOPE,
    URBAN_DATES,
    URBAN_DETAILS,
    URBAN_VALUES,
    WORKERS,
    YEARS,
)
from ..common.scenario_parameters import EXCLUDED_YEARS
from ..heights.inputs import HEIGHT_DETAILS, HEIGHTS

MODEL = Choice(
    "MODEL",
    "Model",
    "Which model to fit.",
    "sleuth",
    options=("sleuth", "gravity", "dla", "unwilling_neighbour", "heights", "suitability"),
)
OBJECTIVE = Choice(
    "OBJECTIVE",
    "Objective",
    "What counts as a good fit. The default sees the amount, the form and the place of growth. SLEUTH's osm "
    "and product need four maps, and barely see the amount; fractional is SLEUTH-3r's.",
    "balanced",
    advanced=True,
    options=("balanced", "figure_of_merit", "lee_sallee", "fractional", "osm", "product"),
)
SEARCHED = Circumstance("when a parameter of the model is left to search", "Give one a range in Settings")
SEARCH = Choice(
    "SEARCH",
    "Search",
    "For SLEUTH, the classic coarse, fine and final grids take about six to thirteen times the trials of evolution.",
    "evolutionary",
    advanced=True,
    options=("evolutionary", "grid"),
).only(SEARCHED)
SETTINGS = Text(
    "SETTINGS",
    "Settings",
    "Holds parameters of the model or changes their ranges, like CRITICAL_SLOPE=15; SELF_MODIFICATION=on; "
    "SPREAD=10..40.",
    advanced=True,
)
EVALUATIONS = Integer(
    "EVALUATIONS",
    "Most trials",
    "The length of the evolutionary search. By default 210 for each parameter of SLEUTH and 40 for others, and three "
    "times that with osm or product.",
    minimum=10,
    advanced=True,
).only(SEARCH.among("evolutionary"), SEARCHED)
CHECKPOINT = Text(
    "CHECKPOINT",
    "Checkpoint file",
    "Where to keep finished trials, for resuming. By default beside the model file, until that is written.",
    advanced=True,
)
OUTPUT = Output(
    "OUTPUT",
    "Model file to write",
    "model",
    "The fitted parameters, which the model's tool takes as PARAMETERS. Name it to keep it.",
)
TRIALS = Output("TRIALS", "Trials", "table", "A CSV of every trial's parameters and scores.", by_default=False)
SCORE = Returned("SCORE", "The objective, on fresh runs")
FIGURE_OF_MERIT = Returned("FIGURE_OF_MERIT", "Figure of merit of a single run, on the maps that were fitted")
TRIAL_COUNT = Returned("TRIAL_COUNT", "Trials that the search made")
FITTED = Returned("FITTED", "The fitted parameters", text=True)
TOOL = Tool(
    "calibrate",
    "Calibrate a model",
    FIT,
    "Fit a model's parameters to urban maps of two or more dates.",
    "Grows the first map towards the later ones with many sets of parameters, scores the best again on fresh runs, and "
    "writes the winner as a model file for the simulate tools. A run that is cancelled or killed resumes when it is "
    "started again with the same settings and model file.",
    "tools.calibrate.run:run",
    (
        replace(URBAN_DATES, required=False, help=f"{URBAN_DATES.help} Every model but heights needs it."),
        YEARS,
        URBAN_VALUES,
        MODEL,
        *LAND,
        EXCLUDED_YEARS,
        OBJECTIVE,
        SEARCH,
        SETTINGS,
        replace(
            RUNS, label="Runs per trial", help="How many runs score each set of parameters.", default=4, advanced=True
        ),
        EVALUATIONS,
        CHECKPOINT,
        *LEARNING_LAYERS,
        *advanced(
            replace(HEIGHTS, help=f"For the model heights, instead of urban maps. {HEIGHTS.help}"), *HEIGHT_DETAILS
        ),
        *URBAN_DETAILS,
        *GRID,
        CONFIRMED,
        *COMPUTING,
    ),
    (
        OUTPUT,
        TRIALS,
        REPORT,
    ),
    (
        SCORE,
        FIGURE_OF_MERIT,
        TRIAL_COUNT,
        FITTED,
    ),
    "Dietzel and Clarke (2007), Toward optimal calibration of the SLEUTH land use change model. Storn and Price "
    "(1997), Differential evolution.",
    ("fit", "optimise", "coefficients", "sweep", "osm"),
)
_ON_MAPS, _TERRAIN = MODEL.other_than("heights"), (DEM, SLOPE)
TOOL = (
    TOOL.or_where(MODEL.among("suitability"), DEM)
    .or_where(MODEL.among("gravity"), WORKERS)
    .where(MODEL.other_than("suitability"), OBJECTIVE, SEARCH, SETTINGS, RUNS, EVALUATIONS, CHECKPOINT)
    .where(MODEL.other_than("suitability"), WORKERS, SCHEDULER)
    .where(_ON_MAPS, URBAN_DATES, YEARS, URBAN_VALUES, *URBAN_DETAILS, OBJECTIVE)
    .where(_ON_MAPS, EXCLUDED_YEARS, *(parameter for parameter in LAND if parameter not in _TERRAIN))
    .where(MODEL.among("suitability"), *LEARNING_LAYERS)
    .where(MODEL.among("heights"), HEIGHTS)
    # Footprints without a study area borrow the terrain's grid.
    .where(_ON_MAPS | vector_in(HEIGHTS.name), *_TERRAIN)
    .where(_ON_MAPS | absent(AREA), *_TERRAIN)
)
