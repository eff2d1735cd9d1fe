import math

import numpy as np
import pytest
from forms import drawn
from scipy import ndimage
from scipy.sparse.csgraph import connected_components

from urban_growth.core.analysis.clusters import sizes as clusters
from urban_growth.core.analysis.clusters.growth import INFILL, growth_kinds, growth_rates, growth_shares, rates_by_size
from urban_growth.core.analysis.labelling import label
from urban_growth.core.grid import Grid


@pytest.mark.parametrize("connectivity", [4, 8])
def test_labels_are_scipy_s(connectivity):
    random = np.random.default_rng(0)
    for shape in ((1, 1), (1, 30), (30, 1), (57, 83)):
        for share in (0, 0.1, 0.4, 0.6, 0.9, 1):
            urban = (random.random(shape[::-1]) < share).T
            expected, _ = ndimage.label(urban, np.ones((3, 3)) if connectivity == 8 else None)
            found = label(urban, connectivity)
            assert np.array_equal(found.labels, expected)
            assert found.sizes.tolist() == np.bincount(expected.ravel())[1:].tolist()


@pytest.mark.parametrize("cell", [(10, 10, 0), (10, 4, 0), (7, 10, 0.6)])
def test_joining_distance_equals_comparing_every_pair(cell):
    random, grid = np.random.default_rng(1), Grid((25, 40), (), None, *cell)
    for distance, share in ((5, 0.4), (15, 0.25), (20, 0.12), (31, 0.05), (50, 0.02), (1e6, 0.01)):
        urban = random.random(grid.shape) < share
        rows, columns = (np.subtract.outer(axis, axis) for axis in np.nonzero(urban))
        near = (grid.distance(rows, columns) <= distance) | (abs(rows) + abs(columns) == 1)
        assert np.array_equal(label(urban, 4, distance, grid).labels[urban], connected_components(near)[1] + 1)


def test_bins_are_doubling_and_need_five_clusters():
    sizes = np.repeat([1, 3, 4, 15, 16], [640, 320, 160, 80, 4])
    fit = clusters.zipf_binned(sizes)
    middles = np.sqrt([1, 2 * 3, 4 * 7, 8 * 15])
    assert fit.x[fit.fitted] == pytest.approx(middles)
    assert fit.value == pytest.approx(-np.polyfit(np.log(middles), np.log([640, 160, 40, 10]), 1)[0])
    assert (clusters.mean_cluster_size(np.array([2, 9, 9, 1])), clusters.mean_cluster_size(np.array([7]))) == (4, 0)


@pytest.mark.parametrize("exponent", [1.8, 2.5])
def test_a_sampled_power_law_is_recovered_with_an_honest_error(exponent):
    samples = np.random.default_rng(2).zipf(exponent, (150, 1000))
    tails = [clusters.zipf_likelihood(sizes, 1) for sizes in samples]
    scores = np.array([(tail.exponent - exponent) / tail.error for tail in tails])
    assert abs(scores.mean()) < 0.3 and 0.8 < scores.std() < 1.2
    assert clusters.zipf_binned(samples.ravel()).value == pytest.approx(exponent, abs=0.1)


def test_the_tail_starts_above_a_mapping_unit():
    random = np.random.default_rng(3)
    sizes = random.zipf(2, 100_000)
    tail = clusters.zipf_likelihood(np.r_[sizes[sizes >= 20], random.integers(1, 20, 1000)])
    assert tail.smallest >= 20 and abs(tail.exponent - 2) < 3 * tail.error < 0.2


@pytest.mark.parametrize("sizes", [[], [1, 2, 3, 4, 5], [1] * 200])
def test_too_few_sizes_give_no_exponent(sizes):
    sizes = np.array(sizes, int)
    assert not clusters.zipf_binned(sizes) and math.isnan(clusters.zipf_likelihood(sizes).exponent)


def test_equation_3_is_recovered_within_its_range():
    p = np.array([0.001, 0.01, 0.1, 0.3, 0.5, 0.8, 0.95])
    zeta = 2.1 - 0.08 * np.log(p) + 0.02 * np.log(1 - p)
    zeta[[0, 3, -1]] = 9, np.nan, 9
    assert clusters.zipf_trend(p, zeta) == pytest.approx((2.1, -0.08, 0.02, 0), abs=1e-9)
    assert math.isnan(clusters.zipf_trend(p[:5], zeta[:5]).a)


def test_the_percolation_threshold_is_the_peak_of_the_mean_curve():
    p = np.linspace(0, 1, 101)
    peaks = np.linspace(0.4, 0.8, 41)
    found = clusters.percolation([(p, 5 - (p - peak) ** 2) for peak in peaks])
    assert (found.threshold, found.peak) == pytest.approx((0.6, 5 - peaks.var()))
    reach = 1.645 * peaks.std() / math.sqrt(41)  # the peak of a mean of these parabolas is the mean of their peaks
    assert found.interval == pytest.approx((0.6 - reach, 0.6 + reach), abs=0.0125)
    assert math.isnan(clusters.percolation([(p[:30], p[:30])]).threshold)


def test_growth_rates_leave_out_the_largest_and_mergers():
    picture = "#####+..#+#..#.. .............+.. ##......#......."
    before, after = drawn(picture), drawn(picture, "#+")
    after[2, 8] = False
    sizes, rates = growth_rates(before, after)
    assert (sizes.tolist(), np.exp(rates).tolist()) == ([1, 2, 1], pytest.approx([2, 1, 1]))
    assert np.exp(growth_rates(before, after, keep_mergers=True)[1]) == pytest.approx([3, 3, 2, 1, 1])


def test_the_spread_of_independent_growth_falls_as_the_root_of_size():
    sizes = np.repeat([12, 24, 48, 96, 192], 4000)
    rates = np.random.default_rng(4).normal(0.3, sizes**-0.5)
    found = rates_by_size(sizes, rates, largest=100)
    assert found.spread.slope == pytest.approx(-0.5, abs=0.02) and found.mean == pytest.approx([0.3] * 4, abs=0.02)


def test_kinds_of_growth():
    picture = "........... .#####ee... .#i#i#.c... .#####..l.. .##i##....l ..........."
    before, after = drawn(picture), drawn(picture, "#iecl")
    kinds = growth_kinds(before, after)
    assert np.array_equal(kinds, drawn(picture, "i") + 2 * drawn(picture, "ec") + 3 * drawn(picture, "l"))
    assert growth_shares(kinds) == {"infill": 3 / 8, "edge": 3 / 8, "leapfrog": 2 / 8}
    assert growth_shares(growth_kinds(before, after, 8))["leapfrog"] == 1 / 8
    assert growth_shares(growth_kinds(before, after, distance=2.5))["leapfrog"] == 0
    assert math.isnan(growth_shares(growth_kinds(before, before))["edge"])


def test_a_patch_with_just_half_its_outline_on_older_land_is_infill():
    picture = ".... .##. .#+. ...."
    assert growth_kinds(drawn(picture), drawn(picture, "#+"))[2, 2] == INFILL
