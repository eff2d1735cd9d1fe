import math

import numpy as np
import pytest

from urban_growth.core.analysis.clusters import sizes as clusters
from urban_growth.core.analysis.clusters.envelope import envelope_trend, open_envelope
from urban_growth.core.analysis.clusters.laws import coefficient_laws
from urban_growth.core.analysis.clusters.runs import PooledClusters, RunClusters, measure_run
from urban_growth.core.analysis.clusters.sizes import ZipfTrend
from urban_growth.core.analysis.fractal.form import box_dimension, envelope
from urban_growth.core.analysis.labelling import label


def random_filling(seed, shape=(37, 52), steps=12):
    """The maps after each step, and what `measure_run` makes of them."""
    draw = np.random.default_rng(seed).random(shape)
    start, cells = draw < 0.05, np.argsort(draw.ravel()).astype(np.int32)
    maps = [draw < share for share in np.linspace(0.05, 1, steps)]
    ends = np.array([urban.sum() - start.sum() for urban in maps])
    return maps, measure_run(start, np.ones(shape, bool), cells[start.sum() :], ends)


@pytest.mark.parametrize("shape", [(37, 52), (1, 90), (90, 1)])
def test_joining_cell_by_cell_equals_labelling_each_map(shape):
    maps, run = random_filling(0, shape)
    for step, urban in enumerate(maps):
        found = label(urban)
        index = clusters.doubling_bins(clusters.without_largest(found.sizes))[0]
        assert run.counts[step].tolist() == np.bincount(index, minlength=run.counts.shape[1]).tolist()
        assert (run.urban[step], run.largest[step]) == (urban.sum(), found.sizes.max())
        expected = box_dimension(open_envelope(found.largest(), np.ones(shape, bool))).value
        assert run.envelope[step, 0] == pytest.approx(expected, nan_ok=True)


def test_pooling_equals_putting_the_clusters_together():
    fillings = [random_filling(seed) for seed in range(3)]
    pooled = PooledClusters([run for _, run in fillings], 37 * 52)
    maps = [maps[6] for maps, _ in fillings]
    others = np.concatenate([clusters.without_largest(label(urban).sizes) for urban in maps])
    dimensions = [run.envelope[6, 0] for _, run in fillings]
    assert (pooled.p[6], pooled.mean_size[6]) == pytest.approx((np.mean(maps), others.mean()))
    assert pooled.zipf[6] == pytest.approx(clusters.zipf_binned(others).value)
    assert (pooled.dimension[6], pooled.dimension_sd[6]) == pytest.approx(
        (np.mean(dimensions), np.std(dimensions, ddof=1))
    )


def with_mean_sizes(p, sizes):
    urban = np.asarray(p) * 1000
    return RunClusters(urban, urban - sizes, np.ones((len(urban), 1), int), np.full((len(urban), 6), np.nan))


def test_the_threshold_is_found_between_steps():
    p = np.array([0.05, 0.1, 0.2, 0.35, 0.6, 0.8, 1])
    found = PooledClusters([with_mean_sizes(p, 5 - 9 * (p - peak) ** 2) for peak in np.linspace(0.35, 0.45, 25)], 1000)
    assert found.threshold.p == pytest.approx(0.4)
    assert found.threshold.interval == pytest.approx((0.39, 0.41), abs=0.002)  # 1.645 standard errors of 0.006
    assert found.threshold.plateau == pytest.approx((0.26, 0.53), abs=0.02)
    assert math.isnan(PooledClusters([with_mean_sizes(p, 1 + p)], 1000).threshold.p)


def test_a_run_that_has_ended_stays_as_it_is():
    runs = [with_mean_sizes([0.5, 1], np.ones(2)), with_mean_sizes([0.1, 0.2, 0.6, 1], np.ones(4))]
    assert PooledClusters(runs, 1000).p == pytest.approx([0.3, 0.6, 0.8, 1])


def test_the_open_envelope_leaves_out_holes_and_the_edge_of_the_data():
    cluster, valid = np.zeros((9, 9), bool), np.ones((9, 9), bool)
    cluster[2:7, 2:7], cluster[4, 4] = True, False
    assert np.array_equal(open_envelope(cluster, valid), envelope(cluster)) and envelope(cluster).sum() == 16
    assert open_envelope(cluster[2:], valid[2:]).sum() == 13
    assert open_envelope(cluster, valid & (np.arange(9) < 7)).sum() == 13
    walls = cluster.copy()
    walls[[0, -1]] = walls[:, [0, -1]] = True
    assert not open_envelope(cluster, valid, walls).any()


def test_the_envelope_s_trend_is_recovered_within_its_range():
    p = np.array([0.001, 0.01, 0.1, 0.3, 0.5, 0.95])
    dimensions = 1.3 + 0.04 * np.log(p) + [9, 0, 0, np.nan, 0, 9]
    assert envelope_trend(p, dimensions) == pytest.approx((1.3, 0.04, 1))
    assert math.isnan(envelope_trend(p[:3], dimensions[:3]).slope)


def test_the_constants_of_figure_3_are_recovered():
    gammas = np.arange(2, 4.1, 0.25)
    b = np.where(gammas <= 3, -np.exp(-1.5 * gammas + 1.2), -np.exp(0.8 * gammas - 5.5))
    trends = list(map(ZipfTrend, 3 - 0.3 * gammas, b, np.exp(-2 * gammas + 3) - np.exp(-6.5 + 3)))
    found = {name: k for law in coefficient_laws(gammas, trends) for name, k in law.constants.items()}
    expected = {"k1": 0.3, "k2": 3, "k3": 1.5, "k4": 1.2, "k3_above": 0.8, "k5": 5.5, "k6": 2, "k7": 3, "k8": 6.5}
    assert found == pytest.approx(expected, abs=1e-3)
    assert [law.form.term for law in coefficient_laws(gammas[:4], [*trends[:3], ZipfTrend()])] == ["a", "b"]
