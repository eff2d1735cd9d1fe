import numpy as np

from urban_growth.core.forecasting.trend import split_quota, trend_of
from urban_growth.core.landscape import History


def test_the_trend_is_the_recent_pace_with_its_range():
    maps = tuple(np.arange(1000)[None] < cells for cells in (1, 100, 150, 400, 700))
    assert trend_of(History((1900, 1990, 2000, 2010, 2020), maps)) == (20, 5, 30, True)


def test_a_split_quota_adds_up_and_never_falls():
    random = np.random.default_rng(0)
    for _ in range(50):
        quota, shares = np.cumsum(random.integers(0, 30, 6)), np.r_[random.dirichlet(np.full(5, 0.3)), 0]
        split = split_quota(quota, shares)
        assert np.array_equal(split.sum(axis=0), quota) and np.diff(split).min() >= 0
        assert np.abs(split[:, -1] - shares * quota[-1]).max() <= 2


def test_the_trend_is_net_of_losses_unless_the_area_fell():
    cells = np.arange(1000)[None]
    rising = trend_of(History((2000, 2010), (cells < 100, (cells >= 20) & (cells < 200))))
    falling = trend_of(History((2000, 2010), (cells < 100, (cells >= 50) & (cells < 130))))
    assert (rising.rate, rising.net, falling.rate, falling.net) == (8, True, 3, False)
