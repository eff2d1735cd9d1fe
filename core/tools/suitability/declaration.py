"""The suitability tool."""

from dataclasses import replace

from ...framework.tool import SIMULATE, Output, Returned, Tool
from ...models.suitability.parameters import SPEC
from ..common.declaring import tucking
from ..common.learning import FUTURE
from ..common.parameters import COMPUTING, CONFIRMED, GRID, GROWTH, MAPS, PARAMETERS, REPORT, RUNS, URBAN_DETAILS

SUITABILITY = Output(
    "SUITABILITY", "Suitability", "raster", "The share of the open land that is no more suitable, 0 to 1."
)
IMPORTANCE = Output(
    "IMPORTANCE", "Importance of the drivers", "table", "A CSV of how much each mattered.", by_default=False
)
OUTPUT = Output("OUTPUT", "Model file to write", "model", "What was learned, as data.", by_default=False)
TOP_DRIVER = Returned("TOP_DRIVER", "The driver that mattered most", text=True)
TOOL = Tool(
    SPEC.name,
    "Learned suitability",
    SIMULATE,
    "Learn where growth happened, and build where the same holds now.",
    "Learns from two or more dated maps how growth went with urban density, distance to urban land and roads, recent "
    "growth, slope, land cover and any drivers that you add. It then builds the demand in patches of the sizes that "
    "were observed, and reports which drivers mattered.",
    "tools.suitability.run:run",
    (
        *FUTURE,
        replace(PARAMETERS, help="What an earlier run learned. With it, nothing is learned again."),
        RUNS,
        *URBAN_DETAILS,
        *GRID,
        CONFIRMED,
        *COMPUTING,
    ),
    (
        *MAPS,
        SUITABILITY,
        IMPORTANCE,
        OUTPUT,
        REPORT,
    ),
    (*GROWTH, TOP_DRIVER),
    tags=("simulate", "machine learning", "logistic regression", "gradient boosting", "patches", "drivers"),
    model=SPEC,
)
TOOL = tucking(TOOL, PARAMETERS, RUNS)
