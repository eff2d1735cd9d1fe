from dataclasses import replace

import numpy as np
import pytest
from maps import town
from scipy import ndimage

from urban_growth import Landscape, Plan
from urban_growth.core.compute.randomness import run_seed
from urban_growth.core.landscape import ALWAYS
from urban_growth.core.models.sleuth import bitboard, roads
from urban_growth.core.models.sleuth.model import Sleuth
from urban_growth.core.models.sleuth.parameters import SPEC

OFF = {"RULES": "published", "DISPERSION": 0, "BREED": 0, "SPREAD": 0, "ROAD_GRAVITY": 0}
ON = {"DISPERSION": 60, "BREED": 60, "SPREAD": 30, "ROAD_GRAVITY": 100}


def runs(land, count=30, plan=None, **values):
    grow = Sleuth(land).grower(SPEC.defaults.updated(values), plan or Plan(2000, 10))
    return [grow(run_seed(0, k)) for k in range(count)]


def kinds(results):
    return {Sleuth.labels[label] for run in results for label in run.labels}


def with_road(year=ALWAYS, weight=100):
    road = np.zeros((40, 50), np.uint8)
    road[21, :] = weight
    return replace(Landscape.of(town()), roads=((year, road),))


@pytest.mark.parametrize("shape", [(3, 3), (7, 64), (9, 63), (20, 65), (5, 200), (130, 5)])
def test_spreaders_are_the_interior_cells_with_two_to_seven_neighbours(shape):
    urban = np.random.default_rng(1).random(shape) < np.linspace(0.1, 1.1, shape[1])
    interior = np.pad(np.ones((shape[0] - 2, shape[1] - 2), bool), 1)
    neighbours = ndimage.convolve(urban * 1, np.ones((3, 3), int), mode="constant") - urban
    board, margin = bitboard.pack(urban), bitboard.margin_words(shape[1])
    found = np.zeros(len(board) - 2 * margin, np.uint64)
    bitboard.find_spreaders(board, bitboard.pack(interior), shape[1], margin, len(found), found)
    assert (found == bitboard.pack(urban & interior & (neighbours >= 2) & (neighbours <= 7))[margin:-margin]).all()


def spiral_search(road, row, column, limit):
    positions = []
    for b in range(1, 20):
        side = range(-b, b)
        positions += (
            [(k, -b) for k in side] + [(b, k) for k in side] + [(-k, b) for k in side] + [(-b, -k) for k in side]
        )
    for down, across in positions[:limit]:
        r, c = row + down, column + across
        if 0 <= r < road.shape[0] and 0 <= c < road.shape[1] and road[r, c]:
            return r * road.shape[1] + c
    return -1


def test_the_road_search_equals_the_plain_spiral():
    rng = np.random.default_rng(2)
    for density in (0, 0.01, 0.1):
        road = (rng.random((14, 17)) < density).astype(np.uint8) * 100
        networks = roads.index_networks([road], road.shape)
        for origin, limit in zip(rng.integers(road.size, size=500), rng.integers(0, 300, 500)):
            assert roads.find_road(networks, 0, 14, 17, origin, limit) == spiral_search(
                road, *divmod(origin, 17), limit
            )


@pytest.mark.parametrize(
    ("zero", "absent"),
    [
        ("DISPERSION", {"spontaneous", "centre"}),
        ("BREED", {"centre", "road"}),
        ("SPREAD", {"edge"}),
        ("ROAD_GRAVITY", {"road"}),
    ],
)
@pytest.mark.parametrize("self_modification", [False, True])
def test_published_zero_switches_a_type_off(zero, absent, self_modification):
    results = runs(with_road(), **{**OFF, **ON, zero: 0}, SELF_MODIFICATION=self_modification)
    assert kinds(results) == set(Sleuth.labels) - absent


def test_all_zeros_grow_only_under_the_reference_rules():
    assert not kinds(runs(with_road(), **OFF))
    assert kinds(runs(with_road(), **{**OFF, "RULES": "reference"})) >= {"spontaneous", "edge"}


@pytest.mark.parametrize(
    ("rules", "trials", "exponent"), [("published", 57, 80 / 200), ("reference", 57 * (398 / 400) ** 2, 80 / 50)]
)
def test_spontaneous_growth_follows_the_slope_table_and_exclusion(rules, trials, exponent):
    shape = (400, 400)  # 0.005 x 20 x the diagonal is 56.6
    land = replace(
        Landscape.of(np.zeros(shape)), slope=np.full(shape, 10.2, np.float32), resistance=np.full(shape, 29, np.uint8)
    )
    results = runs(land, 400, Plan(0, 1), **{**OFF, "RULES": rules, "DISPERSION": 20, "SLOPE_RESISTANCE": 80})
    built = [np.count_nonzero(run.labels == 0) for run in results]
    assert np.mean(built) == pytest.approx(trials * (1 - 10 / 21) ** exponent * 0.7, abs=4 * np.std(built) / 20)


