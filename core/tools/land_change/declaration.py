"""The land_change tool."""

from dataclasses import replace

from ...framework.conditions import Circumstance, absent, given
from ...framework.parameters import Field, File, Integer, Layer, Text
from ...framework.tool import FINDINGS, START, Output, Returned, Tool
from ..common import parameters as shared
from ..common import scenario_parameters as levers
from ..common.circumstances import URBAN_RASTER, vector_in
from ..common.class_parameters import CARBON, CLASSES, KAPPA, KAPPA_NO_CHANGE
from ..common.declaring import showing
from ..common.learning import DRIVER_YEARS, DRIVERS
from ..common.skill import SKILL
from ..forecast import declaration as forecast

URBAN_NAMED = Circumstance("when some class is urban", "Name it in Urban values (URBAN_VALUES)")
MAPS = Layer(
    "MAPS",
    "Land cover at each date",
    "Two or more maps of up to 64 classes: rasters, the bands of one raster, or polygons with a field of classes.",
    many=True,
    urban=True,
)
YEARS = replace(
    shared.YEARS, help="The year of each map, like 2000,2010,2020. By default, from the layers' names.", needs=()
)
URBAN_VALUES = replace(
    shared.URBAN_VALUES,
    help="Which classes are urban, like 3, 21-24 or Built-up. They then grow just as in Forecast urban growth, and are "
    "never cleared. Not needed for a known product.",
    needs=(),
)
MAP_DETAILS = (
    replace(
        shared.URBAN_FIELD,
        label="Class field",
        help="For polygons, the field that holds their class.",
        parent=MAPS.name,
        needs=(vector_in(MAPS.name),),
    ),
    replace(shared.URBAN_BAND, label="Band", help="Which band of the rasters to read.", needs=(URBAN_RASTER,)),
    replace(shared.URBAN_YEAR_FIELD, parent=MAPS.name, needs=(vector_in(MAPS.name),)),
    replace(shared.URBAN_NODATA, label="No-data in the maps", needs=(URBAN_RASTER,)),
)
TRANSITIONS = File(
    "TRANSITIONS",
    "Transitions",
    "A table with the columns from, to, and one of: cells or an area such as area_km2, which states the amount by the "
    "end year; or multiple, which scales it, and with 0 forbids it. A class may be * for all.",
    filter=shared.TABLES,
)
DEMAND = replace(
    shared.DEMAND,
    help="Totals by class and year, with a column year and one for each class. Those left out take the rest.",
)
DEMAND_UNIT = replace(shared.DEMAND_UNIT, options=shared.DEMAND_UNIT.options[:-2])
RATES_FROM = Integer(
    "RATES_FROM",
    "Rates from",
    "The year of the map from which to take the rates of change. By default, the latest that is five years or more "
    "before the last.",
    minimum=0,
    maximum=9999,
)
FROZEN = Layer("FROZEN", "Frozen land", "Polygons or 0/1 rasters of the land on which no class may change.", many=True)
FROZEN_VALUES = Text(
    "FROZEN_VALUES",
    "Frozen values",
    "Which values or classes of those layers are frozen. For a constraint from PLUS or FLUS, 0.",
).only(given(FROZEN))
FROZEN_FIELD = Field(
    "FROZEN_FIELD", "Frozen class field", "For polygons, the field to which Frozen values apply.", parent=FROZEN.name
).only(given(FROZEN), vector_in(FROZEN.name))
EXCLUDED = replace(
    shared.EXCLUDED,
    help="Land on which nothing is built, though other classes may change. Without urban classes, it is frozen.",
)
BASELINE = replace(
    levers.BASELINE,
    help="An earlier run's model file, whose whole study is used again. Transitions, frozen or excluded land, roads "
    "and incentives given here are added to it. A demand table, an amount or an end year replaces its own.",
)

RESULT = Output(
    "RESULT", "Likeliest map", "raster", "Each transition on its likeliest cells, in the maps' own codes and colours."
)
FUTURE = Output(
    "FUTURE",
    "One possible future",
    "raster",
    "A map drawn by the chances, with patches like those of past change. It is no prediction.",
)
FUTURE_YEAR = replace(forecast.FUTURE_YEAR, help="When its new urban cells are built.").only(URBAN_NAMED)
PROBABILITY = Output(
    "PROBABILITY", "Probabilities", "raster", "A band for each class: its chance in each cell at the end year."
)
AREAS = Output("AREAS", "Areas", "table", "A CSV of each class's area at each past and future date.")
MATRIX = Output(
    "MATRIX",
    "Transition matrix",
    "table",
    "A CSV of every transition in each past interval and in the forecast.",
    by_default=False,
)
OUTPUT_FOLDER = Output(
    "OUTPUT_FOLDER",
    "Tables and figures",
    "folder",
    "The report's tables as CSV and its figures as PNG at 300 dpi, with the maps of change and of earlier years.",
    by_default=False,
)
CHANGED_KM2 = Returned("CHANGED_KM2", "Land that changes class (km²)")
BUILT_KM2 = Returned("BUILT_KM2", "New urban area (km²)")
SHORT_CELLS = Returned("SHORT_CELLS", "Cells of the amounts that could not be met")
CARBON_TONNES = Returned("CARBON_TONNES", "Change in the stock of carbon (t)")
URBAN_CLASSES = Returned("URBAN_CLASSES", "The codes of the urban classes", text=True)
METHOD = Returned("METHOD", "The method as it was run, in a paragraph", text=True)

