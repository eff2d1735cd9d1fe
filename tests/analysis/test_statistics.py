from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import ndimage

from urban_growth import Landscape
from urban_growth.core.analysis.runs.statistics import NAMES, MapStatistics


def obvious(land, urban):
    rows, columns = np.nonzero(urban)
    interior = urban[1:-1, 1:-1]
    clusters = ndimage.label(interior)[1] if interior.size else 0
    return {
        "area": urban.sum(),
        "area_km2": land.grid.row_km2[rows].sum(),
        "edges": (urban & ndimage.binary_dilation(land.valid & ~urban)).sum(),
        "clusters": clusters,
        "cl_size": interior.sum() // max(clusters, 1),
        "xmean": columns.mean(),
        "ymean": rows.mean(),
        "rad": np.sqrt(urban.sum() / np.pi),
        "slope": land.slope[urban].mean(dtype=float),
        "pct_urban": 100 * (urban.sum() + 5) / (land.valid.sum() - 5),
    }


def check(land, rng, share=1.0, runs=3):
    measure = MapStatistics(land)
    for run in range(runs):  # the work space is reused, and outgrown
        cells = rng.permutation(np.flatnonzero(land.buildable())).astype(np.int32)
        cells = cells[: int(share * len(cells)) >> 2 * (runs - 1 - run)]
        ends = np.sort(np.r_[0, rng.integers(len(cells) + 1, size=8), len(cells)])
        for end, row in zip(ends, measure.of_run(cells, ends, np.full(len(ends), 5.0))):
            urban = land.urban.copy()
            urban.ravel()[cells[:end]] = True
            assert dict(zip(NAMES, row)) == pytest.approx(obvious(land, urban))


def noise(shape, rng, valid_share):
    valid = rng.random(shape) < valid_share
    land = Landscape.of(valid & (rng.random(shape) < 0.3), 30)
    return replace(land, valid=valid, slope=rng.random(shape, np.float32))


@pytest.mark.parametrize("seed", range(8))
def test_replayed_statistics_equal_those_of_each_map(seed):
    rng = np.random.default_rng(seed)
    check(noise(tuple(rng.integers(5, 40, 2)), rng, 0.9 if seed % 2 else 1), rng)


@pytest.mark.parametrize("shape", [(1, 40), (40, 1), (2, 30), (30, 2), (3, 20), (20, 3), (450, 460)])
def test_so_they_do_on_thin_grids_and_on_one_that_is_fetched_ahead(shape):
    rng = np.random.default_rng(1)
    check(noise(shape, rng, 0.95), rng, 0.9, 1)


def test_rows_of_unequal_area():
    rng = np.random.default_rng(2)
    land = noise((30, 20), rng, 1)
    check(replace(land, grid=SimpleNamespace(shape=(30, 20), row_km2=rng.random(30))), rng)
