"""Each fast part beside a slow, obvious one."""

import numpy as np
import pytest
from scipy import ndimage

from urban_growth import Feedback
from urban_growth.core.compute.computing import Computing
from urban_growth.core.forecasting.field import RandomField
from urban_growth.core.grid import Grid
from urban_growth.core.land_change import features, odds
from urban_growth.core.land_change.measures import associations, patch_forms
from urban_growth.core.land_change.placing import Placing
from urban_growth.core.land_change.scoring import ClassAgreement
from urban_growth.core.land_change.series import cross
from urban_growth.core.land_change.windows import NONE, window_counts

SHAPE = (75, 52)
GRID = Grid(SHAPE, (100, 0, 0, 0, -100, 0), None, 100, 100)


def noise(seed, classes=3):
    cover = np.random.default_rng(seed).integers(0, classes, SHAPE).astype(np.uint8)
    cover[5:9, :20] = NONE
    return cover


def scored(model, maps, workers=1):
    computing = Computing(1, workers, None, Feedback())
    return odds.odds_by_origin(model, GRID, maps, maps[features.NOW] != NONE, np.ones((3, 3), bool), computing)


@pytest.mark.parametrize("radius", [0, 1, 4, 20])
@pytest.mark.parametrize("step", [1, 7, 1500])
def test_window_counts(radius, step):
    cover, cells, box = noise(radius), np.arange(3, SHAPE[0] * SHAPE[1], step), np.ones((2 * radius + 1,) * 2, int)
    slow = [ndimage.correlate((cover == k) * 1, box, mode="constant").ravel()[cells] for k in range(3)]
    assert (window_counts([cover], [radius], 3, cells)[0] == np.transpose(slow)).all()


def test_odds_by_small_blocks_are_the_weighted_features_and_the_drivers_curve(monkeypatch):
    random, maps = (
        np.random.default_rng(0),
        dict(zip((features.NOW, features.BEFORE, features.OLDER), map(noise, range(3)))),
    )
    maps["driver:x"] = driver = random.random(SHAPE, np.float32)
    ranks, own, curve = (
        features.Ranks.of(driver.ravel()),
        random.normal(size=len(features.USUAL)),
        random.normal(size=5),
    )
    model = odds.TransitionOdds(features.USUAL, {(0, 2): own}, {"driver:x": ranks}, {(0, 2): curve[None]}, {})
    monkeypatch.setattr(odds, "_BLOCK", 500)
    first = scored(model, maps, workers=2)[0]
    assert first.cells.tolist() == np.flatnonzero(maps[features.NOW] == 0).tolist() and first.targets.tolist() == [1, 2]
    counts, share = features.surroundings(maps, 3, first.cells), ranks.shares[ranks.bins(driver.ravel()[first.cells])]
    slow = [
        features.USUAL @ features.feature_table(counts, 0, 1),
        own @ features.feature_table(counts, 0, 2) + np.interp(share, odds.KNOTS, curve),
    ]
    assert np.abs(first.scores / odds.UNIT - slow).max() < 1 / odds.UNIT


@pytest.mark.parametrize("seed", range(6))
def test_chances_add_up_to_the_amounts_and_maps_have_them_exactly(seed):
    random, cover = np.random.default_rng(seed), noise(seed)
    sizes, model = np.bincount(cover.ravel())[:3], odds.TransitionOdds(3 * features.USUAL, {}, {}, {}, {})
    matrix = np.array([random.multinomial(size, random.dirichlet([0.5] * 3)) for size in sizes])
    placing = Placing(cover, scored(model, {features.NOW: cover}), matrix, Feedback())
    chances = placing.chances(slice(0, SHAPE[0]))
    assert np.allclose(chances.sum(axis=0), cover != NONE, atol=1e-5) and chances.min() >= 0
    assert np.abs([chances[:, cover == k].sum(axis=1) for k in range(3)] - matrix).max() < 0.5
    for field in (None, RandomField((0.2,) * 5, SHAPE, seed)):
        assert (cross(cover, placing.map(matrix, field=field), 3) == matrix).all()


def test_drawn_maps_change_a_cell_about_as_often_as_its_chance_says():
    cover, model = noise(1), odds.TransitionOdds(5 * features.USUAL, {}, {}, {}, {})
    matrix = np.array([[size - 500, 200, 300] for size in np.bincount(cover.ravel())[:3]]) * [[1], [0], [0]]
    placing = Placing(cover, scored(model, {features.NOW: cover})[:1], matrix, Feedback())
    field, chances = RandomField((1, 0, 0, 0, 0), SHAPE, 0), placing.chances(slice(0, SHAPE[0]))
    drawn = np.array([placing.map(matrix, field=field, seed=seed) for seed in range(200)])
    for k in (1, 2):
        errors = ((drawn == k).mean(axis=0) - chances[k])[cover == 0]
        assert chances[k][cover == 0].std() > 0.1 and np.sqrt(np.mean(errors**2)) < 0.04  # 200 draws alone give 0.027


def test_agreement_of_ten_cells():
    start, observed, simulated = ([int(c) for c in text] for text in ("0000001122", "1120001122", "1210101122"))
    table = np.zeros((3, 3, 3), int)
    np.add.at(table, (start, observed, simulated), 1)
    found = ClassAgreement.of(table)
    assert (found.hits, found.wrong_hits, found.misses, found.false_alarms) == (1, 2, 0, 1)
    assert (found.figure_of_merit, found.correct, found.quantity_disagreement) == pytest.approx((0.25, 0.7, 0.1))
    assert found.kappa == pytest.approx((0.7 - 0.35) / 0.65)  # by chance, 0.3 * 0.2 + 0.4 * 0.5 + 0.3 * 0.3
    one = ClassAgreement.of_class(table, 1)
    assert (one.hits, one.misses, one.false_alarms) == (1, 1, 2)


def test_patches_of_two_squares():
    cover = np.zeros(SHAPE, np.uint8)
    cover[:10, :10] = cover[20:24, 20:25] = 1
    rest, squares = patch_forms(cover, 2, GRID, Feedback())
    assert (rest.patches, squares.patches) == (1, 2) and squares.largest_patch == pytest.approx(100 * 100 / cover.size)
    assert squares.edge_density == pytest.approx((20 + 18) * 100 / cover.size)


def test_associations_of_a_driver_its_opposite_and_noise():
    x, other = np.random.default_rng(0).random((2, *SHAPE))
    rows = associations({"x": x, "minus": -x, "other": other}, np.zeros(SHAPE, np.uint8), (x > np.median(x)).view("u1"))
    found = {(one, two): figures for one, two, *figures in rows}
    assert found["x", "minus"] == pytest.approx([-1, 1], abs=0.01) and found["x", None][1] == pytest.approx(1, abs=0.01)
    assert max(*np.abs(found["x", "other"]), found["other", None][1]) < 0.08
