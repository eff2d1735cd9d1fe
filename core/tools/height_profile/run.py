"""The height_profile tool's job: measure maps of heights, and map the automaton's classes over its parameters."""

from __future__ import annotations

from collections import Counter
from copy import copy
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...analysis.heights import CLASSES, LEAST_CLUSTER, HeightProfile, height_profile, tall_clusters
from ...arrays import Array
from ...compute.executors import open_executor, worker_count
from ...compute.experiment import Experiment
from ...compute.randomness import run_seed
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.parameters import Integer, Number
from ...grid import Grid
from ...io.layers.memory import check_fits
from ...io.outputs import styles
from ...io.outputs.model_file import apply_model_file
from ...io.outputs.shapes import outlines
from ...landscape import Landscape
from ...models.heights.model import Heights, run_from_coverage
from ...report.page import Report
from ..common.outputs import write_table, write_vector
from ..heights.inputs import MODEL
from ..heights.outputs import floors_style
from ..heights.reading import HeightMap, height_region, read_heights

_MEASURES = {
    "cells": "Cells",
    "cell_size_m": "Cell size (m)",
    "area_km2": "Area (km²)",
    "built_share": "Built share",
    "mean_floors": "Mean floors, all cells",
    "mean_built_floors": "Mean floors, built cells",
    "tallest_floors": "Tallest (floors)",
    "low_share": "Low or empty share",
    "tall_share": "Tall share",
    "tall_clusters": "Tall clusters",
    "largest_cluster_km2": "Largest tall cluster (km²)",
    "clustered_share": f"Share of tall cells in clusters of {LEAST_CLUSTER} or more",
    "span": "Widest reach of middling and tall cells",
    "percolates": "Percolates (1 yes, 0 no)",
    "height_class": "Class",
}
_LEAST_CELLS = 125
"""With fewer, one tall cell is already over the 0.8% that ends class a."""
_SPANS = {"MEAN_THRESHOLD": (1, 21)}
"""What to sweep of a parameter that has no search range."""


def run(job: Job) -> dict[str, Any]:
    sweeping = bool(job["SWEEP"]) or job.wants("SWEEP_TABLE") or not job["HEIGHTS"]
    report = Report(job, "Height profile") if job.wants("REPORT") else None
    numbers: dict[str, Any] = {}
    if job["HEIGHTS"]:
        with job.feedback.stage(0, 0.2 if sweeping else 0.9):
            numbers = _measure_maps(job, report)
    elif job.wants("TABLE", "HISTOGRAM", "CLUSTERS"):
        job.feedback.warn("Without Building heights (HEIGHTS), only the sweep's table and the report are written.")
    if sweeping:
        with job.feedback.stage(0.2 * bool(job["HEIGHTS"]), 0.95):
            numbers["SWEEP_CLASSES"] = _sweep(job, report)
    if report:
        report.write()
    return numbers


def _read(job: Job, index: int) -> HeightMap:
    """Each map keeps a grid of its own, so that different cities can be compared."""
    alone = copy(job)
    alone.values = {**job.values, "HEIGHTS": job["HEIGHTS"][index]}
    heights = read_heights(height_region(alone, 40))
    repeated = [source.name for source in job["HEIGHTS"]].count(heights.name) > 1
    job.feedback.progress((index + 1) / len(job["HEIGHTS"]))
    return replace(heights, name=f"{heights.name} ({index + 1})") if repeated else heights


