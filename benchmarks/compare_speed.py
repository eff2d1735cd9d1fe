"""What ranges add to the cost of `compare`, and how it copes with an exposure layer of very many polygons.

The baseline is the same comparison of copies of the rasters, which have no tags and so get no ranges.
"""

from __future__ import annotations

import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import rasterio
from shapely.geometry import Point, box

from .measuring import command, options, print_table
from .regions import RealRegion, places

_POLYGONS = 200_000


def prepared(place: RealRegion, folder: Path) -> tuple[list[Path], list[Path], dict[str, Any]]:
    """The probabilities of a baseline and two scenarios, their plain copies, and the other inputs of a comparison."""
    grid, ours = place.load()[0].grid, [folder / f"{name}.tif" for name in ("base", "belt", "area")]
    west, south, east, north = grid.bounds
    across, down = np.linspace(west, east, 11), np.linspace(south, north, 11)
    squares = [box(across[i], down[j], across[i + 1], down[j + 1]) for i in range(10) for j in range(10)]
    for name, shapes in (("zones", squares), ("belt", squares[40:50]), ("area", squares[54:57])):
        geopandas.GeoDataFrame(geometry=shapes, crs=grid.crs).to_file(folder / f"{name}.gpkg")
    model = folder / "model.json"
    command("forecast", **place.arguments(), probability=ours[0], output=model)
    command("forecast", baseline=model, excluded=folder / "belt.gpkg", probability=ours[1])
    command("forecast", baseline=model, incentives=folder / "area.gpkg", probability=ours[2])
    plain = [path.with_name(f"plain_{path.name}") for path in ours]
    for path, copy in zip(ours, plain):
        with rasterio.open(path) as old, rasterio.open(copy, "w", **old.profile) as new:
            new.write(old.read())
            new.update_tags(ns="URBAN_GROWTH", URBAN_GROWTH_SETTING=old.tags(ns="URBAN_GROWTH")["URBAN_GROWTH_SETTING"])
    return ours, plain, {"zones": folder / "zones.gpkg", "table": folder / "table.csv"}


def exposure(probability: Path) -> Path:
    """A layer of overlapping discs, each with 16 corners, that cover about half of the map."""
    with rasterio.open(probability) as raster:
        (west, south, east, north), crs = raster.bounds, raster.crs
    centres = np.random.default_rng(0).uniform((west, south), (east, north), (_POLYGONS, 2))
    radius = np.sqrt(0.7 * (east - west) * (north - south) / _POLYGONS / np.pi)
    path = probability.with_name("exposure.gpkg")
    geopandas.GeoDataFrame(geometry=[Point(xy).buffer(radius, 4) for xy in centres], crs=crs).to_file(path)
    return path


def seconds_to_stop(words: list[Any], after: float) -> float:
    """How long the command goes on when it is told to stop so long `after` its start."""
    process = subprocess.Popen([sys.executable, "-m", "urban_growth", *map(str, words)], stderr=subprocess.DEVNULL)
    time.sleep(after)
    process.send_signal(signal.SIGTERM)
    told = time.perf_counter()
    process.wait()
    return time.perf_counter() - told


def rows(place: RealRegion, folder: Path) -> Iterator[list[Any]]:
    ours, plain, inputs = prepared(place, folder)
    command("compare", probabilities=ours, **inputs)  # compiles
    for case, more in (("table", {}), ("table and report", {"report": folder / "report.html"})):
        own, other = (command("compare", probabilities=one, **inputs, **more) for one in (ours, plain))
        yield [f"{place.name}, {case}", own.cpu_seconds, other.cpu_seconds, own.megabytes, other.megabytes]


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("--place", action="append", help="a region's name; by default a small, a middling and a large")
    given = parser.parse_args()
    chosen = [places(given.data)[name] for name in given.place or ("valledupar", "kathmandu", "wuhan")]
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        every = (row for place in chosen for row in rows(place, folder))
        print_table(["Case", "CPU s", "Without ranges", "Peak MB", "Without ranges"], every)
        layer, pair = exposure(folder / "base.tif"), [folder / "base.tif", folder / "belt.tif"]
        usage = command("compare", probabilities=pair, exposure=layer)
        words = ["compare", "--probabilities", *pair, "--exposure", layer]
        slowest = max(seconds_to_stop(words, share * usage.seconds) for share in np.linspace(0.1, 0.9, 9))
    print(f"\n{_POLYGONS:,} polygons take {usage.cpu_seconds:.1f} s of CPU, and stop within {slowest:.2f} s.")


if __name__ == "__main__":
    main()
