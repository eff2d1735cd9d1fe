"""The inputs and outputs that tools have in common."""

from __future__ import annotations

from dataclasses import replace

from ...framework.conditions import absent, given
from ...framework.findings import CONFIRMED as CONFIRMED
from ...framework.parameters import Choice, Crs, Field, File, Integer, Layer, Number, Text
from ...framework.tool import FINDINGS, Output, Returned
from . import circumstances
from .circumstances import vector_in

TABLES = "Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods);;All files (*)"

URBAN = Layer(
    "URBAN",
    "Urban land",
    "A raster of land cover, built fraction or year built, or a layer of polygons or building footprints.",
    required=True,
    urban=True,
)
URBAN_DATES = replace(
    URBAN,
    label="Urban land at each date",
    many=True,
    help="A raster or polygon layer for each date, or one layer that holds the year built.",
)
YEARS = Text(
    "YEARS", "Years", "The year of each urban layer, like 1990,2000,2010. By default, from the layers' names."
).only(given(URBAN))
URBAN_VALUES = Text(
    "URBAN_VALUES",
    "Urban values",
    "Which values or classes are urban, like 2, 21-24, 1,3, >=1500 or Built-up. For a rule at each date, separate them "
    "by |. Not needed for a known product, a raster of 0 and one other value, a year-built raster, or a result of "
    "these tools.",
).only(given(URBAN))
URBAN_FIELD = Field(
    "URBAN_FIELD",
    "Urban class field",
    "For polygons of several classes, the field to which Urban values apply.",
    parent="URBAN",
    advanced=True,
).only(given(URBAN), vector_in(URBAN.name))
URBAN_BAND = Integer(
    "URBAN_BAND", "Urban band", "Which band of the urban rasters to read.", minimum=1, advanced=True
).only(given(URBAN), circumstances.URBAN_RASTER)
URBAN_YEAR_FIELD = Field(
    "URBAN_YEAR_FIELD",
    "Year-built field",
    "For urban polygons, the year or date at which each was built.",
    parent="URBAN",
    advanced=True,
).only(given(URBAN), vector_in(URBAN.name))
URBAN_COVER = Number(
    "URBAN_COVER",
    "Built share",
    "How much of a cell polygons or finer cells must cover to make it urban. By default the urban area is kept, "
    "and any building footprint makes its cell urban.",
    unit="%",
    minimum=0,
    maximum=100,
    advanced=True,
).only(given(URBAN), circumstances.URBAN_RESAMPLED)
URBAN_NODATA = Choice(
    "URBAN_NODATA",
    "No-data in urban rasters",
    "Whether it is outside the study area or open land. With auto, it is open land only if the raster has no "
    "other value for that. This also settles what an untagged 0 around a clipped map of classes is.",
    "auto",
    options=("auto", "outside", "open"),
    advanced=True,
).only(given(URBAN), circumstances.URBAN_RASTER)
URBAN_DETAILS = (
    URBAN_FIELD,
    URBAN_BAND,
    URBAN_YEAR_FIELD,
    URBAN_COVER,
    URBAN_NODATA,
)
SLOPE = Layer(
    "SLOPE",
    "Slope",
    "A raster of slope, instead of elevation. With neither, the land is flat.",
    vector=False,
    advanced=True,
)
DEM = Layer("DEM", "Elevation", "A raster of heights, from which slope is derived.", vector=False).only(absent(SLOPE))
DEM_UNIT = Choice(
    "DEM_UNIT",
    "Elevation unit",
    "With auto, metres unless the raster says feet.",
    "auto",
    options=("auto", "metres", "feet"),
    advanced=True,
).only(given(DEM), absent(SLOPE))
SLOPE_UNIT = Choice(
    "SLOPE_UNIT",
    "Slope unit",
    "The unit of the slope raster.",
    "percent",
    options=("percent", "degrees"),
    advanced=True,
).only(given(SLOPE))
ROADS = Layer("ROADS", "Roads", "Line layers, or rasters in which any value above 0 is a road's weight.", many=True)
ROAD_FIELD = Field(
    "ROAD_FIELD",
    "Road class field",
    "For vector roads, the field to which Road values apply.",
    parent="ROADS",
    advanced=True,
).only(given(ROADS), vector_in(ROADS.name))
ROAD_VALUES = Text(
    "ROAD_VALUES",
    "Road values",
    "Which values or classes of the road layers count as roads, like 1-3 or primary,secondary. By default all, but of "
    "OpenStreetMap's lines only the main roads.",
    advanced=True,
).only(given(ROADS))
ROAD_YEARS = Text(
    "ROAD_YEARS",
    "Road years",
    "The year from which each road layer stands, like 1999,2030; empty for one that is already there, and 0 for "
    "one that is timeless. Lines add to the network, and a dated raster replaces the one before. By default, from the "
    "layers' names, but a simulation's only road layer is always there.",
    advanced=True,
).only(given(ROADS))
ROAD_WEIGHT_FIELD = Field(
    "ROAD_WEIGHT_FIELD",
    "Road weight field",
    "A number that is larger for more important roads.",
    parent="ROADS",
    advanced=True,
).only(given(ROADS), vector_in(ROADS.name))
ROAD_YEAR_FIELD = Field(
    "ROAD_YEAR_FIELD", "Road opening field", "The year in which each road opens.", parent="ROADS", advanced=True
).only(given(ROADS), vector_in(ROADS.name))
EXCLUDED = Layer(
    "EXCLUDED",
    "Excluded land",
    "Polygons and 0/1 rasters forbid growth. Other rasters are resistance from 0 to 100. The strictest wins.",
    many=True,
)
EXCLUDED_VALUES = Text(
    "EXCLUDED_VALUES",
    "Excluded values",
    "Which values or classes of the excluded layers forbid growth, like 11,90-95 or Water. For a rule each, separate "
    "them by |.",
    advanced=True,
).only(given(EXCLUDED))
EXCLUDED_FIELD = Field(
    "EXCLUDED_FIELD",
    "Excluded class field",
    "For excluded vector layers, the field to which Excluded values apply.",
    parent="EXCLUDED",
    advanced=True,
).only(given(EXCLUDED), vector_in(EXCLUDED.name))
EXCLUDED_LINES = Choice(
    "EXCLUDED_LINES",
    "Closed lines in excluded land",
    "Whether a line that closes on itself excludes only its own cells, or all that is inside it. With auto, only the "
    "line, with a warning.",
    "auto",
    options=("auto", "line", "inside"),
    advanced=True,
).only(given(EXCLUDED), circumstances.LINES_EXCLUDED)
LAND = (
    DEM,
    DEM_UNIT,
    SLOPE,
    SLOPE_UNIT,
    ROADS,
    ROAD_FIELD,
    ROAD_VALUES,
    ROAD_YEARS,
    ROAD_WEIGHT_FIELD,
    ROAD_YEAR_FIELD,
    EXCLUDED,
    EXCLUDED_VALUES,
    EXCLUDED_FIELD,
    EXCLUDED_LINES,
)
AREA = Layer(
    "AREA",
    "Study area",
    "Polygons, or a raster that is not 0 inside. By default, the first raster's extent.",
)
CELL_SIZE = Number(
    "CELL_SIZE",
    "Cell size",
    "The side of a cell on the ground. By default, the first raster's own.",
    unit="m",
    minimum=0.01,
    advanced=True,
)
CRS = Crs(
    "CRS",
    "CRS",
    "The coordinate system to work in. By default the first layer's, or UTM if that is in degrees.",
    advanced=True,
).only(circumstances.GEOREFERENCED)
GRID = (
    AREA,
    CELL_SIZE,
    CRS,
)
ZONES = Layer("ZONES", "Zones", "Polygons such as districts, watersheds or farmland.", raster=False)
ZONE_FIELD = Field(
    "ZONE_FIELD",
    "Zone name field",
    "The field that names each zone. By default a field called name, or else the polygons are numbered from 1.",
    parent="ZONES",
    listed=True,
).only(given(ZONES))
START_YEAR = Integer(
    "START_YEAR", "Start year", "The date of the urban map. By default, from its name.", minimum=0, maximum=9999
)
END_YEAR = Integer(
    "END_YEAR", "End year", "The last year to simulate. By default, the demand table's last.", minimum=1, maximum=9999
)
NEW_AREA = Number("NEW_AREA", "New urban area", "How much to build in all.", unit="km²", minimum=0)
NEW_CELLS = Integer("NEW_CELLS", "New urban cells", "How much to build in all, as cells.", minimum=0, maximum=2**31 - 1)
DEMAND = File(
    "DEMAND",
    "Demand table",
    "A table with a year column and one of: area_km2 or cells (all urban land by that year), new_area_km2 or "
    "new_cells (added since the row before), or population. A forecast also takes homes.",
    filter=TABLES,
)
LAND_PER_HEAD = Number(
    "LAND_PER_HEAD",
    "Land per head",
    "For a table of population, the land that each new resident takes. By default, as much as at the start, and "
    "in a forecast slowly more.",
    unit="m²",
    minimum=0,
    advanced=True,
).only(given(DEMAND))
DEMAND_UNIT = Choice(
    "DEMAND_UNIT",
    "Demand unit",
    "What the demand table's numbers are. With auto, its header must say.",
    "auto",
    options=("auto", "km2", "hectares", "m2", "acres", "square_miles", "cells", "population", "homes"),
    advanced=True,
).only(given(DEMAND))
DEMAND_TOTALS = Choice(
    "DEMAND_TOTALS",
    "Demand totals",
    "For a table of all urban land. With reach, the map grows until it has the table's total. With growth, it grows by "
    "as much as the table does. With auto, reach, with a warning if the table and the map disagree at the start.",
    "auto",
    options=("auto", "reach", "growth"),
    advanced=True,
).only(given(DEMAND))
TABLE_PART = DEMAND_SHEET, DEMAND_ROW, DEMAND_COLUMN = tuple(
    Text(f"DEMAND_{part.upper()}", f"Demand {part}", text, advanced=True).only(given(DEMAND))
    for part, text in (
        ("sheet", "The name of the workbook's sheet to read. By default, the first that has such a table."),
        ("row", "For a table of several places or series, the name of the one to read. Join several names by |."),
        ("column", "For a table with several columns of numbers, the header of the one to read."),
    )
)
TABLE_ENCODING = Text(
    "TABLE_ENCODING",
    "Encoding of tables",
    "For text tables that are not Unicode, their code page, like windows-1251, gbk or shift_jis.",
    advanced=True,
).only(given(DEMAND) | circumstances.TABLE_AS_LAYER)
AMOUNT = (NEW_AREA, NEW_CELLS, DEMAND, LAND_PER_HEAD, DEMAND_UNIT, DEMAND_TOTALS, *TABLE_PART, TABLE_ENCODING)
RUNS = Integer("RUNS", "Runs", "How many possible futures to simulate.", 100, minimum=1, maximum=100_000)
SEED = Integer(
    "SEED", "Random seed", "The same seed gives the same result.", 1, minimum=0, maximum=2**31 - 1, advanced=True
)
SCHEDULER = Text(
    "SCHEDULER", "Dask scheduler", "The address of a cluster to run on, like tcp://127.0.0.1:8786.", advanced=True
)
WORKERS = Integer(
    "WORKERS",
    "Workers",
    "How many cores to use; all of them by default. The result does not depend on it.",
    minimum=0,
    maximum=1024,
    advanced=True,
).only(absent(SCHEDULER))
COMPUTING = (
    SEED,
    WORKERS,
    SCHEDULER,
)
PARAMETERS = File(
    "PARAMETERS",
    "Model file to use",
    "A calibrated model. Its parameters replace those set here.",
    filter="Model files (*.json)",
    sets_parameters=True,
)
BLANK_SIZE = Integer(
    "SIZE",
    "Blank grid size",
    "Without an urban layer, the side of the blank grid on which the model grows.",
    unit="cells",
    minimum=3,
    maximum=46_000,
    advanced=True,
)

