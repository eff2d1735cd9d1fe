from dataclasses import replace

import numpy as np
import pytest
from scipy import ndimage

from urban_growth import Landscape
from urban_growth.core.analysis.statistics import NAMES, MapStatistics


def obvious(land, urban):
    rows, columns = np.nonzero(urban)
    interior = urban[1:-1, 1:-1]
    clusters = ndimage.label(interior)[1]
    return {
        "area": urban.sum(),
        "area_km2": urban.sum() * 0.0009,
        "edges": (urban & ndimage.binary_dilation(land.valid & ~urban)).sum(),
        "clusters": clusters,
        "cl_size": interior.sum() // max(clusters, 1),
        "xmean": columns.mean(),
        "ymean": rows.mean(),
        "rad": np.sqrt(urban.sum() / np.pi),
        "slope": land.slope[urban].mean(dtype=float),
        "pct_urban": 100 * (urban.sum() + 5) / (land.valid.sum() - 5),
    }


@pytest.mark.parametrize("seed", range(8))
def test_replayed_statistics_equal_those_of_each_map(seed):
    rng = np.random.default_rng(seed)
    shape = tuple(rng.integers(5, 40, 2))
    valid = rng.random(shape) < (0.9 if seed % 2 else 1)
    land = replace(
        Landscape.of(valid & (rng.random(shape) < 0.3), 30), valid=valid, slope=rng.random(shape, np.float32)
    )
    measure = MapStatistics(land)
    for _ in range(3):  # the work space is reused
        cells = rng.permutation(np.flatnonzero(land.buildable())).astype(np.int32)
        ends = np.sort(np.r_[0, rng.integers(len(cells), size=8), len(cells)])
        for end, row in zip(ends, measure.of_run(cells, ends, np.full(len(ends), 5.0))):
            urban = land.urban.copy()
            urban.ravel()[cells[:end]] = True
            assert dict(zip(NAMES, row)) == pytest.approx(obvious(land, urban))
