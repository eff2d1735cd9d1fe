import itertools
import math

import numpy as np
import pytest
from forms import carpet, cross, drawn, from_middle, line
from scipy import stats

from urban_growth.core.analysis.fractal import form as shape
from urban_growth.core.analysis.fractal import profiles
from urban_growth.core.analysis.fractal.timeline import period_ends, space_time, time_distance
from urban_growth.core.analysis.fractal.walk import boundary_walk
from urban_growth.core.analysis.regression import power_law
from urban_growth.core.grid import Grid

DISC = from_middle(100) <= 100
SHEARED = Grid((11, 14), (1, 0, 0, 0, -1, 0), None, 100, 23, 0.3)


def values(fits):
    return [fit.value for fit in fits]


def test_regression_agrees_with_scipy_and_refuses_two_points():
    x = np.arange(1.0, 21)
    y = x**1.7 * np.random.default_rng(0).lognormal(0, 0.2, 20)
    fit, expected = power_law([*x, 9], [*y, 0], [*(x > 4), True]), stats.linregress(np.log(x[4:]), np.log(y[4:]))
    assert (fit.slope, fit.error, fit.span) == (pytest.approx(expected.slope), pytest.approx(expected.stderr), (5, 20))
    assert fit.adjusted_r2 == pytest.approx(1 - (1 - expected.rvalue**2) * 15 / 14)
    assert not power_law([1, 2, 2], [1, 4, 4]) and math.isnan(power_law([], []).value)


def test_the_table_of_form_of_a_block_with_a_tail():
    urban = drawn("###. ###. ###. ...#")
    table = shape.form(urban, (1, 1))
    assert (table.cells, table.interior_cells, table.neighbours, table.perimeter) == (10, 1, 42, 16)
    assert table.boundary == 8 + 2  # round the block, then out to the tail and back
    assert (table.radius, table.mean_distance) == pytest.approx((8**0.5, (4 + 6 * 2**0.5) / 10))
    assert table.density == pytest.approx(10 / (8 * math.pi))
    wide = shape.form(drawn("### ###"), (0, 0), Grid((2, 3), (), None, 40, 10))
    assert (wide.perimeter, wide.boundary, wide.radius) == pytest.approx((280, 180, math.hypot(80, 10)))
    assert math.isnan(shape.form(drawn("#"), (0, 0)).density)


def test_the_boundary_walk_goes_back_at_dead_ends_and_leaves_out_the_interior():
    pictures = ("...", "#", "####", "### ### ###", "##### ..#.. ..#..", "##.## ..... #....")
    assert [boundary_walk(drawn(picture)) for picture in pictures] == [0, 0, 3, 7, 4 + 1 + 2, 2]


def test_the_boundary_walk_equals_one_that_lists_its_steps():
    urban = np.random.default_rng(3).random((25, 18)) < 0.5
    urban[5:12, 5:12] = True
    left, steps = set(map(tuple, np.argwhere(urban & (shape.urban_neighbours(urban) < 8)))), 0

    def trail(cell):
        left.remove(cell)
        yield cell
        for down, across in ((0, 1), (1, 0), (0, -1), (-1, 0), (1, 1), (1, -1), (-1, -1), (-1, 1)):
            if (beside := (cell[0] + down, cell[1] + across)) in left:
                yield from trail(beside)
                yield cell

    while left:
        cells = list(trail(min(left)))
        steps += max(map(cells.index, cells))
    assert boundary_walk(urban) == boundary_walk(np.asfortranarray(urban)) == steps


def test_a_disc_has_the_form_of_a_circle():
    table = shape.form(DISC, shape.central_cell(DISC))
    measured = table.radius, table.density, table.mean_over_radius, table.sd_over_radius
    assert measured == pytest.approx((100, 1, 2 / 3, 18**-0.5), rel=1e-3)
    assert profiles.core_density(DISC, (100, 100)) == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize("grid", [Grid.blank((11, 14)), SHEARED])
@pytest.mark.parametrize("masked", [False, True])
def test_profiles_equal_those_from_every_pair(grid, masked):
    draw = np.random.default_rng(1).random(grid.shape)
    urban, valid = draw < 0.3, draw < 0.8 if masked else None
    cells = np.argwhere(urban)
    land = np.argwhere(valid) if masked else np.array(list(itertools.product(range(-90, 101), range(-30, 45))))

    def two_point_counts(others, bands):
        lengths = np.concatenate([grid.distance(*(others - cell).T) for cell in cells]) / grid.cell_size
        return np.bincount(np.maximum(np.rint(lengths[lengths > 0]), 1).astype(int), minlength=bands + 1)[1:]

    pairs, found = two_point_counts(cells, 0), profiles.two_point(urban, grid, valid)
    assert found.urban * len(cells) == pytest.approx(pairs)
    assert found.cells * len(cells) == pytest.approx(two_point_counts(land, len(pairs))[: len(pairs)])

    found = profiles.one_point(urban, (4, 5), grid, valid, bands=7)
    for counts, places in ((found.urban, cells), (found.cells, land)):
        lengths = grid.distance(*(places - (4, 5)).T)
        assert np.cumsum(counts).tolist() == [np.sum(lengths <= radius + 1e-9) for radius in found.radius]


