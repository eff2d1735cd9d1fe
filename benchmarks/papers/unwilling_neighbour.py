"""Andersson, Lindgren, Rasmussen and White (2002), with ξ = 1 and ε = 1e-9 as in the paper."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from ... import Feedback
from ...core.analysis.fractal_form import area_perimeter, growth_stages
from ...core.analysis.fractal_profiles import core_density, radial_dimension
from ...core.analysis.labelling import label
from ...core.arrays import Array
from ...core.framework.job import run_tool
from ...core.grid import Grid
from ...core.io.layers.raster import open_dataset
from ...core.models.protocol import Plan, Run
from ...core.models.unwilling_neighbour.parameters import SPEC
from ...core.report.charts import panels
from ...core.report.maps import raster_map
from ...core.tools.unwilling_neighbour.declaration import TOOL
from ...core.tools.unwilling_neighbour.land_uses import EXAMPLE_USES, UseTable
from ...core.tools.unwilling_neighbour.report import use_style
from . import Finding
from .seeded import city, compare, save, seeded_runs

SIDE, CELLS, DIMENSION = 315, 5000, 1.815


def grown(runs: int, side: int = SIDE, cells: int = CELLS, **values: Any) -> list[Run]:
    return list(seeded_runs(SPEC, side, Plan.even(0, 1, cells), runs, **values))


def arrival(run: Run, side: int = SIDE) -> Array:
    """Each cell's place in the order of building, from 0 for the seed; -1 if it is open."""
    order = np.where(city(side, run.cells), 0, -1)
    order.ravel()[run.cells] = np.arange(1, len(run.cells) + 1)
    return order


def measures(run: Run, side: int = SIDE) -> dict[str, float]:
    urban, centre = city(side, run.cells), (side // 2, side // 2)
    scaling = area_perimeter(growth_stages(urban, arrival(run, side)))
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


def experiments(pictures: Path) -> Iterator[Finding]:
    runs = {beta: grown(20, BETA=beta) for beta in (4, 12)}
    warm, cold = ({key: [row[key] for row in rows] for key in rows[0]} for rows in _measured(runs))
    for beta, found in ((12, cold), (4, warm)):
        yield compare(f"Radial dimension, β = {beta}", [DIMENSION], np.c_[found["dimension"]], 0.07, 2)
    gap = np.mean(warm["dimension"]) - np.mean(cold["dimension"])
    large = [measures(grown(1, 2187, 200_000, BETA=beta)[0], 2187)["dimension"] for beta in runs]
    obtained = f"{gap:.2f} higher at β = 4; with 200,000 cells on 2187², {large[0]:.2f} against {large[1]:.2f}"
    yield Finding("The dimension and β", "independent", obtained, bool(abs(gap) < 0.05))
    ratio = np.mean(warm["density"]) / np.mean(cold["density"])
    obtained = f"{_spread(warm['density'])}; {_spread(cold['density'])}"
    yield Finding("Core density, β = 4; 12", "sparser at higher β", obtained, bool(ratio > 1.8))
    whole = (warm["clusters"] + cold["clusters"]).count(1)
    yield Finding("Form", "one branching cluster, like DLA", f"one cluster in {whole} of 40 runs", whole == 40)
    least = min(warm["r2"] + cold["r2"])
    obtained = f"exponents {_spread(warm['exponent'], 3)}; {_spread(cold['exponent'], 3)}, with R² over {least:.3f}"
    yield Finding("Area on perimeter, β = 4; 12", "a power law", obtained, least > 0.99)
    lengths = [line_length(run) for run in grown(10, cells=150, BETA=1e4)]
    obtained = f"151 cells reach {_spread(lengths, 1)}"
    yield Finding("Near zero temperature, β = 10,000", "straight lines", obtained, bool(np.mean(lengths) > 140))
    crowded = grown(1, 415, 35_000, BETA=16)[0]
    yield _uniform_filling(crowded)
    printed = [measures(run)["dimension"] for run in grown(10, BETA=12, FIRST_LEVEL=-9)]
    yield compare("Radial dimension with the first level as printed, β = 12", [DIMENSION], np.c_[printed], 0.07, 2)
    shown = [("β = 4", runs[4][0], SIDE), ("β = 12", runs[12][0], SIDE), ("β = 16, crowded", crowded, 415)]
    _draw_maps(shown, pictures / "unwilling-maps.png")
    _draw_example(pictures / "unwilling-example.png")


def _measured(runs: dict[int, list[Run]]) -> list[list[dict[str, float]]]:
    return [[measures(run) for run in own] for own in runs.values()]


def _uniform_filling(run: Run) -> Finding:
    """Density in 5 x 5 blocks of the grid, early and at the end."""
    blocks = [city(415, cells).reshape(5, 83, 5, 83).mean(axis=(1, 3)) for cells in (run.cells[:5000], run.cells)]
    early, late = (float(density.std() / density.mean()) for density in blocks)
    obtained = f"density varies between blocks by {early:.0%} at 5,000 cells, and {late:.0%} at 35,000"
    return Finding("A crowded grid, β = 16", "fills uniformly", obtained, late < 0.25)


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
