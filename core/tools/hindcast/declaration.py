"""The hindcast tool."""

from dataclasses import replace

from ...framework.parameters import Switch
from ...framework.tool import FINDINGS, FIT, Output, Returned, Tool
from ...models.prior.parameters import PRIOR
from ..common.circumstances import SUITABILITY_USED
from ..common.learning import HISTORY, LEARNING_LAYERS
from ..common.parameters import COMPUTING, CONFIRMED, DEM, GRID, LAND, REPORT, RUNS, URBAN_DETAILS, WORKERS
from ..common.scenario_parameters import EXCLUDED_YEARS
from ..common.skill import SKILL
from ..forecast.declaration import BY_PATTERN, GRAVITY_FITTED, MODELS, SIMULATIONS
from ..forecast.declaration import TOOL as FORECAST

OBSERVED_AMOUNT = Switch(
    "OBSERVED_AMOUNT",
    "Use the observed amount of growth",
    "Tell the models how many cells were built, to test location alone. By default they get the earlier trend.",
)
TABLE = Output("TABLE", "Ranking", "table", "A CSV with a row for each model and naive rule, best first.")
OUTPUT_FOLDER = Output(
    "OUTPUT_FOLDER", "Predicted maps", "folder", "Each model's probability and result.", by_default=False
)
BEST_MODEL = Returned("BEST_MODEL", "The model with the highest figure of merit", text=True)
FIGURE_OF_MERIT = Returned("FIGURE_OF_MERIT", "Its figure of merit")
NAIVE_FIGURE_OF_MERIT = Returned("NAIVE_FIGURE_OF_MERIT", "Figure of merit of the best naive rule")
OBSERVED_CELLS = Returned("OBSERVED_CELLS", "New urban cells in the held-back map")
BUILT_CELLS = Returned("BUILT_CELLS", "New urban cells that each model was asked for")
TOOL = Tool(
    "hindcast",
    "Hindcast: test models on the past",
    FIT,
    "Hold back the last map, and see which model would have predicted it.",
    "Needs urban maps of three or more dates. Each model is calibrated on all but the last, and predicts that. They "
    "are ranked beside naive rules on skill, with how well they match the form of the growth and the time they took.",
    "tools.hindcast.run:run",
    (
        *HISTORY,
        replace(
            MODELS,
            help="Which models to test. forecast is that tool's default model, and prior is what other cities teach.",
            default=(FORECAST.name, PRIOR.name, *SIMULATIONS[:3]),
            options=(FORECAST.name, *MODELS.options),
            advanced=False,
        ),
        OBSERVED_AMOUNT,
        *LAND,
        EXCLUDED_YEARS,
        *LEARNING_LAYERS,
        replace(RUNS, advanced=True),
        *URBAN_DETAILS,
        *GRID,
        CONFIRMED,
        *COMPUTING,
    ),
    (
        TABLE,
        OUTPUT_FOLDER,
        REPORT,
    ),
    (
        BEST_MODEL,
        FIGURE_OF_MERIT,
        NAIVE_FIGURE_OF_MERIT,
        OBSERVED_CELLS,
        BUILT_CELLS,
        *SKILL,
        FINDINGS,
    ),
    tags=("validate", "backtest", "compare models", "skill", "out of sample"),
)
TOOL = (
    TOOL.where(MODELS.other_than(FORECAST.name, *BY_PATTERN), RUNS)
    .where(SUITABILITY_USED, *LEARNING_LAYERS)
    .or_where(SUITABILITY_USED, DEM)
    .or_where(GRAVITY_FITTED, WORKERS)
)
