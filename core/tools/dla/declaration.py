"""The dla tool."""

from __future__ import annotations

from ...framework.parameters import Layer, Number, Switch
from ...framework.tool import ModelSpec, Output
from ...models.land_parameters import LAND_EFFECTS
from ..common.default_runs import with_open_runs
from ..common.parameters import simulation_tool

STICKING = Number(
    "STICKING",
    "Sticking probability",
    "The chance that a walker settles each time it stands beside urban land. At 1, as in the paper, growth "
    "is thin branches; lower values make it denser.",
    1,
    minimum=0.001,
    maximum=1,
    search=(0.05, 1),
)
CIRCLE = Switch(
    "CIRCLE",
    "Release on a circle",
    "When growth starts from one cell, release walkers on a circle round it, as in the paper, until that "
    "meets a barrier or the edge. Otherwise they start all over the open land.",
    True,
    advanced=True,
)
MODEL = ModelSpec(
    "dla",
    "Diffusion-limited aggregation",
    "models.dla.model:Dla",
    (
        STICKING,
        CIRCLE,
        *LAND_EFFECTS,
    ),
    bytes_per_cell=32,
    bytes_per_cell_and_worker=12,
)

SOURCE = Layer(
    "SOURCE",
    "Source of walkers",
    "A raster of weights of 0 or more for where walkers start, such as population. By default they start "
    "evenly over the open land.",
    advanced=True,
    vector=False,
)
ORDER = Output(
    "ORDER",
    "Order of arrival",
    "raster",
    "0 for urban land at the start, then 1, 2, ... for the result's new cells as they arrived. With several "
    "runs, they are ranked by their mean place in the runs that built them.",
)
_TOOL = simulation_tool(
    MODEL,
    "Grow branching, fractal cities from random walkers that settle where they meet urban land.",
    "Each new cell is a walker that wanders until it touches urban land. Excluded, steep and no-data cells are "
    "barriers, and growth stops when nothing reachable is left. Without an urban layer, a city of 10,000 cells grows "
    "from one seed on a blank grid that is sized to hold it. One run shows a pattern; many give probabilities.",
    "Batty, Longley and Fotheringham (1989), Urban growth and form: scaling, fractal geometry, and diffusion-limited "
    "aggregation.",
    ("DLA", "fractal", "random walk", "dendrite", "Batty"),
    job="tools.dla.run:run",
    parameters=(SOURCE,),
    outputs=(ORDER,),
    blank_size=0,
)
TOOL = with_open_runs(_TOOL)
