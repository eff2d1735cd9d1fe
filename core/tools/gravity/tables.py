"""A sweep's numbers, as tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...analysis.fractal.form import BOXES
from ...framework.job import Job
from ..common.outputs import write_table
from .declaration import SWEEP, SWEEP_FITS
from .sweep import Setting, laws_of


def write_sweep(job: Job, settings: Sequence[Setting]) -> None:
    header = ("grid", "gamma", "iteration", *_by_iteration(settings[0]))
    rows = (
        (one.grid, one.gamma, iteration, *row)
        for one in settings
        for iteration, row in enumerate(zip(*_by_iteration(one).values()), 1)
    )
    write_table(job, SWEEP, header, rows)
    write_table(job, SWEEP_FITS, ("grid", "gamma", "measure", "value"), _fits(settings))


def _by_iteration(setting: Setting) -> dict[str, Sequence[float]]:
    pooled = setting.clusters
    columns = {
        "urban_share": pooled.p,
        "other_clusters": pooled.run_clusters.mean(axis=0),
        "largest_cells": pooled.largest,
        "mean_size": pooled.mean_size,
        "zipf_binned": pooled.zipf,
        "envelope_dimension": pooled.dimension,
        "envelope_sd": pooled.dimension_sd,
        **{f"boxes_{side}": counts for side, counts in zip(BOXES, pooled.boxes.T)},
    }
    return {name: values.tolist() for name, values in columns.items()}


def _fits(settings: Sequence[Setting]) -> Iterator[tuple[object, ...]]:
    """The constants of the curves over gamma belong to no one setting."""
    for one in settings:
        threshold, envelope = one.clusters.threshold, one.clusters.envelope_trend
        measures = {
            **{f"zipf_trend_{term}": value for term, value in one.clusters.zipf_trend._asdict().items()},
            **{f"envelope_{term}": value for term, value in envelope._asdict().items()},
            "percolation_threshold": threshold.p,
            **dict(zip(("threshold_low", "threshold_high"), threshold.interval)),
            **dict(zip(("plateau_from", "plateau_to"), threshold.plateau)),
            "peak_mean_size": threshold.peak,
        }
        yield from ((one.grid, one.gamma, *item) for item in measures.items())
    yield from (("all", "", *item) for law in laws_of(settings) for item in law.constants.items())
