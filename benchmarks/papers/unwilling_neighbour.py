"""Andersson, Lindgren, Rasmussen and White (2002), with ξ = 1 and ε = 1e-9 as in the paper."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from scipy import stats

from ... import Feedback
from ...core.analysis.fractal.form import area_perimeter, central_cell, growth_stages, stage_counts
from ...core.analysis.fractal.profiles import core_density, radial_dimension
from ...core.analysis.labelling import label
from ...core.arrays import Array
from ...core.compute.randomness import run_seed
from ...core.framework.job import run_tool
from ...core.grid import Grid
from ...core.io.raster.band import open_dataset
from ...core.landscape import Landscape
from ...core.models.dla.parameters import SPEC as DLA
from ...core.models.protocol import Plan, Run
from ...core.models.unwilling_neighbour.parameters import SPEC
from ...core.report.charts import panels
from ...core.report.maps import raster_map
from ...core.tools.dla.run import grid_side
from ...core.tools.fractal import charts
from ...core.tools.fractal.growth import Stages
from ...core.tools.unwilling_neighbour.declaration import TOOL
from ...core.tools.unwilling_neighbour.land_uses import EXAMPLE_USES, UseTable
from ...core.tools.unwilling_neighbour.report import use_style
from ..regions import places
from . import Result
from .measured import measured, observed, simulated
from .seeded import city, compare, save, seeded_runs

SIDE, CELLS, DIMENSION = 315, 5000, 1.815
CENTRE = (SIDE // 2, SIDE // 2)
RANGES = {"4 cells to R_m/2": (4, 0.5), "1 cell to R_m/2": (1, 0.5), "1 cell to R_m": (1, 1)}
SIMILAR = 0.25
"""How near a real exponent of area on perimeter must be to the model's: a quarter of the way from a line to a disc."""


def grown(runs: int, side: int = SIDE, cells: int = CELLS, **values: Any) -> list[Run]:
    return list(seeded_runs(SPEC, side, Plan.even(0, 1, cells), runs, **values))


def arrival(run: Run, side: int = SIDE) -> Array:
    """Each cell's place in the order of building, from 0 for the seed; -1 if it is open."""
    order = np.where(city(side, run.cells), 0, -1)
    order.ravel()[run.cells] = np.arange(1, len(run.cells) + 1)
    return order


