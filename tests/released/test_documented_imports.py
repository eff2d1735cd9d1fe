"""The example in the manuals of versions 0.1 and 0.3 imports from these modules."""

import numpy as np
import pytest

from urban_growth.core.analysis import clusters
from urban_growth.core.analysis.fractal_profiles import two_point
from urban_growth.core.analysis.labelling import label


def test_the_measures_are_where_the_manual_said():
    urban = np.random.default_rng(1).random((300, 300)) < 0.59
    assert 1.5 < clusters.zipf_likelihood(clusters.without_largest(label(urban).sizes)).exponent < 2.5
    assert two_point(urban).dimensions(11, 50).cumulative_density.value == pytest.approx(2, abs=0.15)
    assert callable(clusters.percolation)
