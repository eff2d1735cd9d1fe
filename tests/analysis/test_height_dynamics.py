import numpy as np
import pytest

from urban_growth.core.analysis.heights.border import border
from urban_growth.core.analysis.heights.transitions import ClassHistories


def test_histories_give_shares_paths_and_the_first_time_of_each_transition():
    histories = ClassHistories()
    for history in ("abcbc", "aabcc", "abbbc", "aaadd"):
        histories.add(history)
    assert histories.first == "abcbc" and histories.commonest == "aabbc"
    assert histories.shares[3].tolist() == [0, 0.5, 0.25, 0.25, 0]
    assert histories.commonest_path() == ("abc", 2)
    timings = histories.timings(2000)
    assert list(timings) == ["ab", "ad", "bc", "cb"]
    assert timings["bc"] == (3, 2003, 1, 2002, 2004) and np.isnan(timings["ad"].sd)


def test_the_border_is_where_half_of_the_runs_diverge_in_either_direction():
    shares = np.array([[0, 0.2, 1], [0, 0, 0.4], [1, 0, 0.5], [1, 1, 1]])
    expected = [(1, 13.75, 10, 20), (3, 5, 10, 0), (3, 20, 10, 20)]
    assert np.array(border([0, 10, 20], [1, 2, 3, 4], shares)) == pytest.approx(np.array(expected))
