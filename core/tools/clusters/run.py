"""The clusters tool's job."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...analysis.clusters.growth import outline_along
from ...analysis.clusters.sizes import LEAST_IN_TAIL, doubling_bins
from ...analysis.labelling import Clusters
from ...arrays import Array
from ...framework.feedback import Feedback
from ...framework.job import Job
from ...framework.tool import Returns
from ...io.outputs.shapes import outlines
from ...io.outputs.writing import Features, masked
from ...io.themes.zones import some_of
from ...report.page import Report
from ..common.circumstances import SEVERAL_MAPS, TIMES_KNOWN
from ..common.map_series import UrbanMap, name_of_maps, read_maps, stages
from ..common.measures import ALL_MAPS, returned, write_measures
from ..common.measuring import COMPARE, CONNECTIVITY, PERIODS
from ..common.outputs import write_raster, write_table, write_vector
from ..common.parameters import REPORT, URBAN
from .declaration import DISTANCE, GROWTH, GROWTH_KNOWN, POLYGONS, SIZES, SMALLEST_POLYGON, TAIL_FROM, ZIPF_ERROR
from .measures import (
    LEAST_RANGE,
    JoiningRule,
    MapGrowth,
    MapSizes,
    Trends,
    cluster_km2,
    growth_by_kind,
    measure_growth,
    measure_sizes,
)
from .styles import GROWTH_STYLE, URBAN_BEFORE, area_style


def run(job: Job) -> Returns:
    feedback, rule = job.feedback, JoiningRule(int(job[CONNECTIVITY]), job[DISTANCE] or 0)
    maps, series = read_maps(job, 40)
    job.settle(SEVERAL_MAPS, len(job.listed(URBAN)) > 1 or (series and job[COMPARE] == "series"))
    job.settle(TIMES_KNOWN, len(maps) == 1 and maps[0].arrival is not None)
    if len(maps) == 1 and maps[0].arrival is not None:
        maps, series = stages(maps[0], job[PERIODS]), True
    _check_cells(maps, rule, feedback)
    last = maps[-1]
    with feedback.stage(0.1, 0.6):
        sizes, changes, growth = _measure(maps, series, rule, job[TAIL_FROM], feedback)
    trends = Trends.of(sizes) if len(maps) > 2 else None
    overall = growth_by_kind(np.sum([change.km2 for change in changes], axis=0)) if series and changes else []
    overall += _explained(trends, feedback).measures if trends else []
    measured = [(item.name, item.measures) for item in sizes] + [(item.name, item.measures) for item in changes]
    write_measures(job, [*measured, (ALL_MAPS, overall)])
    header = ("map", "from_cells", "to_cells", "clusters", "rate_clusters", "rate_mean", "rate_sd")
    write_table(job, SIZES, header, _bins(sizes, changes))
    job.heading = f"Clusters of {last.name}"
    if job.wants(POLYGONS):
        write_vector(job, POLYGONS, job.heading, _polygons(last, rule.clusters(last), job[SMALLEST_POLYGON] or 0))
    if growth is not None:
        write_raster(job, GROWTH, "Kind of growth", last.grid, masked(growth, last.valid, "uint8"), GROWTH_STYLE)
    job.settle(GROWTH_KNOWN, growth is not None)
    feedback.progress(0.8)
    latest = changes[-1].measures if growth is not None else []
    values = returned([*sizes[-1].measures, *latest, *overall]) | {ZIPF_ERROR: sizes[-1].tail.error}
    if job.wants(REPORT):
        from .report import add_growth, add_sizes, add_trends

        report = Report(job, f"Urban clusters of {name_of_maps(job)}")
        add_sizes(report, maps[-1:] if series else maps, rule, sizes, values)
        if trends:
            add_trends(report, trends)
        if changes:
            add_growth(report, last, changes, growth)
        report.write()
    return {**values}


def _check_cells(maps: list[UrbanMap], rule: JoiningRule, feedback: Feedback) -> None:
    side = max(min(found.grid.cell_width, found.grid.cell_height) for found in maps)
    if 0 < rule.distance < 2 * side * (1 - 1e-9):
        feedback.warn(
            f"A Joining distance of {rule.distance:g} m bridges no open cell. It is measured between cells' centres, "
            f"so that takes {2 * side:.6g} m."
        )
    cells = [found.grid.cell_size for found in maps]
    if max(cells) > 1.01 * min(cells):
        feedback.warn("The maps' cells differ in size, and so will their clusters. Set Cell size to compare them.")


def _measure(
    maps: list[UrbanMap], series: bool, rule: JoiningRule, tail_from: int | None, feedback: Feedback
) -> tuple[list[MapSizes], list[MapGrowth], Array | None]:
    """Each map's sizes and growth, and the kinds of growth that led to the last map."""
    sizes, changes, growth = [], [], None
    for found in maps:
        sizes.append(measure_sizes(found, rule, tail_from))
        growth = growth if series else None
        if found.before is not None:
            change, kinds = measure_growth(found, found.before, rule)
            changes.append(change)
            growth = np.where(kinds > 0, kinds, found.before * np.uint8(URBAN_BEFORE) if growth is None else growth)
            if lost := np.count_nonzero(found.before & ~found.urban):
                feedback.warn(
                    f"{lost:,} cells that were urban before are not in {found.name}. The measures of growth take them "
                    "to stay urban. If that is many, check the order of the maps and that they were made alike."
                )
        feedback.progress(len(sizes) / len(maps))
    _explain_gaps(sizes, changes, feedback)
    return sizes, changes, growth


