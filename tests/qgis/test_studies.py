"""A study that is made in the desktop opens elsewhere."""

import numpy as np
import pytest
from histories import write_history
from maps import block, raster, read, vector
from studies import MAPS, PARK, cells

pytestmark = pytest.mark.qgis

BELT = (20, 30, 45, 60)


def test_scratch_filtered_and_temporary_layers_travel_with_the_study(qgis, tmp_path):
    folder, moved = tmp_path / "study", tmp_path / "moved"
    folder.mkdir()
    write_history(MAPS, folder)
    vector(folder / "uses.gpkg", [block(*PARK), block(40, 0, 60, 20)], use=["park", "farm"])
    raster(tmp_path / "wish.tif", cells(0, 70, 20, 90))
    seen = qgis.desktop("studying.py", folder=folder, belt=block(*BELT).wkt)
    assert "no effect" not in seen["logs"]["belt"] and "has changed" not in seen["logs"]["belt"]
    assert "URBAN_GROWTH_NAME" in seen["information"] and "URBAN_GROWTH_SETTING" not in seen["information"]
    assert np.array_equal(read(folder / "belt.tif") == 0, cells(*PARK) | cells(*BELT))
    folder.rename(moved)
    vector(moved / "uses.gpkg", [block(*BELT)], use=["park"])
    done = qgis.process(
        "run", "urbangrowth:forecast", "--", f"BASELINE={moved}/belt.json", f"PROBABILITY={tmp_path}/again.tif"
    )
    assert done.returncode == 0 and "Uses has changed since belt.json" in done.stdout + done.stderr
    assert np.array_equal(read(tmp_path / "again.tif"), read(moved / "belt.tif"))
