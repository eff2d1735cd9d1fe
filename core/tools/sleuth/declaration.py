"""The sleuth tool."""

from ...framework.conditions import wanted
from ...framework.parameters import Layer, Text
from ...framework.tool import Output
from ...models.sleuth.parameters import SPEC
from ..common.declaring import advanced, simulation_tool
from ..common.parameters import REPORT, STATISTICS

COVER_BEFORE = Layer(
    "COVER_BEFORE",
    "Earlier land cover",
    "To simulate land cover too, a raster of classes from before the start. The change since then gives the "
    "chance of each transition.",
    vector=False,
    classes=True,
)
COVER_START = Layer(
    "COVER_START",
    "Land cover at the start",
    "A raster of the same classes in the start year. Land cover follows urban growth, and never affects it.",
    vector=False,
    classes=True,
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

GROWTH_TYPE = Output(
    "GROWTH_TYPE",
    "Growth type",
    "raster",
    "Which type most often built each new cell: 1 spontaneous, 2 new centre, 3 edge, 4 road.",
    by_default=False,
)
LAND_COVER = Output(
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
    SPEC,
    "Grow a city year by year with the SLEUTH cellular automaton.",
    "Each year builds at random, round new centres, along the urban edge and along roads, held back by slope and "
    "excluded land. Five coefficients set the pace. The defaults suit SLEUTH's sample city: fit your own with "
    "Calibrate, or state the amount of growth under Advanced. With two land-cover maps, also under Advanced, the "
    "Deltatron model changes the other classes as the city grows.",
    "Clarke, Hoppen and Gaydos (1997), A self-modifying cellular automaton model of historical urbanization in the "
    "San Francisco Bay area.",
    ("cellular automaton", "sprawl", "land use", "land cover", "deltatron", "prediction"),
    job="tools.sleuth.run:run",
    parameters=advanced(COVER_BEFORE, COVER_START, URBAN_CLASSES, FIXED_CLASSES),
    outputs=(GROWTH_TYPE, LAND_COVER, UNCERTAINTY),
).where(wanted(LAND_COVER, UNCERTAINTY, STATISTICS, REPORT), COVER_BEFORE, COVER_START, URBAN_CLASSES, FIXED_CLASSES)
