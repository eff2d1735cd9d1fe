import numpy as np
import pytest
from histories import villages

from urban_growth import Feedback, Landscape, Plan
from urban_growth.core.analysis.scores.naive import DENSITY, NEAREST
from urban_growth.core.compute.computing import Computing
from urban_growth.core.forecasting.blend import Blend
from urban_growth.core.models.allocation import Allocator


@pytest.mark.parametrize(("rule", "other"), [(NEAREST, DENSITY), (DENSITY, NEAREST)])
def test_the_blend_follows_a_ranking_the_more_it_weighs(rule, other):
    allocator = Allocator(Landscape.of(villages((40, 40))), Plan.even(0, 1, 100))

    def ranks(weights):
        return Blend([], weights, np.zeros((0, 2)), np.ones((1, 2))).ranks(allocator, Computing(1, 1, None, Feedback()))

    gaps = [np.abs(ranks({rule: share, other: 1 - share}) - ranks({rule: 1})).mean() for share in (0.1, 0.5, 0.9)]
    assert gaps[0] > gaps[1] > gaps[2]
