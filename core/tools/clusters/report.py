"""The clusters report."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from ...analysis.clusters.growth import RatesBySize
from ...analysis.clusters.sizes import FITTED_SHARES, LEAST_IN_BIN
from ...arrays import Array
from ...framework.tool import Returned
from ...io.outputs import styles
from ...io.outputs.writing import masked
from ...report.charts import panels
from ...report.log_plots import FITTED, MOST_MAPS, Plot, draw_fits, log_axes, name_series, series_colours
from ...report.maps import raster_map
from ...report.page import Report, readable
from ..common.map_series import UrbanMap
from ..common.measures import ALL_MAPS, side_by_side
from .declaration import CLUSTER_COUNT, LARGEST_KM2, LEAPFROG_SHARE, NEW_KM2, ZIPF_LIKELIHOOD
from .measures import JoiningRule, MapGrowth, MapSizes, Trends, cluster_km2
from .styles import GROWTH_STYLE, area_style


def add_sizes(
    report: Report, shown: list[UrbanMap], rule: JoiningRule, sizes: list[MapSizes], values: dict[Returned, float]
) -> None:
    """The key figures from the returned `values`, a picture of each map `shown`, and the sizes of all."""
    when = "over the whole series" if len(shown) < len(sizes) else "in that map"
    leapfrog = f"of the growth {when} is leapfrog: apart from older urban land"
    report.key_figures(
        (readable(values[CLUSTER_COUNT]), f"clusters: {sizes[-1].name}"),
        (f"{readable(values[LARGEST_KM2])} km²", "in the largest"),
        (
            readable(round(values[ZIPF_LIKELIHOOD], 2)),
            "Zipf exponent, by likelihood: higher if large clusters are rarer",
        ),
        *([(f"{values[LEAPFROG_SHARE]:.0%}", leapfrog)] if values.get(NEW_KM2) else []),
    )
    joined = "a side" if rule.connectivity == 4 else "a side or a corner"
    joined += f", or if their centres are within {rule.distance:g} m" if rule.distance else ""
    for found in shown[-MOST_MAPS:]:
        clusters = rule.clusters(found)
        areas = cluster_km2(clusters, found.grid, found.urban)
        layer = masked(np.r_[0, areas].astype(np.float32)[clusters.labels], found.urban, "float32")
        figure = raster_map(found.grid, found.valid, [(layer, area_style(areas))])
        report.figure(figure, f"{found.name}. Cells are joined if they share {joined}.")
    report.heading("Sizes")
    side_by_side(
        report,
        [(item.name, item.measures) for item in sizes],
        "The Zipf exponent ζ says how fast clusters get rarer with their size S: their number falls as S to the power "
        "-ζ. Both estimates leave out the largest cluster. The binned one is a line through the counts in bins of "
        "doubling size. The one by likelihood is the law that makes the sizes most probable, from the smallest size "
        "shown. The Kolmogorov-Smirnov distance is the widest gap between that law's cumulative shares and the "
        "observed ones: 0 is a perfect fit. ± is one standard error, which takes the law and its range as given. "
        "Nothing here tests whether the sizes follow such a law. The envelope is the largest cluster's outer edge, "
        "without its holes or the edge of the data. Its dimension is counted with boxes, and is 1 if it is smooth.",
    )
    if any(len(item.others) for item in sizes):
        report.figure(
            _size_distributions(sizes),
            "Sizes without the largest cluster: in doubling bins, and ranked beside the law of greatest likelihood. "
            "A square marks the largest, which may lie far beyond the law. "
            f"Zipf's law is an exponent of 2. In the bins: {FITTED.lower()}",
        )


def add_trends(report: Report, trends: Trends) -> None:
    report.heading("As the map fills")
    report.figure(
        _over_series(trends),
        "Equation 3 of Rybski and others (2013) is ζ = a + b ln p + c ln(1 - p), and rms is the root of its mean "
        "squared error. The percolation threshold is the urban share at which clusters merge into one that spans the "
        "map. It is taken from the one map whose mean cluster size, without the largest, is greatest, so it is "
        "only rough. Where the maps do not span such a peak, none is given. The line through the envelope's "
        "dimensions is straight in ln p.",
    )
    side_by_side(report, [(ALL_MAPS, trends.measures)])


def add_growth(report: Report, last: UrbanMap, changes: list[MapGrowth], growth: Array | None) -> None:
    """`growth` holds the classes of GROWTH_STYLE on the `last` map's grid."""
    report.heading("Growth")
    if growth is not None:
        report.figure(
            raster_map(last.grid, last.valid, [(growth, GROWTH_STYLE)]),
            "A new patch is infill if at least half its outline runs along older urban land, leapfrog if its cluster "
            "holds no older urban land, and otherwise edge expansion. Each patch is judged against the map before "
            "it, so the kinds depend on the time between maps and on the cell size.",
        )
    side_by_side(
        report,
        [(item.name, item.measures) for item in changes],
        "The growth that led to each map. Shares run from 0 to 1. The slope is that of the standard deviation of the "
        "clusters' growth rates on their size, on logarithmic axes: below 0, larger clusters grow more alike.",
    )
    if any(len(change.rates.size) for change in changes):
        report.figure(
            _growth_rates([change.rates for change in changes], [change.name for change in changes]),
            "A cluster's growth rate is the logarithm of its size after, S₁, over its size before, S₀. It is for the "
            "whole time between two maps, and not for a year. The largest cluster, those that merged, and bins of "
            f"fewer than {LEAST_IN_BIN} clusters are left out.",
        )


