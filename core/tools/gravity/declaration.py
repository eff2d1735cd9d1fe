"""The gravity tool."""

from __future__ import annotations

from ...framework.parameters import Integer, Number
from ...framework.tool import ModelSpec, Output, Returned
from ...models.land_parameters import LAND_EFFECTS
from ..common.default_runs import with_open_runs
from ..common.parameters import simulation_tool

GAMMA = Number(
    "GAMMA",
    "Distance exponent",
    "How fast the pull of urban land falls with distance. Near 2, growth scatters widely; above 4, it keeps "
    "to the urban edge. The paper found 2.5 for Paris.",
    2.5,
    minimum=0,
    maximum=8,
    search=(1, 6),
)
MODEL = ModelSpec(
    "gravity",
    "Gravity",
    "models.gravity.model:Gravity",
    (
        GAMMA,
        *LAND_EFFECTS,
    ),
    bytes_per_cell=68,
    bytes_per_cell_and_worker=40,
)

ITERATIONS = Integer(
    "ITERATIONS",
    "Iterations",
    "How often to apply the paper's rule, instead of stating an amount of growth. One iteration can double a "
    "city. On a blank grid, 11 by default.",
    minimum=1,
    maximum=9999,
)
POTENTIAL = Output(
    "POTENTIAL",
    "Potential",
    "raster",
    "Each open cell's chance of being built in one iteration from the starting map.",
    by_default=False,
)
URBAN_SHARE = Returned("URBAN_SHARE", "The share of the study area that is urban at the end of the mean run")
_TOOL = simulation_tool(
    MODEL,
    "Grow cities by the pull of urban land, which weakens with distance.",
    "In each iteration every open cell may be built, the more likely the more urban land lies near it. One exponent "
    "sets how compact the growth is. Give an amount of growth or a number of iterations. Without an urban layer, a "
    "city grows from one cell on a blank grid, as in the paper. One run shows a pattern; many give probabilities.",
    "Rybski, García Cantú Ros and Kropp (2013), Distance-weighted city growth.",
    ("distance decay", "sprawl", "clusters", "Zipf", "Rybski"),
    job="tools.gravity.run:run",
    parameters=(ITERATIONS,),
    outputs=(POTENTIAL,),
    returns=(URBAN_SHARE,),
    blank_size=630,
)
TOOL = with_open_runs(_TOOL)
