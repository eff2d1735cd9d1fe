"""The unwilling_neighbour tool."""

from dataclasses import replace

from ...framework.conditions import Circumstance, absent, given
from ...framework.parameters import Field, File, Layer, Switch
from ...framework.tool import Output
from ...models.land_parameters import ROAD_ATTRACTION, ROAD_REACH
from ...models.unwilling_neighbour.parameters import BETA, LEVELS, PER_USE, SPEC, XI
from ..common.circumstances import vector_in
from ..common.declaring import simulation_tool, tucking
from ..common.open_defaults import with_open_default
from ..common.order_output import ORDER
from ..common.parameters import PARAMETERS, TABLES

XI_ON_MAPS = -0.2
"""The paper's repulsion sends nearly all growth to the loneliest hamlets of a real map."""
EXAMPLE = Switch(
    "EXAMPLE", "Worked example", "Use built-in tables of housing, commerce, centre, industry and highways."
)
CLASSES = File(
    "CLASSES",
    "Land uses",
    "A table with the columns use and one of demand (a relative rate), new_cells or new_area_km2; 0 makes a "
    "use static. Optional: values (in the land-use map), layer (urban or roads), built (yes or no), and the "
    "use's own beta, epsilon, slope_resistance and road_attraction.",
    filter=TABLES,
)
INTERACTIONS = File(
    "INTERACTIONS",
    "Interactions",
    "A table with the columns use, neighbour, level (like 2, 2 to 4, or all) and xi: above 0 the use shuns "
    "that neighbour, and below 0 seeks it. Level 1 is a square of 3 cells, and each next is 3 times as wide.",
    filter=TABLES,
)
START_USES = Layer(
    "START_USES",
    "Land-use map",
    "A raster or vector layer of the uses at the start. It can stand in for Urban land.",
    classes=True,
)
USE_FIELD = Field(
    "USE_FIELD", "Use field", "For a vector land-use map, the uses' names or values.", parent="START_USES"
).only(given(START_USES), vector_in(START_USES.name))
NO_SEED = Switch(
    "NO_SEED",
    "Start without a seed",
    "Start with no urban land, so that the model chooses the first site. On a blank grid it may be anywhere. On a map, "
    "the urban land is cleared first, and slope, roads and excluded land guide the choice.",
    advanced=True,
).only(absent(START_USES))
LAND_USE = Output(
    "LAND_USE",
    "Land use",
    "raster",
    "The use of each old and new cell, numbered by its row in Land uses; 0 is open. It can be the Land-use "
    "map of a later run.",
)
USE_STATISTICS = Output(
    "USE_STATISTICS", "Growth by use", "table", "A CSV of each use's new cells and area by year.", False
)
EXAMPLE_FOLDER = Output(
    "EXAMPLE_FOLDER", "Example tables", "folder", "Copies of the worked example's tables, to edit.", False
)
HIGHWAYS = Circumstance("on a blank grid where a use is made of roads", "Add such a use")
ALL_LEVELS = Circumstance("when a row of the interactions has the level all", "Add such a row")
ROADS_ATTRACT = Circumstance("when the land uses themselves bring roads or are drawn to them", "Edit the land uses")
LEFT_TO_THE_TOOL = {
    parameter: Circumstance(f"when a growing use has no {parameter.name.lower()} of its own", "Edit the land uses")
    for parameter in PER_USE
}
TOOL = simulation_tool(
    SPEC,
    "Grow a city whose builders want to be beside it, but not crowded; with one land use or many.",
    "Cells are built one at a time. Builders prefer the urban edge, and weigh how crowded a site is at every scale "
    "from its neighbours to the whole map, which grows a branching city. With a table of land uses, each use has its "
    "own demand and is drawn to or repelled by each other, highways and water included. Tick Worked example to see "
    "that with housing, commerce, centre and industry.",
    'Andersson, Lindgren, Rasmussen and White (2002), Urban growth simulation from "first principles".',
    ("land use", "Markov random field", "fractal", "housing", "industry", "sprawl"),
    job="tools.unwilling_neighbour.run:run",
    parameters=(EXAMPLE, CLASSES, INTERACTIONS, START_USES, USE_FIELD, NO_SEED),
    outputs=(LAND_USE, replace(ORDER, by_default=False), USE_STATISTICS, EXAMPLE_FOLDER),
    blank_size=315,
    places=(START_USES,),
)
TOOL = (
    TOOL.where(absent(INTERACTIONS, EXAMPLE), XI)
    .where(absent(INTERACTIONS, EXAMPLE) | ALL_LEVELS, LEVELS)
    .or_where(HIGHWAYS, ROAD_ATTRACTION)
    .or_where(ROADS_ATTRACT, ROAD_REACH)
)
for _parameter, _finding in LEFT_TO_THE_TOOL.items():
    TOOL = TOOL.where(_finding, _parameter)
TOOL = with_open_default(
    TOOL, XI, f"By default {XI_ON_MAPS} on a map, and the paper's {XI.default} from a single cell."
)
TOOL = tucking(TOOL, BETA, CLASSES, INTERACTIONS, START_USES, USE_FIELD, PARAMETERS)
