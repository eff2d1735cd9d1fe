"""The zones tool, and the zone inputs that other tools share."""

from dataclasses import replace

from ...framework.parameters import Field, Layer, Switch
from ...framework.tool import MEASURE, Output, Returned, Tool
from ..common.parameters import REPORT, URBAN, URBAN_DETAILS, URBAN_VALUES

ZONES = Layer("ZONES", "Zones", "Polygons such as districts, watersheds or farmland.", raster=False)
ZONE_FIELD = Field(
    "ZONE_FIELD",
    "Zone name field",
    "The field that names each zone. By default a field called name, or else the polygons are numbered from 1.",
    parent="ZONES",
    listed=True,
)

TOOL = Tool(
    "zones",
    "Growth by zone",
    MEASURE,
    "Sum expected growth over districts, and compare two scenarios.",
    "For each polygon, gives the area urban now and the expected new urban area: the sum of each cell's area times "
    "its probability. A cell counts by the exact share of it that the polygon covers, so zones may overlap, be smaller "
    "than a cell or run off the map. Given another scenario, it also gives the difference by zone and by cell.",
    "tools.zones.run:run",
    (
        replace(ZONES, required=True),
        ZONE_FIELD,
        Layer(
            "PROBABILITY",
            "Probability",
            "A simulation's chance of being built, from 0 to 1, with no data where already urban.",
            required=True,
            vector=False,
        ),
        Layer("OTHER", "Other scenario", "A second probability layer, to compare with the first.", vector=False),
        replace(
            URBAN,
            required=False,
            help="The map that the simulation started from, or its RESULT. Without it, the area urban now is unknown.",
        ),
        URBAN_VALUES,
        Switch("MERGE", "Merge zones of one name", "Whether polygons that share a name form one zone."),
        *URBAN_DETAILS,
    ),
    (
        Output("POLYGONS", "Zones with growth", "vector", "The zones, with the table's columns as attributes."),
        Output("TABLE", "Table", "table", "A CSV with a row for each zone."),
        Output(
            "DIFFERENCE",
            "Difference",
            "raster",
            "The other scenario's probability less the first's, from -1 to 1. Written only given another scenario.",
        ),
        REPORT,
    ),
    (
        Returned("ZONE_COUNT", "Zones"),
        Returned("URBAN_KM2", "Area urban now, in the zones (km²)"),
        Returned("NEW_KM2", "Expected new urban area in the zones (km²)"),
        Returned("OUTSIDE_KM2", "Expected new urban area outside every zone (km²)"),
        Returned("OTHER_KM2", "Expected new urban area in the zones, in the other scenario (km²)"),
        Returned("DIFFERENCE_KM2", "The other scenario less the first (km²)"),
        Returned("TOP_ZONE", "The zone with the most expected growth", text=True),
    ),
    tags=("zonal statistics", "districts", "scenarios", "compare", "impact"),
)
