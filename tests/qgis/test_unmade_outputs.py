"""An output that cannot be made is a warning only if the user named a file for it."""

import numpy as np
import pytest
from maps import block, raster, vector

pytestmark = pytest.mark.qgis


@pytest.mark.parametrize(("destination", "warned"), [("TEMPORARY_OUTPUT", False), ("difference.tif", True)])
def test_a_dialogs_own_output_is_no_warning(qgis, work, destination, warned):
    chance = raster(work / "chance.tif", np.full((40, 50), 0.25, "float32"))
    zones = vector(work / "zones.gpkg", [block(0, 0, 40, 50)])
    done = qgis.attempt(
        "zones", ZONES=zones, PROBABILITY=chance, DIFFERENCE=work / destination if warned else destination
    )
    assert done.returncode == 0, done.stderr
    assert ("leave this output out" in done.stdout + done.stderr) == warned
