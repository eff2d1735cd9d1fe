import math
import random
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numba
import numpy as np
import pytest
from growing import built, grower, rough_land, seed_land, z_scores
from maps import town
from scipy import ndimage

from urban_growth.core.analysis.fractal.form import distances, form
from urban_growth.core.analysis.fractal.profiles import one_point
from urban_growth.core.analysis.fractal.timeline import time_distance
from urban_growth.core.landscape import Landscape
from urban_growth.core.models.dla.model import SOURCE_LAYER
from urban_growth.core.models.dla.parameters import SPEC
from urban_growth.core.models.dla.walk import MARGIN, Cluster, clearance
from urban_growth.core.models.land_effects import land_factor
from urban_growth.core.models.protocol import Plan

STEPS = np.array([(down, across) for down in (-1, 0, 1) for across in (-1, 0, 1) if down or across])


@numba.njit
def slow_walk(urban, chance, row, column, middle, farthest):
    """A walker that only steps, and builds where it sticks. Barriers are open cells with no chance."""
    while (row - middle) ** 2 + (column - middle) ** 2 <= farthest**2:
        touches = False
        for k in range(8):
            r, c = row + STEPS[k, 0], column + STEPS[k, 1]
            if urban[r, c] and (chance[r, column] or chance[row, c]):
                touches = True
        if touches and random.random() < chance[row, column]:
            urban[row, column] = True
            return row, column
        k = int(8 * random.random())
        r, c = row + STEPS[k, 0], column + STEPS[k, 1]
        if not urban[r, c] and chance[r, c] and (chance[r, column] or chance[row, c]):
            row, column = r, c
    return 0, 0


@pytest.fixture
def draws():
    numba.njit(lambda: random.seed(0))()
    return np.random.default_rng(0)


@pytest.mark.parametrize("sticking", [1, 0.2])
@pytest.mark.slow
def test_jumps_from_the_circle_give_the_same_clusters_as_steps(draws, sticking):
    def slow():
        urban, chance, radius, count = seed_land(301).urban, np.full((301, 301), float(sticking)), 0, 0
        while count < 200:
            start = (radius + 5) * np.exp(2j * np.pi * draws.random())
            farthest = float(max(3 * radius, radius + 10))
            row, column = slow_walk(urban, chance, 150 + round(start.real), 150 + round(start.imag), 150, farthest)
            if row:
                radius, count = max(radius, math.hypot(row - 150, column - 150)), count + 1
        return urban

    def measures(urban):
        shape = form(urban, (150, 150))
        return shape.mean_distance, shape.radius, shape.neighbours

    land = seed_land(301)
    grow = grower(SPEC, land, 200, STICKING=sticking)
    z = z_scores([measures(built(land, grow(k).cells)) for k in range(150)], [measures(slow()) for _ in range(150)])
    assert (abs(z) < 3.5).all()


def test_jumps_among_barriers_give_the_same_chances_as_steps(draws):
    urban, resistance = np.zeros((44, 50), bool), np.zeros((44, 50), np.uint8)
    urban[8:11, 8:11] = urban[34:36, 38:42] = True
    resistance[:8] = 70
    resistance[np.arange(5, 30), np.arange(30, 5, -1)] = resistance[33, 30:] = 100
    land = replace(Landscape.of(urban), resistance=resistance)
    chance = np.pad(1 - resistance / 100, 1)

    def slow():
        city = np.pad(urban, 1)
        for _ in range(12):
            starts = np.argwhere((ndimage.distance_transform_edt(~city) >= 5) & (chance > 0))
            slow_walk(city, chance, *starts[draws.integers(len(starts))], 0, 1e9)
        return city[1:-1, 1:-1]

    grow = grower(SPEC, land, 12)
    fast, obvious = np.array([built(land, grow(k).cells) for k in range(400)]), np.array([slow() for _ in range(400)])
    assert np.sqrt(np.mean(z_scores(fast, obvious) ** 2)) < 1.2
    assert abs(z_scores(*(maps[:, :22].sum(axis=(1, 2))[:, None] for maps in (fast, obvious)))) < 3.5


def test_clearance_never_overstates_and_grows_with_distance():
    urban = np.random.default_rng(2).random((150, 520)) < 0.0004
    urban[:, 200:] = False
    cluster, true = Cluster.of(urban), ndimage.distance_transform_edt(~urban)
    assert (cluster.gap[MARGIN:-MARGIN, MARGIN:-MARGIN] == np.minimum(true, MARGIN).astype(int)).all()
    clear = np.array([[clearance(cluster, r + MARGIN, c + MARGIN) for c in range(520)] for r in range(0, 150, 7)])
    assert (clear <= true[::7]).all() and (clear >= true[::7] / 6).all()


