import numpy as np
import pytest

from urban_growth.core.analysis.scores.likeness import form_similarity


def test_fit_of_form_is_the_overlap_of_the_shares_times_the_root_of_the_patch_ratio():
    one, other = np.array([0.5, 0.3, 0.2, 2]), np.array([0.2, 0.3, 0.5, 8])
    assert form_similarity(one, other) == form_similarity(other, one) == pytest.approx(0.7 * 0.5)
