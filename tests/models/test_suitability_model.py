import json

import numpy as np
import pytest
from scipy import ndimage
from sklearn.ensemble import GradientBoostingRegressor

from urban_growth import Landscape, Plan
from urban_growth.core.models.suitability.allocation import Allocator
from urban_growth.core.models.suitability.learned import DEPTH, Learned
from urban_growth.core.models.suitability.learning import _complete


def test_the_stored_trees_score_as_scikit_learns_do():
    random = np.random.default_rng(0)
    table = random.normal(size=(1300, 3)).astype("float32")
    model = GradientBoostingRegressor(
        n_estimators=5, max_depth=DEPTH, min_samples_leaf=150, learning_rate=1, init="zero"
    )
    model.fit(table, table[:, 0] * table[:, 1])
    trees = map(np.array, zip(*(_complete(tree.tree_) for tree in model.estimators_[:, 0])))
    terms = np.array([[-1, 1, 2, 3], [0, 0, 0, 0], [0, 0, 0, 0]], float)
    learned = Learned(["slope:", "roads:", "distance:"], terms, *trees, 0, 1, np.ones((1, 2), int), {})
    again, x = Learned.from_data(json.loads(json.dumps(learned.as_data()))), table[:, 0].clip(-1, 1)
    assert again.logits(table) == pytest.approx(model.predict(table) + 2 * x + 3 * x**2, abs=1e-5)


def test_patches_have_the_observed_sizes():
    allocator = Allocator(Landscape.of(np.zeros((400, 400))), Plan.even(0, 4, 1500))
    run = allocator.grower([(3, np.ones(160_000, "float32"))], np.array([[1, 3], [12, 1]]))(5)
    sizes = np.bincount(ndimage.label(allocator.as_map(np.isin(allocator.cells, run.cells)))[0].ravel())[1:]
    assert run.ends.tolist() == [375, 750, 1125, 1500] and np.isin(sizes, (1, 12)).mean() > 0.93
    assert (sizes == 12).mean() == pytest.approx(0.25, abs=0.07)
