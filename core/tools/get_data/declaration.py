"""The get_data tool."""

from ...framework.conditions import absent
from ...framework.parameters import Choice, Extent, Number, Place, Text
from ...framework.tool import START, Output, Returned, Tool

URBAN = Returned("URBAN", "Year built", layer="raster")
DEM = Returned("DEM", "Elevation", layer="raster")
WATER = Returned("WATER", "Permanent water", layer="raster")
ROADS = Returned("ROADS", "Main roads", layer="vector")
PROTECTED = Returned("PROTECTED", "Protected land", layer="vector")
POPULATION = Returned("POPULATION", "Population", layer="raster")
RETURNS = {one.name.lower(): one for one in (URBAN, DEM, WATER, ROADS, PROTECTED, POPULATION)}

AREA = Place(
    "AREA",
    "Area",
    "The city's boundary, as polygons. A script may also give an extent here, as xmin,xmax,ymin,ymax [EPSG:code]. "
    "With its room to grow, it may be 200 km a side.",
)
EXTENT = Extent("EXTENT", "Or an extent", "Instead of a boundary: the map canvas's extent, or one that you draw.").only(
    absent(AREA)
)
LAYERS = Choice(
    "LAYERS",
    "Layers",
    "Which to get: the urban history, elevation, permanent water, main roads, protected land and population.",
    tuple(RETURNS),
    many=True,
    options=tuple(RETURNS),
)
HISTORY = Choice(
    "HISTORY",
    "Urban history",
    "wsf is the World Settlement Footprint Evolution: 30 m, each year from 1985 to 2015. ghsl is the Global Human "
    "Settlement Layer: 100 m, every five years from 1975 to 2020. Every layer gets the history's cell size.",
    "wsf",
    options=("wsf", "ghsl"),
)
MIRROR = Text(
    "MIRROR",
    "Mirror",
    "A folder or an address that holds the files under their producers' own names. With it, nothing else is contacted.",
    advanced=True,
)
MARGIN = Number(
    "MARGIN",
    "Room to grow",
    "Added on every side. Left empty, a boundary gets a quarter of its longer side and at least 3 km, and an extent "
    "gets none.",
    minimum=0,
    maximum=100,
    unit="km",
    advanced=True,
)
THRESHOLD = Number(
    "THRESHOLD",
    "Built share that is urban",
    "A cell of ghsl is urban from the first epoch in which buildings cover this much of it.",
    20.0,
    minimum=1,
    maximum=100,
    unit="%",
    advanced=True,
).only(HISTORY.among("ghsl"), LAYERS.among("urban"))
OUTPUT_FOLDER = Output("OUTPUT_FOLDER", "Data folder", "folder", "The styled layers and their credits.", required=True)
TOOL = Tool(
    "get_data",
    "Get data for a city",
    START,
    "From a place on the map to open data that is ready to forecast.",
    "Downloads the urban history, elevation, permanent water, main roads, protected land and population of an area, "
    "and puts them on one metric grid. Downloads are kept, so a second run needs no network. Then give Forecast urban "
    "growth the year built as urban land, the elevation, the roads, and the water and protected land as excluded "
    "land. The downloads have not been tested against the live services; if one fails, the manual says how to get "
    "the files by hand.",
    "tools.get_data.run:run",
    (AREA, EXTENT, HISTORY, LAYERS, MIRROR, MARGIN, THRESHOLD),
    (OUTPUT_FOLDER,),
    tuple(RETURNS.values()),
    tags=("download", "open data", "wsf", "ghsl", "openstreetmap", "copernicus", "worldcover"),
    online=True,
)
