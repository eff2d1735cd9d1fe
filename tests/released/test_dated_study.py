"""A baseline and a scenario that version 0.3 wrote, beside the maps that it made of them.

Their layers have years in their names, most of which that version did not take for the year from which a layer applies.
"""

from pathlib import Path

import numpy as np
import pytest
from maps import read, said

import urban_growth

FOLDER = Path(__file__).parent / "dated_study"


@pytest.mark.parametrize("run", ["baseline", "scenario"])
def test_it_gives_the_maps_that_it_gave_and_so_does_the_model_file_written_from_it(run, work, log):
    for baseline in (FOLDER / f"{run}.json", "again.json"):
        output = {"output": "again.json"} if baseline != "again.json" else {}
        urban_growth.forecast(baseline=baseline, probability="p.tif", year="y.tif", feedback=log, **output)
        assert read("p.tif") == pytest.approx(read(FOLDER / f"{run}.tif"), abs=1e-4)
        assert np.mean(read("y.tif") != read(FOLDER / f"{run}_year.tif")) < 0.005
    assert not said(log.warnings, "fitted without") and not said(log.warnings, "no effect")


def test_its_rasters_are_compared_by_their_tags(work):
    done = urban_growth.compare(probabilities=[FOLDER / "baseline.tif", FOLDER / "scenario.tif"], table=True)
    rows = done["table"]
    assert "Belt and bypass builds 3.00 km²" in done["summary"] and done["baseline_km2"] == pytest.approx(3.2, abs=1e-3)
    assert set(rows[rows.topic == "change"].name) == {"Newly protected", "Committed", "New road or station"}
