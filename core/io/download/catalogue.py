"""Every address, tiling, encoding and licence of the data that is downloaded. Correct them here.

They were checked against public programs that download these products, and never against the live services.
"""

from __future__ import annotations

from dataclasses import dataclass

DEGREES, MOLLWEIDE = "EPSG:4326", "ESRI:54009"


@dataclass(frozen=True)
class Credit:
    title: str
    notice: str
    licence: str

    def text(self, dates: str) -> str:
        return f"{self.title}, {dates}. {self.notice}. Licence: {self.licence}."


@dataclass(frozen=True)
class TileSet:
    """A raster that is published as square tiles."""

    credit: Credit
    site: str
    paths: tuple[str, ...]
    """Under the site, in the order in which they are tried. `{name}` is the tile's, and `{year}` the epoch."""
    name: str
    """May hold `west` and `south` as signed numbers, `lon` and `lat` like W067 and N10, or `row` and `column`."""
    size: float
    """A tile's side, in the units of `crs`."""
    metres: float
    """About a cell's side."""
    crs: str = DEGREES
    corner: tuple[float, float] = (-180, 90)
    """The north-west corner of the tile in row 1 and column 1."""
    windowed: bool = False
    """Whether the files are cloud-optimised, so that a part can be read without the rest."""

    def tile_name(self, row: int, column: int, year: int | None = None) -> str:
        west, south = round(self.corner[0] + (column - 1) * self.size), round(self.corner[1] - row * self.size)
        lon, lat = f"{'W' if west < 0 else 'E'}{abs(west):03}", f"{'S' if south < 0 else 'N'}{abs(south):02}"
        return self.name.format(west=west, south=south, lon=lon, lat=lat, row=row, column=column, year=year)

    def tile_paths(self, row: int, column: int, year: int | None = None) -> list[str]:
        return [path.format(name=self.tile_name(row, column, year), year=year) for path in self.paths]


def _ghsl(code: str, title: str) -> TileSet:
    edition = f"GHS_{code}_E{{year}}_GLOBE_R2023A_54009_100"
    return TileSet(
        Credit(title, "© European Union, Joint Research Centre", "CC BY 4.0"),
        "https://jeodpp.jrc.ec.europa.eu/ftp/jrc-opendata/GHSL",
        (f"GHS_{code}_GLOBE_R2023A/{edition}/V1-0/tiles/{{name}}.zip",),
        edition + "_V1_0_R{row}_C{column}",
        size=1_000_000,
        metres=100,
        crs=MOLLWEIDE,
        corner=(-18_041_000, 9_000_000),
    )


WSF = TileSet(
    Credit("World Settlement Footprint Evolution", "© German Aerospace Center (DLR)", "CC BY 4.0"),
    "https://download.geoservice.dlr.de/WSF_EVO/files",
    ("{name}.tif", "{name}/{name}.tif"),
    "WSFevolution_v1_{west}_{south}",
    size=2,
    metres=30,
)
WSF_YEARS = range(1985, 2016)
"""A cell holds the first year in which it was settled, or 0."""

GHS_BUILT = _ghsl("BUILT_S", "GHS-BUILT-S R2023A")
GHS_EPOCHS = range(1975, 2021, 5)
"""2025 and 2030 are projections."""
GHS_CELL_M2 = 10_000
"""A cell holds its built square metres. More than this is no data."""

GHS_POP = _ghsl("POP", "GHS-POP R2023A")
POPULATION_YEAR = 2020
"""A cell holds its people. Below 0 is no data, which is at sea."""

COPERNICUS_DEM = TileSet(
    Credit(
        "Copernicus DEM GLO-30",
        "Produced using Copernicus WorldDEM-30 © DLR e.V. 2010-2014 and © Airbus Defence and Space GmbH 2014-2018 "
        "provided under COPERNICUS by the European Union and ESA; all rights reserved",
        "free of charge with this notice, under the Copernicus DEM licence",
    ),
    "https://copernicus-dem-30m.s3.amazonaws.com",
    ("{name}/{name}.tif",),
    "Copernicus_DSM_COG_10_{lat}_00_{lon}_00_DEM",
    size=1,
    metres=30,
    windowed=True,
)
DEM_DATES = "surveyed 2011 to 2015"
LOWEST_GROUND = -1000
"""A cell holds metres above the sea. Below this is no data."""

WORLDCOVER = TileSet(
    Credit(
        "ESA WorldCover 10 m v200",
        "© ESA WorldCover project 2021 / Contains modified Copernicus Sentinel data (2021) processed by ESA "
        "WorldCover consortium",
        "CC BY 4.0",
    ),
    "https://esa-worldcover.s3.eu-central-1.amazonaws.com",
    ("v200/2021/map/{name}.tif",),
    "ESA_WorldCover_10m_2021_v200_{lat}{lon}_Map",
    size=3,
    metres=10,
    windowed=True,
)
WATER_YEAR = 2021
PERMANENT_WATER, OPEN_SEA = 80, 0
"""The open sea is not mapped."""

OPENSTREETMAP = Credit("OpenStreetMap", "© OpenStreetMap contributors", "Open Database License (ODbL) 1.0")
OVERPASS = "https://overpass-api.de/api/interpreter"
OVERPASS_PAUSE = 30
"""The seconds to wait after a refusal that names none."""
OVERPASS_SECONDS = 180
OVERPASS_FILTERS = {
    "roads": ('way["highway"~"^(motorway|trunk|primary|secondary|tertiary)(_link)?$"]',),
    "protected": ('wr["boundary"~"^(protected_area|national_park)$"]', 'wr["leisure"="nature_reserve"]'),
}
"""By the name that the answer has in a mirror, less .json."""
