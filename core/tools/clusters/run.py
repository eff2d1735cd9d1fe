"""The clusters tool's job."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...analysis.clusters import LEAST_IN_TAIL, doubling_bins
from ...analysis.clusters_growth import KINDS, outline_along
from ...analysis.labelling import Clusters
from ...arrays import Array
from ...framework.job import Job
from ...io.layers.zones import some_of
from ...io.outputs import styles
from ...io.outputs.shapes import outlines
from ...io.outputs.styles import Style
from ...io.outputs.writing import masked
from ...report.page import Report, readable
from ..common.map_series import UrbanMap, read_maps, stages
from ..common.measures import SERIES, returned, side_by_side, write_measures
from ..common.outputs import write_raster, write_table, write_vector
from .measures import (
    KIND_LABELS,
    LEAST_RANGE,
    Change,
    Rule,
    Sizes,
    Trends,
    cluster_km2,
    measure_change,
    measure_sizes,
    split,
)

_OLD = len(KINDS) + 1
_GROWTH_STYLE = styles.classes(
    "Kind of growth",
    (0, None, "Open land"),
    *zip(KINDS, (styles.BLUE, styles.ORANGE, styles.WARM[-2]), KIND_LABELS.values()),
    (_OLD, styles.GREY, "Urban before"),
)


def run(job: Job) -> dict[str, Any]:
    maps, series = read_maps(job, 40)
    if len(maps) == 1 and maps[0].arrival is not None:
        maps, series = stages(maps[0], job["PERIODS"]), True
    rule, last = _rule(job, maps), maps[-1]
    with job.feedback.stage(0.1, 0.6):
        sizes, changes, growth = _measure(job, maps, series, rule)
    trends = Trends.of(sizes) if len(maps) > 2 else None
    overall = split(np.sum([change.km2 for change in changes], axis=0)) if series and changes else []
    overall += _explained(job, trends).measures if trends else []
    write_measures(job, [*((item.name, item.measures) for item in sizes), *_changed(changes), (SERIES, overall)])
    header = ("map", "from_cells", "to_cells", "clusters", "rate_clusters", "rate_mean", "rate_sd")
    write_table(job, "SIZES", header, _bins(sizes, changes))
    job.heading = f"Clusters of {last.name}"
    if job.wants("POLYGONS"):
        _write_polygons(job, last, rule.clusters(last))
    if growth is not None:
        write_raster(job, "GROWTH", "Kind of growth", last.grid, masked(growth, last.valid, "uint8"), _GROWTH_STYLE)
    elif job.wants("GROWTH"):
        job.feedback.info("No map of growth is written, as that needs a series of maps or a simulation's RESULT.")
    job.feedback.progress(0.8)
    latest = changes[-1].measures if growth is not None else []
    values = returned([*sizes[-1].measures, *latest, *overall]) | {"ZIPF_ERROR": sizes[-1].tail.error}
    if job.wants("REPORT"):
        report = _report_sizes(job, maps[-1:] if series else maps, rule, sizes, values)
        if trends:
            _report_trends(report, trends)
        if changes:
            _report_growth(report, last, changes, growth)
        report.write()
    return values


def _changed(changes: list[Change]) -> list[tuple[str, Any]]:
    return [(change.name, change.measures) for change in changes]


def _rule(job: Job, maps: list[UrbanMap]) -> Rule:
    rule = Rule(int(job["CONNECTIVITY"]), job["DISTANCE"] or 0)
    side = max(min(found.grid.cell_width, found.grid.cell_height) for found in maps)
    if 0 < rule.distance < 2 * side * (1 - 1e-9):
        job.feedback.warn(
            f"A Joining distance of {rule.distance:g} m bridges no open cell. It is measured between cells' centres, "
            f"so that takes {2 * side:.6g} m."
        )
    cells = [found.grid.cell_size for found in maps]
    if max(cells) > 1.01 * min(cells):
        job.feedback.warn("The maps' cells differ in size, and so will their clusters. Set Cell size to compare them.")
    return rule


def _measure(
    job: Job, maps: list[UrbanMap], series: bool, rule: Rule
) -> tuple[list[Sizes], list[Change], Array | None]:
    """Each map's sizes and growth, and the kinds of growth that led to the last map."""
    sizes, changes, growth = [], [], None
    for found in maps:
        sizes.append(measure_sizes(found, rule, job["TAIL_FROM"]))
        growth = growth if series else None
        if found.before is not None:
            change, kinds = measure_change(found, found.before, rule)
            changes.append(change)
            growth = np.where(kinds > 0, kinds, found.before * np.uint8(_OLD) if growth is None else growth)
            if lost := np.count_nonzero(found.before & ~found.urban):
                job.feedback.warn(
                    f"{lost:,} cells that were urban before are not in {found.name}. The measures of growth take them "
                    "to stay urban. If that is many, check the order of the maps and that they were made alike."
                )
        job.feedback.progress(len(sizes) / len(maps))
    _explain_gaps(job, sizes, changes)
    return sizes, changes, growth


def _explain_gaps(job: Job, sizes: list[Sizes], changes: list[Change]) -> None:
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
            job.feedback.warn(f"There are too few clusters in {some_of(names)} for {what}.")


def _explained(job: Job, trends: Trends) -> Trends:
    span, say = f"The maps are from {trends.shares.min():.1%} to {trends.shares.max():.1%} urban", job.feedback.assume
    if math.isnan(trends.zipf.a):
        say("Equation 3 is not fitted: it needs a Zipf exponent from four maps that are between 0.2% and 90% urban.")
    elif np.ptp(trends.shares) < LEAST_RANGE:
        job.feedback.warn(f"{span}. Over so short a range, equation 3's coefficients are poorly determined.")
    if math.isnan(trends.percolation.threshold):
        say(
            f"{span}, and give no percolation threshold: that needs a range of {100 * LEAST_RANGE:g} points or more, "
            "within which mean cluster size rises and falls."
        )
    return trends


