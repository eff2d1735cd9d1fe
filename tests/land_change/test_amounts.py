"""The matrix of amounts: worked cases, and what holds for any rates and wishes."""

import numpy as np
import pytest

from urban_growth.core.land_change.amounts import Amounts, ClassTotals, Rates, StatedTransition
from urban_growth.core.land_change.balancing import balanced, whole_rows

SEEDS = range(40)


def amounts(counts, end=2030, frozen=0, urban=(), stated=(), totals=None):
    counts = np.array(counts)
    start, is_urban = counts.sum(axis=0), np.isin(np.arange(len(counts)), urban)
    totals = None if totals is None else ClassTotals(np.array([end]), np.array([totals], float))
    return Amounts(Rates(counts, 2010, 2020), 2020, end, start, start * 0 + frozen, is_urban, stated, totals)


def entry(size, row, column, cells=None, multiple=None):
    entries = np.zeros((size, size), bool)
    entries[row, column] = True
    return StatedTransition(entries, cells, multiple)


def random_counts(random):
    size = int(random.integers(2, 9))
    counts = random.integers(0, 300, (size, size)) * (random.random((size, size)) < 0.6)
    return counts + np.diag(random.integers(1, 5000, size))


@pytest.mark.parametrize(("years", "left"), [(10, 640), (20, 512), (5, 716), (15, 572), (1, 782)])
def test_a_class_that_loses_a_fifth_in_ten_years(years, left):
    assert left == round(800 * 0.8 ** (years / 10))
    found = amounts([[800, 200], [0, 100]], 2020 + years).change(2020 + years, np.zeros(2, int))
    assert found.cells.tolist() == [[left, 800 - left], [0, 300]]


def test_a_swap_has_gross_amounts_though_no_total_changes():
    assert amounts([[90, 10], [10, 90]]).change(2030, np.zeros(2, int)).cells.tolist() == [[90, 10], [10, 90]]


def test_a_matrix_without_a_real_root_has_rates():
    rates = Rates(np.array([[10, 90], [90, 10]]), 2010, 2020)
    assert np.linalg.det(rates.chances) < 0
    assert rates.over(3).min() >= 0 and np.allclose(rates.over(3).sum(axis=1), 1)
    assert np.allclose(rates.over(10), rates.chances) and np.allclose(rates.over(9.9999), rates.chances, atol=1e-4)


def test_rows_state_scale_and_forbid_in_their_order():
    counts = [[800, 100, 100], [50, 400, 50], [0, 0, 100]]
    stated = [
        entry(3, 0, 1, cells=7),
        entry(3, 0, 2, multiple=0.4),
        entry(3, 1, 2, multiple=0),
        entry(3, 0, 1, None, 2),
    ]
    found = amounts(counts, stated=stated).change(2030, np.zeros(3, int))
    assert found.cells.tolist() == [[802, 14, 34], [50, 450, 0], [0, 0, 250]] and not found.short.any()


def test_what_frozen_land_leaves_no_room_for_is_short():
    found = amounts([[800, 200], [0, 100]], frozen=np.array([750, 0])).change(2030, np.zeros(2, int))
    assert found.cells.tolist() == [[750, 50], [0, 300]] and found.short.tolist() == [[0, 110], [0, 0]]


def test_a_total_that_forbidden_transitions_cannot_reach_is_off():
    case = amounts([[800, 200], [0, 100]], stated=[entry(2, 0, 1, multiple=0)], totals=[700, 400])
    assert case.change(2030, np.zeros(2, int)).off.tolist() == [100, -100]


@pytest.mark.parametrize("seed", SEEDS)
def test_no_cell_is_lost_and_none_that_is_frozen_or_urban_moves(seed):
    random = np.random.default_rng(seed)
    counts = random_counts(random)
    size, start = len(counts), counts.sum(axis=0)
    frozen = (start * random.random(size) * (seed % 2)).astype(int)
    built = ((start - frozen) * random.random(size) * 0.3).astype(int) * (np.arange(size) > 0)
    stated = [entry(size, 1, k, multiple=3 * random.random()) for k in range(2, size)]
    case = amounts(counts, int(random.integers(2021, 2090)), frozen, [0], stated)
    cells = case.change(case.end_year, built).cells
    assert cells.min() >= 0 and cells.sum(axis=1).tolist() == start.tolist()
    assert (cells.diagonal() >= frozen).all() and cells[0, 0] == start[0] and (cells[1:, 0] == built[1:]).all()


@pytest.mark.parametrize("seed", SEEDS)
def test_totals_are_met_to_the_cell_beside_a_stated_amount(seed):
    random = np.random.default_rng(seed)
    counts = random_counts(random) + 5
    size, start = len(counts), counts.sum(axis=0)
    wanted = 3 + random.multinomial(start.sum() - 3 * size, random.dirichlet(np.ones(size))).astype(float)
    wanted[random.random(size) < 0.3] = np.nan
    stated = [entry(size, 0, 1, cells=3)] * (size > 2 and not wanted[1] < 3 and not wanted[0] > start.sum() - start[0])
    if stated and not np.nansum(np.delete(wanted, 1)) + 3 >= start[0] and not np.isnan(np.delete(wanted, 1)).any():
        stated = []  # the first class could not shed its land
    found, listed = amounts(counts, stated=stated, totals=wanted).change(2030, start * 0), ~np.isnan(wanted)
    assert found.cells.sum(axis=0)[listed].tolist() == wanted[listed].tolist() and not found.off.any()
    assert found.cells.sum(axis=1).tolist() == start.tolist() and found.cells.min() >= 0
    assert not stated or found.cells[0, 1] == 3


def test_whole_rows_round_the_largest_remainders_up():
    assert whole_rows(np.array([[1.0, 1, 2, 0], [0.1, 0.7, 0.2, 0]]), np.array([7, 4])).tolist() == [
        [2, 2, 3, 0],
        [0, 3, 1, 0],
    ]


def test_balancing_keeps_the_odds_ratio():
    (a, b), (c, d) = balanced(np.array([[4.0, 1], [1, 4]]), np.array([6000, 4000]), np.array([3000.0, 7000]))
    assert (a + b, a + c) == (6000, 3000) and a * d / (b * c) == pytest.approx(16, rel=0.02)
