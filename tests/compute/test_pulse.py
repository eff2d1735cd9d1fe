"""Progress and cancelling within one run."""

import threading
from dataclasses import replace

import numpy as np
import pytest
from maps import town

from urban_growth import Cancelled, Feedback, Landscape, Model, Plan, Run, WeightedModel
from urban_growth.core.compute.ensemble import Wanted, run_ensemble
from urban_growth.core.compute.executors import Threads
from urban_growth.core.compute.experiment import Experiment
from urban_growth.core.compute.pulse import Pulses
from urban_growth.core.framework.values import Values
from urban_growth.core.models.sleuth.land_cover import FREE, URBAN, CoverClass, LandCover, SleuthWithCover
from urban_growth.core.tools import find_model

PATIENCE = 60
LAND, DEMAND = Landscape.of(town()), Plan.even(2000, 20, 200)


class Anywhere(WeightedModel):
    def weights(self, urban, values, year):
        return 1.0 * ~urban


def growers(name):
    if name == "own":
        return Anywhere(LAND).grower(Values(), DEMAND)
    if name == "land_cover":
        cover = (~town() * (1 + np.indices(town().shape)[0] % 2)).astype(np.uint8)
        classes = [CoverClass(code, "", role) for code, role in enumerate((URBAN, FREE, FREE))]
        land, values = LandCover(classes, cover, cover).attach(LAND, find_model("sleuth").defaults, cover)
        return SleuthWithCover(land).grower(values, DEMAND)
    spec = find_model(name)
    if name == "dla":  # it reports after some thousands of walkers
        return spec.load()(Landscape.of(np.pad(town(), 150))).grower(spec.defaults, Plan.even(2000, 20, 10_000))
    return spec.load()(LAND).grower(spec.defaults, DEMAND)


def in_thread(pulses, work):
    """Its result or its exception."""
    found = []

    def attached():
        pulses.attach()
        try:
            found.append(work())
        except Cancelled as error:
            found.append(error)

    thread = threading.Thread(target=attached)
    thread.start()
    thread.join(PATIENCE)
    return found[0]


@pytest.mark.parametrize("name", ["sleuth", "land_cover", "gravity", "dla", "unwilling_neighbour", "heights", "own"])
def test_a_run_reports_the_whole_of_its_work_and_heeds_a_stop(name):
    grow, pulses = growers(name), Pulses()
    assert np.array_equal(in_thread(pulses, lambda: grow(1)).cells, grow(1).cells)
    assert pulses.runs_done() == pytest.approx(1)
    stopped = Pulses()
    stopped.stop()
    assert isinstance(in_thread(stopped, lambda: grow(1)), Cancelled) and stopped.runs_done() < 0.5


class Watcher(Feedback):
    """Cancels once the bar moves."""

    shown = 0

    def show_progress(self, fraction):
        self.shown, self.cancelled = fraction, True


def test_the_bar_moves_within_a_run_which_cancelling_then_ends():
    ended = threading.Event()

    class Stuck(Model):
        def grower(self, values, plan):
            def grow(seed):
                self.advance(0.5)
                try:
                    for _ in range(100 * PATIENCE):
                        ended.wait(0.01)
                        self.advance(0)
                except Cancelled:
                    ended.set()
                return Run.in_order(np.zeros(0), plan)

            return grow

    feedback = Watcher()
    with pytest.raises(Cancelled), Threads(Experiment(Stuck, LAND), 1, feedback) as threads:
        run_ensemble(threads, Values(), DEMAND, 2, 1, Wanted(), feedback)
    assert feedback.shown == 0.25 and ended.wait(PATIENCE)


def test_a_compiled_run_is_stopped_midway():
    """Left alone, it has years for a minute or more."""
    spec, feedback, years = find_model("sleuth"), Watcher(), 300_000
    land = replace(Landscape.of(np.zeros((2000, 2000), bool)), resistance=np.full((2000, 2000), 100, np.uint8))
    with pytest.raises(Cancelled), Threads(Experiment(spec.load(), land), 1, feedback) as threads:
        run_ensemble(threads, spec.defaults.updated({"DISPERSION": 100}), Plan(0, years), 1, 1, Wanted(False), feedback)
    threads._pool.shutdown()
    assert 0 < feedback.shown <= threads._runs_done() < 0.9
