from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from scipy import ndimage

from urban_growth.benchmarks.papers.unwilling_neighbour import grown, line_length, measures
from urban_growth.core.compute.pulse import own_pulse
from urban_growth.core.compute.randomness import new_stream
from urban_growth.core.landscape import ALWAYS, Landscape
from urban_growth.core.models.land_effects import land_factor
from urban_growth.core.models.protocol import Plan
from urban_growth.core.models.unwilling_neighbour import sampler as sampler
from urban_growth.core.models.unwilling_neighbour.model import LandUses, UnwillingNeighbour, Use, apportion
from urban_growth.core.models.unwilling_neighbour.parameters import SPEC


def grower(land, plan, **values):
    return UnwillingNeighbour(land).grower(SPEC.defaults.updated(values), plan)


def rough_land(shape, seed=0):
    """Three uses and a static one, with no-data, resistance, slopes and a road."""
    random = np.random.default_rng(seed)
    valid = random.random(shape) > 0.05
    use = (random.integers(1, 5, shape) * (random.random(shape) < 0.04) * valid).astype(np.uint8)
    road = np.zeros(shape, np.uint8)
    road[shape[0] // 3] = 100
    return replace(
        Landscape.of((use > 0) & (use < 4), 100),
        valid=valid,
        slope=(24 * random.random(shape)).astype(np.float32),
        resistance=random.choice([0, 0, 0, 50, 100], shape).astype(np.uint8),
        roads=((ALWAYS, road),),
        layers={"use": use},
    )


def mixed_uses(levels, strength=1.0):
    xi = strength * np.random.default_rng(1).normal(size=(4, 4, levels))
    own = {"EPSILON": 0.6, "BETA": 3, "SLOPE_RESISTANCE": 0}
    return LandUses((Use("a", 3), Use("b", 2, own_values=own), Use("c", 1), Use("road", 0, False, True)), xi)


def log_weights(land, codes, a, uses, values):
    """ln factor - β E for use `a`, every term recomputed from the map `codes`."""
    values = values.updated(uses.uses[a].own_values)
    maps = [(codes == b + 1) | (use.roads & (land.roads_in(0) > 0)) for b, use in enumerate(uses.uses)]
    edge = ndimage.maximum_filter(sum(m & use.built for m, use in zip(maps, uses.uses)), 3, mode="constant") > 0
    energy = -np.log(np.where(edge, 1 - values["EPSILON"], values["EPSILON"]))
    for (b, level), xi in np.ndenumerate(uses.xi[a]):
        density = ndimage.uniform_filter(maps[b].astype(float), 3 ** (level + 1), mode="constant")
        energy = energy + xi * density * (1 if level else values["FIRST_LEVEL"])
    with np.errstate(divide="ignore"):
        return np.log(land_factor(land, values, 0) * (sum(maps) == 0)) - values["BETA"] * energy


@pytest.mark.parametrize("shape", [(1, 40), (37, 64), (90, 33)])
def test_true_weights_equal_recomputed_ones_and_never_exceed_their_bounds(shape):
    land, uses = rough_land(shape), mixed_uses(5, 3)
    if shape[0] == 1:
        land = replace(land, roads=())
    values = SPEC.defaults.updated({"USES": uses, "EPSILON": 0.2, "FIRST_LEVEL": 2})
    field = UnwillingNeighbour(land).field(values, 0)
    order, state = uses.order(land.grid.size // 5, np.random.default_rng(0)), sampler.new_state(field)
    cells, codes = np.zeros(len(order), np.int32), land.layers["use"].copy()
    assert sampler.grow(field, state, order, cells, 0, new_stream(1), own_pulse()) == len(order)
    codes.ravel()[cells] = order + 1
    for a in range(3):
        expected, bounds = (
            log_weights(land, codes, a, uses, values),
            sampler.leaves(field._replace(total=state.total), a),
        )
        assert (np.isfinite(bounds) == np.isfinite(expected)).all()
        rows, columns = np.nonzero(np.isfinite(expected))
        true = np.array([sampler.log_weight(field, state, a, r, c) for r, c in zip(rows, columns)])
        assert np.ptp(true - expected[rows, columns]) < 1e-5
        bounds = bounds[rows, columns]
        for tier, (first, width) in enumerate(field.tiers[1:], 1):
            bounds = bounds + state.lift[a, first - field.tiers[1, 0] + (rows >> tier) * width + (columns >> tier)]
        assert (true <= bounds + 1e-9).all()
        assert state.total[a, -1] == pytest.approx(np.logaddexp.reduce(bounds), abs=1e-8)


@pytest.mark.parametrize("case", ["repulsion", "attraction", "three uses"])
@pytest.mark.slow
def test_each_cell_is_drawn_as_full_recomputation_would(case):
    """Sum, over all events, the chance that recomputation gives each cell, and compare with the times it was drawn."""
    land, values = rough_land((15, 15)), SPEC.defaults.updated({"EPSILON": 0.3})
    if case == "three uses":
        uses = values["USES"] = mixed_uses(3, 2)
    else:
        values["XI"] = 3 if case == "repulsion" else -1.5
        uses = LandUses((Use("urban", 1),), np.full((1, 1, 3), values["XI"]))
        land = replace(land, layers={"use": land.urban.astype(np.uint8)})
    grow, (drawn, expected, variance) = grower(land, Plan.even(0, 1, 25), **values), np.zeros((3, 225))
    surprise, spread = 0, 0
    for run in map(grow, range(80 if case == "three uses" else 160)):
        codes = land.layers["use"].copy()
        for cell, use in zip(run.cells, run.labels):
            logs = log_weights(land, codes, use, uses, values).ravel()
            chance = np.exp(logs - np.logaddexp.reduce(logs))
            expected, variance = expected + chance, variance + chance * (1 - chance)
            centred = np.nan_to_num(logs, neginf=0) - chance @ np.nan_to_num(logs, neginf=0)
            surprise, spread = surprise + centred[cell], spread + chance @ centred**2
            drawn[cell] += 1
            codes.ravel()[cell] = use + 1
    often = variance > 3
    assert often.sum() > 50 and not drawn[expected == 0].any()
    assert np.sqrt(np.mean((drawn - expected)[often] ** 2 / variance[often])) < 1.2
    assert abs(surprise) < 4 * np.sqrt(spread)  # which shows a bias towards or against the likelier cells


def test_published_forms():
    warm, cold = ([measures(run) for run in grown(10, BETA=beta)] for beta in (4, 12))
    warm, cold = ({key: np.mean([row[key] for row in rows]) for key in rows[0]} for rows in (warm, cold))
    assert cold["dimension"] == pytest.approx(1.815, abs=0.07) and 1.84 < warm["dimension"] < 1.93
    assert warm["density"] / cold["density"] > 1.8
    assert warm["clusters"] == cold["clusters"] == 1
    assert (warm["exponent"], cold["exponent"]) == pytest.approx((1.084, 1.015), abs=0.05)
    assert min(warm["r2"], cold["r2"]) > 0.99
    assert np.mean([line_length(run) for run in grown(10, cells=150, BETA=1e4)]) > 140


@pytest.mark.parametrize("shape", [(1, 1), (2, 3), (21, 30)])
@pytest.mark.parametrize(
    "values",
    [
        {"BETA": 0},
        {"BETA": 1e5, "XI": 1000},
        {"BETA": 1e5, "XI": -1000, "EPSILON": 0.999, "LEVELS": 12},
        {"EPSILON": 0},
    ],
)
def test_any_parameters_fill_exactly_the_land_there_is(shape, values):
    land = rough_land(shape)
    run = grower(land, Plan.even(0, 3, 2**31 - 1), **values)(1)
    assert sorted(run.cells) == np.flatnonzero(land_factor(land, SPEC.defaults, 0)).tolist()
    assert run.ends.tolist() == [len(run.cells)] * 3


def test_a_new_road_acts_from_its_year_and_keeps_what_was_built():
    road = np.zeros((40, 40), np.uint8)
    road[:, 35] = 100
    land = replace(Landscape.of(np.zeros((40, 40), bool), 100), roads=((2003, road),))
    values = {"BETA": 0, "ROAD_ATTRACTION": 1000, "ROAD_REACH": 100}
    run = grower(land, Plan.even(2000, 4, 200), **values)(1)
    near = abs(run.cells % 40 - 35) < 5
    assert run.ends.tolist() == [50, 100, 150, 200] and len(set(run.cells)) == 200
    assert near[:100].mean() < 0.4 and near[100:].mean() > 0.85


def test_demand_is_drawn_by_rate_or_shared_exactly():
    uses = LandUses((Use("park"), Use("a", 3), Use("b", 1)))
    random = np.random.default_rng(0)
    assert uses.order(10_000, random).mean() == pytest.approx(0.25, abs=0.02)
    assert np.bincount(replace(uses, exact=True).order(1001, random)).tolist() == [751, 250]
    assert apportion(np.array([1.0, 1, 1]), 100).tolist() == [34, 33, 33]


def test_growers_alive_at_once_do_not_disturb_each_other():
    model, plan = UnwillingNeighbour(rough_land((60, 60))), Plan.even(0, 2, 500)
    growers = [model.grower(SPEC.defaults.updated({"XI": xi}), plan) for xi in (-1, 1)] * 3
    with ThreadPoolExecutor(3) as pool:
        runs = [run.cells.tolist() for run in pool.map(lambda grow: grow(7), growers)]
    assert runs == [grow(7).cells.tolist() for grow in growers] and runs[0] != runs[1]


@pytest.mark.parametrize(("levels", "reach"), [(1, 1), (2, 4), (None, 13)])
def test_levels_set_how_far_repulsion_reaches(levels, reach):
    values = SPEC.defaults.updated({"LEVELS": levels, "EPSILON": 0.5})
    field = UnwillingNeighbour(Landscape.of(np.arange(27)[None] == 0)).field(values, 0)
    assert np.count_nonzero(sampler.leaves(field, 0)[0, 1:] < -1e-9) == reach
