"""The real regions that have urban maps of several dates, as a tool's arguments and as arrays."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..core.framework.job import Job
from ..core.landscape import History, Landscape
from ..core.tools.common.region import JobRegion
from ..core.tools.forecast.declaration import TOOL
from .measuring import Quiet


@dataclass(frozen=True)
class RealRegion:
    name: str
    producer: str
    """Who mapped it. Maps of one producer share their faults."""
    years: tuple[int, ...]
    urban: Path
    """In the file's name, {} stands for the year."""
    reading: dict[str, Any] = field(default_factory=dict)
    """What every tool needs to read the maps."""
    layers: dict[str, Any] = field(default_factory=dict)
    """Further inputs of a forecast."""
    licensed: bool = True
    """Whether its source states a licence. Nothing that ships is trained on a region whose source does not."""

    def map_of(self, year: int) -> Path:
        return self.urban.with_name(self.urban.name.format(year))

    def arguments(self, first: int = 0, end: int | None = None) -> dict[str, Any]:
        """For the dates from number `first` and before number `end`."""
        years = self.years[first:end]
        maps = list(dict.fromkeys(map(self.map_of, years)))
        return {"urban": maps, "years": ",".join(map(str, years)), **self.reading, **self.layers}

    def load(self) -> tuple[Landscape, History]:
        region = JobRegion(Job(TOOL, {key.upper(): value for key, value in self.arguments().items()}, Quiet()), 40)
        return region.study(learning=True).ahead()


def places(data: Path, land_cover: bool = True) -> dict[str, RealRegion]:
    """The regions by name, without those of the folder `land_cover` unless they are wanted."""

    def files(name: str, **layers: str) -> dict[str, Any]:
        return {key: data / name / file for key, file in layers.items()}

    found = [
        RealRegion(
            "valledupar",
            "RiSE",
            (1985, 1991, 2000, 2009, 2018),
            data / "valledupar" / "urban_{}.tif",
            layers=files("valledupar", slope="slope.tif", drivers="road_access.tif") | {"driver_years": "0"},
        ),
        RealRegion(
            "plum_island",
            "MassGIS",
            (1985, 1991, 1999),
            data / "plum_island" / "landcover_{}.tif",
            {"urban_values": "2"},
            files("plum_island", dem="dem.tif"),  # its roads are later than its maps
        ),
        RealRegion("warsaw", "CORINE", (1990, 2000, 2006, 2012, 2018), data / "warsaw" / "urban_{}.tif"),
        RealRegion(
            "washington",
            "GHSL",
            tuple(range(1975, 2021, 5)),
            data / "washington" / "year_built.tif",
            files("washington", area="boundary.geojson"),
        ),
        RealRegion(
            "rajshahi",
            "GHSL",
            tuple(range(1990, 2021, 5)),
            data / "rajshahi" / "built_m2_{}.tif",
            {"urban_values": ">=1500"},
        ),
        *map(_city, sorted(data.glob("cities/*/region.json"))),
        *map(_land_cover, sorted(data.glob("land_cover/*/region.json")) if land_cover else ()),
    ]
    return {place.name: place for place in found}


def _city(file: Path) -> RealRegion:
    folder, described = file.parent, json.loads(file.read_text(encoding="utf-8"))
    urban = folder / ("year_built.tif" if (folder / "year_built.tif").exists() else "urban_{}.tif")
    others = {"slope": folder / "slope.tif", "roads": folder / "roads.tif"}
    layers: dict[str, Any] = {key: path for key, path in others.items() if path.exists()}
    if "roads_year" in described:
        layers["road_years"] = described["roads_year"]
    producer = described["producer"].split()[0]
    return RealRegion(folder.name, producer, tuple(described["years"]), urban, {}, layers, folder.name != "taipei")


def _land_cover(file: Path) -> RealRegion:
    """With its classes as delivered, its terrain, and its drivers that are distances, which are taken as timeless."""
    folder, described = file.parent, json.loads(file.read_text(encoding="utf-8"))
    terrain = {"slope": folder / "driver_slope.tif", "dem": folder / "dem.tif"}
    layers: dict[str, Any] = {key: path for key, path in terrain.items() if path.exists()}
    if distances := sorted(folder.glob("driver_*_distance.tif")):
        layers.update(drivers=distances, driver_years="0")
    name, reading = folder.name, {"urban_values": ",".join(map(str, described["urban"]))}
    producer = {"cedar_creek": "NLCD", "mass_suburb": "MassGIS", "santana": "MapBiomas"}.get(name, name)
    years, licensed = tuple(described["years"]), name in ("bungo", "zamora")
    return RealRegion(name, producer, years, folder / "cover_{}.tif", reading, layers, licensed)
