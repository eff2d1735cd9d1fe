"""The gravity tool."""

from ...framework.tool import Output, Returned
from ...models.gravity.parameters import ITERATIONS, SPEC
from ..common.default_runs import with_open_runs
from ..common.parameters import simulation_tool, tucking

POTENTIAL = Output(
    "POTENTIAL",
    "Potential",
    "raster",
    "Each open cell's chance of being built in one iteration from the starting map.",
    by_default=False,
)
URBAN_SHARE = Returned("URBAN_SHARE", "The share of the study area that is urban at the end of the mean run")
_TOOL = simulation_tool(
    SPEC,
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
TOOL = tucking(with_open_runs(_TOOL), ITERATIONS)
