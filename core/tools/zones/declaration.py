"""The zones tool."""

from dataclasses import replace

from ...framework.conditions import Circumstance, given
from ...framework.parameters import Layer, Switch
from ...framework.tool import MEASURE, Output, Returned, Tool
from ..common.circumstances import NOT_A_RESULT
from ..common.parameters import REPORT, URBAN, URBAN_COVER, URBAN_DETAILS, URBAN_NODATA, URBAN_VALUES, ZONE_FIELD, ZONES

PROBABILITY = Layer(
    "PROBABILITY",
    "Probability",
    "A simulation's chance of being built, from 0 to 1, with no data where already urban.",
    required=True,
    vector=False,
)
OTHER = Layer("OTHER", "Other scenario", "A second probability layer, to compare with the first.", vector=False)
NAMED = Circumstance("when the zones have names", "Give Zone name field (ZONE_FIELD)")

MERGE = Switch("MERGE", "Merge zones of one name", "Whether polygons that share a name form one zone.").only(NAMED)
POLYGONS = Output("POLYGONS", "Zones with growth", "vector", "The zones, with the table's columns as attributes.")
TABLE = Output("TABLE", "Table", "table", "A CSV with a row for each zone.")
DIFFERENCE = Output(
    "DIFFERENCE",
    "Difference",
    "raster",
    "The other scenario's probability less the first's, from -1 to 1. Written only given another scenario.",
).only(given(OTHER))
ZONE_COUNT = Returned("ZONE_COUNT", "Zones")
URBAN_KM2 = Returned("URBAN_KM2", "Area urban now, in the zones (km²)")
NEW_KM2 = Returned("NEW_KM2", "Expected new urban area in the zones (km²)")
OUTSIDE_KM2 = Returned("OUTSIDE_KM2", "Expected new urban area outside every zone (km²)")
OTHER_KM2 = Returned("OTHER_KM2", "Expected new urban area in the zones, in the other scenario (km²)")
DIFFERENCE_KM2 = Returned("DIFFERENCE_KM2", "The other scenario less the first (km²)")
TOP_ZONE = Returned("TOP_ZONE", "The zone with the most expected growth", text=True)
TOOL = Tool(
    "zones",
    "Growth by zone",
    MEASURE,
    "Sum expected growth over districts, and compare two scenarios.",
    "For each polygon, gives the area urban now and the expected new urban area: the sum of each cell's area times "
    "its probability. A cell counts by the exact share of it that the polygon covers, so zones may overlap, be smaller "
    "than a cell or run off the map. Given another scenario, it also gives the difference by zone and by cell. A "
    "forecast's figures have an 80% range.",
    "tools.zones.run:run",
    (
        replace(ZONES, required=True),
        ZONE_FIELD,
        PROBABILITY,
        OTHER,
        replace(
            URBAN,
            required=False,
            help="The map that the simulation started from, or its RESULT, for the area urban now. Not needed with "
            "a probability from these tools, which records it.",
        ),
        URBAN_VALUES,
        MERGE,
        *URBAN_DETAILS,
    ),
    (POLYGONS, TABLE, DIFFERENCE, REPORT),
    (
        ZONE_COUNT,
        URBAN_KM2,
        NEW_KM2,
        OUTSIDE_KM2,
        OTHER_KM2,
        DIFFERENCE_KM2,
        TOP_ZONE,
    ),
    tags=("zonal statistics", "districts", "scenarios", "compare", "impact"),
).where(NOT_A_RESULT, URBAN_VALUES, URBAN_COVER, URBAN_NODATA)
