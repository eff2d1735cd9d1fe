"""The inputs and outputs that the tools which measure urban maps have in common."""

from dataclasses import replace

from ...framework.parameters import Choice, Integer, Layer
from ...framework.tool import Output, Tool
from .circumstances import SEVERAL_MAPS, TIMES_KNOWN, URBAN_MAP
from .parameters import URBAN_BAND, URBAN_DATES, URBAN_DETAILS, URBAN_VALUES, YEARS

ARRIVAL = Layer(
    "ARRIVAL",
    "Year or order built",
    "For one urban map, a raster of when each cell was built, such as a simulation's YEAR or ORDER. Urban cells "
    "that it gives no time stood at the start.",
    vector=False,
)
MAPS = (
    replace(
        URBAN_DATES,
        label="Urban land",
        help="One map or several: rasters, polygons, a layer of the year built, or a simulation's RESULT.",
    ),
    URBAN_VALUES,
    replace(YEARS, help=f"{YEARS.help} Maps need not be dated."),
    ARRIVAL,
)
COMPARE = Choice(
    "COMPARE",
    "Compare as",
    "A series is one place through time, by year or else in the order given. Separate maps, such as scenarios or "
    "cities, each keep their own grid. With auto, maps that each have a year of their own are a series.",
    "auto",
    options=("auto", "series", "separate"),
    advanced=True,
).only(SEVERAL_MAPS)
PERIODS = Integer(
    "PERIODS",
    "Periods",
    "How many periods of equal growth to cut the year or order built into.",
    10,
    minimum=1,
    maximum=200,
    advanced=True,
).only(TIMES_KNOWN)
SERIES = (COMPARE, PERIODS)
TABLE = Output(
    "TABLE", "Table", "table", "A CSV with a row for each map and measure, and each fit's error, R² and range."
)
CONNECTIVITY = Choice(
    "CONNECTIVITY",
    "Connectivity",
    "With 4, cells that share a side are joined. With 8, so are cells that share a corner.",
    "4",
    options=("4", "8"),
)


def measuring(tool: Tool) -> Tool:
    """The tool, for which a simulation's YEAR or ORDER is read as it is."""
    return tool.where(URBAN_MAP, *MAPS[1:], *(detail for detail in URBAN_DETAILS if detail is not URBAN_BAND))