def _bins(sizes: list[Sizes], changes: list[Change]) -> Iterator[tuple[Any, ...]]:
    """Rates are of the growth that led to a map, by the size of the clusters before it."""
    by_map = {change.name: change.rates for change in changes}
    for item in sizes:
        counts, found = dict(enumerate(np.bincount(doubling_bins(item.others)[0]))), by_map.get(item.name)
        rates = dict(zip(doubling_bins(found.size)[0], zip(found.clusters, found.mean, found.sd))) if found else {}
        for k in sorted({*counts, *rates}):
            yield item.name, 2**k, 2 ** (k + 1) - 1, counts.get(k, 0), *rates.get(k, ("", "", ""))


def _area_style(areas: Array) -> Style:
    """Classes a power of ten apart, down from the largest cluster's."""
    top = math.ceil(math.log10(areas.max()) - 1e-9) if len(areas) else 0
    limits = [10.0**k for k in range(top - 4, top) if len(areas) and 10.0**k >= areas.min() * (1 - 1e-9)] or [10.0**top]
    labels = [f"Up to {limits[0]:g}", *(f"{a:g} to {b:g}" for a, b in zip(limits, limits[1:])), f"Over {limits[-1]:g}"]
    colours = styles.spread(styles.VIRIDIS[-2::-1], len(labels))
    return styles.steps("Cluster area (km²)", [limit * (1 + 1e-6) for limit in (*limits, 10.0**top)], colours, labels)


def _write_polygons(job: Job, found: UrbanMap, clusters: Clusters) -> None:
    grid, areas = found.grid, cluster_km2(clusters, found.grid, found.urban)
    order = np.argsort(-areas, kind="stable")
    order = order[areas[order] >= (job["SMALLEST_POLYGON"] or 0) * (1 - 1e-9)]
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
    write_vector(job, "POLYGONS", job.heading, grid.crs, shapes, columns, _area_style(areas), "area_km2")


def _report_sizes(job: Job, shown: list[UrbanMap], rule: Rule, sizes: list[Sizes], values: dict[str, Any]) -> Report:
    from ...report import form_figures as figures
    from ...report.maps import raster_map

    report = Report(job, "Urban clusters of " + (job["URBAN"][0].name if len(job["URBAN"]) == 1 else "the urban maps"))
    report.key_figures(
        (readable(values["CLUSTER_COUNT"]), f"clusters: {sizes[-1].name}"),
        (f"{readable(values['LARGEST_KM2'])} km²", "in the largest"),
        (readable(round(values["ZIPF_LIKELIHOOD"], 2)), "Zipf exponent, by likelihood"),
        *([(f"{values['LEAPFROG_SHARE']:.0%}", "of the growth is leapfrog")] if values.get("NEW_KM2") else []),
    )
    joined = "a side" if rule.connectivity == 4 else "a side or a corner"
    joined += f", or if their centres are within {rule.distance:g} m" if rule.distance else ""
    for found in shown[-figures.MOST_MAPS :]:
        clusters = rule.clusters(found)
        areas = cluster_km2(clusters, found.grid, found.urban)
        layer = masked(np.r_[0, areas].astype(np.float32)[clusters.labels], found.urban, "float32")
        figure = raster_map(found.grid, found.valid, [(layer, _area_style(areas))])
        report.figure(figure, f"{found.name}. Cells are joined if they share {joined}.")
    report.heading("Sizes")
    side_by_side(report, [(item.name, item.measures) for item in sizes], "Exponents are given with standard errors.")
    if any(len(item.others) for item in sizes):
        binned = figures.Plot("Cluster size (cells)", "Clusters per unit of size", [item.binned for item in sizes])
        others, tails, names = zip(*((item.others, item.tail, item.name) for item in sizes))
        report.figure(
            figures.size_distributions(binned, others, tails, names),
            "Sizes without the largest cluster: in doubling bins, and ranked beside the law of greatest likelihood. "
            f"Zipf's law is an exponent of 2. {figures.FITTED}",
        )
    return report


def _report_trends(report: Report, trends: Trends) -> None:
    from ...report import form_figures as figures

    report.heading("As the map fills")
    report.figure(
        figures.over_series(trends.shares, trends.exponents, trends.zipf, trends.percolation),
        "Equation 3 is ζ = a + b ln p + c ln(1 - p). Mean cluster size, which leaves out the largest, peaks at the "
        "percolation threshold. That peak is flat, so one series places it only roughly.",
    )
    side_by_side(report, [(SERIES, trends.measures)])


def _report_growth(report: Report, last: UrbanMap, changes: list[Change], growth: Array | None) -> None:
    from ...report import form_figures as figures
    from ...report.maps import raster_map

    report.heading("Growth")
    if growth is not None:
        report.figure(
            raster_map(last.grid, last.valid, [(growth, _GROWTH_STYLE)]),
            "A new patch is infill if at least half its outline runs along older land, leapfrog if its cluster holds "
            "no older land, and otherwise edge expansion.",
        )
    side_by_side(report, _changed(changes), "The growth that led to each map.")
    if any(len(change.rates.size) for change in changes):
        report.figure(
            figures.growth_rates([change.rates for change in changes], [change.name for change in changes]),
            "Growth rates by size, without the largest cluster and those that merged.",
        )
