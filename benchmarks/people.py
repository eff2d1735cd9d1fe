"""The land that a population takes, where its people are put, and what counting them costs.

With --atlas and --crisp it checks the rule for the amount on those two public tables, which the manual names. Each
rule is given the true later population.
"""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pandas

from .. import forecast
from ..core.arrays import Array
from ..core.forecasting.trend import HIGH, LOW
from ..core.housing.drift import SPREAD, USUAL_DRIFT, by_drift, with_trend
from ..core.io.in_memory.raster import Raster, load, save
from .measuring import Quiet, command, in_turns, options, print_table
from .regions import places

Cities = tuple[Array, Array, Array]
"""The years, urban land and people, each with a row for three dates and a column for each city."""


def atlas(path: Path) -> Cities:
    table = pandas.read_csv(path, header=None, skiprows=2, thousands=",", encoding="latin-1").dropna(subset=[5, 8, 12])
    dates = [pandas.to_datetime(table[k], format="%m/%d/%y") for k in (5, 6, 7)]
    years = np.array([one.dt.year + one.dt.month / 12 for one in dates])
    return years, table[[12, 13, 14]].to_numpy(float).T, table[[8, 9, 10]].to_numpy(float).T


def crisp(path: Path) -> Cities:
    years = (2000, 2010, 2020)
    land, people = (
        geopandas.read_file(path, layer=f"{name}_estimates")
        .dropna(subset="UNIT_ID")
        .set_index("UNIT_ID")[[f"{name}{year}" for year in years]]
        for name in ("BU", "POP")
    )
    return np.repeat(np.c_[list(years)], len(land), 1), land.to_numpy(float).T, people.loc[land.index].to_numpy(float).T


def valledupar(folder: Path) -> Cities:
    """Every three of its maps whose last two have an official population."""
    table = geopandas.read_file(folder / "official_population.xlsx")
    years = np.array([(1985, 1991, 2000), (1991, 2000, 2009), (1991, 2000, 2018), (2000, 2009, 2018)]).T
    land = np.vectorize(lambda year: (load(folder / f"urban_{year}.tif", "").array == 1).sum())(years)
    return years, land, np.interp(years, table["year"], table["VALLEDUPAR"])


def errors(name: str, cities: Cities) -> Iterator[list[object]]:
    """Of the cities that grew in both intervals, and gained people in the second."""
    kept = (np.diff(cities[1], axis=0) > 0).all(axis=0) & (cities[2][2] > cities[2][1]) & (cities[2][1] > 0)
    years, land, people = (one[:, kept] for one in cities)
    span, added = years[2] - years[1], people[2] - people[1]
    trend = (land[1] - land[0]) / (years[1] - years[0]) * span
    constant, drifting = (by_drift(land[1], land[1] / people[1], added, span, rate) for rate in (0, USUAL_DRIFT))
    rules = {
        "The trend": (trend, (LOW, HIGH)),
        "Constant land a head": (constant, None),
        "With the drift": (drifting, SPREAD),
        "The drift and the trend": (with_trend(drifting, trend), SPREAD),
    }
    for rule, (amount, spread) in rules.items():
        times = (land[2] - land[1]) / amount
        held = f"{np.mean((spread[0] <= times) & (times <= spread[1])):.0%}" if spread else ""
        yield [
            f"{name}, {len(times)}",
            rule,
            f"{np.exp(np.abs(np.log(times)).mean()):.2f}",
            f"{np.median(times):.2f}",
            held,
        ]


def hindcast(name: str, folder: Path, maps: dict[int, int], scratch: Path) -> Iterator[list[object]]:
    """From 2000 to 2015, given the true total. `maps` has the year that each urban map stands for."""
    before, after = (load(folder / f"population_{year}.tif", "").array.astype(float) for year in (2000, 2015))
    (table := scratch / "people.csv").write_text(f"year,population\n2000,{before.sum():.0f}\n2015,{after.sum():.0f}\n")
    given: dict[str, Any] = {"urban": [folder / f"urban_{year}.tif" for year in maps], "demand": table, "people": True}
    given.update(years=",".join(map(str, maps.values())), population=folder / "population_2000.tif", feedback=Quiet())
    found = {"Every cell grows in proportion": before * after.sum() / before.sum()}
    for share in (0, 25, 75):
        found[f"Forecast, {share}% infill"] = np.asarray(forecast(**given, infill_share=share)["people"]).clip(0)
    for rule, people in found.items():
        wrong = np.add.reduceat(
            np.add.reduceat(people - after, range(0, len(after), 10)), range(0, after.shape[1], 10), 1
        )
        yield [name, rule, round(np.sqrt(np.mean(wrong**2))), f"{np.abs(wrong).sum() / 2 / (after - before).sum():.0%}"]


def cost(name: str, arguments: dict[str, Any], scratch: Path) -> list[object]:
    """CPU seconds with the dialog's outputs. Both invented layers differ from cell to cell, which is the slowest."""
    last, random = load(arguments["urban"][-1], ""), np.random.default_rng(0)
    town = np.asarray((done := forecast(**arguments, end_year=2045, result=True, feedback=Quiet()))["result"])
    layers = {"population": random.exponential(0.05 + 4 * (town == 1)), "densities": random.uniform(20, 60, town.shape)}
    for key, values in layers.items():
        save(Raster(values.astype("f4"), last.transform, last.crs), scratch / f"{key}.tif")
    (scratch / "more.csv").write_text(f"year,new_population\n2045,{12_000 * done['built_km2']:.0f}\n")
    shared = {**arguments, "end_year": 2045, "workers": 1, "output": scratch / "s.json", "report": scratch / "r.html"}
    shared.update({key: scratch / f"{key}.tif" for key in ("probability", "result", "year")})
    people = {
        **shared,
        "population": scratch / "population.tif",
        "demand": scratch / "more.csv",
        "people": scratch / "p.tif",
    }
    zoned = {**people, "densities": scratch / "densities.tif", "household_size": 3}
    people["land_per_head"] = 1e6 / 12_000  # so that all three build about as much
    plain, *others = in_turns(
        *(lambda one=one: command("forecast", **one).cpu_seconds for one in (shared, people, zoned))
    )  # type: ignore[misc]
    return [name, f"{plain:.1f}", *(f"{one / plain:.2f}" for one in others)]


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("--atlas", type=Path, help="Areas_and_Densities_Table_1.csv")
    parser.add_argument("--crisp", type=Path, help="FA_BU_POP_projections_v12.xlsx")
    parser.add_argument("--cost", action="store_true", help="time it beside a forecast without people")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        scratch, found = Path(folder), places(given.data)
        if given.cost:
            rows = (cost(name, found[name].arguments(), scratch) for name in ("valledupar", "kathmandu", "wuhan"))
            print_table(["Region", "Forecast", "With people", "With densities too"], rows)
            return
        samples = {"Atlas": given.atlas and atlas(given.atlas), "CRISP": given.crisp and crisp(given.crisp)}
        samples["Valledupar"] = valledupar(given.data / "valledupar")
        print_table(
            ["Sample", "Rule", "Typical error (factor)", "Median real over forecast", "In the 80% range"],
            (row for name, cities in samples.items() if cities for row in errors(name, cities)),
        )
        towns = {"Valledupar": ("valledupar", {1991: 1991, 2000: 2000}), "Rionegro": ("cities/rionegro", {1997: 2000})}
        print_table(
            ["Town", "Rule", "Root mean square error of a 1 km block", "Misplaced, of the new people"],
            (row for name, (path, maps) in towns.items() for row in hindcast(name, given.data / path, maps, scratch)),
        )


if __name__ == "__main__":
    main()