def _explain_gaps(sizes: list[MapSizes], changes: list[MapGrowth], feedback: Feedback) -> None:
    for names, what in (
        ([item.name for item in sizes if not item.binned], "a binned Zipf exponent, which needs 5 in each of 3 bins"),
        (
            [item.name for item in sizes if not item.tail.clusters],
            f"a Zipf exponent by likelihood, which needs {LEAST_IN_TAIL} of at least 3 sizes",
        ),
        (
            [change.name for change in changes if not change.rates.spread],
            "the spread of growth rates, which needs 5 that do not merge in each of 3 bins",
        ),
    ):
        if names:
            feedback.warn(f"There are too few clusters in {some_of(names)} for {what}.")


def _explained(trends: Trends, feedback: Feedback) -> Trends:
    span, say = f"The maps are from {trends.shares.min():.1%} to {trends.shares.max():.1%} urban", feedback.assume
    if math.isnan(trends.zipf.a):
        say("Equation 3 is not fitted: it needs a Zipf exponent from four maps that are between 0.2% and 90% urban.")
    elif np.ptp(trends.shares) < LEAST_RANGE:
        feedback.warn(f"{span}. Over so short a range, equation 3's coefficients are poorly determined.")
    if math.isnan(trends.percolation.threshold):
        say(
            f"{span}, and give no percolation threshold: that needs a range of {100 * LEAST_RANGE:g} points or more, "
            "within which mean cluster size rises and falls."
        )
    return trends


def _bins(sizes: list[MapSizes], changes: list[MapGrowth]) -> Iterator[tuple[object, ...]]:
    """Rates are of the growth that led to a map, by the size of the clusters before it."""
    by_map = {change.name: change.rates for change in changes}
    for item in sizes:
        counts, found = dict(enumerate(np.bincount(doubling_bins(item.others)[0]))), by_map.get(item.name)
        rates = dict(zip(doubling_bins(found.size)[0], zip(found.clusters, found.mean, found.sd))) if found else {}
        for k in sorted({*counts, *rates}):
            yield item.name, 2**k, 2 ** (k + 1) - 1, counts.get(k, 0), *rates.get(k, ("", "", ""))


def _polygons(found: UrbanMap, clusters: Clusters, least_km2: float) -> Features:
    grid, areas = found.grid, cluster_km2(clusters, found.grid, found.urban)
    order = np.argsort(-areas, kind="stable")
    order = order[areas[order] >= least_km2 * (1 - 1e-9)]
    rank = np.zeros(len(areas) + 1, np.int32)
    rank[order + 1] = np.arange(1, len(order) + 1)
    padded = np.pad(clusters.labels, 1)
    columns = {
        "rank": rank[order + 1],
        "cells": clusters.sizes[order],
        "area_km2": areas[order],
        "share": areas[order] / areas.sum(),
        "outline_km": outline_along(padded, padded == 0, grid)[order + 1] / 1000,
    }
    if found.before is not None:
        columns["new_km2"] = cluster_km2(clusters, grid, found.urban & ~found.before)[order]
    shapes = list(outlines(rank[clusters.labels], grid).values())
    return Features(grid.crs, shapes, columns, area_style(areas), "area_km2")
