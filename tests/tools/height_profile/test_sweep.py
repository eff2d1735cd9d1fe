import numpy as np
import pytest
from maps import read_rows

import urban_growth
from urban_growth.core.compute.randomness import run_seed
from urban_growth.core.landscape import Landscape
from urban_growth.core.models.heights.model import run_from_coverage
from urban_growth.core.models.heights.parameters import SPEC


def test_each_point_is_a_run_on_a_torus_with_the_other_parameters_held(work):
    urban_growth.height_profile(sweep="noise,inertia", sweep_steps=3, size=12, runs=1, coverage=25, sweep_table="s.csv")
    land, rows = Landscape.of(np.zeros((12, 12), bool)), read_rows("s.csv")
    assert len(rows) == 9
    for row in rows:
        values = {"WRAP": True, "COVERAGE": 25, "NOISE": float(row["noise"]), "INERTIA": float(row["inertia"])}
        floors = run_from_coverage(land, SPEC.defaults.updated(values), run_seed(1, 0)).state
        assert float(row["mean_floors"]) == pytest.approx(floors.mean())
