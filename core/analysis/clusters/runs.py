"""Clusters at every step of many runs, pooled step by step as by Rybski, García Cantú Ros and Kropp (2013).

Cells are joined by their sides. "The others" are all of a map's clusters but the largest.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compute.jit import inline_kernel, lean_kernel
from ...compute.randomness import u64
from ..fractal.form import BOXES, box_dimension
from ..labelling import label
from ..regression import PowerLaw
from .envelope import EnvelopeTrend, envelope_trend, open_envelope
from .sizes import ZipfTrend, zipf_of_counts, zipf_trend

LAST_SHARE = 0.99
"""Pooling ends at the step by which the runs have made this share of their growth."""
NEAR_PEAK = 0.95
_RESAMPLES = 1000


class RunClusters(NamedTuple):
    """The cluster measures of one run. Each array has a row for each step."""

    urban: Array
    """The number of urban cells."""
    largest: Array
    counts: Array
    """The number of clusters, without the largest, in each doubling bin of size."""
    envelope: Array
    """The envelope's dimension, and then the count of each of BOXES on it. NaN where it was not measured."""


def measure_run(start: Array, valid: Array, cells: Array, ends: Array, envelopes: bool = True) -> RunClusters:
    """Measure the clusters after each step of a run that grows from the urban map `start`.

    `cells` and `ends` are as in a `Run`. The `envelopes` cost more than all the rest.
    """
    standing = np.flatnonzero(start).astype(np.int32)
    largest, counts = np.zeros(len(ends), np.int64), np.zeros((len(ends), start.size.bit_length()), np.int32)
    parent = np.zeros((start.shape[0] + 2) * (start.shape[1] + 1), np.int32)
    _tally(np.concatenate([standing, cells]), ends + len(standing), start.shape[1], parent, largest, counts)
    counts[largest > 0, np.frexp(largest[largest > 0])[1] - 1] -= 1
    envelope, urban = np.full((len(ends), 1 + len(BOXES)), np.nan), start.copy()
    for row, new in zip(envelope, np.split(cells, ends) if envelopes else ()):
        urban.ravel()[new] = True
        fit = box_dimension(open_envelope(label(urban).largest(), valid))
        row[:] = (fit.value, *fit.y) if fit else np.nan
    return RunClusters(ends + len(standing), largest, counts, envelope)


@inline_kernel
def _bin(size: int) -> int:
    index = 0
    while size > 1:
        size, index = size >> 1, index + 1
    return index


@inline_kernel
def _root(parent: Array, cell: int) -> int:
    root = cell
    while parent[u64(root)] > 0:
        root = parent[u64(root)]
    if root != cell:
        parent[u64(cell)] = root
    return root


@lean_kernel
def _tally(cells: Array, ends: Array, width: int, parent: Array, largest: Array, counts: Array) -> None:
    """Join each cell to its neighbours' clusters as it is built, keeping the count of clusters in each bin.

    `parent` has an empty row above and below, and an empty column. It holds 0 on open land, minus its size at a
    cluster's root, and elsewhere a cell that is nearer to the root.
    """
    first = most = 0
    for step in range(len(ends)):
        bins = counts[step]
        for k in range(len(bins) if step else 0):
            bins[k] = counts[step - 1, k]
        for i in range(first, ends[step]):
            cell = root = cells[u64(i)] + cells[u64(i)] // width + width + 1
            size, parent[u64(cell)] = 1, -1
            for beside in (cell - width - 1, cell - 1, cell + 1, cell + width + 1):
                other = _root(parent, beside) if parent[u64(beside)] else root
                if other != root:
                    joined = -parent[u64(other)]
                    bins[_bin(joined)] -= 1
                    if joined >= size:
                        root, other = other, root
                    size += joined
                    parent[u64(other)], parent[u64(root)] = root, -size
            bins[_bin(size)] += 1
            most = max(most, size)
        first, largest[step] = ends[step], most


class Threshold(NamedTuple):
    """The percolation threshold: the urban share p at which the mean cluster size, without the largest, peaks.

    It is NaN if that mean is greatest at the first or last step that has such clusters.
    """

    p: float = math.nan
    peak: float = math.nan
    interval: tuple[float, float] = (math.nan, math.nan)
    """The 90% bootstrap interval of p, given several runs."""
    plateau: tuple[float, float] = (math.nan, math.nan)
    """The least and greatest p at which the mean size is NEAR_PEAK of the peak."""


