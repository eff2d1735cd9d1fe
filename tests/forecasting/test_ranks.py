import numpy as np
import pytest
from histories import villages
from scipy import ndimage
from scipy.stats import rankdata

from urban_growth import Landscape, Plan
from urban_growth.core.analysis.pyramid import Pyramid
from urban_growth.core.analysis.scores.naive import DENSITY, NEAREST
from urban_growth.core.arrays import scramble
from urban_growth.core.forecasting.ranks import PULL, ordered, ranks_of
from urban_growth.core.forecasting.weights import weigh
from urban_growth.core.models.allocation import Allocator
from urban_growth.core.models.prior.parameters import PATTERN_SPECS


def test_the_packed_sort_gives_the_ranks_of_the_plain_one():
    allocator = Allocator(Landscape.of(villages((40, 40))), Plan.even(0, 1, 100))
    values = np.random.default_rng(0).normal(size=len(allocator.cells)).round(1).astype(np.float32)
    values[:4] = -0.0, 0.0, np.inf, -np.inf
    assert np.array_equal(ranks_of(values), rankdata(-values.clip(-9, 9))) and len(ranks_of(values[:0])) == 0
    assert np.array_equal(np.argsort(ordered(values, allocator)), np.lexsort((scramble(allocator.cells), values)))


@pytest.mark.parametrize(("level", "width"), [(0, 1), (1, 2.3), (2, 4.6), (3, 9.3)])
def test_a_pyramid_is_close_to_a_gaussian_blur(level, width):
    urban = villages((121, 135), 60)
    blurred = ndimage.gaussian_filter(urban * 1.0, width, mode="constant").ravel()
    assert Pyramid(urban, 4).at(level, np.arange(urban.size)) == pytest.approx(blurred, abs=0.13 * blurred.max())


def test_weights_stay_as_usual_unless_the_test_is_clear():
    def weights(**hits):
        usual = dict.fromkeys([*PATTERN_SPECS, NEAREST, DENSITY, PULL], 3000)
        return weigh(list(PATTERN_SPECS.values()), {**usual, **hits}, 200, 10_000)

    usual = weights()
    assert weights(own_history=3500, prior=2700) == usual and sum(usual.values()) == pytest.approx(1, abs=1e-3)
    assert weights(prior=800)["prior"] < 0.1 * usual["prior"] and weights(own_history=8000)["own_history"] > 0.5
    assert weights(**{DENSITY: 9900})[DENSITY] > 0.99
