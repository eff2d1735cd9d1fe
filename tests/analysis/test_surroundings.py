import numpy as np
import pytest
from histories import villages
from scipy import ndimage

from urban_growth.core.analysis.distance import distance_to
from urban_growth.core.analysis.pyramid import Pyramid


@pytest.mark.parametrize(("level", "width"), [(0, 1), (1, 2.3), (2, 4.6), (3, 9.3)])
def test_a_pyramid_is_close_to_a_gaussian_blur(level, width):
    urban = villages((121, 135), 60)
    blurred = ndimage.gaussian_filter(urban * 1.0, width, mode="constant").ravel()
    assert Pyramid(urban, 4).at(level, np.arange(urban.size)) == pytest.approx(blurred, abs=0.13 * blurred.max())


def test_distances_are_those_of_scipy():
    random = np.random.default_rng(0)
    for _ in range(60):
        marked = random.random(random.integers(1, 40, 2)) < random.choice([0.002, 0.05, 0.6])
        marked.flat[random.integers(marked.size)] = True
        assert distance_to(marked) == pytest.approx(ndimage.distance_transform_edt(~marked), rel=1e-6)