def measures(run: Run, side: int = SIDE) -> dict[str, float]:
    urban, centre = city(side, run.cells), (side // 2, side // 2)
    scaling = area_perimeter(*stage_counts(growth_stages(urban, arrival(run, side))))
    return {
        "dimension": radial_dimension(urban, centre).value,
        "density": core_density(urban, centre),
        "clusters": len(label(urban, 8).sizes),
        "exponent": scaling.slope,
        "r2": scaling.r2,
    }


def line_length(run: Run, side: int = SIDE) -> int:
    """The longer side of the city's bounding box."""
    return int(max(np.ptp(along) for along in np.nonzero(city(side, run.cells)))) + 1


def _spread(values: Any, digits: int = 2) -> str:
    return f"{np.mean(values):.{digits}f} ± {np.std(values, ddof=1):.{digits}f}"


def experiments(pictures: Path) -> Iterator[Result]:
    runs = {beta: grown(20, BETA=beta) for beta in (4, 12)}
    warm, cold = ({key: [row[key] for row in rows] for key in rows[0]} for rows in _measured(runs))
    for beta, found in ((12, cold), (4, warm)):
        yield compare(f"Radial dimension, β = {beta}", [DIMENSION], np.c_[found["dimension"]], 0.07, 2)
    gap = np.mean(warm["dimension"]) - np.mean(cold["dimension"])
    large = [measures(grown(1, 2187, 200_000, BETA=beta)[0], 2187)["dimension"] for beta in runs]
    obtained = f"{gap:.2f} higher at β = 4; with 200,000 cells on 2187², {large[0]:.2f} against {large[1]:.2f}"
    yield Result("The dimension and β", "independent", obtained, bool(abs(gap) < 0.05))
    yield from _ranges()
    yield _beside_dla()
    ratio = np.mean(warm["density"]) / np.mean(cold["density"])
    obtained = f"{_spread(warm['density'])}; {_spread(cold['density'])}"
    yield Result("Core density, β = 4; 12", "sparser at higher β", obtained, bool(ratio > 1.8))
    whole = (warm["clusters"] + cold["clusters"]).count(1)
    yield Result("Form", "one branching cluster, like DLA", f"one cluster in {whole} of 40 runs", whole == 40)
    least = min(warm["r2"] + cold["r2"])
    obtained = f"exponents {_spread(warm['exponent'], 3)}; {_spread(cold['exponent'], 3)}, with R² over {least:.3f}"
    yield Result("Area on perimeter, β = 4; 12", "a power law", obtained, least > 0.99)
    lengths = [line_length(run) for run in grown(10, cells=150, BETA=1e4)]
    obtained = f"151 cells reach {_spread(lengths, 1)}"
    yield Result("Near zero temperature, β = 10,000", "straight lines", obtained, bool(np.mean(lengths) > 140))
    crowded = grown(1, 415, 35_000, BETA=16)[0]
    yield _uniform_filling(crowded)
    yield _crowded_dimension(crowded)
    yield _without_a_seed()
    printed = [measures(run)["dimension"] for run in grown(10, BETA=12, FIRST_LEVEL=-9)]
    yield compare("Radial dimension with the first level as printed, β = 12", [DIMENSION], np.c_[printed], 0.07, 2)
    shown = [("β = 4", runs[4][0], SIDE), ("β = 12", runs[12][0], SIDE), ("β = 16, crowded", crowded, 415)]
    _draw_maps(shown, pictures / "unwilling-maps.png")
    results = [measured(simulated(name, side, run.cells), CENTRE) for name, run, side in shown[:2]]
    save(charts.log_log([charts.radial_fits(results)], ["β = 4", "β = 12"]), pictures / "unwilling-radial.png")
    _draw_example(pictures / "unwilling-example.png")


def _ranges() -> Iterator[Result]:
    """The paper gives no range, so these are no tests. The runs are not those on which ranges were first tried."""
    maps = [[city(SIDE, run.cells) for run in grown(100, seed=2, BETA=beta)] for beta in (4, 12)]
    for name, span in RANGES.items():
        found = ([radial_dimension(urban, CENTRE, None, *span).value for urban in own] for own in maps)
        yield Result(f"Fitted from {name}, β = 4; 12", str(DIMENSION), "; ".join(map(_spread, found)), None)


def _beside_dla() -> Result:
    side = grid_side(CELLS)
    runs = seeded_runs(DLA, side, Plan.even(0, 1, CELLS), 20)
    found = [[radial_dimension(city(side, run.cells), (side // 2, side // 2)).value] for run in runs]
    return compare("Radial dimension of DLA", [DIMENSION], found, 0.07, 2)._replace(published="very similar")


def _crowded_dimension(run: Run) -> Result:
    maps = (simulated("", 415, run.cells[:cells]) for cells in (5000, 15_000, 35_000))
    found = [measured(one, (207, 207), edge_corrected=True).fits[1].cumulative_density.value for one in maps]
    what, obtained = "Its two-point D at 5,000; 15,000; 35,000 cells", "; ".join(f"{value:.2f}" for value in found)
    return Result(what, "approaches 2", obtained, found == sorted(found) and found[-1] > 1.9)


def _without_a_seed() -> Result:
    model = SPEC.load()(Landscape.of(np.zeros((SIDE, SIDE), bool)))
    found, grow = (model.grower(SPEC.defaults, Plan.even(0, 1, cells)) for cells in (1, CELLS))
    rows, columns = np.divmod([found(run_seed(1, k)).cells[0] for k in range(2500)], SIDE)
    even = stats.chisquare(np.bincount(rows // 63 * 5 + columns // 63, minlength=25)).pvalue
    maps = (np.isin(np.arange(SIDE**2), grow(run_seed(1, k)).cells).reshape(SIDE, SIDE) for k in range(20))
    whole = sum(len(label(urban, 8).sizes) == 1 for urban in maps)
    obtained = f"2,500 first sites are even over 25 blocks (χ² p = {even:.2f}); one cluster in {whole} of 20 runs"
    return Result("Without a seed", "starts anywhere, equally likely", obtained, bool(even > 0.01 and whole == 20))


def on_real_maps(pictures: Path, data: Path) -> Iterator[Result]:
    """Figs. 2, 5 and 7, on every region that we have. The paper's own maps are not among them."""
    run = simulated("Model, β = 4", SIDE, grown(1)[0].cells)
    model, cities = Stages.of_arrival(run, np.asarray(run.arrival)), {}
    for name, place in places(data, land_cover=False).items():
        maps = observed(place)
        cities[name] = Stages.of_series(name.replace("_", " ").title(), maps)
        if name in ("valledupar", "washington"):
            centre = central_cell(maps[0].urban, maps[0].grid)
            save(charts.centre_map(maps, centre, [], 1), pictures / f"unwilling-{name}.png")
    fits, exponent = {name: one.fit() for name, one in cities.items()}, model.fit().value
    published, fit = "a power law like the model's", fits["washington"]
    like = {name: abs(one.value - exponent) < SIMILAR and one.r2 > 0.95 for name, one in fits.items()}
    obtained = f"{fit.value:.2f}, with R² {fit.r2:.3f}, against {exponent:.2f}"
    yield Result("Area on perimeter, Washington 1975 to 2020", published, obtained, like["washington"])
    values, straight = [one.value for one in fits.values()], sum(one.r2 > 0.95 for one in fits.values())
    obtained = (
        f"median {np.median(values):.2f}, from {min(values):.2f} to {max(values):.2f}; {straight} have R² over 0.95, "
        f"and {sum(like.values())} of those are within {SIMILAR} of the model"
    )
    yield Result(f"The same in {len(fits)} regions", published, obtained, sum(like.values()) > len(fits) / 2)
    shown = [model, *(cities[name] for name in ("washington", "valledupar"))]
    save(charts.area_on_perimeter(shown), pictures / "unwilling-area-perimeter.png")


def _measured(runs: dict[int, list[Run]]) -> list[list[dict[str, float]]]:
    return [[measures(run) for run in own] for own in runs.values()]


def _uniform_filling(run: Run) -> Result:
    """Density in 5 x 5 blocks of the grid, early and at the end."""
    blocks = [city(415, cells).reshape(5, 83, 5, 83).mean(axis=(1, 3)) for cells in (run.cells[:5000], run.cells)]
    early, late = (float(density.std() / density.mean()) for density in blocks)
    obtained = f"density varies between blocks by {early:.0%} at 5,000 cells, and {late:.0%} at 35,000"
    return Result("A crowded grid, β = 16", "fills uniformly", obtained, late < 0.25)


def _draw_maps(shown: list[tuple[str, Run, int]], path: Path) -> None:
    figure, axes = panels(3)
    for ax, (title, run, side) in zip(axes, shown):
        ax.imshow(np.ma.masked_less(arrival(run, side), 0), "viridis", interpolation="nearest")
        ax.set_title(title, fontsize=10)
        ax.set_axis_off()
    save(figure, path)


def _draw_example(path: Path) -> None:
    """One run of the tool's worked example."""
    with TemporaryDirectory() as folder:
        result = Path(folder, "uses.tif")
        run_tool(TOOL, {"EXAMPLE": True, "RUNS": 1, "NEW_CELLS": 12_000, "LAND_USE": result}, Feedback())
        with open_dataset(result) as dataset:
            codes = dataset.read(1)
    uses = UseTable(str(EXAMPLE_USES), Feedback())
    layer = codes, use_style(uses.land_uses(1, None))
    save(raster_map(Grid.blank(codes.shape, 30), np.ones(codes.shape, bool), [layer]), path)
