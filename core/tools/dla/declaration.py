"""The dla tool."""

from ...framework.conditions import absent, given
from ...framework.parameters import Choice, Layer
from ...models.dla.parameters import CIRCLE, SPEC
from ..common.declaring import simulation_tool
from ..common.default_runs import with_open_runs
from ..common.order_output import ORDER as ORDER
from ..common.parameters import URBAN

SOURCE = Layer(
    "SOURCE",
    "Source of walkers",
    "A raster of weights of 0 or more for where walkers start, such as population. It replaces Release of walkers.",
    advanced=True,
    vector=False,
)
RELEASE = Choice(
    "RELEASE",
    "Release of walkers",
    "Where walkers start on a map. With towns, near urban land, and most where there is most of it. With even, all "
    "over the open land, so that a lone hamlet catches as many as a town. With auto, towns, but even for a model file "
    "or a single urban cell.",
    "auto",
    advanced=True,
    options=("auto", "towns", "even"),
).only(given(URBAN), absent(SOURCE))
_TOOL = simulation_tool(
    SPEC,
    "Grow branching, fractal cities from random walkers that settle where they meet urban land.",
    "Each new cell is a walker that wanders until it touches urban land. Excluded, steep and no-data cells are "
    "barriers, and growth stops when nothing reachable is left. Without an urban layer, a city of 10,000 cells grows "
    "from one seed on a blank grid that is sized to hold it. One run shows a pattern; many give probabilities.",
    "Batty, Longley and Fotheringham (1989), Urban growth and form: scaling, fractal geometry, and diffusion-limited "
    "aggregation.",
    ("DLA", "fractal", "random walk", "dendrite", "Batty"),
    job="tools.dla.run:run",
    parameters=(RELEASE, SOURCE),
    outputs=(ORDER,),
    blank_size=0,
)
TOOL = with_open_runs(_TOOL).where(absent(SOURCE), CIRCLE)
