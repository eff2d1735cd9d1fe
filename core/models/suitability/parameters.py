"""The suitability model's declaration. It has no parameters, as it learns all that it needs."""

from ...framework.tool import Fitting, ModelSpec

SPEC = ModelSpec(
    "suitability",
    "Suitability",
    "models.suitability.model:Suitability",
    (),
    bytes_per_cell=260,
    fitting=Fitting.LEARNING,
    member="forecasting.ranking_members:SuitabilityMember",
)
