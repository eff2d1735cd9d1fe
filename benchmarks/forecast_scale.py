"""The time and memory of `forecast`, with every output, as the grid grows: one real region tiled ever wider."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..core.io.in_memory.raster import Raster, load, save
from .measuring import command, options, print_table


def rows(data: Path) -> Iterator[list[object]]:
    city = load(data / "cities" / "delhi" / "year_built.tif", "delhi")
    for tiles in ((1, 1), (1, 2), (2, 2)):
        with tempfile.TemporaryDirectory() as scratch:
            folder, cells = Path(scratch), np.tile(city.array, tiles)
            save(Raster(cells, city.transform, city.crs, city.nodata), folder / "built.tif")
            outputs = {name: folder / f"{name}.tif" for name in ("probability", "result", "year")}
            usage = command("forecast", urban=folder / "built.tif", end_year=2035, **outputs, report=folder / "r.html")
        yield [cells.size, round(usage.seconds), round(1e6 * usage.cpu_seconds / cells.size, 1), round(usage.megabytes)]


def main() -> None:
    print_table(["Cells", "Seconds", "CPU µs a cell", "Peak MB"], rows(options(__doc__).parse_args().data))


if __name__ == "__main__":
    main()
