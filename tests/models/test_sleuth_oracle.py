"""Agreement with the reference program, whose runs are tabulated in ../shared/models/sleuth-oracle."""

import numpy as np
import pytest
from maps import read_rows
from oracle import SETS, demo_city, oracle_values, z_scores

from urban_growth import Feedback, Plan
from urban_growth.core.analysis.runs.statistics import NAMES, MapStatistics
from urban_growth.core.compute.ensemble import Moments, Wanted, run_ensemble
from urban_growth.core.compute.executors import Threads
from urban_growth.core.compute.experiment import Experiment
from urban_growth.core.models.sleuth.model import Sleuth

RUNS = 400


@pytest.mark.parametrize("name", SETS)
def test_growth_agrees_with_the_patched_reference(shared, name):
    values, graded = oracle_values(shared, name)
    land, history = demo_city(shared, graded)
    overlap = Moments()

    def lee_sallee(run):
        scores = []
        for year, observed in zip(history.years[1:], history.maps[1:]):
            urban = land.urban.copy()
            urban.ravel()[run.cells[: run.ends[year - 1931]]] = True
            scores.append((urban & observed).sum() / (urban | observed).sum())
        overlap.add(np.array(scores))

    with Threads(Experiment(Sleuth, land), 2, Feedback()) as threads:
        runs = run_ensemble(threads, values, Plan(1930, 60), RUNS, 1, Wanted(False, True), Feedback(), lee_sallee)
    ours = {}
    for k, year in enumerate(history.years[1:]):
        ours[year, "leesalee"] = overlap.mean[k], overlap.sd[k]
        for column, statistic in enumerate(runs.names):
            ours[year, statistic] = runs.table.mean[year - 1931, column], runs.table.sd[year - 1931, column]
    scores = z_scores(shared, name, ours, RUNS)
    assert len(scores) == 72
    assert {key: z for key, z in scores.items() if not abs(z) < 4.5} == {}


def test_statistics_of_the_observed_maps(shared):
    land, history = demo_city(shared)
    for row, urban in zip(read_rows(shared / "models/sleuth-oracle/observed.csv"), history.maps):
        measured = dict(zip(NAMES, MapStatistics(land.starting_from(urban)).at_start(int(row["year"]))))
        del measured["area_km2"]
        assert measured == pytest.approx({name: float(row[name]) for name in measured}, rel=1e-8)
