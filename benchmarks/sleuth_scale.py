"""The sleuth tool as a whole: workers, yearly statistics, start-up, and time and memory against the grid's size."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from affine import Affine

from ..api import tool_function
from ..core.models.sleuth.parameters import SPEC
from .demo_city import grey
from .measuring import command, options, print_table


def tiled(data: Path, folder: Path, rows: int, columns: int) -> dict[str, Any]:
    """The arguments for 60 years on the sample city, tiled to this size, with all coefficients 20."""
    arguments: dict[str, Any] = {"start_year": 1930, "end_year": 1990, **{p.name.lower(): 20 for p in SPEC.searched}}
    for name, layer in (("urban", "urban.1930"), ("roads", "roads.1990"), ("slope", "slope"), ("excluded", "excluded")):
        arguments[name] = folder / f"{name}.tif"
        with rasterio.open(
            arguments[name],
            "w",
            "GTiff",
            columns,
            rows,
            1,
            "EPSG:5070",
            Affine(30, 0, 0, 0, -30, 2e6),
            "uint8",
            tiled=True,
            compress="deflate",
        ) as dataset:
            dataset.write(np.tile(grey(data, layer), (rows // 200 + 1, columns // 200 + 1))[:rows, :columns], 1)
    return arguments


def maps(folder: Path) -> dict[str, Path]:
    return {name: folder / f"out_{name}.tif" for name in ("probability", "result", "year")}


def seconds(**arguments: Any) -> float:
    """The least elapsed time of two calls, inputs and outputs included."""
    sleuth: Any = tool_function("sleuth")
    times = []
    for _ in range(2):
        start = time.perf_counter()
        sleuth(**arguments)
        times.append(time.perf_counter() - start)
    return min(times)


def workers(data: Path, folder: Path) -> Iterator[list[Any]]:
    for side, runs in ((200, 5000), (2000, 300)):
        arguments = {**tiled(data, folder, side, side), **maps(folder), "runs": runs}
        one, two = (seconds(**arguments, workers=count) for count in (1, 2))
        yearly = seconds(**arguments, workers=1, statistics=folder / "s.csv")
        yield [f"{side} x {side}", runs, one, two, one / two, yearly, f"{1 - one / yearly:.0%}"]


def sizes(data: Path, folder: Path) -> Iterator[list[Any]]:
    for rows, columns, runs in (
        (2000, 2000, 100),
        (2000, 2000, 10),
        (3750, 4500, 10),
        (7500, 9000, 10),
    ):
        outputs = {**maps(folder), "statistics": folder / "s.csv", "report": folder / "r.html"}
        usage = command("sleuth", **tiled(data, folder, rows, columns), **outputs, runs=runs, workers=2)
        yield [f"{columns} x {rows}", runs, usage.seconds, usage.megabytes]


def small(data: Path, folder: Path) -> Iterator[list[Any]]:
    arguments = {**tiled(data, folder, 200, 200), **maps(folder), "statistics": folder / "s.csv"}
    for label, more in (("Maps and statistics", {}), ("With the report", {"report": folder / "r.html"})):
        yield [label, min(command("sleuth", **arguments, **more).seconds for _ in range(3))]


def main() -> None:
    data = options(__doc__).parse_args().data
    with tempfile.TemporaryDirectory() as scratch:
        header = [
            "Grid",
            "Runs",
            "1 worker (s)",
            "2 workers (s)",
            "Speed-up",
            "1 worker with STATISTICS (s)",
            "Their share",
        ]
        print_table(header, workers(data, Path(scratch)))
        print_table(["200 x 200, 100 runs, warm", "Command (s)"], small(data, Path(scratch)))
        print_table(["Grid", "Runs", "Command (s)", "Peak memory (MB)"], sizes(data, Path(scratch)))


if __name__ == "__main__":
    main()
