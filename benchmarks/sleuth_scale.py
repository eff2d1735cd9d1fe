"""The sleuth tool as a whole: workers, yearly statistics, start-up, and time and memory against the grid's size."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any, Optional

import numpy as np
import rasterio
from affine import Affine

from ..core.models.sleuth.parameters import SPEC
from .demo_city import grey
from .measuring import add_baseline, command, in_turns, options, print_table

Versions = dict[str, Optional[Path]]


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


def seconds(version: Path | None, **arguments: Any) -> float:
    return command("sleuth", version, **arguments).seconds


def workers(data: Path, folder: Path, versions: Versions) -> Iterator[list[Any]]:
    """The time of a command with one run is taken off, so that starting up does not dilute the shares."""
    for side, runs in ((200, 5000), (2000, 300)):
        arguments = {**tiled(data, folder, side, side), **maps(folder), "runs": runs, "workers": 1}
        cases: list[dict[str, Any]] = [{"runs": 1}, {}, {"workers": 2}, {"statistics": folder / "s.csv"}]
        for name, version in versions.items():
            start, *times = in_turns(*(partial(seconds, version, **{**arguments, **case}) for case in cases), rounds=5)
            one, two, yearly = (time - start for time in times)
            yield [f"{side} x {side}, {name}", runs, one, two, one / two, yearly, f"{1 - one / yearly:.0%}"]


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


def small(data: Path, folder: Path, versions: Versions) -> Iterator[list[Any]]:
    arguments = {**tiled(data, folder, 200, 200), **maps(folder), "statistics": folder / "s.csv"}
    for label, more in (("Maps and statistics", {}), ("With the report", {"report": folder / "r.html"})):
        works = (partial(seconds, version, **arguments, **more) for version in versions.values())
        yield [label, *in_turns(*works, rounds=7)]


def main() -> None:
    parser = options(__doc__)
    add_baseline(parser)
    given = parser.parse_args()
    data, versions = given.data, {"ours": None, **({"the baseline": given.baseline} if given.baseline else {})}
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
        print_table(header, workers(data, Path(scratch), versions))
        header = ["200 x 200, 100 runs, warm", *(f"Seconds, {name}" for name in versions)]
        print_table(header, small(data, Path(scratch), versions))
        print_table(["Grid", "Runs", "Command (s)", "Peak memory (MB)"], sizes(data, Path(scratch)))


if __name__ == "__main__":
    main()
