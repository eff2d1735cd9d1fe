import json
from dataclasses import replace

import numpy as np
import pytest
from scipy import ndimage
from sklearn.ensemble import GradientBoostingRegressor

from urban_growth import Landscape, Plan
from urban_growth.core.models.allocation import Allocator
from urban_growth.core.models.suitability.learned import DEPTH, SPLITS, Learned
from urban_growth.core.models.suitability.learning import _complete
from urban_growth.core.models.suitability.model import ExpectedGrowth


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


def test_resistance_scales_the_odds_of_being_built():
    trees = np.zeros((1, SPLITS), np.int64), np.zeros((1, SPLITS)), np.zeros((1, SPLITS + 1))
    indifferent = Learned(["distance:"], np.zeros((1, 4)), *trees, 0, 10, np.ones((1, 2), int), {})
    resistance = np.repeat(np.uint8([0, 75]), 200).reshape(20, 20)
    land = replace(Landscape.of(np.zeros((20, 20))), resistance=resistance)
    free, resisting = ExpectedGrowth(land, indifferent, Plan.even(0, 10, 40)).chance[[0, -1]]
    assert resisting / (1 - resisting) == pytest.approx(0.25 * free / (1 - free), rel=1e-4)
