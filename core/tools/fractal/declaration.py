"""The fractal tool."""

from dataclasses import replace

from ...framework.conditions import Circumstance
from ...framework.parameters import Choice, Layer, Number, Text
from ...framework.tool import MEASURE, Output, Returned, Tool
from ..common.declaring import tucking
from ..common.measuring import ARRIVAL, CONNECTIVITY, MAPS, SERIES, TABLE, measuring
from ..common.parameters import GRID, REPORT, URBAN_DETAILS

CENTRE = Text(
    "CENTRE",
    "Centre",
    "As x,y in the urban layer's CRS, or like -73.25,10.46 [EPSG:4326]. By default, the middle of the largest "
    "cluster of the oldest urban land.",
)
FIT_FROM = Number(
    "FIT_FROM",
    "Fit from",
    "The least distance in the one-point and two-point fits. By default 8% of the distance to the farthest "
    "urban cell, but at least 4 cells, and at most 11 for the two-point fits.",
    unit="m",
    minimum=0,
)
FIT_TO = Number(
    "FIT_TO",
    "Fit to",
    "The greatest distance in those fits. By default, about half the distance to the farthest urban cell.",
    unit="m",
    minimum=0,
)
OUTSIDE = Choice(
    "OUTSIDE",
    "Land off the map",
    "Whether densities count land beyond the edge and under no-data as open, as the paper does, or leave it "
    "out as unknown. With auto, it is unknown if urban land touches it.",
    "auto",
    options=("auto", "open", "unknown"),
    advanced=True,
)
PROFILES = Output("PROFILES", "Profiles", "table", "A CSV of the cells in each band of distance.", by_default=False)
GROWTH_KNOWN = Circumstance(
    "from a series of maps or the year or order built, of a city large enough to measure", "Give one of those"
)
ACCOUNTS = Output(
    "ACCOUNTS", "Space-time accounts", "table", "A CSV of the cells by band and period.", by_default=False
).only(GROWTH_KNOWN)
STAGES = Output(
    "STAGES", "Area and perimeter", "table", "A CSV of the area and perimeter at each stage of growth.", False
).only(GROWTH_KNOWN)
BESIDE = Layer(
    "BESIDE",
    "Growth to compare",
    "Simulations' ORDER, or other cities' rasters of the year built. Their area on perimeter is set beside that of "
    "Urban land. Each is read whole, on its own grid, and no other option applies to it.",
    many=True,
    advanced=True,
    vector=False,
).only(GROWTH_KNOWN)
ONE_POINT, TWO_POINT = (
    tuple(
        Returned(f"{kind}_POINT_{estimate}".upper().replace(" ", "_"), f"{kind}-point dimension from {estimate}")
        for estimate in ("count", "band count", "density", "band density")
    )
    for kind in ("One", "Two")
)
"""Each in the order of `Dimensions`."""
URBAN_KM2 = Returned("URBAN_KM2", "Urban area (km²)")
RADIAL_DIMENSION = Returned("RADIAL_DIMENSION", "Radial dimension")
ENVELOPE_DIMENSION = Returned("ENVELOPE_DIMENSION", "Box-counting dimension of the largest cluster's envelope")
AREA_PERIMETER = Returned("AREA_PERIMETER", "Exponent of area on perimeter")
TIME_DISTANCE_R2 = Returned("TIME_DISTANCE_R2", "R² of distance on order of arrival")
RADIUS = Returned("RADIUS", "Distance from the centre to the farthest urban cell (m)")
DENSITY = Returned("DENSITY", "Urban share within that distance")
CORE_DENSITY = Returned("CORE_DENSITY", "Urban share within half of it")
TORTUOSITY = Returned("TORTUOSITY", "Boundary length over circumference")
TOOL = Tool(
    "fractal",
    "Fractal form",
    MEASURE,
    "Measure how fully a city fills space, and how ragged its edge is.",
    "Gives Batty's table of form, four one-point and four two-point dimensions, the radial dimension, and the "
    "box-counting dimension of the largest cluster's envelope. Given a series of maps, or the year or order built, it "
    "adds space-time accounts and area-perimeter scaling. The numbers returned are those of the last map.",
    "tools.fractal.run:run",
    (
        *MAPS,
        CENTRE,
        FIT_FROM,
        FIT_TO,
        OUTSIDE,
        BESIDE,
        replace(CONNECTIVITY, advanced=True, help=f"For the envelope's cluster. {CONNECTIVITY.help}"),
        *SERIES,
        *URBAN_DETAILS,
        *GRID,
    ),
    (TABLE, PROFILES, ACCOUNTS, STAGES, REPORT),
    (
        *ONE_POINT,
        *TWO_POINT,
        RADIAL_DIMENSION,
        ENVELOPE_DIMENSION,
        AREA_PERIMETER,
        TIME_DISTANCE_R2,
        URBAN_KM2,
        RADIUS,
        DENSITY,
        CORE_DENSITY,
        TORTUOSITY,
    ),
    "Batty, Longley and Fotheringham (1989); Andersson, Lindgren, Rasmussen and White (2002); Rybski, García Cantú Ros "
    "and Kropp (2013).",
    ("fractal dimension", "box counting", "density profile", "morphology", "compactness"),
)
TOOL = tucking(measuring(TOOL), ARRIVAL, FIT_FROM, FIT_TO)
