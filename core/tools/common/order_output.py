"""The output of the models that build one cell at a time. Standard library only."""

from ...framework.tool import Output

ORDER = Output(
    "ORDER",
    "Order of arrival",
    "raster",
    "0 for urban land at the start, then 1, 2, ... for the result's new cells as they arrived. With several "
    "runs, they are ranked by their mean place in the runs that built them.",
)
