"""Every cluster measure of one map, and those taken over several."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...analysis.clusters import growth, sizes
from ...analysis.clusters.envelope import EnvelopeTrend, envelope_trend, open_envelope
from ...analysis.clusters.growth import KINDS, RatesBySize
from ...analysis.clusters.sizes import Percolation, Tail, ZipfTrend
from ...analysis.fractal.form import box_dimension
from ...analysis.labelling import Clusters, label
from ...analysis.regression import PowerLaw
from ...arrays import Array
from ...grid import Grid
from ..common.map_series import UrbanMap
from ..common.measures import Measure
from . import declaration as own

LEAST_RANGE = 0.25
"""Of the urban share. Within less, a peak in mean cluster size is no sign of percolation."""
KIND_LABELS = {"infill": "Infill", "edge": "Edge expansion", "leapfrog": "Leapfrog"}
_KIND_SHARES = {"infill": own.INFILL_SHARE, "edge": own.EDGE_SHARE, "leapfrog": own.LEAPFROG_SHARE}


class JoiningRule(NamedTuple):
    """What joins cells into a cluster. `distance` is in metres, between their centres."""

    connectivity: int
    distance: float

    def clusters(self, found: UrbanMap) -> Clusters:
        return label(found.urban, *self, found.grid)


def cluster_km2(found: Clusters, grid: Grid, cells: Array) -> Array:
    """The area of `cells` in each cluster."""
    rows, columns = np.nonzero(cells)
    return np.bincount(found.labels[rows, columns], grid.row_km2[rows], len(found.sizes) + 1)[1:]


@dataclass(frozen=True)
class MapSizes:
    """One map's clusters. `share` is its urban share, and `mean_size` is in cells."""

    name: str
    counts: list[Measure]
    share: float
    mean_size: float
    others: Array
    """The cells in each cluster but the largest."""
    binned: PowerLaw
    tail: Tail
    largest: int
    """Its cells."""
    envelope: PowerLaw

    @property
    def exponents(self) -> list[Measure]:
        return [
            Measure.of(own.ZIPF_BINNED, "Zipf exponent, binned", self.binned, "cells"),
            Measure(own.ZIPF_LIKELIHOOD, "Zipf exponent, by likelihood", self.tail.exponent, error=self.tail.error),
        ]

    @property
    def measures(self) -> list[Measure]:
        return [
            *self.counts,
            *self.exponents,
            Measure("tail_from", "Smallest cluster in the likelihood", self.tail.smallest, "cells"),
            Measure("tail_clusters", "Clusters in the likelihood", self.tail.clusters or math.nan),
            Measure("tail_misfit", "Its Kolmogorov-Smirnov distance", self.tail.misfit),
            Measure.of("open_envelope_dimension", "Dimension of the largest's envelope", self.envelope, "m"),
        ]


def measure_sizes(found: UrbanMap, rule: JoiningRule, tail_from: int | None) -> MapSizes:
    labelled = rule.clusters(found)
    areas, others = cluster_km2(labelled, found.grid, found.urban), sizes.without_largest(labelled.sizes)
    total, largest = float(areas.sum()), float(areas.max(initial=0))
    share, mean_size = total / found.grid.area_km2(found.valid), sizes.mean_cluster_size(labelled.sizes)
    counts = [
        Measure(own.URBAN_KM2, "Urban area", total, "km²"),
        Measure("urban_share", "Urban share of the map, p", share),
        Measure(own.CLUSTER_COUNT, "Clusters", len(areas)),
        Measure(own.LARGEST_KM2, "Largest cluster", largest, "km²"),
        Measure("largest_share", "Its share of the urban area", largest / (total or math.nan)),
        Measure("largest_over_second", "Its size over the second's", sizes.dominance(labelled.sizes)),
        Measure("mean_size", "Mean size of the others", mean_size, "cells"),
        Measure(own.MEAN_KM2, "Mean area of the others", (total - largest) / max(len(others), 1), "km²"),
    ]
    binned, tail = sizes.zipf_binned(others), sizes.zipf_likelihood(others, tail_from)
    envelope = box_dimension(open_envelope(labelled.largest(), found.valid), grid=found.grid)
    most = int(labelled.sizes.max(initial=0))
    return MapSizes(found.name, counts, share, mean_size, others, binned, tail, most, envelope)


@dataclass(frozen=True)
class MapGrowth:
    """The growth that led to the map `name`."""

    name: str
    km2: Array
    """The new area of each of KINDS."""
    rates: RatesBySize

    @property
    def measures(self) -> list[Measure]:
        spread = Measure.of("growth_spread_slope", "Slope of the growth rate's spread", self.rates.spread, "cells")
        return [*growth_by_kind(self.km2), spread]


def growth_by_kind(km2: Array) -> list[Measure]:
    """From the new area of each of KINDS: the total, and each kind's area and share."""
    total, areas = float(km2.sum()), dict(zip(KINDS.values(), km2.tolist()))
    return [
        Measure(own.NEW_KM2, "New urban area", total, "km²"),
        *(Measure(f"{kind}_km2", KIND_LABELS[kind], area, "km²") for kind, area in areas.items()),
        *(Measure(_KIND_SHARES[k], f"{KIND_LABELS[k]} share", area / (total or math.nan)) for k, area in areas.items()),
    ]


def measure_growth(found: UrbanMap, before: Array, rule: JoiningRule) -> tuple[MapGrowth, Array]:
    """The growth since `before`, and each cell's kind of it."""
    kinds = growth.growth_kinds(before, found.urban, *rule, found.grid, found.valid)
    rates = growth.rates_by_size(*growth.growth_rates(before, found.urban, *rule, found.grid))
    return MapGrowth(found.name, np.array([found.grid.area_km2(kinds == kind) for kind in KINDS]), rates), kinds


@dataclass(frozen=True)
class Trends:
    """How clusters change as the map fills: each map's urban share, binned Zipf exponent and envelope, and the fits."""

    shares: Array
    exponents: Array
    zipf: ZipfTrend
    percolation: Percolation
    dimensions: Array
    envelope: EnvelopeTrend

    @classmethod
    def of(cls, maps: list[MapSizes]) -> Trends:
        shares, exponents, means = np.array([(item.share, item.binned.value, item.mean_size) for item in maps]).T
        percolation = sizes.percolation([(shares, means)], spacing=None)
        if np.ptp(shares) < LEAST_RANGE:
            percolation = Percolation(percolation.p, percolation.mean_size)
        zipf, dimensions = sizes.zipf_trend(shares, exponents), np.array([item.envelope.value for item in maps])
        return cls(shares, exponents, zipf, percolation, dimensions, envelope_trend(shares, dimensions))

    @property
    def measures(self) -> list[Measure]:
        return [
            *(
                Measure(f"zipf_trend_{term}", f"Equation 3, {term}", value)
                for term, value in self.zipf._asdict().items()
            ),
            Measure(own.PERCOLATION_THRESHOLD, "Percolation threshold", self.percolation.threshold),
            Measure("peak_mean_size", "Mean cluster size at the threshold", self.percolation.peak, "cells"),
            Measure("envelope_slope", "Slope of the envelope's dimension on ln p", self.envelope.slope),
        ]