_FOR_URBAN = tuple(p for p in levers.LEVERS if p is not levers.EXCLUDED_YEARS)
ADDED = (*forecast.LAND_ADDED, TRANSITIONS, FROZEN, FROZEN_VALUES, FROZEN_FIELD)
"""What a run adds to its baseline."""
REPLACED = (
    shared.END_YEAR,
    shared.NEW_AREA,
    shared.NEW_CELLS,
    DEMAND,
    DEMAND_UNIT,
    RATES_FROM,
    CARBON,
    shared.TABLE_ENCODING,
    shared.SEED,
)
"""What a run sets in place of its baseline's value."""
TOOL = Tool(
    "land_change",
    "Forecast land-cover change",
    START,
    "From land-cover maps of a few dates to a future map of every class, with its tables and its test.",
    "Give two or more maps and an end year. Each transition goes on at its past rate, where the classes nearby and the "
    "drivers make it likeliest. The report has the tables and figures of a land-change study, and a test on the last "
    "map beside no change, chance and a rule of thumb. For a scenario, run it again with a name, the model file as "
    "Baseline, and a table of transitions, a demand or frozen land.",
    "tools.land_change.run:run",
    (
        *(MAPS, YEARS, URBAN_VALUES, CLASSES, forecast.TOOL.own(shared.END_YEAR), replace(shared.DEM, needs=())),
        *(EXCLUDED if p is shared.EXCLUDED else p for p in shared.LAND[1:]),
        *(DRIVERS, DRIVER_YEARS, FROZEN, FROZEN_VALUES, FROZEN_FIELD, TRANSITIONS, DEMAND, DEMAND_UNIT, RATES_FROM),
        *(forecast.TOOL.own(shared.NEW_AREA), shared.NEW_CELLS, CARBON, levers.NAME, BASELINE, *levers.LEVERS),
        replace(shared.TABLE_ENCODING, needs=(given(CLASSES, TRANSITIONS, DEMAND, CARBON),)),
        forecast.TOOL.own(shared.START_YEAR),
        *(*MAP_DETAILS, *shared.GRID, shared.CONFIRMED, *shared.COMPUTING),
    ),
    (RESULT, FUTURE, FUTURE_YEAR, PROBABILITY, AREAS, MATRIX, OUTPUT_FOLDER, forecast.OUTPUT, shared.REPORT),
    (
        *(CHANGED_KM2, BUILT_KM2, forecast.LOW_KM2, forecast.HIGH_KM2, SHORT_CELLS, CARBON_TONNES),
        *(forecast.FIGURE_OF_MERIT, forecast.NAIVE_FIGURE_OF_MERIT, KAPPA, KAPPA_NO_CHANGE, *SKILL),
        *(forecast.STATEMENT, METHOD, FINDINGS, URBAN_CLASSES, *forecast.FOR_A_BRIEF),
    ),
    "Pontius and others (2008), Comparing the input, output, and validation maps for several models of land change.",
    ("land use", "lulc", "molusce", "plus", "flus", "markov", "transition matrix", "kappa", "carbon", "classes"),
)
TOOL = showing(
    TOOL.where(URBAN_NAMED, *_FOR_URBAN, shared.NEW_AREA, shared.NEW_CELLS),
    *(MAPS, YEARS, URBAN_VALUES, CLASSES, shared.END_YEAR, shared.DEM, shared.ROADS, DRIVERS, FROZEN, shared.AREA),
    *(TRANSITIONS, DEMAND, levers.NAME, BASELINE),
)
_FREE = {parameter.name for parameter in (levers.NAME, BASELINE, *ADDED, *REPLACED, *shared.COMPUTING)}
FIXED = tuple(parameter for parameter in TOOL.parameters if parameter.name not in _FREE)
"""What the models were fitted to, and so a run with a baseline cannot change."""
TOOL = TOOL.where(absent(BASELINE), *FIXED)