@pytest.mark.parametrize("seed", range(40))
def test_a_quota_is_met_or_all_that_can_be_reached_is_built(seed):
    land = rough_land(seed)
    if seed % 5 == 0:
        land = replace(land, layers={SOURCE_LAYER: (land.slope > 20) * land.slope})
    passable = (land_factor(land, SPEC.defaults, 0) > 0) | land.urban
    reachable = (ndimage.binary_propagation(land.urban, mask=passable) & ~land.urban).ravel()
    plan = Plan.even(0, 4, [0, 7, 150, 5000][seed % 4])
    run = grower(SPEC, land, plan, STICKING=[1, 0.3, 0.001][seed % 3])(seed)
    assert (run.ends == np.minimum(plan.quota, reachable.sum())).all()
    assert reachable[run.cells].all() and len(set(run.cells)) == run.ends[-1]
    urban = np.pad(land.urban, 1)
    for row, column in zip(*np.divmod(run.cells, land.grid.shape[1])):
        assert urban[row : row + 3, column : column + 3].any()
        urban[row + 1, column + 1] = True


def test_nothing_passes_or_sticks_between_two_barrier_corners():
    rows, columns = np.indices((12, 12))
    land = replace(Landscape.of((rows == 5) & (columns == 4)), valid=rows != columns)
    assert (built(land, grower(SPEC, land, 999)(1).cells) == (rows > columns)).all()


def test_a_walled_town_grows_too():
    urban, valid = town(), np.ones((40, 50), bool)
    valid[22, 24:] = valid[22:, 24] = False
    rows, columns = np.divmod(grower(SPEC, replace(Landscape.of(urban), valid=valid), 100)(1).cells, 50)
    assert 10 < ((rows > 22) & (columns > 24)).sum() < 50


def test_a_walker_lost_in_a_long_corridor_is_led_to_the_city():
    run = grower(SPEC, Landscape.of(np.arange(3000)[None] == 0), 50)(1)
    assert run.cells.tolist() == list(range(1, 51)) and run.state.led > 40


def test_walkers_behind_a_long_wall_find_their_own_way_round():
    urban, valid = np.zeros((150, 150), bool), np.ones((150, 150), bool)
    urban[5:9, 5:9], valid[:148, 20] = True, False
    assert grower(SPEC, replace(Landscape.of(urban), valid=valid), 50)(1).state.led == 0


def test_the_circle_gives_way_when_it_meets_the_edge():
    run = grower(SPEC, seed_land(41), 5000)(1)
    assert len(run.cells) == 41**2 - 1 and 20 < run.state.circle < 150
    assert grower(SPEC, seed_land(41), 10, CIRCLE=False)(1).state.circle == 0


def test_low_sticking_makes_a_denser_cluster():
    land = seed_land(201)
    spreads = [
        distances(built(land, grower(SPEC, land, 1000, STICKING=sticking)(1).cells), (100, 100)).mean()
        for sticking in (1, 0.1, 0.001)
    ]
    assert spreads[0] > 1.2 * spreads[1] > 1.2**2 * spreads[2]


def test_a_future_road_draws_growth_only_from_its_year():
    urban, road = np.zeros((60, 200), bool), np.zeros((60, 200), np.uint8)
    urban[-1], road[:, ::10] = True, 100
    land = replace(Landscape.of(urban, 100), roads=((2006, road),))
    run = grower(SPEC, land, Plan.even(2000, 10, 400), ROAD_ATTRACTION=100, ROAD_REACH=20)(1)
    on_road = road.ravel()[run.cells] > 0
    assert on_road[:200].mean() < 0.2 and on_road[200:].mean() > 0.5


def test_growers_in_several_threads_do_not_disturb_each_other():
    model = SPEC.load()(replace(Landscape.of(town()), slope=np.indices((40, 50), np.float32)[1]))

    def cells(task):
        return model.grower(SPEC.defaults.updated({"CRITICAL_SLOPE": 30 + task % 3}), Plan.even(0, 5, 600))(task).cells

    with ThreadPoolExecutor(4) as pool:
        assert np.array_equal(list(pool.map(cells, range(24))), list(map(cells, range(24))))


def test_the_papers_table_of_form_dimensions_and_timing():
    land, centre = seed_land(701), (350, 350)
    found = []
    for run in map(grower(SPEC, land, 9999), range(10)):
        urban = built(land, run.cells)
        shape, fits = form(urban, centre), one_point(urban, centre).dimensions(1, 26)
        timing = time_distance(np.hypot(run.cells // 701 - 350, run.cells % 701 - 350), np.arange(9999))
        table = shape.radius, shape.mean_distance, shape.sd_distance, shape.neighbours, shape.interior_cells
        found.append([*table, *(fit.value for fit in fits), *timing])
    published = 248.2, 124.6, 56.1, 23_938, 0, 1.665, 1.777, 1.665, 1.638, 0.79, 0.90
    assert (abs(np.mean(found, axis=0) - published) <= (20, 4, 4, 150, 1, 0.04, 0.04, 0.04, 0.04, 0.04, 0.03)).all()
