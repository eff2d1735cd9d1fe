"""A real scheduler and two worker processes on loopback."""

import json
import os
import socket
import subprocess
import sys
import time

import numpy as np
import pytest
from histories import grown, villages, write_history
from maps import ROOT, read

import urban_growth
from urban_growth import Feedback, UserError

pytestmark = pytest.mark.slow

distributed = pytest.importorskip("distributed")


def free_address():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return f"tcp://127.0.0.1:{probe.getsockname()[1]}"


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dask")
    with distributed.LocalCluster(
        n_workers=0, host="127.0.0.1", processes=False, protocol="tcp", dashboard_address="127.0.0.1:0"
    ) as local:
        words = [sys.executable, "-m", "distributed.cli.dask_worker", local.scheduler_address, "--host", "127.0.0.1"]
        words += ["--no-nanny", "--nthreads", "1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        environment = {**os.environ, "URBAN_GROWTH_MODELS": str(folder)}
        workers = [subprocess.Popen(words, cwd=folder, env=environment, stderr=subprocess.DEVNULL) for _ in range(2)]
        try:
            deadline = time.monotonic() + 120
            while len(local.scheduler.workers) < 2 and time.monotonic() < deadline:
                time.sleep(0.1)
            assert len(local.scheduler.workers) == 2
            yield local, workers
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()


@pytest.fixture
def maps(work):
    return write_history(grown(villages((60, 60), 6), (2000, 2010, 2020), 120))


@pytest.mark.parametrize("tool", ["sleuth", "infill", "suitability"])
def test_an_ensemble_is_the_same_as_on_threads(cluster, maps, tool, monkeypatch):
    """The workers do not have the file of the user's model."""
    monkeypatch.setenv("URBAN_GROWTH_MODELS", str(ROOT / "examples"))
    arguments = {"urban": maps if tool == "suitability" else maps[-1], "new_cells": 200, "runs": 24}
    simulate = getattr(urban_growth, tool)
    simulate(**arguments, probability="threads.tif")
    simulate(**arguments, probability="cluster.tif", scheduler=cluster[0].scheduler_address)
    assert np.array_equal(read("threads.tif"), read("cluster.tif"))


def test_land_change_is_the_same_as_on_threads(cluster, work, monkeypatch):
    from covers import write_maps

    from urban_growth.core.compute.executors import Threads

    inputs = {"maps": write_maps(), "urban_values": "50", "end_year": 2030, "probability": True}
    here = urban_growth.land_change(**inputs)["probability"]
    monkeypatch.delattr(Threads, "_submit")
    there = urban_growth.land_change(**inputs, scheduler=cluster[0].scheduler_address)["probability"]
    assert np.array_equal(here, there)


def test_a_forecast_is_the_same_as_on_threads(cluster, maps, work, monkeypatch):
    from urban_growth.core.compute.executors import Threads

    def forecast(name, **more):
        files = {"probability": "p.tif", "result": "r.tif", "year": "y.tif", "statistics": "s.csv", "output": "m.json"}
        urban_growth.forecast(urban=maps, runs=6, **{key: f"{name}_{file}" for key, file in files.items()}, **more)

    forecast("threads")
    monkeypatch.delattr(Threads, "_submit")  # so that no run can be made here instead
    forecast("cluster", scheduler=cluster[0].scheduler_address)
    for file in ("p.tif", "r.tif", "y.tif"):
        assert np.array_equal(read(f"threads_{file}"), read(f"cluster_{file}"))
    for file in ("s.csv", "m.json"):
        assert (work / f"threads_{file}").read_text() == (work / f"cluster_{file}").read_text()


def test_the_landscape_is_sent_once(cluster, maps, monkeypatch):
    from urban_growth.core.compute.experiment import Experiment

    sent, plain = [], Experiment.__reduce__
    monkeypatch.setattr(Experiment, "__reduce__", lambda self: sent.append(1) or plain(self))
    urban_growth.calibrate(urban=maps, scheduler=cluster[0].scheduler_address, evaluations=60, runs=1)
    assert 1 <= len(sent) <= 2  # Dask may pickle it once to try, and once to send


ENDLESS = """
import time
from pathlib import Path
from urban_growth import WeightedModel


class Endless(WeightedModel):
    "Each run takes a moment, and a task of many runs longer than the test waits."

    name = "endless"
    title = "Endless"

    def weights(self, urban, values, year):
        Path({started!r}).touch()
        time.sleep(0.5)
        return 1.0 * ~urban
"""


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.1)
    return condition()


def test_a_killed_client_leaves_no_task_and_no_experiment(cluster, maps, work):
    """QGIS cancels by killing. A task here is 277 runs, or over two minutes."""
    local, started = cluster[0], work / "started"
    (work / "endless.py").write_text(ENDLESS.format(started=str(started)))
    words = [sys.executable, "-m", "urban_growth", "endless", "--urban", maps[-1], "--new-cells", "50"]
    words += ["--runs", "10000", "--scheduler", local.scheduler_address]
    with distributed.Client(local.scheduler_address, set_as_default=False) as client:

        def load():
            """Each worker's running tasks and experiments."""
            states = client.run(lambda dask_worker: (len(dask_worker.active_threads), list(dask_worker.plugins)))
            return [(tasks, sum("urban-growth" in name for name in names)) for tasks, names in states.values()]

        with subprocess.Popen(words, env={**os.environ, "URBAN_GROWTH_MODELS": str(work)}) as job:
            try:
                assert eventually(lambda: started.exists() and load() == [(1, 1), (1, 1)]), load()
            finally:
                job.kill()
        assert eventually(lambda: load() == [(0, 0), (0, 0)]), load()
    assert [name for name in (*local.scheduler.plugins, *local.scheduler.worker_plugins) if "urban" in name] == []


def test_a_calibration_outlives_a_killed_worker(cluster, maps, work):
    local, workers = cluster

    class Killer(Feedback):
        def show_progress(self, fraction):
            if fraction > 0.3:
                workers[0].kill()

    arguments = {"urban": maps, "evaluations": 120, "runs": 2}
    urban_growth.calibrate(**arguments, output="cluster.json", scheduler=local.scheduler_address, feedback=Killer())
    urban_growth.calibrate(**arguments, output="threads.json")
    assert workers[0].wait(5) == (1 if sys.platform == "win32" else -9)
    assert json.loads((work / "cluster.json").read_text()) == json.loads((work / "threads.json").read_text())


def test_an_absent_scheduler_is_explained(maps):
    with pytest.raises(UserError, match="No Dask scheduler answers"):
        urban_growth.sleuth(urban=maps[-1], scheduler=free_address())
