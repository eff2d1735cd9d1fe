"""The published maps that are recognised, and what each one's values mean."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Product:
    title: str
    pattern: str
    """A regex for its names, in lower case and with _ between words. The first group that matches is its year."""
    classes: Mapping[float, str] = field(default_factory=dict)
    urban: str = ""
    """The rule for its urban values. That of a `surface` is in percent of the cell."""
    water: Sequence[float] = ()
    nodata: Sequence[float] = ()
    span: tuple[float, float] | None = None
    """The lowest and highest value, where `classes` does not list them all."""
    surface: bool = False
    """Whether its values are square metres."""
    built_by: Mapping[float, int] = field(default_factory=dict)
    """For a map of when land was built, the year that each value stands for."""
    projected_from: int | None = None
    code_field: str = ""
    """Where it is also published as polygons, the pattern of their field of codes."""


def _legend(text: str) -> dict[float, str]:
    return {float(code): name for code, name in (entry.split(" ", 1) for entry in text.split("; "))}


_CORINE = _legend(
    "111 Continuous urban fabric; 112 Discontinuous urban fabric; 121 Industrial or commercial units; "
    "122 Road and rail networks and associated land; 123 Port areas; 124 Airports; 131 Mineral extraction sites; "
    "132 Dump sites; 133 Construction sites; 141 Green urban areas; 142 Sport and leisure facilities; "
    "211 Non-irrigated arable land; 212 Permanently irrigated land; 213 Rice fields; 221 Vineyards; "
    "222 Fruit trees and berry plantations; 223 Olive groves; 231 Pastures; "
    "241 Annual crops associated with permanent crops; 242 Complex cultivation patterns; "
    "243 Land principally occupied by agriculture, with significant areas of natural vegetation; "
    "244 Agro-forestry areas; 311 Broad-leaved forest; 312 Coniferous forest; 313 Mixed forest; "
    "321 Natural grasslands; 322 Moors and heathland; 323 Sclerophyllous vegetation; "
    "324 Transitional woodland-shrub; 331 Beaches, dunes, sands; 332 Bare rocks; 333 Sparsely vegetated areas; "
    "334 Burnt areas; 335 Glaciers and perpetual snow; 411 Inland marshes; 412 Peat bogs; 421 Salt marshes; "
    "422 Salines; 423 Intertidal flats; 511 Water courses; 512 Water bodies; 521 Coastal lagoons; 522 Estuaries; "
    "523 Sea and ocean"
)
_NLCD = _legend(
    "11 Open Water; 12 Perennial Ice/Snow; 21 Developed, Open Space; 22 Developed, Low Intensity; "
    "23 Developed, Medium Intensity; 24 Developed, High Intensity; 31 Barren Land; 41 Deciduous Forest; "
    "42 Evergreen Forest; 43 Mixed Forest; 51 Dwarf Scrub; 52 Shrub/Scrub; 71 Grassland/Herbaceous; "
    "72 Sedge/Herbaceous; 73 Lichens; 74 Moss; 81 Pasture/Hay; 82 Cultivated Crops; 90 Woody Wetlands; "
    "95 Emergent Herbaceous Wetlands"
)
_WORLDCOVER = _legend(
    "10 Tree cover; 20 Shrubland; 30 Grassland; 40 Cropland; 50 Built-up; 60 Bare / sparse vegetation; "
    "70 Snow and ice; 80 Permanent water bodies; 90 Herbaceous wetland; 95 Mangroves; 100 Moss and lichen"
)
ESRI_CLASSES = _legend(
    "1 Water; 2 Trees; 3 Grass; 4 Flooded vegetation; 5 Crops; 6 Scrub/shrub; 7 Built area; 8 Bare ground; "
    "9 Snow/ice; 10 Clouds; 11 Rangeland"
)
_DYNAMIC_WORLD = _legend(
    "0 water; 1 trees; 2 grass; 3 flooded vegetation; 4 crops; 5 shrub and scrub; 6 built; 7 bare; 8 snow and ice"
)
_MAPBIOMAS = _legend(
    "3 Forest Formation; 4 Savanna Formation; 5 Mangrove; 6 Floodable Forest; 9 Forest Plantation; 11 Wetland; "
    "12 Grassland; 15 Pasture; 18 Agriculture; 20 Sugar Cane; 21 Mosaic of Uses; 23 Beach, Dune and Sand Spot; "
    "24 Urban Area; 25 Other non Vegetated Areas; 26 Water; 29 Rocky Outcrop; 30 Mining; 31 Aquaculture; "
    "33 River, Lake and Ocean; 39 Soybean; 40 Rice; 41 Other Temporary Crops; 46 Coffee; 47 Citrus"
)
_IGBP = _legend(
    "1 Evergreen needleleaf forest; 2 Evergreen broadleaf forest; 3 Deciduous needleleaf forest; "
    "4 Deciduous broadleaf forest; 5 Mixed forest; 6 Closed shrubland; 7 Open shrubland; 8 Woody savanna; 9 Savanna; "
    "10 Grassland; 11 Permanent wetland; 12 Cropland; 13 Urban and built-up land; "
    "14 Cropland and natural vegetation; 15 Snow and ice; 16 Barren; 17 Water"
)
_CLCD = _legend("1 Cropland; 2 Forest; 3 Shrub; 4 Grassland; 5 Water; 6 Snow/ice; 7 Barren; 8 Impervious; 9 Wetland")
_SMOD = _legend(
    "10 Water; 11 Very low density rural; 12 Low density rural; 13 Rural cluster; 21 Suburban or peri-urban; "
    "22 Semi-dense urban cluster; 23 Dense urban cluster; 30 Urban centre"
)
_MULTITEMPORAL = _legend(
    "1 Water surface; 2 Not built-up; 3 Built-up from 2000 to 2014; 4 Built-up from 1990 to 2000; "
    "5 Built-up from 1975 to 1990; 6 Built-up by 1975"
)
_YEAR = r"((?:19|20)\d\d)(?!\d)"
_CLC = (
    rf"u\d{{4}}_clc{_YEAR}|clc\d{{4}}_clc{_YEAR}|clc_?{_YEAR}|g(?:100|250)_(?:clc)?(\d\d)_v1"
    r"|clc_?(90|00|06|12|18|24)(?!\d)|corine"
)
_MAPBIOMAS_LANDS = (
    "bra[sz]il|colombia|peru|bolivia|ecuador|venezuela|argentina|chile|paraguay|uruguay|indonesia|amazonia"
)

WSF_TRACKER = "WSF Tracker"
_HALF_YEARS: dict[float, int] = {step: 2015 + (step + 1) // 2 for step in range(1, 41)}
"""WSF Tracker's step 1 is July 2016, and 2 the end of that year. Some tools rewrite those as 2016.5 and 2017."""

