"""The clusters tool."""

from ...framework.parameters import Integer, Number
from ...framework.tool import MEASURE, Output, Returned, Tool
from ..common.measuring import CONNECTIVITY, MAPS, SERIES, TABLE
from ..common.parameters import GRID, REPORT, URBAN_DETAILS

TOOL = Tool(
    "clusters",
    "Urban clusters",
    MEASURE,
    "Find the settlements on a map, their sizes, and how they grow.",
    "Joins urban cells into clusters, and fits Zipf's law to their sizes. Given a series of maps or a simulation's "
    "RESULT, it splits new land into infill, edge expansion and leapfrog, and gives growth rates by size. Over three "
    "maps or more it looks for the percolation threshold. The polygons and the numbers returned are those of the last "
    "map, but the split of growth is over the whole series.",
    "tools.clusters.run:run",
    (
        *MAPS,
        CONNECTIVITY,
        Number(
            "DISTANCE",
            "Joining distance",
            "Cells whose centres are this near are also joined, across open land.",
            unit="m",
            minimum=0,
        ),
        Integer(
            "TAIL_FROM",
            "Fit sizes from",
            "The smallest cluster in the likelihood's Zipf exponent. By default, the size from which the law fits "
            "best.",
            unit="cells",
            minimum=1,
            advanced=True,
        ),
        Number(
            "SMALLEST_POLYGON",
            "Smallest polygon",
            "Smaller clusters are measured, but not written as polygons.",
            unit="km²",
            minimum=0,
            advanced=True,
        ),
        *SERIES,
        *URBAN_DETAILS,
        *GRID,
    ),
    (
        Output("POLYGONS", "Clusters", "vector", "The last map's clusters, with rank, area, outline and new area."),
        Output(
            "GROWTH",
            "Kind of growth",
            "raster",
            "0 open, 1 infill, 2 edge expansion, 3 leapfrog, 4 urban before. Written only where growth is known.",
        ),
        TABLE,
        Output("SIZES", "Sizes", "table", "A CSV of clusters and growth rates in doubling bins.", by_default=False),
        REPORT,
    ),
    (
        Returned("CLUSTER_COUNT", "Clusters"),
        Returned("URBAN_KM2", "Urban area (km²)"),
        Returned("LARGEST_KM2", "Area of the largest cluster (km²)"),
        Returned("MEAN_KM2", "Mean area of the other clusters (km²)"),
        Returned("ZIPF_BINNED", "Zipf exponent from doubling bins"),
        Returned("ZIPF_LIKELIHOOD", "Zipf exponent by maximum likelihood"),
        Returned("ZIPF_ERROR", "Standard error of the exponent by maximum likelihood"),
        Returned("PERCOLATION_THRESHOLD", "Urban share at which mean cluster size peaks"),
        Returned("NEW_KM2", "New urban area (km²)"),
        Returned("INFILL_SHARE", "Share of the new area that is infill"),
        Returned("EDGE_SHARE", "Share of the new area that is edge expansion"),
        Returned("LEAPFROG_SHARE", "Share of the new area that is leapfrog"),
    ),
    "Rybski, García Cantú Ros and Kropp (2013).",
    ("patches", "Zipf", "rank-size", "percolation", "sprawl", "infill", "leapfrog"),
)