def _measures(job: Job, heights: HeightMap, profile: HeightProfile) -> dict[str, Any]:
    grid, cells = heights.grid, int(np.count_nonzero(heights.valid))
    own = {
        "cells": cells,
        "cell_size_m": grid.cell_size,
        "area_km2": grid.area_km2(heights.valid),
        "mean_built_floors": profile.mean_floors / profile.built_share,
        "tall_clusters": len(profile.tall_sizes),
        "largest_cluster_km2": profile.tall_sizes.max(initial=0) * grid.cell_km2,
        "percolates": int(profile.percolates),
    }
    if cells < _LEAST_CELLS:
        own["height_class"] = None
        job.feedback.warn(
            f"{heights.name} has {cells} cells, and a class needs {_LEAST_CELLS}. Use a smaller Cell size or more land."
        )
    elif not profile.tall_share:
        job.feedback.warn(
            f"{heights.name} has no tall cell: it reaches {profile.tallest_floors} floors. To compare low-rise towns, "
            f"lower Tall from (TALL_FLOORS), now {job['TALL_FLOORS']}."
        )
    return {name: own[name] if name in own else getattr(profile, name) for name in _MEASURES}


def _measure_maps(job: Job, report: Report | None) -> dict[str, Any]:
    maps = [_read(job, index) for index in range(len(job["HEIGHTS"]))]
    profiles = [height_profile(heights.floors, heights.valid, job["TALL_FLOORS"]) for heights in maps]
    measures = [_measures(job, *pair) for pair in zip(maps, profiles)]
    sizes = [heights.grid.cell_size for heights in maps]
    if max(sizes) > 1.1 * min(sizes):
        job.feedback.warn("The maps' cells differ in size, and so would their measures. Set one Cell size for all.")
    write_table(job, "TABLE", ("map", *_MEASURES), ((m.name, *row.values()) for m, row in zip(maps, measures)))
    bins = (
        (heights.name, floors, round(share * row["cells"]), share * row["area_km2"], share)
        for heights, profile, row in zip(maps, profiles, measures)
        for floors, share in enumerate(profile.histogram)
    )
    write_table(job, "HISTOGRAM", ("map", "floors", "cells", "area_km2", "share"), bins)
    if job.wants("CLUSTERS"):
        _write_clusters(job, maps[-1])
    if report:
        _report_maps(report, maps, profiles, measures)
    return {name.upper(): value for name, value in measures[-1].items()}


def _write_clusters(job: Job, heights: HeightMap) -> None:
    labels = tall_clusters(heights.floors, heights.valid, job["TALL_FLOORS"])
    cells = np.bincount(labels.ravel())[1:]
    tallest = np.zeros(len(cells) + 1, int)
    np.maximum.at(tallest, labels[labels > 0], heights.floors[labels > 0])
    mean = np.bincount(labels.ravel(), heights.floors.ravel())[1:] / cells
    columns = {
        "cells": cells,
        "area_km2": cells * heights.grid.cell_km2,
        "floors": mean,
        "max_floors": tallest[1:],
        "height_m": mean * job["FLOOR_HEIGHT"],
    }
    names = (f"Under {LEAST_CLUSTER} cells", f"{LEAST_CLUSTER} cells or more")
    style = styles.steps("Tall clusters", (LEAST_CLUSTER - 0.5, labels.size), (styles.SKY, styles.VERMILION), names)
    shapes, title = list(outlines(labels, heights.grid).values()), f"Tall clusters of {heights.name}"
    write_vector(job, "CLUSTERS", title, heights.grid.crs, shapes, columns, style, "cells", "height_m")


def _report_maps(
    report: Report, maps: list[HeightMap], profiles: list[HeightProfile], measures: list[dict[str, Any]]
) -> None:
    from ...report.maps import raster_map
    from ..heights.report import histograms

    letters = [(heights.name, row["height_class"]) for heights, row in zip(maps, measures)]
    report.key_figures(*((f"Class {c}", f"{name}: {CLASSES[c]}") if c else ("No class", name) for name, c in letters))
    report.table(
        ("Measure", *(heights.name for heights in maps)),
        [(label, *(row[name] for row in measures)) for name, label in _MEASURES.items()],
        f"Tall is {report.job['TALL_FLOORS']} floors or more, middling half of that, and low up to a quarter.",
    )
    named = [(heights.name, profile.histogram) for heights, profile in zip(maps, profiles)]
    report.figure(histograms(named), "The share of the cells at each height. Empty cells have 0 floors.")
    style = floors_style(*(profile.histogram for profile in profiles))
    for heights in maps:
        report.heading(heights.name)
        report.figure(raster_map(heights.grid, heights.valid, [(heights.floors, style)]), "Floors on the working grid.")


