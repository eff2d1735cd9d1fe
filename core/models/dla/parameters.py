"""The parameters of diffusion-limited aggregation. Standard library only."""

from ...framework.conditions import Circumstance
from ...framework.parameters import Number, Switch
from ...framework.tool import ModelSpec
from ..land_parameters import LAND_EFFECTS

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
ONE_SEED = Circumstance("when growth starts from one urban cell", "Start from a blank grid")
CIRCLE = Switch(
    "CIRCLE",
    "Release on a circle",
    "When growth starts from one cell, release walkers on a circle round it, as in the paper, until that "
    "meets a barrier or the edge. Otherwise they start all over the open land.",
    True,
    advanced=True,
).only(ONE_SEED)
SPEC = ModelSpec(
    "dla",
    "Diffusion-limited aggregation",
    "models.dla.model:Dla",
    (STICKING, CIRCLE, *LAND_EFFECTS),
    bytes_per_cell=32,
    bytes_per_cell_and_worker=12,
)
