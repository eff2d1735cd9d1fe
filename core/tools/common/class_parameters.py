"""The inputs and numbers of the tools that work with all classes of land cover."""

from ...framework.parameters import File
from ...framework.tool import Returned
from .parameters import TABLES

CLASSES = File(
    "CLASSES",
    "Classes",
    "A table that names, colours and merges classes, with the columns value, name and colour. Values with one name "
    "become one class, and those called No data are left out.",
    filter=TABLES,
)
CARBON = File(
    "CARBON",
    "Carbon",
    "A table of carbon by class as InVEST takes it: lucode, c_above, c_below, c_soil and c_dead, in tonnes a hectare.",
    filter=TABLES,
    advanced=True,
)
KAPPA = Returned("KAPPA", "Kappa")
KAPPA_NO_CHANGE = Returned("KAPPA_NO_CHANGE", "Kappa of a map that does not change at all")
