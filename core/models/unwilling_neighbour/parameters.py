"""The parameters of the unwilling neighbour model. Standard library only."""

from ...framework.parameters import Integer, Number
from ...framework.tool import ModelSpec
from ..land_parameters import LAND_EFFECTS, ROAD_ATTRACTION, SLOPE_RESISTANCE

XI = Number(
    "XI",
    "Repulsion ξ",
    "How much builders shun crowded surroundings, at every scale. Below 0 they seek them.",
    1,
    minimum=-1000,
    maximum=1000,
    search=(-2, 2),
)
EPSILON = Number(
    "EPSILON",
    "Leapfrogging ε",
    "The readiness to build away from existing buildings. At 0.5 the urban edge has no advantage. 0 stands "
    "for the paper's 1e-9, with which growth keeps to the edge.",
    1e-9,
    minimum=0,
    maximum=0.999,
    search=(0.002, 0.5),
)
BETA = Number(
    "BETA",
    "Choosiness β",
    "The inverse temperature. At 0 sites are taken at random; at 4 a city is a porous disc, and at 12 it has "
    "thin branches.",
    4,
    minimum=0,
    maximum=100_000,
)
LEVELS = Integer(
    "LEVELS",
    "Levels",
    "How many squares, of side 3, 9, 27 and so on, make a cell's surroundings. By default, until one is as "
    "wide as the grid.",
    advanced=True,
    minimum=1,
    maximum=12,
)
FIRST_LEVEL = Number(
    "FIRST_LEVEL",
    "First level's weight",
    "Multiplies the effect of the 8 nearest neighbours. 1 treats them like every other level. The paper's "
    "equation as printed is -9, which grows solid blobs and not its figures.",
    1,
    advanced=True,
    minimum=-100,
    maximum=100,
)
PER_USE = (EPSILON, BETA, SLOPE_RESISTANCE, ROAD_ATTRACTION)
"""The parameters to which a land use may give a value of its own."""
SPEC = ModelSpec(
    "unwilling_neighbour",
    "Unwilling neighbour",
    "models.unwilling_neighbour.model:UnwillingNeighbour",
    (
        XI,
        EPSILON,
        # β only multiplies ξ and ln ε, so a search over those two covers it.
        BETA,
        LEVELS,
        FIRST_LEVEL,
        *LAND_EFFECTS,
    ),
    bytes_per_cell=64,
    bytes_per_cell_and_worker=28,
)
