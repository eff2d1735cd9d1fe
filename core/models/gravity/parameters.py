"""The parameters of distance-weighted growth. Standard library only."""

from ...framework.parameters import Integer, Number
from ...framework.tool import Fitting, ModelSpec
from ..land_parameters import LAND_EFFECTS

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
SPEC = ModelSpec(
    "gravity",
    "Gravity",
    "models.gravity.model:Gravity",
    (GAMMA, *LAND_EFFECTS),
    bytes_per_cell=68,
    bytes_per_cell_and_worker=40,
    fitting=Fitting.LIKELIHOOD,
    member="forecasting.ranking_members:GravityMember",
)

ITERATIONS = Integer(
    "ITERATIONS",
    "Iterations",
    "How often to apply the paper's rule, instead of stating an amount of growth. One iteration can double a "
    "city. On a blank grid, 11 by default.",
    minimum=1,
    maximum=9999,
)