def test_published_walks_are_shorter_on_lesser_roads():
    def reach(weight):
        urban, road = np.zeros((30, 301), bool), np.zeros((30, 301), np.uint8)
        urban[12:15, 149:152], road[16] = True, weight
        resistance = np.full(urban.shape, 100, np.uint8)
        resistance[15, :], resistance[11, 150] = 0, 0
        resistance[15, 147:154] = 100
        land = replace(Landscape.of(urban), roads=((ALWAYS, road),), resistance=resistance)
        results = runs(land, 300, Plan(0, 1), RULES="published", DISPERSION=40, BREED=100, SPREAD=100, ROAD_GRAVITY=100)
        only_one_origin = [run for run in results if not (run.labels < 2).any()]
        return max(abs(run.cells[run.labels == 3] % 301 - 150).max(initial=0) for run in only_one_origin)

    assert reach(10) <= 5 + 4 + 2 < reach(100)  # the search, four steps, and the settling


def test_future_roads_take_effect_in_their_year():
    road_growth = sum(run.series[:, Sleuth.series.index("year_road")] for run in runs(with_road(2006), **ON))
    assert not road_growth[:5].any() and road_growth[5:].all()


def test_forbidden_land_is_never_built_and_no_cell_twice():
    rng = np.random.default_rng(3)
    valid, steep, excluded = (rng.random((40, 50)) < share for share in (0.9, 0.1, 0.1))
    land = replace(with_road(), valid=valid | town(), slope=steep * np.float32(21), resistance=excluded * np.uint8(100))
    for run in runs(land, 5, Plan(0, 200), **ON):
        assert len(set(run.cells)) == len(run.cells) > 1000
        assert (land.buildable() & ~steep).ravel()[run.cells].all()


def test_a_demand_is_met_each_year_until_the_land_runs_out():
    plan = Plan(2000, 5, np.array([0, 3, 400, 401, 5000]))
    for run in runs(with_road(), 5, plan, **ON):
        assert run.ends.tolist() == [0, 3, 400, 401, 2000 - 115]
        assert len(set(run.cells)) == len(run.cells)
        assert run.series[-1, -4:].sum() == len(run.cells)
    assert not len(runs(with_road(), 1, plan, **OFF)[0].cells)


@pytest.mark.parametrize("breed", [10, 40, 90])
@pytest.mark.parametrize(("rules", "cells_a_centre"), [("published", 0.99 * (2 - 0.99 / 8)), ("reference", 200 / 101)])
def test_breed_is_the_chance_that_a_lone_cell_starts_a_centre(rules, cells_a_centre, breed):
    """A centre has two tries under the published rules, and eight to find two cells under the reference's."""
    values = {**OFF, "RULES": rules, "DISPERSION": 40, "BREED": breed}
    labels = [run.labels for run in runs(Landscape.of(np.zeros((600, 600))), 200, Plan(0, 1), **values)]
    ratios = [np.sum(own == 1) / np.sum(own == 0) for own in labels]
    assert np.mean(ratios) == pytest.approx(breed / 100 * cells_a_centre, abs=4 * np.std(ratios) / 200**0.5)


@pytest.mark.parametrize("breed", [2, 20])
@pytest.mark.parametrize("rules", ["published", "reference"])
def test_there_is_one_more_road_trip_than_breed(rules, breed):
    """With road everywhere, a trip builds one cell and tries three of its neighbours, of which some coincide."""
    land = replace(Landscape.of(np.zeros((300, 300))), roads=((ALWAYS, np.full((300, 300), 100, np.uint8)),))
    results = runs(land, 100, Plan(0, 1), RULES=rules, DISPERSION=100, BREED=breed, SPREAD=0, ROAD_GRAVITY=100)
    trips = np.mean([np.sum(run.labels == 3) for run in results]) / (0.99 + 0.99**2 * (1 + 7 / 8 + 49 / 64))
    assert trips == pytest.approx(1 + breed, rel=0.06)


@pytest.mark.parametrize(("limits", "factor", "sign"), [((0, 0), 1.5, 1), ((200, 200), 0.5, -1)])
def test_a_boom_or_bust_moves_each_coefficient_by_its_own_constant(limits, factor, sign):
    start = {"DISPERSION": 10, "BREED": 20, "SPREAD": 30, "SLOPE_RESISTANCE": 40, "ROAD_GRAVITY": 50}
    constants = {"BOOM": 1.5, "BUST": 0.5, "SLOPE_SENSITIVITY": 0.3, "ROAD_GRAV_SENSITIVITY": 0.7}
    constants["CRITICAL_LOW"], constants["CRITICAL_HIGH"] = limits
    (run,) = runs(Landscape.of(town()), 1, Plan(0, 1), SELF_MODIFICATION=True, **start, **constants)
    change = sign * 100 * (115 + len(run.cells)) / 2000
    assert run.state == pytest.approx([10 * factor, 20 * factor, 30 * factor, 40 - 0.3 * change, 50 + 0.7 * change])