def _axes(job: Job) -> list[tuple[Number, list[float]]]:
    """The two swept parameters, each with its values."""
    names = job["SWEEP"] or ("noise", "inertia")
    if len(names) != 2:
        raise UserError(f"Sweep (SWEEP) names {len(names)} parameters. Choose two, like noise,inertia.")
    idle = "interaction" if job["RULE"] == "mean_height" else "mean_threshold"
    if idle in names:
        raise UserError(f"The {job['RULE']} rule does not use {idle}. Sweep another parameter, or change Rule (RULE).")
    axes = []
    for name in names:
        parameter = next(p for p in MODEL.parameters if p.name == name.upper() and isinstance(p, Number))
        low, high = parameter.search or _SPANS[parameter.name]
        values = np.maximum(np.linspace(0 if parameter.unit == "%" else low, high, job["SWEEP_STEPS"]), low)
        axes.append(
            (parameter, np.unique(np.rint(values).astype(int) if isinstance(parameter, Integer) else values).tolist())
        )
    return axes


def _trial(experiment: Experiment, values: dict[str, Any], seeds: list[int], tall: int) -> tuple[Counter[str], float]:
    """The classes of the runs, and their mean height."""
    land = experiment.land
    runs = (run_from_coverage(land, values, seed) for seed in experiment.while_wanted(seeds))
    profiles = [height_profile(run.state, land.valid, tall) for run in runs]
    return Counter(p.height_class for p in profiles), float(np.mean([p.mean_floors for p in profiles]))


def _blank(job: Job) -> Landscape:
    grid = Grid.blank((job["SIZE"], job["SIZE"]))
    memory = MODEL.bytes_per_cell_and_worker * (worker_count(job["WORKERS"]) + 1)
    check_fits(grid, "Blank grid size", memory, "Choose a smaller SIZE.")
    return Landscape.of(np.zeros(grid.shape, bool))


def _sweep(job: Job, report: Report | None) -> str:
    """Map the commonest class over two parameters, and return the classes that appear."""
    apply_model_file(job, MODEL)
    (across, xs), (up, ys) = _axes(job)
    held = {name: job.values.get(name, default) for name, default in MODEL.defaults.items()}
    points = [(x, y) for y in ys for x in xs]
    job.feedback.assume(
        f"{across.label} and {up.label} are swept: {len(points)} settings of {job['RUNS']} runs, from random coverage "
        f"on a blank {job['SIZE']} x {job['SIZE']} grid that wraps round."
    )
    trial = partial(_trial, seeds=[run_seed(job["SEED"], k) for k in range(job["RUNS"])], tall=job["TALL_FLOORS"])
    settings = ({**held, "WRAP": True, across.name: x, up.name: y} for x, y in points)
    rows = []
    with open_executor(Experiment(Heights, _blank(job)), job["WORKERS"], job["SCHEDULER"], job.feedback) as executor:
        for point, (classes, mean) in zip(points, executor.map(trial, settings)):
            shares = [classes[letter] / job["RUNS"] for letter in CLASSES]
            rows.append((*point, max(CLASSES, key=classes.__getitem__), mean, *shares))
            job.feedback.progress(len(rows) / len(points))
    header = (across.name.lower(), up.name.lower(), "height_class", "mean_floors", *(f"share_{c}" for c in CLASSES))
    write_table(job, "SWEEP_TABLE", header, rows)
    letters: Array = np.array([row[2] for row in rows]).reshape(len(ys), len(xs))
    if report:
        from ..heights.report import class_map

        report.heading("The automaton's classes")
        report.figure(
            class_map((across.caption, xs), (up.caption, ys), letters),
            f"The commonest class of {job['RUNS']} runs under the {job['RULE']} rule. The other parameters are below.",
        )
    return "".join(np.unique(letters))