def _size_distributions(sizes: Sequence[MapSizes]) -> Figure:
    """The paper's histogram, and beside it each map's ranked sizes with the law of greatest likelihood."""
    figure, (left, right) = panels(2)
    binned = Plot("Cluster size (cells)", "Clusters per unit of size", [item.binned for item in sizes])
    draw_fits(left, binned)
    for item, colour in zip(sizes, series_colours(len(sizes))):
        tail, (values, counts) = item.tail, np.unique(item.others, return_counts=True)
        right.plot(values, np.cumsum(counts[::-1])[::-1], "o", color=colour, alpha=0.5, markersize=2.5, mew=0)
        if item.largest:
            right.plot(item.largest, 1, "s", color=colour, markersize=5, markerfacecolor="none")
        if tail.clusters:
            along = np.geomspace(tail.smallest, values[-1], 40)
            expected = tail.clusters * tail.share_from(along)
            right.plot(along[expected > 0.5], expected[expected > 0.5], color=colour, linewidth=1)
    log_axes(right, binned.x_label, "Clusters at least so large")
    name_series(figure, [item.name for item in sizes])
    return figure


def _over_series(trends: Trends) -> Figure:
    shares, trend, percolation = trends.shares, trends.zipf, trends.percolation
    figure, (left, middle, right) = panels(3, height=2.9)
    low, high = np.clip([shares.min(), shares.max()], *FITTED_SHARES)
    along = np.linspace(low, high, 100)
    for ax, values, fitted in ((left, trends.exponents, trend), (middle, trends.dimensions, trends.envelope)):
        ax.plot(shares, values, "o")
        ax.plot(along, fitted.at(along), color=styles.BLUE, linewidth=1)
    right.plot(percolation.p, percolation.mean_size, "o-", linewidth=1)
    if math.isfinite(percolation.threshold):
        right.axvline(percolation.threshold, color=styles.VERMILION, linewidth=1, linestyle="--")
    left.set(xlabel="Urban share of the map, p", ylabel="Zipf exponent, binned")
    middle.set(xlabel="Urban share of the map, p", ylabel="Dimension of the envelope")
    right.set(xlabel="Urban share of the map, p", ylabel="Mean cluster size (cells)")
    return figure


def _growth_rates(rates: Sequence[RatesBySize], names: Sequence[str]) -> Figure:
    figure, (left, right) = panels(2)
    for rate, colour in zip(rates, series_colours(len(names))):
        left.plot(rate.size, rate.mean, "o-", color=colour, markersize=3.5, linewidth=1)
    log_axes(left, "Size before (cells)", "Mean growth rate, ln(S₁ / S₀)", both=False)
    draw_fits(right, Plot("Size before (cells)", "Its standard deviation", [rate.spread for rate in rates]))
    name_series(figure, names)
    return figure
