"""The height_profile tool's job: measure maps of heights, and map the automaton's classes over its parameters."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...analysis.heights.border import border
from ...analysis.heights.classes import CLASSES, LEAST_CLUSTER, tall_clusters
from ...compute.executors import worker_count
from ...framework.job import Job
from ...framework.source import Source
from ...framework.tool import Returns
from ...framework.values import Values
from ...grid import Grid
from ...io.grid.memory import check_fits
from ...io.outputs import styles
from ...io.outputs.shapes import outlines
from ...io.outputs.writing import Features
from ...models.heights.parameters import AT_CAP, RULE, SPEC
from ...report.page import Report
from ..common.measures import returned
from ..common.outputs import write_table, write_vector
from ..common.parameters import BLANK_SIZE, REPORT, RUNS, WORKERS
from ..common.simulation import apply_model_file, computing_of
from ..heights.inputs import FLOOR_HEIGHT, HEIGHTS, IN_METRES, TALL_FLOORS
from ..heights.reading import HeightMap, HeightOptions, height_region, read_heights
from . import declaration as own
from .groups import Group, grouped, medium_floors
from .measures import measure_skyline
from .sweep import axes_of, commonest, diverging, sweep


def run(job: Job) -> Returns:
    measuring = bool(job.listed(HEIGHTS))
    sweeping = bool(job.listed(own.SWEEP)) or job.wants(own.SWEEP_TABLE, own.BORDER) or not measuring
    report = Report(job, "Height profile") if job.wants(REPORT) else None
    numbers: Returns = {}
    if measuring:
        with job.feedback.stage(0, 0.2 if sweeping else 0.9):
            numbers = _measure_maps(job, report)
    if sweeping:
        with job.feedback.stage(0.2 * measuring, 0.95):
            numbers.update(_sweep(job, report))
    if report:
        report.write()
    return numbers


def _read(job: Job, sources: tuple[Source, ...], index: int) -> HeightMap:
    """Each map keeps a grid of its own, so that different cities can be compared."""
    heights = read_heights(height_region(job, 40, sources[index]), HeightOptions.of(job))
    repeated = [source.name for source in sources].count(heights.name) > 1
    job.feedback.progress((index + 1) / len(sources))
    return replace(heights, name=f"{heights.name} ({index + 1})") if repeated else heights


def _measure_maps(job: Job, report: Report | None) -> Returns:
    sources, tall = job.listed(HEIGHTS), job[TALL_FLOORS]
    medium = medium_floors(job[own.MEDIUM_FLOORS], tall)
    maps = [_read(job, sources, index) for index in range(len(sources))]
    job.settle(IN_METRES, any(heights.converted for heights in maps))
    skylines = [measure_skyline(heights, tall, job.feedback) for heights in maps]
    sizes, last = [heights.grid.cell_size for heights in maps], skylines[-1]
    if max(sizes) > 1.1 * min(sizes):
        job.feedback.warn("The maps' cells differ in size, and so would their measures. Set one Cell size for all.")
    rows = ((s.heights.name, *(item.value for item in s.measures), s.height_class) for s in skylines)
    write_table(job, own.TABLE, ("map", *(item.name for item in last.measures), "height_class"), rows)
    bins = (
        (s.heights.name, floors, round(share * s.cells), share * s.area_km2, share)
        for s in skylines
        for floors, share in enumerate(s.profile.histogram)
    )
    write_table(job, own.HISTOGRAM, ("map", "floors", "cells", "area_km2", "share"), bins)
    if job.wants(own.CLUSTERS):
        _write_clusters(job, last.heights)
    groups = [grouped(heights, medium, tall) for heights in maps] if job.wants(own.GROUP_TABLE, REPORT) else []
    named = ((one.heights.name, *group) for one in groups for group in one.groups)
    write_table(job, own.GROUP_TABLE, ("map", *Group._fields), named)
    if report:
        from .report import add_skylines

        add_skylines(report, skylines, groups, tall)
    return {**returned(last.measures), own.HEIGHT_CLASS: last.height_class}


def _write_clusters(job: Job, heights: HeightMap) -> None:
    labels = tall_clusters(heights.floors, heights.valid, job[TALL_FLOORS])
    cells = np.bincount(labels.ravel())[1:]
    tallest = np.zeros(len(cells) + 1, int)
    np.maximum.at(tallest, labels[labels > 0], heights.floors[labels > 0])
    mean = np.bincount(labels.ravel(), heights.floors.ravel())[1:] / cells
    columns = {
        "cells": cells,
        "area_km2": cells * heights.grid.cell_km2,
        "floors": mean,
        "max_floors": tallest[1:],
        "height_m": mean * job[FLOOR_HEIGHT],
    }
    names = (f"Under {LEAST_CLUSTER} cells", f"{LEAST_CLUSTER} cells or more")
    style = styles.steps("Tall clusters", (LEAST_CLUSTER - 0.5, labels.size), (styles.SKY, styles.VERMILION), names)
    shapes, title = list(outlines(labels, heights.grid).values()), f"Tall clusters of {heights.name}"
    write_vector(job, own.CLUSTERS, title, Features(heights.grid.crs, shapes, columns, style, "cells", "height_m"))


def _sweep(job: Job, report: Report | None) -> Returns:
    """Map the commonest class over two parameters, and the border between convergence and divergence."""
    apply_model_file(job, SPEC)
    across, up = axes_of(job.listed(own.SWEEP), job[RULE], job[own.SWEEP_STEPS])
    for name, parameter in own.SWEEPABLE.items():
        job.settle(own.NOT_SWEPT[name], parameter not in (across.parameter, up.parameter))
    held = Values({p.name: job.values.get(p, p.default) for p in (*SPEC.parameters, AT_CAP)})
    side, runs = job[BLANK_SIZE] or 0, job[RUNS]
    job.feedback.assume(
        f"{across.parameter.label} and {up.parameter.label} are swept: {len(across.values) * len(up.values)} settings "
        f"of {runs} runs, from random coverage on a blank {side} x {side} grid that wraps round."
    )
    grid, memory = Grid.blank((side, side)), SPEC.bytes_per_cell_and_worker * (worker_count(job[WORKERS]) + 1)
    check_fits(grid, "Blank grid size", memory, "Choose a smaller SIZE.")
    points = sweep(across, up, held, grid, runs, job[TALL_FLOORS], computing_of(job))
    x, y = (axis.parameter.name.lower() for axis in (across, up))
    header = (x, y, "height_class", "mean_floors", *(f"share_{letter}" for letter in CLASSES))
    write_table(job, own.SWEEP_TABLE, header, ((p.x, p.y, p.height_class, p.mean_floors, *p.shares) for p in points))
    shares = diverging(points, up)
    crossings = border(across.values, up.values, shares)
    write_table(job, own.BORDER, (y, x, "converges_at", "diverges_at"), crossings)
    if job.wants(own.BORDER) and not crossings:
        job.feedback.warn(
            f"The border table is empty, as the city never passes between convergence and divergence along {x}. "
            "Sweep another parameter first, or change those that are held."
        )
    if report:
        from .report import add_sweep

        add_sweep(report, across, up, points, runs, job[RULE], job[TALL_FLOORS])
    return {own.SWEEP_CLASSES: "".join(np.unique(commonest(points, up))), own.DIVERGENT_SHARE: (shares >= 0.5).mean()}
