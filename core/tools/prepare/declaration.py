"""The prepare tool."""

from ...framework.tool import FINDINGS, PREPARE, Output, Returned, Tool
from ..common.parameters import CONFIRMED, GRID, LAND, REPORT, URBAN_DATES, URBAN_DETAILS, URBAN_VALUES, YEARS

OUTPUT_FOLDER = Output(
    "OUTPUT_FOLDER", "Aligned layers", "folder", "A styled GeoTIFF for each date and each other input."
)
URBAN_CELLS = Returned("URBAN_CELLS", "Urban cells at the last date")
URBAN_KM2 = Returned("URBAN_KM2", "Urban area at the last date (km²)")
BUILDABLE_KM2 = Returned("BUILDABLE_KM2", "Land left to build on (km²)")
COLUMNS = Returned("COLUMNS", "Columns of the grid")
ROWS = Returned("ROWS", "Rows of the grid")
AREAS = Returned("AREAS", "Urban area at each known date, as year:km² pairs", text=True)
TREND_KM2 = Returned("TREND_KM2", "The trend of growth, which a forecast continues (km² a year)")
TREND_LOW_KM2 = Returned("TREND_LOW_KM2", "The low end of the trend's 80% interval (km² a year)")
TREND_HIGH_KM2 = Returned("TREND_HIGH_KM2", "The high end of the trend's 80% interval (km² a year)")
TOOL = Tool(
    "prepare",
    "Check and align layers",
    PREPARE,
    "See your layers as the models will see them.",
    "Aligns the layers exactly as every other tool does, and reports urban area by date, gains and losses, the land "
    "left to build on, and every assumption made. You do not have to run this first.",
    "tools.prepare.run:run",
    (URBAN_DATES, YEARS, URBAN_VALUES, *LAND, *URBAN_DETAILS, *GRID, CONFIRMED),
    (OUTPUT_FOLDER, REPORT),
    (URBAN_CELLS, URBAN_KM2, BUILDABLE_KM2, COLUMNS, ROWS, AREAS, TREND_KM2, TREND_LOW_KM2, TREND_HIGH_KM2, FINDINGS),
    tags=("align", "resample", "reproject", "data check"),
)
