import numpy as np

from urban_growth.core.forecasting.trend import split_quota, trend_of
from urban_growth.core.landscape import History


def test_the_trend_is_the_latest_stretch_of_five_years_with_growth():
    def rate(**cells):
        return trend_of(
            History(tuple(int(year[1:]) for year in cells), tuple(np.arange(999) < n for n in cells.values()))
        )[:2]

    assert rate(y1990=100, y2000=500, y2010=600) == (10, 2000)
    assert rate(y2000=100, y2010=300, y2014=420, y2016=360) == (10, 2010)
    assert rate(y1990=100, y2000=500, y2010=400) == (15, 1990)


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