REPORT = Output(
    "REPORT", "Report", "report", "One self-contained HTML page: maps, plots, inputs, assumptions and parameters."
)
PROBABILITY = Output("PROBABILITY", "Probability", "raster", "The share of runs that built each cell, from 0 to 1.")
RESULT = Output(
    "RESULT",
    "Result",
    "raster",
    "0 open, 1 urban at the start, 2 new. The new cells are the most probable, as many as the mean run built.",
)
YEAR = Output(
    "YEAR",
    "Year built",
    "raster",
    "When the result's new cells are built: at the mean run's pace, those first that the runs built earliest.",
)
STATISTICS = Output(
    "STATISTICS", "Statistics", "table", "A CSV of year, statistic, mean and sd over the runs.", by_default=False
)
MAPS = (
    PROBABILITY,
    RESULT,
    YEAR,
    STATISTICS,
)
BUILT_CELLS = Returned("BUILT_CELLS", "New urban cells in the mean run")
BUILT_KM2 = Returned("BUILT_KM2", "New urban area in the mean run (km²)")
SHORT_CELLS = Returned("SHORT_CELLS", "Cells of the demand that could not be built")
GROWTH = (
    BUILT_CELLS,
    BUILT_KM2,
    SHORT_CELLS,
    FINDINGS,
)
