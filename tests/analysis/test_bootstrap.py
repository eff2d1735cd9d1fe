import numpy as np
import pytest
from scipy import ndimage

from urban_growth.core.analysis.scores.bootstrap import Blocks

SHAPE = (96, 96)
EVERYWHERE = np.ones(SHAPE, bool)


def patches(random, width, share=0.08):
    field = ndimage.gaussian_filter(random.normal(size=SHAPE), width)
    return field > np.quantile(field, 1 - share)


def lead(growth, own, *rules, rivals=1):
    blocks = Blocks(growth, EVERYWHERE)
    return blocks.lead(blocks.tally(own.ravel()), [blocks.tally(rule.ravel()) for rule in rules], rivals)


@pytest.mark.parametrize("width", [0.1, 2])
def test_luck_is_seldom_taken_for_skill_however_patchy_the_growth(width):
    random = np.random.default_rng(0)
    found = [lead(*(patches(random, width) for _ in range(3))).verdict for _ in range(600)]
    assert max(found.count("better"), found.count("worse")) <= 0.05 * len(found)


def test_the_interval_is_as_wide_as_the_results_really_vary():
    random, found = np.random.default_rng(1), []
    for _ in range(60):
        growth = patches(random, 0.1)
        own, rule = (np.where(random.random(SHAPE) < right, growth, patches(random, 0.1)) for right in (0.5, 0.3))
        found.append(lead(growth, own, rule))
    assert all(one.verdict == "better" and one.placed_low < one.placed_high for one in found)
    assert np.mean([one.points for one in found]) == pytest.approx(0.2 * 0.92, abs=0.01)
    assert np.mean([one.high - one.low for one in found]) == pytest.approx(
        4 * np.std([one.points for one in found]), rel=0.3
    )


def test_better_means_better_than_every_rule_and_picking_the_best_widens_the_interval():
    random = np.random.default_rng(2)
    growth, blind = patches(random, 1), patches(random, 1)
    half = np.where(random.random(SHAPE) < 0.5, growth, blind)
    assert [lead(growth, half, blind, other).verdict for other in (blind, half, growth)] == [
        "better",
        "unclear",
        "worse",
    ]
    assert lead(growth, half, blind, rivals=4).low < lead(growth, half, blind).low


def test_one_estate_in_the_right_place_proves_nothing():
    growth, elsewhere = np.zeros((2, *SHAPE), bool)
    growth[10:30, 10:30] = elsewhere[60:80, 60:80] = True
    found = lead(growth, growth, elsewhere)
    assert (found.points, found.verdict, found.judged) == (1, "unclear", False)


def test_no_hit_is_not_worse_than_a_fraction_of_one():
    growth = patches(np.random.default_rng(3), 0.1, share=0.004)
    assert lead(growth, np.roll(growth, 3, 0) & ~growth, np.full(SHAPE, 0.004)).verdict == "unclear"
