from dataclasses import replace

import numpy as np
import pytest
from maps import town

from urban_growth.core.framework.values import Values
from urban_growth.core.grid import Grid
from urban_growth.core.landscape import Landscape
from urban_growth.core.models.land_effects import land_factor, land_factors, road_access
from urban_growth.core.models.land_parameters import LAND_EFFECTS, SLOPE_RESISTANCE

VALUES = Values({parameter.name: parameter.default for parameter in LAND_EFFECTS})


def test_open_cells_of_a_blank_grid_have_a_factor_of_one():
    assert (land_factor(Landscape.of(town()), VALUES, 2000) == ~town()).all()


@pytest.mark.parametrize(("resistance", "expected"), [(0, [1, 1, 0, 0]), (50, [1, 0.5, 0, 0]), (100, [1, 0.25, 0, 0])])
def test_slope(resistance, expected):
    land = replace(Landscape.of(np.zeros((1, 4))), slope=np.float32([[0, 10.5, 21, 90]]))
    assert land_factor(land, VALUES.having(SLOPE_RESISTANCE, resistance), 0)[0] == pytest.approx(expected)


def test_resistance_and_no_data():
    land = replace(Landscape.of(np.zeros((1, 4))), resistance=np.uint8([[0, 25, 100, 0]]), valid=np.arange(4)[None] < 3)
    assert land_factor(land, VALUES, 0).tolist() == [[1, 0.75, 0, 0]]


def test_a_road_attracts_from_its_year():
    road = np.zeros((1, 200), np.uint8)
    road[0, 0] = 100
    land = replace(Landscape.of(np.zeros((1, 200)), 100), roads=((2030, road),))
    before, opening, after = land_factors(land, VALUES, (2029, 2030, 2031))
    assert before == pytest.approx(1 / 3) and opening is after
    assert after[0, [0, 5, 199]] == pytest.approx([1, (1 + 2 / np.e) / 3, 1 / 3])


@pytest.mark.parametrize(("height", "skew", "excess"), [(100, 0, 1.03), (130, 0.2, 1.07)])
def test_access_is_that_of_the_most_attractive_road(height, skew, excess):
    random = np.random.default_rng(1)
    grid = replace(Grid.blank((30, 41), 100), cell_height=height, skew=skew)
    weights = (random.integers(1, 101, grid.shape) * (random.random(grid.shape) < 0.01)).astype(np.uint8)
    rows, columns = np.indices(grid.shape)

    def access(stretch):
        pulls = [
            weights[r, c] / 100 * np.exp(-stretch * grid.distance(rows - r, columns - c) / 500)
            for r, c in np.argwhere(weights)
        ]
        return np.max(pulls, axis=0)

    fast = road_access(weights, grid, 500)
    assert (fast <= access(1) * 1.00001).all() and (fast >= access(excess) * 0.99999).all()
