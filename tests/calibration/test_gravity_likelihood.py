from dataclasses import replace

import numpy as np
import pytest
from growing import built, grower, seed_land
from maps import town
from scipy.optimize import minimize_scalar

from urban_growth import Cancelled, UserError
from urban_growth.core.calibration.likelihood import FORMS, fit_gamma
from urban_growth.core.landscape import History, Landscape
from urban_growth.core.models.gravity.parameters import SPEC
from urban_growth.core.models.gravity.potential import Potential
from urban_growth.core.models.protocol import Plan

LAND = seed_land(256)


def maps_from_five_percent(gamma, seed=1):
    run = grower(SPEC, LAND, Plan(0, 22), GAMMA=gamma)(seed)
    return [built(LAND, run.cells[:end]) for end in run.ends if end > 0.05 * 256**2]


def estimates(*maps, land=LAND, **options):
    fit = fit_gamma(land, History(tuple(range(len(maps))), maps), **options)
    return [fit.estimates[form].gamma for form in FORMS]


@pytest.mark.parametrize("gamma", [2, 2.5, 3.5])
def test_one_iteration_gives_its_gamma(gamma):
    """The tolerance is for one run at 2.5. At 3.5 runs differ three times as much, so four are averaged."""
    seeds = range(1, 5 if gamma > 3 else 2)
    paper, free, hazard = np.mean([estimates(*maps_from_five_percent(gamma, k)[:2]) for k in seeds], axis=0)
    assert [paper, free] == pytest.approx([gamma, gamma], abs=0.07) and hazard == pytest.approx(gamma, abs=0.3)


def test_a_tenth_of_an_iteration_misleads_only_the_papers_form():
    before, after = maps_from_five_percent(2.5)[:2]
    paper, free, hazard = estimates(before, before | (after & (np.random.default_rng(1).random(after.shape) < 0.1)))
    assert paper == pytest.approx(3.31, abs=0.2) and [free, hazard] == pytest.approx([2.5, 2.5], abs=0.25)


def test_three_iterations_mislead_all_but_the_hazard_form():
    maps = maps_from_five_percent(2.5)
    paper, free, hazard = estimates(maps[0], maps[3])
    assert [paper, free] == pytest.approx([1.34, 1.36], abs=0.12) and hazard == pytest.approx(2.5, abs=0.3)


def test_the_curves_are_the_obvious_sums():
    land = Landscape.of(town())
    after = built(land, grower(SPEC, land, 60)(1).cells)
    after[12, 14] = False  # a cell that reverts
    fit = fit_gamma(land, History((1, 2), (land.urban, after)))

    def likelihood(chance):
        chance = np.clip(chance, 1e-300, 1 - 1e-12)
        return np.where(after, np.log(chance), np.log1p(-chance))[~land.urban].sum()

    def slow(gamma):
        q = Potential(land.grid, land.valid, gamma).chance(land.urban)
        free = minimize_scalar(lambda c: -likelihood(c * q), bounds=(0, 1 / q[~land.urban].max()), method="bounded")
        hazard = minimize_scalar(lambda c: -likelihood(1 - np.exp(-c * q)), bounds=(0, 9), method="bounded")
        return likelihood(q), -free.fun, -hazard.fun

    for gamma in (0.75, 2, 2.6, 4.2, 6):
        fast = [np.interp(gamma, fit.gammas, fit.estimates[form].curve) for form in FORMS]
        assert fast == pytest.approx(slow(gamma), rel=3e-3)
    hazard = fit.estimates["hazard"]
    assert hazard.interval[0] < fit.gamma < hazard.interval[1] and not hazard.at_limit
    assert [slow(fit.gamma)[2] - slow(end)[2] for end in hazard.interval] == pytest.approx([1.92, 1.92], abs=0.15)


def test_intervals_share_a_gamma_and_those_without_growth_are_left_out():
    first, second, third = maps_from_five_percent(3)[:3]
    history = History((1990, 2000, 2005, 2010), (first, second, second, third))
    fit = fit_gamma(LAND, history, workers=2)
    assert fit.periods == ((1990, 2000), (2005, 2010)) and fit.gamma == fit_gamma(LAND, history).gamma
    assert [fit.estimates["paper"].gamma, *fit.estimates["paper"].by_period] == pytest.approx([3] * 3, abs=0.07)


def test_the_land_factor_removes_the_bias_of_steep_land():
    start = LAND.starting_from(maps_from_five_percent(2.5)[0])
    land = replace(start, slope=np.minimum(np.hypot(*(np.indices((256, 256)) - 128)) / 4, 20).astype(np.float32))
    after = built(land, grower(SPEC, land, Plan(0, 1))(2).cells)
    aware, unaware = (estimates(land.urban, after, land=land, values=values)[1] for values in (SPEC.defaults, None))
    assert abs(aware - 2.5) < 0.12 < unaware - 2.5


def test_growth_only_at_the_edge_is_marked_as_beyond_the_range():
    urban = town()
    fit = fit_gamma(Landscape.of(urban), History((1, 2), (urban, urban | np.roll(urban, 1, 0))))
    assert fit.estimates["hazard"].at_limit and fit.gamma == 6


@pytest.mark.parametrize("maps", [(town(), town()), (town() & False, town()), (town(), town() | True), (town(),)])
def test_maps_that_say_nothing_are_refused(maps):
    with pytest.raises(UserError, match="cannot be estimated"):
        estimates(*maps, land=Landscape.of(town()))


def test_it_can_be_cancelled(log):
    log.cancel()
    with pytest.raises(Cancelled):
        estimates(town(), np.roll(town(), 1), land=Landscape.of(town()), feedback=log)


def test_the_coarse_scan_of_large_maps_finds_the_same_peaks(monkeypatch):
    maps = maps_from_five_percent(3.3)[:2]
    fine = estimates(*maps)
    monkeypatch.setattr("urban_growth.core.calibration.likelihood._FINE_SCAN_CELLS", 0)
    assert estimates(*maps) == pytest.approx(fine, abs=0.05)
