"""The rule that cleans a yearly series of flicker."""

from itertools import product

import numpy as np
import pytest

from urban_growth.core.analysis.first_built import _best_step, first_built


def test_every_series_gets_a_date_that_the_fewest_maps_contradict():
    series = np.array(list(product((-1, 0, 1), repeat=6)), np.int8)
    for votes, first in zip(series, _best_step(series.T)):
        against = [np.sum(votes[:k] == 1) + np.sum(votes[k:] == -1) for k in range(7)]
        assert against[first] == min(against)
        assert first in (0, 6) if min(against) in (against[0], against[6]) else votes[first] == 1


@pytest.mark.parametrize("errors", [0, 0.01, 0.05])
def test_the_first_and_last_years_gain_no_false_growth(errors):
    distance = np.hypot(*np.mgrid[-200:200, -200:200])
    true = np.array([distance < 80 + 2 * year for year in range(8)])
    seen = true ^ (np.random.default_rng(1).random(true.shape) < errors)
    first = first_built(np.where(seen, 1, -1).astype(np.int8))
    growth = np.count_nonzero(true[-1] & ~true[0])
    assert np.count_nonzero((first > 0) & (first < 8)) == pytest.approx(growth, rel=3 * errors)
    assert np.mean((first < 8) != true[-1]) <= errors / 5
