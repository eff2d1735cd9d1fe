"""How like the real cities a forecast's futures are, beside its likeliest cells, and how often its ranges hold.

The default forecast predicts each region's last interval, given the amount. The real map is the one at the start with
every cell that is urban at the end. A factor is the larger of a simulated and the real measure over the smaller.
"""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import geopandas
import numpy as np
from matplotlib.figure import Figure
from shapely.geometry import box

from ..api import tool_function
from ..core.analysis.distance import distance_to
from ..core.analysis.labelling import label
from ..core.arrays import Array, edge_sides
from ..core.grid import Grid
from ..core.io.outputs import styles
from ..core.report.maps import painted
from ..core.report.side_by_side import window_of
from .measuring import Quiet, options, print_table
from .regions import RealRegion, places

_MEASURES, _ZONE = ("clusters", "edge", "distance"), 2000


class Likeness(NamedTuple):
    """Each of the _MEASURES over the real one, and the share of the zones whose 80% range `held`."""

    result: Array
    future: Array
    held: float


def call(name: str, **arguments: Any) -> dict[str, Any]:
    tool = tool_function(name)
    assert tool is not None
    return dict(tool(**arguments, feedback=Quiet()))


def likeness(place: RealRegion, given: argparse.Namespace, folder: Path | None) -> Likeness:
    (land, history), k = place.load(), len(place.years) - 2
    start = history.maps[k]
    real = history.maps[-1] & land.starting_from(start).buildable()
    known = {**place.arguments(k * given.one_date, k + 1), "end_year": place.years[-1], "new_cells": int(real.sum())}
    done = call("forecast", **known, seed=given.seed, probability=True, result=True, future=True)
    result, future, distance = np.asarray(done["result"]) == 2, np.asarray(done["future"]) == 2, distance_to(start)

    def measured(new: Array) -> Array:
        return np.array([len(label(start | new).sizes), edge_sides(start | new), distance[new].mean()])

    if folder:
        _picture(start, land.valid, {"Real": real, "Likeliest cells": result, "Drawn": future}, folder / place.name)
    held = _held(done["probability"], real, land.grid)
    return Likeness(measured(result) / measured(real), measured(future) / measured(real), held)


def _held(probability: Any, real: Array, grid: Grid) -> float:
    """The share of square zones whose real growth is in their range, of those that expect a cell or more."""
    side, (a, _, west, _, e, north) = round(_ZONE / grid.cell_size), grid.transform
    corners = [(top, left) for top in range(0, grid.shape[0], side) for left in range(0, grid.shape[1], side)]
    shapes = [box(west + a * x, north + e * (y + side), west + a * (x + side), north + e * y) for y, x in corners]
    zones = geopandas.GeoDataFrame(geometry=shapes, crs=grid.crs)
    table = call("zones", zones=zones, probability=probability, table=True)["table"]
    built = np.array([(real[y : y + side, x : x + side].T @ grid.row_km2[y : y + side]).sum() for y, x in corners])
    inside = (table["low_km2"] - grid.cell_km2 / 10 <= built) & (built <= table["high_km2"] + grid.cell_km2 / 10)
    return float(inside[table["new_km2"] >= grid.cell_km2].mean())


def _picture(start: Array, valid: Array, growths: dict[str, Array], path: Path) -> None:
    window = window_of([growths["Real"]], share=0.8)
    rows, columns = start[window].shape
    figure = Figure((10, min(3.3 * rows / columns, 5) + 0.4), 120, layout="constrained")
    style = styles.result("", "")
    for ax, (title, new) in zip(figure.subplots(1, len(growths)), growths.items()):
        ax.imshow(painted(valid[window], [((start + 2 * new)[window].astype(np.uint8), style)]))
        ax.set(title=title, xticks=[], yticks=[])
    figure.savefig(path.with_suffix(".png"))


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("--place", action="append", help="a region's name; all by default")
    parser.add_argument("--one-date", action="store_true", help="give it only the map at the start")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--pictures", type=Path, help="a folder for maps of the real, likeliest and drawn growth")
    given, found = parser.parse_args(), list[Likeness]()
    every = places(given.data)

    def rows() -> Iterator[list[str]]:
        for name in given.place or every:
            found.append(one := likeness(every[name], given, given.pictures))
            yield [
                name,
                *(f"{ratio:.2f}" for ratio in (*one.result, *one.future)),
                f"{one.held:.0%}".replace("nan%", "n/a"),
            ]
        errors = np.abs(np.log([np.r_[one.result, one.future] for one in found]))
        for title, middle in (("Geometric mean", np.nanmean), ("Median", np.nanmedian)):
            factors = (f"{np.exp(middle(column)):.2f}" for column in errors.T)
            yield [f"{title} factor", *factors, f"{middle(np.array([one.held for one in found])):.0%}"]

    header = [f"{output}: {name}" for output in ("RESULT", "FUTURE") for name in _MEASURES]
    print_table(["Region", *header, "Ranges that held"], rows())


if __name__ == "__main__":
    main()
