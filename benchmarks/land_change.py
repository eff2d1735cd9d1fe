"""land_change on the regions of several classes: its skill, the form of its futures, its time and its memory.

The last map is held back. The tool is run as a user would run it, on the maps before, with the true count of each
transition as TRANSITIONS and then with its own amounts. land_peers.py scores other programs on the same interval.
"""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import scipy

from .. import land_change
from ..core.analysis.labelling import label
from ..core.arrays import Array, edge_sides
from ..core.io.in_memory.raster import Raster, load, save
from .measuring import Quiet, command, in_turns, options, print_table
from .regions import RealRegion, places

OUTSIDE = 255


def arguments(place: RealRegion, end: int | None = None, urban: bool = True) -> dict[str, Any]:
    given = place.arguments(0, end)
    return {
        "maps": given.pop("urban"),
        **{key: value for key, value in given.items() if urban or key != "urban_values"},
    }


def merit(before: Array, after: Array, result: Array) -> float:
    return float(((after != before) & (result == after)).sum() / ((after != before) | (result != before)).sum())


def by_rule(before: Array, after: Array, valid: Array) -> Array:
    """The nearest-class rule, written apart from the product's own."""

    def share(code: int, side: int) -> Array:
        return scipy.ndimage.uniform_filter((before == code).astype("f4"), side, mode="constant")

    near = {code: (share(code, 9) + 0.01 * share(code, 41))[valid] for code in np.unique(after[valid])}
    before, after = before[valid], after[valid]
    result = before.copy()
    for origin in np.unique(before):
        cells = np.flatnonzero(before == origin)
        free = np.ones(len(cells), bool)
        for count, code in sorted(zip(*np.unique(after[cells], return_counts=True)[::-1])):
            if code != origin:
                chosen = np.argpartition(np.where(free, -near[code][cells], np.inf), count - 1)[:count]
                result[cells[chosen]], free[chosen] = code, False
    return result


def form(cover: Array, valid: Array) -> Array:
    """The patches and the edge of all classes."""
    masks = [(cover == code) & valid for code in np.unique(cover[valid])]
    return np.array([sum(len(label(one, 8).sizes) for one in masks), sum(map(edge_sides, masks))])


def skill(place: RealRegion, folder: Path) -> list[float]:
    maps = [load(place.map_of(year), "map").array for year in place.years]
    valid, (before, after) = np.all([one != OUTSIDE for one in maps], axis=0), maps[-2:]
    codes, table = np.union1d(before[valid], after[valid]), folder / "true.csv"
    counts = np.bincount(before[valid].astype(int) * 256 + after[valid], minlength=2**16).reshape(256, 256)
    table.write_text("from,to,cells\n" + "".join(f"{i},{j},{counts[i, j]}\n" for i in codes for j in codes if i != j))

    def run(urban: bool, **more: Any) -> dict[str, Any]:
        return land_change(
            **arguments(place, -1, urban), end_year=place.years[-1], result=True, feedback=Quiet(), **more
        )

    def figure(done: dict[str, Any]) -> float:
        return merit(before[valid], after[valid], np.asarray(done["result"])[valid])

    rule, given = (
        merit(before[valid], after[valid], by_rule(before, after, valid)),
        run(False, transitions=table, future=True),
    )
    forms = [form(np.asarray(given[name]), valid) / form(after, valid) for name in ("future", "result")]
    return [
        rule,
        figure(given) / rule,
        figure(run(True, transitions=table)) / rule,
        figure(run(False)),
        figure(run(True)),
        *np.concatenate(forms),
    ]


def cost(place: RealRegion, folder: Path) -> list[float]:
    """CPU seconds of both tools with the outputs of their dialogs."""
    files = {name: folder / f"{name}.tif" for name in ("result", "probability")}
    shared = {**files, "output": folder / "study.json", "report": folder / "report.html", "workers": 1}
    own = {"future": folder / "future.tif", "areas": folder / "areas.csv"}
    urban, every = in_turns(
        lambda: command("forecast", **place.arguments(), **shared, year=folder / "year.tif").cpu_seconds,
        lambda: command("land-change", **arguments(place), **shared, **own).cpu_seconds,
        rounds=1,
    )
    return [urban, every, every / urban]


def large(place: RealRegion, folder: Path, cells: float) -> Iterator[list[object]]:
    """A region's last three maps, tiled to so many cells, with its own land moved in where it has no data."""
    side = round(cells**0.5)
    for year in place.years[-3:]:
        cover = load(place.map_of(year), "map")
        for parts, axis in product((2, 3, 5, 7), (0, 1)):
            moved = np.roll(cover.array, cover.array.shape[axis] // parts, axis)
            cover.array = np.where(cover.array == OUTSIDE, moved, cover.array)
        tiled = np.tile(cover.array, [-(-side // size) for size in cover.array.shape])[:side, :side]
        save(Raster(tiled, cover.transform, cover.crs, cover.nodata), folder / f"cover_{year}.tif")
    outputs = {name: folder / f"{name}.tif" for name in ("result", "future", "probability")}
    for urban in ({}, place.reading):
        usage = command(
            "land-change",
            maps=sorted(folder.glob("cover_*.tif")),
            **urban,
            **outputs,
            end_year=2020,
            report=folder / "r.html",
        )
        yield ["named" if urban else "not named", side**2, round(usage.seconds), round(usage.megabytes)]


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("regions", nargs="*")
    parser.add_argument("--cost", action="store_true", help="time it beside forecast")
    parser.add_argument("--cells", type=float, help="run it on Wuhan's seven classes, tiled to so many cells")
    given = parser.parse_args()
    found = {
        name: place for name, place in places(given.data).items() if place.urban.parent.parent.name == "land_cover"
    }
    with tempfile.TemporaryDirectory() as scratch:
        if given.cells:
            print_table(
                ["Urban classes", "Cells", "Seconds", "Peak MB"], large(found["wuhan"], Path(scratch), given.cells)
            )
            return
        header = ["Rule", "Over the rule", "With urban classes", "Own amounts", "With urban classes"]
        header += [f"{what} of the {which}" for which in ("future", "result") for what in ("Patches", "Edge")]
        figures = []

        def rows() -> Iterator[list[object]]:
            for name in given.regions or found:
                figures.append((cost if given.cost else skill)(found[name], Path(scratch)))
                yield [name, *(round(float(one), 3) for one in figures[-1])]
            yield ["Geometric mean", *np.exp(np.log(figures).mean(axis=0)).round(3)]

        print_table(["Region", *(["forecast", "land_change", "Ratio"] if given.cost else header)], rows())


if __name__ == "__main__":
    main()