PRODUCTS = (
    Product(
        "GHSL built-up surface",
        rf"(?:ghs|ghs_wup|emc)_built_s(?![a-z\d])(?!.*nres)(?:_e{_YEAR})?",
        urban=">=20",
        nodata=(65535, 4294967295),
        surface=True,
        projected_from=2025,
    ),
    Product(
        "GHSL settlement model",
        rf"ghs_smod(?:_(?:e|pop){_YEAR})?",
        _SMOD,
        "21-30",
        water=(10,),
        nodata=(-200,),
        projected_from=2025,
    ),
    Product(
        "GHSL multitemporal built-up",
        "built_ldsmt(?!cnfd)",
        _MULTITEMPORAL,
        water=(1,),
        nodata=(0,),
        built_by={6: 1975, 5: 1990, 4: 2000, 3: 2014},
    ),
    Product("GHSL built-up percentage", rf"ghs_built_lds{_YEAR}", urban=">=20", nodata=(-200,), span=(0, 100)),
    Product("GHSL", rf"ghs_[a-z_]+_e{_YEAR}", projected_from=2025),
    Product("WSF Evolution", "wsf_?evo(?:lution)?(?![a-z])", built_by={year: year for year in range(1985, 2016)}),
    Product(WSF_TRACKER, "wsf_?tracker", built_by=_HALF_YEARS),
    Product(WSF_TRACKER, "wsf_?tracker", built_by={2016 + step / 2: year for step, year in _HALF_YEARS.items()}),
    Product("World Settlement Footprint", r"wsf_?(201[59])(?!\d)", _legend("0 Not settlement; 255 Settlement"), "255"),
    Product(
        "CORINE Land Cover",
        _CLC,
        {**dict(enumerate(_CORINE.values(), 1)), 50: "Unclassified water bodies"},
        "1-11",
        water=(40, 41, 42, 43, 44, 50),
        nodata=(-128, 0, 48, 49, 128, 255),
    ),
    Product(
        "CORINE Land Cover",
        _CLC,
        {**_CORINE, 995: "Unclassified water bodies"},
        "111-142",
        water=(511, 512, 521, 522, 523, 995),
        nodata=(0, 990, 999),
        code_field=r"code_?\d\d",
    ),
    Product(
        "NLCD imperviousness",
        rf"nlcd_(?:h\d+v\d+_)?fctimp_{_YEAR}|nlcd_?{_YEAR}_impervious(?!_desc)",
        urban=">=20",
        nodata=(127, 250, 255),
        span=(0, 100),
    ),
    Product(
        "NLCD land cover",
        rf"nlcd(?!.*(?:imp|lndchg|lndcnf|spcchg|tcc|canopy))(?:_(?:h\d+v\d+_)?lndcov)?(?:_?{_YEAR})?",
        _NLCD,
        "21-24",
        water=(11,),
        nodata=(0, 250, 255),
    ),
    Product("ESA WorldCover", rf"world_?cover(?:_10m_{_YEAR})?", _WORLDCOVER, "50", water=(80,), nodata=(0,)),
    Product(
        "Esri land cover",
        r"\d\d[c-x]_(20\d\d)0101_20\d\d(?:0101|1231)(?!\d)|esri_(?:\w+_)?(?:lulc|land_?cover)|io_lulc",
        ESRI_CLASSES,
        "7",
        water=(1,),
        nodata=(0, 10),
    ),
    Product(  # its later editions lack 3 and 6, which tells them from other maps named like 20m_2020
        "Esri land cover",
        r"^(?!10m|30m)\d\d[c-x]_(20\d\d)(?!\d)",
        {code: name for code, name in ESRI_CLASSES.items() if code not in (3, 6)},
        "7",
        water=(1,),
        nodata=(0, 10),
    ),
    Product(
        "MODIS land cover",
        r"mcd12q1(?:.*?(?<![a-z])(?:a|doy)(20\d\d)\d{3}(?!\d))?",
        _IGBP,
        "13",
        water=(17,),
        nodata=(255,),
    ),
    Product("China Land Cover Dataset", rf"clcd(?![a-z])(?:_v\d+)?(?:_{_YEAR})?", _CLCD, "8", water=(5,), nodata=(0,)),
    Product("Dynamic World", "dynamic_?world", _DYNAMIC_WORLD, "6", water=(0,)),
    Product(
        "MapBiomas",
        rf"mapbiomas|(?:{_MAPBIOMAS_LANDS})_(?:coverage|cobertura)_{_YEAR}",
        _MAPBIOMAS,
        "24",
        water=(26, 31, 33),
        nodata=(0, 27),
        span=(1, 99),
    ),
    Product(
        "GAIA",
        "gaia_1985_2018|gaia_v10|glc_gaia|change_year_index",
        built_by={index: 2019 - index for index in range(1, 35)},
    ),
)
