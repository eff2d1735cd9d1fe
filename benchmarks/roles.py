"""How many layers in a wrong role the checks catch, and how many sound runs they warn of.

python -m urban_growth.benchmarks.roles [--data FOLDER] [--names] [REGION ...]

Each region is read with all its layers in their right roles, and then with each layer alone in each wrong one. A wrong
role is caught if the run stops, or warns of that layer. The layer is called "layer", unless --names lets the checks see
its own name. A role that a layer may rightly have is not tried: anything may be a driver, roads may be excluded land,
a mask may be land cover, and any raster that covers the map may outline the study area.
"""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..core.framework.errors import UserError
from ..core.framework.job import Job
from ..core.tools.common.region import JobRegion
from ..core.tools.forecast.declaration import TOOL
from .measuring import Quiet
from .regions import RealRegion, places

_TERRAIN = ("DEM", "SLOPE")
_MASK = (*_TERRAIN, "ROADS", "AREA", "URBAN")
_SURFACE = ("ROADS", "EXCLUDED", "LAND_COVER", "URBAN")
WRONG_ROLES = {
    "urban map": (*_TERRAIN, "ROADS", "EXCLUDED", "AREA"),
    "land cover": (*_TERRAIN, "ROADS", "EXCLUDED"),
    "elevation": ("SLOPE", *_SURFACE),
    "slope": ("DEM", *_SURFACE),
    "other surface": (*_TERRAIN, *_SURFACE),
    "excluded land": (*_MASK, "reversed"),
    "roads": (*_TERRAIN, "AREA", "URBAN"),
    "boundary": ("ROADS", "EXCLUDED"),
}
"""For each kind of layer. Reversed is excluded land whose 0 and 1 are the wrong way round."""
_KINDS = {
    "dem.tif": "elevation",
    "*slope.tif": "slope",
    "*_distance.tif": "other surface",
    "road_access.tif": "other surface",
    "*population_*.tif": "other surface",
    "water.tif": "excluded land",
    "protected.tif": "excluded land",
    "excluded.tif": "excluded land",
    "driver_restricted.tif": "excluded land",
    "parks.gpkg": "excluded land",
    "roads.*": "roads",
    "boundary.geojson": "boundary",
    "driver_zoning.tif": "land cover",
    "driver_geology.tif": "land cover",
}


def layers_of(place: RealRegion) -> list[tuple[Path, str]]:
    """Each layer of a region with its kind. Of the urban maps, the last stands for all."""
    last = place.map_of(place.years[-1])
    kind = "land cover" if "cover" in last.name else "urban map" if "urban" in last.name else "other surface"
    found = [(file, kind) for pattern, kind in _KINDS.items() for file in sorted(last.parent.glob(pattern))]
    return [(last, kind), *found]


def sound(place: RealRegion) -> dict[str, Any]:
    """The arguments that give all of a region's layers their right roles."""
    arguments, layers = {key.upper(): value for key, value in place.arguments().items()}, layers_of(place)[1:]
    for role, kind in (("EXCLUDED", "excluded land"), ("ROADS", "roads"), ("DRIVERS", "other surface")):
        arguments[role] = [file for file, own in layers if own == kind]
    return {**arguments, "DRIVER_YEARS": "0" * bool(arguments["DRIVERS"])}


def wrong(place: RealRegion, names: bool) -> Iterator[tuple[str, str, str, dict[str, Any]]]:
    """The kind, file, wrong role and arguments of each trial."""
    plain = {key.upper(): value for key, value in place.arguments().items() if key not in place.layers}
    for file, kind in layers_of(place):
        layer = {"path": str(file), "name": file.stem if names else "layer"}
        for role in WRONG_ROLES[kind]:
            if role == "reversed" and file.suffix == ".tif":
                yield kind, file.name, role, {**plain, "EXCLUDED": _reversed(file, layer["name"])}
            elif role == "URBAN" and len(plain["URBAN"]) > 1 and file not in plain["URBAN"]:
                yield kind, file.name, role, {**plain, "URBAN": [*plain["URBAN"][:-1], layer]}
            elif role not in ("reversed", "URBAN"):
                yield kind, file.name, role, {**plain, role: layer}


def _reversed(file: Path, name: str) -> dict[str, str]:
    import rasterio

    with rasterio.open(file) as source:
        allowed, place = source.read(1) != 1, {"crs": source.crs, "transform": source.transform}
    rows, columns = allowed.shape
    with rasterio.open(path := "/vsimem/reversed.tif", "w", "GTiff", columns, rows, 1, dtype="uint8", **place) as copy:
        copy.write(allowed.astype("uint8"), 1)
    return {"path": path, "name": name}


def messages(arguments: dict[str, Any]) -> tuple[bool, list[str]]:
    """Whether reading these layers for a forecast stops, and its refusal or its warnings."""
    feedback = Quiet()
    try:
        JobRegion(Job(TOOL, arguments, feedback), 40).study(learning=True, planned=True).ahead()
    except UserError as error:
        return True, [str(error)]
    feedback.announce()
    return False, feedback.warnings


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("regions", nargs="*")
    parser.add_argument("--data", type=Path, default=Path(__file__).resolve().parents[2] / "shared" / "data")
    parser.add_argument("--names", action="store_true")
    options, counts, tried, caught = parser.parse_args(), Counter[str](), Counter[str](), Counter[str]()
    for name, place in places(options.data).items():
        if options.regions and name not in options.regions:
            continue
        stopped, said = messages(sound(place))
        counts.update(sound=1, sound_stopped=stopped, sound_warned=bool(said))
        for text in said:
            print(f"{name}, sound: {text}")
        for kind, file, role, arguments in wrong(place, options.names):
            stopped, texts = messages(arguments)
            called = Path(file).stem if options.names else "layer"
            found = stopped or any(called in text and text not in said and "only part" not in text for text in texts)
            tried[role] += 1
            caught[role] += found
            counts.update(stopped=stopped)
            if not found:
                print(f"{name}, missed: {file} ({kind}) as {role}", flush=True)
    print(*(f"{role}: {caught[role]} of {count}" for role, count in tried.items()), sep="\n")
    print(f"Wrong roles caught: {sum(caught.values())} of {sum(tried.values())}, and {counts['stopped']} by a stop.")
    print(f"Sound runs: {counts['sound']}, warned {counts['sound_warned']}, stopped {counts['sound_stopped']}.")


if __name__ == "__main__":
    main()
