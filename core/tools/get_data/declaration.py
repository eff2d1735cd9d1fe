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
PROJECTION = Returned("PROJECTION", "Projected population", text=True, layer="table")
RETURNS = {one.name.lower(): one for one in (URBAN, DEM, WATER, ROADS, PROTECTED, POPULATION, PROJECTION)}
FIRST_COVER = Returned("FIRST_COVER", "First map of land cover", layer="raster")
LAST_COVER = Returned("LAST_COVER", "Last map of land cover", layer="raster")
SQUARE = Returned("SQUARE", "Area chosen for the city", layer="vector")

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
    "Which to get: the urban history, elevation, permanent water, main roads, protected land, population, and the "
    "UN's projection of the city's people. With a city's name, the first six bring the projection too.",
    tuple(RETURNS)[:-1],
    many=True,
    options=tuple(RETURNS),
)
PLACE = Text(
    "PLACE",
    "City",
    "Its name, and its country if others share that, as in Hyderabad, Pakistan. It is looked up in the UN's table of "
    "the cities of 50,000 people or more, and gets an area that suits its size. With an area of your own, it says "
    "whose projection to get.",
).only(absent(AREA, EXTENT) | absent(LAYERS) | LAYERS.among("projection"))
HISTORY = Choice(
    "HISTORY",
    "Urban history",
    "Choose esri to forecast from today or to study all classes of land cover: it is yearly from 2017. Choose wsf for "
    "a long record to test and calibrate on: 30 m, yearly from 1985 to 2015. Choose ghsl for the longest view or a "
    "large region: 100 m, every five years from 1975 to 2020. Every layer gets the history's cell size.",
    "wsf",
    options=("wsf", "ghsl", "esri"),
)
MIRROR = Text(
    "MIRROR",
    "Mirror",
    "A folder or an address that holds the files under their producers' own names. With it, nothing else is contacted "
    "but any Overpass server that you name.",
    advanced=True,
)
OVERPASS = Text(
    "OVERPASS",
    "Overpass servers",
    "The addresses to ask for OpenStreetMap's roads and protected land, in turn, with commas between. By default it is "
    "the main public server, which is often overloaded.",
    advanced=True,
).only(LAYERS.among("roads", "protected"))
MARGIN = Number(
    "MARGIN",
    "Room to grow",
    "Added on every side. Left empty, a boundary gets a quarter of its longer side and at least 3 km, and an extent "
    "or a city's name gets none.",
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
    "From a city's name or a place on the map to open data that is ready to forecast.",
    "Downloads the urban history, elevation, permanent water, main roads, protected land and population of an area, "
    "and puts them on one metric grid. It can also get yearly land cover, and the UN's projection of the city's "
    "people as a demand table. Downloads are kept, so a second run needs no network. Then give Forecast urban "
    "growth the year built as urban land, the elevation, the roads, and the water and protected land as excluded "
    "land. The downloads have not been tested against the live services; if one fails, the manual says how to get "
    "the files by hand.",
    "tools.get_data.run:run",
    (PLACE, AREA, EXTENT, HISTORY, LAYERS, MIRROR, OVERPASS, MARGIN, THRESHOLD),
    (OUTPUT_FOLDER,),
    (*RETURNS.values(), FIRST_COVER, LAST_COVER, SQUARE),
    tags=("download", "open data", "wsf", "ghsl", "esri", "openstreetmap", "copernicus", "worldcover"),
    online=True,
)
