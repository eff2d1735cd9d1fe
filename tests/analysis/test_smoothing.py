import numpy as np
import pytest
from histories import hills
from scipy import ndimage

from urban_growth.core.analysis.smoothing import Smoother

SHAPE = (70, 80)
GOOD = hills(SHAPE, 3) > 0.5


def test_smoothing_is_a_gaussian_mean_over_the_valid_cells():
    valid = hills(SHAPE) > 0.3
    values = GOOD & valid
    for scale, mean in zip((0.7, 6), Smoother(valid, (0.7, 6)).means(values)):
        total, whole = (ndimage.gaussian_filter(one * 1.0, scale, mode="constant") for one in (values, valid))
        assert mean[valid] == pytest.approx((total / np.maximum(whole, 1e-9))[valid], abs=1e-3)
