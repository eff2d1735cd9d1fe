import numpy as np
import pytest
from maps import town

from urban_growth import Feedback, Landscape, Model, Number
from urban_growth.core.calibration.searches import SEARCH, best_trial
from urban_growth.core.calibration.space import Axis, Space
from urban_growth.core.calibration.trials import Trials
from urban_growth.core.compute.executors import Threads
from urban_growth.core.compute.experiment import Experiment
from urban_growth.core.framework.values import Values

AXES = tuple(Axis(Number(name, "", search=(0, 100)), 0, 100) for name in "ABC")
PEAK = np.array([30, 60, 45])


def measure(experiment, values, seeds):
    """The way to the peak, under noise that differs from point to point even with one seed."""
    point = [int(values[axis.parameter]) for axis in AXES]
    noise = np.random.default_rng([*seeds, *point]).normal(0, 30 * len(seeds) ** 0.5, 3)
    return len(seeds) * (point - PEAK) + noise


def search(seed, noisy, evaluations=600, workers=1):
    with Threads(Experiment(Model, Landscape.of(town())), workers, Feedback()) as threads:
        trials = Trials(threads, Space(AXES, Values()), measure, lambda mean: 1 / (1 + mean @ mean / 900), seed)
        return best_trial(trials, 1, evaluations, noisy).point, trials.ranked(SEARCH)


def test_refinement_comes_nearer_to_a_noisy_peak_in_the_same_trials():
    plain, refined = ([search(seed, noisy) for seed in range(6)] for noisy in (False, True))
    off = [np.mean([np.linalg.norm(point - PEAK) for point, _ in found]) for found in (plain, refined)]
    assert off[1] < 0.6 * off[0]
    assert all(500 < len(tried) <= 600 for _, tried in refined)
    assert search(0, True, workers=3)[0] == refined[0][0]


def test_too_few_trials_are_not_refined():
    assert search(1, True, 200)[0] == search(1, False, 200)[0]


@pytest.mark.parametrize(("low", "high"), [(0, 100), (20, 60), (-4, 4), (0.01, 100)])
def test_share_undoes_at(low, high):
    axis = Axis(Number("A", "", search=(low, high)), low, high)
    assert [axis.share(axis.at(share)) for share in (0, 0.3, 0.8, 1)] == pytest.approx([0, 0.3, 0.8, 1], abs=0.01)
