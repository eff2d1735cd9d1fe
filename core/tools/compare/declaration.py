"""The compare tool."""

from dataclasses import replace

from ...framework.conditions import Circumstance, given
from ...framework.parameters import Layer, Number, Text
from ...framework.tool import FINDINGS, START, Output, Returned, Tool
from ..common import learning, parameters
from ..common.circumstances import NOT_A_RESULT, raster_in
from ..common.class_parameters import CARBON
from ..common.declaring import advanced
from ..common.parameters import REPORT, URBAN_COVER, URBAN_DETAILS, URBAN_NODATA, URBAN_VALUES, ZONE_FIELD

START_KNOWN = Circumstance("when the land that was urban at the start is known", "Give Urban land (URBAN)")
OF_CLASSES = Circumstance("to runs of land_change", "Give such runs")
OF_URBAN_LAND = Circumstance("to runs of urban growth, and not of land_change", "Give such runs")
STATIONS_KNOWN = Circumstance("with stations here, or in runs that count people", "Give Stations (STATIONS)")
MORE_THAN_LAND = Circumstance(
    "for forecasts of urban growth that count people, or with a cost or carbon", "Give one of those"
)
PROBABILITIES = Layer(
    "PROBABILITIES",
    "Probabilities, the baseline first",
    "Two or more rasters of the chance of being built, from 0 to 1, from any model. The others are set against the "
    "first. One alone can be summed by zones or exposure. "
    "For runs of Forecast land-cover change, give any one raster of each.",
    required=True,
    many=True,
    vector=False,
)
ZONES = replace(parameters.ZONES, help="Polygons such as districts, for the growth in each.")
EXPOSURE = Layer(
    "EXPOSURE",
    "Exposure",
    "Land on which growth matters, such as a flood zone or prime farmland: polygons, or a raster that is above 0 "
    "there. Each layer gets its own figure.",
    many=True,
)
EXPOSURE_VALUES = Text(
    "EXPOSURE_VALUES",
    "Exposure values",
    "Which values or classes of the exposure rasters count, like >=0.5 or Cropland. For a rule each, separate them "
    "by |.",
    advanced=True,
).only(given(EXPOSURE), raster_in(EXPOSURE.name))
LAND_COVER = replace(
    learning.LAND_COVER, help="A raster of classes at the start, for the land taken from each.", advanced=False
)
URBAN = replace(
    parameters.URBAN,
    required=False,
    advanced=True,
    help="The map that the scenarios started from, or the baseline's RESULT, for infill, edge and leapfrog growth. "
    "Not needed with a forecast's probability, which records it.",
)
LIKELY_FROM = Number(
    "LIKELY_FROM",
    "Likely from",
    "The least chance at which land counts as likely to be built.",
    50.0,
    minimum=1,
    maximum=100,
    unit="%",
    advanced=True,
)
INFILL_RADIUS = Number(
    "INFILL_RADIUS",
    "Infill radius",
    "Growth is infill where at least half of the land within this distance was urban at the start.",
    500.0,
    minimum=1,
    maximum=5000,
    unit="m",
    advanced=True,
).only(START_KNOWN)
EDGE_DISTANCE = Number(
    "EDGE_DISTANCE",
    "Edge distance",
    "Other growth is edge growth within this distance of the city, and leapfrog beyond it.",
    200.0,
    minimum=1,
    maximum=5000,
    unit="m",
    advanced=True,
).only(START_KNOWN)
STATIONS = Layer(
    "STATIONS",
    "Stations",
    "Stops or stations, for the people within reach of them. Those that any of the scenarios opens count too.",
    raster=False,
    many=True,
    advanced=True,
)
STATION_REACH = Number(
    "STATION_REACH",
    "Reach of a station",
    "In a straight line. SDG indicator 11.2.1 takes 1,000 m for rail and 500 m for buses, but along streets.",
    1000.0,
    minimum=1,
    unit="m",
    advanced=True,
).only(STATIONS_KNOWN)
CAPITAL_COST, YEARLY_COST = (
    Number(name, label, f"What it costs to {what} a km² of new urban land, in any currency.", minimum=0, advanced=True)
    for name, label, what in (
        ("CAPITAL_COST", "Capital cost", "build the roads, pipes and services of"),
        ("YEARLY_COST", "Yearly cost", "run and keep up, for a year,"),
    )
)

DIFFERENCES = Output(
    "DIFFERENCES",
    "Difference maps",
    "folder",
    "A raster for each scenario but the first: its probability less the baseline's, from -1 to 1.",
)
LIKELY = Output(
    "LIKELY",
    "Likely in every scenario",
    "raster",
    "1 where land is likely to be built in every scenario, 2 where in only some, and 0 where in none.",
)
TABLE = Output(
    "TABLE", "Table", "table", "A CSV with a row for each scenario and each kind of land, in km², with 80% ranges."
)
INDICATORS = Output(
    "INDICATORS",
    "People, cost and carbon",
    "table",
    "A CSV of people, homes, density, capacity, land per head, cost and carbon, by scenario and place, with ranges.",
).only(MORE_THAN_LAND)
BASELINE_KM2 = Returned("BASELINE_KM2", "Expected new urban area in the baseline, or the land that changes class (km²)")
LIKELY_KM2 = Returned("LIKELY_KM2", "Land that is likely to be built in every scenario (km²)")
SUMMARY = Returned("SUMMARY", "The comparison in a few sentences", text=True)
TOOL = Tool(
    "compare",
    "Compare scenarios",
    START,
    "Set scenarios beside a baseline: how much grows where, on what land, and where displaced growth goes.",
    "Give the probability layers of two or more runs, with the baseline first. For each scenario, the table and the "
    "report give growth in all and by zone, the land taken from each class of land cover, growth on exposed land, the "
    "shares of infill, edge and leapfrog growth, and where displaced growth went. Areas are expected values: the sum "
    "of each cell's area times its probability. Those of a forecast have an 80% range, and if it counts people, "
    "so does the comparison. Runs of all classes are compared by "
    "their likeliest maps: the area of each class, what is lost to what, and carbon.",
    "tools.compare.run:run",
    (
        PROBABILITIES,
        ZONES,
        ZONE_FIELD,
        EXPOSURE,
        LAND_COVER,
        CARBON,
        CAPITAL_COST,
        YEARLY_COST,
        STATIONS,
        STATION_REACH,
        EXPOSURE_VALUES,
        LIKELY_FROM,
        INFILL_RADIUS,
        EDGE_DISTANCE,
        URBAN,
        *advanced(URBAN_VALUES),
        *URBAN_DETAILS,
    ),
    (DIFFERENCES, LIKELY, TABLE, INDICATORS, REPORT),
    (BASELINE_KM2, LIKELY_KM2, SUMMARY, FINDINGS),
    tags=("scenarios", "policy", "green belt", "impact", "exposure", "infill", "leapfrog", "difference"),
).where(NOT_A_RESULT, URBAN_VALUES, URBAN_COVER, URBAN_NODATA)
TOOL = TOOL.where(OF_CLASSES | given(LAND_COVER), CARBON).where(
    OF_URBAN_LAND,
    LAND_COVER,
    LIKELY_FROM,
    INFILL_RADIUS,
    EDGE_DISTANCE,
    URBAN,
    CAPITAL_COST,
    YEARLY_COST,
    STATIONS,
    STATION_REACH,
)