def test_one_point_dimensions_of_a_disc_and_a_line():
    assert values(profiles.one_point(DISC, (100, 100)).dimensions(10, 50)) == pytest.approx([2] * 4, abs=0.05)
    assert values(profiles.one_point(line(300), (300, 300)).dimensions(10, 50)) == pytest.approx([1] * 4, abs=0.05)
    assert profiles.radial_dimension(DISC, (100, 100)).value == pytest.approx(2, abs=0.02)
    assert profiles.radial_dimension(line(300), (300, 300)).value == pytest.approx(1, abs=0.02)


def test_two_point_dimensions_of_a_line_and_of_the_plane():
    along = profiles.two_point(np.ones((1, 2000), bool))
    assert along.urban == pytest.approx(2 * (1 - np.arange(1, 2000) / 2000))
    assert values(along.dimensions(10, 100)) == pytest.approx([1] * 4, abs=0.05)
    plane = np.ones((40, 60), bool)
    assert values(profiles.two_point(plane, valid=plane).dimensions()[2:]) == pytest.approx([2, 2])
    assert profiles.two_point(plane).dimensions().band_density.value < 1.5  # the edge, left uncorrected


def test_dimensions_of_the_sierpinski_carpet():
    urban, dimension = carpet(6), math.log(8, 3)
    assert shape.box_dimension(urban, (3, 9, 27, 81, 243, 729)).value == pytest.approx(dimension)
    fits = profiles.two_point(urban, valid=np.ones_like(urban)).dimensions(3, 27)
    assert values(fits[2:]) == pytest.approx([dimension] * 2, abs=0.03)


def test_the_envelope_leaves_out_holes_and_other_clusters():
    urban = drawn("#####.# #####.. ##.##.# #####.. #####.#")
    assert shape.envelope(urban[:, :5]).tolist() == drawn("##### #...# #...# #...# #####").tolist()
    town = np.zeros((400, 400), bool)
    town[:243, :243], town[300::2, ::2] = cross(5), True
    assert shape.envelope_dimension(town, boxes=(3, 9, 27, 81)).value == pytest.approx(math.log(5, 3))
    assert shape.envelope_dimension(carpet(6)).value == pytest.approx(1, abs=0.02)
    assert not shape.envelope_dimension(urban) and not shape.envelope_dimension(np.zeros((4, 4), bool))


def test_area_grows_as_the_square_of_a_disc_s_perimeter_and_as_a_line_s():
    stages = shape.growth_stages(DISC, from_middle(100))
    assert len(stages) == 10 and stages[0].sum() == 101 and np.array_equal(stages[-1], DISC)
    assert shape.area_perimeter(*shape.stage_counts(stages)).value == pytest.approx(2, abs=0.05)
    stages = shape.growth_stages(line(300), from_middle(300))
    assert shape.area_perimeter(*shape.stage_counts(stages)).value == pytest.approx(1, abs=0.02)
    assert shape.perimeter_cells(drawn("... .#. ..."), drawn("### ### #..")) == 6


def test_accounts_of_a_disc_that_grows_from_its_middle():
    distance = shape.distances(DISC, (100, 100))
    order = np.argsort(np.argsort(distance))
    accounts = space_time(distance, order)
    assert np.ptp(accounts.counts.sum(axis=0)) == 1 and accounts.cumulative[-1, -1] == DISC.sum()
    assert accounts.counts.sum(axis=1).tolist() == profiles.one_point(DISC, (100, 100)).urban.tolist()
    assert accounts.cumulative[24, 1] == np.sum((distance <= 50) & (order <= accounts.ends[1]))
    assert accounts.reached == pytest.approx(100 * np.sqrt(np.arange(1, 11) / 10), abs=0.1)
    assert values(accounts.dimensions()) == pytest.approx([2] * 10, abs=0.02)
    assert time_distance(distance, order) == pytest.approx((24 / 25, 1), abs=1e-3)  # that of x and its square root
    assert period_ends(np.array([5, 5, 5, 5, 6, 7, 8, 9]), 4).tolist() == [5, 7, 9]