class PooledClusters:
    """The cluster measures of several runs on a map of `valid_cells`, pooled step by step.

    Each run needs at least one step, and one that has ended stays as it is. Each array has a row for each step, but
    those named `run_`, which have one for each run.
    """

    def __init__(self, runs: Sequence[RunClusters], valid_cells: int) -> None:
        steps = max(len(run.urban) for run in runs)

        def stacked(series: Sequence[Array]) -> Array:
            return np.array([rows[np.minimum(np.arange(steps), len(rows) - 1)] for rows in series])

        total = stacked([run.urban for run in runs]).sum(axis=0)
        steps = int(np.searchsorted(total, total[0] + LAST_SHARE * (total[-1] - total[0]))) + 1
        urban, largest, counts, envelope = map(stacked, zip(*runs))
        self.runs = len(runs)
        self.run_shares, self.run_clusters, self.run_cells = urban / valid_cells, counts.sum(axis=2), urban - largest
        """For each run and step: the urban share p, and the number and cells of all clusters but the largest."""
        self.p, self.counts, self.largest = self.run_shares.mean(axis=0), counts.sum(axis=0), largest.mean(axis=0)
        self.mean_size = _ratio(self.run_cells.sum(axis=0), self.run_clusters.sum(axis=0))
        """<S>: the plain mean size of the clusters of all the runs, without each run's largest."""
        known = np.isfinite(envelope)
        measured = np.where(2 * known.sum(axis=0) > len(runs), known.sum(axis=0), 0)
        mean = _ratio(np.nansum(envelope, axis=0), measured)
        sd = np.sqrt(_ratio(np.nansum((envelope - mean) ** 2, axis=0), measured - 1))
        self.dimension, self.dimension_sd, self.boxes, self.boxes_sd = mean[:, 0], sd[:, 0], mean[:, 1:], sd[:, 1:]
        """The mean and sd, over the runs, of the envelope's dimension and box counts.

        They are NaN unless most of the runs have an envelope that is large enough to measure.
        """

    @cached_property
    def sizes(self) -> list[PowerLaw]:
        """The power law of cluster sizes at each step, without each run's largest cluster."""
        return [zipf_of_counts(counts) for counts in self.counts]

    @property
    def zipf(self) -> Array:
        return np.array([fit.value for fit in self.sizes])

    @property
    def zipf_trend(self) -> ZipfTrend:
        return zipf_trend(self.p, self.zipf)

    @property
    def envelope_trend(self) -> EnvelopeTrend:
        return envelope_trend(self.p, self.dimension)

    @cached_property
    def threshold(self) -> Threshold:
        p, size = self.p[self.mean_size > 0], self.mean_size[self.mean_size > 0]
        if not len(p) or size.max() in (size[0], size[-1]):
            return Threshold()
        fine = np.linspace(p[0], p[-1], 2001)
        near = fine[np.interp(fine, p, size) >= NEAR_PEAK * size.max()]
        plateau = (float(near[0]), float(near[-1])) if len(near) else (float(p[size.argmax()]),) * 2
        found = Threshold(_peak(p, size), float(size.max()), plateau=plateau)
        if self.runs == 1:
            return found
        drawn = (
            np.random.default_rng(0).multinomial(self.runs, np.full(self.runs, 1 / self.runs), _RESAMPLES) / self.runs
        )
        sizes = np.nan_to_num(_ratio(drawn @ self.run_cells, drawn @ self.run_clusters))
        low, high = np.quantile(list(map(_peak, drawn @ self.run_shares, sizes)), [0.05, 0.95])
        return found._replace(interval=(float(low), float(high)))


def _ratio(top: Array, bottom: Array) -> Array:
    return np.divide(top, bottom, out=np.full(top.shape, np.nan), where=bottom > 0)


def _peak(p: Array, size: Array) -> float:
    """The p at which `size` peaks, by a parabola through the three points there, as a step can add a tenth to p."""
    top = int(size.argmax())
    if not (0 < top < len(p) - 1 and p[top - 1] < p[top] < p[top + 1]):
        return float(p[top])
    x, y = p[top - 1 : top + 2], size[top - 1 : top + 2]
    rise, fall = np.diff(y) / np.diff(x)
    return float((x[0] + x[1] + (x[2] - x[0]) * rise / (rise - fall)) / 2)
