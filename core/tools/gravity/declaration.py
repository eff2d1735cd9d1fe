"""The gravity tool."""

from ...framework.conditions import absent, given, wanted
from ...framework.parameters import Integer, Text
from ...framework.tool import Output, Returned
from ...models.gravity.parameters import ITERATIONS, SPEC
from ..common.declaring import simulation_tool, tucking
from ..common.default_runs import with_open_runs
from ..common.parameters import REPORT, URBAN

POTENTIAL = Output(
    "POTENTIAL",
    "Potential",
    "raster",
    "Each open cell's chance of being built in one iteration from the starting map.",
    by_default=False,
)
SWEEP_GAMMAS = Text(
    "SWEEP_GAMMAS",
    "Exponents to sweep",
    "Distance exponents, like 2, 2.5, 3, 3.5. With each, further runs fill all the land, as in the paper, and their "
    "clusters are measured at every iteration: Zipf's law, the envelope's dimension and the percolation threshold.",
    advanced=True,
)
SWEEP_SIZES = Text(
    "SWEEP_SIZES",
    "Grid sizes to sweep",
    "The sides of blank grids in cells, like 210, 420, 630. By default, only Blank grid size.",
    advanced=True,
).only(given(SWEEP_GAMMAS), absent(URBAN))
SWEEP_RUNS = Integer(
    "SWEEP_RUNS",
    "Runs in the sweep",
    "For each exponent and grid size. Placing the percolation threshold takes several hundred.",
    20,
    minimum=1,
    maximum=2000,
    advanced=True,
).only(given(SWEEP_GAMMAS))
SWEEP = Output(
    "SWEEP",
    "Sweep by iteration",
    "table",
    "A CSV of the urban share, cluster sizes, Zipf exponent and envelope for each grid, exponent and iteration.",
    by_default=False,
).only(given(SWEEP_GAMMAS))
SWEEP_FITS = Output(
    "SWEEP_FITS",
    "Fits to the sweep",
    "table",
    "A CSV of the percolation threshold and the trends of the Zipf exponent and envelope, by grid and exponent.",
    by_default=False,
).only(given(SWEEP_GAMMAS))
URBAN_SHARE = Returned("URBAN_SHARE", "The share of the study area that is urban at the end of the mean run")
_TOOL = simulation_tool(
    SPEC,
    "Grow cities by the pull of urban land, which weakens with distance.",
    "In each iteration every open cell may be built, the more likely the more urban land lies near it. One exponent "
    "sets how compact the growth is. Give an amount of growth or a number of iterations. Without an urban layer, a "
    "city grows from one cell on a blank grid, as in the paper. One run shows a pattern; many give probabilities. "
    "Exponents to sweep adds the paper's statistics of clusters.",
    "Rybski, García Cantú Ros and Kropp (2013), Distance-weighted city growth.",
    ("distance decay", "sprawl", "clusters", "Zipf", "Rybski"),
    job="tools.gravity.run:run",
    parameters=(ITERATIONS, SWEEP_GAMMAS, SWEEP_SIZES, SWEEP_RUNS),
    outputs=(POTENTIAL, SWEEP, SWEEP_FITS),
    returns=(URBAN_SHARE,),
    blank_size=630,
)
TOOL = tucking(with_open_runs(_TOOL), ITERATIONS).where(wanted(SWEEP, SWEEP_FITS, REPORT), SWEEP_GAMMAS)
