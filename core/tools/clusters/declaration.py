"""The clusters tool."""

from ...framework.conditions import Circumstance, wanted
from ...framework.parameters import Integer, Number
from ...framework.tool import MEASURE, Output, Returned, Tool
from ..common.declaring import tucking
from ..common.measuring import ARRIVAL, CONNECTIVITY, MAPS, SERIES, TABLE, measuring
from ..common.parameters import GRID, REPORT, URBAN_DETAILS

DISTANCE = Number(
    "DISTANCE",
    "Joining distance",
    "Cells whose centres are this near are also joined, across open land.",
    unit="m",
    minimum=0,
)
TAIL_FROM = Integer(
    "TAIL_FROM",
    "Fit sizes from",
    "The smallest cluster in the likelihood's Zipf exponent. By default, the size from which the law fits best.",
    unit="cells",
    minimum=1,
    advanced=True,
)
SMALLEST_POLYGON = Number(
    "SMALLEST_POLYGON",
    "Smallest polygon",
    "Smaller clusters are measured, but not written as polygons.",
    unit="km²",
    minimum=0,
    advanced=True,
)
POLYGONS = Output("POLYGONS", "Clusters", "vector", "The last map's clusters, with rank, area, outline and new area.")
GROWTH_KNOWN = Circumstance(
    "from a series of maps, the year or order built, or a simulation's RESULT", "Give one of those"
)
GROWTH = Output(
    "GROWTH",
    "Kind of growth",
    "raster",
    "0 open, 1 infill, 2 edge expansion, 3 leapfrog, 4 urban before. Written only where growth is known.",
).only(GROWTH_KNOWN)
SIZES = Output("SIZES", "Sizes", "table", "A CSV of clusters and growth rates in doubling bins.", by_default=False)
CLUSTER_COUNT = Returned("CLUSTER_COUNT", "Clusters")
URBAN_KM2 = Returned("URBAN_KM2", "Urban area (km²)")
LARGEST_KM2 = Returned("LARGEST_KM2", "Area of the largest cluster (km²)")
ZIPF_LIKELIHOOD = Returned("ZIPF_LIKELIHOOD", "Zipf exponent by maximum likelihood")
ZIPF_ERROR = Returned("ZIPF_ERROR", "Standard error of the exponent by maximum likelihood")
NEW_KM2 = Returned("NEW_KM2", "New urban area (km²)")
LEAPFROG_SHARE = Returned("LEAPFROG_SHARE", "Share of the new area that is leapfrog")
MEAN_KM2 = Returned("MEAN_KM2", "Mean area of the other clusters (km²)")
ZIPF_BINNED = Returned("ZIPF_BINNED", "Zipf exponent from doubling bins")
PERCOLATION_THRESHOLD = Returned("PERCOLATION_THRESHOLD", "Urban share at which mean cluster size peaks")
INFILL_SHARE = Returned("INFILL_SHARE", "Share of the new area that is infill")
EDGE_SHARE = Returned("EDGE_SHARE", "Share of the new area that is edge expansion")
TOOL = Tool(
    "clusters",
    "Urban clusters",
    MEASURE,
    "Find the settlements on a map, their sizes, and how they grow.",
    "Joins urban cells into clusters, and fits Zipf's law to their sizes. Given a series of maps or a simulation's "
    "RESULT, it splits new land into infill, edge expansion and leapfrog, and gives growth rates by size. Over three "
    "maps or more it follows the largest cluster's envelope and looks for the percolation threshold. The polygons and "
    "the numbers returned are those of the last map, but the split of growth is over the whole series.",
    "tools.clusters.run:run",
    (
        *MAPS,
        CONNECTIVITY,
        DISTANCE,
        TAIL_FROM,
        SMALLEST_POLYGON,
        *SERIES,
        *URBAN_DETAILS,
        *GRID,
    ),
    (POLYGONS, GROWTH, TABLE, SIZES, REPORT),
    (
        CLUSTER_COUNT,
        URBAN_KM2,
        LARGEST_KM2,
        MEAN_KM2,
        ZIPF_BINNED,
        ZIPF_LIKELIHOOD,
        ZIPF_ERROR,
        PERCOLATION_THRESHOLD,
        NEW_KM2,
        INFILL_SHARE,
        EDGE_SHARE,
        LEAPFROG_SHARE,
    ),
    "Rybski, García Cantú Ros and Kropp (2013).",
    ("patches", "Zipf", "rank-size", "percolation", "sprawl", "infill", "leapfrog"),
)
TOOL = tucking(measuring(TOOL), ARRIVAL, CONNECTIVITY).where(wanted(POLYGONS), SMALLEST_POLYGON)
